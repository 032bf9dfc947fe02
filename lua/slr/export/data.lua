--- All that the runtime needs of a parser, as plain data, and the features that it takes.
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local packer = require "slr.export.packer"
local rules = require "slr.export.rules"
local tokens = require "slr.export.tokens"

--- A string here that is no name holds numbers: see `slr.runtime.packed`.
---@class slr.export.Data
---@field format integer
---@field pieces (string|string[])[] the grammar's text; in a list, that of a piece with an action
---@field has_actions? boolean some piece has one
---@field options table<string, any> what the tables depend on; true where any value will do
---@field tokens table<string, string|{ regex?: string, base?: string }> the form of that option
---@field predicates? table<string, boolean|"function"> likewise
---@field start_symbols table<string, integer> the state for each
---@field terminal_count integer the last is the end of the input
---@field names string[] of the tokens, by kind
---@field displays table<integer, string>
---@field traits table<string, integer> the set of the kinds that have each
---@field token_pieces table<integer, integer> by kind: the piece that has its action
---@field sets string[]
---@field states string[] of the DFA
---@field starts integer[] of its scans
---@field productions slr.export.Production[]
---@field rules table[]
---@field rows string[] by state
---@field usual string by symbol: the state that most moves on it lead to
---@field forced string by state: the production that is its only move, or 0
---@field [string] any what single features add

--- An export in the making.
---@class slr.export.Job
---@field parser slr.Parser
---@field model slr.Model
---@field data slr.export.Data
---@field features table<string, any>
---@field packer slr.export.Packer
---@field tokens slr.Symbol[] by kind, from 1
---@field traits table<string, any>[] beside those
---@field piece_of fun(defined: slr.Rule|slr.TokenDefinition): integer? that has its action

local FORMAT = 1

local function refuse(at, template, ...)
  fault.raise(at, "cannot export: " .. template, ...)
end

--- The text that a program gives, without the files that it includes.
---@param job slr.export.Job
local function add_pieces(job)
  local data, sources = job.data, job.model.definition.sources
  for i, source in ipairs(sources) do
    local place = source.piece or i == 1 and 1
    if place then data.pieces[place] = source.action and { source.text } or source.text end
    data.has_actions = data.has_actions or source.action and true
  end
  function job.piece_of(defined)
    if not defined.action then return nil end
    if defined.at and defined.at.source.action == defined.action then
      return defined.at.source.piece
    end
    for _, source in ipairs(sources) do
      if source.action == defined.action then return source.piece end
    end
  end
end

local function form_of(name, given)
  if type(given) == "string" or not given then return given end
  local token = type(given) == "table" and (given.token or given.test) or given
  if type(token) ~= "function" then
    refuse(nil, "the token %s is an LPeg pattern; write it as a regex or a function", name)
  end
  return type(given) == "table" and { regex = given.regex, base = given.base } or {}
end

--- Options that the runtime reads by itself, or that cannot change what a parser does.
local FREE_OPTIONS = { name = true, progress = true, predicates = true, ambiguity = true }
local BOUND_OPTIONS = { actions = true, tokens = true, encoding = true }

---@param job slr.export.Job
local function add_options(job)
  local model, data = job.model, job.data
  data.options = { name = true, progress = true, predicates = true, ambiguity = true }
  for key, value in compat.pairs(model.options) do
    if type(value) == "function" and not FREE_OPTIONS[key] or key == "lexer_actions" then
      refuse(nil, "the option %s needs slr itself", key)
    elseif not (FREE_OPTIONS[key] or BOUND_OPTIONS[key] or key:find "^max_") then
      data.options[key] = type(value) == "table" and table.concat(value, "\n") or value
    end
  end
  data.options.method = model.options.method == "auto" and "auto" or job.parser.automaton.method
  data.options.syntax = data.options.syntax or model.definition.syntax
  for name, given in compat.pairs(model.options.tokens or {}) do
    data.tokens[name] = form_of(name, given)
  end
  for _, symbol in ipairs(model.tokens) do
    if symbol.pattern and symbol.pattern.matcher and not data.tokens[symbol.name] then
      refuse(
        symbol.at,
        "the token %s has a predicate to ask; take it as true, or give the token as a function",
        symbol.name
      )
    end
  end
  for i, start in ipairs(model.starts) do
    data.start_symbols[start.name] = i
  end
end

---@param job slr.export.Job
local function add_predicates(job)
  local given, forms = job.model.options.predicates, {}
  for text, test in compat.pairs(type(given) == "table" and given or {}) do
    forms[text] = type(test) == "function" and "function" or test
  end
  job.features.predicates = (job.model.definition.predicates or {})[1]
  job.data.predicates = job.features.predicates and forms
end

---@param job slr.export.Job
local function add_traits(job)
  local kinds_of, names = {}, {}
  for kind, traits in ipairs(job.traits) do
    for name, has_it in compat.pairs(traits) do
      if has_it and not kinds_of[name] then
        kinds_of[name], names[#names + 1] = {}, name
      end
      if has_it then table.insert(kinds_of[name], kind) end
    end
    job.data.token_pieces[kind] = job.piece_of(job.tokens[kind].token or {})
  end
  table.sort(names, compat.before)
  for _, name in ipairs(names) do
    job.data.traits[name] = job.packer:set(kinds_of[name])
  end
end

local data = {}

--- Raises for a parser that cannot be exported.
---@param parser slr.Parser
---@return slr.export.Data
---@return table<string, any> features
function data.of(parser)
  if parser._lr ~= parser.automaton then
    refuse(nil, 'the method "operator" has no LR table; an LR method such as "lalr" has')
  end
  local model, sets = parser.grammar._model, packer.new()
  local made = { format = FORMAT, terminal_count = model.terminal_count, sets = sets.sets }
  made.pieces, made.tokens, made.start_symbols, made.names, made.displays = {}, {}, {}, {}, {}
  made.traits, made.token_pieces, made.productions, made.rules, made.rows = {}, {}, {}, {}, {}
  local error_token = model.by_name.error
  made.error_token = error_token and error_token.special and error_token.id + 1
  made.end_token, made.phrases =
    model.end_token and model.end_token.id + 1, model.definition.phrases
  local features =
    { error_token = made.error_token, end_token = made.end_token, phrases = made.phrases }
  local touch = model.by_name["~"]
  made.touch = touch and touch.special == "touch" and touch.id + 1 or nil
  features.touch, features.general = made.touch, parser:_engine("check").is_general
  features.dynamic = features.general and model.definition.dynamic
  features.fitted = model.definition.fit
  local job = { parser = parser, model = model, data = made, features = features, packer = sets }
  job.tokens, job.traits = {}, {}
  add_pieces(job)
  add_options(job)
  add_predicates(job)
  tokens.add(job)
  rules.add(job)
  add_traits(job)
  return made, features
end

return data
