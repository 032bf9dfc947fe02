#include "regex/nfa.h"

/* The `next` of its exit is still open. */
typedef struct {
  NfaNodeId entry, exit;
  bool calls;
} Fragment;

typedef struct {
  Arena *arena;
  Nfa *nfa;
  Fragment *stack;
  uint32_t height;
  bool is_word;
} Assembler;

static NfaNodeId add_node(Assembler *assembler, NfaRole role, uint32_t variant, NfaNodeId next,
                          uint32_t detail) {
  Nfa *nfa = assembler->nfa;
  PUSH(assembler->arena, nfa->nodes,
       (NfaNode){(uint8_t)role, (uint8_t)variant, false, false, next, detail});
  return nfa->nodes.count - 1;
}

static NfaNodeId add_joint(Assembler *assembler) {
  return add_node(assembler, NFA_FORK, PREFER_NEITHER, NONE, NONE);
}

static Fragment single(NfaNodeId node) { return (Fragment){node, node, false}; }

static void connect_to(Assembler *assembler, Fragment from, NfaNodeId to) {
  assembler->nfa->nodes.at[from.exit].next = to;
}

static Fragment read_set(Assembler *assembler, Slice steps) {
  NfaNodeId exit = steps.count > 1 ? add_joint(assembler) : NONE, entry = NONE;
  for (uint32_t i = 0; i < steps.count; i++) {
    entry = add_node(assembler, NFA_READ, 0, exit, steps.first + i);
  }
  return (Fragment){entry, exit == NONE ? entry : exit, false};
}

static Fragment sequence(Assembler *assembler, const Fragment *parts, uint32_t count) {
  if (count == 0) return single(add_joint(assembler));
  Fragment whole = parts[0];
  for (uint32_t i = 1; i < count; i++) {
    connect_to(assembler, whole, parts[i].entry);
    whole = (Fragment){whole.entry, parts[i].exit, whole.calls || parts[i].calls};
  }
  return whole;
}

static Fragment either(Assembler *assembler, Fragment left, Fragment right, Preference preference) {
  NfaNodeId exit = add_joint(assembler);
  connect_to(assembler, left, exit);
  connect_to(assembler, right, exit);
  NfaNodeId entry = add_node(assembler, NFA_FORK, preference, left.entry, right.entry);
  return (Fragment){entry, exit, left.calls || right.calls};
}

static Fragment repeat(Assembler *assembler, RegexOp op, Fragment body, Preference preference) {
  NfaNodeId exit = add_joint(assembler);
  NfaNodeId fork = preference == PREFER_LESS
                       ? add_node(assembler, NFA_FORK, preference, exit, body.entry)
                       : add_node(assembler, NFA_FORK, preference, body.entry, exit);
  connect_to(assembler, body, op == REGEX_OPTIONAL ? exit : fork);
  return (Fragment){op == REGEX_PLUS ? body.entry : fork, exit, body.calls};
}

static Fragment lookahead(Assembler *assembler, Fragment body, bool negated) {
  Nfa *nfa = assembler->nfa;
  if (nfa->lookaheads.count == 0) nfa->holds = add_node(assembler, NFA_HOLDS, 0, NONE, NONE);
  connect_to(assembler, body, nfa->holds);
  PUSH(assembler->arena, nfa->lookaheads, body.entry);
  return single(add_node(assembler, NFA_AHEAD, negated, NONE, nfa->lookaheads.count - 1));
}

static uint32_t part_count(RegexOp op, uint32_t operand) {
  if (op == REGEX_SET || op == REGEX_BEHIND || op == REGEX_CALL) return 0;
  return op == REGEX_SEQUENCE ? operand : op == REGEX_EITHER ? 2 : 1;
}

static bool is_well_formed(const Assembler *assembler, RegexOp op, uint32_t operand) {
  const Nfa *nfa = assembler->nfa;
  if (op > REGEX_RACE || part_count(op, operand) > assembler->height) return false;
  switch (op) {
  case REGEX_SET: return operand < nfa->charsets.sets.count;
  case REGEX_BEHIND: return operand / 2 < nfa->charsets.sets.count;
  case REGEX_CALL: return operand < nfa->routine_count;
  case REGEX_AHEAD: return !assembler->stack[assembler->height - 1].calls;
  case REGEX_SEQUENCE: return true;
  default: return operand < PREFERENCE_COUNT;
  }
}

