#include "lex/rivals.h"

void scanner_rivals(Scanner *scanner, Token winner, const Judge *judge, Indices *kinds) {
  Source *source = (Source *)scanner;
  if (has_hooks(scanner->lexer) || winner.class != TOKEN_TERMINAL ||
      !scanner->lexer->traits[winner.kind].contextual)
    return;
  scanner_next(scanner, &(Request){winner.first, source->last_mode, judge, false},
               &source->lexemes);
  for (uint32_t i = 0; i < source->lexemes.count; i++) {
    Token token = source->lexemes.at[i].token;
    if (token.class != TOKEN_TERMINAL || token.end != winner.end) continue;
    if (token.kind != winner.kind) PUSH(scanner->arena, *kinds, token.kind);
  }
}
