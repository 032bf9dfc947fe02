#include "operator/prefix.h"

#include "base/interner.h"
#include "lr/items.h"
#include "operator/parser.h"

typedef struct {
  OperatorParser parser;
  Interner kernels;
  Indices kernel_of; /* by entry */
  Indices moved;
  ItemSet set;
} Follower;

/* GOTO of the items below the entry, on every symbol that the entry can be. */
static void follow_entry(Follower *follower, EntryId id) {
  const OperatorParser *parser = &follower->parser;
  const Grammar *grammar = parser->table->grammar;
  const Entry *entry = &parser->entries.at[id];
  uint32_t below = follower->kernel_of.at[entry->below];
  closure(&follower->set, interned_key(&follower->kernels, below),
          follower->kernels.keys.at[below].length);
  follower->moved.count = 0;
  for (uint32_t i = 0; i < follower->set.items.count; i++) {
    ItemId item = follower->set.items.at[i];
    SymbolId symbol = grammar->after_dot.at[item];
    if (is_nonterminal(grammar, symbol) ? entry_reading(parser, id, symbol) != NONE
                                        : symbol != NONE && symbol == entry->terminal) {
      PUSH(parser->scratch, follower->moved, item + 1);
    }
  }
  PUSH(parser->scratch, follower->kernel_of,
       intern(parser->scratch, &follower->kernels, follower->moved.at, follower->moved.count));
}

/* The stack after `terminal`, or NONE unless that is a viable prefix. */
static EntryId advance(Follower *follower, EntryId top, SymbolId terminal) {
  top = operator_feed(&follower->parser, top, terminal);
  if (top == NONE) return NONE;
  while (follower->kernel_of.count <= top) follow_entry(follower, follower->kernel_of.count);
  return follower->kernels.keys.at[follower->kernel_of.at[top]].length > 0 ? top : NONE;
}

Prefix operator_prefix(Arena *scratch, const OperatorTable *table, ProductionId goal,
                       Indices input) {
  const Grammar *grammar = table->grammar;
  Follower follower = {.parser = operator_parser(scratch, table)};
  follower.set = item_set_new(scratch, grammar);
  RESERVE(scratch, follower.moved, 1U);
  PUSH(scratch, follower.kernel_of,
       intern(scratch, &follower.kernels, &grammar->productions.at[goal].first_item, 1));

  Prefix prefix = {0, bitset_new(scratch, grammar->terminal_count)};
  EntryId top = 0;
  for (; prefix.length < input.count; prefix.length++) {
    EntryId next = advance(&follower, top, input.at[prefix.length]);
    if (next == NONE) break;
    top = next;
  }
  for (SymbolId terminal = 0; terminal < end_symbol(grammar); terminal++) {
    if (advance(&follower, top, terminal) != NONE) bitset_add(prefix.expected, terminal);
    /* Drop what the trial added. */
    follower.parser.entries.count = follower.kernel_of.count = top + 1;
  }
  if (operator_finish(&follower.parser, top, *right_side(grammar, goal))) {
    bitset_add(prefix.expected, end_symbol(grammar));
  }
  return prefix;
}
