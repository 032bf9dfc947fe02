#include "glr/tails.h"

#include "grammar/analysis.h"
#include "grammar/sets.h"

/* Leaves `barred` NULL if precedence or a cycle could rule out the inner reading. */
static void prepare(Tails *tails) {
  Arena *arena = tails->arena;
  const Grammar *grammar = tails->grammar;
  tails->is_ready = true;
  for (ProductionId p = 0; p < grammar->productions.count; p++) {
    if (grammar->productions.at[p].level != 0) return;
    tails->has_guards |= grammar->productions.at[p].is_guarded;
  }
  if (grammar_cycles(arena, grammar).count > 0) return;
  tails->uses = grammar_uses(arena, grammar);
  tails->barred = ALLOCATE(arena, Bitset, grammar->productions.count);
  tails->others = bitset_new(arena, grammar->terminal_count);
  tails->visited = arena_indices(arena, grammar->symbol_count);
}

/* NONE if the production is empty. */
static SymbolId last_symbol(const Grammar *grammar, ProductionId production) {
  uint32_t length = grammar->productions.at[production].length;
  return length > 0 ? right_side(grammar, production)[length - 1] : NONE;
}

/* Whether the inner production may go on with the tail, and a reader tries that first. */
static bool can_add(const Tails *tails, ProductionId inner, const SymbolId *tail) {
  uint32_t length = tails->grammar->productions.at[inner].length;
  ProductionId longer = order_find_variant(tails->grammar, tails->order, inner, length, tail);
  return longer != NONE && (!tails->order || order_precedes(tails->order, longer, inner));
}

/* Whether the production adds an item to a repetition that takes as many as it can. */
static bool is_greedy_extension(const Tails *tails, ProductionId production) {
  SymbolId list = tails->grammar->productions.at[production].lhs;
  return *right_side(tails->grammar, production) == list &&
         (!tails->order || tails->order->roles[list] == ROLE_LIST);
}

/* Whether two of these in a row are also one: a greedy repetition with no separator. */
static bool is_bare_list(const Tails *tails, SymbolId list) {
  const Grammar *grammar = tails->grammar;
  if (!is_nonterminal(grammar, list) || grammar->nullable[list]) return false;
  FOR_EACH_RELATED (first, grammar->alternatives, list) {
    bool fits = *right_side(grammar, first) == list;
    FOR_EACH_RELATED (more, grammar->alternatives, list) {
      fits |= is_greedy_extension(tails, more) &&
              same_symbols(right_side(grammar, more) + 1, right_side(grammar, first));
    }
    if (!fits) return false;
  }
  return true;
}

/* Whether the inner production ends in the list with which `next` begins, and can go on as that
 * does. The two are then one, which comes first since its list is the longer. */
static bool can_join(const Tails *tails, ProductionId inner, const SymbolId *next) {
  const Grammar *grammar = tails->grammar;
  uint32_t length = grammar->productions.at[inner].length;
  return last_symbol(grammar, inner) == *next && is_bare_list(tails, *next) &&
         order_find_variant(grammar, tails->order, inner, length, next + 1) != NONE;
}

/* Whether the inner production can take the item that `extension` adds to its list. */
static bool can_add_item(const Tails *tails, ProductionId inner, ProductionId extension) {
  const Grammar *grammar = tails->grammar;
  SymbolId list[] = {grammar->productions.at[extension].lhs, NONE};
  if (last_symbol(grammar, inner) == list[0]) return true;
  const SymbolId *item = right_side(grammar, extension) + 1;
  return can_join(tails, inner, item) ||
         (order_find_variant(grammar, NULL, extension, 0, item) != NONE &&
          can_add(tails, inner, list));
}

/* Whether the inner production can take what follows the dot, and the outer item do without it. */
static bool can_take_over(const Tails *tails, ProductionId inner, ItemId outer) {
  static const SymbolId nothing[] = {NONE};
  const Grammar *grammar = tails->grammar;
  ProductionId production = grammar->item_production.at[outer];
  uint32_t dot = item_dot(grammar, outer);
  if (dot == 1 && *right_side(grammar, production) == grammar->productions.at[production].lhs) {
    return is_greedy_extension(tails, production) && can_add_item(tails, inner, production);
  }
  return order_find_variant(grammar, tails->order, production, dot, nothing) != NONE &&
         can_add(tails, inner, grammar->after_dot.at + outer);
}

/* Adds FIRST of what follows the dot to `barred` or `others`. Returns whether it is nullable. */
static bool sort_followers(Tails *tails, ProductionId inner, ItemId outer, Bitset barred) {
  const Grammar *grammar = tails->grammar;
  const SymbolId *tail = grammar->after_dot.at + outer;
  if (*tail == NONE || grammar->nullable[*tail])
    return first_of_string(grammar, tail, tails->others);
  if (can_take_over(tails, inner, outer)) return first_of_string(grammar, tail, barred);
  bool is_item = item_dot(grammar, outer) == 1 && is_nonterminal(grammar, *tail) &&
                 tail[1] == NONE && is_greedy_extension(tails, grammar->item_production.at[outer]);
  if (!is_item) return first_of_string(grammar, tail, tails->others);
  FOR_EACH_RELATED (p, grammar->alternatives, *tail) {
    const SymbolId *next = right_side(grammar, p);
    first_of_string(grammar, next, can_join(tails, inner, next) ? barred : tails->others);
  }
  return false;
}

/* Goes through the items that give the left side its FOLLOW set. An empty symbol on the way may be
 * a predicate, which need not hold after the tail as it does before. */
static Bitset find_barred(Tails *tails, ProductionId inner) {
  const Grammar *grammar = tails->grammar;
  Bitset barred = bitset_new(tails->arena, grammar->terminal_count);
  bool passes_guard = false;
  bitset_clear(tails->others);
  PUSH(tails->arena, tails->pending, grammar->productions.at[inner].lhs);
  while (tails->pending.count > 0) {
    SymbolId ended = POP(tails->pending);
    if (tails->visited[ended] == inner) continue;
    tails->visited[ended] = inner;
    FOR_EACH_RELATED (item, tails->uses, ended) {
      if (!sort_followers(tails, inner, item + 1, barred)) continue;
      passes_guard |= tails->has_guards && grammar->after_dot.at[item + 1] != NONE;
      PUSH(tails->arena, tails->pending, item_production(grammar, item)->lhs);
    }
  }
  bitset_subtract(barred, tails->others);
  if (passes_guard) bitset_clear(barred);
  return barred;
}

bool tails_study(Tails *tails, ProductionId production, SymbolId terminal) {
  if (!tails->barred || !tails->barred[production].words) {
    bool is_due =
        tails->is_thorough || is_bare_list(tails, last_symbol(tails->grammar, production));
    if (is_due && !tails->is_ready) prepare(tails);
    tails->is_unstudied[production] = !is_due || !tails->barred;
    if (tails->is_unstudied[production]) return false;
    tails->barred[production] = find_barred(tails, production);
  }
  return bitset_has(tails->barred[production], terminal);
}
