--- Which token wins at a place, and which others a general parser follows, as in src/lex/scanner.c.
local features = require "slr.runtime.features"
local texts = require "slr.runtime.text"
local walks = require "slr.runtime.walk"

local scanner = {}

local NOTHING = {}

--- Asks a function token, and gives its match.
---@return slr.runtime.Match?
local function ask(run, kind, first, mode)
  local symbol, text = run.machine.symbols[kind], run.text
  local after, value = symbol.matcher(text, first, run.data)
  if not after then return nil end
  if after == first then
    error(("slr: the token %s matches the empty string at byte %d"):format(symbol.name, first), 0)
  elseif type(after) ~= "number" or after % 1 ~= 0 or after < first or after > #text + 1 then
    local template = "slr: the token %s must return nil or the position after its match, not %s"
    error(template:format(symbol.name, type(after) == "number" and after or "a " .. type(after)), 0)
  end
  local match = { kind = kind, first = first, after = math.floor(after), value = value }
  if features.modes then
    for number, effect in ipairs(run.machine.data.effects) do
      if effect.kind == kind and effect.mode == mode then match.effect = match.effect or number end
    end
  end
  return match
end

--- A function token's pattern is only a guard, and gives way to what the function says.
local function walk_tokens(run, first, mode, competition)
  local walk = walks.dfa(run, 2 * mode + 1, first, competition)
  if features.foreign then
    local kept = 0
    for _, kind in ipairs(run.machine.data.unguarded) do
      walk[#walk + 1] = { kind = kind, first = first, after = first }
    end
    for i = 1, #walk do
      local match = walk[i] ---@type any
      walk[i] = nil
      if run.machine.symbols[match.kind].foreign then
        match = walks.competes(run, walk, match.kind) and ask(run, match.kind, first, mode)
        if features.contextual and match then walks.narrow_competition(run, walk, match) end
      end
      if match then
        kept = kept + 1
        walk[kept] = match
      end
    end
  end
  return walk
end

local function beats(run, one, other)
  if not (one and other) or one.after ~= other.after then
    return one and (not other or one.after > other.after)
  end
  if (features.foreign or features.deep) and not (one.order and other.order) then
    return run.machine.ranks[one.kind] < run.machine.ranks[other.kind]
  end
  return one.order < other.order
end

--- A literal may end within a word only where the next part of a rule touches it.
local function may_end_there(run, walk, match)
  if not walks.cuts_word(run, match) then return true end
  if features.touch and not walk.is_unjudged then
    local assumed = run.assumed or NOTHING
    local before = table.move(assumed, 1, #assumed, 1, { [#assumed + 1] = match.kind })
    return run:can_shift(run.machine.data.touch, before)
  end
  return false
end

---@return slr.runtime.Match?
local function best_match(run, walk)
  local best
  for i = #walk, 1, -1 do -- the longer tend to come later
    local match = walk[i]
    local is_guard = features.foreign
      and walk.is_unjudged
      and run.machine.symbols[match.kind].foreign
    if not is_guard and beats(run, match, best) and walks.competes(run, walk, match.kind) then
      if not features.words or may_end_there(run, walk, match) then best = match end
    end
  end
  return best
end

--- The match as the first refinement that competes and holds, or else as it is.
---@return slr.runtime.Match
local function refined(run, walk, match)
  local symbols = run.machine.symbols
  for _, kind in ipairs(symbols[match.kind].refinements or NOTHING) do
    local first, after = match.first, match.after
    if
      walks.competes(run, walk, kind)
      and symbols[kind].test(run.text:sub(first, after - 1), run.data)
    then
      return {
        kind = kind,
        first = first,
        after = after,
        order = match.order,
        effect = match.effect,
      }
    end
  end
  return match
end

--- The match, refined, if it is then a terminal that the parser can take.
---@return slr.runtime.Match|false
local function as_valid(run, walk, match)
  if features.refined and match.kind <= run.ending and walks.competes(run, walk, match.kind) then
    match = refined(run, walk, match)
  end
  return match.kind <= run.ending
    and walks.allows(run, match.kind)
    and (not features.words or may_end_there(run, walk, match))
    and match
end

--- A token that competed only for the sake of its refinements, and is none, yields to the best
--- valid token of the same text.
local function refine_winner(run, walk, winner)
  local base, best = winner.kind, nil
  winner = refined(run, walk, winner)
  if
    winner.kind == base
    and run.machine.symbols[base].contextual
    and not walks.allows(run, base)
  then
    for _, match in ipairs(walk) do
      if match.after == winner.after and match.kind ~= base and beats(run, match, best) then
        best = as_valid(run, walk, match) or best
      end
    end
  end
  return best or winner
end

--- It does not matter what more text would do to a shorter match.
local function opened(walk, match)
  if not (features.probes and walk.open_at and match.after > walk.open_at) then
    match.open = walk.open
  end
  return match
end

--- Keeps the list in order of rank after its first `fixed`, with each kind and length once.
local function insert_by_rank(run, all, fixed, match)
  local ranks, place = run.machine.ranks, #all + 1
  for _, other in ipairs(all) do
    if other.kind == match.kind and other.after == match.after then return end
  end
  while place > fixed + 1 and ranks[all[place - 1].kind] > ranks[match.kind] do
    place = place - 1
  end
  table.insert(all, place, match)
end

local function effects_agree(run, one, other)
  local effects = run.machine.data.effects
  local a, b = effects[one.effect] or NOTHING, effects[other.effect] or NOTHING
  return a.more == b.more and table.concat(a, " ") == table.concat(b, " ")
end

--- The winner, and the valid terminals that have its text and change the modes as it does.
local function list_same_text(run, walk, winner, all)
  all[1] = winner
  for _, match in ipairs(walk) do
    local is_alike = match.after == winner.after and match.kind ~= winner.kind
    local valid = is_alike
      and (not features.modes or effects_agree(run, match, winner))
      and as_valid(run, walk, match)
    if valid then insert_by_rank(run, all, 1, opened(walk, valid)) end
  end
end

--- For %dynamic: each valid terminal that no reserved or skipped token beats, and what is skipped.
local function list_every_match(run, walk, mode, all)
  local symbols, reserved, skipped = run.machine.symbols, nil, nil
  for _, each in ipairs(walk) do
    local symbol = symbols[each.kind]
    if (not symbol.contextual or symbol.refinements) and walks.competes(run, walk, each.kind) then
      local match = features.refined and refined(run, walk, each) or each
      local is_terminal = match.kind <= run.ending
      local wins = not symbols[match.kind].contextual
        and beats(run, match, is_terminal and reserved or not is_terminal and skipped)
        and (not features.words or may_end_there(run, walk, match))
      reserved, skipped =
        wins and is_terminal and match or reserved, wins and not is_terminal and match or skipped
    end
  end
  for _, match in ipairs(walk) do
    local loses = beats(run, reserved, match)
      or beats(run, skipped, match) and not symbols[match.kind].free_text
    local valid = not loses and as_valid(run, walk, match)
    if valid then insert_by_rank(run, all, 0, opened(walk, valid)) end
  end
  if all[1] and not (skipped or reserved or run.skips_nothing) then
    skipped = best_match(run, walks.dfa(run, 2 * mode + 2, walk.first))
  end
  if beats(run, skipped, reserved) then all[#all + 1] = opened(walk, skipped) end
end

--- A character that begins no token.
---@param run slr.runtime.Run
---@param first integer
---@return slr.runtime.Match
function scanner.unknown(run, first)
  return {
    first = first,
    after = first <= #run.text and texts.after_character(run.text, first) or first,
  }
end

--- The next token, which may be skipped or whitespace. Where none that competes matches, a
--- contextual token out of place makes a better message than its first character does.
---@param run slr.runtime.Run
---@param first integer
---@param mode integer
---@param all? slr.runtime.Match[] gets every way to read on, unless the token is the only one
---@return slr.runtime.Match
function scanner.next(run, first, mode, all)
  if first > #run.text then return { kind = run.ending, first = first, after = first } end
  local walk = walk_tokens(run, first, mode)
  local winner, open = best_match(run, walk), walk.open
  if winner and not (features.deep and walk.is_tangled) then
    if features.refined then winner = refine_winner(run, walk, winner) end
    if features.dynamic and all then
      list_every_match(run, walk, mode, all)
    elseif features.general and features.contextual and all and walk[2] then
      if run.machine.symbols[winner.kind].contextual then list_same_text(run, walk, winner, all) end
    end
    return opened(walk, winner)
  end
  if not (features.deep and walk.is_tangled) then
    walk = walks.dfa(run, 2 * mode + 2, first)
    winner = best_match(run, walk)
    open = open or opened(walk, winner or { after = 0 }).open
  end
  if features.contextual and not (winner or walk.is_tangled) then
    walk = walks.dfa(run, 2 * mode + 1, first, "all")
    winner = best_match(run, walk)
    if features.refined and winner then winner = refined(run, walk, winner) end
  end
  if features.deep and walk.is_tangled then
    return { fault = "tangled", first = first, after = #run.text + 1 }
  end
  winner = winner or scanner.unknown(run, first)
  winner.open = open
  return winner
end

--- The longest valid token at a place.
---@param run slr.runtime.Run
---@param first integer
---@param mode integer
---@return slr.runtime.Match|false|nil
function scanner.valid(run, first, mode)
  local walk = walk_tokens(run, first, mode, "valid")
  local match = best_match(run, walk)
  return match and as_valid(run, walk, match)
end

return scanner
