--- Unicode's properties, read from the generated tables as they are asked for.
local compat = require "slr.base.compat"
local data = require "slr.notation.regex.unicode_data"

local unicode = {}

--- What may stand before `=`, and the table that holds its values.
local FAMILIES = { gc = "gc", generalcategory = "gc", sc = "sc", script = "sc" }
FAMILIES.blk, FAMILIES.block = "blk", "blk"
FAMILIES.scx, FAMILIES.scriptextensions = "scx", "scx"
FAMILIES.gcb, FAMILIES.graphemeclusterbreak = "gcb", "gcb"

---@param family string
---@param name string
---@return string?
local function look_up(family, name)
  if family == "scx" then -- it has only the scripts that differ, and no other names for them
    return data.scx[name] or data.scx[data.sc[name]] or look_up("sc", name)
  end
  local found = data[family][name]
  return found and (data[family][found] or found)
end

--- Names are loose: case, spaces, `_` and `-` do not count.
---@param name string such as L, Greek, XID_Start, Script=Greek or InBasic_Latin
---@return slr.Charset?
function unicode.property(name)
  name = compat.lower(name):gsub("[ _-]", "")
  local family, value = name:match "^(.-)[=:](.*)$"
  local bare = name:match "^is(.+)" or name
  local encoded
  if family then
    encoded = FAMILIES[family] and look_up(FAMILIES[family], value)
  else
    encoded = look_up("gc", bare)
      or look_up("sc", bare)
      or look_up("binary", bare)
      or name:find "^in" and look_up("blk", name:sub(3))
  end
  if not encoded then return nil end
  local set, last = {}, 0
  for gap, length in encoded:gmatch "([0-9a-z]+)%+?([0-9a-z]*)" do
    local first = last + compat.base36(gap)
    last = first + (compat.base36(length) or 0)
    set[#set + 1] = { first, last }
  end
  return set
end

--- The names to suggest for one that is not known.
---@return string[]
function unicode.names()
  local names = {}
  for _, family in ipairs { "gc", "sc", "binary" } do
    for name in
      compat.pairs(data[family] --[[@as table]])
    do
      names[#names + 1] = name
    end
  end
  return names
end

return unicode
