#include "parse/moves.h"

#include "parse/problem.h"

static void record(Driver *driver, Label label, Offset first, Offset end) {
  PUSH(driver->arena, driver->steps, (Step){label, 0, first, end});
}

void record_token(Driver *driver, Occasion occasion, Token token) {
  Label label = label_of(occasion, token.kind);
  if (token.kind != NONE && is_recorded(driver->tables, label)) {
    record(driver, label, token.first, token.end);
  }
}

static void mark_next(Driver *driver, Offset first) {
  if (!keeps_spans(driver->tables)) return;
  driver->marks.count = driver->stack.count;
  PUSH(driver->arena, driver->marks, (Mark){first, driver->cursor.previous_end});
}

void push_entry(Driver *driver, Row row, Offset first) {
  mark_next(driver, first);
  PUSH(driver->arena, driver->stack, row);
}

void shift(Driver *driver, Row row, Occasion occasion, Token token) {
  bool accepts = token.kind == end_symbol(driver->tables->grammar);
  push_entry(driver, row, token.first);
  record_token(driver, occasion, token);
  if (accepts) driver->status = DRIVER_ACCEPTED;
  if (!accepts && driver->stack.count - 1 > driver->max_depth)
    fail_at(driver, PROBLEM_DEPTH, token);
}

void pop_handle(Driver *driver, ProductionId production, Offset next_first) {
  const Rule *rule = &driver->tables->rules[production];
  if (rule->length == 0) mark_next(driver, next_first);
  driver->stack.count -= rule->length;
  virtual_note_pop(&driver->stacks, driver->stack.count);
  if (rule->label == 0) return;
  if (!keeps_spans(driver->tables)) {
    record(driver, rule->label, 0, 0);
    return;
  }
  const Mark *marks = driver->marks.at + driver->stack.count;
  Offset end = driver->cursor.previous_end;
  if (rule->wants_spans) {
    RESERVE(driver->arena, driver->steps, rule->length);
    write_symbol_spans(driver->steps.at + driver->steps.count, marks, rule->length, end);
    driver->steps.count += rule->length;
  }
  record(driver, rule->label, marks[0].first, end);
}

static void reduce(Driver *driver, ProductionId production, Offset next_first) {
  const Tables *tables = driver->tables;
  pop_handle(driver, production, next_first);
  PUSH(driver->arena, driver->stack,
       goto_at(tables, LAST(driver->stack), tables->rules[production].lhs));
}

bool reduce_and_shift(Driver *driver, Occasion occasion, Token token) {
  if (!virtual_can_shift(&driver->stacks, driver_trunk(driver), token.kind)) return false;
  for (;;) {
    Move move = action_at(driver->tables, LAST(driver->stack), token.kind);
    if (move < MOVE_REDUCE) {
      shift(driver, move, occasion, token);
      return true;
    }
    reduce(driver, reduced_by(move), token.first);
  }
}

void note_inner_growth(Driver *driver, Token token) {
  bool is_inner = token.first < token.end && token.end < driver->source.scanner.text.end;
  if (token.open != DFA_DEAD && is_inner) note_growth(driver, token);
}

void reduce_forced(Driver *driver) {
  const Tables *tables = driver->tables;
  while (!driver->stacks.is_split) {
    ProductionId production = tables->forced[row_state(tables, LAST(driver->stack))];
    if (production == NONE) return;
    /* Another reading may take the blanks that follow, and the two must meet in the forest. */
    bool takes_all = tables->rules[production].length == driver->stack.count - 1;
    if (takes_all && driver->source.scanner.lexer->is_dynamic) return;
    reduce(driver, production, 0);
  }
}
