--- Prints sets, item sets, tables, traces and trees. Each function returns a string.
---
--- After its subject, each takes the name of a format, a table of `slr.Style` options, or both.
local answer = require "slr.format.answer"
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local options = require "slr.base.options"
local sections_of = require "slr.format.sections"

local dot = lazy "slr.format.dot"
local parse_sections = lazy "slr.format.sections.parse"
local prefix_sections = lazy "slr.format.sections.prefix"
local report = lazy "slr.format.report"
local set_sections = lazy "slr.format.sections.sets"
local solution = lazy "slr.format.sections.solution"
local trace_sections = lazy "slr.format.sections.trace"

---@alias slr.Format "text"|"markdown"|"latex"|"csv"|"json"

local format = {}

local FORMATS = { "text", "markdown", "latex", "csv", "json" }
local TREE_FORMATS = { "dot", compat.unpack(FORMATS) }
local STYLE = {
  explain = "boolean",
  interleaved = "boolean",
  handles = "boolean",
  show_goto = "boolean",
  terminals_only = "boolean",
  merges = "boolean",
  number_from = "number",
  end_marker = "string",
  columns = "string or table",
  colour = "boolean",
  width = "count",
}

---@param allowed string[]
---@return string name
---@return slr.Style
local function settings(allowed, first, second)
  if type(first) == "table" then
    first, second = second, first
  end
  if first ~= nil then options.check_value("format", first, allowed) end
  local style = options.check(second, STYLE)
  if style.number_from == nil then return first or "text", style end
  if style.number_from ~= 0 and style.number_from ~= 1 then
    fault.raise(nil, "the option number_from must be 0 or 1")
  end
  return first or "text",
    options.merge(style, { number_from = compat.tointeger(style.number_from) })
end

---@param section fun(subject: any, style: slr.Style): slr.Document
---@param grammar? slr.Grammar
local function render(section, subject, grammar, ...)
  local name, style = settings(FORMATS, ...)
  return answer.write(section(subject, style), grammar, name, style)
end

local function class_of(subject)
  local meta = getmetatable(subject)
  return type(meta) == "table" and meta.__name or type(subject)
end

local TABLES =
  { ["slr.Automaton"] = true, ["slr.OperatorTable"] = true, ["slr.PredictiveTable"] = true }

--- A Parser stands for its automaton, and a Grammar for its default one.
---@return slr.AnyTable
local function automaton_of(subject, caller)
  local class = class_of(subject)
  if TABLES[class] then return subject end
  if class == "slr.Parser" then return subject.automaton end
  if class == "slr.Grammar" then return subject:automaton() end
  return fault.raise(nil, "format.%s takes an automaton, not %s", caller, class)
end

---@return slr.Automaton
local function with_states(subject, caller)
  local automaton = automaton_of(subject, caller)
  if automaton.method == "operator" then
    fault.raise(nil, "the operator method has relations but no states, so it has no %s", caller)
  elseif automaton.method == "ll1" then
    fault.raise(nil, "the ll1 method has a table but no states, so it has no %s", caller)
  end
  return automaton --[[@as slr.Automaton]]
end

--- FIRST and FOLLOW; of an operator-precedence table, LEADING and TRAILING.
---@param subject slr.Grammar|slr.AnyTable
---@param ... slr.Format|slr.Style
---@return string
function format.sets(subject, ...)
  if class_of(subject) == "slr.Grammar" then
    return render(set_sections.first_and_follow, subject, subject --[[@as slr.Grammar]], ...)
  end
  local automaton = automaton_of(subject, "sets")
  local part = automaton.method == "operator" and "leading_and_trailing" or "first_and_follow"
  return render(set_sections[part], automaton.grammar, automaton.grammar, ...)
end

--- Each item set, with the gotos that lead to it.
---@param automaton slr.Automaton
---@param ... slr.Format|slr.Style
---@return string
function format.items(automaton, ...)
  automaton = with_states(automaton, "items")
  return render(sections_of(automaton).items, automaton, automaton.grammar, ...)
end

--- ACTION and GOTO, the operator-precedence relations, or the LL(1) table.
---@param automaton slr.AnyTable
---@param ... slr.Format|slr.Style
---@return string
function format.table(automaton, ...)
  automaton = automaton_of(automaton, "table")
  return render(sections_of(automaton).table, automaton, automaton.grammar, ...)
end

---@param steps slr.AnyTrace
---@param ... slr.Format|slr.Style
---@return string
function format.trace(steps, ...)
  local first = type(steps) == "table" and steps[1]
  if type(first) ~= "table" or not (first.symbols and first.input and first.action) then
    fault.raise(nil, "format.trace takes the steps that automaton:trace gives")
  end
  return render(trace_sections.trace, steps, steps.grammar, ...)
end

--- Whether the symbols are a viable prefix, and the items that are valid for them.
---@param automaton slr.Automaton
---@param symbols string|string[]
---@param ... slr.Format|slr.Style
---@return string
function format.viable(automaton, symbols, ...)
  local name, style = settings(FORMATS, ...)
  automaton = with_states(automaton, "viable prefixes")
  return answer.write(
    prefix_sections.viable(automaton, symbols, style),
    automaton.grammar,
    name,
    style
  )
end

--- The whole worked answer, as `slr solve` prints it.
---@param automaton slr.AnyTable
---@param input? string|string[]
---@param ... slr.Format|slr.Style
---@return string
function format.solve(automaton, input, ...)
  local name, style = settings(FORMATS, ...)
  automaton = automaton_of(automaton, "solve")
  return answer.write((solution.of(automaton, input, style)), automaton.grammar, name, style)
end

--- A parse tree, or the nodes and values that a parser gave. It has the format "dot" as well.
---@param node any
---@param ... slr.Format|"dot"|slr.Style
---@return string
function format.tree(node, ...)
  if node == nil then fault.raise(nil, "format.tree takes a tree, not nil") end
  if settings(TREE_FORMATS, ...) == "dot" then return dot.tree(node) end
  return render(parse_sections.tree, node, nil, ...)
end

--- An automaton or a tree in Graphviz's DOT language.
---@param subject slr.Automaton|table
---@param style? slr.Style
---@return string
function format.graph(subject, style)
  if class_of(subject) == "table" then return dot.tree(subject) end
  return dot.automaton(
    with_states(subject, "graph"),
    select(2, settings(FORMATS, nil, type(style) == "table" and style or nil))
  )
end

--- One self-contained HTML page.
---@param automaton slr.AnyTable
---@param input? string
---@return string
function format.report(automaton, input)
  return (report.page(automaton_of(automaton, "report"), input))
end

return format
