/* From the outline that a search finds to a complete derivation.
 *
 * An outline starts at the point of conflict and works outwards. It keeps a string of pending
 * symbols: those right of the point that are not yet derived. What it leaves open, all that stands
 * left of the point included, gets its shortest derivation. */
#ifndef SLR_EXPLAIN_DERIVATION_H
#define SLR_EXPLAIN_DERIVATION_H

#include "explain/atlas.h"

typedef enum {
  STEP_NONE,
  STEP_ENTER,  /* finish what is pending, and go on with what follows the dot of item `what` */
  STEP_EXPAND, /* replace the first pending symbol by the right side of production `what` */
  STEP_FILL,   /* give the first pending symbol its shortest derivation */
  STEP_OPEN,   /* as STEP_ENTER, and make what follows the dot begin with the conflict's terminal */
} StepKind;

typedef struct {
  StepKind kind;
  uint32_t what;
} Step;

/* Enters the item of the action first, and a goal item last. */
typedef VECTOR(Step) Outline;

/* Reverses the steps from index `from` on. Searches find them last first. */
void outline_reverse(Outline *outline, uint32_t from);

/* What a parser does: a terminal shifts it, and `terminal_count + p` reduces by production p. */
typedef uint32_t Move;

typedef struct {
  VECTOR(Move) moves; /* the last accepts */
  uint32_t point;     /* how many come before the conflict */
} Derivation;

/* No example is longer: nobody would read it. */
enum { MOST_MOVES = 10000 };

/* Returns false if it takes more than MOST_MOVES. */
bool derive(Arena *scratch, const Atlas *atlas, const Openings *openings, const Outline *outline,
            Derivation *derivation);

#endif
