/* The methods of a run whose input comes in chunks, or as tokens. */
#include "driver/stream.h"
#include "bind/evaluate.h"
#include "bind/problems.h"

static Text *text_of(ParseRun *run) { return &run->driver.source.scanner.text; }

static ParseRun *check_stream(lua_State *L, ParseRun *run) {
  luaL_argcheck(L, run->use == RUN_STREAM, SLOT_RUN, "it is no stream");
  return run;
}

static ParseRun *check_waiting(lua_State *L) {
  ParseRun *run = check_stream(L, run_check_idle(L));
  luaL_argcheck(L, run->driver.status == DRIVER_WAITING, SLOT_RUN, "the stream is over");
  return run;
}

static void append_text(ParseRun *run, const char *bytes, size_t length) {
  Text *text = text_of(run);
  size_t held = (size_t)(text->end - text->base);
  if (length >= run->buffer_size - held) {
    size_t size = held + held / 2 + length + 1;
    text->bytes = run->buffer = arena_grow(&run->memory.arena, run->buffer, held, size, 1);
    run->buffer_size = size;
  }
  memcpy(run->buffer + held, bytes, length);
  run->buffer[held + length] = 0;
  text->end += length;
}

/* run:open(start, max_depth) */
static int run_open(lua_State *L) {
  ParseRun *run = run_check_idle(L);
  uint32_t start = run_check_start(L, run, 2), max_depth = check_limit(L, 3);
  run_enter(L, run);
  run_begin(run, RUN_STREAM, (Text){run->buffer, .ending = TEXT_CHUNK}, start, max_depth);
  append_text(run, "", 0);
  run->driver.status = DRIVER_WAITING;
  run->busy = false;
  return 0;
}

/* run:feed(chunk, context, is_last) -> as run_to_end. The chunk ends with a whole character. */
static int run_feed(lua_State *L) {
  ParseRun *run = check_waiting(L);
  luaL_checktype(L, SLOT_TEXT, LUA_TSTRING);
  luaL_argcheck(L, !run->driver.source.scanner.lexer->has_foreign, SLOT_RUN, "foreign tokens");
  const Cursor *cursor = &run->driver.cursor;
  luaL_argcheck(L, cursor->previous_end <= cursor->offset, SLOT_RUN, "it has taken tokens");
  if (lua_toboolean(L, 4)) text_of(run)->ending = TEXT_WHOLE;
  run_enter(L, run);
  append_text(run, lua_tostring(L, SLOT_TEXT), lua_rawlen(L, SLOT_TEXT));
  run->driver.status = DRIVER_RUNNING;
  return run_to_end(L, run);
}

/* run:push(value, context, terminal) -> as run_to_end. `$` ends the input. */
static int run_push(lua_State *L) {
  ParseRun *run = check_waiting(L);
  SymbolId terminal = check_index(L, 4, run->driver.tables->grammar->terminal_count);
  luaL_argcheck(L, text_of(run)->end == 0, SLOT_RUN, "it has taken text");
  run_enter(L, run);
  lua_getiuservalue(L, SLOT_RUN, OWN_SUPPLIED);
  lua_pushvalue(L, SLOT_TEXT);
  lua_rawseti(L, -2, terminal);
  lua_pop(L, 1);
  run->driver.status = DRIVER_RUNNING;
  driver_supply(&run->driver, terminal);
  return run_to_end(L, run);
}

/* run:expected(bare_tables [, rest]) -> the terminals that may follow the text so far, or nil
 * The tables are those of the same automaton without a plan. `rest` is text that is not fed yet. */
static int run_expected(lua_State *L) {
  ParseRun *run = check_waiting(L);
  const Tables *tables = object_check(L, 2, TABLES_TYPE);
  const Lexer *lexer = run->driver.source.scanner.lexer;
  bool fits = !keeps_record(tables) && tables->kind_count == lexer->kind_count &&
              tables->automaton == run->driver.tables->automaton &&
              tables->is_general == run->driver.tables->is_general;
  luaL_argcheck(L, fits, 2, "the wrong tables");
  size_t rest_length;
  const char *rest = luaL_optlstring(L, 3, "", &rest_length);
  lua_getiuservalue(L, SLOT_RUN, OWN_BARE_TABLES);
  if (!lua_rawequal(L, 2, -1)) run->prefix = NULL;
  lua_pushvalue(L, 2);
  lua_setiuservalue(L, SLOT_RUN, OWN_BARE_TABLES);
  run_enter(L, run);
  append_text(run, rest, rest_length);
  if (!run->prefix) {
    run->prefix = ALLOCATE(&run->memory.arena, Driver, 1);
    driver_init(run->prefix, &run->memory.arena, lexer, tables);
    run_serve(run, run->prefix);
  }
  tables_catch_up(tables, run->driver.tables);
  driver_copy_as_prefix(run->prefix, &run->driver);
  driver_run(run->prefix);
  push_expected(L, run->prefix);
  text_of(run)->end -= rest_length;
  run->buffer[text_of(run)->end - text_of(run)->base] = 0;
  run->busy = false;
  return 1;
}

/* run:oldest() -> the first byte that may still be read, and the byte after the last token */
static int run_oldest(lua_State *L) {
  const Driver *driver = &check_waiting(L)->driver;
  lua_pushinteger(L, (lua_Integer)driver_oldest_text(driver) + 1);
  lua_pushinteger(L, (lua_Integer)driver->cursor.previous_end + 1);
  return 2;
}

static Offset clamp(const Text *text, lua_Integer offset) {
  if (offset < 0 || (Offset)offset < text->base) return text->base;
  return (Offset)offset < text->end ? (Offset)offset : text->end;
}

/* run:text(first, last) -> as much of that text as is still held */
static int run_text(lua_State *L) {
  const Text *text = text_of(check_stream(L, run_check(L)));
  lua_Integer from = luaL_checkinteger(L, 2);
  Offset first = clamp(text, from > 0 ? from - 1 : 0), end = clamp(text, luaL_checkinteger(L, 3));
  if (first >= end) {
    lua_pushliteral(L, "");
  } else {
    lua_pushlstring(L, (const char *)text_at(text, first), (size_t)(end - first));
  }
  return 1;
}

/* run:forget(last): drops the text up to that byte */
static int run_forget(lua_State *L) {
  ParseRun *run = check_waiting(L);
  Text *text = text_of(run);
  Offset base = clamp(text, luaL_checkinteger(L, 2));
  luaL_argcheck(L, base <= run->driver.cursor.offset, 2, "not yet read");
  memmove(run->buffer, text_at(text, base), (size_t)(text->end - base) + 1);
  text->base = base;
  return 0;
}

void open_stream(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"open", run_open},         {"feed", run_feed},     {"push", run_push},
      {"expected", run_expected}, {"oldest", run_oldest}, {"text", run_text},
      {"forget", run_forget},     {NULL, NULL},
  };
  type_register(L, RUN_TYPE, methods);
}
