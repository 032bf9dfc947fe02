/* How a parse becomes values: a short program for each step of its derivation.
 *
 * Programs work on a stack of values. An open list is its items, still on the stack, and their
 * count; so a table is made once, at its final size. A symbol that passes nothing has nothing on
 * the stack, and a production that only passes a value on has no program. */
#ifndef SLR_PARSE_PLAN_H
#define SLR_PARSE_PLAN_H

#include "parse/derivation.h"

/* Lua knows each op and each kind of place by the same name, in lower case. */
#define OPCODES(X)                                                                                 \
  /* These read the token's text; the first, a production's too. */                                \
  X(TEXT)                                                                                          \
  X(NUMBER)                                                                                        \
  X(TONUMBER) /* the same, but other text gives nil and is no error */                             \
  X(STRING)                                                                                        \
  X(MATCHED) /* what the foreign token of kind `constant` gave, or else its text */                \
  X(LEAF)    /* opens a list of one leaf, tagged `constant` */                                     \
  /* These may work under the top `depth` values. */                                               \
  X(CONSTANT)                                                                                      \
  X(RECORD)    /* `count` values become a table, as record number `constant` lays them out */      \
  X(DROP)      /* `count` values */                                                                \
  X(GROUP)     /* `count` values become a table */                                                 \
  X(CLOSE)     /* a list becomes a table */                                                        \
  X(CLOSE_MAP) /* a list of keys and values becomes a table */                                     \
  X(SUPPLIED)  /* the value that came with the token of kind `constant` */                         \
  X(SPAN)      /* the first and last byte */                                                       \
  X(OPEN)      /* `count` values open a list; a single nil is left out */                          \
  X(APPEND)    /* `count` values join the list under them, likewise */                             \
  X(JOIN)      /* `count` lists become one */                                                      \
  X(ABANDON)   /* drops a list */                                                                  \
  X(BRANCH)    /* a list becomes a node tagged `constant`, in a list of one */                     \
  X(NODE)      /* `count` values become a node tagged `constant` */                                \
  X(CALL)      /* the function `constant` makes one value of `count` */                            \
  X(CONTEXT)   /* the same, with the context of the parse before them */                           \
  X(ENCLOSE)   /* the handle may hold empty nodes, which must lie within it */

#define OPCODE(name) OP_##name,
typedef enum { OPCODES(OPCODE) OPCODE_COUNT } Opcode;

typedef struct {
  uint8_t code;
  bool last; /* of its program */
  uint32_t depth, count, constant;
} Op;

/* Where a record puts a value. A LIFT takes from each record in a list what that one holds. */
#define PLACE_KINDS(X)                                                                             \
  X(ITEM)       /* at the end of its own list */                                                   \
  X(FIELD)      /* under the constant `key` */                                                     \
  X(MEMBER)     /* at the end of the list under `key` */                                           \
  X(NO_MEMBERS) /* only makes that list */                                                         \
  X(LIFT_ITEMS)                                                                                    \
  X(LIFT_FIELD)                                                                                    \
  X(LIFT_MEMBERS)

#define PLACE_KIND(name) PUT_##name,
typedef enum { PLACE_KINDS(PLACE_KIND) PLACE_KIND_COUNT } PlaceKind;

typedef struct {
  PlaceKind kind;
  uint32_t value; /* which of the op's, from 0 */
  uint32_t key;
} Place;

/* A table with named parts. With a tag it is a node. */
typedef struct {
  uint32_t tag;
  uint32_t item_count, field_count; /* to make room for */
  uint32_t first_place, place_count;
} Record;

/* The index of a program's first op. 0 is the empty program. */
typedef uint32_t ProgramId;

/* What a symbol has on the stack: so many values, or an open list. */
typedef uint32_t Shape;
#define SHAPE_LIST NONE

typedef struct {
  VECTOR(Op) ops;
  VECTOR(Record) records;
  VECTOR(Place) places;
  uint32_t counts[OCCASION_COUNT]; /* of the subjects that each occasion has */
  ProgramId *programs;             /* by Label */
  Shape *shapes;                   /* by symbol */
  bool *wants_spans;               /* by production: its action may ask where each symbol is */
  bool *keeps_text;                /* by symbol: such a production may begin with it */
  bool has_spans;                  /* some production's program asks where it is */
  uint32_t most_growth;            /* of the stack, in one program */
} Plan;

Plan *plan_new(Arena *arena, const Grammar *grammar, uint32_t kind_count);

/* Completes the plan once its shapes and programs are in. Returns false unless every program turns
 * the shapes it is given into the shape it owes, which is what lets them run unchecked. */
bool plan_finish(Arena *arena, Plan *plan, const Grammar *grammar);

#endif
