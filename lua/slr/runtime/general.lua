--- Generalised LR, as in src/glr/glr.c: takes over from the driver where it has several ways to go,
--- until one stack is left.
local cursor = require "slr.runtime.cursor"
local faults = require "slr.messages.faults"
local features = require "slr.runtime.features"
local frontier = require "slr.runtime.frontier"
local gss = require "slr.runtime.gss"
local problems = require "slr.runtime.problems"
local settle = require "slr.runtime.settle"
local tables = require "slr.runtime.tables"

local general = {}

--- To look for a common stack pays only once the parse has been undecided for so many tokens.
local LONG_WAIT = 64

--- A token that adds so many arcs shows that the readings multiply.
local MANY_ARCS, MANY_CHOICES = 64, 16

---@param run slr.runtime.Run
function general.prepare(run)
  -- The record has each step of the driver's own stack, in case a choice of tree depends on it.
  run.record, run.pasts = run.makes_values and {}, {}
  run.round_count, run.step_count, run.arc_count, run.ceiling =
    0, 0.0, 0, 1.5 * run.max_forest + 65536
  if features.barred then run.wants_first = run.ambiguity == "first" or not run.makes_values end
  run.production_count, run.guarded_at = #run.machine.data.productions, 1
end

---@param run slr.runtime.Run
---@param terminal integer
---@param before? integer[]|false terminals to shift first
---@return boolean
function general.can_shift(run, terminal, before)
  local tops = run.tops
  if not (tops or before) then
    local move = tables.last_move(run.stack, run.top, terminal)
    if not (move and move.moves) then return move ~= nil end
  end
  tops = tops or { run.top }
  for _, kind in ipairs(before or {}) do
    tops = gss.shift(run, gss.reduce(run, tops, kind))
  end
  return gss.can_shift(run, tops, terminal)
end

