#include "lr/classify.h"

#include "lr/actions.h"
#include "lr/collection.h"
#include "lr/ielr.h"
#include "lr/lalr.h"
#include "lr/prune.h"
#include "lr/slr.h"

/* Gives the LR(0) collection the lookaheads and contests of a method that splits no state. */
static void apply_method(Arena *scratch, Automaton *cores, Method method) {
  arena_release(scratch, cores->lookaheads.words);
  if (method == METHOD_LALR) {
    lalr_lookaheads(scratch, cores, NULL);
  } else {
    cores->lookaheads = simple_lookaheads(scratch, cores, method);
  }
  find_contests(scratch, cores);
}

static Automaton *build_ielr(Arena *scratch, const Automaton *lalr, uint32_t max_states) {
  Automaton *ielr = ielr_collection(scratch, lalr, max_states);
  if (ielr) find_contests(scratch, ielr);
  return ielr;
}

static bool has_conflict(Arena *scratch, const Automaton *automaton) {
  const bool *reached = NULL;
  for (uint32_t i = 0; i < automaton->contests.count; i++) {
    if (!automaton->contests.at[i].open) continue;
    if (!reached) {
      reached = reachable_states(scratch, automaton, overruled_transitions(scratch, automaton));
    }
    if (reached[automaton->contests.at[i].state]) return true;
  }
  return false;
}

bool classify(Arena *scratch, const Grammar *grammar, uint32_t max_states, Verdicts *verdicts) {
  Automaton *cores = lr0_collection(scratch, grammar, max_states);
  if (!cores) return false;
  for (Method method = METHOD_LR0; method <= METHOD_LALR; method++) {
    apply_method(scratch, cores, method);
    verdicts->fits[method] = !has_conflict(scratch, cores);
  }
  const Automaton *ielr =
      cores->contests.count > 0 ? build_ielr(scratch, cores, max_states) : cores;
  if (ielr) verdicts->fits[METHOD_IELR] = !has_conflict(scratch, ielr);
  return ielr != NULL;
}

/* The core of each state of `ielr` that a parser can enter, and NONE for the others. */
static StateId *find_cores(Arena *scratch, const Automaton *ielr, const Automaton *cores) {
  const bool *reached = reachable_states(scratch, ielr, overruled_transitions(scratch, ielr));
  StateId *core_of = arena_indices(scratch, ielr->states.count);
  for (StateId initial = 0; initial < cores->grammar->starts.count; initial++) {
    core_of[initial] = initial;
  }
  /* States are numbered breadth first, so each is a target before it is a source. */
  for (StateId state = 0; state < ielr->states.count; state++) {
    uint32_t original = cores->states.at[core_of[state]].transitions.start;
    FOR_RANGE (t, ielr->states.at[state].transitions) {
      core_of[ielr->transitions.at[t].target] = cores->transitions.at[original++].target;
    }
  }
  for (StateId state = 0; state < ielr->states.count; state++) {
    if (!reached[state]) core_of[state] = NONE;
  }
  return core_of;
}

/* Only contested cells can differ, but for reductions that put off an error. */
static bool behaves_as(Arena *scratch, const Automaton *cores, const Automaton *ielr,
                       const StateId *core_of) {
  Cell ours = {0}, theirs = {0};
  for (StateId state = 0; state < ielr->states.count; state++) {
    arena_poll(scratch, "conflicts", state);
    if (core_of[state] == NONE) continue;
    Range contests = state_contests(cores, core_of[state]);
    FOR_RANGE (c, contests) {
      SymbolId terminal = cores->contests.at[c].terminal;
      cell_action(scratch, cores, core_of[state], terminal, &ours);
      cell_action(scratch, ielr, state, terminal, &theirs);
      if (ours.shifts != theirs.shifts || ours.forbidden != theirs.forbidden ||
          ours.reductions.count != theirs.reductions.count) {
        return false;
      }
      for (uint32_t i = 0; i < ours.reductions.count; i++) {
        if (ours.reductions.at[i] != theirs.reductions.at[i]) return false;
      }
    }
  }
  return true;
}

bool cheapest_method(Arena *scratch, const Grammar *grammar, uint32_t max_states, Method *method) {
  Automaton *cores = lr0_collection(scratch, grammar, max_states);
  if (!cores) return false;
  apply_method(scratch, cores, *method = METHOD_SLR);
  if (cores->contests.count == 0) return true;

  apply_method(scratch, cores, METHOD_LALR);
  const Automaton *ielr = build_ielr(scratch, cores, max_states);
  if (!ielr) return false;
  const StateId *core_of = find_cores(scratch, ielr, cores);
  *method = behaves_as(scratch, cores, ielr, core_of) ? METHOD_LALR : METHOD_IELR;
  apply_method(scratch, cores, METHOD_SLR);
  if (behaves_as(scratch, cores, ielr, core_of)) *method = METHOD_SLR;
  return true;
}
