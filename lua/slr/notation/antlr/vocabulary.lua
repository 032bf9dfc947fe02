--- Makes tokens of the lexer rules, and of the names and literals that only parser rules have.
local definition = require "slr.notation.definition"
local fault = require "slr.base.fault"
local unit = require "slr.notation.antlr.unit"

---@class slr.AntlrVocabulary
---@field into slr.Definition
---@field lexer slr.AntlrUnit
---@field by_name table<string, slr.TokenDefinition> what a parser rule may name
---@field by_text table<string, slr.TokenDefinition> what a literal in a parser rule stands for
---@field skipped table<string, slr.Part> by name, those that are yet under their own name
---@field fragments table<string, slr.TokenDefinition> by name
---@field literals slr.TokenDefinition[] those of no rule, which compete first
---@field defined slr.TokenDefinition[] all the others
---@field retypings { token: slr.TokenDefinition, at: slr.Place }[] the uses of `type`
---@field modes slr.ModeDefinition[] in the order of their numbers, from 1
local Vocabulary = {}
Vocabulary.__index = Vocabulary

---@param token slr.TokenDefinition
---@return slr.TokenDefinition
function Vocabulary:add(token)
  self.defined[#self.defined + 1], self.by_name[token.name] = token, token
  return token
end

---@param tree slr.Regex
local function rename_uses(tree, old, new)
  if tree.name == old then tree.name = new end
  for _, child in ipairs(tree) do
    rename_uses(child, old, new)
  end
end

--- The token of a name as the parser gets it. A fragment or a skipped rule makes way for it.
---@param name string
---@param at slr.Place
---@return slr.TokenDefinition
function Vocabulary:visible(name, at)
  local skip, token = self.skipped[name], self.by_name[name] or self.fragments[name]
  if self.by_name[name] and not skip then return token end
  if token then
    token.name, self.skipped[name] = name .. (skip and " (skipped)" or " (fragment)"), nil
    if skip then skip.name = token.name end
    for _, rule in ipairs(self.lexer.rules) do
      if rule.tree then rename_uses(rule.tree, name, token.name) end
    end
  end
  return self:add { name = name, at = at }
end

local MOVES = { pushMode = "push", popMode = "pop", mode = "set" }
local VISIBLE_CHANNELS = { ["0"] = true, DEFAULT_TOKEN_CHANNEL = true }

---@param command slr.AntlrCommand
---@return boolean
function Vocabulary:hides(command)
  local name, known =
    command.argument, --[[@as string]]
    { HIDDEN = true }
  if VISIBLE_CHANNELS[name] then return false end
  for _, channel in ipairs(self.lexer.channels) do
    known[channel.name] = true
  end
  return known[name]
    or tonumber(name) ~= nil
    or fault.unknown(command.at, "unknown channel '%s'", name, known)
end

--- After a token of the type EOF the lexer is in this mode, where it skips all that is left.
local AFTER_EOF = "(after EOF)"

---@param at slr.Place
---@return slr.ModeCommand
function Vocabulary:end_input(at)
  if not self.by_name[AFTER_EOF] then
    local any = { kind = "set", set = {}, negated = true }
    local tree = { kind = "repeat", any, least = 1, most = math.huge }
    self:add { name = AFTER_EOF, at = at, tree = tree, modes = { { mode = AFTER_EOF, at = at } } }
    table.insert(self.into.skips, { kind = "name", name = AFTER_EOF, at = at })
    table.insert(self.modes, { name = AFTER_EOF, at = at })
  end
  return { kind = "set", mode = AFTER_EOF, at = at }
end

--- Of `skip`, `more` and `type`, the last counts.
---@param token slr.TokenDefinition
---@param rule slr.AntlrRule
function Vocabulary:obey(token, rule)
  local moves, outcome, is_hidden = {}, { name = "token" }, false
  for _, command in ipairs(rule.commands or {}) do
    if MOVES[command.name] then
      local numbered = self.modes[(tonumber(command.argument or "") or -1) + 1]
      local mode = numbered and numbered.name or command.argument
      moves[#moves + 1] = { kind = MOVES[command.name], mode = mode, at = command.at }
    elseif command.name == "channel" then
      is_hidden = self:hides(command)
    else
      outcome = command
    end
  end
  if outcome.argument == "EOF" then
    moves[#moves + 1], is_hidden = self:end_input(outcome.at), true
  end
  if moves[1] or rule.mode ~= unit.DEFAULT_MODE then
    token.modes = { { mode = rule.mode, at = rule.at, commands = moves } }
    self.into.modes = self.modes
  end
  if outcome.name == "more" then
    token.more, token.hides = true, is_hidden or nil
  elseif outcome.name == "skip" or is_hidden then
    self.skipped[token.name] = { kind = "name", name = token.name, at = token.at }
    table.insert(self.into.skips, self.skipped[token.name])
  elseif outcome.argument and outcome.argument ~= token.name then
    token.becomes = outcome.argument
    table.insert(self.retypings, { token = token, at = outcome.at })
  end
end

--- The text of a rule that is one literal, whatever code follows it.
---@param tree slr.Regex
---@return string?
local function literal_of(tree)
  if tree.kind == "sequence" and #tree == 2 and (tree[2].predicate or tree[2].action) then
    tree = tree[1]
  end
  return tree.kind == "text" and tree.text or nil
end

function Vocabulary:add_rules()
  for _, rule in ipairs(self.lexer.rules) do
    local token = rule.tree and { name = rule.name, at = rule.at, tree = rule.tree }
    if token and rule.is_fragment then
      table.insert(self.into.fragments, token)
      self.fragments[token.name] = token
    elseif token then
      local text = literal_of(token.tree)
      if text then
        self.by_text[text] = self.by_text[text] or token
        token.display = definition.literal_name(text)
      end
      token.action = rule.at.source.action
      self:obey(self:add(token), rule)
    end
  end
end

--- The name of the token that a part of a parser rule stands for.
---@param part slr.Part a name or a literal
---@return string
function Vocabulary:name_of(part)
  local name, text = part.name, part.text
  if text and not self.by_text[text] then
    if self.lexer.kind == "lexer" then
      local problem = "no rule of %s is just %s, and a parser grammar cannot add tokens"
      fault.raise(part.at, problem, self.lexer.name, definition.literal_name(text))
    end
    local tree = { kind = "text", text = text, blind = self.lexer.blind or nil }
    local token = { name = definition.literal_name(text), at = part.at, tree = tree }
    self.literals[#self.literals + 1], self.by_text[text] = token, token
    self.by_name[token.name] = token
  end
  name = name or self.by_text[text].name:gsub(" %(skipped%)$", "")
  if self.skipped[name] or not self.by_name[name] then
    local why = self.skipped[name] and "is skipped" or "has no rule"
    local message = ("the token %s %s, so the parser never gets it"):format(name, why)
    table.insert(self.into.remarks, { code = "missing-token", at = part.at, message = message })
  end
  return self:visible(name, part.at).name
end

--- The names of the tokens by ANTLR's numbers. A rule with `type` or `more` has none.
---@return string[]
function Vocabulary:numbered()
  local names, is_numbered = {}, {}
  local first = self.lexer.kind == "lexer" and self.lexer.tokens or self.literals
  for _, list in ipairs { first, self.lexer.rules } do
    for _, named in ipairs(list) do
      ---@cast named slr.AntlrRule
      local has_none = named.is_fragment or named.alternatives or is_numbered[named.name]
      for _, command in ipairs(named.commands or {}) do
        has_none = has_none or command.name == "type" or command.name == "more"
      end
      if not has_none then
        names[#names + 1], is_numbered[named.name] = named.name, true
      end
    end
  end
  return names
end

--- Settles the uses of `type` that have a name, or else those that have a number.
---@param numbered? string[]
function Vocabulary:retype(numbered)
  for _, use in ipairs(self.retypings) do
    local name = use.token.becomes --[[@as string]]
    if (numbered ~= nil) == (tonumber(name) ~= nil) then
      name = numbered and numbered[tonumber(name)] or name
      if not self.by_name[name] then
        fault.unknown(use.at, "unknown token '%s'", name, self.by_name)
      end
      use.token.becomes = self:visible(name, use.at).name
    end
  end
end

--- Puts the tokens into the definition, in the order in which they compete.
---@return slr.TokenDefinition[] # those that the parser can get
function Vocabulary:finish()
  local into, visible, is_target = self.into, {}, {}
  self:retype(self:numbered())
  for _, use in ipairs(self.retypings) do
    is_target[use.token.becomes] = true
  end
  for _, list in ipairs { self.literals, self.defined } do
    for _, token in ipairs(list) do
      into.tokens[#into.tokens + 1] = token
      local is_own = self.by_name[token.name] == token and not self.skipped[token.name]
      local is_made = is_target[token.name] or not (token.more or token.becomes)
      if is_own and is_made then visible[#visible + 1] = token end
    end
  end
  return visible
end

local vocabulary = {}

--- The tokens that a grammar's rules define.
---@param from slr.AntlrUnit
---@return slr.AntlrName[]
function vocabulary.names(from)
  local names = {}
  for _, rule in ipairs(from.rules) do
    if rule.tree and not rule.is_fragment then names[#names + 1] = rule end
  end
  return names
end

---@param into slr.Definition
---@param lexer slr.AntlrUnit the grammar that has the lexer rules
---@param declared slr.AntlrName[] the names of every `tokens {}`
---@return slr.AntlrVocabulary
function vocabulary.new(into, lexer, declared)
  local self = { into = into, lexer = lexer, by_name = {}, by_text = {}, skipped = {} }
  self.literals, self.defined, self.fragments = {}, {}, {}
  self.retypings, self.modes = {}, { { name = unit.DEFAULT_MODE, at = lexer.at } }
  local seen = { [unit.DEFAULT_MODE] = true }
  for _, mode in ipairs(lexer.modes) do
    self.modes[#self.modes + 1], seen[mode.name] = not seen[mode.name] and mode or nil, true
  end
  setmetatable(self, Vocabulary)
  self:add_rules()
  for _, named in ipairs(declared) do
    if not self.by_name[named.name] then self:visible(named.name, named.at) end
  end
  self:retype()
  return self
end

return vocabulary
