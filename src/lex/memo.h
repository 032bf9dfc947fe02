/* The failure memo, which keeps scanning linear (Reps, "'Maximal-munch' tokenization in linear
 * time").
 *
 * A walk through the DFA may read far past the token that it finds, and the next walk would read
 * the same stretch again. So a walk over text that has been read before leaves its state at every
 * checkpoint, and in the end its outcome. A later walk that comes to a checkpoint in the same state
 * jumps to where the earlier one stopped.
 *
 * Reps notes only that a walk failed. An outcome has its matches too, so the memo also serves
 * lookahead, long tokens that a GLR parser passes over, and a token that arrives in many chunks. */
#ifndef SLR_LEX_MEMO_H
#define SLR_LEX_MEMO_H

#include "lex/input.h"

/* Checkpoints lie at multiples of the stride. A short walk is cheaper to repeat than to note. */
enum { MEMO_STRIDE = 16, SHORT_WALK = 32 };

/* The longest match of one kind. */
typedef struct {
  TokenKind kind;
  EffectId effect;
  uint32_t order;   /* among those of one length that the DFA has found; or NONE */
  DfaStateId state; /* of the walk at `end` */
  Offset end;
} Match;

typedef VECTOR(Match) Matches;

/* How far a walk has come. */
typedef struct {
  DfaStateId state;
  DfaStateId open; /* where a lookahead or a cut character met the end of the text, or DFA_DEAD */
  Offset at;
  Offset open_at; /* where that lookahead began; NOWHERE for a cut character */
} Progress;

typedef uint32_t OutcomeId;

typedef struct {
  Progress stop;
  Slice matches; /* of the memo's */
  Offset from;   /* the first checkpoint that leads here */
} Outcome;

typedef struct {
  DfaStateId state;
  OutcomeId outcome;
  uint32_t next; /* at the same checkpoint, or NONE */
} MemoEntry;

typedef struct {
  Indices checkpoints; /* the first entry of each, counted from the one at `base` */
  VECTOR(MemoEntry) entries;
  VECTOR(Outcome) outcomes;
  Matches matches;
  Indices passed; /* the entries that the walks under way have passed */
  Offset base;
  Offset reach;     /* long walks have read the text up to here */
  Offset forget_at; /* what `reach` was when the memo was last emptied */
  uint64_t effort;  /* bytes read, which the scanner has yet to count */
} Memo;

/* One walk's use of the memo. A lookahead's may begin and end within a token's. */
typedef struct {
  Offset first;
  Offset from;        /* the first checkpoint that it has used */
  Offset jumped_to;   /* if one jump is all that it has used */
  uint32_t start;     /* of its entries in `passed` */
  OutcomeId replaces; /* one to which only checkpoints that it has jumped from or over lead */
} Trail;

/* Forgets the text, and keeps the memory. */
void memo_reset(Memo *memo);

/* Call before the walks for a token. The memo is emptied so seldom that no stretch is walked more
 * than three times in one state. */
static inline void memo_move_to(Memo *memo, Offset first) {
  if (first <= memo->forget_at) return;
  memo->checkpoints.count = memo->entries.count = memo->outcomes.count = memo->matches.count = 0;
  memo->base = first - first % MEMO_STRIDE;
  memo->forget_at = memo->reach;
}

static inline void memo_note_read(Memo *memo, Offset first, Offset end) {
  if (end - first > SHORT_WALK && end > memo->reach) memo->reach = end;
}

static inline Trail trail_begin(const Memo *memo, Offset first) {
  return (Trail){first, NOWHERE, NOWHERE, memo->passed.count, NONE};
}

static inline bool is_checkpoint(const Memo *memo, Offset at) {
  return at % MEMO_STRIDE == 0 && at < memo->reach && at >= memo->base;
}

/* At a checkpoint: moves `*progress` to where an earlier walk stopped, and returns the matches of
 * that walk, of which those before the checkpoint do not count. They last until trail_end. */
Slice memo_recall(Arena *arena, Memo *memo, Trail *trail, Progress *progress);

void trail_record(Arena *arena, Memo *memo, const Trail *trail, Progress stop,
                  const Matches *matches);

static inline void trail_end(Arena *arena, Memo *memo, const Trail *trail, const Progress *stop,
                             const Matches *matches) {
  if (trail->from != NOWHERE && stop->at != trail->jumped_to) {
    trail_record(arena, memo, trail, *stop, matches);
  }
  memo->passed.count = trail->start;
  memo_note_read(memo, trail->first, stop->at);
}

#endif
