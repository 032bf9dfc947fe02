--- The Parser class.
local compat = require "slr.base.compat"
local engine = require "slr.engine"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local lexer = require "slr.engine.lexer"
local models = require "slr.model"
local options = require "slr.base.options"

local clashes = lazy "slr.format.clashes"
local conflicts = lazy "slr.analysis.conflicts"
local context = lazy "slr.engine.context"
local empty = lazy "slr.analysis.empty"
local export = lazy "slr.export"
local foresight = lazy "slr.engine.foresight"
local glr = lazy "slr.engine.glr"
local input_errors = lazy "slr.engine.errors"
local listing = lazy "slr.engine.listing"
local operator = lazy "slr.engine.operator"
local refusals = lazy "slr.format.conflicts"
local saved = lazy "slr.engine.saved"
local predicates = lazy "slr.model.predicates"
local stream = lazy "slr.stream"
local syntax = lazy "slr.syntax.tree"
local tree_pattern = lazy "slr.syntax.pattern"

---@class slr.ParseOptions
---@field name? string what messages call the input
---@field start? string one of the grammar's start symbols
---@field data? any becomes `ctx.data`
---@field max_depth? integer
---@field ambiguity? slr.Ambiguity
---@field max_forest? integer
---@field bom? boolean overrides the grammar's
---@field max_errors? integer for `recover`
---@field encoding? slr.Encoding for `read` and `parse_file`
---@field skipped? boolean for `tokens`

---@class slr.Parser
---@field grammar slr.Grammar
---@field automaton slr.Automaton|slr.OperatorTable
---@field _lr slr.Automaton the same, unless the method is "operator"
---@field _actions table<string, slr.Action>
---@field package _engines table<slr.Job, slr.Engine>
---@field package _ready? slr.core.Run|false an idle run for `parse` with no options
---@field _revised? table the changed grammars that advice has tried; see explain/revisions.lua
---@field _general? slr.Parser of the same grammar, for `trees`
---@field package _starts table<string, integer> from 0
local Parser = { __name = "slr.Parser" }
Parser.__index = Parser

local PARSE = { name = "string", start = "string", data = "any", max_depth = "count" }
PARSE.ambiguity, PARSE.max_forest, PARSE.bom = options.AMBIGUITY, "count", "boolean"
local RECOVER = options.merge(PARSE, { max_errors = "count" })
local FILE = options.merge(PARSE, { encoding = options.ENCODINGS })
local TOKENS =
  { name = "string", start = "string", data = "any", bom = "boolean", skipped = "boolean" }
local MAX_DEPTH = 500000
local DEFAULTS = { name = "input", max_depth = MAX_DEPTH, max_errors = 100, start_index = 0 }

--- Checks a call, and returns its options with the defaults filled in.
---@param self slr.Parser
---@param method string
---@param text any
---@param given? slr.ParseOptions
---@param kinds? slr.OptionKinds
---@return slr.ParseOptions|{ start_index: integer }
local function settings_for(self, method, text, given, kinds)
  fault.check_self(self, Parser, method)
  fault.check_type(text, "string", "the input")
  if given == nil then return DEFAULTS end
  local settings = options.merge(DEFAULTS, options.check(given, kinds or PARSE))
  if settings.start then
    local template = "'%s' is no start symbol of this parser: list it after %%start"
    settings.start_index = self._starts[settings.start]
      or fault.unknown(nil, template, settings.start, self._starts)
  end
  return settings
end

---@param job slr.Job
---@return slr.Engine
function Parser:_engine(job)
  self._engines[job] = self._engines[job] or engine.new(self._lr, job, self._actions)
  return self._engines[job]
end

---@param text string
---@param settings slr.ParseOptions
---@param run slr.core.Run
---@param ctx? slr.Context
---@return slr.Error[]
function Parser:_errors(text, settings, run, ctx)
  local problems = context.problems(run, ctx)
  if self._lr.method == "glr" then glr.complete_problems(self, problems, settings, text) end
  return input_errors.in_text(self.grammar._model, text, problems, settings)
end

