/* The text that is being scanned, and its letters. */
#ifndef SLR_LEX_INPUT_H
#define SLR_LEX_INPUT_H

#include "lex/utf8.h"
#include "regex/dfa.h"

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
  bool keeps_mark; /* a byte-order mark is text like any other; a Scanner sets this */
} Text;

static inline bool is_ascii_space(uint8_t byte) {
  return byte == ' ' || (byte >= '\t' && byte <= '\r');
}

static inline bool is_byte_order_mark(const Text *text, Offset offset) {
  return offset == 0 && text->end >= 3 && memcmp(text->bytes, "\xEF\xBB\xBF", 3) == 0 &&
         !text->keeps_mark;
}

static inline const uint8_t *text_at(const Text *text, Offset offset) {
  return text->bytes + (offset - text->base);
}

static inline Letter letter_at(const Text *text, Offset offset) {
  const uint8_t *at = text_at(text, offset);
  bool stray = is_lead_byte(*at) && character_length(at, text_at(text, text->end)) == 1;
  return stray ? STRAY + (Letter)*at : *at;
}

/* Whether the text ends within a character that begins here. Its lead byte is stray for now. A
 * chunk ends in no such character. */
static inline bool is_cut_at(const Text *text, Offset offset) {
  return text->ending != TEXT_CHUNK &&
         is_cut_character(text_at(text, offset), text_at(text, text->end));
}

/* Where the rest of the text leads if it is a cut character that more text completes; or DFA_DEAD.
 */
static inline DfaStateId move_into_cut(const Dfa *dfa, DfaStateId state, const Text *text,
                                       Offset at) {
  if (!is_cut_at(text, at)) return DFA_DEAD;
  for (; at < text->end; at++) state = dfa_move(dfa, state, *text_at(text, at));
  return state;
}

/* Whether all the text is the beginning of a byte-order mark. */
static inline bool is_cut_mark(const Text *text) {
  return text->base == 0 && text->end > 0 && text->end < 3 && is_cut_at(text, 0) &&
         memcmp(text->bytes, "\xEF\xBB", text->end) == 0 && !text->keeps_mark;
}

/* Assertions tell only ASCII bytes apart, so the byte stands for its letter. */
static inline Letter letter_before(const Text *text, Offset offset) {
  bool after_mark = offset == 3 && text->base == 0 && is_byte_order_mark(text, 0);
  return offset == text->base || after_mark ? EDGE : *text_at(text, offset - 1);
}

#endif
