#include "driver/replay.h"

#include "parse/moves.h"
#include "parse/play.h"

/* Of the contextual tokens, only the one that the next step shifts is valid. */
typedef struct {
  Judge judge;
  const Replay *replay;
} ReplayJudge;

static bool is_next_after(const Judge *judge, const Indices *layout, TokenKind terminal) {
  const Replay *replay = ((const ReplayJudge *)judge)->replay;
  for (uint32_t i = replay->played, shifts = 0; i < replay->steps.count; i++) {
    Label label = replay->steps.at[i].label;
    if (!is_reduction(label) && shifts++ == layout->count) return label_subject(label) == terminal;
  }
  return false;
}

static bool is_next(const Judge *judge, TokenKind terminal) {
  return is_next_after(judge, &(Indices){0}, terminal);
}

static bool replay_step(Driver *driver, Replay *replay) {
  if (replay->played == replay->steps.count) return false;
  Step step = replay->steps.at[replay->played];
  if (is_reduction(step.label)) {
    play_step(driver, replay->steps.at[replay->played++], driver->cursor.offset);
    return true;
  }
  ReplayJudge next = {{.allows = is_next, .allows_after = is_next_after}, replay};
  Token token = cursor_peek(&driver->source, &driver->cursor, &next.judge);
  if (token.class == TOKEN_SKIPPED) {
    record_token(driver, FOR_SCANNED, token);
  } else if (token.kind == label_subject(step.label)) {
    play_step(driver, (Step){step.label, 0, token.first, token.end}, token.first);
    replay->played++;
  } else {
    return false;
  }
  cursor_take(&driver->source, &driver->cursor, token, false);
  return true;
}

void driver_replay(Driver *driver, Replay *replay) {
  while (driver->status == DRIVER_RUNNING && driver->steps.count == 0) {
    if (!replay_step(driver, replay)) driver->status = DRIVER_FAILED;
  }
}
