/* The language server's two streams. Standard Lua can neither keep a grammar's own output out of
 * them, nor wait for a message only so long. */
#define _POSIX_C_SOURCE 200809L /* NOLINT: for fileno */

/* These come first, since the core's headers hide every symbol declared after them. */
#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#else
#include <fcntl.h>
#include <poll.h>
#include <unistd.h>
#endif
#include <errno.h>
#include <stdio.h>

#include "bind/memory.h"
#include "bind/parts.h"

#define CHANNEL_TYPE "slr.core.channel"

enum { CHUNK = 16384, LONGEST_WAIT = 60000 };

/* Descriptors that no file of Lua's and no child process has. They last as long as the process. */
typedef struct {
  int input, output;
} Channel;

#ifdef _WIN32
#define NULL_DEVICE "NUL"

static int duplicate(FILE *file) {
  int copy = _dup(_fileno(file));
  if (copy >= 0) _setmode(copy, _O_BINARY);
  return copy;
}

/* A pipe cannot be polled here, so a wait lasts until there is input. */
static bool await_input(int descriptor, int milliseconds) {
  (void)descriptor;
  return milliseconds > 0;
}

static bool await_room(int descriptor) {
  (void)descriptor;
  return false;
}
#else
#define NULL_DEVICE "/dev/null"

static int duplicate(FILE *file) { return fcntl(fileno(file), F_DUPFD_CLOEXEC, STDERR_FILENO + 1); }

static bool await_input(int descriptor, int milliseconds) {
  struct pollfd watched = {.fd = descriptor, .events = POLLIN};
  return poll(&watched, 1, milliseconds) > 0;
}

static bool await_room(int descriptor) {
  struct pollfd watched = {.fd = descriptor, .events = POLLOUT};
  return poll(&watched, 1, -1) > 0 || errno == EINTR;
}
#endif

static bool is_passing(int error) { return error == EINTR || error == EAGAIN; }

/* core.channel(input, output, log) -> a channel, or nil
 * It takes the first two files over. From then on `input` is empty, and `output` goes to `log`. */
static int channel(lua_State *L) {
  FILE *input = check_file(L, 1);
  FILE *output = check_file(L, 2);
  FILE *log = check_file(L, 3);
  if (!input || !output || !log) return 0;
  Channel *self = lua_newuserdata(L, sizeof *self);
  *self = (Channel){.input = duplicate(input), .output = duplicate(output)};
  int nothing = open(NULL_DEVICE, O_RDONLY);
  bool is_taken = self->input >= 0 && self->output >= 0 && nothing >= 0 &&
                  dup2(nothing, fileno(input)) >= 0 && dup2(fileno(log), fileno(output)) >= 0;
  if (nothing >= 0) close(nothing);
  if (!is_taken) return 0;
  luaL_setmetatable(L, CHANNEL_TYPE);
  return 1;
}

/* channel:receive(milliseconds) -> some bytes; "" if none came in that time; nil at the end */
static int receive(lua_State *L) {
  const Channel *self = luaL_checkudata(L, 1, CHANNEL_TYPE);
  lua_Integer wait = luaL_checkinteger(L, 2);
  luaL_argcheck(L, wait >= 0 && wait <= LONGEST_WAIT, 2, "out of range");
  char bytes[CHUNK];
  long count = 0;
  if (await_input(self->input, (int)wait)) {
    count = (long)read(self->input, bytes, sizeof bytes);
    if (count == 0 || (count < 0 && !is_passing(errno))) return 0;
  }
  lua_pushlstring(L, bytes, count > 0 ? (size_t)count : 0);
  return 1;
}

/* channel:send(bytes) -> whether all of them went */
static int send_bytes(lua_State *L) {
  const Channel *self = luaL_checkudata(L, 1, CHANNEL_TYPE);
  size_t length = 0;
  const char *bytes = luaL_checklstring(L, 2, &length);
  while (length > 0) {
    long count = (long)write(self->output, bytes, length);
    if (count < 0 && !(is_passing(errno) && await_room(self->output))) break;
    if (count < 0) continue;
    bytes += count;
    length -= (size_t)count;
  }
  lua_pushboolean(L, length == 0);
  return 1;
}

void open_channel(lua_State *L) {
  static const luaL_Reg METHODS[] = {{"receive", receive}, {"send", send_bytes}, {NULL, NULL}};
  type_register(L, CHANNEL_TYPE, METHODS);
  lua_pushcfunction(L, channel);
  lua_setfield(L, -2, "channel");
}
