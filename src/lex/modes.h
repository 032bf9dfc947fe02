/* Lexer modes: each has its own tokens, and a token may push, pop or set the mode.
 *
 * A stack of modes is one number, and equal stacks have equal numbers. So whoever copies a place in
 * the text, to try a repair or a second reading, copies its modes. */
#ifndef SLR_LEX_MODES_H
#define SLR_LEX_MODES_H

#include "regex/dfa.h"

/* A command is one of these, plus MODE_VERB_COUNT times a mode. A pop leaves the last mode. */
typedef enum { MODE_PUSH, MODE_SET, MODE_POP, MODE_VERB_COUNT } ModeVerb;

/* What one pattern does when it matches. */
typedef struct {
  TokenKind kind;
  ModeId mode;     /* in which the pattern competes */
  bool more;       /* its text is only the beginning of the next token */
  bool hides;      /* and that token is skipped, with this kind */
  uint32_t action; /* the host's, or 0 */
  Slice commands;  /* of the Effects' */
} Effect;

/* `all` has an empty one first, if it has any. */
typedef struct {
  VECTOR(Effect) all;
  Indices commands;
} Effects;

/* 0 where no pattern has an effect. */
typedef uint32_t ModeStackId;

enum { KNOWN_EFFECTS = 4 };

/* The stacks form a tree under the empty one. */
typedef struct {
  ModeId mode;
  ModeStackId outer, first_inner, sibling;
  /* Some effects that have been applied to it, by their low bits, and what they led to. */
  EffectId known[KNOWN_EFFECTS];
  ModeStackId outcome[KNOWN_EFFECTS];
} ModeStack;

typedef VECTOR(ModeStack) ModeStacks;

/* Forgets all stacks, and returns that with which a text begins. */
ModeStackId modes_begin(Arena *arena, ModeStacks *stacks);

ModeStackId modes_obey(Arena *arena, ModeStacks *stacks, ModeStackId stack, uint32_t command);

ModeStackId modes_apply(Arena *arena, ModeStacks *stacks, ModeStackId stack, const Effects *effects,
                        EffectId effect);

/* The effect of a token that no pattern has matched: the host has, or a repair makes it up. */
EffectId effect_of_kind(const Effects *effects, ModeId mode, TokenKind kind);

/* Whether a match of this kind only begins the next token. */
bool is_only_piece(const Effects *effects, TokenKind kind);

/* Whether both do the same. */
bool effects_agree(const Effects *effects, EffectId one, EffectId other);

static inline ModeId mode_of(const ModeStacks *stacks, ModeStackId stack) {
  return stack == 0 ? 0 : stacks->at[stack].mode;
}

#endif
