/* CLOSURE and GOTO on sets of LR(0) items.
 *
 * A set is a list in the order a person would write it: the kernel, then each nonterminal's
 * productions as the nonterminal is first met. State numbers follow from that order. */
#ifndef SLR_LR_ITEMS_H
#define SLR_LR_ITEMS_H

#include "grammar/grammar.h"

/* Holds one closure at a time, and is meant to be used again. */
typedef struct {
  Arena *scratch;
  const Grammar *grammar;
  VECTOR(ItemId) items;
  bool *expanded, *listed; /* by symbol and by item; all false between calls */
} ItemSet;

ItemSet item_set_new(Arena *scratch, const Grammar *grammar);

/* Makes `set` CLOSURE(kernel). `kernel` must not point into the set. */
void closure(ItemSet *set, const ItemId *kernel, uint32_t count);

/* The kernels of GOTO(I, X) for all X at once. */
typedef struct {
  VECTOR(SymbolId) symbols; /* each X, in the order in which it first follows a dot */
  uint32_t *start, *count;  /* by symbol: where its kernel lies in `items` */
  VECTOR(ItemId) items;
} Gotos;

Gotos gotos_new(Arena *scratch, const Grammar *grammar);
void go_to(const Grammar *grammar, const ItemId *items, uint32_t count, Gotos *gotos);

#endif
