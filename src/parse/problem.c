#include "parse/problem.h"

#include "lex/ways.h"

/* How far back from its end a token is searched for a literal that it has taken. */
enum { LONGEST_LOOK_BACK = 256 };

/* Where the parser is, or where a trial has taken it. */
typedef struct {
  StackId stack; /* NONE for the parser's own */
  const Cursor *cursor;
} Standpoint;

static Standpoint here(const Driver *driver) { return (Standpoint){NONE, &driver->cursor}; }

static StackJudge judge_at(Driver *driver, Standpoint at) {
  return stack_judge(&driver->stacks, at.stack == NONE ? driver_trunk(driver) : at.stack);
}

/* With `touches`, also if `~` has to come first. */
static bool is_expected(Driver *driver, Standpoint at, SymbolId terminal, bool touches) {
  const Lexer *lexer = driver->source.scanner.lexer;
  if (terminal == driver->tables->error_token || terminal == lexer->touch) return false;
  StackJudge judge = judge_at(driver, at);
  return (at.cursor->touch != TOUCH_MUST && judge.judge.allows(&judge.judge, terminal)) ||
         (touches && allows_touching(lexer, &judge.judge, terminal));
}

/* Tokens from the user's lexer have no gaps between them. */
static bool may_touch(const Driver *driver, Standpoint at) {
  const Cursor *cursor = at.cursor;
  if (has_hooks(driver->source.scanner.lexer)) return cursor->offset == cursor->previous_end;
  return cursor->touch != TOUCH_NEVER || driver->source.scanner.text.end == 0;
}

static Range list_terminals(Driver *driver, Standpoint at, bool touches) {
  uint32_t start = driver->expected.count;
  for (SymbolId terminal = 0; terminal < driver->tables->grammar->terminal_count; terminal++) {
    if (is_expected(driver, at, terminal, touches)) PUSH(driver->arena, driver->expected, terminal);
  }
  return (Range){start, driver->expected.count};
}

Range list_expected(Driver *driver) {
  return list_terminals(driver, here(driver), may_touch(driver, here(driver)));
}

/* Whether all that could have come had to touch the last token, and something has been skipped. */
static bool is_ended_by_gap(Driver *driver, Standpoint at) {
  if (driver->source.scanner.lexer->touch == NONE || may_touch(driver, at)) return false;
  Range apart = list_terminals(driver, at, false);
  driver->expected.count = apart.start;
  return apart.start == apart.end;
}

/* What layout gives has no text, and only goes away if the token after it is skipped. */
static void note_becoming(Driver *driver, Standpoint at, Token token, TokenKind kind) {
  const Effects *effects = &driver->source.scanner.lexer->effects;
  bool is_skipped = !is_terminal(driver->tables->grammar, kind) || is_only_piece(effects, kind);
  if (!is_skipped &&
      (token.first == token.end || !is_expected(driver, at, kind, may_touch(driver, at))))
    return;
  driver->could_grow = true;
  if (!is_skipped) PUSH(driver->arena, driver->growing, kind);
}

static void note_growth_at(Driver *driver, Standpoint at, Token token) {
  const Scanner *scanner = &driver->source.scanner;
  const Lexer *lexer = scanner->lexer;
  if (driver->could_grow) return;
  driver->could_grow = token.first == 0 && is_cut_mark(&scanner->text);
  FOR_EACH_BIT (kind, bitsets_row(lexer->dfa.ahead, token.open)) {
    note_becoming(driver, at, token, kind);
    for (uint32_t i = 0; lexer->traits[kind].refined && i < lexer->refinements.count; i++) {
      Refinement refinement = lexer->refinements.at[i];
      if (refinement.base == kind) note_becoming(driver, at, token, refinement.kind);
    }
  }
  if (driver->growing.count > 1) indices_sort(driver->growing.at, driver->growing.count);
}

void note_growth(Driver *driver, Token token) { note_growth_at(driver, here(driver), token); }

