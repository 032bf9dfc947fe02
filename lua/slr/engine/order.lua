--- The order in which a top-down reader would try a grammar's productions, as src/glr/order.h
--- wants it: the choices that the author's rule made to become each of them.
local core = require "slr.core"

local order = {}

local ROLES, WORDS = core.ROLES, core.WORDS

---@param slots slr.Slot[]
---@param words integer[]
local function add_path(slots, words)
  for _, slot in ipairs(slots) do
    if slot.slots then
      words[#words + 1] = slot.choice and WORDS.choice + slot.choice
      add_path(slot.slots, words)
    elseif slot.symbol then
      words[#words + 1] = WORDS.symbol
    else
      words[#words + 1] = slot.part.lazy and WORDS.early or WORDS.late
    end
  end
end

---@param symbol slr.Symbol
---@return integer
local function role_of(symbol)
  if symbol.helper == "list" then return symbol.lazy and ROLES.lazy_list or ROLES.list end
  return symbol.helper and ROLES.inline or symbol.loops and ROLES.loop or ROLES.rule
end

---@param production slr.Production
---@param dprec integer|false|nil
---@param words integer[]
local function add_traits(production, dprec, words)
  local size, marks = #words, production.marks or {}
  words[size + 1], words[size + 2] = dprec or 0, production.is_tight and 1 or 0
  words[size + 3] = #marks
  for _, mark in ipairs(marks) do
    table.move({ mark.from - 1, mark.to, mark.weight > 0 and 1 or 0 }, 1, 3, #words + 1, words)
  end
end

--- The field `breaks` of `core.tables`.
---@param model slr.Model
---@return integer[]?
function order.breaks(model)
  local items = {}
  for id, production in ipairs(model.productions) do
    for _, place in ipairs(production.optional_breaks or {}) do
      items[#items + 1] = model.core:first_item(id) + place
    end
  end
  return items[1] and items or nil
end

--- The field `order` of `core.tables`.
---@param model slr.Model
---@return integer[]
function order.of(model)
  local words, numbers = {}, {}
  for id = model.terminal_count, model.symbol_count - 1 do
    words[#words + 1] = role_of(model.symbols[id])
  end
  for number, rule in ipairs(model.definition.rules) do
    numbers[rule] = number
  end
  for id = 0, #model.productions do
    local production = model.productions[id]
    local rule = not production.lhs.helper and production.rule
    add_traits(production, rule and rule.dprec, words)
    local length_at = #words + 1
    words[length_at] = 0
    if rule then words[length_at + 1] = WORDS.choice + numbers[rule] end
    add_path(production.slots, words)
    if rule and rule.operator then -- a loop is read as a repetition is, from its first operand on
      words[length_at + 1], words[length_at + 2] = WORDS.symbol, words[length_at + 1]
    end
    words[length_at] = #words - length_at
  end
  return words
end

return order
