--- One line on the terminal that shows how a long build is getting on.
local core = require "slr.core"

local progress = {}

local QUIET_SECONDS, SECONDS_BETWEEN = 0.5, 0.1
local ERASE_LINE = "\r\27[K"

local function is_shown()
  return core.terminal(io.stderr) and os.getenv "TERM" ~= "dumb"
end

--- The option `progress`, or nil if nobody would see it.
---@return fun(phase: string, done: integer)?
function progress.reporter()
  if not is_shown() then return nil end
  local due = os.clock() + QUIET_SECONDS
  return function(phase, done)
    if os.clock() < due then return end
    due = os.clock() + SECONDS_BETWEEN
    io.stderr:write(("%sslr: %s: %d\r"):format(ERASE_LINE, phase, done))
  end
end

--- Call before writing anything else. A run too short to have shown progress writes nothing.
function progress.clear()
  if os.clock() >= QUIET_SECONDS and is_shown() then io.stderr:write(ERASE_LINE) end
end

return progress
