#include "lex/walk.h"

#include "base/hints.h"

/* A token is also valid for the sake of what it may be refined to. */
static bool is_valid(const Lexer *lexer, const Judge *judge, TokenKind kind) {
  if (kind >= lexer->terminal_count) return false;
  if (!judge || judge->allows(judge, kind)) return true;
  for (uint32_t i = 0; lexer->traits[kind].refined && i < lexer->refinements.count; i++) {
    Refinement refinement = lexer->refinements.at[i];
    if (refinement.base != kind) continue;
    if (refinement.kind >= lexer->terminal_count || judge->allows(judge, refinement.kind)) {
      return true;
    }
  }
  return false;
}

bool competes(const Lexer *lexer, const Walk *walk, TokenKind kind) {
  if (walk->request->skips_nothing && kind >= lexer->terminal_count) return false;
  if (walk->competition == COMPETE_ALL) return true;
  if (walk->competition == COMPETE_BOUNDED) return !lexer->traits[kind].free_text;
  bool asks = walk->competition == COMPETE_VALID || lexer->traits[kind].contextual;
  return !asks || is_valid(lexer, walk->request->judge, kind);
}

static bool any_competes_ahead(const Lexer *lexer, const Walk *walk) {
  bool is_usual = walk->competition == COMPETE_USUAL && !walk->request->skips_nothing;
  if (is_usual && !lexer->states[walk->progress.state].needs_context) return true;
  FOR_EACH_BIT (kind, bitsets_row(lexer->dfa.ahead, walk->progress.state)) {
    if (competes(lexer, walk, kind)) return true;
  }
  return false;
}

static void narrow_competition(const Scanner *scanner, Walk *walk, Match match) {
  const Lexer *lexer = scanner->lexer;
  const TokenTraits *traits = &lexer->traits[match.kind];
  const Judge *judge = walk->request->judge;
  if (walk->competition == COMPETE_ALL) {
    bool is_named = !traits->free_text && word_end(lexer, &scanner->text, match) != WORD_GOES_ON;
    if (is_named) walk->competition = COMPETE_BOUNDED;
  } else if (walk->competition == COMPETE_USUAL && traits->verbatim && judge) {
    if (is_valid(lexer, judge, match.kind)) walk->competition = COMPETE_VALID;
  }
}

/* Of two patterns that give one kind the same text, the first counts. */
INLINED void add_match(Scanner *scanner, Walk *walk, Match match) {
  Matches *matches = &scanner->matches;
  for (uint32_t i = 0; i < matches->count; i++) {
    if (matches->at[i].kind != match.kind) continue;
    if (match.end > matches->at[i].end) matches->at[i] = match;
    return;
  }
  PUSH(scanner->arena, *matches, match);
  if (scanner->lexer->has_contextual && !scanner->lexer->traits[match.kind].foreign) {
    narrow_competition(scanner, walk, match);
  }
}

INLINED void add_accepted(Scanner *scanner, Walk *walk) {
  const Dfa *dfa = &scanner->lexer->dfa;
  const Progress *here = &walk->progress;
  FOR_EACH_RELATED (kind, dfa->accepts, here->state) {
    add_match(scanner, walk, (Match){kind, dfa->effects[kind_at], kind_at, here->state, here->at});
  }
}

/* Adds what the state accepts to which the walk's probe has led. */
static void add_decided(Scanner *scanner, Walk *walk, DfaStateId decided) {
  const Lexer *lexer = scanner->lexer;
  const Dfa *dfa = &lexer->dfa;
  const Progress *here = &walk->progress;
  FOR_EACH_RELATED (kind, dfa->accepts, decided) {
    bool takes_end = lexer->traits[kind].counts_end && here->at == scanner->text.end &&
                     !dfa_accepts(dfa, here->state, kind);
    uint32_t order = kind_at - dfa->accepts.starts[decided] + (takes_end ? 0 : MOST_KINDS);
    add_match(scanner, walk, (Match){kind, dfa->effects[kind_at], order, here->state, here->at});
  }
}

static void add_probed(Scanner *scanner, Walk *walk) {
  const Dfa *dfa = &scanner->lexer->dfa;
  Progress *here = &walk->progress;
  LookaheadResult result = look_ahead(scanner->arena, &scanner->memo, dfa, &scanner->text,
                                      dfa->probes[here->state], here->at);
  walk->is_pending = result.state == NONE;
  if (!walk->is_pending) add_decided(scanner, walk, result.state);
  if (result.open == DFA_DEAD) return;
  here->open = result.open;
  if (here->open_at != NOWHERE) here->open_at = here->at;
}

static void add_nested(Scanner *scanner, Walk *walk) {
  const Lexer *lexer = scanner->lexer;
  Nesting *nesting = &scanner->nesting;
  NestingOutcome outcome =
      nesting_match(scanner->arena, nesting, &scanner->memo, &lexer->nfa, &lexer->dfa,
                    &scanner->text, walk->scan, walk->request->first);
  walk->is_pending = outcome == NESTING_PENDING;
  walk->is_tangled = outcome == NESTING_TANGLED;
  for (uint32_t i = 0; outcome == NESTING_DONE && i < nesting->matched.count; i++) {
    const Pattern *pattern = &lexer->nfa.patterns.at[nesting->matched.at[i]];
    Offset end = nesting->ends[nesting->matched.at[i]];
    if (end < walk->progress.at) continue; /* the DFA has seen it */
    add_match(scanner, walk, (Match){pattern->kind, pattern->effect, NONE, DFA_DEAD, end});
  }
  if (nesting->is_open || nesting->met_cut) {
    walk->progress.open = lexer->dfa.deep;
    walk->progress.open_at = NOWHERE;
  }
}

