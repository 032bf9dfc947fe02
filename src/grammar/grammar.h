/* An augmented context-free grammar, as integers.
 *
 * Symbols: the terminals come first and end with `$`; the nonterminals follow and begin with the
 * goal S'. Production 0 is S' -> S, and each further start symbol has a goal production at the end.
 * An item is an index into one flat array that holds every right side, each closed by NONE. So
 * the item after item i, with its dot one symbol on, is i + 1. */
#ifndef SLR_GRAMMAR_GRAMMAR_H
#define SLR_GRAMMAR_GRAMMAR_H

#include "base/digraph.h"

typedef uint32_t SymbolId;
typedef uint32_t ProductionId;
typedef uint32_t ItemId;

/* Higher binds tighter; 0 is no precedence. */
typedef uint32_t Level;

typedef enum { ASSOC_UNSTATED, ASSOC_LEFT, ASSOC_RIGHT, ASSOC_NONASSOC } Associativity;

typedef struct {
  Level level;
  Associativity associativity;
} Precedence;

typedef struct {
  SymbolId lhs;
  ItemId first_item;
  uint32_t length;
  Level level;
  bool is_guarded; /* it is empty, and a general parser asks its host before it reduces it */
  bool useful;     /* it takes part in deriving some sentence */
} Production;

typedef struct Juxtapositions Juxtapositions;

typedef struct {
  uint32_t terminal_count, symbol_count;
  Precedence *precedence; /* by terminal */
  VECTOR(Production) productions;
  VECTOR(SymbolId) after_dot;           /* by item; NONE when the dot is at the end */
  VECTOR(ProductionId) item_production; /* by item */

  /* What grammar_analyse adds. All but `starts` go by symbol. */
  VECTOR(ProductionId) starts; /* the goal productions */
  Relation alternatives;       /* the useful productions of a symbol, in order */
  bool *nullable, *productive, *reachable;
  Bitsets first, follow; /* of what takes part in a sentence, which is all that a table needs */
  Bitsets written_first; /* of every production, as the textbook's algorithm has it */

  Bitset *barred; /* NULL, or by production: see grammar/bars.h. Most have no words */
  Juxtapositions *juxtapositions; /* NULL, or see grammar/juxtaposition.h */
} Grammar;

static inline bool is_terminal(const Grammar *grammar, SymbolId symbol) {
  return symbol < grammar->terminal_count;
}

static inline bool is_nonterminal(const Grammar *grammar, SymbolId symbol) {
  return symbol != NONE && symbol >= grammar->terminal_count;
}

static inline SymbolId end_symbol(const Grammar *grammar) { return grammar->terminal_count - 1; }
static inline SymbolId goal_symbol(const Grammar *grammar) { return grammar->terminal_count; }

/* To reduce by a goal production is to accept. */
static inline bool is_goal(const Grammar *grammar, ProductionId production) {
  return grammar->productions.at[production].lhs == goal_symbol(grammar);
}

/* Ends with NONE. */
static inline const SymbolId *right_side(const Grammar *grammar, ProductionId production) {
  return grammar->after_dot.at + grammar->productions.at[production].first_item;
}

static inline const Production *item_production(const Grammar *grammar, ItemId item) {
  return &grammar->productions.at[grammar->item_production.at[item]];
}

/* The number of symbols before the dot. */
static inline uint32_t item_dot(const Grammar *grammar, ItemId item) {
  return item - item_production(grammar, item)->first_item;
}

/* Build in three steps: make the symbols, add every production, then see grammar/analysis.h. */
Grammar *grammar_new(Arena *arena, uint32_t terminal_count, uint32_t symbol_count);
void grammar_add(Arena *arena, Grammar *grammar, SymbolId lhs, const SymbolId *rhs, uint32_t length,
                 Level level);

#endif
