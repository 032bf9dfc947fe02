// Usage: node fengari.cjs SCRIPT
// Runs a Lua script in Fengari, which NODE_PATH must lead to.
const { readFileSync } = require("node:fs");
const { lauxlib, lua, lualib, to_luastring } = require("fengari");

const L = lauxlib.luaL_newstate();
lualib.luaL_openlibs(L);
const source = readFileSync(process.argv[2]);
const status =
  lauxlib.luaL_loadbuffer(L, source, source.length, to_luastring("=script")) ||
  lua.lua_pcall(L, 0, 0, 0);
if (status !== lua.LUA_OK) {
  console.error(lua.lua_tojsstring(L, -1));
  process.exit(1);
}
