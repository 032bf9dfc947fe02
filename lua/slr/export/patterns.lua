--- Lua patterns that take many steps of the DFA in one call. They are for valid UTF-8.
local patterns = {}

local BACKSLASH, MAGIC = 92, "[%]%%^-]"

--- The class of the bytes from 1 on for which `has` holds. Lua 5.1 takes no NUL in a pattern. A
--- class is tried from left to right, so the letters come first.
---@param has fun(byte: integer): any
---@param has_all_high? boolean or else it has no byte beyond ASCII
---@return string?
local function class_of(has, has_all_high)
  local ranges, singles, last = "", "", 127
  while last > 0 do
    local first = last
    for byte = last - 1, has(last) and not string.char(last):find(MAGIC) and 1 or last, -1 do
      if not has(byte) then break end
      first = string.char(byte):find(MAGIC) and first or byte -- no range can begin with such a byte
    end
    if first < last then
      ranges = ranges .. string.char(first, 45, last)
    elseif has(last) then
      singles = singles .. string.char(last):gsub(MAGIC, "%%%0")
    end
    last = first - 1
  end
  if ranges .. singles == "" then return nil end
  return "[" .. ranges .. (has_all_high and "\x80-\xFF" or "") .. singles .. "]"
end

--- Whether every character beyond ASCII leads from the state back to it, and nothing matches
--- halfway.
---@param states table<integer, slr.core.StateFacts>
---@param home integer
local function loops_on_all_high(states, home)
  local known = {}
  local function returns(state, left, low, high)
    if left == 0 then return state == home end
    local key = table.concat({ state, left, low, high }, " ")
    if known[key] == nil then
      known[key] = not states[state].possible[1]
      for byte = low, high do
        known[key] = known[key] and returns(states[state][byte + 1], left - 1, 0x80, 0xBF)
      end
    end
    return known[key]
  end
  for lead = 0xC2, 0xF4 do
    local low = lead == 0xE0 and 0xA0 or lead == 0xF0 and 0x90 or 0x80
    local left = lead < 0xE0 and 1 or lead < 0xF0 and 2 or 3
    if not returns(states[home][lead + 1], left, low, lead == 0xF4 and 0x8F or 0xBF) then
      return false
    end
  end
  return true
end

--- A string whose quote leads to a state that loops until the same quote ends the token.
local function add_quote(job, states, start, byte, class)
  local inside = states[start[byte + 1]]
  local ending = states[inside[byte + 1]]
  local kind = #ending.accepts == 1
    and not ending.ahead[1]
    and ending.probe == 0
    and ending.accepts[1]
  local symbol = kind and kind < job.model.terminal_count and job.model.symbols[kind]
  local is_plain = symbol
    and not (symbol.refined or symbol.contextual or symbol.verbatim or symbol.pattern.matcher)
  if
    is_plain
    and inside.probe == 0
    and not inside.accepts[1]
    and inside[BACKSLASH + 1] ~= start[byte + 1]
  then
    job.features.quotes, job.data.quotes = true, job.data.quotes or {}
    job.data.quotes[byte] =
      { kind = kind + 1, pattern = ("^(%s*)%s()"):format(class, string.char(byte)) }
  end
end

--- Adds the patterns for each state that loops, for blanks, and for strings without escapes.
---@param job slr.export.Job
---@param states table<integer, slr.core.StateFacts>
---@param facts slr.core.LexerFacts
function patterns.add(job, states, facts)
  local loops, classes = {}, {}
  for id = 1, facts.state_count - 1 do
    classes[id] = class_of(function(byte)
      return states[id][byte + 1] == id
    end, states[id][0xC3 + 1] > 0 and loops_on_all_high(states, id))
    loops[id + 1] = classes[id] and "^" .. classes[id] .. "*()"
  end
  job.data.loops = loops
  if not job.features.quick then return end
  local start, spaces = states[facts.starts[1]], states[facts.starts[2]]
  local blanks = class_of(function(byte)
    local space = states[spaces[byte + 1]]
    return start[byte + 1] == 0 and space.accepts[1] and not space.ahead[1] and space.probe == 0
  end)
  job.data.blanks = blanks and "^" .. blanks .. "*()"
  for _, quote in ipairs(job.features.general and job.features.contextual and {} or { 34, 39 }) do
    if classes[start[quote + 1]] then
      add_quote(job, states, start, quote, classes[start[quote + 1]])
    end
  end
end

return patterns
