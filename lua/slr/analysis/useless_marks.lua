--- Finds the marks that can never matter, because no two readings of a text differ in them.
local lexer = require "slr.engine.lexer"
local token_forks = require "slr.analysis.token_forks"

---@param parts slr.Part[]
---@param marks slr.Mark[]
---@return slr.Mark[] marks with those in the parts' groups
local function collect(parts, marks)
  for _, part in ipairs(parts) do
    for choice, inner in ipairs(part.alternatives or {}) do
      marks[#marks + 1] = part.marks and part.marks[choice]
      collect(inner, marks)
    end
    if part.part then collect({ part.part, part.separator }, marks) end
  end
  return marks
end

--- Who uses each symbol: the one alternative, or false if there are several.
---@param model slr.Model
---@return table<slr.Symbol, slr.Rule|false>
local function sole_users(model)
  local users = {}
  for _, production in ipairs(model.productions) do
    for _, symbol in ipairs(production.rhs) do
      local is_first = users[symbol] == nil or users[symbol] == production.rule
      users[symbol] = is_first and not production.lhs.helper and production.rule or false
    end
  end
  return users
end

--- Whether every reading of a text has the alternative over the same stretches: it is one token
--- that nothing else uses, or it lies between two such tokens, which then pair up in one way.
---@param model slr.Model
---@param rule slr.Rule
---@param users table<slr.Symbol, slr.Rule|false>
local function is_fixed_by_tokens(model, rule, users)
  for _, production in ipairs(model.productions) do
    local rhs = production.rhs
    if production.rule == rule and not production.lhs.helper then
      for i = 1, math.max(1, #rhs) do
        local symbol, is_edge = rhs[i], i == 1 or i == #rhs
        if is_edge and not (symbol and symbol.terminal and users[symbol] == rule) then
          return false
        end
        if i > 1 and symbol == rhs[1] or i < #rhs and symbol == rhs[#rhs] then return false end
      end
    end
  end
  return true
end

--- Whether a text may be cut into tokens in several ways. Under %dynamic a token may take blanks or
--- leave them, and no lexer can say what Lua's tokens match.
---@param automaton slr.Automaton
local function may_cut_otherwise(automaton)
  local model = automaton.grammar._model
  local built = lexer.of(model)
  for _, blank in ipairs(model.definition.dynamic and { 9, 10, 32 } or {}) do
    for _, kind in ipairs(built.core:begins(blank)) do
      if kind < model.terminal_count then return true end
    end
  end
  return built.hosted ~= nil or token_forks(automaton)[1] ~= nil
end

---@param automaton slr.Automaton under GLR
---@param warn slr.Warn
return function(automaton, warn)
  local model, told = automaton.grammar._model, {}
  local has_other_cuts = may_cut_otherwise(automaton)
  local is_certain = not has_other_cuts
    and not automaton._core:has_conflict()
    and #model.core:cycles() == 0
  local users, counts = sole_users(model), {}
  for _, rule in ipairs(model.definition.rules) do
    counts[rule.name] = (counts[rule.name] or 0) + 1
  end
  local function report(mark, why)
    if not told[mark] then warn("useless-mark", mark.at, mark, why) end
    told[mark] = true
  end
  for _, rule in ipairs(model.definition.rules) do
    local symbol = model.by_name[rule.name]
    if is_certain then
      for _, mark in ipairs(collect(rule.parts, { rule.mark })) do
        report(mark, "unambiguous")
      end
    elseif
      rule.mark
      and symbol == model.starts[1]
      and counts[rule.name] == 1
      and users[symbol] == nil
    then
      report(rule.mark, "everywhere")
    elseif rule.mark and not has_other_cuts and is_fixed_by_tokens(model, rule, users) then
      report(rule.mark, "fixed")
    end
  end
end
