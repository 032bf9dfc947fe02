/* The first half of a scan: one walk through the DFA finds the longest match of every kind. It
 * stops once no kind that lies ahead competes. lex/scanner.h then chooses among the matches. */
#ifndef SLR_LEX_WALK_H
#define SLR_LEX_WALK_H

#include "lex/nesting.h"
#include "lex/token.h"
#include "lex/words.h"

/* Returns where the foreign token that begins at `first` ends, or `first` if none does, or NOWHERE
 * if the host runs into a limit. */
typedef Offset (*ForeignMatch)(void *host, TokenKind kind, Offset first);

/* Whether the text of a token makes it the refinement `kind`. */
typedef bool (*RefinementTest)(void *host, TokenKind kind, const uint8_t *text, size_t length);

/* What scans work with. No result depends on the scans that came before. */
typedef struct {
  Arena *arena;
  const Lexer *lexer;
  Text text;
  ForeignMatch match_foreign;
  RefinementTest test_refinement;
  void *host;
  bool keeps_mark; /* as the lexer does, unless the host has said otherwise */
  Memo memo;
  Nesting nesting;
  Matches matches; /* of the walk in hand */
  uint64_t effort; /* bytes read */
} Scanner;

/* Where to scan, and for whom. */
typedef struct {
  Offset first;
  ModeId mode;
  const Judge *judge;
  bool skips_nothing; /* no whitespace and no skipped token competes */
} Request;

/* Which kinds compete. A match may narrow that: the first to the second, the third to the last. */
typedef enum {
  COMPETE_USUAL,  /* all but the contextual ones that are not valid */
  COMPETE_VALID,  /* only the valid terminals, as where a verbatim token matches */
  COMPETE_ALL,    /* to name a token that is out of place */
  COMPETE_BOUNDED /* all but free text, which says least about such a token */
} Competition;

typedef struct {
  const Request *request;
  ScanId scan;
  Competition competition;
  Progress progress;
  bool is_pending; /* it takes more text to tell */
  bool is_tangled; /* matching went over a limit */
} Walk;

/* Takes a walk that has its first three fields, and fills `scanner->matches`. Those of foreign
 * kinds are as yet only their guards. */
void walk_dfa(Scanner *scanner, Walk *walk);

/* Puts what the host matches in the place of those guards. */
void walk_foreign(Scanner *scanner, Walk *walk);

bool competes(const Lexer *lexer, const Walk *walk, TokenKind kind);

#endif