/* The end of the last token, be it shifted, reported or deleted. So errors come in order. */
static Offset last_token_end(const Driver *driver, Standpoint at) {
  Offset end = at.cursor->previous_end;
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
static Token as_reported(const Driver *driver, Standpoint at, Token token) {
  const Scanner *scanner = &driver->source.scanner;
  const Cursor *cursor = at.cursor;
  bool is_line_end = token.kind == scanner->lexer->newline && cursor->layout.broke;
  if (token.class != TOKEN_TERMINAL || token.end > cursor->offset) return token;
  if (is_line_end) {
    token.first = token.end = last_token_end(driver, at);
  } else if (cursor->offset == scanner->text.end && scanner->text.ending != TEXT_CHUNK) {
    token.kind = end_kind(scanner->lexer);
    token.first = token.end = last_token_end(driver, at);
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

/* A valid literal within the last token, if what stands before it there is a token too. Only free
 * text is blamed for one that is not at its very end. */
static Token swallowed_literal(Source *source, const Cursor *cursor, Request request) {
  Scanner *scanner = &source->scanner;
  const Lexer *lexer = scanner->lexer;
  TokenKind kind = cursor->previous_kind;
  Token found = {.kind = NONE};
  Offset first = cursor->previous_first, end = cursor->previous_end;
  if (!lexer->has_contextual || kind == NONE || lexer->traits[kind].is_literal) return found;
  if (first < scanner->text.base) return found;
  Letter before = letter_before(&scanner->text, first);
  DfaStateId state = dfa_start(&lexer->dfa, tokens_scan(request.mode), before);
  for (request.first = first; request.first < end; request.first++) {
    if (end - request.first <= LONGEST_LOOK_BACK && dfa_best(&lexer->dfa, state) != NONE &&
        !may_continue_word(*text_at(&scanner->text, request.first))) {
      Token token = scanner_valid(scanner, &request);
      bool is_blamed = token.end == end || (token.end < end && lexer->traits[kind].free_text);
      if (token.kind != NONE && lexer->traits[token.kind].is_literal && is_blamed) found = token;
    }
    state = dfa_move(&lexer->dfa, state, letter_at(&scanner->text, request.first));
  }
  return found;
}

/* The valid token that would have come, had its text not gone to something else: `~` to a gap,
 * a token to the one that was found, or a literal to the token before. */
static Token find_loser(Driver *driver, Standpoint at, Token found) {
  Source *source = &driver->source;
  const Cursor *cursor = at.cursor;
  TokenKind touch = source->scanner.lexer->touch;
  if (has_hooks(source->scanner.lexer)) return (Token){.kind = NONE}; /* it must not scan again */
  StackJudge judge = judge_at(driver, at);
  if (touch != NONE && cursor->touch == TOUCH_NEVER &&
      peek_touching(source, cursor, &judge.judge).kind != NONE) {
    return token_at(TOKEN_TERMINAL, touch, cursor->previous_end, cursor->offset);
  }
  Request request = {found.first, mode_of(&source->modes, cursor->modes), &judge.judge, true};
  Token loser = {.kind = NONE};
  if (found.class == TOKEN_TERMINAL && found.first < found.end) {
    loser = scanner_valid(&source->scanner, &request);
  }
  return loser.kind != NONE ? loser : swallowed_literal(source, cursor, request);
}

Problem describe_error(Driver *driver, StackId stack, const Cursor *cursor, Token token) {
  Standpoint at = {stack, cursor};
  Problem problem = {PROBLEM_TOKEN, as_reported(driver, at, token), .loser.kind = NONE};
  problem.expected = list_terminals(driver, at, true);
  if (driver->source.scanner.text.end > 0) { /* or else the tokens come from the user's lexer */
    problem.found = as_named(&driver->source.scanner, problem.found);
    problem.loser = find_loser(driver, at, problem.found);
    problem.previous_kind = cursor->previous_kind;
  }
  note_growth_at(driver, at, token);
  bool is_at_end = problem.found.kind == end_symbol(driver->tables->grammar);
  problem.incomplete = (is_at_end || driver->could_grow) && !is_ended_by_gap(driver, at);
  problem.edits = (Range){driver->edits.count, driver->edits.count};
  return problem;
}

void report_token(Driver *driver, Token token) {
  Problem problem = describe_error(driver, NONE, &driver->cursor, token);
  PUSH(driver->arena, driver->problems, problem);
}

void fail_at(Driver *driver, ProblemCause cause, Token token) {
  driver->status = DRIVER_FAILED;
  PUSH(driver->arena, driver->problems, (Problem){cause, token, .loser.kind = NONE});
}
