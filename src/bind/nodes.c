#include "bind/nodes.h"

#include "base/hints.h"
#include "bind/values.h"

/* Of the table on top. */
static void set_position(lua_State *L, uint32_t key, Offset position) {
  push_constant(L, key);
  lua_pushinteger(L, (lua_Integer)position);
  lua_rawset(L, -3);
}

static void remember_empty(lua_State *L, ParseRun *run, Offset next_token) {
  if (lua_getiuservalue(L, SLOT_RUN, OWN_EMPTIES) != LUA_TTABLE) {
    lua_pop(L, 1);
    lua_newtable(L);
    lua_pushvalue(L, -1);
    lua_setiuservalue(L, SLOT_RUN, OWN_EMPTIES);
  }
  lua_pushvalue(L, -2);
  lua_rawseti(L, -2, run->empties.count + 1);
  lua_pop(L, 1);
  PUSH(&run->memory.arena, run->empties, next_token);
}

void node_label(lua_State *L, ParseRun *run, uint32_t tag, const Step *step) {
  push_constant(L, KEY_TAG);
  push_constant(L, tag);
  lua_rawset(L, -3);
  set_position(L, KEY_FIRST, (step->first < step->end ? step->first : step->end) + 1);
  set_position(L, KEY_LAST, step->end);
  if (RARELY(step->first > step->end)) remember_empty(L, run, step->first);
}

void node_enclose_empties(lua_State *L, ParseRun *run, const Step *parent) {
  if (parent->first >= parent->end) return;
  while (run->empties.count > 0 && LAST(run->empties) >= parent->first) {
    lua_getiuservalue(L, SLOT_RUN, OWN_EMPTIES);
    if (LAST(run->empties) == parent->first) {
      lua_rawgeti(L, -1, run->empties.count);
      set_position(L, KEY_FIRST, parent->first + 1);
      set_position(L, KEY_LAST, parent->first);
      lua_pop(L, 1);
    }
    lua_pushnil(L);
    lua_rawseti(L, -2, run->empties.count--);
    lua_pop(L, 1);
  }
}

static lua_Integer length_of(lua_State *L, int list) {
  return lua_istable(L, list) ? (lua_Integer)lua_rawlen(L, list) : 0;
}

/* Pops a value, and appends it to the list at `list`. A nil keeps its place, as false. */
static void append_item(lua_State *L, int list) {
  if (lua_isnil(L, -1)) {
    lua_pop(L, 1);
    lua_pushboolean(L, false);
  }
  lua_rawseti(L, list, (lua_Integer)lua_rawlen(L, list) + 1);
}

/* Pushes the list that the record holds under `key`, which is new if there was none. */
static int push_members(lua_State *L, int record, uint32_t key) {
  push_constant(L, key);
  if (lua_rawget(L, record) != LUA_TTABLE) {
    lua_pop(L, 1);
    lua_newtable(L);
    push_constant(L, key);
    lua_pushvalue(L, -2);
    lua_rawset(L, record);
  }
  return lua_gettop(L);
}

/* Takes over one field, or the items, of the inner record on top. */
static void lift(lua_State *L, int record, const Place *place) {
  int from = lua_gettop(L), into = record;
  if (place->kind != PUT_LIFT_ITEMS) {
    push_constant(L, place->key);
    lua_pushvalue(L, -1);
    if (lua_rawget(L, from) == LUA_TNIL) return;
    if (place->kind == PUT_LIFT_FIELD) {
      lua_rawset(L, record);
      return;
    }
    from = lua_gettop(L);
    into = push_members(L, record, place->key);
  }
  for (lua_Integer i = 1, count = length_of(L, from); i <= count; i++) {
    lua_rawgeti(L, from, i);
    append_item(L, into);
  }
}

/* The record is on top. */
static void put(lua_State *L, int record, int value, const Place *place) {
  switch (place->kind) {
  case PUT_ITEM:
    lua_pushvalue(L, value);
    append_item(L, record);
    return;
  case PUT_FIELD:
    push_constant(L, place->key);
    lua_pushvalue(L, value);
    lua_rawset(L, record);
    return;
  case PUT_NO_MEMBERS: push_members(L, record, place->key); break;
  case PUT_MEMBER:
    push_members(L, record, place->key);
    lua_pushvalue(L, value);
    if (!lua_isnil(L, -1)) append_item(L, record + 1);
    break;
  default:
    for (lua_Integer i = 1, count = length_of(L, value); i <= count; i++) {
      if (lua_rawgeti(L, value, i) == LUA_TTABLE) lift(L, record, place);
      lua_settop(L, record);
    }
  }
  lua_settop(L, record);
}

void node_make_record(lua_State *L, ParseRun *run, const Op *op, const Step *step) {
  const Plan *plan = run->driver.tables->plan;
  const Record *layout = &plan->records.at[op->constant];
  values_need(L, run, op->count + op->depth);
  lua_createtable(L, (int)layout->item_count, (int)layout->field_count);
  if (layout->tag != 0) node_label(L, run, layout->tag, step);
  int record = lua_gettop(L), first = record - (int)(op->depth + op->count);
  for (uint32_t i = 0; i < layout->place_count; i++) {
    const Place *place = &plan->places.at[layout->first_place + i];
    put(L, record, first + (int)place->value, place);
  }
  if (op->depth == 0) {
    lua_copy(L, record, first);
    lua_settop(L, first);
  } else {
    lua_insert(L, first);
    values_gather(L, run, op->count, op->depth, GATHER_NOTHING);
  }
}
