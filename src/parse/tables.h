/* ACTION and GOTO as one dense table, in the form that the parse loop reads fastest.
 *
 * A text visits few of the states of a large grammar, so a row is written when a parse first enters
 * it, and until then its memory is not touched. A cell that leads to such a row is put off:
 * `action_at` and `goto_at` write the row and mend the cell. A loop that reads `moves` itself need
 * not know, if it gives up from MOVE_FORK on: a GOTO that is put off leads to cells that all are.
 */
#ifndef SLR_PARSE_TABLES_H
#define SLR_PARSE_TABLES_H

#include "base/hints.h"
#include "lr/automaton.h"
#include "parse/plan.h"

/* A state's number times the width of the table: where its cells begin. */
typedef uint32_t Row;

/* The Row to shift or go to, a reduction from MOVE_REDUCE on, MOVE_FORK plus an index in the
 * tables' `forks`, MOVE_LATER plus a state to shift to, or MOVE_ERROR. To accept is to shift `$`,
 * to row 0.
 */
typedef uint32_t Move;
#define MOVE_REDUCE 0x80000000U
#define MOVE_FORK 0xC0000000U
#define MOVE_LATER 0xE0000000U
#define MOVE_ERROR NONE

/* A reduction has its production, and in its low bits that one's length if it fits, or else 0. So
 * the parser can load the state under the handle while it is still loading the Rule. */
enum { MOVE_LENGTHS = 16, MOST_PRODUCTIONS = (MOVE_FORK - MOVE_REDUCE) / MOVE_LENGTHS };

static inline ProductionId reduced_by(Move move) { return (move - MOVE_REDUCE) / MOVE_LENGTHS; }
static inline uint32_t short_length(Move move) { return move % MOVE_LENGTHS; }

static inline bool is_fork(Move move) { return move >= MOVE_FORK && move != MOVE_ERROR; }

typedef struct {
  uint32_t length;
  SymbolId lhs;
  Label label; /* 0 if its reductions are not recorded */
  bool wants_spans;
} Rule;

typedef struct {
  const Automaton *automaton;
  const Grammar *grammar;
  const Plan *plan;     /* NULL if the parse makes no values */
  SymbolId error_token; /* yacc's `error`, or NONE */
  SymbolId end_token;   /* yacc's token number 0 if rules use it, or NONE */
  uint32_t kind_count;  /* of the lexer */
  bool records_all;     /* or else the record has only the steps for which the plan has programs */
  bool is_general;      /* every action and every token that is left is followed: see glr/glr.h */
  const struct Order *order; /* of trees, if the tables are general and record */
  /* NULL, or by state: each of its items has just taken a line break that it could do without. */
  bool *is_optional_break;

  /* What tables_open adds. */
  uint32_t width;
  Move *moves;          /* by row plus symbol */
  Rule *rules;          /* by production */
  Label *token_labels;  /* by kind; 0 if it is not recorded */
  ProductionId *forced; /* by state: its only move, if that reduces some symbols; or NONE */
  Move *forks;          /* the moves of each such cell, a shift first; then MOVE_ERROR */
  Row later; /* past the last row; plus a state, it is a GOTO or a fork's shift that is put off */
  struct Writer *writer;
} Tables;

/* The cells number less than MOVE_REDUCE / 2. Only general tables may be of a grammar with cycles
 * or guards. Nothing is allocated after this. */
void tables_open(Arena *arena, Tables *tables);

/* The state's row, which is written if it is new. */
Row tables_enter(const Tables *tables, StateId state);

/* Writes every row that other tables of the same automaton have, so that their stacks fit. */
void tables_catch_up(const Tables *tables, const Tables *other);

static inline Move action_at(const Tables *tables, Row row, SymbolId terminal) {
  Move *cell = &tables->moves[row + terminal];
  if (RARELY(*cell - MOVE_LATER < MOVE_ERROR - MOVE_LATER)) {
    *cell = tables_enter(tables, *cell - MOVE_LATER);
  }
  return *cell;
}

/* The Row of a GOTO, or of a fork's shift. */
static inline Row row_in(const Tables *tables, Move *cell) {
  if (RARELY(*cell >= tables->later) && *cell != MOVE_ERROR) {
    *cell = tables_enter(tables, *cell - tables->later);
  }
  return *cell;
}

static inline Row goto_at(const Tables *tables, Row row, SymbolId nonterminal) {
  return row_in(tables, &tables->moves[row + nonterminal]);
}

static inline Move *fork_moves(const Tables *tables, Move fork) {
  return tables->forks + (fork - MOVE_FORK);
}

static inline bool keeps_record(const Tables *tables) {
  return tables->records_all || tables->plan;
}

static inline bool is_recorded(const Tables *tables, Label label) {
  return tables->records_all || (tables->plan && tables->plan->programs[label] != 0);
}

static inline bool keeps_spans(const Tables *tables) {
  return tables->records_all || (tables->plan && tables->plan->has_spans);
}

static inline StateId row_state(const Tables *tables, Row row) { return row / tables->width; }

/* The symbol on top of the stack in a state that is not initial. */
static inline SymbolId row_symbol(const Tables *tables, Row row) {
  return tables->automaton->states.at[row_state(tables, row)].symbol;
}

#endif
