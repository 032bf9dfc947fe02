-- Any value as a text that is the same on every Lua. It runs on Lua 5.1 too.
local function escaped(byte)
  return ("\\%03d"):format(byte:byte())
end

local function write(value, parts, is_open)
  if type(value) == "string" then
    parts[#parts + 1] = '"' .. value:gsub("[^ !#-~]", escaped) .. '"'
  elseif type(value) == "number" then
    parts[#parts + 1] = value == value and ("%.14g"):format(value):gsub(",", ".") or "nan"
  elseif type(value) ~= "table" or is_open[value] then
    parts[#parts + 1] = type(value) == "boolean" and tostring(value) or type(value)
  else
    local names, keys = {}, {}
    for key in pairs(value) do
      local name = {}
      write(key, name, is_open)
      names[#names + 1], keys[table.concat(name)] = table.concat(name), key
    end
    table.sort(names)
    parts[#parts + 1], is_open[value] = "{", true
    for _, name in ipairs(names) do
      parts[#parts + 1] = " " .. name:gsub('"', "") .. "="
      write(value[keys[name]], parts, is_open)
    end
    parts[#parts + 1], is_open[value] = "}", nil
  end
end

return function(value)
  local parts = {}
  write(value, parts, {})
  return table.concat(parts)
end
