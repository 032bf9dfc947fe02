#include "explain/pending.h"

static String prepend(Strings *strings, SymbolId symbol, String tail) {
  const uint32_t key[] = {symbol, tail};
  Cost length = cost_add(strings->measures->length[symbol], string_length(strings, tail));
  String string = intern(strings->scratch, &strings->cells, key, 2);
  if (string == strings->lengths.count) PUSH(strings->scratch, strings->lengths, length);
  strings->work++;
  return string;
}

String string_after(Strings *strings, ItemId item, String tail) {
  const Grammar *grammar = strings->measures->grammar;
  const Production *production = item_production(grammar, item);
  if (production->lhs == goal_symbol(grammar)) tail = prepend(strings, end_symbol(grammar), tail);
  for (ItemId i = production->first_item + production->length; i-- > item;) {
    tail = prepend(strings, grammar->after_dot.at[i], tail);
  }
  return tail;
}

void string_first(Strings *strings, String string, SymbolId lhs, Bitset into) {
  const Grammar *grammar = strings->measures->grammar;
  bitset_clear(into);
  for (; string != EMPTY; string = string_tail(strings, string)) {
    SymbolId symbol = string_head(strings, string);
    strings->work++;
    bitset_union(into, bitsets_row(grammar->first, symbol));
    if (!grammar->nullable[symbol]) return;
  }
  bitset_union(into, bitsets_row(grammar->follow, lhs));
}

static Bitset left_corners(Strings *strings, SymbolId root) {
  Arena *scratch = strings->scratch;
  const Grammar *grammar = strings->measures->grammar;
  if (!strings->corners) strings->corners = ALLOCATE(scratch, Bitset, grammar->symbol_count);
  if (strings->corners[root].words) return strings->corners[root];
  Bitset corners = bitset_new(scratch, grammar->symbol_count);
  Indices pending = {0};
  bitset_add(corners, root);
  PUSH(scratch, pending, root);
  strings->work += corners.width;
  while (pending.count > 0) {
    SymbolId lhs = POP(pending);
    FOR_EACH_RELATED (p, grammar->alternatives, lhs) {
      strings->work++;
      for (const SymbolId *next = right_side(grammar, p); is_nonterminal(grammar, *next); next++) {
        if (!bitset_has(corners, *next)) PUSH(scratch, pending, *next);
        bitset_add(corners, *next);
        if (!grammar->nullable[*next]) break;
      }
    }
  }
  arena_release(scratch, pending.at);
  return strings->corners[root] = corners;
}

bool string_admits(Strings *strings, String string, SymbolId nonterminal) {
  const Grammar *grammar = strings->measures->grammar;
  for (; string != EMPTY; string = string_tail(strings, string)) {
    SymbolId symbol = string_head(strings, string);
    if (is_terminal(grammar, symbol)) return false;
    if (bitset_has(left_corners(strings, symbol), nonterminal)) return true;
    if (!grammar->nullable[symbol]) return false;
  }
  return true;
}
