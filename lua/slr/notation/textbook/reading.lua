--- What the steps of the textbook reader hand on to each other.
local compat = require "slr.base.compat"
local definition = require "slr.notation.definition"
local lines = require "slr.notation.textbook.lines"

---@class slr.Alternative
---@field name string
---@field at slr.Place
---@field text string as typed, without the spaces around it
---@field lexemes slr.Lexeme[]
---@field symbols string[] the names of its parts, once the rules are built
---@field prec? slr.Lexeme
---@field after_bar? boolean

---@class slr.Reading
---@field into slr.Definition
---@field options slr.Options
---@field lines slr.Line[] those that no step has taken yet
---@field rules table<string, true> the names that have a rule
---@field tokens table<string, true> the terminals that the text defines
---@field declared table<string, true> those that it defines or lists, and the option `tokens`
---@field words table<string, true> what a font sets off as one word
---@field alternatives slr.Alternative[]
---@field start? slr.Part the start symbol, if the text around the rules names one
---@field is_counted? boolean a line above the rules has their number, as in a lab's input
---@field lettered? boolean every rule is named by a capital
---@field package noted table<string, integer> how often each code and message was noted
local Reading = {}
Reading.__index = Reading

local MOST_NOTES = 5 -- of one kind

--- Says what was assumed, and how to say otherwise.
---@param code string
---@param at slr.Place
---@param assumed string
---@param cure string
function Reading:note(code, at, assumed, cure)
  local noted = self.noted
  if noted[assumed] or noted[code] == MOST_NOTES then return end
  noted[assumed], noted[code] = 1, (noted[code] or 0) + 1
  table.insert(self.into.notes, { code = code, at = at, assumed = assumed, cure = cure })
end

--- Replaces each line by those that `change` adds.
---@param change fun(line: slr.Line, into: slr.Line[])
function Reading:rewrite(change)
  local changed = {}
  for _, line in ipairs(self.lines) do
    change(line, changed)
  end
  self.lines = changed
end

local reading = {}

--- The words of a text, as a set.
---@param text string
---@return table<string, true>
function reading.set(text)
  local members = {}
  for member in text:gmatch "[^ \n]+" do
    members[member] = true
  end
  return members
end

--- A table of forms, each key standing for several with spaces between them.
---@generic T
---@param groups table<string, T>
---@return table<string, T>
function reading.forms(groups)
  local forms = {}
  for group, meaning in compat.pairs(groups) do
    for form in compat.pairs(reading.set(group)) do
      forms[form] = meaning
    end
  end
  return forms
end

--- What the first of the Lua patterns that matches captures.
---@param text string
---@param patterns string[]
---@param from? integer
---@return any
function reading.match_any(text, patterns, from)
  for _, pattern in ipairs(patterns) do
    local found = text:match(pattern, from)
    if found then return found end
  end
end

---@param sources slr.Source[]
---@param options slr.Options
---@return slr.Reading
function reading.new(sources, options)
  local into = definition.new(options.syntax == "compact" and "compact" or "textbook", sources)
  into.notes = {}
  local read = { into = into, options = options, lines = lines.split(sources), alternatives = {} }
  read.rules, read.tokens, read.declared, read.words, read.noted = {}, {}, {}, {}, {}
  for name in compat.pairs(options.tokens or {}) do
    read.declared[name] = true
  end
  return setmetatable(read, Reading)
end

return reading
