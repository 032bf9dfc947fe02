--- slr.visit: one walk, without recursion, for syntax trees and for the values of `parse`.
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"

local node = lazy "slr.syntax.node"
local nodes = lazy "slr.base.nodes"

---@alias slr.Visitor fun(node: any): any|table<string, fun(node: any): any>

local function ignore(_) end

---@param visitor? slr.Visitor
---@param what string
---@return fun(node: any): any
local function as_function(visitor, what)
  if visitor == nil or type(visitor) == "function" then return visitor or ignore end
  if type(visitor) ~= "table" then
    fault.raise(
      nil,
      "%s must be a function, or a table of them by tag, not %s",
      what,
      type(visitor)
    )
  end
  return function(at)
    return (visitor[at.tag] or ignore)(at)
  end
end

--- A node's children are looked for only after `enter`, which may therefore change them.
local function walk_value(root, enter, leave)
  local seen = {}
  local path = { { children = nodes.nearest({ type(root) == "table" and root or nil }, seen) } }
  while path[1] do
    local frame = path[#path]
    frame.number = (frame.number or 0) + 1
    local child = frame.children[frame.number]
    if child then
      local children = enter(child) ~= false and nodes.children(child, seen) or {}
      path[#path + 1] = { node = child, children = children }
    else
      path[#path] = nil
      if frame.node then leave(frame.node) end
    end
  end
end

---@param root any
---@param enter? slr.Visitor false from it skips the children
---@param leave? slr.Visitor
return function(root, enter, leave)
  local class = getmetatable(root)
  if type(class) == "table" and class.__name == "slr.SyntaxTree" then root = root.root end
  local walk = getmetatable(root) == "slr.Node" and node.walk or walk_value
  walk(root, as_function(enter, "enter"), as_function(leave, "leave"))
end
