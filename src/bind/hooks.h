/* The lexer's hooks, as calls of the functions that engine/hooks.lua gives a run. */
#ifndef SLR_BIND_HOOKS_H
#define SLR_BIND_HOOKS_H

#include "lex/source.h"

/* Their host is a ParseRun. */
const Hooks *lua_hooks(void);

#endif
