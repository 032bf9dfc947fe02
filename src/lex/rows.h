/* Works out what scans need to know of each state of the DFA, and writes the rows of lex/cells.h.
 */
#ifndef SLR_LEX_ROWS_H
#define SLR_LEX_ROWS_H

#include "lex/lexer.h"

void lexer_finish(Arena *arena, Lexer *lexer);

#endif
