/* Generalised LR: the driver's moves, for tables whose cells may have several actions.
 * docs/architecture.md works through one parse. */
#ifndef SLR_GLR_GLR_H
#define SLR_GLR_GLR_H

#include "glr/state.h"
#include "parse/moves.h"

/* Once, for a driver whose tables are general. */
Glr *glr_new(Driver *driver);

/* After the driver has begun a text. */
void glr_begin(Glr *glr);

/* Follows every way to read the text at the cursor, and moves the cursor. Returns false if no
 * reading can move. Then `*next` is for the driver to deal with: pending text, an error, or `$`. */
bool glr_advance(Glr *glr, Token *next);

/* Shifts one token, and the others for its text if it was scanned. The cursor stays. */
bool glr_shift(Glr *glr, Occasion occasion, Token token);

/* As reduce_and_shift, for any tables. */
static inline bool shift_terminal(Driver *driver, Occasion occasion, Token token) {
  return driver->glr ? glr_shift(driver->glr, occasion, token)
                     : reduce_and_shift(driver, occasion, token);
}

/* Records a token that is skipped or deleted, now or in its turn. */
void record_aside(Driver *driver, Occasion occasion, Token token);

/* Gives up all stacks but one, for a way of recovery that needs a plain stack. */
void keep_one_stack(Driver *driver);

/* Call before the host takes the steps. */
void glr_hand_over(Glr *glr);

/* Gives `copy`, which has no forest, the same readings. Its driver has the same own stack. */
void glr_copy_stacks(Glr *copy, const Glr *glr);

/* The first offset that the scanner, a held token or a remembered tree may need. */
Offset glr_oldest_text(const Glr *glr);

#endif
