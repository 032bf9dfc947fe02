#include "syntax/lines.h"

#include "lex/utf8.h"

enum { STRIDE = 256, MARK_LENGTH = 3 };

static bool is_break(uint8_t byte) { return byte == '\n' || byte == '\r'; }

/* The place after the character at `place`, which lies before the end. */
static Checkpoint after(const Lines *lines, Checkpoint place) {
  const uint8_t *at = lines->text + place.offset, *end = lines->text + lines->length;
  if (is_break(*at)) {
    size_t length = *at == '\r' && at + 1 < end && at[1] == '\n' ? 2 : 1;
    return (Checkpoint){place.offset + length, place.line + 1, {0}};
  }
  size_t length = character_length(at, end);
  bool is_mark = place.offset == 0 && length == MARK_LENGTH && !memcmp(at, "\xEF\xBB\xBF", length);
  place.offset += length;
  place.columns[UNIT_BYTE] += length;
  place.columns[UNIT_CHARACTER] += !is_mark;
  place.columns[UNIT_UTF16] += length > LONGEST_TAIL ? 2 : !is_mark;
  return place;
}

/* Goes to the last start of a character that is not after `offset`. */
static Checkpoint advance(const Lines *lines, Checkpoint place, size_t offset) {
  while (place.offset < offset) {
    const uint8_t *from = lines->text + place.offset, *at = from, *target = lines->text + offset;
    while (at<target && * at> '\r' && *at < 0x80) at++;
    place.offset += (size_t)(at - from);
    for (int unit = 0; unit < UNIT_COUNT; unit++) place.columns[unit] += (size_t)(at - from);
    if (at == target) break;
    Checkpoint next = after(lines, place);
    if (next.offset > offset) break;
    place = next;
  }
  return place;
}

size_t lines_size(size_t length) {
  return sizeof(Lines) + (length / STRIDE + 1) * sizeof(Checkpoint);
}

void lines_init(Lines *lines, const uint8_t *text, size_t length) {
  lines->text = text;
  lines->length = length;
  lines->count = length / STRIDE + 1;
  Checkpoint place = {0};
  for (size_t i = 0; i < lines->count; i++) {
    lines->checkpoints[i] = place = advance(lines, place, i * STRIDE);
  }
}

Checkpoint lines_locate(const Lines *lines, size_t offset) {
  Checkpoint place = advance(lines, lines->checkpoints[offset / STRIDE], offset);
  place.columns[UNIT_BYTE] += offset - place.offset;
  place.offset = offset;
  return place;
}

static bool is_past(const Checkpoint *place, size_t line, size_t column, ColumnUnit unit) {
  return place->line != line ? place->line > line : place->columns[unit] > column;
}

size_t lines_offset(const Lines *lines, size_t line, size_t column, ColumnUnit unit) {
  size_t low = 0, high = lines->count;
  while (high - low > 1) {
    size_t middle = low + (high - low) / 2;
    if (is_past(&lines->checkpoints[middle], line, column, unit)) {
      high = middle;
    } else {
      low = middle;
    }
  }
  Checkpoint place = lines->checkpoints[low];
  while (place.offset < lines->length) {
    Checkpoint next = after(lines, place);
    if (is_past(&next, line, column, unit)) {
      size_t within = column - place.columns[unit];
      bool is_inner_byte = unit == UNIT_BYTE && within < next.offset - place.offset;
      return place.offset + (is_inner_byte ? within : 0);
    }
    place = next;
  }
  return place.offset;
}
