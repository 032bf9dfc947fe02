--- One walk through the DFA, which finds the longest match of each token, as in src/lex/walk.c.
local dfa = require "slr.runtime.dfa"
local features = require "slr.runtime.features"
local nesting = require "slr.runtime.nesting"

--- A match, which is also what the scanner gives as a token. Without a kind it is a fault.
---@class slr.runtime.Match
---@field kind? integer
---@field first integer
---@field after integer
---@field order? integer among the kinds that its state accepts
---@field state? slr.runtime.State at its end
---@field effect? integer on the modes
---@field value? any that a function token gave
---@field fault? string why it is no token, unless that is an unknown character
---@field open? slr.runtime.State where the scan stood when the text ran out
---@field modes? slr.runtime.Modes after it

--- Its matches, each also under minus its kind.
---@class slr.runtime.Walk
---@field [integer] slr.runtime.Match
---@field first integer
---@field competition? "valid"|"all"|"bounded" unless it is the usual one; the last lacks free text
---@field is_unjudged? boolean
---@field open? slr.runtime.State
---@field open_at? integer no longer match depends on it
---@field is_tangled? boolean
---@field vain_from? integer it has gone on to its end from here without a match

local walk = {}

--- Whether the parser could shift the terminal, once it has shifted what the run assumes.
---@param run slr.runtime.Run
---@param kind integer
---@return boolean
function walk.allows(run, kind)
  -- The verdicts of one round have its number, or minus that.
  local verdict, round = run.verdicts[kind], run.round
  if verdict ~= round and verdict ~= -round then
    local symbol = features.layout and run.begins_line and run.machine.symbols[kind]
    local is_spared = features.layout and symbol and symbol.free_text and not symbol.verbatim
    verdict = run:can_shift(kind, not is_spared and run.assumed) and round or -round
    run.verdicts[kind] = verdict
  end
  return verdict > 0
end

--- A token is also valid for the sake of what it may be refined to.
local function is_valid(run, self, kind)
  local ending = run.ending
  if kind > ending then return false end
  if features.contextual and self.is_unjudged or walk.allows(run, kind) then return true end
  if features.refined then
    for _, refined in ipairs(run.machine.symbols[kind].refinements or {}) do
      if refined > ending or walk.allows(run, refined) then return true end
    end
  end
  return false
end

---@param run slr.runtime.Run
---@param self slr.runtime.Walk
---@param kind integer
---@return boolean
function walk.competes(run, self, kind)
  local competition = self.competition
  if features.touch and run.skips_nothing and kind > run.ending then return false end
  if features.contextual and (competition == "all" or competition == "bounded") then
    return competition == "all" or not run.machine.symbols[kind].free_text
  end
  local asks = competition or features.contextual and run.machine.symbols[kind].contextual
  return not asks or is_valid(run, self, kind)
end

local LONGEST_LOOK = 64

--- Whether the match is of a literal, and the characters of a word lead on to another match.
---@param run slr.runtime.Run
---@param match slr.runtime.Match
---@return boolean
function walk.cuts_word(run, match)
  local text, symbols, state, is_joined = run.text, run.machine.symbols, match.state, false
  for at = match.after, symbols[match.kind].whole_word and match.after + LONGEST_LOOK - 1 or 0 do
    local byte = text:byte(at)
    state = state and state[run.strays and run.strays[at] or byte]
    if not (state and text:find("^[0-9A-Za-z_$\x80-\xFF-]", at)) then break end
    is_joined = is_joined or byte == 36 or byte == 45
    for _, kind in ipairs(state.possible) do
      local symbol = symbols[kind]
      if not symbol.foreign and not (is_joined and symbol.free_text) then return true end
    end
  end
  return false
end

--- Where a verbatim token matches, only valid ones compete. Free text names a misfit only if
--- nothing else does.
---@param run slr.runtime.Run
---@param self slr.runtime.Walk
---@param match slr.runtime.Match
function walk.narrow_competition(run, self, match)
  local symbol = run.machine.symbols[match.kind]
  if self.competition == "all" then
    if not (symbol.free_text or features.words and walk.cuts_word(run, match)) then
      self.competition = "bounded"
    end
  elseif symbol.verbatim and not self.competition and is_valid(run, self, match.kind) then
    self.competition = "valid"
  end
