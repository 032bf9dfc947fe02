--- Moves readings over the text, as in src/glr/frontier.c and narrow.c.
---
--- Tokens of different lengths leave their readings at different places, so each head has a cursor.
--- The frontier is the heads that have read least, and it always moves next. The run has their
--- `tops`, and beside those in `passed` the tokens that could have taken what each last skipped,
--- and so cannot come next. The other heads are in `later`, each with its `tops`, `passed` and
--- `place`.
local cursor = require "slr.runtime.cursor"
local features = require "slr.runtime.features"
local gss = require "slr.runtime.gss"

local frontier = {}

local NONE_PASSED = {}

local function tops_for(run, kind)
  if run.passed == NONE_PASSED then return run.tops end
  local tops = {}
  for i, top in ipairs(run.tops) do
    if not (run.passed[i] and run.passed[i][kind]) then tops[#tops + 1] = top end
  end
  return tops
end

--- Makes the reductions for each match. Gives the shifts of those that some head can then take,
--- each with its `token`.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
---@param matches slr.runtime.Match[]
---@param is_choice? any the text has several readings here
---@return table[]
function frontier.reduce(run, place, matches, is_choice)
  local rounds = {}
  for _, match in ipairs(matches) do
    local token = match --[[@as table]]
    token.last, token.before = match.after - 1, place.last
    -- `~` counts as a choice, and so does the token after it, which begins at the same place.
    if features.touch then token.is_touch = match.kind == run.machine.data.touch end
    if features.choices then
      token.has_choice = is_choice and true or token.is_touch or run.choice_at == match.first
    end
    local tops = features.dynamic and tops_for(run, match.kind) or run.tops
    local shifts = gss.reduce(run, tops, match.kind, run.record and token)
    if shifts[1] then
      rounds[#rounds + 1], shifts.token = shifts, token
      if features.choices then run.choice_at = token.has_choice and match.first end
    end
  end
  return rounds
end

--- Free text has no claim on a blank, nor has a line break that is only optional.
local function has_claim(run, top, kind)
  local symbol = run.machine.symbols[kind]
  if symbol.free_text and not symbol.verbatim then return false end
  local shifts = gss.reduce(run, { top }, kind)
  for i = 2, #shifts, 2 do
    if not (features.dynamic and run.machine.optional_breaks[shifts[i].number]) then return true end
  end
  return false
end

--- Adds heads past the skipped token, for the readings in which no match has a claim on its text.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
---@param matches slr.runtime.Match[] the others
---@param skipped slr.runtime.Match
---@return boolean has_any
function frontier.skip(run, place, matches, skipped)
  local after, passed, count = cursor.copy(place), matches[1] and {}, #run.later
  cursor.take(run, after, skipped)
  for _, top in ipairs(run.tops) do
    local skips = true
    for _, match in ipairs(matches) do
      passed[match.kind] = true
      skips = skips and (match.first == match.after or not has_claim(run, top, match.kind))
    end
    if skips then table.insert(run.later, { tops = { top }, passed = passed, place = after }) end
  end
  return #run.later > count
end

--- Adds heads past the token of each round.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
---@param rounds table[]
---@return boolean fits no stack has grown too deep
function frontier.shift(run, place, rounds)
  local fits, later = true, run.later
  for i, shifts in ipairs(rounds) do
    local after = rounds[i + 1] and cursor.copy(place) or place
    cursor.take(run, after, shifts.token)
    local tops = gss.shift(run, shifts, run.record and shifts.token)
    later[#later + 1] = { tops = tops, place = after }
    for at = 1, #tops do
      fits = fits and tops[at].depth <= run.max_depth
    end
  end
  return fits
end

--- Has the frontier wait, after all other heads, at the end of the text.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
function frontier.wait_at_end(run, place)
  for i, top in ipairs(run.tops) do
    table.insert(run.later, { tops = { top }, passed = run.passed[i], is_at_end = true })
  end
  run.final_place = place
end

local function compare(a, b)
  if a.place == b.place then return 0 end
  return a.is_at_end and 1 or b.is_at_end and -1 or cursor.compare(a.place, b.place)
end

--- Replaces the frontier with the earliest of the later heads.
---@param run slr.runtime.Run
---@return slr.runtime.Cursor
function frontier.advance(run)
  local heads = run.later
  local earliest = heads[1]
  if not (heads[2] or earliest.passed or earliest.is_at_end) then
    run.tops, run.passed, heads[1] = earliest.tops, NONE_PASSED, nil
    return earliest.place
  end
  local tops, passed, later = {}, {}, {}
  for i = 2, #heads do
    if compare(heads[i], earliest) < 0 then earliest = heads[i] end
  end
  local place = earliest.place or run.final_place
  for _, head in ipairs(heads) do
    if compare(head, earliest) == 0 then
      for _, top in ipairs(head.tops) do
        tops[#tops + 1], passed[#tops + 1] = top, head.passed
      end
      if head.place and head.place.last > place.last then place = head.place end
    else
      later[#later + 1] = head
    end
  end
  run.tops, run.passed, run.later = tops, passed, later
  return place
end

--- How many tokens must follow, and how many ways to read them are tried.
local LOOKAHEAD, MOST_TRIALS = 3, 64

--- Whether the next few tokens can follow this one: depth first, over every way to read them.
local function fits(run, place, match)
  local own, pending, tried = run.tops, {}, 0
  local function try(trial, token)
    local tops, shifts = trial.tops, trial.shifts
    if token.kind and token.kind <= run.ending then
      tops = gss.shift(run, gss.reduce(run, tops, token.kind))
      shifts = token.kind == run.ending and LOOKAHEAD + 1
        or shifts + (token.first < token.after and 1 or 0)
    end
    if token.kind and tops[1] and #pending < MOST_TRIALS then
      pending[#pending + 1] = { tops = tops, place = cursor.copy(trial.place), shifts = shifts }
      cursor.take(run, pending[#pending].place, token)
    end
  end
  try({ tops = own, place = place, shifts = 0 }, match)
  while pending[1] and pending[#pending].shifts <= LOOKAHEAD and tried < MOST_TRIALS do
    local trial = table.remove(pending)
    run.tops, tried = trial.tops, tried + 1
    local matches = cursor.matches(run, trial.place)
    for i = #matches, 1, -1 do
      try(trial, matches[i])
    end
  end
  run.tops = own
  return pending[1] ~= nil
end

--- Where readings multiply, a token makes way for a better one of the same text that fits, unless a
--- mark on either says otherwise.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
---@param matches slr.runtime.Match[]
function frontier.narrow(run, place, matches)
  for i, best in ipairs(matches) do
    local does_fit
    for other = #matches, i + 1, -1 do
      local symbols, match = run.machine.symbols, matches[other]
      local is_marked = features.marks
        and run.makes_values
        and (symbols[match.kind].is_preferred or symbols[best.kind].is_avoided)
      if match.after == best.after and match.kind <= run.ending and not is_marked then
        if does_fit == nil then does_fit = fits(run, place, best) end
        if does_fit then table.remove(matches, other) end
      end
    end
  end
end

return frontier
