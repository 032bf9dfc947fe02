#include "repair/repair.h"

#include "repair/cheapest.h"
#include "repair/detour.h"
#include "repair/faults.h"

/* Adds the cheapest edits if the next token cannot be shifted. A further fault is left for later.
 */
static Prospect go_on_from(Trials *trials, TrialId id) {
  Trial trial = trials->all.at[id];
  TrialMove move;
  while ((move = trial_move(trials, &trial, NOWHERE)) == TRIAL_MOVED && trial.shifts == 0) continue;
  TrialId repair = move == TRIAL_AT_ERROR || trial.cost == 0 ? cheapest_repair(trials, id) : id;
  return prospect_of(trials, repair != NONE ? repair : id);
}

static bool does_as_well(const Trials *trials, Prospect one, Prospect other) {
  if (other.repair == NONE) return true;
  if (one.ending != other.ending) return one.ending > other.ending;
  if (one.ending == ENDS_IN_ERROR && one.stop != other.stop) return one.stop > other.stop;
  if (one.faults != other.faults) return one.faults < other.faults;
  return trials->all.at[one.repair].cost <= trials->all.at[other.repair].cost;
}

/* Only the token's first line is worth a search of its own. A later one must fit as it is. */
static Prospect try_unfinished(Trials *trials, TrialId error, Prospect best) {
  Indices ways = replace_unfinished(trials, error);
  for (uint32_t i = 0; i < ways.count && (i == 0 || best.ending != ENDS_WELL || best.faults > 0);
       i++) {
    Prospect prospect = i == 0 ? go_on_from(trials, ways.at[0]) : prospect_of(trials, ways.at[i]);
    bool fits = i == 0 || prospect.ending != ENDS_IN_ERROR || prospect.tokens >= NEAR;
    if (fits && does_as_well(trials, prospect, best)) best = prospect;
    if (fits && prospect.tokens >= NEAR) break;
  }
  return best;
}

/* The blanks before the text of the line that has this byte. A long line counts as having none. */
static uint32_t indentation_at(const Text *text, Offset offset) {
  enum { LONGEST_LINE = 1024 };
  Offset start = offset;
  while (start > 0 && !is_line_break(*text_at(text, start - 1))) {
    if (offset - --start > LONGEST_LINE) return 0;
  }
  uint32_t count = 0;
  while (start + count < offset && *text_at(text, start + count) <= ' ') count++;
  return count;
}

/* Whether the layout says that a line which closes something has been lost before the token. */
static bool follows_deeper_line(const Trials *trials, TrialId error, Token token) {
  const Text *text = &trials->driver->source.scanner.text;
  Offset previous_end = trials->all.at[error].at.cursor.previous_end;
  return previous_end > 0 &&
         indentation_at(text, token.first) < indentation_at(text, previous_end - 1);
}

Prospect find_repair(Trials *trials, TrialId error, const EditSites *sites) {
  Driver *driver = trials->driver;
  Token token = trial_next_token(trials, &trials->all.at[error]);
  TrialId from = token.class != TOKEN_TERMINAL ? delete_faults(trials, error) : error;
  Prospect best = go_on_from(trials, from);
  if (best.repair == error) best = prospect_of_error(trials, error);
  best = try_unfinished(trials, error, best);
  TrialId first = best.repair;
  /* A text that ends too soon is mostly unfinished, and has lost nothing on the way. */
  if (token.first == driver->source.scanner.text.end || trials->wants_few_edits) return best;
  bool is_costly = first != NONE && trials->all.at[first].cost >= MANY_EDITS;
  if (sites->count > 0 && (best.ending != ENDS_WELL || is_costly)) {
    best = find_earlier_edit(trials, error, sites, best);
  }
  /* The next error is mostly one of its own, so only a run of them is worth a long search. */
  bool is_brief = best.ending == ENDS_IN_ERROR && best.tokens < NEAR;
  bool is_in_doubt = first == NONE || follows_deeper_line(trials, error, token) ||
                     (best.ending == ENDS_IN_ERROR && best.tokens < range_of_doubt(trials, first));
  if (best.repair == first && best.ending != ENDS_WELL && is_in_doubt) {
    bool is_desperate = first == NONE || (is_brief && driver->repair_was_brief);
    best = find_detour(trials, from, best, is_desperate ? DETOUR_DESPERATE : DETOUR_QUICK);
  }
  if (best.ending != ENDS_WELL && best.repair != NONE &&
      trials->all.at[best.repair].cost >= MANY_EDITS) {
    best = find_detour(trials, error, best, DETOUR_PAST_LINES);
  }
  best.is_detour = best.repair != first;
  driver->repair_was_brief = is_brief && best.repair == first;
  return best;
}
