--- slr export
local fault = require "slr.base.fault"
local file = require "slr.base.file"
local session = require "slr.cli.session"

--- Writes beside the file and then renames, so that a failure leaves the old one whole.
---@param path string
---@param text string
---@return string? problem
local function replace(path, text)
  local draft = path .. ".part"
  local handle, problem = io.open(draft, "wb")
  if not handle then return problem end
  problem = select(2, handle:write(text))
  problem = select(2, handle:close()) or problem
  -- On Windows a file cannot be renamed to one that exists.
  if not problem and package.config:find "^\\" then os.remove(path) end
  problem = problem or select(2, os.rename(draft, path))
  if problem then os.remove(draft) end
  return problem
end

---@param args slr.CommandLine
---@return integer status
return function(args)
  local text, path = session.parser(args, session.grammar(args)):export(), args.output or "-"
  if path == "-" or path:find "^/dev/" then
    session.write(args, text)
  elseif args.grammar and file.bytes(path) == (file.bytes(args.grammar) or false) then
    fault.raise(nil, "-o would overwrite the grammar, %s", path) -- by whatever path
  else
    local problem = replace(path, text)
    if problem then fault.raise(nil, "cannot write %s: %s", path, (problem:gsub(".*: ", ""))) end
  end
  return 0
end
