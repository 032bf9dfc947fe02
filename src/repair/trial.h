/* Edits tried out on virtual stacks, for the searches that look for a repair. */
#ifndef SLR_REPAIR_TRIAL_H
#define SLR_REPAIR_TRIAL_H

#include "parse/state.h"

/* A repair has worked once so many tokens follow it. This is Diekmann and Tratt's number. */
enum { SHIFTS_TO_SUCCEED = 3 };

/* A repair of so many edits is more than a replaced token, and loses to one that does as well. */
enum { MANY_EDITS = 3 };

/* Two readings of a text may differ by so many blanks within tokens, which is a short string. With
 * more, or with a line break, one of them reads code as text. */
enum { FEW_BLANKS = 8 };

typedef uint32_t TrialId;

/* Some stacks, and how far they have read. */
typedef struct {
  StackId stack;
  uint32_t blanks; /* within its tokens */
  Cursor cursor;
} Reading;

/* Where some edits would leave the parser. */
typedef struct {
  Reading at;      /* the reading that is furthest behind */
  Range others;    /* of the Trials' `readings`, where a text is cut into tokens in several ways */
  TrialId parent;  /* NONE before any edit */
  Edit edit;       /* the last one */
  uint32_t cost;   /* its insertions and deletions */
  uint32_t shifts; /* since the last of those */
  uint32_t faults; /* passed over */
  bool accepted;
} Trial;

typedef struct {
  Driver *driver;
  bool wants_few_edits; /* only a repair of fewer than MANY_EDITS is of use */
  VECTOR(Trial) all;
  VECTOR(Reading) readings;
  Tokens matches;
} Trials;

/* Trial 0 is where the driver is. */
Trials trials_begin(Driver *driver);

/* Adds a trial that edits can start from. It keeps only its first reading. */
TrialId trials_add_start(Trials *trials, const Trial *trial);

/* The work so far, in a measure that is the same on every machine: about one for each LR move. */
uint64_t trials_steps(const Trials *trials);

/* Moves the trial past what is skipped, and peeks at what follows, as the driver does in a repair.
 */
Token trial_next_token(Trials *trials, Trial *trial);

/* Trials that would go on alike, and have the same `history`, count as one in `seen`. */
bool trial_is_new(Trials *trials, Interner *seen, const Trial *trial, uint32_t history);

/* Each adds the trial that one more edit gives, or returns NONE if it cannot be made. */
TrialId trials_add_shift(Trials *trials, TrialId from, Token token);
TrialId trials_add_insertion(Trials *trials, TrialId from, SymbolId terminal);
TrialId trials_add_deletion(Trials *trials, TrialId from);

/* What to delete of a token that cannot come next. Free text may be the rest of the file, so of
 * that it is the first word or character, as a fault. */
Token stray_part(const Scanner *scanner, Token token);

/* Deletes text whatever its tokens are, from the next token up to `end`. */
TrialId trials_add_erasure(Trials *trials, TrialId from, Offset end);

typedef enum {
  TRIAL_MOVED,
  TRIAL_AT_HORIZON,
  TRIAL_AT_FAULT, /* text that is no token */
  TRIAL_AT_ERROR
} TrialMove;

/* Shifts the next token in place, if that begins before `horizon`. */
TrialMove trial_move(Trials *trials, Trial *trial, Offset horizon);

/* Parses on in place, past faults, until the trial has `most_shifts` or its next token begins at
 * `horizon`. Returns false if an error comes first. */
bool trial_parse_on(Trials *trials, Trial *trial, uint32_t most_shifts, Offset horizon);

/* Appends the trial's edits, and returns the trial that they start from. */
TrialId trials_list_edits(const Trials *trials, TrialId id, Edits *edits);

#endif
