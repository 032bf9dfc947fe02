--- Reads a regex into a tree.
local characters = require "slr.notation.regex.characters"
local charset = require "slr.notation.regex.charset"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"

local assertions = lazy "slr.notation.regex.assertions"
local doubts = lazy "slr.notation.regex.doubts"
local groups = lazy "slr.notation.regex.groups"

--- Its parts are in its list. Nodes may be shared.
---@class slr.Regex
---@field kind "text"|"set"|"sequence"|"choice"|"repeat"|"use"|"ahead"|"behind"|"end"
---@field at? slr.Place
---@field text? string
---@field set? slr.Charset of a set, or of ASCII that must come just before
---@field is_dot? boolean a set was written as `.`
---@field blind? boolean a text or set ignores case
---@field negated? boolean of a set, or of what looks ahead or behind
---@field least? integer of a repeat
---@field most? number
---@field lazy? boolean
---@field name? string the token or fragment that is used
---@field predicate? string an empty sequence stands for this predicate of an ANTLR grammar
---@field action? string or for the action of this text
---@field [integer] slr.Regex

--- What the regexes of one grammar share.
---@class slr.RegexScope
---@field options slr.Options
---@field tokens table<string, slr.TokenDefinition> by name, fragments too
---@field remarks slr.Remark[]

---@class slr.RegexReader
---@field text string
---@field position integer
---@field token slr.TokenDefinition
---@field scope slr.RegexScope
---@field blind boolean the flag i holds here
---@field dot_is_any boolean so does the flag s
---@field wide_sets? table[] those written that reach the surrogates or beyond, and where they stand
local Reader = {}
Reader.__index = Reader

---@param position? integer
---@return slr.Place
function Reader:place(position)
  local at = self.token.regex_at --[[@as slr.Place]]
  return { source = at.source, offset = at.offset + (position or self.position) - 1 }
end

---@param pattern string a Lua pattern
---@return string?
function Reader:accept(pattern)
  local found = self.text:match("^" .. pattern, self.position)
  self.position = self.position + #(found or "")
  return found
end

--- What the characters mean that were written from `first` up to here.
---@param set slr.Charset
---@param first integer
---@param is_negated? string
---@return slr.Charset
function Reader:own_set(set, first, is_negated)
  for _, range in ipairs(set) do
    if range[1] >= 0xD800 then
      self.wide_sets = self.wide_sets or {}
      local written = { first = first, after = self.position, is_negated = is_negated }
      written.set = charset.extend({}, set)
      table.insert(self.wide_sets, written)
      break
    end
  end
  return self.blind and charset.folded(set) or set
end

---@return integer? least
---@return number? most
function Reader:quantifier()
  local sign = self:accept "[*+?]"
  if sign then return sign == "+" and 1 or 0, sign == "?" and 1 or math.huge end
  local count = self:accept "{%d+}" or self:accept "{%d*,%d*}"
  if not count then return nil end
  return tonumber(count:match "^{(%d*)") or 0, tonumber(count:match "(%d*)}") or math.huge
end

local LINE_ENDS = { { 10, 10 }, { 13, 13 } }

---@param depth integer
---@return slr.Regex
function Reader:atom(depth)
  local start = self.position
  if self:accept "%(" then return groups.read(self, start, depth + 1) end
  local anchor = self:accept "[$^]" or self:accept "\\[bBAz]"
  if anchor then return assertions.ANCHORS[anchor] end
  if self:quantifier() then
    fault.raise(self:place(start), "nothing to repeat; a backslash makes this character plain")
  end
  if self.text:find("^{", start) then
    local name = self.text:match("^{([^{}]+)}", start)
    if self.scope.tokens[name] then
      self.position = start + #name + 2
      return { kind = "use", name = name, at = self:place(start) }
    end
    doubts.brace(self, start)
  end
  if self:accept "%." then
    return {
      kind = "set",
      set = charset.negated(self.dot_is_any and {} or LINE_ENDS),
      is_dot = true,
    }
  end
  if self.text:find("^\\<.*\\>", start) then doubts.word_edges(self, start) end
  local set = self:accept "%[" and characters.class(self, start) or characters.element(self)
  if type(set) == "number" then set = self:own_set({ { set, set } }, start) end
  if not set[1] then fault.raise(self:place(start), "this class matches nothing") end
  return { kind = "set", set = set }
end

---@param depth integer
---@return slr.Regex
function Reader:repetition(depth)
  local part, start = self:atom(depth), self.position
  local least, most = self:quantifier()
  if not least then return part end
  local at = self:place(start)
  if most < least then fault.raise(at, "a repeat {m,n} needs m <= n") end
  fault.check_limit(at, self.scope.options, "max_repeat", most < math.huge and most or least)
  if self:accept "%+" then
    fault.raise(at, "a regex here has no possessive repeats, since it never backtracks; drop the +")
  end
  local is_lazy = self:accept "%?" ~= nil
  return { kind = "repeat", least = least, most = most, lazy = is_lazy, at = at, part }
end

---@param depth integer
---@return slr.Regex
function Reader:alternatives(depth)
  local choice = { kind = "choice" }
  repeat
    local sequence = { kind = "sequence" }
    while self.text:find("^[^|)]", self.position) do
      sequence[#sequence + 1] = self:repetition(depth)
    end
    choice[#choice + 1] = #sequence == 1 and sequence[1] or sequence
  until not self:accept "|"
  return #choice == 1 and choice[1] or choice
end

local NEEDLESS_FLAGS =
  { m = ", and ^ and $ always match at each line", u = ", and a regex always reads UTF-8" }

local regex = {}

---@param token slr.TokenDefinition
---@param scope slr.RegexScope
---@return slr.Regex
function regex.read(token, scope)
  local reader = { text = token.regex, position = 1, token = token, scope = scope }
  setmetatable(reader, Reader)
  local unknown = token.flags:match "[^is]"
  if unknown then
    local at = reader:place(#token.regex + 2)
    local why = NEEDLESS_FLAGS[unknown] or ""
    fault.raise(at, "unknown regex flag '%s'; the flags are i and s%s", unknown, why)
  end
  local flags = token.flags .. (reader:accept "%(%?[is]+%)" or "")
  reader.blind, reader.dot_is_any = flags:find "i" ~= nil, flags:find "s" ~= nil
  local tree = reader:alternatives(0)
  if reader.position <= #reader.text then fault.raise(reader:place(), "this ')' has no '('") end
  if reader.wide_sets then doubts.wide_sets(reader, reader.wide_sets) end
  return tree
end

return regex
