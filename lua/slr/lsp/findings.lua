--- What is wrong with a grammar, as diagnostics for the files that hold it.
local conflicts = require "slr.analysis.conflicts"
local explain = require "slr.explain"
local options = require "slr.base.options"
local positions = require "slr.lsp.positions"
local slr = require "slr"

---@class slr.Finding
---@field name? string of the source, if it has a place
---@field line integer
---@field column integer in characters
---@field message string
---@field severity integer
---@field code? string

local findings = {}

local ERROR, WARNING, INFORMATION = 1, 2, 3

--- Explanations are sought at each keystroke, so they get fewer steps than in `slr check`.
local LIMITS = { budget = 20000, total = 200000, most = 30 }

--- A fault is a string that begins with its place. The excerpt is left out, as the editor has it.
---@param problem any
---@return slr.Finding
function findings.of_fault(problem)
  local text = tostring(problem)
  local name, line, column, message = text:match "^([^\n]-):(%d+):(%d+): (.*)"
  if not name then
    name, line, message = text:match "^([^\n]-):(%d+): (.*)"
  end
  message = (message or text:gsub("^slr: ", "")):gsub("\n *%d+ | [^\n]*\n +| [^\n]*", "", 1)
  line, column = tonumber(line or "1"), tonumber(column or "1")
  return { name = name, line = line, column = column, message = message, severity = ERROR }
end

---@param grammar slr.Grammar
---@return slr.Finding[]
local function list_conflicts(grammar)
  local automaton, found = grammar:automaton(), {}
  if automaton.size == 0 or automaton.method == "glr" or #automaton.conflicts == 0 then
    return found
  end
  local written, is_accepted = grammar._model.definition, conflicts.accepted(automaton)
  if is_accepted and (written.expect or written.expect_rr) then return found end
  for i, finding in ipairs((explain.findings(automaton, LIMITS))) do
    found[i] = findings.of_fault(finding)
    found[i].code, found[i].severity = "conflict", is_accepted and WARNING or ERROR
  end
  return found
end

--- Conflicts, whatever else keeps a parser from being built, warnings and notes.
---@param grammar slr.Grammar
---@return slr.Finding[]
function findings.of_grammar(grammar)
  local found = list_conflicts(grammar)
  if not found[1] then
    local is_built, problem = pcall(grammar.parser, grammar)
    found[1] = not is_built and findings.of_fault(problem) or nil
  end
  for severity = WARNING, INFORMATION do
    for _, each in ipairs(severity == WARNING and grammar:warnings() or grammar:notes()) do
      -- That one only counts the conflicts, which are each listed.
      found[#found + 1] = each.code ~= "conflicts" and options.merge(each, { severity = severity })
        or nil
    end
  end
  return found
end

--- It underlines the word, literal or regex at its place.
---@param finding slr.Finding
---@param text string of its file
---@param unit "byte"|"utf-16"
---@return table
function findings.diagnostic(finding, text, unit)
  local source = slr.source(text)
  local first = source:offset(finding.line, finding.column)
  local word = text:match("^%%?[A-Za-z0-9_.\x80-\xFF]+", first)
    or text:match("^(['\"/])[^\r\n]-%1", first) and text:match(
      "^.[^\r\n]-" .. text:sub(first, first),
      first
    )
    or text:match("^[^\r\n]?", first)
  return {
    range = positions(source, unit):range(first, first + #word - 1),
    severity = finding.severity,
    code = finding.code,
    source = "slr",
    message = finding.message,
  }
end

return findings
