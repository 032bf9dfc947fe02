/* Runs the NFA on all its paths at once. The subset construction does so once for each state, and
 * the scanner only within a token that nests too deep for those.
 *
 * Lookahead does not stop a thread: it goes on under a condition, which later letters settle.
 *
 * Threads that have come through the same lazy repeat are in a race, ranked as a backtracking
 * matcher would try them. One that matches ends those of a later rank, and so the repeat. Where a
 * choice has no preference its ways have one rank, so the longest of those still wins. */
#ifndef SLR_REGEX_THREADS_H
#define SLR_REGEX_THREADS_H

#include "regex/dfa.h"

/* Twice a state of a lookahead, plus 1 if that lookahead must fail. */
typedef uint32_t Demand;

/* Both are numbers of an Interner, and 0 is the empty one. */
typedef uint32_t ConditionId; /* a sorted list of demands */
typedef uint32_t CallStackId; /* where to go on, the stack under that, and the depth */

typedef struct {
  uint32_t rank;
  NfaNodeId node;
  uint32_t race; /* 0, or twice the node after its start, plus 1 once it is past a lazy repeat */
  ConditionId condition;
  CallStackId stack;
} Thread;

typedef VECTOR(Thread) Threads;

typedef struct {
  uint32_t race, rank, renumbered;
} RaceTally;

typedef struct {
  Arena *arena;
  const Nfa *nfa;
  const Dfa *dfa; /* the lookaheads that the threads meet are complete in it */
  uint32_t most_calls, most_threads;
  bool overflowed; /* the last closure lost threads to one of those two limits */
  uint64_t steps;
  Interner conditions, stacks;

  uint64_t *visits, round; /* by node: the round in which a plain thread last came there */
  Interner seen;           /* the other threads of this round */
  Threads pending, deferred, spare;
  Indices demands;
  VECTOR(RaceTally) tallies;
} Runner;

static inline bool thread_is_plain(Thread thread) {
  return (thread.race | thread.condition | thread.stack) == 0;
}

static inline bool thread_yields(Thread thread) { return thread.race % 2 == 1; }

static inline const NfaNode *thread_node(const Runner *runner, Thread thread) {
  return &runner->nfa->nodes.at[thread.node];
}

static inline uint32_t thread_depth(const Runner *runner, Thread thread) {
  return interned_key(&runner->stacks, thread.stack)[2];
}

/* Where an arc leads the thread. */
static inline Thread thread_along(const Runner *runner, Thread thread, const LetterArc *arc) {
  thread.node = arc->back > 0 ? thread.node - arc->back : thread_node(runner, thread)->next;
  return thread;
}

/* Completes a Runner whose first five fields are set. */
void runner_open(Runner *runner);

/* Forgets all conditions and call stacks. */
void runner_reset(Runner *runner);

/* Adds the threads with which a scan starts. */
void threads_start(Runner *runner, ScanId scan, Threads *seeds);

/* Adds the thread, with its condition as it stands after the letter, unless that fails. */
void threads_add_after(Runner *runner, Threads *seeds, Thread thread, Letter letter);

/* Follows the seeds, which are in order of rank, to the nodes that read or end. Leaves those
 * threads in order of rank within each race, whose ranks count from 0. */
void threads_close(Runner *runner, const Threads *seeds, Letter before, Threads *closure);

/* Puts threads in the one order that equal sets share, which is also by rank. */
void threads_sort(Thread *threads, uint32_t count);

#endif
