/* The second half of a scan: which of a walk's matches is the token. This is the full scan, with
 * UTF-8, backing up, contextual and foreign tokens, and text in chunks. */
#ifndef SLR_LEX_SCANNER_H
#define SLR_LEX_SCANNER_H

#include "lex/walk.h"

/* A token, and what its pattern does to the lexer's modes. */
typedef struct {
  Token token;
  EffectId effect;
  Offset piece; /* where that pattern began to match; set by lex/pieces.h */
} Lexeme;

typedef VECTOR(Lexeme) Lexemes;

/* Forgets the last text and keeps the memory. */
void scanner_reset(Scanner *scanner, Text text);

/* Whether the quick scan, which has no memo, might read a long stretch again from here. */
static inline bool is_read_far_ahead(const Scanner *scanner, Offset offset) {
  return offset + SHORT_WALK < scanner->memo.reach;
}

/* The quick scan has read this stretch, which may be scanned again. */
static inline void scanner_note_read(Scanner *scanner, Offset first, Offset end) {
  if (end < first) return;
  scanner->effort += end - first;
  memo_note_read(&scanner->memo, first, end);
}

/* The token, whitespace or fault that wins. If `all` is given, it becomes the list that
 * cursor_matches describes, or empty where the winner is the only way on. */
Lexeme scanner_next(Scanner *scanner, const Request *request, Lexemes *all);

/* The longest valid terminal, even if it loses its text to another; or a token of the kind NONE. */
Token scanner_valid(Scanner *scanner, const Request *request);

#endif
