/* The record of a derivation: its steps in the order of an LR parser's moves, which is the
 * postorder of its tree.
 *
 * Every parser writes this record, and everything that a parse gives is read from it: values
 * (parse/plan.h), lists of tokens, syntax trees, and the two trees of an ambiguity. */
#ifndef SLR_PARSE_DERIVATION_H
#define SLR_PARSE_DERIVATION_H

#include "grammar/grammar.h"
#include "lex/cursor.h"

/* What a step does, and to what. Lua knows each by the same name, in lower case. */
#define OCCASIONS(X)                                                                               \
  X(SPAN)      /* nothing: it tells an action where one symbol of the next handle is */            \
  X(SCANNED)   /* a token kind: it is shifted, or skipped if it is no terminal */                  \
  X(INSERTED)  /* a terminal: a repair made it up */                                               \
  X(SUPPLIED)  /* a terminal: it came from the user's lexer */                                     \
  X(REDUCED)   /* a production */                                                                  \
  X(POPPED)    /* a symbol: recovery throws it off the stack */                                    \
  X(DELETED)   /* a token kind that a repair drops, or the count of kinds for other text */        \
  X(FORGOTTEN) /* a production, whose children are no longer in the record */

#define OCCASION(name) FOR_##name,
typedef enum { OCCASIONS(OCCASION) OCCASION_COUNT } Occasion;

/* An occasion, and the kind, symbol or production that it is about. */
typedef uint32_t Label;

static inline Label label_of(Occasion occasion, uint32_t subject) {
  return subject * OCCASION_COUNT + occasion;
}

static inline Occasion label_occasion(Label label) { return (Occasion)(label % OCCASION_COUNT); }
static inline uint32_t label_subject(Label label) { return label / OCCASION_COUNT; }

/* A symbol of no tokens has first >= end: the start of the next token, and the end of the last. */
typedef struct {
  Label label;
  uint32_t size; /* the steps of its subtree; set only in a History (glr/history.h) */
  Offset first, end;
} Step;

typedef VECTOR(Step) Steps;

static inline void steps_append(Arena *arena, Steps *steps, const Step *more, uint32_t count) {
  RESERVE(arena, *steps, count);
  for (uint32_t i = 0; i < count; i++) steps->at[steps->count++] = more[i];
}

static inline bool is_shift(const Grammar *grammar, Label label) {
  Occasion occasion = label_occasion(label);
  return occasion >= FOR_SCANNED && occasion <= FOR_SUPPLIED &&
         is_terminal(grammar, label_subject(label));
}

static inline bool is_reduction(Label label) {
  return label_occasion(label) == FOR_REDUCED || label_occasion(label) == FOR_FORGOTTEN;
}

/* The symbol that a shift or a reduction pushes. */
static inline SymbolId label_symbol(const Grammar *grammar, Label label) {
  uint32_t subject = label_subject(label);
  return is_reduction(label) ? grammar->productions.at[subject].lhs : subject;
}

/* How many symbols a shift or a reduction pops. */
static inline uint32_t label_arity(const Grammar *grammar, Label label) {
  bool pops = label_occasion(label) == FOR_REDUCED;
  return pops ? grammar->productions.at[label_subject(label)].length : 0;
}

#endif
