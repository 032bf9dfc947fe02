--- Writes the nodes of a standard's rules as the parts of a Definition's.
local parts = {}

---@alias slr.LeafWriter fun(node: slr.StandardNode, is_alone: boolean): slr.Part[]?

--- The one part that stands for a node.
---@param node slr.StandardNode
---@param leaf slr.LeafWriter
---@param is_mute? boolean
---@return slr.Part
function parts.one(node, leaf, is_mute)
  local alternatives = parts.alternatives(node, leaf, is_mute)
  if #alternatives == 1 and #alternatives[1] == 1 then return alternatives[1][1] end
  return { kind = "group", alternatives = alternatives, at = node.at, is_mute = is_mute }
end

---@param node slr.StandardNode a repeat
---@param leaf slr.LeafWriter
---@param is_mute? boolean
---@return slr.Part
local function repetition(node, leaf, is_mute)
  local part = { kind = "optional", part = parts.one(node[1], leaf, is_mute), at = node.at }
  if node.most == 1 then
    -- Whether it is there or not, it must pass as many values.
    return is_mute and { kind = "group", alternatives = { { part } }, at = node.at, is_mute = true }
      or part
  end
  part.kind, part.may_be_empty = "list", node.least == 0 or nil
  if node.least > 1 or node.most < math.huge then
    part.least, part.most = math.max(node.least, 1), node.most
  end
  return part
end

--- `leaf` gives the parts for whatever is a symbol, and nil for other nodes.
---@param node slr.StandardNode
---@param leaf slr.LeafWriter
---@param is_mute? boolean no value is wanted
---@return slr.Part[][]
function parts.alternatives(node, leaf, is_mute)
  local own = leaf(node, true)
  if own then return { own } end
  if node.kind == "repeat" then return { { repetition(node, leaf, is_mute) } } end
  local list = {}
  for _, inner in ipairs(node) do
    local more = node.kind == "choice" and parts.alternatives(inner, leaf, is_mute)
      or leaf(inner, #node == 1)
      or { parts.one(inner, leaf, is_mute) }
    table.move(more, 1, #more, #list + 1, list)
  end
  return node.kind == "choice" and list or { list }
end

return parts
