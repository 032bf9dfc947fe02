/* Walks a probe or a lookahead of the DFA over what follows a match, until it is decided. */
#ifndef SLR_LEX_LOOKAHEAD_H
#define SLR_LEX_LOOKAHEAD_H

#include "lex/memo.h"

typedef struct {
  DfaStateId state; /* decided, or NONE if it takes more text to tell */
  DfaStateId open;  /* where the walk stood when the text ran out, or DFA_DEAD */
} LookaheadResult;

LookaheadResult look_ahead(Arena *arena, Memo *memo, const Dfa *dfa, const Text *text,
                           DfaStateId state, Offset at);

#endif
