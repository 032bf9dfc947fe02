--- The changes to a grammar that may pick one reading of an ambiguity, the most fitting first.
local inlining = require "slr.explain.inlining"
local lexing = require "slr.engine.lexing"
local options = require "slr.base.options"
local origins = require "slr.explain.origins"
local proposals = require "slr.explain.proposals"
local readings = require "slr.explain.ambiguity.readings"
local revisions = require "slr.explain.revisions"

local candidates = {}

local MOST_MARKS, MOST_TIGHT = 10, 3

--- Past so many forks, the customary precedence for all of them takes too long to work out.
local MOST_CLASSIFIED = 5000

---@param automaton slr.Automaton
---@param divergence slr.Divergence
---@return slr.ConflictOrigin?
local function origin_of(automaton, divergence)
  if #automaton._core:contests(true) > 2 * MOST_CLASSIFIED then return nil end
  for _, origin in ipairs(origins.classify(automaton).origins) do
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
    list[#list + 1] = {
      kind = "inline",
      names = inlined.names,
      proposal = inlined.proposal,
      origin = inlined.origin,
    }
    return
  end
  local customary = proposals[origin.shape](model, origin.cases)
  list[#list + 1] = { kind = "precedence", proposal = customary, origin = origin }
  local proposal = proposals.picking(model, divergence, divergence.reduces == wanted)
  list[#list + 1] = proposal and { kind = "precedence", proposal = proposal }
end

--- By rule and first byte, where a reading's own nodes end; false for a rule with a gap in one.
---@param reading slr.Reading
---@return table<slr.Symbol, table<integer, integer>|false>
local function gapless_ends(reading)
  local by_rule = {}
  for _, node in ipairs(reading.own) do
    local rule = node.production and node.first and not node.symbol.helper and node.symbol
    if rule and node.has_gap then
      by_rule[rule] = false
    elseif rule and by_rule[rule] ~= false then
      by_rule[rule] = by_rule[rule] or {}
      by_rule[rule][node.first] = node.last
    end
  end
  return by_rule
end

--- %tight for a rule that the other reading stretches over a gap where the wanted one stops, or
--- that the wanted one takes further without a blank. Unlike a mark it refuses some texts, so it
--- needs that evidence. The innermost rule comes first.
---@param model slr.Model
---@param wanted slr.Reading
---@param other slr.Reading
---@param has_blank fun(first: integer, last: integer): boolean
---@param list slr.Revision[]
local function add_tight(model, wanted, other, has_blank, list)
  local ends, barred, count = gapless_ends(wanted), revisions.loose_rules(model, wanted.uses), 0
  for i = #other.own, 1, -1 do
    local node = other.own[i]
    local last = ends[node.symbol] and not barred[node.symbol] and ends[node.symbol][node.first]
    local stops = last and last < node.last and node.has_gap
    local goes_on = last and last > node.last and not has_blank(node.last, node.last + 1)
    if (stops or goes_on) and count < MOST_TIGHT then
      list[#list + 1] = { kind = "tight", names = { node.symbol.name } }
      barred[node.symbol], count = true, count + 1
    end
  end
end

--- The first node of a rule that goes further in one reading than in the other, innermost first.
---@param longer slr.Reading
---@param shorter slr.Reading
---@param is_wanted fun(byte: integer): boolean of the last byte of the shorter node
---@return { rule: slr.Rule, parts: slr.Part[] }? # the parts with which it goes on
local function continuation(longer, shorter, is_wanted)
  local ends = {}
  for _, node in ipairs(shorter.own) do
    if node.first then ends[node.symbol.id .. " " .. node.first] = node.last end
  end
  for i = #longer.own, 1, -1 do
    local node = longer.own[i]
    local last = node.first and node.production and ends[node.symbol.id .. " " .. node.first]
    local parts = last
      and last < node.last
      and not node.symbol.helper
      and is_wanted(last)
      and readings.parts_after(node, last)
    if parts then return { rule = node.production.rule, parts = parts } end
  end
end

--- `~`, where two readings of a repetition differ in whether an item goes on. That alone makes it
--- stop at a blank. To go on where there is none, it also needs a mark.
---@param wanted slr.Reading
---@param other slr.Reading
---@param has_blank fun(first: integer, last: integer): boolean
---@param marks slr.Revision[]
---@param list slr.Revision[]
local function add_touch(wanted, other, has_blank, marks, list)
  if wanted.root.symbol.helper ~= "list" then return end
  local stop = continuation(other, wanted, function(byte)
    return has_blank(byte + 1, byte + 1)
  end)
  list[#list + 1] = stop and { kind = "touch", touch = stop }
  local touch = continuation(wanted, other, function(byte)
    return not has_blank(byte, byte + 1)
  end)
  if not touch then return end
  for _, mark in ipairs(marks) do
    if mark.kind == "prefer" and mark.is_exclusive and mark.site.rule == touch.rule then
      list[#list + 1] = options.merge(mark, { touch = touch })
    end
  end
end

--- First a mark on what only one reading uses. Then on what both use over different stretches,
--- where either mark may be the one. Last on an item, which says least and needs parentheses.
---@param wanted slr.Reading
---@param other slr.Reading
---@param list slr.Revision[]
local function add_marks(wanted, other, list)
  local exclusive, items, common, seen = {}, {}, {}, {}
  local function consider(site, reading)
    local key = site and readings.key(site)
    if not key or seen[key] then return end
    local ours, theirs = wanted.uses[key], other.uses[key]
    if site.is_absent and not (ours or theirs) then
      -- The other reading has the option, which no slot of its own tells.
      ours, theirs = reading == other, reading == wanted
      for _, counterpart in ipairs((reading == other and wanted or other).sites) do
        if counterpart.item == site.item then return end
      end
    end
    seen[key] = true
    if ours and theirs then
      if site.item then return end
      common[#common + 1] = { kind = "prefer", site = site }
      common[#common + 1] = { kind = "avoid", site = site }
    else
      local revision = { kind = ours and "prefer" or "avoid", site = site, is_exclusive = true }
      local into = site.item and items or exclusive
      table.insert(into, site.item and ours and 1 or #into + 1, revision)
    end
  end
  for i = 1, math.min(math.max(#wanted.sites, #other.sites), 20 * MOST_MARKS) do
    consider(wanted.sites[i], wanted)
    consider(wanted.sites[i + 1], wanted)
    consider(other.sites[i], other)
  end
  for _, marks in ipairs { exclusive, common, items } do
    table.move(marks, 1, math.min(#marks, MOST_MARKS), #list + 1, list)
  end
end

---@param automaton slr.Automaton
---@param pair slr.Reading[]
---@param wanted integer
---@param has_blank fun(first: integer, last: integer): boolean of those bytes of the input
---@return slr.Revision[]
function candidates.list(automaton, pair, wanted, has_blank)
  local list = {}
  add_precedence(automaton, pair, wanted, list)
  add_tight(automaton.grammar._model, pair[wanted], pair[3 - wanted], has_blank, list)
  local marks = {}
  add_marks(pair[wanted], pair[3 - wanted], marks)
  add_touch(pair[wanted], pair[3 - wanted], has_blank, marks, list)
  return table.move(marks, 1, #marks, #list + 1, list)
end

--- Whether it is `'-' e` or `e '[' ...`, which some languages tell from other things by a blank.
---@param production slr.Production
local function minds_blank(production)
  local rhs = production.rhs
  local function literal(symbol)
    return symbol and symbol.pattern and symbol.pattern.literal or ""
  end
  return #rhs == 2 and rhs[2] == production.lhs and literal(rhs[1]):find "^[-+*&!:]+$"
    or literal(rhs[2]):find "^[[(<]$"
end

--- Changes that pick the reading only where the text is spaced as it is here.
---@param pair slr.Reading[]
---@param wanted integer
---@return slr.Revision[]
function candidates.by_spacing(pair, wanted)
  local list = {}
  for i, reading in ipairs(pair) do
    for _, node in ipairs(reading.own) do
      local production = not node.symbol.helper and node[2] and node.production
      local rule = production and minds_blank(production) and production.rule
      local fits = rule and not pair[3 - i].uses[rule] and node[1].first and node[2].first
      local touches = fits and node[1].last + 1 == node[2].first
      local parts = fits and touches == (i == wanted) and readings.parts_after(node, node[1].last)
      if parts and #list < MOST_TIGHT then
        local revision = { kind = "touch", touch = { rule = rule, parts = parts } }
        if touches then
          revision.kind, revision.site, revision.is_exclusive = "prefer", { rule = rule }, true
        end
        list[#list + 1] = revision
      end
    end
  end
  return list
end

return candidates
