--- Writes the Definition of a standard that has tokens.
local automaton = require "slr.notation.standard.automaton"
local compat = require "slr.base.compat"
local definition = require "slr.notation.definition"
local fault = require "slr.base.fault"
local nodes = require "slr.notation.standard.nodes"
local parts = require "slr.notation.standard.parts"
local phrases = require "slr.notation.standard.phrases"

local POINT = { { 46, 46 } }
local NO_POINT = { kind = "ahead", negated = true, { kind = "set", set = POINT } }

--- A rule's tree is a regex's already.
---@param rule slr.StandardRule
---@return slr.TokenDefinition
local function token_of(rule)
  local tree = rule.tree --[[@as any]]
  if tree.kind == "opaque" then tree = tree.tree end
  return { name = rule.name, at = rule.at, tree = tree, action = rule.at.source.action }
end

---@class slr.TokenWriter
---@field into slr.Definition
---@field is_token table<slr.StandardRule, slr.Looks>
---@field is_used table<slr.StandardRule|string, boolean> by a phrase rule; unnamed tokens by name
---@field rules slr.StandardRule[] the phrase rules, the outer ones first
---@field written table<slr.StandardNode, slr.Part> the part for each leaf
---@field literals slr.Part[]
local Writer = {}
Writer.__index = Writer

