/* core.grammar and the questions a grammar answers. */
#include "bind/parts.h"
#include "grammar/analysis.h"
#include "grammar/bars.h"
#include "grammar/juxtaposition.h"
#include "grammar/sets.h"
#include "lr/items.h"

static const Grammar *check_grammar(lua_State *L) { return object_check(L, 1, GRAMMAR_TYPE); }

static void read_productions(Arena *arena, Grammar *grammar, Reader reader) {
  Indices rhs = {0};
  bool *is_start = ALLOCATE(arena->scratch, bool, grammar->symbol_count);
  while (reader_has_more(&reader)) {
    SymbolId lhs = reader_next(&reader, grammar->symbol_count);
    Level level = reader_next(&reader, NONE);
    uint32_t length = reader_next(&reader, NONE);
    bool valid = !is_terminal(grammar, lhs);
    for (rhs.count = 0; rhs.count < length;) {
      PUSH(arena->scratch, rhs, reader_next(&reader, grammar->symbol_count));
      valid = valid && LAST(rhs) != goal_symbol(grammar) && LAST(rhs) != end_symbol(grammar);
    }
    if (lhs == goal_symbol(grammar)) {
      valid = valid && length == 1 && !is_terminal(grammar, rhs.at[0]) && !is_start[rhs.at[0]];
      if (valid) is_start[rhs.at[0]] = true;
    }
    luaL_argcheck(reader.L, valid, reader.argument, "malformed production");
    grammar_add(arena, grammar, lhs, rhs.at, length, level);
  }
  luaL_argcheck(reader.L, grammar->productions.count > 0 && is_goal(grammar, 0), reader.argument,
                "the goal production must come first");
}

static void read_juxtapositions(Arena *arena, Grammar *grammar, Reader reader) {
  Juxtapositions *all = juxtapositions_new(arena, grammar);
  for (ProductionId p = 0; p < grammar->productions.count; p++) {
    all->left[p].level = reader_next(&reader, is_goal(grammar, p) ? 1 : NONE);
    all->left[p].associativity = reader_next(&reader, ASSOC_NONASSOC + 1);
    all->heeds_tokens[p] = reader_next(&reader, 2);
  }
  juxtapositions_finish(arena, grammar);
}

/* core.grammar(terminal_count, symbol_count, productions, precedence, marks, left_sides)
 * productions: lhs, level, length, rhs... for each; precedence: level, associativity by terminal;
 * marks: nil, or by production, as in grammar/bars.h
 * left_sides: nil, or level, associativity and heeds_tokens by production: see juxtaposition.h */
static int grammar_create(lua_State *L) {
  lua_settop(L, 6);
  uint32_t symbol_count = check_index(L, 2, INT32_MAX);
  uint32_t terminal_count = check_index(L, 1, symbol_count);
  luaL_argcheck(L, terminal_count > 0, 1, "the end of input is a terminal");
  Reader productions = reader_open(L, 3), precedence = reader_open(L, 4);
  luaL_argcheck(L, precedence.length == 2 * (lua_Integer)terminal_count, 4, "wrong length");
  luaL_argcheck(L, symbol_count - terminal_count <= productions.length, 2, "too many symbols");
  Workspace workspace;
  Arena *arena = workspace_open(&workspace, L, 0);
  Grammar *grammar = grammar_new(arena, terminal_count, symbol_count);
  for (SymbolId t = 0; t < terminal_count; t++) {
    grammar->precedence[t].level = reader_next(&precedence, NONE);
    grammar->precedence[t].associativity = reader_next(&precedence, ASSOC_NONASSOC + 1);
  }
  read_productions(arena, grammar, productions);
  grammar_analyse(arena, grammar);
  if (!lua_isnil(L, 5)) {
    uint32_t count = grammar->productions.count;
    Indices marks = check_indices(L, 5, arena->scratch, MARK_OPERATOR + count);
    luaL_argcheck(L, marks.count == count, 5, "wrong length");
    grammar_bar(arena, grammar, marks.at);
  }
  if (!lua_isnil(L, 6)) read_juxtapositions(arena, grammar, reader_open(L, 6));
  object_push(&workspace, GRAMMAR_TYPE, grammar);
  return 1;
}

