#include "parse/tables.h"

#include "grammar/analysis.h"
#include "lr/actions.h"

/* What it takes to write a row, with room for the largest. Until a row is done, its cells hold
 * the numbers of the states that they lead to. */
typedef struct Writer {
  bool *is_written;    /* by state */
  Move *reducing;      /* by production */
  uint32_t fork_count; /* of the moves in `forks` */
  Cell cell;
} Writer;

static Move reduce_move(const Grammar *grammar, ProductionId production) {
  if (is_goal(grammar, production)) return 0;
  uint32_t length = grammar->productions.at[production].length;
  return MOVE_REDUCE + production * MOVE_LENGTHS + (length < MOVE_LENGTHS ? length : 0);
}

/* The Row of a state, or `later` plus the state if that is not written yet. */
static Move move_to(const Tables *tables, StateId state, Move later) {
  return tables->writer->is_written[state] ? state * tables->width : later + state;
}

/* Right for every cell that is not contested. */
static void write_actions(const Tables *tables, const State *state, Move *row) {
  const Automaton *automaton = tables->automaton;
  memset(row, 0xFF, tables->width * sizeof *row);
  FOR_RANGE (r, state->reductions) {
    Move move = tables->writer->reducing[automaton->reductions.at[r]];
    FOR_EACH_BIT (terminal, bitsets_row(automaton->lookaheads, r)) row[terminal] = move;
  }
  FOR_RANGE (t, state->transitions) {
    Transition transition = automaton->transitions.at[t];
    if (transition.target != NONE) row[transition.symbol] = transition.target;
  }
}

static Move add_fork(const Tables *tables, StateId shift, const Indices *reductions) {
  uint32_t *count = &tables->writer->fork_count;
  Move fork = MOVE_FORK + *count;
  if (shift != NONE) tables->forks[(*count)++] = move_to(tables, shift, tables->later);
  for (uint32_t i = 0; i < reductions->count; i++) {
    tables->forks[(*count)++] = reduce_move(tables->grammar, reductions->at[i]);
  }
  tables->forks[(*count)++] = MOVE_ERROR;
  return fork;
}

static void settle_contests(const Tables *tables, StateId s, Move *row) {
  const Automaton *automaton = tables->automaton;
  Cell *cell = &tables->writer->cell;
  Range contests = state_contests(automaton, s);
  FOR_RANGE (i, contests) {
    Contest contest = automaton->contests.at[i];
    cell_action(NULL, automaton, s, contest.terminal, cell);
    Action action = cell_choice(tables->grammar, cell);
    StateId shift = cell->shifts ? automaton_goto(automaton, s, contest.terminal) : NONE;
    if (tables->is_general && contest.open && !cell->forbidden) {
      row[contest.terminal] = add_fork(tables, shift, &cell->reductions);
    } else if (action.production != NONE) {
      row[contest.terminal] = tables->writer->reducing[action.production];
    } else {
      row[contest.terminal] = shift;
    }
  }
}

/* A move to a state that can only reduce by A -> X, with nothing to do for it, goes straight to
 * GOTO on A. That delays no error: what can be shifted from there could follow A -> X here. */
static void skip_unit_rules(const Tables *tables, const State *state, Move *row) {
  FOR_RANGE (t, state->transitions) {
    Move *move = &row[tables->automaton->transitions.at[t].symbol];
    while (*move < MOVE_REDUCE && tables->forced[*move] != NONE) {
      Rule rule = tables->rules[tables->forced[*move]];
      if (rule.length != 1 || rule.label != 0) break;
      if (tables->is_optional_break && tables->is_optional_break[*move]) break;
      *move = row[rule.lhs];
    }
  }
}

Row tables_enter(const Tables *tables, StateId s) {
  Row start = s * tables->width;
  if (tables->writer->is_written[s]) return start;
  const State *state = &tables->automaton->states.at[s];
  Move *row = tables->moves + start;
  tables->writer->is_written[s] = true;
  write_actions(tables, state, row);
  settle_contests(tables, s, row);
  skip_unit_rules(tables, state, row);
  FOR_RANGE (t, state->transitions) {
    SymbolId symbol = tables->automaton->transitions.at[t].symbol;
    Move later = is_terminal(tables->grammar, symbol) ? MOVE_LATER : tables->later;
    if (row[symbol] < MOVE_REDUCE) row[symbol] = move_to(tables, row[symbol], later);
  }
  return start;
}

