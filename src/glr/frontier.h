/* Moves readings over the text.
 *
 * Tokens of different lengths leave their readings at different places, so each head has a cursor.
 * The frontier is the heads that have read least. It always moves next, so readings that come to
 * one place by different tokens meet there, and are reduced in the same rounds. */
#ifndef SLR_GLR_FRONTIER_H
#define SLR_GLR_FRONTIER_H

#include "glr/state.h"

/* Makes `glr->matches` the ways on from the frontier. */
void frontier_scan(Glr *glr);

/* Makes the reductions for each terminal among the matches, and keeps only those that some head can
 * then shift. `is_choice` says that the text has several readings here. Returns false past the
 * graph's ceiling. */
bool frontier_reduce(Glr *glr, Occasion occasion, bool is_choice);

/* Adds heads past the skipped token, for the readings in which no match has a claim on its text.
 * Returns whether there are any. */
bool frontier_skip(Glr *glr, Token skipped);

/* Makes the shifts, whose tops become the frontier. The cursor stays. Returns false if a stack has
 * grown too deep. */
bool frontier_shift(Glr *glr);

/* Makes each of those tops a head past its own match. */
void frontier_take(Glr *glr);

/* Has the frontier wait, after all other heads, at the end of the text. */
void frontier_wait_at_end(Glr *glr);

/* Replaces the frontier with the earliest of the later heads, and moves the driver's cursor. */
void frontier_next(Glr *glr);

#endif
