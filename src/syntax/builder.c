#include "syntax/builder.h"

#include "base/hints.h"
#include "lex/input.h"

enum { FIRST_CAPACITY = 32 };

Builder builder_begin(Arena *arena, const Schema *schema, SyntaxTree *tree, const uint8_t *text,
                      uint32_t length) {
  return (Builder){arena, schema, tree, text, length, .capacity = 0};
}

/* The first page grows to its full size, so that a short text takes little. */
static void grow(Builder *builder) {
  SyntaxTree *tree = builder->tree;
  uint32_t capacity = builder->capacity;
  SyntaxNode *old = capacity > 0 && capacity < PAGE_NODES ? POP(tree->pages) : NULL;
  uint32_t kept = old ? capacity : 0;
  size_t size = capacity == 0 ? FIRST_CAPACITY : old ? 4 * capacity : PAGE_NODES;
  if (capacity > INT32_MAX - PAGE_NODES) size = SIZE_MAX; /* which the host refuses */
  SyntaxNode *page = arena_grow(builder->arena, old, kept, size, sizeof *page);
  PUSH(builder->arena, tree->pages, page);
  builder->capacity += (uint32_t)size - kept;
}

INLINED void append(Builder *builder, SyntaxNode node) {
  SyntaxTree *tree = builder->tree;
  if (RARELY(tree->count == builder->capacity)) grow(builder);
  *syntax_node(tree, tree->count++) = node;
}

static uint32_t clamp(Offset offset, uint32_t least, uint32_t most) {
  return offset < least ? least : offset > most ? most : (uint32_t)offset;
}

/* A filter may give its tokens any place, and yet leaves must not overlap. */
static SyntaxNode leaf(const Builder *builder, uint32_t traits, Offset first, Offset end,
                       uint32_t least) {
  uint32_t head = clamp(first, least, builder->length);
  return (SyntaxNode){traits, head, clamp(end, head, builder->length), NONE};
}

static bool has_waiting(const Builder *builder) { return builder->waiting.count > 0; }

/* Neighbouring errors become one. */
static void hold_extra(Builder *builder, uint32_t traits, const Step *step) {
  uint32_t least = has_waiting(builder) ? LAST(builder->waiting).end : builder->token_end;
  SyntaxNode extra = leaf(builder, traits, step->first, step->end, least);
  if (extra.head == extra.end) return;
  if (node_kind(&extra) == NODE_ERROR && has_waiting(builder) &&
      LAST(builder->waiting).traits == traits) {
    LAST(builder->waiting).end = extra.end;
  } else {
    PUSH(builder->arena->scratch, builder->waiting, extra);
  }
}

/* Appends the extras that begin before `offset`. */
static void release_extras(Builder *builder, Offset offset) {
  for (; builder->next_waiting < builder->waiting.count; builder->next_waiting++) {
    SyntaxNode extra = builder->waiting.at[builder->next_waiting];
    if (extra.head >= offset) return;
    append(builder, extra);
    builder->token_end = extra.end;
  }
  builder->waiting.count = builder->next_waiting = 0;
}

/* Yacc's `error` stands for the text that was popped to make way for it, if there was any. */
static bool adopt_popped(Builder *builder) {
  SyntaxTree *tree = builder->tree;
  SyntaxNode *last = tree->count > 0 ? syntax_node(tree, tree->count - 1) : NULL;
  if (!last || node_kind(last) != NODE_ERROR) return false;
  last->traits = node_traits(NODE_POPPED, ERROR_TYPE);
  builder->starts.at[builder->starts.count++] = tree->count - 1;
  return true;
}

INLINED void shift(Builder *builder, NodeKind kind, NodeType type, const Step *step) {
  if (has_waiting(builder) && type != NONE) {
    release_extras(builder, step->end);
    bool is_error = label_subject(step->label) == builder->error_token;
    if (is_error && adopt_popped(builder)) return;
  }
  builder->starts.at[builder->starts.count++] = builder->tree->count;
  if (RARELY(type == NONE)) return;
  SyntaxNode token =
      leaf(builder, node_traits(kind, type), step->first, step->end, builder->token_end);
  builder->token_end = token.end;
  append(builder, token);
}

