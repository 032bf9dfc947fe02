#include "glr/order.h"

#include "grammar/analysis.h"

Order *order_new(Arena *arena, const Grammar *grammar) {
  static const Word stops[] = {WORD_LATE, WORD_END, NONE, WORD_EARLY, WORD_END, NONE};
  Order *order = ALLOCATE(arena, Order, 1);
  order->grammar = grammar;
  order->paths = ALLOCATE(arena, PathAt, grammar->productions.count);
  order->traits = ALLOCATE(arena, ProductionTraits, grammar->productions.count);
  order->roles = ALLOCATE(arena, Role, grammar->symbol_count);
  for (size_t i = 0; i < sizeof stops / sizeof *stops; i++) PUSH(arena, order->words, stops[i]);
  Indices cycles = grammar_cycles(arena->scratch, grammar);
  if (cycles.count > 0) order->cyclic = ALLOCATE(arena, bool, grammar->symbol_count);
  for (uint32_t i = 0; i < cycles.count; i++) {
    order->cyclic[grammar->productions.at[cycles.at[i]].lhs] = true;
  }
  return order;
}

bool order_add(Arena *arena, Order *order, ProductionId production, const Indices *words) {
  const SymbolId *symbol = right_side(order->grammar, production);
  uint32_t first = 0;
  order->has_precedence |= order->grammar->productions.at[production].level != 0;
  order->paths[production] = order->words.count;
  if (extends_list(order, production)) {
    if (words->count == 0 || words->at[first++] != WORD_SYMBOL) return false;
    PUSH(arena, order->words, WORD_CHOICE);
    symbol++;
  }
  for (uint32_t i = first; i < words->count; i++) {
    Word word = words->at[i];
    if (word == WORD_SYMBOL) {
      if (*symbol == NONE) return false;
      if (order->roles[*symbol++] == ROLE_INLINE) word = WORD_INLINE;
    }
    PUSH(arena, order->words, word);
  }
  PUSH(arena, order->words, WORD_END);
  PUSH(arena, order->words, production);
  return *symbol == NONE;
}

bool order_is_sound(Arena *scratch, const Order *order) {
  const Grammar *grammar = order->grammar;
  Edges edges = {0};
  for (ProductionId p = 0; p < grammar->productions.count; p++) {
    const SymbolId *symbol = right_side(grammar, p) + extends_list(order, p);
    for (; *symbol != NONE; symbol++) {
      if (is_rule(order, *symbol)) continue;
      PUSH(scratch, edges, (Edge){grammar->productions.at[p].lhs, *symbol});
    }
  }
  uint32_t *component =
      digraph_components(scratch, relation_from_edges(scratch, grammar->symbol_count, &edges));
  for (uint32_t i = 0; i < edges.count; i++) {
    if (component[edges.at[i].from] == component[edges.at[i].to]) return false;
  }
  return true;
}

bool same_symbols(const SymbolId *a, const SymbolId *b) {
  while (*a == *b && *a != NONE) a++, b++;
  return *a == *b;
}

/* Whether the paths agree up to the end of their first `count` symbols. */
static bool read_alike(const Order *order, ProductionId one, ProductionId other, uint32_t count) {
  const Word *a = order->words.at + order->paths[one], *b = order->words.at + order->paths[other];
  for (; count > 0 && *a == *b && *a != WORD_END; a++, b++)
    count -= *a == WORD_SYMBOL || *a == WORD_INLINE;
  return count == 0;
}

ProductionId order_find_variant(const Grammar *grammar, const Order *order, ProductionId production,
                                uint32_t count, const SymbolId *rest) {
  FOR_EACH_RELATED (variant, grammar->alternatives, grammar->productions.at[production].lhs) {
    const SymbolId *symbols = right_side(grammar, variant);
    if (grammar->productions.at[variant].length >= count &&
        memcmp(symbols, right_side(grammar, production), count * sizeof *symbols) == 0 &&
        same_symbols(symbols + count, rest) &&
        (!order || read_alike(order, production, variant, count))) {
      return variant;
    }
  }
  return NONE;
}

bool order_precedes(const Order *order, ProductionId one, ProductionId other) {
  const Word *a = order->words.at + order->paths[one], *b = order->words.at + order->paths[other];
  while (*a == *b && *a != WORD_END) a++, b++;
  return *a < *b;
}
