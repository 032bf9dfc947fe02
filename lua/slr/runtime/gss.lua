--- The graph-structured stack, as in src/glr/gss.c. Tomita, "Efficient parsing for natural
--- language", 1986.
---
--- A reduction goes down an arc at a time. Where it meets another by the same item it joins that
--- one, which keeps the time cubic. At a node that may yet gain arcs it waits for those.
local features = require "slr.runtime.features"
local forest = require "slr.runtime.forest"

--- A state, and then for each arc what lies under it and the tree of the symbol between the two.
---@class slr.runtime.Node
---@field row slr.runtime.Row
---@field depth integer
---@field size integer twice the count of its arcs
---@field round integer the number of that in which it was made
---@field followed integer reductions have gone along the arcs up to this place
---@field waiting? table[] the reductions that want every new arc
---@field branches? boolean it is known to have several stacks under it
---@field [any] any the place of each later arc's tree, by the node or minus the entry under it

--- A node, or an entry of the parser's own stack.
---@alias slr.runtime.Vertex slr.runtime.Node|integer

local gss = {}

---@return slr.runtime.Node
local function new_node(below, tree, row, round)
  local depth = type(below) == "number" and below or below.depth + 1
  return { below, tree, row = row, depth = depth, size = 2, round = round, followed = 0 }
end

