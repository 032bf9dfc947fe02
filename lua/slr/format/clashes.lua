--- Words what prevents an operator-precedence parser, and why a cell holds what it does.
local definition = require "slr.notation.definition"
local faults = require "slr.format.faults"

local clashes = {}

local MOST_SHOWN = 8

local function spell(production)
  local words = { production.lhs.name, "->", #production.rhs == 0 and "ε" or nil }
  for _, symbol in ipairs(production.rhs) do
    words[#words + 1] = symbol.name
  end
  return table.concat(words, " ")
end

local function misfit_reason(rhs)
  for i = 2, #rhs do
    if not rhs[i - 1].terminal and not rhs[i].terminal then
      return ("has the nonterminals %s and %s side by side"):format(rhs[i - 1].name, rhs[i].name)
    end
  end
  return "derives the empty string"
end

--- The arguments of `fault.raise` for a grammar that is no operator grammar.
---@param model slr.Model
---@param misfits integer[] productions
---@return slr.Place, string, string
function clashes.misfits(model, misfits)
  local lines =
    { "not an operator grammar: no rule may be empty or have two nonterminals in a row" }
  local seen = {}
  for _, id in ipairs(misfits) do
    local production = model.productions[id]
    local rule, reason = production.rule, misfit_reason(production.rhs)
    local line = ("  %s  %s  (%s)"):format(
      definition.spell_rule(rule),
      reason,
      faults.place(rule.at)
    )
    if not seen[line] then lines[#lines + 1] = line end
    seen[line] = true
  end
  return model.productions[misfits[1]].rule.at, "%s", table.concat(lines, "\n")
end

local BECAUSE = {
  ["<"] = "{left} stands before {through} in {rule}, and {right} is in LEADING({through})",
  ["="] = "{right} is the next terminal after {left} in {rule}",
  [">"] = "{right} stands after {through} in {rule}, and {left} is in TRAILING({through})",
}

--- One sentence for each way in which the productions relate two terminals.
---@param automaton slr.OperatorTable
---@param left string
---@param right string
---@return string[]
function clashes.reasons(automaton, left, right)
  local model, lines = automaton.grammar._model, {}
  local kept, overruled = automaton:relation(left, right) or "", false
  for _, origin in ipairs(automaton:_origins(left, right)) do
    local production = model.productions[origin.production]
    local words =
      { left = left, right = right, through = origin.through, relation = origin.relation }
    words.rule = production.rule and spell(production) or ("$ %s $"):format(origin.through)
    local template = "{left} {relation} {right} because " .. BECAUSE[origin.relation]
    lines[#lines + 1] = template:gsub("{(%a+)}", words)
    overruled = overruled or not kept:find(origin.relation, 1, true)
  end
  if overruled then
    local outcome = kept == "" and "make the cell an error" or "keep only " .. kept
    lines[#lines + 1] = "the precedence declarations " .. outcome
  end
  return lines
end

---@param automaton slr.OperatorTable
---@param clash slr.Clash
---@return string
function clashes.fix(automaton, clash)
  local left, right = clash.left, clash.right
  if clash.relations[1] == "<" and clash.relations[2] == "=" then
    return "rewrite one of these rules, or use an LR method: < and = both shift, so no "
      .. "precedence declaration can choose between them"
  end
  local precedence = automaton.grammar._model.precedence
  local tied = precedence[left] and precedence[right]
  if left == right or tied then
    local names = left == right and left or left .. " " .. right
    return ("declare %%left %s or %%right %s"):format(names, names)
  end
  return ("give %s and %s a precedence with %%left or %%right; later lines bind tighter"):format(
    left,
    right
  )
end

---@param automaton slr.OperatorTable
---@param clash slr.Clash
---@return string
function clashes.clash(automaton, clash)
  local relations = table.concat(clash.relations, " and ")
  local lines = clashes.reasons(automaton, clash.left, clash.right)
  local headline = "the relations %s clash between %s and %s"
  table.insert(lines, 1, headline:format(relations, clash.left, clash.right))
  lines[#lines + 1] = "fix: " .. clashes.fix(automaton, clash)
  return table.concat(lines, "\n  ")
end

--- The arguments of `fault.raise` for a table with clashes.
---@param automaton slr.OperatorTable
---@return slr.Place, string, string
function clashes.refusal(automaton)
  local conflicts, reports = automaton.conflicts, {}
  for i = 1, math.min(#conflicts, MOST_SHOWN) do
    reports[i] = clashes.clash(automaton, conflicts[i])
  end
  if #conflicts > MOST_SHOWN then
    reports[#reports + 1] = ("and %d more"):format(#conflicts - MOST_SHOWN)
  end
  local origin = automaton:_origins(conflicts[1].left, conflicts[1].right)[1]
  local rule = automaton.grammar._model.productions[origin.production].rule
  return rule.at, "%s", table.concat(reports, "\n")
end

--- "f(a) > g(b) = f(c) > g(d) > f(a)"
---@param cycle slr.FunctionLink[]
---@return string
function clashes.cycle(cycle)
  local words = {}
  for i, link in ipairs(cycle) do
    words[i] = ("%s(%s) %s "):format(link.name, link.terminal, link.relation)
  end
  return table.concat(words) .. ("%s(%s)"):format(cycle[1].name, cycle[1].terminal)
end

return clashes
