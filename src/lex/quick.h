/* The scan for the usual token: no stray byte, no backing up, nobody to ask. It gives up on any
 * other, which is then left to lex/scanner.h. It stops at the NUL after the text, so checks no
 * bounds.
 *
 * Where a token ends is decided by branches rather than computed, so that the processor can begin
 * on the next token before this one's loads are done. Only a long run is worth waiting for. */
#ifndef SLR_LEX_QUICK_H
#define SLR_LEX_QUICK_H

#include "base/hints.h"
#include "lex/words.h"

enum { SHORT_RUN = 6, SHORT_LOOK = 32 };

/* A Run ends one cell before its row. */
INLINED const Run *run_of(const QuickCell *row) { return (const Run *)(const void *)(row - 1) - 1; }

/* Returns the cell for the first byte that leaves the state, or for one that may. */
INLINED size_t quick_run(const QuickCell *row, size_t self, const uint8_t **next,
                         const uint8_t *end) {
#pragma GCC unroll 8
  for (int i = 0; i < SHORT_RUN; i++, ++*next) {
    if (row[**next] != (QuickCell)self) return row[**next];
  }
  *next = run_skip(run_of(row), *next, end);
  return row[**next];
}

/* Moves `*at` past blanks to `*first`, and on to the token's end. Returns its kind, or
 * QUICK_AT_NUL plus its kind, or a higher number to give up. */
INLINED size_t quick_scan(const QuickCell *rows, const QuickCell *opening, const uint8_t **at,
                          const uint8_t **first, const uint8_t *end) {
  const uint8_t *next = *at;
  size_t cell;
  while ((cell = opening[*next]) == QUICK_BLANK) next++;
  *first = next++;
  while (cell >= QUICK_ROWS) {
    const QuickCell *row = rows + (cell - QUICK_ROWS);
    cell = cell & 1 ? quick_run(row, cell, &next, end) : row[*next];
    if (cell < QUICK_GIVES_UP) {
      *at = next;
      return cell;
    }
    next++;
  }
  *at = next;
  return cell - QUICK_ENDS;
}

INLINED bool is_alive(const QuickCell *rows, size_t cell, KindMask valid) {
  return cell < QUICK_ROWS || (rows[cell - QUICK_ROWS + ROW_ALIVE] & valid);
}

/* The token that ends in this row, although one that is not valid would take the next byte too. */
INLINED size_t cut_short(const Lexer *lexer, const QuickCell *row, uint8_t next) {
  size_t kind = row[0] - QUICK_AT_NUL;
  if (kind > lexer->kind_count) return QUICK_GIVES_UP;
  return lexer->traits[kind].whole_word && may_continue_word(next) ? QUICK_GIVES_UP : kind;
}

/* As quick_scan, where some tokens are contextual. It enters only the rows from which a kind in
 * the mask can still match, and sets `*last` to the last row if several may match there.
 *
 * A mask only rules tokens out: kinds share bits, and a parser's table may reduce on a token that
 * it then cannot shift. So the scan finds the longest match among too many tokens, and that is the
 * right one if the parser does shift it. */
INLINED size_t masked_scan(const Lexer *lexer, const Opening *opening, KindMask valid,
                           const uint8_t **at, const uint8_t **first, const uint8_t *end,
                           const QuickCell **last) {
  const QuickCell *rows = lexer->rows;
  const uint8_t *next = *at;
  size_t cell;
  for (;; next++) {
    while ((cell = opening->row[*next]) == QUICK_BLANK) next++;
    if (is_alive(rows, cell, valid)) break;
    cell = QUICK_GIVES_UP;
    if (!opening->is_blank[*next] || lexer->dfa.setting_count > 1) break;
  }
  *first = next++;
  while (cell >= QUICK_ROWS) {
    const QuickCell *row = rows + (cell - QUICK_ROWS);
    cell = cell & 1 ? quick_run(row, cell, &next, end) : row[*next];
    if (cell < QUICK_GIVES_UP || !is_alive(rows, cell, valid)) {
      *at = next;
      size_t kind = cell < QUICK_GIVES_UP ? cell : cut_short(lexer, row, *next);
      if (!(row[ROW_CONTESTED] & valid) || kind >= QUICK_AT_NUL) return kind;
      if (row[ROW_OVERLAPS] & valid) return QUICK_GIVES_UP;
      if (!(row[ROW_BEST] & valid) && row[ROW_SECOND] != NONE) return row[ROW_SECOND];
      *last = row;
      return kind;
    }
    next++;
  }
  *at = next;
  return cell - QUICK_ENDS;
}

/* The kind of a token whose probe is undecided after the byte at `at`; or QUICK_GIVES_UP. */
INLINED size_t quick_probe(const Lexer *lexer, DfaStateId state, const uint8_t *at) {
  for (int i = 0; i < SHORT_LOOK && *++at != 0 && *at < 0x80; i++) {
    state = dfa_move(&lexer->dfa, state, *at);
    if (!lexer->states[state].is_unsure) return lexer->states[state].verdict;
  }
  return QUICK_GIVES_UP;
}

/* The opening for the token after the blanks at `*at`, which it passes. */
INLINED const Opening *opening_at(const Lexer *lexer, const Opening *of_mode, const Text *text,
                                  const uint8_t **at) {
  if (lexer->dfa.setting_count == 1) return of_mode;
  while (of_mode->row[**at] == QUICK_BLANK) ++*at;
  Letter before = letter_before(text, text->base + (size_t)(*at - text->bytes));
  return of_mode + lexer->dfa.settings[before];
}

/* Turns a kind past the real ones into a real one and its effect, or gives up. */
INLINED size_t real_kind(const Lexer *lexer, size_t kind, const uint8_t *after, EffectId *effect) {
  if (kind >= first_probe_kind(lexer)) {
    kind = quick_probe(lexer, (DfaStateId)(kind - first_probe_kind(lexer)), after);
  }
  if (kind <= lexer->kind_count || kind == QUICK_GIVES_UP) return kind;
  *effect = (EffectId)(kind - lexer->kind_count);
  return lexer->effects.all.at[*effect].kind;
}

#endif
