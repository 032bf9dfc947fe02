/* Scans where patterns have effects: a token may change the modes, or be one piece of a longer
 * token, as with ANTLR's `more`. */
#ifndef SLR_LEX_PIECES_H
#define SLR_LEX_PIECES_H

#include "lex/source.h"

/* As scanner_next, for a whole token. The result's modes are those before its effect, which
 * apply_effect then has. Those in `all` are complete. */
Lexeme next_in_modes(Source *source, const Cursor *cursor, Request request, Lexemes *all);

/* Runs the action of the lexeme's pattern, and then its commands. */
Token apply_effect(Source *source, Lexeme lexeme);

#endif
