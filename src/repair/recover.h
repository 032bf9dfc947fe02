/* Going on after an error. Recovery writes a list of edits, and the driver then makes them. */
#ifndef SLR_REPAIR_RECOVER_H
#define SLR_REPAIR_RECOVER_H

#include "parse/state.h"

/* Reports the token that cannot come next, and plans how to go on or fails the driver. */
void recover_from(Driver *driver, Token token);

/* Makes the parse a first pass, which finds out whether it is worth foreseeing the first error. It
 * is not if that is the only one, and one or two edits mend it or the text ends there. Otherwise
 * the pass fails as soon as it knows, with PROBLEM_DOUBT. */
void recover_first_pass(Driver *driver);

/* Says that the first error of the text is at this offset, and that its tokens depend on no action.
 * The driver then watches for each error, and a repair may edit the text before it. */
void recover_foresee(Driver *driver, Offset error);

/* Call before each token while `foresight.is_watching`. */
void recover_watch(Driver *driver);

/* If the next edit is an insertion, makes it. */
bool recover_insert(Driver *driver);

/* Uses up the edit for this token, if there is one, and returns whether it deleted the token. */
bool recover_delete(Driver *driver, Token token);

#endif
