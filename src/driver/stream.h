/* What a stream asks of a driver that is waiting for text. */
#ifndef SLR_DRIVER_STREAM_H
#define SLR_DRIVER_STREAM_H

#include "parse/state.h"

/* Makes `copy`, which has no plan, stand where `driver` stands, with its text as a prefix.
 * It may have been made a copy of that driver before, and of no other. */
void driver_copy_as_prefix(Driver *copy, Driver *driver);

/* The first offset whose text the scanner or an action may still read. */
Offset driver_oldest_text(const Driver *driver);

#endif
