--- Writes beside a file and then renames, so that a failure leaves the old one whole.
local fault = require "slr.base.fault"

---@param path string
---@param bytes string
return function(path, bytes)
  local draft = path .. ".part"
  local handle, problem = io.open(draft, "wb")
  if handle then
    problem = select(2, handle:write(bytes))
    problem = select(2, handle:close()) or problem
    -- On Windows a file cannot be renamed to one that exists.
    if not problem and package.config:find "^\\" then os.remove(path) end
    problem = problem or select(2, os.rename(draft, path))
    if problem then os.remove(draft) end
  end
  if problem then fault.raise(nil, "cannot write %s: %s", path, (problem:gsub(".*: ", ""))) end
end
