--- Steps through the words of a standard's grammar. Each reader says what a word is.
local WIDE_SPACE = require("slr.notation.ebnf.words").WIDE_SPACE
local fault = require "slr.base.fault"
local lpeg = require "lpeg"
local match = require "slr.base.match"
local nodes = require "slr.notation.standard.nodes"

local P, S, C, Cc, Cp, Cs = lpeg.P, lpeg.S, lpeg.C, lpeg.Cc, lpeg.Cp, lpeg.Cs

--- A word is also the place where it stands.
---@class slr.StandardWord: slr.Place
---@field kind string "end", a reader's own kind, or the punctuation
---@field text string

---@class slr.StandardWords
---@field list slr.StandardWord[] the last is of kind "end"
---@field index integer of the word in hand
---@field depth integer of the brackets that are open
---@field options slr.Options
local Words = {}
Words.__index = Words

---@param ahead? integer
---@return slr.StandardWord
function Words:peek(ahead)
  return self.list[self.index + (ahead or 0)] or self.list[#self.list]
end

---@return slr.StandardWord
function Words:take()
  self.index = self.index + 1
  return self:peek(-1)
end

---@param kind string
---@return slr.StandardWord?
function Words:accept(kind)
  return self:peek().kind == kind and self:take() or nil
end

---@param wanted string
---@return any # never
function Words:unexpected(wanted)
  local word = self:peek()
  local found = word.kind == "end" and "the end of the text" or "'" .. word.text .. "'"
  fault.raise(word, "expected %s, found %s", wanted, found)
end

--- Reads the bracket in hand, what `read` finds after it, and the closing bracket.
---@param closing string
---@param read fun(words: any): slr.StandardNode
---@return slr.StandardNode
function Words:bracketed(closing, read)
  local opening = self:take()
  self.depth = self.depth + 1
  fault.check_limit(opening, self.options, "max_nesting", self.depth)
  local inside = read(self)
  if not self:accept(closing) then
    fault.raise(opening, "this '%s' has no closing '%s'", opening.text, closing)
  end
  self.depth = self.depth - 1
  return inside
end

local COUNTS = { ["?"] = { 0, 1 }, ["*"] = { 0, math.huge }, ["+"] = { 1, math.huge } }

--- The node, under the `?`, `*` or `+` that may be in hand.
---@param node slr.StandardNode
---@return slr.StandardNode
function Words:counted(node)
  local counts = COUNTS[self:peek().kind]
  if not counts then return node end
  self:take()
  return nodes.repeated(node, counts[1], counts[2])
end

local words = {}

words.IN_LINE = 1 - S "\r\n"
words.BLANK = S " \t" + WIDE_SPACE
words.SPACE = S "\r\n\f\v" + words.BLANK

--- Beyond ASCII, the alphabets that take two bytes.
words.LETTER = lpeg.R("az", "AZ", "__") + (lpeg.R "\xC3\xDF" - "ε") * lpeg.R "\x80\xBF"

local page_number = "[Page " * lpeg.R "09" ^ 1 * "]"
local foot = words.LETTER * (words.IN_LINE - page_number) ^ 0 * page_number

--- A line that an RFC prints at the foot or at the head of a page.
words.PAGE_BREAK = S "\r\n\f" * (foot + "RFC " * lpeg.R "09" ^ 1 * " " * words.IN_LINE ^ 0)

--- A hyphen, as a typesetter may have left it.
words.HYPHEN = (P "-" + "\u{2010}" + "\u{2011}" + "\u{2013}" + "\u{2212}") / "-"

local CURLY = { ["'"] = P "‘" + "’", ['"'] = P "“" + "”" }
local plain_space = P "\u{A0}" / " "
local straightened = CURLY["'"] / "'"
  + CURLY['"'] / '"'
  + words.HYPHEN
  + plain_space
  + P "…" / "..."

---@param quote "'"|'"'
---@return userdata
function words.quote(quote)
  return CURLY[quote] + quote
end

--- Captures a literal's text. After a curly quote, that has been through a word processor too.
---@param quote "'"|'"'
---@return userdata
function words.literal(quote)
  local either = words.quote(quote)
  return quote * Cs((plain_space + words.IN_LINE - quote) ^ 0) * quote
    + either * Cs((straightened + words.IN_LINE - either) ^ 0) * either
end

--- Skips from an opening to a closing mark.
---@param opening string
---@param closing string
---@return userdata
function words.comment(opening, closing)
  return opening * (1 - P(closing)) ^ 0 * closing
end

--- What `open` takes.
---@param gap userdata what lies between words
---@param word userdata captures a text and a kind
---@return userdata
function words.pattern(gap, word)
  return gap ^ 0 * Cp() * ((word + C(-P(1)) * Cc "end") * Cp()) ^ -1
end

local open_quote = words.quote "'" + words.quote '"'

---@param source slr.Source
---@param pattern userdata
---@param options slr.Options
---@param hints table<string, string> what to say of a character that begins no word
---@return slr.StandardWords
function words.open(source, pattern, options, hints)
  local list, position = {}, 1
  repeat
    local offset, text, kind, after = match(pattern, source.text, position)
    local word = { source = source, offset = offset, text = text, kind = kind }
    if not kind then
      local found = source.text:match("^.[\128-\191]*", offset)
      local problem = hints[found]
        or match(open_quote, found) and "this literal has no closing quote"
        or ("unexpected character '%s'"):format(found)
      fault.raise(word, "%s", problem)
    end
    list[#list + 1], position = word, after
  until kind == "end"
  return setmetatable({ list = list, index = 1, depth = 0, options = options }, Words)
end

return words