--- How many arcs and families the heads lead to.
local function live_size(run)
  local pending, is_met, size = table.move(run.tops, 1, #run.tops, 1, {}), {}, 0
  for _, head in ipairs(run.later) do
    table.move(head.tops, 1, #head.tops, #pending + 1, pending)
  end
  while pending[1] do
    local item = table.remove(pending)
    if type(item) == "table" and not is_met[item] then
      is_met[item], size = true, size + (item.size and 1 + item.size / 2 or 1)
      for _, part in
        ipairs(item.size and item or { item.child, item.rest or item.child, item.other })
      do
        if part then pending[#pending + 1] = part end
      end
    end
  end
  return size
end

--- What has been made is counted as it is, and what is alive only when that might be too much.
local function check_size(run)
  local made = 2 * run.arc_count + run.family_count
  if made + run.counted > run.max_forest then
    local size = live_size(run)
    run.is_too_large = size > run.max_forest
    run.counted = math.min(size, 0.75 * run.max_forest) - made
  end
end

local function may_settle(run)
  return not (run.later[1] or run.is_trial) and run.token_count >= run.patience
end

--- The rounds for several terminals differ only where precedence tells those apart.
local function rounds_agree(run, rounds)
  for _, shifts in ipairs(rounds) do
    if run.machine.symbols[shifts.token.kind].has_precedence then return false end
  end
  return rounds[2] ~= nil
end

--- Statements that fork at their first token, and join only after their last, are never a single
--- stack after a shift. But all readings have the same stack just before one, and this settles on
--- that. A cycle is cut out only if it lies in one forest, so it waits.
local function settle_before_shift(run, place, rounds, before)
  local is_due = may_settle(run) and (run.token_count > LONG_WAIT or rounds_agree(run, rounds))
  local common = is_due and gss.common_stack(rounds, before)
  if features.cycles and common and common[2] and run.machine.data.cyclic[common[2].rule.lhs] then
    return false
  end
  return common and settle.on(run, place, common)
end

local function shift_matches(run, place, matches, is_choice)
  local before, arc_count = run.round_count, run.arc_count
  run.guarded_at = matches[1].first
  local rounds = frontier.reduce(run, place, matches, is_choice)
  if
    features.choices
    and run.arc_count - arc_count >= MANY_ARCS
    and run.choice_count >= MANY_CHOICES
  then
    run.narrowing = run.narrowing or "due"
  end
  if settle_before_shift(run, place, rounds, before) then
    settle.split(run, place)
    rounds = frontier.reduce(run, place, matches, is_choice)
  end
  if run.problem or run.is_too_large then return end
  local token = rounds[1] and rounds[1].token
  if not frontier.shift(run, place, rounds) and token.kind ~= run.ending then
    run.problem = { cause = "depth", first = token.first, last = token.last }
  end
  run.token_count = run.token_count + #rounds
  for i = 2, features.choices and #rounds or 0 do
    if rounds[i].token.after == rounds[i - 1].token.after then
      run.choice_count = run.choice_count + 1
    end
  end
end

--- The last readings left may take a token after all that could have taken what they have skipped.
local function shift_in_spite_of_skips(run, place, matches)
  local token, same_text = matches[1], {}
  for _, match in ipairs(matches) do
    if match.after == token.after and match.modes == token.modes then
      table.insert(same_text, match)
    end
  end
  run.passed = {}
  shift_matches(run, place, same_text, same_text[2])
end

--- Follows every way to read the text at the cursor, and gives the cursor of the next frontier. It
--- gives nil once the text is accepted, or the run has a problem.
---@return slr.runtime.Cursor?
local function advance(run, place, matches)
  for _, match in ipairs(matches) do
    problems.note_inner_growth(run, place, match)
  end
  if features.choices and run.narrowing == "on" then frontier.narrow(run, place, matches) end
  local token, is_choice, is_alone = matches[1], matches[2], not run.later[1]
  if features.end_token and is_alone then problems.offer_end_token(run, place, token) end
  local accepts = is_alone and token.kind == run.ending
  if (matches[#matches].kind or 0) > run.ending then
    local skipped = table.remove(matches)
    local is_only_way = is_alone and not matches[1]
    if is_only_way or frontier.skip(run, place, matches, skipped) then
      if features.skipped and run.readers[skipped.kind] then table.insert(run.asides, skipped) end
    end
    if is_only_way then
      cursor.take(run, place, skipped)
      if features.dynamic then run.passed = {} end
      return place
    end
  end

  if token.kind == run.ending and not accepts then
    frontier.wait_at_end(run, place)
  elseif token.kind and matches[1] then
    shift_matches(run, place, matches, is_choice)
    if features.dynamic and not (run.later[1] or run.problem or run.is_too_large) then
      shift_in_spite_of_skips(run, place, matches)
    end
  end
  if run.later[1] and not run.problem then
    place = frontier.advance(run)
    local top = run.tops[1]
    if
      accepts and not run.is_trial
      or may_settle(run) and not (run.tops[2] or run.passed[1]) and gss.is_single(top)
    then
      settle.on(run, place, top, accepts)
    end
    if run.tops and not run.is_too_large then check_size(run) end
  elseif not (run.problem or run.is_too_large) then
    run.problem =
      problems.of_token(run, place, not is_choice and cursor.matches(run, place)[1] or token)
  end
  if run.is_too_large then
    local message = faults.limit("max_forest", run.max_forest)
    run.problem =
      { error_kind = "limit", first = token.first, last = token.after - 1, message = message }
  end
  return not (run.problem or accepts) and place or nil
end

--- Narrowing is a rule of %dynamic. Other grammars get it only where it is seen to lose nothing.
local function may_narrow(run)
  if features.dynamic or features.hosted then return features.dynamic and not features.foreign end
  local trial = setmetatable(
    { is_trial = true, narrowing = "on", record = false },
    { __index = run }
  )
  local place = cursor.copy(run.decided_at) ---@type slr.runtime.Cursor?
  settle.split(trial, run.decided_at)
  trial.verdicts = {}
  while place do
    place = advance(trial, place, cursor.matches(trial, place))
  end
  return not trial.problem
end

--- Parses on from the driver's stack until it is the only one again.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
---@param matches slr.runtime.Match[] the ways on from there
---@return slr.runtime.Cursor? # nil once the text is accepted, or the run has a problem
function general.resolve(run, place, matches)
  settle.split(run, place)
  local after = advance(run, place, matches)
  while after and run.tops do
    if features.choices and run.narrowing == "due" then
      run.narrowing = may_narrow(run) and "on" or "refused"
      if run.narrowing == "on" then
        after = run.decided_at
        settle.split(run, after)
      end
    end
    local token = features.quick
      and not (features.dynamic or features.touch)
      and cursor.take_blanks_and_peek(run, after)
    after = advance(run, after, token and { token } or cursor.matches(run, after))
  end
  if features.choices and run.narrowing == "due" then run.narrowing = nil end
  return after
end

return general
