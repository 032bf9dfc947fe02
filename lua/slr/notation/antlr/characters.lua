--- Decodes the literals and the sets of characters of a .g4 file.
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"

local charset = lazy "slr.notation.regex.charset"
local unicode = lazy "slr.notation.regex.unicode"

local utf8 = compat.utf8

local characters = {}

local CONTROLS = { n = 10, r = 13, t = 9, b = 8, f = 12 }

---@param at slr.Place
---@param position integer
---@return slr.Place
local function within(at, position)
  return { source = at.source, offset = at.offset + position }
end

--- The character or the escape at a position.
---@param text string
---@param position integer
---@param at slr.Place of the quote or the bracket before the text
---@return integer code
---@return integer after
local function character(text, position, at)
  if text:byte(position) ~= 92 then
    if not utf8.len(text, position, position) then
      fault.raise(within(at, position), "this byte is not UTF-8")
    end
    local code = utf8.codepoint(text, position)
    return code, position + #utf8.char(code)
  end
  local letter = text:sub(position + 1, position + 1)
  if CONTROLS[letter] or letter:find "[ -/:-@[-`{-~]" then
    return CONTROLS[letter] or letter:byte(), position + 2
  end
  local digits, after = text:match("^u(%x%x%x%x)()", position + 1)
  if not digits then
    digits, after = text:match("^u{0*(%x%x?%x?%x?%x?%x?)}()", position + 1)
  end
  local code = digits and tonumber(digits, 16)
  if not code or code > 0x10FFFF then
    fault.raise(within(at, position), "unknown or malformed escape")
  end
  return code, after
end

--- What a literal matches. Two escapes that are a surrogate pair are one character.
---@param text string
---@param at slr.Place
---@return string
function characters.literal(text, at)
  if text == "" then fault.raise(at, "a literal cannot be empty") end
  if not text:find("\\", 1, true) then return text end
  local codes, position = {}, 1
  while position <= #text do
    local high, code, after = codes[#codes] or 0, character(text, position, at)
    position = after
    if high >= 0xD800 and high < 0xDC00 and code >= 0xDC00 and code < 0xE000 then
      codes[#codes] = 0x10000 + (high - 0xD800) * 0x400 + code - 0xDC00
    else
      codes[#codes + 1] = code
    end
  end
  for i, code in ipairs(codes) do
    codes[i] = utf8.char(code)
  end
  return table.concat(codes)
end

--- The code of a literal that must be one character.
---@param text string
---@param at slr.Place
---@return integer
function characters.single(text, at)
  if text ~= "" then
    local code, after = character(text, 1, at)
    if after > #text then return code end
  end
  return fault.raise(at, "a literal in a range or a set must be one character")
end

--- A character in lower and in upper case.
---@param code integer
---@return integer
---@return integer
local function both_cases(code)
  local other = charset.folded({ { code, code } }, true)[2]
  if not other then return code, code end
  if characters.is_capital(utf8.char(code)) then return other[1], code end
  return code, other[1]
end

--- As in ANTLR, a range gets its other case only if both ends have one case, and move alike.
---@param first integer
---@param last integer
---@param at slr.Place
---@param blind? boolean
---@return slr.Charset
function characters.range(first, last, at, blind)
  if last < first then fault.raise(at, "a range goes from a lower character to a higher one") end
  local set = { { first, last } }
  if not blind then return set end
  if first == last then return charset.folded(set, true) end
  local low_first, high_first = both_cases(first)
  local low_last, high_last = both_cases(last)
  local is_mixed = (low_first == first) ~= (low_last == last)
  if is_mixed or low_last - low_first ~= high_last - high_first then return set end
  return { { low_first, low_last }, { high_first, high_last } }
end

--- The properties that ANTLR has beyond Unicode's: those that they join, less those after "-".
local COMPOSED = {
  ["emojipresentation=emojidefault"] = { "Emoji_Presentation" },
  ["emojipresentation=textdefault"] = { "Emoji", "-Emoji_Presentation" },
  ["emojipresentation=text"] = { "Any", "-Emoji" },
  alnum = { "Alphabetic", "Nd" },
  blank = { "Zs", also = { { 9, 9 } } },
  graph = { "Any", "-White_Space", "-Cc", "-Cs", "-Cn" },
  print = { "Any", "-White_Space", "-Cc", "-Cs", "-Cn", "Zs" },
  xdigit = { "Nd", "Hex_Digit" },
}

---@param name string
---@return slr.Charset?
local function ranges_of(name)
  local steps = COMPOSED[compat.lower(name)]
  if not steps then return unicode.property(name) end
  local ranges = charset.extend({}, steps.also or {})
  for _, step in ipairs(steps) do
    local more = unicode.property(step) --[[@as slr.Charset]]
    ranges = step:find "^%-" and charset.negated(charset.extend(charset.negated(ranges), more))
      or charset.extend(ranges, more)
  end
  return ranges
end

---@param letter "p"|"P"
---@param name string
---@param at slr.Place
---@return slr.Charset
local function property(letter, name, at)
  local ranges = ranges_of(name) or fault.raise(at, "unknown Unicode property '%s'", name)
  return letter == "p" and ranges or charset.negated(table.move(ranges, 1, #ranges, 1, {}))
end

--- The members of a set in brackets.
---@param text string
---@param at slr.Place
---@param blind? boolean its characters and ranges ignore case; its properties never do
---@return slr.Charset
function characters.set(text, at, blind)
  if text == "" then fault.raise(at, "a set cannot be empty") end
  local set, position = {}, 1
  while position <= #text do
    local start = position
    local letter, name, after = text:match("^\\([pP]){([^}]*)}()", position)
    if letter then
      local ranges = property(letter, name, within(at, start))
      table.move(ranges, 1, #ranges, #set + 1, set)
      position = after
    else
      local first, last
      first, position = character(text, position, at)
      if text:find("^%-.", position) then
        last, position = character(text, position + 1, at)
      end
      charset.extend(set, characters.range(first, last or first, within(at, start), blind))
    end
  end
  return set
end

---@type slr.Charset? read on first use
local capitals

--- Whether a name is a token's, which begins with a capital.
---@param name string
---@return boolean
function characters.is_capital(name)
  local code = name:byte()
  if code < 0x80 then return code < 97 end
  code = utf8.len(name) and utf8.codepoint(name, 1) or 0
  capitals = capitals or unicode.property "Lu"
  for _, range in ipairs(capitals or {}) do
    if code <= range[2] then return range[1] <= code end
  end
  return false
end

return characters