/* grammar:symbol(symbol) -> nullable, productive, reachable */
static int grammar_symbol(lua_State *L) {
  const Grammar *grammar = check_grammar(L);
  SymbolId symbol = check_index(L, 2, grammar->symbol_count);
  lua_pushboolean(L, grammar->nullable[symbol]);
  lua_pushboolean(L, grammar->productive[symbol]);
  lua_pushboolean(L, grammar->reachable[symbol]);
  return 3;
}

/* grammar:useful(production) -> boolean */
static int grammar_useful(lua_State *L) {
  const Grammar *grammar = check_grammar(L);
  lua_pushboolean(L, grammar->productions.at[check_index(L, 2, grammar->productions.count)].useful);
  return 1;
}

/* grammar:first(symbols [, as_written]) -> terminals, nullable */
static int grammar_first(lua_State *L) {
  Grammar view = *check_grammar(L);
  const Grammar *grammar = &view;
  if (lua_toboolean(L, 3)) view.first = view.written_first;
  lua_settop(L, 2);
  LuaArena memory;
  Arena *scratch = scratch_open(&memory, L);
  Indices symbols = check_indices(L, 2, scratch, grammar->symbol_count);
  PUSH(scratch, symbols, NONE);
  Bitset first = bitset_new(scratch, grammar->terminal_count);
  bool nullable = first_of_string(grammar, symbols.at, first);
  push_bitset(L, first);
  lua_pushboolean(L, nullable);
  return 2;
}

/* grammar:follow(symbol) -> terminals */
static int grammar_follow(lua_State *L) {
  const Grammar *grammar = check_grammar(L);
  push_bitset(L, bitsets_row(grammar->follow, check_index(L, 2, grammar->symbol_count)));
  return 1;
}

/* grammar:closure(items) -> items. With a symbol as well: GOTO of that closure on the symbol. */
static int grammar_closure(lua_State *L) {
  const Grammar *grammar = check_grammar(L);
  lua_settop(L, 3);
  LuaArena memory;
  Arena *scratch = scratch_open(&memory, L);
  Indices kernel = check_indices(L, 2, scratch, grammar->after_dot.count);
  ItemSet set = item_set_new(scratch, grammar);
  closure(&set, kernel.at, kernel.count);
  if (!lua_isnil(L, 3)) {
    SymbolId symbol = check_index(L, 3, grammar->symbol_count);
    Gotos gotos = gotos_new(scratch, grammar);
    go_to(grammar, set.items.at, set.items.count, &gotos);
    closure(&set, gotos.items.at + gotos.start[symbol], gotos.count[symbol]);
  }
  push_indices(L, set.items.at, set.items.count);
  return 1;
}

/* grammar:item(item) -> production, dot */
static int grammar_item(lua_State *L) {
  const Grammar *grammar = check_grammar(L);
  ItemId item = check_index(L, 2, grammar->after_dot.count);
  push_index(L, grammar->item_production.at[item]);
  push_index(L, item_dot(grammar, item));
  return 2;
}

/* grammar:first_item(production) -> item */
static int grammar_first_item(lua_State *L) {
  const Grammar *grammar = check_grammar(L);
  push_index(L, grammar->productions.at[check_index(L, 2, grammar->productions.count)].first_item);
  return 1;
}

/* grammar:cycles() -> productions */
static int grammar_list_cycles(lua_State *L) {
  const Grammar *grammar = check_grammar(L);
  LuaArena memory;
  Indices cyclic = grammar_cycles(scratch_open(&memory, L), grammar);
  push_indices(L, cyclic.at, cyclic.count);
  return 1;
}

void open_grammar(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"symbol", grammar_symbol},         {"useful", grammar_useful},      {"first", grammar_first},
      {"follow", grammar_follow},         {"closure", grammar_closure},    {"item", grammar_item},
      {"first_item", grammar_first_item}, {"cycles", grammar_list_cycles}, {NULL, NULL},
  };
  type_register(L, GRAMMAR_TYPE, methods);
  lua_pushcfunction(L, grammar_create);
  lua_setfield(L, -2, "grammar");
}
