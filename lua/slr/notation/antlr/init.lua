--- Reads the grammar files of ANTLR 4.
local characters = require "slr.notation.antlr.characters"
local definition = require "slr.notation.definition"
local files = require "slr.notation.antlr.files"
local recursion = require "slr.notation.antlr.recursion"
local unparse = require "slr.notation.unparse"
local vocabulary = require "slr.notation.antlr.vocabulary"

--- Gives the parts of the parser rules their symbols. What ANTLR has and a production has not,
--- which is EOF, `~`, `.` and predicates, becomes a hidden rule.
---@class slr.AntlrLinker
---@field vocabulary slr.AntlrVocabulary
---@field hidden slr.AntlrPart[] the first use of each hidden rule
---@field is_listed table<string, boolean> by the name of a hidden rule
local Linker = {}
Linker.__index = Linker

---@param part slr.AntlrPart
---@return string
function Linker:set_name(part)
  local spelled = {}
  for i, member in ipairs(part.excluded) do
    spelled[i] = unparse.part(member)
    if member.name ~= "EOF" then member.name = self.vocabulary:name_of(member) end
  end
  if #spelled < 2 then return spelled[1] and "~" .. spelled[1] or "." end
  return "~(" .. table.concat(spelled, " | ") .. ")"
end

---@param part slr.AntlrPart
function Linker:link(part)
  if part.alternatives then
    for _, parts in ipairs(part.alternatives) do
      self:link_all(parts)
    end
  elseif part.part then
    self:link(part.part --[[@as slr.AntlrPart]])
  elseif part.excluded or part.predicate or part.name == "EOF" then
    part.name = part.excluded and self:set_name(part)
      or part.predicate and "{" .. part.predicate.text .. "}?"
      or "EOF"
    part.is_mute = not part.excluded
    if not self.is_listed[part.name] then table.insert(self.hidden, part) end
    self.is_listed[part.name] = true
  elseif part.text or characters.is_capital(part.name) then
    part.kind, part.name = "name", self.vocabulary:name_of(part)
  end
end

---@param parts slr.AntlrPart[]
function Linker:link_all(parts)
  for i = 1, #parts do
    self:link(parts[i])
  end
end

---@param into slr.Definition
---@param part slr.AntlrPart
---@param tokens slr.TokenDefinition[]
local function add_hidden(into, part, tokens)
  local function add(parts)
    local rule = { name = part.name, parts = parts, at = part.at, is_hidden = true }
    into.rules[#into.rules + 1] = rule
    return rule
  end
  if part.predicate then
    add({}).predicate = part.predicate.text
  elseif not part.excluded then
    add({}).ends_input = true
  else
    local is_excluded = {}
    for _, member in ipairs(part.excluded) do
      is_excluded[member.name] = true
    end
    for _, token in ipairs(tokens) do
      if not is_excluded[token.name] then
        add { { kind = "name", name = token.name, at = part.at } }
      end
    end
    table.insert(into.nonterminals, part)
  end
end

local function append(list, more)
  table.move(more, 1, #more, #list + 1, list)
end

--- Lists the code of a grammar: what is skipped, and what may change its language.
---@param into slr.Definition
---@param unit slr.AntlrUnit
local function list_code(into, unit)
  local base = unit.options.superClass
  into.predicates[#into.predicates + 1] = base
    and { text = base.value, at = base.at, is_class = true }
  append(into.remarks, unit.remarks)
  for _, rule in ipairs(unit.rules) do
    append(into.remarks, rule.remarks)
    append(into.predicates, rule.predicates)
  end
end

--- A lexer grammar has no rule, so it gets `tokens : .* ;`.
---@param at slr.Place
---@return slr.AntlrRule
local function any_tokens(at)
  local any = { kind = "name", at = at, excluded = {} }
  local parts = { { kind = "list", part = any, may_be_empty = true, at = at } }
  return { name = "tokens", at = at, alternatives = { { parts = parts, at = at } } }
end

local antlr = {}

---@param sources slr.Source[]
---@param options slr.Options
---@return slr.Definition
function antlr.read(sources, options)
  local into = definition.new("antlr", table.move(sources, 1, #sources, 1, {}))
  into.fragments, into.nonterminals, into.predicates = {}, {}, {}

  local main, named = files.read(into.sources, options)
  local lexer = main.kind == "parser" and named or main
  list_code(into, main)
  if lexer ~= main then list_code(into, lexer) end
  if named then
    append(main.tokens, named.tokens)
    if lexer ~= named then append(main.tokens, vocabulary.names(named)) end
  end
  if main.kind == "lexer" then table.insert(main.rules, any_tokens(main.at)) end

  local linker = { vocabulary = vocabulary.new(into, lexer, main.tokens) }
  linker.hidden, linker.is_listed = {}, {}
  setmetatable(linker, Linker)
  for _, rule in ipairs(main.rules) do
    if rule.alternatives then
      for _, alternative in ipairs(rule.alternatives) do
        linker:link_all(alternative.parts)
      end
      recursion.add_rule(into, rule)
    end
  end
  local tokens = linker.vocabulary:finish()
  for _, part in ipairs(linker.hidden) do
    add_hidden(into, part, tokens)
  end
  return into
end

return antlr
