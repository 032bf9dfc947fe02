#include "parse/valid.h"

/* A longer chain of reductions is left to parse/virtual.h, which remembers it. */
enum { LONGEST_CHAIN = 32 };

ValidMasks valid_masks_new(Arena *arena, const Tables *tables) {
  return (ValidMasks){ALLOCATE(arena, KindMask, tables->automaton->states.count),
                      ((uint64_t)1 << 32) / tables->width + 1};
}

KindMask find_valid_mask(const Lexer *lexer, const Tables *tables, Row row) {
  KindMask mask = ALWAYS_VALID;
  for (TokenKind kind = 0; kind < lexer->terminal_count; kind++) {
    if (tables->moves[row + kind] != MOVE_ERROR) mask |= lexer->traits[kind].bit;
  }
  return mask;
}

typedef enum { WILL_SHIFT, WILL_FAIL, WILL_TAKE_LONG } Forecast;

static Forecast forecast(const Tables *tables, const Row *top, TokenKind terminal) {
  Row pushed[LONGEST_CHAIN], row = *top;
  for (uint32_t step = 0, count = 0; step < LONGEST_CHAIN; step++) {
    Move move = tables->moves[row + terminal];
    if (move < MOVE_REDUCE) return WILL_SHIFT;
    if (move == MOVE_ERROR) return WILL_FAIL;
    if (move >= MOVE_FORK) break;
    const Rule *rule = &tables->rules[reduced_by(move)];
    uint32_t fresh = rule->length < count ? rule->length : count;
    count -= fresh;
    top -= rule->length - fresh;
    row = tables->moves[(count > 0 ? pushed[count - 1] : *top) + rule->lhs];
    pushed[count++] = row;
  }
  return WILL_TAKE_LONG;
}

/* The only kind that can win without an error, or NONE. It takes no forecast, as the shift tells.
 */
static TokenKind only_candidate(const Lexer *lexer, const Move *moves, DfaStateId state) {
  TokenKind candidate = NONE;
  FOR_EACH_RELATED (kind, lexer->dfa.accepts, state) {
    if (kind >= lexer->terminal_count) return NONE;
    if (moves[kind] == MOVE_ERROR) {
      if (candidate == NONE && !lexer->traits[kind].contextual) return NONE;
    } else if (candidate == NONE) {
      candidate = kind;
    } else {
      return NONE;
    }
  }
  return candidate;
}

TokenKind choose_valid(const Lexer *lexer, const Tables *tables, const Row *top, DfaStateId state) {
  TokenKind winner = only_candidate(lexer, tables->moves + *top, state);
  if (winner != NONE) return winner;
  FOR_EACH_RELATED (kind, lexer->dfa.accepts, state) {
    if (winner == NONE && !lexer->traits[kind].contextual) return kind;
    Forecast outcome = kind < lexer->terminal_count ? forecast(tables, top, kind) : WILL_FAIL;
    if (outcome == WILL_FAIL) continue;
    if (outcome == WILL_TAKE_LONG || winner != NONE) return NONE;
    if (!tables->is_general) return kind;
    winner = kind;
  }
  return winner;
}
