--- The HTML report: one page that holds its data, its style and its script.
local answer = require "slr.format.answer"
local assets = require "slr.format.report.assets"
local drawn = require "slr.format.report.drawn"
local excerpt = require "slr.messages.excerpt"
local lazy = require "slr.base.lazy"
local page_data = require "slr.format.report.data"

local dkjson = lazy "dkjson"
local input = lazy "slr.analysis.input"
local json = lazy "slr.format.json"
local outcome = lazy "slr.format.report.outcome"
local steps = lazy "slr.format.report.steps"

local report = {}

local PAGE = [[
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
  content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>{title}</title>
<style>
{style}</style>
</head>
<body>{notes}
<noscript>This report needs JavaScript. The command slr solve prints the same as text.</noscript>
<script id="data" type="application/json">{data}</script>
<script id="rows" type="application/json">{rows}</script>
<script type="module">
{script}</script>
</body>
</html>
]]

--- With no `<` in it, nothing can end the element that holds the JSON.
local function embedded(text)
  return (text:gsub("<", "\\u003c"))
end

local NOTE_STYLE = "margin-top: 0.5rem; padding: 0.4rem 0.7rem; background: var(--lit)"
local ENTITIES = { ["&"] = "&amp;", ["<"] = "&lt;", [">"] = "&gt;" }

--- They are in the page itself, above all that its script adds.
---@param grammar slr.Grammar
local function notes_of(grammar)
  local paragraphs = {}
  for i, note in ipairs(grammar:notes()) do
    local text = excerpt.printable(tostring(note)):gsub("[&<>]", ENTITIES)
    paragraphs[i] = ('\n<p role="note" style="%s">%s</p>'):format(NOTE_STYLE, text)
  end
  return table.concat(paragraphs)
end

--- The text in pieces: what stands before each token, the token, and at last the rest.
---@param read slr.Input
---@return string[]?
local function pieces_of(read)
  if not read.source then return nil end
  local pieces, after = {}, 1
  for i, token in ipairs(read.tokens) do
    local first = math.max(after, token.first)
    pieces[2 * i - 1] = drawn.text(read.source:sub(after, first - 1))
    pieces[2 * i] = drawn.text(read.source:sub(first, token.last))
    after = math.max(first, token.last + 1)
  end
  pieces[#pieces + 1] = drawn.text(read.source:sub(after))
  return pieces
end

---@param automaton slr.AnyTable
---@param text string|string[]
---@return string? problem
local function add_parse(data, automaton, text)
  local read = input.read(automaton.grammar._model, text, automaton)
  local trace = steps.collect(automaton, read, text)
  data.trace, data.pieces = answer.marked(trace, automaton.grammar, {}), pieces_of(read)
  data.outcome = outcome.of(automaton, read, trace.steps)
  if not data.outcome.fails then return nil end
  local last = data.trace.steps[#trace.steps]
  return data.outcome.message or ("the input is rejected: %s"):format(last.message)
end

---@param automaton slr.AnyTable
---@param text? string|string[] to step through
---@return string html
---@return string? problem why the parser does not take the text
function report.page(automaton, text)
  local data = answer.marked(page_data.collect(automaton), automaton.grammar, {})
  local problem = text ~= nil and add_parse(data, automaton, text) or nil
  -- The rows are the bulk, and flat, so they go through the quicker encoder.
  local rows = dkjson.encode(data.rows, { keyorder = { "cells", "items", "kernel" } })
  data.rows = nil
  local page = PAGE:gsub("{([A-Za-z]+)}", {
    title = data.title:gsub("[&<>]", ENTITIES),
    notes = notes_of(automaton.grammar),
    style = assets.style,
    data = embedded(json.encode(data)),
    rows = embedded(rows),
    script = assets.script,
  })
  return page, problem
end

return report
