/* What nodes a grammar's tokens and productions make. */
#ifndef SLR_SYNTAX_SCHEMA_H
#define SLR_SYNTAX_SCHEMA_H

#include "grammar/grammar.h"
#include "syntax/tree.h"

typedef uint32_t TagId;

/* The nodes of a right side's symbol get this role, unless they have one. */
typedef struct {
  uint32_t position;
  RoleId role;
} Casting;

typedef struct {
  NodeType type; /* NONE leaves the children to the rule around it */
  uint32_t length;
  uint32_t first_casting, casting_count;
  bool may_begin_empty; /* its first symbol may have no leaf */
  bool is_text;         /* its tokens become one, unless a repair has been at them */
} Blueprint;

typedef struct {
  const Grammar *grammar;
  uint32_t kind_count;
  Indices tags;          /* by type */
  NodeType *scanned;     /* by token kind; NONE makes no node */
  NodeType *missing;     /* likewise */
  Blueprint *blueprints; /* by production */
  VECTOR(Casting) castings;
} Schema;

#endif
