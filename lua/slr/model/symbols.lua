--- Gives every name and literal its symbol, and applies the directives to them.
local compat = require "slr.base.compat"
local definition = require "slr.notation.definition"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local patterns = require "slr.model.patterns"

local advice = lazy "slr.notation.ebnf.advice"
local drop = lazy "slr.model.drop"
local roles = lazy "slr.model.roles"
local unparse = lazy "slr.notation.unparse"

---@class slr.Symbol
---@field name string
---@field id? integer a skipped token has none
---@field at? slr.Place where it is defined, or first used
---@field terminal? boolean
---@field used? boolean some rule names this terminal
---@field token? slr.TokenDefinition
---@field pattern? slr.Pattern what a terminal matches
---@field modes? slr.Membership[] by default the first mode, which it leaves as it is
---@field becomes? slr.Symbol the terminal that its pattern gives
---@field skipped? boolean
---@field contextual? boolean
---@field reserved? boolean
---@field verbatim? boolean
---@field whole_word? boolean a literal that cannot end inside a word that another token takes
---@field refined? boolean it is the base of a refinement
---@field joins_lines? boolean %continuation names it
---@field nesting? 1|-1 it opens or closes a bracket, within which %indent joins lines
---@field display? string how messages name it
---@field special? "error"|"layout"|"touch" a terminal that matches no text of its own
---@field is_dropped? boolean %drop names it
---@field is_line_break? boolean under %dynamic, a token that matches one and is no free text
---@field is_break? boolean of a list: its items are optional line breaks
---@field empty_case? slr.Symbol has the empty productions of this rule; see model/empties.lua
---@field is_empty_case? boolean
---@field lazy? boolean of a list: its first tree has the fewest items
---@field loops? boolean a nonterminal with operators; see src/grammar/bars.h
---@field helper? "list"|"inline" a nonterminal that stands for a part of a rule

---@class slr.Precedence
---@field level integer
---@field associativity string
---@field at slr.Place

---@alias slr.Resolver fun(part: slr.Part): slr.Symbol

local symbols = {}

---@param model slr.Model
---@param symbol slr.Symbol
function symbols.number(model, symbol)
  symbol.id = model.symbol_count
  model.symbols[symbol.id], model.symbol_count = symbol, symbol.id + 1
end

---@class slr.SymbolTable
---@field model slr.Model
---@field by_name table<string, slr.Symbol>
---@field by_text table<string, slr.Symbol> literals that mind case
---@field by_folded table<string, slr.Symbol> the first literal of each text in lower case
local Table = {}
Table.__index = Table

--- Literals that differ only in case must agree on whether case matters.
---@param self slr.SymbolTable
---@param text string
---@param written slr.Part|slr.TokenDefinition
local function check_flag(self, text, written)
  local other = self.by_folded[compat.lower(text)]
  if other and not other.token.blind ~= not written.blind then
    local name = definition.literal_name(text)
    fault.raise(written.at, "%s is written both with and without the flag i", name)
  end
end

---@param token slr.TokenDefinition
---@return slr.Symbol
function Table:add_token(token)
  local known = self.by_name[token.name]
  if known then
    local problem = known.terminal and "is defined twice" or "is both a token and a rule"
    fault.raise(token.at, "'%s' %s", token.name, problem)
  end
  local symbol =
    { name = token.name, at = token.at, terminal = true, token = token, display = token.display }
  self.by_name[token.name] = symbol
  table.insert(self.model.tokens, symbol)
  if token.ends_input then self.model.end_token = symbol end
  if token.literal then
    check_flag(self, token.literal, token)
    local folded = compat.lower(token.literal)
    self.by_folded[folded] = self.by_folded[folded] or symbol
    if not token.blind then self.by_text[token.literal] = self.by_text[token.literal] or symbol end
  end
  return symbol
end

---@param part slr.Part
---@return slr.Symbol?
function Table:find(part)
  if part.kind == "name" then return self.by_name[part.name] end
  local folded = self.by_folded[compat.lower(part.text)]
  if folded and folded.token.blind then return folded end
  return self.by_text[part.text]
end

---@param part slr.Part
---@return slr.Symbol
function Table:resolve(part)
  local symbol = self:find(part)
  if part.kind == "literal" then
    local name = definition.literal_name(part.text)
    check_flag(self, part.text, part)
    return symbol
      or self:add_token { name = name, at = part.at, literal = part.text, blind = part.blind }
  end
  if not symbol and part.name == "error" then
    symbol = self:add_token { name = "error", at = part.at }
    symbol.special = "error"
  end
  return symbol or self:undefined(part)
end

---@param part slr.Part
---@return any # never
function Table:undefined(part)
  if (self.model.definition.inline_rules or {})[part.name] then
    fault.raise(part.at, "%s is %%inline, so it is no symbol of the grammar", part.name)
  end
  if part.kind == "name" then advice.undefined(part, self.model) end
  fault.unknown(part.at, "no rule uses %s", unparse.part(part), self.by_name)
end

---@param part slr.Part
---@param directive string
---@return slr.Symbol
function Table:terminal(part, directive)
  local symbol = self:find(part) or self:undefined(part)
  if not symbol.terminal then
    fault.raise(part.at, "%s takes tokens, and '%s' is a rule", directive, symbol.name)
  end
  return symbol
end

