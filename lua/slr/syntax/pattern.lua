--- Tree patterns in a language's own syntax, as in Parr's ANTLR 4.
local fault = require "slr.base.fault"
local node = require "slr.syntax.node"
local schema = require "slr.syntax.schema"
local sketch = require "slr.syntax.sketch"

--- What one node must be. The children leave out what is skipped.
---@class slr.Shape
---@field kind string
---@field tag? string unless it is a hole for a rule
---@field rule? string
---@field text? string of a token that is no literal
---@field hole? slr.Piece
---@field [integer] slr.Shape

---@class slr.TreePattern
---@field _schema slr.Schema
---@field _tag? string of every match
---@field package _root slr.Shape
---@field package _text string
---@field package _uses table<string, integer> how many nameless holes each symbol has
local Pattern = { __name = "slr.Pattern" }
Pattern.__index = Pattern

function Pattern:__tostring()
  return self._text
end

--- Steps through the leaves of a node, but for those that are skipped.
---@param top slr.Node
---@return fun(): slr.Node?
local function tokens_of(top)
  local last, id = top:_id()
  return function()
    while id <= last do
      local at = top:_node(id)
      id = id + 1
      if at.kind ~= "rule" and at.kind ~= "skipped" then return at end
    end
  end
end

---@param one slr.Node
---@param other slr.Node
---@return boolean
function Pattern:_have_same_tokens(one, other)
  local next_theirs = tokens_of(other)
  for ours in tokens_of(one) do
    local theirs = next_theirs()
    if not theirs or ours.tag ~= theirs.tag then return false end
    if not self._schema.is_literal[ours.tag] and ours:text() ~= theirs:text() then return false end
  end
  return not next_theirs()
end

--- Pushes each child after its shape, the first on top. False if they are not as many.
---@param shape slr.Shape
---@param parent slr.Node
---@param pending (slr.Shape|slr.Node)[]
local function push_children(shape, parent, pending)
  local count, child = #shape, parent:child(-1)
  while child do
    if child.kind ~= "skipped" then
      if count == 0 then return false end
      pending[#pending + 1] = shape[count]
      pending[#pending + 1], count = child, count - 1
    end
    child = child:previous()
  end
  return count == 0
end

--- The holes by name, if the node matches. A nameless one goes by its symbol, if no other does.
---@param top slr.Node
---@return table<string, slr.Node>?
function Pattern:_match(top)
  local pending, holes = { self._root, top }, {}
  while pending[1] do
    local at, shape = table.remove(pending), table.remove(pending)
    local hole = shape.hole
    local is_alike = at.kind == shape.kind
      and at.rule == shape.rule
      and (not shape.tag or at.tag == shape.tag)
      and (not shape.text or at:text() == shape.text)
    if not is_alike or not hole and not push_children(shape, at, pending) then return nil end
    local name = hole and (hole.name or self._uses[hole.symbol_name] == 1 and hole.symbol_name)
    if name and holes[name] and not self:_have_same_tokens(holes[name], at) then return nil end
    if name then holes[name] = holes[name] or at end
  end
  return holes
end

local pattern = {}

---@param parser slr.Parser
---@param rule string
---@param text string
---@return slr.TreePattern
function pattern.new(parser, rule, text)
  fault.check_type(rule, "string", "the rule's name")
  fault.check_type(text, "string", "the pattern")
  local model = parser.grammar._model
  local symbol = sketch.symbol(model, rule)
    or fault.unknown(nil, "the grammar has no rule '%s' that makes nodes", rule, model.by_name)
  local names = schema.of(model)
  local self = { _schema = names, _text = text, _uses = {} }
  local parsed = sketch.parse(parser, symbol, text)
  local root, holes, shapes = parsed.root, parsed.holes, {}
  node.walk(root, function(at)
    if at.kind == "skipped" then return end
    local hole, shape = holes[at], { kind = at.kind, rule = at.rule, tag = at.tag }
    if hole then
      shape.hole, shape.tag = hole, not at.rule and at.tag or nil
      local key = hole.name or hole.symbol_name --[[@as string]]
      self._uses[key] = (self._uses[key] or 0) + (hole.name and 2 or 1)
    elseif at.kind == "token" and not names.is_literal[at.tag] then
      shape.text = at:text()
    end
    shapes[at] = shape
    if at ~= root then table.insert(shapes[at.parent], shape) end
    return not hole
  end, function() end)
  self._root, self._tag = shapes[root], shapes[root].tag
  return setmetatable(self, Pattern)
end

return pattern
