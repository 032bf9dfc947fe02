/* Where two kinds can match at one place: with the same text, or one with the beginning of the
 * other's. Under %dynamic a parser follows both. */
#ifndef SLR_LEX_OVERLAPS_H
#define SLR_LEX_OVERLAPS_H

#include "lex/samples.h"

/* A state that is reached by way of a match of some kind. */
typedef struct {
  DfaStateId state;
  uint32_t previous; /* in the search's `visits`; NONE if that match is here */
  uint8_t byte;      /* that leads here from there */
} Visit;

typedef struct {
  Arena *scratch;
  const Lexer *lexer;
  Relation matches; /* from a kind to the states where it may match */
  Indices letters;
  TokenKind *seen; /* by state: the kind whose search came there last */
  VECTOR(Visit) visits;
} OverlapSearch;

OverlapSearch overlaps_open(Arena *scratch, const Lexer *lexer, const Samples *samples);

/* Makes `visits` the states where the kind matches, and then those that follow, nearest first. For
 * whitespace, it is the states after a first byte that may begin whitespace too. A word that goes
 * on past a literal is left out, unless `within_words`. Each kind may be searched once. */
void overlaps_find(OverlapSearch *search, TokenKind kind, bool within_words);

#endif
