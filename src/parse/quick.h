/* The parse loop for the usual token, fused with the quick scan. */
#ifndef SLR_PARSE_QUICK_H
#define SLR_PARSE_QUICK_H

#include "parse/state.h"

/* Parses until a batch of steps is ready or a token is unusual in any way. That token is left
 * untouched, for parse/moves.h. */
void quick_parse(Driver *driver);

#endif
