--- A tree as a list of labelled nodes, parents first, for the formats that draw trees.
local compat = require "slr.base.compat"
local excerpt = require "slr.messages.excerpt"
local trees = require "slr.base.nodes"
local value = require "slr.format.value"
local visit = require "slr.syntax.visit"
local walk = require "slr.format.walk"

---@class slr.OutlineNode: slr.Entry
---@field label string
---@field is_leaf boolean a token or a plain value
---@field room? number the width that a drawing gives it and its children

local outline = {}

local function tag_of(subject)
  return walk.is_open(subject) and trees.tag(subject) or nil
end

--- A token's own text fills its span, where a part that is named `text` is only some of it.
local function text_of(subject)
  local text, first, last =
    rawget(subject, "text"), rawget(subject, "first"), rawget(subject, "last")
  if type(text) ~= "string" then return nil end
  local is_part = type(first) == "number" and type(last) == "number" and #text < last - first + 1
  return not is_part and text or nil
end

local IN_LABEL = { tag = true, text = true, first = true, last = true }

local function is_in_label(subject, key)
  if not IN_LABEL[key] or not tag_of(subject) then return false end
  return key ~= "text" or text_of(subject) ~= nil
end

--- A token's text is left out where its name says it all.
local function token_label(tag, text)
  local is_obvious = text == "" or tag == text or tag == "'" .. text .. "'"
  return excerpt.printable(tag) .. (is_obvious and "" or " " .. excerpt.quote(text))
end

local function label_of(entry)
  local subject, tag = entry.value, tag_of(entry.value)
  if entry.is_cycle or not walk.is_open(subject) then return value.scalar(subject), true end
  if not tag then return "{}", false end
  local text = text_of(subject)
  if not text then return excerpt.printable(tag), false end
  return token_label(tag, text), true
end

local function covers_nothing(node)
  local first, last = rawget(node, "first"), rawget(node, "last")
  return compat.math_type(first) == "integer"
    and compat.math_type(last) == "integer"
    and last < first
end

local function empty_child(node)
  return { label = "ε", is_leaf = true, is_last = true, parent = node, depth = node.depth + 1 }
end

--- What the parse tree of the same text gives, without the cost of that tree.
---@param root slr.Node of a text without errors
---@return slr.OutlineNode[]
local function syntax_nodes(root)
  local nodes, open, latest = {}, nil, {}
  visit(root, function(at)
    local kind, depth = at.kind, open and open.depth + 1 or 0
    if kind == "skipped" then return end
    local label = kind == "rule" and excerpt.printable(at.tag) or token_label(at.tag, at:text())
    local sibling = latest[depth]
    if sibling and sibling.parent == open then sibling.is_last = false end
    local node = { label = label, is_last = true, parent = open, depth = depth }
    nodes[#nodes + 1], latest[depth] = node, node
    if kind == "rule" then
      open = node
    else
      node.is_leaf = true
    end
  end, function(at)
    if at.kind ~= "rule" then return end
    if nodes[#nodes] == open then nodes[#nodes + 1] = empty_child(open) end
    ---@cast open slr.OutlineNode
    open = open.parent
  end)
  return nodes
end

--- A node that covers no text gets the child ε.
---@param root any
---@return slr.OutlineNode[]
function outline.nodes(root)
  if getmetatable(root) == "slr.Node" then return syntax_nodes(root) end
  local nodes = {}
  for _, node in ipairs(walk.entries(root, { hides = is_in_label, follows_source = true })) do
    ---@cast node slr.OutlineNode
    local label, is_leaf = label_of(node)
    nodes[#nodes + 1], node.label, node.is_leaf = node, value.key(node) .. label, is_leaf
    if not is_leaf and node.children == 0 and covers_nothing(node.value) then
      nodes[#nodes + 1] = empty_child(node)
    end
  end
  return nodes
end

--- Guides are drawn for this many levels. Then they start again at the left, after the number of
--- levels left out, so that the output is linear in the size of the tree.
local LEVELS = 20

--- Each node's label, after guides that show its place.
---@param nodes slr.OutlineNode[]
---@param branch string before a child that has later siblings
---@param last_branch string
---@param bar string under `branch`
---@param blank string under `last_branch`
---@return string[]
function outline.lines(nodes, branch, last_branch, bar, blank)
  local lines, indents = { nodes[1].label }, { [0] = "" }
  for i = 2, #nodes do
    local node = nodes[i]
    local depth = node.depth
    local indent = indents[depth - 1]
    if depth > LEVELS and depth % LEVELS == 1 then indent = ("[+%d] "):format(depth - 1) end
    lines[i] = indent .. (node.is_last and last_branch or branch) .. node.label
    indents[depth] = indent .. (node.is_last and blank or bar)
  end
  return lines
end

return outline
