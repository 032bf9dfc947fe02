#include "glr/collect.h"

#include "glr/merge.h"
#include "glr/stack_sets.h"

/* The new id of each element. Until `number`, only whether it is NONE counts. */
typedef struct {
  uint32_t *ids;
  Indices pending;
} Survivors;

typedef struct {
  Gss *gss;
  Forest *forest;
  Indices *tops;
  Arena *scratch;
  Survivors nodes, arcs, families;
} Collection;

static inline void reach(Collection *collection, Survivors *survivors, uint32_t id) {
  if (survivors->ids[id] != NONE) return;
  survivors->ids[id] = 0;
  PUSH(collection->scratch, survivors->pending, id);
}

static void reach_tree(Collection *collection, Tree tree) {
  if (collection->forest && is_inner(tree)) reach(collection, &collection->families, tree);
}

static void mark(Collection *collection) {
  const Gss *gss = collection->gss;
  for (uint32_t i = 0; i < collection->tops->count; i++) {
    Vertex top = collection->tops->at[i];
    if (top >= IN_GSS) reach(collection, &collection->nodes, top - IN_GSS);
  }
  while (collection->nodes.pending.count > 0) {
    ArcId id = gss->nodes.at[POP(collection->nodes.pending)].arcs;
    for (; id != NONE; id = gss->arcs.at[id].next) {
      const Arc *arc = &gss->arcs.at[id];
      collection->arcs.ids[id] = 0;
      if (arc->below >= IN_GSS) reach(collection, &collection->nodes, arc->below - IN_GSS);
      reach_tree(collection, arc->label);
    }
  }
  /* Breadth first, so that the processor can fetch several families at once. */
  for (uint32_t i = 0; collection->forest && i < collection->families.pending.count; i++) {
    Family family = collection->forest->families.at[collection->families.pending.at[i]];
    reach_tree(collection, family.other);
    reach_tree(collection, family.rest);
    reach_tree(collection, family.child);
  }
}

/* Slides the survivors among `count` elements to the front, and returns how many they are. */
static inline uint32_t number(Survivors *survivors, void *elements, uint32_t count, size_t size) {
  uint32_t kept = 0;
  for (uint32_t id = 0; id < count; id++) {
    if (survivors->ids[id] == NONE) continue;
    memmove((char *)elements + kept * size, (char *)elements + id * size, size);
    survivors->ids[id] = kept++;
  }
  return kept;
}

#define NUMBER(survivors, vector)                                                                  \
  ((vector).count = number(&(survivors), (vector).at, (vector).count, sizeof *(vector).at))

static Tree renamed_tree(const Collection *collection, Tree tree) {
  return collection->forest && is_inner(tree) ? collection->families.ids[tree] : tree;
}

static Vertex renamed_vertex(const Collection *collection, Vertex vertex) {
  return vertex < IN_GSS ? vertex : IN_GSS + collection->nodes.ids[vertex - IN_GSS];
}

static void rename_all(Collection *collection) {
  Gss *gss = collection->gss;
  gss->merges = 0;
  for (NodeId id = 0; id < gss->nodes.count; id++) {
    gss->nodes.at[id].arcs = collection->arcs.ids[gss->nodes.at[id].arcs];
  }
  for (ArcId id = 0; id < gss->arcs.count; id++) {
    Arc *arc = &gss->arcs.at[id];
    arc->top = collection->nodes.ids[arc->top];
    arc->below = renamed_vertex(collection, arc->below);
    if (arc->next != NONE) arc->next = collection->arcs.ids[arc->next];
    arc->label = renamed_tree(collection, arc->label);
    if (!collection->forest) gss->merges += arc->label;
  }
  if (collection->forest) collection->forest->owed = 0;
  for (FamilyId id = 0; collection->forest && id < collection->forest->families.count; id++) {
    Family *family = &collection->forest->families.at[id];
    family->child = renamed_tree(collection, family->child);
    family->rest = renamed_tree(collection, family->rest);
    family->other = renamed_tree(collection, family->other);
    collection->forest->owed += families_owed(collection->forest, id);
  }
  for (uint32_t i = 0; i < collection->tops->count; i++) {
    collection->tops->at[i] = renamed_vertex(collection, collection->tops->at[i]);
  }
}

static void collect(void *data) {
  Collection *collection = data;
  Gss *gss = collection->gss;
  Forest *forest = collection->forest;
  collection->scratch = gss->arena->scratch;
  collection->nodes.ids = arena_indices(collection->scratch, gss->nodes.count);
  collection->arcs.ids = arena_indices(collection->scratch, gss->arcs.count);
  collection->families.ids =
      arena_indices(collection->scratch, forest ? forest->families.count : 0);
  if (!forest) gss_merge_equivalents(collection->scratch, gss, collection->tops);
  mark(collection);
  NUMBER(collection->nodes, gss->nodes);
  NUMBER(collection->arcs, gss->arcs);
  if (forest) NUMBER(collection->families, forest->families);
  rename_all(collection);
}

/* After a collection that freed little, the next one waits much longer. */
static void plan_next(Glr *glr, uint64_t size) {
  uint64_t most = glr->decision.max_forest, room = most + most / 4;
  uint64_t next = size * (size > glr->collect_at - glr->collect_at / 8 ? 16 : 3);
  if (next > glr->collect_at) glr->collect_at = next < room ? next : room;
  /* Mostly families, which would otherwise be copied at each doubling on the way. */
  if (glr->forest && glr->forest->families.count > size - size / 8) {
    RESERVE(glr->gss.arena, glr->forest->families, (uint32_t)(glr->collect_at - size));
  }
}

bool glr_collect(Glr *glr) {
  Gss *gss = &glr->gss;
  Collection collection = {.gss = gss, .forest = glr->forest, .tops = &glr->tops};
  glr_forget_trials(glr);
  for (uint32_t i = 0; i < glr->later.count; i++) PUSH(gss->arena, glr->tops, glr->later.at[i].top);
  gss->arena->host->with_scratch(gss->arena, collect, &collection);
  for (uint32_t i = glr->later.count; i-- > 0;) glr->later.at[i].top = POP(glr->tops);
  glr->own = gss_mark(gss);
  dominance_forget(&glr->dominance);
  uint64_t size = gss_size(gss, glr->forest);
  if (size <= glr->decision.max_forest) plan_next(glr, size);
  return size <= glr->decision.max_forest;
}
