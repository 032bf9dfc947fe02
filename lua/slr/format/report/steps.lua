--- A trace as the page replays it: each step is a cell of the table and a change to the stack.
local excerpt = require "slr.messages.excerpt"
local fault = require "slr.base.fault"
local model = require "slr.model"
local rows = require "slr.format.report.rows"
local spell = require "slr.messages.spell"
local trace = require "slr.analysis.trace"

---@class slr.ReportStep
---@field kind "shift"|"reduce"|"expand"|"match"|"accept"|"error"
---@field row integer
---@field column? integer none if the step reads no cell
---@field relation? string
---@field production? integer
---@field pops? integer
---@field push? integer a symbol
---@field enters? integer the state that is pushed with it
---@field message? string of an error

local steps = {}

--- Each step is a node of the page's drawing, and browsers choke on many more.
local MOST_STEPS = 50000

local LOOPS = "the way the conflicts were settled repeats for ever"

--- The terminal at a position, unless that is text that no token matches.
---@param built slr.Model
---@param read slr.Input
---@return integer?
local function column_at(built, read, position)
  return read.ids[position] or not read.stray and built.end_of_input.id or nil
end

---@param read slr.Input
local function surprise(read, position)
  if read.stray and position > #read.ids then return "no token matches " .. read.names[position] end
  return "unexpected " .. (position > #read.ids and "end of input" or read.names[position])
end

local function with_expected(problem, expected)
  return expected[1] and ("%s; expected %s"):format(problem, spell.list(expected, "or")) or problem
end

--- From the core's moves, since a trace copies the stack and the input into every step.
---@param automaton slr.Automaton
---@param read slr.Input
---@return slr.ReportStep[]
local function shift_reduce(automaton, read)
  local built, list, state, position = automaton.grammar._model, {}, 0, 1
  local moves, ending, expected = trace.moves(automaton, read)
  if ending == "too long" then fault.limit(nil, built.options, "max_trace") end
  for i = 1, #moves, 2 do
    local step = { row = state, column = column_at(built, read, position), enters = moves[i + 1] }
    if moves[i] == 0 then
      step.kind, step.push, position = "shift", step.column, position + 1
    else
      local production = built.productions[moves[i]]
      step.kind, step.production = "reduce", moves[i]
      step.pops, step.push = #production.rhs, production.lhs.id
    end
    list[#list + 1], state = step, step.enters
  end
  local last = { kind = "accept", row = state, column = column_at(built, read, position) }
  if ending ~= "accepted" then
    last.kind = "error"
    last.message = ending == "loops" and LOOPS
      or with_expected(surprise(read, position), model.names(built, expected))
  end
  list[#list + 1] = last
  return list
end

--- The parser stops at a clash whether or not the input is right, so nothing was expected instead.
---@param step slr.OperatorStep
local function operator_message(step)
  if (step.relation or ""):find "/" then return ("%s: %s"):format(step.problem, step.relation) end
  return with_expected(step.problem, step.expected) .. " as token " .. step.position
end

---@param automaton slr.OperatorTable
---@param read slr.Input
---@return slr.ReportStep[]
local function operator(automaton, read, text)
  local built, list = automaton.grammar._model, {}
  for i, step in ipairs(automaton:trace(text)) do
    local shown = { kind = step.action, row = built.by_name[step.top].id, relation = step.relation }
    shown.column = column_at(built, read, #read.names - #step.input + 1)
    if step.action == "error" then
      shown.message = operator_message(step)
    elseif step.action == "reduce" then
      local production = built.productions[step.production]
      shown.production, shown.pops, shown.push = step.production, #production.rhs, production.lhs.id
    elseif step.action == "shift" then
      shown.push = shown.column
    end
    list[i] = shown
  end
  return list
end

--- With a terminal on top of the stack no cell is read, and the row stays as it was.
---@param automaton slr.PredictiveTable
---@param read slr.Input
---@return slr.ReportStep[]
local function predictive(automaton, read, text)
  local built, list = automaton.grammar._model, {}
  for i, step in ipairs(automaton:trace(text)) do
    local top, position = built.by_name[step.symbols[1] or "$"], #step.matched + 1
    local shown = { kind = step.action, production = step.production }
    shown.row = top.terminal and list[i - 1].row or rows.of_nonterminal(built, top.id)
    if not top.terminal and step.action ~= "match" then
      local column = column_at(built, read, position)
      shown.column = column and column < built.terminal_count and column or nil
    end
    if step.action == "error" then
      shown.message = step.loops and step.symbols[1] .. " is left-recursive, and expands for ever"
        or with_expected(surprise(read, position), step.expected)
    end
    list[i] = shown
  end
  return list
end

---@type table<string, fun(automaton: any, read: slr.Input, text: any): slr.ReportStep[]>
local BY_METHOD = { operator = operator, ll1 = predictive }

---@param automaton slr.AnyTable
---@param read slr.Input
---@param text string|string[] from which that was read
---@return { input: string[], steps: slr.ReportStep[] }
function steps.collect(automaton, read, text)
  local list, names = (BY_METHOD[automaton.method] or shift_reduce)(automaton, read, text), {}
  if #list > MOST_STEPS then
    local template = "the input takes %d steps, and a report holds %d; give it a part of the input"
    fault.raise(nil, template, #list, MOST_STEPS)
  end
  local last = list[#list]
  last.message = last.message and excerpt.printable(last.message)
  for i, name in ipairs(read.names) do
    names[i] = excerpt.printable(name)
  end
  return { input = names, steps = list }
end

return steps
