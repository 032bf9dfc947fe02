#include "glr/merge.h"

/* Of equivalent nodes. */
typedef uint32_t ClassId;

typedef struct {
  NodeId node;
  ArcId next;
} Stage;

typedef struct {
  Arena *scratch;
  Gss *gss;
  Interner classes;  /* a row, then what lies under it: plain stacks, and IN_GSS plus a class */
  Indices oldest;    /* by class */
  ClassId *class_of; /* by node; NONE until all under it have theirs */
  bool *is_met;      /* by node */
  Indices key;
  VECTOR(Stage) path;
} Search;

/* A node that leads back to one on the path has no equivalent. */
static void find_class(Search *search, NodeId node) {
  const Gss *gss = search->gss;
  Indices *key = &search->key;
  key->count = 0;
  PUSH(search->scratch, *key, gss->nodes.at[node].row);
  for (ArcId arc = gss->nodes.at[node].arcs; arc != NONE; arc = gss->arcs.at[arc].next) {
    Vertex below = gss->arcs.at[arc].below;
    if (below >= IN_GSS && search->class_of[below - IN_GSS] == NONE) {
      key->count = 0;
      PUSH(search->scratch, *key, NONE);
      PUSH(search->scratch, *key, node);
      break;
    }
    PUSH(search->scratch, *key, below < IN_GSS ? below : IN_GSS + search->class_of[below - IN_GSS]);
  }
  indices_sort(key->at + 1, key->count - 1);
  uint32_t length = 2;
  for (uint32_t i = 2; i < key->count; i++) {
    if (key->at[i] != key->at[length - 1]) key->at[length++] = key->at[i];
  }
  ClassId class = intern(search->scratch, &search->classes, key->at, length);
  if (class == search->oldest.count) PUSH(search->scratch, search->oldest, node);
  if (node < search->oldest.at[class]) search->oldest.at[class] = node;
  search->class_of[node] = class;
}

static void meet(Search *search, Vertex vertex) {
  if (vertex < IN_GSS || search->is_met[vertex - IN_GSS]) return;
  NodeId node = vertex - IN_GSS;
  search->is_met[node] = true;
  PUSH(search->scratch, search->path, (Stage){node, search->gss->nodes.at[node].arcs});
}

static void find_classes(Search *search, Vertex top) {
  for (meet(search, top); search->path.count > 0;) {
    Stage *stage = &LAST(search->path);
    if (stage->next == NONE) {
      find_class(search, POP(search->path).node);
      continue;
    }
    Arc arc = search->gss->arcs.at[stage->next];
    stage->next = arc.next;
    meet(search, arc.below);
  }
}

/* Keeps the oldest arc to each class, so that the oldest of all still leads to an older node.
 * `taken_by` is by class: the latest node with an arc to it. */
static void turn_arcs(Search *search, NodeId id, NodeId *taken_by) {
  Gss *gss = search->gss;
  Node *node = &gss->nodes.at[id];
  Indices *arcs = &search->key;
  arcs->count = 0;
  for (ArcId arc = node->arcs; arc != NONE; arc = gss->arcs.at[arc].next) {
    PUSH(search->scratch, *arcs, arc);
  }
  node->arcs = NONE;
  node->branches = false;
  while (arcs->count > 0) {
    Arc *arc = &gss->arcs.at[POP(*arcs)];
    if (arc->below >= IN_GSS) {
      ClassId class = search->class_of[arc->below - IN_GSS];
      if (taken_by[class] == id) continue;
      taken_by[class] = id;
      arc->below = IN_GSS + search->oldest.at[class];
    }
    arc->next = node->arcs;
    node->arcs = (ArcId)(arc - gss->arcs.at);
  }
}

void gss_merge_equivalents(Arena *scratch, Gss *gss, const Indices *tops) {
  Search search = {scratch, gss, .class_of = arena_indices(scratch, gss->nodes.count),
                   .is_met = ALLOCATE(scratch, bool, gss->nodes.count)};
  for (uint32_t i = 0; i < tops->count; i++) find_classes(&search, tops->at[i]);
  NodeId *taken_by = arena_indices(scratch, search.oldest.count);
  for (NodeId id = 0; id < gss->nodes.count; id++) {
    if (search.is_met[id]) turn_arcs(&search, id, taken_by);
  }
}
