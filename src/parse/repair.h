/* The cheapest repair by inserting and deleting tokens: CPCT+, from Diekmann and Tratt, "Don't
 * panic! Better, fewer, syntax errors for LR parsers", 2020. */
#ifndef SLR_PARSE_REPAIR_H
#define SLR_PARSE_REPAIR_H

#include "parse/driver.h"

/* Adds the best repair of the text from `cursor` on to the driver's edits. Returns false if the
 * search used up its steps. */
bool find_repair(Driver *driver, Cursor cursor);

#endif
