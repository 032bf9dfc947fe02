--- Finds the nodes of a syntax tree that the paths of a grammar's directives pick.
--- All of `slr.tools` names a node by its index in the tree's columns, which are in preorder.
local compat = require "slr.base.compat"

--- The nodes that one path picks under one head.
---@class slr.Pick
---@field meaning slr.Meaning
---@field head integer
---@field [integer] integer

--- What is known of one tree. The other modules keep their results here too.
---@class slr.Study
---@field columns slr.Columns
---@field text string
---@field model slr.Model
---@field picks table<string, slr.Pick[]> by directive, in the order of their heads
---@field names? slr.Bindings
---@field colours? (string|false)[]

---@class slr.Model
---@field meanings_by_head? table<slr.Rule|string, slr.Meaning[]>
---@field colours? table<string, string> see `slr.tools.colours`

local paths = {}

--- The paths that begin at an alternative's nodes, and by its name those that begin at a token.
---@param model slr.Model
---@return table<slr.Rule|string, slr.Meaning[]>
local function by_head(model)
  local index = {}
  local function add(key, meaning)
    index[key] = index[key] or {}
    table.insert(index[key], meaning)
  end
  for _, meaning in ipairs(model.definition.meanings or {}) do
    local head, literal = meaning.head, meaning.literal or ""
    for _, symbol in ipairs(model.tokens) do
      local text = meaning.literal and symbol.token.literal
      local is_alike = text and symbol.token.blind and compat.lower(text) == compat.lower(literal)
      if symbol.name == head or is_alike or text and text == literal then
        add(symbol.name, meaning)
      end
    end
    for _, rule in ipairs(model.definition.rules) do
      if rule.label == head or rule.name == head or rule.tag == head then add(rule, meaning) end
    end
  end
  return index
end

--- Adds to a list the children that have the role, or if none has, those of that tag or rule.
---@param study slr.Study
---@param parent integer
---@param step string
---@param list integer[]
---@return integer[] list
function paths.children(study, parent, step, list)
  local columns, count = study.columns, #list
  local roles, ends = columns.roles, columns.ends
  local child, last = parent + 1, ends[parent]
  while child <= last do
    if roles[child] == step then list[#list + 1] = child end
    child = ends[child] + 1
  end
  child = #list == count and parent + 1 or child
  while child <= last do
    if columns.rules[child] == step or columns.tags[child] == step then list[#list + 1] = child end
    child = ends[child] + 1
  end
  return list
end

---@param study slr.Study
---@param head integer
---@param meaning slr.Meaning
---@return slr.Pick
local function follow(study, head, meaning)
  local steps, pick = meaning.steps, { head, nil, meaning = meaning, head = head }
  for i = 1, #steps do
    local step, count = steps[i], #pick
    if type(step) ~= "string" then
      pick[count + 1] = pick[step < 0 and count or step]
    else
      for j = 1, count do
        paths.children(study, pick[j], step, pick)
      end
    end
    for j = 1, #pick do -- the parents leave, and what was added takes their place
      pick[j] = pick[j + count]
    end
  end
  return pick
end

--- The innermost node that has all of this one's tokens: the `NAME` of `variable -> NAME`.
---@param columns slr.Columns
---@param node integer
---@return integer
function paths.innermost(columns, node)
  local ends = columns.ends
  while ends[node] > node and ends[node + 1] == ends[node] do
    node = node + 1
  end
  return node
end

--- The last leaf with text that begins at or before the byte, or else the root.
---@param columns slr.Columns
---@param byte integer
---@return integer
function paths.leaf_from(columns, byte)
  local low, high = 1, columns.count
  while low < high do
    local middle = math.ceil((low + high) / 2)
    if columns.firsts[middle] <= byte then
      low = middle
    else
      high = middle - 1
    end
  end
  while low > 1 and (columns.ends[low] > low or columns.lasts[low] < columns.firsts[low]) do
    low = low - 1
  end
  return low
end

---@param tree slr.SyntaxTree
---@return slr.Study
function paths.study(tree)
  if tree._study then return tree._study end
  local model, columns = tree._parser.grammar._model, tree:_columns()
  local picks = { scope = {}, binds = {}, refers = {}, outline = {}, highlight = {} }
  local study = { columns = columns, text = tree.source.text, model = model, picks = picks }
  local index = model.meanings_by_head or by_head(model)
  local alternatives, tags = columns.alternatives, columns.tags
  model.meanings_by_head = index
  for node = 1, model.definition.meanings and columns.count or 0 do
    local meanings = index[alternatives[node] or tags[node]]
    for i = 1, meanings and #meanings or 0 do
      local pick, list = follow(study, node, meanings[i]), picks[meanings[i].directive]
      if pick[1] then list[#list + 1] = pick end
    end
  end
  tree._study = study
  return study
end

return paths
