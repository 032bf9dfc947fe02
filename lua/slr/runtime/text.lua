--- Characters, places and escapes, as src/lex/text.c has them. In an exported file it also stands
--- in for `slr.base.location`.
local utf8 = require "slr.base.utf8"

local text = {}

text.BYTE_ORDER_MARK = "\u{FEFF}"

--- The position after the character at `at`. A byte that is part of none counts as one.
---@param source string
---@param at integer
---@return integer
function text.after_character(source, at)
  local lead = source:byte(at)
  if lead < 0xC2 or not utf8.len(source, at, at, true) then return at + 1 end
  return at + (lead < 0xE0 and 2 or lead < 0xF0 and 3 or 4)
end

---@param source string
---@param offset integer
---@return integer line
---@return integer column
function text.locate(source, offset)
  local line, column, at = 1, 1, source:sub(1, 3) == text.BYTE_ORDER_MARK and 4 or 1
  for position in source:sub(1, offset - 1):gmatch "[\r\n]()" do
    local after = position --[[@as integer]]
    if source:sub(after - 1, after) ~= "\r\n" then
      line, at = line + 1, after
    end
  end
  while at < offset do
    local is_half_of_break = source:byte(at) == 13
    at = text.after_character(source, at)
    if at <= offset and not is_half_of_break then column = column + 1 end
  end
  return line, column
end

local CONTROLS = { a = "\a", b = "\b", f = "\f", n = "\n", r = "\r", t = "\t", v = "\v" }

--- What the escape at a backslash stands for, and the position after it; or nil.
---@param source string
---@param at integer of the letter after the backslash
---@return string|false|nil
---@return integer
local function escape(source, at)
  local letter, after = source:sub(at, at), at + 1
  local digits = source:match("^x(%x%x)", at)
  if digits then return string.char(tonumber(digits, 16)), at + 3 end
  if letter ~= "u" then
    local is_itself = letter:find "[^0-9A-Za-z\x80-\xFF]"
    return CONTROLS[letter] or letter == "0" and "\0" or is_itself and letter, after
  end
  local high, low = source:match("^u([Dd][89ABab]%x%x)\\u([Dd][C-Fc-f]%x%x)", at)
  if high then
    return utf8.char(tonumber(high, 16) * 0x400 + tonumber(low, 16) - 0x35FDC00), at + 11
  end
  digits, after = source:match("^u(%x%x%x%x)()", at)
  if not digits then
    digits, after = source:match("^u{(%x%x?%x?%x?%x?%x?)}()", at)
  end
  local code = digits and tonumber(digits, 16)
  return code and code < 0x110000 and utf8.char(code), after
end

--- slr.string, of the bytes from `first` to `last`.
---@param source string
---@param first integer
---@param last integer
---@return string
function text.unquote(source, first, last)
  local from, to = first + 1, last - 1
  if from <= last and source:byte(first) > 0x7F then -- quotes such as « »
    from = text.after_character(source, first)
    while last - to < from - first and source:find("^[\x80-\xBF]", to + 1) do
      to = to - 1
    end
  end
  local inside = from <= to + 1 and source:sub(from, to) or source:sub(first, last)
  local at = inside:find("\\", 1, true)
  if not at then return inside end
  local parts, done = {}, 1
  while at do
    local meaning, after = escape(inside, at + 1)
    if meaning then
      parts[#parts + 1], done = inside:sub(done, at - 1) .. meaning, after
    end
    at = inside:find("\\", meaning and after or at + 1, true)
  end
  return table.concat(parts) .. inside:sub(done)
end

return text
