/* core.lexer, and the sample texts of its tokens. */
#include "bind/hooks.h"
#include "bind/parts.h"
#include "lex/layout.h"
#include "lex/overlaps.h"
#include "lex/rows.h"
#include "lex/words.h"
#include "regex/subsets.h"

enum {
  GUARD = 1,
  CONTEXTUAL = 2,
  FOREIGN = 4,
  OPENS = 8,
  CLOSES = 16,
  VERBATIM = 32,
  WHOLE_WORD = 64,
  JOINS_LINES = 128,
  REFINES = 256, /* the program is just the kind that is refined, which has come before */
  MORE = 512,
  LITERAL = 1024,
  HIDES = 2048,
  ACTS = 4096, /* the action has the number of its pattern, from 1 */
  COUNTS_END = 8192,
  FLAG_LIMIT = 16384
};

enum { MOST_MODES = 1 << 12, NODES_PER_STATE = 64, MOST_WORD = INT32_MAX };

/* Where the patterns are read to. */
typedef struct {
  Reader reader;
  Arena *arena;
  Lexer *lexer;
  Nfa nfa;
  Indices list;
  bool is_too_large;
} Intake;

/* Reads a count, and so many numbers below the bound. */
static const Indices *read_list(Intake *intake, uint32_t bound) {
  uint32_t length = reader_next(&intake->reader, MOST_WORD);
  for (intake->list.count = 0; intake->list.count < length;) {
    PUSH(intake->arena->scratch, intake->list, reader_next(&intake->reader, bound));
  }
  return &intake->list;
}

static void check_outcome(Intake *intake, NfaOutcome outcome) {
  luaL_argcheck(intake->reader.L, outcome != NFA_MALFORMED, 3, "malformed regex program");
  intake->is_too_large |= outcome == NFA_TOO_LARGE;
}

static void read_library(Intake *intake) {
  Nfa *nfa = &intake->nfa;
  nfa->routine_count = reader_next(&intake->reader, MOST_KINDS);
  for (uint32_t left = reader_next(&intake->reader, MOST_KINDS); left > 0; left--) {
    const Indices *bounds = read_list(intake, CODE_COUNT);
    bool is_sorted = bounds->count % 2 == 0;
    for (uint32_t i = 1; i < bounds->count; i++) is_sorted &= bounds->at[i - 1] <= bounds->at[i];
    luaL_argcheck(intake->reader.L, is_sorted, 3, "malformed set");
    charsets_add(intake->arena->scratch, &nfa->charsets, bounds);
  }
  for (uint32_t left = nfa->routine_count; left > 0; left--) {
    check_outcome(intake,
                  nfa_add_routine(intake->arena->scratch, nfa, read_list(intake, MOST_WORD)));
  }
}

static EffectId read_effect(Intake *intake, Effect effect) {
  Effects *effects = &intake->lexer->effects;
  const Indices *commands = read_list(intake, intake->lexer->dfa.mode_count * MODE_VERB_COUNT);
  if (commands->count == 0 && !effect.more && effect.action == 0) return 0;
  luaL_argcheck(intake->reader.L, first_probe_kind(intake->lexer) + 2 < MOST_KINDS, 3, "too many");
  effect.commands = (Slice){effects->commands.count, commands->count};
  for (uint32_t i = 0; i < commands->count; i++) {
    PUSH(intake->arena, effects->commands, commands->at[i]);
  }
  if (effects->all.count == 0) PUSH(intake->arena, effects->all, (Effect){0});
  PUSH(intake->arena, effects->all, effect);
  return effects->all.count - 1;
}

