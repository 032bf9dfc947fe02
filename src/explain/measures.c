#include "explain/measures.h"

#include "grammar/shortest.h"

enum { AVOIDED_LENGTH = 12 };

static Relation find_uses(Arena *arena, const Grammar *grammar) {
  Edges edges = {0};
  for (ItemId item = 0; item < grammar->after_dot.count; item++) {
    SymbolId next = grammar->after_dot.at[item];
    if (next != NONE && item_production(grammar, item)->useful) {
      PUSH(arena->scratch, edges, (Edge){next, item});
    }
  }
  return relation_from_edges(arena, grammar->symbol_count, &edges);
}

static void measure_items(Measures *measures) {
  const SymbolId *after_dot = measures->grammar->after_dot.at;
  uint32_t count = measures->grammar->after_dot.count;
  for (ItemId item = 0; item < count; item++) {
    if (after_dot[item] == NONE) continue;
    measures->before[item + 1] =
        cost_add(measures->before[item], measures->length[after_dot[item]]);
  }
  for (ItemId item = count; item-- > 0;) {
    if (after_dot[item] == NONE) continue;
    measures->after[item] = cost_add(measures->length[after_dot[item]], measures->after[item + 1]);
  }
}

Measures measures_new(Arena *arena, const Grammar *grammar, SymbolId avoided) {
  Measures measures = {.grammar = grammar, .uses = find_uses(arena, grammar)};
  Shortest shortest = shortest_find(arena, grammar, avoided, AVOIDED_LENGTH);
  measures.length = shortest.length;
  measures.production = shortest.production;
  measures.before = ALLOCATE(arena, Cost, grammar->after_dot.count);
  measures.after = ALLOCATE(arena, Cost, grammar->after_dot.count);
  measure_items(&measures);
  return measures;
}

/* A -> α X β opens as X does, if α can vanish. */
Openings openings_new(Arena *scratch, const Measures *measures, SymbolId terminal) {
  const Grammar *grammar = measures->grammar;
  Openings openings = {.terminal = terminal};
  openings.length = arena_indices(scratch, grammar->symbol_count);
  openings.through = arena_indices(scratch, grammar->symbol_count);
  bool *settled = ALLOCATE(scratch, bool, grammar->symbol_count);
  Queue queue = {0};
  openings.length[terminal] = measures->length[terminal];
  queue_push(scratch, &queue, 0, terminal);
  while (queue.count > 0) {
    SymbolId symbol = queue_pop(&queue);
    if (settled[symbol]) continue;
    settled[symbol] = true;
    FOR_EACH_RELATED (item, measures->uses, symbol) {
      SymbolId lhs = item_production(grammar, item)->lhs;
      Cost length = cost_add(openings.length[symbol], measures->after[item + 1]);
      if (measures->before[item] > 0 || length >= openings.length[lhs]) continue;
      openings.length[lhs] = length;
      openings.through[lhs] = item;
      queue_push(scratch, &queue, length, lhs);
    }
  }
  return openings;
}

ItemId opening_after(const Measures *measures, const Openings *openings, ItemId item,
                     Cost *length) {
  ItemId best = NONE;
  for (SymbolId next; (next = measures->grammar->after_dot.at[item]) != NONE; item++) {
    Cost total = cost_add(openings->length[next], measures->after[item + 1]);
    if (openings->length[next] != COST_UNREACHED && (best == NONE || total < *length)) {
      best = item;
      *length = total;
    }
    if (measures->length[next] > 0) break;
  }
  return best;
}
