--- slr --precompile: writes the file that `slr.base.precompiled` reads.
local core = require "slr.core"
local fault = require "slr.base.fault"
local file = require "slr.base.file"
local precompiled = require "slr.base.precompiled"
local replace = require "slr.cli.replace"

---@return string path below the root
---@return string source
local function find_source(name)
  local stem = name:gsub("%.", "/")
  for _, path in ipairs { stem .. ".lua", stem .. "/init.lua" } do
    local source = file.bytes(precompiled.root .. path)
    if source then return path, source end
  end
  return fault.raise(nil, "the module %s is not in %s", name, precompiled.root), ""
end

--- Every import names its module in a literal, so the imports lead to all the modules. Names of
--- variables and numbers of lines are stripped: loading them would take an eighth of the time.
---@return string
local function compile_all()
  local names, seen = { "slr.api", "slr.cli" }, { ["slr.core"] = true }
  local entries, records, offset = {}, {}, 0
  for i, name in ipairs(names) do
    local path, source = find_source(name)
    local code = string.dump(assert(load(source, "@" .. path)), true)
    entries[i] = ("%c%s %s %d %d"):format(128 + #name, name, path, offset, #code)
    records[i] = core.fingerprint(precompiled.root .. path) .. code
    offset = offset + #records[i]
    for imported in source:gmatch '= [a-z]+ "(slr[a-z0-9_.]*)"' do
      if not seen[imported] then names[#names + 1] = imported end
      seen[imported] = true
    end
  end
  local index = table.concat(entries) .. "\n"
  return ("%08d"):format(8 + #index) .. index .. table.concat(records)
end

--- A program that starts meanwhile finds a whole file or none.
---@return string? path nil where the host's `require` cannot use such a file
return function()
  local path = precompiled.path
  if not path then return nil end
  local bytes = compile_all()
  -- Windows renames onto no file, and removes none that the loader still has open.
  collectgarbage()
  os.remove(path)
  replace(path, bytes)
  return path
end
