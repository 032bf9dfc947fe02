/* What the parser would do, tried out on forks of its stack. No action runs and nothing changes. */
#ifndef SLR_PARSE_FORK_H
#define SLR_PARSE_FORK_H

#include "base/interner.h"
#include "lex/scanner.h"
#include "parse/shortcuts.h"

/* A stack. Id n below `trunk_count` is the parser's own up to entry n; the others are a row on top
 * of an earlier stack. Equal stacks have equal ids. */
typedef uint32_t StackId;

typedef struct {
  Arena *arena;
  const Tables *tables;
  const Row *trunk;
  uint32_t trunk_count;
  Interner branches;
  Indices pushed;
  Shortcuts shortcuts;
  uint64_t effort; /* moves made */
} Forks;

/* Forgets all forks and returns the id of the whole trunk. */
StackId forks_begin(Forks *forks, const Row *trunk, uint32_t trunk_count);

/* While this holds, whoever pops the trunk must call forks_note_pop. */
static inline bool forks_have_shortcuts(const Forks *forks) {
  return forks->shortcuts.stretches.count > 0;
}

static inline void forks_note_pop(Forks *forks, uint32_t trunk_count) {
  if (forks_have_shortcuts(forks)) shortcuts_forget(forks->arena, &forks->shortcuts, trunk_count);
}

Row fork_top(const Forks *forks, StackId stack);

/* Whether the terminal would be shifted, after whatever it reduces. */
bool fork_can_shift(Forks *forks, StackId stack, SymbolId terminal);

/* The stack after that shift, or NONE. */
StackId fork_shift(Forks *forks, StackId stack, SymbolId terminal);

typedef struct {
  Judge judge;
  Forks *forks;
  StackId stack;
} ForkJudge;

ForkJudge fork_judge(Forks *forks, StackId stack);

#endif
