#include "repair/trial.h"

/* What scanning and keeping a trial cost beside an LR move, roughly, by the profiler. */
enum { BYTES_PER_STEP = 64, STEPS_PER_TRIAL = 4 };

static TrialId add(Trials *trials, Trial trial) {
  PUSH(trials->driver->arena->scratch, trials->all, trial);
  return trials->all.count - 1;
}

Trials trials_begin(Driver *driver) {
  Trials trials = {.driver = driver};
  add(&trials, (Trial){{driver_trunk(driver), 0, driver->cursor}, .parent = NONE});
  return trials;
}

TrialId trials_add_start(Trials *trials, const Trial *trial) {
  return add(trials, (Trial){trial->at, .parent = NONE});
}

uint64_t trials_steps(const Trials *trials) {
  const Driver *driver = trials->driver;
  return driver->stacks.effort + driver->source.scanner.effort / BYTES_PER_STEP +
         ((uint64_t)trials->all.count + trials->readings.count) * STEPS_PER_TRIAL;
}

Token trial_next_token(Trials *trials, Trial *trial) {
  StackJudge judge = stack_judge(&trials->driver->stacks, trial->at.stack);
  return cursor_peek_past_skipped(&trials->driver->source, &trial->at.cursor, &judge.judge);
}

bool trial_is_new(Trials *trials, Interner *seen, const Trial *trial, uint32_t history) {
  const Cursor *cursor = &trial->at.cursor;
  const Layout *layout = &cursor->layout;
  uint32_t others = range_length(trial->others) > 0 ? trial->others.end : 0;
  uint32_t key[] = {trial->at.stack,  (uint32_t)cursor->offset,
                    history,          cursor->modes,
                    cursor->touch,    layout->level,
                    layout->brackets, layout->stage,
                    others,           (uint32_t)(cursor->offset >> 32)};
  uint32_t count = seen->keys.count, length = sizeof key / sizeof *key;
  while (length > 1 && key[length - 1] == 0) length--; /* most grammars use only the first few */
  return intern(trials->driver->arena->scratch, seen, key, length) == count;
}

static const Lexer *lexer_of(const Trials *trials) { return trials->driver->source.scanner.lexer; }

static uint32_t blanks_within(const Trials *trials, Token token) {
  const uint8_t *text = text_at(&trials->driver->source.scanner.text, token.first);
  uint32_t count = 0;
  for (Offset i = 1; token.first + i < token.end; i++) {
    count += text[i] == '\n' ? FEW_BLANKS + 1 : text[i] <= ' ';
  }
  return count;
}

/* Moves a reading past a token that it has shifted. */
static void take(Trials *trials, Reading *reading, StackId stack, Token token) {
  Source *source = &trials->driver->source;
  reading->stack = stack;
  if (token.kind == end_kind(lexer_of(trials))) return;
  reading->blanks += blanks_within(trials, token);
  cursor_take(source, &reading->cursor, token, false);
}

/* Nothing has to be closed at the end of a prefix. */
static bool ends_prefix(const Trials *trials, Token token) {
  return token.kind == end_kind(lexer_of(trials)) &&
         trials->driver->source.scanner.text.ending == TEXT_PREFIX;
}

static bool shift_token(Trials *trials, Trial *trial, Token token) {
  Driver *driver = trials->driver;
  Reading *at = &trial->at;
  StackId stack =
      ends_prefix(trials, token)
          ? at->stack
          : virtual_shift_text(&driver->stacks, at->stack, &driver->source, &at->cursor, token);
  if (stack == NONE) return false;
  trial->shifts += token.kind != lexer_of(trials)->touch;
  trial->accepted = token.kind == end_kind(lexer_of(trials));
  take(trials, at, stack, token);
  return true;
}

static TrialId add_edit(Trials *trials, Trial trial, TrialId parent, EditKind edit, Token token) {
  trial.parent = parent;
  trial.edit = (Edit){edit, token.kind, token.first, token.end};
  if (edit != EDIT_SHIFT) trial.shifts = 0;
  trial.cost += edit != EDIT_SHIFT;
  return add(trials, trial);
}

