#include "bind/hooks.h"

#include "bind/run.h"

enum { HOOK_SLOTS = 12 };

/* Pushes the function of this name among the run's matchers. */
static lua_State *push_hook(void *host, const char *name) {
  lua_State *L = ((ParseRun *)host)->memory.L;
  luaL_checkstack(L, HOOK_SLOTS, NULL);
  lua_getiuservalue(L, SLOT_RUN, OWN_MATCHERS);
  lua_pushstring(L, name);
  lua_rawget(L, -2);
  lua_remove(L, -2);
  return L;
}

static void push_token(lua_State *L, const Source *source, Token token) {
  push_index(L, token.kind);
  push_span(L, token.first, token.end);
  push_index(L, mode_of(&source->modes, token.modes));
}

/* Pops an integer from `least` to `most`. */
static uint64_t pop_within(lua_State *L, uint64_t least, uint64_t most) {
  lua_Integer value = lua_tointeger(L, -1);
  lua_pop(L, 1);
  if (value < 0 || (uint64_t)value < least || (uint64_t)value > most) {
    luaL_error(L, "a lexer's hook has given a number out of range");
  }
  return (uint64_t)value;
}

static void pop_kind(lua_State *L, const Lexer *lexer, Token *token) {
  token->kind = (TokenKind)pop_within(L, 0, lexer->kind_count - 1);
  token->class = token->kind < lexer->terminal_count ? TOKEN_TERMINAL : TOKEN_SKIPPED;
}

/* open(text) */
static void begin_text(void *host) {
  lua_State *L = push_hook(host, "open");
  lua_pushvalue(L, SLOT_TEXT);
  lua_call(L, 1, 0);
}

/* act(action, piece, kind, first, last, mode) -> list of commands for the modes, kind, last */
static void act(void *host, Source *source, uint32_t action, Offset piece, Token *token) {
  const Scanner *scanner = &source->scanner;
  lua_State *L = push_hook(host, "act");
  push_index(L, action);
  lua_pushinteger(L, (lua_Integer)piece + 1);
  push_token(L, source, *token);
  lua_call(L, 6, 3);
  token->end = pop_within(L, token->end, scanner->text.end);
  pop_kind(L, scanner->lexer, token);
  luaL_checktype(L, -1, LUA_TTABLE);
  for (int i = 1; lua_rawgeti(L, -1, i) != LUA_TNIL; i++) {
    uint64_t command = pop_within(L, 0, scanner->lexer->dfa.mode_count * MODE_VERB_COUNT - 1);
    token->modes = modes_obey(scanner->arena, &source->modes, token->modes, (uint32_t)command);
  }
  lua_pop(L, 2);
}

/* filter(kind, first, last, mode) -> list, count. Each token that is emitted has four elements of
 * the list: kind, first, last, and its text or false. */
static void filter(void *host, Source *source, Token scanned) {
  const Scanner *scanner = &source->scanner;
  lua_State *L = push_hook(host, "filter");
  push_token(L, source, scanned);
  lua_call(L, 4, 2);
  int count = (int)pop_within(L, 0, INT32_MAX / 4 - 1);
  luaL_checktype(L, -1, LUA_TTABLE);
  for (int i = 0; i < count; i++) {
    for (int field = 4; field >= 1; field--) lua_rawgeti(L, field - 5, 4 * i + field);
    Token token = {0};
    pop_kind(L, scanner->lexer, &token);
    token.first = pop_within(L, 1, scanner->text.end + 1) - 1;
    token.end = pop_within(L, token.first, scanner->text.end);
    size_t length = 0;
    const char *text = lua_type(L, -1) == LUA_TSTRING ? lua_tolstring(L, -1, &length) : NULL;
    queue_emit(scanner, &source->queue, token, (const uint8_t *)text, length);
    lua_pop(L, 1);
  }
  lua_pop(L, 1);
}

const Hooks *lua_hooks(void) {
  static const Hooks hooks = {begin_text, act, filter};
  return &hooks;
}
