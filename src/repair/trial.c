#include "repair/trial.h"

enum { BYTES_PER_STEP = 64, STEPS_PER_TRIAL = 4 };

Trials trials_begin(Driver *driver, Cursor cursor) {
  Trials trials = {.driver = driver};
  trials.effort_before = trials_steps(&trials);
  PUSH(driver->arena->scratch, trials.all, (Trial){driver_trunk(driver), cursor, .parent = NONE});
  return trials;
}

uint64_t trials_steps(const Trials *trials) {
  const Driver *driver = trials->driver;
  return driver->stacks.effort + driver->source.scanner.effort / BYTES_PER_STEP +
         (uint64_t)trials->all.count * STEPS_PER_TRIAL - trials->effort_before;
}

Token trial_next_token(Trials *trials, Trial *trial) {
  StackJudge judge = stack_judge(&trials->driver->stacks, trial->stack);
  return cursor_peek_past_skipped(&trials->driver->source, &trial->cursor, &judge.judge);
}

bool trial_shift(Trials *trials, Trial *trial, Token token) {
  Driver *driver = trials->driver;
  StackId stack =
      virtual_shift_token(&driver->stacks, trial->stack, &driver->source.scanner, token);
  if (stack == NONE) return false;
  trial->stack = stack;
  trial->shifts++;
  trial->accepted = token.kind == end_symbol(driver->tables->grammar);
  if (!trial->accepted) cursor_take(&driver->source, &trial->cursor, token, false);
  return true;
}

static TrialId add(Trials *trials, Trial trial, TrialId parent, EditKind edit, Token token) {
  trial.parent = parent;
  trial.edit = (Edit){edit, token.kind, token.first, token.end};
  if (edit != EDIT_SHIFT) trial.shifts = 0;
  PUSH(trials->driver->arena->scratch, trials->all, trial);
  return trials->all.count - 1;
}

TrialId trials_add_shift(Trials *trials, TrialId from, Token token) {
  Trial trial = trials->all.at[from];
  return trial_shift(trials, &trial, token) ? add(trials, trial, from, EDIT_SHIFT, token) : NONE;
}

TrialId trials_add_insertion(Trials *trials, TrialId from, SymbolId terminal) {
  Driver *driver = trials->driver;
  if (terminal == driver->tables->error_token) return NONE;
  StackId stack = virtual_shift(&driver->stacks, trials->all.at[from].stack, terminal);
  if (stack == NONE) return NONE;
  Trial trial = trials->all.at[from];
  trial.stack = stack;
  cursor_insert(&driver->source, &trial.cursor, terminal);
  return add(trials, trial, from, EDIT_INSERT, (Token){.kind = terminal});
}

TrialId trials_add_deletion(Trials *trials, TrialId from) {
  Trial trial = trials->all.at[from];
  Token token = trial_next_token(trials, &trial);
  if (token.kind == end_symbol(trials->driver->tables->grammar)) return NONE;
  cursor_take(&trials->driver->source, &trial.cursor, token, true);
  return add(trials, trial, from, EDIT_DELETE, token);
}

bool trial_parse_on(Trials *trials, Trial *trial, uint32_t most_shifts, Offset horizon) {
  while (!trial->accepted && trial->shifts < most_shifts) {
    Token token = trial_next_token(trials, trial);
    if (token.first >= horizon) break;
    if (token.class != TOKEN_TERMINAL) {
      trial->faults += trials->driver->source.scanner.lexer->dfa.mode_count > 1;
      cursor_take(&trials->driver->source, &trial->cursor, token, true);
    } else if (!trial_shift(trials, trial, token)) {
      return false;
    }
  }
  return true;
}

void trials_adopt(Trials *trials, TrialId id) {
  Driver *driver = trials->driver;
  const Trial *all = trials->all.at;
  while (all[id].parent != NONE && all[id].edit.edit == EDIT_SHIFT) id = all[id].parent;
  uint32_t count = 0;
  for (TrialId at = id; all[at].parent != NONE; at = all[at].parent) count++;
  RESERVE(driver->arena, driver->edits, count);
  driver->edits.count += count;
  for (uint32_t i = 1; i <= count; i++, id = all[id].parent) {
    driver->edits.at[driver->edits.count - i] = all[id].edit;
  }
}
