#include "parse/shortcuts.h"

static const Shortcut *find(const Shortcuts *shortcuts, SymbolId terminal, Landing from) {
  if (from.below / STRETCH >= shortcuts->stretches.count) return NULL;
  const Stretch *stretch = &shortcuts->stretches.at[from.below / STRETCH];
  for (uint32_t i = 0; i < stretch->count; i++) {
    const Shortcut *known = &stretch->at[i];
    bool begins_there = known->from.below == from.below && known->from.top == from.top;
    if (begins_there && known->terminal == terminal) return known;
  }
  return NULL;
}

Landing shortcuts_follow(Arena *arena, Shortcuts *shortcuts, SymbolId terminal, Landing landing) {
  const Shortcut *known = find(shortcuts, terminal, landing);
  if (known) landing = known->to;
  PUSH(arena, shortcuts->chain, landing);
  return landing;
}

void shortcuts_record(Arena *arena, Shortcuts *shortcuts, SymbolId terminal) {
  Landing last = POP(shortcuts->chain);
  while (shortcuts->chain.count > 0) {
    Landing from = POP(shortcuts->chain);
    uint32_t index = from.below / STRETCH;
    while (shortcuts->stretches.count <= index) PUSH(arena, shortcuts->stretches, (Stretch){0});
    PUSH(arena, shortcuts->stretches.at[index], (Shortcut){terminal, from, last});
  }
}

void shortcuts_forget(Arena *arena, Shortcuts *shortcuts, uint32_t count) {
  while (shortcuts->stretches.count > 0) {
    bool is_intact = shortcuts->stretches.count <= count / STRETCH;
    if (is_intact && LAST(shortcuts->stretches).count > 0) return;
    arena_release(arena, POP(shortcuts->stretches).at);
  }
}
