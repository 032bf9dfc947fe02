/* A whole syntax tree as plain lists in preorder, for tools that read every node. */
#include "bind/syntax.h"

/* The stack: the handle, its home, four lists of names, and the columns. */
enum { HOME = 2, NAMES, KIND_NAMES = NAMES + HOME_ROLES - HOME_TAGS + 1 };
enum { KINDS = KIND_NAMES + NODE_ERROR + 1, TAGS, RULES, ALTERNATIVES, ROLES };
enum { FIRSTS = ROLES + 1, LASTS, PARENTS, ENDS, IDS, PLACES };

static void put_number(lua_State *L, int column, uint32_t place, uint32_t number) {
  lua_pushinteger(L, (lua_Integer)number);
  lua_rawseti(L, column, place);
}

static void put_name(lua_State *L, int column, uint32_t place, uint32_t index) {
  if (lua_rawgeti(L, NAMES + column - TAGS, index) == LUA_TNIL) {
    lua_pop(L, 1);
    lua_pushboolean(L, false);
  }
  lua_rawseti(L, column, place);
}

int handle_columns(lua_State *L) {
  static const char *const keys[] = {"kinds", "tags",    "rules", "alternatives", "roles", "firsts",
                                     "lasts", "parents", "ends",  "ids",          "places"};
  const SyntaxTree *tree = &check_handle(L, 1).syntax->tree;
  luaL_checkstack(L, PLACES + 4, NULL);
  for (int list = HOME_TAGS; list <= HOME_ROLES; list++) lua_rawgeti(L, HOME, list);
  for (int kind = 0; kind <= NODE_ERROR; kind++) lua_pushstring(L, NODE_KIND_NAMES[kind]);
  for (int column = KINDS; column <= PLACES; column++) {
    lua_createtable(L, tree->count < INT32_MAX ? (int)tree->count : 0, 0);
  }
  SyntaxId root = syntax_root(tree), id = root;
  for (uint32_t place = 1; id != NONE; place++, id = syntax_advance(tree, root, id, true)) {
    const SyntaxNode *node = syntax_node(tree, id);
    lua_pushvalue(L, KIND_NAMES + (int)node_kind(node));
    lua_rawseti(L, KINDS, place);
    for (int column = TAGS; column < ROLES; column++) put_name(L, column, place, node_type(node));
    put_name(L, ROLES, place, node_role(node));
    put_number(L, FIRSTS, place, syntax_first(tree, id) + 1);
    put_number(L, LASTS, place, node->end);
    put_number(L, ENDS, place, place + descendant_count(node));
    put_number(L, IDS, place, id);
    put_number(L, PLACES, id + 1, place);
    if (id == root) {
      lua_pushinteger(L, 0);
    } else {
      lua_rawgeti(L, PLACES, (lua_Integer)node->parent + 1);
    }
    lua_rawseti(L, PARENTS, place);
  }
  lua_newtable(L);
  set_index_field(L, "count", tree->count);
  for (int column = KINDS; column <= PLACES; column++) {
    lua_pushvalue(L, column);
    lua_setfield(L, -2, keys[column - KINDS]);
  }
  return 1;
}
