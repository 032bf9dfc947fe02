/* The values that the engine makes from a token's text without calling Lua. */
#ifndef SLR_BIND_TEXT_H
#define SLR_BIND_TEXT_H

#include "bind/memory.h"

/* slr.string: pushes the text without its quotes, and with its escapes decoded. */
void push_string_value(lua_State *L, const uint8_t *text, size_t length);

/* slr.number: pushes what tonumber makes of the text; or pushes nothing and returns false. */
bool push_number_value(lua_State *L, const uint8_t *text, size_t length);

#endif
