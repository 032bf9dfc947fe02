/* tree-sitter's runtime with its makers' grammars, as a Lua module. Positions count from 1. */
#include <lauxlib.h>
#include <malloc.h>
#include <stdlib.h>
#include <tree_sitter/api.h>

#define TREE_TYPE "tree_sitter.tree"

const TSLanguage *tree_sitter_c(void);
const TSLanguage *tree_sitter_json(void);
const TSLanguage *tree_sitter_lua(void);

static const char *const LANGUAGES[] = {"c", "json", "lua", NULL};
enum { LANGUAGE_COUNT = 3 };

/* Each function has the parsers as upvalues, so that none pays for making one. */
static TSParser *check_parser(lua_State *L) {
  return lua_touserdata(L, lua_upvalueindex(1 + luaL_checkoption(L, 1, NULL, LANGUAGES)));
}

static TSTree *check_tree(lua_State *L, int argument) {
  return *(TSTree **)luaL_checkudata(L, argument, TREE_TYPE);
}

static TSTree *parse_argument(lua_State *L, const TSTree *old) {
  size_t length;
  const char *text = luaL_checklstring(L, 2, &length);
  return ts_parser_parse_string(check_parser(L), old, text, (uint32_t)length);
}

static int push_tree(lua_State *L, TSTree *tree) {
  *(TSTree **)lua_newuserdata(L, sizeof(TSTree *)) = tree;
  luaL_setmetatable(L, TREE_TYPE);
  lua_pushboolean(L, ts_node_has_error(ts_tree_root_node(tree)));
  return 2;
}

/* glibc tidies small free blocks at the next large request, which should not fall on a rival. */
static int free_tree(lua_State *L) {
  ts_tree_delete(check_tree(L, 1));
  void *volatile large = malloc(0x4000);
  free(large);
  return 0;
}

/* parse(language, text) -> tree, has_error */
static int parse(lua_State *L) { return push_tree(L, parse_argument(L, NULL)); }

/* insert(language, text, old_tree, byte, line, column) -> tree, has_error
 * The text is the old one with one byte more, which is at that place and is no line break. */
static int insert(lua_State *L) {
  uint32_t byte = (uint32_t)luaL_checkinteger(L, 4) - 1;
  TSPoint at = {(uint32_t)luaL_checkinteger(L, 5) - 1, (uint32_t)luaL_checkinteger(L, 6) - 1};
  TSTree *old = ts_tree_copy(check_tree(L, 3));
  ts_tree_edit(old, &(TSInputEdit){byte, byte, byte + 1, at, at, {at.row, at.column + 1}});
  TSTree *tree = parse_argument(L, old);
  ts_tree_delete(old);
  return push_tree(L, tree);
}

/* nodes(tree) -> a list of { tag, first, last, is_leaf }, in preorder */
static int nodes(lua_State *L) {
  TSTreeCursor cursor = ts_tree_cursor_new(ts_tree_root_node(check_tree(L, 1)));
  lua_newtable(L);
  for (int count = 1, goes_on = 1; goes_on; count++) {
    TSNode node = ts_tree_cursor_current_node(&cursor);
    lua_createtable(L, 0, 4);
    lua_pushstring(L, ts_node_type(node));
    lua_setfield(L, -2, "tag");
    lua_pushinteger(L, (lua_Integer)ts_node_start_byte(node) + 1);
    lua_setfield(L, -2, "first");
    lua_pushinteger(L, ts_node_end_byte(node));
    lua_setfield(L, -2, "last");
    lua_pushboolean(L, ts_node_child_count(node) == 0);
    lua_setfield(L, -2, "is_leaf");
    lua_rawseti(L, -2, count);
    if (ts_tree_cursor_goto_first_child(&cursor)) continue;
    while (goes_on && !ts_tree_cursor_goto_next_sibling(&cursor)) {
      goes_on = ts_tree_cursor_goto_parent(&cursor);
    }
  }
  ts_tree_cursor_delete(&cursor);
  return 1;
}

static size_t bytes_in_use(void) {
  struct mallinfo2 heap = mallinfo2();
  return heap.uordblks + heap.hblkhd;
}

/* memory(language, text) -> the bytes of the heap that its tree holds */
static int memory(lua_State *L) {
  TSTree *tree = parse_argument(L, NULL);
  size_t held = bytes_in_use();
  ts_tree_delete(tree);
  lua_pushinteger(L, (lua_Integer)(held - bytes_in_use()));
  return 1;
}

__attribute__((visibility("default"))) int luaopen_tree_sitter(lua_State *L);

int luaopen_tree_sitter(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"parse", parse}, {"insert", insert}, {"nodes", nodes}, {"memory", memory}, {NULL, NULL}};
  const TSLanguage *languages[] = {tree_sitter_c(), tree_sitter_json(), tree_sitter_lua()};
  luaL_newmetatable(L, TREE_TYPE);
  lua_pushcfunction(L, free_tree);
  lua_setfield(L, -2, "__gc");
  lua_newtable(L);
  for (int i = 0; i < LANGUAGE_COUNT; i++) {
    TSParser *parser = ts_parser_new();
    if (!ts_parser_set_language(parser, languages[i])) luaL_error(L, "an unfit grammar");
    lua_pushlightuserdata(L, parser);
  }
  luaL_setfuncs(L, functions, LANGUAGE_COUNT);
  return 1;
}
