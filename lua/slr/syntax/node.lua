--- The methods of a node that are written in Lua. src/bind/handles.c has the others.
local core = require "slr.core"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"

local excerpt = lazy "slr.messages.excerpt"

--- A node has one handle, which keeps its tree alive.
---@class slr.Node
---@field kind "rule"|"token"|"skipped"|"missing"|"error"
---@field tag string
---@field rule? string
---@field first integer
---@field last integer
---@field parent? slr.Node
---@field role? string
---@field text fun(self): string
---@field child fun(self, number: integer): slr.Node?
---@field next fun(self): slr.Node?
---@field previous fun(self): slr.Node?
---@field field fun(self, name: string): slr.Node?
---@field fields fun(self, name: string): slr.Node[]
---@field _tree slr.SyntaxTree
---@field _alternative? slr.Rule
---@field _find fun(self, tag?: integer, after?: slr.Node, enters?: boolean): slr.Node?
---@field _at fun(self, byte: integer): slr.Node
---@field _node fun(self, id: integer): slr.Node
---@field _id fun(self): integer, integer
---@field _columns fun(self): slr.Columns
local Node = core.Node

local node = {}

---@param value any
---@return boolean
function node.is(value)
  return getmetatable(value) == "slr.Node"
end

local function check_self(self, method)
  if not node.is(self) then
    fault.raise(nil, "call %s with a colon, as in node:%s(...)", method, method)
  end
end

--- Some grammars skip their whitespace as tokens.
---@param leaf slr.Node
local function is_blank(leaf)
  return leaf.kind == "skipped" and not leaf:text():find "[^ \t-\r]"
end

---@return fun(): slr.Node?
function Node:children()
  check_self(self, "children")
  local upcoming = self:child(1)
  return function()
    local child = upcoming
    upcoming = child and child:next()
    return child
  end
end

--- The skipped tokens that stand directly before it, but for whitespace.
---@return slr.Node[]
function Node:comments()
  check_self(self, "comments")
  local reversed, list = {}, {}
  local _, leftmost = self:_id()
  for id = leftmost - 1, 0, -1 do -- in postorder, an earlier subtree ends just before this one
    local at = self:_node(id)
    if at.kind ~= "skipped" and (at.kind ~= "rule" or at.last >= at.first) then break end
    if at.kind == "skipped" and not is_blank(at) then reversed[#reversed + 1] = at end
  end
  for i = #reversed, 1, -1 do
    list[#list + 1] = reversed[i]
  end
  return list
end

--- A search for a tag or a pattern. Each call gives the next match, which lies within the one
--- before only if `enters`.
---@param top slr.Node
---@param what string|slr.TreePattern
---@return fun(enters: boolean): slr.Node?, table<string, slr.Node>?
function node.search(top, what)
  local schema, is_tag = top._tree._schema, type(what) == "string"
  if not is_tag and (getmetatable(what) or {}).__name ~= "slr.Pattern" then
    fault.raise(nil, "what to find must be a tag or a pattern, not %s", type(what))
  elseif not is_tag and what._schema ~= schema then
    fault.raise(nil, "the pattern belongs to another grammar")
  end
  local tag, at = schema.tag_ids[is_tag and what or what._tag], nil
  local is_over = is_tag and not tag
  return function(enters)
    while not is_over do
      at = top:_find(tag, at, enters)
      is_over, enters = not at, true
      if is_tag then return at end
      ---@cast what slr.TreePattern
      local holes = at and what:_match(at)
      if holes then return at, holes end
    end
  end
end

--- Steps through the matches in source order, parents first. The node itself may be one.
---@param what string|slr.TreePattern
---@return fun(): slr.Node?, table<string, slr.Node>?
function Node:find(what)
  check_self(self, "find")
  local search = node.search(self, what)
  return function()
    return search(true)
  end
end

--- slr.walk
---@param tag? string
---@return fun(): slr.Node?
function Node:_walk(tag)
  if tag ~= nil then return self:find(tag) end
  local upcoming = self ---@type slr.Node?
  return function()
    local at = upcoming
    upcoming = at and self:_find(nil, at, true)
    return at
  end
end

--- Calls `enter` and `leave` on each node, without recursion. False from `enter` skips its inside.
---@param top slr.Node
---@param enter fun(node: slr.Node): any
---@param leave fun(node: slr.Node)
function node.walk(top, enter, leave)
  local at = top
  while true do
    local upcoming = enter(at) ~= false and at:child(1) or nil
    while not upcoming do
      leave(at)
      if at == top then return end
      upcoming = at:next()
      at = upcoming and at or at.parent --[[@as slr.Node]]
    end
    at = upcoming
  end
end

--- Deeper lines are indented no further, or a chain of operators would print in quadratic space.
local DEEPEST = 100

--- A tag gets quotes where it would not read as one word.
---@param tag string
local function spell_tag(tag)
  local is_plain = tag:find "^'" or not tag:find '[ ()"]'
  return is_plain and excerpt.printable(tag) or excerpt.quote(tag)
end

---@param at slr.Node
local function spell_leaf(at)
  local kind, tag = at.kind, spell_tag(at.tag)
  if kind == "missing" then return ("(MISSING %s)"):format(tag) end
  local text = excerpt.quote(at:text())
  if kind == "error" then return ("(ERROR %s)"):format(text) end
  if at.last < at.first then return ("(%s)"):format(tag) end
  local is_named = not at._tree._schema.is_literal[at.tag]
    or at.tag ~= at:text() and at.tag:find "^[^']"
  return is_named and ("(%s %s)"):format(tag, text) or text
end

--- An S-expression with a node a line.
---@return string
function Node:_spell()
  local pieces, depth, margins = {}, 0, {}
  node.walk(self, function(at)
    if at ~= self then
      if is_blank(at) then return end
      local level, role = math.min(depth, DEEPEST), at.role
      margins[level] = margins[level] or ("\n" .. ("  "):rep(level))
      pieces[#pieces + 1] = role and margins[level] .. role .. ": " or margins[level]
    end
    local is_rule = at.kind == "rule"
    pieces[#pieces + 1] = is_rule and "(" .. spell_tag(at.tag) or spell_leaf(at)
    depth = is_rule and depth + 1 or depth
  end, function(at)
    if at.kind == "rule" then
      pieces[#pieces + 1], depth = ")", depth - 1
    end
  end)
  return table.concat(pieces)
end

return node
