/* core.tables: an automaton and a plan for values, packed for the parse loop. */
#include "parse/tables.h"
#include "bind/parts.h"
#include "glr/order.h"
#include "grammar/analysis.h"

/* The arguments, and then the fields of the second, as they lie on the stack. */
enum {
  AUTOMATON = 1,
  FIELDS,
  KIND_COUNT,
  ERROR_TOKEN,
  END_TOKEN,
  SHAPES,
  PROGRAMS,
  RECORDS,
  GENERAL,
  BREAKS,
  ORDER
};

static const char *const FIELD_NAMES[] = {"kind_count", "error_token", "end_token",
                                          "shapes",     "programs",    "records",
                                          "general",    "breaks",      "order"};

enum { NODE_KEY_COUNT = 3 }; /* tag, first, last */

static void read_shapes(Plan *plan, const Grammar *grammar, Reader reader) {
  for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++) {
    uint32_t shape = reader_next(&reader, INT32_MAX);
    plan->shapes[symbol] = shape == 0 ? SHAPE_LIST : shape - 1;
    plan->keeps_text[symbol] = reader_next(&reader, 2);
  }
}

/* Returns its number. */
static uint32_t read_record(Arena *arena, Plan *plan, Reader *reader, Op op) {
  Record record = {.tag = op.constant, .field_count = op.constant != 0 ? NODE_KEY_COUNT : 0};
  record.first_place = plan->places.count;
  record.place_count = reader_next(reader, INT32_MAX);
  for (uint32_t i = 0; i < record.place_count; i++) {
    Place place = {.kind = reader_next(reader, PLACE_KIND_COUNT)};
    place.value = reader_next(reader, place.kind == PUT_NO_MEMBERS ? 1 : op.count);
    place.key = reader_next(reader, INT32_MAX);
    record.item_count += place.kind == PUT_ITEM;
    record.field_count +=
        place.kind == PUT_FIELD || place.kind == PUT_NO_MEMBERS || place.kind == PUT_LIFT_FIELD;
    PUSH(arena, plan->places, place);
  }
  PUSH(arena, plan->records, record);
  return plan->records.count - 1;
}

static void read_program(Arena *arena, Plan *plan, Reader *reader) {
  Occasion occasion = reader_next(reader, OCCASION_COUNT);
  uint32_t index = reader_next(reader, plan->counts[occasion]);
  uint32_t length = reader_next(reader, INT32_MAX);
  plan->programs[label_of(occasion, index)] = length > 0 ? plan->ops.count : 0;
  for (uint32_t i = 0; i < length; i++) {
    Op op = {.code = (uint8_t)reader_next(reader, OPCODE_COUNT), .last = i + 1 == length};
    op.depth = reader_next(reader, INT32_MAX);
    op.count = reader_next(reader, INT32_MAX);
    op.constant = reader_next(reader, INT32_MAX);
    if (op.code == OP_RECORD) op.constant = read_record(arena, plan, reader, op);
    if (op.code == OP_CONTEXT && occasion == FOR_REDUCED) plan->wants_spans[index] = true;
    PUSH(arena, plan->ops, op);
  }
}

static Plan *read_plan(lua_State *L, Arena *arena, const Grammar *grammar, uint32_t kind_count) {
  Plan *plan = plan_new(arena, grammar, kind_count);
  read_shapes(plan, grammar, reader_open(L, SHAPES));
  for (Reader reader = reader_open(L, PROGRAMS); reader_has_more(&reader);) {
    read_program(arena, plan, &reader);
  }
  luaL_argcheck(L, plan_finish(arena, plan, grammar), PROGRAMS, "unsound program");
  return plan;
}

static void read_traits(Arena *arena, Order *order, ProductionId p, Reader *reader) {
  ProductionTraits *traits = &order->traits[p];
  uint32_t length = order->grammar->productions.at[p].length;
  traits->dprec = reader_next(reader, INT32_MAX);
  traits->is_tight = reader_next(reader, 2);
  order->has_tight |= traits->is_tight;
  order->has_dprec |= traits->dprec != 0;
  traits->marks.start = order->marks.count;
  for (uint32_t left = reader_next(reader, INT32_MAX); left > 0; left--) {
    MarkedStretch mark = {.start = reader_next(reader, length + 1)};
    mark.end = reader_next(reader, length + 1);
    mark.weight = reader_next(reader, 2) == 1 ? 1 : -1;
    PUSH(arena, order->marks, mark);
  }
  traits->marks.end = order->marks.count;
}

static bool *read_breaks(lua_State *L, Arena *arena, const Automaton *automaton) {
  uint32_t item_count = automaton->grammar->after_dot.count;
  bool *by_item = ALLOCATE(arena->scratch, bool, item_count);
  bool *by_state = ALLOCATE(arena, bool, automaton->states.count);
  for (Reader reader = reader_open(L, BREAKS); reader_has_more(&reader);) {
    by_item[reader_next(&reader, item_count)] = true;
  }
  for (StateId state = 0; state < automaton->states.count; state++) {
    by_state[state] = true;
    FOR_RANGE (k, automaton->states.at[state].kernel)
      by_state[state] &= by_item[automaton->kernels.at[k]];
  }
  return by_state;
}

