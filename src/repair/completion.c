#include "repair/completion.h"

#include "grammar/shortest.h"

/* In tokens. A grammar can make its shortest sentence exponentially long, and this many still fit
 * in memory. */
enum { LONGEST_COMPLETION = 1 << 23 };

typedef uint32_t StageId;

/* The stack up to some depth, with `row` on top. Finishing one of its kernel items leads to a stage
 * no deeper, so shortest paths are found a depth at a time. */
typedef struct {
  Row row;
  uint32_t length; /* of the best way here */
  StageId parent;
  ItemId item;     /* that was finished in the parent */
  StageId sibling; /* at the same depth */
  bool fresh;      /* its length is new */
} Stage;

typedef struct {
  Arena *scratch;
  const Tables *tables;
  const Row *stack;
  Shortest shortest;
  VECTOR(Stage) stages;
  StageId *first_at; /* by depth */
  Stage accepted;
} Paths;

static void offer(Paths *paths, uint32_t depth, Stage stage) {
  StageId id = paths->first_at[depth];
  while (id != NONE && paths->stages.at[id].row != stage.row) id = paths->stages.at[id].sibling;
  if (id == NONE) {
    stage.sibling = paths->first_at[depth];
    paths->first_at[depth] = paths->stages.count;
    PUSH(paths->scratch, paths->stages, stage);
  } else if (stage.length < paths->stages.at[id].length) {
    stage.sibling = paths->stages.at[id].sibling;
    paths->stages.at[id] = stage;
  }
}

static void finish_items(Paths *paths, uint32_t depth, StageId id) {
  const Tables *tables = paths->tables;
  const Grammar *grammar = tables->grammar;
  paths->stages.at[id].fresh = false;
  Stage from = paths->stages.at[id];
  FOR_RANGE (k, tables->automaton->states.at[row_state(tables, from.row)].kernel) {
    ItemId item = tables->automaton->kernels.at[k];
    uint32_t length = from.length + shortest_length(&paths->shortest, grammar->after_dot.at + item);
    if (length >= paths->accepted.length) continue;
    Stage stage = {0, length, id, item, NONE, true};
    if (is_goal(grammar, grammar->item_production.at[item])) {
      paths->accepted = stage;
      continue;
    }
    uint32_t below = depth - item_dot(grammar, item);
    stage.row = goto_at(tables, paths->stack[below], item_production(grammar, item)->lhs);
    offer(paths, below + 1, stage);
  }
}

Indices shortest_completion(Arena *scratch, const Tables *tables, const Row *stack,
                            uint32_t count) {
  const Grammar *grammar = tables->grammar;
  Paths paths = {scratch,
                 tables,
                 stack,
                 shortest_find(scratch, grammar, tables->error_token, TOO_LONG),
                 .first_at = arena_indices(scratch, count),
                 .accepted = {.length = LONGEST_COMPLETION, .parent = NONE}};
  paths.first_at[count - 1] = 0;
  PUSH(scratch, paths.stages, (Stage){stack[count - 1], 0, NONE, NONE, NONE, true});
  for (uint32_t depth = count; depth-- > 0;) {
    for (StageId id = paths.first_at[depth]; id != NONE;) {
      bool fresh = paths.stages.at[id].fresh;
      if (fresh) finish_items(&paths, depth, id);
      id = fresh ? paths.first_at[depth] : paths.stages.at[id].sibling;
    }
  }
  Indices items = {0}, terminals = {0};
  for (Stage stage = paths.accepted; stage.parent != NONE; stage = paths.stages.at[stage.parent]) {
    PUSH(scratch, items, stage.item);
  }
  while (items.count > 0) {
    const SymbolId *rest = grammar->after_dot.at + POP(items);
    shortest_append(scratch, grammar, &paths.shortest, rest, &terminals);
  }
  return terminals;
}
