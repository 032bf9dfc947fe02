--- Texts and trees in the form in which the page draws them.
local printable = require("slr.messages.excerpt").printable

---@class slr.ReportNode
---@field label string
---@field terminal boolean
---@field children integer how many
---@field marked? boolean

local drawn = {}

--- Keeps line breaks and tabs, and spells out what else cannot be seen.
---@param text string
---@return string
function drawn.text(text)
  return (text:gsub("\r\n", "\n"):gsub("[^\t\n]+", printable))
end

--- The nodes with each parent after its children, found without recursion.
---@param root table
---@param label_of? fun(node: table): string in place of the tag
---@return slr.ReportNode[]
function drawn.tree(root, label_of)
  local pending, reversed, nodes = { root }, {}, {}
  while #pending > 0 do
    local node = table.remove(pending)
    reversed[#reversed + 1] = node
    table.move(node, 1, #node, #pending + 1, pending)
  end
  for i = #reversed, 1, -1 do
    local node = reversed[i]
    nodes[#nodes + 1] = {
      label = printable(label_of and label_of(node) or node.tag),
      terminal = node.text ~= nil,
      children = #node,
      marked = node.conflict,
    }
  end
  return nodes
end

return drawn
