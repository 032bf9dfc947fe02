#include "lex/rows.h"

#include "lex/overlaps.h"
#include "lex/words.h"

/* A row is a kilobyte. States are numbered breadth first, so the later ones are the rarer ones. */
enum { MOST_ROWS = 8192, RUN_CELLS = sizeof(Run) / sizeof(QuickCell) };
/* Even, so that the place of a row is odd only if it has a Run. */
enum { STATE_CELLS = (RUN_CELLS + 1 + ROW_SIZE + 1) / 2 * 2 };
enum { OWN_BITS = 23, SHARED_BITS = 8 };

static bool needs_context(const Lexer *lexer, DfaStateId state) {
  FOR_EACH_BIT (kind, bitsets_row(lexer->dfa.ahead, state)) {
    if (!lexer->traits[kind].contextual) return false;
  }
  return !dfa_is_final(&lexer->dfa, state);
}

static uint32_t accept_count(const Dfa *dfa, DfaStateId state) {
  return dfa->accepts.starts[state + 1] - dfa->accepts.starts[state];
}

/* A run passes over matches, so there may be none that depends on its bytes. */
static bool find_run(const Dfa *dfa, DfaStateId state, Run *run) {
  if (state == DFA_DEAD || dfa->bases[state] != state) return false;
  bool stays[128], any = false;
  DfaStateId probe = dfa->probes[state];
  for (Letter byte = 0; byte < 128; byte++) {
    stays[byte] = dfa_move(dfa, state, byte) == state;
    if (probe != DFA_DEAD) {
      DfaStateId verdict = dfa_move(dfa, probe, byte);
      stays[byte] &=
          !dfa_is_undecided(dfa, verdict) && accept_count(dfa, verdict) == accept_count(dfa, state);
    }
    any |= stays[byte];
  }
  return any && run_init(run, stays);
}

static bool must_ask(const Lexer *lexer, DfaStateId state) {
  FOR_EACH_RELATED (kind, lexer->dfa.possible, state) {
    if (lexer->traits[kind].foreign || lexer->traits[kind].refined) return true;
  }
  return state == lexer->dfa.deep;
}

/* Whether the parser may yet prefer another kind than the state's best. */
static bool has_choice(const Lexer *lexer, DfaStateId state) {
  return accept_count(&lexer->dfa, state) > 1 &&
         lexer->traits[dfa_best(&lexer->dfa, state)].contextual;
}

/* The cell that ends a token in this state. */
static QuickCell stop_in(const Lexer *lexer, DfaStateId state) {
  const Dfa *dfa = &lexer->dfa;
  TokenKind best = dfa_best(dfa, state);
  if (best == NONE) return QUICK_GIVES_UP;
  FOR_EACH_RELATED (kind, dfa->accepts, state) {
    if (dfa_effect(dfa, state, kind) != 0 && has_choice(lexer, state)) return QUICK_GIVES_UP;
  }
  EffectId effect = dfa_effect(dfa, state, best);
  if (effect == 0) return best;
  return lexer->effects.all.at[effect].more ? QUICK_GIVES_UP : lexer->kind_count + effect;
}

/* Regexes rank last and overlap most, so they are the first to get a bit of their own. */
static void assign_bits(Lexer *lexer) {
  uint32_t last_rank = 0;
  lexer->has_contextual = lexer->is_dynamic; /* so that its scan is masked */
  for (TokenKind kind = 0; kind < lexer->terminal_count; kind++) {
    if (lexer->traits[kind].rank > last_rank) last_rank = lexer->traits[kind].rank;
  }
  for (TokenKind kind = 0; kind <= lexer->kind_count; kind++) {
    TokenTraits *traits = &lexer->traits[kind];
    uint32_t place = last_rank - traits->rank;
    if (place >= OWN_BITS) place = OWN_BITS + place % SHARED_BITS;
    traits->bit = traits->contextual ? 2U << place : ALWAYS_VALID;
    lexer->has_contextual |= traits->contextual;
    if (traits->verbatim) lexer->verbatim_kinds |= traits->bit;
  }
}

static KindMask alive_in(const Lexer *lexer, DfaStateId state) {
  KindMask mask = 0;
  FOR_EACH_RELATED (kind, lexer->dfa.possible, state) mask |= lexer->traits[kind].bit;
  FOR_EACH_BIT (kind, bitsets_row(lexer->dfa.ahead, state)) mask |= lexer->traits[kind].bit;
  return mask;
}

