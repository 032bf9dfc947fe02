#include "grammar/sets.h"

bool all_marked(const bool *marks, const SymbolId *symbols) {
  while (*symbols != NONE && marks[*symbols]) symbols++;
  return *symbols == NONE;
}

/* Marks each symbol that has a production made of marked symbols, until none is left. */
static void spread_marks(Arena *scratch, const Grammar *grammar, bool *marks) {
  uint32_t *unmarked = ALLOCATE(scratch, uint32_t, grammar->productions.count);
  Edges uses = {0};
  Indices complete = {0};
  for (ProductionId p = 0; p < grammar->productions.count; p++) {
    for (const SymbolId *symbol = right_side(grammar, p); *symbol != NONE; symbol++) {
      if (marks[*symbol]) continue;
      unmarked[p]++;
      PUSH(scratch, uses, (Edge){*symbol, p});
    }
    if (unmarked[p] == 0) PUSH(scratch, complete, p);
  }
  Relation used_in = relation_from_edges(scratch, grammar->symbol_count, &uses);
  while (complete.count > 0) {
    SymbolId lhs = grammar->productions.at[POP(complete)].lhs;
    if (marks[lhs]) continue;
    marks[lhs] = true;
    FOR_EACH_RELATED (p, used_in, lhs) {
      if (--unmarked[p] == 0) PUSH(scratch, complete, p);
    }
  }
}

bool *compute_nullable(Arena *arena, const Grammar *grammar) {
  bool *nullable = ALLOCATE(arena, bool, grammar->symbol_count);
  spread_marks(arena->scratch, grammar, nullable);
  return nullable;
}

bool *compute_productive(Arena *arena, const Grammar *grammar) {
  bool *productive = ALLOCATE(arena, bool, grammar->symbol_count);
  for (SymbolId t = 0; t < grammar->terminal_count; t++) productive[t] = true;
  spread_marks(arena->scratch, grammar, productive);
  return productive;
}

/* FIRST(a) is {a}. For A -> α X β with α nullable, FIRST(A) includes FIRST(X). */
Bitsets compute_first(Arena *arena, const Grammar *grammar, bool as_written) {
  Bitsets first = bitsets_new(arena, grammar->symbol_count, grammar->terminal_count);
  Edges includes = {0};
  for (SymbolId t = 0; t < grammar->terminal_count; t++) bitset_add(bitsets_row(first, t), t);
  for (ProductionId p = 0; p < grammar->productions.count; p++) {
    if (!as_written && !all_marked(grammar->productive, right_side(grammar, p))) continue;
    for (const SymbolId *symbol = right_side(grammar, p); *symbol != NONE; symbol++) {
      PUSH(arena->scratch, includes, (Edge){grammar->productions.at[p].lhs, *symbol});
      if (!grammar->nullable[*symbol]) break;
    }
  }
  digraph_solve(arena->scratch, grammar->symbol_count, &includes, first);
  return first;
}

bool first_of_string(const Grammar *grammar, const SymbolId *symbols, Bitset into) {
  for (; *symbols != NONE; symbols++) {
    bitset_union(into, bitsets_row(grammar->first, *symbols));
    if (!grammar->nullable[*symbols]) return false;
  }
  return true;
}

/* FOLLOW(S') is {$}. For A -> α X β, FOLLOW(X) includes FIRST(β), and FOLLOW(A) if β is nullable.
 */
Bitsets compute_follow(Arena *arena, const Grammar *grammar, const bool *is_left_out) {
  Bitsets follow = bitsets_new(arena, grammar->symbol_count, grammar->terminal_count);
  Bitset first_of_rest = bitset_new(arena->scratch, grammar->terminal_count);
  Edges includes = {0};
  bitset_add(bitsets_row(follow, goal_symbol(grammar)), end_symbol(grammar));
  for (ProductionId p = 0; p < grammar->productions.count; p++) {
    const Production *production = &grammar->productions.at[p];
    bool rest_is_nullable = true;
    bitset_clear(first_of_rest);
    for (uint32_t i = production->length; production->useful && i-- > 0;) {
      SymbolId symbol = right_side(grammar, p)[i];
      if (!is_left_out || !is_left_out[production->first_item + i + 1]) {
        bitset_union(bitsets_row(follow, symbol), first_of_rest);
      }
      if (rest_is_nullable) PUSH(arena->scratch, includes, (Edge){symbol, production->lhs});
      if (!grammar->nullable[symbol]) {
        rest_is_nullable = false;
        bitset_clear(first_of_rest);
      }
      bitset_union(first_of_rest, bitsets_row(grammar->first, symbol));
    }
  }
  digraph_solve(arena->scratch, grammar->symbol_count, &includes, follow);
  return follow;
}
