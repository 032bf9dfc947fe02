--- Sorts an automaton's conflicts by where they come from, so that each origin is told once.
local cells = require "slr.explain.cells"
local cores = require "slr.analysis.cores"

--- A conflict, and what its items show.
---@class slr.Case
---@field conflict slr.Conflict
---@field kernel string of its state
---@field terminal slr.Symbol
---@field reductions slr.Production[]
---@field shape? "operators"|"dangling"
---@field continuation? slr.Production with a shape: the one that goes on with the terminal
---@field origin slr.ConflictOrigin

--- Conflicts that have one cause and one cure.
---@class slr.ConflictOrigin
---@field cases slr.Case[]
---@field shape? "operators"|"dangling"
---@field method? slr.Method a stronger one that does not have them
---@field remaining? integer how many conflicts that method has
---@field fix? slr.Fix|false by precedence, once it has been tried

---@class slr.Classification
---@field origins slr.ConflictOrigin[] those that no method cures first
---@field cases table<slr.Conflict, slr.Case>
---@field open slr.OpenCells
---@field hit_limit boolean whether the grammar is LR(1) would take too many states to tell

local origins = {}

local STRONGER = { lr0 = { "slr", "lalr", "ielr" }, slr = { "lalr", "ielr" }, lalr = { "ielr" } }

--- IELR(1) is slow where thousands of cells are contested. For a grammar that it cannot cure
--- anyway, it gets only so many states more than LALR(1) has, and past so many conflicts no try.
local SPLITS_IF_IN_VAIN, CONFLICTS_IF_IN_VAIN = 500, 2000

