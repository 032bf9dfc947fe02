--- Finds what errors may say in place of a list of tokens (see messages/phrases.lua).
---
--- An error knows only which tokens are expected. So a rule is named only if the automaton shows
--- that it begins wherever all its first tokens are expected, and none of some others is.
local compat = require "slr.base.compat"

--- A grammar's automaton, and the names of the tokens that the nth character of a leaf may begin.
---@class slr.Scanned
---@field states? slr.DfaState[] none if there would be too many
---@field tokens_at fun(self, leaf: slr.StandardNode, index: integer): string[]

local phrases = {}

---@param name string
---@return string
function phrases.with_article(name)
  return ((name:find "^[AEIOaeio]" or name:find "^[Uu][np][^ai]") and "an " or "a ") .. name
end

--- Adds the tokens that a node may begin with.
---@param node slr.StandardNode
---@param into table<string, true>
---@param starts table<slr.StandardRule, { tokens: table<string, true>, is_nullable?: boolean }>
---@param scanner slr.Scanned
---@return boolean is_nullable
local function add_first(node, into, starts, scanner)
  if node.rule then
    for name in compat.pairs(starts[node.rule].tokens) do
      into[name] = true
    end
    return starts[node.rule].is_nullable or false
  elseif node.sets then
    for _, name in ipairs(scanner:tokens_at(node, 1)) do
      into[name] = true
    end
    return false
  end
  local is_nullable = node.kind ~= "choice"
  for _, part in ipairs(node) do
    local is_empty = add_first(part, into, starts, scanner)
    if node.kind == "choice" then
      is_nullable = is_nullable or is_empty
    elseif not is_empty then
      return node.least == 0
    end
  end
  return is_nullable
end

---@param set table<string, any>
---@return string[]
local function sorted(set)
  local list = {}
  for name in compat.pairs(set) do
    list[#list + 1] = name
  end
  table.sort(list, compat.before)
  return list
end

--- A few rounds settle any grammar that people write. After too few, a phrase covers less.
local ROUNDS = 12

---@param units slr.StandardRule[]
---@param scanner slr.Scanned
local function first_tokens(units, scanner)
  local starts = {}
  for _, unit in ipairs(units) do
    starts[unit] = { tokens = {}, count = 0 }
  end
  for _ = 1, ROUNDS do
    local has_grown = false
    for i = #units, 1, -1 do
      local own, count = starts[units[i]], 0
      own.is_nullable = add_first(units[i].tree, own.tokens, starts, scanner)
      for _ in compat.pairs(own.tokens) do
        count = count + 1
      end
      count = 2 * count + (own.is_nullable and 1 or 0)
      has_grown, own.count = has_grown or count > own.count, count
    end
    if not has_grown then break end
  end
  return starts
end

--- For each state, the tokens that are expected, and the rules and sets that begin. The states are
--- listed under each of their tokens.
---@param scanner slr.Scanned
---@return table<string, table[]>
local function places_of(scanner)
  local by_token, of_reader = {}, {}
  for _, state in ipairs(scanner.states or {}) do
    local place = { tokens = {}, rules = {} }
    for _, member in ipairs(state.members) do
      if member.leaf then
        place.rules[member.leaf.spelled or member] = true
        of_reader[member] = of_reader[member] or scanner:tokens_at(member.leaf, member.index)
        for _, name in ipairs(of_reader[member]) do
          by_token[name] = by_token[name] or {}
          if not place.tokens[name] then table.insert(by_token[name], place) end
          place.tokens[name] = true
        end
      elseif member.begins and member.begins.source then
        place.rules[member.begins.source] = true
      end
    end
  end
  return by_token
end

local NONE = {}

--- The tokens that give away the places where all of `needs` are expected and the rule is not.
---@param rule slr.StandardRule|string or the name of a set
---@param needs string[]
---@param places table[]
---@return string[]? # nil if some such place has none
local function telltales(rule, needs, places)
  local others, is_usual, unless = {}, {}, {}
  for _, place in ipairs(places) do
    local has_all = not place.rules[rule]
    for i = 1, has_all and #needs or 0 do
      has_all = place.tokens[needs[i]]
      if not has_all then break end
    end
    others[#others + 1] = has_all and place or nil
  end
  for _, place in ipairs(others[1] and places or {}) do
    for name in compat.pairs(place.rules[rule] and place.tokens or NONE) do
      is_usual[name] = true
    end
  end
  for _, place in ipairs(others) do
    local is_told = false
    for name in compat.pairs(place.tokens) do
      if not is_usual[name] then
        unless[name], is_told = true, true
      end
    end
    if not is_told then return nil end
  end
  return sorted(unless)
end

--- A set of characters that is cut into several tokens.
---@class slr.CutSet
---@field name string
---@field needs string[]
---@field text string
---@field plain? string what is said of it where only its characters are sure to be expected

--- The phrases, those that cover more first.
---@param scanner slr.Scanned
---@param units slr.StandardRule[] the outer ones first
---@param is_worth fun(unit: slr.StandardRule, needs: string[]): boolean
---@param sets? slr.CutSet[]
---@return slr.Phrases
function phrases.find(scanner, units, is_worth, sets)
  local list, starts, places = {}, first_tokens(units, scanner), places_of(scanner)
  local order, is_done = {}, {}
  local function add(text, needs, unless, is_last)
    list[#list + 1] = { text = text, needs = needs, unless = unless }
    order[list[#list]] = #list - (#needs - (is_last and 1e6 or 0)) * 1e6
  end
  for _, unit in ipairs(units) do
    local rule, needs = unit.source, sorted(starts[unit].tokens)
    if rule and not is_done[rule] and places[needs[1]] and is_worth(unit, needs) then
      local unless = telltales(rule, needs, places[needs[1]])
      if unless then add(phrases.with_article(rule.name), needs, unless) end
      is_done[rule] = true
    end
  end
  for _, set in ipairs(sets or {}) do
    local unless = telltales(set.name, set.needs, places[set.needs[1]] or {})
    if unless then add(set.text, set.needs, unless) end
    if set.plain and (not unless or unless[1]) then add(set.plain, set.needs, {}, true) end
  end
  table.sort(list, function(a, b)
    return order[a] < order[b]
  end)
  return list
end

return phrases
