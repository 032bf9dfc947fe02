--- Reads the numbers that `slr.export.packer` has written into strings, which cost a Lua compiler
--- one constant each and are read only where an input leads.
local packed = {}

--- A number's last digit is one of 57 from "#" on, and those before it are of 34 from "]" on.
---@param text string
---@return integer[]
function packed.numbers(text)
  local numbers, high = {}, 0
  for i = 1, #text do
    local byte = text:byte(i)
    if byte < 92 then
      numbers[#numbers + 1], high = high * 57 + byte - 35, 0
    else
      high = high * 34 + byte - 93
    end
  end
  return numbers
end

--- The members of a set. An even code is twice its only one. An odd code is twice the number of a
--- string, less 1, that has a gap and a length for each run of them.
---@param data slr.export.Data
---@param code integer
---@return integer[]
function packed.set(data, code)
  local half, members, member = math.floor((code + 1) / 2), {}, 0
  local runs = code % 2 == 0 and { half, 1 } or packed.numbers(data.sets[half])
  for i = 1, #runs, 2 do
    member = member + runs[i]
    for _ = 1, runs[i + 1] do
      members[#members + 1], member = member, member + 1
    end
  end
  return members
end

--- A table of objects by number. Each is empty until it is first indexed, and then `fill` fills it.
---@param fill fun(object: table, number: integer)
---@return table<integer, any>
function packed.on_demand(fill)
  local unfilled = {
    __index = function(object, key)
      fill(setmetatable(object, nil), object.number)
      return object[key]
    end,
  }
  return setmetatable({}, {
    __index = function(objects, number)
      objects[number] = setmetatable({ number = number }, unfilled)
      return objects[number]
    end,
  })
end

return packed
