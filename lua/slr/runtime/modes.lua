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

--- Where no token matches, a mode may have a rule for the empty text. One that is skipped, or is a
--- piece, only changes the modes. Such rules that go round in a circle end as a fault: of those
--- that do not pop, there may be one for each mode. `count` empty tokens have come here already.
local function next_piece(run, first, at, stack, count, all)
  local data = run.machine.data
  while true do
    local token = scanner.next(run, at, stack.mode, all)
    if token.kind or token.fault then return token, stack end
    local number = dfa.start(run, 2 * stack.mode + 1, dfa.letter_before(run, at)).effects[1]
    local effect = data.effects[number]
    local after = effect and modes.apply(stack, effect)
    if not effect or after ~= stack.outer and count > data.mode_count then return token, stack end
    if not effect.more and (effect.kind < run.ending or at > first) then
      token.kind, token.after, token.effect = effect.kind, at, number
      return token, stack
    end
    stack, count = after, after == stack.outer and count or count + 1
  end
end

local NO_EFFECT = {}

--- The token at a place, with the modes after it. If its pieces lead to no token, they are a fault.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
---@param all? slr.runtime.Match[] gets the other ways to read its last piece
---@return slr.runtime.Match
function modes.next(run, place, all)
  local effects, first, stack, count =
    run.machine.data.effects, place.at, place.modes, place.empty_count
  local at = first
  local token, open, ways, hidden
  repeat
    ways = all and {}
    token, stack = next_piece(run, first, at, stack, count, ways)
    open, count = open or token.after <= #run.text and token.open, 0
    local effect = effects[token.effect] or NO_EFFECT
    if effect.more then
      at, stack, hidden =
        token.after, modes.apply(stack, effect), effect.hides and effect.kind or hidden
    end
  until not effect.more
  for _, way in ipairs(not hidden and ways or NO_EFFECT) do
    local effect = effects[way.effect] or NO_EFFECT
    if not effect.more then
      all[#all + 1], way.first, way.modes = way, first, modes.apply(stack, effect)
    end
  end
  local is_at_end = token.kind == run.ending
  if at > first and (is_at_end or not (token.kind or token.fault)) then
    token =
      { after = at, open = is_at_end and dfa.start(run, 2 * stack.mode + 1, 256) or token.open }
  end
  token.first, token.open, token.kind =
    first, open or token.open, token.kind and (hidden or token.kind)
  token.modes = modes.apply(stack, effects[token.effect] or NO_EFFECT)
  return token
end

return modes
