--- Writes the programs of a plan for the core. src/parse/plan.h says what each op does.
local compat = require "slr.base.compat"
local core = require "slr.core"

local OCCASIONS, OPS, PLACES = core.OCCASIONS, core.OPCODES, core.PLACES

---@class slr.Plan
---@field shapes integer[]
---@field programs integer[]
---@field constants any[]
---@field has_context boolean
---@field has_actions? boolean it calls some function of the user's
---@field package nullable table<slr.Symbol, true>
---@field package numbers table<any, integer> of the constants
---@field package length_at integer where the length of the program in hand stands
local Plan = {}
Plan.__index = Plan

--- Symbols are declared in order.
---@param width integer? nil for a list
---@param keeps_text? boolean
function Plan:declare(width, keeps_text)
  local shapes = self.shapes
  shapes[#shapes + 1], shapes[#shapes + 2] = width and width + 1 or 0, keeps_text and 1 or 0
end

---@param occasion "scanned"|"inserted"|"supplied"|"reduced"
---@param index integer
function Plan:begin(occasion, index)
  local programs, size = self.programs, #self.programs
  programs[size + 1], programs[size + 2], programs[size + 3] = OCCASIONS[occasion], index, 0
  self.length_at = size + 3
end

---@param op string
---@param count? integer
---@param depth? integer
---@param constant? integer
function Plan:add(op, count, depth, constant)
  local programs, size = self.programs, #self.programs
  programs[size + 1], programs[size + 2] = OPS[op], depth or 0
  programs[size + 3], programs[size + 4] = count or 0, constant or 0
  programs[self.length_at] = programs[self.length_at] + 1
end

---@param count integer
---@param depth integer
---@param tag? string
---@param places { kind: string, value: integer, key?: string }[]
function Plan:add_record(count, depth, tag, places)
  self:add("record", count, depth, self:constant(tag))
  local programs = self.programs
  programs[#programs + 1] = #places
  for _, place in ipairs(places) do
    local size = #programs
    programs[size + 1], programs[size + 2] = PLACES[place.kind], place.value
    programs[size + 3] = self:constant(place.key)
  end
end

--- Calls an action with the context. The constant after its own describes its arguments.
---@param action function
---@param count integer
---@param arguments slr.Arguments
function Plan:add_context_call(action, count, arguments)
  local constants, size = self.constants, #self.constants
  constants[size + 1], constants[size + 2], self.has_context = action, arguments, true
  self:add("context", count, 0, size + 1)
end

--- Begins a production's program. An empty node that it holds is put in its place first.
---@param production slr.Production
function Plan:begin_reduced(production)
  self:begin("reduced", production.id)
  for _, symbol in ipairs(compat.next(self.nullable) and production.rhs or {}) do
    if self.nullable[symbol] then return self:add "enclose" end
  end
end

--- The number of a constant; 0 stands for nil.
---@param value any
---@return integer
function Plan:constant(value)
  if value == nil then return 0 end
  if not self.numbers[value] then
    table.insert(self.constants, value)
    self.numbers[value] = #self.constants
  end
  return self.numbers[value]
end

local program = {}

---@param model slr.Model
---@return slr.Plan
function program.plan(model)
  local constants = { "tag", "first", "last", "text" }
  local plan = { shapes = {}, programs = {}, constants = constants, numbers = {} }
  plan.nullable = {}
  for id = model.terminal_count, model.symbol_count - 1 do
    plan.nullable[model.symbols[id]] = model.core:symbol(id) or nil
  end
  return setmetatable(plan, Plan)
end

return program