--- Numbers the terminals of these parts in the order written.
---@param parts slr.Part[]
function Table:number_terminals(parts)
  for i = 1, #parts do
    local part = parts[i]
    if part.kind == "group" then
      for _, alternative in ipairs(part.alternatives) do
        self:number_terminals(alternative)
      end
    elseif part.part then
      self:number_terminals { part.part, part.separator }
    elseif part.kind ~= "touch" then
      local symbol = self.by_name[part.name] or self:resolve(part)
      if symbol.skipped then
        fault.raise(part.at, "%s is skipped, so no rule can match it", symbol.name)
      elseif symbol.terminal and not symbol.used then
        symbol.used = true
        symbols.number(self.model, symbol)
      end
    end
  end
end

function Table:declare_tokens()
  local model = self.model
  for _, token in ipairs(model.definition.tokens) do
    self:add_token(token)
  end
  for _, name in ipairs(model.definition.indent and { "NEWLINE", "INDENT", "DEDENT" } or {}) do
    if self.by_name[name] then
      fault.raise(self.by_name[name].at, "%%indent already defines %s", name)
    end
    self:add_token({ name = name, at = model.definition.indent }).special = "layout"
  end
  for _, name in ipairs(patterns.given_names(model.options)) do
    local symbol = self.by_name[name]
    if symbol and not symbol.terminal then
      fault.raise(symbol.at, "'%s' is a rule, so the option tokens cannot define it", name)
    elseif not symbol and not name:find "^'" then
      self:add_token { name = name }
    end
  end
  for _, part in ipairs(model.definition.skips) do
    if part.kind == "literal" then self:resolve(part) end
    self:terminal(part, "%skip").skipped = true
  end
end

function Table:apply_directives()
  local model = self.model
  for _, display in ipairs(model.definition.displays) do
    self:terminal(display.symbol, "%name").display = display.text
  end
  for level, line in ipairs(model.definition.precedence) do
    for _, part in ipairs(line.symbols) do
      local name = self:find(part) and self:terminal(part, "%" .. line.associativity).name
        or unparse.part(part)
      if model.precedence[name] then fault.raise(part.at, "%s has a precedence already", name) end
      model.precedence[name] = { level = level, associativity = line.associativity, at = part.at }
    end
  end
end

---@param nonterminals slr.Symbol[]
function Table:choose_starts(nonterminals)
  local model = self.model
  local parts, chosen = {}, {}
  local given = model.options.start
  for _, name in ipairs(type(given) == "table" and given or { given }) do
    fault.check_type(name, "string", "a start symbol")
    parts[#parts + 1] = { kind = "name", name = name }
  end
  table.move(model.definition.starts, 1, #model.definition.starts, #parts + 1, parts)
  for _, part in ipairs(parts) do
    local symbol = self:find(part)
    if (model.definition.inline_rules or {})[part.name] then self:undefined(part) end
    if not symbol or symbol.terminal then
      local names = {}
      for i, nonterminal in ipairs(nonterminals) do
        names[i] = nonterminal.name
      end
      fault.unknown(part.at, "the start symbol '%s' has no rule", unparse.part(part), names)
    end
    if not chosen[symbol] then table.insert(model.starts, symbol) end
    chosen[symbol] = true
  end
  model.starts[1] = model.starts[1] or nonterminals[1]
end

--- Fills in every field of the model but the productions and the core.
---@param model slr.Model
---@return slr.Resolver # gives the symbol of a name or literal, or nil if no rule uses it
function symbols.declare(model)
  local written, by_name, nonterminals = model.definition, {}, {}
  local self =
    setmetatable({ model = model, by_name = by_name, by_text = {}, by_folded = {} }, Table)
  model.by_name, model.symbols, model.symbol_count = by_name, {}, 0
  model.tokens, model.precedence, model.starts = {}, {}, {}
  model.remarks = table.move(written.remarks, 1, #written.remarks, 1, {})

  for _, list in ipairs { written.rules, written.nonterminals } do
    for _, named in ipairs(list) do
      if not by_name[named.name] then
        by_name[named.name] = { name = named.name, at = named.at }
        nonterminals[#nonterminals + 1] = by_name[named.name]
      end
    end
  end
  self:declare_tokens()
  for _, rule in ipairs(written.rules) do
    self:number_terminals(rule.parts)
  end
  if written.has_touch then
    local touch = self:add_token { name = "~" }
    touch.special, touch.used = "touch", true
  end
  for _, part in ipairs(written.reserved) do
    if part.kind == "literal" and not self:find(part) then self:resolve(part) end
  end
  for _, token in ipairs(model.tokens) do
    if not token.id and not token.skipped then symbols.number(model, token) end
  end
  self:apply_directives()
  if written.dropped then drop.declare(self) end
  self:choose_starts(nonterminals)
  local function find(part)
    return self:find(part) --[[@as slr.Symbol]]
  end
  patterns.attach(model, find)
  if written.gives_roles then roles.assign(self) end

  if by_name["$"] then fault.raise(by_name["$"].at, "$ stands for the end of the input") end
  model.end_of_input = { name = "$", terminal = true, display = "end of input" }
  by_name["$"] = model.end_of_input
  symbols.number(model, model.end_of_input)
  model.terminal_count = model.symbol_count

  local goal = written.goal or model.starts[1].name .. "'"
  while by_name[goal] do
    goal = goal .. "'"
  end
  model.goal = { name = goal }
  by_name[goal] = model.goal
  symbols.number(model, model.goal)
  for _, nonterminal in ipairs(nonterminals) do
    symbols.number(model, nonterminal)
  end
  return find
end

return symbols
