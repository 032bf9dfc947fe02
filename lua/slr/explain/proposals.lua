--- Proposes precedence for operators, or for a dangling else. `slr.explain.fixes` tests it.
local compat = require "slr.base.compat"
local conventions = require "slr.explain.conventions"
local unparse = require "slr.notation.unparse"

--- A precedence line to add, or symbols to add to a line of the grammar.
---@class slr.ProposedLine
---@field associativity string
---@field symbols slr.Symbol[] one that is only for %prec has just a name
---@field before integer the grammar's line that it precedes or joins; or one past the last
---@field joins? boolean

---@class slr.Proposal
---@field lines slr.ProposedLine[] loosest first
---@field marks { rule: slr.Rule, symbol: slr.Symbol }[] rules that need %prec

local proposals = {}

--- The terminal whose precedence a production takes if it has no %prec.
---@param production slr.Production
---@return slr.Symbol?
local function last_terminal(production)
  for i = #production.rhs, 1, -1 do
    if production.rhs[i].terminal then return production.rhs[i] end
  end
end

local function fresh_symbol(model, name)
  while model.by_name[name] or model.precedence[name] do
    name = name .. "_"
  end
  return { name = name }
end

--- The convention of each of the grammar's own lines, by level. One with no known operator gets a
--- convention of its own, which only keyword prefixes precede.
local function declared_conventions(model)
  local by_level = {}
  for level, line in ipairs(model.definition.precedence) do
    for _, part in ipairs(line.symbols) do
      local name = unparse.part(part)
      local symbol = model.by_name[name] or { name = name, token = { literal = part.text } }
      by_level[level] = by_level[level] or conventions.of(symbol, model)
    end
    by_level[level] = by_level[level] or { rank = 1, associativity = line.associativity }
  end
  return by_level
end

