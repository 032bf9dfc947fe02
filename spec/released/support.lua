-- What 0.1.0 promised, and in 0.2.0/ what that release added. These specs use only `slr`,
-- `slr.format` and the command. They are only added to, unless a result was wrong.
local assert = require "luassert"

local released = {}

released.GRAMMARS = "spec/released/grammars/"

function released.read(path)
  local file = assert(io.open(path, "rb"))
  local bytes = file:read "*a"
  file:close()
  return bytes
end

--- Calls `use(path)` while a scratch file holds the bytes.
function released.with_file(bytes, use)
  local path = os.tmpname()
  local file = assert(io.open(path, "wb"))
  file:write(bytes)
  file:close()
  local succeeded, problem = pcall(use, path)
  os.remove(path)
  if not succeeded then error(problem, 0) end
end

--- Every promised field is there with its value. A record may have gained fields, but a list may
--- not have gained members.
function released.covers(promised, actual, path)
  path = path or "result"
  if type(promised) ~= "table" or type(actual) ~= "table" then
    return assert.equal(promised, actual, path)
  end
  if promised[1] ~= nil or next(promised) == nil then
    assert.equal(#promised, #actual, "the length of " .. path)
  end
  for key, value in pairs(promised) do
    released.covers(value, actual[key], path .. "." .. key)
  end
end

--- The call raises a string that has each of the parts: a place, a name or an option.
function released.refuses(parts, call, ...)
  local succeeded, message = pcall(call, ...)
  assert.is_false(succeeded)
  assert.equal("string", type(message))
  for _, part in ipairs(parts) do
    assert.truthy(message:find(part, 1, true), message)
  end
end

--- The `err` of a call's `nil, err`.
function released.failure(value, err)
  assert.is_nil(value)
  return assert(err, "the input was accepted")
end

--- A node as `(tag child...)`, a leaf as its text, and a list as `[member...]`.
function released.shape(value)
  if type(value) ~= "table" then return tostring(value) end
  if value.text then return value.text end
  local words = { value.tag }
  for _, child in ipairs(value) do
    words[#words + 1] = released.shape(child)
  end
  return (value.tag and "(%s)" or "[%s]"):format(table.concat(words, " "))
end

--- The members as `tostring` gives them, with the separator or a space between.
function released.joined(list, separator)
  local words = {}
  for i, member in ipairs(list) do
    words[i] = tostring(member)
  end
  return table.concat(words, separator or " ")
end

return released
