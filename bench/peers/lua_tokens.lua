--- The tokens of Lua 5.4 in LPeg, without the space after them.
local lpeg = require "lpeg"
local C, Cmt, P, R, S = lpeg.C, lpeg.Cmt, lpeg.P, lpeg.R, lpeg.S

local digit, hex, letter = R "09", R("09", "af", "AF"), R("az", "AZ", "__")
local word_character = letter + digit
local blank, rest_of_line = S " \t\r\n\f\v", (1 - S "\r\n") ^ 0

local opening = "[" * C(P "=" ^ 0) * "["
local long_bracket = Cmt(opening, function(text, inside, equals)
  local _, last = text:find("]" .. equals .. "]", inside, true)
  return last and last + 1
end)
local comment = "--" * (long_bracket + -opening * rest_of_line)

local function numeral(figure, exponent)
  local mantissa = figure ^ 1 * ("." * figure ^ 0) ^ -1 + "." * figure ^ 1
  return mantissa * (S(exponent) * S "+-" ^ -1 * digit ^ 1) ^ -1
end

local escape = "\\"
  * (
    S "abfnrtv\\\"'"
    + digit * digit ^ -2
    + "x" * hex * hex
    + "z" * blank ^ 0
    + "u{" * hex ^ 1 * "}"
    + "\r" * P "\n" ^ -1
    + "\n" * P "\r" ^ -1
  )

local function quoted(quote)
  local plain = (1 - S(quote .. "\\\r\n")) ^ 0
  return quote * plain * (escape * plain) ^ 0 * quote
end

-- Grouped by first letter, so that a name is soon known to be no keyword.
local keyword = P "and"
  + "break"
  + "do"
  + "e" * (P "nd" + "lse" * P "if" ^ -1)
  + "f" * (P "unction" + "or" + "alse")
  + "goto"
  + "i" * S "fn"
  + "local"
  + "n" * (P "il" + "ot")
  + "or"
  + "re" * (P "turn" + "peat")
  + "t" * (P "hen" + "rue")
  + "until"
  + "while"

return {
  space = blank ^ 0 * (comment * blank ^ 0) ^ 0,
  shebang = "#" * rest_of_line,
  word_end = -word_character,
  name = -(keyword * -word_character) * letter * word_character ^ 0,
  number = ("0" * S "xX" * numeral(hex, "pP") + numeral(digit, "eE")) * -(word_character + "."),
  string = quoted '"' + quoted "'" + long_bracket,
}
