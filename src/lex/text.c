#include "lex/text.h"

#include "lex/utf8.h"

static uint32_t hex_digit(uint8_t byte) {
  if (byte >= '0' && byte <= '9') return byte - (uint32_t)'0';
  uint32_t letter = (byte | 0x20U) - 'a';
  return letter < 6 ? letter + 10 : NONE;
}

/* The value of exactly `count` hexadecimal digits, or NONE. */
static uint32_t hex_value(const uint8_t *at, const uint8_t *end, size_t count) {
  if (count == 0 || (size_t)(end - at) < count) return NONE;
  uint32_t value = 0;
  for (size_t i = 0; i < count; i++) {
    if (hex_digit(at[i]) == NONE) return NONE;
    value = value * 16 + hex_digit(at[i]);
  }
  return value;
}

static uint8_t *encode_utf8(uint8_t *out, uint32_t code) {
  static const uint8_t lead_marks[] = {0x00, 0xC0, 0xE0, 0xF0};
  uint32_t tail = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  *out++ = (uint8_t)(lead_marks[tail] | code >> (6 * tail));
  while (tail-- > 0) *out++ = (uint8_t)(0x80 | ((code >> (6 * tail)) & 0x3F));
  return out;
}

/* Reads `{H}`, `XXXX` or a surrogate pair after `\u`, and moves `*at` past it; or returns NONE. */
static uint32_t unicode_escape(const uint8_t **at, const uint8_t *end) {
  const uint8_t *digits = *at;
  if (digits < end && *digits == '{') {
    size_t count = 0;
    for (digits++; count < 6 && digits + count < end && digits[count] != '}';) count++;
    uint32_t code = hex_value(digits, end, count);
    if (code > 0x10FFFF || digits + count == end || digits[count] != '}') return NONE;
    *at = digits + count + 1;
    return code;
  }
  uint32_t code = hex_value(digits, end, 4);
  if (code == NONE) return NONE;
  *at += 4;
  bool may_pair = code >= 0xD800 && code < 0xDC00 && end - digits >= 10;
  uint32_t low = may_pair && memcmp(*at, "\\u", 2) == 0 ? hex_value(*at + 2, end, 4) : NONE;
  if (low < 0xDC00 || low > 0xDFFF) return code;
  *at += 6;
  return 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
}

/* The byte that a backslash and `letter` stand for, or NONE. */
static uint32_t simple_escape(uint8_t letter) {
  static const char letters[] = "abfnrtv0", meanings[] = "\a\b\f\n\r\t\v\0";
  const char *found = memchr(letters, letter, sizeof letters - 1);
  if (found) return (uint8_t)meanings[found - letters];
  bool is_word = (letter >= '0' && letter <= '9') || (uint32_t)((letter | 0x20) - 'a') < 26;
  return is_word || letter >= 0x80 ? NONE : letter;
}

size_t unescape(const uint8_t *text, size_t length, uint8_t *out) {
  const uint8_t *end = text + length, *start = out;
  while (text < end) {
    if (*text != '\\' || text + 1 == end) {
      const uint8_t *backslash = memchr(text + 1, '\\', (size_t)(end - text - 1));
      size_t plain = (size_t)((backslash ? backslash : end) - text);
      memcpy(out, text, plain);
      out += plain;
      text += plain;
      continue;
    }
    const uint8_t *after = text + 2;
    uint32_t value;
    if (text[1] == 'u') {
      value = unicode_escape(&after, end);
    } else if (text[1] == 'x') {
      value = hex_value(after, end, 2);
      if (value != NONE) after += 2;
    } else {
      value = simple_escape(text[1]);
    }
    if (value == NONE) {
      *out++ = *text++;
      continue;
    }
    if (text[1] == 'u') {
      out = encode_utf8(out, value);
    } else {
      *out++ = (uint8_t)value;
    }
    text = after;
  }
  return (size_t)(out - start);
}

LineColumn text_advance(LineColumn place, const uint8_t *from, const uint8_t *target,
                        const uint8_t *end) {
  const uint8_t *line_start = from;
  for (const uint8_t *at = from; at < target; at++) {
    if (*at > '\r' || !(*at == '\n' || (*at == '\r' && (at + 1 == end || at[1] != '\n')))) continue;
    place = (LineColumn){place.line + 1, 1};
    line_start = at + 1;
  }
  for (const uint8_t *at = line_start; at < target;) {
    place.column += *at != '\r'; /* a CR here is half of a CRLF */
    at += character_length(at, end);
    if (at > target) place.column--;
  }
  return place;
}
