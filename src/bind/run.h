/* A run: one parse at a time, with memory that the next one uses again.
 *
 * All its state is in its userdata and on the Lua stack of the method at work. So an action may
 * yield, raise, or start a parse in another run. A run that was left by an error stays busy for
 * good; the Lua half then makes a new one. */
#ifndef SLR_BIND_RUN_H
#define SLR_BIND_RUN_H

#include "bind/parts.h"
#include "driver/driver.h"
#include "driver/listing.h"
#include "driver/replay.h"

#define RUN_TYPE "slr.core.run"

/* The Lua stack of a method at work. The values of the parse lie above these. */
enum {
  SLOT_RUN = 1,
  SLOT_TEXT,
  SLOT_CONTEXT,
  SLOT_CONSTANTS,
  SLOT_BLOCKS,
  SLOT_COUNT = SLOT_BLOCKS
};

/* The run's user values. */
enum {
  OWN_CONSTANTS = 1,
  OWN_BLOCKS,
  OWN_LEXER,
  OWN_TABLES,
  OWN_MATCHERS,
  OWN_SUPPLIED,
  OWN_PARKED,
  OWN_EMPTIES,
  OWN_HELD,
  OWN_CHOOSER,
  OWN_BARE_TABLES,
  OWN_TEXT,
  OWN_COUNT = OWN_TEXT
};

/* The first constants. */
enum { KEY_TAG = 1, KEY_FIRST, KEY_LAST, KEY_TEXT };

/* Between calls only a stream and a listing have a text. */
typedef enum { RUN_TEXT, RUN_REPLAY, RUN_STREAM, RUN_LISTING } RunUse;

typedef struct {
  LuaArena memory;
  Driver driver;
  bool busy;
  bool is_stopped;     /* by an action, which has most likely raised as well */
  const void *context; /* the table in SLOT_CONTEXT */
  RunUse use;
  Replay replay;
  Listing listing;

  uint32_t next_step;     /* the one before it is being evaluated */
  const Op *current_op;   /* the call at work */
  int headroom;           /* free slots that the Lua stack is kept at */
  VECTOR(uint64_t) lists; /* the item count of each open list */
  /* The oldest values may lie in the table OWN_PARKED: the Lua stack has a limit, and does not
   * last from one chunk to the next. */
  uint64_t parked;
  bool has_parked; /* many, at some time */
  bool can_yield;  /* see handover.h */

  /* Empty nodes that may yet move lie in OWN_EMPTIES. For each, where the next token begins. */
  VECTOR(Offset) empties;

  uint8_t *buffer; /* a stream's text */
  size_t buffer_size;
  Driver *prefix; /* reads that text as a prefix, with OWN_BARE_TABLES; or NULL */
} ParseRun;

ParseRun *run_check(lua_State *L);

/* Argument 1, which must be idle. */
ParseRun *run_check_idle(lua_State *L);

/* Sets up the slots, of which the text and the context are in place, and makes the run busy. */
void run_enter(lua_State *L, ParseRun *run);

/* Pushes the slots that come after the context. */
void run_push_slots(lua_State *L, ParseRun *run);

/* The index of a start symbol. The run must have tables. */
uint32_t run_check_start(lua_State *L, const ParseRun *run, int argument);

void run_begin(ParseRun *run, RunUse use, Text text, uint32_t start, uint32_t max_depth);

/* An argument that says what recovery is to foresee: nil, true for a first pass, or the byte of the
 * first error. It is 0, NONE or that byte. */
uint32_t check_foresight(lua_State *L, int argument);

/* After run_begin. */
void run_recover(ParseRun *run, uint32_t max_errors, uint32_t foresight);

/* Has the driver ask the matchers of the run, which must have been entered by then. */
void run_serve(ParseRun *run, Driver *driver);

static inline void push_constant(lua_State *L, uint32_t constant) {
  lua_rawgeti(L, SLOT_CONSTANTS, constant);
}

/* Pushes the first and last byte, from 1. An empty span ends just before it begins. */
static inline void push_span(lua_State *L, Offset first, Offset end) {
  lua_pushinteger(L, (lua_Integer)(first < end ? first : end) + 1);
  lua_pushinteger(L, (lua_Integer)end);
}

#endif
