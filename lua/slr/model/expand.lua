--- Turns rules into plain productions.
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local symbols = require "slr.model.symbols"

local breaks = lazy "slr.model.breaks"
local condense = lazy "slr.model.condense"
local drop = lazy "slr.model.drop"
local gaps = lazy "slr.model.gaps"
local names = lazy "slr.model.names"
local unparse = lazy "slr.notation.unparse"
local ways = lazy "slr.model.ways"

--- What one part of a rule became in one production.
---@class slr.Slot
---@field kind "symbol"|"absent"|"empty_list"|"group"|"gap"
---@field length integer how many symbols of the right side it covers
---@field width integer how many values it passes
---@field symbol? slr.Symbol|slr.Draft a draft, until its production is settled
---@field slots? slr.Slot[] of a group
---@field choice? integer which of the group's alternatives
---@field group? slr.Part that group, as it was written
---@field rule? slr.Rule that alternative, if the group is an %inline rule
---@field weight? 1|-1 of that alternative's mark
---@field is_nil? boolean all of that alternative is dropped
---@field is_gap? boolean it is only a `~`; see model/gaps.lua for this and the next two
---@field is_empty_rule? boolean its symbols are only the empty cases of rules
---@field before? slr.Edge
---@field after? slr.Edge
---@field is_break? boolean it is an optional line break
---@field part? slr.Part the repetition or the absent option, as it was written
---@field field? string the name of the part
---@field keeps_items? boolean a repetition passes its items as well as the names inside
---@field collects? boolean
---@field names? slr.Part[] the names inside it, if there are any

--- One way to write out some parts.
---@alias slr.Variant slr.Slot[]

local function symbol_slot(symbol, width)
  return { kind = "symbol", symbol = symbol, length = 1, width = width }
end

