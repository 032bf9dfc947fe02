--- What is true of the report's input, beyond how its steps end. Those follow one way through the
--- conflicts, so a parser that follows every way is asked too.
local drawn = require "slr.format.report.drawn"
local excerpt = require "slr.messages.excerpt"
local options = require "slr.base.options"
local trace = require "slr.analysis.trace"

---@class slr.ReportOutcome
---@field kind "accept"|"error"|"ambiguous"|"lost" the last is a sentence that the table rejects
---@field fails boolean `slr parse` would not take the input
---@field message? string
---@field step? integer from 0: where the conflict was settled that lost it
---@field trees? { caption: string, nodes: slr.ReportNode[] }[] two readings

local outcome = {}

--- The error of a parser, for the text or else for its terminals one by one.
---@param parser slr.Parser
---@param read slr.Input
---@param given slr.ParseOptions
---@return slr.Error?
local function error_of(parser, read, given)
  if read.source then return (select(2, parser:tree(read.source, given))) end
  local stream = parser:stream(given)
  for i = 1, #read.ids do
    local is_taken, err = stream:push(read.names[i])
    if not is_taken then return err end
  end
  return (select(2, stream:finish()))
end

--- It has no actions, which a stream would run. A grammar that can have no parser still gets its
--- report.
---@param grammar slr.Grammar
---@return slr.Parser?
local function general_parser(grammar)
  local rules = {}
  for i, rule in ipairs(grammar._model.definition.rules) do
    rules[i] = rule.action and options.merge(rule) or rule
    rules[i].action = nil
  end
  local is_built, parser = pcall(function()
    return grammar:_with({ method = "glr", actions = {} }, { rules = rules }):parser()
  end)
  return is_built and parser or nil
end

local function label_with_text(node)
  local is_plain = not node.text or node.text == "" or node.tag:find(node.text, 1, true)
  return is_plain and node.tag or node.tag .. " " .. excerpt.quote(node.text)
end

---@param err slr.Error
---@param fails boolean
---@return slr.ReportOutcome
local function ambiguous(err, fails)
  local trees = {}
  for i, tree in ipairs(err.trees) do
    trees[i] = { caption = "reading " .. i, nodes = drawn.tree(tree, label_with_text) }
  end
  local message = fails and tostring(err)
    or "The input is ambiguous. These are two of its readings; the steps follow one."
  return { kind = "ambiguous", fails = fails, message = drawn.text(message), trees = trees }
end

--- The first step that parts from the moves of a successful parse, and the move that it lacks.
---@param steps slr.ReportStep[]
---@param moves integer[]
---@return integer? step
---@return string? wanted
local function parting(steps, moves)
  for i, step in ipairs(steps) do
    local move = moves[2 * i - 1]
    if move and (step.production or 0) ~= move then
      return i, move == 0 and "the shift" or "the reduction by production " .. move
    end
  end
end

---@param automaton slr.AnyTable
---@param parser slr.Parser
---@param read slr.Input
---@param steps slr.ReportStep[]
---@return slr.ReportOutcome
local function lost(automaton, parser, read, steps)
  local message = "The input is a sentence of the grammar, and this table loses it at a conflict."
  local step, wanted
  if automaton.size > 0 then
    step, wanted = parting(steps, (trace.moves(parser._lr, read)))
  end
  if step then
    local template = "%s Step %d settles the one in state %d on %s, where the input needs %s."
    local symbol = automaton.grammar._model.symbols[steps[step].column].name
    message = template:format(message, step, steps[step].row, symbol, wanted)
  end
  return { kind = "lost", fails = true, message = drawn.text(message), step = step and step - 1 }
end

---@param automaton slr.AnyTable
---@param read slr.Input
---@param steps slr.ReportStep[]
---@return slr.ReportOutcome
function outcome.of(automaton, read, steps)
  local is_general, is_rejected = automaton.method == "glr", steps[#steps].kind == "error"
  local plain = { kind = steps[#steps].kind, fails = is_rejected }
  -- The operator method makes no choice: it stops at a clash, and its last step says so.
  local has_choices = is_general or #automaton.conflicts > 0 and automaton.method ~= "operator"
  local parser = has_choices and not read.is_form and general_parser(automaton.grammar)
  if not parser then return plain end
  local err = error_of(parser, read, { ambiguity = "error" })
  if err and err.kind ~= "ambiguity" then
    if is_rejected or not is_general then return plain end
    return { kind = "error", fails = true, message = drawn.text(tostring(err)) }
  end
  if is_rejected and not is_general then return lost(automaton, parser, read, steps) end
  if not err then return plain end
  local own = is_general and error_of(parser, read, {})
  return ambiguous(own and own.trees and own or err, own and true or false)
end

return outcome
