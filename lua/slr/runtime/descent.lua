--- Takes the trees out of a forest one at a time, in the order in which a reader going top-down and
--- left to right would find them, as in src/glr/descent.c.
---
--- Each production has a path: the choices that the author's rule made to become it, with a word
--- for each symbol in between. All the derivations that agree with the choices so far are read side
--- by side, and the lowest word wins.
local forest = require "slr.runtime.forest"
local packed = require "slr.runtime.packed"

local descent = {}

local EARLY, SYMBOL, LATE, INLINE, END = 0, 1, 1000000, 1000001, 1000002
descent.WORDS = { late = LATE, inline = INLINE }

local GREEDY_STOP, LAZY_STOP = { LATE, END }, { EARLY, END }

--- Goes through one family, symbol by symbol.
---@class slr.runtime.Walker
---@field whole slr.runtime.Tree what it is a derivation of
---@field family? slr.runtime.Tree|false of its next symbol
---@field rule? slr.runtime.Rule none if it ends a repetition
---@field path integer[]
---@field at integer
---@field done? table the trees of the symbols so far, last first: one, and the others
---@field outer? slr.runtime.Walker where to go on after an inline helper

---@return slr.runtime.Walker
local function new_walker(whole, family, outer)
  local rule = family.rule
  if not rule.path then
    rule.path = packed.numbers(rule.production.path)
    rule.path[#rule.path + 1] = END
  end
  return { whole = whole, family = family, rule = rule, path = rule.path, at = 1, outer = outer }
end

--- Adds a walker for each way to go on after its next symbol, whose tree is given.
local function add_after(walkers, walker, tree, at)
  local done, family = { tree, walker.done }, walker.family.rest
  repeat
    walkers[#walkers + 1] = {
      whole = walker.whole,
      family = family,
      rule = walker.rule,
      path = walker.path,
      at = at,
      done = done,
      outer = walker.outer,
    }
    family = family and family.other
  until not family
end

--- The tree of a walker that is at its end.
---@return any
local function build(walker)
  local done, tree = walker.done, nil
  if not walker.rule then return done[1] end
  if not walker.whole.child then return walker.whole end
  done = done or { walker.family.child }
  while done do
    tree, done = { child = done[1], rest = tree, rule = walker.rule }, done[2]
  end
  return tree
end

--- Goes into and out of inline helpers, until every walker is at a choice, a symbol or its end.
local function pass_helpers(walkers)
  local kept = {}
  for _, walker in ipairs(walkers) do
    local word = walker.path[walker.at]
    if word == INLINE then
      local helper = walker.family.child
      local family = forest.open(helper)
      while family do
        walkers[#walkers + 1], family = new_walker(helper, family, walker), family.other
      end
    elseif word == END and walker.outer then
      add_after(walkers, walker.outer, build(walker), walker.outer.at + 1)
    else
      kept[#kept + 1] = walker
    end
  end
  return kept
end

--- The word to be taken, and the walkers that have it.
local function choose(choices, walkers)
  local planned = choices[choices.taken + 1]
  local least, chosen, most = END, END, 0
  for _, walker in ipairs(walkers) do
    local word = walker.path[walker.at]
    least, most = math.min(least, word), math.max(most, word)
    if word < chosen and word >= (planned and planned.word or 0) then chosen = word end
  end
  choices.effort = choices.effort + #walkers
  if least == most then return least, walkers end
  choices.taken = choices.taken + 1
  choices[choices.taken] = { word = chosen, has_later = chosen < most }
  local kept = {}
  for _, walker in ipairs(walkers) do
    if walker.path[walker.at] == chosen then kept[#kept + 1] = walker end
  end
  return chosen, kept
end

--- A symbol that is being read.
---@class slr.runtime.Frame
---@field walkers slr.runtime.Walker[]
---@field waiting? table<slr.runtime.Tree, slr.runtime.Walker[]> of a repetition: those that go on
--- after these items, or end it there

--- The frame's walkers go past their next symbol, if that has the tree just read.
local function take_result(frame, result, finished)
  local walkers = {}
  for _, walker in ipairs(frame.walkers) do
    if finished[walker.family.child] then add_after(walkers, walker, result, walker.at + 1) end
  end
  frame.walkers = walkers
end

--- The items so far are the tree just read. The repetition may go on or end.
local function continue_list(frame, result, finished)
  frame.walkers = {}
  for _, whole in ipairs(finished) do
    for _, walker in ipairs(frame.waiting[whole] or {}) do
      if walker.rule then
        add_after(frame.walkers, walker, result, 1)
      else
        table.insert(
          frame.walkers,
          { whole = whole, path = walker.path, at = 1, done = { result } }
        )
      end
    end
  end
end

--- A list of trees that is also their set.
local function add_once(trees, tree)
  if not trees[tree] then
    trees[#trees + 1], trees[tree] = tree, true
  end
  return trees
end

local function wait(frame, tree, walker)
  frame.waiting[tree] = frame.waiting[tree] or {}
  table.insert(frame.waiting[tree], walker)
end

--- Begins to read each derivation of a tree. One that extends a repetition waits for the items
--- before its own, which become a candidate too.
local function open_derivations(frame, whole, nodes, leaves)
  local family = forest.open(whole)
  while family do
    local walker = new_walker(whole, family)
    local child = family.child --[[@as slr.runtime.Tree]]
    if frame.waiting and family.rule.production.extends then
      wait(frame, child, walker)
      add_once(child.child and nodes or leaves, child)
    else
      table.insert(frame.walkers, walker)
    end
    family = family.other
  end
end

--- Of some tokens of one kind, the one that begins first, and all that stand for just that token.
local function earliest_token(leaves)
  local earliest, alike = leaves[1], {}
  for _, leaf in ipairs(leaves) do
    if leaf.first < earliest.first then earliest = leaf end
  end
  for _, leaf in ipairs(leaves) do
    alike[leaf] = leaf.first == earliest.first and leaf.last == earliest.last
  end
  return earliest, alike
end

--- Begins to read one of the candidates. If there is nothing to choose it gives the tree instead.
---@return slr.runtime.Frame?
---@return slr.runtime.Tree
---@return table<slr.runtime.Tree, boolean>? # the candidates that have that tree, if others do
local function open_frame(nodes, leaves)
  local result = nodes[1] or leaves[1]
  if #nodes + #leaves == 1 and not result.is_ambiguous then return nil, result end
  if not result.rule then return nil, earliest_token(leaves) end
  local list = result.rule and result.rule.production.list
  local frame, opened = { walkers = {}, waiting = list and {} }, 0
  for _, candidates in ipairs(list and { nodes, leaves } or {}) do
    for _, whole in ipairs(candidates) do
      wait(frame, whole, { path = list == "lazy" and LAZY_STOP or GREEDY_STOP })
    end
  end
  while nodes[opened + 1] or leaves[1] do
    if nodes[opened + 1] then
      opened = opened + 1
      open_derivations(frame, nodes[opened], nodes, leaves)
    else -- a past tree is opened only if it has a competitor
      result = table.remove(leaves)
      if leaves[1] or frame.walkers[1] then open_derivations(frame, result, nodes, leaves) end
    end
  end
  if list and not frame.walkers[1] then continue_list(frame, result, { result }) end
  return frame.walkers[1] and frame, result
end

--- The choices that lead to a tree.
---@return table
function descent.begin()
  return { taken = 0, effort = 0 }
end

--- The tree for the present choices, with one family in each node.
---@param choices table
---@param tree slr.runtime.Tree
---@return slr.runtime.Tree
function descent.read(choices, tree)
  local frames = { (open_frame(add_once({}, tree), {})) }
  while frames[1] do
    local frame = frames[#frames] --[[@as slr.runtime.Frame]]
    local word, walkers = choose(choices, pass_helpers(frame.walkers))
    frame.walkers = walkers
    if word == SYMBOL then
      local nodes, leaves = {}, {}
      for _, walker in ipairs(walkers) do
        add_once(walker.family.child.child and nodes or leaves, walker.family.child)
      end
      local inner, result, alike = open_frame(nodes, leaves)
      frames[#frames + 1] = inner
      if not inner then take_result(frame, result, alike or { [result] = true }) end
    elseif word == END then
      local finished = {}
      for _, walker in ipairs(walkers) do
        if walker.rule == walkers[1].rule then add_once(finished, walker.whole) end
      end
      tree = build(walkers[1])
      if frame.waiting and walkers[1].rule then
        continue_list(frame, tree, finished)
      else
        frames[#frames] = nil
        if frames[1] then take_result(frames[#frames], tree, finished) end
      end
    else
      for _, walker in ipairs(walkers) do
        walker.at = walker.at + 1
      end
    end
  end
  return tree
end

--- Moves on to the next tree: the last choice that has another way changes.
---@param choices table
---@return boolean has_one
function descent.advance(choices)
  while choices[1] and not choices[#choices].has_later do
    choices[#choices] = nil
  end
  choices.taken = 0
  if choices[1] then choices[#choices].word = choices[#choices].word + 1 end
  return choices[1] ~= nil
end

return descent
