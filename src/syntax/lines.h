/* Lines and columns, found from checkpoints that stand at even distances in a text. So a look-up is
 * quick even where the text is one line.
 *
 * LF, CRLF and CR each end a line. A byte-order mark takes up columns only where they are bytes. */
#ifndef SLR_SYNTAX_LINES_H
#define SLR_SYNTAX_LINES_H

#include "base/arena.h"

typedef enum { UNIT_CHARACTER, UNIT_BYTE, UNIT_UTF16, UNIT_COUNT } ColumnUnit;

/* The start of a character. Everything counts from 0, and a CRLF is one character. */
typedef struct {
  size_t offset, line, columns[UNIT_COUNT];
} Checkpoint;

typedef struct {
  const uint8_t *text;
  size_t length, count;
  Checkpoint checkpoints[];
} Lines;

/* The bytes that lines_init needs. */
size_t lines_size(size_t length);

void lines_init(Lines *lines, const uint8_t *text, size_t length);

/* Where an offset up to the length is. A byte within a character has that character's column. */
Checkpoint lines_locate(const Lines *lines, size_t offset);

/* The offset of a place. One past the end of its line, or of the text, is at that end. */
size_t lines_offset(const Lines *lines, size_t line, size_t column, ColumnUnit unit);

#endif