static TokenTraits traits_of(uint32_t flags, bool is_terminal, uint32_t rank) {
  return (TokenTraits){.contextual = is_terminal && (flags & CONTEXTUAL),
                       .verbatim = is_terminal && (flags & VERBATIM),
                       .whole_word = flags & WHOLE_WORD,
                       .is_literal = flags & LITERAL,
                       .counts_end = flags & COUNTS_END,
                       .joins_lines = flags & JOINS_LINES,
                       .foreign = flags & FOREIGN,
                       .nesting = (int8_t)((flags & OPENS)    ? 1
                                           : (flags & CLOSES) ? -1
                                                              : 0),
                       .rank = rank};
}

static void add_refinement(Intake *intake, TokenKind base, TokenKind kind) {
  Lexer *lexer = intake->lexer;
  luaL_argcheck(intake->reader.L, base < end_kind(lexer), 3, "malformed refinement");
  lexer->traits[base].refined = true;
  lexer->traits[kind].rank = lexer->traits[base].rank;
  PUSH(intake->arena, lexer->refinements, (Refinement){base, kind});
}

/* The first pattern of a kind gives it its traits. */
static void read_pattern(Intake *intake, uint32_t rank) {
  Lexer *lexer = intake->lexer;
  TokenKind kind = reader_next(&intake->reader, lexer->kind_count + 1);
  uint32_t flags = reader_next(&intake->reader, FLAG_LIMIT);
  ModeId mode = reader_next(&intake->reader, lexer->dfa.mode_count);
  EffectId effect =
      read_effect(intake, (Effect){kind, mode, .more = flags & MORE, .hides = flags & HIDES,
                                   .action = flags & ACTS ? rank : 0});
  const Indices *program = read_list(intake, MOST_WORD);
  bool is_whitespace = kind == lexer->kind_count;
  bool valid = kind != end_kind(lexer) && !(is_whitespace && (flags != 0 || effect != 0));
  valid &= !(flags & HIDES && kind < lexer->terminal_count) && !(flags & ACTS && !has_hooks(lexer));
  luaL_argcheck(intake->reader.L, valid, 3, "malformed pattern");
  if (lexer->traits[kind].rank == 0) {
    lexer->traits[kind] = traits_of(flags, kind < lexer->terminal_count, rank);
  }
  lexer->has_foreign |= lexer->traits[kind].foreign;
  if (flags & REFINES) {
    add_refinement(intake, program->count == 1 ? program->at[0] : NONE, kind);
  } else if (program->count > 0) {
    ScanId scan = is_whitespace ? whitespace_scan(mode) : tokens_scan(mode);
    Pattern pattern = {kind, scan, effect, .is_guard = flags & GUARD};
    check_outcome(intake, nfa_add_pattern(intake->arena->scratch, &intake->nfa, program, pattern));
  } else if (lexer->traits[kind].foreign) {
    PUSH(intake->arena, lexer->unguarded, kind);
  }
}

static void read_layout(lua_State *L, Lexer *lexer) {
  lexer->newline = lexer->indent = lexer->dedent = NONE;
  Reader reader = reader_open(L, 4);
  if (!reader_has_more(&reader)) return;
  lexer->newline = reader_next(&reader, end_kind(lexer));
  lexer->indent = reader_next(&reader, end_kind(lexer));
  lexer->dedent = reader_next(&reader, end_kind(lexer));
  TokenKind kinds[] = {lexer->newline, lexer->indent, lexer->dedent, lexer->newline};
  for (int i = 0; i < 3; i++) {
    luaL_argcheck(L, kinds[i] != kinds[i + 1] && lexer->traits[kinds[i]].rank == 0, 4,
                  "layout tokens are distinct and have no pattern");
  }
}

/* core.lexer(terminal_count, kind_count, patterns, layout, max_states [, progress, keeps_mark,
 *   is_dynamic, touch, dropped])
 *   -> lexer, or nil past the limit
 * patterns: the numbers of modes, routines and sets; each set; each routine; and then for each
 *   pattern, best first: kind, flags, mode, commands, program. Whitespace has the kind
 * `kind_count`. A set, routine, program or list of commands begins with its length layout: NEWLINE,
 * INDENT and DEDENT, or nothing */
