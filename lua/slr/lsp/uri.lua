--- Between paths and `file:` URIs.
local compat = require "slr.base.compat"

local uri = {}

local IS_WINDOWS = package.config:sub(1, 1) == "\\"
local working_folder ---@type string?

--- An editor may change its folder and leave PWD as it was, so a shell is asked.
---@return string
local function find_working_folder()
  local shell = io.popen(IS_WINDOWS and "cd" or "pwd")
  local folder = shell and shell:read "l"
  if shell then shell:close() end
  return folder or ""
end

--- An absolute path with forward slashes, and without `.` and `..`.
---@param path string
---@return string
function uri.absolute(path)
  if not path:find "^/" and not path:find "^[A-Za-z]:[/\\]" then
    working_folder = working_folder or find_working_folder()
    path = working_folder .. "/" .. path
  end
  local steps = {}
  for step in path:gmatch(IS_WINDOWS and "[^/\\]+" or "[^/]+") do
    if step == ".." then
      steps[#steps] = nil
    elseif step ~= "." then
      steps[#steps + 1] = step
    end
  end
  return (
    ("/" .. table.concat(steps, "/")):gsub("^/[A-Za-z]:", compat.lower):gsub("^/([a-z]:)", "%1")
  )
end

---@param text string
---@return string? path nil if the URI names no file
function uri.path(text)
  local path = text:match "^file://[^/]*(/[^?#]*)" or text:match "^file:(/[^?#]*)"
  return path
    and uri.absolute((path:gsub("%%([0-9A-Fa-f][0-9A-Fa-f])", function(digits)
      return string.char(tonumber(digits, 16))
    end)))
end

---@param path string absolute
---@return string
function uri.of(path)
  local encoded = path:gsub("[^A-Za-z0-9/:._~-]", function(character)
    return ("%%%02X"):format(character:byte())
  end)
  return (encoded:find "^/" and "file://" or "file:///") .. encoded
end

return uri
