/* Strings of symbols as lists that share their tails, so that one number stands for each. */
#ifndef SLR_EXPLAIN_PENDING_H
#define SLR_EXPLAIN_PENDING_H

#include "base/interner.h"
#include "explain/measures.h"

/* Equal strings have equal numbers. */
typedef uint32_t String;
#define EMPTY NONE

/* Set the first two fields, and leave the rest zero. */
typedef struct {
  Arena *scratch;
  const Measures *measures;
  uint64_t work;        /* how many symbols it has handled */
  Interner cells;       /* a symbol and the rest */
  VECTOR(Cost) lengths; /* by string */
  Bitset *corners;      /* by nonterminal, once asked for: the nonterminals it can begin with */
} Strings;

/* NONE for the empty string. */
static inline SymbolId string_head(const Strings *strings, String string) {
  return string == EMPTY ? NONE : interned_key(&strings->cells, string)[0];
}

static inline String string_tail(const Strings *strings, String string) {
  return interned_key(&strings->cells, string)[1];
}

/* Of the shortest string of terminals that it derives. */
static inline Cost string_length(const Strings *strings, String string) {
  return string == EMPTY ? 0 : strings->lengths.at[string];
}

/* What follows the dot of `item`, then `tail`. A goal item ends with `$`. */
String string_after(Strings *strings, ItemId item, String tail);

/* Makes `into` the terminals that may come first, where the string ends a production of `lhs`. */
void string_first(Strings *strings, String string, SymbolId lhs, Bitset into);

/* Whether the string can vanish, or derive one that begins with `nonterminal`. */
bool string_admits(Strings *strings, String string, SymbolId nonterminal);

#endif
