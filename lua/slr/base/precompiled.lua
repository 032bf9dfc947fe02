--- Lets `require` take slr's modules from the bytecode that `slr --precompile` leaves beside the
--- core, since compiling them is most of a short program's time. A module comes from its source as
--- ever if that has changed since, if another is earlier on the path, or if this Lua refuses the
--- bytecode.
---
--- The file's first line has an entry `;module path offset size` for each module. The offset counts
--- from the end of that line, and leads to the source's fingerprint and then the bytecode.
local lazy = require "slr.base.lazy"

-- This is the first use of the core, and a stand-in says what to do if there is none.
local core = lazy "slr.core"
local fingerprint_of = core.fingerprint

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

local index = read(0, "L") or ""

local function search(name)
  local _, last = index:find(";" .. name .. " ", 1, true)
  local path, offset, size = index:match("^(%S+) (%d+) (%d+)", (last or #index) + 1)
  if not path or package.searchpath(name, package.path) ~= root .. path then return nil end
  local fingerprint, code = read(#index + tonumber(offset), 8, tonumber(size))
  if not code or fingerprint ~= fingerprint_of(root .. path) then return nil end
  return (load(code, name, "b")), root .. path
end

if index ~= "" then table.insert(rawget(package, "searchers"), 2, search) end

return precompiled
