/* How to tell which of two trees a top-down reader would find first.
 *
 * Groups and options were written out into productions, so each production has a path: the choices
 * that the author's rule made to become it, with a word for each symbol in between. Of two paths
 * that agree so far, the one with the lower word comes first. A repetition is a left-recursive
 * helper, but is read from its first item on. */
#ifndef SLR_GLR_ORDER_H
#define SLR_GLR_ORDER_H

#include "lr/automaton.h"

typedef uint32_t Word;

enum {
  WORD_EARLY, /* a lazy option or repetition takes no more */
  WORD_SYMBOL,
  WORD_CHOICE,         /* plus the number of an alternative; alone, a repetition goes on */
  WORD_LATE = 1 << 30, /* a greedy one takes no more */
  WORD_INLINE,         /* a symbol whose own path belongs to this one */
  WORD_END             /* followed by the production, or by NONE at the end of a repetition */
};

/* A loop is a left-recursive rule that is read as a greedy repetition is: see grammar/bars.h. */
#define ROLES(X) X(RULE) X(INLINE) X(LIST) X(LAZY_LIST) X(LOOP)
#define ROLE(name) ROLE_##name,
typedef enum { ROLES(ROLE) ROLE_COUNT } Role;

/* An index in `words`. The first two paths end a greedy and a lazy repetition. */
typedef uint32_t PathAt;
enum { GREEDY_STOP = 0, LAZY_STOP = 3 };

/* %prefer or %avoid, on the symbols of a production from `start` up to `end`. */
typedef struct {
  uint32_t start, end;
  int32_t weight;
} MarkedStretch;

/* What glr/filters.h asks of a production. */
typedef struct {
  Range marks;
  uint32_t dprec; /* yacc's, or 0 */
  bool is_tight;
} ProductionTraits;

typedef struct Order {
  const Grammar *grammar;
  VECTOR(Word) words;
  PathAt *paths; /* by production */
  ProductionTraits *traits;
  VECTOR(MarkedStretch) marks;
  bool has_dprec, has_precedence, has_tight;
  Role *roles;  /* by symbol */
  bool *cyclic; /* by symbol: it can derive itself. NULL if none can */
} Order;

/* Set the roles, then add every production's path in turn. */
Order *order_new(Arena *arena, const Grammar *grammar);

/* Returns false unless `words` has a WORD_SYMBOL for each symbol of the production. */
bool order_add(Arena *arena, Order *order, ProductionId production, const Indices *words);

/* Whether every recursion goes through a rule, but for that of a repetition on its left. */
bool order_is_sound(Arena *scratch, const Order *order);

/* Each ends with NONE. */
bool same_symbols(const SymbolId *a, const SymbolId *b);

/* The production of the same symbol that begins with `count` symbols of this one, is read alike up
 * to there, and then has `rest`; or NONE. `order` may be NULL. */
ProductionId order_find_variant(const Grammar *grammar, const Order *order, ProductionId production,
                                uint32_t count, const SymbolId *rest);

/* Whether a reader tries `one` before `other`. */
bool order_precedes(const Order *order, ProductionId one, ProductionId other);

/* Whether no filter can prefer one of two trees that have the same tokens. */
static inline bool order_stands_alone(const Order *order) {
  return !order->has_dprec && order->marks.count == 0 && !order->has_precedence &&
         !order->has_tight && !order->cyclic;
}

static inline bool is_rule(const Order *order, SymbolId symbol) {
  return order->roles[symbol] == ROLE_RULE || order->roles[symbol] == ROLE_LOOP;
}

static inline bool is_list(const Order *order, SymbolId symbol) {
  return order->roles[symbol] >= ROLE_LIST;
}

/* Whether the production adds an item to a repetition that has one already. */
static inline bool extends_list(const Order *order, ProductionId production) {
  SymbolId lhs = order->grammar->productions.at[production].lhs;
  return is_list(order, lhs) && *right_side(order->grammar, production) == lhs;
}

#endif
