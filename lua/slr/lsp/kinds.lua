--- The protocol's numbers for the icons of completions and of symbols, by token type.
local compat = require "slr.base.compat"

local kinds = {}

-- stylua: ignore
local KINDS = { -- CompletionItemKind, SymbolKind
  namespace = { 9, 3 }, type = { 7, 5 }, class = { 7, 5 }, enum = { 13, 10 }, interface = { 8, 11 },
  struct = { 22, 23 }, typeParameter = { 25, 26 }, variable = { 6, 13 }, property = { 10, 7 },
  enumMember = { 20, 22 }, event = { 23, 24 }, ["function"] = { 3, 12 }, method = { 2, 6 },
  macro = { 3, 12 }, keyword = { 14, 20 }, string = { 12, 15 }, number = { 12, 16 },
  operator = { 24, 25 },
}

---@param colour? string
---@return integer
function kinds.of_completion(colour)
  return (KINDS[colour] or KINDS.variable)[1]
end

--- Without a %highlight, a node that is called `function` or `class` is taken for one.
---@param colour? string
---@param tag string
---@return integer
function kinds.of_symbol(colour, tag)
  local kind = colour ~= "variable" and KINDS[colour] or KINDS[compat.lower(tag)] or KINDS.variable
  return kind[2]
end

return kinds
