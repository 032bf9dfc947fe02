--- JSON. dkjson spells only the scalars, since it recurses and trees may be deep.
local dkjson = require "dkjson"
local value = require "slr.format.value"
local walk = require "slr.format.walk"

local json = {}

--- JSON is Unicode, so a stray byte becomes U+FFFD.
local function valid_text(text)
  local parts, position = {}, 1
  while true do
    local _, stray = utf8.len(text, position)
    parts[#parts + 1] = text:sub(position, stray and stray - 1)
    if not stray then return table.concat(parts, "\u{FFFD}") end
    position = stray + 1
  end
end

---@type slr.Dialect
local JSON = { padding = "" }

function JSON.scalar(subject)
  if subject == nil or walk.is_open(subject) then return "null" end
  if math.type(subject) == "float" and subject - subject == 0 then return value.float(subject) end
  if type(subject) == "number" or type(subject) == "boolean" then return dkjson.encode(subject) end
  return dkjson.quotestring(valid_text(tostring(subject)))
end

local function is_array(subject)
  local count = 0
  for _ in next, subject do
    count = count + 1
    if rawget(subject, count) == nil then return false end
  end
  return not value.is_object(subject)
end

function JSON.brackets(subject)
  if is_array(subject) then return "[", "]" end
  return "{", "}"
end

function JSON.key(entry, index)
  if entry.parent.closer == "]" then return "" end
  return JSON.scalar(tostring(entry.key == nil and index or entry.key)) .. ": "
end

--- A copy in which a table with both fields and a list, as a node is, has the list as `children`.
local function with_children(root)
  local copies = {}
  local entries = walk.entries(root)
  for _, entry in ipairs(entries) do
    local copy, parent = entry.value, entry.parent
    if walk.is_open(copy) and not entry.is_cycle then
      copy = is_array(copy) and {} or value.object()
    elseif entry.is_cycle then
      copy = "<cycle>"
    end
    copies[entry] = copy
    local into = copies[parent]
    if entry.key ~= nil then
      into[entry.key] = copy
    elseif parent then
      local is_node = value.is_object(into) and rawget(parent.value, "children") == nil
      if is_node then into.children = into.children or {} end
      table.insert(is_node and into.children or into, copy)
    end
  end
  return copies[entries[1]]
end

---@param root any
---@return string
function json.encode(root)
  return value.spell(with_children(root), JSON)
end

return json
