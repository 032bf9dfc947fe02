#include "bind/core.h"

void open_operator(lua_State *L) { (void)L; }
