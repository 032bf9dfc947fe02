#include "explain/context.h"

/* What it costs to go against precedence: such a sentence is a last resort. */
enum { OVERRULED_COST = 1000 };

/* A parser is in `state`, `dot` symbols into a production of `lhs`. */
typedef struct {
  StateId state;
  SymbolId lhs;
  uint32_t dot;
  uint32_t owed;
} Place;

static Place place_of(const ContextSearch *search, uint32_t node) {
  const uint32_t *key = interned_key(&search->places, node);
  return (Place){key[0], key[1], key[2], key[3]};
}

static void reach(ContextSearch *search, Place place, ContextNode node) {
  const uint32_t key[] = {place.state, place.lhs, place.dot, place.owed};
  uint32_t number = intern(search->scratch, &search->places, key, 4);
  if (number == search->nodes.count) {
    PUSH(search->scratch, search->nodes, node);
  } else if (!search->nodes.at[number].settled && node.cost < search->nodes.at[number].cost) {
    search->nodes.at[number] = node;
  } else {
    return;
  }
  Cost estimate = cost_add(node.cost, search->atlas->approach[place.state]);
  queue_push(search->scratch, &search->queue, estimate, number);
}

ContextSearch context_new(Arena *scratch, const Atlas *atlas, const Openings *openings) {
  return (ContextSearch){.scratch = scratch,
                         .atlas = atlas,
                         .openings = openings,
                         .replay = {.scratch = scratch, .automaton = atlas->automaton}};
}

void context_clear(ContextSearch *search) {
  interner_clear(&search->places);
  search->nodes.count = search->queue.count = 0;
}

void context_from_item(ContextSearch *search, StateId state, ItemId item, bool owed) {
  const Grammar *grammar = search->atlas->grammar;
  Place place = {state, item_production(grammar, item)->lhs, item_dot(grammar, item), owed};
  Cost cost = search->atlas->measures.after[item];
  reach(search, place, (ContextNode){NONE, {STEP_ENTER, item}, cost, false});
}

void context_from_symbol(ContextSearch *search, StateId state, SymbolId nonterminal, bool owed) {
  reach(search, (Place){state, nonterminal, 0, owed}, (ContextNode){.previous = NONE});
}

static void step_back(ContextSearch *search, uint32_t from, Place place) {
  const Atlas *atlas = search->atlas;
  SymbolId symbol = atlas->automaton->states.at[place.state].symbol;
  Cost cost = cost_add(search->nodes.at[from].cost, atlas->measures.length[symbol]);
  FOR_EACH_RELATED (state, atlas->predecessors, place.state) {
    reach(search, (Place){state, place.lhs, place.dot - 1, place.owed},
          (ContextNode){.previous = from, .cost = cost});
  }
}

/* Whether precedence forbids what `item` does next, with the owed terminal ahead. */
static bool is_overruled(ContextSearch *search, Place place, ItemId item) {
  const Automaton *automaton = search->atlas->automaton;
  SymbolId next = automaton->grammar->after_dot.at[item], terminal = search->openings->terminal;
  if (next != NONE && next != terminal) return false;
  ProductionId action = next == NONE ? automaton->grammar->item_production.at[item] : SHIFT;
  StateId state = automaton_goto(automaton, place.state, place.lhs);
  return !action_allowed(&search->replay, state, terminal, action);
}

/* From the start of a production of A to each B -> α . A β. An owed terminal comes from β, or
 * stays owed if β vanishes. */
static void step_out(ContextSearch *search, uint32_t from, Place place) {
  const Atlas *atlas = search->atlas;
  FOR_RANGE (k, parents_of(atlas, place.state, place.lhs)) {
    ItemId item = atlas->automaton->kernels.at[k];
    SymbolId lhs = item_production(atlas->grammar, item)->lhs;
    Place outer = {place.state, lhs, item_dot(atlas->grammar, item) - 1, place.owed};
    Cost cost = search->nodes.at[from].cost, rest = atlas->measures.after[item];
    if (place.owed && is_overruled(search, place, item)) cost = cost_add(cost, OVERRULED_COST);
    if (!place.owed || rest == 0) {
      reach(search, outer, (ContextNode){from, {STEP_ENTER, item}, cost_add(cost, rest), false});
    }
    if (place.owed && opening_after(&atlas->measures, search->openings, item, &rest) != NONE) {
      outer.owed = false;
      reach(search, outer, (ContextNode){from, {STEP_OPEN, item}, cost_add(cost, rest), false});
    }
  }
}

static void trace_back(const ContextSearch *search, uint32_t node, Outline *outline) {
  uint32_t from = outline->count;
  for (; node != NONE; node = search->nodes.at[node].previous) {
    Step step = search->nodes.at[node].step;
    if (step.kind != STEP_NONE) PUSH(search->scratch, *outline, step);
  }
  outline_reverse(outline, from);
}

bool context_find(ContextSearch *search, Outline *outline) {
  const Grammar *grammar = search->atlas->grammar;
  for (uint32_t round = 0; search->queue.count > 0; round++) {
    arena_poll(search->scratch, "examples", round);
    uint32_t node = queue_pop(&search->queue);
    if (search->nodes.at[node].settled) continue;
    search->nodes.at[node].settled = true;
    Place place = place_of(search, node);
    if (place.dot > 0) {
      step_back(search, node, place);
    } else if (place.lhs != goal_symbol(grammar)) {
      step_out(search, node, place);
    } else if (!place.owed || search->openings->terminal == end_symbol(grammar)) {
      trace_back(search, node, outline);
      return true;
    }
  }
  return false;
}

Fit find_example(Arena *scratch, const Atlas *atlas, StateId state, SymbolId terminal,
                 ProductionId action, Fit closest, Derivation *derivation) {
  Openings openings = openings_new(scratch, &atlas->measures, terminal);
  ContextSearch search = context_new(scratch, atlas, &openings);
  Outline outline = {0};
  Indices items = {0};
  for (Fit fit = closest; fit < FIT_NONE; fit++) {
    Range states = {state, state + 1};
    if (fit == FIT_ELSEWHERE) states = (Range){0, atlas->automaton->states.count};
    context_clear(&search);
    FOR_RANGE (s, states) {
      action_items(scratch, atlas, s, terminal, action, &items);
      while (items.count > 0) {
        context_from_item(&search, s, POP(items), action != SHIFT && fit != FIT_OTHERWISE);
      }
    }
    if (context_find(&search, &outline)) {
      return derive(scratch, atlas, &openings, &outline, derivation) ? fit : FIT_NONE;
    }
  }
  return FIT_NONE;
}
