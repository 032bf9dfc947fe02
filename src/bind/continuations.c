/* run:continuations: what may come after a prefix with errors in it, and in which states. */
#include "bind/run.h"
#include "bind/syntax.h"

enum { MOST_STATES = 64, MOST_TOUCHES = 2 };

/* Appends the terminal and a list of states, from the top down, for each of the stacks. Under the
 * tops of several stacks nothing is certain. */
static void list_states(lua_State *L, const Driver *driver, SymbolId terminal, StackId stack) {
  const VirtualStacks *stacks = &driver->stacks;
  Row top;
  for (uint32_t i = 0; (top = virtual_nth_top(stacks, stack, i)) != NONE; i++) {
    push_index(L, terminal);
    append(L);
    StateId states[MOST_STATES] = {row_state(driver->tables, top)};
    uint32_t count = 1;
    for (StackId below = stack; count < MOST_STATES && below > 0 && below < SEVERAL_STACKS;) {
      below = virtual_pop(stacks, below, 1);
      states[count++] = row_state(driver->tables, virtual_top(stacks, below));
    }
    push_indices(L, states, count);
    append(L);
  }
}

/* Appends the states after each terminal that the stack can take, and after `~` those that follow.
 */
static void list_shifts(lua_State *L, Driver *driver, StackId stack, SymbolId touch) {
  for (int round = 0; round < MOST_TOUCHES && stack != NONE; round++) {
    for (SymbolId terminal = 0; terminal < driver->tables->grammar->terminal_count; terminal++) {
      StackId after = virtual_shift(&driver->stacks, stack, terminal);
      if (after != NONE) list_states(L, driver, terminal, after);
    }
    stack = touch == NONE ? NONE : virtual_shift(&driver->stacks, stack, touch);
  }
}

/* The blocks that the cursor's line has left are closed. */
static StackId after_layout(Driver *driver) {
  Source *source = &driver->source;
  StackId stack = driver_trunk(driver);
  if (!has_layout(source->scanner.lexer)) return stack;
  Indices due = {0};
  layout_list_due(&source->scanner, &source->levels, driver->cursor.layout, &due);
  for (uint32_t i = 0; i < due.count; i++) {
    StackId next = virtual_shift(&driver->stacks, stack, due.at[i]);
    if (next == NONE) break;
    stack = next;
  }
  return stack;
}

/* run:continuations(prefix, start, max_depth, max_errors [, touch]) -> terminal, states, ...
 * touch: the terminal `~`, if nothing is skipped at the end of the prefix */
int run_continuations(lua_State *L) {
  ParseRun *run = run_check_idle(L);
  Driver *driver = &run->driver;
  luaL_checktype(L, SLOT_TEXT, LUA_TSTRING);
  size_t length;
  const uint8_t *bytes = (const uint8_t *)lua_tolstring(L, SLOT_TEXT, &length);
  uint32_t start = run_check_start(L, run, 3);
  uint32_t max_depth = check_limit(L, 4), max_errors = check_limit(L, 5);
  uint32_t terminal_count = driver->tables->grammar->terminal_count;
  SymbolId touch = lua_isnoneornil(L, 6) ? NONE : check_index(L, 6, terminal_count);
  /* Other tables pass over states whose reductions make nothing. */
  luaL_argcheck(L, driver->tables->records_all, SLOT_RUN, "it keeps no record");
  run_enter(L, run);
  run_begin(run, RUN_TEXT, (Text){bytes, .end = length, .ending = TEXT_PREFIX}, start, max_depth);
  driver->max_errors = max_errors;
  for (; driver->status == DRIVER_RUNNING; driver->steps.count = 0) driver_run(driver);
  lua_newtable(L);
  if (driver->status == DRIVER_WAITING) list_shifts(L, driver, after_layout(driver), touch);
  run->busy = false;
  return 1;
}
