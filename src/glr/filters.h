/* Disambiguation filters: the rules by which one family of a node beats another. They are applied
 * from the leaves up, and whatever is left then is an ambiguity (glr/decide.h).
 *
 * A new way to choose between readings is one more function in the list FILTERS of filters.c.
 * filters_apply_to and order_stands_alone must know of it, or its readings are dropped unseen. */
#ifndef SLR_GLR_FILTERS_H
#define SLR_GLR_FILTERS_H

#include "glr/difference.h"

typedef struct {
  Summaries *summaries;
  Difference difference;
  bool keeps_losers;    /* of marks and of tokens, for a list of all trees */
  FamilyId node;        /* in hand */
  Offset tokens_differ; /* where the last two families first differed in their tokens, or NOWHERE */
} Filters;

/* Whether any family could lose. */
bool filters_apply_to(const Forest *forest);

/* Drops the families of the node that are dead or beaten, and returns whether there were any. The
 * nodes under it have been summed up. */
bool filter_node(Filters *filters, FamilyId node);

#endif
