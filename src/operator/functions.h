/* Precedence functions: f(a) < g(b) where a < b, and likewise for = and >.
 * Each is the length of the longest path in a graph with the nodes f(a) and g(a). */
#ifndef SLR_OPERATOR_FUNCTIONS_H
#define SLR_OPERATOR_FUNCTIONS_H

#include "operator/relations.h"

/* f(a) is node a, and g(a) is node terminal_count + a. */
typedef uint32_t FunctionNode;

typedef struct {
  uint32_t *values; /* by node; NULL if there is a cycle */
  /* Nodes that must each be at least the next. The last is the first again, and the first must be
   * greater than the second. */
  VECTOR(FunctionNode) cycle;
} Functions;

Functions precedence_functions(Arena *scratch, const OperatorTable *table);

#endif
