/* The scan for the usual token: ASCII, no backing up, nobody to ask. It gives up on any other,
 * which is then left to lex/scanner.h. It stops at the NUL after the text, so checks no bounds. */
#ifndef SLR_LEX_QUICK_H
#define SLR_LEX_QUICK_H

#include "lex/lexer.h"

#define QUICK_STOP 0x80000000U
#define QUICK_TAKES 0x40000000U /* with QUICK_STOP: the byte just read belongs to the token */
#define QUICK_RUNS 0x40000000U  /* without it: the next row has a Run right before it */
#define QUICK_VALUE 0x3FFFFFFFU
#define QUICK_GIVES_UP QUICK_VALUE
#define QUICK_BLANK (QUICK_STOP | (QUICK_VALUE - 1))

/* Moves `*at` past blanks to `*first`, and on to the token's end. */
static inline TokenKind quick_scan(const Lexer *lexer, const uint8_t **at, const uint8_t **first,
                                   const uint8_t *end) {
  const uint8_t *next = *at;
  QuickCell cell = lexer->entries[*next];
  while (cell == QUICK_BLANK) {
    cell = lexer->entries[*++next];
    if (cell != QUICK_BLANK) break;
    next = run_skip(&lexer->blanks, next, end);
    cell = lexer->entries[*next];
  }
  *first = next;
  if (cell & QUICK_STOP) {
    *at = next + 1;
    return cell & QUICK_VALUE;
  }
  do {
    const QuickCell *row = lexer->rows + (cell & QUICK_VALUE);
    next++;
    if (cell & QUICK_RUNS) next = run_skip((const Run *)(const void *)row - 1, next, end);
    cell = row[lexer->columns[*next]];
  } while (!(cell & QUICK_STOP));
  *at = next + ((cell & QUICK_TAKES) != 0);
  return cell & QUICK_VALUE;
}

#endif
