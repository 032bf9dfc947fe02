--- The plan for `parse`: what each token and production does to the stack of values.
local actions = require "slr.engine.actions"
local core = require "slr.core"
local lazy = require "slr.base.lazy"
local lexer = require "slr.engine.lexer"
local program = require "slr.engine.program"

local context = lazy "slr.engine.context"
local lexing = lazy "slr.engine.lexing"
local records = lazy "slr.engine.records"

local IN_PLACE = { [core.number] = "number", [core.string] = "string" }
-- A host may have put a Lua function of its own in the place of `tonumber`.
if not pcall(string.dump, tonumber) then IN_PLACE[tonumber] = "tonumber" end

---@class slr.Planner
---@field plan slr.Plan
---@field model slr.Model
---@field actions table<string, slr.Action>
---@field widths table<slr.Symbol, integer> the values that a symbol has on the stack
---@field keeps_tails? boolean some context action's rule ends in an inline helper
---@field reads_text? boolean the value of some rule is its text
---@field records? slr.Records if the grammar has named parts
---@field named? slr.Records the same, while no action makes the names in hand void
---@field maps table<slr.Symbol, boolean> lists that go straight into slr.map
local Planner = {}
Planner.__index = Planner

local function width_of(slots)
  local width = 0
  for i = 1, #slots do
    width = width + slots[i].width
  end
  return width
end

---@param production slr.Production
---@return slr.Action?
function Planner:action_of(production)
  local is_own = production.rule and not production.lhs.helper
  return is_own and actions.of_rule(production.rule, self.actions) or nil
end

--- A quoted literal has the same text each time, so it stays off the stack and is made when needed.
--- Any other token is carried if some rule wants its value.
---@param slots slr.Slot[]
function Planner:find_carried(slots)
  for _, slot in ipairs(slots) do
    local symbol = slot.symbol
    if slot.slots then
      self:find_carried(slot.slots)
    elseif symbol and symbol.terminal and slot.width > 0 then
      local pattern = symbol.pattern or {}
      local is_constant = pattern.literal and not pattern.blind and symbol.name:find "^'."
      if not is_constant then self.widths[symbol] = 1 end
    end
  end
end