static KindMask tied_in(const Lexer *lexer, DfaStateId state) {
  TokenKind best = dfa_best(&lexer->dfa, state);
  KindMask mask = 0;
  if (lexer->states[state].is_unsure) return mask;
  FOR_EACH_RELATED (kind, lexer->dfa.accepts, state) {
    if (kind != best && lexer->traits[best].contextual) mask |= lexer->traits[kind].bit;
  }
  return mask;
}

/* Whether the choice among the kinds that a state accepts takes this one into account. It does not
 * weigh a skipped token against another, since only %dynamic may follow both. */
static bool is_chosen_in(const Lexer *lexer, DfaStateId state, TokenKind kind) {
  TokenKind best = dfa_best(&lexer->dfa, state);
  bool are_terminals = kind < lexer->terminal_count && best < lexer->terminal_count;
  if (lexer->dfa.probes[state] != DFA_DEAD) return false;
  return kind == best || (are_terminals && dfa_accepts(&lexer->dfa, state, kind));
}

static void find_overlaps(Arena *scratch, const Lexer *lexer, KindMask *overlaps) {
  Samples samples = samples_find(scratch, lexer);
  OverlapSearch search = overlaps_open(scratch, lexer, &samples);
  for (TokenKind kind = 0; kind <= lexer->kind_count; kind++) {
    overlaps_find(&search, kind, lexer->touch != NONE);
    for (uint32_t i = 0; i < search.visits.count; i++) {
      DfaStateId state = search.visits.at[i].state;
      if (!is_chosen_in(lexer, state, kind)) overlaps[state] |= lexer->traits[kind].bit;
    }
  }
}

/* What filling the rows needs to know, by state. */
typedef struct {
  QuickCell *moves; /* the cell that goes there */
  uint32_t *owed;   /* how many continuation bytes must follow before anything can match */
  KindMask *alive, *overlaps;
} Targets;

static uint32_t owed_from(const Dfa *dfa, const uint32_t *owed, DfaStateId state) {
  if (dfa_best(dfa, state) != NONE || dfa->probes[state] != DFA_DEAD) return 0;
  uint32_t least = LONGEST_TAIL;
  for (Letter letter = 0; letter < LETTER_COUNT; letter++) {
    DfaStateId target = dfa_move(dfa, state, letter);
    if (target == DFA_DEAD) continue;
    if (letter > 0xFF || !is_continuation_byte(letter)) return 0;
    if (owed[target] + 1 < least) least = owed[target] + 1;
  }
  return least;
}

/* Whether the state after a lead byte goes on with an overlong form, or a code past Unicode's. */
static bool takes_malformed(const Dfa *dfa, DfaStateId state, Letter lead) {
  Letter end = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : lead == 0xF4 ? 0xC0 : 0x80;
  for (Letter byte = lead == 0xF4 ? 0x90 : 0x80; byte < end; byte++) {
    if (dfa_move(dfa, state, byte) != DFA_DEAD) return true;
  }
  return false;
}

/* The quick scan does not look whether a lead byte is stray. That is safe if it makes no
 * difference, or if the DFA would find out by itself and so give up. */
static bool is_safe(const Dfa *dfa, const Targets *targets, DfaStateId state, Letter byte) {
  if (!is_lead_byte(byte)) return byte != 0;
  DfaStateId target = dfa_move(dfa, state, byte);
  if (target == dfa_move(dfa, state, STRAY + byte)) return true;
  if (targets->alive[dfa_move(dfa, state, STRAY + byte)] & ~targets->alive[target]) return false;
  return target != DFA_DEAD && targets->owed[target] >= tail_length(byte) &&
         !takes_malformed(dfa, target, byte);
}

/* The cell that ends a token before this byte, in a state that has this probe. */
static QuickCell stop_before(Lexer *lexer, DfaStateId probe, Letter byte) {
  const Dfa *dfa = &lexer->dfa;
  DfaStateId verdict = dfa_move(dfa, probe, byte);
  if (is_lead_byte(byte) && verdict != dfa_move(dfa, probe, STRAY + byte)) return QUICK_GIVES_UP;
  if (!dfa_is_undecided(dfa, verdict)) return lexer->states[verdict].verdict;
  if (verdict >= MOST_KINDS - first_probe_kind(lexer)) return QUICK_GIVES_UP;
  lexer->is_intricate = true;
  return first_probe_kind(lexer) + verdict;
}

