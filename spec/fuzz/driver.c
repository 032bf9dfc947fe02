/* Hands libFuzzer's inputs to the function that the Lua file $SLR_FUZZ_TARGET returns. The core is
 * linked in with coverage, so the search is guided by C while Lua shapes inputs and judges results.
 * A Lua error is a finding. */
#include <lauxlib.h>
#include <lualib.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

int luaopen_slr_core(lua_State *L);

static void check(lua_State *L, int status) {
  if (status == LUA_OK) return;
  fprintf(stderr, "%s\n", luaL_tolstring(L, -1, NULL));
  abort();
}

static int add_traceback(lua_State *L) {
  luaL_traceback(L, L, luaL_tolstring(L, 1, NULL), 1);
  return 1;
}

/* Leaves the message handler and the target on the stack. */
static lua_State *open_target(void) {
  lua_State *L = luaL_newstate();
  luaL_openlibs(L);
  luaL_requiref(L, "slr.core", luaopen_slr_core, 0);
  lua_settop(L, 0);
  lua_pushcfunction(L, add_traceback);
  check(L, luaL_loadfile(L, getenv("SLR_FUZZ_TARGET")));
  check(L, lua_pcall(L, 0, 1, 1));
  return L;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
  static lua_State *L; /* libFuzzer passes no context */
  if (!L) L = open_target();
  lua_pushvalue(L, 2);
  lua_pushlstring(L, (const char *)bytes, length);
  check(L, lua_pcall(L, 1, 0, 1));
  return 0;
}
