/* Where an input first goes wrong, and what could have stood there.
 *
 * An operator-precedence parser may shift far past a mistake, since it looks at the productions
 * only when it reduces. This reads the input again and follows the valid LR(0) items of each
 * stack, so that errors are as exact as under the LR methods. */
#ifndef SLR_OPERATOR_PREFIX_H
#define SLR_OPERATOR_PREFIX_H

#include "operator/relations.h"

typedef struct {
  uint32_t length; /* how many of the terminals begin a sentence */
  Bitset expected; /* what may follow those, with `$` if they are one */
} Prefix;

/* `goal` is the goal production of the start symbol. The input holds no `$`. */
Prefix operator_prefix(Arena *scratch, const OperatorTable *table, ProductionId goal,
                       Indices input);

#endif
