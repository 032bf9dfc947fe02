#include "bind/steps.h"

#include "parse/play.h"

void push_steps(lua_State *L, const Step *steps, uint32_t count) {
  lua_newtable(L);
  lua_Integer size = 0;
  for (uint32_t i = 0; i < count; i++) {
    uint64_t words[] = {steps[i].label, steps[i].first, steps[i].end};
    for (int word = 0; word < 3; word++) {
      lua_pushinteger(L, (lua_Integer)words[word]);
      lua_rawseti(L, -2, ++size);
    }
  }
}

static Offset read_offset(Reader *reader) {
  lua_rawgeti(reader->L, reader->argument, ++reader->position);
  Offset offset = (Offset)lua_tointeger(reader->L, -1);
  lua_pop(reader->L, 1);
  return offset;
}

void check_steps(lua_State *L, int argument, const Driver *driver, Steps *steps) {
  steps->count = 0;
  for (Reader reader = reader_open(L, argument); reader_has_more(&reader);) {
    Step step = {.label = reader_next(&reader, INT32_MAX)};
    step.first = read_offset(&reader);
    step.end = read_offset(&reader);
    PUSH(driver->arena, *steps, step);
  }
  luaL_argcheck(L, can_play(driver, steps), argument, "they spell no tree");
}
