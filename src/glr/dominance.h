/* Drops the readings that can never give the first tree.
 *
 * Two readings whose stacks have the same states have the same future. So if the trees of one come
 * first now, they always will, and the other need not be carried on. That keeps a list of lists
 * linear, which could otherwise be cut after any item. */
#ifndef SLR_GLR_DOMINANCE_H
#define SLR_GLR_DOMINANCE_H

#include "glr/gss.h"
#include "glr/precede.h"

/* Removes such arcs from the nodes from `first_new` on, whose rounds are over. */
void drop_dominated(Gss *gss, Precede *precede, NodeId first_new);

#endif
