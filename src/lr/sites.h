/* The places where an automaton has a set of lookaheads.
 *
 * Each kernel item is a site, numbered by its index in `kernels`. The sites after those are the
 * gotos: (p, A) stands for all the items A -> . γ of state p, since they share their lookaheads. */
#ifndef SLR_LR_SITES_H
#define SLR_LR_SITES_H

#include "lr/automaton.h"

typedef uint32_t SiteId;

typedef struct {
  const Automaton *automaton;
  uint32_t count;
  SiteId *first_goto;          /* by state, and one past the last */
  SiteId *by_item, *by_symbol; /* of the state in focus */
} Sites;

Sites sites_new(Arena *scratch, const Automaton *automaton);

static inline bool is_kernel_site(const Sites *sites, SiteId site) {
  return site < sites->first_goto[0];
}

/* The transitions of a state on nonterminals, which are its last ones. */
static inline Range goto_transitions(const Sites *sites, StateId state) {
  uint32_t end = sites->automaton->states.at[state].transitions.end;
  return (Range){end - (sites->first_goto[state + 1] - sites->first_goto[state]), end};
}

/* The site of one of those transitions. */
static inline SiteId goto_site(const Sites *sites, StateId state, uint32_t transition) {
  return sites->first_goto[state] + (transition - goto_transitions(sites, state).start);
}

void sites_focus(Sites *sites, StateId state);

/* The site of an item of the state in focus. */
static inline SiteId item_site(const Sites *sites, ItemId item) {
  const Grammar *grammar = sites->automaton->grammar;
  const Production *production = item_production(grammar, item);
  bool in_kernel = item != production->first_item || production->lhs == goal_symbol(grammar);
  return in_kernel ? sites->by_item[item] : sites->by_symbol[production->lhs];
}

/* The site of the item A -> α . of the state in focus. */
static inline SiteId reduction_site(const Sites *sites, ProductionId production) {
  const Production *reduced = &sites->automaton->grammar->productions.at[production];
  return item_site(sites, reduced->first_item + reduced->length);
}

#endif
