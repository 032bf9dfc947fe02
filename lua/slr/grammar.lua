--- The Grammar class.
local actions = require "slr.engine.actions"
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local model = require "slr.model"
local notation = require "slr.notation"
local options = require "slr.base.options"

local automaton = lazy "slr.automaton"
local classify = lazy "slr.analysis.classify"
local conventions = lazy "slr.analysis.conventions"
local items = lazy "slr.analysis.items"
local notes = lazy "slr.analysis.notes"
local operator = lazy "slr.operator"
local parser = lazy "slr.parser"
local predictive = lazy "slr.predictive"
local relations = lazy "slr.analysis.relations"
local sets = lazy "slr.analysis.sets"
local warnings = lazy "slr.analysis.warnings"

---@class slr.Grammar
---@field start string
---@field terminals string[] without `$`
---@field nonterminals string[] without S'
---@field productions { lhs: string, rhs: string[] }[] from 1; [0] is S' -> S
---@field nullable fun(self, name: string): boolean
---@field first fun(self, ...: string): string[]
---@field follow fun(self, name: string): string[]
---@field leading fun(self, name: string): string[]
---@field trailing fun(self, name: string): string[]
---@field closure fun(self, items: (slr.Item|string)[]): slr.Item[]
---@field go_to fun(self, items: (slr.Item|string)[], name: string): slr.Item[]
---@field classify fun(self): slr.Classification
---@field warnings fun(self, method?: slr.Method): slr.Warning[]
---@field notes fun(self): slr.Note[]
---@field conventions fun(self): string[]
---@field _model slr.Model
---@field package _automata table<string, slr.Automaton> by the method asked for
---@field _cores table<string, slr.core.Automaton> the core's automata, by method
---@field _alternatives? table what `slr.explain.predictive` has found
---@field _reasons? table<string, table> what `slr.analysis.reasons` has found, by set
local Grammar = { __name = "slr.Grammar" }
Grammar.__index = Grammar

