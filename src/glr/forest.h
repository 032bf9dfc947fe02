/* The shared packed parse forest: every tree of the text on which the parser has not yet decided.
 *
 * A node stands for some symbols over one stretch of text, and has a family for each way to derive
 * them. Families are binarised: each has the tree of its first symbol, and a node for the symbols
 * after that. So the ends of productions are shared as well as subtrees, and the forest is at most
 * cubic in size (Scott, Johnstone and Economopoulos, "BRNGLR", 2007). A node has no record of its
 * own: it goes by the id of its first family, which leads to the others. */
#ifndef SLR_GLR_FOREST_H
#define SLR_GLR_FOREST_H

#include "glr/history.h"
#include "glr/order.h"

typedef uint32_t FamilyId;

/* A node, or one of the leaves below plus an index. */
typedef uint32_t Tree;
#define TREE_TOKEN 0x40000000U /* one of the forest's tokens */
#define TREE_PAST 0x80000000U  /* a symbol that is on the parser's own stack already: a PastId */
#define TREE_EMPTY 0xC0000000U /* the child of an empty rule, which stands before that token */

static inline bool is_inner(Tree tree) { return tree < TREE_TOKEN; }
static inline Tree leaf_kind(Tree tree) { return tree & TREE_EMPTY; }
static inline uint32_t leaf_index(Tree tree) { return tree & ~TREE_EMPTY; }

typedef struct {
  Tree child;
  FamilyId rest;  /* the node for the symbols after it, or NONE */
  FamilyId other; /* the next family of this node, or NONE */
  ProductionId production;
} Family;

#define FOR_EACH_FAMILY(family, forest, node)                                                      \
  for (FamilyId family = (node); (family) != NONE; (family) = (forest)->families.at[family].other)

/* A token that is not yet in the driver's record. */
typedef struct {
  Label label;
  bool is_choice; /* the text could be read in another way where it begins */
  Offset first, end;
  Offset before; /* where the terminal before it ended */
} HeldToken;

/* Reductions before one of the forest's tokens, whose tree is put off: see glr/chains.h. */
typedef struct {
  Landing from, to;
  uint32_t token;
} Chain;

/* A stack entry, while a chain's reductions are made after all. */
typedef struct {
  Row row;
  Tree tree;
} ChainEntry;

/* Plus the index of a chain, the production of the family that stands for it. */
#define FIRST_CHAIN 0x80000000U

typedef struct {
  Arena *arena;
  const Grammar *grammar;
  const Scanner *scanner;
  const Order *order;
  const History *history;
  const VirtualStacks *stacks;
  VECTOR(Family) families;
  VECTOR(HeldToken) tokens;
  Steps asides; /* the tokens that were skipped or deleted meanwhile, in order */
  VECTOR(Chain) chains;
  VECTOR(ChainEntry) pushed;
  uint64_t owed;    /* the families that the chains will take, at the least */
  uint64_t ceiling; /* past so many families, chains are expanded only to spell a tree */
  bool is_packed;   /* some node has several families */
  bool has_choices; /* some token is a choice */
} Forest;

void forest_clear(Forest *forest);

/* A new node of one family. */
static inline FamilyId forest_add(Forest *forest, Tree child, FamilyId rest,
                                  ProductionId production) {
  PUSH(forest->arena, forest->families, (Family){child, rest, NONE, production});
  return forest->families.count - 1;
}

/* Makes a new family one more of the node's. */
static inline void forest_pack(Forest *forest, FamilyId node, FamilyId family) {
  forest->families.at[family].other = forest->families.at[node].other;
  forest->families.at[node].other = family;
  forest->is_packed = true;
}

static inline bool is_chain(const Forest *forest, FamilyId family) {
  return forest->families.at[family].production - FIRST_CHAIN < forest->chains.count;
}

static inline uint32_t families_owed(const Forest *forest, FamilyId family) {
  if (!is_chain(forest, family)) return 0;
  const Chain *chain = &forest->chains.at[forest->families.at[family].production - FIRST_CHAIN];
  return chain->from.below - chain->to.below;
}

/* The leaf for an entry of the parser's own stack. */
static inline Tree forest_past(const Forest *forest, StackId entry) {
  return TREE_PAST + forest->history->roots.at[entry - 1];
}

/* A node itself, or a new one for the children of a past rule; NONE if there are none to have. */
FamilyId forest_open(Forest *forest, Tree tree);

#endif
