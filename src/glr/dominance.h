/* Drops the readings that can never give the first tree.
 *
 * Two readings whose stacks have the same states have the same future. So if the trees of one come
 * first now, they always will, and the other need not be carried on. That keeps a list of lists
 * linear, which could otherwise be cut after any item. */
#ifndef SLR_GLR_DOMINANCE_H
#define SLR_GLR_DOMINANCE_H

#include "glr/decide.h"
#include "glr/gss.h"

/* It waits for the readings to multiply, and gives up if it cannot keep pace with them. */
typedef enum { DOMINANCE_WAITS, DOMINANCE_ON, DOMINANCE_GAVE_UP } DominanceState;

typedef struct {
  Gss *gss;
  Decision *decision; /* lends its summaries and its descent */
  bool is_allowed;
  DominanceState state;
  uint64_t first_move;     /* the parser's count of moves when the text began */
  uint64_t effort, credit; /* its own work since then, and how much of that has been of use */
  uint64_t backlog;        /* the arcs that have come since it last finished */
  VECTOR(Arc) arcs;        /* of the node in hand */
  Indices nodes;           /* of the graph, that are due */
  uint32_t resolved;       /* how many of the listed nodes of the forest have only one tree left */
  Interner pairs;          /* of trees that have been compared */
  VECTOR(First) firsts;    /* by pair */
} Dominance;

/* For each text. */
void dominance_begin(Dominance *dominance, bool is_allowed);

/* Call when the forest's families have been renumbered. */
void dominance_forget(Dominance *dominance);

/* Removes such arcs under the tops that a token has just made. `before` is the graph before its
 * rounds. */
void drop_dominated(Dominance *dominance, const Indices *tops, GssMark before);

#endif
