#include "lr/sites.h"

Sites sites_new(Arena *scratch, const Automaton *automaton) {
  const Grammar *grammar = automaton->grammar;
  Sites sites = {.automaton = automaton, .count = automaton->kernels.count};
  sites.first_goto = ALLOCATE(scratch, SiteId, (size_t)automaton->states.count + 1);
  sites.by_item = ALLOCATE(scratch, SiteId, grammar->after_dot.count);
  sites.by_symbol = ALLOCATE(scratch, SiteId, grammar->symbol_count);
  for (StateId state = 0; state < automaton->states.count; state++) {
    sites.first_goto[state] = sites.count;
    Range range = automaton->states.at[state].transitions;
    while (range.end-- > range.start &&
           !is_terminal(grammar, automaton->transitions.at[range.end].symbol)) {
      sites.count++;
    }
  }
  sites.first_goto[automaton->states.count] = sites.count;
  return sites;
}

void sites_focus(Sites *sites, StateId state) {
  const Automaton *automaton = sites->automaton;
  Range gotos = goto_transitions(sites, state);
  FOR_RANGE (k, automaton->states.at[state].kernel) sites->by_item[automaton->kernels.at[k]] = k;
  FOR_RANGE (t, gotos) {
    sites->by_symbol[automaton->transitions.at[t].symbol] = goto_site(sites, state, t);
  }
}

SiteId find_site(const Sites *sites, StateId state, ItemId item) {
  const Automaton *automaton = sites->automaton;
  if (!is_kernel_item(automaton->grammar, item)) {
    SymbolId lhs = item_production(automaton->grammar, item)->lhs;
    return goto_site(sites, state, find_transition(automaton, state, lhs));
  }
  SiteId site = automaton->states.at[state].kernel.start;
  while (automaton->kernels.at[site] != item) site++;
  return site;
}
