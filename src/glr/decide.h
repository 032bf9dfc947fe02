/* Picks one tree for each symbol of the stack that has survived. First the filters drop the
 * families that lose (glr/filters.h). The policy then says what becomes of any ambiguity left. */
#ifndef SLR_GLR_DECIDE_H
#define SLR_GLR_DECIDE_H

#include "glr/descent.h"
#include "glr/filters.h"

typedef enum { AMBIGUITY_ERROR, AMBIGUITY_FIRST, AMBIGUITY_ASK } Policy;

/* Which of two trees of one text to keep: 0 or 1, or NONE if that is an error. */
typedef uint32_t (*Chooser)(void *host, const Steps trees[2]);

typedef enum { DECIDED, AMBIGUOUS, TOO_LARGE } Verdict;

typedef struct {
  Forest *forest;
  Summaries summaries;
  Filters filters;
  Descent descent;
  Chooser chooser;
  void *host;
  uint64_t max_forest;
  Indices roots; /* the symbols, from the bottom up */
  /* After AMBIGUOUS: the smallest text that has two trees, and those. */
  Span stretch;
  Steps ambiguous[2];
  Steps trees[2]; /* for the chooser */
  Indices pending;
} Decision;

/* Leaves `roots` with only the trees that count, ready for `descent`. Gives DECIDED if that is one
 * tree each. */
Verdict decision_prepare(Decision *decision, Policy policy);

/* The same, and then leaves one tree each, unless TOO_LARGE. Of several it is the first. */
Verdict decision_make(Decision *decision, Policy policy);

#endif
