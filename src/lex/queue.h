/* The tokens of a lexer with hooks: a filter, actions or predicates of the host.
 *
 * Hooks keep state, so each token is scanned once, in order, and what the filter emits for it waits
 * in a queue. Repairs and GLR read that queue instead of the text. Its tokens cover the text
 * without overlap: what the filter does not emit is there as a skipped token. */
#ifndef SLR_LEX_QUEUE_H
#define SLR_LEX_QUEUE_H

#include "lex/scanner.h"

/* The text that a filter has given a token in the place of its own. */
typedef struct {
  Offset first;
  TokenKind kind;
  Slice bytes; /* of the queue's, where a NUL follows them */
} Spelling;

typedef struct {
  Tokens ready;
  uint32_t base; /* the place of the first of those; places wrap round */
  Tokens held;   /* scanned, and not yet behind an emitted token; from `next_held` on */
  uint32_t next_held;
  Offset covered;    /* the end of the last token that is ready */
  Offset matched_at; /* the host keeps the values of foreign tokens only for one place */
  bool is_open;      /* the host has been told of this text */
  bool is_closed;    /* the end of input is ready */
  VECTOR(Spelling) spellings;
  VECTOR(uint8_t) bytes;
} TokenQueue;

void queue_reset(TokenQueue *queue);

/* Forgets the tokens before a place, if no cursor is there and no token is after it. */
static inline void queue_forget(TokenQueue *queue, uint32_t place) {
  if (place - queue->base != queue->ready.count) return;
  queue->base = place;
  queue->ready.count = 0;
}

/* Makes a token ready, after all that is held before it. It loses its width if it would overlap
 * an earlier one. `$` closes the queue. `text` is NULL if the token has its own. */
void queue_emit(const Scanner *scanner, TokenQueue *queue, Token token, const uint8_t *text,
                size_t length);

/* NULL if the token has its own text. */
const Spelling *queue_spelling(const TokenQueue *queue, TokenKind kind, Offset first);

#endif