/* The top symbol's text becomes one error, with those that were popped up to `end` before it. */
static void pop(Builder *builder, Offset end) {
  SyntaxTree *tree = builder->tree;
  SyntaxId start = POP(builder->starts);
  if (start == tree->count) return;
  const SyntaxNode *leftmost = syntax_node(tree, start);
  SyntaxNode error = {node_traits(NODE_ERROR, ERROR_TYPE),
                      node_kind(leftmost) == NODE_RULE ? leftmost->end : leftmost->head,
                      builder->token_end, NONE};
  uint32_t next = builder->next_waiting, count = builder->waiting.count;
  for (uint32_t i = next; i < count && builder->waiting.at[i].end <= end; i++) {
    if (node_kind(&builder->waiting.at[i]) != NODE_ERROR) continue;
    error.end = builder->waiting.at[i].end;
    next = i + 1;
  }
  /* The extras before the symbol wait again, as no token follows them now. */
  SyntaxId kept = start, floor = builder->starts.count > 0 ? LAST(builder->starts) : 0;
  while (kept > floor && is_extra(syntax_node(tree, kept - 1))) kept--;
  uint32_t front = start - kept + (error.head < error.end), back = count - next;
  RESERVE(builder->arena->scratch, builder->waiting, front + 1);
  SyntaxNode *waiting = builder->waiting.at;
  memmove(waiting + front, waiting + next, back * sizeof *waiting);
  for (SyntaxId id = kept; id < start; id++) *waiting++ = *syntax_node(tree, id);
  if (error.head < error.end) *waiting = error;
  builder->waiting.count = front + back;
  builder->next_waiting = 0;
  tree->count = kept;
  builder->token_end = kept > 0 ? syntax_node(tree, kept - 1)->end : 0;
}

/* Extras before a handle's first token stay outside it, and the empty nodes there move up to that
 * token. Returns where the handle's nodes now begin. */
static SyntaxId enclose_empties(SyntaxTree *tree, SyntaxId start) {
  SyntaxId extras = start;
  while (extras < tree->count && node_kind(syntax_node(tree, extras)) == NODE_RULE) extras++;
  SyntaxId after = extras;
  while (after < tree->count && is_extra(syntax_node(tree, after))) after++;
  if (extras == tree->count) return start;
  const SyntaxNode *token = syntax_node(tree, after < tree->count ? after : after - 1);
  uint32_t place = node_kind(token) == NODE_RULE || is_extra(token) ? token->end : token->head;
  for (SyntaxId id = start; id < extras; id++) {
    SyntaxNode *empty = syntax_node(tree, id);
    empty->end = place;
    if (empty->parent != NONE) empty->parent += after - extras;
  }
  for (; extras < after; extras++, start++) {
    SyntaxNode extra = *syntax_node(tree, extras);
    for (SyntaxId id = extras; id > start; id--)
      *syntax_node(tree, id) = *syntax_node(tree, id - 1);
    *syntax_node(tree, start) = extra;
  }
  return start;
}

/* Of the subtrees from `start` to `end`. */
INLINED void give_role(const SyntaxTree *tree, SyntaxId start, SyntaxId end, RoleId role) {
  while (end > start) {
    SyntaxNode *child = syntax_node(tree, end - 1);
    if (node_role(child) == NO_ROLE && !is_extra(child)) child->traits |= role << ROLE_SHIFT;
    end -= descendant_count(child) + 1;
  }
}

/* Makes the subtrees from `start` on the children of a new node. */
INLINED void branch(Builder *builder, uint32_t traits, SyntaxId start, uint32_t end) {
  const SyntaxTree *tree = builder->tree;
  SyntaxId id = tree->count;
  for (SyntaxId rest = id; rest > start;) {
    SyntaxNode *child = syntax_node(tree, rest - 1);
    child->parent = id;
    rest -= descendant_count(child) + 1;
  }
  append(builder, (SyntaxNode){traits, id - start, end, NONE});
}