---@param node slr.StandardNode
---@param within slr.StandardRule
---@return slr.Part?
function Writer:leaf(node, within)
  local rule, name = node.rule, node.name
  if node.kind == "text" then
    -- Blanks at its ends are skipped anyway.
    local text = node.text:match "^ *([^ ].-) *$" or node.text
    local part = { kind = "literal", text = text, blind = node.blind, at = node.at }
    table.insert(self.literals, part)
    return part
  elseif rule then
    if not (self.is_used[rule] or self.is_token[rule]) then table.insert(self.rules, rule) end
    self.is_used[rule] = true
  elseif node.set or node.is_text then
    name = node.set and nodes.spell(node.set)
      or ("%s (token %d)"):format(within.name, #self.into.tokens + 1)
    if not self.is_used[name] then
      table.insert(self.into.tokens, { name = name, at = node.at, tree = node })
    end
    self.is_used[name] = true
  end
  return name and { kind = "name", name = name, at = node.at }
end

--- Gives the keywords their case, and reserves them as reports do.
---@param reserves? boolean
---@return boolean has_dots `..` is a literal
function Writer:settle_literals(reserves)
  local is_blind, has_dots = {}, false
  for _, part in ipairs(self.literals) do
    local key = compat.lower(part.text)
    is_blind[key] = is_blind[key] or part.blind and part.text
    has_dots = has_dots or key == ".."
  end
  for _, part in ipairs(self.literals) do
    local spelling = is_blind[compat.lower(part.text)]
    part.text, part.blind = spelling or part.text, spelling and true or nil
    if reserves and part.text:find "^[A-Za-z][A-Za-z]+$" then
      table.insert(self.into.reserved, part)
    end
  end
  return has_dots
end

local STEPS, FEWEST_COVERED = 50000, 3

--- What errors say in place of several tokens. For the automaton, each token is a character.
---@param start_count integer
---@return slr.Phrases
function Writer:phrases(start_count)
  local units, sets, count = {}, {}, 0
  for i, rule in ipairs(self.rules) do
    units[rule] = { source = rule, depth = rule.depth }
    units[i] = units[rule]
  end
  local function lower(node)
    local part, lowered =
      self.written[node], { kind = node.kind, least = node.least, most = node.most }
    if units[node.rule] then return { kind = "use", rule = units[node.rule] } end
    if part then
      local name = part.name or definition.literal_name(part.text)
      count = sets[name] and count or count + 1
      sets[name] = sets[name] or { { { count, count } } }
      return { kind = "set", sets = sets[name], token = name }
    end
    for i, inner in ipairs(node) do
      lowered[i] = lower(inner)
    end
    return lowered
  end
  for _, unit in ipairs(units) do
    unit.tree = lower(unit.source.tree)
  end
  local scanned = { states = automaton.around(table.move(units, 1, start_count, 1, {}), STEPS) }
  function scanned.tokens_at(_, leaf)
    return { leaf.token }
  end
  local list = phrases.find(scanned, units, function(unit, needs)
    return unit ~= units[1] and #needs >= FEWEST_COVERED
  end)
  list.has_words = true
  return list
end

--- The rules that the tokens are made of.
---@param reached slr.Reached
---@param is_used table<slr.StandardRule|string, boolean>
---@param is_token table<slr.StandardRule, slr.Looks>
---@param roots slr.StandardNode[] the trees of the tokens
---@return slr.TokenDefinition[]
local function fragments_of(reached, is_used, is_token, roots)
  local fragments, names = {}, {}
  for _, tree in ipairs(roots) do
    nodes.each(tree, function(node)
      local rule = node.rule
      if rule and not names[rule] then
        local is_phrase = is_used[rule] and not is_token[rule]
        names[rule] = is_phrase and rule.name .. " (fragment)" or rule.name
        if reached.hosted[rule.name] then
          fault.raise(
            node.at,
            "%s is a part of a token, so tokens.%s must be a regex",
            rule.name,
            rule.name
          )
        elseif is_phrase or not is_used[rule] then
          local fragment = token_of(rule)
          fragment.name, fragments[#fragments + 1], roots[#roots + 1] =
            names[rule], fragment, rule.tree
        end
      end
      node.name = names[rule] or node.name
    end)
  end
  return fragments
end

---@param into slr.Definition
---@param token slr.TokenDefinition
local function skip(into, token)
  table.insert(into.tokens, token)
  table.insert(into.skips, { kind = "name", name = token.name, at = token.at })
end

--- Tokens are chosen by context, since a report may give two names to one kind of text.
---@param into slr.Definition
---@param written slr.Standard
---@param reached slr.Reached
---@param is_token table<slr.StandardRule, slr.Looks>
---@param options slr.Options
return function(into, written, reached, is_token, options)
  local self = {
    into = into,

    is_token = is_token,
    is_used = {},
    literals = {},
    rules = {},
    written = {},
  }
  setmetatable(self, Writer)
  for i, start in ipairs(reached.starts) do
    self.rules[i], self.is_used[start] = start, true
  end
  local written_out, roots = {}, {}
  for _, rule in ipairs(self.rules) do
    written_out[rule] = written_out[rule]
      or parts.alternatives(rule.tree, function(node)
        self.written[node] = self.written[node] or self:leaf(node, rule)
        return self.written[node] and { self.written[node] }
      end)
  end
  local has_dots = self:settle_literals(written.reserves_keywords)
  for i, token in ipairs(into.tokens) do
    roots[i] = token.tree
  end
  for _, rule in ipairs(reached.rules) do
    for _, own in ipairs(written_out[rule] or {}) do
      table.insert(
        into.rules,
        { name = rule.name, parts = own, at = rule.at, action = rule.at.source.action }
      )
    end
    if self.is_used[rule] and is_token[rule] then
      local token, last = token_of(rule), is_token[rule].last
      -- In `1..5` the first point is no part of a real number.
      if has_dots and token.tree and #nodes.without(last, POINT) < #last then
        token.tree = { kind = "sequence", token.tree, NO_POINT }
      end
      into.tokens[#into.tokens + 1], roots[#roots + 1] = token, rule.tree
    end
  end
  if reached.pass then
    skip(into, token_of(reached.pass))
    roots[#roots + 1], into.whitespace = reached.pass.tree, false
  end
  for i, text in ipairs(options.skip or {}) do
    fault.check_type(text, "string", "a regex in the option skip")
    local at = { source = { text = text, name = ("skip[%d]"):format(i) }, offset = 1 }
    local name = "COMMENT" .. (i > 1 and i or "")
    while reached.by_name[name] do
      name = name .. "_"
    end
    skip(
      into,
      { name = name, regex = text, flags = "", at = at, regex_at = at, display = "a comment" }
    )
  end
  into.fragments = fragments_of(reached, self.is_used, is_token, roots)
  into.phrases = self:phrases(#reached.starts)
  into.gives_roles, into.all_contextual = true, true
end
