#include "glr/glr.h"

#include "glr/commit.h"
#include "glr/sweep.h"
#include "glr/trials.h"
#include "parse/problem.h"

/* A text with a syntax error has no tree, let alone two. So the parser reads so many tokens on
 * before it reports an ambiguity. It cannot wait for the end, which a stream may never have. */
enum { PATIENCE = 1000 };

/* In held tokens. */
enum { LONG_WAIT = 64 };

/* One shift may reduce the whole stack, whatever the limit. */
enum { ITEMS_PER_ENTRY = 16, SPARE_ITEMS = 1 << 16 };

Glr *glr_new(Driver *driver) {
  const Tables *tables = driver->tables;
  Arena *arena = driver->arena;
  Glr *glr = ALLOCATE(arena, Glr, 1);
  glr->splitter = glr_splitter();
  glr->driver = driver;
  glr->graph = (Graph){.arena = arena, .tables = tables, .stacks = &driver->stacks};
  glr->graph.node_in = arena_indices(arena, tables->automaton->states.count);
  glr->all_trees = (Forest){.arena = arena, .grammar = tables->grammar, .order = tables->order};
  if (tables->order) glr->all_trees.history = &glr->history;
  glr->decision.forest = glr->forest = tables->order ? &glr->all_trees : NULL;
  glr->decision.max_forest = USUAL_FOREST;
  PUSH(arena, glr->crowds, glr->tops);
  driver->stacks.splitter = &glr->splitter;
  return glr;
}

static void set_ceiling(Glr *glr) {
  uint64_t most = glr->decision.max_forest;
  uint64_t spare = (uint64_t)glr->driver->stack.count * ITEMS_PER_ENTRY + SPARE_ITEMS;
  glr->graph.ceiling = most + most / 2 + (spare < MOST_FOREST ? spare : MOST_FOREST);
}

static void leave_own_stack(Glr *glr) {
  Driver *driver = glr->driver;
  if (driver->tables->order) history_update(&glr->history, driver);
  glr->tops = (Tops){driver_trunk(driver), 1};
  set_ceiling(glr);
}

void glr_begin(Glr *glr) {
  Driver *driver = glr->driver;
  glr->has_held = glr->has_next_tree = false;
  glr_clear(glr);
  set_ceiling(glr);
  if (driver->tables->order) history_begin(&glr->history);
  glr->history.keeps_all =
      glr->policy == AMBIGUITY_ASK && driver->source.scanner.text.ending == TEXT_WHOLE;
  glr->graph.is_greedy = glr->policy == AMBIGUITY_FIRST && glr->use != GLR_KEEPS_ALL &&
                         driver->tables->order && order_stands_alone(driver->tables->order) &&
                         !driver->source.scanner.lexer->has_contextual;
  if (glr->use != GLR_KEEPS_ALL) return;
  leave_own_stack(glr);
  driver->stacks.is_split = true;
  glr_own_graph(glr);
}

static void hold_token(Glr *glr, Occasion occasion, Token token, uint32_t rival) {
  Driver *driver = glr->driver;
  PUSH(driver->arena, glr->forest->tokens,
       (HeldToken){token.kind, rival, occasion, token.first, token.end,
                   driver->cursor.previous_end});
  glr->forest->has_rivals |= rival > 0;
}

/* The host has one value for each kind of token, and the next token would replace it. */
static void hold_value(Glr *glr, const HeldToken *token) {
  const Scanner *scanner = &glr->driver->source.scanner;
  bool is_foreign = token->occasion == FOR_SCANNED && scanner->lexer->traits[token->kind].foreign;
  if (!glr->driver->tables->plan || glr->use != GLR_PARSES ||
      (!is_foreign && token->occasion != FOR_SUPPLIED))
    return;
  glr->hold(scanner->host, token->kind, token->first, !glr->holds_values);
  glr->holds_values = glr->has_held = true;
}

void record_aside(Driver *driver, Occasion occasion, Token token) {
  if (occasion == FOR_DELETED && token.kind == NONE) token.kind = driver->tables->kind_count;
  Glr *glr = driver->glr;
  if (!driver->stacks.is_split) {
    record_token(driver, occasion, token);
  } else if (glr->forest && token.kind != NONE) {
    PUSH(driver->arena, glr->forest->asides,
         (Step){label_of(occasion, token.kind), 0, token.first, token.end});
    hold_value(glr, &(HeldToken){token.kind, 0, occasion, token.first, token.end, 0});
  }
}

static Range keep_tree(Driver *driver, const Steps *tree) {
  uint32_t start = driver->trees.count;
  for (uint32_t i = 0; i < tree->count; i++) PUSH(driver->arena, driver->trees, tree->at[i]);
  return (Range){start, driver->trees.count};
}

