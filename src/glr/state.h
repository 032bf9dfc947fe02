/* What a driver has besides its own stack when its tables may fork.
 *
 * While the parse is undecided, that stack is the common bottom of a graph, and stands still. No
 * step is recorded until one stack is left; then its tree is played onto the driver's, as if a
 * deterministic parser had found it. The scheme is that of McPeak and Necula, "Elkhound", 2004. */
#ifndef SLR_GLR_STATE_H
#define SLR_GLR_STATE_H

#include "glr/decide.h"
#include "glr/dominance.h"

/* No max_forest is larger, so that every index fits in a Tree. */
enum { MOST_FOREST = 1 << 27, USUAL_FOREST = 10000000 };

/* A set of terminals in a Glr's `passed_sets`. 0 is the empty one. */
typedef uint32_t PassedId;

/* The top of some readings, and how far they have read. */
typedef struct {
  Vertex top;
  PassedId
      passed; /* the tokens that could have taken what they last skipped, and so cannot come next */
  Cursor cursor;
} Head;

/* Whether only the best token for a text is followed: see glr/narrow.h. */
typedef enum { NARROWING_OFF, NARROWING_DUE, NARROWING_ON, NARROWING_REFUSED } Narrowing;

/* Keeps the value that the host has for the token at `first`, which is not yet recorded. */
typedef void (*Holder)(void *host, TokenKind kind, Offset first, bool forgets_others);

struct Glr {
  StackSets stack_sets; /* first, so that each leads to the other */
  Driver *driver;

  /* What the host asks for. */
  Policy policy;
  bool keeps_all_trees; /* the parse stays undecided to the end, for glr/trees.h */
  bool keeps_history;   /* of a whole text */
  Holder hold;

  Gss gss;
  Forest all_trees;
  Forest *forest; /* those, or NULL if nothing is recorded */
  History history;
  Decision decision;

  /* The frontier is the heads at the driver's cursor. The others are further on. */
  Indices tops;
  VECTOR(PassedId) passed; /* beside the tops; empty if none has passed anything */
  VECTOR(Head) later;
  Interner passed_sets;
  Cursor end; /* for the heads that wait at the end of the text */

  /* Since the parse was last decided. */
  Cursor decided_at;
  uint32_t problem_count; /* the driver's, at that time; NONE in the middle of a repair */
  uint32_t token_count, choice_count;
  uint32_t patience; /* the token count at which an ambiguity is reported, or 0 */
  uint64_t collect_at;
  bool holds_values;

  Narrowing narrowing;
  bool has_held;      /* some value, since the text began */
  bool has_next_tree; /* for glr/trees.h */
  Tails tails;
  Dominance dominance;

  /* Trials add to the graph past `own`. Set 0 is the frontier; the others are ranges of `members`.
   */
  GssMark own;
  VECTOR(Range) sets;
  Indices members;
  uint32_t epoch; /* of the virtual stacks that the sets belong to */

  /* Room for the work in hand. */
  Tokens matches;
  Indices shift_ends, top_ends; /* by match: where its shifts end among the graph's, and its tops */
  Indices vertices, kinds, arcs;
  uint64_t *verdicts, verdict_round; /* by terminal: twice the round, plus 1 if it is valid there */
  Steps chosen, played;
};

#endif
