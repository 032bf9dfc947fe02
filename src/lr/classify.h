/* Compares the methods on one grammar. Canonical LR(1) is never built for that: IELR(1) makes the
 * same decisions and stands in for it. */
#ifndef SLR_LR_CLASSIFY_H
#define SLR_LR_CLASSIFY_H

#include "lr/automaton.h"

typedef struct {
  bool fits[METHOD_IELR + 1]; /* by method: precedence leaves its table no conflict */
} Verdicts;

/* Returns false if it would take more than `max_states`. */
bool classify(Arena *scratch, const Grammar *grammar, uint32_t max_states, Verdicts *verdicts);

/* The first of SLR(1), LALR(1) and IELR(1) that decides as canonical LR(1) does and has no
 * conflict that it lacks. Returns false if it would take more than `max_states`. */
bool cheapest_method(Arena *scratch, const Grammar *grammar, uint32_t max_states, Method *method);

#endif
