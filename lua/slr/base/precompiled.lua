--- Lets `require` take slr's modules from the bytecode that `slr --precompile` leaves beside the
--- core, since compiling them is most of a short program's time. A module comes from its source as
--- ever if that has changed since, if another is earlier on the path, or if this Lua refuses the
--- bytecode.
---
--- The first line of the file is its own length in eight digits, and an entry `module path offset
--- size` for each module. A byte of 128 plus the length of the name stands before an entry, so that
--- a search stops at few. The offset counts from the end of that line, and leads to the fingerprint
--- of the source, then the bytecode.

-- Every program comes here first, so this is where a missing core shows.
local has_core, core = pcall(require, "slr.core")
if not has_core then
  local missing = tostring(core):match "module 'slr.core' not found"
  local cure = ": build slr's C part with `make` or `luarocks make` and put it on package.cpath, "
    .. "or ship a parser that needs no C with `slr export`"
  error(missing and missing .. cure or core, 0)
end

local _, own_path = ...
local open, load, package = io and io.open, load, package

local root = type(own_path) == "string" and own_path:match "^(.*)slr.base.precompiled%.lua$"
local core_path = root and open and package and package.searchpath("slr.core", package.cpath)
if not core_path then return {} end

---@class slr.Precompiled
---@field root? string holds the folder slr; absent unless `require` says where it finds a module
---@field path? string of the bytecode
local precompiled = { root = root, path = core_path:match "^(.-)[^/\\]*$" .. "modules.luac" }

--- The collector closes the file once loading is over.
local held = setmetatable({}, { __mode = "v" })

---@return string? ...
local function read(offset, ...)
  local file = held[1] or open(precompiled.path, "rb")
  held[1] = file
  if file and file:seek("set", offset) then return file:read(...) end
end

local length = (read(0, 8) or ""):match "^00%d+$"
local index = length and read(0, tonumber(length)) or ""

local function search(name)
  local _, last = index:find(string.char(128 + #name % 128) .. name, 1, true)
  local path, offset, size = index:match("^ (%S+) (%d+) (%d+)", (last or #index) + 1)
  if not path then return nil end
  local is_first = package.path:find(root .. "?.lua;", 1, true) == 1
  if not is_first and package.searchpath(name, package.path) ~= root .. path then return nil end
  local fingerprint, code = read(#index + tonumber(offset), 8, tonumber(size))
  if not code or fingerprint ~= core.fingerprint(root .. path) then return nil end
  return (load(code, name, "b")), root .. path
end

if index ~= "" then table.insert(rawget(package, "searchers"), 2, search) end

return precompiled
