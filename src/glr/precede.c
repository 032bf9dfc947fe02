#include "glr/precede.h"

void precede_begin(Precede *precede, Forest *forest) {
  summaries_begin(&precede->summaries, forest);
  precede->summaries.stamp = 1;
}

static void add_task(Precede *precede, Task task) {
  PUSH(precede->summaries.forest->arena, precede->tasks, task);
}

static void add_verdict(Precede *precede, First first) {
  add_task(precede, (Task){TASK_VERDICT, first, 0});
}

/* The one family of a tree, or NONE if it has several or they cannot be had. */
static FamilyId only_family(Precede *precede, Tree tree) {
  Forest *forest = precede->summaries.forest;
  if (is_inner(tree) && (is_chain(forest, tree) || summary_of(&precede->summaries, tree)->splits)) {
    return NONE;
  }
  return forest_open(forest, tree);
}

/* Follows the paths of two families up to their first different word. */
static void add_paths(Precede *precede, FamilyId one, FamilyId other) {
  const Forest *forest = precede->summaries.forest;
  const Family *families = forest->families.at;
  const Order *order = forest->order;
  const Word *a = order->words.at + order->paths[families[one].production];
  const Word *b = order->words.at + order->paths[families[other].production];
  if (extends_list(order, families[one].production)) one = families[one].rest;
  if (extends_list(order, families[other].production)) other = families[other].rest;
  for (; *a == *b && *a != WORD_END; a++, b++) {
    if (*a != WORD_SYMBOL && *a != WORD_INLINE) continue;
    add_task(precede, (Task){TASK_SYMBOLS, families[one].child, families[other].child});
    one = families[one].rest;
    other = families[other].rest;
  }
  if (*a == WORD_INLINE || *b == WORD_INLINE || (*a == *b && a[1] != b[1])) {
    add_verdict(precede, FIRST_IS_UNKNOWN);
  } else if (*a != *b) {
    add_verdict(precede, *a < *b ? FIRST_IS_ONE : FIRST_IS_OTHER);
  }
}

/* Takes items off the end of the longer repetition, until what is left of both is the same. */
static void add_items(Precede *precede, FamilyId one, FamilyId other, bool is_open) {
  Forest *forest = precede->summaries.forest;
  SymbolId list = forest->grammar->productions.at[forest->families.at[one].production].lhs;
  Tree left[2] = {NONE, NONE};
  FamilyId last[2] = {one, other};
  precede->items[0].count = precede->items[1].count = 0;
  for (int round = 0; round < 2 || left[0] != left[1]; round++, precede->effort++) {
    int side = round;
    if (round >= 2) {
      side = left[0] == NONE || (left[1] != NONE && span_of(&precede->summaries, left[1]).end >
                                                        span_of(&precede->summaries, left[0]).end);
      last[side] = only_family(precede, left[side]);
    }
    if (last[side] == NONE) {
      add_verdict(precede, FIRST_IS_UNKNOWN);
      return;
    }
    Family family = forest->families.at[last[side]];
    PUSH(forest->arena, precede->items[side], last[side]);
    left[side] = extends_list(forest->order, family.production) ? family.child : NONE;
  }
  while (precede->items[0].count > 0 && precede->items[1].count > 0) {
    add_task(precede, (Task){TASK_FAMILIES, POP(precede->items[0]), POP(precede->items[1])});
  }
  if (precede->items[0].count == precede->items[1].count) return;
  bool one_wins = (precede->items[0].count > 0) != (forest->order->roles[list] == ROLE_LAZY_LIST);
  add_verdict(precede, is_open ? FIRST_IS_UNKNOWN : one_wins ? FIRST_IS_ONE : FIRST_IS_OTHER);
}

static void add_symbol(Precede *precede, FamilyId one, FamilyId other, bool is_open) {
  const Forest *forest = precede->summaries.forest;
  if (one == NONE || other == NONE) {
    add_verdict(precede, FIRST_IS_UNKNOWN);
  } else if (is_list(forest->order,
                     forest->grammar->productions.at[forest->families.at[one].production].lhs)) {
    add_items(precede, one, other, is_open);
  } else {
    add_paths(precede, one, other);
  }
}

