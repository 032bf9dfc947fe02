/* Finds where two families of one node first differ, in their marks or in their tokens.
 *
 * Both trees are opened from left to right in one queue. An item counts +1 for the first family
 * and -1 for the second, so a subtree that they share cancels and is never opened. */
#ifndef SLR_GLR_DIFFERENCE_H
#define SLR_GLR_DIFFERENCE_H

#include "glr/summary.h"

/* A node, a mark or a token that is still to be looked at. */
typedef struct {
  Offset first;
  uint64_t order; /* among those that begin there */
  uint32_t key;   /* likewise; equal items have equal keys */
  int32_t weight;
  Tree tree;
  ProductionId parent;
} Item;

typedef struct {
  Summaries *summaries;
  VECTOR(Item) queue; /* the next is last */
  Offset unsure_from; /* some node that was opened has other tokens too from here on */
} Difference;

static inline bool is_touch(Item token) { return label_occasion(token.key) == FOR_SPAN; }

/* The span without the blanks at its ends, which one reading may skip and another take as text. */
Span trimmed(const Forest *forest, Span span);

/* Above 0 if the leftmost-outermost marks that differ favour `a`, below 0 if `b`; or else 0. */
int32_t mark_difference(Difference *difference, FamilyId a, FamilyId b);

void token_difference_begin(Difference *difference, FamilyId a, FamilyId b);

/* The next token that is a choice and that only one family has: `a` if its weight is above 0. Its
 * weight is 0 if there is none. Of two at one place the shorter comes first. */
Item token_difference_next(Difference *difference);

#endif