--- A list of pairs that only slr.map ever sees can keep its keys and values loose.
---@param production slr.Production
function Planner:find_maps(production)
  local maps, slots, lhs = self.maps, production.slots, production.lhs
  local mapped = {}
  if lhs.helper == "list" then
    local item = slots[#slots]
    maps[lhs] = maps[lhs] ~= false and item.slots ~= nil and width_of(item.slots) == 2
  elseif self:action_of(production) == actions.map and width_of(slots) == 1 then
    for _, slot in ipairs(slots) do
      mapped[slot.symbol or slot] = true
    end
  end
  for _, symbol in ipairs(production.rhs) do
    local is_other_list = symbol.helper == "list" and symbol ~= lhs
    if is_other_list and not mapped[symbol] then maps[symbol] = false end
  end
end

--- Makes the slots' values what the rule promises, from the last to the first.
---@param slots slr.Slot[]
---@param depth integer the finished values above them
---@param from? integer the first slot
---@return integer depth
function Planner:settle(slots, depth, from)
  local plan = self.plan
  for i = #slots, from or 1, -1 do
    local slot, count = slots[i], 1
    local symbol = slot.symbol
    if slot.kind == "absent" then
      plan:add("constant", 0, depth)
    elseif slot.kind == "empty_list" then
      plan:add("group", 0, depth)
    elseif slot.kind == "group" and slot.names and self.named then
      self.named:group(slot, depth)
    elseif slot.kind == "group" then
      count = self:settle(slot.slots, depth) - depth
    elseif symbol.helper == "list" then
      plan:add(self.maps[symbol] and "close_map" or "close", 0, depth)
    else
      count = self.widths[symbol] or 0
    end
    if slot.width == 0 and count > 0 then
      plan:add("drop", count, depth)
    elseif slot.width ~= count and symbol then
      plan:add("constant", 0, depth, plan:constant(symbol.pattern.literal))
    elseif slot.width ~= count then
      plan:add(slot.is_nil and "constant" or "group", count, depth)
    end
    depth = depth + slot.width
  end
  return depth
end

---@param action slr.Action
---@param count integer its arguments
---@param production? slr.Production
function Planner:call(action, count, production)
  local plan = self.plan
  plan.has_actions = plan.has_actions or not (IN_PLACE[action] or action == actions.map)
  if type(action) == "function" then return plan:add("call", count, 0, plan:constant(action)) end
  local last = production and production.rhs[#production.rhs]
  self.keeps_tails = self.keeps_tails or last and last.helper == "inline"
  plan:add_context_call(action.action, count, context.arguments(production))
end

---@param production slr.Production
function Planner:list_production(production)
  local slots, is_map = production.slots, self.maps[production.lhs]
  local item = slots[#slots]
  local count = self.named and self.named:item(item) and 1
    or self:settle(is_map and item.slots or { item }, 0)
  self:settle(table.move(slots, 2, #slots - 1, 1, {}), count)
  self.plan:add(#slots > 1 and "append" or "open", count)
end

--- Whether settling the slots has made the very table that slr.map would.
function Planner:is_map_already(slots)
  for _, slot in ipairs(slots) do
    if slot.kind == "empty_list" or self.maps[slot.symbol] then return true end
  end
  return false
end

---@param production slr.Production
function Planner:production(production)
  local plan, slots, rule = self.plan, production.slots, production.rule
  local tag = rule and (rule.label or rule.tag or rule.name)
  plan:begin_reduced(production)
  self.named = self.records and rule and not actions.of_rule(rule, self.actions) and self.records
    or nil
  if self.named and production.names then
    return self.named:make(slots, production.names, 0, tag)
  end
  if production.lhs.helper == "list" then return self:list_production(production) end
  local count, action = self:settle(slots, 0), self:action_of(production)
  if production.lhs.helper and self.keeps_tails then -- helpers come after all the rules
    local arguments = context.arguments(production)
    plan:add_context_call(context.tail_keeper(arguments), 0, arguments)
    plan:add("drop", 1)
  end
  if production.lhs.helper or not rule then return end
  if rule.value then
    if count > 0 then plan:add("drop", count) end
    if rule.value == "none" then return end
    plan:add "text"
    count = 1
  end
  if action == actions.map and count == 1 and self:is_map_already(slots) then return end
  if action then
    self:call(action, count, production)
  elseif production.is_nil and not rule.label then
    plan:add "constant"
  elseif count ~= 1 or rule.label then
    plan:add("node", count, 0, plan:constant(tag))
  end
end

--- A token that a repair inserts stands for its sample text.
---@param symbol slr.Symbol
---@param action? slr.Action
function Planner:placeholder(symbol, action)
  local model, pattern = self.model, symbol.pattern
  local function sample()
    if symbol.special == "error" then return nil end
    local text = lexing.sample(model, symbol) or ""
    return action == core.number and (tonumber(text) or 0) or text
  end
  self.plan:begin("inserted", symbol.id)
  self.plan:add("call", 0, 0, self.plan:constant(sample))
  if action and action ~= core.number and pattern and not pattern.matcher then
    self:call(action, 1)
  end
end

---@param kind integer
---@param symbol slr.Symbol
function Planner:token(kind, symbol)
  local plan = self.plan
  local action = symbol.token and actions.of_token(symbol, self.actions)
  if action then self.widths[symbol] = 1 end
  if not self.widths[symbol] then return end
  local source = symbol.pattern and symbol.pattern.matcher and "matched" or "text"
  local in_place = source == "text" and symbol.id and IN_PLACE[action]
  plan:begin("scanned", kind)
  plan:add(in_place or source, 0, 0, kind)
  if symbol.skipped then
    ---@cast action -? only an action gives a skipped token a width
    plan:add "span"
    self:call(action, 3)
    plan:add("drop", 1)
    return
  end
  local called = not in_place and actions.located(action)
  if called then self:call(called, 1) end
  self:placeholder(symbol, action)
  plan:begin("supplied", kind)
  plan:add("supplied", 0, 0, kind)
end

--- The symbols that a production which may ask for its text may begin with.
---@return table<slr.Symbol, boolean>
function Planner:context_openers()
  local openers, pending, firsts = {}, {}, {}
  local is_needed = self.plan.has_context or self.reads_text
  for _, production in ipairs(is_needed and self.model.productions or {}) do
    firsts[production.lhs] = firsts[production.lhs] or {}
    table.insert(firsts[production.lhs], production.rhs[1])
    if production.rule and production.rule.value == "text" then
      pending[#pending + 1] = production.lhs
    elseif type(self:action_of(production)) == "table" then
      pending[#pending + 1] = production.rhs[1]
    end
  end
  while #pending > 0 do
    local symbol = table.remove(pending)
    local own = not openers[symbol] and firsts[symbol] or {}
    table.move(own, 1, #own, #pending + 1, pending)
    openers[symbol] = true
  end
  return openers
end

local values = {}

---@param model slr.Model
---@param given table<string, slr.Action>
---@return slr.Plan
function values.plan(model, given)
  local plan, widths = program.plan(model), {}
  local self = { plan = plan, model = model, actions = given, widths = widths, maps = {} }
  setmetatable(self, Planner)
  self.records = model.has_names and records.new(self) or nil
  for id = model.terminal_count, model.symbol_count - 1 do
    widths[model.symbols[id]] = 1 -- also if it has no production
  end
  for id = 0, #model.productions do
    local production = model.productions[id]
    local lhs = production.lhs
    if lhs.helper == "inline" then widths[lhs] = width_of(production.slots) end
    if not lhs.helper and production.rule and production.rule.value then
      widths[lhs] = production.rule.value == "text" and 1 or 0
      self.reads_text = true
    end
    self:find_carried(production.slots)
    self:find_maps(production)
  end
  local tokens = lexer.of(model)
  for kind = 0, tokens.kind_count - 1 do
    self:token(kind, tokens.symbols[kind])
  end
  for _, production in ipairs(model.productions) do
    self:production(production)
  end
  local openers = self:context_openers()
  for id = 0, model.symbol_count - 1 do
    local symbol = model.symbols[id]
    plan:declare(symbol.helper ~= "list" and (widths[symbol] or 0) or nil, openers[symbol])
  end
  return plan
end

return values
