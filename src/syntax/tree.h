/* A lossless syntax tree: an array of nodes in postorder, so that a subtree is a run of the array
 * which ends in its root, and the nodes' ends never decrease.
 *
 * The array is cut into pages. It therefore grows without a copy, and takes no more memory while it
 * is built than afterwards. */
#ifndef SLR_SYNTAX_TREE_H
#define SLR_SYNTAX_TREE_H

#include "base/vector.h"

typedef uint32_t SyntaxId;
typedef uint32_t NodeType; /* a token, or an alternative as it was written */
typedef uint32_t RoleId;

/* Those from NODE_SKIPPED on are extras: no rule accounts for them. */
typedef enum {
  NODE_RULE,
  NODE_TOKEN,
  NODE_MISSING,
  NODE_POPPED, /* the text that yacc's `error` token stands for */
  NODE_SKIPPED,
  NODE_ERROR
} NodeKind;

enum { KIND_BITS = 3, TYPE_BITS = 17, ROLE_SHIFT = KIND_BITS + TYPE_BITS };
enum { MOST_TYPES = 1 << TYPE_BITS, MOST_ROLES = 1 << (32 - ROLE_SHIFT) };
enum { ERROR_TYPE = 0, NO_ROLE = 0 };

typedef struct {
  uint32_t traits; /* the kind, the type and the role */
  uint32_t head;   /* where a leaf begins; how many descendants a rule has */
  uint32_t end;
  SyntaxId parent;
} SyntaxNode;

enum { PAGE_BITS = 11, PAGE_NODES = 1 << PAGE_BITS };

typedef struct {
  VECTOR(SyntaxNode *) pages;
  uint32_t count; /* the root is the last node, and spans the whole text */
} SyntaxTree;

static inline uint32_t node_traits(NodeKind kind, NodeType type) {
  return (uint32_t)kind | type << KIND_BITS;
}

static inline NodeKind node_kind(const SyntaxNode *node) {
  return (NodeKind)(node->traits & ((1 << KIND_BITS) - 1));
}

static inline NodeType node_type(const SyntaxNode *node) {
  return node->traits >> KIND_BITS & (MOST_TYPES - 1);
}

static inline RoleId node_role(const SyntaxNode *node) { return node->traits >> ROLE_SHIFT; }

static inline bool is_extra(const SyntaxNode *node) { return node_kind(node) >= NODE_SKIPPED; }

static inline uint32_t descendant_count(const SyntaxNode *node) {
  return node_kind(node) == NODE_RULE ? node->head : 0;
}

static inline SyntaxNode *syntax_node(const SyntaxTree *tree, SyntaxId id) {
  return tree->pages.at[id >> PAGE_BITS] + (id & (PAGE_NODES - 1));
}

static inline SyntaxId syntax_root(const SyntaxTree *tree) { return tree->count - 1; }

/* The first node of a subtree in the array. It has no children. */
static inline SyntaxId syntax_leftmost(const SyntaxTree *tree, SyntaxId id) {
  return id - descendant_count(syntax_node(tree, id));
}

/* Where a node begins, from 0. */
uint32_t syntax_first(const SyntaxTree *tree, SyntaxId id);

/* These give NONE if there is no such node. A walk of the tree by them takes linear time in all. */
SyntaxId syntax_first_child(const SyntaxTree *tree, SyntaxId id);
SyntaxId syntax_last_child(const SyntaxTree *tree, SyntaxId id);
SyntaxId syntax_next(const SyntaxTree *tree, SyntaxId id);
SyntaxId syntax_previous(const SyntaxTree *tree, SyntaxId id);

/* The node after `id` in preorder, within the subtree of `top`. It may be a child if `enters`. */
SyntaxId syntax_advance(const SyntaxTree *tree, SyntaxId top, SyntaxId id, bool enters);

/* The smallest node that holds the byte at `offset`, or else the root. */
SyntaxId syntax_at(const SyntaxTree *tree, uint32_t offset);

#endif
