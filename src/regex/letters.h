/* The alphabet of the automata. */
#ifndef SLR_REGEX_LETTERS_H
#define SLR_REGEX_LETTERS_H

#include "base/visibility.h"

/* A letter is a byte, or STRAY plus a lead byte whose continuation bytes do not follow it. That is
 * how `.` takes a whole character and still lets Latin-1 through. EDGE lies before and after the
 * text, where only an assertion looks. */
typedef uint32_t Letter;
enum { STRAY = 128, EDGE = 256, LETTER_COUNT = 384 };

static inline bool is_stray(Letter letter) { return letter > EDGE; }

static inline uint8_t byte_of(Letter letter) {
  return (uint8_t)(letter < EDGE ? letter : letter - STRAY);
}

static inline bool is_lead_byte(uint32_t byte) { return byte >= 0xC2 && byte <= 0xF4; }
static inline bool is_continuation_byte(uint32_t byte) { return (byte & 0xC0) == 0x80; }

/* How many continuation bytes a lead byte calls for. */
enum { LONGEST_TAIL = 3 };
static inline uint32_t tail_length(uint32_t lead) { return lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3; }

#endif
