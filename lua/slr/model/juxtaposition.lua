--- Finds the productions that go on after their left operand without an operator, and gives each a
--- precedence on that side. src/grammar/juxtaposition.h says what the tables make of it.
local compat = require "slr.base.compat"

--- The right side without `~`, and without the line breaks that the parser may skip.
---@param production slr.Production
---@return slr.Symbol[]
local function solid_symbols(production)
  local solid, is_break = {}, {}
  local function find_breaks(slots)
    for _, slot in ipairs(slots) do
      if slot.slots then find_breaks(slot.slots) end
      if slot.is_break or slot.symbol and slot.symbol.is_break then is_break[slot.symbol] = true end
    end
  end
  find_breaks(production.slots)
  for _, symbol in ipairs(production.rhs) do
    if symbol.special ~= "touch" and not is_break[symbol] then solid[#solid + 1] = symbol end
  end
  return solid
end

---@param symbols slr.Symbol[]
---@param from integer
---@return integer[]
local function ids(symbols, from)
  local list = {}
  for i = from, #symbols do
    list[#list + 1] = symbols[i].id
  end
  return list
end

--- The name of one of the terminals, if all have the same level.
---@param model slr.Model
---@param terminals integer[]
---@return string?
local function common_rank(model, terminals)
  local level, name
  for _, id in ipairs(terminals) do
    name = model.symbols[id].name
    local declared = model.precedence[name]
    if not declared or level and declared.level ~= level then return nil end
    level = declared.level
  end
  return name
end

---@class slr.JuxtapositionFinder
---@field model slr.Model
---@field solid table<slr.Production, slr.Symbol[]> of those that begin with an operand
---@field firsts table<slr.Rule, table<string, slr.Symbol>> by each rest that begins with a terminal
---@field operators table<slr.Rule, table<string, integer[]>> by what comes after the operator
local Finder = {}
Finder.__index = Finder

--- An operand is the rule itself, or a rule that has it as an alternative.
function Finder:find_operands()
  local productions, is_unit = self.model.productions, {}
  for _, production in ipairs(productions) do
    if #production.rhs == 1 then
      is_unit[production.lhs.id .. " " .. production.rhs[1].id] = true
    end
  end
  for _, production in ipairs(productions) do
    local lhs, operand, rule = production.lhs, production.rhs[1], production.rule
    ---@cast rule -? a goal has no operand
    local is_operand = operand == lhs or operand and is_unit[operand.id .. " " .. lhs.id]
    local solid = is_operand and not lhs.helper and solid_symbols(production)
    if solid and solid[2] then
      self.solid[production], self.operators[rule] = solid, self.operators[rule] or {}
      if solid[2].terminal then
        self.firsts[rule] = self.firsts[rule] or {}
        self.firsts[rule][table.concat(ids(solid, 2), " ")] = solid[2]
        local by_rest, rest = self.operators[rule], table.concat(ids(solid, 3), " ")
        by_rest[rest] = by_rest[rest] or {}
        table.insert(by_rest[rest], solid[2].id)
      end
    end
  end
end

--- The operator that follows an optional stretch, as `(` does in `e ('<' types '>')? '(' args ')'`.
---@param production slr.Production
---@return string?
function Finder:late_operator(production)
  local solid, firsts = self.solid[production], self.firsts[production.rule]
  for i = solid[2].terminal and #solid or 0, 3, -1 do
    local operator = firsts[table.concat(ids(solid, i), " ")]
    if operator and self.model.precedence[operator.name] then return operator.name end
  end
end

--- Under %dynamic such an operator gives its level either way. The token that begins the stretch
--- then has no one level, so all that go on with it are told apart as juxtapositions are.
---@param ranks table<slr.Production, string>
function Finder:rank_late_operators(ranks)
  local is_shared = {}
  for production, solid in compat.pairs(self.solid) do
    local operator = self:late_operator(production)
    if operator then
      ranks[production], is_shared[solid[2]] = operator, true
    end
  end
  for production, solid in compat.pairs(self.solid) do
    local name = is_shared[solid[2]] and solid[2].name
    if self.model.precedence[name] then ranks[production] = ranks[production] or name end
  end
end

--- The symbol whose precedence a production has on its left side, if it is a juxtaposition.
---@param production slr.Production
---@param is_settled boolean what the grammar's own forms leave open is settled another way
---@return string?
function Finder:rank(production, is_settled)
  local model, solid, rule = self.model, self.solid[production], production.rule
  ---@cast rule -?
  local second, is_late = solid[2], solid[2] ~= production.rhs[2]
  if not second.terminal and second.helper ~= "inline" and (is_late or not is_settled) then
    if rule.prec then return production.ranked_by end
    local absent = self.operators[rule][table.concat(ids(solid, 2), " ")]
    if absent and production.level == 0 then return common_rank(model, absent) end
  end
  return is_late and common_rank(model, (model.core:first(ids(solid, 2)))) or nil
end

--- Whether yacc's rule, with a level for every token that can begin the rest, does the same job.
---@param production slr.Production
local function is_ranked_by_tokens(model, production)
  for _, id in ipairs((model.core:first(ids(production.rhs, 2)))) do
    if not model.precedence[model.symbols[id].name] then return false end
  end
  return production.level ~= 0
end

--- Sets `is_juxtaposition` and its fellows, and `heeds_tokens`.
---@param model slr.Model whose core knows nothing of them yet
---@return boolean found
return function(model)
  local written, options = model.definition, model.options
  local ambiguity = options.ambiguity or written.ambiguity
  local is_settled = (written.expect or 0) > 0 or ambiguity ~= nil and ambiguity ~= "error"
  local self = setmetatable({ model = model, solid = {}, firsts = {}, operators = {} }, Finder)
  self:find_operands()
  -- A grammar that can do without this precedence keeps all that yacc's rule decides in it.
  local ranks, does_without = {}, true
  for production in compat.pairs(self.solid) do
    ranks[production] = self:rank(production, is_settled and not written.dynamic)
    does_without = does_without
      and (not ranks[production] or is_ranked_by_tokens(model, production))
  end
  if written.dynamic then self:rank_late_operators(ranks) end
  does_without = does_without or ambiguity ~= nil or (options.method or written.method) == "glr"
  for _, production in ipairs(model.productions) do
    production.heeds_tokens = does_without and not written.dynamic and production.level ~= 0
    local left = model.precedence[ranks[production]]
    if left then
      production.is_juxtaposition, production.left_ranked_by = true, ranks[production]
      production.left_level, production.associativity = left.level, left.associativity
      if production.level == 0 then
        production.level, production.ranked_by = left.level, ranks[production]
      end
    end
  end
  return compat.next(ranks) ~= nil
end
