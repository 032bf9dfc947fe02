/* Gives an optional tail to the innermost rule that can take it.
 *
 * In `if c then if c then x else y`, or under q -> 's' ('u' q)*, each rule that is open could take
 * the next tail, and to try them all is quadratic. But if an outer one can take it, so can the
 * inner one, and that tree comes first. So a production is not reduced on a terminal that can only
 * begin such a tail. That changes neither the language nor the first tree. */
#ifndef SLR_GLR_TAILS_H
#define SLR_GLR_TAILS_H

#include "glr/order.h"

typedef struct Tails Tails;

/* `order` is NULL if no tree is wanted. Returns NULL if precedence or a cycle could rule out the
 * inner reading. */
Tails *tails_new(Arena *arena, const Grammar *grammar, const Order *order);

/* Whether to leave out this reduction, because the terminal can only begin a tail that the
 * production itself could take. The answers for a production are found on first use. */
bool tails_skip_reduction(Tails *tails, ProductionId production, SymbolId terminal);

#endif