--- Parses a whole text.
---@param self slr.Parser
---@param job slr.Job
---@param text string
---@param settings slr.ParseOptions|{ start_index: integer }
---@param max_errors? integer
---@param first_error? true|integer true for a first pass: see engine/foresight.lua
---@return any value
---@return slr.Error[]? errors
local function execute(self, job, text, settings, max_errors, first_error)
  if self._lr ~= self.automaton and not max_errors then
    return operator.execute(self, job, text, settings)
  end
  local chosen = self._engines[job] or self:_engine(job)
  local is_shared = settings.bom == nil and (settings.data == nil or not chosen.lexer.hosted)
  local run = is_shared and chosen.spare or chosen:new_run(settings)
  chosen.spare = nil
  if chosen.is_general then glr.prepare(self, run, settings, glr.whole(text)) end
  local ctx = chosen.has_context and context.new(run, text, settings.data) or nil
  local parse = ctx and context.guard(run.parse) or run.parse
  local value, is_clean, is_lean =
    parse(run, text, ctx, settings.start_index, settings.max_depth, max_errors, first_error)
  if is_lean and is_shared then chosen.spare = run end
  if is_clean then return value end
  first_error = first_error == true and foresight.doubted(run) or nil
  if first_error then return execute(self, job, text, settings, max_errors, first_error) end
  return value, self:_errors(text, settings, run, ctx)
end

--- The value that the actions make of the text.
---@param text string
---@param given? slr.ParseOptions
---@return any value
---@return slr.Error? err
function Parser:parse(text, given)
  -- For a short text the steps below cost more than the parse, so the usual call skips them.
  local run = given == nil and type(text) == "string" and self._ready
  if run then
    self._ready = false
    local value, is_clean, is_lean = run:parse(text, nil, 0, MAX_DEPTH)
    self._ready = is_lean and run
    if is_clean then return value end
    return nil, self:_errors(text, DEFAULTS, run)[1]
  end
  local value, errors = execute(self, "parse", text, settings_for(self, "parse", text, given))
  local used = self._engines.parse
  if
    used
    and self._lr == self.automaton
    and not (self._ready or used.has_context or used.is_general)
  then
    self._ready, used.spare = used.spare, nil
  end
  if errors then return nil, errors[1] end
  return value
end

--- Whether the text is in the language. No action runs.
---@param text string
---@param given? slr.ParseOptions
---@return true?
---@return slr.Error? err
function Parser:check(text, given)
  local _, errors = execute(self, "check", text, settings_for(self, "check", text, given))
  if errors then return nil, errors[1] end
  return true
end

--- The full parse tree. No action runs.
---@param text string
---@param given? slr.ParseOptions
---@return table? tree
---@return slr.Error? err
function Parser:tree(text, given)
  local tree, errors = execute(self, "tree", text, settings_for(self, "tree", text, given))
  if errors then return nil, errors[1] end
  return tree
end

--- A tree of every token and comment, for any text. No action runs.
---@param text string
---@param given? slr.ParseOptions
---@return slr.SyntaxTree? tree
---@return slr.Error? err only at a limit
function Parser:syntax(text, given)
  return syntax.new(self, text, settings_for(self, "syntax", text, given, RECOVER))
end

--- A piece of the language with holes in it, to find in syntax trees.
---@param rule string
---@param text string
---@return slr.TreePattern
function Parser:pattern(rule, text)
  fault.check_self(self, Parser, "pattern")
  return tree_pattern.new(self, rule, text)
end

--- Steps through all the parse trees, in the order of "first". A rejected text has none, and then
--- both this call and the iterator give the error as their second result.
---@param text string
---@param given? slr.ParseOptions
---@return fun(): table?, slr.Error?
---@return slr.Error? err
function Parser:trees(text, given)
  return glr.trees(self, text, settings_for(self, "trees", text, given), given)
end

--- The value of the repaired text, and all its errors.
---@param text string
---@param given? slr.ParseOptions
---@return any value nil if recovery had to stop
---@return slr.Error[] errors
function Parser:recover(text, given)
  local settings = settings_for(self, "recover", text, given, RECOVER)
  local is_operator = self._lr ~= self.automaton
  local is_valid = is_operator and not select(2, execute(self, "check", text, settings))
  local max_errors = not is_valid and settings.max_errors or nil
  local first_error = max_errors and foresight.first_error(self, text, settings)
  local value, errors = execute(self, "parse", text, settings, max_errors, first_error)
  return value, errors or {}
