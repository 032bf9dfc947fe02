--- Splits a yacc file into words, and skips the code in it. Nesting is counted in Lua, since
--- nesting in LPeg would hit a stack limit that belongs to the user's whole Lua state.
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local lpeg = require "lpeg"
local match = require "slr.base.match"
local words = require "slr.notation.ebnf.words"

local utf8 = compat.utf8

local P, R, S, C, Cc, Cp, Cs = lpeg.P, lpeg.R, lpeg.S, lpeg.C, lpeg.Cc, lpeg.Cp, lpeg.Cs

--- A word is also the place where it stands.
---@class slr.YaccWord: slr.Place
---@field kind string name, head (a name and its colon), character, string, translated (`_("...")`),
--- number, directive, code, predicate, prologue, tag, reference, end, or the punctuation
---@field text string of a literal, with its escapes decoded
---@field spelling? string of a literal, with its escapes

local line_end = P "\r\n" + S "\r\n"
local in_line = 1 - S "\r\n"
local block_comment = "/*" * (1 - P "*/") ^ 0 * "*/"
local spaces = S " \t\r\n\f\v," ^ 0 -- Bison takes a stray comma for a space
local line_comment = (P "//" + "#line" + "# ") * in_line ^ 0
local gap = spaces * ((words.WIDE_SPACE + block_comment + line_comment) * spaces) ^ 0

local CURLY = { ["'"] = P "‘" + "’", ['"'] = P "“" + "”" }
local straightened = CURLY["'"] / "'" + CURLY['"'] / '"'

--- A literal whose opening quote is curly has been through a word processor, and so has its text.
local function quoted(quote)
  local either = CURLY[quote] + quote
  local escape = "\\" * (line_end + 1)
  local straight = (escape + (in_line - quote)) ^ 0
  local curly = ("\\" * straightened + escape + (straightened + in_line - either)) ^ 0
  return quote * C(straight) * quote + either * Cs(curly) * either
end
local character, text_string = quoted "'", quoted '"'

local digit, hex = R "09", R("09", "af", "AF")
local letter = R("az", "AZ") + S "_."
local name = letter * (letter + digit + "-") ^ 0
local reference = "[" * gap * name * gap * "]"
-- Each alternative gives a text and a kind.
local word = "_(" * gap * text_string * gap * ")" * Cc "translated"
  + C(name) * (gap * (reference * gap) ^ -1 * ":" * Cc "head" + Cc "name")
  + C(C(S "|;=" + "%%"))
  + character * Cc "character"
  + text_string * Cc "string"
  + C "{" * Cc "code"
  + C "%{" * Cc "prologue"
  + C("%?" * gap * "{") * Cc "predicate"
  + C("%" * (name + S "<>=02")) * Cc "directive"
  + C "<" * Cc "tag"
  + C(reference) * Cc "reference"
  + C("0" * S "xX" * hex ^ 1 + digit ^ 1) * Cc "number"
  + C(-P(1)) * Cc "end"
local next_word = gap * Cp() * (word * Cp()) ^ -1

--- Matches up to the next bracket, and gives what it does to the depth and the place after it.
local function brackets(opening, closing, opaque)
  local other = opaque + (1 - opening - closing)
  return other ^ 0 * (opening * Cc(1) + closing * Cc(-1)) * Cp()
end

local code_comment = "/*" * (1 - P "*/") ^ 0 * P "*/" ^ -1 + "//" * ("\\" * line_end + in_line) ^ 0
local opaque_code = (1 - S "{}<%/'\"\xE2") ^ 1 + code_comment + (character + text_string) / 0 + "<<"
local braces = brackets(P "{" + "<%", P "}" + "%>", opaque_code)
local NESTED = {
  code = { next = braces, closer = "}" },
  predicate = { next = braces, closer = "}" },
  prologue = { next = brackets(P(false), P "%}", opaque_code), closer = "%}" },
  tag = { next = brackets(P "<", P ">", P "->"), closer = ">" },
}

---@param opening slr.YaccWord
---@param position integer just after it
---@return integer # just after what closes it
local function skip_nested(opening, position)
  local nested, depth = NESTED[opening.kind], 1
  local text = opening.source.text
  -- The digraph %> counts as a brace, but only a real one ends the code.
  while depth > 0 or nested.next == braces and text:sub(position - 1, position - 1) ~= "}" do
    local change, after = match(nested.next, text, position)
    if not change then
      fault.raise(opening, "this '%s' has no closing '%s'", opening.text, nested.closer)
    end
    depth, position = depth + change, after
  end
  return position
end

local NAMED_ESCAPES = { a = "\a", b = "\b", f = "\f", n = "\n", r = "\r", t = "\t", v = "\v" }

---@param base integer
---@param largest integer
---@param encode fun(code: integer): string
local function numeric_escape(digits, base, largest, encode)
  return lpeg.Cmt(C(digits), function(_, position, text)
    local code = #text <= 8 and tonumber(text, base)
    return code and code <= largest and position, code and code <= largest and encode(code)
  end)
end

local escape = numeric_escape(R "07" * R "07" ^ -2, 8, 0xFF, string.char)
  + "x" * numeric_escape(hex ^ 1, 16, 0xFF, string.char)
  + "u" * numeric_escape(hex * hex * hex * hex, 16, 0xFFFF, utf8.char)
  + "U" * numeric_escape(hex * hex ^ -7, 16, 0x10FFFF, utf8.char)
  + S "abfnrtv" / NAMED_ESCAPES
  + C(S "\\'\"?")
  + line_end * Cc ""
local decoded = Cs((("\\" * escape) / 1 + P "\u{A0}" / " " + (1 - P "\\")) ^ 0) * -1
local LITERALS = { character = true, string = true, translated = true }
local open_quote = S "'\"" + CURLY["'"] + CURLY['"']

---@param at slr.Place
local function refuse(at)
  local text = at.source.text
  if match(open_quote, text, at.offset) then
    fault.raise(at, "this literal has no closing quote")
  end
  if text:find("^/%*", at.offset) then fault.raise(at, "this comment has no closing '*/'") end
  local found = text:match("^" .. utf8.charpattern, at.offset) or text:sub(at.offset, at.offset)
  if found == ":" then fault.raise(at, "this ':' does not follow the name of a rule") end
  fault.raise(at, "unexpected character '%s'; a literal needs quotes", found)
end

local yacc_words = {}

--- Gives a word at each call, and reads no further: what follows the grammar is not made of words.
---@param source slr.Source
---@return fun(): slr.YaccWord
function yacc_words.open(source)
  local whole, position = source.text, 1
  return function()
    local offset, text, kind, after = match(next_word, whole, position)
    local found = { source = source, offset = offset, kind = kind, text = text }
    if not kind then
      refuse(found)
    elseif NESTED[kind] then
      after = skip_nested(found, after)
    elseif LITERALS[kind] then
      found.spelling = text:gsub("\u{A0}", " ")
      found.text = match(decoded, text) or fault.raise(found, "this literal has an invalid escape")
    end
    position = after
    return found
  end
end

return yacc_words
