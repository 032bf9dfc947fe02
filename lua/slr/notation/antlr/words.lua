--- Steps through the words of a .g4 file, and skips the code in it. Nesting is counted in Lua,
--- since nesting in LPeg would hit a stack limit that belongs to the user's whole Lua state.
local fault = require "slr.base.fault"
local lpeg = require "lpeg"
local match = require "slr.base.match"
local WIDE_SPACE = require("slr.notation.ebnf.words").WIDE_SPACE

local P, R, S, C, Cc, Cp = lpeg.P, lpeg.R, lpeg.S, lpeg.C, lpeg.Cc, lpeg.Cp

local in_line = 1 - S "\r\n"
local block_comment = "/*" * (1 - P "*") ^ 0 * (P "*" * -P "/" * (1 - P "*") ^ 0) ^ 0 * "*/"
local comment = block_comment + "//" * in_line ^ 0
local spaces = S " \t\r\n\f" ^ 0
local gap = spaces * ((comment + WIDE_SPACE) * spaces) ^ 0

local function quoted(opening, closing)
  return opening * C(("\\" * in_line + (in_line - closing - "\\")) ^ 0) * closing
end

local letter = R("az", "AZ") + (R "\128\255" - WIDE_SPACE)
local name = letter * (letter + R "09" + "_") ^ 0
-- Each alternative gives a text and a kind.
local word = C(name) * Cc "name"
  + quoted("'", "'") * Cc "literal"
  + C(C(P "+=" + "->" + ".." + "::" + S ":;|()?*+=~.,#@<>[{}-"))
  + C(R "09" ^ 1) * Cc "number"
  + quoted('"', '"') * Cc "string"
  + C(-P(1)) * Cc "end"
local next_word = gap * Cp() * (word * Cp()) ^ -1

--- Matches up to the next bracket, and gives what it does to the depth and the place after it.
local function brackets(opening, closing)
  local opaque = "\\" * P(1) + comment + (quoted('"', '"') + quoted("'", "'")) / 0
  return (opaque + (1 - S(opening .. closing))) ^ 0 * (opening * Cc(1) + closing * Cc(-1)) * Cp()
end

local CLOSERS = { ["{"] = "}", ["["] = "]" }
local NESTED = { ["{"] = brackets("{", "}"), ["["] = brackets("[", "]") }
local set_text = quoted("[", "]") * Cp()

--- The fields are those of the word in hand.
---@class slr.AntlrWords
---@field source slr.Source
---@field kind string name, literal, number, string, end, or the punctuation
---@field text string of a literal, without its quotes and with its escapes
---@field offset integer
---@field after integer
local Words = {}
Words.__index = Words

---@return slr.Place
function Words:place()
  return { source = self.source, offset = self.offset }
end

---@param self slr.AntlrWords
local function refuse(self)
  local found = self.source.text:match("^.[\128-\191]*", self.offset)
  if found == "'" then fault.raise(self:place(), "this literal has no closing quote") end
  if self.source.text:find("^/%*", self.offset) then
    fault.raise(self:place(), "this comment has no closing '*/'")
  end
  fault.raise(self:place(), "unexpected character '%s'", found)
end

--- Moves on to the next word.
---@return string text of the word that was in hand
function Words:take()
  local text = self.text
  self.offset, self.text, self.kind, self.after = match(next_word, self.source.text, self.after)
  if not self.kind then refuse(self) end
  return text
end

---@param kind string
---@return string? text
function Words:accept(kind)
  return self.kind == kind and self:take() or nil
end

---@param keyword string
---@return string?
function Words:keyword(keyword)
  return self.text == keyword and self:accept "name" or nil
end

local brace_next = gap * "{"

--- Takes a keyword that is one only before a brace, and elsewhere a name.
---@param keyword string
---@return string?
function Words:block(keyword)
  local is_block = self.text == keyword and match(brace_next, self.source.text, self.after)
  return is_block and self:accept "name" or nil
end

---@param wanted string
---@return any # never
function Words:unexpected(wanted)
  local found = self.kind == "end" and "the end of the text" or "'" .. self.text .. "'"
  fault.raise(self:place(), "expected %s, found %s", wanted, found)
end

---@param kind string
---@return string text
function Words:expect(kind)
  return self:accept(kind) or self:unexpected(kind == "name" and "a name" or "'" .. kind .. "'")
end

--- Takes the code in braces, or the arguments in brackets, if that is what is in hand.
---@param opening "{"|"["
---@return string? text between them
function Words:code(opening)
  if self.kind ~= opening then return nil end
  local text, depth, position = self.source.text, 1, self.after
  while depth > 0 do
    local change, after = match(NESTED[opening], text, position)
    if not change then
      fault.raise(self:place(), "this '%s' has no closing '%s'", opening, CLOSERS[opening])
    end
    depth, position = depth + change, after
  end
  self.text, self.after = text:sub(self.after, position - 2), position
  return self:take()
end

--- Takes the set of characters whose bracket is in hand.
---@return string text between the brackets
function Words:set()
  local text, after = match(set_text, self.source.text, self.offset)
  if not text then fault.raise(self:place(), "this '[' has no closing ']'") end
  self.text, self.after = text, after
  return self:take()
end

local words = {}

---@param source slr.Source
---@return slr.AntlrWords
function words.open(source)
  local self = setmetatable({ source = source, after = 1 }, Words)
  self:take()
  return self
end

local header = gap
  * ((P "lexer" + "parser") * gap) ^ -1
  * "grammar"
  * -name
  * gap
  * name
  * gap
  * ";"

--- Whether the text begins as only an ANTLR grammar does.
---@param text string
---@return boolean
function words.has_header(text)
  return match(header, text) ~= nil
end

return words
