/* Steps of a derivation, between Lua and C: a flat list of the label, first and end of each. */
#ifndef SLR_BIND_STEPS_H
#define SLR_BIND_STEPS_H

#include "bind/convert.h"
#include "parse/state.h"

void push_steps(lua_State *L, const Step *steps, uint32_t count);

/* Makes `steps` those of the list at `argument`, which the driver must be able to play. */
void check_steps(lua_State *L, int argument, const Driver *driver, Steps *steps);

#endif
