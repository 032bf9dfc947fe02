/* The stack of values, whose bottom may be parked in a table, and the tables made from it. */
#ifndef SLR_BIND_VALUES_H
#define SLR_BIND_VALUES_H

#include "bind/run.h"

/* Moves all but the top `kept` values to the parked ones. */
void values_park(lua_State *L, ParseRun *run, int kept);

void values_unpark(lua_State *L, ParseRun *run, uint32_t count);

/* Makes sure that the top `count` values are on the Lua stack. */
static inline void values_need(lua_State *L, ParseRun *run, uint32_t count) {
  if (run->parked > 0) values_unpark(L, run, count);
}

/* What a run of values is turned into. */
typedef enum { GATHER_LIST, GATHER_NODE, GATHER_MAP, GATHER_NOTHING } Gathering;

/* Replaces the `count` values under the top `depth` with one table, or with nothing. */
void values_gather(lua_State *L, ParseRun *run, uint64_t count, uint32_t depth, Gathering into);

#endif
