/* core.schema, and run:syntax, which builds a syntax tree. */
#include "bind/syntax.h"
#include "bind/run.h"
#include "bind/steps.h"
#include "syntax/builder.h"

#define SCHEMA_TYPE "slr.core.schema"

/* Lua writes 0 for no node, since no token or production makes an error. */
static NodeType read_type(Reader *reader, const Schema *schema) {
  NodeType type = reader_next(reader, schema->tags.count);
  return type == ERROR_TYPE ? NONE : type;
}

static Blueprint read_blueprint(Arena *arena, Schema *schema, Reader *reader, uint32_t length) {
  Blueprint blueprint = {read_type(reader, schema), length,
                         .first_casting = schema->castings.count};
  uint32_t flags = reader_next(reader, 4);
  blueprint.may_begin_empty = flags & 1;
  blueprint.is_text = flags & 2;
  blueprint.casting_count = reader_next(reader, length + 1);
  for (uint32_t i = 0; i < blueprint.casting_count; i++) {
    Casting casting = {.position = reader_next(reader, length)};
    casting.role = reader_next(reader, MOST_ROLES);
    PUSH(arena, schema->castings, casting);
  }
  return blueprint;
}

/* core.schema(grammar, tags, tokens, productions)
 * tags: a number for the tag of each type
 * tokens: the type of each kind where it is scanned, and where it is missing
 * productions: for each its type, its two flags, a count, and so many positions with a role */
static int schema_create(lua_State *L) {
  lua_settop(L, 4);
  const Grammar *grammar = object_check(L, 1, GRAMMAR_TYPE);
  Workspace workspace;
  Arena *arena = workspace_open(&workspace, L, 0);
  workspace_keep(&workspace, 1);
  Schema *schema = ALLOCATE(arena, Schema, 1);
  schema->grammar = grammar;
  schema->tags = check_indices(L, 2, arena, MOST_TYPES);
  luaL_argcheck(L, schema->tags.count > 0 && schema->tags.count <= MOST_TYPES, 2, "out of range");
  Reader reader = reader_open(L, 3);
  schema->kind_count = (uint32_t)(reader.length / 2);
  schema->scanned = arena_indices(arena, schema->kind_count);
  schema->missing = arena_indices(arena, schema->kind_count);
  for (TokenKind kind = 0; kind < schema->kind_count; kind++) {
    schema->scanned[kind] = read_type(&reader, schema);
    schema->missing[kind] = read_type(&reader, schema);
    luaL_argcheck(L, is_terminal(grammar, kind) || schema->scanned[kind] != NONE, 3, "no type");
  }
  reader = reader_open(L, 4);
  schema->blueprints = ALLOCATE(arena, Blueprint, grammar->productions.count);
  for (ProductionId p = 0; p < grammar->productions.count; p++) {
    uint32_t length = grammar->productions.at[p].length;
    schema->blueprints[p] = read_blueprint(arena, schema, &reader, length);
  }
  object_push(&workspace, SCHEMA_TYPE, schema);
  return 1;
}

enum { HOME = 3, START, MAX_DEPTH, MAX_ERRORS, ROOT, STEPS, FORESIGHT };

/* Makes the home at the top of the stack ready for handles. */
static const Schema *furnish_home(lua_State *L) {
  for (int list = HOME_TAGS; list <= HOME_ROLES; list++) {
    luaL_argcheck(L, lua_rawgeti(L, -1, list) == LUA_TTABLE, HOME, "a list is missing");
    lua_pop(L, 1);
  }
  lua_rawgeti(L, -1, HOME_SCHEMA);
  const Schema *schema = object_check(L, lua_gettop(L), SCHEMA_TYPE);
  lua_pop(L, 1);
  lua_pushvalue(L, SLOT_TEXT);
  lua_rawseti(L, -2, HOME_TEXT);
  lua_newtable(L);
  lua_createtable(L, 0, 1);
  lua_pushliteral(L, "v");
  lua_setfield(L, -2, "__mode");
  lua_setmetatable(L, -2);
  lua_rawseti(L, -2, HOME_HANDLES);
  return schema;
}

