--- Lexer modes, and tokens of several pieces, as in src/lex/modes.c and cursor.c.
local dfa = require "slr.runtime.dfa"
local scanner = require "slr.runtime.scanner"

--- A stack of modes. Equal stacks are one table.
---@class slr.runtime.Modes
---@field mode integer from 0
---@field number integer in the order in which they were made
---@field counter integer[] shared by all
---@field outer slr.runtime.Modes
---@field [integer] slr.runtime.Modes those that go on with a mode

local modes = {}

local PUSH, POP, VERB_COUNT = 0, 2, 3

---@return slr.runtime.Modes
local function pushed(outer, mode)
  local counter = outer.counter
  if not outer[mode] then
    counter[1] = counter[1] + 1
    outer[mode] = { mode = mode, outer = outer, number = counter[1], counter = counter }
  end
  return outer[mode]
end

---@return slr.runtime.Modes
function modes.begin()
  return pushed({ counter = { 0 } }, 0)
end

---@param stack slr.runtime.Modes
---@param commands integer[] each a verb, plus VERB_COUNT times a mode
---@return slr.runtime.Modes
function modes.apply(stack, commands)
  for _, command in ipairs(commands) do
    local verb = command % VERB_COUNT
    if verb ~= POP then
      stack = pushed(verb == PUSH and stack or stack.outer, math.floor(command / VERB_COUNT))
    elseif stack.outer.outer then
      stack = stack.outer
    end
  end
  return stack
end

--- Where no token matches, a mode may have a rule for the empty text that is skipped or a piece.
--- Such rules that go round in a circle, or only push, end as a fault.
local function next_piece(run, first, at, stack, all)
  local data, detours = run.machine.data, 0
  while true do
    local token = scanner.next(run, at, stack.mode, all)
    if token.kind or token.fault or detours > data.mode_count then return token, stack end
    local start = dfa.start(run, 2 * stack.mode + 1, dfa.letter_before(run, at))
    local effect = data.effects[start.effects[1]]
    if not (effect and (effect.more or effect.kind > data.terminal_count)) then
      return token, stack
    end
    if at > first and not effect.more then
      token.kind, token.after, token.effect = effect.kind, at, start.effects[1]
      return token, stack
    end
    local outer = stack.outer
    stack = modes.apply(stack, effect)
    if stack ~= outer then detours = detours + 1 end
  end
end

--- The token at a place, with the modes after it. If its pieces lead to no token, they are a fault.
---@param run slr.runtime.Run
---@param first integer
---@param stack slr.runtime.Modes
---@param all? slr.runtime.Match[] gets the other ways to read its last piece
---@return slr.runtime.Match
function modes.next(run, first, stack, all)
  local data, at = run.machine.data, first
  local token, open, ways, before
  repeat
    ways = all and {}
    token, before = next_piece(run, first, at, stack, ways)
    stack = before
    open = open or token.after <= #run.text and token.open
    local effect = token.kind and data.effects[token.effect]
    if effect then
      at, stack = token.after, modes.apply(stack, effect)
    end
  until not (effect and effect.more)
  for _, way in ipairs(ways or {}) do
    local effect = data.effects[way.effect] or {}
    if not effect.more then
      all[#all + 1], way.first, way.modes = way, first, modes.apply(before, effect)
    end
  end
  local is_at_end = token.kind == data.terminal_count
  if token.first > first and (is_at_end or not (token.kind or token.fault)) then
    local start = is_at_end and dfa.start(run, 2 * stack.mode + 1, 256)
    token = { first = first, after = token.first, open = start or token.open }
  end
  token.first, token.open, token.modes = first, open or token.open, stack
  return token
end

return modes
