--- Chooses the tokens of a grammar that works on characters.
---
--- Tokens compete only where the parser can take them, and the longest wins. So a word, or a run of
--- characters, may be one token if no competitor could read its first character in another way.
--- Competitors are the leaves that may read the same character after the same text, and an
--- automaton that takes more than the grammar finds them all. Every other leaf is read a character
--- at a time, and sets that overlap a competitor's are cut into classes, so that a character is
--- never two tokens.
local automaton = require "slr.notation.standard.automaton"
local compat = require "slr.base.compat"
local definition = require "slr.notation.definition"
local nodes = require "slr.notation.standard.nodes"

---@class slr.Scanner: slr.Scanned
---@field into slr.Definition
---@field names table<slr.Charset, string> of the sets, as tokens
---@field pieces table<string, slr.Charset[]> by the name of a set that is cut
---@field tokens table<string, slr.TokenDefinition> by name
---@field sets table<string, slr.Charset> by the name of a token, where it is a set or a run
---@field rules slr.Rule[] the hidden ones
---@field is_written table<string, true> by their names
---@field absorbing slr.Part[] the runs that may follow themselves
local Scanner = {}
Scanner.__index = Scanner

local STEPS = 400000

--- The symbol of an empty run's precedence, below that of the run.
local NO_RUN = "(no run)"

---@param set slr.Charset
---@return string?
local function character_of(set)
  local code = not set[2] and set[1][1] == set[1][2] and set[1][1]
  return code and code <= nodes.LAST_CODE and compat.utf8.char(code) or nil
end

---@param set slr.Charset
---@return string
function Scanner:name(set)
  if not self.names[set] then
    local character = character_of(set)
    self.names[set] = character and definition.literal_name(character) or nodes.spell(set)
  end
  return self.names[set]
end

