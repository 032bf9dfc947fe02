--- slr.show: a value as Lua would build it, but with each node's tag before its braces.
local excerpt = require "slr.messages.excerpt"
local nodes = require "slr.base.nodes"
local value = require "slr.format.value"

local IN_NODE = { tag = true, first = true, last = true }

local function hides(subject, key)
  return IN_NODE[key] and nodes.tag(subject) ~= nil
end

local function brackets(subject)
  local tag = nodes.tag(subject)
  return tag and excerpt.printable(tag) .. " {" or "{", "}"
end

---@type slr.Dialect
local SHOWN = {
  scalar = value.scalar,
  key = value.key,
  brackets = brackets,
  padding = " ",
  hides = hides,
  follows_source = true,
}

---@param root any
---@return string
return function(root)
  return getmetatable(root) == "slr.Node" and tostring(root) or value.spell(root, SHOWN)
end
