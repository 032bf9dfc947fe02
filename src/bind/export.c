/* What a built lexer and built tables hold, as plain lists, for lua/slr/export/. */
#include "bind/parts.h"
#include "glr/order.h"
#include "glr/tails.h"
#include "grammar/juxtaposition.h"
#include "lex/lexer.h"
#include "parse/tables.h"

static void add_index(lua_State *L, uint32_t index) {
  lua_pushinteger(L, index == NONE ? -1 : (lua_Integer)index);
  append(L);
}

static void set_indices(lua_State *L, const char *key, const uint32_t *indices, size_t count) {
  lua_newtable(L);
  for (size_t i = 0; i < count; i++) add_index(L, indices[i]);
  lua_setfield(L, -2, key);
}

static void set_related(lua_State *L, const char *key, Relation relation, uint32_t node) {
  lua_newtable(L);
  FOR_EACH_RELATED (target, relation, node) add_index(L, target);
  lua_setfield(L, -2, key);
}

static void set_traits(lua_State *L, const Lexer *lexer) {
  lua_newtable(L);
  for (TokenKind kind = 0; kind <= lexer->kind_count; kind++) {
    const TokenTraits *traits = &lexer->traits[kind];
    lua_newtable(L);
    set_boolean_field(L, "contextual", traits->contextual);
    set_boolean_field(L, "verbatim", traits->verbatim);
    set_boolean_field(L, "whole_word", traits->whole_word);
    set_boolean_field(L, "free_text", traits->free_text);
    set_boolean_field(L, "counts_end", traits->counts_end);
    set_index_field(L, "rank", traits->rank);
    lua_rawseti(L, -2, kind);
  }
  lua_setfield(L, -2, "traits");
}

static void set_effects(lua_State *L, const Effects *effects) {
  lua_newtable(L);
  for (EffectId id = 1; id < effects->all.count; id++) {
    const Effect *effect = &effects->all.at[id];
    lua_newtable(L);
    set_index_field(L, "kind", effect->kind);
    set_index_field(L, "mode", effect->mode);
    set_boolean_field(L, "more", effect->more);
    set_boolean_field(L, "hides", effect->hides);
    for (uint32_t i = 0; i < effect->commands.count; i++) {
      add_index(L, effects->commands.at[effect->commands.first + i]);
    }
    append(L);
  }
  lua_setfield(L, -2, "effects");
}

/* A node that reads or looks behind lists its arcs: the first letter, the last, and `back`. */
static void push_node(lua_State *L, const Nfa *nfa, const NfaNode *node) {
  static const char *const roles[] = {
      [NFA_READ] = "read", [NFA_ACCEPT] = "accept", [NFA_HOLDS] = "holds",
      [NFA_FORK] = "fork", [NFA_AHEAD] = "ahead",   [NFA_BEHIND] = "behind",
      [NFA_CALL] = "call", [NFA_RETURN] = "return", [NFA_RACE] = "race"};
  lua_newtable(L);
  lua_pushstring(L, roles[node->role]);
  lua_setfield(L, -2, "role");
  set_index_field(L, "variant", node->variant);
  set_index_field(L, "next", node->next);
  set_index_field(L, "detail", node->detail);
  if (node->role != NFA_READ && node->role != NFA_BEHIND) return;
  FOR_EACH_ARC (arc, &nfa->charsets, node->detail) {
    add_index(L, arc->low);
    add_index(L, arc->high);
    add_index(L, arc->back);
  }
}

static void set_nfa(lua_State *L, const Nfa *nfa) {
  lua_newtable(L);
  for (NfaNodeId id = 0; id < nfa->nodes.count; id++) {
    push_node(L, nfa, &nfa->nodes.at[id]);
    lua_rawseti(L, -2, id);
  }
  lua_setfield(L, -2, "nodes");
  lua_newtable(L);
  for (PatternId id = 0; id < nfa->patterns.count; id++) {
    const Pattern *pattern = &nfa->patterns.at[id];
    lua_newtable(L);
    set_index_field(L, "kind", pattern->kind);
    set_index_field(L, "scan", pattern->scan);
    set_index_field(L, "effect", pattern->effect);
    set_index_field(L, "entry", pattern->entry);
    set_boolean_field(L, "is_guard", pattern->is_guard);
    append(L);
  }
  lua_setfield(L, -2, "patterns");
  set_indices(L, "routines", nfa->routines.at, nfa->routines.count);
}

/* core.describe_lexer(lexer) -> slr.core.LexerFacts */
static int describe_lexer(lua_State *L) {
  const Lexer *lexer = object_check(L, 1, LEXER_TYPE);
  const Dfa *dfa = &lexer->dfa;
  uint32_t scan_count = lookahead_scan(dfa, lexer->nfa.lookaheads.count);
  lua_newtable(L);
  set_index_field(L, "state_count", dfa->state_count);
  set_index_field(L, "mode_count", dfa->mode_count);
  set_index_field(L, "setting_count", dfa->setting_count);
  set_index_field(L, "holds", dfa->holds);
  set_index_field(L, "deep", dfa->deep);
  set_indices(L, "starts", dfa->starts, (size_t)scan_count * dfa->setting_count);
  set_indices(L, "unguarded", lexer->unguarded.at, lexer->unguarded.count);
  lua_newtable(L);
  for (Letter letter = 0; letter <= EDGE; letter++) add_index(L, dfa->settings[letter]);
  lua_setfield(L, -2, "settings");
  set_traits(L, lexer);
  set_effects(L, &lexer->effects);
  if (dfa->deep != NONE) set_nfa(L, &lexer->nfa);
  return 1;
}

