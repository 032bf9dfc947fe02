/* Follows only the best of the tokens for one text.
 *
 * Where `do` and `done` may also be names, each block may or may not have ended, and the readings
 * multiply without ever dying. The order of tokens will pick the keywords in the end. So a parse
 * that has grown like that goes back to where it was last decided. From there on, a token makes way
 * for a better one of the same text, if the next few tokens can follow that. */
#ifndef SLR_GLR_NARROW_H
#define SLR_GLR_NARROW_H

#include "glr/state.h"

/* Drops the matches that make way. Returns false if it takes more text to tell. */
bool narrow_matches(Glr *glr);

/* Turns narrowing on, and goes back unless an error lies in between. */
void narrow_begin(Glr *glr);

#endif
