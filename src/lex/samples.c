#include "lex/samples.h"

#include "lex/words.h"

enum { WORD_ROLES = 3 }; /* a letter ends a word, goes on with it, or joins */

Indices readable_letters(Arena *scratch, const Dfa *dfa) {
  static const Letter RANGES[][2] = {{'x', 'x'},   {'a', 'z'},   {'1', '9'},
                                     {'A', 'Z'},   {'!', '~'},   {' ', ' '},
                                     {'\n', '\n'}, {0x80, 0xFF}, {0, LETTER_COUNT - 1}};
  bool is_listed[LETTER_COUNT][WORD_ROLES] = {{false}};
  Indices letters = {0};
  for (size_t i = 0; i < sizeof RANGES / sizeof *RANGES; i++) {
    for (Letter letter = RANGES[i][0]; letter <= RANGES[i][1]; letter++) {
      bool *listed =
          &is_listed[dfa->classes[letter]][may_continue_word(letter) + is_joiner(letter)];
      if (!*listed) PUSH(scratch, letters, letter);
      *listed = true;
    }
  }
  return letters;
}

static void note_accepts(Samples *samples, const Lexer *lexer, DfaStateId state) {
  bool beaten = false;
  FOR_EACH_RELATED (kind, lexer->dfa.possible, state) {
    if (lexer->traits[kind].foreign) continue;
    if (samples->matching[kind] == NONE) samples->matching[kind] = state;
    if (!beaten && samples->winning[kind] == NONE) samples->winning[kind] = state;
    if (lexer->traits[kind].contextual) continue;
    FOR_EACH_RELATED (sure, lexer->dfa.accepts, state) beaten |= sure == kind;
  }
}

Samples samples_find(Arena *scratch, const Lexer *lexer) {
  const Dfa *dfa = &lexer->dfa;
  Samples samples;
  samples.matching = arena_indices(scratch, lexer->kind_count + 1);
  samples.winning = arena_indices(scratch, lexer->kind_count + 1);
  samples.previous = arena_indices(scratch, dfa->state_count);
  samples.byte = ALLOCATE(scratch, uint8_t, dfa->state_count);
  samples.distance = arena_indices(scratch, dfa->state_count);
  samples.distance[DFA_DEAD] = 0;
  Indices queue = {0}, letters = readable_letters(scratch, dfa);
  for (ModeId mode = 0; mode < dfa->mode_count; mode++) {
    for (uint32_t setting = 0; setting < dfa->setting_count; setting++) {
      DfaStateId start = dfa->starts[tokens_scan(mode) * dfa->setting_count + setting];
      if (samples.distance[start] == NONE) PUSH(scratch, queue, start);
      samples.distance[start] = 0;
    }
  }
  for (uint32_t next = 0; next < queue.count; next++) {
    DfaStateId state = queue.at[next];
    note_accepts(&samples, lexer, state);
    for (uint32_t place = 0; place < letters.count; place++) {
      Letter letter = letters.at[place];
      DfaStateId target = dfa_move(dfa, state, letter);
      if (samples.distance[target] != NONE) continue;
      samples.distance[target] = samples.distance[state] + 1;
      samples.previous[target] = state;
      samples.byte[target] = byte_of(letter);
      PUSH(scratch, queue, target);
    }
  }
  return samples;
}

void samples_spell(const Samples *samples, DfaStateId state, uint8_t *text) {
  for (; samples->distance[state] > 0; state = samples->previous[state]) {
    text[samples->distance[state] - 1] = samples->byte[state];
  }
}
