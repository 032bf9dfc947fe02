--- Finds the directive that would let the right token win in a rejected input, by trying it.
local options = require "slr.base.options"

---@class slr.Cure
---@field advice string
---@field changes table to the grammar's definition
---@field method? slr.Method

--- The smallest change first.
---@param model slr.Model
---@param found? slr.Symbol
---@return slr.Cure[]
local function candidates(model, found)
  local written, list = model.definition, {}
  if found and found.pattern and not found.contextual and not written.all_contextual then
    local listed = table.move(written.contextual, 1, #written.contextual, 1, {})
    listed[#listed + 1] = { kind = "name", name = found.name }
    list[1] = { advice = "the line %contextual " .. found.name, changes = { contextual = listed } }
  end
  local all = { all_contextual = true }
  if not written.all_contextual then
    list[#list + 1] = { advice = "the line %contextual *", changes = all }
  end
  if (model.options.method or written.method) ~= "glr" then
    local advice = written.all_contextual and "the line %glr" or "the lines %contextual * and %glr"
    list[#list + 1] = { advice = advice, changes = all, method = "glr" }
  end
  return list
end

--- The cured parsers of each parser, by their advice; false for one that cannot be built.
local cured_by = setmetatable({}, { __mode = "k" })

---@param parser slr.Parser
---@param cure slr.Cure
---@return slr.Parser|false
local function cured(parser, cure)
  cured_by[parser] = cured_by[parser] or {}
  local known = cured_by[parser]
  if known[cure.advice] == nil then
    local is_built, result = pcall(function()
      local changes = options.merge(cure.changes, { gives_roles = true })
      local given = { method = cure.method or parser.automaton.method }
      return parser.grammar:_with(given, changes):parser()
    end)
    known[cure.advice] = is_built and result
  end
  return known[cure.advice]
end

--- A cure must take the parse past the line of the error. To get a token or two further proves
--- little, as a misplaced keyword often passes for a name.
---@param parser slr.Parser|false
---@param text string
---@param err slr.Error
---@param given? slr.ParseOptions
local function helps(parser, text, err, given)
  if not parser then return false end
  local is_done, is_valid, later = pcall(parser.check, parser, text, given)
  return is_done and (is_valid or later and later.line and later.line > err.line + 1)
end

--- A line of advice on the first error of a text, if there is any.
---@param parser slr.Parser
---@param text string
---@param given? slr.ParseOptions
---@return string?
return function(parser, text, given)
  local model = parser.grammar._model
  if not model.definition.notation.has_directives then return nil end
  local is_done, _, err = pcall(parser.check, parser, text, given)
  if not (is_done and err and err.expected) then return nil end
  local found = model.by_name[err.found]
  -- These two are meant to be refused.
  if found and found.pattern and (found.reserved or not found.used and found.display) then
    return nil
  end
  for _, cure in ipairs(candidates(model, found)) do
    if helps(cured(parser, cure), text, err, given) then
      return ("the wrong token won; to read this input, add %s to the grammar"):format(cure.advice)
    end
  end
end
