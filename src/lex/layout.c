#include "lex/layout.h"

Layout layout_begin(Arena *arena, IndentLevels *levels) {
  levels->count = 0;
  PUSH(arena, *levels, (IndentLevel){.outer = 0});
  return (Layout){.stage = LINE_BEGINS, .broke = true, .measuring = true};
}

static bool is_space(uint8_t byte) {
  return byte == ' ' || byte == '\t' || byte == '\f' || is_line_break(byte);
}

/* Only the blanks at either end of a skipped token are indentation. A line break between those, as
 * in a block comment, ends a line, and what follows is as deep as the line where the token began.
 */
void layout_skip(const Scanner *scanner, const IndentLevels *levels, Layout *layout, Token token) {
  const uint8_t *from = text_at(&scanner->text, token.first), *body = from;
  const uint8_t *to = text_at(&scanner->text, token.end), *tail = to;
  bool joins = token.kind != NONE && scanner->lexer->traits[token.kind].joins_lines;
  while (body < to && is_space(*body) && !(joins && is_line_break(*body))) body++;
  for (; from < body; from++) layout_skip_blank(layout, *from);
  if (body == to) return;
  layout->measuring = false;
  if (joins || *body == '\\') return;
  while (is_space(tail[-1])) tail--;
  for (; body < tail && !layout->broke; body++) {
    layout->broke = is_line_break(*body);
    if (layout->broke) layout->indentation = levels->at[layout->level].indentation;
  }
  for (; tail < to; tail++) layout_skip_blank(layout, *tail);
}

Token layout_next(const Scanner *scanner, const IndentLevels *levels, const Layout *layout,
                  Token token, Offset previous_end) {
  const Lexer *lexer = scanner->lexer;
  bool at_end = token.kind == end_kind(lexer);
  Layout line = *layout;
  if (at_end && scanner->text.ending == TEXT_WHOLE) {
    line.broke = true;
    line.indentation = (Indentation){0, 0};
  }
  Due due = layout_due(levels, &line);
  if (at_end && scanner->text.ending != TEXT_WHOLE && due != DUE_NEWLINE) {
    bool opens = line.indentation.wide > open_block(levels, &line).wide && line.measuring;
    due = opens && layout_is_due(&line) ? DUE_INDENT : DUE_NOTHING;
  }
  if (due == DUE_NOTHING) return token;
  if (due <= DUE_DEDENT) return layout_token(lexer, due, token.first, previous_end);
  TokenClass fault = due == DUE_BAD_DEDENT ? TOKEN_BAD_DEDENT : TOKEN_BAD_TABS;
  return (Token){fault, NONE, token.first, token.first, DFA_DEAD, 0};
}

/* Equal levels have equal ids, so that cursors can be compared. */
static void enter(Arena *arena, IndentLevels *levels, Layout *layout, IndentLevel level) {
  for (layout->level = level.outer + 1; layout->level < levels->count; layout->level++) {
    const IndentLevel *known = &levels->at[layout->level];
    if (known->outer == level.outer && known->silent == level.silent &&
        known->indentation.wide == level.indentation.wide &&
        known->indentation.narrow == level.indentation.narrow) {
      return;
    }
  }
  PUSH(arena, *levels, level);
}

void layout_take(const Scanner *scanner, IndentLevels *levels, Layout *layout, Token token,
                 bool deleted) {
  const Lexer *lexer = scanner->lexer;
  if (token.kind == lexer->newline) {
    layout_take_newline(layout);
    return;
  }
  leave_silent_levels(levels, layout, token.kind == lexer->dedent ? 0 : layout->indentation.wide);
  IndentLevel block = levels->at[layout->level];
  if (token.kind == lexer->dedent) {
    layout->level = block.outer;
    layout->stage = LINE_DEDENTS;
  } else if (token.kind == lexer->indent || token.class == TOKEN_BAD_DEDENT) {
    enter(scanner->arena, levels, layout,
          (IndentLevel){layout->indentation, layout->level, deleted});
  } else if (token.class == TOKEN_BAD_TABS) {
    bool deeper = layout->indentation.wide > block.indentation.wide;
    layout->indentation.narrow = block.indentation.narrow + deeper;
  } else {
    layout_take_text(levels, layout);
    if (!deleted) layout_count_bracket(lexer, layout, token.kind);
  }
}

void layout_list_due(const Scanner *scanner, IndentLevels *levels, Layout layout, Indices *kinds) {
  kinds->count = 0;
  for (Due due; (due = layout_due(levels, &layout)) != DUE_NOTHING && due <= DUE_DEDENT;) {
    Token token = layout_token(scanner->lexer, due, 0, 0);
    PUSH(scanner->arena, *kinds, token.kind);
    if (due == DUE_INDENT) return; /* it is the last, and to take it would make a level */
    layout_take(scanner, levels, &layout, token, false);
  }
}

void layout_insert(const Scanner *scanner, IndentLevels *levels, Layout *layout, TokenKind kind) {
  const Lexer *lexer = scanner->lexer;
  IndentLevel block = levels->at[layout->level];
  layout_count_bracket(lexer, layout, kind);
  if (kind == lexer->indent) { /* a block of this one line */
    Indentation deeper = {block.indentation.wide + 1, block.indentation.narrow + 1};
    enter(scanner->arena, levels, layout, (IndentLevel){deeper, layout->level, false});
    bool line_stays = layout->indentation.wide >= block.indentation.wide;
    if (layout->stage != LINE_HAS_TOKENS && line_stays) layout->stage = LINE_SETTLED;
  } else if (kind == lexer->dedent && layout->level > 0) {
    block.silent = true;
    enter(scanner->arena, levels, layout, block);
  }
}
