--- The parse loop. It reads most tokens by itself, and gives up on anything unusual before it has
--- changed anything; then `slr.runtime.cursor` reads that token.
local cursor = require "slr.runtime.cursor"
local dfa = require "slr.runtime.dfa"
local features = require "slr.runtime.features"
local general = require "slr.runtime.general"
local problems = require "slr.runtime.problems"
local tables = require "slr.runtime.tables"

--- All the state of one parse. Positions count from 1.
---@class slr.runtime.Run
---@field machine slr.runtime.Machine
---@field text string
---@field name string
---@field data any
---@field max_depth integer
---@field skips_mark boolean
---@field begin integer the first byte after a byte-order mark
---@field readers table<integer, function> by kind: what makes a token's value
---@field makes_values? boolean
---@field stack slr.runtime.Stack
---@field top integer
---@field values any[] beside the stack, like the next two
---@field firsts integer[]
---@field lasts integer[]
---@field ending integer the kind of the end of the input
---@field can_shift fun(run, terminal: integer, before?: integer[]|false): boolean
---@field problem? table what has ended the parse
---@field [string] any what single features keep

local driver = {}

---@param run slr.runtime.Run
---@param terminal integer
---@param before? integer[]|false terminals to shift first
---@return boolean
local function can_shift(run, terminal, before)
  if features.general then return general.can_shift(run, terminal, before) end
  if (features.layout or features.touch) and before then
    local stack, top = tables.after(run.stack, run.top, before)
    return stack ~= nil and tables.last_move(stack, top, terminal) ~= nil
  end
  return tables.last_move(run.stack, run.top, terminal) ~= nil
end

---@param run slr.runtime.Run
local function prepare(run)
  run.values, run.firsts, run.lasts, run.can_shift = {}, {}, {}, can_shift
  run.verdicts, run.round, run.ending = {}, 0, run.machine.data.terminal_count
  run.begin = run.skips_mark and run.text:sub(1, 3) == "\u{FEFF}" and 4 or 1
  if features.empties or features.layout or features.general then
    run.empties, run.stack.state_count = {}, #run.machine.data.rows
  end
  if features.wide then
    run.strays, run.cut = dfa.strays(run.text)
  end
  if features.probes or features.deep then run.sightings = {} end
  if features.backtracks then run.failures = {} end
  if features.general then general.prepare(run) end
end

--- Whether a general parser has no other token to follow than the one that the loop has read. Under
--- %dynamic that is any other which begins with the same byte.
---@param run slr.runtime.Run
---@param row slr.runtime.Row
---@param state slr.runtime.State at the end of the token
---@param first integer
---@return boolean
local function stands_alone(run, row, state, first)
  local opened = features.dynamic and run.machine.opening[run.text:byte(first)] or state
  local known = row[opened]
  if known == nil then
    known = true -- or the only kind that counts, or false for several
    for _, kinds in ipairs { opened.accepts, features.dynamic and opened.ahead or nil } do
      for _, kind in ipairs(kinds) do
        if kind > run.ending or row[kind] then known = (known == true or known == kind) and kind end
      end
    end
    row[opened] = known
  end
  return known == state.kind or not (features.dynamic or run.machine.symbols[state.kind].contextual)
end

--- The token at the cursor, and all the ways on if a general parser has several.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
---@return slr.runtime.Match
---@return slr.runtime.Match[]?
local function next_token(run, place)
  local matches = features.general and cursor.matches(run, place)
  local token = features.general and matches[1] or cursor.peek(run, place)
  if features.general and matches[2] then return token, matches end
  problems.note_inner_growth(run, place, token)
  if features.end_token then problems.offer_end_token(run, place, token) end
  return token
end

