/* The operator-precedence parser.
 *
 * The relations find each handle. It is then checked against the productions, nonterminals
 * included, so only sentences are accepted. Which nonterminal a handle stands for may depend on
 * what comes later, so it keeps all that it can be, and the derivation is chosen at the end.
 *
 * Nothing is ever popped: each move adds an entry that points to the one below it. So an entry
 * stands for a whole stack, and the entries in order are the moves of the parse. */
#ifndef SLR_OPERATOR_PARSER_H
#define SLR_OPERATOR_PARSER_H

#include "operator/relations.h"

/* Entry 0 is the `$` at the bottom. */
typedef uint32_t EntryId;

typedef struct {
  SymbolId terminal; /* NONE for a nonterminal */
  EntryId below;
  Relations relation; /* that led to this move */
  /* Of a nonterminal: the top of its handle, and a range of `readings`. */
  EntryId handle;
  uint32_t first_reading, reading_count;
} Entry;

typedef struct {
  Arena *scratch;
  const OperatorTable *table;
  VECTOR(Entry) entries;
  /* For each nonterminal that an entry can be, the production that makes it so: those that match
   * the handle come first, then unit productions. */
  VECTOR(ProductionId) readings;
  uint32_t *read_at; /* by symbol: its latest place in `readings` */
  Relations refused; /* after a failed move: TAKES if the handle is no right side, or the cell */
} OperatorParser;

OperatorParser operator_parser(Arena *scratch, const OperatorTable *table);

/* Reduces the stack at `top` as far as `terminal` asks, and shifts it unless it is `$`.
 * Returns the new top, or NONE on an error. */
EntryId operator_feed(OperatorParser *parser, EntryId top, SymbolId terminal);

/* The production by which `entry` is the nonterminal, or NONE. */
ProductionId entry_reading(const OperatorParser *parser, EntryId entry, SymbolId nonterminal);

/* Feeds `$`, and returns whether the stack is then just the start symbol. */
bool operator_finish(OperatorParser *parser, EntryId top, SymbolId start);

/* After an accepted parse, the moves of an LR parser: 0 shifts, and n reduces by production n.
 * Where the grammar is ambiguous, the fewest unit productions win, and then the earliest rule. */
Indices operator_derivation(const OperatorParser *parser, SymbolId start);

#endif
