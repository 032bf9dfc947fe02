--- Finds the grammars that a grammar names, among the pieces or on the disk, and joins them.
local antlr_words = require "slr.notation.antlr.words"
local fault = require "slr.base.fault"
local file = require "slr.base.file"
local search = require "slr.notation.search"
local unit = require "slr.notation.antlr.unit"

---@class slr.AntlrFiles
---@field sources slr.Source[] all that have been read
---@field pieces table<string, slr.Source> by the name of their grammar
---@field options slr.Options
---@field bytes integer
local Files = {}
Files.__index = Files

---@param named slr.AntlrName
---@return slr.Source
function Files:source(named)
  if self.pieces[named.name] then return self.pieces[named.name] end
  if not search.is_allowed(named.at, self.options) then
    local cure = "load the grammar from its file, or give both as pieces"
    fault.raise(named.at, "a string never reads the disk, so %s is unknown; %s", named.name, cure)
  end
  local path, hint = search.path(named.name .. ".g4", named.at, self.options)
  local text, problem = file.read(path)
  if not text then fault.raise(named.at, "cannot read %s: %s%s", path, problem, hint) end
  self.bytes = self.bytes + #text
  fault.check_limit(named.at, self.options, "max_text", self.bytes)
  table.insert(self.sources, { text = text, name = path, path = path })
  return self.sources[#self.sources]
end

local function append(list, more)
  table.move(more, 1, #more, #list + 1, list)
end

--- Adds what `from` defines and `root` does not.
---@param root slr.AntlrUnit
---@param from slr.AntlrUnit
local function merge(root, from)
  local defined = {}
  for _, rule in ipairs(root.rules) do
    defined[rule.name] = true
  end
  for _, rule in ipairs(from.rules) do
    if not defined[rule.name] then table.insert(root.rules, rule) end
  end
  for _, list in ipairs { "tokens", "channels", "modes", "remarks" } do
    append(root[list], from[list])
  end
end

--- Adds the grammars that `root` imports, depth first, each once.
---@param root slr.AntlrUnit
---@return slr.AntlrUnit root
function Files:with_imports(root)
  local seen, pending, latest = { [root.name] = true }, {}, root
  while true do
    for i = #latest.imports, 1, -1 do
      pending[#pending + 1] = latest.imports[i]
    end
    while pending[1] and seen[pending[#pending].name] do
      pending[#pending] = nil
    end
    local named = table.remove(pending)
    if not named then return root end
    seen[named.name], latest = true, unit.read(self:source(named), self.options, root.blind)
    merge(root, latest)
  end
end

local files = {}

--- The main grammar is the first piece that is no lexer grammar, or else the first.
---@param sources slr.Source[] those that are read are added
---@param options slr.Options
---@return slr.AntlrUnit main
---@return slr.AntlrUnit? lexer the grammar that its option tokenVocab names
function files.read(sources, options)
  local self = { sources = sources, pieces = {}, options = options, bytes = 0 }
  setmetatable(self, Files)
  local first
  for _, source in ipairs(sources) do
    local head = unit.head(antlr_words.open(source))
    self.pieces[head.name], self.bytes = source, self.bytes + #source.text
    first = first or head.kind ~= "lexer" and source
  end
  local main = self:with_imports(unit.read(first or sources[1], options))
  local vocabulary = main.options.tokenVocab
  if not vocabulary then return main end
  local source = self:source { name = vocabulary.value:match "[^/\\]*$", at = vocabulary.at }
  return main, self:with_imports(unit.read(source, options))
end

return files
