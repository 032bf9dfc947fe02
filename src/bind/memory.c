#include "bind/memory.h"

int raise_out_of_memory(lua_State *L) {
  lua_pushliteral(L, "not enough memory");
  return lua_error(L);
}

static void reserve_stack(lua_State *L) {
  if (!lua_checkstack(L, 4)) raise_out_of_memory(L);
}

static void *allocate(Arena *base, size_t size) {
  LuaArena *arena = (LuaArena *)base;
  if (size > SIZE_MAX / 4) raise_out_of_memory(arena->L);
  reserve_stack(arena->L);
  void *block = lua_newuserdatauv(arena->L, size, 0);
  lua_rawsetp(arena->L, arena->blocks, block);
  return block;
}

static void release(Arena *base, void *block) {
  LuaArena *arena = (LuaArena *)base;
  lua_pushnil(arena->L); /* the allocation that came before made room for this */
  lua_rawsetp(arena->L, arena->blocks, block);
}

static int do_nothing(lua_State *L) {
  (void)L;
  return 0;
}

/* Some function is always called: the interpreter delivers Ctrl-C through a call hook. */
static void poll(Arena *base, const char *phase, uint32_t done) {
  LuaArena *arena = (LuaArena *)base;
  lua_State *L = arena->L;
  reserve_stack(L);
  if (arena->progress) {
    lua_pushvalue(L, arena->progress);
  } else {
    lua_pushcfunction(L, do_nothing);
  }
  lua_pushstring(L, phase);
  lua_pushinteger(L, done);
  lua_call(L, 2, 0);
}

static void with_scratch(Arena *base, void (*work)(void *data), void *data) {
  lua_State *L = ((LuaArena *)base)->L;
  Arena *lasting = base->scratch;
  LuaArena brief;
  reserve_stack(L);
  base->scratch = scratch_open(&brief, L);
  work(data);
  base->scratch = lasting;
  lua_pop(L, 1);
}

Arena *lua_arena_init(LuaArena *arena, lua_State *L, int blocks) {
  static const Host host = {allocate, release, poll, with_scratch};
  *arena = (LuaArena){{&host, &arena->arena}, L, blocks, 0};
  return &arena->arena;
}

Arena *scratch_open(LuaArena *arena, lua_State *L) {
  lua_newtable(L);
  return lua_arena_init(arena, L, lua_gettop(L));
}

Arena *workspace_open(Workspace *workspace, lua_State *L, int progress) {
  if (progress && !lua_isfunction(L, progress)) progress = 0;
  Arena *arena = scratch_open(&workspace->kept, L);
  arena->scratch = scratch_open(&workspace->scratch, L);
  workspace->kept.progress = workspace->scratch.progress = progress;
  return arena;
}

void workspace_keep(Workspace *workspace, int index) {
  lua_State *L = workspace->kept.L;
  lua_pushvalue(L, index);
  lua_pushboolean(L, true);
  lua_rawset(L, workspace->kept.blocks);
}

void object_push(Workspace *workspace, const char *type, const void *pointer) {
  lua_State *L = workspace->kept.L;
  const void **object = lua_newuserdatauv(L, sizeof pointer, 1);
  *object = pointer;
  lua_pushvalue(L, workspace->kept.blocks);
  lua_setiuservalue(L, -2, 1);
  luaL_setmetatable(L, type);
}

const void *object_check(lua_State *L, int index, const char *type) {
  return *(const void **)luaL_checkudata(L, index, type);
}

void type_register(lua_State *L, const char *type, const luaL_Reg *methods) {
  luaL_newmetatable(L, type);
  lua_pushstring(L, type);
  lua_setfield(L, -2, "__metatable");
  luaL_getsubtable(L, -1, "__index");
  luaL_setfuncs(L, methods, 0);
  lua_pop(L, 2);
}
