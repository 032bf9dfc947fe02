/* The LR parsing algorithm. It calls no action: it records the steps of the derivation,
 * which the host reads a batch at a time. */
#ifndef SLR_DRIVER_DRIVER_H
#define SLR_DRIVER_DRIVER_H

#include "parse/state.h"

/* Once, on zeroed memory. `tables` may be NULL for a driver that only lists tokens. */
void driver_init(Driver *driver, Arena *arena, const Lexer *lexer, const Tables *tables);

void driver_begin(Driver *driver, Text text, uint32_t start);

/* Parses until a batch of steps is ready or the status is no longer DRIVER_RUNNING. */
void driver_run(Driver *driver);

/* Takes a terminal from the user's own lexer. */
void driver_supply(Driver *driver, SymbolId terminal);

/* Makes `copy` begin a text on the driver's own stack, at the cursor. It keeps the entries that
 * neither has popped since the last copy, and what it has learnt about those. */
void driver_copy_stack(Driver *copy, Driver *driver, Text text, Cursor cursor);

#endif
