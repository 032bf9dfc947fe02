#include "bind/general.h"

#include "bind/steps.h"
#include "glr/state.h"

static void push_held_key(lua_State *L, TokenKind kind, Offset first) {
  uint64_t key[] = {kind, first};
  lua_pushlstring(L, (const char *)key, sizeof key);
}

/* The run's own address stands for nil. */
static void hold(void *host, TokenKind kind, Offset first, bool forgets_others) {
  lua_State *L = ((ParseRun *)host)->memory.L;
  luaL_checkstack(L, 6, NULL);
  if (forgets_others) {
    lua_newtable(L);
    lua_setiuservalue(L, SLOT_RUN, OWN_HELD);
  }
  lua_getiuservalue(L, SLOT_RUN, OWN_SUPPLIED);
  lua_getiuservalue(L, SLOT_RUN, OWN_HELD);
  push_held_key(L, kind, first);
  if (lua_rawgeti(L, -3, kind) == LUA_TNIL) {
    lua_pop(L, 1);
    lua_pushlightuserdata(L, host);
  }
  lua_rawset(L, -3);
  lua_pop(L, 2);
}

bool push_held(lua_State *L, const ParseRun *run, TokenKind kind, Offset first) {
  if (!run->driver.glr->has_held) return false;
  lua_getiuservalue(L, SLOT_RUN, OWN_HELD);
  push_held_key(L, kind, first);
  int type = lua_rawget(L, -2);
  lua_remove(L, -2);
  bool stands_for_nil = type == LUA_TLIGHTUSERDATA && lua_touserdata(L, -1) == run;
  if (type == LUA_TNIL || stands_for_nil) lua_pop(L, 1);
  if (stands_for_nil) lua_pushnil(L);
  return type != LUA_TNIL;
}

/* Calls chooser(steps, steps), which gives 1, 2 or nil. */
static uint32_t ask_chooser(void *host, const Steps trees[2]) {
  lua_State *L = ((ParseRun *)host)->memory.L;
  luaL_checkstack(L, 6, NULL);
  lua_getiuservalue(L, SLOT_RUN, OWN_CHOOSER);
  for (int i = 0; i < 2; i++) push_steps(L, trees[i].at, trees[i].count);
  lua_call(L, 2, 1);
  lua_Integer winner = lua_tointeger(L, -1);
  lua_pop(L, 1);
  return winner == 1 || winner == 2 ? (uint32_t)winner - 1 : NONE;
}

void general_serve(ParseRun *run) {
  Glr *glr = run->driver.glr;
  if (!glr) return;
  glr->hold = hold;
  glr->decision.chooser = ask_chooser;
  glr->decision.host = run;
}

bool general_is_lean(const ParseRun *run) {
  const Glr *glr = run->driver.glr;
  uint64_t room = (uint64_t)glr->gss.arcs.capacity + glr->all_trees.families.capacity +
                  glr->all_trees.tokens.capacity + glr->history.steps.capacity;
  return room < TALL_STACK && !glr->has_held && glr->policy != AMBIGUITY_ASK;
}