static bool is_token(const Forest *forest, Tree tree) {
  if (leaf_kind(tree) != TREE_PAST) return !is_inner(tree);
  return !is_reduction(forest->history->steps.at[leaf_index(tree)].label);
}

/* Tasks are added in the order in which they are to be done. */
static void reverse_from(Precede *precede, uint32_t start) {
  for (uint32_t end = precede->tasks.count; start + 1 < end; start++, end--) {
    Task task = precede->tasks.at[start];
    precede->tasks.at[start] = precede->tasks.at[end - 1];
    precede->tasks.at[end - 1] = task;
  }
}

static First run_tasks(Precede *precede, uint32_t family_count) {
  Forest *forest = precede->summaries.forest;
  First first = FIRST_IS_NEITHER;
  for (reverse_from(precede, 0); first == FIRST_IS_NEITHER && precede->tasks.count > 0;
       precede->effort++) {
    Task task = POP(precede->tasks);
    uint32_t start = precede->tasks.count;
    if (task.kind == TASK_VERDICT) {
      first = (First)task.one;
    } else if (task.kind == TASK_FAMILIES) {
      add_paths(precede, task.one, task.other);
    } else if (task.one != task.other && !is_token(forest, task.one)) {
      FamilyId one = only_family(precede, task.one), other = only_family(precede, task.other);
      add_symbol(precede, one, other, task.kind == TASK_OPEN_SYMBOLS);
    }
    reverse_from(precede, start);
  }
  precede->tasks.count = 0;
  forest->families.count = family_count; /* drops the past trees that were opened */
  return first;
}

/* Of two families of one node. The rest of a production has its symbols to compare, and no path. */
static First first_family(Precede *precede, FamilyId one, FamilyId other, bool is_symbol) {
  Forest *forest = precede->summaries.forest;
  uint32_t family_count = forest->families.count;
  for (int side = 0; side < 2; side++) {
    FamilyId family = side == 0 ? one : other, rest = forest->families.at[family].rest;
    if (is_chain(forest, family) || (rest != NONE && summary_of(&precede->summaries, rest)->splits))
      return FIRST_IS_UNKNOWN;
  }
  if (is_symbol) add_symbol(precede, one, other, false);
  for (; !is_symbol && one != NONE;
       one = forest->families.at[one].rest, other = forest->families.at[other].rest) {
    add_task(precede, (Task){TASK_SYMBOLS, forest->families.at[one].child,
                             forest->families.at[other].child});
  }
  return run_tasks(precede, family_count);
}

static void resolve_node(Precede *precede, FamilyId node) {
  Forest *forest = precede->summaries.forest;
  FamilyId best = node;
  FOR_EACH_FAMILY(family, forest, forest->families.at[node].other) {
    First first =
        first_family(precede, family, best, summary_of(&precede->summaries, node)->is_symbol);
    if (first == FIRST_IS_UNKNOWN || precede->effort > precede->allowance) return;
    if (first == FIRST_IS_ONE) best = family;
  }
  /* Its parts are younger than the node, which matters only if they have several trees. */
  forest->is_out_of_order |= is_ambiguous(&precede->summaries, forest->families.at[best].child) ||
                             is_ambiguous(&precede->summaries, forest->families.at[best].rest);
  forest->families.at[node] = forest->families.at[best];
  forest->families.at[node].other = NONE;
}

static void resolve(Precede *precede, Tree tree) {
  Summaries *summaries = &precede->summaries;
  if (!is_inner(tree)) return;
  summaries_list_new(summaries, tree);
  summary_of(summaries, tree)->is_symbol = true;
  for (uint32_t i = 0; i < summaries->nodes.count; i++, precede->effort++) {
    resolve_node(precede, summaries->nodes.at[i]);
    summarise(summaries, summaries->nodes.at[i]);
  }
}

First first_of(Precede *precede, Tree one, Tree other) {
  if (precede->effort > precede->allowance) return FIRST_IS_UNKNOWN;
  resolve(precede, one);
  resolve(precede, other);
  add_task(precede, (Task){TASK_OPEN_SYMBOLS, one, other});
  return run_tasks(precede, precede->summaries.forest->families.count);
}
