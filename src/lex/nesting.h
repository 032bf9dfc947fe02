/* Matches a token that the DFA's states do not follow to its end, by running the NFA's threads.
 *
 * Where an opening mark may also be read as plain text, as in a nested comment, each level has
 * threads of its own. Only the innermost few levels keep those of a lazy repeat, and all the work
 * has a budget for each byte. So scanning stays linear. */
#ifndef SLR_LEX_NESTING_H
#define SLR_LEX_NESTING_H

#include "lex/lookahead.h"
#include "regex/threads.h"

typedef enum {
  NESTING_DONE,
  NESTING_PENDING,
  NESTING_TANGLED /* over the budget */
} NestingOutcome;

typedef struct {
  uint32_t race, depth;
} RaceDepth;

typedef struct {
  Runner runner; /* not yet open while it has no `nfa` */
  Threads threads, seeds;
  VECTOR(RaceDepth) depths;
  uint32_t cut_race; /* one that has lost its last ranks and not matched since, or 0 */
  ScanId scan;
  Offset first, at; /* of the token in hand; `first` is NOWHERE without one */
  bool is_open;     /* the text ran out before the threads did */
  bool met_cut;     /* some thread could have taken the character in which the text ends */
  Offset *ends;     /* by pattern: its longest match, or 0 */
  Indices matched;  /* the patterns that have one; in order once it is done */
  Offset last_first, paid_up_to; /* the latest token, and how far its steps are in `spent` */
  Offset furthest;
  uint64_t spent;
} Nesting;

void nesting_reset(Nesting *nesting);

/* Finds the longest match of each pattern of the scan at `first`, or goes on doing so. */
NestingOutcome nesting_match(Arena *arena, Nesting *nesting, Memo *memo, const Nfa *nfa,
                             const Dfa *dfa, const Text *text, ScanId scan, Offset first);

#endif