/* Makes one token of the nodes from `start` on, if there are some and all are tokens. */
static bool join_tokens(SyntaxTree *tree, SyntaxId start, NodeType type) {
  if (start == tree->count) return false;
  for (SyntaxId id = start; id < tree->count; id++) {
    if (node_kind(syntax_node(tree, id)) != NODE_TOKEN) return false;
  }
  SyntaxNode *token = syntax_node(tree, start);
  token->traits = node_traits(NODE_TOKEN, type);
  token->end = syntax_node(tree, tree->count - 1)->end;
  tree->count = start + 1;
  return true;
}

INLINED void reduce(Builder *builder, const Blueprint *blueprint) {
  SyntaxTree *tree = builder->tree;
  uint32_t depth = builder->starts.count - blueprint->length;
  SyntaxId *starts = builder->starts.at + depth;
  starts[blueprint->length] = tree->count;
  builder->starts.count = depth + 1;
  for (uint32_t i = 0; i < blueprint->casting_count; i++) {
    Casting casting = builder->schema->castings.at[blueprint->first_casting + i];
    give_role(tree, starts[casting.position], starts[casting.position + 1], casting.role);
  }
  if (RARELY(blueprint->may_begin_empty)) *starts = enclose_empties(tree, *starts);
  if (blueprint->type == NONE) return;
  if (RARELY(blueprint->is_text) && join_tokens(tree, *starts, blueprint->type)) return;
  branch(builder, node_traits(NODE_RULE, blueprint->type), *starts, builder->token_end);
}

void builder_add(Builder *builder, const Step *steps, uint32_t count) {
  const Schema *schema = builder->schema;
  const uint32_t terminal_count = schema->grammar->terminal_count;
  RESERVE(builder->arena->scratch, builder->starts, count + 1);
  for (const Step *step = steps; count > 0; count--, step++) {
    uint32_t subject = label_subject(step->label);
    Occasion occasion = label_occasion(step->label);
    if (occasion == FOR_REDUCED) {
      reduce(builder, &schema->blueprints[subject]);
    } else if (occasion == FOR_SCANNED || occasion == FOR_SUPPLIED) {
      if (subject < terminal_count) {
        shift(builder, NODE_TOKEN, schema->scanned[subject], step);
      } else {
        hold_extra(builder, node_traits(NODE_SKIPPED, schema->scanned[subject]), step);
      }
    } else if (occasion == FOR_INSERTED) {
      shift(builder, NODE_MISSING, schema->missing[subject], step);
    } else if (occasion == FOR_DELETED) {
      hold_extra(builder, node_traits(NODE_ERROR, ERROR_TYPE), step);
    } else if (occasion == FOR_POPPED) {
      pop(builder, step->end);
    } else if (occasion == FOR_FORGOTTEN) {
      shift(builder, NODE_MISSING, NONE, step);
    }
  }
}

static void hold_rest(Builder *builder) {
  Step rest = {.first = has_waiting(builder) ? LAST(builder->waiting).end : builder->token_end,
               .end = builder->length};
  while (rest.first < rest.end && is_ascii_space(builder->text[rest.first])) rest.first++;
  hold_extra(builder, node_traits(NODE_ERROR, ERROR_TYPE), &rest);
}

void builder_finish(Builder *builder, NodeType root, bool is_accepted) {
  SyntaxTree *tree = builder->tree;
  if (is_accepted && tree->count > 0) {
    const SyntaxNode *top = syntax_node(tree, tree->count - 1);
    if (node_kind(top) == NODE_RULE && tree->count - 1 - top->head == builder->starts.at[0]) {
      root = node_type(top);
      tree->count--;
    }
  }
  if (!is_accepted) hold_rest(builder);
  release_extras(builder, builder->length);
  branch(builder, node_traits(NODE_RULE, root), 0, builder->length);
}
