/* Takes the trees out of a forest one at a time, in the order in which a reader going top-down and
 * left to right would find them.
 *
 * It reads all the derivations that agree with its choices so far side by side. Each of them has a
 * tree, so it never meets a dead end. For the next tree it starts again, and changes its last
 * choice that has another way. */
#ifndef SLR_GLR_DESCENT_H
#define SLR_GLR_DESCENT_H

#include "glr/summary.h"

typedef uint32_t WalkerId;

/* Goes through one family, symbol by symbol. */
typedef struct {
  Tree whole;      /* what it is a derivation of */
  FamilyId family; /* of its next symbol, or NONE */
  PathAt at;
  FamilyId done;  /* the trees of the symbols so far, last first */
  WalkerId outer; /* in `outers`: where to go on after an inline helper, or NONE */
} Walker;

typedef VECTOR(Walker) Walkers;

/* A symbol that is being read, and where its entries begin in each vector. */
typedef struct {
  uint32_t walkers, outers, waiting;
  bool is_list;
} Frame;

typedef struct {
  Word word;
  bool has_later;
} Choice;

typedef struct {
  Summaries *summaries;
  VECTOR(Choice) choices;
  uint32_t next_choice;
  uint64_t effort;

  VECTOR(Frame) frames;
  Walkers walkers, outers;
  /* Of a repetition: the walkers that go on after some items, or end it there. Sorted. */
  VECTOR(struct Continuation {
    Tree after;
    Walker walker;
  })
  waiting;
  /* The trees that the symbol in hand may have. The second list has leaves, and the start that all
   * the others of a repetition share: those are opened only if there is a choice. */
  Indices candidates, unopened;
  Indices finished; /* the nodes that have the tree just read */
  Tree result;      /* that tree */
} Descent;

/* Starts from the first tree again. */
static inline void descent_begin(Descent *descent, Summaries *summaries) {
  descent->summaries = summaries;
  descent->choices.count = descent->next_choice = 0;
}

/* The tree for the present choices, with one family in each node. Several calls make one tree. */
Tree descent_read(Descent *descent, Tree tree);

/* Moves on to the next tree, or returns false. */
bool descent_advance(Descent *descent);

typedef enum { FIRST_IS_ONE, FIRST_IS_OTHER, FIRST_IS_NEITHER, FIRST_IS_UNKNOWN } First;

/* Compares two unambiguous trees of one symbol that begin at one place. FIRST_IS_NEITHER means that
 * they are alike. They are symbols of stacks, so a repetition may yet go on: if one is the start of
 * the other, it is too soon to tell. */
First descent_compare(Descent *descent, Tree one, Tree other);

#endif
