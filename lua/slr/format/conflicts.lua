--- Words the reasons why no parser is built. Each function gives the arguments of `fault.raise`.
local definition = require "slr.notation.definition"
local faults = require "slr.format.faults"

local conflicts = {}

local function rule_line(rule)
  return ("%s  (%s)"):format(definition.spell_rule(rule), faults.place(rule.at))
end

---@param model slr.Model
---@param cyclic integer[] productions
---@return slr.Place, string, string
function conflicts.cycle(model, cyclic)
  local first = model.productions[cyclic[1]]
  local template = first.lhs.helper and "cycle: %s repeats something that can be empty"
    or "cycle: '%s' can derive itself without reading any input"
  local lines, seen = { template:format(first.lhs.name) .. ", so a parse could loop" }, {}
  for _, id in ipairs(cyclic) do
    local rule = model.productions[id].rule
    if not seen[rule] then lines[#lines + 1] = "  " .. rule_line(rule) end
    seen[rule] = true
  end
  return first.rule.at, "%s", table.concat(lines, "\n")
end

---@param automaton slr.Automaton
---@return slr.Place?, string, string
function conflicts.refusal(automaton)
  local model, lines, at = automaton.grammar._model, {}, nil
  local expect = model.definition.expect
  if expect then
    local found = require("slr.conflicts").count(automaton)
    lines[1] = ("%%expect %d, but there are %d shift/reduce conflicts"):format(expect, found)
    at = model.definition.expect_at
  end
  for _, conflict in ipairs(automaton.conflicts) do
    lines[#lines + 1] = ("%s conflict in state %d on %s"):format(
      conflict.kind,
      conflict.state,
      conflict.symbol
    )
    local actions = "/" .. table.concat(conflict.actions, "/") .. "/"
    for _, item in ipairs(automaton:items(conflict.state)) do
      local rule = model.productions[item.production].rule
      local next_symbol = item.rhs[item.dot + 1]
      local reduces = not next_symbol and actions:find("/r" .. item.production .. "/", 1, true)
      if rule and (reduces or next_symbol == conflict.symbol) then
        lines[#lines + 1] = (reduces and "  reduce by " or "  shift in  ") .. rule_line(rule)
        at = at or rule.at
      end
    end
  end
  return at, "%s", table.concat(lines, "\n")
end

return conflicts
