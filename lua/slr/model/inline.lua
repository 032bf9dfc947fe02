--- Applies %inline and %tight, which name rules, to those rules and to their uses.
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local options = require "slr.base.options"
local unparse = require "slr.notation.unparse"

---@class slr.Inliner
---@field options slr.Options
---@field rules table<string, slr.Rule[]> the alternatives of each inlined rule
---@field groups table<string, slr.Part|"open"> what each becomes; "open" while that is being made
---@field sizes table<string, { parts: integer, depth: integer }> of those groups
---@field size integer how many parts have been written
---@field deepest integer
local Inliner = {}
Inliner.__index = Inliner

--- The names of the rules that a directive lists. A template's name stands for all its uses.
---@param written slr.Definition
---@param parts slr.Part[]
---@param directive string
---@return table<string, true>
local function listed_rules(written, parts, directive)
  local known, listed = {}, {}
  for _, rule in ipairs(written.rules) do
    for _, name in ipairs { rule.name, rule.tag } do
      known[name] = known[name] or {}
      known[name][rule.name] = true
    end
  end
  for _, part in ipairs(parts) do
    local name = unparse.part(part)
    for _, token in ipairs(known[name] and {} or written.tokens) do
      if token.name == name then
        fault.raise(part.at, "%s takes rules, and %s is a token", directive, name)
      end
    end
    if not known[name] then
      fault.unknown(part.at, "%" .. directive .. " takes rules, and none is named %s", name, known)
    end
    listed = options.merge(listed, known[name])
  end
  return listed
end

---@param rule slr.Rule
local function check_alternative(rule)
  local extra = rule.label and "a label" or rule.action and "an action" or rule.prec and "%prec"
  if extra then
    local template = "%s is %%inline, so it makes no node and cannot have %s; move that to its uses"
    fault.raise(rule.at, template, rule.name, extra)
  end
end

---@param use slr.Part
---@param depth integer
---@return slr.Part
function Inliner:group(use, depth)
  local name = use.name --[[@as string]]
  if self.groups[name] == "open" then
    fault.raise(use.at, "%s uses itself, so %%inline cannot write it out", name)
  elseif not self.groups[name] then
    local size, deepest, rules = self.size, self.deepest, self.rules[name]
    local group = { kind = "group", inlined = name, rules = rules, alternatives = {}, marks = {} }
    group.is_tight, self.groups[name], self.deepest = rules[1].is_tight, "open", depth
    fault.check_limit(use.at, self.options, "max_nesting", depth + 1)
    for i, rule in ipairs(rules) do
      group.alternatives[i], group.marks[i] = self:parts(rule.parts, depth + 1), rule.mark
    end
    self.sizes[name] = { parts = self.size - size, depth = self.deepest - depth }
    self.groups[name], self.size, self.deepest = group, size, deepest
  end
  local size = self.sizes[name]
  self.size, self.deepest = self.size + size.parts, math.max(self.deepest, depth + size.depth)
  fault.check_limit(use.at, self.options, "max_size", self.size)
  fault.check_limit(use.at, self.options, "max_nesting", self.deepest)
  return options.merge(
    self.groups[name] --[[@as slr.Part]],
    { at = use.at, field = use.field, collects = use.collects }
  )
end

---@param part? slr.Part
---@param depth integer of the groups around it
---@return slr.Part?
function Inliner:part(part, depth)
  if not part then return nil end
  self.size, self.deepest = self.size + 1, math.max(self.deepest, depth)
  if self.rules[part.name] then return self:group(part, depth) end
  local copy = options.merge(part)
  copy.part, copy.separator = self:part(part.part, depth), self:part(part.separator, depth)
  copy.alternatives = part.alternatives and {}
  for i, parts in ipairs(part.alternatives or {}) do
    copy.alternatives[i] = self:parts(parts, depth + 1)
  end
  return copy
end

---@param parts slr.Part[]
---@param depth integer
---@return slr.Part[]
function Inliner:parts(parts, depth)
  local written = {}
  for i, part in ipairs(parts) do
    written[i] = self:part(part, depth)
  end
  return written
end

--- Leaves the other rules, in which each use of an inlined one has become a group.
---@param written slr.Definition
---@param settings slr.Options
local function write_out(written, settings)
  local self = { options = settings, rules = {}, groups = {}, sizes = {}, size = 0, deepest = 0 }
  setmetatable(self, Inliner)
  for name in compat.pairs(listed_rules(written, written.inlined, "%inline")) do
    self.rules[name] = {}
  end
  local first = written.rules[1]
  for _, start in
    ipairs(written.starts[1] and written.starts or { not settings.start and first or nil })
  do
    if self.rules[start.name] then
      fault.raise(start.at, "%s is the start, so it cannot be %%inline", start.name)
    end
  end
  local kept = {}
  for _, rule in ipairs(written.rules) do
    if self.rules[rule.name] then check_alternative(rule) end
    table.insert(self.rules[rule.name] or kept, rule)
  end
  for i, rule in ipairs(kept) do
    kept[i] = options.merge(rule, { parts = self:parts(rule.parts, 0) })
  end
  for _, rule in ipairs(written.rules) do
    local own = self.rules[rule.name]
    if own and own[1] == rule and not self.groups[rule.name] and not rule.at.source.includer then
      local message = ("no rule uses %s"):format(rule.name)
      table.insert(written.remarks, { code = "unreachable", at = rule.at, message = message })
    end
  end
  written.rules, written.inline_rules = kept, options.merge(written.inline_rules or {}, self.rules)
end

--- A copy of the definition in which its lists `tight` and `inlined` are applied and gone.
---@param given slr.Definition
---@param settings slr.Options
---@return slr.Definition
return function(given, settings)
  local written = options.merge(given, { rules = {}, remarks = options.merge(given.remarks) })
  local tight = listed_rules(given, given.tight or {}, "%tight")
  for i, rule in ipairs(given.rules) do
    written.rules[i] = tight[rule.name] and options.merge(rule, { is_tight = true }) or rule
  end
  written.has_touch = written.has_touch or given.tight ~= nil
  if given.inlined then write_out(written, settings) end
  written.tight, written.inlined = nil, nil
  return written
end
