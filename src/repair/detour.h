/* After a slip that was noticed late, such as a missing opening bracket, the parser may be where
 * the rest of the text does not belong, and the way out takes more insertions than an exhaustive
 * search can try. This one is breadth first too, but enters each state only a few times. */
#ifndef SLR_REPAIR_DETOUR_H
#define SLR_REPAIR_DETOUR_H

#include "repair/prospect.h"

typedef enum {
  DETOUR_QUICK,
  DETOUR_DESPERATE, /* it is longer, and its repair may leave something open */
  DETOUR_PAST_LINES /* it drops whole lines, for prose that has lost the mark of its comment */
} DetourKind;

/* The first repair that does best, if that is clearly better than `known`; or else `known`. */
Prospect find_detour(Trials *trials, TrialId error, Prospect known, DetourKind kind);

#endif
