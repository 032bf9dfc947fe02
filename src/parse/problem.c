#include "parse/problem.h"

#include "lex/rivals.h"
#include "lex/words.h"

static bool is_expected(Driver *driver, SymbolId terminal) {
  return terminal != driver->tables->error_token &&
         virtual_can_shift(&driver->stacks, driver_trunk(driver), terminal);
}

Range list_expected(Driver *driver) {
  uint32_t start = driver->expected.count;
  for (SymbolId terminal = 0; terminal < driver->tables->grammar->terminal_count; terminal++) {
    if (is_expected(driver, terminal)) PUSH(driver->arena, driver->expected, terminal);
  }
  return (Range){start, driver->expected.count};
}

/* What layout gives has no text, and only goes away if the token after it is skipped. */
static void note_becoming(Driver *driver, Token token, TokenKind kind) {
  const Effects *effects = &driver->source.scanner.lexer->effects;
  bool is_skipped = !is_terminal(driver->tables->grammar, kind) || is_only_piece(effects, kind);
  if (!is_skipped && (token.first == token.end || !is_expected(driver, kind))) return;
  driver->could_grow = true;
  if (!is_skipped) PUSH(driver->arena, driver->growing, kind);
}

void note_growth(Driver *driver, Token token) {
  const Scanner *scanner = &driver->source.scanner;
  const Lexer *lexer = scanner->lexer;
  if (driver->could_grow) return;
  driver->could_grow = token.first == 0 && is_cut_mark(&scanner->text);
  FOR_EACH_BIT (kind, bitsets_row(lexer->dfa.ahead, token.open)) {
    note_becoming(driver, token, kind);
    for (uint32_t i = 0; lexer->traits[kind].refined && i < lexer->refinements.count; i++) {
      Refinement refinement = lexer->refinements.at[i];
      if (refinement.base == kind) note_becoming(driver, token, refinement.kind);
    }
  }
  if (driver->growing.count > 1) indices_sort(driver->growing.at, driver->growing.count);
}

/* The end of the last token, be it shifted, reported or deleted. So errors come in order. */
static Offset last_token_end(const Driver *driver) {
  Offset end = driver->cursor.previous_end;
  if (driver->problems.count == 0) return end;
  const Problem *last = &LAST(driver->problems);
  if (last->found.end > end) end = last->found.end;
  FOR_RANGE (i, last->edits) {
    const Edit *edit = &driver->edits.at[i];
    if (edit->edit == EDIT_DELETE && edit->end > end) end = edit->end;
  }
  return end;
}

/* Where people look for the fault. The end of input, and the layout tokens that only it brought
 * about, stand just after the last token. */
static Token as_reported(const Driver *driver, Token token) {
  const Scanner *scanner = &driver->source.scanner;
  const Cursor *cursor = &driver->cursor;
  bool is_line_end = token.kind == scanner->lexer->newline && cursor->layout.broke;
  if (token.class != TOKEN_TERMINAL || token.end > cursor->offset) return token;
  if (is_line_end) {
    token.first = token.end = last_token_end(driver);
  } else if (cursor->offset == scanner->text.end && scanner->text.ending != TEXT_CHUNK) {
    token.kind = end_kind(scanner->lexer);
    token.first = token.end = last_token_end(driver);
  } else {
    token.first = token.end = cursor->offset;
  }
  return token;
}

/* Free text matches nearly anywhere, so to name it where it cannot occur would say nothing. The
 * fault is then its first word or character. */
static Token as_named(const Scanner *scanner, Token token) {
  if (token.class != TOKEN_TERMINAL || !scanner->lexer->traits[token.kind].free_text) return token;
  const Text *text = &scanner->text;
  token.class = TOKEN_UNKNOWN;
  token.kind = NONE;
  Offset limit = token.end;
  token.end = token.first;
  while (token.end < limit && may_continue_word(*text_at(text, token.end))) token.end++;
  if (token.end == token.first) token.end++;
  return token;
}

static Token loser_to(Driver *driver, Token winner) {
  if (winner.class != TOKEN_TERMINAL || winner.first == winner.end) return (Token){.kind = NONE};
  StackJudge judge = stack_judge(&driver->stacks, driver_trunk(driver));
  return scanner_loser(&driver->source.scanner, winner, &judge.judge);
}

void report_token(Driver *driver, Token token) {
  Problem problem = {PROBLEM_TOKEN, as_reported(driver, token), .loser.kind = NONE};
  problem.expected = list_expected(driver);
  if (driver->source.scanner.text.end > 0) { /* or else the tokens come from the user's lexer */
    problem.found = as_named(&driver->source.scanner, problem.found);
    problem.loser = loser_to(driver, problem.found);
  }
  note_growth(driver, token);
  problem.incomplete =
      problem.found.kind == end_symbol(driver->tables->grammar) || driver->could_grow;
  problem.edits = (Range){driver->edits.count, driver->edits.count};
  PUSH(driver->arena, driver->problems, problem);
}

void fail_at(Driver *driver, ProblemCause cause, Token token) {
  driver->status = DRIVER_FAILED;
  PUSH(driver->arena, driver->problems, (Problem){cause, token, .loser.kind = NONE});
}
