/* The rows that the quick scans read (lex/quick.h): one for each state of the DFA, with a cell for
 * each byte. */
#ifndef SLR_LEX_CELLS_H
#define SLR_LEX_CELLS_H

#include "regex/nfa.h"

typedef uint32_t QuickCell;

/* What a cell says about the byte that leads to it. A kind alone: the token ended before it. Under
 * %indent a line break is no blank, but a token of the kind of whitespace. */
enum {
  QUICK_AT_NUL = MOST_KINDS, /* plus the kind that the token has if the text ends here */
  QUICK_GIVES_UP = 2 * MOST_KINDS,
  QUICK_ENDS,                            /* plus a kind: the token ends with this byte */
  QUICK_BLANK = QUICK_ENDS + MOST_KINDS, /* only for a first byte */
  QUICK_ROWS /* plus the place of the next row, which is odd if the row has a Run */
};

/* A rough set of kinds, in which several may share a bit. */
typedef uint32_t KindMask;
enum { ALWAYS_VALID = 1 }; /* the bit of every kind that is not contextual */

/* What follows the cells of a row, for the masked scan. The first four are KindMasks. */
enum {
  ROW_CELLS = 256,
  ROW_ALIVE = ROW_CELLS, /* the kinds that match here or further on */
  ROW_OVERLAPS,          /* under %dynamic, those that may have matched on the way here */
  ROW_CONTESTED,         /* those, and the kinds that tie with the best, if it is contextual */
  ROW_BEST,              /* that best one */
  ROW_SECOND,            /* the kind that ties with it, or NONE if there are several */
  ROW_STATE,
  ROW_SIZE
};

#endif
