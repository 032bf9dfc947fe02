#include "parse/plan.h"

Plan *plan_new(Arena *arena, const Grammar *grammar, uint32_t kind_count) {
  Plan *plan = ALLOCATE(arena, Plan, 1);
  plan->counts[FOR_SCANNED] = kind_count;
  plan->counts[FOR_INSERTED] = plan->counts[FOR_SUPPLIED] = grammar->terminal_count;
  plan->counts[FOR_REDUCED] = grammar->productions.count;
  size_t subjects = (size_t)kind_count + grammar->symbol_count + grammar->productions.count;
  plan->programs = ALLOCATE(arena, ProgramId, subjects * OCCASION_COUNT);
  plan->shapes = ALLOCATE(arena, Shape, grammar->symbol_count);
  plan->wants_spans = ALLOCATE(arena, bool, grammar->productions.count);
  plan->keeps_text = ALLOCATE(arena, bool, grammar->symbol_count);
  PUSH(arena, plan->ops, (Op){.code = OP_DROP, .last = true});
  return plan;
}

/* The stack in the abstract: how many values lie under each open list, and on top of them all. */
typedef struct {
  Arena *scratch;
  Indices under;
  uint64_t values;
  bool broken;
} Outline;

static void take_values(Outline *outline, uint32_t count) {
  outline->broken |= outline->values < count;
  outline->values -= outline->broken ? 0 : count;
}

static void take_lists(Outline *outline, uint32_t count) {
  for (; count > 0 && !outline->broken; count--) {
    outline->broken = outline->values > 0 || outline->under.count == 0;
    if (!outline->broken) outline->values = POP(outline->under);
  }
}

static void give(Outline *outline, Shape shape) {
  if (shape == SHAPE_LIST) PUSH(outline->scratch, outline->under, (uint32_t)outline->values);
  outline->values = shape == SHAPE_LIST ? 0 : outline->values + shape;
  outline->broken |= outline->values > INT32_MAX;
}

static void apply(Outline *outline, Op op) {
  static const struct {
    bool takes_count;
    uint32_t lists;
    Shape gives;
  } effects[OPCODE_COUNT] = {
      [OP_TEXT] = {false, 0, 1},
      [OP_NUMBER] = {false, 0, 1},
      [OP_TONUMBER] = {false, 0, 1},
      [OP_STRING] = {false, 0, 1},
      [OP_MATCHED] = {false, 0, 1},
      [OP_LEAF] = {false, 0, SHAPE_LIST},
      [OP_CONSTANT] = {false, 0, 1},
      [OP_RECORD] = {true, 0, 1},
      [OP_DROP] = {true, 0, 0},
      [OP_GROUP] = {true, 0, 1},
      [OP_CLOSE] = {false, 1, 1},
      [OP_CLOSE_MAP] = {false, 1, 1},
      [OP_SUPPLIED] = {false, 0, 1},
      [OP_SPAN] = {false, 0, 2},
      [OP_OPEN] = {true, 0, SHAPE_LIST},
      [OP_APPEND] = {true, 1, SHAPE_LIST},
      [OP_JOIN] = {false, 0, SHAPE_LIST},
      [OP_ABANDON] = {false, 1, 0},
      [OP_BRANCH] = {false, 1, SHAPE_LIST},
      [OP_NODE] = {true, 0, 1},
      [OP_CALL] = {true, 0, 1},
      [OP_CONTEXT] = {true, 0, 1},
      [OP_ENCLOSE] = {false, 0, 0},
  };
  outline->broken |= op.depth > 0 && (op.code < OP_CONSTANT || op.code > OP_CLOSE_MAP);
  take_values(outline, op.depth);
  if (effects[op.code].takes_count) take_values(outline, op.count);
  take_lists(outline, op.code == OP_JOIN ? op.count : effects[op.code].lists);
  give(outline, effects[op.code].gives);
  give(outline, op.depth);
}

/* Runs a program on `outline`, which must leave just the shape `owed`. */
static bool is_sound(Plan *plan, Outline *outline, ProgramId program, bool has_text, Shape owed) {
  uint32_t growth = 0;
  for (bool done = program == 0; !done; done = plan->ops.at[program++].last) {
    Opcode code = plan->ops.at[program].code;
    outline->broken |= code > OP_TEXT && code < OP_LEAF && !has_text;
    apply(outline, plan->ops.at[program]);
    plan->has_spans |= !has_text && (code == OP_TEXT || code == OP_LEAF);
    plan->has_spans |= !has_text && (code == OP_NODE || code == OP_BRANCH || code == OP_CONTEXT ||
                                     code == OP_SPAN || code == OP_RECORD);
    growth += 2;
  }
  if (growth > plan->most_growth) plan->most_growth = growth;
  if (owed == SHAPE_LIST) take_lists(outline, 1);
  if (owed != SHAPE_LIST) take_values(outline, owed);
  return !outline->broken && outline->values == 0 && outline->under.count == 0;
}

bool plan_finish(Arena *arena, Plan *plan, const Grammar *grammar) {
  Outline outline = {.scratch = arena->scratch};
  for (Occasion occasion = FOR_SCANNED; occasion <= FOR_SUPPLIED; occasion++) {
    for (TokenKind kind = 0; kind < plan->counts[occasion]; kind++) {
      Shape owed = is_terminal(grammar, kind) ? plan->shapes[kind] : 0;
      ProgramId program = plan->programs[label_of(occasion, kind)];
      if (!is_sound(plan, &outline, program, occasion == FOR_SCANNED, owed)) return false;
    }
  }
  for (ProductionId p = 0; p < grammar->productions.count; p++) {
    if (is_goal(grammar, p)) continue;
    for (const SymbolId *symbol = right_side(grammar, p); *symbol != NONE; symbol++) {
      give(&outline, plan->shapes[*symbol]);
    }
    Shape owed = plan->shapes[grammar->productions.at[p].lhs];
    if (!is_sound(plan, &outline, plan->programs[label_of(FOR_REDUCED, p)], false, owed))
      return false;
  }
  for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++) {
    Shape shape = plan->shapes[symbol];
    plan->programs[label_of(FOR_POPPED, symbol)] = plan->ops.count;
    PUSH(arena, plan->ops, (Op){shape == SHAPE_LIST ? OP_ABANDON : OP_DROP, true, 0, shape, 0});
  }
  for (ProductionId p = 0; p < grammar->productions.count; p++) {
    plan->programs[label_of(FOR_FORGOTTEN, p)] = plan->ops.count;
  }
  PUSH(arena, plan->ops, (Op){.code = OP_JOIN, .last = true});
  return true;
}