/* Recovery goes on with the first tree. An ambiguity that a repair may have caused is no error. */
static void report_doubt(Glr *glr) {
  Driver *driver = glr->driver;
  const Decision *decision = &glr->decision;
  bool is_repairing = driver->next_edit < driver->edits.count || driver->quiet_shifts > 0;
  uint32_t count = driver->problems.count;
  if (count > 0 && (is_repairing || LAST(driver->problems).found.end >= decision->first)) return;
  if (driver->max_errors == 0 || count == driver->max_errors) driver->status = DRIVER_FAILED;
  if (count > 0 && count == driver->max_errors) return;
  Problem problem = {.cause = PROBLEM_AMBIGUITY,
                     .found = {.kind = NONE, .first = decision->first, .end = decision->end},
                     .loser.kind = NONE};
  for (int i = 0; i < 2; i++) problem.trees[i] = keep_tree(driver, &decision->doubts[i]);
  problem.edits = (Range){driver->edits.count, driver->edits.count};
  PUSH(driver->arena, driver->problems, problem);
}

/* One stack is left, and `token` is on top of it. */
static void settle(Glr *glr, Token token, bool accepts) {
  Driver *driver = glr->driver;
  Forest *forest = glr->forest;
  StackId base = glr_pick_stack(glr);
  uint32_t link_count = forest ? forest->links.count : 0;
  Policy policy = glr->use == GLR_PARSES ? glr->policy : AMBIGUITY_FIRST;
  Verdict verdict = forest && forest->is_packed ? decision_make(&glr->decision, policy) : DECIDED;
  bool may_wait = policy == AMBIGUITY_ERROR && driver->max_errors == 0 && !accepts;
  if (forest && verdict == IN_DOUBT && may_wait && glr->patience == 0) {
    glr->patience = forest->tokens.count + PATIENCE;
    forest->links.count = link_count;
    return;
  }
  if (verdict == IN_DOUBT) report_doubt(glr);
  if (verdict == TOO_LARGE) fail_at(driver, PROBLEM_FOREST, token);
  if (driver->status != DRIVER_FAILED) glr_commit(glr, base);
}

static bool is_too_deep(const Glr *glr) {
  for (uint32_t i = 0; i < glr->tops.count; i++) {
    const Node *top = &glr->graph.nodes.at[glr->tops.first - IN_GRAPH + i];
    if (top->depth > glr->driver->max_depth) return true;
  }
  return false;
}

/* After a sweep that freed little, the next one waits much longer. */
static void sweep(Glr *glr, Token token) {
  uint64_t most = glr->decision.max_forest, room = most + most / 4;
  glr->tops = graph_sweep(&glr->graph, glr->forest, glr->tops);
  uint64_t size = graph_size(&glr->graph, glr->forest);
  uint64_t next = size * (size > glr->sweep_at - glr->sweep_at / 8 ? 16 : 3);
  if (size > most) fail_at(glr->driver, PROBLEM_FOREST, token);
  if (next > glr->sweep_at) glr->sweep_at = next < room ? next : room;
  /* Mostly links, which would otherwise be copied at each doubling on the way. */
  if (glr->forest && size <= most && glr->forest->links.count > size - size / 8) {
    RESERVE(glr->graph.arena, glr->forest->links, (uint32_t)(glr->sweep_at - size));
  }
}

/* The parse stays undecided. */
static void hold_on(Glr *glr, Token token) {
  for (uint32_t i = 1; glr->forest && i <= glr->terminals.count; i++) {
    hold_value(glr, &glr->forest->tokens.at[glr->forest->tokens.count - i]);
  }
  if (graph_size(&glr->graph, glr->forest) > glr->sweep_at) sweep(glr, token);
  glr_own_graph(glr);
}

static bool shift_all(Glr *glr, Occasion occasion, Token token) {
  Driver *driver = glr->driver;
  Indices *terminals = &glr->terminals;
  uint32_t token_count = glr->all_trees.tokens.count, link_count = glr->all_trees.links.count;
  uint64_t owed = glr->all_trees.owed;
  Scanner *scanner = &driver->source.scanner;
  if (occasion == FOR_SCANNED && scanner->lexer->traits[token.kind].contextual) {
    list_with_rivals(&driver->stacks, driver_trunk(driver), scanner, token, terminals);
  } else {
    terminals->count = 0;
    PUSH(driver->arena, *terminals, token.kind);
  }
  for (uint32_t i = 0; glr->forest && i < terminals->count; i++) {
    token.kind = terminals->at[i];
    hold_token(glr, occasion, token, i);
  }
  glr_forget_trials(glr);
  Tops tops = graph_shift(&glr->graph, glr->forest, glr->tops, terminals->at, terminals->count);
  if (tops.count > 0) {
    glr->tops = tops;
    return driver->stacks.is_split = true;
  }
  if (graph_size(&glr->graph, glr->forest) > glr->graph.ceiling) {
    fail_at(driver, PROBLEM_FOREST, token);
  }
  glr_forget_trials(glr);
  glr->all_trees.tokens.count = token_count;
  glr->all_trees.links.count = link_count;
  glr->all_trees.owed = owed;
  return false;
}

