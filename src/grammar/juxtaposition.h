/* Precedence for a production that goes on after its left operand without an operator.
 *
 * In E -> E E no token stands where yacc would look for the precedence of the shift. Such a
 * production has a precedence on its left side instead, which holds for every terminal that can
 * begin its rest. So has E -> E ~ '(' E ')', whose operator comes one terminal too late.
 *
 * That terminal may also follow E for another reason, as `let` begins both an argument and the next
 * declaration. Then the reduction must stay even if the shift binds tighter. */
#ifndef SLR_GRAMMAR_JUXTAPOSITION_H
#define SLR_GRAMMAR_JUXTAPOSITION_H

#include "grammar/grammar.h"

struct Juxtapositions {
  Precedence *left;     /* by production; level 0 unless it is one */
  bool *heeds_tokens;   /* by production: as in yacc, a token's own precedence is asked first */
  Bitsets other_follow; /* FOLLOW, without what follows only as the rest of a juxtaposition */
};

/* Sets `grammar->juxtapositions`, with `left` and `heeds_tokens` all zeros for the caller to fill.
 */
Juxtapositions *juxtapositions_new(Arena *arena, Grammar *grammar);

/* Once they are filled. The grammar has been analysed. */
void juxtapositions_finish(Arena *arena, Grammar *grammar);

/* Whether the item is A -> B . β of a juxtaposition. */
static inline bool is_juxtaposed(const Grammar *grammar, ItemId item) {
  return grammar->juxtapositions && item_dot(grammar, item) == 1 &&
         grammar->juxtapositions->left[grammar->item_production.at[item]].level != 0;
}

#endif
