#include "glr/filters.h"

#include "grammar/juxtaposition.h"

/* Above 0 if `a` wins, below 0 if `b` does, and 0 if this filter does not decide. */
typedef int (*Filter)(Filters *filters, FamilyId a, FamilyId b);

static int compare(uint64_t a, uint64_t b) { return (a > b) - (a < b); }

/* The production at the root of a tree, or NONE for a token. */
static ProductionId production_of(const Forest *forest, Tree tree) {
  if (is_inner(tree)) return forest->families.at[tree].production;
  if (leaf_kind(tree) != TREE_PAST) return NONE;
  Label label = forest->history->steps.at[leaf_index(tree)].label;
  return is_reduction(label) ? label_subject(label) : NONE;
}

/* Above 0 if `left` takes the operand between the two, below 0 if the juxtaposition does. */
static int binding(const Grammar *grammar, ProductionId left, ProductionId juxtaposition) {
  if (left == NONE || juxtaposition == NONE) return 0;
  const Production *production = &grammar->productions.at[left];
  Precedence right = grammar->juxtapositions->left[juxtaposition];
  if (production->level == 0 || right.level == 0 || production->length == 0 ||
      right_side(grammar, left)[production->length - 1] != *right_side(grammar, juxtaposition)) {
    return 0;
  }
  if (production->level != right.level) return compare(production->level, right.level);
  return (right.associativity == ASSOC_LEFT) - (right.associativity == ASSOC_RIGHT);
}

static uint32_t count_violations(Summaries *summaries, FamilyId node, FamilyId id) {
  const Forest *forest = summaries->forest;
  Family family = forest->families.at[id];
  ProductionId child = production_of(forest, family.child);
  uint32_t count = is_inner(family.child) ? summary_of(summaries, family.child)->violations : 0;
  if (family.rest == NONE) return count + (binding(forest->grammar, family.production, child) > 0);
  count += summary_of(summaries, family.rest)->violations;
  return count + (summary_of(summaries, node)->is_symbol &&
                  binding(forest->grammar, child, family.production) < 0);
}

/* What the tables had to leave open of a juxtaposition's precedence (grammar/juxtaposition.h). */
static int by_precedence(Filters *filters, FamilyId a, FamilyId b) {
  if (!filters->summaries->forest->grammar->juxtapositions) return 0;
  return compare(count_violations(filters->summaries, filters->node, b),
                 count_violations(filters->summaries, filters->node, a));
}

/* %prefer and %avoid. */
static int by_marks(Filters *filters, FamilyId a, FamilyId b) {
  bool applies = filters->summaries->forest->order->marks.count > 0 && !filters->keeps_losers;
  return applies ? mark_difference(&filters->difference, a, b) : 0;
}

/* A tree's children are a chain of families, each with one `child` and the `rest`. This is the
 * link whose child holds the byte before `end`, or NONE. Asking again within that child, as the
 * loop below does, goes down to the token there. */
static FamilyId part_before(Summaries *summaries, Tree tree, Offset end) {
  const Family *families = summaries->forest->families.at;
  while (is_inner(tree) && span_of(summaries, families[tree].child).end < end)
    tree = families[tree].rest;
  return is_inner(tree) ? tree : NONE;
}

#define FOR_EACH_PART_BEFORE(part, summaries, family, end)                                         \
  for (FamilyId part = part_before(summaries, family, end); (part) != NONE;                        \
       (part) = part_before(summaries, (summaries)->forest->families.at[part].child, end))

static SymbolId symbol_of(const Forest *forest, ProductionId production) {
  return production == NONE ? NONE : forest->grammar->productions.at[production].lhs;
}

/* Whether a past tree has a node of this symbol that ends at `end`. Those are its last steps. */
static bool past_stops_at(const Forest *forest, Tree past, SymbolId symbol, Offset end) {
  const Step *step = &forest->history->steps.at[leaf_index(past)];
  for (uint32_t i = 0; i < step->size && (step - i)->end == end; i++) {
    if ((step - i)->first < end && label_symbol(forest->grammar, (step - i)->label) == symbol)
      return true;
  }
  return false;
}

/* Whether the rule that goes on with this `~` is %tight, and stops there in the family. */
static bool stops_at(Summaries *summaries, FamilyId family, Item touch) {
  const Forest *forest = summaries->forest;
  if (!forest->order->traits[touch.parent].is_tight) return false;
  SymbolId rule = symbol_of(forest, touch.parent);
  FOR_EACH_PART_BEFORE(part, summaries, family, touch.first) {
    Tree child = forest->families.at[part].child;
    if (leaf_kind(child) == TREE_PAST) return past_stops_at(forest, child, rule, touch.first);
    bool is_same = symbol_of(forest, production_of(forest, child)) == rule;
    if (is_same && span_of(summaries, child).end == touch.first) return true;
  }
  return false;
}

/* "One token beats several items": whether `single` has the token as one item of a repetition,
 * and `run` has the same text as several items of that repetition. */
