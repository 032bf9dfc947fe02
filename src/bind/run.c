#include "bind/run.h"

#include "glr/state.h"
#include "repair/recover.h"

ParseRun *run_check(lua_State *L) { return luaL_checkudata(L, SLOT_RUN, RUN_TYPE); }

ParseRun *run_check_idle(lua_State *L) {
  ParseRun *run = run_check(L);
  luaL_argcheck(L, !run->busy, SLOT_RUN, "the run is at work, or an error left it");
  return run;
}

void run_push_slots(lua_State *L, ParseRun *run) {
  lua_getiuservalue(L, SLOT_RUN, OWN_CONSTANTS);
  lua_getiuservalue(L, SLOT_RUN, OWN_BLOCKS);
  lua_arena_init(&run->memory, L, SLOT_BLOCKS);
}

void run_enter(lua_State *L, ParseRun *run) {
  lua_settop(L, SLOT_CONTEXT);
  run_push_slots(L, run);
  run->context = lua_topointer(L, SLOT_CONTEXT);
  run->is_stopped = false;
  run->busy = true;
}

uint32_t run_check_start(lua_State *L, const ParseRun *run, int argument) {
  luaL_argcheck(L, run->driver.tables, SLOT_RUN, "it has no tables");
  return check_index(L, argument, run->driver.tables->grammar->starts.count);
}

void run_begin(ParseRun *run, RunUse use, Text text, uint32_t start, uint32_t max_depth) {
  run->driver.max_depth = max_depth;
  run->driver.max_errors = 0;
  run->use = use;
  run->next_step = run->lists.count = run->empties.count = 0;
  run->parked = 0;
  driver_begin(&run->driver, text, start);
}

/* Calls matchers[kind](text, position), and keeps the value that comes after the end. */
static Offset match_foreign(void *host, TokenKind kind, Offset first) {
  ParseRun *run = host;
  lua_State *L = run->memory.L;
  const Text *text = &run->driver.source.scanner.text;
  luaL_checkstack(L, 6, NULL);
  lua_getiuservalue(L, SLOT_RUN, OWN_SUPPLIED);
  lua_getiuservalue(L, SLOT_RUN, OWN_MATCHERS);
  lua_rawgeti(L, -1, kind);
  lua_pushvalue(L, SLOT_TEXT);
  lua_pushinteger(L, (lua_Integer)first + 1);
  lua_call(L, 2, 2);
  lua_rawseti(L, -4, kind);
  lua_Integer after = lua_tointeger(L, -1);
  lua_pop(L, 3);
  if (after == -1) return NOWHERE; /* LPeg ran into a limit */
  Offset end = (Offset)after - 1;
  return end > first && end <= text->end ? end : first;
}

/* Calls matchers[kind](text). */
static bool test_refinement(void *host, TokenKind kind, const uint8_t *text, size_t length) {
  lua_State *L = ((ParseRun *)host)->memory.L;
  luaL_checkstack(L, 3, NULL);
  lua_getiuservalue(L, SLOT_RUN, OWN_MATCHERS);
  lua_rawgeti(L, -1, kind);
  lua_pushlstring(L, (const char *)text, length);
  lua_call(L, 1, 1);
  bool holds = lua_toboolean(L, -1);
  lua_pop(L, 2);
  return holds;
}

/* Calls matchers[-1 - production](text, position). */
static bool test_guard(void *host, ProductionId production, Offset offset) {
  lua_State *L = ((ParseRun *)host)->memory.L;
  luaL_checkstack(L, 4, NULL);
  lua_getiuservalue(L, SLOT_RUN, OWN_MATCHERS);
  lua_rawgeti(L, -1, -1 - (lua_Integer)production);
  lua_pushvalue(L, SLOT_TEXT);
  lua_pushinteger(L, (lua_Integer)offset + 1);
  lua_call(L, 2, 1);
  bool holds = lua_toboolean(L, -1);
  lua_pop(L, 2);
  return holds;
}

void run_serve(ParseRun *run, Driver *driver) {
  Scanner *scanner = &driver->source.scanner;
  if (driver->glr) {
    driver->glr->gss.test_guard = test_guard;
    driver->glr->gss.host = run;
  }
  scanner->match_foreign = match_foreign;
  scanner->test_refinement = test_refinement;
  scanner->host = run;
}

uint32_t check_foresight(lua_State *L, int argument) {
  if (!lua_toboolean(L, argument)) return 0;
  return lua_isboolean(L, argument) ? NONE : check_limit(L, argument);
}

void run_recover(ParseRun *run, uint32_t max_errors, uint32_t foresight) {
  run->driver.max_errors = max_errors;
  if (foresight == NONE) {
    recover_first_pass(&run->driver);
  } else if (foresight > 0) {
    recover_foresee(&run->driver, foresight - 1);
  }
}
