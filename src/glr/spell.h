/* Writes a tree of the forest as the steps of a derivation (parse/derivation.h). */
#ifndef SLR_GLR_SPELL_H
#define SLR_GLR_SPELL_H

#include "glr/forest.h"

/* Appends the steps. Of each node it takes the first family. The symbols that are on the parser's
 * own stack already are left out, unless `with_past`. */
void forest_spell(Forest *forest, Tree tree, bool with_past, Indices *pending, Steps *steps);

#endif
