/* Thompson's construction, from regex programs in postfix order. */
#ifndef SLR_LEX_NFA_H
#define SLR_LEX_NFA_H

#include "base/vector.h"

/* A letter is a byte, or STRAY plus a lead byte whose continuation bytes do not follow it. */
typedef uint32_t Letter;
enum { STRAY = 128, LETTER_COUNT = 384 };

/* What a pattern matches: a terminal under its own number, or a skipped token after those. */
typedef uint32_t TokenKind;
enum { MOST_KINDS = 1 << 24 };

typedef enum {
  REGEX_RANGE, /* followed by its lowest and highest letter */
  REGEX_EMPTY,
  REGEX_CONCAT,
  REGEX_EITHER,
  REGEX_STAR,
  REGEX_PLUS,
  REGEX_OPTIONAL
} RegexOp;

typedef uint32_t NfaNodeId;

typedef enum { NFA_EPSILON, NFA_RANGE, NFA_ACCEPT } NfaRole;

typedef struct {
  NfaRole role;
  Letter low, high;
  NfaNodeId next, other; /* only an epsilon node has another way; either may be NONE */
  TokenKind kind;
  bool lazy; /* its pattern ends at its first match */
} NfaNode;

/* A pattern's nodes are consecutive and end with the accepting one. Earlier patterns win ties. */
typedef VECTOR(NfaNode) Nfa;

/* Returns the pattern's first node, or NONE if the program is malformed. */
NfaNodeId nfa_add(Arena *scratch, Nfa *nfa, const Indices *program, TokenKind kind, bool lazy);

#endif
