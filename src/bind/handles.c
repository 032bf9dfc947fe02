/* The handles of a syntax tree's nodes, and those of their methods that walk the array. */
#include "bind/syntax.h"

const char *const NODE_KIND_NAMES[] = {
    [NODE_RULE] = "rule",    [NODE_TOKEN] = "token",     [NODE_MISSING] = "missing",
    [NODE_POPPED] = "error", [NODE_SKIPPED] = "skipped", [NODE_ERROR] = "error"};

void push_handle(lua_State *L, int home, Syntax *syntax, SyntaxId id) {
  if (id == NONE) {
    lua_pushnil(L);
    return;
  }
  lua_rawgeti(L, home, HOME_HANDLES);
  if (lua_rawgeti(L, -1, (lua_Integer)id + 1) == LUA_TNIL) {
    lua_pop(L, 1);
    *(Handle *)lua_newuserdata(L, sizeof(Handle)) = (Handle){syntax, id};
    lua_pushvalue(L, home);
    lua_setuservalue(L, -2);
    luaL_setmetatable(L, NODE_TYPE);
    lua_pushvalue(L, -1);
    lua_rawseti(L, -3, (lua_Integer)id + 1);
  }
  lua_replace(L, -2);
}

Handle check_handle(lua_State *L, int arguments) {
  Handle handle = *(Handle *)luaL_checkudata(L, 1, NODE_TYPE);
  lua_settop(L, arguments);
  lua_getuservalue(L, 1);
  return handle;
}

/* Returns a node from a method that has left the home on top. */
static int give(lua_State *L, Handle from, SyntaxId id) {
  push_handle(L, lua_gettop(L), from.syntax, id);
  return 1;
}

static void push_name(lua_State *L, int home, int list, uint32_t index) {
  lua_rawgeti(L, home, list);
  lua_rawgeti(L, -1, index);
  lua_replace(L, -2);
}

typedef enum { KIND, TAG, RULE, FIRST, LAST, PARENT, ROLE, TREE, ALTERNATIVE, FIELD_COUNT } Field;

/* __index. Its upvalue, core.Node, has the methods, and the number of each field. */
static int handle_index(lua_State *L) {
  enum { HOME = 3 };
  Handle handle = *(Handle *)luaL_checkudata(L, 1, NODE_TYPE);
  lua_settop(L, 2);
  if (lua_rawget(L, lua_upvalueindex(1)) != LUA_TNUMBER) return 1;
  lua_getuservalue(L, 1);
  const SyntaxTree *tree = &handle.syntax->tree;
  const SyntaxNode *node = syntax_node(tree, handle.id);
  switch ((Field)lua_tointeger(L, 2)) {
  case KIND: lua_pushstring(L, NODE_KIND_NAMES[node_kind(node)]); break;
  case TAG: push_name(L, HOME, HOME_TAGS, node_type(node)); break;
  case RULE: push_name(L, HOME, HOME_RULES, node_type(node)); break;
  case FIRST: lua_pushinteger(L, (lua_Integer)syntax_first(tree, handle.id) + 1); break;
  case LAST: lua_pushinteger(L, (lua_Integer)node->end); break;
  case PARENT: push_handle(L, HOME, handle.syntax, node->parent); break;
  case ROLE: push_name(L, HOME, HOME_ROLES, node_role(node)); break;
  case TREE: lua_rawgeti(L, HOME, HOME_TREE); break;
  case ALTERNATIVE: push_name(L, HOME, HOME_ALTERNATIVES, node_type(node)); break;
  default: return 0;
  }
  return 1;
}

static int handle_text(lua_State *L) {
  Handle handle = check_handle(L, 1);
  const SyntaxTree *tree = &handle.syntax->tree;
  uint32_t first = syntax_first(tree, handle.id);
  lua_pushlstring(L, handle.syntax->text + first, syntax_node(tree, handle.id)->end - first);
  return 1;
}

static int handle_next(lua_State *L) {
  Handle handle = check_handle(L, 1);
  return give(L, handle, syntax_next(&handle.syntax->tree, handle.id));
}

static int handle_previous(lua_State *L) {
  Handle handle = check_handle(L, 1);
  return give(L, handle, syntax_previous(&handle.syntax->tree, handle.id));
}

enum { FEW_CHILDREN = 16 };

/* A number below 0 counts from the last child. */
static SyntaxId numbered_child(Syntax *syntax, SyntaxId parent, lua_Integer wanted) {
  const SyntaxTree *tree = &syntax->tree;
  if (wanted == 0) return NONE;
  Bookmark *bookmark = &syntax->bookmarks[parent % BOOKMARK_COUNT];
  SyntaxId child = bookmark->child;
  lua_Integer number = bookmark->number;
  bool is_near = wanted > 0 ? number > 0 && wanted > number / 2 : number < 0 && wanted < number / 2;
  if (bookmark->parent != parent || !is_near) {
    number = wanted > 0 ? 1 : -1;
    child = wanted > 0 ? syntax_first_child(tree, parent) : syntax_last_child(tree, parent);
  }
  for (; child != NONE && number < wanted; number++) child = syntax_next(tree, child);
  for (; child != NONE && number > wanted; number--) child = syntax_previous(tree, child);
  bool is_far = number > FEW_CHILDREN || number < -FEW_CHILDREN;
  if (child != NONE && is_far) *bookmark = (Bookmark){parent, child, number};
  return child;
}

