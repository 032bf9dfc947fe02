--- Joins the runtime's modules into one chunk, with only what a grammar's features need of them.
--- The members of a module become locals of the chunk, and every local gets a short name.
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local file = require "slr.base.file"
local options = require "slr.base.options"
local source = require "slr.export.source"

local ENTRY, FEATURES = "slr.runtime", "slr.runtime.features"

--- What slr's own wording imports, and what has its place where there is no core.
local STAND_INS = {
  ["slr.base.compat"] = "slr.runtime.compat",
  ["slr.base.location"] = "slr.runtime.text",
  ["slr.runtime.compat.utf8"] = "slr.base.utf8",
}

--- All that an exported file asks of its host. It can do without `unpack` or `utf8`.
local GLOBALS = " assert error ipairs math next pairs pcall rawequal rawget select setmetatable "
  .. "string table tonumber tostring type unpack utf8 "

---@param features table<string, any>
---@return table<string, boolean> # what the shared modules need not ask
local function facts_of(features)
  local facts = {}
  local function unless(is_used, names)
    for name in names:gmatch "%S+" do
      if not is_used then facts[name] = false end
    end
  end
  unless(features.phrases, "model.definition.phrases")
  unless(features.layout, "LEXER_FAULTS.dedent LEXER_FAULTS.tabs")
  unless(features.deep, "LEXER_FAULTS.tangled")
  unless(features.general, "LIMITS.max_forest")
  for option in compat.pairs(options.DEFAULTS) do -- the limits on building a grammar
    unless(option == "max_forest", "LIMITS." .. option)
  end
  return facts
end

local _, own_path = ...
local root = type(own_path) == "string" and own_path:match "^(.*)slr.export.linker%.lua$"

---@param name string
---@return string
local function text_of(name)
  local path = root and root .. "?.lua;" .. root .. "?/init.lua" or package and package.path
  local found = path and package.searchpath(name, path)
  return found and file.bytes(found)
    or fault.raise(nil, "to export takes the source of %s, which this host cannot read", name)
end

---@class slr.export.Linker
---@field members table<string, slr.export.Variable> by module and name
---@field owners table<slr.export.Variable, string> the module of each member
---@field names table<slr.export.Variable, string> what each member is called there
---@field modules table<string, slr.export.Statement[]>
---@field definitions table<slr.export.Variable, slr.export.Statement[]>
---@field around slr.export.Surroundings
local Linker = {}
Linker.__index = Linker

---@return slr.export.Variable
function Linker:member(module, name)
  local key = module .. "." .. name
  local variable = self.members[key] or { shared = true }
  self.members[key], self.owners[variable], self.names[variable] = variable, module, key
  return variable
end

--- The statements that define a variable. Its module is read when it is first needed.
---@return slr.export.Statement[]
function Linker:definition(variable)
  local module = self.owners[variable]
  if module and not self.modules[module] then
    self.modules[module] = source.read(module, text_of(module), self.around)
    for _, statement in ipairs(self.modules[module]) do
      for _, defined in ipairs(statement.defines) do
        self.definitions[defined] = self.definitions[defined] or {}
        table.insert(self.definitions[defined], statement)
      end
    end
  end
  return self.definitions[variable]
    or error("an exported parser cannot use " .. self.names[variable])
end

--- The variables that the entry leads to, the most used first, and the statements that they need.
---@return slr.export.Variable[]
---@return table<slr.export.Statement, true>
function Linker:reach(entry)
  local found, uses, places, is_needed = { entry }, { [entry] = 1 }, {}, {}
  for place, variable in ipairs(found) do
    places[variable] = place
    for _, statement in ipairs(self:definition(variable)) do
      for _, word in ipairs(is_needed[statement] and {} or statement) do
        if type(word) == "table" and not word.slot then
          found[#found + 1] = not uses[word] and word or nil
          uses[word] = (uses[word] or 0) + 1
        end
      end
      is_needed[statement] = true
    end
  end
  table.sort(found, function(a, b)
    return uses[a] > uses[b] or uses[a] == uses[b] and places[a] < places[b]
  end)
  return found, is_needed
end

--- The modules that have needed statements, each after those whose members it uses.
---@return string[]
function Linker:in_order(is_needed)
  local order, is_met = {}, {}
  local function visit(module)
    if not module or is_met[module] then return end
    is_met[module] = true
    for _, statement in ipairs(self.modules[module]) do
      for _, word in ipairs(is_needed[statement] and statement or {}) do
        visit(self.owners[word])
      end
    end
    order[#order + 1] = module
  end
  visit(ENTRY)
  return order
end

--- A letter, and after the first 26 a digit or more.
---@param number integer from 0
---@param first_letter string
local function short_name(number, first_letter)
  local letter = string.char(first_letter:byte() + number % 26)
  return number < 26 and letter or ("%s%d"):format(letter, math.floor(number / 26) - 1)
end

--- By byte. Two words need a blank between them if the bytes that meet have the same value here.
local GLUE = {}
for byte = 33, 126 do
  local character = string.char(byte)
  GLUE[byte] = character:find "[A-Za-z0-9_]" and "word" or character:match "[.-]"
end

---@param statement slr.export.Statement
---@param names table<slr.export.Variable, string>
local function spell(statement, names)
  local parts, before = {}, " "
  for i, word in ipairs(statement) do
    local text = type(word) == "string" and word or names[word] or short_name(word.slot, "a")
    local left, right = GLUE[before:byte(-1)], GLUE[text:byte()]
    local would_merge = left and left == right or text == ".." and before:find "^%d"
    parts[i], before = would_merge and " " .. text or text, text
  end
  return table.concat(parts)
end

local linker = {}

--- The statements of the runtime, and the name of its function from the data to the module.
---@param features table<string, any>
---@return string code
---@return string entry
function linker.link(features)
  local self =
    setmetatable({ members = {}, owners = {}, names = {}, modules = {}, definitions = {} }, Linker)
  self.around = {
    facts = facts_of(features),
    module = function(name)
      return STAND_INS[name] or name
    end,
    member = function(module, name)
      if module == FEATURES then return features[name] and true or false end
      return self:member(module, name)
    end,
    global = function(name)
      if name == "table.move" then return self:member("slr.runtime.compat", "move") end
      return GLOBALS:find(" " .. name .. " ", 1, true) and name or nil
    end,
  }
  local entry = self:member(ENTRY, "new")
  local variables, is_needed = self:reach(entry)
  local names, shared = {}, {}
  for number, variable in ipairs(variables) do
    names[variable] = short_name(number - 1, "A")
    shared[#shared + 1] = variable.shared and names[variable] or nil
  end
  local lines = { "local " .. table.concat(shared, ",") }
  for _, module in ipairs(self:in_order(is_needed)) do
    lines[#lines + 1] = "do"
    for _, statement in ipairs(self.modules[module]) do
      lines[#lines + 1] = is_needed[statement] and spell(statement, names)
    end
    lines[#lines + 1] = "end"
  end
  return table.concat(lines, "\n"), names[entry]
end

return linker
