/* A grammar's tokens, ready to scan with. It is immutable: a scan keeps its state in a Scanner. */
#ifndef SLR_LEX_LEXER_H
#define SLR_LEX_LEXER_H

#include "lex/cells.h"
#include "lex/modes.h"
#include "lex/runs.h"

typedef struct {
  bool contextual; /* it competes only where the parser can shift it */
  bool verbatim;   /* where it competes and matches, so do only the tokens that can be shifted */
  bool whole_word; /* it cannot end inside a word that another token takes; see lex/words.h */
  bool free_text;  /* a contextual token that goes on past the end of a word; set by lexer_finish */
  bool is_literal;
  bool counts_end;  /* a match that needs the text to end there is the longer for it, as in ANTLR */
  bool refined;     /* it is the base of a Refinement */
  bool joins_lines; /* a skipped token whose line breaks %indent does not count */
  bool foreign;     /* the host matches it; its pattern in the DFA, if any, is only a guard */
  int8_t nesting;   /* 1 for an opening bracket and -1 for a closing one */
  uint32_t rank;    /* at equal length the lower one wins */
  KindMask bit;     /* set by lexer_finish */
} TokenTraits;

/* A token of the kind `base` has the kind `kind` instead, where the host says so of its text. */
typedef struct {
  TokenKind base, kind;
} Refinement;

typedef struct {
  bool needs_context; /* only contextual tokens lie ahead */
  bool final;
  bool is_unsure;    /* what matches here is for a probe to tell, or for lex/nesting.h */
  QuickCell stop;    /* the cell that ends a token here, if it is sure */
  QuickCell verdict; /* the same, where a probe has led here */
  Run *run;          /* bytes that lead back here, or NULL */
} LexerState;

/* How tokens begin in one mode, after a letter of one setting. */
typedef struct {
  QuickCell *row;          /* for a token's first byte */
  bool is_blank[256];      /* by byte: it is skipped by itself, where no token takes it */
  bool never_skipped[256]; /* by byte: it begins no whitespace and no skipped token */
} Opening;

typedef struct Hooks Hooks; /* see lex/source.h */

typedef struct {
  /* The terminals come first and end with `$`. Whitespace has the kind `kind_count`. */
  uint32_t terminal_count, kind_count;
  TokenTraits *traits;
  Indices unguarded; /* the foreign kinds that may match anywhere */
  bool has_foreign;
  bool keeps_mark;                   /* a byte-order mark is not skipped */
  VECTOR(Refinement) refinements;    /* in the order in which they are tried */
  TokenKind newline, indent, dedent; /* NONE without %indent */
  TokenKind touch;                   /* `~`, or NONE */
  TokenKind dropped;                 /* the skipped kind of what hooks leave out */
  const Hooks *hooks;                /* or NULL */
  bool is_dynamic;                   /* a parser follows every valid token, not only the longest */
  Effects effects;
  Nfa nfa; /* kept only if the DFA has a state `deep` */
  Dfa dfa;

  /* What lexer_finish adds. */
  LexerState *states;
  QuickCell *rows;   /* by byte; the first is that of the first opening */
  Opening *openings; /* by mode, then setting. Those of one mode agree on blanks */
  bool is_intricate; /* it has several openings, or rows that give kinds past the real ones */
  bool has_contextual;
  KindMask verbatim_kinds;
} Lexer;

static inline TokenKind end_kind(const Lexer *lexer) { return lexer->terminal_count - 1; }
static inline bool has_layout(const Lexer *lexer) { return lexer->newline != NONE; }

static inline bool has_hooks(const Lexer *lexer) { return lexer->hooks != NULL; }

static inline const Opening *opening_of(const Lexer *lexer, ModeId mode, Letter before) {
  return &lexer->openings[mode * lexer->dfa.setting_count + lexer->dfa.settings[before]];
}

/* In the rows, a kind plus its effect is `kind_count` plus that effect. From this number on, a kind
 * stands for a probe that the next byte does not decide. */
static inline uint32_t first_probe_kind(const Lexer *lexer) {
  return lexer->kind_count + 1 + lexer->effects.all.count;
}

/* What the host says of a token may depend on what the actions have done. */
static inline bool asks_host(const Lexer *lexer) {
  return lexer->has_foreign || lexer->refinements.count > 0 || has_hooks(lexer);
}

#endif
