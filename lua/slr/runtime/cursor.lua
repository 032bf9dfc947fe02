--- The stream of tokens that a parser sees: scans, with modes, layout and `~` added, as in
--- src/lex/cursor.c.
local compat = require "slr.runtime.compat"
local dfa = require "slr.runtime.dfa"
local features = require "slr.runtime.features"
local layout = require "slr.runtime.layout"
local modes = require "slr.runtime.modes"
local scanner = require "slr.runtime.scanner"
local walks = require "slr.runtime.walk"

--- A place in that stream.
---@class slr.runtime.Cursor: slr.runtime.Layout
---@field at integer the first byte not yet taken
---@field last integer the last byte of the last terminal
---@field kind? integer of that terminal, which begins at `first`; for messages
---@field first? integer
---@field modes slr.runtime.Modes
---@field empty_count integer how many tokens of empty rules have come at this byte
---@field touch integer whether `~` may come next

local cursor = {}

cursor.NEVER = 0 -- something has been skipped
cursor.MAY = 1
cursor.MUST = 2 -- a literal has ended within a word
cursor.DONE = 3 -- it has just come, so nothing is skipped

---@param at integer
---@return slr.runtime.Cursor
function cursor.begin(at)
  local place = { at = at, last = 0 }
  if features.touch then place.touch = cursor.NEVER end
  if features.modes then
    place.modes, place.empty_count = modes.begin(), 0
  end
  if features.layout then layout.begin(place) end
  return place
end

---@param place slr.runtime.Cursor
---@return slr.runtime.Cursor
function cursor.copy(place)
  local copy = {}
  for key, value in compat.pairs(place) do
    copy[key] = value
  end
  return copy
end

--- Has tokens judged as if the parser had shifted these, which have no text.
local function assume(run, terminals, begins_line)
  run.round = run.round + 1
  if features.layout or features.touch then
    run.assumed, run.begins_line = terminals, begins_line
  end
end

local function next_in_text(run, place, all)
  if features.modes then return modes.next(run, place, all) end
  return scanner.next(run, place.at, 0, all)
end

