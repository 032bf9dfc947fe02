--- ACTION and GOTO. A state's row is a table by symbol, which is filled when a parse first needs
--- it.
local features = require "slr.runtime.features"
local packed = require "slr.runtime.packed"
local values = require "slr.runtime.values"

--- A reduction; or with `moves`, a cell that has several, of which a shift is the first.
---@class slr.runtime.Rule
---@field number integer of its production
---@field lhs integer
---@field length integer
---@field make? function a `slr.runtime.Maker`; or with `right`, an action
---@field right? integer the action takes the values of the first symbol and this one
---@field production slr.export.Production
---@field path? integer[] see `slr.runtime.descent`
---@field barred? table<integer, true> terminals that begin a tail which it could take itself
---@field guard? slr.Test
---@field moves? (slr.runtime.Row|slr.runtime.Rule)[]

--- To accept is to shift the end of the input.
---@class slr.runtime.Row
---@field number integer
---@field [any] any by symbol, a Row or a Rule; by state of the DFA, what the driver has noted
---@field forced? slr.runtime.Rule its only move, whatever comes next
---@field length false tells it from a Rule

---@class slr.runtime.Stack
---@field [integer] slr.runtime.Row
---@field state_count? integer of the automaton

local tables = {}

--- A row is written as a set of symbols and a move for each of its moves: twice a state, or twice a
--- production less 1. The move 0 is to the state that the data has as usual for each symbol.
---@param machine slr.runtime.Machine
---@param makes_values? boolean
---@return table<integer, slr.runtime.Row>
function tables.rows(machine, makes_values)
  local data = machine.data
  local forced, usual = packed.numbers(data.forced), packed.numbers(data.usual)
  local rules = packed.on_demand(function(rule, number)
    local production = data.productions[number]
    rule.lhs, rule.length = production[1], production[2]
    if makes_values then
      rule.make, rule.right =
        values.maker(production, machine.actions[production[3]], machine.has_context)
    end
    if features.general then rule.production = production end
    if features.barred and production.barred then
      rule.barred = {}
      for _, terminal in ipairs(packed.set(data, production.barred)) do
        rule.barred[terminal] = true
      end
    end
    if features.guards then rule.guard = machine.guards[production.guard] end
  end)
  local rows
  rows = packed.on_demand(function(row, number)
    local words = packed.numbers(data.rows[number])
    for i = 1, #words, 2 do
      local code = words[i + 1]
      for _, symbol in ipairs(packed.set(data, words[i])) do
        local target = code > 0 and math.floor((code + 1) / 2) or usual[symbol]
        local move, other = (code % 2 == 0 and rows or rules)[target], row[symbol]
        if features.general and (other or code % 2 == 1 and data.productions[target].forks) then
          local moves = other and rawget(other, "moves") or { other }
          table.insert(moves, code % 2 == 0 and 1 or #moves + 1, move)
          move = { length = 0, moves = moves }
        end
        row[symbol] = move
      end
    end
    -- A move to a state that only passes its one symbol on goes straight to where that leads.
    for symbol = 1, not (features.general and makes_values) and #usual or 0 do
      repeat
        local move = row[symbol]
        local unit = move and rawequal(move, rawget(rows, move.number)) and forced[move.number] or 0
        if features.dynamic and unit > 0 and machine.optional_breaks[move.number] then unit = 0 end
        local is_idle = unit > 0 and rules[unit].length == 1 and not rules[unit].make
        if is_idle then row[symbol] = row[rules[unit].lhs] end
      until not is_idle
    end
    row.length, row.forced = false, forced[number] > 0 and rules[forced[number]]
  end)
  return rows
end

--- Makes the reductions that a terminal calls for on a copy of the stack's top, and gives the move
--- that ends them: a shift, several moves, or nil. So a token that cannot be shifted causes no
--- reduction, and the expected tokens are exact under every method.
---@param stack slr.runtime.Stack its entries above `top` are overwritten
---@param top integer
---@param terminal integer
---@return slr.runtime.Row|slr.runtime.Rule|nil
function tables.last_move(stack, top, terminal)
  -- Under `row` lie `count` entries that are kept above `top`, and then those from `below` down.
  local row, below, count = stack[top], top - 1, 0
  while true do
    local move = row[terminal]
    local length = move and move.length
    if not length or features.general and move.moves then return move end
    if features.empties and length == 0 then
      count = count + 1
      stack[top + count] = row
      -- Precedence can make empty rules reduce for ever.
      if count > stack.state_count then return nil end
    elseif features.empties and count > 0 then
      below, count = below - math.max(0, length - 1 - count), math.max(0, count + 1 - length)
    else
      below = below + 1 - length
    end
    row = stack[features.empties and count > 0 and top + count or below][move.lhs]
  end
end

--- A copy of a stack that has shifted some terminals, and its top; or nil.
---@param stack slr.runtime.Stack
---@param top integer
---@param terminals integer[]
---@return slr.runtime.Stack?
---@return integer
function tables.after(stack, top, terminals)
  local copy = setmetatable({}, { __index = stack })
  for _, terminal in ipairs(terminals) do
    if not tables.last_move(copy, top, terminal) then return nil, top end
    repeat
      local move = copy[top][terminal]
      top = top + 1 - (move.length or 0)
      copy[top] = move.length and copy[top - 1][move.lhs] or move
    until not move.length
  end
  return copy, top
end

return tables