--- The stronger methods that add no conflict, up to the first that has none at all.
---@return { method: slr.Method, open: slr.OpenCells }[]
---@return boolean hit_limit
local function stronger_methods(automaton, open)
  local grammar, found = automaton.grammar, {}
  for _, method in ipairs(STRONGER[automaton.method] or {}) do
    local lalr = method == "ielr" and cores.of(grammar, "lalr")
    local limit = lalr and lalr:proves_conflict() and lalr:size() + SPLITS_IF_IN_VAIN or nil
    local is_hopeless = limit and open.count > CONFLICTS_IF_IN_VAIN
    local handle = not is_hopeless and cores.try(grammar, method, limit)
    if not handle then return found, not limit end
    local theirs = cells.open(handle)
    if cells.adds_none(open, theirs) then
      found[#found + 1] = { method = method, open = theirs }
      if theirs.count == 0 then break end
    end
  end
  return found, false
end

--- One method that cures everything is better advice than the weakest that cures this.
local function curing_method(stronger, case)
  local last = stronger[#stronger]
  if last and last.open.count == 0 then return last end
  for _, candidate in ipairs(stronger) do
    if not cells.has(candidate.open, case.kernel, case.terminal.id) then return candidate end
  end
end

--- Gives includes(A, B): whether A is B, or derives it by unit productions.
local function unit_closure(model)
  local units, reached = {}, {}
  for _, production in ipairs(model.productions) do
    if #production.rhs == 1 then
      units[production.lhs] = units[production.lhs] or {}
      table.insert(units[production.lhs], production.rhs[1])
    end
  end
  return function(outer, inner)
    if not reached[outer] then
      local seen, queue = { [outer] = true }, { outer }
      for _, symbol in ipairs(queue) do
        for _, below in ipairs(units[symbol] or {}) do
          if not seen[below] then queue[#queue + 1] = below end
          seen[below] = true
        end
      end
      reached[outer] = seen
    end
    return reached[outer][inner]
  end
end

local function can_begin(model, symbol, terminal)
  if symbol.terminal then return symbol == terminal end
  for _, id in ipairs(model.core:first { symbol.id }) do
    if id == terminal.id then return true end
  end
  return false
end

local function extends(longer, shorter)
  for i, symbol in ipairs(shorter.rhs) do
    if longer.rhs[i] ~= symbol then return false end
  end
  return longer.lhs == shorter.lhs
end

--- Gives begun(state): the productions whose kernel items there have the dot after one symbol of
--- several. A state's conflicts stand together, so it remembers one state.
local function begun_productions(automaton)
  local model, known, list = automaton.grammar._model, nil, nil
  return function(state)
    if state ~= known then
      known, list = state, {}
      for _, item in ipairs(automaton._core:kernel(state)) do
        local id, dot = model.core:item(item)
        if dot == 1 and model.productions[id].rhs[2] then
          list[#list + 1] = model.productions[id]
        end
      end
    end
    return list
  end
end

--- Operators: E -> α E . meets E -> E . t β.
--- A dangling else: S -> α . meets S -> α . t β, and both can end with another rule.
---@return ("operators"|"dangling")? shape
---@return slr.Production? continuation
local function find_shape(automaton, case, includes, begun)
  local model, reduced = automaton.grammar._model, case.reductions[1]
  if case.conflict.kind ~= "shift/reduce" or #case.reductions > 1 then return end
  if not reduced.rule or reduced.lhs.helper then return end
  local last = reduced.rhs[#reduced.rhs]
  if last and last.terminal then return end
  local is_operation = #reduced.rhs > 1 and includes(last, reduced.lhs)
  for _, other in ipairs(is_operation and begun(case.conflict.state) or {}) do
    if can_begin(model, other.rhs[2], case.terminal) and includes(last, other.lhs) then
      return "operators", other
    end
  end
  local target = automaton._core:go_to(case.conflict.state, case.terminal.id)
  for _, item in ipairs(automaton._core:kernel(target)) do
    local id, dot = model.core:item(item)
    local other = model.productions[id]
    if dot == #reduced.rhs + 1 and extends(other, reduced) then
      local ends_open = not other.rhs[#other.rhs].terminal
      if ends_open or last then return "dangling", other end
    end
  end
end

--- Cases that share one of these have one origin. Operators go together through their tokens, as
--- a token has one precedence; other conflicts through the rules that they would reduce.
--- Those that only LR(0) has all come from its want of a lookahead.
---@return string[]
local function ties(automaton, case, cure, spell_rules)
  if cure and automaton.method == "lr0" then return { cure.method } end
  if case.shape == "operators" and not cure then
    local rhs = case.reductions[1].rhs
    local list = { "operand " .. rhs[#rhs].id, "operator " .. case.terminal.id }
    for _, symbol in ipairs(rhs) do
      if symbol.terminal then list[3] = "operator " .. symbol.id end
    end
    return list
  end
  if case.shape == "dangling" and not cure then return { "dangling " .. case.terminal.id } end
  local rules = spell_rules(case.reductions)
  return { cure and cure.method .. " " .. rules or rules }
end

--- Gives spell(reductions): the numbers of their rules. It remembers the last list.
local function rule_speller(model)
  local numbers, known, spelled = {}, nil, nil
  for number, rule in ipairs(model.definition.rules) do
    numbers[rule] = number
  end
  return function(reductions)
    if reductions ~= known then
      local words = {}
      for _, production in ipairs(reductions) do
        local word = numbers[production.rule] or 0
        if word ~= words[#words] then words[#words + 1] = word end
      end
      known, spelled = reductions, table.concat(words, " ")
    end
    return spelled
  end
end

--- Union-find.
local function leader(leaders, tie)
  while leaders[tie] do
    leaders[tie] = leaders[leaders[tie]] or leaders[tie]
    tie = leaders[tie]
  end
  return tie
end

--- Whether two conflicts are of one state and have the same reductions, as hundreds in a row may.
local function are_alike(one, other)
  local ours, theirs = one.actions, other.actions
  if one.state ~= other.state or #ours ~= #theirs then return false end
  for i = 1, #ours do
    if ours[i] ~= theirs[i] and not (ours[i]:find "^s" and theirs[i]:find "^s") then
      return false
    end
  end
  return true
end

--- It shares its reductions with the case before, if it can.
---@param before? slr.Case
---@return slr.Case
local function read_case(automaton, conflict, before)
  local model, state = automaton.grammar._model, conflict.state
  local terminal = model.by_name[conflict.symbol]
  local kernel = before and before.conflict.state == state and before.kernel
    or cells.kernel(automaton._core, state)
  local reductions = before and are_alike(before.conflict, conflict) and before.reductions
  if not reductions then
    reductions = {}
    for i, id in ipairs((select(2, automaton._core:cell(state, terminal.id)))) do
      reductions[i] = model.productions[id]
    end
  end
  return { conflict = conflict, kernel = kernel, terminal = terminal, reductions = reductions }
end

---@param automaton slr.Automaton
---@return slr.Classification
function origins.classify(automaton)
  local model = automaton.grammar._model
  local open = cells.open(automaton._core)
  local includes, stronger, hit_limit = unit_closure(model), stronger_methods(automaton, open)
  local classification = { origins = {}, cases = {}, open = open, hit_limit = hit_limit }
  local spell_rules, leaders, tie_of, by_leader = rule_speller(model), {}, {}, {}
  local begun, real_count = begun_productions(automaton), 0
  for i, conflict in ipairs(automaton.conflicts) do
    local case = read_case(automaton, conflict, classification.cases[automaton.conflicts[i - 1]])
    case.shape, case.continuation = find_shape(automaton, case, includes, begun)
    local list = ties(automaton, case, curing_method(stronger, case), spell_rules)
    for j = 2, #list do
      local first, other = leader(leaders, list[1]), leader(leaders, list[j])
      if first ~= other then leaders[other] = first end
    end
    classification.cases[conflict], tie_of[case] = case, list[1]
  end
  for _, conflict in ipairs(automaton.conflicts) do
    local case = classification.cases[conflict]
    local tie = leader(leaders, tie_of[case])
    if not by_leader[tie] then
      local cure = curing_method(stronger, case)
      by_leader[tie] = cure and { cases = {}, method = cure.method, remaining = cure.open.count }
        or { cases = {}, shape = case.shape }
      real_count = real_count + (cure and 0 or 1)
      table.insert(
        classification.origins,
        cure and #classification.origins + 1 or real_count,
        by_leader[tie]
      )
    end
    case.origin = by_leader[tie]
    -- The first case stands for the rest, and an example with `error` in it cannot be typed.
    local cases = case.origin.cases
    local is_better = cases[1]
      and cases[1].terminal.special == "error"
      and not case.terminal.special
    table.insert(cases, is_better and 1 or #cases + 1, case)
  end
  return classification
end

return origins
