--- Picks one tree for each symbol of the stack that has survived, as in src/glr/decide.c. First the
--- filters drop the families that lose. The policy then says what becomes of any ambiguity left.
local descent = require "slr.runtime.descent"
local features = require "slr.runtime.features"
local filters = require "slr.runtime.filters"
local forest = require "slr.runtime.forest"
local unfold = require "slr.runtime.unfold"
local wording = require "slr.messages.ambiguity"

local decide = {}

--- The nodes under the root, each after all that are under it.
local function list_nodes(root)
  local nodes, pending, is_met = {}, { root }, {}
  while pending[1] do
    local node = pending[#pending]
    if is_met[node] then
      pending[#pending] = nil
      if is_met[node] == "open" then
        is_met[node], nodes[#nodes + 1], node.place = true, node, #nodes + 1
      end
    else
      local family = node
      is_met[node] = "open"
      while family do
        local child, rest = family.child, family.rest
        if rest and not is_met[rest] then pending[#pending + 1] = rest end
        if child.child and not is_met[child] then pending[#pending + 1] = child end
        child.is_symbol, family = true, family.other
      end
    end
  end
  return nodes
end

--- Sums up a node, once those under it are.
local function summarise(node)
  local child, rest = node.child, node.rest or node.child
  node.first, node.last = child.first, rest.last
  node.splits = node.other or node.rest and rest.splits
  node.is_ambiguous = node.splits or child.is_ambiguous or rest.is_ambiguous
  if features.marks then
    node.has_marks = node.rule and node.rule.production.marks or child.has_marks or rest.has_marks
  end
  if features.choices then node.has_choice = child.has_choice or rest.has_choice end
end

local function problem_of(run, node, one, other)
  local first = math.min(node.first, node.last + 1)
  local trees = { forest.parse_tree(run, one, first), forest.parse_tree(run, other, first) }
  if features.dynamic then
    first = trees[1].first -- the other may have taken blanks before it
    -- A repetition's error is at the first item that differs.
    for i, item in ipairs(one.rule and one.rule.production.list and trees[1] or {}) do
      local second = trees[2][i]
      if not (second and wording.are_equal(item, second)) then
        if i > 1 then first = math.min(item.first, (second or item).first) end
        break
      end
    end
  end
  return {
    error_kind = "ambiguity",
    first = first,
    last = node.last,
    trees = trees,
    message = wording.message(trees),
  }
end

--- The smallest stretch, and of those the leftmost; under %dynamic, among those that end first.
local function is_shown_first(one, other)
  if features.dynamic and one.last ~= other.last then return one.last < other.last end
  local size, other_size =
    math.max(-1, one.last - one.first), math.max(-1, other.last - other.first)
  return size < other_size or size == other_size and one.last < other.last
end

local function smallest_ambiguity(run, nodes)
  local smallest
  for _, node in ipairs(nodes) do
    if node.is_symbol and node.splits and (not smallest or is_shown_first(node, smallest)) then
      smallest = node
    end
  end
  local choices = descent.begin()
  local one = descent.read(choices, smallest)
  descent.advance(choices)
  return problem_of(run, smallest, one, descent.read(choices, smallest))
end

--- To show a tree to the function takes this many of the descent's rounds for each byte.
local EFFORT_PER_ITEM = 16

--- The node's children have one tree each. Each of its own meets the winner so far.
---@return table? problem
local function ask_about(run, node, spent)
  local choices = descent.begin()
  local best = descent.read(choices, node)
  while descent.advance(choices) do
    spent[1] = spent[1] + choices.effort / EFFORT_PER_ITEM + math.max(0, node.last - node.first)
    choices.effort, run.is_too_large = 0, spent[1] > run.max_forest
    if run.is_too_large then return nil end
    local other = descent.read(choices, node)
    local a, b = forest.parse_tree(run, best, 1), forest.parse_tree(run, other, 1)
    local kept = run.ambiguity(a, b)
    if not kept then return problem_of(run, node, best, other) end
    if not (rawequal(kept, a) or rawequal(kept, b)) then
      error("slr: the function for ambiguity must return one of its two trees, or nil", 0)
    end
    best = rawequal(kept, a) and best or other
  end
  node.child, node.rest, node.rule, node.other = best.child, best.rest, best.rule, nil
end

--- Leaves one tree in the place of each root, or else gives the problem. If the work would pass
--- max_forest it says so in the run.
---@param run slr.runtime.Run
---@param roots slr.runtime.Tree[]
---@return table? problem
function decide.choose(run, roots)
  local all = false ---@type any
  forest.recall(run)
  for i = #roots, 1, -1 do
    all = forest.add(run, roots[i], all)
  end
  if features.cycles then all = unfold.cycles(run, all) end
  if not all then return nil end
  local nodes, has_dropped = list_nodes(all), false
  for _, node in ipairs(nodes) do
    if features.filters and (node.other or features.cycles or features.juxtapositions) then
      has_dropped = filters.apply(run, node) or has_dropped
    end
    if not node.is_dead then summarise(node) end
  end
  -- If precedence has left only trees with cycles, the oldest derivations have none.
  if all.is_dead then return nil end
  if has_dropped then nodes = list_nodes(all) end
  if all.is_ambiguous and run.ambiguity == "error" then return smallest_ambiguity(run, nodes) end
  local spent = { 0 }
  for _, node in ipairs(all.is_ambiguous and run.ambiguity ~= "first" and nodes or {}) do
    local problem = node.is_symbol and node.splits and ask_about(run, node, spent)
    if problem or run.is_too_large then return problem or nil end
    summarise(node)
  end
  for i = 1, #roots do
    roots[i], all =
      all.child.is_ambiguous and descent.read(descent.begin(), all.child) or all.child, all.rest
  end
end

return decide
