#include "glr/greedy.h"

/* Whether the symbol can be nothing in that state but the next item of the list on top. */
static bool only_extends(const Cut *cut, SymbolId symbol) {
  const Automaton *automaton = cut->automaton;
  const Grammar *grammar = automaton->grammar;
  StateId target = automaton_goto(automaton, cut->before, symbol);
  if (target == NONE || range_length(automaton->states.at[target].kernel) != 1) return false;
  ItemId item = automaton->kernels.at[automaton->states.at[target].kernel.start];
  const Production *production = item_production(grammar, item);
  return production->length == 2 && item_dot(grammar, item) == 2 &&
         extends_list(cut->forest->order, grammar->item_production.at[item]);
}

/* Whether the production ends in the inner list, and could go on with all that the next one may. */
static bool absorbs(const Cut *cut, ProductionId production) {
  const Automaton *automaton = cut->automaton;
  const Grammar *grammar = automaton->grammar;
  const Production *front = &grammar->productions.at[production];
  SymbolId inner = grammar->productions.at[cut->opening].lhs;
  if (front->length == 0 || right_side(grammar, production)[front->length - 1] != inner ||
      cut->forest->order->roles[front->lhs] != ROLE_RULE || !only_extends(cut, front->lhs)) {
    return false;
  }
  FOR_RANGE (k, automaton->states.at[cut->after].kernel) {
    ItemId item = automaton->kernels.at[k];
    SymbolId lhs = item_production(grammar, item)->lhs;
    if (item_dot(grammar, item) != 1) return false;
    if (lhs == inner) continue;
    if (lhs != front->lhs ||
        order_find_variant(grammar, cut->forest->order, production, front->length,
                           grammar->after_dot.at + item) == NONE) {
      return false;
    }
  }
  return true;
}

/* `last` is the family for the last symbol of a derivation. */
static bool all_absorb(Cut *cut, FamilyId last) {
  const Family *families = cut->forest->families.at;
  if (families[last].rest != NONE || !is_inner(families[last].child)) return false;
  FOR_EACH_FAMILY(family, cut->forest, families[last].child) {
    if (is_chain(cut->forest, family)) return false;
    if (families[family].production != cut->cleared && !absorbs(cut, families[family].production)) {
      return false;
    }
    cut->cleared = families[family].production;
  }
  return true;
}

/* Whether the item that begins a list may also follow another, with no separator. */
static bool may_follow(const Grammar *grammar, ProductionId production) {
  SymbolId list = grammar->productions.at[production].lhs;
  FOR_EACH_RELATED (other, grammar->alternatives, list) {
    const SymbolId *symbols = right_side(grammar, other);
    if (*symbols == list && same_symbols(symbols + 1, right_side(grammar, production))) return true;
  }
  return false;
}

bool cut_is_needless(Cut *cut, Tree outer) {
  const Forest *forest = cut->forest;
  if (!is_inner(outer) || is_chain(forest, outer)) return false;
  FOR_EACH_FAMILY(first, forest, outer) {
    FamilyId rest = forest->families.at[first].rest;
    if (rest == NONE && !all_absorb(cut, first)) return false;
    FOR_EACH_FAMILY(second, forest, rest) {
      if (!all_absorb(cut, second)) return false;
    }
  }
  return may_follow(forest->grammar, cut->opening);
}
