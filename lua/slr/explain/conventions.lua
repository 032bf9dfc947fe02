--- How tightly operators usually bind. A grammar does not say, so a proposal follows custom.
local compat = require "slr.base.compat"

local conventions = {}

---@class slr.Convention
---@field rank integer higher binds tighter
---@field associativity "left"|"right"|"precedence"

--- Loosest first: an associativity, then operators by their text or their token's name.
--- The words in angle brackets stand for whatever is not listed.
local LEVELS = {
  "precedence <keyword>",
  "left ; semicolon",
  "left , comma",
  "right = := += -= *= /= %= <- assign",
  "right -> => implies arrow",
  "right ?",
  "left || or ∨",
  "left && and ∧",
  "precedence not ¬",
  "left == != ~= <> === !== eq ne neq",
  "left < > <= >= lt gt le ge in is like between",
  "left | bar pipe",
  "left xor",
  "left &",
  "left << >> shl shr",
  "right .. :: concat",
  "left <infix>",
  "left + - plus minus add sub",
  "left * / % // × ÷ times star mul mult slash divide div mod",
  "left <operand>",
  "precedence <prefix>",
  "right ^ ** pow power caret",
  "left . dot",
  "left <postfix>",
}

---@type table<string, slr.Convention>
local BY_WORD = {}
for rank, level in ipairs(LEVELS) do
  local associativity, words = level:match "^([A-Za-z]+) (.*)$"
  local convention = { rank = rank, associativity = associativity }
  for word in words:gmatch "%S+" do
    BY_WORD[word] = convention
  end
end

--- The custom for an operator that has one.
---@param symbol slr.Symbol
---@param model? slr.Model in a grammar that compares, but has no `==`, `=` is a comparison
---@return slr.Convention?
function conventions.of(symbol, model)
  local literal = symbol.token and symbol.token.literal
  if literal == "=" and model and model.by_name["'<'"] and not model.by_name["'=='"] then
    return BY_WORD["=="]
  end
  return literal and BY_WORD[compat.lower(literal)] or BY_WORD[compat.lower(symbol.name)]
end

--- "keyword" is a long prefix such as `if a then`; "operand" begins one that follows another.
---@param role "keyword"|"infix"|"operand"|"prefix"|"postfix"
---@return slr.Convention
function conventions.for_role(role)
  return BY_WORD["<" .. role .. ">"]
end

return conventions