TrialId trials_add_shift(Trials *trials, TrialId from, Token token) {
  Trial trial = trials->all.at[from];
  return shift_token(trials, &trial, token) ? add_edit(trials, trial, from, EDIT_SHIFT, token)
                                            : NONE;
}

static TrialId insert(Trials *trials, TrialId from, SymbolId terminal) {
  Driver *driver = trials->driver;
  StackId stack = virtual_shift(&driver->stacks, trials->all.at[from].at.stack, terminal);
  if (stack == NONE) return NONE;
  Trial trial = trials->all.at[from];
  trial.at.stack = stack;
  cursor_insert(&driver->source, &trial.at.cursor, terminal);
  return add_edit(trials, trial, from, EDIT_INSERT, (Token){.kind = terminal});
}

/* A token that must touch the one before brings its `~` along at no cost. */
TrialId trials_add_insertion(Trials *trials, TrialId from, SymbolId terminal) {
  if (terminal == trials->driver->tables->error_token) return NONE;
  TokenKind touch = lexer_of(trials)->touch;
  TrialId id = insert(trials, from, terminal);
  if (id != NONE || touch == NONE || terminal == touch) return id;
  TrialId touching = insert(trials, from, touch);
  if (touching == NONE) return NONE;
  trials->all.at[touching].cost--;
  return insert(trials, touching, terminal);
}

static TrialId delete_token(Trials *trials, Trial trial, TrialId from, Token token) {
  if (token.class == TOKEN_TERMINAL) trial.at.blanks += blanks_within(trials, token);
  cursor_take(&trials->driver->source, &trial.at.cursor, token, true);
  return add_edit(trials, trial, from, EDIT_DELETE, token);
}

static bool is_in_word(uint8_t byte) {
  uint8_t lower = byte | 0x20;
  return (lower >= 'a' && lower <= 'z') || (byte >= '0' && byte <= '9') || byte == '_' ||
         byte > 0x7F;
}

Token stray_part(const Scanner *scanner, Token token) {
  if (token.class != TOKEN_TERMINAL || !scanner->lexer->traits[token.kind].free_text) return token;
  Offset end = token.first;
  while (end < token.end && is_in_word(*text_at(&scanner->text, end))) end++;
  return token_at(TOKEN_UNKNOWN, NONE, token.first, end > token.first ? end : end + 1);
}

static TrialId delete_next(Trials *trials, TrialId from) {
  Driver *driver = trials->driver;
  Trial trial = trials->all.at[from];
  Token token = trial_next_token(trials, &trial);
  if (token.kind == end_kind(lexer_of(trials))) return NONE;
  Token word = stray_part(&driver->source.scanner, token);
  bool is_stray =
      word.kind != token.kind && !virtual_can_shift(&driver->stacks, trial.at.stack, token.kind);
  return delete_token(trials, trial, from, is_stray ? word : token);
}

/* A `~` goes with the token after it. */
TrialId trials_add_deletion(Trials *trials, TrialId from) {
  TrialId id = delete_next(trials, from);
  TokenKind touch = lexer_of(trials)->touch;
  if (id == NONE || touch == NONE || trials->all.at[id].edit.kind != touch) return id;
  trials->all.at[id].cost--;
  return delete_next(trials, id);
}

TrialId trials_add_erasure(Trials *trials, TrialId from, Offset end) {
  Trial trial = trials->all.at[from];
  Offset first = trial_next_token(trials, &trial).first;
  return delete_token(trials, trial, from, token_at(TOKEN_UNKNOWN, NONE, first, end));
}

/* Adds a reading to those from `start` on, which are in the order of their cursors. */
static void add_reading(Trials *trials, uint32_t start, Reading reading) {
  Driver *driver = trials->driver;
  for (uint32_t i = start; i < trials->readings.count; i++) {
    Reading *known = &trials->readings.at[i];
    int order = cursor_compare(&reading.cursor, &known->cursor);
    if (order == 0) {
      known->stack = driver->stacks.sets->unite(driver->stacks.sets, known->stack, reading.stack);
      if (reading.blanks < known->blanks) known->blanks = reading.blanks;
      return;
    }
    if (order < 0) {
      Reading later = *known;
      *known = reading;
      reading = later;
    }
  }
  PUSH(driver->arena->scratch, trials->readings, reading);
}

