#include "grammar/shortest.h"

uint32_t shortest_length(const Shortest *shortest, const SymbolId *symbols) {
  uint32_t length = 0;
  for (; *symbols != NONE && length < TOO_LONG; symbols++) length += shortest->length[*symbols];
  return length < TOO_LONG ? length : TOO_LONG;
}

/* Only a strict gain changes a choice, so the choices form no cycle. The passes go up and down in
 * turn, since grammars are written either way. */
Shortest shortest_find(Arena *scratch, const Grammar *grammar, SymbolId shunned, uint32_t penalty) {
  Shortest shortest = {arena_indices(scratch, grammar->symbol_count),
                       arena_indices(scratch, grammar->symbol_count)};
  for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++) {
    shortest.length[symbol] = is_terminal(grammar, symbol) ? 1 : TOO_LONG;
  }
  if (shunned != NONE) shortest.length[shunned] = penalty;
  uint32_t count = grammar->productions.count, rounds = 0;
  for (bool changed = true, upwards = true; changed; upwards = !upwards) {
    changed = false;
    for (uint32_t i = 0; i < count; i++) {
      arena_poll(scratch, "shortest sentences", rounds++);
      ProductionId production = upwards ? i : count - 1 - i;
      SymbolId lhs = grammar->productions.at[production].lhs;
      uint32_t length = shortest_length(&shortest, right_side(grammar, production));
      if (length >= shortest.length[lhs]) continue;
      shortest.length[lhs] = length;
      shortest.production[lhs] = production;
      changed = true;
    }
  }
  return shortest;
}

void shortest_append(Arena *scratch, const Grammar *grammar, const Shortest *shortest,
                     const SymbolId *symbols, Indices *terminals) {
  VECTOR(const SymbolId *) unfinished = {0};
  while (*symbols != NONE || unfinished.count > 0) {
    SymbolId symbol = *symbols++;
    if (symbol == NONE) {
      symbols = POP(unfinished);
    } else if (is_terminal(grammar, symbol)) {
      PUSH(scratch, *terminals, symbol);
    } else if (shortest->length[symbol] > 0) {
      PUSH(scratch, unfinished, symbols);
      symbols = right_side(grammar, shortest->production[symbol]);
    }
  }
  arena_release(scratch, unfinished.at);
}
