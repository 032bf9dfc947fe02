--- The steps of a parser as a table, in the columns that its method and the style call for.
local document = require "slr.format.document"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local naming = require "slr.format.naming"
local options = require "slr.base.options"
local spell = require "slr.messages.spell"

local augmentation = lazy "slr.notation.textbook.augmentation"

---@alias slr.AnyTrace slr.Trace|slr.OperatorTrace|slr.PredictiveTrace

--- A step as it is printed, with the names that the style gives to states and productions.
---@class slr.ShownStep
---@field [string] any

local function joined(list)
  return table.concat(list, " ")
end

--- An operator-precedence parser stops at a clash, whether or not the input is right.
local function is_clash(step)
  return step.action == "error" and (step.relation or ""):find "/" ~= nil
end

local function error_words(steps, step)
  if is_clash(step) then return "error: the relations clash" end
  if step.loops and steps.method == "ll1" then return "error: the expansions repeat for ever" end
  if step.loops then return "error: the reductions repeat for ever" end
  if not step.expected then return "error" end
  local place = step.found and step.found ~= step.input[1] and " in place of " .. step.found or ""
  return "error: expected " .. spell.list(step.expected, "or") .. place
end

--- "shift 5", "reduce by T -> T * F", "match id", "accept".
local function action_words(steps, step, action)
  local words = action
  if action == "error" then return error_words(steps, step) end
  if step.production and steps.grammar and action ~= "pop" then
    local verb = action == "expand" and "expand by " or "reduce by "
    words = verb .. spell.production(steps.grammar.productions[step.production])
  elseif action:find "^acc" then
    words = "accept"
  elseif action:find "^s%d" then
    words = "shift " .. action:match "^s([^/]+)"
  elseif action == "match" then
    words = "match " .. step.input[1]
  end
  if step.conflict then return ("%s (of %d productions)"):format(words, #step.conflict) end
  return action:find "/" and ("%s (of %s)"):format(words, action) or words
end

local function interleaved(step)
  local words = { step.states[1] }
  for i, symbol in ipairs(step.symbols) do
    words[2 * i], words[2 * i + 1] = symbol, step.states[i + 1]
  end
  return joined(words)
end

local function field(name)
  return function(step)
    return type(step[name]) == "table" and joined(step[name]) or step[name] or ""
  end
end

--- Each is a title, and a function from a shown step to its cell.
-- stylua: ignore
local COLUMNS = {
  states = { "stack", field "states" },
  symbols = { "symbols", field "symbols" },
  interleaved = { "stack", interleaved },
  above_marker = { "stack", function(step)
    return step.symbols[1] and "$ " .. joined(step.symbols) or "$"
  end },
  before_marker = { "stack", function(step)
    return step.symbols[1] and joined(step.symbols) .. " $" or "$"
  end },
  relation = { "relation", field "relation" },
  matched = { "matched", field "matched" },
  input = { "input", field "input" },
  handle = { "handle", function(step) return step.handle and spell.symbols(step.handle) or "" end },
  action = { "action", field "description" },
  go_to = { "goto", function(step)
    local entry = step["goto"]
    return entry and ("GOTO[%s, %s] = %s"):format(entry.state, entry.symbol, entry.target) or ""
  end },
}

--- The styles that only some methods have, and which.
local NEEDS = {
  { "handles", "a method that reduces", { lr = true, operator = true } },
  { "show_goto", "an LR method", { lr = true } },
  { "terminals_only", "the operator method", { operator = true } },
}

local function columns_of(steps, style)
  local kind = (steps.method == "operator" or steps.method == "ll1") and steps.method or "lr"
  for _, need in ipairs(NEEDS) do
    if style[need[1]] and not need[3][kind] then
      fault.raise(nil, "--%s (the style %s) needs %s", need[1]:gsub("_", "-"), need[1], need[2])
    end
  end
  local list = kind == "operator" and { COLUMNS.above_marker, COLUMNS.relation }
    or kind == "ll1" and { COLUMNS.matched, COLUMNS.before_marker }
    or style.interleaved and { COLUMNS.interleaved }
    or { COLUMNS.states, COLUMNS.symbols }
  list[#list + 1] = COLUMNS.input
  list[#list + 1] = (style.handles or steps.is_form) and COLUMNS.handle or nil
  list[#list + 1] = COLUMNS.action
  list[#list + 1] = style.show_goto and COLUMNS.go_to or nil
  return list
end

local function terminals_of(built, symbols)
  local terminals = {}
  for _, name in ipairs(symbols) do
    terminals[#terminals + 1] = built.by_name[name].terminal and name or nil
  end
  return terminals
end

---@param names slr.Naming
---@return slr.ShownStep
local function shown_step(steps, index, style, names)
  local step, after = steps[index], steps[index + 1]
  local shown = options.merge(step, { action = names.action(step.action) })
  if step.states then
    shown.states, shown.handle = {}, (style.handles or steps.is_form) and step.handle or nil
    shown.production = step.production and names.production(step.production)
    for i, state in ipairs(step.states) do
      shown.states[i] = names.state(state)
    end
  end
  if style.show_goto and step.production and after then
    local below, target = after.states[#after.states - 1], after.states[#after.states]
    shown["goto"] = {
      state = names.state(below),
      symbol = after.symbols[#after.symbols],
      target = names.state(target),
    }
  end
  if style.terminals_only then
    shown.symbols = terminals_of(steps.grammar._model, step.symbols)
    shown.action = step.action == "reduce" and "pop" or step.action
  end
  shown.description = action_words(steps, step, shown.action)
  return shown
end

local function surprise(steps, name)
  if name == "$" then return "unexpected end of input" end
  local is_stray = steps.grammar and not steps.grammar._model.by_name[name]
  return (is_stray and "no token matches " or "unexpected ") .. name
end

local function outcome(steps)
  local last = steps[#steps]
  if last.loops and steps.method == "ll1" then
    return ("The parser would never end: %s is left-recursive."):format(last.symbols[1])
  elseif last.loops then
    return "The parser would never end: the way a conflict was settled repeats the same reductions."
  elseif is_clash(last) then
    return ("The parser cannot go on: %s."):format(last.problem)
  elseif last.action == "error" then
    return ("The input is rejected: %s."):format(last.problem or surprise(steps, last.input[1]))
  end
end

--- What is no token may be a course's mark for the end of the input, or begin with one.
local function marker_remark(steps)
  local left = steps[#steps].input
  local stray = #left == 2 and steps.grammar and left[1]
  if not stray or steps.grammar._model.by_name[stray] then return nil end
  local marker = stray:match "^(#).*#$" or stray
  if not augmentation.MARKERS[marker] then return nil end
  local cure = "If %s marks the end of the input, add --end-marker '%s' (the option end_marker)."
  return cure:format(marker, marker)
end

local function choice(steps)
  for _, step in ipairs(steps) do
    if step.conflict then
      return "Where a cell has a conflict, the trace takes the earliest production that can begin "
        .. "with the next terminal."
    elseif step.action:find "/" and steps.method == "glr" then
      return "Where the parser forks, the trace follows the way to the first tree, or else one "
        .. "that gets furthest."
    elseif step.action:find "/" then
      return "Where a cell has a conflict, the trace shifts, or else reduces by the earliest "
        .. "production."
    end
  end
end

local function has_nonterminal(built, names)
  for _, name in ipairs(names) do
    local symbol = built.by_name[name] or built.by_name[name:match "^[A-Z]'*" or name:match "^%S*"]
    if symbol and not symbol.terminal then return true end
  end
  return false
end

local sections = {}

--- Whether the steps are a rightmost derivation backwards, which reduces nothing to the left of a
--- nonterminal.
---@param steps slr.AnyTrace
---@return boolean
function sections.is_rightmost(steps)
  for _, step in ipairs(steps.is_form and steps or {}) do
    if step.production then return not has_nonterminal(steps.grammar._model, step.input) end
  end
  return true
end

local function form_remark(steps)
  if not sections.is_rightmost(steps) then
    return "A reduction comes before a nonterminal is read, so this is no right-sentential form: "
      .. "what is reduced there is its leftmost phrase, and not strictly a handle."
  elseif steps.method == "operator" and has_nonterminal(steps.grammar._model, steps[1].input) then
    return "The operator method reads only terminals; an LR method traces a sentential form."
  end
end

---@param steps slr.AnyTrace
---@param style slr.Style
---@return slr.Document
function sections.trace(steps, style)
  local columns, grid = columns_of(steps, style), document.grid { "step" }
  local names = naming.of(steps.grammar and steps.grammar:automaton(steps.method), style)
  local result = { grid, data = {} } ---@type slr.Document
  for i, column in ipairs(columns) do
    grid.header[i + 1] = column[1]
  end
  for i = 1, #steps do
    result.data[i], grid.rows[i] = shown_step(steps, i, style, names), { tostring(i) }
    for j, column in ipairs(columns) do
      grid.rows[i][j + 1] = column[2](result.data[i])
    end
  end
  for _, remark in ipairs { choice, form_remark, outcome, marker_remark } do
    local text = remark(steps)
    result[#result + 1] = text and document.note(text)
  end
  return result
end

return sections