static bool splits_item(Summaries *summaries, FamilyId run, FamilyId single, Span token) {
  const Forest *forest = summaries->forest;
  FamilyId smallest = run; /* of the parts that have all that text */
  Tree last = NONE;
  FOR_EACH_PART_BEFORE(part, summaries, run, token.end) {
    last = forest->families.at[part].child;
    if (is_inner(last) && span_of(summaries, last).first <= token.first) smallest = last;
  }
  if (last == NONE || span_of(summaries, last).end != token.end ||
      !extends_list(forest->order, forest->families.at[smallest].production)) {
    return false;
  }
  /* The items before its last must reach into that text. */
  Tree before = forest->families.at[smallest].child;
  if (production_of(forest, before) == NONE || span_of(summaries, before).end <= token.first)
    return false;
  FOR_EACH_PART_BEFORE(part, summaries, single, token.end) {
    if (symbol_of(forest, production_of(forest, part)) ==
        symbol_of(forest, production_of(forest, smallest)))
      return true;
  }
  return false;
}

/* Whether the token is all blank, and the family has none of its text in any token. */
static bool skips_blanks(Summaries *summaries, FamilyId family, Span token) {
  Offset next_first = NOWHERE;
  FOR_EACH_PART_BEFORE(part, summaries, family, token.first + 1) {
    next_first = span_of(summaries, summaries->forest->families.at[part].child).first;
  }
  return next_first >= token.end && trimmed(summaries->forest, token).first >= token.end;
}

/* `one` comes before `other`, and they are of different families. */
static int compare_tokens(Filters *filters, Item one, Item other, FamilyId its, FamilyId others) {
  const Forest *forest = filters->summaries->forest;
  const TokenTraits *x = &forest->scanner->lexer->traits[label_subject(one.key)];
  const TokenTraits *y = &forest->scanner->lexer->traits[label_subject(other.key)];
  if (other.weight == 0 || one.first != other.first) {
    return skips_blanks(filters->summaries, others, span_of(filters->summaries, one.tree));
  }
  if (one.order == other.order) return compare(y->rank, x->rank);
  if (x->is_literal && y->is_literal) return -1;
  return -splits_item(filters->summaries, its, others, span_of(filters->summaries, other.tree));
}

/* The first token in which they differ. `~` counts only where a %tight rule goes on with it. */
static int by_tokens(Filters *filters, FamilyId a, FamilyId b) {
  const Forest *forest = filters->summaries->forest;
  Difference *difference = &filters->difference;
  if (!forest->has_choices || filters->keeps_losers) return 0;
  token_difference_begin(difference, a, b);
  for (Item one; (one = token_difference_next(difference)).weight != 0;) {
    int side = one.weight > 0 ? 1 : -1, verdict = 0;
    FamilyId its = side > 0 ? a : b, others = side > 0 ? b : a;
    if (!is_touch(one)) {
      Item other = token_difference_next(difference);
      if (other.weight * side > 0) other.weight = 0;
      verdict = compare_tokens(filters, one, other, its, others);
    } else if (stops_at(filters->summaries, others, one)) {
      verdict = 1;
    } else {
      continue;
    }
    filters->tokens_differ = one.first;
    return one.first < difference->unsure_from ? side * verdict : 0;
  }
  return 0;
}

/* As in Bison, %dprec counts only if both have one. */
static int by_dprec(Filters *filters, FamilyId a, FamilyId b) {
  const Forest *forest = filters->summaries->forest;
  uint32_t x = forest->order->traits[forest->families.at[a].production].dprec;
  uint32_t y = forest->order->traits[forest->families.at[b].production].dprec;
  return x == 0 || y == 0 ? 0 : compare(x, y);
}

/* The first that decides has the say. */
static const Filter FILTERS[] = {by_precedence, by_marks, by_tokens, by_dprec};

bool filters_apply_to(const Forest *forest) {
  const Order *order = forest->order;
  return forest->has_choices || order->cyclic || order->has_dprec || order->marks.count > 0 ||
         forest->grammar->juxtapositions;
}

static int compare_families(Filters *filters, FamilyId a, FamilyId b) {
  int verdict = 0;
  filters->tokens_differ = NOWHERE;
  for (size_t i = 0; verdict == 0 && i < sizeof FILTERS / sizeof *FILTERS; i++) {
    verdict = FILTERS[i](filters, a, b);
  }
  return verdict;
}

static bool is_dead(Summaries *summaries, Family family) {
  return family.child == TREE_DEAD ||
         (is_inner(family.child) && summary_of(summaries, family.child)->is_dead) ||
         (family.rest != NONE && summary_of(summaries, family.rest)->is_dead);
}

bool filter_node(Filters *filters, FamilyId node) {
  Summaries *summaries = filters->difference.summaries = filters->summaries;
  Family *families = summaries->forest->families.at;
  FamilyId best = NONE, first = NONE, *end = &first;
  Offset tokens_differ = NOWHERE;
  bool has_dropped = false;
  filters->node = node;
  FOR_EACH_FAMILY(family, summaries->forest, node) {
    if (is_dead(summaries, families[family])) continue;
    if (best == NONE || compare_families(filters, family, best) > 0) best = family;
  }
  summary_of(summaries, node)->is_dead = best == NONE;
  if (best == NONE) return true;
  FOR_EACH_FAMILY(family, summaries->forest, node) {
    if (family != best &&
        (is_dead(summaries, families[family]) || compare_families(filters, family, best) < 0)) {
      has_dropped = true;
      continue;
    }
    if (family != best && filters->tokens_differ < tokens_differ)
      tokens_differ = filters->tokens_differ;
    *end = family;
    end = &families[family].other;
  }
  *end = NONE;
  families[node] = families[first];
  summary_of(summaries, node)->tokens_differ = tokens_differ + 1;
  if (summaries->forest->grammar->juxtapositions) {
    summary_of(summaries, node)->violations = count_violations(summaries, node, node);
  }
  return has_dropped;
}
