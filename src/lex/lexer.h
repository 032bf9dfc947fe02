/* A grammar's tokens, ready to scan with. It is immutable: a scan keeps its state in a Scanner. */
#ifndef SLR_LEX_LEXER_H
#define SLR_LEX_LEXER_H

#include "lex/dfa.h"
#include "lex/runs.h"

typedef struct {
  bool contextual; /* it competes only where the parser can shift it */
  bool foreign;    /* the host matches it; its pattern in the DFA, if any, is only a guard */
  int8_t nesting;  /* 1 for an opening bracket and -1 for a closing one */
  uint32_t rank;   /* at equal length the lower one wins */
} TokenTraits;

typedef struct {
  bool needs_context; /* only contextual tokens lie ahead */
  bool final;
  Run *run; /* bytes that lead back here, or NULL */
} LexerState;

/* See lex/quick.h. */
typedef uint32_t QuickCell;

typedef struct {
  /* The terminals come first and end with `$`. Whitespace has the kind `kind_count`. */
  uint32_t terminal_count, kind_count;
  TokenTraits *traits;
  Indices unguarded; /* the foreign kinds that may match anywhere */
  bool has_foreign;
  TokenKind newline, indent, dedent; /* NONE without %indent */
  Dfa dfa;

  /* What lexer_finish adds. */
  LexerState *states;
  QuickCell *rows; /* by byte; the first row is for a token's first byte */
} Lexer;

static inline TokenKind end_kind(const Lexer *lexer) { return lexer->terminal_count - 1; }
static inline bool has_layout(const Lexer *lexer) { return lexer->newline != NONE; }

void lexer_finish(Arena *arena, Lexer *lexer);

#endif
