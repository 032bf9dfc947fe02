#include "repair/prospect.h"

/* In tokens: a file of some 5,000 lines. To last so long is as good as to reach the end. */
enum { VERY_FAR = 50000 };

/* In bytes: two lines or so, after which most repairs that last have left the parser alike. */
enum { BYTES_TO_MERGE = 128 };

/* A token takes about five steps, so this lets eight repairs go as far as the best. The most is
 * about a tenth of a second. */
enum { STEPS_PER_TOKEN = 40, MOST_FURTHER_STEPS = 1500000 };

uint32_t range_of_doubt(const Trials *trials, TrialId id) {
  uint32_t counts[EDIT_SHIFT + 1] = {0};
  for (; trials->all.at[id].parent != NONE; id = trials->all.at[id].parent) {
    Edit edit = trials->all.at[id].edit;
    counts[edit.edit] +=
        edit.kind == NONE || edit.kind != trials->driver->source.scanner.lexer->touch;
  }
  return counts[EDIT_INSERT] > 1 ? VERY_FAR : counts[EDIT_DELETE] > 0 ? FAR : NEAR;
}

/* A trial is many times slower than the driver, so it goes far only to foresee the next error. */
static uint32_t tokens_to_try(const Trials *trials, uint32_t enough) {
  return trials->driver->foresight.is_allowed ? VERY_FAR : enough;
}

/* A distant fault has nothing to do with the repair, and its own search will look beyond it. */
static Prospect finish(Trials *trials, TrialId repair, Trial *trial, uint32_t most) {
  TrialMove move = trial_parse_on(trials, trial, most < FAR ? most : FAR, NOWHERE) ? TRIAL_MOVED
                                                                                   : TRIAL_AT_ERROR;
  while (move == TRIAL_MOVED && !trial->accepted && trial->shifts < most) {
    move = trial_move(trials, trial, NOWHERE);
  }
  Offset stop = trial->at.cursor.offset;
  bool is_at_end = stop == trials->driver->source.scanner.text.end;
  /* What must be closed straight after a repair is part of that repair. */
  if (is_at_end && repair != NONE &&
      trial->at.cursor.previous_end == trials->all.at[repair].at.cursor.previous_end &&
      trials->all.at[repair].edit.edit != EDIT_SHIFT) {
    move = TRIAL_MOVED;
  }
  Ending ending = move != TRIAL_AT_ERROR ? ENDS_WELL : is_at_end ? ENDS_OPEN : ENDS_IN_ERROR;
  return (Prospect){repair,
                    ending,
                    stop,
                    trial->shifts,
                    trial->at.blanks,
                    trial->faults,
                    .is_last = move == TRIAL_MOVED};
}

Prospect prospect_of(Trials *trials, TrialId repair) {
  Trial trial = trials->all.at[repair];
  return finish(trials, repair, &trial, tokens_to_try(trials, range_of_doubt(trials, repair)));
}

Prospect prospect_of_error(const Trials *trials, TrialId error) {
  const Reading *at = &trials->all.at[error].at;
  return (Prospect){NONE, ENDS_IN_ERROR, at->cursor.offset, 0, at->blanks, .is_last = true};
}

Tournament tournament_begin(Trials *trials, TrialId error, Prospect best, uint64_t steps) {
  uint64_t further = (uint64_t)best.tokens * STEPS_PER_TOKEN;
  Tournament tournament = {trials, best, ENDS_WELL,
                           .merge = trials->all.at[error].at.cursor.offset + BYTES_TO_MERGE,
                           .limit = trials_steps(trials) + steps +
                                    (further < MOST_FURTHER_STEPS ? further : MOST_FURTHER_STEPS)};
  if (best.repair == NONE) return tournament;
  Trial trial = trials->all.at[best.repair];
  if (trial_parse_on(trials, &trial, NONE, tournament.merge)) {
    trial_is_new(trials, &tournament.merged, &trial, 0);
  }
  return tournament;
}

bool tournament_is_open(const Tournament *tournament) {
  return (tournament->best.ending != ENDS_WELL || tournament->wins_tie) &&
         trials_steps(tournament->trials) < tournament->limit;
}

static bool repeats_another(Tournament *tournament, Trial *trial) {
  Trials *trials = tournament->trials;
  return trial_parse_on(trials, trial, NONE, tournament->merge) && !trial->accepted &&
         !trial_is_new(trials, &tournament->merged, trial, tournament->wins_tie);
}

void tournament_enter(Tournament *tournament, TrialId repair, Trial trial) {
  Trials *trials = tournament->trials;
  const Prospect *best = &tournament->best;
  bool merges_first = tournament->merge < best->stop;
  if (merges_first && repeats_another(tournament, &trial)) return;
  if (!trial_parse_on(trials, &trial, NONE, best->stop)) return;
  if (trial.at.blanks > best->blanks + FEW_BLANKS || trial.faults > best->faults) return;
  trial.shifts = 0;
  if (!merges_first && repeats_another(tournament, &trial)) return;
  Prospect prospect = finish(trials, repair, &trial, tokens_to_try(trials, 10 * FAR));
  bool is_better = prospect.ending == ENDS_IN_ERROR
                       ? best->ending == ENDS_IN_ERROR && prospect.tokens >= NEAR
                       : prospect.ending > best->ending && prospect.ending >= tournament->least;
  if (prospect.ending == ENDS_OPEN && best->ending == ENDS_IN_ERROR &&
      prospect.tokens < SHIFTS_TO_SUCCEED)
    return;
  if (prospect.ending == best->ending && prospect.stop == best->stop &&
      prospect.faults > best->faults)
    return;
  bool ties = prospect.ending == best->ending &&
              (prospect.stop == best->stop || prospect.ending == ENDS_WELL);
  if (!is_better && !(ties && tournament->wins_tie)) return;
  prospect.tokens += best->tokens;
  tournament->best = prospect;
  tournament->wins_tie = false;
}
