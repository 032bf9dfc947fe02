#include "bind/core.h"

void open_explain(lua_State *L) { (void)L; }
