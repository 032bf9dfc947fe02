#include "glr/decide.h"

#include "glr/spell.h"
#include "glr/unfold.h"

/* To show a tree to the chooser takes this many of the descent's rounds for each step. */
enum { EFFORT_PER_ITEM = 16 };

/* For the listed nodes. Returns false if the root has no tree. */
static bool filter_all(Decision *decision, FamilyId root) {
  Summaries *summaries = decision->filters.summaries = &decision->summaries;
  bool has_dropped = false, may_drop = filters_apply_to(decision->forest);
  for (uint32_t i = 0; i < summaries->nodes.count; i++) {
    FamilyId node = summaries->nodes.at[i];
    arena_poll(decision->forest->arena, "parse", i);
    if (may_drop) has_dropped |= filter_node(&decision->filters, node);
    if (!summary_of(summaries, node)->is_dead) summarise(summaries, node);
  }
  if (summary_of(summaries, root)->is_dead) return false;
  if (!has_dropped) return true;
  summaries_unlist(summaries);
  return summaries_list(summaries, root);
}

/* An empty one stands at the end of the token before it. */
static Span stretch_of(Summaries *summaries, FamilyId node) {
  Span span = span_of(summaries, node);
  return (Span){span.first < span.end ? span.first : span.end, span.end};
}

Verdict decision_prepare(Decision *decision, Policy policy) {
  Forest *forest = decision->forest;
  Indices *roots = &decision->roots;
  summaries_begin(&decision->summaries, forest);
  descent_begin(&decision->descent, &decision->summaries);
  if (!forest->is_packed || roots->count == 0) return DECIDED;
  FamilyId all = NONE;
  for (uint32_t i = roots->count; i-- > 0;) all = forest_add(forest, roots->at[i], all, NONE);
  if (forest->order->cyclic) {
    all = forest_unfold(forest, all, forest->families.count + decision->max_forest);
    if (all == NONE) return TOO_LARGE;
  }
  if (policy == AMBIGUITY_FIRST && forest->chains.count == 0 && !filters_apply_to(forest)) {
    summaries_skim(&decision->summaries);
  } else if (!summaries_list(&decision->summaries, all)) {
    return TOO_LARGE;
  } else if (!filter_all(decision, all)) {
    return DECIDED; /* Precedence left only trees with cycles. The oldest derivations have none. */
  }
  bool has_several = is_ambiguous(&decision->summaries, all);
  for (uint32_t i = 0; all != NONE; all = forest->families.at[all].rest) {
    roots->at[i++] = forest->families.at[all].child;
  }
  return has_several ? AMBIGUOUS : DECIDED;
}

static Tree read_tree(Decision *decision, FamilyId node, Steps *steps) {
  Tree tree = descent_read(&decision->descent, node);
  steps->count = 0;
  forest_spell(decision->forest, tree, true, &decision->pending, steps);
  decision->descent.effort += (uint64_t)steps->count * EFFORT_PER_ITEM;
  return tree;
}

/* The smallest of all. A draft under %dynamic is mended from the top, so there it is the smallest
 * of those that end first. */
static bool is_shown_first(const Forest *forest, Span one, Span other) {
  if (forest->scanner->lexer->is_dynamic && one.end != other.end) return one.end < other.end;
  Offset size = one.end - one.first, other_size = other.end - other.first;
  return size != other_size ? size < other_size : one.first < other.first;
}

static void find_smallest_ambiguity(Decision *decision) {
  Summaries *summaries = &decision->summaries;
  FamilyId smallest = NONE;
  for (uint32_t i = 0; i < summaries->nodes.count; i++) {
    if (!is_ambiguous_symbol(summaries, summaries->nodes.at[i])) continue;
    Span stretch = stretch_of(summaries, summaries->nodes.at[i]);
    if (smallest == NONE || is_shown_first(decision->forest, stretch, decision->stretch)) {
      smallest = summaries->nodes.at[i];
      decision->stretch = stretch;
    }
  }
  read_tree(decision, smallest, &decision->ambiguous[0]);
  descent_advance(&decision->descent);
  read_tree(decision, smallest, &decision->ambiguous[1]);
}

static void swap(Steps *a, Steps *b) {
  Steps was_a = *a;
  *a = *b;
  *b = was_a;
}

/* The node's children have one tree each. Each of its own meets the winner so far. */
static Verdict ask_about(Decision *decision, FamilyId node) {
  Descent *descent = &decision->descent;
  descent_begin(descent, &decision->summaries);
  Tree best = read_tree(decision, node, &decision->trees[0]);
  while (descent_advance(descent)) {
    if (descent->effort / EFFORT_PER_ITEM > decision->max_forest) return TOO_LARGE;
    Tree next = read_tree(decision, node, &decision->trees[1]);
    uint32_t winner = decision->chooser(decision->host, decision->trees);
    if (winner == NONE) {
      decision->stretch = stretch_of(&decision->summaries, node);
      swap(&decision->ambiguous[0], &decision->trees[0]);
      swap(&decision->ambiguous[1], &decision->trees[1]);
      return AMBIGUOUS;
    }
    if (winner == 1) {
      best = next;
      swap(&decision->trees[0], &decision->trees[1]);
    }
  }
  decision->forest->families.at[node] = decision->forest->families.at[best];
  return DECIDED;
}

/* From the inside out. */
static Verdict ask_about_all(Decision *decision) {
  Summaries *summaries = &decision->summaries;
  decision->descent.effort = 0;
  for (uint32_t i = 0; i < summaries->nodes.count; i++) {
    FamilyId node = summaries->nodes.at[i];
    Verdict verdict = is_ambiguous_symbol(summaries, node) ? ask_about(decision, node) : DECIDED;
    if (verdict != DECIDED) return verdict;
    summary_revise(summaries, node);
  }
  return DECIDED;
}

Verdict decision_make(Decision *decision, Policy policy) {
  Verdict verdict = decision_prepare(decision, policy);
  if (verdict != AMBIGUOUS) return verdict;
  if (policy == AMBIGUITY_ERROR) {
    find_smallest_ambiguity(decision);
  } else {
    verdict = policy == AMBIGUITY_ASK ? ask_about_all(decision) : DECIDED;
  }
  for (uint32_t i = 0; verdict != TOO_LARGE && i < decision->roots.count; i++) {
    descent_begin(&decision->descent, &decision->summaries);
    decision->roots.at[i] = descent_read(&decision->descent, decision->roots.at[i]);
  }
  return verdict;
}
