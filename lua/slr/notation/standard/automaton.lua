--- A finite automaton for some rules, by Thompson's construction, and its subsets.
---
--- A small regular rule is copied to each use. Any other has one copy, whose end leads back to all
--- its uses, and long counts become loops. So it takes every text that the rules do, and some more.
local nodes = require "slr.notation.standard.nodes"

--- A state that reads has a `set`, and goes to `to`.
---@class slr.NfaState
---@field id integer
---@field set? slr.Charset
---@field to? slr.NfaState
---@field leaf? slr.StandardNode the text or set that it is a character of
---@field index? integer which character
---@field begins? slr.StandardRule
---@field ends? integer a mark of the caller's
---@field closure? integer[]
---@field [integer] slr.NfaState where it goes without reading

---@class slr.DfaState
---@field members slr.NfaState[] those that read, begin a rule or have a mark
---@field moves { classes: integer[], competitors: table, to: slr.DfaState }[]

---@class slr.Nfa
---@field states slr.NfaState[] by id
---@field competitors? slr.NfaState[][] readers that may read one character after one text
---@field no_competitors table the root of a trie of such lists, so that equal ones are one table
---@field by_key table<string, slr.DfaState>
---@field steps integer that are left; below 0 it has given up
---@field is_exact? boolean it copies every rule and every count
---@field shared table<slr.StandardRule, slr.NfaState[]> the first and last state of the one copy
---@field pending slr.StandardRule[] shared rules whose states are yet to be made
---@field sizes table<slr.StandardRule, integer>
---@field readers slr.NfaState[]
---@field exits table<slr.NfaState, slr.NfaState> by the reader of a run, the state after the run
local Nfa = {}
Nfa.__index = Nfa

local LARGEST_COPY, LONGEST_COUNT, MOST_FOR_SEQUELS = 60, 8, 400000

