#include "repair/faults.h"

TrialId delete_faults(Trials *trials, TrialId error) {
  Source *source = &trials->driver->source;
  Trial trial = trials->all.at[error];
  Token token = trial_next_token(trials, &trial);
  if (token.class != TOKEN_UNKNOWN) return trials_add_deletion(trials, error);
  Offset end;
  do {
    driver_poll(trials->driver);
    cursor_take(source, &trial.at.cursor, token, true);
    end = token.end;
    token = trial_next_token(trials, &trial);
  } while (token.class == TOKEN_UNKNOWN && token.first == end);
  return trials_add_erasure(trials, error, end);
}

Offset line_end_after(const Text *text, Offset offset) {
  do {
    offset++;
  } while (offset < text->end && !is_line_break(*text_at(text, offset)));
  return offset;
}

/* How far the lexer's automaton gets from a fault. */
typedef struct {
  Offset first, stop;
  Offset line_end;  /* the first line break that it reached, or the end of the text; or NOWHERE */
  DfaStateId state; /* at that place, or else at the stop */
} Attempt;

/* A fault may be tried again at each of its bytes, and this keeps that linear. No line is as long.
 */
enum { LONGEST_ATTEMPT = 1 << 16 };

static Attempt attempt_from(const Source *source, const Cursor *cursor) {
  const Dfa *dfa = &source->scanner.lexer->dfa;
  const Text *text = &source->scanner.text;
  Attempt attempt = {cursor->offset, cursor->offset, NOWHERE, DFA_DEAD};
  ScanId scan = tokens_scan(mode_of(&source->modes, cursor->modes));
  DfaStateId state = dfa_start(dfa, scan, letter_before(text, attempt.first));
  for (; attempt.stop - attempt.first < LONGEST_ATTEMPT; attempt.stop++) {
    if (attempt.line_end == NOWHERE) {
      attempt.state = state;
      bool ends_line = attempt.stop == text->end || is_line_break(*text_at(text, attempt.stop));
      if (ends_line) attempt.line_end = attempt.stop;
    }
    if (attempt.stop == text->end) break;
    state = dfa_move(dfa, state, letter_at(text, attempt.stop));
    if (state == DFA_DEAD) break;
  }
  return attempt;
}

/* Where a token with a bad escape ends: after the next copy of its opening quote; or NOWHERE. */
static Offset closing_quote(const Text *text, Attempt attempt) {
  uint8_t quote = *text_at(text, attempt.first);
  if (quote != '"' && quote != '\'' && quote != '`') return NOWHERE;
  for (Offset at = attempt.stop; at < text->end && !is_line_break(*text_at(text, at)); at++) {
    if (*text_at(text, at) == quote && *text_at(text, at - 1) != '\\') return at + 1;
  }
  return NOWHERE;
}

/* A lost end of a comment is looked for within so many lines, which a licence's header takes. */
enum { MOST_LINES = 48 };

static void add_replacement(Trials *trials, TrialId from, Attempt attempt, Offset end,
                            Indices *found) {
  const Lexer *lexer = trials->driver->source.scanner.lexer;
  TrialId erased = trials_add_erasure(trials, from, end), id = NONE;
  FOR_EACH_BIT (kind, bitsets_row(lexer->dfa.ahead, attempt.state)) {
    if (id == NONE && kind < end_kind(lexer)) id = trials_add_insertion(trials, erased, kind);
  }
  if (id != NONE) trials->all.at[id].cost--; /* it is one slip */
  PUSH(trials->driver->arena->scratch, *found, id != NONE ? id : erased);
}

Indices replace_unfinished(Trials *trials, TrialId from) {
  const Source *source = &trials->driver->source;
  const Text *text = &source->scanner.text;
  Indices found = {0};
  Trial trial = trials->all.at[from];
  Token token = trial_next_token(trials, &trial);
  if (token.class != TOKEN_UNKNOWN && !is_cut_short(text, token)) return found;
  Attempt attempt = attempt_from(source, &trial.at.cursor);
  if (attempt.stop == attempt.first) return found;
  Offset end = attempt.line_end != NOWHERE ? attempt.line_end : closing_quote(text, attempt);
  if (end == NOWHERE || end <= attempt.first + 1) return found;
  add_replacement(trials, from, attempt, end, &found);
  while (end < attempt.stop && found.count < MOST_LINES) {
    end = line_end_after(text, end);
    if (end == text->end || !is_line_break(*text_at(text, end - 1)))
      add_replacement(trials, from, attempt, end, &found);
  }
  return found;
}
