--- Reads a server's grammar again when one of its files changes, and keeps the last good one.
--- Lua has no time of a file's last change, so the bytes are compared.
local compat = require "slr.base.compat"
local file = require "slr.base.file"
local findings = require "slr.lsp.findings"
local uri = require "slr.lsp.uri"

---@class slr.GrammarWatch
---@field path? string of the grammar, as it was given
---@field load fun(): slr.Parser raises on a fault
---@field files table<string, string|false> the bytes of each file that was read, by absolute path
---@field fault? slr.Finding of the last reading
---@field blamed? string the file that holds that fault
---@field is_loaded? boolean it has been read once
local Watch = {}
Watch.__index = Watch

--- slr's own modules and those that it uses may lie in the grammar's folder too.
local LIBRARIES = { slr = true, lpeg = true, dkjson = true, argparse = true }

--- Calls `load`, and notes the files that it opens and the modules that it requires from the
--- grammar's folder. Those modules are then forgotten, so that the next reading runs them anew.
---@return boolean succeeded
---@return any result
---@return table<string, string|false> files
function Watch:record()
  local open, searchers = io.open, rawget(package, "searchers") or rawget(package, "loaders")
  local folder, files, modules = uri.absolute(self.path or "-"):match "^.*/", {}, {}
  local function note(path)
    path = uri.absolute(path)
    local handle = open(path, "rb")
    files[path] = handle and handle:read "a" or false
    if handle then handle:close() end
  end
  local function note_module(name)
    local path = not LIBRARIES[name:match "^[^.]*"] and package.searchpath(name, package.path)
    if path and uri.absolute(path):find(folder, 1, true) == 1 then
      modules[#modules + 1] = name
      note(path)
    end
  end
  rawset(io, "open", function(path, mode)
    local is_device = type(path) ~= "string" or path:find "^/dev/" or path:find "^/proc/"
    if not is_device and (mode or "r"):find "^rb?$" then note(path) end
    return open(path, mode)
  end)
  table.insert(searchers, 1, note_module)
  local succeeded, result = pcall(self.load)
  rawset(io, "open", open)
  for i = #searchers, 1, -1 do
    if searchers[i] == note_module then table.remove(searchers, i) end
  end
  for _, name in ipairs(modules) do
    package.loaded[name] = nil
  end
  return succeeded, result, files
end

---@param path? string
---@return boolean
function Watch:reads(path)
  return self.files[path] ~= nil
end

--- The fault, if it is in that file.
---@param path string
---@return table[]
function Watch:diagnose(path)
  if not self.fault or path ~= self.blamed then return {} end
  local text = file.decode(self.files[path] or "") or ""
  return { findings.diagnostic(self.fault, text, self.unit) }
end

---@param service slr.LanguageService
function Watch:reload(service)
  local server, blamed = service.server, self.blamed
  local succeeded, result, files = self:record()
  for path in compat.pairs(succeeded and {} or self.files) do
    if files[path] == nil then files[path] = file.bytes(path) or false end
  end
  self.files, self.is_loaded, self.unit = files, true, server.unit
  self.fault = not succeeded and findings.of_fault(result) or nil
  self.blamed = self.fault and self.fault.name and uri.absolute(self.fault.name)
  if self.fault and not self:reads(self.blamed) then
    self.fault.line, self.fault.column = 1, 1
    self.blamed = self.path and uri.absolute(self.path)
  end
  for _, path in ipairs { blamed or false, self.blamed ~= blamed and self.blamed } do
    if path and not server:document_at(path) then
      local params = { uri = uri.of(path), diagnostics = self:diagnose(path) }
      server:notify("textDocument/publishDiagnostics", params)
    end
  end
  if succeeded then
    service.parser, server.shown = result, nil
  else
    server:report(result)
  end
  server:invalidate()
end

---@param service slr.LanguageService
function Watch:poll(service)
  local has_changed = not self.is_loaded
  for path, bytes in compat.pairs(self.files) do
    has_changed = has_changed or (file.bytes(path) or false) ~= bytes
  end
  if has_changed then self:reload(service) end
end

---@param path? string
---@param load fun(): slr.Parser
---@return slr.GrammarWatch
return function(path, load)
  return setmetatable({ path = path, load = load, files = {} }, Watch)
end
