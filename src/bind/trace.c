#include "bind/core.h"

void open_trace(lua_State *L) { (void)L; }