static int lexer_create(lua_State *L) {
  uint32_t kind_count = check_index(L, 2, MOST_KINDS);
  uint32_t terminal_count = check_index(L, 1, kind_count + 1);
  luaL_argcheck(L, terminal_count > 0, 1, "the end of input is a terminal");
  uint32_t max_states = check_limit(L, 5);
  bool keeps_mark = lua_toboolean(L, 7), is_dynamic = lua_toboolean(L, 8);
  TokenKind touch = lua_isnoneornil(L, 9) ? NONE : check_index(L, 9, terminal_count - 1);
  TokenKind dropped = lua_isnoneornil(L, 10) ? NONE : check_index(L, 10, kind_count);
  luaL_argcheck(L, dropped >= terminal_count, 10, "it is a terminal");
  Reader reader = reader_open(L, 3);
  Workspace workspace;
  Arena *arena = workspace_open(&workspace, L, 6);
  Lexer *lexer = ALLOCATE(arena, Lexer, 1);
  lexer->terminal_count = terminal_count;
  lexer->kind_count = kind_count;
  lexer->keeps_mark = keeps_mark;
  lexer->is_dynamic = is_dynamic;
  lexer->touch = touch;
  lexer->dropped = dropped;
  lexer->hooks = dropped == NONE ? NULL : lua_hooks();
  lexer->traits = ALLOCATE(arena, TokenTraits, kind_count + 1);
  lexer->dfa.mode_count = reader_next(&reader, MOST_MODES);
  luaL_argcheck(L, lexer->dfa.mode_count > 0, 3, "no mode");
  Intake intake = {reader, arena, .lexer = lexer};
  intake.nfa.most_nodes = (uint64_t)max_states * NODES_PER_STATE;
  read_library(&intake);
  for (uint32_t rank = 1; reader_has_more(&intake.reader); rank++) read_pattern(&intake, rank);
  read_layout(L, lexer);
  bool is_free = touch == NONE || (lexer->traits[touch].rank == 0 && !is_layout_kind(lexer, touch));
  luaL_argcheck(L, is_free, 9, "it has a pattern, or is a layout token");
  if (intake.is_too_large) return 0;
  if (!dfa_build(arena, &lexer->dfa, &intake.nfa, kind_count + 1, max_states)) return 0;
  if (lexer->dfa.deep != NONE) lexer->nfa = nfa_copy(arena, &intake.nfa);
  lexer_finish(arena, lexer);
  object_push(&workspace, LEXER_TYPE, lexer);
  return 1;
}

static void set_sample(lua_State *L, const Samples *samples, const char *key, DfaStateId state) {
  luaL_Buffer buffer;
  samples_spell(samples, state, (uint8_t *)luaL_buffinitsize(L, &buffer, samples->distance[state]));
  luaL_pushresultsize(&buffer, samples->distance[state]);
  lua_setfield(L, -2, key);
}

/* lexer:samples() -> by kind, { text, winner }: the winner is another kind if none is its own */
static int lexer_samples(lua_State *L) {
  const Lexer *lexer = object_check(L, 1, LEXER_TYPE);
  LuaArena memory;
  Samples samples = samples_find(scratch_open(&memory, L), lexer);
  lua_newtable(L);
  for (TokenKind kind = 0; kind < lexer->kind_count; kind++) {
    if (samples.matching[kind] == NONE) continue;
    bool wins = samples.winning[kind] != NONE;
    lua_newtable(L);
    set_sample(L, &samples, "text", wins ? samples.winning[kind] : samples.matching[kind]);
    set_index_field(L, "winner", wins ? kind : dfa_best(&lexer->dfa, samples.matching[kind]));
    lua_rawseti(L, -2, kind);
  }
  return 1;
}

