#include "parse/repair.h"

enum {
  SHIFTS_TO_SUCCEED = 3,
  SEARCH_STEPS = 400000,
  RANKING_STEPS = 200000,
  BYTES_PER_STEP = 64,
  STEPS_PER_CONFIGURATION = 4,
};

typedef uint32_t ConfigurationId;

/* Where some edits would leave the parser. */
typedef struct {
  StackId stack;
  Cursor cursor;
  ConfigurationId parent; /* NONE before any edit */
  Edit edit;              /* the last one */
  uint32_t shifts;        /* since the last insertion or deletion */
  bool accepted;
} Configuration;

typedef struct {
  Driver *driver;
  Arena *scratch;
  VECTOR(Configuration) all;
  Interner seen;
  Indices costlier; /* one edit more than those in hand */
  Indices repairs;
  uint64_t effort_before;
} Search;

static uint64_t steps_taken(const Search *search) {
  const Driver *driver = search->driver;
  return driver->forks.effort + driver->source.scanner.effort / BYTES_PER_STEP +
         (uint64_t)search->all.count * STEPS_PER_CONFIGURATION - search->effort_before;
}

/* Configurations that would go on alike count as one. */
static bool is_new(Search *search, const Configuration *c, uint32_t history) {
  const Layout *layout = &c->cursor.layout;
  Offset offset = c->cursor.offset;
  uint32_t key[] = {c->stack,     (uint32_t)offset, (uint32_t)(offset >> 32),
                    history,      layout->level,    layout->brackets,
                    layout->stage};
  uint32_t count = search->seen.keys.count;
  return intern(search->scratch, &search->seen, key, sizeof key / sizeof *key) == count;
}

static bool follows_deletion(const Configuration *c) {
  return c->parent != NONE && c->edit.edit == EDIT_DELETE;
}

static Token next_token(Search *search, Configuration *c) {
  ForkJudge judge = fork_judge(&search->driver->forks, c->stack);
  return cursor_peek_past_skipped(&search->driver->source, &c->cursor, &judge.judge);
}

static bool try_shift(Search *search, Configuration *c, Token token) {
  Driver *driver = search->driver;
  StackId stack = fork_shift(&driver->forks, c->stack, token.kind);
  if (stack == NONE) return false;
  c->stack = stack;
  c->accepted = token.kind == end_symbol(driver->tables->grammar);
  if (!c->accepted) cursor_take(&driver->source, &c->cursor, token, false);
  return true;
}

static ConfigurationId add(Search *search, Configuration c, ConfigurationId parent, EditKind edit,
                           Token token) {
  c.parent = parent;
  c.edit = (Edit){edit, token.kind, token.first, token.end};
  c.shifts = edit == EDIT_SHIFT ? c.shifts + 1 : 0;
  PUSH(search->scratch, search->all, c);
  return search->all.count - 1;
}

/* Shifts cost nothing. Adds each configuration that they lead to to `level`, or notes a repair. */
static void shift_on(Search *search, ConfigurationId id, Indices *level) {
  for (;;) {
    Configuration c = search->all.at[id];
    Token token = next_token(search, &c);
    if (!is_new(search, &c, c.shifts * 2 + follows_deletion(&c))) return;
    /* Text that is no token is a problem of its own, and says nothing against this repair. */
    bool faulty = token.class != TOKEN_TERMINAL;
    if (c.accepted || c.shifts == SHIFTS_TO_SUCCEED || (faulty && c.shifts > 0)) {
      PUSH(search->scratch, search->repairs, id);
      return;
    }
    PUSH(search->scratch, *level, id);
    if (faulty || !try_shift(search, &c, token)) return;
    id = add(search, c, id, EDIT_SHIFT, token);
  }
}

