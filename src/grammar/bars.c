#include "grammar/bars.h"

#include "grammar/analysis.h"
#include "grammar/sets.h"

typedef struct {
  Arena *scratch;
  const Grammar *grammar;
  const Mark *marks;
  Relation uses; /* the items whose dot is before a nonterminal */
  /* Stamped with the loop in hand: */
  SymbolId *owners;  /* by mark: it has this operator */
  SymbolId *visited; /* by symbol: it can end this one */
} Search;

/* FOLLOW(loop), without what only the loop's own operators, or their copies, put there. */
static Bitset other_followers(const Search *search, SymbolId loop) {
  const Grammar *grammar = search->grammar;
  Bitset followers = bitset_new(search->scratch, grammar->terminal_count);
  Indices pending = {0};
  PUSH(search->scratch, pending, loop);
  search->visited[loop] = loop;
  while (pending.count > 0) {
    SymbolId ended = POP(pending);
    FOR_EACH_RELATED (item, search->uses, ended) {
      Mark mark = search->marks[grammar->item_production.at[item]];
      if (search->owners[mark] == loop && item_dot(grammar, item) == 0) continue;
      SymbolId lhs = item_production(grammar, item)->lhs;
      bool ends = first_of_string(grammar, grammar->after_dot.at + item + 1, followers);
      if (!ends || search->visited[lhs] == loop) continue;
      search->visited[lhs] = loop;
      PUSH(search->scratch, pending, lhs);
    }
  }
  return followers;
}

/* What bars a production that ends in this symbol. It has no words unless that is a loop. */
static Bitset bar_after(Arena *arena, const Search *search, SymbolId loop) {
  const Grammar *grammar = search->grammar;
  Bitset barred = {0};
  FOR_EACH_RELATED (p, grammar->alternatives, loop) {
    if (search->marks[p] < MARK_OPERATOR || *right_side(grammar, p) != loop) continue;
    if (!barred.words) barred = bitset_new(arena, grammar->terminal_count);
    search->owners[search->marks[p]] = loop;
    first_of_string(grammar, right_side(grammar, p) + 1, barred);
  }
  if (barred.words) bitset_subtract(barred, other_followers(search, loop));
  return barred;
}

void grammar_bar(Arena *arena, Grammar *grammar, const Mark *marks) {
  Arena *scratch = arena->scratch;
  Search search = {scratch,
                   grammar,
                   marks,
                   grammar_uses(scratch, grammar),
                   arena_indices(scratch, (size_t)MARK_OPERATOR + grammar->productions.count),
                   arena_indices(scratch, grammar->symbol_count)};
  Bitset all_but_end = bitset_new(arena, grammar->terminal_count);
  for (SymbolId t = 0; t < end_symbol(grammar); t++) bitset_add(all_but_end, t);
  grammar->barred = ALLOCATE(arena, Bitset, grammar->productions.count);
  for (SymbolId symbol = goal_symbol(grammar); symbol < grammar->symbol_count; symbol++) {
    Bitset barred = bar_after(arena, &search, symbol);
    FOR_EACH_RELATED (item, search.uses, symbol) {
      if (grammar->after_dot.at[item + 1] != NONE) continue;
      grammar->barred[grammar->item_production.at[item]] = barred;
    }
  }
  for (ProductionId p = 0; p < grammar->productions.count; p++) {
    if (marks[p] == MARK_END) grammar->barred[p] = all_but_end;
    grammar->productions.at[p].is_guarded = marks[p] == MARK_GUARD;
  }
}
