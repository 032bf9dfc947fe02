/* The methods of a run whose tables are general. */
#include "glr/trees.h"

#include "bind/evaluate.h"
#include "bind/steps.h"
#include "parse/play.h"
#include "parse/problem.h"

static Glr *check_general(lua_State *L, const ParseRun *run) {
  luaL_argcheck(L, run->driver.glr, SLOT_RUN, "its tables are not general");
  return run->driver.glr;
}

/* run:general(ambiguity, max_forest [, keeps_history]): how later parses treat their trees.
 * ambiguity: "error", "first", a chooser as in general.c; or, to keep the trees for run:trees,
 * "best" for those that no mark or token beats and "all" for every one */
static int run_general(lua_State *L) {
  enum { ERROR, FIRST, BEST, ALL, CHOOSER };
  static const char *const names[] = {"error", "first", "best", "all", NULL};
  ParseRun *run = run_check_idle(L);
  Glr *glr = check_general(L, run);
  int way = lua_isfunction(L, 2) ? CHOOSER : luaL_checkoption(L, 2, NULL, names);
  uint32_t max_forest = check_limit(L, 3);
  luaL_argcheck(L, (way != BEST && way != ALL) || glr->forest, SLOT_RUN, "it records nothing");
  glr->keeps_history = way == CHOOSER || lua_toboolean(L, 4);
  lua_settop(L, 2);
  lua_setiuservalue(L, SLOT_RUN, OWN_CHOOSER);
  glr->policy = way == ERROR ? AMBIGUITY_ERROR : way == CHOOSER ? AMBIGUITY_ASK : AMBIGUITY_FIRST;
  glr->keeps_all_trees = way == BEST || way == ALL;
  glr->decision.filters.keeps_losers = way == ALL;
  glr->decision.max_forest = max_forest < MOST_FOREST ? max_forest : MOST_FOREST;
  glr->has_next_tree = run->driver.stacks.is_split = false;
  run->driver.status = DRIVER_FAILED;
  run->use = RUN_TEXT;
  return 0;
}

/* run:trees() -> false, and a problem, past the limit. Comes after a parse that kept all its trees.
 */
static int run_trees(lua_State *L) {
  ParseRun *run = run_check_idle(L);
  Glr *glr = check_general(L, run);
  luaL_argcheck(L, glr->keeps_all_trees && run->driver.max_errors == 0, SLOT_RUN,
                "it has kept no trees");
  run_enter(L, run);
  run->driver.status = DRIVER_FAILED; /* a stream goes no further */
  bool is_ready = trees_begin(glr);
  if (!is_ready) fail_at(&run->driver, PROBLEM_FOREST, (Token){.kind = NONE});
  lua_pushboolean(L, is_ready);
  run->busy = false;
  return 1;
}

/* run:next_tree() -> the steps of the next of those, or nothing */
static int run_next_tree(lua_State *L) {
  ParseRun *run = run_check_idle(L);
  Glr *glr = check_general(L, run);
  Steps *steps = &run->driver.trees;
  run_enter(L, run);
  bool has_tree = trees_next(glr, steps);
  if (has_tree) push_steps(L, steps->at, steps->count);
  run->busy = false;
  return has_tree;
}

/* A token whose text is not at hand counts as inserted. */
static void fit_to_text(Step *step, const Text *text) {
  if (is_reduction(step->label)) return;
  bool is_held = step->first >= text->base && step->first <= step->end && step->end <= text->end;
  step->label = label_of(is_held ? FOR_SCANNED : FOR_INSERTED, label_subject(step->label));
}

/* run:rebuild(text, steps, base) -> as run_to_end, with the values left for `parked`. So many
 * bytes come before the text. */
static int run_rebuild(lua_State *L) {
  ParseRun *run = run_check_idle(L);
  Driver *driver = &run->driver;
  luaL_argcheck(L, driver->tables && driver->tables->plan, SLOT_RUN, "it makes no values");
  luaL_checktype(L, SLOT_TEXT, LUA_TSTRING);
  lua_Integer base = luaL_checkinteger(L, 4);
  luaL_argcheck(L, base >= 0, 4, "out of range");
  Text text = {(const uint8_t *)lua_tostring(L, SLOT_TEXT), .ending = TEXT_WHOLE};
  run_enter(L, run);
  run_begin(run, RUN_TEXT, text, 0, NONE);
  driver->source.scanner.text.base = (Offset)base;
  driver->source.scanner.text.end = (Offset)base + lua_rawlen(L, SLOT_TEXT);
  check_steps(L, SLOT_CONTEXT, driver, &driver->trees);
  for (uint32_t i = 0; i < driver->trees.count; i++) {
    fit_to_text(&driver->trees.at[i], &driver->source.scanner.text);
  }
  driver->cursor.previous_end = (Offset)base;
  play_steps(driver, &driver->trees, 0);
  driver->status = DRIVER_WAITING;
  return run_to_end(L, run);
}

/* run:parked() -> the list of those values */
static int run_parked(lua_State *L) {
  ParseRun *run = run_check_idle(L);
  luaL_argcheck(L, run->use == RUN_TEXT, SLOT_RUN, "it has rebuilt nothing");
  lua_getiuservalue(L, SLOT_RUN, OWN_PARKED);
  lua_newtable(L);
  lua_setiuservalue(L, SLOT_RUN, OWN_PARKED);
  return 1;
}

void open_trees(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"general", run_general}, {"trees", run_trees},   {"next_tree", run_next_tree},
      {"rebuild", run_rebuild}, {"parked", run_parked}, {NULL, NULL},
  };
  type_register(L, RUN_TYPE, methods);
}
