/* Syntax trees in Lua. A tree's memory is in one table, its home, which every handle holds. */
#ifndef SLR_BIND_SYNTAX_H
#define SLR_BIND_SYNTAX_H

#include "bind/parts.h"
#include "syntax/schema.h"

#define NODE_TYPE "slr.Node"

/* Beside the blocks of its arena, a home has these. The names are lists that count from 0. */
enum {
  HOME_TEXT = 1,
  HOME_SCHEMA,
  HOME_TAGS,         /* by type */
  HOME_RULES,        /* by type */
  HOME_ALTERNATIVES, /* by type */
  HOME_ROLES,        /* by role */
  HOME_TREE,         /* the Lua half's object */
  HOME_HANDLES       /* by node, weakly: so a node has one handle, and can be a key */
};

/* A recent answer of node:child, so that a loop over a long list takes linear time. */
typedef struct {
  SyntaxId parent, child;
  lua_Integer number; /* 0 while there is none */
} Bookmark;

enum { BOOKMARK_COUNT = 13 };

typedef struct {
  SyntaxTree tree;
  const Schema *schema;
  const char *text;
  Bookmark bookmarks[BOOKMARK_COUNT]; /* by the parent's remainder */
} Syntax;

typedef struct {
  Syntax *syntax;
  SyntaxId id;
} Handle;

/* Pushes the handle of a node, or nil for NONE. `home` is a stack index from the bottom. */
void push_handle(lua_State *L, int home, Syntax *syntax, SyntaxId id);

/* Argument 1. The stack is cut to `arguments` values, and the home is pushed after them. */
Handle check_handle(lua_State *L, int arguments);

extern const char *const NODE_KIND_NAMES[];

/* node:_columns() */
int handle_columns(lua_State *L);

/* run:continuations(...) */
int run_continuations(lua_State *L);

void open_handles(lua_State *L);
void open_lines(lua_State *L);

#endif