/* To insert after deleting would only repeat what inserting first gives. */
static void edit_once(Search *search, ConfigurationId id) {
  Driver *driver = search->driver;
  SymbolId end = end_symbol(driver->tables->grammar);
  Configuration from = search->all.at[id];
  Token next = next_token(search, &from);
  for (SymbolId terminal = 0; terminal < end && !follows_deletion(&from); terminal++) {
    if (terminal == driver->tables->error_token) continue;
    StackId stack = fork_shift(&driver->forks, from.stack, terminal);
    if (stack == NONE) continue;
    Configuration c = from;
    c.stack = stack;
    cursor_insert(&driver->source, &c.cursor, terminal);
    PUSH(search->scratch, search->costlier,
         add(search, c, id, EDIT_INSERT, (Token){.kind = terminal}));
  }
  if (next.kind == end) return;
  cursor_take(&driver->source, &from.cursor, next, true);
  PUSH(search->scratch, search->costlier, add(search, from, id, EDIT_DELETE, next));
}

/* Finds every repair of the least cost, a cost at a time. */
static void find_cheapest(Search *search) {
  Indices level = {0};
  while (search->costlier.count > 0) {
    level.count = 0;
    for (uint32_t i = 0; i < search->costlier.count && steps_taken(search) < SEARCH_STEPS; i++) {
      shift_on(search, search->costlier.at[i], &level);
    }
    search->costlier.count = 0;
    if (search->repairs.count > 0) return;
    for (uint32_t i = 0; i < level.count && steps_taken(search) < SEARCH_STEPS / 2; i++) {
      edit_once(search, level.at[i]);
    }
  }
}

/* Returns false if an error comes before the horizon. */
static bool parse_until(Search *search, Configuration *c, Offset horizon) {
  for (;;) {
    Token token = next_token(search, c);
    if (c->accepted || token.first >= horizon) return true;
    if (token.class != TOKEN_TERMINAL) {
      cursor_take(&search->driver->source, &c->cursor, token, true);
    } else if (!try_shift(search, c, token)) {
      return false;
    }
  }
}

/* The repair after which the parse gets furthest; of equals, the first found. They race towards an
 * ever more distant horizon, and most soon fail or fall in with another. */
static ConfigurationId best_repair(Search *search, Offset start) {
  Indices *racing = &search->repairs;
  uint64_t limit = steps_taken(search) + RANKING_STEPS;
  for (Offset reach = 16; racing->count > 1 && steps_taken(search) < limit; reach *= 2) {
    uint32_t kept = 0;
    ConfigurationId furthest = racing->at[0];
    interner_clear(&search->seen);
    for (uint32_t i = 0; i < racing->count && (i == 0 || steps_taken(search) < 2 * limit); i++) {
      ConfigurationId id = racing->at[i];
      Configuration *c = &search->all.at[id];
      if (parse_until(search, c, start + reach) && is_new(search, c, 0)) racing->at[kept++] = id;
      if (c->cursor.offset > search->all.at[furthest].cursor.offset) furthest = id;
    }
    if (kept == 0) return furthest;
    racing->count = kept;
    if (search->all.at[racing->at[0]].accepted) break;
  }
  return racing->at[0];
}

static void write_edits(Search *search, ConfigurationId id) {
  Driver *driver = search->driver;
  const Configuration *all = search->all.at;
  while (all[id].parent != NONE && all[id].edit.edit == EDIT_SHIFT) id = all[id].parent;
  uint32_t count = 0;
  for (ConfigurationId at = id; all[at].parent != NONE; at = all[at].parent) count++;
  RESERVE(driver->arena, driver->edits, count);
  driver->edits.count += count;
  for (uint32_t i = 1; i <= count; i++, id = all[id].parent) {
    driver->edits.at[driver->edits.count - i] = all[id].edit;
  }
}

bool find_repair(Driver *driver, Cursor cursor) {
  Search search = {.driver = driver, .scratch = driver->arena->scratch};
  search.effort_before = steps_taken(&search);
  PUSH(search.scratch, search.all, (Configuration){driver_trunk(driver), cursor, .parent = NONE});
  PUSH(search.scratch, search.costlier, 0);
  find_cheapest(&search);
  if (search.repairs.count == 0) return false;
  write_edits(&search, best_repair(&search, cursor.offset));
  return true;
}