/* Most keywords have no byte beyond ASCII, and so that half of the row is their base's. */
static bool copy_upper_half(const Lexer *lexer, const Targets *targets, DfaStateId state,
                            QuickCell *row) {
  const Dfa *dfa = &lexer->dfa;
  DfaStateId base = dfa->bases[state];
  uint32_t first = dfa->classes[0x80];
  const DfaStateId *moves = dfa->moves + first;
  if (base == state || targets->moves[base] < QUICK_ROWS || lexer->states[state].is_unsure ||
      memcmp(moves + (size_t)state * dfa->class_count, moves + (size_t)base * dfa->class_count,
             (dfa->class_count - first) * sizeof *moves) != 0) {
    return false;
  }
  QuickCell own = lexer->states[state].stop, other = lexer->states[base].stop;
  const QuickCell *from = lexer->rows + (targets->moves[base] - QUICK_ROWS);
  if (other == QUICK_GIVES_UP) own = other; /* no cell tells that from an unsafe byte */
  for (Letter byte = 0x80; byte < ROW_CELLS; byte++) {
    row[byte] = from[byte] == other ? own : from[byte];
  }
  return own == lexer->states[state].stop;
}

static void fill_row(Lexer *lexer, const Targets *targets, DfaStateId state, QuickCell *row) {
  const Dfa *dfa = &lexer->dfa;
  const DfaStateId probe = dfa->probes[state],
                   *moves = dfa->moves + (size_t)state * dfa->class_count;
  QuickCell stop = probe == DFA_DEAD ? lexer->states[state].stop : QUICK_GIVES_UP;
  Letter end = copy_upper_half(lexer, targets, state, row) ? 0x80 : ROW_CELLS;
  targets->moves[DFA_DEAD] = stop;
  for (Letter byte = 1; byte < end; byte++) row[byte] = targets->moves[moves[dfa->classes[byte]]];
  targets->moves[DFA_DEAD] = QUICK_GIVES_UP;
  for (Letter byte = 1; probe != DFA_DEAD && byte < end; byte++) {
    if (dfa_move(dfa, state, byte) == DFA_DEAD) row[byte] = stop_before(lexer, probe, byte);
  }
  for (Letter byte = 0x80; byte < end; byte++) {
    if (!is_safe(dfa, targets, state, byte)) row[byte] = QUICK_GIVES_UP;
  }
  row[0] = stop == QUICK_GIVES_UP ? stop : QUICK_AT_NUL + stop;
  row[ROW_ALIVE] = targets->alive[state];
  row[ROW_OVERLAPS] = targets->overlaps[state];
  row[ROW_CONTESTED] = tied_in(lexer, state) | row[ROW_OVERLAPS];
  row[ROW_STATE] = state;
  if (tied_in(lexer, state) == 0) return;
  const TokenKind *kinds = dfa->accepts.targets + dfa->accepts.starts[state];
  row[ROW_BEST] = lexer->traits[kinds[0]].bit;
  row[ROW_SECOND] = accept_count(dfa, state) == 2 ? kinds[1] : NONE;
}

static bool may_be_skipped(const Lexer *lexer, DfaStateId state) {
  FOR_EACH_RELATED (kind, lexer->dfa.possible, state) {
    if (kind >= lexer->terminal_count) return true;
  }
  return bitset_next(bitsets_row(lexer->dfa.ahead, state), lexer->terminal_count) != NONE;
}

static bool breaks_line(const Lexer *lexer, Letter byte) {
  return has_layout(lexer) && (byte == '\n' || byte == '\r');
}

static bool may_begin_skip(const Lexer *lexer, ModeId mode, uint32_t setting, Letter letter) {
  return dfa_first_move(&lexer->dfa, whitespace_scan(mode), setting, letter) != DFA_DEAD ||
         may_be_skipped(lexer, dfa_first_move(&lexer->dfa, tokens_scan(mode), setting, letter));
}

