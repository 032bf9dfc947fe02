/* Gives an optional tail to the innermost rule that can take it.
 *
 * In `if c then if c then x else y`, or under q -> 's' ('u' q)*, each rule that is open could take
 * the next tail, and to try them all is quadratic. But if an outer one can take it, so can the
 * inner one, and that tree comes first. The same goes for the next item in `(x+)+`. So a production
 * is not reduced on a terminal that can only begin such a tail. That changes neither the language
 * nor the first tree. */
#ifndef SLR_GLR_TAILS_H
#define SLR_GLR_TAILS_H

#include "glr/order.h"

typedef struct {
  Arena *arena;
  const Grammar *grammar;
  const Order *order; /* NULL if no tree is wanted */
  /* To study a production takes a walk through the grammar. Until the readings multiply, only those
   * that end in a list are studied, since a needless cut there stays alive to the end of the text.
   */
  bool is_thorough;
  bool *is_unstudied; /* by production: it has been met, and passed over */

  /* Made on first use. */
  bool is_ready, has_guards;
  Relation uses;
  Bitset *barred; /* by production; it has no words until it is asked for */
  Bitset others;  /* the terminals that follow the production in hand as no tail of its own */
  ProductionId *visited; /* by symbol: this production can end it */
  Indices pending;
} Tails;

static inline Tails tails_new(Arena *arena, const Grammar *grammar, const Order *order) {
  return (Tails){arena, grammar, order,
                 .is_unstudied = ALLOCATE(arena, bool, grammar->productions.count)};
}

/* The slow part of tails_skip_reduction. */
bool tails_study(Tails *tails, ProductionId production, SymbolId terminal);

/* Whether to leave out this reduction, because the terminal can only begin a tail that the
 * production itself could take. */
static inline bool tails_skip_reduction(Tails *tails, ProductionId production, SymbolId terminal) {
  return (tails->is_thorough || !tails->is_unstudied[production]) &&
         tails_study(tails, production, terminal);
}

#endif
