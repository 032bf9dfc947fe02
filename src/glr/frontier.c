#include "glr/frontier.h"

#include "glr/stack_sets.h"

/* The scanner asks about a terminal at each letter that it could end with. */
typedef struct {
  StackJudge stack;
  Glr *glr;
} FrontierJudge;

static bool is_valid(const Judge *judge, TokenKind terminal) {
  const FrontierJudge *self = (const FrontierJudge *)judge;
  uint64_t *verdict = &self->glr->verdicts[terminal], round = self->glr->verdict_round;
  if (*verdict / 2 != round) {
    *verdict = 2 * round + virtual_can_shift(self->stack.stacks, self->stack.stack, terminal);
  }
  return *verdict % 2 == 1;
}

void frontier_scan(Glr *glr) {
  Driver *driver = glr->driver;
  FrontierJudge judge = {stack_judge(&driver->stacks, driver_trunk(driver)), glr};
  judge.stack.judge.allows = is_valid;
  glr->verdict_round++;
  cursor_matches(&driver->source, &driver->cursor, &judge.stack.judge, &glr->matches);
}

static bool has_passed(const Glr *glr, PassedId passed, TokenKind kind) {
  for (uint32_t i = 0; passed != 0 && i < glr->passed_sets.keys.at[passed].length; i++) {
    if (interned_key(&glr->passed_sets, passed)[i] == kind) return true;
  }
  return false;
}

/* The tops of the frontier that may take the terminal. */
static const Indices *tops_for(Glr *glr, TokenKind kind) {
  if (glr->passed.count == 0) return &glr->tops;
  glr->vertices.count = 0;
  for (uint32_t i = 0; i < glr->tops.count; i++) {
    if (!has_passed(glr, glr->passed.at[i], kind))
      PUSH(glr->gss.arena, glr->vertices, glr->tops.at[i]);
  }
  return &glr->vertices;
}

/* `~` counts as a choice, and so does the token after it, which begins at the same place. */
static void hold_token(Glr *glr, Occasion occasion, Token token, bool is_choice) {
  Forest *forest = glr->forest;
  for (uint32_t i = forest->tokens.count; forest->has_choices && !is_choice && i-- > 0;) {
    if (forest->tokens.at[i].first != token.first) break;
    is_choice = forest->tokens.at[i].is_choice;
  }
  is_choice |= token.kind == forest->scanner->lexer->touch;
  forest->has_choices |= is_choice;
  PUSH(forest->arena, forest->tokens,
       (HeldToken){label_of(occasion, token.kind), is_choice, token.first, token.end,
                   glr->driver->cursor.previous_end});
}

bool frontier_reduce(Glr *glr, Occasion occasion, bool is_choice) {
  Gss *gss = &glr->gss;
  Forest *forest = &glr->all_trees;
  uint32_t kept = glr->shift_ends.count = 0;
  glr_forget_trials(glr);
  for (uint32_t i = 0; i < glr->matches.count; i++) {
    Token token = glr->matches.at[i];
    GssMark before = gss_mark(gss);
    uint32_t shift_count = gss->shifts.count, family_count = forest->families.count;
    uint64_t owed = forest->owed;
    const Indices *tops = tops_for(glr, token.kind);
    if (glr->forest) hold_token(glr, occasion, token, is_choice);
    if (!gss_reduce(gss, glr->forest, tops->at, tops->count, token.kind)) return false;
    if (gss->shifts.count > shift_count) {
      glr->matches.at[kept++] = token;
      PUSH(gss->arena, glr->shift_ends, gss->shifts.count);
      continue;
    }
    gss_undo(gss, before);
    gss->shifts.count = shift_count;
    forest->tokens.count -= glr->forest != NULL;
    forest->families.count = family_count;
    forest->owed = owed;
  }
  glr->matches.count = kept;
  return true;
}

/* Free text has no claim on a blank, nor has a line break that is only optional. */
static bool has_claim(Glr *glr, uint32_t head, TokenKind kind) {
  Gss *gss = &glr->gss;
  const TokenTraits *traits = &glr->driver->source.scanner.lexer->traits[kind];
  if (traits->free_text && !traits->verbatim) return false;
  const bool *is_break = gss->tables->is_optional_break;
  if (!is_break && glr->tops.count == 1) return true;
  bool claims = false;
  gss_reduce(gss, NULL, &glr->tops.at[head], 1, kind);
  for (uint32_t i = 0; i < gss->shifts.count; i++) {
    claims |= !is_break || !is_break[row_state(gss->tables, gss->shifts.at[i].row)];
  }
  glr_forget_trials(glr);
  return claims;
}

