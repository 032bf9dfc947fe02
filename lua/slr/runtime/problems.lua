--- What is wrong with an input, as in src/parse/problem.c, and the error value that says so.
local cursor = require "slr.runtime.cursor"
local dfa = require "slr.runtime.dfa"
local excerpt = require "slr.messages.excerpt"
local features = require "slr.runtime.features"
local scanner = require "slr.runtime.scanner"
local texts = require "slr.runtime.text"
local wording = require "slr.messages.errors"

local problems = {}

--- With `touches`, also if `~` has to come first.
local function is_expected(run, place, kind, touches)
  local data = run.machine.data
  if features.error_token and kind == data.error_token then return false end
  if features.touch and (kind == data.touch or touches and run:can_shift(kind, { data.touch })) then
    return kind ~= data.touch
  end
  return not (features.touch and place.touch == cursor.MUST) and run:can_shift(kind)
end

--- The names of the terminals that may come.
local function list_expected(run, place, touches)
  local names = {}
  for kind = 1, run.ending do
    if is_expected(run, place, kind, touches) then
      names[#names + 1] = run.machine.symbols[kind].name
    end
  end
  return names
end

--- Notes whether more text could have made the token one that is skipped or expected.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
---@param token slr.runtime.Match
function problems.note_growth(run, place, token)
  local symbols = run.machine.symbols
  local function may_become(kind)
    local is_skipped = symbols[kind].skipped or features.modes and symbols[kind].is_piece
    run.could_grow = run.could_grow
      or is_skipped
      or token.first < token.after
        and is_expected(run, place, kind, features.touch and place.touch ~= cursor.NEVER)
  end
  for _, kind in ipairs(token.open and token.open.ahead or {}) do
    may_become(kind)
    if features.refined then
      for _, refined in ipairs(symbols[kind].refinements or {}) do
        may_become(refined)
      end
    end
  end
end

--- The same for a token that is taken, if its scan went on to the end of the text.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
---@param token slr.runtime.Match
function problems.note_inner_growth(run, place, token)
  if token.open and token.first < token.after and token.after <= #run.text then
    problems.note_growth(run, place, token)
  end
end

--- Rules of a yacc grammar may name the end of the input. That token comes once, if `$` cannot.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
---@param token slr.runtime.Match
function problems.offer_end_token(run, place, token)
  local kind = run.machine.data.end_token
  if
    token.kind == run.ending
    and not run.has_ended
    and not run:can_shift(run.ending)
    and run:can_shift(kind)
  then
    run.has_ended, token.kind, token.after = true, kind, place.last + 1
  end
end

--- A character that could begin a valid regex token most likely did.
local function begun_token(run, place, first)
  local machine, begun = run.machine, nil
  for mode = 0, features.modes and machine.data.mode_count - 1 or 0 do
    local state = dfa.start(run, 2 * mode + 1, 256)[run.text:byte(first)]
    for _, kind in ipairs(state and state.ahead or {}) do
      local symbol = machine.symbols[kind]
      local may_come = not symbol.pattern
        and (symbol.skipped or is_expected(run, place, kind, true))
      if may_come and not (begun and begun.kind < kind) then begun = symbol end
    end
  end
  return begun
end

local LONGEST_LOOK_BACK = 256

--- A valid literal within the last token, which could have ended before it. Only free text is
--- blamed for one that is not at its very end.
local function swallowed_literal(run, place, mode)
  local text, symbols, found = run.text, run.machine.symbols, nil
  if not place.kind or symbols[place.kind].pattern then return nil end
  local state = dfa.start(run, 2 * mode + 1, dfa.letter_before(run, place.first))
  for at = place.first, place.last do
    local may_end = state and state.accepts[1] and place.last - at < LONGEST_LOOK_BACK
    local token = may_end
      and not text:find("^[0-9A-Za-z_$\x80-\xFF-]", at)
      and scanner.valid(run, at, mode)
    local rest = token and symbols[token.kind].pattern and place.last + 1 - token.after
    if rest and (rest == 0 or rest > 0 and symbols[place.kind].free_text) then found = token end
    state = state and state[run.strays and run.strays[at] or text:byte(at)]
  end
  return found
end

--- The valid token that would have come, had its text not gone to something else: `~` to a gap, a
--- token to the one that was found, or a literal to the token before.
local function find_loser(run, place, problem)
  local mode = features.modes and place.modes.mode or 0
  if features.touch and place.touch == cursor.NEVER and cursor.peek_touching(run, place) then
    return { kind = run.machine.data.touch }
  end
  local loser = problem.kind
      and problem.first <= problem.last
      and scanner.valid(run, problem.first, mode)
    or features.contextual and swallowed_literal(run, place, mode)
  return loser
    and {
      kind = loser.kind,
      first = loser.first,
      last = loser.after - 1,
      previous_kind = place.kind,
    }
end

--- The problem of a token that the parser cannot take.
---@param run slr.runtime.Run
---@param place slr.runtime.Cursor
---@param token slr.runtime.Match
---@return table
function problems.of_token(run, place, token)
  local machine, text, kind = run.machine, run.text, token.kind
  local ending, first, last = run.ending, token.first, token.after - 1
  problems.note_growth(run, place, token)
  -- The end of the input, and the layout that only it brought about, stand after the last token.
  if kind and first > last then
    local is_line_end = features.layout and place.broke and machine.symbols[kind].name == "NEWLINE"
    if features.layout and not is_line_end and place.at > #text then kind = ending end
    first = features.layout and not is_line_end and kind ~= ending and place.at or place.last + 1
    last = first - 1
  end
  -- Free text matches nearly anywhere, so the fault is its first word or character.
  if features.contextual and kind and machine.symbols[kind].free_text then
    local after = text:sub(first, last):match "^[0-9A-Za-z_$\x80-\xFF-]*()"
    kind, last = nil, math.max(first, first + after - 2)
  end
  local cause = kind and "token" or token.fault or "character"
  local problem = { cause = cause, kind = kind, first = first, last = last }
  problem.expected, problem.loser = list_expected(run, place, true), find_loser(run, place, problem)
  if cause == "character" then problem.begun = begun_token(run, place, first) end
  local is_cut_mark = run.skips_mark and (text == "\xEF" or text == "\xEF\xBB")
  problem.incomplete = kind == ending or run.could_grow or is_cut_mark
  if features.touch and place.touch == cursor.NEVER and text ~= "" then -- a gap may have ended it
    problem.incomplete = problem.incomplete and list_expected(run, place)[1] ~= nil
  end
  return problem
end

local KINDS = { token = "syntax", depth = "limit", number = "action", action = "action" }

local function concatenate(left, right)
  return tostring(left) .. tostring(right)
end

---@param run slr.runtime.Run
---@param problem table
---@return slr.Error
function problems.error(run, problem)
  local machine, text, offset, cause = run.machine, run.text, problem.first, problem.cause
  local kind = features.general and problem.error_kind
    or features.deep and cause == "tangled" and "limit"
    or KINDS[cause]
    or "lexical"
  local err =
    { kind = kind, name = run.name, offset = offset, incomplete = problem.incomplete or false }
  err.last = math.max(problem.last, offset - 1)
  err.found = problem.kind and machine.symbols[problem.kind].name
  err.expected = not (features.deep and kind == "limit") and problem.expected or nil
  if features.general then err.trees = problem.trees end
  local found = text:sub(offset, math.min(problem.last, offset + excerpt.REACH))
  ---@diagnostic disable-next-line: param-type-mismatch
  err.message = wording.message(machine, problem, err, found, run)
  err.line, err.column = texts.locate(text, offset)
  return setmetatable(err, {
    __name = "slr.Error",
    __concat = concatenate,
    __tostring = function()
      return wording.report(err, text, offset)
    end,
  })
end

return problems
