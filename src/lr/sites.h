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

/* Whether an item is in the kernel of every state that it is in. */
static inline bool is_kernel_item(const Grammar *grammar, ItemId item) {
  const Production *production = item_production(grammar, item);
  return item != production->first_item || production->lhs == goal_symbol(grammar);
}

/* A -> α . */
static inline ItemId complete_item(const Grammar *grammar, ProductionId production) {
  return grammar->productions.at[production].first_item +
         grammar->productions.at[production].length;
}

/* The site of an item of the state in focus. */
static inline SiteId item_site(const Sites *sites, ItemId item) {
  const Grammar *grammar = sites->automaton->grammar;
  return is_kernel_item(grammar, item) ? sites->by_item[item]
                                       : sites->by_symbol[item_production(grammar, item)->lhs];
}

static inline SiteId reduction_site(const Sites *sites, ProductionId production) {
  return item_site(sites, complete_item(sites->automaton->grammar, production));
}

/* The site of an item of any state, by searching. */
SiteId find_site(const Sites *sites, StateId state, ItemId item);

#endif