/* Pushes a copy of the list at argument HOME, so that Lua cannot take a block from the tree. */
static void push_home(lua_State *L) {
  luaL_checktype(L, HOME, LUA_TTABLE);
  lua_createtable(L, HOME_HANDLES, 0);
  for (int slot = HOME_SCHEMA; slot <= HOME_TREE; slot++) {
    lua_rawgeti(L, HOME, slot - HOME_SCHEMA + 1);
    lua_rawseti(L, -2, slot);
  }
}

/* run:syntax(text, home, start, max_depth, max_errors, root, [steps], [foresight])
 * Gives the root, and whether the text has no error.
 * home: the values from HOME_SCHEMA to HOME_TREE
 * root: the type of a root that the parse did not make
 * steps: a derivation to replay */
static int run_syntax(lua_State *L) {
  ParseRun *run = run_check_idle(L);
  Driver *driver = &run->driver;
  luaL_checktype(L, SLOT_TEXT, LUA_TSTRING);
  size_t length;
  const char *bytes = lua_tolstring(L, SLOT_TEXT, &length);
  luaL_argcheck(L, length < INT32_MAX, SLOT_TEXT, "too long");
  uint32_t start = run_check_start(L, run, START);
  uint32_t max_depth = check_limit(L, MAX_DEPTH), max_errors = check_limit(L, MAX_ERRORS);
  uint32_t foresight = check_foresight(L, FORESIGHT);
  bool replays = !lua_isnoneornil(L, STEPS);
  lua_settop(L, STEPS);
  if (replays) {
    lua_getiuservalue(L, SLOT_RUN, OWN_BLOCKS);
    lua_arena_init(&run->memory, L, lua_gettop(L));
    check_steps(L, STEPS, driver, &run->replay.steps);
    run->replay.played = 0;
  }
  push_home(L);
  const Schema *schema = furnish_home(L);
  NodeType root = check_index(L, ROOT, schema->tags.count);
  bool matches = driver->tables->records_all && schema->grammar == driver->tables->grammar &&
                 schema->kind_count == driver->source.scanner.lexer->kind_count;
  luaL_argcheck(L, matches, HOME, "made for other tables");
  lua_replace(L, SLOT_CONTEXT);
  run_enter(L, run);

  LuaArena kept, scratch;
  Arena *arena = lua_arena_init(&kept, L, SLOT_CONTEXT);
  arena->scratch = scratch_open(&scratch, L);
  Syntax *syntax = ALLOCATE(arena, Syntax, 1);
  *syntax = (Syntax){.schema = schema, .text = bytes};
  Text text = {(const uint8_t *)bytes, .end = length, .ending = TEXT_WHOLE};
  Builder builder = builder_begin(arena, schema, &syntax->tree, text.bytes, (uint32_t)length);
  builder.error_token = driver->tables->error_token;
  run_begin(run, RUN_TEXT, text, start, max_depth);
  run_recover(run, max_errors, foresight);
  while (driver->status == DRIVER_RUNNING) {
    if (replays) {
      driver_replay(driver, &run->replay);
    } else {
      driver_run(driver);
    }
    builder_add(&builder, driver->steps.at, driver->steps.count);
    driver->steps.count = 0;
  }
  bool is_accepted = driver->status == DRIVER_ACCEPTED;
  builder_finish(&builder, root, is_accepted);
  push_handle(L, SLOT_CONTEXT, syntax, syntax_root(&syntax->tree));
  lua_pushboolean(L, is_accepted && driver->problems.count == 0);
  run->busy = false;
  return 2;
}

void open_syntax(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"syntax", run_syntax}, {"continuations", run_continuations}, {NULL, NULL}};
  static const luaL_Reg no_methods[] = {{NULL, NULL}};
  type_register(L, RUN_TYPE, methods);
  type_register(L, SCHEMA_TYPE, no_methods);
  lua_pushcfunction(L, schema_create);
  lua_setfield(L, -2, "schema");
  open_handles(L);
  open_lines(L);
}
