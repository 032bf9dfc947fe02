#include "bind/evaluate.h"

#include "bind/general.h"
#include "bind/handover.h"
#include "bind/nodes.h"
#include "bind/text.h"
#include "bind/values.h"
#include "parse/problem.h"

/* The Lua stack is looked after once in so many steps, and a taller one is parked. */
enum { STEPS_PER_CHECK = 32, KEPT_ON_STACK = 256, SPARE_SLOTS = 16 };

static void make_room(lua_State *L, ParseRun *run) {
  if (lua_gettop(L) > TALL_STACK) values_park(L, run, KEPT_ON_STACK);
  if (!lua_checkstack(L, run->headroom)) raise_out_of_memory(L);
}

/* A production's text may be empty, or not at hand if the tokens were supplied. A filter may have
 * given a token another text. */
INLINED Numeral step_text(const ParseRun *run, const Step *step) {
  const Text *text = &run->driver.source.scanner.text;
  const TokenQueue *queue = &run->driver.source.queue;
  if (RARELY(queue->spellings.count > 0) && label_occasion(step->label) == FOR_SCANNED) {
    const Spelling *given = queue_spelling(queue, label_subject(step->label), step->first);
    if (given) {
      const uint8_t *bytes = queue->bytes.at + given->bytes.first;
      return (Numeral){bytes, bytes + given->bytes.count, bytes + given->bytes.count};
    }
  }
  const uint8_t *end = text_at(text, text->end);
  bool is_held = text->base <= step->first && step->first < step->end && step->end <= text->end;
  if (!is_held) return (Numeral){end, end, end};
  return (Numeral){text_at(text, step->first), text_at(text, step->end), end};
}

static void push_text(lua_State *L, const ParseRun *run, const Step *step) {
  Numeral text = step_text(run, step);
  lua_pushlstring(L, (const char *)text.at, (size_t)(text.end - text.at));
}

static void push_decoded(lua_State *L, const ParseRun *run, const Step *step) {
  Numeral text = step_text(run, step);
  push_string_value(L, text.at, (size_t)(text.end - text.at));
}

static bool push_supplied(lua_State *L, const ParseRun *run, TokenKind kind, Offset first) {
  if (run->driver.glr && push_held(L, run, kind, first)) return !lua_isnil(L, -1);
  lua_getiuservalue(L, SLOT_RUN, OWN_SUPPLIED);
  int type = lua_rawgeti(L, -1, kind);
  lua_remove(L, -2);
  return type != LUA_TNIL;
}

static void reject_number(ParseRun *run, const Step *step) {
  Driver *driver = &run->driver;
  driver->steps.count = run->next_step;
  fail_at(driver, PROBLEM_NUMBER,
          (Token){TOKEN_TERMINAL, NONE, step->first, step->end, DFA_DEAD, 0});
}

/* Puts the value on top under the `depth` values before it. */
static inline void sink(lua_State *L, ParseRun *run, uint32_t depth) {
  if (depth == 0) return;
  values_need(L, run, depth + 1);
  lua_rotate(L, -1 - (int)depth, 1);
}

/* How many of the top `count` values stay as items. */
static inline uint32_t take_items(lua_State *L, ParseRun *run, uint32_t count) {
  if (count != 1) return count;
  values_need(L, run, 1);
  if (!lua_isnil(L, -1)) return 1;
  lua_pop(L, 1);
  return 0;
}

static inline void open_list(ParseRun *run, uint64_t count) {
  PUSH(&run->memory.arena, run->lists, count);
}

static void join_lists(ParseRun *run, uint32_t count) {
  uint64_t total = 0;
  while (count-- > 0) total += POP(run->lists);
  open_list(run, total);
}

static int resume(lua_State *L, int status, lua_KContext context);

/* This and the three below return false if they stop to hand a call over. */
INLINED bool call(lua_State *L, ParseRun *run, const Op *op, bool has_context) {
  int count = (int)op->count + has_context;
  values_need(L, run, op->count);
  push_constant(L, op->constant);
  if (has_context) lua_pushvalue(L, SLOT_CONTEXT);
  if (op->count > 0) lua_rotate(L, -1 - count, 1 + has_context);
  run->current_op = op;
  if (hands_over(run)) return false;
  lua_callk(L, count, 1, 0, resume);
  return true;
}