/* lexer:begins(byte) -> the kinds that take more than this byte and may begin with it */
static int lexer_begins(lua_State *L) {
  const Lexer *lexer = object_check(L, 1, LEXER_TYPE);
  const Dfa *dfa = &lexer->dfa;
  Letter byte = check_index(L, 2, 256);
  LuaArena memory;
  Bitset kinds = bitset_new(scratch_open(&memory, L), lexer->kind_count + 1);
  for (ModeId mode = 0; mode < dfa->mode_count; mode++) {
    DfaStateId state = dfa_move(dfa, dfa_start(dfa, tokens_scan(mode), EDGE), byte);
    bitset_union(kinds, bitsets_row(dfa->ahead, state));
  }
  push_bitset(L, kinds);
  return 1;
}

/* lexer:thieves() -> by kind of free text, a skipped kind that can take some of that text */
static int lexer_thieves(lua_State *L) {
  const Lexer *lexer = object_check(L, 1, LEXER_TYPE);
  lua_newtable(L);
  for (TokenKind kind = 0; kind < lexer->terminal_count; kind++) {
    TokenKind thief = lexer->traits[kind].free_text ? skipped_within(lexer, kind) : NONE;
    if (thief == NONE) continue;
    push_index(L, thief);
    lua_rawseti(L, -2, kind);
  }
  return 1;
}

/* Pushes a text that leads to the visit's state. */
static void push_visit(lua_State *L, const Samples *samples, const Visit *visits, uint32_t last) {
  uint32_t root = last, tail = 0;
  for (; visits[root].previous != NONE; tail++) root = visits[root].previous;
  size_t length = (size_t)samples->distance[visits[root].state] + tail;
  luaL_Buffer buffer;
  uint8_t *text = (uint8_t *)luaL_buffinitsize(L, &buffer, length);
  samples_spell(samples, visits[root].state, text);
  for (uint8_t *end = text + length; last != root; last = visits[last].previous) {
    *--end = visits[last].byte;
  }
  luaL_pushresultsize(&buffer, length);
}

/* lexer:overlaps() -> list of { kind, other, text, is_same }, where `other` takes all of the text,
 * and `kind` all or a beginning. Two kinds that have one text are listed once, with that text. */
static int lexer_overlaps(lua_State *L) {
  const Lexer *lexer = object_check(L, 1, LEXER_TYPE);
  LuaArena memory;
  Arena *scratch = scratch_open(&memory, L);
  Samples samples = samples_find(scratch, lexer);
  OverlapSearch search = overlaps_open(scratch, lexer, &samples);
  TokenKind *paired_with = arena_indices(scratch, lexer->kind_count + 1);
  lua_newtable(L);
  for (TokenKind kind = 0; kind < lexer->kind_count; kind++) {
    overlaps_find(&search, kind, false);
    paired_with[kind] = kind;
    for (uint32_t i = 0; i < search.visits.count; i++) {
      Visit visit = search.visits.at[i];
      bool is_same = visit.previous == NONE;
      FOR_EACH_RELATED (other, lexer->dfa.possible, visit.state) {
        if (paired_with[other] == kind) continue;
        paired_with[other] = kind;
        if (is_same && lexer->traits[other].rank < lexer->traits[kind].rank) continue;
        lua_createtable(L, 0, 4);
        set_index_field(L, "kind", kind);
        set_index_field(L, "other", other);
        set_boolean_field(L, "is_same", is_same);
        push_visit(L, &samples, search.visits.at, i);
        lua_setfield(L, -2, "text");
        append(L);
      }
    }
  }
  return 1;
}

void open_lexer(lua_State *L) {
  static const luaL_Reg methods[] = {{"samples", lexer_samples},
                                     {"begins", lexer_begins},
                                     {"thieves", lexer_thieves},
                                     {"overlaps", lexer_overlaps},
                                     {NULL, NULL}};
  type_register(L, LEXER_TYPE, methods);
  lua_pushcfunction(L, lexer_create);
  lua_setfield(L, -2, "lexer");
}
