#include "bind/context.h"

/* The step of the action at work, if the context at `context` is its own. */
INLINED const Step *step_in_hand(lua_State *L, const ParseRun *run, int context) {
  bool is_at_work = run->busy && run->next_step - 1 < run->driver.steps.count && run->current_op &&
                    run->current_op->code == OP_CONTEXT &&
                    lua_topointer(L, context) == run->context;
  return is_at_work ? &run->driver.steps.at[run->next_step - 1] : NULL;
}

/* Pushes the constant after the action's own: the length of its right side, and then the first and
 * the last symbol of each argument, counted from 1. */
static bool push_arguments(lua_State *L, const ParseRun *run, int self) {
  lua_getiuservalue(L, self, OWN_CONSTANTS);
  return lua_rawgeti(L, -1, run->current_op->constant + 1) == LUA_TTABLE;
}

/* An element of the list on top, or NONE. */
static uint32_t element(lua_State *L, lua_Integer index) {
  uint32_t value = lua_rawgeti(L, -1, index) == LUA_TNUMBER ? (uint32_t)lua_tointeger(L, -1) : NONE;
  lua_pop(L, 1);
  return value;
}

/* An argument that matched nothing stands just after the symbol before it, but within the whole. */
static bool push_argument_span(lua_State *L, const ParseRun *run, const Step *whole,
                               lua_Integer index) {
  if (index < 1 || index > INT32_MAX / 2) return false;
  uint32_t length = element(L, 1), from = element(L, 2 * index), to = element(L, 2 * index + 1);
  if (length >= run->next_step || from == 0 || to > length + 1) return false;
  const Step *symbols = whole - length; /* a token is its own only symbol */
  Offset start = whole->first < whole->end ? whole->first : whole->end;
  Offset end = to > 0 && symbols[to - 1].end > start ? symbols[to - 1].end : start;
  while (from <= to && symbols[from - 1].first >= symbols[from - 1].end) from++;
  push_span(L, from <= to ? symbols[from - 1].first : end, end);
  return true;
}

/* The context is at `context` and an index may follow it, at `context + 1`. */
INLINED bool push_asked_span(lua_State *L, int self, int context) {
  const ParseRun *run = lua_touserdata(L, self);
  const Step *step = step_in_hand(L, run, context);
  if (!step) return false;
  int type = lua_type(L, context + 1);
  if (type == LUA_TNONE || type == LUA_TNIL) {
    push_span(L, step->first, step->end);
    return true;
  }
  return type == LUA_TNUMBER && push_arguments(L, run, self) &&
         push_argument_span(L, run, step, lua_tointeger(L, context + 1));
}

/* run:span(context, index or nil) -> first, last of the whole match or of an argument; or else nil,
 * and the description of the arguments if an action is at work */
static int run_span(lua_State *L) {
  const ParseRun *run = run_check(L);
  lua_settop(L, 3);
  if (push_asked_span(L, SLOT_RUN, 2)) return 2;
  if (!step_in_hand(L, run, 2)) return 0;
  push_arguments(L, run, SLOT_RUN);
  lua_pushnil(L);
  lua_insert(L, -2);
  return 2;
}

static int quick_span(lua_State *L) {
  if (push_asked_span(L, lua_upvalueindex(1), 1)) return 2;
  lua_settop(L, 2);
  lua_pushvalue(L, lua_upvalueindex(2));
  lua_insert(L, 1);
  lua_call(L, 2, 2);
  return 2;
}

/* run:span_method(otherwise) -> ctx:span, which calls `otherwise` where run:span gives nil */
static int run_span_method(lua_State *L) {
  run_check(L);
  lua_settop(L, 2);
  lua_pushcclosure(L, quick_span, 2);
  return 1;
}

/* run:stop(): ends the parse as a failure, whether the action then returns or raises */
static int run_stop(lua_State *L) {
  ParseRun *run = run_check(L);
  luaL_argcheck(L, run->next_step > 0, SLOT_RUN, "no action is at work");
  run->driver.status = DRIVER_FAILED;
  run->driver.steps.count = run->next_step;
  run->is_stopped = true;
  return 0;
}

void open_context(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"span", run_span}, {"span_method", run_span_method}, {"stop", run_stop}, {NULL, NULL}};
  type_register(L, RUN_TYPE, methods);
}