/* The kinds of all the matches. */
static PassedId pass_matches(Glr *glr) {
  Arena *arena = glr->gss.arena;
  if (glr->matches.count == 0) return 0;
  if (glr->passed_sets.keys.count == 0) intern(arena, &glr->passed_sets, NULL, 0);
  glr->kinds.count = 0;
  for (uint32_t i = 0; i < glr->matches.count; i++)
    PUSH(arena, glr->kinds, glr->matches.at[i].kind);
  return intern(arena, &glr->passed_sets, glr->kinds.at, glr->kinds.count);
}

bool frontier_skip(Glr *glr, Token skipped) {
  Driver *driver = glr->driver;
  Cursor after = driver->cursor;
  uint32_t count = glr->later.count;
  cursor_take(&driver->source, &after, skipped, false);
  glr_forget_trials(glr);
  for (uint32_t head = 0; head < glr->tops.count; head++) {
    bool skips = true;
    for (uint32_t i = 0; skips && i < glr->matches.count; i++) {
      Token match = glr->matches.at[i];
      skips = match.first == match.end || !has_claim(glr, head, match.kind);
    }
    if (!skips) continue;
    PUSH(driver->arena, glr->later, (Head){glr->tops.at[head], pass_matches(glr), after});
  }
  return glr->later.count > count;
}

bool frontier_shift(Glr *glr) {
  Gss *gss = &glr->gss;
  bool fits = true;
  glr->tops.count = glr->passed.count = glr->top_ends.count = 0;
  for (uint32_t i = 0, start = 0; i < glr->matches.count; i++) {
    Range shifts = {start, glr->shift_ends.at[i]};
    fits &= gss_shift(gss, shifts, &glr->tops) <= glr->driver->max_depth;
    PUSH(gss->arena, glr->top_ends, glr->tops.count);
    start = shifts.end;
  }
  gss->shifts.count = 0;
  glr->own = gss_mark(gss);
  return fits;
}

void frontier_take(Glr *glr) {
  Driver *driver = glr->driver;
  for (uint32_t i = 0, top = 0; i < glr->matches.count; i++) {
    Cursor after = driver->cursor;
    cursor_take(&driver->source, &after, glr->matches.at[i], false);
    for (; top < glr->top_ends.at[i]; top++) {
      PUSH(driver->arena, glr->later, (Head){glr->tops.at[top], 0, after});
    }
  }
}

void frontier_wait_at_end(Glr *glr) {
  glr->end = glr->driver->cursor;
  for (uint32_t i = 0; i < glr->tops.count; i++) {
    PassedId passed = glr->passed.count > 0 ? glr->passed.at[i] : 0;
    PUSH(glr->gss.arena, glr->later, (Head){glr->tops.at[i], passed, {.offset = NOWHERE}});
  }
}

void frontier_next(Glr *glr) {
  Head *heads = glr->later.at;
  Cursor *cursor = &glr->driver->cursor;
  bool has_passed_any = false;
  uint32_t earliest = 0, kept = glr->tops.count = glr->passed.count = 0;
  for (uint32_t i = 1; i < glr->later.count; i++) {
    if (cursor_compare(&heads[i].cursor, &heads[earliest].cursor) < 0) earliest = i;
  }
  *cursor = heads[earliest].cursor;
  for (uint32_t i = 0; i < glr->later.count; i++) {
    if (i != earliest && cursor_compare(&heads[i].cursor, cursor) != 0) {
      heads[kept++] = heads[i];
      continue;
    }
    PUSH(glr->gss.arena, glr->tops, heads[i].top);
    PUSH(glr->gss.arena, glr->passed, heads[i].passed);
    has_passed_any |= heads[i].passed != 0;
    if (heads[i].cursor.previous_end > cursor->previous_end) *cursor = heads[i].cursor;
  }
  glr->later.count = kept;
  if (!has_passed_any) glr->passed.count = 0;
  if (cursor->offset == NOWHERE) *cursor = glr->end;
}
