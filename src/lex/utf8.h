/* UTF-8, with every byte that is part of no character counted as a character of its own. */
#ifndef SLR_LEX_UTF8_H
#define SLR_LEX_UTF8_H

#include "regex/letters.h"

/* The length of the character at `at`, which lies before `end`. */
static inline size_t character_length(const uint8_t *at, const uint8_t *end) {
  if (!is_lead_byte(*at)) return 1;
  size_t length = 1 + tail_length(*at);
  if ((size_t)(end - at) < length) return 1;
  for (size_t i = 1; i < length; i++) {
    if (!is_continuation_byte(at[i])) return 1;
  }
  bool overlong = (*at == 0xE0 && at[1] < 0xA0) || (*at == 0xF0 && at[1] < 0x90);
  bool too_high = *at == 0xF4 && at[1] > 0x8F;
  return overlong || too_high ? 1 : length;
}

/* Whether the bytes from `at` to `end` are the beginning of a character, and not all of it. */
static inline bool is_cut_character(const uint8_t *at, const uint8_t *end) {
  size_t length = (size_t)(end - at);
  if (!is_lead_byte(*at) || length > tail_length(*at)) return false;
  uint8_t whole[] = {*at, *at == 0xF4 ? 0x80 : 0xBF, 0x80, 0x80};
  memcpy(whole, at, length);
  return character_length(whole, whole + sizeof whole) > 1;
}

#endif
