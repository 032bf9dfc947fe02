#include "lex/words.h"

/* A token that takes words says so within a few characters. The limit keeps scanning linear. */
enum { LONGEST_LOOK = 64 };

bool takes_word(const Lexer *lexer, DfaStateId state, bool is_joined) {
  FOR_EACH_RELATED (kind, lexer->dfa.possible, state) {
    const TokenTraits *traits = &lexer->traits[kind];
    if (!traits->foreign && !(is_joined && traits->free_text)) return true;
  }
  return false;
}

WordEnd word_end_from(const Lexer *lexer, const Text *text, DfaStateId state, Offset at) {
  bool is_joined = false;
  for (Offset limit = at + LONGEST_LOOK; at < limit && !lexer->states[state].final; at++) {
    if (at == text->end) return text->ending == TEXT_CHUNK ? WORD_UNDECIDED : WORD_ENDS;
    if (!may_continue_word(*text_at(text, at))) break;
    is_joined |= is_joiner(*text_at(text, at));
    state = dfa_move(&lexer->dfa, state, letter_at(text, at));
    if (takes_word(lexer, state, is_joined)) return WORD_GOES_ON;
  }
  return WORD_ENDS;
}

TokenKind skipped_within(const Lexer *lexer, TokenKind kind) {
  const Dfa *dfa = &lexer->dfa;
  for (DfaStateId state = 0; state < dfa->state_count; state++) {
    bool is_alive = bitset_has(bitsets_row(dfa->ahead, state), kind);
    TokenKind skipped = NONE;
    FOR_EACH_RELATED (other, dfa->accepts, state) {
      is_alive |= other == kind;
      if (other >= lexer->terminal_count && skipped == NONE) skipped = other;
    }
    if (is_alive && skipped != NONE) return skipped;
  }
  return NONE;
}