--- Puts the state on the vertex. If it is there already, gives the tree between them.
local function push_state(round, below, row, tree)
  local node, run = round[row], round.run
  if not node then
    node = new_node(below, tree, row, round.number)
    round[row] = node
  else
    local key = type(below) == "number" and -below or below
    local place = node[1] == below and 2 or node[key]
    if place then return node[place] end
    place = node.size + 2
    node[place - 1], node[place], node[key], node.size = below, tree, place, place
  end
  round[#round + 1], run.arc_count = node, run.arc_count + 1
end

--- The last step of a reduction.
local function go_to_lhs(round, below, rule, family)
  local row = (type(below) == "number" and round.run.stack[below] or below.row)[rule.lhs]
  local known = row[round.terminal] and push_state(round, below, row, family)
  if known and family then forest.pack(round.run, known, family) end
end

local function reduce_plain(round, entry, rule, left, rest)
  local run = round.run
  for at = entry, round.token and entry - left + 1 or entry + 1, -1 do
    rest = forest.add(run, forest.past(run, at), rest, rule)
  end
  go_to_lhs(round, entry - left, rule, rest)
end

--- A reduction has come down to a node with several arcs, and has `left` symbols to go.
local function visit(round, node, rule, left, rest)
  round.visits = round.visits or {}
  local visits = round.visits
  visits[node] = visits[node] or {}
  local key = rule.number + left * round.run.production_count
  local known = visits[node][key]
  if not known then
    known = { node = node, rule = rule, left = left, rest = rest }
    visits[node][key], visits[#visits + 1] = known, known
  elseif rest then
    forest.pack(round.run, known.rest, rest)
  end
end

--- Goes along the arc, and on for as long as there is only one way.
local function reduce_along(round, node, place, rule, left, rest)
  local run = round.run
  run.step_count = run.step_count + 1
  while true do
    local below = node[place - 1]
    rest, left = round.token and forest.add(run, node[place], rest, rule) or false, left - 1
    if left == 0 then return go_to_lhs(round, below, rule, rest) end
    if type(below) == "number" then return reduce_plain(round, below, rule, left, rest) end
    if below.round == round.number or below.size > 2 then
      return visit(round, below, rule, left, rest)
    end
    node, place = below, 2
  end
end

--- Makes a state's moves for one arc of its node, or for an entry of the parser's own stack. Those
--- that pop nothing are made for the oldest arc alone.
local function act(round, top, place)
  local run, token = round.run, round.token
  local move = (place and top.row or run.stack[top])[round.terminal]
  local moves, is_oldest = move and move.moves, (place or 2) == 2
  for i = 1, moves and #moves or move and 1 or 0 do
    move = moves and moves[i] or move
    local length = move.length
    -- An optional tail goes to the innermost rule that can take it, as in src/glr/tails.h.
    local is_barred = features.barred
      and moves
      and run.wants_first
      and move.barred
      and move.barred[round.terminal]
    if not length then
      local shifts = round.shifts
      if is_oldest then
        shifts[#shifts + 1], shifts[#shifts + 2] = top, move
      end
    elseif length == 0 then
      local is_vetoed = features.guards
        and is_oldest
        and move.guard
        and not move.guard(run.text, run.guarded_at, run.data)
      if is_oldest and not (is_barred or is_vetoed) then
        go_to_lhs(round, top, move, token and forest.add(run, forest.nothing(token), false, move))
      end
    elseif place and not is_barred then
      reduce_along(round, top, place, move, length, false)
    elseif not is_barred then
      reduce_plain(round, top, move, length, false)
    end
  end
end

local function follow_visit(round, from)
  local node = from.node
  local is_own = node.round == round.number
  if is_own then
    node.waiting = node.waiting or {}
    table.insert(node.waiting, from)
  end
  for place = is_own and node.followed or node.size, 2, -2 do
    reduce_along(round, node, place, from.rule, from.left, from.rest)
  end
end

local function follow_arc(round, node)
  local place, waiting = node.followed + 2, node.waiting
  node.followed = place
  for i = waiting and #waiting or 0, 1, -1 do
    reduce_along(round, node, place, waiting[i].rule, waiting[i].left, waiting[i].rest)
  end
  act(round, node, place)
end

--- One round: makes every reduction that the terminal calls for on these tops. Each terminal has
--- nodes of its own, since precedence may allow a reduction before one only.
---@param run slr.runtime.Run
---@param tops slr.runtime.Vertex[]
---@param terminal integer
---@param token? slr.runtime.Tree|false if the round is to make trees
---@return table shifts a vertex and a row for each; none if the graph has passed its ceiling
function gss.reduce(run, tops, terminal, token)
  -- It lists a node for each arc that it has made, and holds its nodes by their rows.
  run.round_count = run.round_count + 1
  local round = {
    run = run,
    number = run.round_count,
    terminal = terminal,
    token = token or false,
    shifts = {},
  }
  for i = 1, #tops do
    local top = tops[i]
    if type(top) == "number" then
      act(round, top)
    else
      for place = top.size, 2, -2 do
        act(round, top, place)
      end
    end
  end
  local arcs_followed, visits_followed, most_steps = 0, 0, run.step_count + run.ceiling
  while run.step_count < most_steps do
    local from = round.visits and round.visits[visits_followed + 1]
    if from then
      visits_followed = visits_followed + 1
      follow_visit(round, from)
    elseif round[arcs_followed + 1] then
      arcs_followed = arcs_followed + 1
      follow_arc(round, round[arcs_followed])
    else
      return round.shifts
    end
  end
  run.is_too_large = true
  return {}
end

--- Makes the shifts of a round, and gives the new tops.
---@param run slr.runtime.Run
---@param shifts any[]
---@param token? slr.runtime.Tree|false
---@return slr.runtime.Node[]
function gss.shift(run, shifts, token)
  if not shifts[3] then -- as is usual
    local below = shifts[1]
    run.arc_count = run.arc_count + 1
    return { below and new_node(below, token or false, shifts[2], 0) }
  end
  local round, tops = { run = run, number = 0 }, {}
  for i = 1, #shifts, 2 do
    local row = shifts[i + 1]
    local is_new = not round[row]
    push_state(round, shifts[i], row, token or false)
    if is_new then tops[#tops + 1] = round[row] end
  end
  return tops
end

--- Whether one of the stacks can shift the terminal.
---@param run slr.runtime.Run
---@param tops slr.runtime.Vertex[]
---@param terminal integer
---@return boolean
function gss.can_shift(run, tops, terminal)
  local may = false
  for _, top in ipairs(tops) do
    local move = (type(top) == "number" and run.stack[top] or top.row)[terminal]
    if move and not (move.moves and move.moves[1] or move).length then return true end
    may = may or move ~= nil
  end
  return may and gss.reduce(run, tops, terminal)[1] ~= nil
end

--- Whether a single stack lies under the vertex.
---@param top slr.runtime.Vertex
---@return boolean
function gss.is_single(top)
  local at = top
  while type(at) == "table" and at.size == 2 and not at.branches do
    at = at[1]
  end
  if type(at) == "number" then return true end
  while top ~= at do -- so that no later call walks this far again
    top.branches, top = true, top[1]
  end
  return false
end

--- The one stack to which all the shifts have reduced the tops before any empty symbol; or nil.
--- Each round has a copy of its top, and this is the first.
---@param rounds any[][] the shifts of each
---@param before integer the number of the last round before those
---@return slr.runtime.Node?
function gss.common_stack(rounds, before)
  local common
  for _, shifts in ipairs(rounds) do
    for i = 1, #shifts, 2 do
      local at, lowest = shifts[i], nil
      while type(at) == "table" and at.round > before do
        if at.size > 2 then return nil end
        at, lowest = at[1], at
      end
      common = common or lowest
      if not lowest or at ~= common[1] or lowest.row ~= common.row then return nil end
    end
  end
  return common and gss.is_single(common) and common or nil
end

return gss
