--- The steps of a derivation, as they pass between Lua and src/parse/derivation.h.
local core = require "slr.core"

--- The label, the first offset and the end of each step.
---@alias slr.Steps integer[]

local OCCASIONS, COUNT = core.OCCASIONS, core.OCCASION_COUNT

local derivation = {}

---@param steps slr.Steps
---@param occasion "scanned"|"reduced"
---@param subject integer
function derivation.add(steps, occasion, subject)
  local size = #steps
  steps[size + 1], steps[size + 2], steps[size + 3] = subject * COUNT + OCCASIONS[occasion], 0, 0
end

---@param label integer
---@return integer # the terminal or the production
function derivation.subject(label)
  return math.floor(label / COUNT)
end

---@param model slr.Model
---@param label integer
---@return slr.Production? # nil for a token
function derivation.production(model, label)
  local reduces = label % COUNT == OCCASIONS.reduced or label % COUNT == OCCASIONS.forgotten
  return reduces and model.productions[derivation.subject(label)] or nil
end

--- Whether no rule has lost its children.
---@param steps slr.Steps
---@return boolean
function derivation.is_whole(steps)
  for i = 1, #steps, 3 do
    if steps[i] % COUNT == OCCASIONS.forgotten then return false end
  end
  return true
end

--- From the first byte of a tree's first leaf to the last of its last.
---@param steps slr.Steps
---@return integer first
---@return integer last
function derivation.extent(steps)
  local first, last = nil, 0
  for i = 1, #steps, 3 do
    if steps[i] % COUNT ~= OCCASIONS.reduced and steps[i + 2] > 0 then
      first, last = first or steps[i + 1] + 1, steps[i + 2]
    end
  end
  return first or 1, last
end

return derivation
