/* Values for a parse that another method has made: the driver follows its steps, not the table. */
#ifndef SLR_DRIVER_REPLAY_H
#define SLR_DRIVER_REPLAY_H

#include "parse/state.h"

typedef struct {
  Steps steps; /* they end with the shift of `$` */
  uint32_t played;
} Replay;

/* Stands in for driver_run. The text is scanned again, for what is skipped and for the values of
 * foreign tokens. Steps that do not fit it fail the driver with no problem. */
void driver_replay(Driver *driver, Replay *replay);

#endif
