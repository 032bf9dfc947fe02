/* Values for a parse that another method has made: the driver follows its moves, not the table. */
#ifndef SLR_PARSE_REPLAY_H
#define SLR_PARSE_REPLAY_H

#include "parse/driver.h"

/* Stands in for driver_run. Each of `moves` is 0 to shift or a production to reduce by, and they
 * are used up from the back. Moves that do not fit the text fail the driver with no problem. */
void driver_replay(Driver *driver, Indices *moves);

#endif
