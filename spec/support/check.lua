-- Assertions and small helpers that many specs share.
local assert = require "luassert"

local check = {}

function check.contains(text, ...)
  for _, part in ipairs { ... } do
    assert(tostring(text):find(part, 1, true), ("no %q in:\n%s"):format(part, text))
  end
end

--- Calls the function, which must raise a message with all the parts in it. Returns the message.
function check.raises(action, ...)
  local succeeded, message = pcall(action)
  assert(not succeeded, "no error was raised")
  check.contains(message, ...)
  return message
end

function check.set(list)
  local set = {}
  for _, member in ipairs(list) do
    set[member] = true
  end
  return set
end

function check.words(text)
  local list = {}
  for word in text:gmatch "%S+" do
    list[#list + 1] = word
  end
  return list
end

return check
