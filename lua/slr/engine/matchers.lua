--- The functions by which the core asks Lua about tokens.
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local OVERFLOW = require("slr.model.hosted").OVERFLOW

local hooks = lazy "slr.engine.hooks"

local matchers = {}

---@param symbol slr.Symbol
---@param data any
---@param view? fun(): slr.LexerView for a token with predicates
---@return slr.Matcher
local function checked_matcher(symbol, data, view)
  local matcher = symbol.pattern.matcher --[[@as slr.Matcher]]
  return function(text, position)
    local after, value = matcher(text, position, data, view and view())
    if not after then return value == OVERFLOW and -1 or nil end
    if after == position then
      fault.raise(nil, "the token %s matches the empty string at byte %d", symbol.name, position)
    elseif type(after) ~= "number" or after % 1 ~= 0 or after < position or after > #text + 1 then
      local wanted = "nil or the position after its match"
      local got = type(after) == "number" and after or "a " .. type(after)
      fault.raise(nil, "the token %s must return %s, not %s", symbol.name, wanted, got)
    end
    return after, value
  end
end

---@param test fun(text: string, data: any): any
---@param data any
---@return function
local function bound_test(test, data)
  return function(text)
    return test(text, data)
  end
end

--- The functions for one parse, by kind; the guard of production p at -1 - p; hooks by name.
---@param lexer slr.Lexer
---@param data any the option of that parse
---@return table<integer|string, function>
function matchers.bind(lexer, data)
  local bound = {}
  local view = lexer.hooks and hooks.bind(lexer.hooks, data, bound)
  for production, test in compat.pairs(lexer.guards or {}) do
    bound[-1 - production] = function(text, position)
      return test(text, position, data, nil, view and view())
    end
  end
  for kind, symbol in compat.pairs(lexer.hosted) do
    local test = symbol.pattern.test
    bound[kind] = test and bound_test(test, data)
      or checked_matcher(symbol, data, symbol.token.tree and view)
  end
  return bound
end

return matchers
