--- The service for grammar files themselves. It reads them, and never runs one.
local compat = require "slr.base.compat"
local findings = require "slr.lsp.findings"
local grammar_class = require "slr.grammar"
local kinds = require "slr.lsp.kinds"
local notation = require "slr.notation"
local options = require "slr.base.options"
local positions = require "slr.lsp.positions"
local slr = require "slr"
local uri = require "slr.lsp.uri"

---@class slr.GrammarService: slr.Service
---@field server slr.Server
---@field given slr.Options for every grammar
local Grammars = { requests = {} }
Grammars.__index = Grammars

---@class slr.GrammarAnalysis
---@field name string what its messages call it
---@field grammar? slr.Grammar
---@field fault? any
---@field places slr.Positions

local NAME = "[A-Za-z0-9_\x80-\xFF]"

---@param document slr.OpenDocument
---@return slr.GrammarAnalysis?
function Grammars:analyse(document)
  local name = document.path or document.uri
  if compat.lower(name):find "%.lua$" then return nil end
  if not document.analysis then
    local given = options.merge({ name = name, syntax = notation.of_path(name) }, self.given)
    local is_read, result = pcall(grammar_class.from_file, document.text, given, document.path)
    document.analysis =
      { name = name, places = positions(slr.source(document.text), self.server.unit) }
    document.analysis[is_read and "grammar" or "fault"] = result
    document.last_good = is_read and result or document.last_good
  end
  return document.analysis
end

--- What lies in an included file is shown at the top, with its place.
---@param document slr.OpenDocument
---@return table[]?
function Grammars:diagnose(document)
  local analysis, list = self:analyse(document), {}
  if not analysis then return nil end
  local is_done, found = false, analysis.fault
  if analysis.grammar then
    is_done, found = pcall(findings.of_grammar, analysis.grammar)
  end
  for i, finding in ipairs(is_done and found or { findings.of_fault(found) }) do
    if finding.name and finding.name ~= analysis.name then
      finding.message = ("%s:%d:%d: "):format(finding.name, finding.line, finding.column)
        .. finding.message
      finding.line, finding.column = 1, 1
    end
    list[i] = findings.diagnostic(finding, document.text, self.server.unit)
  end
  return list
end

--- The definition of the name at a position. In some notations a name has hyphens, or any case.
---@param document slr.OpenDocument
---@param defined table
---@param position lsp.Position
---@return { name: string, at: slr.Place }?
local function definition_at(document, defined, position)
  for _, letter in ipairs { "[-" .. NAME:sub(2), NAME } do
    local text, first = document.text, document.analysis.places:offset(position)
    while first > 1 and text:find("^" .. letter, first - 1) do
      first = first - 1
    end
    local word = text:match("^" .. letter .. "*", first)
    if defined[word] then return defined[word] end
    for _, each in ipairs(defined) do
      if compat.lower(each.name) == compat.lower(word) then return each end
    end
  end
end

--- Where each rule, token and fragment is first defined, in the order of the definition.
---@param grammar? slr.Grammar
---@return table<string|integer, { name: string, at: slr.Place, colour: string }>
local function definitions_of(grammar)
  local written, found = grammar and grammar._model.definition or {}, {}
  for _, field in ipairs { "rules", "tokens", "fragments" } do
    local colour = field == "rules" and "function" or "enumMember"
    for _, each in ipairs(written[field] or {}) do
      local name = each.tag or each.name
      if each.at and name and not found[name] and name:find("^" .. NAME) and not each.within then
        found[name] = { name = name, at = each.at, colour = colour }
        found[#found + 1] = found[name]
      end
    end
  end
  return found
end

--- While the text has a fault, a name is sought from where the last good text had it.
---@param document slr.OpenDocument
---@param defined { name: string, at: slr.Place }
---@return { uri: string, range: lsp.Range }
function Grammars:location(document, defined)
  local source, first = defined.at.source, defined.at.offset
  local is_here = source.name == document.analysis.name or not source.path
  local text = is_here and document.text or source.text
  if text ~= source.text then
    first = ("\n" .. text):match(
      "[\r\n][ \t]*()" .. defined.name:gsub("[^A-Za-z0-9\x80-\xFF]", "%%%0") .. "%f[^A-Za-z0-9_]"
    )
    first = first and first - 1 or math.min(defined.at.offset, #text + 1)
  end
  local places = is_here and document.analysis.places
    or positions(slr.source(text), self.server.unit)
  local range = places:range(first, first + #defined.name - 1)
  return { uri = is_here and document.uri or uri.of(uri.absolute(source.path)), range = range }
end

--- Each gets the service, the document, its definitions and the request's parameters.
---@type table<string, function>
local ANSWERS = {}

function ANSWERS.definition(self, document, defined, params)
  local found = definition_at(document, defined, params.position)
  return found and self:location(document, found)
end

function ANSWERS.documentSymbol(self, document, defined)
  local list = {}
  for _, each in ipairs(defined) do
    local location = self:location(document, each)
    if location.uri == document.uri then
      list[#list + 1] =
        { name = each.name, kind = kinds.of_symbol(each.colour, ""), location = location }
    end
  end
  return list
end

function ANSWERS.completion(_, _, defined)
  local list = {}
  for i, each in ipairs(defined) do
    list[i] = { label = each.name, kind = kinds.of_completion(each.colour) }
  end
  return list
end

function ANSWERS.hover(_, document, defined, params)
  local grammar, found = document.last_good, definition_at(document, defined, params.position)
  local name = found and found.name
  local symbol = name and grammar._model.by_name[name]
  if not symbol or symbol.terminal or not symbol.id then return nil end
  local first, follow =
    table.concat(grammar:first(name), " "), table.concat(grammar:follow(name), " ")
  return {
    contents = { kind = "plaintext", value = ("FIRST: %s\nFOLLOW: %s"):format(first, follow) },
  }
end

for name, answer in compat.pairs(ANSWERS) do
  Grammars.requests["textDocument/" .. name] = function(self, document, params)
    return self:analyse(document)
      and answer(self, document, definitions_of(document.last_good), params)
  end
end

---@param given? slr.Options
---@return slr.GrammarService
return function(given)
  local capabilities =
    { definitionProvider = true, documentSymbolProvider = true, hoverProvider = true }
  capabilities.completionProvider = { resolveProvider = false }
  return setmetatable({ given = given, capabilities = capabilities }, Grammars)
end
