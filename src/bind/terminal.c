#include "bind/core.h"

void open_terminal(lua_State *L) { (void)L; }
