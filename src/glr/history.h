/* The derivations of the symbols on the parser's own stack: the driver's record, kept.
 *
 * An ambiguity takes in symbols that were reduced before the parser forked. To show its two trees
 * takes their insides, and to order the two takes their left edges. The rest is forgotten once it
 * lies beyond the horizon, so that memory stays bounded. */
#ifndef SLR_GLR_HISTORY_H
#define SLR_GLR_HISTORY_H

#include "parse/state.h"

/* The index of a step in `steps`. Its subtree ends there, so its last child is the one before. */
typedef uint32_t PastId;

/* How much text, in bytes, keeps its whole trees. */
enum { HORIZON = 1 << 14 };

typedef struct {
  Steps steps;        /* shifts and reductions alone, with their sizes */
  Indices roots;      /* the PastId of each entry of the driver's stack but the first */
  uint32_t copied;    /* of the driver's batch of steps */
  uint32_t forget_at; /* the count of `steps` */
  bool keeps_all;
} History;

void history_begin(History *history);

/* Catches up with the driver's steps. It may renumber every PastId. */
void history_update(History *history, const Driver *driver);

#endif
