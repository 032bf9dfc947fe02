--- The service for the language of one parser.
local compat = require "slr.base.compat"
local completion = require "slr.tools.completion"
local connections = require "slr.lsp.connection"
local folds = require "slr.tools.folds"
local kinds = require "slr.lsp.kinds"
local options = require "slr.base.options"
local outline = require "slr.tools.outline"
local paths = require "slr.tools.paths"
local positions = require "slr.lsp.positions"
local rename = require "slr.tools.rename"
local saved = require "slr.engine.saved"
local scopes = require "slr.tools.scopes"
local slr = require "slr"
local tokens = require "slr.lsp.tokens"

---@class slr.LanguageService: slr.Service
---@field server slr.Server
---@field parser? slr.Parser none while the grammar has never been good
---@field check? fun(tree: slr.SyntaxTree): slr.Error[]?
---@field hover? fun(node: slr.Node, tree: slr.SyntaxTree): string?
---@field watch? slr.GrammarWatch
local Language = {}
Language.__index = Language

---@class slr.Analysis
---@field tree? slr.SyntaxTree
---@field limit? slr.Error why there is no tree
---@field places slr.Positions

--- The text is parsed as `slr parse` would read it from a file. That keeps lines and columns.
---@param document slr.OpenDocument
---@return slr.Analysis?
function Language:analyse(document)
  if not self.parser or self.watch and self.watch:reads(document.path) then return nil end
  if not document.analysis then
    local text = saved.text(self.parser, document.text, { encoding = "utf-8" }) --[[@as string]]
    local tree, limit = self.parser:syntax(text, { name = document.path or document.uri })
    local places = positions(tree and tree.source or slr.source(text), self.server.unit)
    if text:byte(-1) == 10 and not document.text:find("[\r\n]", -1) then places.ending = #text end
    document.analysis = { tree = tree, limit = limit, places = places }
  end
  return document.analysis
end

local SEVERITIES = { error = 1, warning = 2, information = 3, hint = 4 }

---@param err slr.Error|table
---@param document slr.OpenDocument
---@param places slr.Positions
local function diagnostic(err, document, places)
  if type(err) ~= "table" or type(err.message) ~= "string" or not compat.tointeger(err.offset) then
    error(("check must list what source:report gives, not %s"):format(tostring(err)), 0)
  end
  local related = {}
  for i, note in ipairs(err.notes or {}) do
    local range = places:range(note.offset, note.last)
    related[i] =
      { location = { uri = document.uri, range = range }, message = tostring(note.message) }
  end
  return {
    range = places:range(err.offset, err.last),
    severity = SEVERITIES[err.severity] or SEVERITIES.error,
    code = compat.tointeger(err.code) or err.code and tostring(err.code),
    source = "slr",
    message = err.message,
    relatedInformation = related[1] and related,
  }
end