INLINED bool run_op(lua_State *L, ParseRun *run, const Op *op, const Step *step) {
  switch ((Opcode)op->code) {
  case OP_TEXT: push_text(L, run, step); break;
  case OP_NUMBER:
  case OP_TONUMBER:
    if (push_number_value(L, step_text(run, step))) break;
    lua_pushnil(L);
    if (op->code == OP_NUMBER) reject_number(run, step);
    break;
  case OP_STRING: push_decoded(L, run, step); break;
  case OP_MATCHED:
    if (push_supplied(L, run, op->constant, step->first)) break;
    lua_pop(L, 1);
    push_text(L, run, step);
    break;
  case OP_LEAF:
    lua_createtable(L, 0, 4);
    node_label(L, run, op->constant, step);
    push_constant(L, KEY_TEXT);
    push_text(L, run, step);
    lua_rawset(L, -3);
    open_list(run, 1);
    break;
  case OP_CONSTANT:
    push_constant(L, op->constant);
    sink(L, run, op->depth);
    break;
  case OP_RECORD: node_make_record(L, run, op, step); break;
  case OP_DROP: values_gather(L, run, op->count, op->depth, GATHER_NOTHING); break;
  case OP_GROUP: values_gather(L, run, op->count, op->depth, GATHER_LIST); break;
  case OP_CLOSE: values_gather(L, run, POP(run->lists), op->depth, GATHER_LIST); break;
  case OP_CLOSE_MAP: values_gather(L, run, POP(run->lists), op->depth, GATHER_MAP); break;
  case OP_SUPPLIED: push_supplied(L, run, op->constant, step->first); break;
  case OP_SPAN: push_span(L, step->first, step->end); break;
  case OP_OPEN: open_list(run, take_items(L, run, op->count)); break;
  case OP_APPEND: LAST(run->lists) += take_items(L, run, op->count); break;
  case OP_JOIN: join_lists(run, op->count); break;
  case OP_ABANDON: values_gather(L, run, POP(run->lists), 0, GATHER_NOTHING); break;
  case OP_BRANCH:
    values_gather(L, run, LAST(run->lists), 0, GATHER_NODE);
    node_label(L, run, op->constant, step);
    LAST(run->lists) = 1;
    break;
  case OP_NODE:
    values_gather(L, run, op->count, 0, GATHER_NODE);
    node_label(L, run, op->constant, step);
    break;
  case OP_CALL: return call(L, run, op, false);
  case OP_CONTEXT: return call(L, run, op, true);
  case OP_ENCLOSE:
    if (run->empties.count > 0) node_enclose_empties(L, run, step);
    break;
  case OPCODE_COUNT: break;
  }
  return true;
}

/* Runs the ops from `op` to the end of their program. */
INLINED bool run_program(lua_State *L, ParseRun *run, const Op *op, const Step *step) {
  do {
    if (!run_op(L, run, op, step)) return false;
  } while (!op++->last);
  return true;
}

/* Runs the rest of the batch, which a program may cut short. */
static bool evaluate(lua_State *L, ParseRun *run) {
  const Driver *driver = &run->driver;
  const Op *ops = driver->tables->plan->ops.at;
  const ProgramId *programs = driver->tables->plan->programs;
  const Step *steps = driver->steps.at;
  for (uint32_t i = run->next_step, due = i; i < driver->steps.count; i++) {
    ProgramId program = programs[steps[i].label];
    if (program == 0) continue;
    if (RARELY(i >= due)) {
      make_room(L, run);
      due = i + STEPS_PER_CHECK;
    }
    run->next_step = i + 1;
    if (!run_program(L, run, ops + program, &steps[i])) return false;
  }
  return true;
}

/* A run that a large or faulty input has swollen, or that still holds values, is let go. */
static bool is_worth_keeping(const ParseRun *run) {
  const Driver *driver = &run->driver;
  return !run->has_parked && driver->stack.capacity < TALL_STACK && driver->problems.count == 0 &&
         driver->status == DRIVER_ACCEPTED && run->empties.count == 0 &&
         !has_hooks(driver->source.scanner.lexer) && (!driver->glr || general_is_lean(run));
}

static int conclude(lua_State *L, ParseRun *run) {
  DriverStatus status = run->driver.status;
  bool has_value = status == DRIVER_ACCEPTED && (lua_gettop(L) > SLOT_COUNT || run->parked > 0);
  if (status == DRIVER_WAITING) values_park(L, run, 0);
  if (has_value) values_need(L, run, 1);
  if (!has_value) lua_pushnil(L);
  run->busy = false;
  lua_pushboolean(L, status != DRIVER_FAILED && run->driver.problems.count == 0);
  lua_pushboolean(L, is_worth_keeping(run));
  return 3;
}

static int hand_over(lua_State *L, ParseRun *run) {
  return handover_leave(L, run, run->current_op->count + (run->current_op->code == OP_CONTEXT));
}

static int drive(lua_State *L, ParseRun *run) {
  Driver *driver = &run->driver;
  for (;;) {
    if (driver->tables->plan && !evaluate(L, run)) return hand_over(L, run);
    driver->steps.count = run->next_step = 0;
    if (driver->status != DRIVER_RUNNING) return conclude(L, run);
    if (run->use == RUN_REPLAY) {
      driver_replay(driver, &run->replay);
    } else {
      driver_run(driver);
    }
  }
}

/* Where an action that has yielded returns to. */
static int resume(lua_State *L, int status, lua_KContext context) {
  (void)status;
  (void)context;
  ParseRun *run = lua_touserdata(L, SLOT_RUN);
  const Step *step = &run->driver.steps.at[run->next_step - 1];
  bool goes_on = run->current_op->last || run_program(L, run, run->current_op + 1, step);
  return goes_on ? drive(L, run) : hand_over(L, run);
}

/* resume(run, text, context, value) -> as run_to_end: where a call handed over returns to. */
static int resume_with_value(lua_State *L) {
  make_room(L, handover_return(L));
  return resume(L, LUA_YIELD, 0);
}

int run_to_end(lua_State *L, ParseRun *run) {
  const Plan *plan = run->driver.tables->plan;
  uint64_t growth = plan ? (uint64_t)plan->most_growth * STEPS_PER_CHECK : 0;
  run->headroom = SPARE_SLOTS + (int)(growth < MOST_HEADROOM ? growth : MOST_HEADROOM);
  run->can_yield = !CALLS_CAN_YIELD && lua_isyieldable(L);
  return drive(L, run);
}

void open_evaluate(lua_State *L) { handover_install(L, resume_with_value); }
