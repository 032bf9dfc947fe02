/* Reads the usual decimal numeral to the value that Lua gives it, and declines any other.
 *
 * Digits are taken eight at a time, so the length of a short numeral costs no branch. A float is
 * exact when its digits and its power of ten both are: one operation then rounds as strtod does
 * (Clinger, "How to Read Floating Point Numbers Accurately"). */
#ifndef SLR_LEX_DECIMAL_H
#define SLR_LEX_DECIMAL_H

#include "base/bitset.h"
#include "base/hints.h"

enum { MOST_DIGITS = 18, MOST_EXACT_POWER = 22 };
#define EVERY_BYTE(byte) (0x0101010101010101U * (byte))

typedef struct {
  const uint8_t *at, *end; /* what is left of the numeral */
  const uint8_t *limit;    /* of the bytes that may be read */
} Numeral;

typedef struct {
  uint64_t value; /* it wraps, past MOST_DIGITS */
  size_t count;
} Digits;

typedef struct {
  enum { DECIMAL_DECLINED, DECIMAL_INTEGER, DECIMAL_FLOAT } kind;
  int64_t integer;
  double real;
} Decimal;

/* The next eight bytes, of which the first is the lowest. Those past the limit are 0. */
INLINED uint64_t next_word(const Numeral *numeral) {
  const uint8_t *at = numeral->at;
  if (RARELY(numeral->limit - at < 8)) {
    uint64_t word = 0;
    for (const uint8_t *byte = numeral->limit; byte > at;) word = word << 8 | *--byte;
    return word;
  }
  return (uint64_t)at[0] | (uint64_t)at[1] << 8 | (uint64_t)at[2] << 16 | (uint64_t)at[3] << 24 |
         (uint64_t)at[4] << 32 | (uint64_t)at[5] << 40 | (uint64_t)at[6] << 48 |
         (uint64_t)at[7] << 56;
}

/* The number whose eight digits are the bytes of `word`: pairs, then fours, then all. */
INLINED uint64_t word_value(uint64_t word) {
  word = (word * 10 + (word >> 8)) & 0x00FF00FF00FF00FFU;
  word = (word * 100 + (word >> 16)) & 0x0000FFFF0000FFFFU;
  return (word * 10000 + (word >> 32)) & 0xFFFFFFFFU;
}

/* Appends to `digits` those that come next, and returns how many they were. */
INLINED size_t take_digits(Numeral *numeral, Digits *digits) {
  static const uint32_t scales[] = {1, 10, 100, 1000, 10000, 100000, 1000000, 10000000, 100000000};
  size_t before = digits->count, count;
  do {
    uint64_t word = next_word(numeral) ^ EVERY_BYTE('0');
    uint64_t others = ((word + EVERY_BYTE(0x80 - 10)) | word) & EVERY_BYTE(0x80);
    size_t left = (size_t)(numeral->end - numeral->at);
    count = others ? lowest_bit(others) / 8 : 8;
    if (count > left) count = left;
    if (count == 0) break;
    digits->value = digits->value * scales[count] + word_value(word << (64 - 8 * count));
    digits->count += count;
    numeral->at += count;
  } while (count == 8);
  return digits->count - before;
}

INLINED bool take_byte(Numeral *numeral, uint8_t byte) {
  bool found = numeral->at < numeral->end && *numeral->at == byte;
  numeral->at += found;
  return found;
}

/* The fraction and the exponent, after the whole `digits`. */
INLINED Decimal read_float(Numeral *numeral, Digits digits, double sign) {
  static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                  1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                  1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
  const Decimal declined = {.kind = DECIMAL_DECLINED};
  int64_t power = take_byte(numeral, '.') ? -(int64_t)take_digits(numeral, &digits) : 0;
  if (take_byte(numeral, 'e') || take_byte(numeral, 'E')) {
    bool negative = !take_byte(numeral, '+') && take_byte(numeral, '-');
    Digits exponent = {0};
    if (take_digits(numeral, &exponent) == 0 || exponent.count > MOST_DIGITS) return declined;
    power += negative ? -(int64_t)exponent.value : (int64_t)exponent.value;
  }
  bool is_exact = digits.count <= MOST_DIGITS && digits.value <= (uint64_t)1 << DBL_MANT_DIG &&
                  power >= -MOST_EXACT_POWER && power <= MOST_EXACT_POWER && FLT_EVAL_METHOD == 0;
  if (numeral->at != numeral->end || !is_exact) return declined;
  double real = sign * (double)(int64_t)digits.value;
  return (Decimal){DECIMAL_FLOAT, 0, power < 0 ? real / powers[-power] : real * powers[power]};
}

INLINED Decimal read_decimal(Numeral numeral) {
  int sign = 1 - 2 * take_byte(&numeral, '-');
  Digits digits = {0};
  if (take_digits(&numeral, &digits) == 0 || digits.count > MOST_DIGITS) {
    return (Decimal){.kind = DECIMAL_DECLINED};
  }
  if (numeral.at < numeral.end) return read_float(&numeral, digits, sign);
  return (Decimal){DECIMAL_INTEGER, sign * (int64_t)digits.value, 0};
}

#endif
