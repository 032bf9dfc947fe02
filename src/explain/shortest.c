#include "explain/shortest.h"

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

/* A production is queued once the lengths of all its symbols are known. The first of a
 * nonterminal's productions to leave the queue is its shortest. */
static void measure_nonterminals(Arena *scratch, Shortest *shortest) {
  const Grammar *grammar = shortest->grammar;
  uint32_t *unknown = ALLOCATE(scratch, uint32_t, grammar->productions.count);
  Cost *sum = ALLOCATE(scratch, Cost, grammar->productions.count);
  Queue queue = {0};
  for (ProductionId p = 0; p < grammar->productions.count; p++) {
    if (!grammar->productions.at[p].useful) continue;
    for (const SymbolId *symbol = right_side(grammar, p); *symbol != NONE; symbol++) {
      if (is_terminal(grammar, *symbol)) {
        sum[p] = cost_add(sum[p], shortest->length[*symbol]);
      } else {
        unknown[p]++;
      }
    }
    if (unknown[p] == 0) queue_push(scratch, &queue, sum[p], p);
  }
  while (queue.count > 0) {
    ProductionId best = queue_pop(&queue);
    SymbolId lhs = grammar->productions.at[best].lhs;
    if (shortest->production[lhs] != NONE) continue;
    shortest->production[lhs] = best;
    shortest->length[lhs] = sum[best];
    FOR_EACH_RELATED (item, shortest->uses, lhs) {
      ProductionId p = grammar->item_production.at[item];
      sum[p] = cost_add(sum[p], shortest->length[lhs]);
      if (--unknown[p] == 0) queue_push(scratch, &queue, sum[p], p);
    }
  }
}

static void measure_items(Shortest *shortest) {
  const SymbolId *after_dot = shortest->grammar->after_dot.at;
  uint32_t count = shortest->grammar->after_dot.count;
  for (ItemId item = 0; item < count; item++) {
    if (after_dot[item] == NONE) continue;
    shortest->before[item + 1] =
        cost_add(shortest->before[item], shortest->length[after_dot[item]]);
  }
  for (ItemId item = count; item-- > 0;) {
    if (after_dot[item] == NONE) continue;
    shortest->after[item] = cost_add(shortest->length[after_dot[item]], shortest->after[item + 1]);
  }
}

Shortest shortest_new(Arena *arena, const Grammar *grammar, const Indices *avoided) {
  Shortest shortest = {.grammar = grammar, .uses = find_uses(arena, grammar)};
  shortest.length = arena_indices(arena, grammar->symbol_count);
  shortest.production = arena_indices(arena, grammar->symbol_count);
  shortest.before = ALLOCATE(arena, Cost, grammar->after_dot.count);
  shortest.after = ALLOCATE(arena, Cost, grammar->after_dot.count);
  for (SymbolId t = 0; t < grammar->terminal_count; t++) shortest.length[t] = 1;
  for (uint32_t i = 0; i < avoided->count; i++) shortest.length[avoided->at[i]] = AVOIDED_LENGTH;
  measure_nonterminals(arena->scratch, &shortest);
  measure_items(&shortest);
  return shortest;
}

/* A -> α X β opens as X does, if α can vanish. */
Openings openings_new(Arena *scratch, const Shortest *shortest, SymbolId terminal) {
  const Grammar *grammar = shortest->grammar;
  Openings openings = {.terminal = terminal};
  openings.length = arena_indices(scratch, grammar->symbol_count);
  openings.through = arena_indices(scratch, grammar->symbol_count);
  bool *settled = ALLOCATE(scratch, bool, grammar->symbol_count);
  Queue queue = {0};
  openings.length[terminal] = shortest->length[terminal];
  queue_push(scratch, &queue, 0, terminal);
  while (queue.count > 0) {
    SymbolId symbol = queue_pop(&queue);
    if (settled[symbol]) continue;
    settled[symbol] = true;
    FOR_EACH_RELATED (item, shortest->uses, symbol) {
      SymbolId lhs = item_production(grammar, item)->lhs;
      Cost length = cost_add(openings.length[symbol], shortest->after[item + 1]);
      if (shortest->before[item] > 0 || length >= openings.length[lhs]) continue;
      openings.length[lhs] = length;
      openings.through[lhs] = item;
      queue_push(scratch, &queue, length, lhs);
    }
  }
  return openings;
}

ItemId opening_after(const Shortest *shortest, const Openings *openings, ItemId item,
                     Cost *length) {
  ItemId best = NONE;
  for (SymbolId next; (next = shortest->grammar->after_dot.at[item]) != NONE; item++) {
    Cost total = cost_add(openings->length[next], shortest->after[item + 1]);
    if (openings->length[next] != COST_UNREACHED && (best == NONE || total < *length)) {
      best = item;
      *length = total;
    }
    if (shortest->length[next] > 0) break;
  }
  return best;
}
