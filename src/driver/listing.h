/* The tokens of a text, one at a time.
 *
 * Where tokens depend on the parser, they are read from the record of a parse that repairs its
 * errors. Otherwise, and after a parse that had to stop, the lexer alone finds them. */
#ifndef SLR_DRIVER_LISTING_H
#define SLR_DRIVER_LISTING_H

#include "parse/state.h"

typedef struct {
  Driver *driver;
  uint32_t next_step, next_problem;
} Listing;

/* The driver has just begun its text. It parses only if its tables record every step. */
Listing listing_begin(Driver *driver);

/* The next terminal, skipped token or fault. */
Token listing_next(Listing *listing);

#endif
