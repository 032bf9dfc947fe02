/* The cheapest repair by inserting and deleting tokens: CPCT+, from Diekmann and Tratt, "Don't
 * panic! Better, fewer, syntax errors for LR parsers", 2020. */
#ifndef SLR_REPAIR_CHEAPEST_H
#define SLR_REPAIR_CHEAPEST_H

#include "repair/trial.h"

/* Of the cheapest, the one after which the parse gets furthest; or NONE if the steps run out. */
TrialId cheapest_repair(Trials *trials, TrialId error);

#endif
