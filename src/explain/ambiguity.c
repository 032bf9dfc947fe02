#include "explain/ambiguity.h"

#include "explain/context.h"
#include "explain/product.h"

/* A step of the budget is one configuration, or this many symbols, states or moves. */
enum { WORK_PER_STEP = 8 };

typedef struct {
  Product product;
  ContextSearch context;
  Outline around, outline;
  uint64_t work; /* spent on completing sentences */
} Search;

static uint64_t steps_taken(const Search *search) {
  const Product *product = &search->product;
  return product->offered +
         (product->strings.work + product->sets.work + search->work) / WORK_PER_STEP;
}

/* Pairs each reduction with every item of the actions before it. */
static void start(Search *search, StateId state, uint32_t budget) {
  Product *product = &search->product;
  Arena *scratch = product->scratch;
  Cell cell = {0};
  Indices items = {0};
  cell_action(scratch, product->atlas->automaton, state, product->terminal, &cell);
  if (cell.shifts) action_items(scratch, product->atlas, state, product->terminal, SHIFT, &items);
  for (uint32_t r = 0; r < cell.reductions.count && steps_taken(search) < budget; r++) {
    action_items(scratch, product->atlas, state, product->terminal, cell.reductions.at[r], &items);
    for (uint32_t i = 0; i + 1 < items.count; i++)
      product_start(product, state, items.at[i], LAST(items));
  }
}

/* If they have not read the conflict's terminal, the sentence around them must supply it. */
static bool has_unified(const Configuration *now) {
  const Contender *a = &now->parsers[0], *b = &now->parsers[1];
  return a->lhs == b->lhs && a->depth == b->depth && a->pending == b->pending &&
         (now->passed || a->pending == EMPTY);
}

/* Finds the shortest sentence around the configuration in hand, which has unified. */
static bool surround(Search *search, const Configuration *now) {
  uint32_t count = 0;
  const StateId *states =
      states_members(&search->product.sets, search->product.stack.at[0], &count);
  context_clear(&search->context);
  for (uint32_t i = 0; i < count; i++)
    context_from_symbol(&search->context, states[i], now->parsers[0].lhs, !now->passed);
  search->around.count = 0;
  bool found = context_find(&search->context, &search->around);
  search->work += search->context.nodes.count;
  return found;
}

/* One parser's derivation of that sentence. It counts only if precedence lets a parser make it. */
static bool derive_side(Search *search, int side, Derivation *derivation) {
  const Product *product = &search->product;
  Outline *outline = &search->outline;
  outline->count = 0;
  for (uint32_t n = product->current; n != NONE; n = product->trails.at[n].previous) {
    Step step = product->trails.at[n].steps[side];
    if (step.kind != STEP_NONE) PUSH(product->scratch, *outline, step);
  }
  outline_reverse(outline, 0);
  for (uint32_t i = 0; i < search->around.count; i++)
    PUSH(product->scratch, *outline, search->around.at[i]);
  bool fits =
      derive(product->scratch, product->atlas, search->context.openings, outline, derivation);
  search->work += derivation->moves.count;
  fits = fits && obey_precedence(&search->context.replay, derivation);
  search->work += derivation->moves.count;
  return fits;
}

Ambiguity find_ambiguity(Arena *scratch, const Atlas *atlas, StateId state, SymbolId terminal,
                         uint32_t budget) {
  Openings openings = openings_new(scratch, &atlas->measures, terminal);
  Search search = {.product = product_new(scratch, atlas, terminal),
                   .context = context_new(scratch, atlas, &openings)};
  Ambiguity result = {0};
  start(&search, state, budget);
  for (uint32_t round = 0;
       search.product.queue.count > 0 && steps_taken(&search) < budget && !result.found; round++) {
    arena_poll(scratch, "examples", round);
    Configuration now = product_next(&search.product);
    if (has_unified(&now)) {
      result.found = surround(&search, &now) && derive_side(&search, 0, &result.derivations[0]) &&
                     derive_side(&search, 1, &result.derivations[1]);
    } else {
      product_advance(&search.product, now);
    }
  }
  result.steps = steps_taken(&search) < budget ? (uint32_t)steps_taken(&search) : budget;
  return result;
}
