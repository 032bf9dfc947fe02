#include "lex/runs.h"

bool run_init(Run *run, const bool marked[128]) {
  bool left[128], any = false;
  memcpy(left, marked, sizeof left);
  for (int range = 0; range < RUN_RANGES; range++) {
    uint32_t high = 0, width = 0;
    for (uint32_t byte = 1, streak = 0; byte < 128; byte++) {
      streak = left[byte] ? streak + 1 : 0;
      if (streak <= width) continue;
      width = streak;
      high = byte;
    }
    memset(left + high + 1 - width, false, width);
    memset(run->shift[range], (int)(127 - high), RUN_STRIDE);
    memset(run->floor[range], (int)(127 - width), RUN_STRIDE);
    any = any || width > 0;
  }
  return any;
}