/* core.describe_state(lexer, state) -> slr.core.StateFacts */
static int describe_state(lua_State *L) {
  const Dfa *dfa = &((const Lexer *)object_check(L, 1, LEXER_TYPE))->dfa;
  DfaStateId state = check_index(L, 2, dfa->state_count);
  lua_createtable(L, LETTER_COUNT, 5);
  for (Letter letter = 0; letter < LETTER_COUNT; letter++) {
    add_index(L, dfa_move(dfa, state, letter));
  }
  set_index_field(L, "probe", dfa->probes[state]);
  set_related(L, "accepts", dfa->accepts, state);
  set_related(L, "possible", dfa->possible, state);
  lua_newtable(L);
  for (uint32_t i = dfa->accepts.starts[state]; i < dfa->accepts.starts[state + 1]; i++) {
    add_index(L, dfa->effects[i]);
  }
  lua_setfield(L, -2, "effects");
  push_bitset(L, bitsets_row(dfa->ahead, state));
  lua_setfield(L, -2, "ahead");
  return 1;
}

static void add_move(lua_State *L, const Tables *tables, SymbolId symbol, Move *move) {
  add_index(L, symbol);
  lua_pushinteger(L, *move < MOVE_REDUCE ? (lua_Integer)row_state(tables, row_in(tables, move))
                                         : -1 - (lua_Integer)reduced_by(*move));
  append(L);
}

/* core.describe_row(tables, state) -> slr.core.RowFacts */
static int describe_row(lua_State *L) {
  const Tables *tables = object_check(L, 1, TABLES_TYPE);
  StateId state = check_index(L, 2, tables->automaton->states.count);
  Row row = tables_enter(tables, state);
  lua_newtable(L);
  set_index_field(L, "forced", tables->forced[state]);
  set_boolean_field(L, "is_optional_break",
                    tables->is_optional_break && tables->is_optional_break[state]);
  for (SymbolId symbol = 0; symbol < tables->width; symbol++) {
    Move move = is_terminal(tables->grammar, symbol) ? action_at(tables, row, symbol)
                                                     : goto_at(tables, row, symbol);
    if (is_fork(move)) {
      for (Move *each = fork_moves(tables, move); *each != MOVE_ERROR; each++) {
        add_move(L, tables, symbol, each);
      }
    } else if (move != MOVE_ERROR) {
      add_move(L, tables, symbol, &move);
    }
  }
  return 1;
}

static void push_production(lua_State *L, const Order *order, Tails *tails,
                            ProductionId production) {
  const Grammar *grammar = order->grammar;
  const ProductionTraits *traits = &order->traits[production];
  lua_newtable(L);
  set_index_field(L, "role", order->roles[grammar->productions.at[production].lhs]);
  set_index_field(L, "dprec", traits->dprec);
  set_boolean_field(L, "is_tight", traits->is_tight);
  lua_newtable(L);
  for (PathAt at = order->paths[production]; order->words.at[at] != WORD_END; at++) {
    add_index(L, order->words.at[at]);
  }
  lua_setfield(L, -2, "path");
  lua_newtable(L);
  FOR_RANGE (i, traits->marks) {
    lua_newtable(L);
    add_index(L, order->marks.at[i].start);
    add_index(L, order->marks.at[i].end);
    lua_pushinteger(L, order->marks.at[i].weight);
    append(L);
    append(L);
  }
  lua_setfield(L, -2, "marks");
  lua_newtable(L);
  for (SymbolId terminal = 0; tails && terminal < grammar->terminal_count; terminal++) {
    if (tails_skip_reduction(tails, production, terminal)) add_index(L, terminal);
  }
  lua_setfield(L, -2, "barred");
  if (!grammar->juxtapositions) return;
  Precedence left = grammar->juxtapositions->left[production];
  set_index_field(L, "left_level", left.level);
  lua_pushinteger(L, (left.associativity == ASSOC_LEFT) - (left.associativity == ASSOC_RIGHT));
  lua_setfield(L, -2, "leaning");
}

/* core.describe_order(tables, contested) -> slr.core.OrderFacts by production
 * contested: the productions that share a cell with another action. Only those are asked what bars
 * them.
 */
static int describe_order(lua_State *L) {
  const Tables *tables = object_check(L, 1, TABLES_TYPE);
  const Order *order = tables->order;
  luaL_argcheck(L, order, 1, "they have no order");
  uint32_t count = tables->grammar->productions.count;
  lua_settop(L, 2);
  LuaArena memory;
  Arena *scratch = scratch_open(&memory, L);
  Indices contested = check_indices(L, 2, scratch, count);
  bool *is_contested = ALLOCATE(scratch, bool, count);
  for (uint32_t i = 0; i < contested.count; i++) is_contested[contested.at[i]] = true;
  Tails all_tails = tails_new(scratch, tables->grammar, order);
  all_tails.is_thorough = true;
  Tails *tails = order_stands_alone(order) ? &all_tails : NULL;
  lua_newtable(L);
  for (ProductionId production = 0; production < count; production++) {
    push_production(L, order, is_contested[production] ? tails : NULL, production);
    lua_rawseti(L, -2, production);
  }
  return 1;
}

void open_export(lua_State *L) {
  static const luaL_Reg functions[] = {{"describe_lexer", describe_lexer},
                                       {"describe_state", describe_state},
                                       {"describe_row", describe_row},
                                       {"describe_order", describe_order},
                                       {NULL, NULL}};
  luaL_setfuncs(L, functions, 0);
}