static int handle_child(lua_State *L) {
  Handle handle = check_handle(L, 2);
  return give(L, handle, numbered_child(handle.syntax, handle.id, luaL_checkinteger(L, 2)));
}

/* The first node from `child` on whose role is argument 2. The home is at 3. */
static SyntaxId with_role(lua_State *L, const SyntaxTree *tree, SyntaxId child) {
  luaL_checktype(L, 2, LUA_TSTRING);
  for (; child != NONE; child = syntax_next(tree, child)) {
    push_name(L, 3, HOME_ROLES, node_role(syntax_node(tree, child)));
    bool has_role = lua_rawequal(L, -1, 2);
    lua_pop(L, 1);
    if (has_role) break;
  }
  return child;
}

static int handle_field(lua_State *L) {
  Handle handle = check_handle(L, 2);
  const SyntaxTree *tree = &handle.syntax->tree;
  return give(L, handle, with_role(L, tree, syntax_first_child(tree, handle.id)));
}

static int handle_fields(lua_State *L) {
  Handle handle = check_handle(L, 2);
  const SyntaxTree *tree = &handle.syntax->tree;
  lua_newtable(L);
  SyntaxId child = syntax_first_child(tree, handle.id);
  for (; (child = with_role(L, tree, child)) != NONE; child = syntax_next(tree, child)) {
    push_handle(L, 3, handle.syntax, child);
    append(L);
  }
  return 1;
}

/* node:_find(tag, after, enters) -> the first node within it that has the tag, or any for nil.
 * With `after` the search goes on from that node, into its children if `enters`. */
static int handle_find(lua_State *L) {
  Handle top = check_handle(L, 4);
  const SyntaxTree *tree = &top.syntax->tree;
  const Indices *tags = &top.syntax->schema->tags;
  TagId tag = lua_isnil(L, 2) ? NONE : check_index(L, 2, tags->count);
  SyntaxId id = top.id;
  if (!lua_isnil(L, 3)) {
    const Handle *after = luaL_checkudata(L, 3, NODE_TYPE);
    bool is_within = after->syntax == top.syntax && after->id <= top.id &&
                     after->id >= syntax_leftmost(tree, top.id);
    luaL_argcheck(L, is_within, 3, "it lies elsewhere");
    id = syntax_advance(tree, top.id, after->id, lua_toboolean(L, 4));
  }
  while (id != NONE && tag != NONE && tags->at[node_type(syntax_node(tree, id))] != tag) {
    id = syntax_advance(tree, top.id, id, true);
  }
  return give(L, top, id);
}

/* node:_at(byte) -> the smallest node of its tree that holds the byte */
static int handle_at(lua_State *L) {
  Handle handle = check_handle(L, 2);
  return give(L, handle, syntax_at(&handle.syntax->tree, check_limit(L, 2) - 1));
}

/* node:_node(id) -> another node of its tree */
static int handle_node(lua_State *L) {
  Handle handle = check_handle(L, 2);
  return give(L, handle, check_index(L, 2, handle.syntax->tree.count));
}

/* node:_id() -> its place in the array, and where its subtree begins there */
static int handle_id(lua_State *L) {
  Handle handle = check_handle(L, 1);
  push_index(L, handle.id);
  push_index(L, syntax_leftmost(&handle.syntax->tree, handle.id));
  return 2;
}

/* __tostring. Its upvalue is that of __index, to which the Lua half has added `_spell`. */
static int handle_to_string(lua_State *L) {
  check_handle(L, 1);
  lua_getfield(L, lua_upvalueindex(1), "_spell");
  lua_pushvalue(L, 1);
  lua_call(L, 1, 1);
  return 1;
}

void open_handles(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"text", handle_text},   {"next", handle_next},        {"previous", handle_previous},
      {"child", handle_child}, {"field", handle_field},      {"fields", handle_fields},
      {"_find", handle_find},  {"_at", handle_at},           {"_node", handle_node},
      {"_id", handle_id},      {"_columns", handle_columns}, {NULL, NULL},
  };
  static const char *const fields[] = {"kind",   "tag",  "rule",  "first",       "last",
                                       "parent", "role", "_tree", "_alternative"};
  luaL_newmetatable(L, NODE_TYPE);
  lua_pushliteral(L, NODE_TYPE);
  lua_setfield(L, -2, "__metatable");
  lua_newtable(L);
  luaL_setfuncs(L, methods, 0);
  for (uint32_t field = 0; field < FIELD_COUNT; field++) set_index_field(L, fields[field], field);
  lua_pushvalue(L, -1);
  lua_setfield(L, -4, "Node");
  lua_pushvalue(L, -1);
  lua_pushcclosure(L, handle_to_string, 1);
  lua_setfield(L, -3, "__tostring");
  lua_pushcclosure(L, handle_index, 1);
  lua_setfield(L, -2, "__index");
  lua_pop(L, 1);
}
