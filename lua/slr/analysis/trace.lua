--- Automaton:trace: the LR parser, step by step.
local fault = require "slr.base.fault"
local input = require "slr.analysis.input"
local lazy = require "slr.base.lazy"
local model = require "slr.model"

local engine = lazy "slr.engine"
local glr = lazy "slr.engine.glr"

--- The parser's configuration, and what it does there.
---@class slr.Step
---@field states integer[] the stack, from state 0
---@field symbols string[] one fewer than the states
---@field input string[] the symbols that are left, with `$`
---@field action string the cell's text, or "error"; the first action is taken, but for GLR
---@field production? integer of a reduction
---@field handle? string[] of a reduction: the symbols on top of the stack that go
---@field expected? string[] at an error: the terminals that could have come next
---@field loops? boolean the error is that the way conflicts were settled repeats for ever

---@class slr.Trace
---@field [integer] slr.Step
---@field grammar slr.Grammar
---@field method slr.Method
---@field is_form? boolean the input has nonterminals

local trace = {}

local function slice(list, first, last)
  return table.move(list, first, last, 1, {})
end

--- Under GLR, the moves are those that make the first tree.
---@param automaton slr.Automaton
---@param read slr.Input
---@return integer[] moves each is a production, or 0 for a shift, and then the state that it enters
---@return string ending
---@return integer[] expected
function trace.moves(automaton, read)
  local trees = automaton.method == "glr" and engine.new(automaton, "tree", {})
  if not (trees and trees.is_general) then
    return automaton._core:trace(
      read.ids,
      not read.stray,
      automaton.grammar._model.options.max_trace
    )
  end
  if read.is_form then fault.raise(nil, "a GLR trace takes only terminals; try the method lalr") end
  return glr.trace(automaton, trees, read.ids, not read.stray)
end

---@param automaton slr.Automaton
---@param text string|string[] text, or the names of symbols
---@return slr.Trace
function trace.trace(automaton, text)
  local grammar = automaton.grammar
  local built = grammar._model
  local read = input.read(built, text, automaton)
  local moves, ending, expected = trace.moves(automaton, read)
  if ending == "too long" then fault.limit(nil, built.options, "max_trace") end

  local steps = { grammar = grammar, method = automaton.method, is_form = read.is_form }
  local states, symbols, depth, position, size = { 0 }, {}, 0, 1, 0
  local function add_step()
    size = size + 2 * depth + #read.names - position + 2
    fault.check_limit(nil, built.options, "max_trace", size)
    steps[#steps + 1] = {
      states = slice(states, 1, depth + 1),
      symbols = slice(symbols, 1, depth),
      input = slice(read.names, position, #read.names),
    }
    return steps[#steps]
  end
  for i = 1, #moves, 2 do
    local step, number, symbol = add_step(), moves[i], read.names[position]
    if built.by_name[symbol].terminal then
      step.action = automaton:action(states[depth + 1], symbol)
    else
      step.action = number == 0 and "s" .. moves[i + 1] or "r" .. number
    end
    if number == 0 then
      position = position + 1
    else
      local production = grammar.productions[number]
      step.production, symbol, depth = number, production.lhs, depth - #production.rhs
      step.handle = slice(production.rhs, 1, #production.rhs)
    end
    depth = depth + 1
    states[depth + 1], symbols[depth] = moves[i + 1], symbol
  end
  local last = add_step()
  last.action = ending == "accepted" and automaton:action(states[depth + 1], "$") or "error"
  last.expected = ending == "rejected" and model.names(built, expected) or nil
  last.loops = ending == "loops" or nil
  return steps
end

return trace
