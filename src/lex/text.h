/* Plain work on text: escapes, and counting lines. */
#ifndef SLR_LEX_TEXT_H
#define SLR_LEX_TEXT_H

#include "base/arena.h"

/* Decodes backslash escapes into `out` and returns the new length, which is never greater.
 * A backslash that begins no known escape stays, unless punctuation follows it. */
size_t unescape(const uint8_t *text, size_t length, uint8_t *out);

typedef struct {
  uint64_t line, column;
} LineColumn;

/* Where `target` is, given that `from` is at `place`. The text goes on to `end`. */
LineColumn text_advance(LineColumn place, const uint8_t *from, const uint8_t *target,
                        const uint8_t *end);

#endif
