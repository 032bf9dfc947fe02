/* Tells which of two trees comes first in the order of glr/order.h, while the parse goes on.
 *
 * glr/descent.h does that for a whole forest at once. This compares just two trees that begin at
 * one place, and passes over what they share. It gives up on whatever it cannot read as one tree.
 */
#ifndef SLR_GLR_PRECEDE_H
#define SLR_GLR_PRECEDE_H

#include "glr/summary.h"

typedef enum { FIRST_IS_ONE, FIRST_IS_OTHER, FIRST_IS_NEITHER, FIRST_IS_UNKNOWN } First;

/* Something still to be compared. */
typedef struct {
  enum { TASK_SYMBOLS, TASK_OPEN_SYMBOLS, TASK_FAMILIES, TASK_VERDICT } kind;
  uint32_t one, other; /* trees, families, or a First */
} Task;

typedef struct {
  Summaries summaries; /* of the nodes that have been resolved */
  VECTOR(Task) tasks;  /* the next is last */
  Indices items[2];
  uint64_t effort, allowance; /* past that, every answer is FIRST_IS_UNKNOWN */
} Precede;

/* Call first, and again whenever the forest's families have been renumbered. */
void precede_begin(Precede *precede, Forest *forest);

/* Compares two symbols of stacks, so a repetition among them may yet go on. Each node under them
 * is left with only its first family. FIRST_IS_NEITHER means that they are alike. */
First first_of(Precede *precede, Tree one, Tree other);

#endif
