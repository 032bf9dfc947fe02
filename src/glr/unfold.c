#include "glr/unfold.h"

#include "base/interner.h"

typedef uint32_t SetId; /* of symbols; 0 is the empty one */

typedef struct {
  Forest *forest;
  Arena *scratch;
  FamilyId root;
  uint64_t most_families;
  bool *is_empty;  /* by original family */
  Interner sets;   /* sorted symbols */
  Interner wanted; /* an original node, and the symbols that it may not derive */
  Indices copies;  /* beside `wanted` */
  Indices symbols;
} Unfolder;

static bool is_empty(const Unfolder *unfolder, Tree tree) {
  return is_inner(tree) ? unfolder->is_empty[tree] : leaf_kind(tree) == TREE_EMPTY;
}

/* The set with the symbol added, or NONE if it has it already. */
static SetId with_symbol(Unfolder *unfolder, SetId set, SymbolId symbol) {
  Indices *symbols = &unfolder->symbols;
  symbols->count = 0;
  for (uint32_t i = 0; i < unfolder->sets.keys.at[set].length; i++) {
    PUSH(unfolder->scratch, *symbols, interned_key(&unfolder->sets, set)[i]);
    if (LAST(*symbols) == symbol) return NONE;
  }
  PUSH(unfolder->scratch, *symbols, symbol);
  indices_sort(symbols->at, symbols->count);
  return intern(unfolder->scratch, &unfolder->sets, symbols->at, symbols->count);
}

/* The copy is filled in later. */
static FamilyId copy_of(Unfolder *unfolder, FamilyId node, SetId above) {
  uint32_t key[] = {node, above};
  uint32_t number = intern(unfolder->scratch, &unfolder->wanted, key, 2);
  if (number == unfolder->copies.count) {
    PUSH(unfolder->scratch, unfolder->copies, forest_add(unfolder->forest, NONE, NONE, NONE));
  }
  return unfolder->copies.at[number];
}

/* A helper is no symbol of the author's, and may come twice. */
static Tree copy_child(Unfolder *unfolder, Tree child, SetId above) {
  if (!is_inner(child)) return child;
  const Forest *forest = unfolder->forest;
  SymbolId symbol = forest->grammar->productions.at[forest->families.at[child].production].lhs;
  if (!forest->order->cyclic[symbol]) {
    above = 0;
  } else if (is_rule(forest->order, symbol)) {
    above = with_symbol(unfolder, above, symbol);
  }
  return above == NONE ? TREE_DEAD : copy_of(unfolder, child, above);
}

static void fill_copy(Unfolder *unfolder, uint32_t number) {
  Forest *forest = unfolder->forest;
  FamilyId node = interned_key(&unfolder->wanted, number)[0], copy = unfolder->copies.at[number];
  SetId above = interned_key(&unfolder->wanted, number)[1];
  FOR_EACH_FAMILY(id, forest, node) {
    Family family = forest->families.at[id];
    /* Only a repetition that takes an empty item has itself for a child and no rule between. */
    bool is_idle = family.child == node;
    bool has_all = is_empty(unfolder, family.rest);
    Tree child = is_idle ? TREE_DEAD : copy_child(unfolder, family.child, has_all ? above : 0);
    FamilyId rest = NONE;
    if (family.rest != NONE) {
      rest = copy_of(unfolder, family.rest, is_empty(unfolder, family.child) ? above : 0);
    }
    if (id == node) {
      forest->families.at[copy] = (Family){child, rest, NONE, family.production};
    } else {
      forest_pack(forest, copy, forest_add(forest, child, rest, family.production));
    }
  }
}

static void unfold(void *data) {
  Unfolder *unfolder = data;
  const Forest *forest = unfolder->forest;
  unfolder->scratch = forest->arena->scratch;
  unfolder->is_empty = ALLOCATE(unfolder->scratch, bool, forest->families.count);
  for (FamilyId id = 0; id < forest->families.count;
       id++) { /* a family is younger than its parts */
    Family family = forest->families.at[id];
    unfolder->is_empty[id] = is_empty(unfolder, family.child) && is_empty(unfolder, family.rest);
  }
  intern(unfolder->scratch, &unfolder->sets, NULL, 0);
  unfolder->root = copy_of(unfolder, unfolder->root, 0);
  for (uint32_t number = 0; number < unfolder->copies.count; number++) {
    arena_poll(forest->arena, "parse", number);
    fill_copy(unfolder, number);
    if (forest->families.count <= unfolder->most_families) continue;
    unfolder->root = NONE;
    return;
  }
}

FamilyId forest_unfold(Forest *forest, FamilyId root, uint64_t most_families) {
  Unfolder unfolder = {forest, .root = root, .most_families = most_families};
  forest->arena->host->with_scratch(forest->arena, unfold, &unfolder);
  return unfolder.root;
}
