--- Gives the semantic predicates of a grammar what the option `predicates` says of them.
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"

local conditional = lazy "slr.model.conditional"
local wording = lazy "slr.messages.predicates"

--- `first` is where the token begins, for a predicate within a token.
---@alias slr.Test fun(text: string, at: integer, data: any, first?: integer, lexer?: table): any

local predicates = {}

local function never()
  return false
end

--- The function for each predicate that may fail, by its text.
---@param model slr.Model
---@return table<string, slr.Test>
local function tests_of(model)
  local written, given = model.definition, model.options.predicates
  if type(given) == "string" and given ~= "ignore" then
    fault.raise(nil, "the option predicates must be a table or \"ignore\", not '%s'", given)
  end
  if type(given) ~= "table" then return {} end
  local tests, known = {}, {}
  for _, predicate in ipairs(written.predicates or {}) do
    local test = given[predicate.text]
    if test ~= nil and type(test) ~= "function" and type(test) ~= "boolean" then
      fault.raise(predicate.at, "its predicate must be a function or a boolean, not %s", type(test))
    end
    tests[predicate.text] = test == false and never or test ~= true and test or nil
    known[predicate.text] = true
  end
  for text in compat.pairs(given) do
    if not known[text] then fault.unknown(nil, "the grammar has no predicate '%s'", text, known) end
  end
  return tests
end

--- Sets `model.guards`, and makes a function token of each token that has a predicate to ask.
---@param model slr.Model
function predicates.attach(model)
  local tests = tests_of(model)
  if compat.next(tests) == nil then return end
  for _, production in ipairs(model.productions) do
    local test = production.rule and tests[production.rule.predicate]
    if test then
      model.guards = model.guards or {}
      model.guards[production.id] = test
    end
  end
  conditional.attach(model, tests)
end

--- Raises unless the option answers for all the code that can change the language.
---@param model slr.Model
---@param method string
function predicates.check(model, method)
  local given, open = model.options.predicates or {}, {}
  for _, predicate in ipairs(given ~= "ignore" and model.definition.predicates or {}) do
    if given[predicate.text] == nil then open[#open + 1] = predicate end
  end
  if open[1] then fault.raise(open[1].at, "%s", wording.refusal(open)) end
  if model.guards and method ~= "glr" then
    fault.raise(nil, 'only the method "glr" can ask the predicates of parser rules')
  end
end

return predicates
