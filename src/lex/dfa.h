/* The subset construction. Letters that no state tells apart share a class, and so a column. */
#ifndef SLR_LEX_DFA_H
#define SLR_LEX_DFA_H

#include "base/digraph.h"
#include "lex/nfa.h"

typedef uint32_t DfaStateId;
enum { DFA_DEAD = 0 };

typedef struct {
  uint32_t state_count, class_count;
  uint16_t classes[LETTER_COUNT];
  DfaStateId *moves;             /* by state, then class */
  Relation accepts;              /* the kinds that a state accepts, best first */
  Bitsets ahead;                 /* by state: the kinds that one or more further letters reach */
  DfaStateId tokens, whitespace; /* where a scan for each begins */
} Dfa;

/* The first nodes of the patterns that each of the two scans looks for. */
typedef struct {
  Indices tokens, whitespace;
} DfaRoots;

/* Returns false if it would take more than `max_states`. */
bool dfa_build(Arena *arena, Dfa *dfa, const Nfa *nfa, const DfaRoots *roots, uint32_t kind_count,
               uint32_t max_states);

static inline DfaStateId dfa_move(const Dfa *dfa, DfaStateId state, Letter letter) {
  return dfa->moves[(size_t)state * dfa->class_count + dfa->classes[letter]];
}

/* The best kind that the state accepts, or NONE. */
static inline TokenKind dfa_best(const Dfa *dfa, DfaStateId state) {
  uint32_t start = dfa->accepts.starts[state];
  return start < dfa->accepts.starts[state + 1] ? dfa->accepts.targets[start] : NONE;
}

/* Whether no further letter leads anywhere. */
static inline bool dfa_is_final(const Dfa *dfa, DfaStateId state) {
  return bitset_next(bitsets_row(dfa->ahead, state), 0) == NONE;
}

#endif