/* Follows every match of the reading that is furthest behind, as the driver does outside a repair.
 */
static TrialMove move_readings(Trials *trials, Trial *trial, Offset horizon) {
  Driver *driver = trials->driver;
  if (trial->at.cursor.offset >= horizon) return TRIAL_AT_HORIZON;
  StackJudge judge = stack_judge(&driver->stacks, trial->at.stack);
  cursor_matches(&driver->source, &trial->at.cursor, &judge.judge, &driver->stacks.matches);
  trials->matches.count = 0;
  for (uint32_t i = 0; i < driver->stacks.matches.count; i++) {
    PUSH(driver->arena->scratch, trials->matches, driver->stacks.matches.at[i]);
  }
  uint32_t start = trials->readings.count;
  FOR_RANGE (i, trial->others) add_reading(trials, start, trials->readings.at[i]);
  bool has_shifted = false;
  for (uint32_t i = 0; i < trials->matches.count; i++) {
    Token token = trials->matches.at[i];
    Reading next = trial->at;
    if (token.class == TOKEN_SKIPPED) {
      cursor_take(&driver->source, &next.cursor, token, false);
    } else if (token.class != TOKEN_TERMINAL) {
      continue;
    } else if (token.kind == end_kind(lexer_of(trials))) {
      if (shift_token(trials, trial, token)) return TRIAL_MOVED;
      continue;
    } else {
      StackId stack = virtual_shift(&driver->stacks, next.stack, token.kind);
      if (stack == NONE) continue;
      take(trials, &next, stack, token);
      has_shifted |= token.kind != lexer_of(trials)->touch;
    }
    add_reading(trials, start, next);
  }
  if (trials->readings.count == start) {
    return trials->matches.at[0].class == TOKEN_TERMINAL ? TRIAL_AT_ERROR : TRIAL_AT_FAULT;
  }
  trial->at = trials->readings.at[start];
  if (trials->readings.count == start + 1) trials->readings.count = start;
  trial->others =
      (Range){trials->readings.count > start ? start + 1 : start, trials->readings.count};
  trial->shifts += has_shifted;
  return TRIAL_MOVED;
}

TrialMove trial_move(Trials *trials, Trial *trial, Offset horizon) {
  const Lexer *lexer = lexer_of(trials);
  if (trials->driver->glr && (lexer->is_dynamic || lexer->touch != NONE)) {
    return move_readings(trials, trial, horizon);
  }
  Token token = trial_next_token(trials, trial);
  if (token.first >= horizon) return TRIAL_AT_HORIZON;
  if (token.class != TOKEN_TERMINAL) return TRIAL_AT_FAULT;
  return shift_token(trials, trial, token) ? TRIAL_MOVED : TRIAL_AT_ERROR;
}

bool trial_parse_on(Trials *trials, Trial *trial, uint32_t most_shifts, Offset horizon) {
  while (!trial->accepted && trial->shifts < most_shifts) {
    TrialMove move = trial_move(trials, trial, horizon);
    if (move == TRIAL_AT_HORIZON || move == TRIAL_AT_ERROR) return move == TRIAL_AT_HORIZON;
    if (move == TRIAL_MOVED) continue;
    trial->faults++;
    Token fault = trial_next_token(trials, trial);
    cursor_take(&trials->driver->source, &trial->at.cursor, fault, true);
  }
  return true;
}

TrialId trials_list_edits(const Trials *trials, TrialId id, Edits *edits) {
  const Trial *all = trials->all.at;
  while (all[id].parent != NONE && all[id].edit.edit == EDIT_SHIFT) id = all[id].parent;
  uint32_t count = 0;
  for (TrialId at = id; all[at].parent != NONE; at = all[at].parent) count++;
  RESERVE(trials->driver->arena, *edits, count);
  edits->count += count;
  for (uint32_t i = 1; i <= count; i++, id = all[id].parent)
    edits->at[edits->count - i] = all[id].edit;
  return id;
}
