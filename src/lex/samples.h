/* Short texts that tokens match, for messages and for tokens that a repair inserts. */
#ifndef SLR_LEX_SAMPLES_H
#define SLR_LEX_SAMPLES_H

#include "lex/lexer.h"

typedef struct {
  DfaStateId *matching; /* by kind: the nearest state that accepts it, or NONE */
  DfaStateId *winning;  /* by kind: the nearest one where only contextual tokens come before it */
  DfaStateId *previous; /* by state: a shortest path to it, backwards */
  uint8_t *byte;
  uint32_t *distance;
} Samples;

/* One of each sort of letter that the DFA or a word tells apart, the most readable first. */
Indices readable_letters(Arena *scratch, const Dfa *dfa);

Samples samples_find(Arena *scratch, const Lexer *lexer);

/* Writes the `distance[state]` bytes that lead to the state. */
void samples_spell(const Samples *samples, DfaStateId state, uint8_t *text);

#endif
