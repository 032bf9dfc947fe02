#include "lex/nfa.h"

/* The `next` of its exit is still open. */
typedef struct {
  NfaNodeId entry, exit;
} Fragment;

static NfaNodeId add_node(Arena *scratch, Nfa *nfa, NfaNode node) {
  PUSH(scratch, *nfa, node);
  return nfa->count - 1;
}

static NfaNodeId add_epsilon(Arena *scratch, Nfa *nfa, NfaNodeId next, NfaNodeId other) {
  return add_node(scratch, nfa, (NfaNode){.role = NFA_EPSILON, .next = next, .other = other});
}

static Fragment combine(Arena *scratch, Nfa *nfa, RegexOp op, Fragment left, Fragment right) {
  if (op == REGEX_CONCAT) {
    nfa->at[left.exit].next = right.entry;
    return (Fragment){left.entry, right.exit};
  }
  NfaNodeId join = add_epsilon(scratch, nfa, NONE, NONE);
  nfa->at[left.exit].next = nfa->at[right.exit].next = join;
  return (Fragment){add_epsilon(scratch, nfa, left.entry, right.entry), join};
}

static Fragment repeat(Arena *scratch, Nfa *nfa, RegexOp op, Fragment body) {
  NfaNodeId exit = add_epsilon(scratch, nfa, NONE, op == REGEX_OPTIONAL ? NONE : body.entry);
  nfa->at[body.exit].next = exit;
  return (Fragment){op == REGEX_PLUS ? body.entry : add_epsilon(scratch, nfa, body.entry, exit),
                    exit};
}

NfaNodeId nfa_add(Arena *scratch, Nfa *nfa, const Indices *program, TokenKind kind, bool lazy) {
  Fragment *stack = ALLOCATE(scratch, Fragment, program->count);
  uint32_t height = 0;
  NfaNodeId first = nfa->count;
  for (uint32_t i = 0; i < program->count; i++) {
    uint32_t op = program->at[i];
    if (op == REGEX_EMPTY || (op == REGEX_RANGE && i + 2 < program->count)) {
      NfaNode node = {.role = NFA_EPSILON, .next = NONE, .other = NONE};
      if (op == REGEX_RANGE) {
        node.role = NFA_RANGE;
        node.low = program->at[++i];
        node.high = program->at[++i];
        if (node.low > node.high || node.high >= LETTER_COUNT) return NONE;
      }
      NfaNodeId id = add_node(scratch, nfa, node);
      stack[height++] = (Fragment){id, id};
    } else if ((op == REGEX_CONCAT || op == REGEX_EITHER) && height >= 2) {
      height--;
      stack[height - 1] = combine(scratch, nfa, op, stack[height - 1], stack[height]);
    } else if (op >= REGEX_STAR && op <= REGEX_OPTIONAL && height >= 1) {
      stack[height - 1] = repeat(scratch, nfa, op, stack[height - 1]);
    } else {
      return NONE;
    }
  }
  if (height != 1) return NONE;
  Fragment whole = stack[0];
  arena_release(scratch, stack);
  NfaNodeId accept = add_node(scratch, nfa, (NfaNode){.role = NFA_ACCEPT});
  nfa->at[whole.exit].next = accept;
  for (NfaNodeId id = first; id <= accept; id++) {
    nfa->at[id].kind = kind;
    nfa->at[id].lazy = lazy;
  }
  return whole.entry;
}
