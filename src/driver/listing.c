#include "driver/listing.h"

#include "driver/driver.h"
#include "glr/glr.h"

/* Each repair takes a search, so a text that is mostly errors is left to the lexer. */
enum { MOST_ERRORS = 100 };

Listing listing_begin(Driver *driver) {
  driver->max_errors = MOST_ERRORS;
  if (driver->glr) driver->glr->policy = AMBIGUITY_FIRST;
  if (!driver->tables || !driver->tables->records_all) driver->status = DRIVER_FAILED;
  return (Listing){driver, 0, 0};
}

/* The problems tell what is wrong with deleted text that is no token. */
static TokenClass fault_at(Listing *listing, Offset first) {
  const Driver *driver = listing->driver;
  for (; listing->next_problem < driver->problems.count; listing->next_problem++) {
    Token found = driver->problems.at[listing->next_problem].found;
    if (found.first == first && found.class > TOKEN_UNKNOWN) return found.class;
    if (found.first > first) break;
  }
  return TOKEN_UNKNOWN;
}

/* Whitespace, for a step that takes no token of the text. */
static Token token_of(Listing *listing, Step step) {
  const Lexer *lexer = listing->driver->source.scanner.lexer;
  Token token = {TOKEN_SKIPPED, NONE, step.first, step.end, .open = DFA_DEAD};
  Occasion occasion = label_occasion(step.label);
  TokenKind kind = label_subject(step.label);
  if (occasion != FOR_SCANNED && occasion != FOR_DELETED) return token;
  if (kind == lexer->kind_count) token.class = fault_at(listing, step.first);
  if (kind < lexer->terminal_count) token.class = TOKEN_TERMINAL;
  if (kind < lexer->kind_count) token.kind = kind;
  return token;
}

static Token next_or_whitespace(Listing *listing) {
  Driver *driver = listing->driver;
  while (listing->next_step == driver->steps.count && driver->status == DRIVER_RUNNING) {
    driver->steps.count = listing->next_step = 0;
    driver_run(driver);
    if (driver->status == DRIVER_FAILED) keep_one_stack(driver);
  }
  if (listing->next_step < driver->steps.count) {
    return token_of(listing, driver->steps.at[listing->next_step++]);
  }
  Token token = cursor_peek(&driver->source, &driver->cursor, NULL);
  if (token.class == TOKEN_TERMINAL || token.class == TOKEN_SKIPPED) {
    cursor_take(&driver->source, &driver->cursor, token, false);
    /* Only a search for a repair refers to the levels that have been left. */
    if (driver->source.levels.count > 0)
      driver->source.levels.count = driver->cursor.layout.level + 1;
  }
  return token;
}

Token listing_next(Listing *listing) {
  for (;;) {
    Token token = next_or_whitespace(listing);
    if (token.class != TOKEN_SKIPPED || token.kind != NONE) return token;
  }
}
