#include "operator/parser.h"

OperatorParser operator_parser(Arena *scratch, const OperatorTable *table) {
  OperatorParser parser = {.scratch = scratch, .table = table};
  parser.read_at = arena_indices(scratch, table->grammar->symbol_count);
  PUSH(scratch, parser.entries, (Entry){end_symbol(table->grammar), NONE, 0, NONE, 0, 0});
  return parser;
}

static EntryId add_entry(OperatorParser *parser, Entry entry) {
  arena_poll(parser->scratch, "parse", parser->entries.count);
  PUSH(parser->scratch, parser->entries, entry);
  return parser->entries.count - 1;
}

/* No two nonterminals are neighbours on the stack. */
static EntryId topmost_terminal(const OperatorParser *parser, EntryId top) {
  return parser->entries.at[top].terminal == NONE ? parser->entries.at[top].below : top;
}

ProductionId entry_reading(const OperatorParser *parser, EntryId entry, SymbolId nonterminal) {
  const Entry *read = &parser->entries.at[entry];
  for (uint32_t i = 0; i < read->reading_count; i++) {
    ProductionId production = parser->readings.at[read->first_reading + i];
    if (parser->table->grammar->productions.at[production].lhs == nonterminal) return production;
  }
  return NONE;
}

/* The terminal under the handle: the nearest that yields to the one above it. */
static EntryId under_handle(const OperatorParser *parser, EntryId top) {
  const Entry *entries = parser->entries.at;
  EntryId entry = topmost_terminal(parser, top);
  while (entries[entry].relation == EQUALS) entry = topmost_terminal(parser, entries[entry].below);
  return topmost_terminal(parser, entries[entry].below);
}

static bool matches(const OperatorParser *parser, ProductionId production, EntryId top,
                    EntryId under) {
  const Grammar *grammar = parser->table->grammar;
  for (uint32_t i = grammar->productions.at[production].length; i-- > 0;) {
    SymbolId symbol = right_side(grammar, production)[i];
    if (top == under) return false;
    if (is_terminal(grammar, symbol) ? parser->entries.at[top].terminal != symbol
                                     : entry_reading(parser, top, symbol) == NONE) {
      return false;
    }
    top = parser->entries.at[top].below;
  }
  return top == under;
}

static void add_reading(OperatorParser *parser, Entry *entry, ProductionId production) {
  uint32_t *place = &parser->read_at[parser->table->grammar->productions.at[production].lhs];
  if (*place != NONE && *place >= entry->first_reading) return;
  *place = parser->readings.count;
  PUSH(parser->scratch, parser->readings, production);
  entry->reading_count++;
}

/* The entry that would replace the handle. It has no readings if the handle is no right side. */
static Entry read_handle(OperatorParser *parser, EntryId top) {
  const OperatorTable *table = parser->table;
  Entry entry = {NONE, under_handle(parser, top), TAKES, top, parser->readings.count, 0};
  SymbolId last = parser->entries.at[topmost_terminal(parser, top)].terminal;
  FOR_EACH_RELATED (production, table->by_last_terminal, last) {
    if (matches(parser, production, top, entry.below)) add_reading(parser, &entry, production);
  }
  for (uint32_t i = entry.first_reading; i < parser->readings.count; i++) {
    SymbolId lhs = table->grammar->productions.at[parser->readings.at[i]].lhs;
    FOR_EACH_RELATED (unit, table->units, lhs) add_reading(parser, &entry, unit);
  }
  return entry;
}

/* A cell that declarations settled speaks of two operators with an operand between them. One
 * cell cannot also serve a prefix use of either, as in `a - - b` and `- a * b`. So here the parser
 * shifts if there is no handle yet, and otherwise goes by the handle's own precedence. */
static Relations settle_at_handle(const OperatorParser *parser, const Entry *reduced, SymbolId left,
                                  SymbolId right) {
  const Grammar *grammar = parser->table->grammar;
  Relations offered = relations_offered(parser->table, left, right);
  if (reduced->reading_count == 0) return offered & (YIELDS | EQUALS);
  Level level = grammar->productions.at[parser->readings.at[reduced->first_reading]].level;
  Relations settled = relations_settle(grammar, offered, level, right);
  return is_clash(settled) ? relations_between(parser->table, left, right) : settled;
}

EntryId operator_feed(OperatorParser *parser, EntryId top, SymbolId terminal) {
  for (;;) {
    EntryId topmost = topmost_terminal(parser, top);
    SymbolId left = parser->entries.at[topmost].terminal;
    if (topmost == 0 && terminal == left) return top;
    Relations offered = relations_offered(parser->table, left, terminal);
    Relations relation = relations_between(parser->table, left, terminal);
    Entry reduced = offered & TAKES ? read_handle(parser, top) : (Entry){0};
    if (relation != offered) relation = settle_at_handle(parser, &reduced, left, terminal);

    if (relation == YIELDS || relation == EQUALS) {
      return add_entry(parser, (Entry){terminal, top, relation, NONE, 0, 0});
    }
    if (relation != TAKES || reduced.reading_count == 0) {
      parser->refused = relation;
      return NONE;
    }
    top = add_entry(parser, reduced);
  }
}

bool operator_finish(OperatorParser *parser, EntryId top, SymbolId start) {
  parser->refused = 0;
  top = operator_feed(parser, top, end_symbol(parser->table->grammar));
  return top != NONE && entry_reading(parser, top, start) != NONE;
}

/* Backwards through the moves, so that a parent tells its children what they are. */
Indices operator_derivation(const OperatorParser *parser, SymbolId start) {
  const Grammar *grammar = parser->table->grammar;
  const Entry *entries = parser->entries.at;
  SymbolId *wanted = arena_indices(parser->scratch, parser->entries.count);
  Indices moves = {0};
  wanted[parser->entries.count - 1] = start;
  for (EntryId entry = parser->entries.count - 1; entry > 0; entry--) {
    arena_poll(parser->scratch, "parse", entry);
    if (entries[entry].terminal != NONE) {
      PUSH(parser->scratch, moves, 0);
      continue;
    }
    SymbolId symbol = wanted[entry];
    do {
      PUSH(parser->scratch, moves, entry_reading(parser, entry, symbol));
      symbol = *right_side(grammar, LAST(moves));
    } while (grammar->productions.at[LAST(moves)].length == 1 && !is_terminal(grammar, symbol));
    EntryId child = entries[entry].handle;
    for (uint32_t i = grammar->productions.at[LAST(moves)].length; i-- > 0;) {
      wanted[child] = right_side(grammar, LAST(moves))[i];
      child = entries[child].below;
    }
  }
  for (uint32_t i = 0; i < moves.count / 2; i++) {
    uint32_t move = moves.at[i];
    moves.at[i] = moves.at[moves.count - 1 - i];
    moves.at[moves.count - 1 - i] = move;
  }
  return moves;
}