--- A run must stop where the longest match does, or else leave nothing to a run that may be empty.
---@param nfa slr.Nfa
local function check_runs(nfa)
  local failed = {}
  for _, reader in ipairs(nfa.readers) do
    local leaf = reader.leaf --[[@as slr.StandardNode]]
    for _, id in ipairs(nfa.exits[reader] and nfa:closure(nfa.exits[reader]) or {}) do
      local other = nfa.states[id].leaf --[[@as slr.StandardNode?]]
      if other and other.token == leaf.token then
        leaf.absorbs, failed[#failed + 1] = true, not other.is_star and leaf or nil
      end
    end
  end
  for _, leaf in ipairs(failed) do
    leaf.token = nil
  end
end

--- Takes their tokens from the leaves whose competitors lack the same one, until none is left.
---@param competitors slr.NfaState[][]
local function demote(competitors)
  repeat
    local has_changed = false
    for _, readers in ipairs(competitors) do
      local agree = true
      for _, reader in ipairs(readers) do
        agree = agree
          and reader.leaf.token == readers[1].leaf.token
          and reader.index == readers[1].index
      end
      for _, reader in ipairs(agree and {} or readers) do
        has_changed, reader.leaf.token = has_changed or reader.leaf.token ~= nil, nil
      end
    end
  until not has_changed
end

--- Cuts the sets that compete with a different set; all sets, if the competitors are not known.
---@param leaves slr.StandardNode[]
---@param competitors? slr.NfaState[][]
function Scanner:cut(leaves, competitors)
  local contested = {}
  for _, readers in ipairs(competitors or {}) do
    local agree = true
    for _, reader in ipairs(readers) do
      agree = agree and self:name(reader.set) == self:name(readers[1].set)
    end
    for _, reader in ipairs(agree and {} or readers) do
      contested[#contested + 1], contested[reader] =
        not contested[reader] and reader.set or nil, true
    end
  end
  for _, leaf in ipairs(competitors and {} or leaves) do
    table.move(leaf.sets, 1, #leaf.sets, #contested + 1, contested)
    leaf.token = nil
  end
  local classes, classes_of = automaton.partition(contested)
  for _, set in ipairs(contested) do
    local pieces = {}
    for i, class in ipairs(classes_of[set]) do
      pieces[i] = classes[class]
    end
    self.pieces[self:name(set)] = pieces[2] and pieces or nil
  end
end

--- The names of the tokens that the nth character of a leaf may begin.
---@param leaf slr.StandardNode
---@param index integer
---@return string[]
function Scanner:tokens_at(leaf, index)
  if leaf.token then return { index == 1 and leaf.token or nil } end
  local set, names = leaf.sets[index], {}
  for i, piece in ipairs(self.pieces[self:name(set)] or { set }) do
    names[i] = self:name(piece)
  end
  return names
end

---@param token slr.TokenDefinition
---@param set? slr.Charset
---@return slr.Part
function Scanner:token(token, set)
  if not self.tokens[token.name] then
    self.tokens[token.name], self.sets[token.name] = token, set
    table.insert(self.into.tokens, token)
    table.insert(self.into.contextual, { kind = "name", name = token.name, at = token.at })
  end
  return { kind = "name", name = token.name, at = token.at, is_mute = true }
end

--- A hidden rule, which is defined on first use.
---@param name string
---@param at slr.Place
---@param value "text"|"none"
---@param alternatives fun(): slr.Part[][]
---@return slr.Part
function Scanner:rule(name, at, value, alternatives)
  if not self.is_written[name] then
    self.is_written[name] = true
    for _, own in ipairs(alternatives()) do
      table.insert(
        self.rules,
        { name = name, parts = own, at = at, is_hidden = true, value = value }
      )
    end
  end
  return { kind = "name", name = name, at = at, is_mute = value == "none" or nil }
end

--- One character of a set.
---@param set slr.Charset
---@param at slr.Place
---@return slr.Part
function Scanner:character(set, at)
  local name, literal = self:name(set), character_of(set)
  if not self.pieces[name] then
    local tree = not literal and { kind = "set", set = set } or nil
    return self:token({ name = name, at = at, literal = literal, tree = tree }, set)
  end
  return self:rule(name, at, "none", function()
    local alternatives = {}
    for i, piece in ipairs(self.pieces[name]) do
      alternatives[i] = { self:character(piece, at) }
    end
    return alternatives
  end)
end

--- The mute parts that match a leaf.
---@param leaf slr.StandardNode
---@return slr.Part[]
function Scanner:spelled(leaf)
  local at, token, own = leaf.at, leaf.token, {}
  ---@cast at -?
  if token and leaf.is_run then
    local tree = { kind = "repeat", { kind = "set", set = leaf.set }, least = 1, most = math.huge }
    return { self:token({ name = token, at = at, tree = tree }, leaf.set) }
  elseif token then
    local tree = { kind = "sequence" }
    for i, set in ipairs(leaf.sets) do
      tree[i] = { kind = "set", set = set }
    end
    local display = definition.literal_name(leaf.text)
    return { self:token { name = token, at = at, display = display, tree = tree } }
  end
  for i, set in ipairs(leaf.sets) do
    own[i] = self:character(set, at)
  end
  return leaf.is_run and not leaf.is_item and { { kind = "list", part = own[1], at = at } } or own
end

--- The parts for a node, if it is a leaf or an optional run.
---@param node slr.StandardNode
---@param is_mute? boolean
---@return slr.Part[]?
function Scanner:parts(node, is_mute)
  local run = node.most == 1 and node[1] --[[@as slr.StandardNode|false]]
  if run and run.token and run.absorbs then
    -- Of two runs side by side the first takes all, which saves the parser a fork.
    return {
      self:rule(run.token .. "?", node.at, "none", function()
        self.absorbing[#self.absorbing + 1] = self:spelled(run)[1]
        return { self:spelled(run), {} }
      end),
    }
  end
  if not node.sets then return nil end
  local own = self:spelled(node)
  if is_mute then return own end
  if not own[2] and self.tokens[own[1].name] then
    own[1].is_mute = nil
    return own
  end
  local names = {}
  for i, part in ipairs(own) do
    names[i] = part.name
  end
  return {
    self:rule("<" .. table.concat(names, " ") .. ">", node.at, "text", function()
      return { own }
    end),
  }
end

--- Adds the hidden rules, after the others.
function Scanner:finish()
  local into, low = self.into, { kind = "name", name = NO_RUN }
  for _, rule in ipairs(self.rules) do
    rule.prec, low.at = not rule.parts[1] and low or nil, low.at or rule.at
    table.insert(into.rules, rule)
  end
  if self.absorbing[1] then
    into.precedence[1] = { associativity = "precedence", symbols = { low } }
    into.precedence[2] = { associativity = "precedence", symbols = self.absorbing }
  end
  into.gives_roles, into.no_default_prec = true, true
end

local scans = {}

---@param into slr.Definition
---@param starts slr.StandardRule[]
---@param leaves slr.StandardNode[]
---@return slr.Scanner
function scans.new(into, starts, leaves)
  local self = {
    into = into,
    names = {},
    pieces = {},
    tokens = {},
    sets = {},
    rules = {},
    is_written = {},
    absorbing = {},
  }
  setmetatable(self, Scanner)
  for _, leaf in ipairs(leaves) do
    leaf.sets, leaf.spelled = nodes.spelling(leaf), leaf.set and self:name(leaf.set)
    leaf.token = leaf.is_run and "1*" .. nodes.spell(leaf.set)
      or leaf.sets[2] and definition.literal_name(leaf.text) .. (leaf.blind and "i" or "")
      or nil
  end
  local states, nfa = automaton.around(starts, STEPS)
  if nfa.competitors then
    check_runs(nfa)
    demote(nfa.competitors)
  end
  self.states = states
  self:cut(leaves, nfa.competitors)
  return self
end

return scans
