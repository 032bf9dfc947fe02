--- Finds the rules that the starts reach, ties each use to its rule, and works out differences.
local charset = require "slr.notation.regex.charset"
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local merge = require("slr.base.options").merge
local nodes = require "slr.notation.standard.nodes"

local difference = lazy "slr.notation.standard.difference"
local prose = lazy "slr.notation.standard.prose"

---@class slr.Reached
---@field starts slr.StandardRule[]
---@field rules slr.StandardRule[] copies, in the order written
---@field regular slr.StandardRule[] those with a `depth`, each after those that it uses
---@field by_name table<string, slr.StandardRule>
---@field pass? slr.StandardRule
---@field hosted table<string, any> what is left of the option tokens: those that are no regexes
---@field unreached string[]

--- How many rules a rule reaches, and those that it is the first to reach go into `seen`.
---@param written slr.Standard
---@param rule slr.StandardRule
---@param seen table<slr.StandardRule, true>
---@return integer
local function size_of(written, rule, seen)
  local list, is_listed = { rule }, { [rule] = true }
  for _, each in ipairs(list) do
    seen[each] = true
    nodes.each(each.tree, function(node)
      local used = node.name and written:find(node.name)
      if used and not is_listed[used] and not used.is_core then
        list[#list + 1], is_listed[used] = used, true
      end
    end)
  end
  return #list
end

--- The first rule, unless it reaches less than half of what another does: many reports begin with
--- the letters and end with the program.
---@param written slr.Standard
---@param options slr.Options
---@return slr.StandardRule
local function usual_start(written, options)
  local seen, first, first_size, best, best_size = {}, nil, 0, nil, 0
  for _, rule in ipairs(written.rules) do
    if not (seen[rule] or rule.is_core or rule == written.pass) then
      local size = size_of(written, rule, seen)
      if not first then
        first, first_size = rule, size
        if 2 * size >= #written.rules then break end
      end
      if size > best_size then
        best, best_size = rule, size
      end
    end
  end
  if not first then fault.raise(nil, "%s is empty: it has no rules", options.name) end
  if not best or 2 * first_size >= best_size then return first end
  local assumed = ("The start is %s, which reaches the most rules."):format(best.name)
  written:note("start", best.at, assumed, "The option start (--start) names another.")
  return best
end

---@param written slr.Standard
---@return string[]
local function names_of(written)
  local names = {}
  for i, rule in ipairs(written.rules) do
    names[i] = rule.name
  end
  return names
end

---@class slr.Reacher
---@field written slr.Standard
---@field options slr.Options
---@field given table<string, any> the option tokens, by key
---@field copies table<string, slr.StandardRule> by key
---@field found slr.StandardRule[] in the order in which they were reached
---@field prose? slr.Prose made on first use
local Reacher = {}
Reacher.__index = Reacher

---@return slr.Prose
function Reacher:helper()
  self.prose = self.prose or prose.new(self.written, self.options)
  return self.prose
end

--- The copy of a rule, whose tree is yet to be copied.
---@param name string
---@param at slr.Place of a use
---@return slr.StandardRule
function Reacher:rule(name, at)
  local key, own = self.written:key(name), self.written:find(name)
  if not self.copies[key] then
    local copy, given = merge(own or { name = name, at = at }, { uses = {} }), self.given[key]
    if given ~= nil then
      copy.tree, copy.is_given = self:helper():given(copy.name, given), true
    elseif not own or own.tree.kind == "prose" then
      copy.tree, copy.is_given = self:helper():usual(copy), true
    end
    copy.tree = copy.tree
      or fault.unknown(
        at,
        "'%s' has no rule, nor a regex in the option tokens",
        name,
        names_of(self.written)
      )
    self.copies[key], self.found[#self.found + 1] = copy, copy
  end
  return self.copies[key]
end

---@param node slr.StandardNode
---@param within slr.StandardRule
---@param opening? string the literal that begins the sequence around it
---@return slr.StandardNode
function Reacher:copy(node, within, opening)
  if node.kind == "prose" then self:helper():refuse(node, within) end
  local own = node.name and self.written:find(node.name)
  if
    node.name
    and (not own or own.tree.kind == "prose")
    and self.given[self.written:key(node.name)] == nil
  then
    local stand_in = self:helper():stand_in(node, opening)
    node = stand_in or node
  end
  local copy = merge(node)
  -- Where a grammar lists its tokens, they say what case they take, and so does SPARQL's 'a'.
  local is_fixed = within.is_listed or self.written.lists_tokens and #(node.text or "") < 2
  if self.options.ignore_case and not is_fixed then
    copy.blind = (node.text or ""):find "[A-Za-z]" and true or nil
    copy.set = node.set and charset.normalised(charset.folded(node.set, true))
  end
  if node.name then
    copy.rule = self:rule(node.name, node.at)
    copy.name = copy.rule.name
    table.insert(within.uses, copy.rule)
  end
  opening = node.kind == "sequence" and node[1] and node[1].text or opening
  for i = 1, #node do
    copy[i] = self:copy(node[i], within, opening)
  end
  return copy
end

---@param node slr.StandardNode
---@param options slr.Options
---@return slr.StandardNode
local function without_exceptions(node, options)
  for i = 1, #node do
    node[i] = without_exceptions(node[i], options)
  end
  return node.kind == "except" and difference(node, options) or node
end

--- Takes the rules that use none but those taken before, and notes what they match by themselves.
---@param rules slr.StandardRule[]
---@param options slr.Options
---@return slr.StandardRule[]
local function regular_among(rules, options)
  local users, waiting, regular = {}, {}, {}
  for _, rule in ipairs(rules) do
    users[rule], waiting[rule] = {}, #rule.uses
    regular[#regular + 1] = not rule.uses[1] and rule or nil
  end
  for _, rule in ipairs(rules) do
    for _, used in ipairs(rule.uses) do
      table.insert(users[used], rule)
    end
  end
  for _, rule in ipairs(regular) do
    rule.depth, rule.tree = rule.depth or 1, without_exceptions(rule.tree, options)
    local singles, longer = nodes.split(rule.tree)
    if singles[1] and #longer <= options.max_nesting then
      rule.singles, rule.longer, rule.set = singles, longer, not longer[1] and singles or nil
    end
    for _, user in ipairs(2 * rule.depth < options.max_nesting and users[rule] or {}) do
      waiting[user] = waiting[user] - 1
      if waiting[user] == 0 then
        regular[#regular + 1], user.depth = user, rule.depth + 1
      end
    end
  end
  return regular
end

---@param self slr.Reacher
---@return slr.StandardRule[]
local function starts_of(self)
  local written, given, starts = self.written, self.options.start, {}
  for i, name in ipairs(type(given) == "table" and given or { given }) do
    fault.check_type(name, "string", "a start symbol")
    ---@cast name string
    starts[i] = written:find(name)
      or fault.unknown(nil, "the start symbol '%s' has no rule", name, names_of(written))
  end
  starts[1] = starts[1] or usual_start(written, self.options)
  for i, rule in ipairs(starts) do
    starts[i] = self:rule(rule.name, rule.at)
  end
  return starts
end

--- Raises if an option names what the grammar never mentions.
---@param written slr.Standard
---@param options slr.Options
local function check_names(written, options)
  local names, is_known = names_of(written), merge(written.by_name)
  for _, rule in ipairs(written.rules) do
    nodes.each(rule.tree, function(node)
      if node.name and not is_known[written:key(node.name)] then
        names[#names + 1], is_known[written:key(node.name)] = node.name, rule
      end
    end)
  end
  local function check(name, option)
    fault.check_type(name, "string", "a name in the option " .. option)
    if is_known[written:key(name)] then return end
    fault.unknown(
      nil,
      "the option " .. option .. " names '%s', which the grammar lacks",
      name,
      names
    )
  end
  for name in compat.pairs(options.tokens or {}) do
    check(name, "tokens")
  end
  for _, name in ipairs(options.lexical or {}) do
    check(name, "lexical")
  end
end

---@param written slr.Standard
---@param options slr.Options
---@return slr.Reached
return function(written, options)
  check_names(written, options)
  local self = { written = written, options = options, given = {}, copies = {}, found = {} }
  setmetatable(self, Reacher)
  for name, given in compat.pairs(options.tokens or {}) do
    self.given[written:key(name)] = given
  end
  local reached =
    { starts = starts_of(self), rules = {}, by_name = {}, hosted = {}, unreached = {} }
  reached.pass = written.pass and self:rule(written.pass.name, written.pass.at)
  for _, rule in ipairs(self.found) do
    local given = self.given[written:key(rule.name)]
    rule.tree = rule.is_given and rule.tree or self:copy(rule.tree, rule)
    reached.by_name[rule.name], reached.hosted[rule.name] =
      rule, type(given) ~= "string" and given or nil
  end
  for _, rule in ipairs(written.rules) do
    local copy = written:find(rule.name) == rule and self.copies[written:key(rule.name)]
    table.insert(copy and reached.rules or reached.unreached, copy or rule.name)
  end
  for _, rule in ipairs(self.found) do
    reached.rules[#reached.rules + 1] = not written:find(rule.name) and rule or nil
  end
  reached.regular = regular_among(reached.rules, options)
  for _, rule in ipairs(reached.rules) do
    rule.tree = rule.depth and rule.tree or without_exceptions(rule.tree, options)
  end
  for _, name in ipairs(options.lexical or {}) do
    (self.copies[written:key(name)] or {}).is_lexical = true
  end
  if self.prose then self.prose:finish() end
  return reached
end
