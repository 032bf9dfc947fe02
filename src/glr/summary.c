#include "glr/summary.h"

#include "glr/chains.h"

/* Marks a pending node whose parts have been listed. */
#define LEAVING 0x80000000U

void summaries_begin(Summaries *summaries, Forest *forest) {
  summaries->forest = forest;
  summaries->all.count = summaries->index.count = summaries->is_ambiguous.count = 0;
  summaries->stamp = 0;
  PUSH(forest->arena, summaries->all, (Summary){0});
}

Summary *summary_add(Summaries *summaries, FamilyId node) {
  Arena *arena = summaries->forest->arena;
  Indices *index = &summaries->index;
  if (node >= index->count) {
    uint32_t missing = summaries->forest->families.count - index->count;
    RESERVE(arena, *index, missing);
    memset(index->at + index->count, 0, missing * sizeof *index->at);
    index->count += missing;
  }
  index->at[node] = summaries->all.count;
  PUSH(arena, summaries->all, (Summary){0});
  return &LAST(summaries->all);
}

static inline void enter_later(Summaries *summaries, Tree tree, bool is_symbol) {
  if (!is_inner(tree)) return;
  Summary *summary = summary_of(summaries, tree);
  summary->is_symbol |= is_symbol;
  if (!summary->is_listed) PUSH(summaries->forest->arena, summaries->pending, tree);
}

bool summaries_list(Summaries *summaries, FamilyId root) {
  Forest *forest = summaries->forest;
  summaries->nodes.count = summaries->pending.count = 0;
  enter_later(summaries, root, false);
  while (summaries->pending.count > 0) {
    FamilyId node = POP(summaries->pending);
    if (node >= LEAVING) {
      arena_poll(forest->arena, "parse", summaries->nodes.count);
      PUSH(forest->arena, summaries->nodes, node - LEAVING);
    } else if (!summary_of(summaries, node)->is_listed) {
      if (is_chain(forest, node) && forest->families.count > forest->ceiling) return false;
      if (is_chain(forest, node)) chain_expand(forest, node);
      summary_of(summaries, node)->is_listed = true;
      PUSH(forest->arena, summaries->pending, LEAVING + node);
      FOR_EACH_FAMILY(family, forest, node) {
        enter_later(summaries, forest->families.at[family].rest, false);
        enter_later(summaries, forest->families.at[family].child, true);
      }
    }
  }
  while (summaries->is_ambiguous.count < forest->families.count) {
    PUSH(forest->arena, summaries->is_ambiguous, false);
  }
  return true;
}

void summaries_unlist(Summaries *summaries) {
  for (uint32_t i = 0; i < summaries->nodes.count; i++) {
    summary_of(summaries, summaries->nodes.at[i])->is_listed = false;
  }
}

Span span_of(Summaries *summaries, Tree tree) {
  const Forest *forest = summaries->forest;
  if (is_inner(tree)) return summary_of(summaries, tree)->span;
  if (leaf_kind(tree) == TREE_PAST) {
    const Step *past = &forest->history->steps.at[leaf_index(tree)];
    return (Span){past->first, past->end};
  }
  const HeldToken *token = &forest->tokens.at[leaf_index(tree)];
  return (Span){token->first, leaf_kind(tree) == TREE_TOKEN ? token->end : token->before};
}

static void add_part(Summaries *summaries, Summary *whole, Tree part) {
  if (is_inner(part)) {
    whole->has_marks |= summary_of(summaries, part)->has_marks;
    whole->has_choice |= summary_of(summaries, part)->has_choice;
  } else if (leaf_kind(part) == TREE_TOKEN) {
    whole->has_choice |= summaries->forest->tokens.at[leaf_index(part)].is_choice;
  }
}

void summary_revise(Summaries *summaries, FamilyId node) {
  Family family = summaries->forest->families.at[node];
  bool splits =
      family.other != NONE || (family.rest != NONE && summary_of(summaries, family.rest)->splits);
  summary_of(summaries, node)->splits = splits;
  summaries->is_ambiguous.at[node] =
      splits || is_ambiguous(summaries, family.child) || is_ambiguous(summaries, family.rest);
}

void summarise(Summaries *summaries, FamilyId node) {
  const Forest *forest = summaries->forest;
  Family family = forest->families.at[node];
  Summary *summary = summary_of(summaries, node);
  summary->span = span_of(summaries, family.child);
  summary->has_choice = false;
  summary->has_marks =
      family.production != NONE && range_length(forest->order->traits[family.production].marks) > 0;
  add_part(summaries, summary, family.child);
  if (family.rest != NONE) {
    summary->span.end = span_of(summaries, family.rest).end;
    add_part(summaries, summary, family.rest);
  }
  summary_revise(summaries, node);
}

/* A family is younger than its parts. */
void summaries_skim(Summaries *summaries) {
  const Forest *forest = summaries->forest;
  RESERVE(forest->arena, summaries->is_ambiguous, forest->families.count);
  for (FamilyId id = 0; id < forest->families.count; id++) {
    const Family *family = &forest->families.at[id];
    summaries->is_ambiguous.at[id] = family->other != NONE ||
                                     is_ambiguous(summaries, family->child) ||
                                     is_ambiguous(summaries, family->rest);
    summaries->is_ambiguous.count++;
  }
}
