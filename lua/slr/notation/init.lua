--- Chooses the notation and reads the sources with it.
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local option_kinds = require "slr.base.options"
local registry = require "slr.notation.registry"

local detect = lazy "slr.notation.detect"
local second_reading = lazy "slr.notation.second_reading"

local notation = { NAMES = registry.NAMES }

--- The `syntax` that a file's name implies.
---@param path string
---@return string?
function notation.of_path(path)
  return registry.BY_EXTENSION[compat.lower(path):match "%.([^.]*)$"]
end

---@param options slr.Options
---@return slr.Notation?
local function given_notation(options)
  local syntax = options.syntax
  if syntax ~= nil then option_kinds.check_value("syntax", syntax, registry.NAMES) end
  for _, name in ipairs(option_kinds.TEXTBOOK) do
    if options[name] and not syntax then return registry.BY_NAME.textbook end
    if options[name] and not registry.BY_NAME[syntax].is_from_course then
      fault.raise(nil, "the option %s is for a textbook grammar, not for %s", name, syntax)
    end
  end
  return registry.BY_NAME[syntax]
end

--- The claims settle the common cases without loading a reader that will not be used.
---@param sources slr.Source[]
---@param options slr.Options
---@return slr.Notation
local function detected_notation(sources, options)
  for _, candidate in ipairs(registry.ALL) do
    if candidate.claims and candidate.claims(sources) then return candidate end
  end
  return registry.BY_NAME[detect.syntax(sources, options)]
end

--- A text of more bytes is no exercise, so a fault in it does not wait for a second reading.
local LONGEST_EXERCISE = 8000

---@param sources slr.Source[]
---@param options slr.Options
---@return slr.Definition
local function read(sources, options)
  local bytes = 0
  for _, source in ipairs(sources) do
    bytes = bytes + #source.text
  end
  fault.check_limit(nil, options, "max_text", bytes)
  local given = given_notation(options)
  local chosen = given or detected_notation(sources, options)
  if given or chosen.name ~= "ebnf" or bytes > LONGEST_EXERCISE then
    return chosen.reader.read(sources, options)
  end
  local is_read, result = pcall(chosen.reader.read, sources, options)
  return is_read and result or second_reading(sources, options, result)
end

---@param sources slr.Source[]
---@param options slr.Options
---@return slr.Definition
function notation.read(sources, options)
  local definition = read(sources, options)
  definition.notation = registry.BY_NAME[definition.syntax]
  for _, name in ipairs { "lexical", "skip", "ignore_case" } do
    if options[name] ~= nil and not definition.notation.is_from_standard then
      local problem = "the option %s is for the syntaxes w3c, wirth and abnf, and this is %s"
      fault.raise(nil, problem, name, definition.syntax)
    end
  end
  for field, value in compat.pairs(definition.notation.defaults or {}) do
    if definition[field] == nil then definition[field] = value end
  end
  return definition
end

return notation
