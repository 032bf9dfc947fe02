--- Precedence does not reach the operators in `e -> e op e` unless `op` is written out by %inline.
local origins = require "slr.explain.origins"
local proposals = require "slr.explain.proposals"

--- What an origin of conflicts becomes with that directive.
---@class slr.Inlining
---@field names string[] the rules to list
---@field automaton slr.Automaton
---@field classification slr.Classification
---@field origin? slr.ConflictOrigin the operators that still need precedence
---@field proposal? slr.Proposal for those

--- Whether each of the rule's alternatives is nothing but tokens.
---@param model slr.Model
---@param symbol slr.Symbol
local function is_operator_rule(model, symbol)
  if symbol.terminal or symbol.helper then return false end
  for _, production in ipairs(model.productions) do
    for i = 1, production.lhs == symbol and math.max(1, #production.rhs) or 0 do
      if not (production.rhs[i] and production.rhs[i].terminal) then return false end
    end
  end
  return true
end

---@param model slr.Model
---@param origin slr.ConflictOrigin
---@return slr.Symbol[] # in the order of their definitions
local function hiding_rules(model, origin)
  local found, seen = {}, {}
  for _, case in ipairs(origin.cases) do
    for _, production in ipairs { case.reductions[1], case.continuation } do
      local middle = production.rhs[3] and production.rhs[2]
      if middle and not seen[middle] and is_operator_rule(model, middle) then
        found[#found + 1] = middle
      end
      seen[middle or production] = true
    end
  end
  table.sort(found, function(a, b)
    return a.id < b.id
  end)
  return found
end

--- Nil unless the origin has such rules, and the notation that directive.
---@param automaton slr.Automaton
---@param origin slr.ConflictOrigin
---@return slr.Inlining?
return function(automaton, origin)
  local model, names, parts = automaton.grammar._model, {}, {}
  if origin.shape ~= "operators" or not model.definition.notation.has_directives then return nil end
  for i, symbol in ipairs(hiding_rules(model, origin)) do
    names[i], parts[i] = symbol.name, { kind = "name", name = symbol.name, at = symbol.at }
  end
  if not names[1] then return nil end
  local grammar = automaton.grammar
  local is_built, inlined = pcall(grammar._with, grammar, {}, { inlined = parts })
  if not is_built then return nil end
  local found = { names = names, automaton = inlined:automaton(automaton.method) }
  local operand = origin.cases[1].continuation.lhs.name
  found.classification = origins.classify(found.automaton)
  for _, left in ipairs(found.classification.origins) do
    if left.shape == "operators" and left.cases[1].continuation.lhs.name == operand then
      found.origin, found.proposal = left, proposals.operators(inlined._model, left.cases)
    end
  end
  return found
end
