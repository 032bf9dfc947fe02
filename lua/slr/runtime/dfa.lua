--- The lexer's automaton, as src/regex/dfa.h describes it. A letter is a byte, or 128 plus a lead
--- byte whose continuation bytes do not follow it; letter 256 lies before and after the text.
local features = require "slr.runtime.features"
local packed = require "slr.runtime.packed"
local texts = require "slr.runtime.text"

--- The dead state is nil.
---@class slr.runtime.State
---@field [integer] slr.runtime.State? by letter
---@field number integer
---@field accepts integer[] kinds, best first
---@field effects integer[] beside those
---@field ahead integer[] the kinds that further letters reach
---@field possible integer[] what it accepts, and what its probe may
---@field probe? slr.runtime.State
---@field is_deep? boolean the states do not follow the token any further
---@field needs_context? boolean only contextual tokens lie ahead
---@field kind? integer for the driver's own scan: the token that ends here, if that is plain
---@field single? integer|false the same, if no longer one can
---@field stops? boolean that scan goes no further
---@field loop? string|false a pattern that passes the characters that lead back here
---@field quoted? { kind: integer, pattern: string } reads the rest of a string without escapes

local dfa = {}

--- LuaJIT compiles a loop over bytes, but no pattern.
local PREFERS_PATTERNS = not tostring(type):find "builtin"

--- The states by number. Each is written as its sets `ahead` and `possible`, its probe, the count
--- of what it accepts, those kinds with their effects, and then a set of letters and a target for
--- each move.
---@param data slr.export.Data
---@param symbols slr.runtime.Token[]
---@return table<integer, slr.runtime.State>
function dfa.states(data, symbols)
  local states
  states = packed.on_demand(function(state, number)
    local words, accepts, effects = packed.numbers(data.states[number]), {}, {}
    local is_plain = true
    for i = 1, words[4] do
      accepts[i] = words[3 + 2 * i]
      if features.modes then effects[i] = words[4 + 2 * i] end
      if features.hosted or features.verbatim then
        local symbol = symbols[accepts[i]]
        is_plain = is_plain and not (symbol.foreign or symbol.refinements or symbol.verbatim)
      end
    end
    for i = 5 + 2 * words[4], #words, 2 do
      for _, letter in ipairs(packed.set(data, words[i])) do
        state[letter] = states[words[i + 1]]
      end
    end
    state.accepts, state.ahead = accepts, packed.set(data, words[1])
    if features.modes then state.effects = effects end
    if features.words then state.possible = packed.set(data, words[2]) end
    if features.probes and words[3] > 0 then
      state.probe, is_plain = states[words[3]], false
    end
    if features.deep and number == data.deep then
      state.is_deep, is_plain = true, false
    end
    if features.contextual then
      state.needs_context = true
      for _, kind in ipairs(state.ahead) do
        state.needs_context = state.needs_context and symbols[kind].contextual
      end
    end
    state.kind, state.stops = is_plain and accepts[1], not (is_plain and state.ahead[1])
    state.single = state.stops and state.kind
    state.loop = PREFERS_PATTERNS and data.loops[number]
  end)
  return states
end

--- Where the driver's own scan goes on a token's first byte; `true` for a blank.
---@param machine slr.runtime.Machine
---@return table<integer, slr.runtime.State|true>
---@return string|false|nil # a pattern that passes blanks
function dfa.opening(machine)
  local opening, starts = {}, machine.data.starts
  local tokens, blanks = machine.states[starts[1]], machine.states[starts[2]]
  for byte = 0, 255 do
    local blank = blanks[byte]
    local quoted = features.quotes and PREFERS_PATTERNS and machine.data.quotes[byte]
    if features.quotes and quoted and machine.readers[quoted.kind] == texts.unquote then
      tokens[byte].quoted = tokens[byte].ahead and quoted
    end
    opening[byte] = not (features.dynamic and blank and tokens[byte])
        and (tokens[byte] or blank and (blank.kind and blank.stops or blank))
      or nil
  end
  return opening, PREFERS_PATTERNS and machine.data.blanks
end

--- The state in which a scan starts. In mode m, scan 2m + 1 looks for tokens and 2m + 2 for
--- whitespace. The lookaheads come after those.
---@param run slr.runtime.Run
---@param scan integer
---@param before integer the letter
---@return slr.runtime.State
function dfa.start(run, scan, before)
  local machine = run.machine
  if features.behind then
    scan = (scan - 1) * machine.data.setting_count + machine.settings[before + 1] + 1
  end
  return machine.states[machine.data.starts[scan]]
end

---@param run slr.runtime.Run
---@param at integer
---@return integer
function dfa.letter_before(run, at)
  return features.behind and at > run.begin and run.text:byte(at - 1) or 256
end

-- luacheck: push read globals utf8
local HAS_UTF8, utf8_length = pcall(function()
  return assert(utf8.len)
end)
-- luacheck: pop

--- The letters that are no bytes, by position, if the text has any; and where a character begins
--- that more text could complete.
---@param text string
---@return table<integer, integer>?
---@return integer?
function dfa.strays(text)
  if HAS_UTF8 and utf8_length(text) then return nil end
  local at, strays, cut = 1, nil, nil
  while true do
    at = text:match("^[^\xC2-\xF4]*()", at)
    if at > #text then return strays, cut end
    local after = texts.after_character(text, at)
    if after == at + 1 then
      strays = strays or {}
      strays[at] = text:byte(at) + 128
      local filling = at == #text and strays[at] == 0x174 and "\x80\x80\x80" or "\xBF\x80\x80"
      if at > #text - 3 and texts.after_character(text:sub(at) .. filling, 1) > #text - at + 2 then
        cut = at
      end
    end
    at = after
  end
end

--- Where the bytes of the cut character lead.
---@param run slr.runtime.Run
---@param state slr.runtime.State?
---@return slr.runtime.State?
function dfa.into_cut(run, state)
  for at = run.cut, #run.text do
    state = state and state[run.text:byte(at)]
  end
  return state
end

local STRIDE = 32

--- Walks a probe over what follows a match, until it is decided. A long walk leaves its outcome
--- at every so many bytes, so that scanning stays linear.
---@param run slr.runtime.Run
---@param state slr.runtime.State?
---@param at integer
---@return slr.runtime.State? decided
---@return slr.runtime.State? open where the walk stood when the text ran out
function dfa.look_ahead(run, state, at)
  local text, strays, from, outcome = run.text, run.strays, at, nil
  local open
  while state and state.probe == state do
    if at % STRIDE == 0 and at - from > STRIDE then
      local key = state.number .. " " .. at
      local known = run.sightings[key]
      if known then
        state, open = known[1], known[2] or open
        break
      end
      outcome = outcome or {}
      run.sightings[key] = outcome
    end
    local following = state[strays and strays[at] or text:byte(at) or 256]
    local is_cut = features.wide and at == run.cut and following ~= state[text:byte(at)]
    if at > #text or is_cut and dfa.into_cut(run, state) then open = state end
    state, at = following, at + 1
    if at > #text + 1 then break end
  end
  if outcome then
    outcome[1], outcome[2] = state, open
  end
  return state, open
end

return dfa
