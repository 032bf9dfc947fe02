--- Finds where a GLR parser forks between tokens: two that match at one place, and can both come.
local lexer = require "slr.engine.lexer"

---@class slr.TokenFork
---@field token slr.Symbol it matches all of the text
---@field other slr.Symbol it matches the text too, or its beginning
---@field text string
---@field state integer the first in which both can come

--- Each state's valid tokens are looked up once, and only those that overlap another.
---@param automaton slr.Automaton
---@param overlaps slr.TokenFork[]
local function find_states(automaton, overlaps)
  local handle = automaton._core
  for state = 0, automaton.size - 1 do
    local is_valid = {}
    local function can_come(symbol)
      if is_valid[symbol] == nil then
        local shifts, reductions = handle:cell(state, symbol.id)
        is_valid[symbol] = shifts or reductions[1] ~= nil
      end
      return is_valid[symbol]
    end
    for _, pair in ipairs(overlaps) do
      if not pair.state and can_come(pair.token) and can_come(pair.other) then
        pair.state = state
      end
    end
  end
end

--- Without %dynamic, only contextual tokens of the same text are followed.
---@param automaton slr.Automaton
---@return slr.TokenFork[]
return function(automaton)
  local model, overlaps, forks = automaton.grammar._model, {}, {}
  if automaton.method ~= "glr" or not model.definition.gives_roles then return forks end
  local built = lexer.of(model)
  for _, found in ipairs(built.core:overlaps()) do
    local other, token = built.symbols[found.kind], built.symbols[found.other]
    local are_terminals = token and other and token.id and other.id
    if are_terminals and (found.is_same or model.definition.dynamic) then
      local is_followed = token.contextual or other.contextual
      overlaps[#overlaps + 1] = is_followed and { token = token, other = other, text = found.text }
        or nil
    end
  end
  find_states(automaton, overlaps)
  for _, pair in ipairs(overlaps) do
    forks[#forks + 1] = pair.state and pair
  end
  return forks
end
