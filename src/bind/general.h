/* What GLR asks of Lua. */
#ifndef SLR_BIND_GENERAL_H
#define SLR_BIND_GENERAL_H

#include "bind/run.h"

/* Has the run's GLR, if it has one, ask this file. */
void general_serve(ParseRun *run);

/* Pushes the value that came with the token at `first`, if that was put off and so kept apart. */
bool push_held(lua_State *L, const ParseRun *run, TokenKind kind, Offset first);

/* Whether the run's GLR holds nothing large, and nothing of the user's. */
bool general_is_lean(const ParseRun *run);

#endif
