/* What the fused loop asks of the parser's tables about contextual tokens. */
#ifndef SLR_PARSE_VALID_H
#define SLR_PARSE_VALID_H

#include "base/hints.h"
#include "lex/lexer.h"
#include "parse/tables.h"

/* For each state, the kinds on which it has a move. A state's mask is found when it is first met.
 */
typedef struct {
  KindMask *masks;     /* by state; 0 until then */
  uint64_t reciprocal; /* of the table's width, in units of 2^-32, since to divide is slow */
} ValidMasks;

ValidMasks valid_masks_new(Arena *arena, const Tables *tables);

KindMask find_valid_mask(const Lexer *lexer, const Tables *tables, Row row);

INLINED KindMask valid_mask(ValidMasks masks, const Lexer *lexer, const Tables *tables,
                            size_t row) {
  KindMask *mask = &masks.masks[row * masks.reciprocal >> 32];
  if (RARELY(*mask == 0)) *mask = find_valid_mask(lexer, tables, (Row)row);
  return *mask;
}

/* The winner among the kinds that a DFA state accepts, for the stack that ends at `top`. Gives NONE
 * if none is valid, if that takes long to tell, or if a GLR parser would follow several. The
 * winner may yet fail to be shifted. */
TokenKind choose_valid(const Lexer *lexer, const Tables *tables, const Row *top, DfaStateId state);

#endif
