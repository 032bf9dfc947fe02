#include "grammar/analysis.h"

#include "grammar/sets.h"

/* Marks the productive productions of reachable symbols, and what they reach. */
static void mark_useful(Arena *arena, Grammar *grammar) {
  Arena *scratch = arena->scratch;
  Edges edges = {0};
  for (ProductionId p = 0; p < grammar->productions.count; p++) {
    if (all_marked(grammar->productive, right_side(grammar, p))) {
      PUSH(scratch, edges, (Edge){grammar->productions.at[p].lhs, p});
    }
  }
  Relation productive = relation_from_edges(scratch, grammar->symbol_count, &edges);

  Indices pending = {0};
  edges.count = 0;
  grammar->reachable = ALLOCATE(arena, bool, grammar->symbol_count);
  grammar->reachable[goal_symbol(grammar)] = true;
  PUSH(scratch, pending, goal_symbol(grammar));
  while (pending.count > 0) {
    SymbolId lhs = POP(pending);
    FOR_EACH_RELATED (p, productive, lhs) {
      grammar->productions.at[p].useful = true;
      PUSH(scratch, edges, (Edge){lhs, p});
      for (const SymbolId *symbol = right_side(grammar, p); *symbol != NONE; symbol++) {
        if (!grammar->reachable[*symbol]) PUSH(scratch, pending, *symbol);
        grammar->reachable[*symbol] = true;
      }
    }
  }
  grammar->alternatives = relation_from_edges(arena, grammar->symbol_count, &edges);
}

static bool all_productive(const Grammar *grammar) {
  for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++) {
    if (!grammar->productive[symbol]) return false;
  }
  return true;
}

void grammar_analyse(Arena *arena, Grammar *grammar) {
  for (ProductionId p = 0; p < grammar->productions.count; p++) {
    if (is_goal(grammar, p)) PUSH(arena, grammar->starts, p);
  }
  grammar->nullable = compute_nullable(arena, grammar);
  grammar->productive = compute_productive(arena, grammar);
  mark_useful(arena, grammar);
  grammar->first = compute_first(arena, grammar, false);
  grammar->written_first =
      all_productive(grammar) ? grammar->first : compute_first(arena, grammar, true);
  grammar->follow = compute_follow(arena, grammar, NULL);
}

Indices grammar_cycles(Arena *scratch, const Grammar *grammar) {
  /* A -> B for every production A -> α B β whose α and β can vanish. */
  Edges edges = {0};
  Indices origins = {0};
  for (ProductionId p = 0; p < grammar->productions.count; p++) {
    const Production *production = &grammar->productions.at[p];
    const SymbolId *rhs = right_side(grammar, p);
    uint32_t solid = 0;
    for (uint32_t i = 0; i < production->length; i++) solid += !grammar->nullable[rhs[i]];
    for (uint32_t i = 0; production->useful && i < production->length; i++) {
      if (solid != !grammar->nullable[rhs[i]]) continue;
      PUSH(scratch, edges, (Edge){production->lhs, rhs[i]});
      PUSH(scratch, origins, p);
    }
  }
  uint32_t *component =
      digraph_components(scratch, relation_from_edges(scratch, grammar->symbol_count, &edges));
  Indices cyclic = {0};
  for (uint32_t i = 0; i < edges.count; i++) {
    bool listed = cyclic.count > 0 && LAST(cyclic) == origins.at[i];
    if (!listed && component[edges.at[i].from] == component[edges.at[i].to]) {
      PUSH(scratch, cyclic, origins.at[i]);
    }
  }
  return cyclic;
}

Relation grammar_uses(Arena *arena, const Grammar *grammar) {
  Edges edges = {0};
  for (ItemId item = 0; item < grammar->after_dot.count; item++) {
    SymbolId next = grammar->after_dot.at[item];
    if (is_nonterminal(grammar, next) && item_production(grammar, item)->useful) {
      PUSH(arena, edges, (Edge){next, item});
    }
  }
  return relation_from_edges(arena, grammar->symbol_count, &edges);
}
