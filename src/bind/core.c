#include "bind/evaluate.h"
#include "bind/parts.h"

#if defined(_WIN32)
#define EXPORT __declspec(dllexport)
#elif defined(__GNUC__)
#define EXPORT __attribute__((visibility("default")))
#else
#define EXPORT
#endif

EXPORT int luaopen_slr_core(lua_State *L);

int luaopen_slr_core(lua_State *L) {
  luaL_checkversion(L);
  lua_newtable(L);
  open_grammar(L);
  open_automaton(L);
  open_lexer(L);
  open_tables(L);
  open_parse(L);
  open_stream(L);
  open_problems(L);
  open_trees(L);
  open_syntax(L);
  open_text(L);
  open_trace(L);
  open_explain(L);
  open_operator(L);
  open_predictive(L);
  open_terminal(L);
  open_channel(L);
  open_fingerprint(L);
  open_export(L);
  open_evaluate(L);
  return 1;
}
