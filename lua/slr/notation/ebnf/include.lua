--- Finds and reads the files that `%include` names.
local fault = require "slr.base.fault"
local file = require "slr.base.file"
local search = require "slr.notation.search"

local include = {}

--- One spelling for each file, as far as its path alone can tell.
---@param path string
---@return string
local function identity(path)
  local steps = {}
  for step in path:gmatch "[^/\\]+" do
    if step == ".." and #steps > 0 and steps[#steps] ~= ".." then
      steps[#steps] = nil
    elseif step ~= "." then
      steps[#steps + 1] = step
    end
  end
  return (path:find "^[/\\]" and "/" or "") .. table.concat(steps, "/")
end

--- Raises if the file is among those that are being read.
---@param at slr.Place
---@param path string
---@param options slr.Options
local function refuse_loop(at, path, options)
  local chain, source = { path }, at.source
  while source do
    table.insert(chain, 1, source.path or source.name)
    if identity(source.path or "") == identity(path) then
      fault.raise(at, "the includes form a loop: %s", table.concat(chain, " -> "))
    end
    source = source.includer
  end
  if #chain - 1 > options.max_nesting then
    local template = "includes nest deeper than the limit of %d; raise it with the option %s"
    fault.raise(at, template, options.max_nesting, "max_nesting")
  end
end

--- Adds the file to the definition's sources.
---@param into slr.Definition
---@param name string as it was written
---@param at slr.Place
---@param options slr.Options
---@return slr.Source? # nil if the file has been read already
function include.open(into, name, at, options)
  local includer = at.source
  if not search.is_allowed(at, options) then
    fault.raise(at, "only a grammar in a file may include another; read it with slr.load")
  end
  local path, hint = search.path(name, at, options)
  refuse_loop(at, path, options)
  local bytes, wanted = 0, identity(path)
  for _, source in ipairs(into.sources) do
    if identity(source.path or "") == wanted then return nil end
    bytes = bytes + #source.text
  end
  local text, problem = includer.texts and includer.texts[path], nil
  if not text then
    text, problem = file.read(path, options.encoding)
  end
  if not text then fault.raise(at, "cannot read %s: %s%s", path, problem, hint) end
  fault.check_limit(at, options, "max_text", bytes + #text)
  local source =
    { text = text, name = path, path = path, includer = includer, texts = includer.texts }
  table.insert(into.sources, source)
  return source
end

--- The start is the first rule of the file that was loaded, wherever its includes stand.
---@param into slr.Definition
function include.choose_start(into)
  local own = {}
  for _, start in ipairs(into.starts) do
    if not start.at.source.includer then own[#own + 1] = start end
  end
  for _, rule in ipairs(into.rules) do
    if not own[1] and not rule.at.source.includer and not rule.tag then
      own[1] = { kind = "name", name = rule.name, at = rule.at }
    end
  end
  if own[1] then into.starts = own end
end

return include
