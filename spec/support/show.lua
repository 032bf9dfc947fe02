-- A value as text that is the same whenever the contents are.
local function show(value)
  if type(value) == "string" then return ("%q"):format(value) end
  if type(value) ~= "table" then return tostring(value) end
  local fields = {}
  for key, field in pairs(value) do
    if not tostring(key):find "^_" then fields[#fields + 1] = key .. "=" .. show(field) end
  end
  table.sort(fields)
  return "{" .. table.concat(fields, ",") .. "}"
end

return show
