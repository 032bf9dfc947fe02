/* The loop that turns a driver's steps into Lua values, by running their programs. */
#ifndef SLR_BIND_EVALUATE_H
#define SLR_BIND_EVALUATE_H

#include "bind/run.h"

/* Parses and evaluates until the driver stops. Returns the value, whether all is well so far, and
 * whether the run is fit to be kept for another parse. */
int run_to_end(lua_State *L, ParseRun *run);

/* Completes the methods of a run, once all of them are registered. */
void open_evaluate(lua_State *L);

#endif
