#include "driver/stream.h"

#include "driver/driver.h"
#include "glr/glr.h"

void driver_copy_as_prefix(Driver *copy, Driver *driver) {
  Text text = driver->source.scanner.text;
  text.ending = TEXT_PREFIX;
  driver_copy_stack(copy, driver, text, driver->cursor);
  if (driver->glr) glr_copy_stacks(copy->glr, driver->glr);
  /* To watch the pops costs the fused loop, which a deep stack makes up for. */
  driver->stacks.lowest = copy->stacks.lowest =
      driver->stack.count > STRETCH ? driver->stack.count : 0;
}

/* Whether an action that may ask for its text could begin with the top symbol of this state. */
static bool keeps_text(const Tables *tables, Row row) {
  const Grammar *grammar = tables->grammar;
  const Plan *plan = tables->plan;
  if (!plan->keeps_text[row_symbol(tables, row)]) return false;
  FOR_RANGE (k, tables->automaton->states.at[row_state(tables, row)].kernel) {
    ItemId item = tables->automaton->kernels.at[k];
    bool matters = plan->wants_spans[grammar->item_production.at[item]] ||
                   plan->keeps_text[item_production(grammar, item)->lhs];
    if (matters && item_dot(grammar, item) == 1) return true;
  }
  return false;
}

Offset driver_oldest_text(const Driver *driver) {
  const Tables *tables = driver->tables;
  Offset oldest = driver->glr ? glr_oldest_text(driver->glr) : driver->cursor.offset;
  for (uint32_t i = 1; tables->plan && keeps_spans(tables) && i < driver->stack.count; i++) {
    if (!keeps_text(tables, driver->stack.at[i])) continue;
    Offset first = driver->marks.at[i].first;
    return first < oldest ? first : oldest;
  }
  return oldest;
}
