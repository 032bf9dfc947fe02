#include "glr/difference.h"

/* Of the items at one place, longer nodes and marks come first, and tokens last. */
#define TOKEN_ORDER ((uint64_t)1 << 63)
static uint64_t node_order(Offset end) { return TOKEN_ORDER - 2 * end - 2; }
static uint64_t mark_order(Offset end) { return node_order(end) + 1; }

static int compare_items(const Item *a, const Item *b) {
  if (a->first != b->first) return a->first < b->first ? -1 : 1;
  if (a->order != b->order) return a->order < b->order ? -1 : 1;
  return (a->key < b->key) - (a->key > b->key);
}

static void enqueue(Difference *difference, Item item) {
  uint32_t place = difference->queue.count;
  int order = 1;
  while (place > 0 && (order = compare_items(&difference->queue.at[place - 1], &item)) < 0) place--;
  if (place > 0 && order == 0) {
    difference->queue.at[place - 1].weight += item.weight;
    return;
  }
  PUSH(difference->summaries->forest->arena, difference->queue, item);
  Item *at = difference->queue.at + place;
  memmove(at + 1, at, (difference->queue.count - 1 - place) * sizeof *at);
  *at = item;
}

static void enqueue_node(Difference *difference, Tree node, Span span, int32_t weight) {
  enqueue(difference, (Item){span.first, node_order(span.end), node, weight, node, NONE});
}

static bool is_blank_at(const Text *text, Offset offset) {
  if (offset < text->base || offset >= text->end) return false;
  uint8_t byte = *text_at(text, offset);
  return byte == ' ' || byte == '\t' || is_line_break(byte);
}

Span trimmed(const Forest *forest, Span span) {
  while (is_blank_at(&forest->scanner->text, span.first)) span.first++;
  while (is_blank_at(&forest->scanner->text, span.end - 1)) span.end--;
  return span;
}

/* The span of a mark on a family, which lacks the first `dot` symbols of its production. */
static Span marked_span(Summaries *summaries, FamilyId id, uint32_t dot, MarkedStretch mark) {
  const Family *families = summaries->forest->families.at;
  Span span = {0, 0};
  for (uint32_t at = dot; id != NONE; at++, id = families[id].rest) {
    Span child = span_of(summaries, families[id].child);
    if (at + 1 == mark.end || (at == 0 && mark.end == 0))
      span.end = mark.end > 0 ? child.end : child.first;
    if (at + 1 == mark.start) span.first = child.end;
    if (at == mark.start) span.first = child.first;
  }
  return span;
}

static void open_for_marks(Difference *difference, FamilyId id, int32_t weight) {
  Summaries *summaries = difference->summaries;
  const Forest *forest = summaries->forest;
  const Family *families = forest->families.at;
  ProductionId production = families[id].production;
  uint32_t count = 0, length = forest->grammar->productions.at[production].length;
  for (FamilyId at = id; at != NONE; at = families[at].rest, count++) {
    Tree child = families[at].child;
    if (is_inner(child) && summary_of(summaries, child)->has_marks) {
      enqueue_node(difference, child, trimmed(forest, span_of(summaries, child)), weight);
    }
  }
  uint32_t dot = length > count ? length - count : 0;
  FOR_RANGE (i, forest->order->traits[production].marks) {
    MarkedStretch mark = forest->order->marks.at[i];
    if (mark.end <= dot && dot > 0) continue;
    Span span = trimmed(forest, marked_span(summaries, id, dot, mark));
    Item item = {span.first, mark_order(span.end), .weight = weight * mark.weight};
    /* Both families have the symbols before the dot, so a mark that begins there is outermost. */
    if (mark.start < dot) item.first = 0;
    enqueue(difference, item);
  }
}

int32_t mark_difference(Difference *difference, FamilyId a, FamilyId b) {
  difference->queue.count = 0;
  open_for_marks(difference, a, 1);
  open_for_marks(difference, b, -1);
  while (difference->queue.count > 0) {
    Item item = POP(difference->queue);
    if (item.weight == 0) continue;
    if (item.order % 2 == 1) return item.weight;
    open_for_marks(difference, item.tree, item.weight);
  }
  return 0;
}

static void open_for_tokens(Difference *difference, FamilyId id, int32_t weight,
                            bool is_summed_up) {
  Summaries *summaries = difference->summaries;
  const Forest *forest = summaries->forest;
  for (; id != NONE; id = forest->families.at[id].rest, is_summed_up = true) {
    Offset tokens_differ = is_summed_up ? summary_of(summaries, id)->tokens_differ : 0;
    if (tokens_differ - 1 < difference->unsure_from) difference->unsure_from = tokens_differ - 1;
    Family family = forest->families.at[id];
    if (is_inner(family.child)) {
      if (summary_of(summaries, family.child)->has_choice) {
        enqueue_node(difference, family.child, span_of(summaries, family.child), weight);
      }
    } else if (leaf_kind(family.child) == TREE_TOKEN) {
      const HeldToken *token = &forest->tokens.at[leaf_index(family.child)];
      Item item = {token->first, TOKEN_ORDER + (token->end - token->first),
                   token->label, weight,
                   family.child, family.production};
      /* It matters which rule goes on with a `~`. */
      if (label_subject(token->label) == forest->scanner->lexer->touch) {
        item.key = label_of(FOR_SPAN, forest->grammar->productions.at[family.production].lhs);
      }
      if (token->is_choice) enqueue(difference, item);
    }
  }
}

void token_difference_begin(Difference *difference, FamilyId a, FamilyId b) {
  difference->queue.count = 0;
  difference->unsure_from = NOWHERE;
  open_for_tokens(difference, a, 1, false);
  open_for_tokens(difference, b, -1, false);
}

Item token_difference_next(Difference *difference) {
  while (difference->queue.count > 0) {
    Item item = POP(difference->queue);
    if (item.weight == 0) continue;
    if (!is_inner(item.tree)) return item;
    open_for_tokens(difference, item.tree, item.weight, true);
  }
  return (Item){.first = NOWHERE};
}
