-- Runs a chunk as a wiki would: with a few pure functions, and no other global to read or set.
-- It runs on Lua 5.1 too.
-- luacheck: std max
local ALLOWED = "assert error ipairs math next pairs pcall rawequal rawget select setmetatable "
  .. "string table tonumber tostring type unpack"

return function(source, name, more)
  local allowed = more or {}
  for global in ALLOWED:gmatch "%S+" do
    allowed[global] = _G[global]
  end
  local globals = setmetatable({}, {
    __index = function(_, key)
      return allowed[key] or error("the sandbox has no global " .. key, 2)
    end,
    __newindex = function(_, key)
      error("the sandbox takes no global " .. key, 2)
    end,
  })
  if setfenv then return setfenv(assert(loadstring(source, name)), globals)() end
  return assert(load(source, name, "t", globals))()
end
