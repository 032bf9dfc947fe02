#include "parse/virtual.h"

StackId virtual_begin(VirtualStacks *stacks, const Row *trunk, uint32_t trunk_count) {
  stacks->trunk = trunk;
  stacks->trunk_count = trunk_count;
  if (stacks->branches.keys.count > 0) interner_clear(&stacks->branches);
  stacks->epoch++;
  return stacks->is_split ? SEVERAL_STACKS : trunk_count - 1;
}

Row virtual_nth_top(const VirtualStacks *stacks, StackId stack, uint32_t index) {
  if (stack >= SEVERAL_STACKS) return stacks->sets->top(stacks->sets, stack, index);
  return index == 0 ? virtual_top(stacks, stack) : NONE;
}

StackId virtual_push(VirtualStacks *stacks, StackId stack, Row row) {
  if (stack + 1 < stacks->trunk_count && stacks->trunk[stack + 1] == row) return stack + 1;
  uint32_t key[BRANCH_WORDS] = {[BRANCH_ROW] = row, [BRANCH_BELOW] = stack};
  return stacks->trunk_count + intern(stacks->arena, &stacks->branches, key, BRANCH_WORDS);
}

/* Leaves the new stack as `*stack` with `stacks->pushed` on top, and returns the shift; or else
 * MOVE_ERROR or a fork. */
static Move follow_chain(VirtualStacks *stacks, StackId *stack, SymbolId terminal) {
  const Tables *tables = stacks->tables;
  Indices *pushed = &stacks->pushed;
  uint32_t stretch = (*stack < stacks->trunk_count ? *stack : stacks->trunk_count - 1) / STRETCH;
  pushed->count = 0;
  for (Row row = virtual_top(stacks, *stack);; row = LAST(*pushed)) {
    Move move = action_at(tables, row, terminal);
    stacks->effort++;
    if (move < MOVE_REDUCE || move >= MOVE_FORK) return move;
    /* Precedence can make empty rules reduce for ever. By now some state has come round again. */
    if (pushed->count > tables->automaton->states.count) return MOVE_ERROR;
    Rule rule = tables->rules[reduced_by(move)];
    uint32_t fresh = rule.length < pushed->count ? rule.length : pushed->count;
    pushed->count -= fresh;
    *stack = virtual_pop(stacks, *stack, rule.length - fresh);
    Row exposed = pushed->count > 0 ? LAST(*pushed) : virtual_top(stacks, *stack);
    Landing landing = {*stack, goto_at(tables, exposed, rule.lhs)};
    if (*stack / STRETCH < stretch) { /* this has used up all that was pushed */
      landing = shortcuts_follow(stacks->arena, &stacks->shortcuts, terminal, landing);
      *stack = landing.below;
      stretch = *stack / STRETCH;
    }
    PUSH(stacks->arena, *pushed, landing.top);
  }
}

static Move reduce_for(VirtualStacks *stacks, StackId *stack, SymbolId terminal) {
  if (*stack >= SEVERAL_STACKS) return MOVE_FORK;
  Move move = follow_chain(stacks, stack, terminal);
  if (stacks->shortcuts.chain.count > 0)
    shortcuts_record(stacks->arena, &stacks->shortcuts, terminal);
  return move;
}

Landing virtual_land(VirtualStacks *stacks, Landing from, SymbolId terminal) {
  StackId start = virtual_push(stacks, from.below, from.top), stack = start;
  reduce_for(stacks, &stack, terminal);
  return stack == start ? from : (Landing){stack, stacks->pushed.at[0]};
}

bool virtual_can_shift(VirtualStacks *stacks, StackId stack, SymbolId terminal) {
  StackId reduced = stack;
  Move move = reduce_for(stacks, &reduced, terminal);
  if (is_fork(move)) return stacks->sets->can_shift(stacks->sets, stack, terminal);
  return move != MOVE_ERROR;
}

StackId virtual_shift(VirtualStacks *stacks, StackId stack, SymbolId terminal) {
  StackId before = stack;
  Move shift = reduce_for(stacks, &stack, terminal);
  if (is_fork(shift)) return stacks->sets->shift(stacks->sets, before, &terminal, 1);
  if (shift == MOVE_ERROR) return NONE;
  for (uint32_t i = 0; i < stacks->pushed.count; i++)
    stack = virtual_push(stacks, stack, stacks->pushed.at[i]);
  return virtual_push(stacks, stack, shift);
}

static bool allows(const Judge *judge, TokenKind terminal) {
  const StackJudge *self = (const StackJudge *)judge;
  return virtual_can_shift(self->stacks, self->stack, terminal);
}

static bool allows_after(const Judge *judge, const Indices *layout, TokenKind terminal) {
  const StackJudge *self = (const StackJudge *)judge;
  StackId stack = self->stack;
  for (uint32_t i = 0; i < layout->count && stack != NONE; i++) {
    stack = virtual_shift(self->stacks, stack, layout->at[i]);
  }
  return stack != NONE && virtual_can_shift(self->stacks, stack, terminal);
}

StackJudge stack_judge(VirtualStacks *stacks, StackId stack) {
  return (StackJudge){{allows, allows_after}, stacks, stack};
}

void virtual_list_same_text(VirtualStacks *stacks, StackId stack, Source *source,
                            const Cursor *cursor, Token token, Tokens *tokens) {
  if (!source->scanner.lexer->traits[token.kind].contextual) return;
  StackJudge judge = stack_judge(stacks, stack);
  cursor_matches(source, cursor, &judge.judge, &stacks->matches);
  for (uint32_t i = 0; i < stacks->matches.count; i++) {
    Token other = stacks->matches.at[i];
    bool is_alike =
        other.class == TOKEN_TERMINAL && other.end == token.end && other.modes == token.modes;
    if (is_alike && other.kind != token.kind) PUSH(stacks->arena, *tokens, other);
  }
}

StackId virtual_shift_text(VirtualStacks *stacks, StackId stack, Source *source,
                           const Cursor *cursor, Token token) {
  Tokens *others = &stacks->same_text;
  others->count = stacks->kinds.count = 0;
  if (stacks->tables->is_general)
    virtual_list_same_text(stacks, stack, source, cursor, token, others);
  if (others->count == 0) return virtual_shift(stacks, stack, token.kind);
  PUSH(stacks->arena, stacks->kinds, token.kind);
  for (uint32_t i = 0; i < others->count; i++)
    PUSH(stacks->arena, stacks->kinds, others->at[i].kind);
  return stacks->sets->shift(stacks->sets, stack, stacks->kinds.at, stacks->kinds.count);
}
