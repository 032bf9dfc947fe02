/* The state of a parse. All of it is in its Driver, so a parse can stop after any token.
 *
 * A token that cannot be shifted causes no reduction. So at an error the stack is as the last shift
 * left it, and the expected tokens are exact under every method. */
#ifndef SLR_PARSE_STATE_H
#define SLR_PARSE_STATE_H

#include "lex/cursor.h"
#include "parse/valid.h"
#include "parse/virtual.h"

/* The driver hands its record to the host in batches of about so many steps. */
enum { STEP_BATCH = 256 };

/* Where a symbol on the stack begins, and where the token before it ended. */
typedef struct {
  Offset first, before;
} Mark;

/* Writes an step for each symbol of a handle that ends at `end`, and returns the place after them.
 */
static inline Step *write_symbol_spans(Step *step, const Mark *marks, uint32_t length, Offset end) {
  for (uint32_t i = 0; i < length; i++) {
    *step++ = (Step){FOR_SPAN, 0, marks[i].first, i + 1 < length ? marks[i + 1].before : end};
  }
  return step;
}

typedef enum { EDIT_INSERT, EDIT_DELETE, EDIT_SHIFT } EditKind;

typedef struct {
  EditKind edit;
  TokenKind kind; /* NONE for text that is no token */
  Offset first, end;
} Edit;

typedef VECTOR(Edit) Edits;

typedef enum {
  PROBLEM_TOKEN,
  PROBLEM_DEPTH,
  PROBLEM_NUMBER,
  PROBLEM_AMBIGUITY,
  PROBLEM_FOREST,
  PROBLEM_DOUBT /* it ends a first pass: see repair/recover.h */
} ProblemCause;

/* How recovery went on from a problem. */
typedef enum {
  WAY_NONE,
  WAY_SEARCH,
  WAY_RESUME,
  WAY_ERROR_TOKEN,
  WAY_DETOUR,
  WAY_EARLIER
} RecoveryWay;

typedef struct {
  ProblemCause cause;
  Token found;
  Token loser; /* a valid token that lost its text (see problem.c); or of the kind NONE */
  TokenKind previous_kind; /* of the token before, if that is what it lost to */
  bool incomplete;         /* more text could still have made it right */
  Range expected, edits;   /* of the driver's lists */
  Range trees[2];          /* likewise, for an ambiguity */
  RecoveryWay way;
} Problem;

/* What recovery knows of an error that is still ahead: see repair/recover.h. */
typedef struct {
  bool is_first_pass, is_allowed, is_watching;
  Offset error, from; /* where it is, and where a trial goes ahead to it */

  /* The repair that a search has found, until the driver comes to its first token. */
  bool has_plan, is_earlier;
  Token token;
  Edits edits;
  Problem problem; /* if the edits are earlier than the error, which the driver then never meets */
  Offset next_error;
} Foresight;

typedef enum { DRIVER_RUNNING, DRIVER_WAITING, DRIVER_ACCEPTED, DRIVER_FAILED } DriverStatus;

typedef struct Glr Glr;

typedef struct {
  Arena *arena;
  const Tables *tables;
  uint32_t max_depth;
  uint32_t max_errors; /* 0 to stop at the first without recovering */
  DriverStatus status;
  uint32_t rounds; /* for driver_poll */
  Source source;
  Cursor cursor;
  VirtualStacks stacks;
  Glr *glr;               /* if the tables are general */
  ValidMasks valid_masks; /* if some tokens are contextual */
  VECTOR(Row) stack;
  VECTOR(Mark) marks; /* beside the stack, if spans are kept; its count means nothing */
  Steps steps;        /* the batch in hand */
  /* If more text could have made some token a longer one: what the first such could become. */
  Indices growing;
  bool could_grow;
  bool shifted_end; /* the tables' `end_token` */

  VECTOR(Problem) problems;
  Indices expected;
  Edits edits;
  Steps trees;
  uint32_t next_edit;    /* those from here on are still to be made */
  uint32_t quiet_shifts; /* yacc reports no error until three tokens have followed `error` */
  bool repair_was_brief; /* the next error came soon after it */
  Foresight foresight;
} Driver;

/* Call once a round in every loop over the input. */
static inline void driver_poll(Driver *driver) {
  arena_poll(driver->arena, "parse", driver->rounds++);
}

/* Whether edits are still to be made, or errors are not yet reported again. */
static inline bool is_repairing(const Driver *driver) {
  return driver->next_edit < driver->edits.count || driver->quiet_shifts > 0;
}

/* The whole stack, or all the stacks of an undecided parse; with no virtual stack yet. */
static inline StackId driver_trunk(Driver *driver) {
  return virtual_begin(&driver->stacks, driver->stack.at, driver->stack.count);
}

#endif
