--- Writes plain data as Lua source that every Lua reads alike, whatever bytes its strings hold.
local compat = require "slr.base.compat"

local writer = {}

local ESCAPES = { ['"'] = '\\"', ["\\"] = "\\\\", ["\n"] = "\\n", ["\r"] = "\\r", ["\t"] = "\\t" }

--- The result is ASCII, and has no control character.
---@param text string
---@return string
function writer.string(text)
  local escaped = text:gsub("([^ !#-Z%[%]^-~])()", function(byte, after)
    local digits = text:find("^%d", after) and "\\%03d" or "\\%d"
    return ESCAPES[byte] or digits:format(byte:byte())
  end)
  return '"' .. escaped .. '"'
end

local RESERVED = " and break do else elseif end false for function global goto if in local nil not "
  .. "or repeat return then true until while "

--- LuaJIT allows a function 65,536 constants. So a long table is filled by several, which leaves
--- room for some hundreds of constants in each element.
local MOST_ELEMENTS = 200

local function comes_before(a, b)
  if type(a) ~= type(b) then return type(a) == "number" end
  if type(a) == "number" then return a < b end
  return compat.before(a, b)
end

local function keys_of(subject)
  local keys = {}
  for key in compat.pairs(subject) do
    keys[#keys + 1] = key
  end
  table.sort(keys, comes_before)
  return keys
end

--- Each part is a function of its own, and `add` moves its elements into place.
local function in_parts(elements, length)
  local parts = { "(function()local t={}local function add(n,f)for k,v in pairs(f())do " }
  parts[2] = "t[type(k)=='number'and n and k+n or k]=v end end"
  local first = 1
  while first <= #elements do
    local last = math.min(first + MOST_ELEMENTS - 1, first <= length and length or #elements)
    local offset = first <= length and ("%d"):format(first - 1) or "nil"
    local body = table.concat(elements, ",", first, last)
    parts[#parts + 1], first = ("\nadd(%s,function()return{%s}end)"):format(offset, body), last + 1
  end
  return table.concat(parts) .. "return t end)()"
end

---@param value any a boolean, an integer, a string, or a table of such
---@return string
function writer.value(value)
  if type(value) == "string" then return writer.string(value) end
  if type(value) == "number" then return ("%d"):format(value) end
  if type(value) ~= "table" then return tostring(value) end
  local elements, length = {}, 0
  while value[length + 1] ~= nil do
    length = length + 1
    elements[length] = writer.value(value[length])
  end
  for _, key in ipairs(keys_of(value)) do
    local is_name = type(key) == "string"
      and key:find "^[A-Za-z_][A-Za-z0-9_]*$"
      and not RESERVED:find(" " .. key .. " ", 1, true)
    if type(key) ~= "number" or key < 1 or key > length then
      local name = is_name and key or "[" .. writer.value(key) .. "]"
      elements[#elements + 1] = name .. "=" .. writer.value(value[key])
    end
  end
  if #elements > MOST_ELEMENTS then return in_parts(elements, length) end
  return "{" .. table.concat(elements, ",") .. "}"
end

return writer