static Fragment assemble(Assembler *assembler, RegexOp op, uint32_t operand, Fragment *parts) {
  const Slice *sets = assembler->nfa->charsets.sets.at;
  switch (op) {
  case REGEX_SET: return read_set(assembler, sets[operand]);
  case REGEX_SEQUENCE: return sequence(assembler, parts, operand);
  case REGEX_EITHER: return either(assembler, parts[0], parts[1], operand);
  case REGEX_AHEAD: return lookahead(assembler, parts[0], operand != 0);
  case REGEX_BEHIND: {
    Slice steps = sets[operand / 2];
    return single(
        add_node(assembler, NFA_BEHIND, operand % 2, NONE, steps.first + steps.count - 1));
  }
  case REGEX_CALL: {
    NfaNodeId call = add_node(assembler, NFA_CALL, 0, NONE, operand);
    return (Fragment){call, call, true};
  }
  case REGEX_RACE:
    parts[0].entry = add_node(assembler, NFA_RACE, 0, parts[0].entry, NONE);
    return parts[0];
  default: return repeat(assembler, op, parts[0], operand);
  }
}

/* Gives the program's fragment, with a last node of this role and detail. */
static NfaOutcome assemble_all(Assembler *assembler, const Indices *program, NfaRole role,
                               uint32_t detail, Fragment *whole) {
  enum { ROOM_AT_HAND = 64 };
  Fragment at_hand[ROOM_AT_HAND];
  Arena *scratch = assembler->arena->scratch;
  Fragment *large =
      program->count > ROOM_AT_HAND ? ALLOCATE(scratch, Fragment, program->count) : NULL;
  Assembler own = *assembler;
  own.stack = large ? large : at_hand;
  for (uint32_t i = 0; i < program->count; i++) {
    RegexOp op = program->at[i] % REGEX_OP_COUNT;
    uint32_t operand = program->at[i] / REGEX_OP_COUNT;
    if (!is_well_formed(&own, op, operand)) return NFA_MALFORMED;
    if (own.nfa->nodes.count > own.nfa->most_nodes) return NFA_TOO_LARGE;
    assembler->is_word &= op <= REGEX_SEQUENCE || (op == REGEX_EITHER && operand == PREFER_NEITHER);
    own.height -= part_count(op, operand);
    own.stack[own.height] = assemble(&own, op, operand, own.stack + own.height);
    own.height++;
  }
  if (own.height != 1) return NFA_MALFORMED;
  Fragment parts[] = {own.stack[0], single(add_node(&own, role, 0, NONE, detail))};
  *whole = sequence(assembler, parts, 2);
  arena_release(scratch, large);
  return NFA_ADDED;
}

NfaOutcome nfa_add_pattern(Arena *arena, Nfa *nfa, const Indices *program, Pattern pattern) {
  Assembler assembler = {arena, nfa, .is_word = !pattern.is_guard};
  Fragment whole;
  pattern.first = nfa->nodes.count;
  NfaOutcome outcome = assemble_all(&assembler, program, NFA_ACCEPT, nfa->patterns.count, &whole);
  if (outcome != NFA_ADDED) return outcome;
  pattern.entry = whole.entry;
  pattern.accept = whole.exit;
  bool tangles = whole.calls;
  for (NfaNodeId id = pattern.first; id <= pattern.accept && !assembler.is_word; id++) {
    tangles |= nfa->nodes.at[id].role == NFA_FORK && nfa->nodes.at[id].variant == PREFER_LESS;
  }
  for (NfaNodeId id = pattern.first; id <= pattern.accept; id++) {
    nfa->nodes.at[id].in_word = assembler.is_word;
    nfa->nodes.at[id].tangles = tangles;
  }
  PUSH(arena, nfa->patterns, pattern);
  return NFA_ADDED;
}

NfaOutcome nfa_add_routine(Arena *arena, Nfa *nfa, const Indices *program) {
  Fragment whole;
  NfaNodeId first = nfa->nodes.count;
  NfaOutcome outcome =
      assemble_all(&(Assembler){arena, nfa, .is_word = false}, program, NFA_RETURN, NONE, &whole);
  for (NfaNodeId id = first; id < nfa->nodes.count; id++) nfa->nodes.at[id].tangles = true;
  if (outcome == NFA_ADDED) PUSH(arena, nfa->routines, whole.entry);
  return outcome;
}

static void *copy_of(Arena *arena, const void *elements, size_t count, size_t size) {
  return count == 0 ? NULL
                    : memcpy(arena_grow(arena, NULL, 0, count, size), elements, count * size);
}

#define COPY(vector)                                                                               \
  {                                                                                                \
    copy_of(arena, (vector).at, (vector).count, sizeof *(vector).at), (vector).count,              \
        (vector).count                                                                             \
  }

Nfa nfa_copy(Arena *arena, const Nfa *nfa) {
  return (Nfa){.charsets = {.arcs = COPY(nfa->charsets.arcs), .steps = COPY(nfa->charsets.steps)},
               .nodes = COPY(nfa->nodes),
               .patterns = COPY(nfa->patterns),
               .routines = COPY(nfa->routines),
               .lookaheads = COPY(nfa->lookaheads),
               .holds = nfa->holds};
}