--- Whether the byte may begin what is skipped, and is more than a blank.
local function may_be_comment(run, place)
  local byte = run.text:byte(place.at)
  if not byte or byte == 10 or byte == 13 then return false end
  local scan, before =
    features.modes and 2 * place.modes.mode or 0, dfa.letter_before(run, place.at)
  local letter = run.strays and run.strays[place.at] or byte
  local token, blank =
    dfa.start(run, scan + 1, before)[letter], dfa.start(run, scan + 2, before)[letter]
  if blank then return byte > 127 or not blank.accepts[1] or blank.ahead[1] ~= nil end
  if features.refined or run.machine.data.unguarded[1] then return true end
  local last = token
    and math.max(token.ahead[#token.ahead] or 0, token.possible[#token.possible] or 0)
  return last and last > run.ending
end

--- The layout tokens that come before the next token of the text, if there are any.
local function layout_tokens(run, place)
  local line, due = cursor.copy(place), {}
  repeat
    local symbol = run.machine.by_name[layout.due(line)]
    if not (symbol and symbol.is_layout) then break end
    due[#due + 1] = symbol.kind
    layout.take(line, symbol)
  until symbol.name == "INDENT"
  return due[1] and due
end

--- Layout tokens come only once the line is known to have a token that is not skipped. So what
--- begins a line is judged as if they had come. NEWLINE and DEDENT stand where the last token
--- ended, so that no span takes in what follows.
local function next_with_layout(run, place, all)
  local is_due = layout.due(place)
  if features.contextual and is_due and may_be_comment(run, place) then
    assume(run, layout_tokens(run, place), true)
  end
  local token = next_in_text(run, place, not is_due and all or nil)
  if features.contextual and is_due then assume(run) end
  local counts = (token.kind or 0) <= run.ending and not token.fault
  local due = counts and layout.due(place, token.kind == run.ending)
  if not due then return token end
  if due == "tabs" or due == "dedent" then
    return { fault = due, first = token.first, after = token.first, open = token.open }
  end
  local first = due == "INDENT" and token.first or place.last + 1
  return { kind = run.machine.by_name[due].kind, first = first, after = first, open = token.open }
end

local function is_allowed(run, token)
  return token.kind and token.kind <= run.ending and walks.allows(run, token.kind)
end

--- The valid terminal that would come if `~` came now.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
---@return slr.runtime.Match|false|nil
---@return slr.runtime.State? open
function cursor.peek_touching(run, place)
  local touch = run.machine.data.touch
  if not walks.allows(run, touch) then return nil end
  assume(run, { touch })
  run.skips_nothing = true
  local token = next_in_text(run, place)
  local is_valid = is_allowed(run, token)
  run.skips_nothing = false
  assume(run)
  return is_valid and token, token.open
end

--- What wins without `~`; and `~`, if it can come, with the end of what wins after it.
---@return slr.runtime.Match
---@return slr.runtime.Match?
---@return integer?
local function find_ways(run, place, all)
  assume(run)
  if features.touch then run.skips_nothing = place.touch == cursor.DONE end
  local plain = features.layout and next_with_layout(run, place, all)
    or next_in_text(run, place, all)
  if features.touch and (place.touch == cursor.MAY or place.touch == cursor.MUST) then
    local touching, open = cursor.peek_touching(run, place)
    if place.touch == cursor.MUST then
      plain = scanner.unknown(run, place.at)
      for i = 1, all and #all or 0 do
        all[i] = nil
      end
    end
    plain.open = plain.open or open
    if touching then
      return plain,
        { kind = run.machine.data.touch, first = place.at, after = place.at },
        touching.after
    end
  end
  return plain
end

--- The next token, skipped ones included. It is `~` wherever that can come, unless a longer token
--- is valid without it.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
---@return slr.runtime.Match
function cursor.peek(run, place)
  local plain, touch, after = find_ways(run, place)
  if features.touch and touch and not (plain.after > after and is_allowed(run, plain)) then
    return touch
  end
  return plain
end

--- As the driver's own loop, reads a token that has no competitor and that the parser can take.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
---@return slr.runtime.Match|false|nil
function cursor.take_blanks_and_peek(run, place)
  local text, opening, at = run.text, run.machine.opening, place.at
  if features.wide and run.strays or at < (run.reach or 0) then return nil end
  local state = opening[text:byte(at)]
  while state == true do
    at = at + 1
    state = opening[text:byte(at)]
  end
  local after, following = at + 1, state
  while following do
    state, following = following, not following.stops and following[text:byte(after)]
    after = following and after + 1 or after
  end
  local kind = state and state.kind
  local is_sure = kind
    and not (
      features.contextual
      and run.machine.symbols[kind].contextual
      and (state.accepts[2] or not run:can_shift(kind))
    )
  place.at, run.reach = at, not is_sure and after
  return is_sure
    and { kind = kind, first = at, after = after, last = after - 1, before = place.last }
end

--- Every way on, of which there is at least one. `~` is first, and what is skipped last.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
---@return slr.runtime.Match[]
function cursor.matches(run, place)
  local all = {}
  local plain, touch = find_ways(run, place, all)
  all[1] = all[1] or plain
  if features.touch and touch then
    local is_skipped = (plain.kind or 0) > run.ending
    if not (all[2] or is_skipped or is_allowed(run, all[1])) then return { touch } end
    table.insert(all, 1, touch)
  end
  return all
end

--- Goes past a token that `peek` or `matches` gave.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
---@param token slr.runtime.Match
function cursor.take(run, place, token)
  local kind, after = token.kind, token.after
  local symbol = run.machine.symbols[kind]
  if features.touch and kind == run.machine.data.touch then
    place.touch = cursor.DONE
    return
  elseif features.touch then
    local ends_in_word = features.words and walks.cuts_word(run, token)
    place.touch = (symbol.skipped or token.first == after) and cursor.NEVER
      or ends_in_word and cursor.MUST
      or cursor.MAY
  end
  if after > place.at then place.at = after end
  if not symbol.skipped then
    place.kind, place.first, place.last = kind, token.first, after - 1
  end
  if features.modes then
    place.empty_count = token.modes and token.first == after and place.empty_count + 1 or 0
    place.modes = token.modes or place.modes
  end
  if features.layout and symbol.skipped then
    layout.skip(place, run.text:sub(token.first, after - 1), symbol.joins_lines)
  elseif features.layout then
    layout.take(place, symbol)
  end
end

--- Below 0 if `a` has read less than `b`, and 0 only if both have the same future.
---@param a slr.runtime.Cursor
---@param b slr.runtime.Cursor
---@return number
function cursor.compare(a, b)
  local order = a.at - b.at
  if features.modes and order == 0 then order = a.empty_count - b.empty_count end
  if features.layout and order == 0 then order = layout.progress(a) - layout.progress(b) end
  if features.touch and order == 0 then order = a.touch - b.touch end
  if features.modes and order == 0 then order = a.modes.number - b.modes.number end
  if features.layout and order == 0 then order = layout.compare(a, b) end
  return order
end

return cursor
