#include "parse/play.h"

#include "parse/moves.h"

/* Each list among its children is played as an empty one. */
static void play_forgotten(Driver *driver, Step step) {
  const Tables *tables = driver->tables;
  ProductionId production = label_subject(step.label);
  for (const SymbolId *child = right_side(tables->grammar, production); *child != NONE; child++) {
    push_entry(driver, 0, step.first);
    if (tables->plan->shapes[*child] == SHAPE_LIST) PUSH(driver->arena, driver->steps, step);
  }
  driver->cursor.previous_end = step.end;
}

void play_step(Driver *driver, Step step, Offset next_first) {
  Occasion occasion = label_occasion(step.label);
  Token token = {.kind = label_subject(step.label), .first = step.first, .end = step.end};
  if (is_reduction(step.label)) {
    if (occasion == FOR_FORGOTTEN) play_forgotten(driver, step);
    pop_handle(driver, label_subject(step.label), next_first);
    PUSH(driver->arena, driver->stack, 0);
  } else if (is_shift(driver->tables->grammar, step.label)) {
    shift(driver, 0, occasion, token);
    driver->cursor.previous_end = step.end;
  } else {
    record_token(driver, occasion, token);
  }
}

static bool is_leaf(const Grammar *grammar, Label label) {
  return is_shift(grammar, label) || label_occasion(label) == FOR_FORGOTTEN;
}

static Offset after(const Driver *driver, Offset next_first) {
  return next_first > driver->cursor.previous_end ? next_first : driver->cursor.previous_end;
}

void play_steps(Driver *driver, const Steps *steps, Offset next_first) {
  const uint32_t problem_count = driver->problems.count;
  for (uint32_t i = 0, leaf = 0; i < steps->count && driver->problems.count == problem_count; i++) {
    while (leaf < steps->count &&
           (leaf < i || !is_leaf(driver->tables->grammar, steps->at[leaf].label))) {
      leaf++;
    }
    driver_poll(driver);
    play_step(driver, steps->at[i],
              leaf < steps->count ? steps->at[leaf].first : after(driver, next_first));
  }
}

static bool can_reduce(const Tables *tables, Label label, Indices *symbols) {
  const Grammar *grammar = tables->grammar;
  ProductionId production = label_subject(label);
  if (production >= grammar->productions.count || is_goal(grammar, production)) return false;
  uint32_t arity = label_arity(grammar, label);
  if (arity > symbols->count) return false;
  symbols->count -= arity;
  const SymbolId *child = right_side(grammar, production);
  for (uint32_t i = 0; child[i] != NONE; i++) {
    Shape shape = tables->plan ? tables->plan->shapes[child[i]] : 1;
    bool fits =
        arity > 0 ? symbols->at[symbols->count + i] == child[i] : shape == SHAPE_LIST || shape == 0;
    if (!fits) return false;
  }
  return true;
}

bool can_play(const Driver *driver, const Steps *steps) {
  const Grammar *grammar = driver->tables->grammar;
  Indices symbols = {0};
  bool is_sound = true;
  for (uint32_t i = 0; is_sound && i < steps->count; i++) {
    Label label = steps->at[i].label;
    is_sound = is_reduction(label) ? can_reduce(driver->tables, label, &symbols)
                                   : is_shift(grammar, label);
    if (is_sound) PUSH(driver->arena, symbols, label_symbol(grammar, label));
  }
  arena_release(driver->arena, symbols.at);
  return is_sound;
}
