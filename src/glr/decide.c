#include "glr/decide.h"

#include "glr/unfold.h"

/* To show a tree to the umpire takes this many of the descent's rounds for each step. */
enum { EFFORT_PER_ITEM = 16 };

void decision_spell(Decision *decision, Tree tree, Steps *steps) {
  forest_spell(decision->forest, tree, true, &decision->pending, steps);
}

Verdict decision_prepare(Decision *decision, Policy policy) {
  Forest *forest = decision->forest;
  Indices *roots = &decision->roots;
  survey_begin(&decision->survey, forest);
  descent_begin(&decision->descent, &decision->survey);
  if (forest->is_cut_short) return TOO_LARGE;
  if (!forest->is_packed || roots->count == 0) return DECIDED;
  LinkId all = NONE;
  for (uint32_t i = roots->count; i-- > 0;) all = forest_link(forest, roots->at[i], all, NONE);
  if (forest->order && forest->order->cyclic) {
    all = forest_unfold(&decision->survey, all, forest->links.count + decision->max_forest);
    if (all == NONE) return TOO_LARGE;
  }
  if (policy == AMBIGUITY_FIRST && !forest->is_out_of_order &&
      !survey_may_prune(&decision->survey)) {
    survey_skim(&decision->survey);
  } else if (!survey_run(&decision->survey, all)) {
    return DECIDED; /* Precedence left only trees with cycles. The oldest derivations have none. */
  }
  bool is_ambiguous = forest->order && survey_is_ambiguous(&decision->survey, all);
  for (uint32_t i = 0; all != NONE; all = forest->links.at[all].rest) {
    roots->at[i++] = forest->links.at[all].child;
  }
  return is_ambiguous ? IN_DOUBT : DECIDED;
}

static bool is_ambiguous_symbol(Survey *survey, LinkId bundle) {
  const Note *note = survey_note(survey, bundle);
  return note->is_symbol && note->splits;
}

static Tree read_tree(Decision *decision, LinkId bundle, Steps *steps) {
  Tree tree = descent_read(&decision->descent, bundle);
  steps->count = 0;
  decision_spell(decision, tree, steps);
  decision->descent.effort += (uint64_t)steps->count * EFFORT_PER_ITEM;
  return tree;
}

static void find_smallest_doubt(Decision *decision) {
  Survey *survey = &decision->survey;
  LinkId smallest = NONE;
  for (uint32_t i = 0; i < survey->bundles.count; i++) {
    if (!is_ambiguous_symbol(survey, survey->bundles.at[i])) continue;
    Offset first, end, size = decision->end - decision->first;
    survey_span(survey, survey->bundles.at[i], &first, &end);
    if (smallest == NONE || end - first < size ||
        (end - first == size && first < decision->first)) {
      smallest = survey->bundles.at[i];
      decision->first = first;
      decision->end = end;
    }
  }
  read_tree(decision, smallest, &decision->doubts[0]);
  descent_advance(&decision->descent);
  read_tree(decision, smallest, &decision->doubts[1]);
}

static void swap(Steps *a, Steps *b) {
  Steps was_a = *a;
  *a = *b;
  *b = was_a;
}

/* The bundle's children have one tree each. Each of its own meets the winner so far. */
static Verdict ask_about(Decision *decision, LinkId bundle) {
  Descent *descent = &decision->descent;
  descent_begin(descent, &decision->survey);
  Tree best = read_tree(decision, bundle, &decision->trees[0]);
  while (descent_advance(descent)) {
    if (descent->effort / EFFORT_PER_ITEM > decision->max_forest) return TOO_LARGE;
    Tree next = read_tree(decision, bundle, &decision->trees[1]);
    uint32_t winner = decision->umpire(decision->host, decision->trees);
    if (winner == NONE) {
      survey_span(&decision->survey, bundle, &decision->first, &decision->end);
      swap(&decision->doubts[0], &decision->trees[0]);
      swap(&decision->doubts[1], &decision->trees[1]);
      return IN_DOUBT;
    }
    if (winner == 1) {
      best = next;
      swap(&decision->trees[0], &decision->trees[1]);
    }
  }
  decision->forest->links.at[bundle] = decision->forest->links.at[best];
  return DECIDED;
}

/* From the inside out. */
static Verdict ask_about_all(Decision *decision) {
  Survey *survey = &decision->survey;
  decision->descent.effort = 0;
  for (uint32_t i = 0; i < survey->bundles.count; i++) {
    LinkId bundle = survey->bundles.at[i];
    Verdict verdict = is_ambiguous_symbol(survey, bundle) ? ask_about(decision, bundle) : DECIDED;
    if (verdict != DECIDED) return verdict;
    survey_revise(survey, bundle);
  }
  return DECIDED;
}

Verdict decision_make(Decision *decision, Policy policy) {
  Verdict verdict = decision_prepare(decision, policy);
  if (verdict != IN_DOUBT) return verdict;
  if (policy == AMBIGUITY_ERROR) {
    find_smallest_doubt(decision);
  } else {
    verdict = policy == AMBIGUITY_ASK ? ask_about_all(decision) : DECIDED;
  }
  for (uint32_t i = 0; verdict != TOO_LARGE && i < decision->roots.count; i++) {
    descent_begin(&decision->descent, &decision->survey);
    decision->roots.at[i] = descent_read(&decision->descent, decision->roots.at[i]);
  }
  return verdict;
}