end

--- A file's text, as `parse_file` would parse it.
---@param path string
---@param given? slr.ParseOptions
---@return string? text
---@return slr.Error? err
function Parser:read(path, given)
  fault.check_type(path, "string", "the path")
  settings_for(self, "read", path, given, FILE)
  return saved.read(self, path, given)
end

---@param path string
---@param given? slr.ParseOptions
---@return any value
---@return slr.Error? err
function Parser:parse_file(path, given)
  fault.check_self(self, Parser, "parse_file")
  local text, err = self:read(path, given)
  if not text then return nil, err end
  return self:parse(text, options.merge({ name = path }, saved.once_decoded(given)))
end

--- Steps through the tokens. It raises the error of a character that begins none.
---@param text string
---@param given? slr.ParseOptions
---@return fun(): string?, string?, integer?, integer? # name, text, first, last
function Parser:tokens(text, given)
  return listing.tokens(self, text, settings_for(self, "tokens", text, given, TOKENS))
end

--- The names of the tokens that may come after the prefix.
---@param prefix string
---@param given? slr.ParseOptions
---@return string[]? names
---@return slr.Error? err if nothing may
function Parser:complete(prefix, given)
  local settings = settings_for(self, "complete", prefix, given)
  local run = self:_engine("check"):new_run(settings)
  if self._engines.check.is_general then glr.prepare(self, run, settings, glr.whole(prefix)) end
  local ids = run:complete(prefix, nil, settings.start_index, settings.max_depth)
  if self._lr ~= self.automaton then ids = operator.complete(self, prefix, settings) or ids end
  if ids then return models.names(self.grammar._model, ids) end
  return nil, self:_errors(prefix, settings, run)[1]
end

--- A parse that takes its input piece by piece.
---@param given? slr.ParseOptions
---@return slr.Stream
function Parser:stream(given)
  local settings = settings_for(self, "stream", "", given)
  return stream.new(self, settings)
end

--- The source of a module that stands in for slr with this grammar, and needs only plain Lua.
---@return string
function Parser:export()
  fault.check_self(self, Parser, "export")
  return export(self)
end

--- Raises unless the automaton allows a parser.
---@param automaton slr.Automaton|slr.OperatorTable
local function check_conflicts(automaton)
  if automaton.method == "glr" then return end
  local model = automaton.grammar._model
  local cyclic, written = model.core:cycles(), model.definition
  if #cyclic > 0 then fault.raise(refusals.cycle(model, cyclic)) end
  if #automaton.conflicts == 0 and not (written.expect or written.expect_rr) then return end
  if automaton.method == "operator" then
    ---@cast automaton slr.OperatorTable
    if #automaton.conflicts > 0 then fault.raise(clashes.refusal(automaton)) end
    return
  end
  ---@cast automaton slr.Automaton
  if not conflicts.accepted(automaton) then error(refusals.refusal(automaton), 0) end
end

local parser = { Parser = Parser }

--- Raises on conflicts that the grammar does not expect.
---@param grammar slr.Grammar
---@param automaton slr.Automaton
---@param actions table<string, slr.Action>
---@return slr.Parser
function parser.new(grammar, automaton, actions)
  local model, is_operator = grammar._model, automaton.method == "operator"
  if compat.next(model.definition.predicates or {}) then
    predicates.check(model, automaton.method)
  end
  check_conflicts(automaton)
  local lr = is_operator and grammar:automaton "lalr" or automaton
  -- Rows are written as they are needed, and the largest grammars, which need GLR, use the fewest.
  local share = automaton.method == "glr" and 1 / 8 or 1
  fault.check_limit(nil, model.options, "max_table", lr.size * model.symbol_count * share)
  for _, production in ipairs(model.productions) do
    if #production.rhs == 0 then
      empty.check(model)
      break
    end
  end
  lexer.of(model)
  local self = { grammar = grammar, automaton = automaton, _lr = lr, _actions = actions }
  self._engines, self._starts = {}, {}
  for i, start in ipairs(model.starts) do
    self._starts[start.name] = i - 1
  end
  return setmetatable(self, Parser)
end

return parser
