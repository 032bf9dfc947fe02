/* Edits tried out on virtual stacks, for the searches that look for a repair. */
#ifndef SLR_REPAIR_TRIAL_H
#define SLR_REPAIR_TRIAL_H

#include "parse/state.h"

enum { SHIFTS_TO_SUCCEED = 3 };

typedef uint32_t TrialId;

/* Where some edits would leave the parser. */
typedef struct {
  StackId stack;
  Cursor cursor;
  TrialId parent;  /* NONE before any edit */
  Edit edit;       /* the last one */
  uint32_t shifts; /* since the last insertion or deletion */
  uint32_t faults; /* passed over, where the lexer has modes: a wrong one may have caused them */
  bool accepted;
} Trial;

/* Trial 0 has no edit. */
typedef struct {
  Driver *driver;
  VECTOR(Trial) all;
  uint64_t effort_before;
} Trials;

Trials trials_begin(Driver *driver, Cursor cursor);

/* The work so far, in a measure that is the same on every machine. */
uint64_t trials_steps(const Trials *trials);

/* Moves the trial past what is skipped, and peeks at what follows. */
Token trial_next_token(Trials *trials, Trial *trial);

/* Shifts that token in place, if it can be. */
bool trial_shift(Trials *trials, Trial *trial, Token token);

/* Trials that would go on alike, and have the same `history`, count as one in `seen`. */
static inline bool trial_is_new(Trials *trials, Interner *seen, const Trial *trial,
                                uint32_t history) {
  const Layout *layout = &trial->cursor.layout;
  Offset offset = trial->cursor.offset;
  uint32_t key[] = {trial->stack,  (uint32_t)offset,   (uint32_t)(offset >> 32),
                    history,       layout->level,      layout->brackets,
                    layout->stage, trial->cursor.modes};
  uint32_t count = seen->keys.count;
  return intern(trials->driver->arena->scratch, seen, key, sizeof key / sizeof *key) == count;
}

/* Each adds the trial that one more edit gives, or returns NONE if it cannot be made. */
TrialId trials_add_shift(Trials *trials, TrialId from, Token token);
TrialId trials_add_insertion(Trials *trials, TrialId from, SymbolId terminal);
TrialId trials_add_deletion(Trials *trials, TrialId from);

/* Parses on in place, past text that is no token, until the trial has `most_shifts` or its next
 * token begins at `horizon`. Returns false if an error comes first. */
bool trial_parse_on(Trials *trials, Trial *trial, uint32_t most_shifts, Offset horizon);

/* Adds the trial's edits to the driver's. */
void trials_adopt(Trials *trials, TrialId id);

#endif
