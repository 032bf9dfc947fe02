--- Gives the errors of a grammar that works on characters the names of its rules.
local charset = require "slr.notation.regex.charset"
local compat = require "slr.base.compat"
local nodes = require "slr.notation.standard.nodes"
local phrases = require "slr.notation.standard.phrases"

--- How many leaves a rule has apart from blanks, up to 2. A set counts as two.
---@param unit slr.StandardRule
---@param known table<slr.StandardRule, integer>
---@return integer
local function weight(unit, known)
  if unit.depth and not known[unit] then
    local sum = 0
    nodes.each(unit.tree, function(node)
      local set = node.sets and node.sets[1]
      local is_wide = set and node.set and (node.is_run or set[2] or set[1][1] < set[1][2])
      sum = sum
        + (
          node.rule and weight(node.rule, known)
          or set and not nodes.is_blank(set) and (is_wide and 2 or 1)
          or 0
        )
    end)
    known[unit] = math.min(sum, 2)
  end
  return known[unit] or 2
end

local LONGEST_SET = 16

--- How a set is named: by a rule that is just that, or else by its characters or its owner.
---@param units slr.StandardRule[]
---@param reached slr.Reached
---@return fun(set: slr.Charset): string
local function set_namer(units, reached)
  local by_set, owners = {}, {}
  for _, rule in ipairs(reached.rules) do
    local key = rule.set and nodes.spell(rule.set)
    if key and not by_set[key] then by_set[key] = phrases.with_article(rule.name) end
  end
  for _, unit in ipairs(units) do
    nodes.each(unit.tree, function(node)
      local key, owner = node.set and nodes.spell(node.set), node.owner and node.owner.source
      if key and owner then owners[key] = (owners[key] == nil or owners[key] == owner) and owner end
    end)
  end
  return function(set)
    local key = nodes.spell(set)
    local code = not set[2] and set[1][1] == set[1][2] and set[1][1]
    if code and code > 32 and code < 127 then return ("'%c'"):format(code) end
    local owner = #key > LONGEST_SET and owners[key]
    return nodes.is_blank(set) and set[#set][2] == 32 and "a blank"
      or by_set[key]
      or owner and "a character of " .. phrases.with_article(owner.name)
      or key
  end
end

--- Also gives the tokens their displays.
---@param scanner slr.Scanner
---@param units slr.StandardRule[] the starts come first
---@param reached slr.Reached
---@return slr.Phrases
return function(scanner, units, reached)
  local sets, weights, name_set = {}, {}, set_namer(units, reached)
  for name, pieces in compat.pairs(scanner.pieces) do
    local needs, set = {}, {}
    for i, piece in ipairs(pieces) do
      needs[i] = scanner:name(piece)
      charset.extend(set, piece)
    end
    local text = name_set(charset.normalised(set))
    local is_plain = not text:find "[a-z]%-?[a-z]" or text == "a blank" -- a core rule, or a range
    local plain = is_plain and text or #name > LONGEST_SET and text or nil
    sets[#sets + 1] = { name = name, needs = needs, text = text, plain = plain }
  end
  table.sort(sets, function(a, b)
    return compat.before(a.name, b.name)
  end)
  for name, set in compat.pairs(scanner.sets) do
    local token = scanner.tokens[name]
    token.display = not token.literal and name_set(set) or nil
  end
  return phrases.find(scanner, units, function(unit)
    return unit ~= units[1] and weight(unit, weights) > 1
  end, sets)
end
