#include "lex/overlaps.h"

#include "lex/words.h"

static void add_whitespace(Arena *scratch, const Lexer *lexer, Edges *edges) {
  const Dfa *dfa = &lexer->dfa;
  for (ModeId mode = 0; mode < dfa->mode_count; mode++) {
    for (uint32_t setting = 0; setting < dfa->setting_count; setting++) {
      for (Letter letter = 0; letter < LETTER_COUNT; letter++) {
        if (dfa_first_move(dfa, whitespace_scan(mode), setting, letter) == DFA_DEAD) continue;
        DfaStateId state = dfa_first_move(dfa, tokens_scan(mode), setting, letter);
        if (state != DFA_DEAD) PUSH(scratch, *edges, (Edge){lexer->kind_count, state});
      }
    }
  }
}

OverlapSearch overlaps_open(Arena *scratch, const Lexer *lexer, const Samples *samples) {
  const Dfa *dfa = &lexer->dfa;
  Edges edges = {0};
  for (DfaStateId state = 0; state < dfa->state_count; state++) {
    if (samples->distance[state] == NONE || samples->distance[state] == 0) continue; /* no token */
    FOR_EACH_RELATED (kind, dfa->possible, state) {
      if (kind < lexer->kind_count) PUSH(scratch, edges, (Edge){kind, state});
    }
  }
  add_whitespace(scratch, lexer, &edges);
  Relation matches = relation_from_edges(scratch, lexer->kind_count + 1, &edges);
  return (OverlapSearch){scratch, lexer, matches, readable_letters(scratch, dfa),
                         .seen = arena_indices(scratch, dfa->state_count)};
}

static void visit(OverlapSearch *search, TokenKind kind, Visit next) {
  if (next.state == DFA_DEAD || search->seen[next.state] == kind) return;
  search->seen[next.state] = kind;
  PUSH(search->scratch, search->visits, next);
}

void overlaps_find(OverlapSearch *search, TokenKind kind, bool within_words) {
  const Lexer *lexer = search->lexer;
  search->visits.count = 0;
  FOR_EACH_RELATED (state, search->matches, kind) visit(search, kind, (Visit){state, NONE, 0});
  uint32_t word_ends = lexer->traits[kind].whole_word && !within_words ? search->visits.count : 0;
  for (uint32_t from = 0; from < search->visits.count; from++) {
    arena_poll(search->scratch, "lexer", from);
    for (uint32_t place = 0; place < search->letters.count; place++) {
      Letter letter = search->letters.at[place];
      DfaStateId target = dfa_move(&lexer->dfa, search->visits.at[from].state, letter);
      if (from < word_ends && may_continue_word(letter) &&
          takes_word(lexer, target, is_joiner(letter))) {
        continue;
      }
      visit(search, kind, (Visit){target, from, byte_of(letter)});
    }
  }
}