--- One line for each convention, placed among the grammar's own.
---@param wanted { symbol: slr.Symbol, convention: slr.Convention }[]
---@param declared slr.Convention[] by level
---@return slr.ProposedLine[]
local function arrange(wanted, declared)
  local lines, by_convention, ranks, levels = {}, {}, {}, {}
  for level, convention in ipairs(declared) do
    levels[convention] = level
  end
  for _, entry in ipairs(wanted) do
    local convention = entry.convention
    if not by_convention[convention] then
      local before = levels[convention] or 1
      while declared[before] and declared[before].rank < convention.rank do
        before = before + 1
      end
      local line = { associativity = convention.associativity, symbols = {}, before = before }
      line.joins = levels[convention] ~= nil
      lines[#lines + 1], by_convention[convention], ranks[line] = line, line, convention.rank
    end
    table.insert(by_convention[convention].symbols, entry.symbol)
  end
  table.sort(lines, function(a, b)
    if a.before ~= b.before then return a.before < b.before end
    if a.joins ~= b.joins then return b.joins end
    return ranks[a] < ranks[b]
  end)
  return lines
end

--- Whether the production goes on after its left operand with no operator, as `e -> e e` does.
---@param model slr.Model
---@param production slr.Production
local function is_juxtaposition(model, production)
  local written, rhs = model.definition, production.rhs
  local is_settled = not written.dynamic
    and (written.expect or written.ambiguity or model.options.ambiguity)
  local hides_operator = rhs[3] and not rhs[#rhs].terminal and rhs[2] ~= rhs[#rhs]
  return written.notation.has_directives
    and not (is_settled or hides_operator or rhs[2].terminal or rhs[2].helper)
end

--- Whether the production is `e 'AND'? e` without its operator, whose precedence it then has.
---@param model slr.Model
---@param production slr.Production
local function lacks_operator(model, production)
  for _, other in ipairs(model.productions) do
    local is_longer = other.rule == production.rule and #other.rhs == #production.rhs + 1
    if is_longer and not other.lhs.helper and other.rhs[2].terminal then return true end
  end
  return false
end

--- The convention of the terminal that goes on after an operand.
local function continuing_convention(model, case)
  local rhs = case.continuation.rhs
  if rhs[2] ~= case.terminal then return conventions.for_role "operand" end
  local known = #rhs > 2 and conventions.of(case.terminal, model)
  if known and known.associativity ~= "precedence" then return known end
  return conventions.for_role((#rhs == 2 or rhs[#rhs].terminal) and "postfix" or "infix")
end

local function prefix_convention(production)
  if #production.rhs > 2 then return conventions.for_role "keyword" end
  local known = conventions.of(production.rhs[1])
  return known and known.associativity == "precedence" and known or conventions.for_role "prefix"
end

local function stand_in_name(convention)
  if convention == conventions.for_role "prefix" then return "UNARY" end
  return convention == conventions.for_role "keyword" and "LOOSEST" or "NEGATION"
end

---@param model slr.Model
---@param cases slr.Case[]
---@return slr.Proposal
function proposals.operators(model, cases)
  local wanted, convention_of, marks, marked = {}, {}, {}, {}
  local declared = declared_conventions(model)
  local application = fresh_symbol(model, "APPLY")
  local function want(symbol, convention)
    if convention_of[symbol] or model.precedence[symbol.name] then return end
    convention_of[symbol] = convention
    wanted[#wanted + 1] = { symbol = symbol, convention = convention }
  end
  local function mark(rule, symbol)
    if not marked[rule] then marks[#marks + 1] = { rule = rule, symbol = symbol } end
    marked[rule] = true
  end
  for _, case in ipairs(cases) do
    local going_on = case.continuation --[[@as slr.Production]]
    if not is_juxtaposition(model, going_on) then
      want(case.terminal, continuing_convention(model, case))
    elseif going_on.level == 0 and not lacks_operator(model, going_on) then
      want(application, conventions.for_role "operand")
      mark(going_on.rule, application)
    end
  end
  local continues, stand_ins = {}, {}
  for symbol in compat.pairs(convention_of) do
    continues[symbol] = true
  end
  for _, case in ipairs(cases) do
    local production = case.reductions[1]
    local token, rule = last_terminal(production), production.rule --[[@as slr.Rule]]
    local settled = production.level > 0 or rule.prec or marked[rule]
    if rule.prec and production.level == 0 then
      -- Only yacc lets a %prec name something that has no precedence yet.
      local role = production.rhs[1].terminal and "prefix" or "infix"
      local name = production.ranked_by --[[@as string]]
      stand_ins[name] = stand_ins[name] or model.by_name[name] or { name = name }
      want(stand_ins[name], conventions.for_role(role))
    elseif not settled and production.rhs[1].terminal then
      -- A token that also goes on after an operand, as minus does, needs a second precedence.
      local convention = prefix_convention(production)
      if continues[token] then
        token = stand_ins[convention] or fresh_symbol(model, stand_in_name(convention))
        stand_ins[convention] = token
        mark(rule, token)
      end
      want(token, convention)
    elseif not settled and token then
      -- The second sign of `a ? b : c` goes with the first.
      local first = model.precedence[production.rhs[2].name]
      local convention = first and declared[first.level] or convention_of[production.rhs[2]]
      want(token, convention or conventions.for_role "infix")
    elseif not settled and (continues[case.terminal] or model.precedence[case.terminal.name]) then
      if case.continuation == production and not is_juxtaposition(model, production) then
        mark(rule, case.terminal)
      end
    end
  end
  return { lines = arrange(wanted, declared), marks = marks }
end

--- The rule `op` of `e -> e op e`, if its operators should not all bind alike. One %prec would end
--- the conflicts there too, but with the wrong grouping.
---@param model slr.Model
---@param cases slr.Case[]
---@return slr.Symbol?
function proposals.hiding_rule(model, cases)
  local binding_in = {}
  for _, case in ipairs(cases) do
    local production = case.reductions[1]
    local middle = case.continuation == production and production.rhs[3] and production.rhs[2]
    if middle and not middle.terminal and not middle.helper then
      local declared = model.precedence[case.terminal.name]
      local binding = declared and declared.level
        or conventions.of(case.terminal, model)
        or conventions.for_role "infix"
      binding_in[middle] = binding_in[middle] or binding
      if binding_in[middle] ~= binding then return middle end
    end
  end
end

--- The usual cure: the short form binds more loosely than the token that would extend it.
---@param model slr.Model
---@param cases slr.Case[] all on one terminal
---@return slr.Proposal
function proposals.dangling(model, cases)
  local terminal, looser, seen, marks = cases[1].terminal, {}, {}, {}
  local stand_in, highest = fresh_symbol(model, "SHORT_FORM"), 0
  for _, case in ipairs(cases) do
    local production = case.reductions[1]
    local token, rule = last_terminal(production), production.rule --[[@as slr.Rule]]
    highest = math.max(highest, production.level)
    if production.level == 0 and not rule.prec and not seen[production] then
      if not token or token == terminal then
        token, marks[#marks + 1] = stand_in, { rule = rule, symbol = stand_in }
      end
      if not seen[token] then looser[#looser + 1] = token end
      seen[production], seen[token] = true, true
    end
  end
  local lines = {}
  if #looser > 0 then lines[1] = { associativity = "precedence", symbols = looser, before = 1 } end
  if not model.precedence[terminal.name] then
    lines[#lines + 1] =
      { associativity = "precedence", symbols = { terminal }, before = highest + 1 }
  end
  return { lines = lines, marks = marks }
end

--- The least precedence that settles one conflict in a given way, whatever the custom.
---@param model slr.Model
---@param divergence slr.Divergence
---@param reduces boolean
---@return slr.Proposal? # nil if both sides have their precedence already
function proposals.picking(model, divergence, reduces)
  local reduced, going_on, marks = divergence.reduced, divergence.continuation, {}
  local function rank_of(production)
    local name = production.ranked_by
    if name then return model.by_name[name] or { name = name } end
    local rule = production.rule --[[@as slr.Rule]]
    marks[#marks + 1] =
      { rule = rule, symbol = fresh_symbol(model, compat.upper(rule.label or "APPLY")) }
    return marks[#marks].symbol
  end
  local left, right, convention = rank_of(reduced), divergence.terminal, nil
  if going_on.rhs[2] and is_juxtaposition(model, going_on) then
    right, convention =
      going_on == reduced and left or rank_of(going_on), conventions.for_role "operand"
  end
  local left_rank, right_rank = model.precedence[left.name], model.precedence[right.name]
  if left_rank and right_rank then return nil end
  convention = convention or conventions.of(right, model) or conventions.for_role "infix"
  local function line(symbol, before)
    local custom = reduced.rhs[1] ~= symbol and conventions.of(symbol, model)
    return {
      associativity = custom and custom.associativity or "precedence",
      symbols = { symbol },
      before = before,
    }
  end
  local lines = { right_rank and line(left, right_rank.level + (reduces and 1 or 0)) }
  if left_rank then
    lines[1] = line(right, left_rank.level + (reduces and 0 or 1))
  elseif not right_rank then
    lines = arrange({ { symbol = right, convention = convention } }, declared_conventions(model))
    lines[1] = line(right, lines[1].before)
    if left.name == right.name then
      lines[1].associativity = reduces and "left" or "right"
    else
      table.insert(lines, reduces and 2 or 1, line(left, lines[1].before))
    end
  end
  return { lines = lines, marks = marks }
end

return proposals
