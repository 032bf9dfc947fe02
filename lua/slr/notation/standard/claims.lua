--- Tells the notations of standards by their marks. A text that could as well be a course's, or in
--- slr's own notation, is left to those.
local lpeg = require "lpeg"
local match = require "slr.base.match"
local styles = require "slr.notation.standard.styles"
local words = require "slr.notation.standard.words"

local P, R, S, Cc, Cp = lpeg.P, lpeg.R, lpeg.S, lpeg.Cc, lpeg.Cp
local IN_LINE, SPACE, BLANK = words.IN_LINE, words.SPACE, words.BLANK

local letter, digit, hex = words.LETTER, R "09", R("09", "af", "AF")
local in_name = letter + digit + "-" * #(letter + digit)
local name = letter * in_name ^ 0
local double = words.literal '"' / 0

--- Gives a mark and the place after it, from a list of patterns and their marks.
---@param gap userdata
---@param list any[]
---@return userdata
local function scanner(gap, list)
  local choice = P(false)
  for i = 1, #list, 2 do
    choice = choice + list[i] * Cc(list[i + 1])
  end
  return gap ^ 0 * (choice + P(1) * Cc "other") * Cp()
end

local core_rule = (P "ALPHA" + "DIGIT" + "HEXDIG" + "CRLF" + "VCHAR" + "WSP") * -in_name
-- stylua: ignore
local ABNF = scanner(words.PAGE_BREAK + SPACE + ";" * IN_LINE ^ 0, {
  "%" * (S "xX" * hex ^ 1 + S "dbDB" * digit ^ 1) * (S "-." * hex ^ 1) ^ 0 * -letter, "value",
  "%" * S "si" * #double, "value",
  P "=" * P "/" * #(BLANK + double + "%"), "value",
  letter * in_name ^ 1 * #(SPACE ^ 0 * "="), "long head",
  digit ^ 1 * ("*" * digit ^ 0) ^ -1 * core_rule, "value",
  core_rule, "repeat",
  name, "name",
  (digit ^ 0 * S "*#" * digit ^ 0 + digit ^ 1) * #(letter + S '(["%<'), "repeat",
  double, "literal",
  P "/", "slash",
  P "->" + "→" + ":", "arrow",
  S "=()[]" + "<" * (1 - P ">") ^ 0 * ">", "name",
})

local class_range = S "aA01" * "-" * (letter + digit) * (#(P(1) * "-") + -letter)
local class_sign = (IN_LINE - S "] '\"" - letter - class_range) ^ 0 * class_range
  + (IN_LINE - "]" - "#x") ^ 0 * "#x" * hex
  + (IN_LINE - S "] '\"") ^ 1 * "]" * S "*+"
  + "^"
-- stylua: ignore
local EBNF = scanner(SPACE + "#" * (BLANK + "#") * IN_LINE ^ 0, {
  words.comment("/*", "*/") + words.comment("(*", "*)") + "//" * IN_LINE ^ 0, "comment",
  "#x" * hex ^ 1 * -letter + "@terminals", "w3c",
  "[" * digit ^ 1 * letter ^ 0 * "]" * #(BLANK ^ 0 * name * SPACE ^ 0 * "::="), "numbered",
  "[" * #class_sign * (IN_LINE - "]") ^ 1 * "]", "w3c",
  "<" * name * (" " * name) ^ 0 * ">", "angled",
  letter * in_name ^ 1 * #(SPACE ^ 0 * "="), "long head",
  name * P "'" ^ 0 + digit ^ 1, "name",
  styles.LITERAL / 0, "literal",
  "`" * (IN_LINE - "`") ^ 1 * "`", "literal",
  P "(/ " + lpeg.B " " * "/)", "bracket",
  P "->" + "=>" + "→" + S "/%", "own",
  "#" * IN_LINE ^ 0, "name",
  P "::=", "::=",
  P "=", "=",
  P "{", "brace",
  S "[" + "..." + "…", "bracket",
  S ",", "comma",
  words.HYPHEN / 0, "minus",
  S ".;", "stop",
  S "|()]}?*+>", "name",
})

---@param pattern userdata
---@param sources slr.Source[]
---@return table<string, boolean> # the marks, with the `first` and the `last`
local function marks_of(pattern, sources)
  local marks = {}
  for _, source in ipairs(sources) do
    local mark, position = match(pattern, source.text)
    while mark do
      marks[mark], marks.last = true, mark
      mark, position = match(pattern, source.text, position)
    end
  end
  return marks
end

local abnf_head = (SPACE + ";" * IN_LINE ^ 0) ^ 0 * name * SPACE ^ 0 * "=" * -(BLANK ^ 0 * S "/>")

local claims = {}

---@param sources slr.Source[]
---@return boolean?
function claims.abnf(sources)
  if not match(abnf_head, sources[1].text) then return false end
  local marks = marks_of(ABNF, sources)
  if marks.arrow or marks.value then return not marks.arrow end
  return not marks.other
      and marks["long head"]
      and (marks["repeat"] and (marks.literal or not marks.slash) or marks.literal and marks.slash)
    or not marks.other and marks["repeat"] and marks.literal
end

---@param sources slr.Source[]
---@return boolean?
function claims.w3c(sources)
  local marks = marks_of(EBNF, sources)
  if not marks["::="] or marks["="] or marks.brace then return false end
  if marks.own and not (marks.w3c and marks.numbered) then return false end
  return marks.w3c and (marks.literal or not marks.angled)
    or marks.literal
      and not marks.angled
      and (marks.numbered or (marks.comment or marks.minus) and not marks.bracket)
end

---@param sources slr.Source[]
---@return boolean?
function claims.wirth(sources)
  local marks = marks_of(EBNF, sources)
  if not marks.literal or marks.own or not marks["="] == not marks["::="] then return false end
  local has_brackets = marks.brace or marks.bracket
  -- A stray sign is a course's terminal, or else a fault for the reader to locate.
  if marks.other then return has_brackets and marks["long head"] and not marks.angled end
  return has_brackets or marks["long head"] and (marks.comma or marks.last ~= "stop")
end

return claims
