/* Indices and lists of them, between Lua and C. They count from 0 on both sides.
 * Whatever comes from Lua is checked here, so the core can trust its arguments. */
#ifndef SLR_BIND_CONVERT_H
#define SLR_BIND_CONVERT_H

#include "base/bitset.h"
#include "base/vector.h"
#include "bind/memory.h"

/* Argument `argument`, an integer in 0 .. bound - 1. */
uint32_t check_index(lua_State *L, int argument, uint32_t bound);

/* Argument `argument`, a positive integer, cut down to what an index can hold. */
uint32_t check_limit(lua_State *L, int argument);

/* A copy of the list at argument `argument`, each element in 0 .. bound - 1. */
Indices check_indices(lua_State *L, int argument, Arena *arena, uint32_t bound);

/* Reads a flat list of integers as records. */
typedef struct {
  lua_State *L;
  int argument;
  lua_Integer position, length;
} Reader;

Reader reader_open(lua_State *L, int argument);

static inline bool reader_has_more(const Reader *reader) {
  return reader->position < reader->length;
}

/* The next element, in 0 .. bound - 1. */
uint32_t reader_next(Reader *reader, uint32_t bound);

/* Pushes nil for NONE. */
void push_index(lua_State *L, uint32_t index);
void push_indices(lua_State *L, const uint32_t *indices, uint32_t count);
void push_bitset(lua_State *L, Bitset set);

/* Sets a field of the table on top of the stack. */
void set_index_field(lua_State *L, const char *key, uint32_t index);
void set_boolean_field(lua_State *L, const char *key, bool value);

/* Pops a value and appends it to the list below it. */
void append(lua_State *L);

#endif
