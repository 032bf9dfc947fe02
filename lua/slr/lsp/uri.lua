--- Between paths and `file:` URIs.
local uri = {}

--- An absolute path with forward slashes, and without `.` and `..`.
---@param path string
---@param folder? string what a relative path counts from; by default the shell's working folder
---@return string
function uri.absolute(path, folder)
  path = path:gsub("^([A-Za-z]:)[/\\]", "/%1/")
  if not path:find "^/" then path = (folder or os.getenv "PWD" or "") .. "/" .. path end
  local steps = {}
  for step in path:gmatch(package.config:sub(1, 1) == "/" and "[^/]+" or "[^/\\]+") do
    if step == ".." then
      steps[#steps] = nil
    elseif step ~= "." then
      steps[#steps + 1] = step
    end
  end
  return ("/" .. table.concat(steps, "/")):gsub("^/([A-Za-z]:)", "%1") .. ""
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