void tables_catch_up(const Tables *tables, const Tables *other) {
  for (StateId s = 0; s < tables->automaton->states.count; s++) {
    if (other->writer->is_written[s]) tables_enter(tables, s);
  }
}

static ProductionId forced_reduction(const Tables *tables, const State *state) {
  bool alone = state->transitions.start == state->transitions.end &&
               state->reductions.end - state->reductions.start == 1;
  if (!alone) return NONE;
  ProductionId production = tables->automaton->reductions.at[state->reductions.start];
  bool reduces = !is_goal(tables->grammar, production) && tables->rules[production].length > 0;
  return reduces ? production : NONE;
}

/* Leaves the reductions by a production to the graph, even in a cell with no other move. */
static void always_fork(const Tables *tables, ProductionId production) {
  tables->writer->reducing[production] = add_fork(tables, NONE, &(Indices){&production, 1, 1});
}

/* The rows and the forks are not cleared. `lone_forks` is how often `always_fork` may be called. */
static void allocate_cells(Arena *arena, Tables *tables, size_t lone_forks) {
  const Automaton *automaton = tables->automaton;
  uint32_t state_count = automaton->states.count, most_reductions = 0;
  uint64_t fork_room = 2 * (uint64_t)lone_forks;
  for (uint32_t i = 0; i < automaton->contests.count; i++) {
    uint32_t count = range_length(automaton->states.at[automaton->contests.at[i].state].reductions);
    if (count > most_reductions) most_reductions = count;
    if (tables->is_general) fork_room += count + 2;
  }
  size_t forks = fork_room < MOVE_LATER - MOVE_FORK ? (size_t)fork_room : SIZE_MAX;
  size_t cells = (size_t)tables->later + state_count + tables->width;
  tables->forks = arena_grow(arena, NULL, 0, forks, sizeof(Move));
  tables->moves = arena_grow(arena, NULL, 0, cells, sizeof(Move));
  for (size_t i = tables->later; i < cells; i++) tables->moves[i] = MOVE_LATER;
  tables->writer = ALLOCATE(arena, Writer, 1);
  tables->writer->is_written = ALLOCATE(arena, bool, state_count);
  tables->writer->reducing = ALLOCATE(arena, Move, tables->grammar->productions.count);
  RESERVE(arena, tables->writer->cell.reductions, most_reductions + 1);
}

static Label recorded_label(const Tables *tables, Occasion occasion, uint32_t subject) {
  return is_recorded(tables, label_of(occasion, subject)) ? label_of(occasion, subject) : 0;
}

void tables_open(Arena *arena, Tables *tables) {
  const Automaton *automaton = tables->automaton;
  const Grammar *grammar = tables->grammar;
  const Plan *plan = tables->plan;
  uint32_t state_count = automaton->states.count;
  Indices cycles = tables->is_general ? grammar_cycles(arena->scratch, grammar) : (Indices){0};
  tables->width = grammar->symbol_count;
  tables->later = state_count * tables->width;
  allocate_cells(arena, tables, (size_t)cycles.count + grammar->productions.count);
  tables->rules = ALLOCATE(arena, Rule, grammar->productions.count);
  for (ProductionId p = 0; p < grammar->productions.count; p++) {
    const Production *production = &grammar->productions.at[p];
    tables->rules[p] = (Rule){production->length, production->lhs,
                              recorded_label(tables, FOR_REDUCED, p), plan && plan->wants_spans[p]};
    tables->writer->reducing[p] = reduce_move(grammar, p);
    if (tables->is_general && production->is_guarded) always_fork(tables, p);
  }
  tables->token_labels = ALLOCATE(arena, Label, tables->kind_count + 1);
  for (TokenKind kind = 0; kind < tables->kind_count; kind++) {
    tables->token_labels[kind] = recorded_label(tables, FOR_SCANNED, kind);
  }
  /* On one stack the reductions of a cycle could go on for ever. The graph must see every step over
   * the same text, so none is forced either. */
  for (uint32_t i = 0; i < cycles.count; i++) always_fork(tables, cycles.at[i]);
  tables->forced = arena_indices(arena, state_count);
  for (StateId s = 0; s < state_count && cycles.count == 0; s++) {
    tables->forced[s] = forced_reduction(tables, &automaton->states.at[s]);
  }
  for (StateId s = 0; s < grammar->starts.count; s++) tables_enter(tables, s);
}
