#include "lex/lexer.h"

#include "lex/quick.h"
#include "lex/utf8.h"

#define GIVE_UP (QUICK_STOP | QUICK_GIVES_UP)
enum { RUN_CELLS = sizeof(Run) / sizeof(QuickCell) };

static bool needs_context(const Lexer *lexer, DfaStateId state) {
  FOR_EACH_BIT (kind, bitsets_row(lexer->dfa.ahead, state)) {
    if (!lexer->traits[kind].contextual) return false;
  }
  return !dfa_is_final(&lexer->dfa, state);
}

static bool find_run(const Dfa *dfa, DfaStateId state, Run *run) {
  bool stays[128], any = false;
  for (Letter byte = 0; byte < 128; byte++)
    any |= stays[byte] = dfa_move(dfa, state, byte) == state;
  return any && state != DFA_DEAD && run_init(run, stays);
}

/* The cell that ends a token in this state. */
static QuickCell stop_in(const Lexer *lexer, DfaStateId state) {
  TokenKind kind = dfa_best(&lexer->dfa, state);
  return kind == NONE || lexer->traits[kind].contextual ? GIVE_UP : QUICK_STOP | kind;
}

/* The cell that goes to this state, whose row is at `offset`. */
static QuickCell move_into(const Lexer *lexer, DfaStateId state, uint32_t offset) {
  const LexerState *facts = &lexer->states[state];
  FOR_EACH_RELATED (kind, lexer->dfa.accepts, state) {
    if (lexer->traits[kind].foreign) return GIVE_UP;
  }
  if (facts->needs_context) return GIVE_UP;
  if (facts->final) return stop_in(lexer, state) | QUICK_TAKES;
  return facts->run ? offset | QUICK_RUNS : offset;
}

/* The last column is for NUL, which may end the text, and lead bytes, which may be stray. */
static void fill_row(const Lexer *lexer, DfaStateId state, const QuickCell *moves, QuickCell *row) {
  const Dfa *dfa = &lexer->dfa;
  QuickCell stop = stop_in(lexer, state);
  for (uint32_t column = 0; column < dfa->class_count; column++) {
    DfaStateId target = dfa->moves[(size_t)state * dfa->class_count + column];
    row[column] = target == DFA_DEAD ? stop : moves[target];
  }
  row[dfa->class_count] = GIVE_UP;
}

static void fill_entries(Lexer *lexer, const QuickCell *moves) {
  const Dfa *dfa = &lexer->dfa;
  bool blank[128] = {false};
  for (Letter byte = 0; byte < 256; byte++) {
    DfaStateId target = dfa_move(dfa, dfa->tokens, byte);
    bool unusual = byte == 0 || is_lead_byte(byte);
    lexer->columns[byte] = unusual ? (uint16_t)dfa->class_count : dfa->classes[byte];
    lexer->entries[byte] = GIVE_UP;
    if (unusual || lexer->unguarded.count > 0) continue;
    if (target != DFA_DEAD) {
      lexer->entries[byte] = moves[target];
    } else if (byte < 128 && dfa_best(dfa, dfa_move(dfa, dfa->whitespace, byte)) != NONE) {
      lexer->entries[byte] = QUICK_BLANK;
      blank[byte] = true;
    }
  }
  run_init(&lexer->blanks, blank);
}

bool lexer_finish(Arena *arena, Lexer *lexer) {
  const Dfa *dfa = &lexer->dfa;
  uint32_t *offsets = arena_indices(arena->scratch, dfa->state_count);
  uint64_t size = 0;
  lexer->states = ALLOCATE(arena, LexerState, dfa->state_count);
  for (DfaStateId state = 0; state < dfa->state_count; state++) {
    Run run;
    if (find_run(dfa, state, &run)) size += RUN_CELLS;
    offsets[state] = (uint32_t)size;
    size += dfa->class_count + 1;
  }
  if (size > QUICK_VALUE) return false;
  lexer->rows = ALLOCATE(arena, QuickCell, size);
  QuickCell *moves = arena_indices(arena->scratch, dfa->state_count);
  for (DfaStateId state = 0; state < dfa->state_count; state++) {
    LexerState *facts = &lexer->states[state];
    *facts = (LexerState){needs_context(lexer, state), dfa_is_final(dfa, state), NULL};
    Run run;
    if (find_run(dfa, state, &run)) {
      facts->run = memcpy(lexer->rows + offsets[state] - RUN_CELLS, &run, sizeof run);
    }
    moves[state] = move_into(lexer, state, offsets[state]);
  }
  for (DfaStateId state = 0; state < dfa->state_count; state++) {
    fill_row(lexer, state, moves, lexer->rows + offsets[state]);
  }
  fill_entries(lexer, moves);
  return true;
}
