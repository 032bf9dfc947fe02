--- The runtime of an exported parser: what stands in for `slr`, given one grammar's data. All that
--- it imports runs on Lua 5.1 and in a sandbox.
local compat = require "slr.runtime.compat"
local driver = require "slr.runtime.driver"
local features = require "slr.runtime.features"
local machines = require "slr.runtime.machine"
local problems = require "slr.runtime.problems"
local tables = require "slr.runtime.tables"
local texts = require "slr.runtime.text"
local values = require "slr.runtime.values"

local runtime = {}

local function check_type(value, wanted, what)
  if type(value) ~= wanted then
    machines.raise("%s must be a %s, not %s", what, wanted, type(value))
  end
  return value
end

local PARSE_OPTIONS = {
  name = "string",
  start = "string",
  bom = "boolean",
  max_depth = "number",
  max_forest = "number",
}

--- Copies the options of a parse, or those of a grammar that a parse may override.
local function set_option(run, key, value)
  local wanted = PARSE_OPTIONS[key]
  if wanted then
    check_type(value, wanted, "the option " .. key)
    if wanted == "number" and not (value >= 1 and value % 1 == 0) then
      machines.raise("the option %s must be a positive integer", key)
    end
  elseif key == "ambiguity" then
    if value ~= "error" and value ~= "first" then
      check_type(value, "function", "any other ambiguity")
    end
  elseif key ~= "data" then
    machines.raise("unknown option '%s'", tostring(key))
  end
  run[key] = value
end

local NOTHING = {}

---@param machine slr.runtime.Machine
---@param defaults table
---@param makes_values? boolean
---@return function
local function method(machine, defaults, makes_values)
  local rows
  return function(self, text, given)
    if type(self) ~= "table" then
      machines.raise "call a parser with a colon, as in p:parse(text)"
    end
    local run =
      { machine = machine, text = check_type(text, "string", "the input"), name = "input" }
    run.max_depth, run.bom, run.readers =
      500000, defaults.bom, makes_values and machine.readers or NOTHING
    if features.general then
      run.makes_values, run.ambiguity, run.max_forest =
        makes_values, defaults.ambiguity, defaults.max_forest
    end
    for key, value in
      compat.pairs(given == nil and NOTHING or check_type(given, "table", "options"))
    do
      set_option(run, key, value)
    end
    local start = not run.start and 1
      or machine.data.start_symbols[run.start]
      or machines.raise("'%s' is no start symbol of this parser", run.start)
    rows = rows or tables.rows(machine, makes_values)
    run.stack, run.skips_mark = { rows[start] }, run.bom ~= false
    local has_ended, value
    if makes_values and machine.has_context then
      has_ended, value = pcall(driver.parse, run)
      run.covered = nil
    else
      has_ended, value = true, driver.parse(run)
    end
    if not (has_ended or run.problem and rawequal(value, run.problem)) then error(value, 0) end
    if run.problem then return nil, problems.error(run, run.problem) end
    return not makes_values or value
  end
end

local CALLABLE = {
  __call = function(self, ...)
    return self.action(...)
  end,
}

local function new_parser(data, text, given)
  local options = { text }
  if type(text) == "table" then options[1] = nil end
  for _, layer in ipairs { given or NOTHING, type(text) == "table" and text or nil } do
    for key, value in compat.pairs(check_type(layer, "table", "options")) do
      options[key] = value
    end
  end
  local defaults = { bom = data.options.bom }
  if features.general then
    defaults.ambiguity, defaults.max_forest = data.ambiguity, data.max_forest
  end
  for key, value in compat.pairs(options) do
    if key == "actions" or key == "tokens" then
      check_type(value, "table", "the option " .. key)
    elseif key == "bom" or features.general and (key == "ambiguity" or key == "max_forest") then
      set_option(defaults, key, value)
    elseif type(key) == "string" and not (data.options[key] == true or key:find "^max_") then
      machines.expect(
        data.options[key] == (type(value) == "table" and table.concat(value, "\n") or value),
        "the option",
        key
      )
    end
  end
  if features.general and defaults.ambiguity == "function" then
    machines.raise "the option ambiguity must give the function that this parser was exported with"
  end
  local machine = machines.new(data, options)
  return { parse = method(machine, defaults, true), check = method(machine, defaults) }
end

---@param data slr.export.Data
---@return table module
function runtime.new(data)
  return {
    parser = function(text, given)
      return new_parser(data, text, given)
    end,
    number = values.number,
    string = values.string,
    map = values.map,
    context = function(action)
      return setmetatable({ action = action }, CALLABLE)
    end,
    refine = function(base, test)
      return { base = base, test = test }
    end,
    guard = function(regex, token)
      return { regex = regex, token = token }
    end,
    locate = function(text, offset)
      if check_type(offset, "number", "the offset") < 1 or offset > #text + 1 then
        machines.raise("the offset must be from 1 to %d", #text + 1)
      end
      return texts.locate(text, offset)
    end,
  }
end

return runtime
