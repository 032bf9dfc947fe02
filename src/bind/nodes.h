/* The nodes of a tree: their tags, their spans and their named parts. */
#ifndef SLR_BIND_NODES_H
#define SLR_BIND_NODES_H

#include "bind/run.h"

/* Gives the table on top its tag and its span. */
void node_label(lua_State *L, ParseRun *run, uint32_t tag, const Step *step);

/* OP_RECORD. */
void node_make_record(lua_State *L, ParseRun *run, const Op *op, const Step *step);

/* OP_ENCLOSE. An empty node stands just after the token before it. If its parent turns out to begin
 * with it, that is outside the parent, so the node moves up to the parent's first byte. */
void node_enclose_empties(lua_State *L, ParseRun *run, const Step *parent);

#endif