/* Each rival token makes its own copy of the reductions before it. The copies would keep the parse
 * undecided until they are popped, though only precedence can make them differ. */
static bool has_like_rivals(const Glr *glr) {
  const Precedence *precedence = glr->driver->tables->grammar->precedence;
  if (glr->terminals.count == 1) return false;
  for (uint32_t i = 0; i < glr->terminals.count; i++) {
    if (precedence[glr->terminals.at[i]].level != 0) return false;
  }
  return true;
}

/* Whether the symbol on top can derive itself. A cycle is cut out only if it lies in one forest. */
static bool may_go_round(const Glr *glr, Vertex top) {
  const Tables *tables = glr->driver->tables;
  const bool *cyclic = tables->order ? tables->order->cyclic : NULL;
  return cyclic && cyclic[row_symbol(tables, vertex_row(&glr->graph, top))];
}

/* Settles on a stack that all readings had just before the token, which is then shifted again.
 * Statements that fork at their first token, and join only after their last, have no other. */
static void settle_before(Glr *glr, Occasion occasion, Token token) {
  Tops tops = glr->tops;
  Vertex common = graph_common_stack(&glr->graph, glr->own_nodes);
  if (common == NONE || may_go_round(glr, common)) return;
  bool holds_values = glr->holds_values; /* their steps have yet to run */
  glr->tops = (Tops){common, 1};
  settle(glr, token, false);
  glr->tops = tops;
  if (glr->driver->stacks.is_split || glr->driver->status == DRIVER_FAILED) return;
  glr->holds_values = holds_values;
  leave_own_stack(glr);
  shift_all(glr, occasion, token);
}

bool glr_shift(Glr *glr, Occasion occasion, Token token) {
  Driver *driver = glr->driver;
  if (!driver->stacks.is_split) leave_own_stack(glr);
  if (occasion != FOR_INSERTED && driver->next_edit == driver->edits.count) {
    glr->graph.guarded_at = token.first;
  }
  if (!shift_all(glr, occasion, token)) return driver->status == DRIVER_FAILED;
  bool accepts = token.kind == end_symbol(driver->tables->grammar);
  if (!accepts && is_too_deep(glr)) {
    fail_at(driver, PROBLEM_DEPTH, token);
  } else if (glr->use != GLR_KEEPS_ALL) {
    bool is_due = glr->all_trees.tokens.count >= glr->patience;
    if (accepts || (is_due && graph_is_single(&glr->graph, glr->tops))) {
      settle(glr, token, accepts);
    } else if (is_due && (glr->all_trees.tokens.count > LONG_WAIT || has_like_rivals(glr))) {
      settle_before(glr, occasion, token);
    }
  }
  if (driver->stacks.is_split && driver->status != DRIVER_FAILED) hold_on(glr, token);
  if (accepts && driver->status != DRIVER_FAILED) driver->status = DRIVER_ACCEPTED;
  return true;
}

void keep_one_stack(Driver *driver) {
  Glr *glr = driver->glr;
  if (!driver->stacks.is_split) return;
  StackId base = glr_pick_stack(glr);
  bool asks = glr->policy == AMBIGUITY_ASK && glr->use == GLR_PARSES;
  /* Even if there are too many trees to choose from, the oldest derivations make one. */
  if (glr->forest &&
      decision_make(&glr->decision, asks ? AMBIGUITY_ASK : AMBIGUITY_FIRST) == TOO_LARGE) {
    glr_pick_stack(glr);
  }
  glr_commit(glr, base);
}

void glr_hand_over(Glr *glr) {
  if (!glr->driver->tables->order) return;
  if (!glr->driver->stacks.is_split) history_update(&glr->history, glr->driver);
  glr->history.copied = 0;
}

void glr_copy_stacks(Glr *copy, const Glr *glr) {
  Graph *graph = &copy->graph;
  copy->decision.max_forest = glr->decision.max_forest;
  set_ceiling(copy);
  if (!glr->driver->stacks.is_split) return;
  for (NodeId id = 0; id < glr->own_nodes; id++) {
    PUSH(graph->arena, graph->nodes, glr->graph.nodes.at[id]);
  }
  for (ArcId id = 0; id < glr->own_arcs; id++) {
    PUSH(graph->arena, graph->arcs, glr->graph.arcs.at[id]);
    LAST(graph->arcs).label = 0;
  }
  copy->tops = glr->tops;
  copy->driver->stacks.is_split = true;
  driver_trunk(copy->driver);
  glr_own_graph(copy);
}

Offset glr_oldest_text(const Glr *glr) {
  const Forest *forest = &glr->all_trees;
  Offset first = forest->tokens.count > 0 ? forest->tokens.at[0].first : glr->driver->cursor.offset;
  return first > HORIZON ? first - HORIZON : 0;
}
