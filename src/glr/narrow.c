#include "glr/narrow.h"

#include "glr/settle.h"

/* How many tokens must follow, and how many ways to read them are tried. */
enum { LOOKAHEAD = 3, MOST_TRIALS = 64 };

typedef enum { TOKEN_FAILS, TOKEN_FITS, TOKEN_UNDECIDED } Fit;

typedef struct {
  StackId stack;
  Cursor cursor;
  uint32_t shifts;
} Trial;

typedef struct {
  Driver *driver;
  Trial pending[MOST_TRIALS];
  uint32_t count;
} Search;

static void try_token(Search *search, Trial trial, Token token) {
  Driver *driver = search->driver;
  if (token.class == TOKEN_TERMINAL) {
    trial.stack = virtual_shift(&driver->stacks, trial.stack, token.kind);
    trial.shifts += token.first < token.end;
    if (token.kind == end_symbol(driver->tables->grammar)) trial.shifts = LOOKAHEAD + 1;
  }
  if (token.class > TOKEN_SKIPPED || trial.stack == NONE || search->count == MOST_TRIALS) return;
  cursor_take(&driver->source, &trial.cursor, token, false);
  search->pending[search->count++] = trial;
}

/* Depth first, over every way to read what follows the token. */
static Fit look_past(Glr *glr, Token token) {
  Driver *driver = glr->driver;
  Search search = {.driver = driver};
  try_token(&search, (Trial){driver_trunk(driver), driver->cursor, 0}, token);
  for (uint32_t tried = 0; search.count > 0; tried++) {
    Trial trial = search.pending[--search.count];
    if (trial.shifts > LOOKAHEAD || tried == MOST_TRIALS) return TOKEN_FITS;
    StackJudge judge = stack_judge(&driver->stacks, trial.stack);
    Tokens *matches = &driver->stacks.matches;
    cursor_matches(&driver->source, &trial.cursor, &judge.judge, matches);
    if (matches->at[0].class == TOKEN_PENDING) return TOKEN_UNDECIDED;
    bool is_open = driver->source.scanner.text.ending == TEXT_PREFIX;
    if (is_open && matches->at[0].kind == end_symbol(driver->tables->grammar)) return TOKEN_FITS;
    for (uint32_t i = matches->count; i-- > 0;) try_token(&search, trial, matches->at[i]);
  }
  return TOKEN_FAILS;
}

/* Whether a mark of this sign stands on an alternative that is just this token. */
static bool is_marked(const Order *order, TokenKind kind, int32_t weight) {
  for (ProductionId p = 0; order && order->marks.count > 0 && p < order->grammar->productions.count;
       p++) {
    FOR_RANGE (i, order->traits[p].marks) {
      MarkedStretch mark = order->marks.at[i];
      bool is_alone =
          mark.end == mark.start + 1 && right_side(order->grammar, p)[mark.start] == kind;
      if (is_alone && mark.weight == weight) return true;
    }
  }
  return false;
}

static bool makes_way(const Glr *glr, Token token, Token better) {
  const Order *order = glr->driver->tables->order;
  return token.end == better.end && token.class == better.class &&
         !is_marked(order, token.kind, 1) && !is_marked(order, better.kind, -1);
}

bool narrow_matches(Glr *glr) {
  Tokens *matches = &glr->matches;
  for (uint32_t i = 0; i < matches->count; i++) {
    Token best = matches->at[i];
    uint32_t kept = i + 1, other = i + 1;
    while (other < matches->count && !makes_way(glr, matches->at[other], best)) other++;
    if (other == matches->count) continue;
    Fit fit = look_past(glr, best);
    if (fit == TOKEN_UNDECIDED) return false;
    if (fit == TOKEN_FAILS) continue;
    for (other = i + 1; other < matches->count; other++) {
      if (!makes_way(glr, matches->at[other], best)) matches->at[kept++] = matches->at[other];
    }
    matches->count = kept;
  }
  return true;
}

void narrow_begin(Glr *glr) {
  Driver *driver = glr->driver;
  glr->narrowing = NARROWING_ON;
  if (glr->problem_count != driver->problems.count) return;
  driver->cursor = glr->decided_at;
  glr_clear(glr);
}
