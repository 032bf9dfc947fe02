/* Picks one tree for each symbol of the stack that has survived. */
#ifndef SLR_GLR_DECIDE_H
#define SLR_GLR_DECIDE_H

#include "glr/descent.h"

typedef enum { AMBIGUITY_ERROR, AMBIGUITY_FIRST, AMBIGUITY_ASK } Policy;

/* Which of two trees of one text to keep: 0 or 1, or NONE if that is an error. */
typedef uint32_t (*Umpire)(void *host, const Steps trees[2]);

typedef enum { DECIDED, IN_DOUBT, TOO_LARGE } Verdict;

typedef struct {
  Forest *forest;
  Survey survey;
  Descent descent;
  Umpire umpire;
  void *host;
  uint64_t max_forest;
  Indices roots; /* the symbols, from the bottom up */
  /* After IN_DOUBT: the smallest text that has two trees, and those. */
  Offset first, end;
  Steps doubts[2];
  Steps trees[2]; /* for the umpire */
  Indices pending;
} Decision;

/* Leaves `roots` with only the trees that count, ready for `descent`. Gives DECIDED if that is one
 * tree each. */
Verdict decision_prepare(Decision *decision, Policy policy);

/* The same, and then leaves one tree each, unless TOO_LARGE. In doubt it is the first. */
Verdict decision_make(Decision *decision, Policy policy);

/* Appends a tree that has no choice left, with all that is remembered of its past symbols. */
void decision_spell(Decision *decision, Tree tree, Steps *steps);

#endif
