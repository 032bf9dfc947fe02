--- A rule that may be empty, beside `~`. Where it is empty its two gaps merge, as an absent
--- option's do, so the productions that use it must know which case they have. The rule keeps the
--- productions that cover text, a new symbol gets the others, and each use is written both ways.
local fault = require "slr.base.fault"
local options = require "slr.base.options"
local symbols = require "slr.model.symbols"

--- By name: when each rule is empty.
---@alias slr.SplitRules table<string, "sometimes"|"always">

local empties = {}

---@param symbol slr.Symbol
---@param at slr.Place
local function refuse(symbol, at)
  local template = "%s may be empty, so nothing can touch it; let it never be empty, and write it "
    .. "as an option"
  fault.raise(at, template, symbol.name)
end

--- Adds the rules by which those on the list may be empty.
---@param model slr.Model
---@param pending slr.Symbol[]
---@return slr.SplitRules
local function with_empty_parts(model, pending)
  local parts, found = {}, {}
  for _, production in ipairs(model.productions) do
    local rhs, ids = production.rhs, {}
    for i, symbol in ipairs(rhs) do
      ids[i] = symbol.id
    end
    local list = parts[production.lhs] or {}
    if select(2, model.core:first(ids)) then table.move(rhs, 1, #rhs, #list + 1, list) end
    parts[production.lhs] = list
  end
  while pending[1] do
    local symbol = table.remove(pending)
    local own = not found[symbol.name] and parts[symbol] or {}
    table.move(own, 1, #own, #pending + 1, pending)
    found[symbol.name] = model.core:first({ symbol.id })[1] and "sometimes" or "always"
  end
  return found
end

--- The rules to split, if there are any. Raises where that has not helped: a start symbol stays
--- whole, and a repetition cannot tell whether its items are empty.
---@param model slr.Model
---@return slr.SplitRules?
function empties.beside_touch(model)
  local touch, found = model.by_name["~"], {}
  for _, production in ipairs(model.productions) do
    local rhs = production.rhs
    for i, symbol in ipairs(rhs) do
      local touches = (rhs[i - 1] == touch or rhs[i + 1] == touch) and not symbol.is_empty_case
      if touches and model.core:symbol(symbol.id) then
        if model.split_rules then refuse(symbol, production.rule.at) end
        found[#found + 1] = symbol
      end
    end
  end
  return found[1] and with_empty_parts(model, found)
end

--- Makes the new symbols.
---@param model slr.Model whose productions are still to be made
---@param names slr.SplitRules
function empties.declare(model, names)
  model.split_rules = options.merge(names)
  for _, start in ipairs(model.starts) do
    model.split_rules[start.name] = nil
  end
  for id = model.terminal_count, model.symbol_count - 1 do
    local symbol = model.symbols[id]
    if model.split_rules[symbol.name] == "always" then
      symbol.is_empty_case = true
    elseif model.split_rules[symbol.name] then
      local empty = { name = symbol.name .. " (empty)", at = symbol.at, is_empty_case = true }
      symbol.empty_case, model.by_name[empty.name] = empty, empty
      symbols.number(model, empty)
    end
  end
end

--- The ways to write out a symbol.
---@param slot slr.Slot
---@return slr.Variant[]
function empties.variants(slot)
  local symbol = slot.symbol --[[@as slr.Symbol]]
  local empty = { options.merge(slot, { symbol = symbol.empty_case, is_empty_rule = true }) }
  return symbol.is_empty_case and { empty } or { { slot }, symbol.empty_case and empty }
end

return empties
