/* Folds the record of a derivation into a syntax tree.
 *
 * Helpers and hidden rules leave their children to the rule around them. An extra waits for the
 * next token, so it goes to the lowest node that has a token on each side of it. */
#ifndef SLR_SYNTAX_BUILDER_H
#define SLR_SYNTAX_BUILDER_H

#include "parse/derivation.h"
#include "syntax/schema.h"

typedef struct {
  Arena *arena;
  const Schema *schema;
  SyntaxTree *tree;
  const uint8_t *text;
  uint32_t length;
  SymbolId error_token; /* the caller sets it */
  uint32_t capacity;    /* of the pages */
  uint32_t token_end;   /* where the last node ends */
  Indices starts;       /* beside the parser's stack: where each symbol's nodes begin */
  VECTOR(SyntaxNode) waiting;
  uint32_t next_waiting;
} Builder;

/* The tree must be zeroed. */
Builder builder_begin(Arena *arena, const Schema *schema, SyntaxTree *tree, const uint8_t *text,
                      uint32_t length);

void builder_add(Builder *builder, const Step *steps, uint32_t count);

/* Puts everything under one root. Unless the parse gave that, it has the type `root`, and the text
 * that is left over becomes an error. */
void builder_finish(Builder *builder, NodeType root, bool is_accepted);

#endif
