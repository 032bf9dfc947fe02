#include "explain/derivation.h"

void outline_reverse(Outline *outline, uint32_t from) {
  for (uint32_t to = outline->count; from + 1 < to; from++, to--) {
    Step step = outline->at[from];
    outline->at[from] = outline->at[to - 1];
    outline->at[to - 1] = step;
  }
}

typedef struct {
  Arena *scratch;
  const Atlas *atlas;
  /* The productions under way, innermost last. Each dot is at what is pending. */
  VECTOR(ItemId) open;
  Derivation *derivation;
  bool too_long; /* a symbol has no shortest string that is worth measuring */
} Writer;

static bool has_room(const Writer *writer) {
  return !writer->too_long && writer->derivation->moves.count <= MOST_MOVES;
}

static void write_move(Writer *writer, Move move) {
  PUSH(writer->scratch, writer->derivation->moves, move);
}

static void reduce_innermost(Writer *writer) {
  const Grammar *grammar = writer->atlas->grammar;
  write_move(writer, grammar->terminal_count + grammar->item_production.at[POP(writer->open)]);
}

/* Removes the first pending symbol, after the reductions that are due. NONE if there is none. */
static SymbolId take_symbol(Writer *writer) {
  const SymbolId *after_dot = writer->atlas->grammar->after_dot.at;
  while (writer->open.count > 0 && after_dot[LAST(writer->open)] == NONE) reduce_innermost(writer);
  return writer->open.count > 0 ? after_dot[LAST(writer->open)++] : NONE;
}

static void begin_production(Writer *writer, ProductionId production) {
  PUSH(writer->scratch, writer->open,
       writer->atlas->grammar->productions.at[production].first_item);
}

static void begin_shortest(Writer *writer, SymbolId symbol) {
  if (is_terminal(writer->atlas->grammar, symbol)) {
    write_move(writer, symbol);
  } else if (writer->atlas->measures.production[symbol] == NONE) {
    writer->too_long = true;
  } else {
    begin_production(writer, writer->atlas->measures.production[symbol]);
  }
}

/* Completes productions until only `depth` are under way. */
static void finish_to(Writer *writer, uint32_t depth) {
  const SymbolId *after_dot = writer->atlas->grammar->after_dot.at;
  while (writer->open.count > depth && has_room(writer)) {
    if (after_dot[LAST(writer->open)] == NONE) {
      reduce_innermost(writer);
    } else {
      begin_shortest(writer, after_dot[LAST(writer->open)++]);
    }
  }
}

static void fill(Writer *writer, SymbolId symbol) {
  uint32_t depth = writer->open.count;
  if (symbol != NONE) begin_shortest(writer, symbol);
  finish_to(writer, depth);
}

/* Derives the innermost production's rest up to and including the terminal of `openings`. */
static void open_with_terminal(Writer *writer, const Openings *openings) {
  const Grammar *grammar = writer->atlas->grammar;
  Cost length = 0;
  ItemId supplier = opening_after(&writer->atlas->measures, openings, LAST(writer->open), &length);
  while (supplier != NONE) {
    while (LAST(writer->open) < supplier && has_room(writer)) fill(writer, take_symbol(writer));
    if (!has_room(writer)) return;
    SymbolId symbol = take_symbol(writer);
    supplier = openings->through[symbol];
    if (supplier == NONE) {
      write_move(writer, symbol);
    } else {
      begin_production(writer, grammar->item_production.at[supplier]);
    }
  }
}

/* The parser's stack at the point: what stands before the dot of each item entered, outermost
 * first, without the symbol through which the item was entered. */
static void write_prefix(Writer *writer, const Outline *outline) {
  const Grammar *grammar = writer->atlas->grammar;
  for (uint32_t i = outline->count; i-- > 0;) {
    Step step = outline->at[i];
    if (step.kind != STEP_ENTER && step.kind != STEP_OPEN) continue;
    ItemId end = i == 0 ? step.what : step.what - 1;
    for (ItemId item = end - item_dot(grammar, end); item < end && has_room(writer); item++) {
      fill(writer, grammar->after_dot.at[item]);
    }
  }
}

bool derive(Arena *scratch, const Atlas *atlas, const Openings *openings, const Outline *outline,
            Derivation *derivation) {
  Writer writer = {.scratch = scratch, .atlas = atlas, .derivation = derivation};
  derivation->moves.count = 0;
  write_prefix(&writer, outline);
  derivation->point = derivation->moves.count;
  for (uint32_t i = 0; i < outline->count && has_room(&writer); i++) {
    Step step = outline->at[i];
    if (step.kind == STEP_FILL) {
      fill(&writer, take_symbol(&writer));
    } else if (step.kind == STEP_EXPAND) {
      take_symbol(&writer);
      begin_production(&writer, step.what);
    } else {
      finish_to(&writer, 0);
      PUSH(scratch, writer.open, step.what);
      if (step.kind == STEP_OPEN) open_with_terminal(&writer, openings);
    }
  }
  finish_to(&writer, 0);
  arena_release(scratch, writer.open.at);
  return has_room(&writer);
}
