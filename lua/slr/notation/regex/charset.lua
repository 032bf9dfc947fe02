--- Sets of characters.
---
--- A set is a list of ranges `{ first, last }` of code points. The byte B from \x80 to \xFF, taken
--- by itself, is the code point BYTE + B. EDGE lies before and after the text.
local lazy = require "slr.base.lazy"

local cases = lazy "slr.notation.regex.cases"

---@alias slr.Charset integer[][]

local BYTE = 0x110000
local charset = { BYTE = BYTE, EDGE = BYTE + 0x100 }

---@param set slr.Charset
---@param more slr.Charset
---@return slr.Charset set
function charset.extend(set, more)
  return table.move(more, 1, #more, #set + 1, set)
end

---@param set slr.Charset
---@return slr.Charset # a copy that is sorted, with no two ranges touching
function charset.normalised(set)
  local firsts, longest, merged = {}, {}, {}
  for _, range in ipairs(set) do
    local known = longest[range[1]]
    if not known then firsts[#firsts + 1] = range[1] end
    if not known or range[2] > known[2] then longest[range[1]] = range end
  end
  table.sort(firsts) -- several times faster than with a function to compare
  for _, first in ipairs(firsts) do
    local last, range = merged[#merged], longest[first]
    if not last or first > last[2] + 1 then
      merged[#merged + 1] = range
    elseif range[2] > last[2] then
      merged[#merged] = { last[1], range[2] }
    end
  end
  return merged
end

--- All else. A set that names bytes is about bytes, so what is left of it is bytes as well.
---@param set slr.Charset
---@return slr.Charset
function charset.negated(set)
  local result, from = {}, 0
  set = charset.normalised(set)
  if set[1] and set[#set][1] > BYTE then
    set = charset.normalised(charset.extend({ { 0x80, BYTE + 0x7F } }, set))
  end
  for _, range in ipairs(set) do
    if range[1] > from then result[#result + 1] = { from, range[1] - 1 } end
    from = range[2] + 1
  end
  if from <= BYTE + 0xFF then result[#result + 1] = { from, BYTE + 0xFF } end
  return result
end

--- Ranges of ASCII letters, and how far on their other cases are. The last four lead to the Kelvin
--- sign and the long s, so that only a set which goes beyond ASCII needs Unicode's tables.
-- stylua: ignore
local SHIFTS = {
  { 65, 90, 32 }, { 97, 122, -32 },
  { 75, 75, 0x212A - 75 }, { 107, 107, 0x212A - 107 },
  { 83, 83, 0x17F - 83 }, { 115, 115, 0x17F - 115 },
}

--- The set with the other cases of its letters.
---@param set slr.Charset
---@param keeps_ascii_apart? boolean no ASCII letter is a case of a letter outside ASCII
---@return slr.Charset
function charset.folded(set, keeps_ascii_apart)
  local result, is_wide = charset.extend({}, set), false
  for _, range in ipairs(set) do
    is_wide = is_wide or range[2] >= 0x80 and range[1] < BYTE
    for i = 1, keeps_ascii_apart and 2 or #SHIFTS do
      local first, last = math.max(range[1], SHIFTS[i][1]), math.min(range[2], SHIFTS[i][2])
      if first <= last then result[#result + 1] = { first + SHIFTS[i][3], last + SHIFTS[i][3] } end
    end
  end
  if not is_wide then return result end
  local least = keeps_ascii_apart and 0x80 or 0
  return charset.extend(result, cases.others(charset.normalised(set), least))
end

return charset