/* How many bytes from `at` on stay in a state that has this run, up to the next checkpoint. The
 * first is known to. */
INLINED size_t run_length(const Scanner *scanner, const Run *run, Offset at) {
  const Text *text = &scanner->text;
  bool is_reread = at < scanner->memo.reach;
  Offset end = is_reread && text->end - at > RUN_STRIDE ? at + 1 + RUN_STRIDE : text->end;
  const uint8_t *first = text_at(text, at);
  size_t length = (size_t)(run_skip(run, first + 1, text_at(text, end)) - first);
  size_t to_checkpoint = MEMO_STRIDE - at % MEMO_STRIDE;
  return is_reread && length > to_checkpoint ? to_checkpoint : length;
}

/* A run is skipped only from its second byte, by when the walk is known to have a use for it. */
INLINED void take_letter(Scanner *scanner, Progress *here) {
  const Text *text = &scanner->text;
  const Lexer *lexer = scanner->lexer;
  Letter letter = letter_at(text, here->at);
  DfaStateId previous = here->state;
  if (RARELY(is_stray(letter))) {
    DfaStateId open = move_into_cut(&lexer->dfa, previous, text, here->at);
    if (open != DFA_DEAD) *here = (Progress){previous, open, here->at, NOWHERE};
  }
  here->state = dfa_move(&lexer->dfa, previous, letter);
  const Run *run = here->state == previous ? lexer->states[previous].run : NULL;
  size_t length = run ? run_length(scanner, run, here->at) : 1;
  here->at += length;
  scanner->effort += length;
}

static void recall(Scanner *scanner, Walk *walk, Trail *trail) {
  Offset checkpoint = walk->progress.at;
  Slice matches = memo_recall(scanner->arena, &scanner->memo, trail, &walk->progress);
  for (uint32_t i = 0; i < matches.count; i++) {
    Match match = scanner->memo.matches.at[matches.first + i];
    if (match.end >= checkpoint) add_match(scanner, walk, match);
  }
}

/* Returns whether the text ran out while a longer match could still come. */
static bool walk_on(Scanner *scanner, Walk *walk, Trail *trail) {
  const Lexer *lexer = scanner->lexer;
  Progress *here = &walk->progress;
  while (here->at < scanner->text.end) {
    DfaStateId previous = here->state;
    take_letter(scanner, here);
    if (is_checkpoint(&scanner->memo, here->at)) recall(scanner, walk, trail);
    const LexerState *facts = &lexer->states[here->state];
    if (!facts->is_unsure) {
      add_accepted(scanner, walk);
    } else if (here->state == lexer->dfa.deep) {
      return false;
    } else {
      add_probed(scanner, walk);
      if (walk->is_pending) return false;
    }
    if (facts->final || (here->state != previous && !any_competes_ahead(lexer, walk))) return false;
  }
  return here->state != DFA_DEAD;
}

void walk_dfa(Scanner *scanner, Walk *walk) {
  const Dfa *dfa = &scanner->lexer->dfa;
  Memo *memo = &scanner->memo;
  Offset first = walk->request->first;
  Progress *here = &walk->progress;
  here->state = dfa_start(dfa, walk->scan, letter_before(&scanner->text, first));
  here->at = first;
  scanner->matches.count = 0;
  memo_move_to(memo, first);
  Trail trail = trail_begin(memo, first);
  bool is_open = walk_on(scanner, walk, &trail);
  trail_end(scanner->arena, memo, &trail, here, &scanner->matches);
  if (here->state == dfa->deep) add_nested(scanner, walk);
  if (is_open && here->open_at != NOWHERE) {
    here->open = here->state;
    here->open_at = NOWHERE;
  }
  if (is_open && scanner->text.ending == TEXT_CHUNK) walk->is_pending = true;
  scanner->effort += memo->effort;
  memo->effort = 0;
}

/* Returns whether it matches. */
static bool ask_host(Scanner *scanner, Walk *walk, Match *match) {
  const Lexer *lexer = scanner->lexer;
  Offset first = walk->request->first;
  if (walk->is_tangled || !competes(lexer, walk, match->kind)) return false;
  Offset end = scanner->match_foreign(scanner->host, match->kind, first);
  walk->is_tangled = end == NOWHERE;
  if (walk->is_tangled || end == first) return false;
  scanner->effort += end - first;
  EffectId effect = effect_of_kind(&lexer->effects, walk->request->mode, match->kind);
  *match = (Match){match->kind, effect, NONE, DFA_DEAD, end};
  narrow_competition(scanner, walk, *match);
  return true;
}

void walk_foreign(Scanner *scanner, Walk *walk) {
  const Lexer *lexer = scanner->lexer;
  Matches *matches = &scanner->matches;
  for (uint32_t i = 0; i < lexer->unguarded.count; i++) {
    PUSH(scanner->arena, *matches, (Match){.kind = lexer->unguarded.at[i]});
  }
  uint32_t kept = 0;
  for (uint32_t i = 0; i < matches->count; i++) {
    Match match = matches->at[i];
    bool stays = !lexer->traits[match.kind].foreign || ask_host(scanner, walk, &match);
    if (stays) matches->at[kept++] = match;
  }
  matches->count = kept;
}
