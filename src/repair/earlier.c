#include "repair/earlier.h"

#include "repair/faults.h"

/* Most slips are noticed within a few tokens. Others lose or add a line, so beyond those only the
 * starts of lines are tried: the nearest few, then those that are indented least so far. */
enum { LAST_TOKENS = 8, LAST_LINES = 12, MOST_SITES = 64 };

/* Enough to try each of 100 terminals for a few tokens at each site. */
enum { EARLIER_STEPS = 200000 };

static uint32_t indentation_of(const Text *text, Offset first) {
  Offset start = first;
  while (start > 0 && (*text_at(text, start - 1) == ' ' || *text_at(text, start - 1) == '\t'))
    start--;
  return start == 0 || is_line_break(*text_at(text, start - 1)) ? (uint32_t)(first - start) : NONE;
}

/* Where the first line of a token ends; its own end if it has only one. */
static Offset first_line_end(const Text *text, Token token) {
  Offset end = token.first + 1;
  while (end < token.end && !is_line_break(*text_at(text, end))) end++;
  return end;
}

TrialId go_to_error(Trials *trials, Offset horizon, EditSites *sites) {
  const Text *text = &trials->driver->source.scanner.text;
  Trial trial = trials->all.at[0];
  for (;;) {
    Trial before = trial;
    TrialMove move = trial_move(trials, &trial, horizon);
    if (move == TRIAL_AT_HORIZON || trial.accepted) return NONE;
    if (move != TRIAL_MOVED) return trials_add_start(trials, &trial);
    if (trial.shifts == before.shifts) continue;
    Token next = trial_next_token(trials, &before);
    if (next.first >= next.end) continue;
    uint32_t indentation = sites->count == 0 ? 0 : indentation_of(text, next.first);
    EditSite site = {trials_add_start(trials, &before), next, indentation};
    PUSH(trials->driver->arena->scratch, *sites, site);
  }
}

typedef struct {
  Tournament tournament;
  EditSites chosen; /* from the error back */
  Interner seen;    /* what is at those sites, with no edit or with one that has been tried */
} Search;

static void choose_sites(Search *search, const EditSites *sites) {
  Trials *trials = search->tournament.trials;
  const Text *text = &trials->driver->source.scanner.text;
  uint32_t lines = 0, least = NONE;
  for (uint32_t i = sites->count; i-- > 0;) {
    EditSite site = sites->at[i];
    bool begins_line = site.indentation != NONE;
    bool is_chosen = i + LAST_TOKENS >= sites->count ||
                     (begins_line && (lines < LAST_LINES || site.indentation <= least)) ||
                     first_line_end(text, site.next) < site.next.end ||
                     is_cut_short(text, site.next);
    lines += begins_line;
    if (site.indentation < least) least = site.indentation;
    if (i > 0 && (!is_chosen || search->chosen.count == MOST_SITES)) continue;
    PUSH(trials->driver->arena->scratch, search->chosen, site);
    trial_is_new(trials, &search->seen, &trials->all.at[site.trial], 0);
  }
}

/* Most edits that last a few tokens change nothing after them, and would only meet the error. */
static void try_edit(Search *search, uint32_t site, TrialId id) {
  Trials *trials = search->tournament.trials;
  if (id == NONE || !tournament_is_open(&search->tournament)) return;
  Trial trial = trials->all.at[id];
  while (site-- > 0) {
    if (!trial_parse_on(trials, &trial, NONE, search->chosen.at[site].next.first)) return;
    bool is_there = trial.at.cursor.offset == search->chosen.at[site].next.first;
    if (is_there && !trial_is_new(trials, &search->seen, &trial, 0)) return;
  }
  tournament_enter(&search->tournament, id, trial);
}

static void try_site(Search *search, uint32_t index) {
  Trials *trials = search->tournament.trials;
  const Driver *driver = trials->driver;
  EditSite site = search->chosen.at[index];
  for (SymbolId terminal = 0; terminal < end_symbol(driver->tables->grammar); terminal++) {
    try_edit(search, index, trials_add_insertion(trials, site.trial, terminal));
  }
  try_edit(search, index, trials_add_deletion(trials, site.trial));
  Indices ways = replace_unfinished(trials, site.trial);
  for (uint32_t i = 0; i < ways.count; i++) try_edit(search, index, ways.at[i]);
  /* A string that may span lines has lost its closing quote, or its opening one is stray. */
  Offset line_end = first_line_end(&driver->source.scanner.text, site.next);
  if (line_end == site.next.end) return;
  TrialId erased = trials_add_erasure(trials, site.trial, line_end);
  try_edit(search, index, trials_add_insertion(trials, erased, site.next.kind));
  Token quote = unknown_at(&driver->source.scanner.text, site.next.first);
  try_edit(search, index, trials_add_erasure(trials, site.trial, quote.end));
}

Prospect find_earlier_edit(Trials *trials, TrialId error, const EditSites *sites, Prospect known) {
  Search search = {.tournament = tournament_begin(trials, error, known, EARLIER_STEPS)};
  search.tournament.least = ENDS_OPEN;
  search.tournament.wins_tie =
      known.repair != NONE && trials->all.at[known.repair].cost >= MANY_EDITS;
  choose_sites(&search, sites);
  for (uint32_t i = 0; i < search.chosen.count && tournament_is_open(&search.tournament); i++) {
    try_site(&search, i);
  }
  return search.tournament.best;
}
