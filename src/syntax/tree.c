#include "syntax/tree.h"

uint32_t syntax_first(const SyntaxTree *tree, SyntaxId id) {
  if (id == syntax_root(tree)) return 0;
  const SyntaxNode *leftmost = syntax_node(tree, syntax_leftmost(tree, id));
  return node_kind(leftmost) == NODE_RULE ? leftmost->end : leftmost->head;
}

/* It lies both above the leftmost node and before the last child. One of those ways is long in a
 * deep tree and the other in a wide one, so they take turns. */
SyntaxId syntax_first_child(const SyntaxTree *tree, SyntaxId id) {
  SyntaxId leftmost = syntax_leftmost(tree, id);
  if (leftmost == id) return NONE;
  for (SyntaxId rising = leftmost, child = id - 1;;) {
    SyntaxId parent = syntax_node(tree, rising)->parent;
    if (parent == id) return rising;
    rising = parent;
    SyntaxId start = syntax_leftmost(tree, child);
    if (start == leftmost) return child;
    child = start - 1;
  }
}

SyntaxId syntax_last_child(const SyntaxTree *tree, SyntaxId id) {
  return syntax_leftmost(tree, id) == id ? NONE : id - 1;
}

SyntaxId syntax_next(const SyntaxTree *tree, SyntaxId id) {
  SyntaxId parent = syntax_node(tree, id)->parent, next = id + 1;
  if (parent == NONE || parent == next) return NONE;
  while (syntax_node(tree, next)->parent != parent) next = syntax_node(tree, next)->parent;
  return next;
}

SyntaxId syntax_previous(const SyntaxTree *tree, SyntaxId id) {
  SyntaxId parent = syntax_node(tree, id)->parent, start = syntax_leftmost(tree, id);
  return parent == NONE || start == syntax_leftmost(tree, parent) ? NONE : start - 1;
}

SyntaxId syntax_advance(const SyntaxTree *tree, SyntaxId top, SyntaxId id, bool enters) {
  SyntaxId next = enters ? syntax_first_child(tree, id) : NONE;
  for (; next == NONE && id != top; id = syntax_node(tree, id)->parent) {
    next = syntax_next(tree, id);
  }
  return next;
}

/* The first node that ends after the byte either holds it, or is the first after its blanks. */
SyntaxId syntax_at(const SyntaxTree *tree, uint32_t offset) {
  SyntaxId low = 0, high = syntax_root(tree);
  while (low < high) {
    SyntaxId middle = low + (high - low) / 2;
    if (syntax_node(tree, middle)->end > offset) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  while (syntax_first(tree, low) > offset) low = syntax_node(tree, low)->parent;
  return low;
}