/* Returns whether the byte begins a token after some letter. */
static bool classify_byte(const Lexer *lexer, ModeId mode, Letter byte, Opening *opening) {
  const Dfa *dfa = &lexer->dfa;
  bool is_ascii = byte > 0 && byte < 0x80, begins_token = false;
  bool is_blank = is_ascii && !breaks_line(lexer, byte);
  bool never_skipped = byte > 0 && lexer->unguarded.count == 0 && lexer->refinements.count == 0;
  for (uint32_t setting = 0; setting < dfa->setting_count; setting++) {
    DfaStateId space = dfa_first_move(dfa, whitespace_scan(mode), setting, byte);
    DfaStateId token = dfa_first_move(dfa, tokens_scan(mode), setting, byte);
    is_blank = is_blank && dfa_best(dfa, space) != NONE && lexer->states[space].final;
    never_skipped = never_skipped && !may_begin_skip(lexer, mode, setting, byte) &&
                    !(is_lead_byte(byte) && may_begin_skip(lexer, mode, setting, STRAY + byte));
    begins_token |= token != DFA_DEAD;
  }
  opening->is_blank[byte] = is_blank;
  opening->never_skipped[byte] = never_skipped;
  return begins_token;
}

/* The cell for a first byte that begins no token here. Whitespace that is no plain blank is read
 * like a skipped token, except under %indent, which keeps that kind for line breaks. */
static QuickCell tokenless_cell(Lexer *lexer, const Targets *targets, DfaStateId space, Letter byte,
                                bool is_plain_blank) {
  if (is_plain_blank) return QUICK_BLANK;
  if (space == DFA_DEAD || byte >= 0x80) return QUICK_GIVES_UP;
  if (has_layout(lexer)) {
    bool is_break = breaks_line(lexer, byte) && lexer->states[space].final;
    return is_break ? QUICK_ENDS + lexer->kind_count : QUICK_GIVES_UP;
  }
  lexer->is_intricate = true;
  return targets->moves[space];
}

static void fill_opening(Lexer *lexer, const Targets *targets, ModeId mode, uint32_t setting) {
  const Dfa *dfa = &lexer->dfa;
  size_t index = (size_t)mode * dfa->setting_count + setting;
  Opening *opening = &lexer->openings[index];
  DfaStateId start = dfa->starts[tokens_scan(mode) * dfa->setting_count + setting];
  opening->row = lexer->rows + index * STATE_CELLS;
  for (Letter byte = 0; byte < ROW_CELLS; byte++) {
    bool begins_token = classify_byte(lexer, mode, byte, opening);
    DfaStateId target = dfa_move(dfa, start, byte);
    const LexerState *facts = &lexer->states[target];
    QuickCell cell = targets->moves[target];
    if (!is_safe(dfa, targets, start, byte) || lexer->unguarded.count > 0) {
      cell = QUICK_GIVES_UP;
    } else if (target == DFA_DEAD) {
      DfaStateId space = dfa_first_move(dfa, whitespace_scan(mode), setting, byte);
      cell = tokenless_cell(lexer, targets, space, byte, opening->is_blank[byte] && !begins_token);
    } else if (cell >= QUICK_ROWS && facts->final && !facts->is_unsure &&
               facts->verdict != QUICK_GIVES_UP && targets->overlaps[target] == 0 &&
               dfa_first_move(dfa, whitespace_scan(mode), setting, byte) == DFA_DEAD) {
      cell = QUICK_ENDS + facts->verdict; /* if it is not valid, nothing is */
    }
    opening->row[byte] = cell;
  }
}

/* Marks the contextual regexes that go on past this text. */
static void mark_free_text(Lexer *lexer, ModeId mode, const char *text) {
  const Dfa *dfa = &lexer->dfa;
  DfaStateId state = dfa_start(dfa, tokens_scan(mode), EDGE);
  for (; *text; text++) state = dfa_move(dfa, state, (uint8_t)*text);
  FOR_EACH_BIT (kind, bitsets_row(dfa->ahead, state)) {
    lexer->traits[kind].free_text =
        lexer->traits[kind].contextual && !lexer->traits[kind].is_literal;
  }
}

/* Free text is whatever goes on from one word to the next, past a blank or a bracket. Under
 * %dynamic that decides whether a blank is also skipped, so words of any script count. */
