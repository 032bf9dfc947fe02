/* The shared packed forest: every tree of the text that the parser has not yet decided on.
 *
 * A derivation is a chain of links, one for each symbol of its production. Links for the same
 * symbols over the same text form a bundle, which goes by the id of its oldest link. So the ends of
 * derivations are shared as well as their subtrees, and the forest is at most cubic in size. */
#ifndef SLR_GLR_FOREST_H
#define SLR_GLR_FOREST_H

#include "glr/history.h"
#include "glr/order.h"

typedef uint32_t LinkId;

/* A bundle, or one of the leaves below plus an index. */
typedef uint32_t Tree;
#define TREE_TOKEN 0x40000000U /* one of the forest's tokens */
#define TREE_PAST 0x80000000U  /* a symbol that is on the parser's own stack already */
#define TREE_EMPTY 0xC0000000U /* the child of an empty rule, which stands before that token */

static inline bool is_bundle(Tree tree) { return tree < TREE_TOKEN; }
static inline Tree leaf_kind(Tree tree) { return tree & TREE_EMPTY; }
static inline uint32_t leaf_index(Tree tree) { return tree & ~TREE_EMPTY; }

typedef struct {
  Tree child;
  LinkId rest;  /* the bundle for the symbols after it, or NONE */
  LinkId other; /* the next link of this bundle, or NONE */
  ProductionId production;
} Link;

#define FOR_EACH_LINK(link, forest, bundle)                                                        \
  for (LinkId link = (bundle); (link) != NONE; (link) = (forest)->links.at[link].other)

/* A token whose step is put off. Contextual tokens that match one text follow each other. */
typedef struct {
  TokenKind kind;
  uint32_t rival; /* 0 for the first token of its text, 1 for the next, and so on */
  Occasion occasion;
  Offset first, end;
  Offset before; /* where the terminal before it ended */
} HeldToken;

/* Reductions before one of the forest's tokens, whose tree is put off: see glr/leap.h. */
typedef struct {
  Landing from, to;
  uint32_t token;
} Leap;

/* Plus the index of a leap, the production of the link that stands for it. */
#define LEAPT 0x80000000U

typedef struct {
  Arena *arena;
  const Grammar *grammar;
  const Order *order;
  const History *history;
  VECTOR(Link) links;
  VECTOR(HeldToken) tokens;
  Steps asides; /* the tokens that were skipped or deleted meanwhile, in order */
  VECTOR(Leap) leaps;
  uint64_t owed;        /* the links that the leaps will take, at the least */
  bool is_out_of_order; /* some link is older than its parts */
  bool is_cut_short;    /* some leaps had no room for their trees */
  bool is_packed;       /* some bundle has several links */
  bool has_rivals;      /* some text is several tokens */
} Forest;

static inline LinkId forest_link(Forest *forest, Tree child, LinkId rest, ProductionId production) {
  PUSH(forest->arena, forest->links, (Link){child, rest, NONE, production});
  return forest->links.count - 1;
}

static inline void forest_pack(Forest *forest, LinkId bundle, LinkId link) {
  forest->links.at[link].other = forest->links.at[bundle].other;
  forest->links.at[bundle].other = link;
  forest->is_packed = true;
}

static inline bool is_leap(const Forest *forest, LinkId link) {
  return forest->links.at[link].production - LEAPT < forest->leaps.count;
}

static inline uint32_t links_owed(const Forest *forest, LinkId link) {
  if (!is_leap(forest, link)) return 0;
  const Leap *leap = &forest->leaps.at[forest->links.at[link].production - LEAPT];
  return leap->from.below - leap->to.below;
}

/* The leaf for an entry of the parser's own stack. */
static inline Tree forest_past(const Forest *forest, StackId entry) {
  return TREE_PAST + forest->history->roots.at[entry - 1];
}

/* A bundle itself, or new links for the children of a past rule; NONE if there are none to have. */
LinkId forest_open(Forest *forest, Tree tree);

/* Where a leaf begins and ends. One without a token ends before it begins. */
void leaf_span(const Forest *forest, Tree leaf, Offset *first, Offset *end);

/* Appends the steps of a tree. Of each bundle it takes the first link. The symbols that are on the
 * parser's own stack already are left out, unless `with_past`. */
void forest_spell(Forest *forest, Tree tree, bool with_past, Indices *pending, Steps *steps);

#endif