local function names(symbols, first, last)
  local list = {}
  for i = first, last do
    list[#list + 1] = symbols[i].name
  end
  return list
end

--- A fault in a textbook grammar may come of what its reader assumed.
---@return slr.Model
local function build_model(definition, settings)
  if not definition.notes then return model.build(definition, settings) end
  local is_built, result = pcall(model.build, definition, settings)
  return is_built and result or error(notes.after_fault(definition, result), 0)
end

---@param definition slr.Definition
---@param settings slr.Options
---@return slr.Grammar
local function from_definition(definition, settings)
  if definition.fit then
    definition, settings = definition.fit(settings)
  end
  local built = build_model(definition, settings)
  local productions = {}
  for id = 0, #built.productions do
    local production = built.productions[id]
    productions[id] = { lhs = production.lhs.name, rhs = names(production.rhs, 1, #production.rhs) }
  end
  if settings.actions then actions.check(built, settings.actions) end
  return setmetatable({
    start = built.starts[1].name,
    terminals = names(built.symbols, 0, built.terminal_count - 2),
    nonterminals = names(built.symbols, built.terminal_count + 1, built.symbol_count - 1),
    productions = productions,
    _model = built,
    _automata = {},
    _cores = {},
  }, Grammar)
end

--- Methods that live in other modules, which load on first use.
local BORROWED = {
  [sets] = { "nullable", "first", "follow" },
  [items] = { "closure", "go_to" },
  [classify] = { "classify" },
  [conventions] = { "conventions" },
  [notes] = { "notes" },
  [warnings] = { "warnings" },
  [relations] = { "leading", "trailing" },
}
for module, methods in compat.pairs(BORROWED) do
  for _, method in ipairs(methods) do
    rawset(Grammar, method, function(self, ...)
      fault.check_self(self, Grammar, method)
      return module[method](self, ...)
    end)
  end
end

--- The same rules under other options.
---@param given slr.Options
---@param changes? table other fields for the definition
---@return slr.Grammar
function Grammar:_with(given, changes)
  local written = self._model.definition
  return from_definition(
    changes and options.merge(written, changes, { fit = false }) or written,
    options.merge(self._model.options, given)
  )
end

--- An automaton, conflicts and all.
---@param method? slr.Method
---@return slr.Automaton
function Grammar:automaton(method)
  fault.check_self(self, Grammar, "automaton")
  local built = self._model
  if method == nil then
    method = built.options.method
      or built.options.ambiguity and "glr"
      or built.definition.method
      or "slr"
  end
  options.check_value("method", method, options.METHODS)
  ---@type { new: fun(grammar: slr.Grammar, method: any): any }
  local builder = method == "operator" and operator or method == "ll1" and predictive or automaton
  self._automata[method] = self._automata[method] or builder.new(self, method)
  return self._automata[method]
end

--- A parser. The options are those of `slr.grammar`, but for `syntax` and `name`; `actions` and
--- `tokens` add to the grammar's own.
---@param given? slr.Options
---@return slr.Parser
function Grammar:parser(given)
  fault.check_self(self, Grammar, "parser")
  given = options.check(given, options.GRAMMAR)
  if given.syntax or given.name then
    fault.raise(nil, "the options syntax and name go to slr.grammar or slr.load")
  end
  for _, name in ipairs(options.TEXTBOOK) do
    if given[name] then fault.raise(nil, "the option %s goes to slr.grammar or slr.load", name) end
  end
  if (given.method or self._model.options.method) == "ll1" then
    fault.raise(nil, "the method ll1 is for exercises and builds no parser; an LR method does")
  end
  local grammar, own = self, self._model.options
  local merged = options.merge(own.actions or {}, given.actions or {})
  for key in compat.pairs(given) do
    if key ~= "method" and (key ~= "actions" or self._model.definition.fit) then
      local settings = options.merge(own, given)
      settings.actions = self._model.definition.fit and merged or nil
      settings.tokens = options.merge(own.tokens or {}, given.tokens or {})
      grammar = from_definition(self._model.definition, settings)
      break
    end
  end
  actions.check(grammar._model, given.actions or {})
  return parser.new(grammar, grammar:automaton(given.method), merged)
end

local grammar = { Grammar = Grammar }

---@param piece any
---@param index integer
---@param name string
---@return slr.Source
local function piece_source(piece, index, name)
  if type(piece) == "string" then return { text = piece, name = name, piece = index } end
  if type(piece) ~= "table" or type(piece[1]) ~= "string" or #piece > 2 then
    fault.raise(nil, "piece %d must be grammar text or { text, action }", index)
  end
  local source = { text = piece[1], name = name, piece = index, action = piece[2] }
  if not actions.is_action(source.action) then
    local at = { source = source, offset = 1 }
    fault.raise(at, "the action must be a function, not %s", type(source.action))
  end
  return source
end

---@param text string|table grammar text, or a list of pieces with options among them
---@param given? slr.Options
---@return slr.Grammar
function grammar.new(text, given)
  local settings = options.merge(options.DEFAULTS, options.check(given, options.GRAMMAR))
  local sources = {}
  if getmetatable(text) == Grammar then
    fault.raise(nil, "this is a Grammar already; its parser is grammar:parser(options)")
  elseif type(text) == "table" then
    local inline, count = {}, 0
    for key, value in compat.pairs(text) do
      if compat.math_type(key) == "integer" and key > 0 then
        count = math.max(count, key)
      else
        inline[key] = value
      end
    end
    settings = options.merge(settings, options.check(inline, options.GRAMMAR))
    for index = 1, count do
      sources[index] = piece_source(text[index], index, settings.name)
    end
  elseif type(text) == "string" then
    sources[1] = { text = text, name = settings.name }
  else
    fault.raise(nil, "a grammar is a string or a table of pieces, not %s", type(text))
  end
  return from_definition(notation.read(sources, settings), settings)
end

--- Only a grammar that comes this way may name other files.
---@param text string
---@param given slr.Options which have been checked
---@param path string
---@return slr.Grammar
function grammar.from_file(text, given, path)
  local settings = options.merge(options.DEFAULTS, given)
  local sources = { { text = text, name = settings.name, path = path } }
  return from_definition(notation.read(sources, settings), settings)
end

return grammar
