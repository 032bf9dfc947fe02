#include "lex/modes.h"

static ModeStackId pushed(Arena *arena, ModeStacks *stacks, ModeStackId outer, ModeId mode) {
  ModeStackId first = stacks->at[outer].first_inner;
  for (ModeStackId stack = first; stack != 0; stack = stacks->at[stack].sibling) {
    if (stacks->at[stack].mode == mode) return stack;
  }
  PUSH(arena, *stacks, (ModeStack){.mode = mode, .outer = outer, .sibling = first});
  return stacks->at[outer].first_inner = stacks->count - 1;
}

ModeStackId modes_begin(Arena *arena, ModeStacks *stacks) {
  stacks->count = 0;
  PUSH(arena, *stacks, (ModeStack){0});
  return pushed(arena, stacks, 0, 0);
}

ModeStackId modes_obey(Arena *arena, ModeStacks *stacks, ModeStackId stack, uint32_t command) {
  ModeVerb verb = command % MODE_VERB_COUNT;
  ModeStackId outer = stacks->at[stack].outer;
  if (verb == MODE_POP) return outer != 0 ? outer : stack;
  return pushed(arena, stacks, verb == MODE_PUSH ? stack : outer, command / MODE_VERB_COUNT);
}

ModeStackId modes_apply(Arena *arena, ModeStacks *stacks, ModeStackId stack, const Effects *effects,
                        EffectId effect) {
  Slice commands = effects->all.at[effect].commands;
  ModeStackId before = stack;
  for (uint32_t i = 0; i < commands.count; i++) {
    stack = modes_obey(arena, stacks, stack, effects->commands.at[commands.first + i]);
  }
  stacks->at[before].known[effect % KNOWN_EFFECTS] = effect;
  return stacks->at[before].outcome[effect % KNOWN_EFFECTS] = stack;
}

EffectId effect_of_kind(const Effects *effects, ModeId mode, TokenKind kind) {
  for (EffectId id = 1; id < effects->all.count; id++) {
    if (effects->all.at[id].kind == kind && effects->all.at[id].mode == mode) return id;
  }
  return 0;
}

bool is_only_piece(const Effects *effects, TokenKind kind) {
  for (EffectId id = 1; id < effects->all.count; id++) {
    if (effects->all.at[id].kind == kind && effects->all.at[id].more) return true;
  }
  return false;
}

bool effects_agree(const Effects *effects, EffectId one, EffectId other) {
  if (one == other) return true;
  Effect a = effects->all.at[one], b = effects->all.at[other];
  bool agree = a.more == b.more && a.hides == b.hides && a.commands.count == b.commands.count;
  for (uint32_t i = 0; agree && i < a.commands.count; i++) {
    agree =
        effects->commands.at[a.commands.first + i] == effects->commands.at[b.commands.first + i];
  }
  return agree;
}
