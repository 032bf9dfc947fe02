--- Decides which action each rule and token gets.
local fault = require "slr.fault"

local actions = {}

--- Raises unless every key names a label, a rule or a token, and every value is a function.
---@param model slr.Model
---@param given table<string, function>
function actions.check(model, given)
  if next(given) == nil then return end
  local known = {}
  for _, rule in ipairs(model.definition.rules) do
    known[rule.name], known[rule.label or rule.name] = true, true
  end
  for _, token in ipairs(model.tokens) do
    known[token.name] = true
  end
  for name, action in pairs(given) do
    if not known[name] then
      fault.unknown(nil, "the action '%s' names no label, rule or token", name, known)
    end
    fault.check_type(action, "function", ("the action '%s'"):format(name))
  end
end

--- The most specific one wins: the piece's, the label's, the rule's.
---@param rule slr.Rule
---@param given table<string, function>
---@return function?
function actions.of_rule(rule, given)
  return rule.action or given[rule.label] or given[rule.name]
end

---@param token slr.Symbol
---@param given table<string, function>
---@return function?
function actions.of_token(token, given)
  return token.token.action or given[token.name]
end

return actions
