--- When a parse becomes undecided, and when it is decided again, as in src/glr/settle.c: one stack
--- of the graph becomes the driver's own, and the actions of its tree run.
local cursor = require "slr.runtime.cursor"
local decide = require "slr.runtime.decide"
local features = require "slr.runtime.features"
local forest = require "slr.runtime.forest"

local settle = {}

--- A text with a syntax error has no tree, let alone two. So the parser reads so many tokens on
--- before it reports an ambiguity.
local PATIENCE = 1000

--- One token may reduce the whole stack, whatever the limit.
local ITEMS_PER_ENTRY, SPARE_ITEMS = 16, 65536

--- Makes the driver's own stack the frontier.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
function settle.split(run, place)
  run.tops, run.passed, run.later, run.past_leaves = { run.top }, {}, {}, {}
  run.decided_last, run.token_count, run.patience, run.is_packed = place.last, 0, 0, false
  run.arc_count, run.family_count, run.counted = 0, 0, 0
  run.ceiling = 1.5 * run.max_forest + ITEMS_PER_ENTRY * run.top + SPARE_ITEMS
  if features.skipped then run.asides = {} end
  if features.choices then
    run.decided_at, run.choice_count, run.choice_at = cursor.copy(place), 0, nil
  end
end

--- As a deterministic parser would, puts what was skipped right after the token before it. What
--- another reading skipped overlaps the tokens of this one, and is left out.
local function with_asides(steps, asides, at)
  local played, taken, aside, from = {}, 0, 1, 1
  for i = 1, #steps + 1 do
    local token = steps[i]
    if not token or not token.lhs and token.kind and token.first <= token.last then
      local limit = token and token.first or at
      while asides[aside] and asides[aside].first < limit do
        local skipped = asides[aside]
        if skipped.first >= taken and skipped.after <= limit then
          played[#played + 1], taken = skipped, skipped.after
        end
        aside = aside + 1
      end
      table.move(steps, from, i, #played + 1, played)
      from, taken = i + 1, token and token.after
    end
  end
  return played
end

--- Does to the values what the driver would have done, had it known these steps.
local function play(run, steps)
  local values, firsts, lasts, record = run.values, run.firsts, run.lasts, run.record
  local top, last = run.top, run.decided_last
  for _, step in ipairs(steps) do
    local size = #record
    if step.lhs then
      local base = top - step.length
      top, record[size + 1] = base + 1, step
      if step.length == 0 then record[size + 2] = firsts[top] end
      if step.right then
        values[top] = step.make(values[top], values[base + step.right])
      elseif step.make then
        values[top] = step.make(values, base, run, last)
      end
      lasts[top] = last
    else
      local kind, read = step.kind, run.readers[step.kind]
      firsts[top + 1], lasts[top + 1] = step.first, kind and step.after - 1
      if read then
        values[top + 1] = read(run.text, step.first, step.after - 1, run, top, step.value)
      end
      if run.problem then return end
      if kind and kind < run.ending then
        top, last = top + 1, step.last
        record[size + 1], record[size + 2], record[size + 3] = kind, step.first, last
      end
    end
  end
end

--- Every reading has the one stack under `top`, so its tree is chosen and played. The parse stays
--- undecided if it is too soon to report an ambiguity.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
---@param top slr.runtime.Vertex
---@param is_last? boolean
---@return boolean is_decided
function settle.on(run, place, top, is_last)
  local nodes, roots, steps = {}, {}, {}
  while type(top) == "table" do
    nodes[#nodes + 1], top = top, top[1]
  end
  for i = run.record and #nodes or 0, 1, -1 do
    roots[#roots + 1] = nodes[i][2]
  end
  local problem = run.is_packed and roots[1] and decide.choose(run, roots)
  if problem and run.ambiguity == "error" and run.patience == 0 and not is_last then
    run.patience = run.token_count + PATIENCE
    return false
  end
  run.problem = problem or nil
  if problem or run.is_too_large then return false end
  for _, root in ipairs(roots) do
    forest.spell(root, steps)
  end
  if run.record then
    play(
      run,
      features.skipped and run.asides[1] and with_asides(steps, run.asides, place.at) or steps
    )
  end
  for i = #nodes, 1, -1 do
    top = top + 1
    run.stack[top] = nodes[i].row
  end
  run.top, run.tops = top, nil
  return true
end

return settle
