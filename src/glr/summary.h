/* What the choice of a tree needs to know of each node of the forest. The nodes under the root
 * must have no cycle (glr/unfold.h). */
#ifndef SLR_GLR_SUMMARY_H
#define SLR_GLR_SUMMARY_H

#include "glr/forest.h"

/* As in a Step. */
typedef struct {
  Offset first, end;
} Span;

/* All zeros is right for a node with a single tree. */
typedef struct {
  Span span;
  Offset tokens_differ; /* the first offset at which its families' tokens differ, plus 1; or 0 */
  uint32_t violations;  /* of precedence, in its first tree: see glr/filters.h */
  uint32_t stamp;       /* of the latest symbol for which glr/descent.h had it as a candidate */
  bool is_listed;
  bool is_symbol; /* it is some family's child, not the rest of a production */
  bool splits;    /* its symbols have several derivations */
  bool has_marks,
      has_choice; /* its first tree has a marked alternative; a token that is a choice */
  bool is_dead;   /* it has no tree */
} Summary;

typedef struct {
  Forest *forest;
  VECTOR(Summary) all;
  Indices index; /* by family: its place in `all`, or 0 if it has none, as most have not */
  /* By family: its node splits, or some symbol under it does. Newer families have one tree. */
  VECTOR(bool) is_ambiguous;
  uint32_t stamp;
  Indices nodes; /* those under the root, each after all that are under it */
  Indices pending;
} Summaries;

/* Forgets all summaries. */
void summaries_begin(Summaries *summaries, Forest *forest);

Summary *summary_add(Summaries *summaries, FamilyId node);

/* Lasts until the next summary is added. */
static inline Summary *summary_of(Summaries *summaries, FamilyId node) {
  bool has_one = node < summaries->index.count && summaries->index.at[node] != 0;
  return has_one ? &summaries->all.at[summaries->index.at[node]] : summary_add(summaries, node);
}

static inline bool is_ambiguous(const Summaries *summaries, Tree tree) {
  return tree < summaries->is_ambiguous.count && summaries->is_ambiguous.at[tree];
}

/* Whether the node is a symbol that has several derivations of its own. */
static inline bool is_ambiguous_symbol(Summaries *summaries, FamilyId node) {
  const Summary *summary = summary_of(summaries, node);
  return summary->is_symbol && summary->splits;
}

/* Stands for a subtree that is not allowed. */
#define TREE_DEAD (NONE - 1)

/* Makes `nodes` those under the root that no earlier call has listed, and expands the chains among
 * them. Returns false if that would take the forest past its ceiling. */
bool summaries_list(Summaries *summaries, FamilyId root);

/* Lets `nodes` be listed again. */
void summaries_unlist(Summaries *summaries);

/* Sums up a listed node, once those under it are. */
void summarise(Summaries *summaries, FamilyId node);

/* Finds again whether it is ambiguous, after a tree has been chosen in or under it. */
void summary_revise(Summaries *summaries, FamilyId node);

/* Finds only which nodes are ambiguous, in a forest that has never had a chain. It reads the
 * families as they lie in memory, which is several times faster than following them. */
void summaries_skim(Summaries *summaries);

Span span_of(Summaries *summaries, Tree tree);

#endif
