/* What the parser would do, tried out on virtual stacks, which share the entries of its own.
 * Nothing is recorded and nothing changes. */
#ifndef SLR_PARSE_VIRTUAL_H
#define SLR_PARSE_VIRTUAL_H

#include "base/interner.h"
#include "lex/cursor.h"
#include "parse/shortcuts.h"

/* A stack. Id n below `trunk_count` is the parser's own up to entry n; the others are a row on top
 * of an earlier stack. Equal stacks have equal ids. With general tables, an id from SEVERAL_STACKS
 * on stands for a set of stacks, and that id itself for the parser's own. */
typedef uint32_t StackId;
#define SEVERAL_STACKS 0x80000000U

/* Answers for a set of stacks, and for a stack that meets a cell with several moves. */
typedef struct StackSets StackSets;
struct StackSets {
  bool (*can_shift)(StackSets *sets, StackId stack, SymbolId terminal);
  StackId (*shift)(StackSets *sets, StackId stack, const SymbolId *terminals, uint32_t count);
  StackId (*unite)(StackSets *sets, StackId one, StackId other);
  Row (*top)(StackSets *sets, StackId stack, uint32_t index);
};

typedef struct {
  Arena *arena;
  const Tables *tables;
  const Row *trunk;
  uint32_t trunk_count;
  Interner branches;
  Indices pushed, kinds;
  Tokens matches, same_text;
  Shortcuts shortcuts;
  uint64_t effort; /* moves made */
  StackSets *sets;
  bool is_split;   /* the parser has several stacks, which all stand on the trunk */
  uint32_t lowest; /* that the trunk has been popped to; 0 unless someone watches it */
  uint32_t epoch;  /* counts the times that all of them were forgotten */
} VirtualStacks;

/* Forgets all virtual stacks and returns the id of what the parser has. */
StackId virtual_begin(VirtualStacks *stacks, const Row *trunk, uint32_t trunk_count);

/* While this holds, whoever pops the trunk must call virtual_note_pop. */
static inline bool virtual_watch_pops(const VirtualStacks *stacks) {
  return stacks->shortcuts.stretches.count > 0 || stacks->lowest > 0;
}

static inline void virtual_note_pop(VirtualStacks *stacks, uint32_t trunk_count) {
  if (trunk_count < stacks->lowest) stacks->lowest = trunk_count;
  if (stacks->shortcuts.stretches.count > 0)
    shortcuts_forget(stacks->arena, &stacks->shortcuts, trunk_count);
}

enum { BRANCH_ROW, BRANCH_BELOW, BRANCH_WORDS };

/* Of several stacks, the top of the first. */
static inline Row virtual_top(const VirtualStacks *stacks, StackId stack) {
  if (stack < stacks->trunk_count) return stacks->trunk[stack];
  if (stack >= SEVERAL_STACKS) return stacks->sets->top(stacks->sets, stack, 0);
  return interned_key(&stacks->branches, stack - stacks->trunk_count)[BRANCH_ROW];
}

/* The top of each of them in turn, and then NONE. */
Row virtual_nth_top(const VirtualStacks *stacks, StackId stack, uint32_t index);

/* These two take a single stack. */
StackId virtual_push(VirtualStacks *stacks, StackId stack, Row row);

static inline StackId virtual_pop(const VirtualStacks *stacks, StackId stack, uint32_t count) {
  for (; count > 0 && stack >= stacks->trunk_count; count--) {
    stack = interned_key(&stacks->branches, stack - stacks->trunk_count)[BRANCH_BELOW];
  }
  return stack - count;
}

/* Where the reductions for the terminal come to rest on the parser's own stack, before a shift, an
 * error or a fork. They may go on to push empty symbols. */
Landing virtual_land(VirtualStacks *stacks, Landing from, SymbolId terminal);

/* Whether the terminal would be shifted, after whatever it reduces. */
bool virtual_can_shift(VirtualStacks *stacks, StackId stack, SymbolId terminal);

/* The stack after that shift, or NONE. */
StackId virtual_shift(VirtualStacks *stacks, StackId stack, SymbolId terminal);

/* Appends the other valid terminals that have the text of `token`, which is next at the cursor. */
void virtual_list_same_text(VirtualStacks *stacks, StackId stack, Source *source,
                            const Cursor *cursor, Token token, Tokens *tokens);

/* As virtual_shift, for the token at the cursor. General tables follow those others too. */
StackId virtual_shift_text(VirtualStacks *stacks, StackId stack, Source *source,
                           const Cursor *cursor, Token token);

typedef struct {
  Judge judge;
  VirtualStacks *stacks;
  StackId stack;
} StackJudge;

StackJudge stack_judge(VirtualStacks *stacks, StackId stack);

#endif
