/* For a parser that does not yet use cursor_matches. */
#ifndef SLR_LEX_RIVALS_H
#define SLR_LEX_RIVALS_H

#include "lex/cursor.h"

/* Appends the other valid terminals that match just the text of `winner`. */
void scanner_rivals(Scanner *scanner, Token winner, const Judge *judge, Indices *kinds);

#endif
