#include "lex/queue.h"

void queue_reset(TokenQueue *queue) {
  queue->ready.count = queue->held.count = queue->spellings.count = queue->bytes.count = 0;
  queue->base = queue->next_held = 0;
  queue->covered = 0;
  queue->is_open = queue->is_closed = false;
}

static void add_ready(const Scanner *scanner, TokenQueue *queue, Token token) {
  PUSH(scanner->arena, queue->ready, token);
  queue->covered = token.end;
}

static void drop_up_to(const Scanner *scanner, TokenQueue *queue, Offset end) {
  if (end <= queue->covered) return;
  add_ready(scanner, queue, token_at(TOKEN_SKIPPED, scanner->lexer->dropped, queue->covered, end));
}

/* Covers the text up to `end`. A terminal that is still held has not been emitted. */
static void release_up_to(const Scanner *scanner, TokenQueue *queue, Offset end) {
  for (; queue->next_held < queue->held.count; queue->next_held++) {
    Token held = queue->held.at[queue->next_held];
    if (held.end > end) break;
    if (held.class == TOKEN_TERMINAL || held.first < queue->covered) {
      drop_up_to(scanner, queue, held.end);
    } else {
      add_ready(scanner, queue, held);
    }
  }
  drop_up_to(scanner, queue, end);
  if (queue->next_held == queue->held.count) queue->held.count = queue->next_held = 0;
}

/* A token without width must not come before a fault that was scanned first, or an error would be
 * laid to it instead. */
static Offset past_faults(const TokenQueue *queue, Offset place) {
  for (uint32_t i = queue->next_held; i < queue->held.count; i++) {
    Token held = queue->held.at[i];
    if (held.class == TOKEN_TERMINAL && held.end > place) break;
    if (held.class > TOKEN_SKIPPED && held.end > place) place = held.end;
  }
  return place;
}

static void add_spelling(Arena *arena, TokenQueue *queue, Token token, const uint8_t *text,
                         size_t length) {
  RESERVE(arena, queue->bytes, length + 1);
  Slice bytes = {queue->bytes.count, (uint32_t)length};
  memcpy(queue->bytes.at + bytes.first, text, length);
  queue->bytes.at[bytes.first + length] = 0;
  queue->bytes.count += bytes.count + 1;
  PUSH(arena, queue->spellings, (Spelling){token.first, token.kind, bytes});
}

void queue_emit(const Scanner *scanner, TokenQueue *queue, Token token, const uint8_t *text,
                size_t length) {
  if (queue->is_closed) return;
  queue->is_closed = token.kind == end_kind(scanner->lexer);
  if (queue->is_closed) token.first = token.end = scanner->text.end;
  if (!text) {
    text = text_at(&scanner->text, token.first);
    length = (size_t)(token.end - token.first);
  }
  if (token.first < queue->covered) token.first = token.end = queue->covered;
  if (token.first == token.end) token.first = token.end = past_faults(queue, token.first);
  release_up_to(scanner, queue, token.first);
  if (queue->next_held < queue->held.count) {
    Token scanned = queue->held.at[queue->next_held];
    if (scanned.first == token.first && scanned.end == token.end) token.open = scanned.open;
  }
  if (length != token.end - token.first ||
      memcmp(text, text_at(&scanner->text, token.first), length) != 0) {
    add_spelling(scanner->arena, queue, token, text, length);
  }
  add_ready(scanner, queue, token);
  release_up_to(scanner, queue, token.end);
}

const Spelling *queue_spelling(const TokenQueue *queue, TokenKind kind, Offset first) {
  const Spelling *all = queue->spellings.at;
  uint32_t low = 0, count = queue->spellings.count;
  for (uint32_t high = count; low < high;) {
    uint32_t middle = low + (high - low) / 2;
    if (all[middle].first < first) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  for (; low < count && all[low].first == first; low++) {
    if (all[low].kind == kind) return &all[low];
  }
  return NULL;
}
