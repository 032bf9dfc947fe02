/* One edit before the error. A lost `}` shows only some tokens on, and a lost `do` at its `end`,
 * where no few edits can undo what was read meanwhile.
 * Burke and Fisher, "A practical method for LR and LL syntactic error diagnosis and recovery",
 * 1987.
 *
 * They put off the actions, so as to go back. Here the driver knows that an error is coming, and
 * stops short of it while a trial goes ahead. */
#ifndef SLR_REPAIR_EARLIER_H
#define SLR_REPAIR_EARLIER_H

#include "repair/prospect.h"

/* A site on the way to an error, where an edit may go. */
typedef struct {
  TrialId trial;
  Token next;
  uint32_t indentation; /* if that token is the first on its line, or else NONE */
} EditSite;

typedef VECTOR(EditSite) EditSites;

/* Parses on from trial 0 and notes the sites. Returns the trial that is at an error or a fault, or
 * NONE if there is none before `horizon`. */
TrialId go_to_error(Trials *trials, Offset horizon, EditSites *sites);

/* The edit nearest to the error that does best, if that is better than `known`; or else `known`. */
Prospect find_earlier_edit(Trials *trials, TrialId error, const EditSites *sites, Prospect known);

#endif
