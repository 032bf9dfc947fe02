/* core.run, and its methods that take a whole text. */
#include "bind/context.h"
#include "bind/evaluate.h"
#include "bind/general.h"
#include "bind/problems.h"
#include "bind/steps.h"

/* core.run(lexer, tables or nil, constants, matchers [, skips_mark]) -> run */
static int run_create(lua_State *L) {
  const Lexer *lexer = object_check(L, 1, LEXER_TYPE);
  const Tables *tables = lua_isnil(L, 2) ? NULL : object_check(L, 2, TABLES_TYPE);
  luaL_checktype(L, 3, LUA_TTABLE);
  luaL_checktype(L, 4, LUA_TTABLE);
  bool matches = !tables || (tables->grammar->terminal_count == lexer->terminal_count &&
                             tables->kind_count == lexer->kind_count);
  luaL_argcheck(L, matches, 2, "made for other tokens");
  bool keeps_mark = lua_isnoneornil(L, 5) ? lexer->keeps_mark : !lua_toboolean(L, 5);
  lua_settop(L, 4);
  lua_newtable(L);
  lua_newtable(L);
  lua_newtable(L);
  ParseRun *run = memset(lua_newuserdatauv(L, sizeof *run, OWN_COUNT), 0, sizeof *run);
  driver_init(&run->driver, lua_arena_init(&run->memory, L, 7), lexer, tables);
  run->driver.source.scanner.keeps_mark = keeps_mark;
  run_serve(run, &run->driver);
  general_serve(run);
  static const int owned[] = {OWN_LEXER,    OWN_TABLES, OWN_CONSTANTS, OWN_MATCHERS,
                              OWN_SUPPLIED, OWN_PARKED, OWN_BLOCKS};
  for (int i = 0; i < 7; i++) {
    lua_pushvalue(L, i + 1);
    lua_setiuservalue(L, -2, owned[i]);
  }
  luaL_setmetatable(L, RUN_TYPE);
  return 1;
}

static Text check_text(lua_State *L, TextEnding ending) {
  luaL_checktype(L, SLOT_TEXT, LUA_TSTRING);
  size_t length;
  const char *bytes = lua_tolstring(L, SLOT_TEXT, &length);
  return (Text){(const uint8_t *)bytes, .end = length, .ending = ending};
}

/* Takes the arguments run, text, context, start, max_depth. */
static ParseRun *begin_text(lua_State *L, TextEnding ending) {
  ParseRun *run = run_check_idle(L);
  Text text = check_text(L, ending);
  uint32_t start = run_check_start(L, run, 4), max_depth = check_limit(L, 5);
  run_enter(L, run);
  run_begin(run, RUN_TEXT, text, start, max_depth);
  return run;
}

/* run:parse(text, context, start, max_depth [, max_errors, foresight]) -> as run_to_end */
static int run_parse(lua_State *L) {
  uint32_t max_errors = lua_isnoneornil(L, 6) ? 0 : check_limit(L, 6);
  uint32_t foresight = check_foresight(L, 7);
  ParseRun *run = begin_text(L, TEXT_WHOLE);
  run_recover(run, max_errors, foresight);
  return run_to_end(L, run);
}

/* run:complete(prefix, nil, start, max_depth) -> the terminals that may come next, or nil */
static int run_complete(lua_State *L) {
  ParseRun *run = begin_text(L, TEXT_PREFIX);
  luaL_argcheck(L, !keeps_record(run->driver.tables), SLOT_RUN, "it makes values");
  driver_run(&run->driver);
  push_expected(L, &run->driver);
  run->busy = false;
  return 1;
}

/* run:replay(text, context, start, max_depth, steps) -> as run_to_end */
static int run_replay(lua_State *L) {
  ParseRun *run = run_check_idle(L);
  run_check_start(L, run, 4);
  luaL_checktype(L, 6, LUA_TTABLE);
  lua_settop(L, 6);
  lua_getiuservalue(L, SLOT_RUN, OWN_BLOCKS);
  lua_arena_init(&run->memory, L, 7);
  check_steps(L, 6, &run->driver, &run->replay.steps);
  run->replay.played = 0;
  begin_text(L, TEXT_WHOLE)->use = RUN_REPLAY;
  return run_to_end(L, run);
}

/* run:list(text, start): begins to list the tokens of the text */
static int run_list(lua_State *L) {
  ParseRun *run = run_check_idle(L);
  Text text = check_text(L, TEXT_WHOLE);
  uint32_t start = run->driver.tables ? run_check_start(L, run, 3) : 0;
  run_enter(L, run);
  run_begin(run, RUN_LISTING, text, start, NONE);
  run->listing = listing_begin(&run->driver);
  lua_pushvalue(L, SLOT_TEXT);
  lua_setiuservalue(L, SLOT_RUN, OWN_TEXT);
  run->busy = false;
  return 0;
}

/* run:token() -> kind, first, last; or nil, first, last, fault */
static int run_token(lua_State *L) {
  ParseRun *run = run_check_idle(L);
  luaL_argcheck(L, run->use == RUN_LISTING, SLOT_RUN, "it lists no text");
  lua_settop(L, SLOT_RUN);
  lua_getiuservalue(L, SLOT_RUN, OWN_TEXT);
  run_enter(L, run);
  Token token = listing_next(&run->listing);
  run->busy = false;
  push_index(L, token.kind);
  push_span(L, token.first, token.end);
  lua_pushstring(L, fault_name(token.class));
  return 4;
}

void open_parse(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"parse", run_parse}, {"complete", run_complete}, {"replay", run_replay},
      {"list", run_list},   {"token", run_token},       {NULL, NULL},
  };
  type_register(L, RUN_TYPE, methods);
  open_context(L);
  lua_pushcfunction(L, run_create);
  lua_setfield(L, -2, "run");
}