local function flatten(slots, rhs)
  for i = 1, #slots do
    local slot = slots[i]
    if slot.slots then flatten(slot.slots, rhs) end
    rhs[#rhs + 1] = slot.symbol
  end
  return rhs
end

--- Lists the marks and the optional line breaks among the slots.
---@param production slr.Production
---@param slots slr.Slot[]
---@param position integer how many symbols of the right side lie before them
local function locate_marks(production, slots, position)
  for _, slot in ipairs(slots) do
    if slot.weight then
      production.marks = production.marks or {}
      local mark = { from = position + 1, to = position + slot.length, weight = slot.weight }
      table.insert(production.marks, mark)
    elseif slot.is_break then
      production.optional_breaks = production.optional_breaks or {}
      table.insert(production.optional_breaks, position + 1)
    end
    if slot.slots then locate_marks(production, slot.slots, position) end
    position = position + slot.length
  end
end

---@class slr.Expander
---@field model slr.Model
---@field resolve slr.Resolver
---@field rule slr.Rule the one in hand
---@field helpers table<string, slr.Symbol> shared, or two rules that begin alike would conflict
---@field helper_productions slr.Production[]
---@field passing table<slr.Symbol, slr.Slot>
---@field size integer
---@field names? slr.Names if the rule has named parts
---@field touch? slr.Slot for `~`, if the grammar uses it
---@field is_tight? boolean the parts in hand are a %tight rule's own
---@field has_drafts? boolean some variants were condensed
local Expander = {}
Expander.__index = Expander

--- The symbol whose precedence a %prec gives.
---@param prec slr.Part
---@return string name
function Expander:prec_name(prec)
  local precedence, symbol = self.model.precedence, self.resolve(prec)
  local name = symbol and symbol.name or unparse.part(prec)
  if not precedence[name] and not self.model.definition.notation.prec_takes_any_token then
    fault.unknown(prec.at, "%s has no precedence for %%prec to give", name, precedence)
  end
  return name
end

---@return string? name of the last terminal, which may be inside a draft
function Expander:ranked_by(rhs)
  if self.model.definition.no_default_prec then return nil end
  for i = #rhs, 1, -1 do
    local last = rhs[i].terminal and rhs[i] or rhs[i].last
    if last and last.special ~= "touch" then return last.name end
  end
  return nil
end

function Expander:grow(amount)
  self.size = self.size + amount
  fault.check_limit(self.rule.at, self.model.options, "max_size", self.size)
end

--- As in yacc, it has the precedence of the %prec symbol, or else of its last terminal.
---@param rank? string whose precedence it has if it has no terminal
---@param is_forced? boolean or even if it has
---@return slr.Production
function Expander:production(lhs, slots, rank, is_forced)
  if self.touch then slots = gaps.close(slots, self.touch) end
  local rhs = flatten(slots, {})
  self:grow(#rhs + 1)
  local name, rule = not is_forced and self:ranked_by(rhs) or rank, self.rule
  for i = 1, self.has_drafts and #rhs or 0 do
    if rhs[i].variants then
      slots = condense.settle(self, slots, name, is_forced)
      rhs = flatten(slots, {})
      break
    end
  end
  local level = self.model.precedence[name] and self.model.precedence[name].level or 0
  local production =
    { lhs = lhs, rhs = rhs, slots = slots, level = level, ranked_by = name, rule = rule }
  production.is_tight = self.is_tight
  if rule.mark and not lhs.helper then
    production.marks = { { from = 1, to = #rhs, weight = rule.mark.weight } }
  end
  if self.model.has_marks or self.model.definition.dynamic then
    locate_marks(production, slots, 0)
  end
  return production
end

--- The helper of this name. If it is new, `variants_of(helper)` gives its variants, and the last
--- two arguments of `production`.
function Expander:helper(name, kind, variants_of)
  if not self.helpers[name] then
    local helper = { name = name, helper = kind, at = self.rule.at }
    self.helpers[name] = helper
    self.model.by_name[name] = self.model.by_name[name] or helper
    symbols.number(self.model, helper)
    local variants, rank, is_forced = variants_of(helper)
    for _, slots in ipairs(variants) do
      local production = self:production(helper, slots, rank, is_forced)
      table.insert(self.helper_productions, production)
    end
  end
  return self.helpers[name]
end

--- Slots never change, so all the uses of a symbol that pass its value share one.
---@param part slr.Part a name or a literal
---@param alone boolean
---@return slr.Slot
function Expander:symbol(part, alone)
  local symbol = self.resolve(part)
  local passes = alone or part.kind == "name" or self.model.definition.every_symbol_passes
  if part.has_break then
    local slot = symbol_slot(symbol, passes and 1 or 0)
    slot.is_break = true
    return slot
  end
  if not passes or part.is_mute then return symbol_slot(symbol, 0) end
  local slot = self.passing[symbol] or symbol_slot(symbol, 1)
  self.passing[symbol] = slot
  return slot
end

--- The one way to write out parts that are all symbols, as most rules are; nil if they are not.
---@param parts slr.Part[]
---@return slr.Variant?
function Expander:plain(parts)
  local slots, count, passing, by_name = {}, #parts, self.passing, self.model.by_name
  if self.is_tight or self.model.definition.dropped or self.model.split_rules then return nil end
  for i = 1, count do
    local part = parts[i]
    if part.field or part.has_break or part.kind ~= "name" and part.kind ~= "literal" then
      return nil
    end
    slots[i] = not part.is_mute and passing[by_name[part.name]] or self:symbol(part, count == 1)
  end
  return slots
end

local expand = {}

--- Sets `model.productions`: S' -> S, the rules in order, their helpers, the other goals.
---@param model slr.Model
---@param resolve slr.Resolver
function expand.productions(model, resolve)
  local self = { model = model, resolve = resolve, helpers = {}, helper_productions = {}, size = 0 }
  self.passing = {}
  setmetatable(self, Expander)
  local productions, written = {}, model.definition
  model.has_names = written.has_names or written.flat_names
  local all_names = model.has_names and names.new(written)
  local break_finder = written.dynamic and breaks.finder(model, resolve)
  self.touch = written.has_touch and symbol_slot(model.by_name["~"], 0) or nil
  for _, rule in ipairs(model.definition.rules) do
    local parts = break_finder and break_finder:parts(rule.parts) or rule.parts
    self.is_tight = rule.is_tight
    self.rule, self.names = rule, all_names and all_names:occur_in(parts) and all_names or nil
    local lhs, rank = model.by_name[rule.name], rule.prec and self:prec_name(rule.prec)
    local named = self.names and self.names:of_alternative(parts)
    local plain, is_nil = self:plain(parts), written.dropped and drop.covers(self, parts)
    for _, slots in ipairs(plain and { plain } or ways.sequence(self, parts)) do
      productions[#productions + 1] = self:production(
        lhs.empty_case and not gaps.any_solid(slots) and lhs.empty_case or lhs,
        slots,
        rank,
        rank ~= nil
      )
      productions[#productions].is_nil = is_nil or nil
      productions[#productions].names = named and named[1] and named or nil
    end
  end
  table.move(self.helper_productions, 1, #self.helper_productions, #productions + 1, productions)
  for i, start in ipairs(model.starts) do
    productions[i == 1 and 0 or #productions + 1] =
      { lhs = model.goal, rhs = { start }, slots = { symbol_slot(start, 1) }, level = 0 }
  end
  for id = 0, #productions do
    productions[id].id = id
  end
  model.productions = productions
end

return expand
