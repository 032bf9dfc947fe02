--- Decides which action each rule and token gets.
local compat = require "slr.base.compat"
local core = require "slr.core"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"

local wording = lazy "slr.messages.errors"

--- An action that takes the context of the parse first.
---@class slr.ContextAction
---@field action function
local ContextAction = { __name = "slr.context" }

function ContextAction:__call(...)
  return self.action(...)
end

---@alias slr.Action function|slr.ContextAction

local actions = {}

---@param action fun(ctx: slr.Context, ...): any
---@return slr.ContextAction
function actions.context(action)
  fault.check_type(action, "function", "the argument of slr.context")
  return setmetatable({ action = action }, ContextAction)
end

---@param value any
---@return boolean
function actions.is_action(value)
  return type(value) == "function" or getmetatable(value) == ContextAction
end

--- The plan knows this function, and where it can it builds the table without the pairs.
---@param entries table[] each a key and a value
---@return table
function actions.map(entries)
  fault.check_type(entries, "table", "the argument of slr.map")
  local map = {}
  for i = 1, #entries do
    local entry = entries[i]
    if type(entry) ~= "table" then fault.raise(nil, "slr.map takes a list of pairs") end
    map[entry[1]] = entry[2]
  end
  return map
end

--- Raises unless every key names a label, a rule or a token, and every value is a function.
---@param model slr.Model
---@param given table<string, slr.Action>
function actions.check(model, given)
  if compat.next(given) == nil then return end
  local known = {}
  for _, rule in ipairs(model.definition.rules) do
    known[rule.name], known[rule.label or rule.name] = true, true
    known[rule.tag or rule.name] = true
  end
  for _, token in ipairs(model.tokens) do
    known[token.name] = true
  end
  for _, name in ipairs(model.definition.unreached or {}) do
    known[name] = true
  end
  for name, action in compat.pairs(given) do
    if not known[name] and (model.definition.inline_rules or {})[name] then
      fault.raise(nil, "%s is %%inline, so it makes no node and cannot have an action", name)
    elseif not known[name] then
      fault.unknown(nil, "the action '%s' names no label, rule or token", name, known)
    end
    if not actions.is_action(action) then
      fault.check_type(action, "function", ("the action '%s'"):format(name))
    end
  end
end

--- slr.number for a value that is not a token's text, which the core does not convert in place.
local LOCATED_NUMBER = actions.context(function(ctx, value)
  return tonumber(value) or ctx:fail(wording.malformed_number(ctx:text()))
end)

---@param action? slr.Action
---@return slr.Action? # the same, but with slr.number's failure as an error in the input
function actions.located(action)
  return action == core.number and LOCATED_NUMBER or action
end

--- The most specific one wins: the piece's, the label's, the rule's, its template's.
---@param rule slr.Rule
---@param given table<string, slr.Action>
---@return slr.Action?
function actions.of_rule(rule, given)
  if rule.is_hidden then return nil end
  return actions.located(rule.action or given[rule.label] or given[rule.name] or given[rule.tag])
end

---@param token slr.Symbol
---@param given table<string, slr.Action>
---@return slr.Action?
function actions.of_token(token, given)
  return token.token.action or given[token.name] or token.token.default_action
end

return actions
