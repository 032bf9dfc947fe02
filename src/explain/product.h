/* Two parsers that share their stack left of a conflict, take different actions there, and must
 * read the same symbols after it. Each grows its derivation outwards from the conflict. */
#ifndef SLR_EXPLAIN_PRODUCT_H
#define SLR_EXPLAIN_PRODUCT_H

#include "explain/derivation.h"
#include "explain/pending.h"
#include "explain/stacks.h"

typedef struct {
  SymbolId lhs;   /* of its outermost production */
  uint32_t depth; /* where that begins, as an index into the stack */
  String pending; /* what it has yet to read of that */
  Cost before;    /* the length of what it covers left of the conflict */
} Contender;

/* Its stack is kept beside it. That goes downwards, from where the one parser's production begins
 * to where the other's does. */
typedef struct {
  Contender parsers[2];
  bool passed; /* they have read the conflict's terminal */
  Cost cost;   /* of the steps taken and the symbols read */
} Configuration;

/* How a configuration was first reached. */
typedef struct {
  uint32_t previous;
  Step steps[2];
  Cost cost, before[2];
} Trail;

typedef struct {
  Arena *scratch;
  const Atlas *atlas;
  SymbolId terminal;
  Strings strings;
  StateSets sets;
  Interner seen;
  VECTOR(Trail) trails; /* by number in `seen` */
  Queue queue;
  uint64_t offered; /* configurations, whether they were kept or not */
  uint32_t current; /* the number of the one in hand */
  Indices stack;    /* of that one */
  Indices next_stack, key;
  Bitset first[2];
} Product;

Product product_new(Arena *scratch, const Atlas *atlas, SymbolId terminal);

/* Queues the configuration in which the parsers follow these two items of `state`. */
void product_start(Product *product, StateId state, ItemId first, ItemId second);

/* Takes the most promising configuration in hand. The queue is not empty. */
Configuration product_next(Product *product);

/* Queues what can follow the configuration in hand. */
void product_advance(Product *product, Configuration now);

#endif
