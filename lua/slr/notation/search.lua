--- Finds a file that a grammar names: beside the grammar, or in the folders of the option `lib`.
local fault = require "slr.base.fault"
local file = require "slr.base.file"

local search = {}

--- Whether the text at this place may name files. A string reads the disk only where it is told to.
---@param at slr.Place
---@param options slr.Options
---@return boolean
function search.is_allowed(at, options)
  return (at.source.path or options.lib) ~= nil
end

--- The path of the first such file that exists, or else the first that was tried.
---@param name string
---@param at slr.Place where it is named
---@param options slr.Options
---@return string path
---@return string hint for a message that it cannot be read
function search.path(name, at, options)
  if name:find "^[/\\]" or name:find "^[A-Za-z]:[/\\]" then return name, "" end
  local beside, lib = at.source.path, options.lib
  local paths = { beside and (beside:match "^.*[/\\]" or "") .. name }
  for _, folder in ipairs(type(lib) == "table" and lib or { lib }) do
    fault.check_type(folder, "string", "a folder in the option lib")
    ---@cast folder string
    paths[#paths + 1] = folder:gsub("[^/\\]$", "%0/") .. name
  end
  for _, path in ipairs(paths[2] and paths or {}) do
    if file.bytes(path) then return path, "" end
  end
  local hint = paths[2] and "; nor is it at " .. table.concat(paths, " or ", 2)
  return paths[1] or name, hint or "; the option lib (--lib) names other folders to look in"
end

return search