---@param document slr.OpenDocument
---@return table[]?
function Language:diagnose(document)
  if self.watch and self.watch:reads(document.path) then
    return self.watch:diagnose(document.path)
  end
  local analysis, found = self:analyse(document), {}
  if not analysis then return nil end
  local tree, places = analysis.tree, analysis.places
  for i, err in ipairs(tree and tree.errors or { analysis.limit }) do
    found[i] = diagnostic(err, document, places)
  end
  if not (tree and self.check) then return found end
  local is_done, problem = pcall(function()
    local reports = self.check(tree) or {}
    if type(reports) ~= "table" or rawget(reports, "message") then
      error("it must return a list of reports", 0)
    end
    for _, report in ipairs(reports) do
      found[#found + 1] = diagnostic(report, document, places)
    end
  end)
  -- Half-typed text lacks parts that a hook may count on.
  if not is_done then self.server:report("check: " .. tostring(problem), tree.errors[1] ~= nil) end
  return found
end

function Language:poll()
  if self.watch then self.watch:poll(self) end
end

--- What a request's function gets.
---@class slr.Request
---@field service slr.LanguageService
---@field uri string
---@field params table
---@field tree slr.SyntaxTree
---@field study slr.Study
---@field places slr.Positions
---@field byte integer of its position, if it has one
local Request = {}
Request.__index = Request

---@param node integer
---@return lsp.Range
function Request:range(node)
  return self.places:range(self.study.columns.firsts[node], self.study.columns.lasts[node])
end

--- The name that the cursor is on, or just after.
---@return integer?
function Request:mention()
  for byte = self.byte, self.byte - 1, -1 do
    local mention = scopes.mention_at(self.study, paths.leaf_from(self.study.columns, byte))
    if mention and self.study.columns.lasts[mention] >= byte then return mention end
  end
end

---@return integer[] nodes
---@return slr.Declaration?
function Request:namesakes()
  local mention = self:mention()
  if not mention then return {} end
  return scopes.namesakes(self.study, mention), scopes.bindings(self.study).declared[mention]
end

---@return fun(text: string): slr.SyntaxTree?
function Request:reparser()
  return function(text)
    return (self.tree._parser:syntax(text))
  end
end

---@type table<string, fun(request: slr.Request): any, string?>
local ANSWERS = {}

ANSWERS["semanticTokens/full"] = function(request)
  return { data = connections.integers(tokens.encode(request.tree, request.places.unit)) }
end

function ANSWERS.completion(request)
  local items, start = completion(request.tree, request.byte, request:reparser())
  local range = request.places:range(start, request.byte - 1)
  if range.start.line < range["end"].line then return {} end
  local list = {}
  for i, item in ipairs(items) do
    list[i] = { label = item.text, kind = kinds.of_completion(item.colour) }
    list[i].textEdit = { range = range, newText = item.text }
  end
  return list
end

function ANSWERS.foldingRange(request)
  local list = {}
  for i, fold in ipairs(folds(request.tree)) do
    list[i] = { startLine = fold.first - 1, endLine = fold.last - 1 }
    list[i].kind = fold.is_comment and "comment" or nil
  end
  return list
end

--- JSON nests as deeply as a selection grows, and clients read it by recursion.
local MOST_SELECTIONS = 100

function ANSWERS.selectionRange(request)
  local list, columns = {}, request.study.columns
  for i, position in ipairs(request.params.positions) do
    local byte, count, last_taken = request.places:offset(position), 0, nil
    local node, head = paths.leaf_from(columns, byte), {}
    local tail = head
    while node > 0 and count < MOST_SELECTIONS do
      local span = columns.firsts[node] .. " " .. columns.lasts[node]
      if
        columns.firsts[node] <= byte
        and byte <= columns.lasts[node] + 1
        and span ~= last_taken
      then
        tail.parent = { range = request:range(node) }
        tail, count, last_taken = tail.parent, count + 1, span
      end
      node = columns.parents[node]
    end
    list[i] = head.parent or { range = request.places:range(byte) }
  end
  return list
end

function ANSWERS.documentSymbol(request)
  local places, tags, flat = request.places, request.study.columns.tags, {}
  local function symbols(entries, container)
    local list = {}
    for i, entry in ipairs(entries) do
      local kind, range =
        kinds.of_symbol(entry.colour, tags[entry.head]), places:range(entry.from, entry.to)
      flat[#flat + 1] = { name = entry.name, kind = kind, containerName = container }
      flat[#flat].location = { uri = request.uri, range = range }
      list[i] = { name = entry.name, kind = kind, range = range }
      list[i].selectionRange = places:range(entry.first, entry.last)
      list[i].children = symbols(entry.children, entry.name)
    end
    return list
  end
  local nested = symbols(outline(request.tree))
  local server = request.service.server
  return server:client_has("textDocument", "documentSymbol", "hierarchicalDocumentSymbolSupport")
      and nested
    or flat
end

function ANSWERS.definition(request)
  local _, declaration = request:namesakes()
  return declaration and { uri = request.uri, range = request:range(declaration.node) }
end

function ANSWERS.references(request)
  local list, context = {}, request.params.context
  local nodes, declaration = request:namesakes()
  local left_out = not (type(context) == "table" and context.includeDeclaration) and declaration
  for _, node in ipairs(nodes) do
    if not left_out or node ~= left_out.node then
      list[#list + 1] = { uri = request.uri, range = request:range(node) }
    end
  end
  return list
end

function ANSWERS.documentHighlight(request)
  local list = {}
  for i, node in ipairs((request:namesakes())) do
    list[i] = { range = request:range(node) }
  end
  return list
end

function ANSWERS.prepareRename(request)
  local mention = request:mention()
  local obstacle = mention and rename.obstacle(request.study, mention)
  return mention and not obstacle and request:range(mention) or nil, obstacle
end

function ANSWERS.rename(request)
  local name, edits = request.params.newName, {}
  local nodes, refusal = rename.plan(request.tree, request:mention(), name, request:reparser())
  for i, node in ipairs(nodes or {}) do
    edits[i] = { range = request:range(node), newText = name }
  end
  return nodes and { changes = { [request.uri] = edits } }, refusal
end

function ANSWERS.hover(request)
  local service, columns = request.service, request.study.columns
  local leaf = paths.leaf_from(columns, request.byte)
  if not service.hover or leaf == 1 or columns.lasts[leaf] < request.byte then return nil end
  local is_done, text = pcall(service.hover, request.tree:_node(leaf), request.tree)
  if is_done and text and type(text) ~= "string" then
    is_done, text = false, "it must return a string, not a " .. type(text)
  end
  if not is_done then service.server:report("hover: " .. tostring(text)) end
  return is_done
      and text
      and { contents = { kind = "markdown", value = text }, range = request:range(leaf) }
    or nil
end

Language.requests = {}
for name, answer in compat.pairs(ANSWERS) do
  Language.requests["textDocument/" .. name] = function(self, document, params)
    local analysis = self:analyse(document)
    if not (analysis and analysis.tree) then return nil end
    local request = { service = self, uri = document.uri, params = params, tree = analysis.tree }
    request.study, request.places = paths.study(analysis.tree), analysis.places
    request.byte = params.position and analysis.places:offset(params.position)
    return answer(setmetatable(request, Request))
  end
end

--- All is offered whatever the grammar has, since it may gain directives while the server runs.
---@param settings slr.ServeOptions|{ watch: slr.GrammarWatch }
---@return slr.LanguageService
return function(settings)
  local self = setmetatable(options.merge(settings), Language)
  self.capabilities = {
    semanticTokensProvider = { legend = tokens.LEGEND, full = true },
    completionProvider = { resolveProvider = false },
    foldingRangeProvider = true,
    selectionRangeProvider = true,
    documentSymbolProvider = true,
    definitionProvider = true,
    referencesProvider = true,
    documentHighlightProvider = true,
    renameProvider = true,
    hoverProvider = settings.hover ~= nil,
  }
  return self
end
