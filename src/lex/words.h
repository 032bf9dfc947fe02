/* Where tokens that are chosen by context overlap others: keywords within words, and skipped tokens
 * within free text. */
#ifndef SLR_LEX_WORDS_H
#define SLR_LEX_WORDS_H

#include "lex/lexer.h"
#include "lex/memo.h"

/* These belong to a word in some languages, and are operators in others. */
static inline bool is_joiner(uint32_t byte) { return byte == '-' || byte == '$'; }

static inline bool may_continue_word(uint32_t byte) {
  uint32_t lower = byte | 0x20;
  return (lower >= 'a' && lower <= 'z') || (byte >= '0' && byte <= '9') || byte == '_' ||
         byte >= 0x80 || is_joiner(byte);
}

/* Whether a match in this state makes one word of its text. Free text does not, past a joiner. */
bool takes_word(const Lexer *lexer, DfaStateId state, bool is_joined);

typedef enum { WORD_ENDS, WORD_GOES_ON, WORD_UNDECIDED /* it takes more text to tell */ } WordEnd;

/* Whether a walk that is in `state` at `at` comes to another match by the characters of a word. */
WordEnd word_end_from(const Lexer *lexer, const Text *text, DfaStateId state, Offset at);

/* The same for a match, if its kind must be a whole word. */
static inline WordEnd word_end(const Lexer *lexer, const Text *text, Match match) {
  if (!lexer->traits[match.kind].whole_word) return WORD_ENDS;
  return word_end_from(lexer, text, match.state, match.end);
}

/* A skipped kind that matches a text which this kind matches too, or begins with; or NONE. */
TokenKind skipped_within(const Lexer *lexer, TokenKind kind);

#endif