static void find_free_text(Lexer *lexer, ModeId mode) {
  mark_free_text(lexer, mode, "x x");
  mark_free_text(lexer, mode, "x(x");
  for (Letter byte = '0'; lexer->is_dynamic && byte <= 0xFF; byte++) {
    const char words[] = {(char)byte, ' ', (char)byte, 0};
    if (may_continue_word(byte)) mark_free_text(lexer, mode, byte < 0x80 ? words : words + 1);
  }
}

static LexerState facts_of(const Lexer *lexer, DfaStateId state) {
  const Dfa *dfa = &lexer->dfa;
  QuickCell stop = stop_in(lexer, state);
  return (LexerState){.needs_context = lexer->has_contextual && needs_context(lexer, state),
                      .final = dfa_is_final(dfa, state),
                      .is_unsure = dfa->probes[state] != DFA_DEAD || state == dfa->deep,
                      .stop = stop,
                      .verdict = has_choice(lexer, state) ? QUICK_GIVES_UP : stop};
}

/* The cell that leads to a state whose row would be at this place. */
static QuickCell cell_for(const Lexer *lexer, const Targets *targets, DfaStateId state,
                          uint32_t place) {
  const LexerState *facts = &lexer->states[state];
  TokenKind best = dfa_best(&lexer->dfa, state);
  if (must_ask(lexer, state) || dfa_is_undecided(&lexer->dfa, state) ||
      (best != NONE && facts->stop == QUICK_GIVES_UP)) {
    return QUICK_GIVES_UP;
  }
  if (!facts->final || facts->is_unsure || targets->overlaps[state] != 0 ||
      (best != NONE && lexer->traits[best].contextual)) {
    return QUICK_ROWS + place + (facts->run != NULL);
  }
  return best == NONE ? QUICK_GIVES_UP : QUICK_ENDS + facts->stop;
}

void lexer_finish(Arena *arena, Lexer *lexer) {
  const Dfa *dfa = &lexer->dfa;
  uint32_t row_count = dfa->state_count < MOST_ROWS ? dfa->state_count : MOST_ROWS;
  uint32_t opening_count = dfa->mode_count * dfa->setting_count;
  lexer->states = ALLOCATE(arena, LexerState, dfa->state_count);
  lexer->openings = ALLOCATE(arena, Opening, opening_count);
  lexer->rows = ALLOCATE(arena, QuickCell, ((size_t)opening_count + row_count) * STATE_CELLS);
  lexer->is_intricate = opening_count > 1 || lexer->effects.all.count > 0;
  QuickCell *moves = arena_indices(arena->scratch, dfa->state_count);
  Targets targets = {moves, ALLOCATE(arena->scratch, uint32_t, dfa->state_count),
                     ALLOCATE(arena->scratch, KindMask, dfa->state_count),
                     ALLOCATE(arena->scratch, KindMask, dfa->state_count)};
  assign_bits(lexer);
  for (ModeId mode = 0; mode < dfa->mode_count; mode++) find_free_text(lexer, mode);
  if (lexer->is_dynamic) find_overlaps(arena->scratch, lexer, targets.overlaps);
  for (int pass = 0; pass < LONGEST_TAIL; pass++) {
    for (DfaStateId state = 0; state < row_count; state++) {
      targets.owed[state] = owed_from(dfa, targets.owed, state);
    }
  }
  for (DfaStateId state = 0; state < dfa->state_count; state++) {
    lexer->states[state] = facts_of(lexer, state);
    moves[state] = QUICK_GIVES_UP;
    if (state >= row_count) continue;
    uint32_t place = (opening_count + state) * STATE_CELLS + RUN_CELLS;
    Run *run = (Run *)(void *)(lexer->rows + place) - 1;
    if (find_run(dfa, state, run)) lexer->states[state].run = run;
    moves[state] = cell_for(lexer, &targets, state, place);
    if (moves[state] == QUICK_GIVES_UP) continue;
    targets.alive[state] = lexer->has_contextual ? alive_in(lexer, state) : ALWAYS_VALID;
  }
  for (DfaStateId state = 0; state < row_count; state++) {
    if (moves[state] < QUICK_ROWS) continue;
    fill_row(lexer, &targets, state, lexer->rows + (moves[state] - QUICK_ROWS));
  }
  for (ModeId mode = 0; mode < dfa->mode_count; mode++) {
    for (uint32_t setting = 0; setting < dfa->setting_count; setting++) {
      fill_opening(lexer, &targets, mode, setting);
    }
  }
}
