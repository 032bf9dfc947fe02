--- Checks the tables of options that the public functions take.
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"

---@alias slr.Method "slr"|"lr0"|"lalr"|"ielr"|"lr1"|"auto"|"operator"|"glr"|"ll1"
---@alias slr.Ambiguity "error"|"first"|fun(a: table, b: table): table?
---@alias slr.Encoding "utf-8"|"windows-1252"|"latin-1"|"utf-16le"|"utf-16be"|"binary"
---@alias slr.Progress fun(phase: string, done: integer)

---@class slr.Options
---@field method? slr.Method
---@field ambiguity? slr.Ambiguity it makes "glr" the default method
---@field syntax? string a name in notation/registry.lua, such as "ebnf", "textbook" or "yacc"
---@field epsilon? string a textbook grammar's own spelling of the empty string
---@field terminator? ";"|"."|","|"none" the mark that closes its rules
---@field bar? "|"|"/"|"space" what parts its alternatives
---@field end_marker? string in place of `$`
---@field actions? table<string, function>
---@field tokens? table<string, any>
---@field predicates? table<string, slr.Test|boolean>|"ignore"
---@field filter? slr.Filter
---@field lexer_actions? table<string, slr.LexerAction>
---@field start? string|string[]
---@field lib? string|string[] folders in which imports and includes are sought too
---@field lexical? string[] the rules of a standard's grammar that are tokens
---@field skip? string[] regexes for its comments
---@field ignore_case? boolean whether its keywords do
---@field name? string
---@field encoding? slr.Encoding only for slr.load
---@field bom? boolean false makes a byte-order mark in the input text like any other
---@field progress? slr.Progress
---@field max_nesting? integer
---@field max_repeat? integer
---@field max_text? integer
---@field max_size? integer
---@field max_lexer_states? integer
---@field max_states? integer
---@field max_conflicts? integer
---@field max_table? integer
---@field max_trace? integer
---@field max_forest? integer

--- A kind is a list of the allowed strings, "count", "any", or Lua types such as "string or table".
---@alias slr.OptionKinds table<string, string|string[]>

local options = {}

options.METHODS = { "slr", "lr0", "lalr", "ielr", "lr1", "auto", "operator", "glr", "ll1" }

--- These say how a textbook grammar is typed, and so that the text is one.
options.TEXTBOOK = { "epsilon", "terminator", "bar" }

--- Or else a function.
options.AMBIGUITY = { "error", "first" }

---@type slr.Options
options.DEFAULTS = {
  name = "grammar",
  max_nesting = 200,
  max_repeat = 1000,
  max_text = 2000000,
  max_size = 1000000,
  max_lexer_states = 50000,
  max_states = 100000,
  max_conflicts = 100000,
  max_table = 50000000,
  max_trace = 10000000,
  max_forest = 10000000,
}

---@type slr.OptionKinds
options.GRAMMAR = {
  method = options.METHODS,
  ambiguity = options.AMBIGUITY,
  syntax = "any", -- notation/ knows the names, and checks it
  epsilon = "string",
  terminator = { ";", ".", ",", "none" },
  bar = { "|", "/", "space" },
  end_marker = "string",
  actions = "table",
  tokens = "table",
  predicates = "string or table",
  filter = "function",
  lexer_actions = "table",
  start = "string or table",
  lib = "string or table",
  lexical = "table",
  skip = "table",
  ignore_case = "boolean",
  name = "string",
  bom = "boolean",
  progress = "function",
  max_nesting = "count",
  max_repeat = "count",
  max_text = "count",
  max_size = "count",
  max_lexer_states = "count",
  max_states = "count",
  max_conflicts = "count",
  max_table = "count",
  max_trace = "count",
  max_forest = "count",
}

---@param key string
---@param value any
---@param kind string|string[]
function options.check_value(key, value, kind)
  if kind == options.AMBIGUITY and type(value) == "function" then return end
  if type(kind) == "table" then
    for _, allowed in ipairs(kind) do
      if value == allowed then return end
    end
    fault.unknown(nil, "unknown " .. key .. " '%s'", value, kind)
  elseif kind == "count" then
    if type(value) ~= "number" or not compat.tointeger(value) or value < 1 then
      fault.raise(nil, "the option %s must be a positive integer", key)
    end
  elseif kind ~= "any" and not kind:find(type(value), 1, true) then
    fault.raise(nil, "the option %s must be a %s, not %s", key, kind, type(value))
  end
end

---@generic T: table
---@param given T?
---@param kinds slr.OptionKinds
---@return T given or an empty table
function options.check(given, kinds)
  if given == nil then return {} end
  if type(given) == "number" then
    local cure = "if a call before them gives two results, put it in parentheses"
    fault.raise(nil, "options must be a table, not number; %s", cure)
  end
  fault.check_type(given, "table", "options")
  for key, value in compat.pairs(given) do
    if not kinds[key] and kinds.actions and type(value) == "function" then
      local places = "a piece, { text, action }, or in the option actions"
      fault.unknown(nil, "unknown option '%s' (an action goes in " .. places .. ")", key, kinds)
    end
    local kind = kinds[key] or fault.unknown(nil, "unknown option '%s'", key, kinds)
    options.check_value(key, value, kind)
  end
  return given
end

--- A new table in which later tables override earlier ones.
---@param ... table
---@return table
function options.merge(...)
  local merged = {}
  for _, layer in ipairs { ... } do
    for key, value in compat.pairs(layer) do
      merged[key] = value
    end
  end
  return merged
end

options.ENCODINGS = { "utf-8", "windows-1252", "latin-1", "utf-16le", "utf-16be", "binary" }

---@type slr.OptionKinds
options.LOAD = options.merge(options.GRAMMAR, { encoding = options.ENCODINGS })

return options
