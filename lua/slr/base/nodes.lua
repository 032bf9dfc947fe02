--- Finds the nodes in a value, and their order in the source, without recursion: trees may be deep.
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"

local nodes = {}

--- A node is a table with a string under `tag`.
---@param value any
---@return string?
function nodes.tag(value)
  local tag = type(value) == "table" and rawget(value, "tag")
  return type(tag) == "string" and tag or nil
end

--- An empty node comes before one that begins at the same byte.
---@param node table
---@return number?
local function own_position(node)
  local first, last = rawget(node, "first"), rawget(node, "last")
  if type(first) ~= "number" or first ~= first then return nil end
  return type(last) == "number" and last < first and first - 0.5 or first
end

--- Where a node begins, or the first node of a list.
---@param value any
---@return number?
function nodes.position(value)
  if type(value) == "table" and not nodes.tag(value) then value = rawget(value, 1) end
  return nodes.tag(value) and own_position(value) or nil
end

--- Sorts those elements that have a position among their own places, and leaves the others.
---@generic T
---@param list T[]
---@param position_of fun(element: T): number?
function nodes.sort(list, position_of)
  local placed, is_sorted = {}, true
  for index, element in ipairs(list) do
    local position, previous = position_of(element), placed[#placed]
    if position then
      placed[#placed + 1] = { element = element, position = position, index = index }
      is_sorted = is_sorted and not (previous and previous.position > position)
    end
  end
  if is_sorted then return end
  local sorted = table.move(placed, 1, #placed, 1, {})
  table.sort(sorted, function(a, b)
    return a.position < b.position or a.position == b.position and a.index < b.index
  end)
  for i, each in ipairs(placed) do
    list[each.index] = sorted[i].element
  end
end

local function key_order(a, b)
  if type(a) ~= type(b) then return type(a) == "string" end
  if type(a) == "string" then return compat.before(a, b) end
  return a < b
end

--- Pushes the tables that one holds under names and numbers, the first on top.
---@param holder table
---@param stack table[]
local function push_tables(holder, stack)
  local keys, is_sorted = {}, true
  for key, value in compat.next, holder do
    if type(value) == "table" and (type(key) == "string" or type(key) == "number") then
      is_sorted = is_sorted and (#keys == 0 or key_order(keys[#keys], key))
      keys[#keys + 1] = key
    end
  end
  if not is_sorted then table.sort(keys, key_order) end
  for i = #keys, 1, -1 do
    stack[#stack + 1] = rawget(holder, keys[i])
  end
end

--- The nearest nodes under the tables on the stack, at any depth of lists and groups.
---@param stack table[]
---@param seen table<table, true>
---@return table[]
local function nearest(stack, seen)
  local found = {}
  while #stack > 0 do
    local value = table.remove(stack)
    if not seen[value] and nodes.tag(value) then
      found[#found + 1] = value
    elseif not seen[value] then
      push_tables(value, stack)
    end
    seen[value] = true
  end
  nodes.sort(found, own_position)
  return found
end

nodes.nearest = nearest

--- The nearest nodes within a node, but for those already seen.
---@param node table
---@param seen table<table, true>
---@return table[]
function nodes.children(node, seen)
  local stack = {}
  push_tables(node, stack)
  return nearest(stack, seen)
end

--- slr.walk. A node's children are looked for only after it has been given, so the loop may change
--- them. A table that is held twice, or by itself, is visited once.
---@param root any
---@param tag? string
---@return fun(): table?
function nodes.walk(root, tag)
  if tag ~= nil then fault.check_type(tag, "string", "the tag") end
  if getmetatable(root) == "slr.Node" then return root:_walk(tag) end
  local unopened, pending, seen, node = { type(root) == "table" and root or nil }, {}, {}, nil
  return function()
    repeat
      if node then push_tables(node, unopened) end
      local children = nearest(unopened, seen)
      for i = #children, 1, -1 do
        pending[#pending + 1] = children[i]
      end
      node = table.remove(pending)
    until not node or not tag or nodes.tag(node) == tag
    return node
  end
end

return nodes
