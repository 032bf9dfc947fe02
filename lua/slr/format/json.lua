--- JSON. dkjson spells only the scalars, since it recurses and trees may be deep.
local compat = require "slr.base.compat"
local lazy = require "slr.base.lazy"
local value = require "slr.format.value"
local walk = require "slr.format.walk"

local dkjson = lazy "dkjson"

local utf8 = compat.utf8

local json = {}

--- JSON is Unicode, so a stray byte becomes U+FFFD.
---@param text string
---@return string
function json.valid_text(text)
  if utf8.len(text) then return text end
  local parts, position = {}, 1
  while true do
    local _, stray = utf8.len(text, position)
    parts[#parts + 1] = text:sub(position, stray and stray - 1)
    if not stray then return table.concat(parts, "\u{FFFD}") end
    position = stray + 1
  end
end

local function scalar(subject)
  if subject == nil or walk.is_open(subject) then return "null" end
  if compat.math_type(subject) == "float" and subject - subject == 0 then
    return value.float(subject)
  end
  if type(subject) == "number" or type(subject) == "boolean" then return dkjson.encode(subject) end
  local text = tostring(subject)
  if text == "null" and subject ~= text then return text end -- a parser's own stand-in for null
  return dkjson.quotestring(json.valid_text(text))
end

--- With more holes than this, a table is a map with numbers for keys rather than a group.
local MOST_HOLES = 32

--- Nil for an object. The absent options of a group leave holes.
local function array_length(subject)
  local count, length = 0, 0
  for key in compat.next, subject do
    if type(key) ~= "number" or key < 1 or key % 1 ~= 0 then return nil end
    count, length = count + 1, math.max(length, key)
  end
  return length - count <= MOST_HOLES and not value.is_object(subject) and length or nil
end

local function brackets(subject)
  if array_length(subject) then return "[", "]" end
  return "{", "}"
end

---@param entry slr.SpeltEntry
local function key_of(entry, index)
  if entry.parent.closer == "]" then return "" end
  local key = tostring(entry.key == nil and index or entry.key)
  return key:find "^[A-Za-z0-9_]+$" and '"' .. key .. '": ' or scalar(key) .. ": "
end

---@type slr.Dialect
local JSON = {
  scalar = scalar,
  key = key_of,
  brackets = brackets,
  padding = "",
  list_key = "children",
  length = array_length,
}

---@param root any
---@return string
function json.encode(root)
  return value.spell(root, JSON)
end

return json
