/* The old place of regex/nfa.h. */
#include "regex/nfa.h"
