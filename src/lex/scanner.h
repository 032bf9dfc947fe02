/* The longest match in full: UTF-8, backing up, contextual and foreign tokens, text in chunks. */
#ifndef SLR_LEX_SCANNER_H
#define SLR_LEX_SCANNER_H

#include "lex/lexer.h"

/* Counts bytes from 0 at the start of the whole input. */
typedef uint64_t Offset;
#define NOWHERE UINT64_MAX

typedef enum {
  TEXT_WHOLE,
  TEXT_CHUNK, /* more will follow, so the last token may not be over */
  TEXT_PREFIX /* its last token is over, but its last line and block are not */
} TextEnding;

/* The part of the input that is at hand, from `base` to `end`. A NUL follows it. */
typedef struct {
  const uint8_t *bytes;
  Offset base, end;
  TextEnding ending;
} Text;

static inline const uint8_t *text_at(const Text *text, Offset offset) {
  return text->bytes + (offset - text->base);
}

typedef enum {
  TOKEN_TERMINAL,
  TOKEN_SKIPPED,
  TOKEN_PENDING, /* it takes more text to tell */
  TOKEN_UNKNOWN, /* a character that begins no token */
  TOKEN_BAD_DEDENT,
  TOKEN_BAD_TABS
} TokenClass;

typedef struct {
  TokenClass class;
  TokenKind kind; /* NONE for whitespace and for faults */
  Offset first, end;
  DfaStateId open; /* where the scan stood when the text ran out, or DFA_DEAD */
} Token;

/* Says whether the parser could shift a terminal now. Where one is optional, NULL allows all. */
typedef struct Judge Judge;
struct Judge {
  bool (*allows)(const Judge *judge, TokenKind terminal);
};

/* Returns where the foreign token that begins at `first` ends, or `first` if none does. */
typedef Offset (*ForeignMatch)(void *host, TokenKind kind, Offset first);

/* One walk through the DFA. */
typedef struct {
  Token best;
  DfaStateId state, matched; /* at `at`, and at `matched_at` */
  Offset at, matched_at;     /* the latter: where any pattern last matched, welcome or not */
  bool refused;              /* the judge turned a token down */
  bool barred;               /* it turned down all that lay ahead */
} Walk;

/* A state that leads to no further match from some place in the text. */
typedef struct {
  DfaStateId state;
  DfaStateId open; /* what it has become at the end of the text, or DFA_DEAD */
} Doom;

typedef VECTOR(Doom) Dooms;

typedef struct {
  Arena *arena;
  const Lexer *lexer;
  Text text;
  ForeignMatch match_foreign;
  void *host;
  /* The walks that a chunk's end cut short, if their states are not DFA_DEAD. */
  Walk paused, paused_misfit;
  Indices guards; /* the foreign kinds whose guards the walk has passed */
  /* States that lead to no match from `doomed_at`. A walk takes `companions` along from those, and
   * stops on meeting one. So no stretch is walked twice in one state, and scanning is linear. */
  Dooms doomed, companions;
  Doom failed; /* the newest such state, which joins the others at `failed_at` */
  Offset doomed_at, failed_at;
  Offset anchor;   /* they move no further than this; to scan before `doomed_at` loses them */
  bool *is_kept;   /* by state; all false between two moves */
  uint64_t effort; /* bytes read */
} Scanner;

/* Forgets the last text and keeps the memory. */
void scanner_reset(Scanner *scanner, Text text);

/* While this holds, the quick scan might walk far in vain. */
static inline bool scanner_is_wary(const Scanner *scanner) {
  return scanner->doomed.count > 0 || scanner->failed.state != DFA_DEAD ||
         scanner->paused.state != DFA_DEAD;
}

/* The token, whitespace or fault at `first`. */
Token scanner_next(Scanner *scanner, Offset first, const Judge *judge);

#endif
