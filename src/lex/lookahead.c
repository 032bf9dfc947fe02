#include "lex/lookahead.h"

LookaheadResult look_ahead(Arena *arena, Memo *memo, const Dfa *dfa, const Text *text,
                           DfaStateId state, Offset at) {
  Progress here = {state, DFA_DEAD, at, NOWHERE};
  Trail trail = trail_begin(memo, at);
  while (dfa_is_undecided(dfa, here.state) && here.at < text->end) {
    if (move_into_cut(dfa, here.state, text, here.at) != DFA_DEAD) here.open = here.state;
    here.state = dfa_move(dfa, here.state, letter_at(text, here.at++));
    memo->effort++;
    if (is_checkpoint(memo, here.at) && dfa_is_undecided(dfa, here.state)) {
      memo_recall(arena, memo, &trail, &here);
    }
  }
  trail_end(arena, memo, &trail, &here, &(Matches){0});
  if (!dfa_is_undecided(dfa, here.state)) return (LookaheadResult){here.state, here.open};
  if (text->ending == TEXT_CHUNK) return (LookaheadResult){NONE, DFA_DEAD};
  return (LookaheadResult){dfa_move(dfa, here.state, EDGE), here.state};
}
