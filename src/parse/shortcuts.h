/* Remembers long chains of reductions.
 *
 * After a right-recursive list, to try a terminal may reduce the whole stack. Contextual tokens and
 * repairs try terminals again and again, which would take quadratic time. So the stack is cut into
 * stretches, and where a chain enters one it leaves a note of how far down it went on. */
#ifndef SLR_PARSE_SHORTCUTS_H
#define SLR_PARSE_SHORTCUTS_H

#include "parse/tables.h"

enum { STRETCH = 64 };

/* The parser's own stack up to entry `below`, with `top` on it. */
typedef struct {
  uint32_t below;
  Row top;
} Landing;

typedef struct {
  SymbolId terminal;
  Landing from, to;
} Shortcut;

typedef VECTOR(Shortcut) Stretch;

/* All zeros is none. */
typedef struct {
  VECTOR(Stretch) stretches; /* by where a shortcut begins; the last is not empty */
  VECTOR(Landing) chain;     /* where the chain in hand entered each stretch */
} Shortcuts;

/* The chain in hand has entered a stretch. Returns where it goes on from. */
Landing shortcuts_follow(Arena *arena, Shortcuts *shortcuts, SymbolId terminal, Landing landing);

/* The chain in hand is over. */
void shortcuts_record(Arena *arena, Shortcuts *shortcuts, SymbolId terminal);

/* The parser's stack has been popped to `count` entries. */
void shortcuts_forget(Arena *arena, Shortcuts *shortcuts, uint32_t count);

#endif
