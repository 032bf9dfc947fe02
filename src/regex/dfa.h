/* The lexer's automaton. Letters that no set tells apart share a class, and so a column.
 *
 * Lookahead is in the same table. Where a match depends on what follows, the state has a probe:
 * a state to walk on from, without taking the letters, until one is reached that has no probe.
 * What that one accepts is what matched. */
#ifndef SLR_REGEX_DFA_H
#define SLR_REGEX_DFA_H

#include "base/digraph.h"
#include "regex/nfa.h"

typedef uint32_t DfaStateId;
enum { DFA_DEAD = 0 };

/* Lexing starts in mode 0. */
typedef uint32_t ModeId;

typedef struct {
  uint32_t state_count, class_count, mode_count;
  uint16_t classes[LETTER_COUNT];
  DfaStateId *moves;  /* by state, then class */
  Relation accepts;   /* the kinds that a state accepts whatever follows, best first */
  EffectId *effects;  /* beside the targets of `accepts` */
  Relation possible;  /* those, and the kinds that its probe may give */
  Bitsets ahead;      /* by state: the kinds that one or more further letters reach */
  DfaStateId *probes; /* by state, or DFA_DEAD. An undecided probe or lookahead is its own */
  DfaStateId *bases;  /* by state: an earlier one that moves alike but for keywords, or itself */
  DfaStateId holds;   /* where a lookahead ends that has matched, or NONE */
  DfaStateId deep;    /* the states do not follow the token any further; or NONE */

  /* Where a scan starts depends on the letter before, if a pattern looks behind. */
  uint32_t setting_count;
  uint16_t settings[LETTER_COUNT];
  DfaStateId *starts; /* by scan, then setting */
} Dfa;

static inline ScanId tokens_scan(ModeId mode) { return 2 * mode; }
static inline ScanId whitespace_scan(ModeId mode) { return 2 * mode + 1; }
static inline ScanId lookahead_scan(const Dfa *dfa, uint32_t lookahead) {
  return 2 * dfa->mode_count + lookahead;
}

static inline DfaStateId dfa_start(const Dfa *dfa, ScanId scan, Letter before) {
  return dfa->starts[(size_t)scan * dfa->setting_count + dfa->settings[before]];
}

static inline DfaStateId dfa_move(const Dfa *dfa, DfaStateId state, Letter letter) {
  return dfa->moves[(size_t)state * dfa->class_count + dfa->classes[letter]];
}

/* The state after a scan's first letter. */
static inline DfaStateId dfa_first_move(const Dfa *dfa, ScanId scan, uint32_t setting,
                                        Letter letter) {
  return dfa_move(dfa, dfa->starts[(size_t)scan * dfa->setting_count + setting], letter);
}

static inline bool dfa_accepts(const Dfa *dfa, DfaStateId state, TokenKind kind) {
  FOR_EACH_RELATED (accepted, dfa->accepts, state) {
    if (accepted == kind) return true;
  }
  return false;
}

/* The best kind that the state accepts, or NONE. */
static inline TokenKind dfa_best(const Dfa *dfa, DfaStateId state) {
  uint32_t start = dfa->accepts.starts[state];
  return start < dfa->accepts.starts[state + 1] ? dfa->accepts.targets[start] : NONE;
}

/* The effect of the state's best pattern for a kind. */
static inline EffectId dfa_effect(const Dfa *dfa, DfaStateId state, TokenKind kind) {
  FOR_EACH_RELATED (accepted, dfa->accepts, state) {
    if (accepted == kind) return dfa->effects[accepted_at];
  }
  return 0;
}

/* Whether no further letter leads anywhere. */
static inline bool dfa_is_final(const Dfa *dfa, DfaStateId state) {
  return bitset_next(bitsets_row(dfa->ahead, state), 0) == NONE;
}

static inline bool dfa_is_undecided(const Dfa *dfa, DfaStateId state) {
  return state != DFA_DEAD && dfa->probes[state] == state;
}

#endif
