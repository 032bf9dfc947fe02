/* The way on when no cheap repair exists: skip to a token that fits somewhere along the shortest
 * completion, and insert the completion up to there. From Röhrich, "Methods for the automatic
 * construction of error correcting parsers", 1980. */
#ifndef SLR_REPAIR_RESUME_H
#define SLR_REPAIR_RESUME_H

#include "parse/state.h"

/* Adds to the driver's edits. Returns false if even the end of the text fits nowhere. */
bool find_resumption(Driver *driver, Cursor cursor);

#endif
