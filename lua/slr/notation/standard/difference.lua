--- Writes `A - B` without the minus: from an automaton for both, by eliminating its states.
local automaton = require "slr.notation.standard.automaton"
local charset = require "slr.notation.regex.charset"
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local nodes = require "slr.notation.standard.nodes"

--- Raises unless the node is regular.
---@param node slr.StandardNode
---@param at slr.Place
---@param seen table<slr.StandardRule, true>
local function check(node, at, seen)
  nodes.each(node, function(part)
    local rule = part.rule
    if rule and (not rule.depth or rule.tree.kind == "opaque") then
      fault.raise(at, "'-' works between tokens or characters, and %s is neither", rule.name)
    elseif rule and not seen[rule] then
      seen[rule] = true
      check(rule.tree, at, seen)
    end
  end)
end

--- Gives the states that accept, and merges those that have the same moves (Moore's algorithm).
---@param states slr.DfaState[]
---@param accepts table<slr.DfaState, boolean>
---@return table<slr.DfaState, integer> blocks from 1; 0 for a state that leads to no match
---@return integer count
local function minimal(states, accepts)
  local blocks, count = {}, -1
  while true do
    local before, numbers, refined = count, { [""] = 0 }, {}
    count = 0
    for _, state in ipairs(states) do
      local words = { accepts[state] and "." or nil }
      for _, move in ipairs(state.moves) do
        for _, class in ipairs((blocks[move.to] or 0) > 0 and move.classes or {}) do
          words[#words + 1] = class .. ">" .. blocks[move.to]
        end
      end
      table.sort(words, compat.before)
      local key = table.concat(words, " ")
      count = numbers[key] and count or count + 1
      numbers[key] = numbers[key] or count
      refined[state] = numbers[key]
    end
    blocks = refined
    if count == before then return blocks, count end
  end
end

--- Each edge has a tree. Those that are shared count once for each use.
---@class slr.Eliminator
---@field edges table<integer, table<integer, slr.StandardNode>> from and to
---@field sizes table<slr.StandardNode, number>
---@field at slr.Place
local Eliminator = {}
Eliminator.__index = Eliminator

local LARGEST = 20000

---@param kind "sequence"|"choice"
---@param ... slr.StandardNode|false
---@return slr.StandardNode
function Eliminator:join(kind, ...)
  local parts, size = {}, 0
  for _, node in ipairs { ... } do
    local inner = node and node.kind == kind and node or { node or nil }
    table.move(inner, 1, #inner, #parts + 1, parts)
    size = size + (node and (self.sizes[node] or self.sizes[node[1]] or 1) or 0)
  end
  if size > LARGEST then fault.raise(self.at, "this difference is too intricate to write out") end
  local joined = nodes.join(kind, parts, self.at)
  self.sizes[joined] = size
  return joined
end

---@param node slr.StandardNode
function Eliminator:link(from, to, node)
  self.edges[from][to] = self:join("choice", self.edges[from][to] or false, node)
end

--- The later states go first, which keeps the trie of some keywords a tree.
---@param count integer
---@return slr.StandardNode? # from state 0 to the state after the last
function Eliminator:eliminate(count)
  local edges, final = self.edges, count + 1
  for state = count, 1, -1 do
    local own = edges[state]
    local loop = own[state] and nodes.repeated(own[state], 0, math.huge) or false
    for from = 0, state - 1 do
      for to = 1, edges[from][state] and final or 0 do
        if own[to] and (to < state or to == final) then
          self:link(from, to, self:join("sequence", edges[from][state], loop, own[to]))
        end
      end
    end
  end
  return edges[0][final]
end

local MOST_STATES = 600

---@param node slr.StandardNode of the kind "except"
---@param options slr.Options
---@return slr.StandardNode
return function(node, options)
  local at = node.at --[[@as slr.Place]]
  check(node, at, {})
  local kept, taken = nodes.set_of(node[1]), nodes.set_of(node[2])
  local nfa = automaton.new(options.max_size, true)
  local start = nfa:state()
  for side = 1, 2 do
    nfa:state(nfa:add(node[side], start)).ends = side
  end
  local states, classes = nfa:subsets(start)
  if not states or #states > MOST_STATES then
    return fault.raise(at, "this difference is too intricate to write out")
  end
  local accepts = {}
  for _, state in ipairs(states) do
    local sum = 0
    for _, member in ipairs(state.members) do
      sum = sum + (member.ends or 0)
    end
    accepts[state] = sum == 1
  end
  local blocks, count = minimal(states, accepts)
  if blocks[states[1]] == 0 then fault.raise(at, "this difference leaves nothing") end
  if kept and taken then return { kind = "set", set = nodes.without(kept, taken), at = at } end

  local empty = { kind = "sequence", at = at }
  local self = setmetatable({ edges = { [0] = { empty } }, sizes = {}, at = at }, Eliminator)
  for _, state in ipairs(states) do
    local from, sets = blocks[state], {}
    if not self.edges[from] then
      self.edges[from] = { [count + 1] = accepts[state] and empty or nil }
      for _, move in ipairs(state.moves) do
        local to = blocks[move.to]
        for _, class in ipairs(to > 0 and move.classes or {}) do
          sets[to] = charset.extend(sets[to] or {}, classes[class])
        end
      end
      for to, set in compat.pairs(sets) do
        self.edges[from][to] = { kind = "set", set = charset.normalised(set), at = at }
      end
    end
  end
  return { kind = "sequence", self:eliminate(count), at = at, is_text = true }
end
