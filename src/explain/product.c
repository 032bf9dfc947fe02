#include "explain/product.h"

/* These order the search and never change what it can find. */
enum {
  STEP_COST = 1,
  LENGTH_COST = 2,  /* a terminal of the sentence */
  DEPTH_COST = 6,   /* a state between the beginnings of the two productions */
  DETOUR_COST = 20, /* to expand a symbol that both parsers could read as it is */
};

/* The words of a key that come before the stack. */
enum { KEY_HEADER = 7 };

Product product_new(Arena *scratch, const Atlas *atlas, SymbolId terminal) {
  Product product = {.scratch = scratch, .atlas = atlas, .terminal = terminal, .current = NONE};
  product.strings = (Strings){.scratch = scratch, .measures = &atlas->measures};
  product.sets = (StateSets){.scratch = scratch, .atlas = atlas};
  product.first[0] = bitset_new(scratch, atlas->grammar->terminal_count);
  product.first[1] = bitset_new(scratch, atlas->grammar->terminal_count);
  return product;
}

static void copy_indices(Arena *scratch, Indices *into, const uint32_t *from, uint32_t count) {
  RESERVE(scratch, *into, count);
  for (uint32_t i = 0; i < count; i++) into->at[into->count++] = from[i];
}

Configuration product_next(Product *product) {
  uint32_t number = queue_pop(&product->queue);
  const uint32_t *key = interned_key(&product->seen, number);
  Trail trail = product->trails.at[number];
  product->current = number;
  product->stack.count = 0;
  copy_indices(product->scratch, &product->stack, key + KEY_HEADER,
               product->seen.keys.at[number].length - KEY_HEADER);
  return (Configuration){
      {{key[0], key[1], key[2], trail.before[0]}, {key[3], key[4], key[5], trail.before[1]}},
      key[6],
      trail.cost};
}

/* Whether one terminal can come next for both parsers. */
static bool can_agree(Product *product, const Configuration *configuration) {
  for (int side = 0; side < 2; side++) {
    const Contender *parser = &configuration->parsers[side];
    string_first(&product->strings, parser->pending, parser->lhs, product->first[side]);
    if (!configuration->passed && !bitset_has(product->first[side], product->terminal))
      return false;
  }
  for (uint32_t i = 0; i < product->first[0].width; i++) {
    if (product->first[0].words[i] & product->first[1].words[i]) return true;
  }
  return false;
}

static Cost larger(Cost a, Cost b) { return a > b ? a : b; }
static Cost saturated(uint64_t cost) { return cost < COST_MOST ? (Cost)cost : COST_MOST; }

/* The least length that its sentence can have, and how far the parsers are from unifying. */
static Cost estimate(const Product *product, const Configuration *configuration,
                     uint32_t stack_size) {
  const Contender *a = &configuration->parsers[0], *b = &configuration->parsers[1];
  Cost left = string_length(&product->strings, a->pending),
       right = string_length(&product->strings, b->pending);
  uint64_t length = (uint64_t)larger(a->before, b->before) + larger(left, right);
  uint64_t distance = (uint64_t)left + right + (uint64_t)DEPTH_COST * stack_size;
  return saturated(configuration->cost + LENGTH_COST * length + distance);
}

static void offer(Product *product, Configuration next, const Indices *stack, Step first,
                  Step second) {
  const Contender *a = &next.parsers[0], *b = &next.parsers[1];
  product->offered++;
  if (!can_agree(product, &next)) return;
  uint32_t top = a->depth < b->depth ? a->depth : b->depth;
  const uint32_t header[KEY_HEADER] = {a->lhs,         a->depth - top, a->pending, b->lhs,
                                       b->depth - top, b->pending,     next.passed};
  product->key.count = 0;
  copy_indices(product->scratch, &product->key, header, KEY_HEADER);
  copy_indices(product->scratch, &product->key, stack->at + top, stack->count - top);
  product->sets.work += stack->count;
  uint32_t number = intern(product->scratch, &product->seen, product->key.at, product->key.count);
  if (number < product->trails.count) return;
  PUSH(product->scratch, product->trails,
       (Trail){product->current, {first, second}, next.cost, {a->before, b->before}});
  queue_push(product->scratch, &product->queue, estimate(product, &next, stack->count - top),
             number);
}

static void offer_step(Product *product, Configuration next, const Indices *stack, int side,
                       Step step) {
  Step none = {STEP_NONE, 0};
  next.cost = cost_add(next.cost, STEP_COST);
  offer(product, next, stack, side == 0 ? step : none, side == 0 ? none : step);
}

/* Both parsers read the symbol that they have first. */
static void read_both(Product *product, Configuration next) {
  SymbolId symbol = string_head(&product->strings, next.parsers[0].pending);
  for (int side = 0; side < 2; side++) {
    next.parsers[side].pending = string_tail(&product->strings, next.parsers[side].pending);
  }
  next.passed = true;
  next.cost =
      saturated(next.cost + (uint64_t)LENGTH_COST * product->atlas->measures.length[symbol]);
  offer(product, next, &product->stack, (Step){STEP_FILL, 0}, (Step){STEP_FILL, 0});
}

