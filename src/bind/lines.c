/* core.lines: the lines and columns of a text. All of them count from 1 here. */
#include "syntax/lines.h"
#include "bind/syntax.h"

#define LINES_TYPE "slr.core.lines"

/* core.lines(text) -> lines */
static int lines_create(lua_State *L) {
  luaL_checktype(L, 1, LUA_TSTRING);
  size_t length;
  const uint8_t *text = (const uint8_t *)lua_tolstring(L, 1, &length);
  lines_init(lua_newuserdatauv(L, lines_size(length), 1), text, length);
  lua_pushvalue(L, 1);
  lua_setiuservalue(L, -2, 1);
  luaL_setmetatable(L, LINES_TYPE);
  return 1;
}

static size_t check_ordinal(lua_State *L, int argument) {
  lua_Integer value = luaL_checkinteger(L, argument);
  luaL_argcheck(L, value > 0, argument, "must be positive");
  return (uint64_t)value < SIZE_MAX ? (size_t)value - 1 : SIZE_MAX - 1;
}

/* lines:locate(byte, unit) -> line, column */
static int lines_locate_byte(lua_State *L) {
  const Lines *lines = luaL_checkudata(L, 1, LINES_TYPE);
  size_t offset = check_ordinal(L, 2);
  luaL_argcheck(L, offset <= lines->length, 2, "out of range");
  uint32_t unit = check_index(L, 3, UNIT_COUNT);
  Checkpoint place = lines_locate(lines, offset);
  lua_pushinteger(L, (lua_Integer)place.line + 1);
  lua_pushinteger(L, (lua_Integer)place.columns[unit] + 1);
  return 2;
}

/* lines:offset(line, column, unit) -> byte */
static int lines_find_byte(lua_State *L) {
  const Lines *lines = luaL_checkudata(L, 1, LINES_TYPE);
  size_t line = check_ordinal(L, 2), column = check_ordinal(L, 3);
  ColumnUnit unit = (ColumnUnit)check_index(L, 4, UNIT_COUNT);
  lua_pushinteger(L, (lua_Integer)lines_offset(lines, line, column, unit) + 1);
  return 1;
}

void open_lines(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"locate", lines_locate_byte}, {"offset", lines_find_byte}, {NULL, NULL}};
  type_register(L, LINES_TYPE, methods);
  lua_pushcfunction(L, lines_create);
  lua_setfield(L, -2, "lines");
}
