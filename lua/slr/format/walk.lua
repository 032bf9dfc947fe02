--- Lists what is in a nested value, parents first, without recursion: trees may be very deep.

---@class slr.Entry
---@field value any
---@field key? any unless it stands in its parent's list
---@field parent? slr.Entry
---@field depth integer from 0
---@field children integer
---@field is_last boolean among its parent's children
---@field is_cycle? boolean the value is a table that holds this entry

local walk = {}

local function key_order(a, b)
  if type(a) ~= type(b) then return type(a) < type(b) end
  if type(a) == "number" or type(a) == "string" then return a < b end
  return tostring(a) < tostring(b)
end

--- Fields in the order of their keys, but `tag` first; then the list.
local function children_of(entry, shows_field)
  local value, keys, length = entry.value, {}, 0
  while rawget(value, length + 1) ~= nil do
    length = length + 1
  end
  for key in next, value do
    local in_list = math.type(key) == "integer" and key >= 1 and key <= length
    if not in_list and key ~= "tag" and shows_field(value, key) then keys[#keys + 1] = key end
  end
  table.sort(keys, key_order)
  if rawget(value, "tag") ~= nil and shows_field(value, "tag") then table.insert(keys, 1, "tag") end
  local children = {}
  for i = 1, #keys + length do
    local key = keys[i]
    local child =
      { key = key, parent = entry, depth = entry.depth + 1, is_last = i == #keys + length }
    if key == nil then key = i - #keys end
    children[i], child.value = child, rawget(value, key)
  end
  return children
end

local function every_field()
  return true
end

--- Whether a value is a table that does not say itself how it prints.
---@param value any
---@return boolean
function walk.is_open(value)
  local meta = getmetatable(value)
  return type(value) == "table" and not (type(meta) == "table" and meta.__tostring)
end

---@param root any
---@param shows_field? fun(value: table, key: any): boolean
---@return slr.Entry[]
function walk.entries(root, shows_field)
  local entries, pending, latest = {}, { { value = root, depth = 0, is_last = true } }, {}
  local path = {}
  while #pending > 0 do
    local entry = table.remove(pending)
    entries[#entries + 1], entry.children, path[entry.depth] = entry, 0, entry
    if walk.is_open(entry.value) then
      local earlier = latest[entry.value]
      entry.is_cycle = earlier and earlier.depth < entry.depth and path[earlier.depth] == earlier
      local children = entry.is_cycle and {} or children_of(entry, shows_field or every_field)
      entry.children, latest[entry.value] = #children, entry.is_cycle and earlier or entry
      for i = #children, 1, -1 do
        pending[#pending + 1] = children[i]
      end
    end
  end
  return entries
end

return walk
