/* Chooses a repair: the cheapest, unless another does clearly better in the rest of the text. */
#ifndef SLR_REPAIR_REPAIR_H
#define SLR_REPAIR_REPAIR_H

#include "repair/earlier.h"

/* For the trial that is at an error or a fault, which it reached by way of `sites`. The prospect
 * has no repair if none is found. That of a fault may only delete it, and leave an error. */
Prospect find_repair(Trials *trials, TrialId error, const EditSites *sites);

#endif
