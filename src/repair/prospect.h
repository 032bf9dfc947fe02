/* What becomes of the rest of the text after a repair, and which of two repairs does better. */
#ifndef SLR_REPAIR_PROSPECT_H
#define SLR_REPAIR_PROSPECT_H

#include "repair/trial.h"

/* In tokens: about four lines of code. A repair must get so far past another's next error to have
 * explained that error. A wrong one rarely lasts as long. */
enum { NEAR = 40 };

/* In tokens: a function of twenty lines. */
enum { FAR = 200 };

/* From the worst to the best. */
typedef enum {
  ENDS_IN_ERROR,
  ENDS_OPEN, /* the text ends too soon, which is one more error */
  ENDS_WELL
} Ending;

typedef struct {
  TrialId repair; /* or NONE */
  Ending ending;
  Offset stop;     /* where the parse ends */
  uint32_t tokens; /* that it takes to get there */
  uint32_t blanks, faults;
  bool is_detour; /* its repair is not the cheapest */
  bool is_last;   /* no further error or fault is known */
} Prospect;

/* How far on an error may still be the doing of this repair. To insert the one token that is
 * missing is the least suspect, and to make up several the most. */
uint32_t range_of_doubt(const Trials *trials, TrialId id);

/* Parses on after a repair. */
Prospect prospect_of(Trials *trials, TrialId repair);

/* That of no repair at all. */
Prospect prospect_of_error(const Trials *trials, TrialId error);

/* Repairs that are tried one after another against the best so far. */
typedef struct {
  Trials *trials;
  Prospect best;
  Ending least;  /* that counts where the text ends */
  bool wins_tie; /* for the next one, to end as well as the best is enough */
  Offset merge;  /* repairs that leave the parser alike here count as one */
  Interner merged;
  uint64_t limit; /* of the steps */
} Tournament;

/* It may take `steps`, and more the further the parse has to go. */
Tournament tournament_begin(Trials *trials, TrialId error, Prospect best, uint64_t steps);

/* Whether a better repair may still be found. */
bool tournament_is_open(const Tournament *tournament);

/* Tries a repair, from `trial` on, which is the repair's own or further on. */
void tournament_enter(Tournament *tournament, TrialId repair, Trial trial);

#endif
