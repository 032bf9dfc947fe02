/* The parts of the module slr.core, which is private to the Lua half of slr.
 * Each `open_` function adds to the module table on top of the stack. */
#ifndef SLR_BIND_PARTS_H
#define SLR_BIND_PARTS_H

#include "bind/convert.h"

#define GRAMMAR_TYPE "slr.core.grammar"
void open_grammar(lua_State *L);

#define AUTOMATON_TYPE "slr.core.automaton"
void open_automaton(lua_State *L);

#define LEXER_TYPE "slr.core.lexer"
void open_lexer(lua_State *L);

#define TABLES_TYPE "slr.core.tables"
void open_tables(lua_State *L);

void open_parse(lua_State *L);
void open_stream(lua_State *L);
void open_problems(lua_State *L);
void open_trees(lua_State *L);
void open_syntax(lua_State *L);
void open_text(lua_State *L);
void open_trace(lua_State *L);
void open_explain(lua_State *L);
void open_operator(lua_State *L);
void open_predictive(lua_State *L);
void open_terminal(lua_State *L);
void open_channel(lua_State *L);
void open_fingerprint(lua_State *L);
void open_export(lua_State *L);

#endif
