/* Drops a reading that can never give the first tree, in a list of lists.
 *
 * With R -> α L γ, where L is a greedy list and α and γ may be missing, R+ can be cut after any
 * item of L, and the forest grows with the square of the text. But where one R ends in L and the
 * next begins with it, a single R with both lists in one has the same text, and comes first. */
#ifndef SLR_GLR_GREEDY_H
#define SLR_GLR_GREEDY_H

#include "glr/forest.h"

/* A cut between two items of the outer list: an inner list would begin on top of it. */
typedef struct {
  const Automaton *automaton;
  const Forest *forest;
  StateId before, after;
  ProductionId opening; /* of the inner list, which is greedy */
  ProductionId cleared; /* the latest that was found to absorb it; at first NONE */
} Cut;

/* Whether every tree with this cut after the outer list has such a better one. */
bool cut_is_needless(Cut *cut, Tree outer);

#endif