end

--- Of two patterns that give one kind the same text, the first counts.
local function add_match(run, self, kind, after, order, state, effect)
  local match = self[-kind]
  if not match then
    match = { kind = kind, first = self.first, after = after, order = order }
    if features.words then match.state = state end
    if features.modes then match.effect = effect end
    self[#self + 1], self[-kind] = match, match
    if features.contextual and not (features.foreign and run.machine.symbols[kind].foreign) then
      walk.narrow_competition(run, self, match)
    end
  elseif after > match.after then
    match.after, match.order = after, order
    if features.words then match.state = state end
    if features.modes then match.effect = effect end
  end
end

--- As in ANTLR, a match that needs the end of the text is the longer for it.
local function takes_end(run, state, kind)
  for _, sure in ipairs(state.accepts) do
    if sure == kind then return false end
  end
  return run.machine.symbols[kind].counts_end
end

local function add_nested(run, self, scan, state, at)
  local found, is_open = nesting.match(run, scan, self.first)
  self.is_tangled = not found
  for _, each in ipairs(found or {}) do
    if each.after >= at then add_match(run, self, each.kind, each.after, nil, nil, each.effect) end
  end
  if is_open then
    self.open, self.open_at = state, nil
  end
end

local function any_competes_ahead(run, self, state)
  if not (self.competition or run.skips_nothing or state.needs_context) then return true end
  local ahead = state.ahead
  for i = 1, #ahead do
    if walk.competes(run, self, ahead[i]) then return true end
  end
  return false
end

local STRIDE = 32

--- A walk that goes far in vain leaves word of that at every so many bytes, and another that comes
--- there in the same state stops. Reps, "'Maximal-munch' tokenization in linear time", 1998.
---@return boolean? has_failed
local function meets_failure(run, self, state, at)
  local key = state.number .. " " .. at
  local earlier = run.failures[key]
  if earlier and (earlier.vain_from or at) < at then
    self.open = earlier.open or self.open
    return true
  end
  run.failures[key] = self
end

---@param run slr.runtime.Run
---@param scan integer
---@param first integer
---@param competition? "valid"|"all"
---@return slr.runtime.Walk
function walk.dfa(run, scan, first, competition)
  local text, at, matched_at = run.text, first, first
  local self = { first = first, competition = competition }
  if features.contextual and competition == "all" then self.is_unjudged = true end
  ---@type slr.runtime.State?
  local state = dfa.start(run, scan, features.behind and dfa.letter_before(run, first) or 256)
  while state and at <= #text do
    local previous = state
    if features.wide and at == run.cut and dfa.into_cut(run, state) then
      self.open, self.open_at = dfa.into_cut(run, state), nil
    end
    state, at = state[features.wide and run.strays and run.strays[at] or text:byte(at)], at + 1
    if not state then break end
    local accepting = state
    if features.deep and state.is_deep then
      add_nested(run, self, scan, state, at)
      return self
    elseif features.probes and state.probe then
      local decided, open = dfa.look_ahead(run, state.probe, at)
      if open then
        self.open, self.open_at = open, (self.open_at or not self.open) and at or nil
      end
      accepting = decided or state
    elseif
      features.contextual
      and state == previous
      and state.loop
      and state.accepts[1]
      and not run.strays
    then
      at = text:match(state.loop, at)
    end
    local accepts = accepting.accepts
    for i = 1, #accepts do
      local order = features.counts_end
          and at > #text
          and takes_end(run, state, accepts[i])
          and i - #accepts
        or i
      add_match(run, self, accepts[i], at, order, state, features.modes and accepting.effects[i])
      if features.backtracks then matched_at = at end
    end
    if not state.ahead[1] then
      state = nil
    elseif
      (features.contextual or features.touch)
      and state ~= previous
      and not any_competes_ahead(run, self, state)
    then
      return self
    elseif features.backtracks and at % STRIDE == 0 and at - matched_at > STRIDE then
      if meets_failure(run, self, state, at) then state = nil end
    end
  end
  if state and (self.open_at or not self.open) then
    self.open, self.open_at = state, nil
  end
  if features.backtracks then self.vain_from = matched_at end
  return self
end

return walk
