#include "bind/problems.h"

#include "bind/steps.h"
#include "glr/state.h"
#include "parse/problem.h"

const char *fault_name(TokenClass class) {
  static const char *const names[] = {[TOKEN_UNKNOWN] = "character",
                                      [TOKEN_BAD_DEDENT] = "dedent",
                                      [TOKEN_BAD_TABS] = "tabs",
                                      [TOKEN_TANGLED] = "tangled"};
  return names[class];
}

static void push_range(lua_State *L, const Indices *indices, Range range) {
  if (range.start == range.end) {
    lua_newtable(L);
  } else {
    push_indices(L, indices->at + range.start, range.end - range.start);
  }
}

/* A prefix that ends inside a token goes on with what that token may become. */
void push_expected(lua_State *L, Driver *driver) {
  if (driver->status == DRIVER_WAITING) {
    push_range(L, &driver->expected, list_expected(driver));
  } else if (driver->problems.count == 0 || !LAST(driver->problems).incomplete) {
    lua_pushnil(L);
  } else if (driver->growing.count > 0) {
    push_indices(L, driver->growing.at, driver->growing.count);
  } else {
    push_range(L, &driver->expected, LAST(driver->problems).expected);
  }
}

static void set_token(lua_State *L, TokenKind kind, Offset first, Offset end) {
  set_index_field(L, "kind", kind);
  push_span(L, first, end);
  lua_setfield(L, -3, "last");
  lua_setfield(L, -2, "first");
}

static void set_name(lua_State *L, const char *key, const char *name) {
  lua_pushstring(L, name);
  lua_setfield(L, -2, key);
}

static void push_problem(lua_State *L, const Driver *driver, const Problem *problem) {
  static const char *const causes[] = {
      [PROBLEM_TOKEN] = "token",         [PROBLEM_DEPTH] = "depth",   [PROBLEM_NUMBER] = "number",
      [PROBLEM_AMBIGUITY] = "ambiguity", [PROBLEM_FOREST] = "forest", [PROBLEM_DOUBT] = "doubt"};
  static const char *const ways[] = {[WAY_SEARCH] = "search",
                                     [WAY_RESUME] = "resume",
                                     [WAY_ERROR_TOKEN] = "error",
                                     [WAY_DETOUR] = "detour",
                                     [WAY_EARLIER] = "earlier"};
  static const char *const edits[] = {
      [EDIT_INSERT] = "insert", [EDIT_DELETE] = "delete", [EDIT_SHIFT] = "shift"};
  const char *fault = fault_name(problem->found.class);
  lua_createtable(L, 0, 8);
  set_name(L, "cause", fault ? fault : causes[problem->cause]);
  set_name(L, "way", ways[problem->way]);
  set_token(L, problem->found.kind, problem->found.first, problem->found.end);
  if (problem->loser.kind != NONE) {
    lua_createtable(L, 0, 3);
    set_token(L, problem->loser.kind, problem->loser.first, problem->loser.end);
    set_index_field(L, "previous_kind", problem->previous_kind);
    lua_setfield(L, -2, "loser");
  }
  if (problem->cause == PROBLEM_AMBIGUITY) {
    lua_createtable(L, 2, 0);
    for (int i = 0; i < 2; i++) {
      push_steps(L, driver->trees.at + problem->trees[i].start, range_length(problem->trees[i]));
      append(L);
    }
    lua_setfield(L, -2, "steps");
  }
  set_boolean_field(L, "incomplete", problem->incomplete);
  push_range(L, &driver->expected, problem->expected);
  lua_setfield(L, -2, "expected");
  lua_newtable(L);
  FOR_RANGE (i, problem->edits) {
    const Edit *edit = &driver->edits.at[i];
    if (i >= driver->next_edit) break; /* the parse ended before this one */
    lua_createtable(L, 0, 4);
    set_name(L, "edit", edits[edit->edit]);
    set_token(L, edit->kind, edit->first, edit->end);
    append(L);
  }
  lua_setfield(L, -2, "edits");
}

/* run:problems() -> list of slr.Problem */
static int run_problems(lua_State *L) {
  ParseRun *run = run_check(L)->is_stopped ? run_check(L) : run_check_idle(L);
  bool was_busy = run->busy;
  run->busy = true; /* a finalizer might use it */
  lua_newtable(L);
  for (uint32_t i = 0; i < run->driver.problems.count; i++) {
    push_problem(L, &run->driver, &run->driver.problems.at[i]);
    append(L);
  }
  run->busy = was_busy;
  return 1;
}

/* run:effort() -> the work of its parses so far, in moves tried and bytes read, for specs on
 * growth. It leaves out the fused loop, which is linear. */
static int run_effort(lua_State *L) {
  const ParseRun *run = run_check(L);
  uint64_t effort = run->driver.stacks.effort + run->driver.source.scanner.effort;
  lua_pushnumber(L, (lua_Number)(effort + (run->prefix ? run->prefix->stacks.effort : 0)));
  return 1;
}

/* run:is_narrowed() -> whether its last parse gave up readings (glr/narrow.h), for specs */
static int run_is_narrowed(lua_State *L) {
  const Glr *glr = run_check(L)->driver.glr;
  lua_pushboolean(L, glr && glr->narrowing == NARROWING_ON);
  return 1;
}

void open_problems(lua_State *L) {
  static const luaL_Reg methods[] = {{"problems", run_problems},
                                     {"effort", run_effort},
                                     {"is_narrowed", run_is_narrowed},
                                     {NULL, NULL}};
  type_register(L, RUN_TYPE, methods);
}