--- Gives the value, or sets the run's problem.
---@param run slr.runtime.Run
---@return any
function driver.parse(run)
  prepare(run)
  local byte, match, sub, last_move = string.byte, string.match, string.sub, tables.last_move
  local machine, text, readers, max_depth = run.machine, run.text, run.readers, run.max_depth
  local stack, values, firsts, lasts =
    run.stack, run.values, run.firsts, machine.has_context and run.lasts
  local opening, blanks, converters, ending =
    machine.opening, machine.blanks, machine.converters, run.ending
  local top, row, at, last, place = 1, stack[1], run.begin, 0, cursor.begin(run.begin)
  -- The loop has read this far in vain, and does not read that again.
  local reach = features.wide and run.strays and #text + 2 or 0
  -- A state's only move is made at once, unless the action of a skipped token might come first.
  -- Under %dynamic another reading may take what follows, and the two must meet in the forest.
  local is_eager = features.hosted
    or not (features.dynamic or features.skipped and machine.reads_skipped)
  local record, touch = features.general and run.record, features.touch and machine.data.touch
  local last_kind, last_first, next_byte
  while true do
    local kind, first, after, token, matches, value ---@type any, any, any, any, any, any
    -- Read a usual token: the longest match, where the DFA stops in a state that accepts it.
    if features.quick and at >= reach then
      local state = opening[next_byte or byte(text, at)] ---@type any
      while state == true do
        at = at + 1
        state = opening[byte(text, at)]
        if state == true and blanks then
          at = match(text, blanks, at)
          state = opening[byte(text, at)]
        end
      end
      first, after, next_byte = at, at + 1, nil
      if features.touch and at == last + 1 and row[touch] then state = nil end
      kind = state and state.single
      if state and not kind then
        local quoted = features.quotes and state.quoted
        if features.quotes and quoted then
          value, after = match(text, quoted.pattern, after)
          if value then
            kind, state = quoted.kind, nil
          else
            after = at + 1
          end
        end
        while state do
          kind = state.kind
          if state.stops then
            next_byte = nil
            break
          end
          local loop = state.loop
          if loop then after = match(text, loop, after) end
          next_byte = byte(text, after)
          local following = state[next_byte]
          if not following then break end
          state, after = following, after + 1
        end
      end
      if
        features.general
        and features.contextual
        and kind
        and (features.dynamic or state.accepts[2])
      then
        if not stands_alone(run, row, state, first) then kind = nil end
      end
      if not kind then reach = after end
    end
    -- `final` is the move that ends the token's reductions. None is made unless that is a shift.
    local move = kind and kind <= ending and row[kind]
    local final = move
    if move and move.length and not (features.general and move.moves) then
      final = stack[top - move.length][move.lhs][kind]
      if final and final.length then final = last_move(stack, top, kind) end
    end

    -- Anything else is read again by the cursor, and may lead to several stacks or to an error.
    if not (final or kind and kind > ending) or features.general and final and final.moves then
      if kind and not final then reach = after end
      next_byte = nil
      if features.touch and at > place.at then
        place.touch = at == last + 1 and cursor.MAY or cursor.NEVER
      end
      run.top, place.at, place.last = top, at, last
      if features.contextual then
        place.kind, place.first = last_kind, last_first
      end
      if features.general and final then
        token = { kind = kind, first = first, after = after, last = after - 1, before = last }
      else
        token, matches = next_token(run, place)
        kind, first, after, value = token.kind, token.first, token.after, nil
        move = kind and kind <= ending and row[kind]
        final = move and last_move(stack, top, kind --[[@as integer]])
      end
      if features.general and (matches or final and final.moves) then
        local decided = general.resolve(run, place, matches or { token })
        if not decided then return values[2] end
        place = decided
        top, at, last, last_kind, last_first =
          run.top, place.at, place.last, place.kind, place.first
        if features.touch and place.touch > cursor.MAY then reach = math.max(reach, at + 1) end
        row, kind = stack[top], nil
        move = is_eager and row.forced
      elseif
        (features.skipped or features.dynamic)
        and not final
        and (kind or 0) <= ending
        and row.forced
      then
        move, kind, run.has_failed = row.forced, nil, true
      elseif not final and (kind or 0) <= ending then
        run.problem = problems.of_token(run, place, token)
        return nil
      elseif features.modes or features.layout or features.touch then
        cursor.take(run, place, token)
        if features.touch and place.touch > cursor.MAY then reach = math.max(reach, after + 1) end
      end
    end
    if kind and not move then -- it is skipped
      if features.skipped and readers[kind] then
        firsts[top + 1], run.lasts[top + 1] = first, after - 1
        readers[kind](text, first, after - 1, run, top, token and token.value)
      end
      at = after
    end

    -- Reduce, shift the token, and go on for as long as the state has only one move.
    while move do
      local length = move.length
      if features.dynamic and not kind and length == top - 1 and not run.has_failed then break end
      if length then
        local base, make = top - length, move.make
        top, row = base + 1, stack[base][move.lhs]
        if features.general and record then record[#record + 1] = move end
        if features.empties and length == 0 then
          firsts[top] = first
          if features.general and record then record[#record + 1] = first end
        end
        if make then
          local right = move.right
          if right then
            values[top] = make(values[top], values[base + right])
          else
            values[top] = make(values, base, run, last)
          end
        end
        move = row[kind or "forced"]
      else
        if kind == ending then return values[2] end
        top, row, last = top + 1, move, after - 1
        firsts[top] = first
        if not (features.layout or features.end_token) or after > at then at = after end
        local read = readers[kind]
        if features.quotes and value then
          values[top] = value
        elseif read then
          if lasts then lasts[top] = last end
          local convert = converters[kind]
          if convert then value = convert(sub(text, first, last)) end
          if value == nil and (not convert or convert == tonumber) then
            value = read(text, first, last, run, top - 1, token and token.value)
            if run.problem then return nil end
          end
          values[top] = value
        end
        if top - 1 > max_depth then
          run.problem = { cause = "depth", first = first, last = last }
          return nil
        end
        if features.general and record then
          local size = #record
          record[size + 1], record[size + 2], record[size + 3] = kind, first, last
        end
        if features.contextual and not (features.touch and kind == touch) then
          last_kind, last_first = kind, first
        end
        kind, move = nil, is_eager and row.forced
      end
      stack[top] = row
      if lasts then lasts[top] = last end
    end
  end
end

return driver
