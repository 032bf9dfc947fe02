#include "glr/tails.h"

#include "grammar/analysis.h"
#include "grammar/sets.h"

struct Tails {
  Arena *arena;
  const Grammar *grammar;
  const Order *order;
  Relation uses;
  Bitset *barred; /* by production; it has no words until it is asked for */
  Bitset others;  /* the terminals that follow the production in hand as no tail of its own */
  ProductionId *visited; /* by symbol: this production can end it */
  Indices pending;
};

/* By nonterminal, the items whose dot is before it. */
static Relation find_uses(Arena *arena, const Grammar *grammar) {
  Edges edges = {0};
  for (ItemId item = 0; item < grammar->after_dot.count; item++) {
    SymbolId next = grammar->after_dot.at[item];
    if (is_nonterminal(grammar, next) && item_production(grammar, item)->useful) {
      PUSH(arena, edges, (Edge){next, item});
    }
  }
  return relation_from_edges(arena, grammar->symbol_count, &edges);
}

Tails *tails_new(Arena *arena, const Grammar *grammar, const Order *order) {
  for (ProductionId p = 0; p < grammar->productions.count; p++) {
    if (grammar->productions.at[p].level != 0) return NULL;
  }
  if (grammar_cycles(arena, grammar).count > 0) return NULL;
  Tails *tails = ALLOCATE(arena, Tails, 1);
  *tails = (Tails){arena,
                   grammar,
                   order,
                   find_uses(arena, grammar),
                   ALLOCATE(arena, Bitset, grammar->productions.count),
                   bitset_new(arena, grammar->terminal_count),
                   .visited = arena_indices(arena, grammar->symbol_count)};
  return tails;
}

/* Whether the inner production may go on with the tail, and a reader tries that first. */
static bool can_add(const Tails *tails, ProductionId inner, const SymbolId *tail) {
  uint32_t length = tails->grammar->productions.at[inner].length;
  ProductionId longer = order_find_variant(tails->grammar, tails->order, inner, length, tail);
  return longer != NONE && (!tails->order || order_precedes(tails->order, longer, inner));
}

/* Whether the inner production can take the item that `extension` adds to its list. */
static bool can_add_item(const Tails *tails, ProductionId inner, ProductionId extension) {
  const Grammar *grammar = tails->grammar;
  SymbolId list[] = {grammar->productions.at[extension].lhs, NONE};
  uint32_t length = grammar->productions.at[inner].length;
  if (tails->order && tails->order->roles[list[0]] != ROLE_LIST) return false;
  if (length > 0 && right_side(grammar, inner)[length - 1] == list[0]) return true;
  const SymbolId *item = right_side(grammar, extension) + 1;
  return order_find_variant(grammar, NULL, extension, 0, item) != NONE &&
         can_add(tails, inner, list);
}

/* Whether the inner production can take what follows the dot, and the outer item do without it. */
static bool can_take_over(const Tails *tails, ProductionId inner, ItemId outer) {
  static const SymbolId nothing[] = {NONE};
  const Grammar *grammar = tails->grammar;
  ProductionId production = grammar->item_production.at[outer];
  uint32_t dot = item_dot(grammar, outer);
  if (dot == 1 && *right_side(grammar, production) == grammar->productions.at[production].lhs) {
    return can_add_item(tails, inner, production);
  }
  return order_find_variant(grammar, tails->order, production, dot, nothing) != NONE &&
         can_add(tails, inner, grammar->after_dot.at + outer);
}

/* Goes through the items that give the left side its FOLLOW set. */
static Bitset find_barred(Tails *tails, ProductionId inner) {
  const Grammar *grammar = tails->grammar;
  Bitset barred = bitset_new(tails->arena, grammar->terminal_count);
  bitset_clear(tails->others);
  PUSH(tails->arena, tails->pending, grammar->productions.at[inner].lhs);
  while (tails->pending.count > 0) {
    SymbolId ended = POP(tails->pending);
    if (tails->visited[ended] == inner) continue;
    tails->visited[ended] = inner;
    FOR_EACH_RELATED (item, tails->uses, ended) {
      const SymbolId *tail = grammar->after_dot.at + item + 1;
      bool is_tail =
          *tail != NONE && !grammar->nullable[*tail] && can_take_over(tails, inner, item + 1);
      if (first_of_string(grammar, tail, is_tail ? barred : tails->others)) {
        PUSH(tails->arena, tails->pending, item_production(grammar, item)->lhs);
      }
    }
  }
  bitset_subtract(barred, tails->others);
  return barred;
}

bool tails_skip_reduction(Tails *tails, ProductionId production, SymbolId terminal) {
  if (!tails->barred[production].words) tails->barred[production] = find_barred(tails, production);
  return bitset_has(tails->barred[production], terminal);
}
