--- The changes to a grammar that may pick one reading of an ambiguity, the most fitting first.
local inlining = require "slr.explain.inlining"
local lexing = require "slr.engine.lexing"
local origins = require "slr.explain.origins"
local proposals = require "slr.explain.proposals"
local readings = require "slr.explain.ambiguity.readings"

local MOST_MARKS, MOST_TIGHT = 10, 3

--- Past so many forks, the customary precedence for all of them takes too long to work out.
local MOST_SURVEYED = 5000

---@param automaton slr.Automaton
---@param divergence slr.Divergence
---@return slr.ConflictOrigin?
local function origin_of(automaton, divergence)
  if #automaton._core:contests(true) > 2 * MOST_SURVEYED then return nil end
  for _, origin in ipairs(origins.survey(automaton).origins) do
    for _, case in ipairs(origin.shape and origin.cases or {}) do
      if case.terminal == divergence.terminal and case.reductions[1] == divergence.reduced then
        return origin
      end
    end
  end
end

--- Precedence, for readings that differ in which operator takes an operand. A line break gets
--- none: it also ends things, and precedence would then refuse valid input.
---@param automaton slr.Automaton
---@param pair slr.Reading[]
---@param wanted integer
---@param list slr.Revision[]
local function add_precedence(automaton, pair, wanted, list)
  local model, divergence = automaton.grammar._model, readings.divergence(pair)
  local origin = divergence and origin_of(automaton, divergence)
  if not (divergence and origin) then return end
  if (lexing.sample(model, divergence.terminal) or ""):find "^%s+$" then return end
  local inlined = inlining(automaton, origin)
  if inlined then
    list[#list + 1] = { kind = "inline", names = inlined.names, proposal = inlined.proposal }
    return
  end
  local customary = proposals[origin.shape](model, origin.cases)
  list[#list + 1] = { kind = "precedence", proposal = customary, origin = origin }
  local proposal = proposals.picking(model, divergence, divergence.reduces == wanted)
  list[#list + 1] = proposal and { kind = "precedence", proposal = proposal }
end

--- What a reading's own nodes of each rule are like.
---@param reading slr.Reading
---@return table<slr.Symbol, { has_gap?: boolean, is_run?: boolean, ends: table }>
local function outline(reading)
  local by_symbol = {}
  for _, node in ipairs(reading.own) do
    if node.production and node.first and not node.symbol.helper then
      local found = by_symbol[node.symbol] or { ends = {} }
      found.has_gap, found.ends[node.first] = found.has_gap or node.has_gap, node.last
      found.is_run = found.is_run or #node == 1 and node[1].symbol.helper == "list"
      by_symbol[node.symbol] = found
    end
  end
  return by_symbol
end

---@param model slr.Model
---@return table<slr.Symbol, true> # rules with a part that is the rule itself, such as expressions
local function recursive_rules(model)
  local found = { [model.starts[1]] = true }
  for _, production in ipairs(model.productions) do
    for _, symbol in ipairs(production.rhs) do
      if symbol == production.lhs then found[symbol] = true end
    end
  end
  return found
end

--- %tight for a rule that the other reading stretches over a gap where the wanted one stops, or
--- for a run that the wanted reading goes on with. Unlike a mark it refuses some texts, so it
--- needs that evidence.
---@param model slr.Model
---@param wanted slr.Reading
---@param other slr.Reading
---@param list slr.Revision[]
local function add_tight(model, wanted, other, list)
  local ours, theirs, barred, count = outline(wanted), outline(other), recursive_rules(model), 0
  for _, node in ipairs(other.own) do
    local own = ours[node.symbol]
    local last = own and not own.has_gap and not barred[node.symbol] and own.ends[node.first]
    if last and count < MOST_TIGHT then
      local goes_on = last > node.last and (own.is_run or theirs[node.symbol].is_run)
      if last < node.last and node.has_gap or goes_on and not wanted.has_lines then
        list[#list + 1] = { kind = "tight", names = { node.symbol.name } }
        barred[node.symbol], count = true, count + 1
      end
    end
  end
end

--- First a mark on what only one reading uses. On what both use over different stretches, either
--- mark may be the one.
---@param wanted slr.Reading
---@param other slr.Reading
---@param list slr.Revision[]
local function add_marks(wanted, other, list)
  local exclusive, common, seen = {}, {}, {}
  local function consider(site, reading)
    local key = site and readings.key(site)
    if not key or seen[key] then return end
    local ours, theirs = wanted.uses[key], other.uses[key]
    if site.is_absent and not (ours or theirs) then
      -- The other reading has the option, which no slot of its own tells.
      ours, theirs = reading == other, reading == wanted
      for _, twin in ipairs((reading == other and wanted or other).sites) do
        if twin.item == site.item then return end
      end
    end
    seen[key] = true
    if ours and theirs then
      common[#common + 1] = { kind = "prefer", site = site }
      common[#common + 1] = { kind = "avoid", site = site }
    else
      exclusive[#exclusive + 1] =
        { kind = ours and "prefer" or "avoid", site = site, is_exclusive = true }
    end
  end
  for i = 1, math.min(math.max(#wanted.sites, #other.sites), 20 * MOST_MARKS) do
    consider(wanted.sites[i], wanted)
    consider(other.sites[i], other)
  end
  table.move(exclusive, 1, math.min(#exclusive, MOST_MARKS), #list + 1, list)
  table.move(common, 1, math.min(#common, MOST_MARKS), #list + 1, list)
end

---@param automaton slr.Automaton
---@param pair slr.Reading[]
---@param wanted integer
---@return slr.Revision[]
return function(automaton, pair, wanted)
  local list = {}
  add_precedence(automaton, pair, wanted, list)
  add_tight(automaton.grammar._model, pair[wanted], pair[3 - wanted], list)
  add_marks(pair[wanted], pair[3 - wanted], list)
  return list
end
