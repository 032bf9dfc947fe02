--- Writes the Definition of a standard that works on characters.
---
--- A rule made of characters has its text as its value, and the rules within it make no nodes.
--- That leaves runs of characters, which `scans` turns into tokens where it safely can.
local fault = require "slr.base.fault"
local nodes = require "slr.notation.standard.nodes"
local parts = require "slr.notation.standard.parts"
local scans = require "slr.notation.standard.scans"
local wording = require "slr.notation.standard.wording"

---@class slr.CharacterWriter
---@field options slr.Options
---@field is_text table<slr.StandardRule, boolean>
---@field is_plain table<slr.StandardRule, boolean> neither it nor a rule that it uses has an action
---@field units slr.StandardRule[]
---@field by_name table<string, slr.StandardRule>
---@field leaves slr.StandardNode[]
---@field owner slr.StandardRule the one in hand
local Writer = {}
Writer.__index = Writer

--- The rule that stands for a written one, as a node or within some text.
---@param rule slr.StandardRule
---@param is_inside? boolean
---@return slr.StandardRule
function Writer:unit(rule, is_inside)
  local name = is_inside and "<" .. rule.name .. ">" or rule.name
  if not self.by_name[name] then
    local unit =
      { name = name, at = rule.at, source = rule, depth = rule.depth, is_hidden = is_inside }
    unit.value = is_inside and "none" or self.is_text[rule] and "text" or nil
    self.by_name[name], self.units[#self.units + 1] = unit, unit
  end
  return self.by_name[name]
end

---@param leaf table
---@return slr.StandardNode
function Writer:leaf(leaf)
  leaf.owner, self.leaves[#self.leaves + 1] = self.owner, leaf
  return leaf
end

--- A repetition of some characters, and perhaps of longer alternatives, becomes one of a run.
---@param node slr.StandardNode
---@return slr.StandardNode?
function Writer:run(node)
  local set, longer = nodes.split(node[1])
  if not set[1] then return nil end
  local least, at = node.least, node.at
  local is_star = least == 0 or longer[1] ~= nil
  local run = self:leaf { kind = "set", set = set, at = at, is_run = true, is_star = is_star }
  local choice = { run }
  run.is_item = longer[1] ~= nil
  for i, alternative in ipairs(longer) do
    choice[i + 1] = self:copy(alternative, true)
  end
  local rest = nodes.repeated(
    nodes.join("choice", choice, at),
    is_star and 0 or 1,
    longer[1] and math.huge or 1
  )
  local count = is_star and least or least - 1
  if count == 0 then return rest end
  return {
    kind = "sequence",
    nodes.repeated(self:copy(node[1], true), count, count),
    rest,
    at = at,
  }
end

--- Whether a node of a rule with parts is characters side by side, which make one value.
---@param node slr.StandardNode
---@return boolean
function Writer:is_one_value(node)
  if node.is_text then return true end
  local is_one = node.kind == "repeat" and node.most > 1 and nodes.set_of(node[1]) ~= nil
  nodes.each(is_one and node or {}, function(inner)
    is_one = is_one and (not inner.rule or self.is_plain[inner.rule])
  end)
  return is_one
end

---@param node slr.StandardNode
---@param is_inside? boolean of some text
---@return slr.StandardNode
function Writer:copy(node, is_inside)
  if node.kind == "opaque" then
    local problem = "this grammar works on characters, so tokens.%s must be a regex "
      .. "without lookaround or lazy repeats"
    fault.raise(nil, problem, self.owner.source.name)
  elseif not is_inside and self:is_one_value(node) then
    local owner = self.owner
    owner.text_count = (owner.text_count or 0) + 1
    local unit = {
      name = ("<%s %d>"):format(owner.name, owner.text_count),
      at = node.at,
      value = "text",
      is_hidden = true,
      depth = owner.depth or 1,
    }
    self.units[#self.units + 1], unit.tree = unit, self:copy(node, true)
    return { kind = "use", rule = unit, at = node.at }
  end
  local set = is_inside and node.kind ~= "text" and nodes.set_of(node) or node.set
  if set or node.kind == "text" then
    return self:leaf {
      kind = set and "set" or "text",
      set = set,
      text = node.text,
      blind = node.blind,
      at = node.at,
    }
  elseif node.rule then
    return { kind = "use", rule = self:unit(node.rule, is_inside), at = node.at }
  end
  local lowered = is_inside and node.most == math.huge and self:run(node)
  if lowered then return lowered end
  lowered = { kind = node.kind, least = node.least, most = node.most, at = node.at }
  for i, inner in ipairs(node) do
    lowered[i] = self:copy(inner, is_inside)
  end
  return lowered
end

--- Whether each rule that the node uses can be one character, or is repeated among characters.
---@param node slr.StandardNode
---@return boolean
local function is_flat(node)
  if node.rule then return node.rule.singles ~= nil end
  if node.most == math.huge and nodes.split(node[1])[1] then return true end
  for _, inner in ipairs(node) do
    if not is_flat(inner) then return false end
  end
  return true
end

--- Without the option `lexical`, the flat rules are text.
---@param reached slr.Reached
function Writer:choose_texts(reached)
  local actions, listed = self.options.actions or {}, self.options.lexical
  for _, rule in ipairs(reached.regular) do
    local is_plain = true
    for _, used in ipairs(rule.uses) do
      is_plain = is_plain and self.is_plain[used]
    end
    self.is_plain[rule] = is_plain and not actions[rule.name] and not rule.at.source.action
    self.is_text[rule] = rule.is_given
      or is_plain and (rule.set or not listed and is_flat(rule.tree)) and true
  end
  for _, rule in ipairs(reached.rules) do
    self.is_text[rule] = self.is_text[rule] or rule.is_lexical
  end
end

---@param into slr.Definition
---@param unit slr.StandardRule
---@param scanner slr.Scanner
local function write(into, unit, scanner)
  local is_mute = unit.value ~= nil or nil
  local function leaf(node, is_alone)
    if node.rule then
      return { { kind = "name", name = node.rule.name, at = node.at, is_mute = is_mute } }
    end
    return scanner:parts(node, is_mute or node.kind == "text" and not is_alone)
  end
  local action = not unit.is_hidden and unit.at.source.action or nil
  for _, own in ipairs(parts.alternatives(unit.tree, leaf, is_mute)) do
    local rule = { name = unit.name, parts = own, at = unit.at, action = action }
    rule.value, rule.is_hidden = unit.value, unit.is_hidden
    rule.is_leaf = unit.value == "text" and not (unit.is_hidden or unit.is_start) or nil
    table.insert(into.rules, rule)
  end
end

---@param into slr.Definition
---@param reached slr.Reached
---@param options slr.Options
return function(into, reached, options)
  local self =
    { options = options, is_text = {}, is_plain = {}, units = {}, by_name = {}, leaves = {} }
  setmetatable(self, Writer)
  self:choose_texts(reached)
  local starts = {}
  for i, start in ipairs(reached.starts) do
    starts[i] = self:unit(start)
    starts[i].is_start = true
  end
  for _, unit in ipairs(self.units) do
    self.owner = unit
    unit.tree = unit.tree or self:copy(unit.source.tree, unit.value ~= nil)
  end
  local scanner = scans.new(into, starts, self.leaves)
  for _, unit in ipairs(self.units) do
    write(into, unit, scanner)
  end
  scanner:finish()
  into.phrases = wording(scanner, self.units, reached)
  into.whitespace = false
end
