--- Finds files of cases, and writes one back.
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local file = require "slr.base.file"

local files = {}

local IS_WINDOWS = package.config:sub(1, 1) == "\\"

---@param path string
---@return boolean
local function is_folder(path)
  if IS_WINDOWS then return not file.bytes(path) end
  local handle = io.open(path .. "/.")
  return handle ~= nil and handle:close() == true
end

--- The files at any depth of a folder, but for hidden ones, backups and the grammar. Lua cannot
--- list a folder, so the system's own command does.
---@param path string a file stands for itself
---@param grammar? string
---@return string[]
function files.list(path, grammar)
  if not is_folder(path) then return { path } end
  local root, found = path:gsub("^[-!(]", "./%0"):gsub("(.)/+$", "%1"), {}
  local command = IS_WINDOWS and ('dir /s /b /a-d "%s"'):format(path)
    or ("find -L '%s' -type f -print0"):format((root:gsub("'", [['\'']])))
  local listing = assert(io.popen(command))
  for name in listing:read("a"):gmatch(IS_WINDOWS and "[^\r\n]+" or "[^%z]+") do
    local is_hidden = name:find("[/\\]%.", #root + 1) or name:find "~$"
    local is_grammar = grammar and name:gsub("^%./", "") == grammar:gsub("^%./", "")
    found[#found + 1] = not (is_hidden or is_grammar) and name or nil
  end
  listing:close()
  table.sort(found, compat.before)
  return found[1] and found or fault.raise(nil, "there are no files in %s", path)
end

---@param path string
---@param bytes string
---@return string? problem
local function write(path, bytes)
  local handle, problem = io.open(path, "wb")
  if handle then
    problem = select(2, handle:write(bytes))
    problem = select(2, handle:close()) or problem
  end
  return problem and (problem:gsub(".*: ", ""))
end

--- A full disk must not cost the cases, so the bytes go to a spare file first. That is not renamed,
--- which would lose the links and permissions of the real one.
---@param path string
---@param bytes string
function files.save(path, bytes)
  local spare = path .. ".slr~"
  local problem = write(spare, bytes) or write(path, bytes)
  if not problem or file.bytes(spare) ~= bytes then os.remove(spare) end
  if problem then
    local kept = file.bytes(spare) and "; the new text is in " .. spare or ""
    fault.raise(nil, "cannot write %s: %s%s", path, problem, kept)
  end
end

return files