---@param from? slr.NfaState which goes to the new state
---@return slr.NfaState
function Nfa:state(from)
  local state = { id = #self.states + 1 }
  self.states[state.id], self.steps = state, self.steps - 1
  if from then from[#from + 1] = state end
  return state
end

--- How many characters a copy has; too many, if the rule is not regular.
---@param rule slr.StandardRule
---@return number
function Nfa:size(rule)
  if rule.depth and not self.sizes[rule] then
    local size = 0
    nodes.each(rule.tree, function(node)
      size = size + (node.rule and self:size(node.rule) or node[1] and 0 or 1)
    end)
    self.sizes[rule] = math.min(size, LARGEST_COPY + 1)
  end
  return self.sizes[rule] or math.huge
end

---@param rule slr.StandardRule
---@param from slr.NfaState
---@return slr.NfaState
function Nfa:call(rule, from)
  if self.is_exact or self:size(rule) <= LARGEST_COPY then
    local first = self:state(from)
    first.begins = rule
    return self:add(rule.tree, first)
  end
  if not self.shared[rule] then
    self.shared[rule], self.pending[#self.pending + 1] = { self:state(), self:state() }, rule
    self.shared[rule][1].begins = rule
  end
  table.insert(from, self.shared[rule][1])
  return self:state(self.shared[rule][2])
end

---@param node slr.StandardNode
---@param from slr.NfaState
---@return slr.NfaState
function Nfa:add_repeat(node, from)
  local least, most, last = node.least or 0, node.most or 0, self:state()
  if
    not self.is_exact
    and (node[1][1] or node[1].rule or (most < math.huge and most or least) > LONGEST_COUNT)
    and most > 1
  then
    least, most = math.min(least, 1), math.huge
  end
  for count = 1, most < math.huge and most or math.max(least, 1) do
    if count > least then table.insert(from, last) end
    local first = self:state(from)
    from = self:add(node[1], first)
    if most == math.huge and count >= least then table.insert(from, first) end
  end
  table.insert(from, last)
  return last
end

--- Adds the states of a node after a state. Nothing that it adds leads back to that one.
---@param node slr.StandardNode
---@param from slr.NfaState
---@return slr.NfaState last which has no ways out yet
function Nfa:add(node, from)
  if self.steps < 0 then return from end
  if node.rule then return self:call(node.rule, from) end
  if node.kind == "repeat" then return self:add_repeat(node, from) end
  if node.kind == "choice" then
    local last = self:state()
    for _, alternative in ipairs(node) do
      table.insert(self:add(alternative, from), last)
    end
    return last
  elseif node.kind == "sequence" then
    from = self:state(from)
    for _, part in ipairs(node) do
      from = self:add(part, from)
    end
    return from
  end
  for index, set in ipairs(node.sets or nodes.spelling(node)) do
    local reader = self:state(from)
    from, reader.set, reader.leaf, reader.index = self:state(), set, node, index
    reader.to, self.readers[#self.readers + 1] = from, reader
    if node.is_run then
      table.insert(from, reader)
      from = self:state(from)
      self.exits[reader] = from
    end
  end
  return from
end

--- The states that matter among those that a state reaches without reading, by their ids.
---@param from slr.NfaState
---@return integer[]
function Nfa:closure(from)
  if from.closure then return from.closure end
  local reached, is_reached, ids = { from }, { [from] = true }, {}
  for _, state in ipairs(reached) do
    ids[#ids + 1] = (state.set or state.begins or state.ends) and state.id or nil
    for i = 1, #state do
      local other = state[i]
      if not is_reached[other] then
        reached[#reached + 1], is_reached[other] = other, true
      end
    end
  end
  self.steps, from.closure = self.steps - #reached, ids
  return ids
end

local automaton = {}

--- The coarsest classes of characters that no set cuts.
---@param sets slr.Charset[]
---@return slr.Charset[] classes
---@return table<slr.Charset, integer[]> by set, its classes
function automaton.partition(sets)
  local bounds, index_of, distinct, by_name = {}, {}, {}, {}
  for _, set in ipairs(sets) do
    local name = nodes.spell(set)
    if not by_name[name] then
      by_name[name], distinct[#distinct + 1] = {}, set
      for _, range in ipairs(set) do
        for _, bound in ipairs { range[1], range[2] + 1 } do
          bounds[#bounds + 1], index_of[bound] = not index_of[bound] and bound or nil, 0
        end
      end
    end
    by_name[set] = by_name[name]
  end
  table.sort(bounds)
  local holders = {}
  for i, bound in ipairs(bounds) do
    index_of[bound], holders[i] = i, {}
  end
  for number, set in ipairs(distinct) do
    for _, range in ipairs(set) do
      for i = index_of[range[1]], index_of[range[2] + 1] - 1 do
        table.insert(holders[i], number)
      end
    end
  end
  local classes, numbers = {}, {}
  for i, holder in ipairs(holders) do
    local key = table.concat(holder, " ")
    if holder[1] and not numbers[key] then
      classes[#classes + 1], numbers[key] = {}, #classes + 1
      for _, number in ipairs(holder) do
        table.insert(by_name[distinct[number]], #classes)
      end
    end
    if holder[1] then table.insert(classes[numbers[key]], { bounds[i], bounds[i + 1] - 1 }) end
  end
  return classes, by_name
end

--- The readers of each class, with the classes that have the same readers together.
---@param members slr.NfaState[] in order
---@param classes_of table<slr.Charset, integer[]>
---@return table[] moves each with its `classes` and `competitors`
function Nfa:moves(members, classes_of)
  local by_class, order, moves, by_competitors = {}, {}, {}, {}
  for _, state in ipairs(members) do
    local classes = classes_of[state.set] or {}
    self.steps = self.steps - #classes
    for i = 1, #classes do
      local class = classes[i]
      local before = by_class[class]
      if not before then order[#order + 1] = class end
      before = before or self.no_competitors
      before[state] = before[state] or { last = state, before = before }
      by_class[class] = before[state]
    end
  end
  for _, class in ipairs(order) do
    local competitors = by_class[class]
    if not by_competitors[competitors] then
      by_competitors[competitors] = { classes = {}, competitors = competitors }
      moves[#moves + 1] = by_competitors[competitors]
    end
    table.insert(by_competitors[competitors].classes, class)
  end
  return moves
end

--- The subset for what some states reach. It joins the list if it is new.
---@param seeds slr.NfaState[]
---@param subsets slr.DfaState[]
---@return slr.DfaState
function Nfa:subset(seeds, subsets)
  local ids, is_member = {}, {}
  for _, seed in ipairs(seeds) do
    local more = self:closure(seed)
    self.steps = self.steps - #more
    for i = 1, #more do
      local id = more[i]
      if not is_member[id] then
        ids[#ids + 1], is_member[id] = id, true
      end
    end
  end
  table.sort(ids)
  local key = table.concat(ids, " ")
  if not self.by_key[key] then
    for i, id in ipairs(ids) do
      ids[i] = self.states[id]
    end
    self.by_key[key] = { members = ids, moves = {} }
    subsets[#subsets + 1] = self.by_key[key]
  end
  return self.by_key[key]
end

--- The subset construction. It also fills `competitors`.
---@param start slr.NfaState
---@return slr.DfaState[]? # the first is the start; nil if the steps have run out
---@return slr.Charset[] classes
function Nfa:subsets(start)
  local sets, subsets = {}, {}
  for i, reader in ipairs(self.readers) do
    sets[i] = reader.set
  end
  local classes, classes_of = automaton.partition(sets)
  self:subset({ start }, subsets)
  for _, subset in ipairs(subsets) do
    if self.steps < 0 then return nil, classes end
    subset.moves = self:moves(subset.members, classes_of)
    for _, move in ipairs(subset.moves) do
      if not move.competitors.to then
        local readers, seeds, rest = {}, {}, move.competitors
        while rest.last do
          readers[#readers + 1], seeds[#seeds + 1], rest = rest.last, rest.last.to, rest.before
        end
        self.competitors[#self.competitors + 1] = readers[2] and readers or nil
        move.competitors.to = self:subset(seeds, subsets)
      end
      move.to = move.competitors.to
    end
  end
  return subsets, classes
end

--- What may follow each reader by itself. A subset is a union of these.
---@param start slr.NfaState
---@param steps integer
---@return slr.DfaState[]?
function Nfa:sequels(start, steps)
  local subsets = {}
  self.by_key, self.steps = {}, steps
  self:subset({ start }, subsets)
  for _, reader in ipairs(self.readers) do
    if self.steps < 0 then return nil end
    self:subset({ reader.to }, subsets)
  end
  return subsets
end

--- The automaton for all that some starts derive, and its subsets. If those take too many steps,
--- it has no `competitors`, and gives its sequels in their place.
---@param starts slr.StandardRule[]
---@param steps integer
---@return slr.DfaState[]?
---@return slr.Nfa
function automaton.around(starts, steps)
  local nfa = automaton.new(steps)
  local start = nfa:state()
  for _, rule in ipairs(starts) do
    nfa:call(rule, start)
  end
  for _, rule in ipairs(nfa.pending) do
    table.insert(nfa:add(rule.tree, nfa.shared[rule][1]), nfa.shared[rule][2])
  end
  if nfa.steps < 0 then
    nfa.competitors = nil
    return nil, nfa
  end
  local subsets = nfa:subsets(start)
  nfa.competitors = subsets and nfa.competitors
  return subsets or nfa:sequels(start, MOST_FOR_SEQUELS), nfa
end

---@param steps integer that it may take
---@param is_exact? boolean
---@return slr.Nfa
function automaton.new(steps, is_exact)
  local self = {
    steps = steps,
    is_exact = is_exact,
    states = {},
    competitors = {},
    no_competitors = {},
    by_key = {},
  }
  self.shared, self.pending, self.sizes, self.readers, self.exits = {}, {}, {}, {}, {}
  return setmetatable(self, Nfa)
end

return automaton
