/* Thompson's construction, from regex programs in postfix order. */
#ifndef SLR_REGEX_NFA_H
#define SLR_REGEX_NFA_H

#include "regex/charsets.h"

/* What a pattern matches: a terminal under its own number, or a skipped token after those. */
typedef uint32_t TokenKind;
enum { MOST_KINDS = 1 << 24 };

/* An instruction is one of these, plus REGEX_OP_COUNT times its operand. */
typedef enum {
  REGEX_SET,      /* a CharsetId */
  REGEX_SEQUENCE, /* how many parts it joins, which may be none */
  REGEX_EITHER,   /* this and the repeats: a Preference */
  REGEX_STAR,
  REGEX_PLUS,
  REGEX_OPTIONAL,
  REGEX_AHEAD,  /* 1 if its part must not follow */
  REGEX_BEHIND, /* twice a CharsetId, plus 1 if the letter before must not be in that set */
  REGEX_CALL,   /* a routine */
  REGEX_RACE,   /* its part is one race from its start, rather than from a lazy repeat on */
  REGEX_OP_COUNT = 16
} RegexOp;

/* Which way comes first in a race (see regex/threads.h). */
typedef enum { PREFER_NEITHER, PREFER_FIRST, PREFER_LESS, PREFERENCE_COUNT } Preference;

typedef uint32_t NfaNodeId;
typedef uint32_t PatternId;

typedef enum {
  NFA_READ,   /* `detail` is a step of the charsets; its arcs count back in nodes too */
  NFA_ACCEPT, /* `detail` is the pattern */
  NFA_HOLDS,  /* the end of every lookahead */
  NFA_FORK,   /* `detail` is the other way, or NONE; `variant` is a Preference */
  NFA_AHEAD,  /* `detail` is the lookahead; `variant` negates */
  NFA_BEHIND, /* `detail` is a step; `variant` negates */
  NFA_CALL,   /* `detail` is the routine */
  NFA_RETURN,
  NFA_RACE
} NfaRole;

typedef struct {
  uint8_t role, variant;
  bool in_word; /* its pattern has only sets and choices, like a keyword */
  bool tangles; /* it is of a routine, or of a pattern that calls one or has a lazy repeat */
  NfaNodeId next;
  uint32_t detail;
} NfaNode;

/* What matching a pattern does to the lexer's modes (see lex/modes.h). 0 is nothing. */
typedef uint32_t EffectId;

/* A scan looks for some of the patterns: see dfa_scan. */
typedef uint32_t ScanId;

typedef struct {
  TokenKind kind;
  ScanId scan;
  EffectId effect;
  bool is_guard;                  /* it ends at its first match */
  NfaNodeId entry, first, accept; /* its nodes are those from `first` to `accept` */
} Pattern;

typedef struct {
  Charsets charsets;
  VECTOR(NfaNode) nodes;
  VECTOR(Pattern) patterns; /* the earlier wins a tie */
  Indices routines;         /* their entries: the regexes that use themselves */
  Indices lookaheads;       /* their entries; each comes after those within it */
  uint32_t routine_count;   /* known before any is added */
  NfaNodeId holds;          /* if there are lookaheads */
  uint64_t most_nodes;
} Nfa;

typedef enum { NFA_ADDED, NFA_MALFORMED, NFA_TOO_LARGE } NfaOutcome;

/* Fills in the pattern's nodes. */
NfaOutcome nfa_add_pattern(Arena *arena, Nfa *nfa, const Indices *program, Pattern pattern);

NfaOutcome nfa_add_routine(Arena *arena, Nfa *nfa, const Indices *program);

/* A copy to run, to which nothing more is added. */
Nfa nfa_copy(Arena *arena, const Nfa *nfa);

#endif
