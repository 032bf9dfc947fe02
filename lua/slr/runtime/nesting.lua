--- Matches a token that the DFA's states do not follow to its end, such as a nested comment, by
--- running the NFA on all its paths at once. src/regex/threads.h explains races and conditions.
local dfa = require "slr.runtime.dfa"
local packed = require "slr.runtime.packed"

---@class slr.runtime.Nested
---@field kind integer
---@field effect integer
---@field after integer

---@class slr.runtime.Thread
---@field node integer
---@field rank integer
---@field race integer 0, or the node where its race began
---@field yields? boolean it is past a lazy repeat
---@field demands table<integer, any> a state of a lookahead, then whether that must fail, and so on
---@field stack table a frame: `node` to go on at, `outer`, `depth`, `number`, and inner ones

local nesting = {}

local READ, ACCEPT, FORK, AHEAD, BEHIND, CALL, RETURN, RACE = 0, 1, 2, 3, 4, 5, 6, 7
local PREFER_NEITHER, PREFER_LESS = 0, 2
local LEVELS_KEPT, MOST_THREADS, STEPS_PER_BYTE, FREE_STEPS = 8, 16384, 512, 4194304
local MOST_RANKS, RANKS_ONCE_CUT = 256, 16

--- A node is written as its role, variant, next node and detail, and then its arcs: the first
--- letter, the last, and how many nodes back it leads, or 0 for the next node.
---@param data slr.export.Data
---@return table<integer, integer[]>
function nesting.nodes(data)
  return packed.on_demand(function(node, number)
    local words = packed.numbers(data.nodes[number])
    table.move(words, 1, #words, 1, node)
    node.size = #words
  end)
end

---@return slr.runtime.Thread
local function moved(thread, node, demands)
  local copy = { node = node, rank = thread.rank, race = thread.race, yields = thread.yields }
  copy.demands, copy.stack = demands or thread.demands, thread.stack
  return copy
end

--- Adds a demand to those of a new thread. Gives false if it cannot be met.
local function demand(run, demands, state, must_fail)
  if not state or state.number == run.machine.data.holds then return not state == must_fail end
  for i = 1, #demands, 2 do
    if demands[i] == state then return demands[i + 1] == must_fail end
  end
  demands[#demands + 1], demands[#demands + 2] = state, must_fail
  return true
end

local function add_under(run, threads, thread, node, state, must_fail)
  local demands = table.move(thread.demands, 1, #thread.demands, 1, {})
  if demand(run, demands, state, must_fail) then
    threads[#threads + 1] = moved(thread, node, demands)
  end
end

local function has_letter(node, letter)
  for i = 5, node.size, 3 do
    if node[i] <= letter and letter <= node[i + 1] then return true end
  end
  return false
end

local function key_of(thread)
  local key = ("%d %d %d"):format(
    thread.node,
    thread.yields and -thread.race or thread.race,
    thread.stack.number
  )
  for i = 1, #thread.demands, 2 do
    key = key .. (thread.demands[i + 1] and "!" or "=") .. thread.demands[i].number
  end
  return key
end

local function follow(run, thread, before, pending, deferred, closure)
  local data, node = run.machine.data, run.machine.nodes[thread.node]
  local role, variant, following, detail = node[1], node[2], node[3], node[4]
  local is_lazy = role == FORK and variant == PREFER_LESS
  if thread.race == 0 and (is_lazy or role == RACE) then thread.race = thread.node end
  thread.yields = thread.yields or is_lazy
  if role == FORK and detail > 0 then
    table.insert(variant == PREFER_NEITHER and pending or deferred, moved(thread, detail))
  elseif role == BEHIND and has_letter(node, before) == (variant == 1) then
    return
  elseif role == AHEAD then
    local start = dfa.start(run, 2 * data.mode_count + detail, before)
    return add_under(run, pending, thread, following, start.number > 1 and start, variant == 1)
  elseif role == CALL then
    local outer = thread.stack
    run.frame_count = run.frame_count + 1
    outer[following] = outer[following]
      or { node = following, outer = outer, depth = outer.depth + 1, number = run.frame_count }
    thread.stack, following = outer[following], data.routines[detail]
  elseif role == RETURN then
    thread.stack, following = thread.stack.outer, thread.stack.node
  elseif role == READ or role == ACCEPT then
    return table.insert(closure, thread)
  end
  thread.node = following
  if following > 0 then pending[#pending + 1] = thread end
end

--- A thread that matches ends those of a later rank in its race, unless its own demands fail.
local function settle_races(run, closure)
  local i = 1
  while closure[i] and #closure < MOST_THREADS do
    local winner = closure[i]
    if winner.race > 0 and run.machine.nodes[winner.node][1] == ACCEPT then
      local kept = {}
      for _, thread in ipairs(closure) do
        if thread.yields and thread.race == winner.race and thread.rank > winner.rank then
          for at = 1, #winner.demands, 2 do
            add_under(
              run,
              kept,
              thread,
              thread.node,
              winner.demands[at],
              not winner.demands[at + 1]
            )
          end
        else
          kept[#kept + 1] = thread
        end
      end
      closure = kept
    end
    i = i + 1
  end
  return closure
end

--- Follows the seeds to the nodes that read or end. Ranks count from 0 within each race.
---@param seeds table<integer, slr.runtime.Thread[]> by rank, from 1, without a gap
---@return slr.runtime.Thread[]
local function close(run, seeds, before)
  local closure, deferred, seen, taken, rank = {}, {}, {}, 0, 0
  while (deferred[1] or seeds[taken + 1]) and #closure < MOST_THREADS do
    taken, rank = deferred[1] and taken or taken + 1, rank + 1
    local pending = deferred[1] and { table.remove(deferred) } or seeds[taken]
    while pending[1] and run.steps < run.most_steps do
      local thread = table.remove(pending)
      local key = key_of(thread)
      thread.rank, run.steps = rank, run.steps + 1
      if not seen[key] then follow(run, thread, before, pending, deferred, closure) end
      seen[key] = true
    end
  end
  local latest, counts = {}, {}
  closure = settle_races(run, closure)
  for _, thread in ipairs(closure) do
    local race = thread.race
    counts[race] = (counts[race] or -1) + (latest[race] == thread.rank and 0 or 1)
    latest[race], thread.rank = thread.rank, race > 0 and counts[race] or 0
  end
  return closure
end

--- The race that has too many threads, whose last ranks may go. A later match by another would
--- have ended them anyway.
local function race_to_cut(threads, race)
  for _, thread in ipairs(threads) do
    race = race or thread.rank >= MOST_RANKS and thread.race
  end
  for _, thread in ipairs(threads) do
    if thread.race == race and thread.rank >= RANKS_ONCE_CUT and not thread.yields then
      return nil
    end
  end
  return race
end

local function advance(run, threads, letter, cut_race)
  local seeds, deepest = {}, {}
  for _, thread in ipairs(threads) do
    local node, race, depth = run.machine.nodes[thread.node], thread.race, thread.stack.depth
    local goes_on = node[1] == READ and not (race == cut_race and thread.rank >= RANKS_ONCE_CUT)
    if goes_on and thread.yields then -- it is left behind if a better one is many levels deeper
      deepest[race] = math.max(deepest[race] or 0, depth)
      goes_on = depth + LEVELS_KEPT >= deepest[race]
    end
    for i = 5, goes_on and node.size or 0, 3 do
      local demands, holds = {}, node[i] <= letter and letter <= node[i + 1]
      for at = 1, holds and #thread.demands or 0, 2 do
        holds = holds and demand(run, demands, thread.demands[at][letter], thread.demands[at + 1])
      end
      for rank = #seeds + 1, holds and thread.rank + 1 or 0 do
        seeds[rank] = {}
      end
      if holds then
        local target = node[i + 2] > 0 and thread.node - node[i + 2] or node[3]
        table.insert(seeds[thread.rank + 1], moved(thread, target, demands))
      end
    end
  end
  return close(run, seeds, letter)
end

local function meets_demands(run, thread, at)
  for i = 1, #thread.demands, 2 do
    local decided = dfa.look_ahead(run, thread.demands[i], at)
    local holds = decided ~= nil and decided.number == run.machine.data.holds
    if holds == thread.demands[i + 1] then return false end
  end
  return true
end

--- The longest match of each pattern of a scan, in the order of the patterns.
---@param run slr.runtime.Run
---@param scan integer
---@param first integer
---@return slr.runtime.Nested[]? # nil over the budget
---@return boolean? is_open the text ran out before the threads did
function nesting.match(run, scan, first)
  local text, patterns, seeds, ends = run.text, run.machine.data.patterns, {}, {}
  local start = { rank = 0, race = 0, demands = {}, stack = { depth = 0, number = 0 } }
  for _, pattern in ipairs(patterns) do
    if pattern.scan == scan then seeds[#seeds + 1] = moved(start, pattern.entry) end
  end
  local steps = run.steps or 0
  run.steps, run.frame_count, run.most_steps = 0, 0, FREE_STEPS + STEPS_PER_BYTE * (#text + 0.0)
  local threads, at = close(run, { seeds }, dfa.letter_before(run, first)), first
  local cut_race, is_open, met_cut
  run.steps = steps -- those so far are the same for every token
  repeat
    if #threads >= MOST_THREADS or run.steps >= run.most_steps then return nil end
    is_open = false
    for _, thread in ipairs(threads) do
      local node = run.machine.nodes[thread.node]
      if node[1] == READ then
        is_open, met_cut = true, met_cut or at == run.cut and has_letter(node, text:byte(at))
      elseif at > first and meets_demands(run, thread, at) then
        ends[node[4]], cut_race = at, cut_race ~= thread.race and cut_race
      end
    end
    local letter = is_open and (run.strays and run.strays[at] or text:byte(at))
    if letter then
      local full = race_to_cut(threads, cut_race)
      threads, at, cut_race = advance(run, threads, letter, full), at + 1, full or cut_race
    end
  until not letter
  local found = {}
  for number, pattern in ipairs(patterns) do
    found[#found + 1] = ends[number]
      and { kind = pattern.kind, effect = pattern.effect, after = ends[number] }
  end
  return not cut_race and found or nil, is_open or met_cut
end

return nesting
