/* Shift and reduce, on the driver's own stack. */
#ifndef SLR_PARSE_MOVES_H
#define SLR_PARSE_MOVES_H

#include "parse/state.h"

/* Adds a step to the record, if the tables want it. Whitespace has none. */
void record_token(Driver *driver, Occasion occasion, Token token);

/* Pushes an entry for a symbol that begins at `first`. */
void push_entry(Driver *driver, Row row, Offset first);

/* Pushes `row` for a token. */
void shift(Driver *driver, Row row, Occasion occasion, Token token);

/* Pops the right side and pushes nothing. An empty one stands at `next_first`. */
void pop_handle(Driver *driver, ProductionId production, Offset next_first);

/* Makes the reductions that the token calls for, and shifts it; or else changes nothing and returns
 * false. A stack that grows too deep fails the driver. */
bool reduce_and_shift(Driver *driver, Occasion occasion, Token token);

/* Call for each token that is scanned: more text might make it a longer one. */
void note_inner_growth(Driver *driver, Token token);

/* Makes the reductions that need no look at the next token. */
void reduce_forced(Driver *driver);

#endif
