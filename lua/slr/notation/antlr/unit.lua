--- Reads one .g4 file, with no regard to those that it names.
local antlr_words = require "slr.notation.antlr.words"
local characters = require "slr.notation.antlr.characters"
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local patterns = require "slr.notation.antlr.patterns"
local antlr_reader = require "slr.notation.antlr.reader"
local rules = require "slr.notation.antlr.rules"

---@class slr.AntlrName
---@field name string
---@field at slr.Place

--- A parser rule has `alternatives`, and a lexer rule a `tree`.
---@class slr.AntlrRule: slr.AntlrName
---@field remarks slr.Remark[]
---@field predicates slr.Predicate[]
---@field alternatives? slr.AntlrAlternative[]
---@field tree? slr.Regex
---@field commands? slr.AntlrCommand[]
---@field is_fragment? boolean
---@field mode? string

---@class slr.AntlrUnit: slr.AntlrName
---@field kind "lexer"|"parser"|"combined"
---@field options table<string, { value: string, at: slr.Place }>
---@field blind boolean
---@field imports slr.AntlrName[]
---@field tokens slr.AntlrName[] of `tokens {}`
---@field channels slr.AntlrName[]
---@field modes slr.AntlrName[] but for the default one
---@field rules slr.AntlrRule[]
---@field remarks slr.Remark[]

local unit = { DEFAULT_MODE = "DEFAULT_MODE" }

---@param words slr.AntlrWords
---@return slr.AntlrName
local function name_at(words)
  return { at = words:place(), name = words:expect "name" }
end

---@param words slr.AntlrWords
---@param into slr.AntlrName[]
local function names_in_braces(words, into)
  words:expect "{"
  while not words:accept "}" do
    into[#into + 1] = name_at(words)
    if words.kind ~= "}" then words:expect "," end
  end
end

---@param option? { value: string, at: slr.Place }
---@param default boolean
---@return boolean
local function is_blind(option, default)
  if not option then return default end
  if option.value ~= "true" and option.value ~= "false" then
    fault.raise(option.at, "the option caseInsensitive is true or false")
  end
  return option.value == "true"
end

--- What stands before the rules.
---@param reader slr.AntlrReader
---@param into slr.AntlrUnit
local function prequel(reader, into)
  local words = reader.words
  while true do
    reader:named_actions()
    if words:block "options" then
      for name, option in compat.pairs(reader:option_block()) do
        into.options[name] = option
      end
    elseif words:keyword "import" then
      repeat
        local named = name_at(words)
        table.insert(into.imports, words:accept "=" and name_at(words) or named)
      until not words:accept ","
      words:expect ";"
    elseif words:block "tokens" then
      names_in_braces(words, into.tokens)
    elseif words:block "channels" then
      names_in_braces(words, into.channels)
    else
      return
    end
  end
end

--- What a parser rule takes and returns concerns only its code.
---@param reader slr.AntlrReader
local function signature(reader)
  local words = reader.words
  words:code "["
  while words.kind ~= ":" do
    if words:keyword "returns" or words:keyword "locals" then
      if not words:code "[" then words:unexpected "'['" end
    elseif words:keyword "throws" or words:accept "," then
      reader:value()
    elseif words:keyword "options" then
      reader:option_block()
    elseif words.kind == "@" then
      reader:named_actions()
    else
      words:unexpected "':'"
    end
  end
end

---@param reader slr.AntlrReader
local function handlers(reader)
  local words = reader.words
  while words.kind == "name" and (words.text == "catch" or words.text == "finally") do
    reader:remark_action(words:place())
    words:take()
    words:code "["
    if not words:code "{" then words:unexpected "'{'" end
  end
end

local MODIFIERS = { fragment = true, public = true, private = true, protected = true }

---@param reader slr.AntlrReader
---@param within slr.AntlrUnit
---@return slr.AntlrRule
local function rule(reader, within)
  local words, found = reader.words, { remarks = {}, predicates = {} }
  reader.remarks, reader.predicates = found.remarks, found.predicates
  repeat
    found.is_fragment = found.is_fragment or found.name == "fragment"
    found.at, found.name = words:place(), words:accept "name" or words:unexpected "a rule"
  until not (MODIFIERS[found.name] and words.kind == "name")
  local is_token = characters.is_capital(found.name)
  if within.kind == (is_token and "parser" or "lexer") then
    local what = is_token and "token" or "parser rule"
    fault.raise(found.at, "a %s grammar cannot define the %s '%s'", within.kind, what, found.name)
  end
  if is_token then
    local own = words:keyword "options" and reader:option_block().caseInsensitive
    reader.blind = is_blind(own, within.blind)
    words:expect ":"
    found.tree, found.commands = patterns.read(reader)
  else
    signature(reader)
    words:take()
    found.alternatives = rules.alternatives(reader, found.at)
  end
  words:expect ";"
  handlers(reader)
  return found
end

--- The head of a file: `grammar X;`.
---@param words slr.AntlrWords
---@return slr.AntlrUnit
function unit.head(words)
  local kind = words:keyword "lexer" or words:keyword "parser" or "combined"
  if not words:keyword "grammar" then words:unexpected "'grammar' and the grammar's name" end
  local found = name_at(words) --[[@as slr.AntlrUnit]]
  words:expect ";"
  found.kind, found.options, found.imports, found.tokens = kind, {}, {}, {}
  found.channels, found.modes, found.rules, found.remarks = {}, {}, {}, {}
  return found
end

--- The options of an imported grammar do not count, so it is told whether case matters.
---@param source slr.Source
---@param options slr.Options
---@param blind? boolean
---@return slr.AntlrUnit
function unit.read(source, options, blind)
  local words = antlr_words.open(source)
  local reader, found = antlr_reader.new(words, options), unit.head(words)
  reader.remarks = found.remarks
  prequel(reader, found)
  if blind == nil then blind = is_blind(found.options.caseInsensitive, false) end
  found.blind = blind
  local mode, defined = unit.DEFAULT_MODE, {}
  while words.kind ~= "end" do
    if words:keyword "mode" then
      table.insert(found.modes, name_at(words))
      mode = found.modes[#found.modes].name
      words:expect ";"
    else
      local read = rule(reader, found)
      if defined[read.name] then fault.raise(read.at, "'%s' is defined twice", read.name) end
      found.rules[#found.rules + 1], read.mode, defined[read.name] = read, mode, true
    end
  end
  return found
end

return unit