/* One parser derives nothing from its first symbol. */
static void vanish(Product *product, Configuration next, int side) {
  next.parsers[side].pending = string_tail(&product->strings, next.parsers[side].pending);
  offer_step(product, next, &product->stack, side, (Step){STEP_FILL, 0});
}

/* One parser replaces its first symbol, a nonterminal, by each of its right sides. */
static void expand(Product *product, Configuration next, int side) {
  const Grammar *grammar = product->atlas->grammar;
  SymbolId symbol = string_head(&product->strings, next.parsers[side].pending);
  String tail = string_tail(&product->strings, next.parsers[side].pending);
  if (grammar->nullable[symbol]) vanish(product, next, side);
  FOR_EACH_RELATED (p, grammar->alternatives, symbol) {
    if (grammar->productions.at[p].length == 0) continue;
    next.parsers[side].pending =
        string_after(&product->strings, grammar->productions.at[p].first_item, tail);
    offer_step(product, next, &product->stack, side, (Step){STEP_EXPAND, p});
  }
}

/* Makes `next_stack` reach down to index `depth`, and agree with its set at index `from`.
 * Returns false if no stack can. */
static bool deepen(Product *product, uint32_t from, uint32_t depth) {
  Indices *stack = &product->next_stack;
  for (uint32_t i = from + 1; i < stack->count || i <= depth; i++) {
    StateSet below = states_below(&product->sets, stack->at[i - 1]);
    if (i == stack->count) PUSH(product->scratch, *stack, below);
    stack->at[i] = states_common(&product->sets, stack->at[i], below);
    if (stack->at[i] == NONE) return false;
  }
  return true;
}

/* One parser reduces its outermost production, and goes on in each item that waits for it. */
static void climb(Product *product, Configuration configuration, int side) {
  const Atlas *atlas = product->atlas;
  Contender inner = configuration.parsers[side];
  Range parents = states_parents(&product->sets, product->stack.at[inner.depth], inner.lhs);
  FOR_RANGE (i, parents) {
    Parent parent = product->sets.parents.at[i];
    Contender outer = {item_production(atlas->grammar, parent.item)->lhs,
                       inner.depth + item_dot(atlas->grammar, parent.item) - 1,
                       string_after(&product->strings, parent.item, EMPTY),
                       cost_add(inner.before, atlas->measures.before[parent.item - 1])};
    configuration.parsers[side] = outer;
    if (!can_agree(product, &configuration)) continue;
    product->next_stack.count = 0;
    copy_indices(product->scratch, &product->next_stack, product->stack.at, product->stack.count);
    product->next_stack.at[inner.depth] = parent.states;
    if (!deepen(product, inner.depth, outer.depth)) continue;
    offer_step(product, configuration, &product->next_stack, side, (Step){STEP_ENTER, parent.item});
  }
}

/* Where one parser must move sooner or later, only it does: the order makes no difference. */
void product_advance(Product *product, Configuration now) {
  const Grammar *grammar = product->atlas->grammar;
  const Contender *parsers = now.parsers;
  SymbolId heads[2] = {string_head(&product->strings, parsers[0].pending),
                       string_head(&product->strings, parsers[1].pending)};
  if (heads[0] == NONE && heads[1] == NONE) {
    for (int side = 0; side < 2; side++) {
      if (parsers[side].depth == 0) climb(product, now, side);
    }
    return;
  }
  for (int side = 0; side < 2; side++) {
    if (heads[side] != NONE) continue;
    climb(product, now, side);
    if (string_length(&product->strings, parsers[!side].pending) == 0) vanish(product, now, !side);
    return;
  }
  for (int side = 0; side < 2; side++) {
    if (is_terminal(grammar, heads[side])) continue;
    if (now.passed && string_admits(&product->strings, parsers[!side].pending, heads[side]))
      continue;
    expand(product, now, side);
    return;
  }
  if (heads[0] == heads[1]) {
    read_both(product, now);
    now.cost = cost_add(now.cost, DETOUR_COST);
  }
  for (int side = 0; side < 2; side++) {
    if (!is_terminal(grammar, heads[side])) expand(product, now, side);
  }
}

void product_start(Product *product, StateId state, ItemId first, ItemId second) {
  const Atlas *atlas = product->atlas;
  Configuration start = {0};
  for (int side = 0; side < 2; side++) {
    ItemId item = side == 0 ? first : second;
    start.parsers[side] =
        (Contender){item_production(atlas->grammar, item)->lhs, item_dot(atlas->grammar, item),
                    string_after(&product->strings, item, EMPTY), atlas->measures.before[item]};
  }
  product->next_stack.count = 0;
  PUSH(product->scratch, product->next_stack, states_single(&product->sets, state));
  if (!deepen(product, 0, larger(start.parsers[0].depth, start.parsers[1].depth))) return;
  offer(product, start, &product->next_stack, (Step){STEP_ENTER, first},
        (Step){STEP_ENTER, second});
}
