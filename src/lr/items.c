#include "lr/items.h"

ItemSet item_set_new(Arena *scratch, const Grammar *grammar) {
  ItemSet set = {.scratch = scratch, .grammar = grammar};
  set.expanded = ALLOCATE(scratch, bool, grammar->symbol_count);
  set.listed = ALLOCATE(scratch, bool, grammar->after_dot.count);
  RESERVE(scratch, set.items, grammar->after_dot.count);
  return set;
}

static void add_item(ItemSet *set, ItemId item) {
  if (!set->listed[item]) set->items.at[set->items.count++] = item;
  set->listed[item] = true;
}

/* If A -> α . B β is in the set, so is B -> . γ for every production of B. */
void closure(ItemSet *set, const ItemId *kernel, uint32_t count) {
  const Grammar *grammar = set->grammar;
  set->items.count = 0;
  for (uint32_t i = 0; i < count; i++) add_item(set, kernel[i]);

  for (uint32_t i = 0; i < set->items.count; i++) {
    SymbolId next = grammar->after_dot.at[set->items.at[i]];
    if (!is_nonterminal(grammar, next) || set->expanded[next]) continue;
    set->expanded[next] = true;
    FOR_EACH_RELATED (p, grammar->alternatives, next) {
      add_item(set, grammar->productions.at[p].first_item);
    }
  }

  for (uint32_t i = 0; i < set->items.count; i++) {
    SymbolId next = grammar->after_dot.at[set->items.at[i]];
    set->listed[set->items.at[i]] = false;
    if (next != NONE) set->expanded[next] = false;
  }
}

Gotos gotos_new(Arena *scratch, const Grammar *grammar) {
  Gotos gotos = {0};
  gotos.start = ALLOCATE(scratch, uint32_t, grammar->symbol_count);
  gotos.count = ALLOCATE(scratch, uint32_t, grammar->symbol_count);
  RESERVE(scratch, gotos.symbols, grammar->symbol_count);
  RESERVE(scratch, gotos.items, grammar->after_dot.count);
  return gotos;
}

/* If A -> α . X β is in I, then A -> α X . β is in the kernel of GOTO(I, X). */
void go_to(const Grammar *grammar, const ItemId *items, uint32_t count, Gotos *gotos) {
  const SymbolId *after_dot = grammar->after_dot.at;
  while (gotos->symbols.count > 0) gotos->count[POP(gotos->symbols)] = 0;

  for (uint32_t i = 0; i < count; i++) {
    SymbolId next = after_dot[items[i]];
    if (next != NONE && gotos->count[next]++ == 0) gotos->symbols.at[gotos->symbols.count++] = next;
  }
  /* Each range is filled from its end, which leaves `start` at its beginning. */
  gotos->items.count = 0;
  for (uint32_t i = 0; i < gotos->symbols.count; i++) {
    gotos->items.count += gotos->count[gotos->symbols.at[i]];
    gotos->start[gotos->symbols.at[i]] = gotos->items.count;
  }
  for (uint32_t i = count; i-- > 0;) {
    SymbolId next = after_dot[items[i]];
    if (next != NONE) gotos->items.at[--gotos->start[next]] = items[i] + 1;
  }
}
