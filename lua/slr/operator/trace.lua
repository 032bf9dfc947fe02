--- The moves of the core's operator-precedence parser, as the rows of a textbook trace.
local model = require "slr.model"
local operator = require "slr.operator"

---@class slr.OperatorStep
---@field symbols string[] the stack, above its `$`
---@field top string the topmost terminal, which may be that `$`
---@field relation? string between `top` and the next terminal
---@field input string[] what is left, with `$`
---@field action "shift"|"reduce"|"accept"|"error"
---@field production? integer of a reduction; unit productions take no step
---@field problem? string of an error
---@field expected? string[] of an error: what could have followed the last good terminal

local trace = {}

local function slice(list, first)
  return table.move(list, first, #list, 1, {})
end

local function topmost_terminal(built, stack)
  local name = stack[#stack]
  if name and not built.by_name[name].terminal then name = stack[#stack - 1] end
  return name or "$"
end

--- While parsing, the core knows only which productions match a handle. The derivation says
--- which of them was meant.
local function chosen_productions(built, derivation)
  local chosen = {}
  for _, id in ipairs(derivation or {}) do
    local rhs = built.productions[id].rhs
    if id ~= 0 and (#rhs > 1 or rhs[1].terminal) then chosen[#chosen + 1] = id end
  end
  return chosen
end

local function problem(built, step)
  if step.relation == ">" then return "the handle matches no production" end
  local pair = ("%s and %s"):format(step.top, step.input[1])
  if step.relation then return "the relations clash between " .. pair end
  if step.top ~= "$" or step.input[1] ~= "$" then return "no relation between " .. pair end
  if #step.symbols == 0 then return "the input is empty" end
  return ("%s does not reduce to %s"):format(step.symbols[1], built.starts[1].name)
end

---@param automaton slr.OperatorTable
---@param terminals integer[] ids, without `$`
---@return slr.OperatorStep[]
function trace.steps(automaton, terminals)
  local built = automaton.grammar._model
  local derivation, moves = automaton._core:parse(terminals, 0, true)
  local chosen, reductions = chosen_productions(built, derivation), 0
  local names, position = model.names(built, terminals), 1
  names[#names + 1] = "$"
  local steps, stack = { grammar = automaton.grammar, method = "operator" }, {}
  for i = 1, #moves, 2 do
    local step = { symbols = slice(stack, 1), input = slice(names, position) }
    step.top, step.relation = topmost_terminal(built, stack), operator._SPELLING[moves[i]]
    steps[#steps + 1] = step
    if i == #moves then
      step.action = derivation and "accept" or "error"
    elseif moves[i + 1] == 0 then
      step.action, stack[#stack + 1], position = "shift", names[position], position + 1
    else
      reductions = reductions + 1
      step.action, step.production = "reduce", chosen[reductions] or moves[i + 1]
      local production = built.productions[step.production]
      for _ = 1, #production.rhs do
        stack[#stack] = nil
      end
      stack[#stack + 1] = production.lhs.name
    end
  end
  if not derivation then
    local last = steps[#steps]
    last.problem = problem(built, last)
    last.expected = model.names(built, select(2, automaton:_expected(terminals)))
  end
  return steps
end

return trace