static Order *read_order(lua_State *L, Arena *arena, const Grammar *grammar) {
  Reader reader = reader_open(L, ORDER);
  Order *order = order_new(arena, grammar);
  Indices words = {0};
  for (SymbolId symbol = grammar->terminal_count; symbol < grammar->symbol_count; symbol++) {
    order->roles[symbol] = (Role)reader_next(&reader, ROLE_COUNT);
  }
  for (ProductionId p = 0; p < grammar->productions.count; p++) {
    read_traits(arena, order, p, &reader);
    uint32_t length = reader_next(&reader, INT32_MAX);
    for (words.count = 0; words.count < length;) {
      PUSH(arena->scratch, words, reader_next(&reader, WORD_LATE + 1));
    }
    luaL_argcheck(L, order_add(arena, order, p, &words), ORDER, "malformed path");
  }
  luaL_argcheck(L, order_is_sound(arena->scratch, order), ORDER, "helpers make a cycle");
  return order;
}

/* core.tables(automaton, { kind_count, error_token, end_token, shapes, programs, records, general,
 * breaks, order }) All but the first field may be left out. `records` asks for every step, and
 * `general` for GLR. shapes: 0 for a list or else 1 + the number of values, then keeps_text, for
 * each symbol programs: occasion, index, length, then code, depth, count and constant of each op
 * after OP_RECORD, whose constant is its tag: a count, then kind, value and key of each place
 * breaks: the items whose dot is just after an optional line break
 * order, for general tables with programs or records: the role of each nonterminal; then for each
 * production its %dprec, is_tight, its marks (start, end, 1 to prefer) and its
 * path. Those two lists begin with their counts */
static int tables_create(lua_State *L) {
  luaL_checktype(L, FIELDS, LUA_TTABLE);
  lua_settop(L, FIELDS);
  for (int i = KIND_COUNT; i <= ORDER; i++) lua_getfield(L, FIELDS, FIELD_NAMES[i - KIND_COUNT]);
  const Automaton *automaton = object_check(L, AUTOMATON, AUTOMATON_TYPE);
  const Grammar *grammar = automaton->grammar;
  SymbolId error_token =
      lua_isnil(L, ERROR_TOKEN) ? NONE : check_index(L, ERROR_TOKEN, end_symbol(grammar));
  SymbolId end_token =
      lua_isnil(L, END_TOKEN) ? NONE : check_index(L, END_TOKEN, end_symbol(grammar));
  uint64_t cells = (uint64_t)automaton->states.count * grammar->symbol_count;
  luaL_argcheck(L, cells < MOVE_REDUCE / 2, AUTOMATON, "over the limit of 2^30 cells");
  luaL_argcheck(L, automaton->grammar->productions.count < MOST_PRODUCTIONS, AUTOMATON,
                "over the limit of 2^26 productions");
  uint32_t kind_count = check_index(L, KIND_COUNT, MOST_KINDS);
  luaL_argcheck(L, kind_count >= grammar->terminal_count, KIND_COUNT, "too few");
  Workspace workspace;
  Arena *arena = workspace_open(&workspace, L, 0);
  workspace_keep(&workspace, AUTOMATON);
  bool is_general = lua_toboolean(L, GENERAL);
  bool is_cyclic = grammar_cycles(arena->scratch, grammar).count > 0;
  luaL_argcheck(L, is_general || !is_cyclic, AUTOMATON, "cyclic");
  Plan *plan = lua_isnil(L, SHAPES) ? NULL : read_plan(L, arena, grammar, kind_count);
  Tables *tables = ALLOCATE(arena, Tables, 1);
  *tables = (Tables){automaton,
                     grammar,
                     plan,
                     error_token,
                     end_token,
                     kind_count,
                     .records_all = lua_toboolean(L, RECORDS) || (is_general && plan),
                     .is_general = is_general};
  if (is_general && tables->records_all) tables->order = read_order(L, arena, grammar);
  if (!lua_isnil(L, BREAKS)) tables->is_optional_break = read_breaks(L, arena, automaton);
  tables_open(arena, tables);
  object_push(&workspace, TABLES_TYPE, tables);
  return 1;
}

/* Sets a field of the table on top to a table of codes, by their names in lower case. */
static void set_codes(lua_State *L, const char *field, const char *names) {
  lua_newtable(L);
  for (lua_Integer code = 0; *names; code++, names++) {
    luaL_Buffer name;
    luaL_buffinit(L, &name);
    for (; *names != ' '; names++) luaL_addchar(&name, *names == '_' ? '_' : (char)(*names | 0x20));
    luaL_pushresult(&name);
    lua_pushinteger(L, code);
    lua_rawset(L, -3);
  }
  lua_setfield(L, -2, field);
}

#define SPELLED(name) #name " "

void open_tables(lua_State *L) {
  static const luaL_Reg no_methods[] = {{NULL, NULL}};
  type_register(L, TABLES_TYPE, no_methods);
  lua_pushcfunction(L, tables_create);
  lua_setfield(L, -2, "tables");
  set_codes(L, "OCCASIONS", OCCASIONS(SPELLED));
  set_codes(L, "OPCODES", OPCODES(SPELLED));
  set_codes(L, "PLACES", PLACE_KINDS(SPELLED));
  set_codes(L, "ROLES", ROLES(SPELLED));
  lua_newtable(L);
  set_index_field(L, "early", WORD_EARLY);
  set_index_field(L, "symbol", WORD_SYMBOL);
  set_index_field(L, "choice", WORD_CHOICE);
  set_index_field(L, "late", WORD_LATE);
  lua_setfield(L, -2, "WORDS");
  set_index_field(L, "OCCASION_COUNT", OCCASION_COUNT);
}
