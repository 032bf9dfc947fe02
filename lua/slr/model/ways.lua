--- The ways to write out groups, options and repetitions.
---
--- Groups and options are written out in place, so the parser decides nothing before it must, and
--- `a? b? c` has no conflict. A repetition is a left-recursive helper that is never empty; `x*` is
--- `x+` or nothing. When writing out would double too often, the rest of the rule moves to a
--- helper. That helper is reduced only at the rule's end, so it brings no conflict either.
local lazy = require "slr.base.lazy"
local unparse = require "slr.notation.unparse"

local condense = lazy "slr.model.condense"
local drop = lazy "slr.model.drop"
local empties = lazy "slr.model.empties"
local gaps = lazy "slr.model.gaps"

--- Of a sequence; and of one part, whose helper may bring a conflict.
local MOST_VARIANTS, MOST_OF_A_PART = 32, 64

---@param self slr.Expander
---@param slots slr.Slot[]
---@param width integer
---@return slr.Slot
local function group_slot(self, slots, width)
  local group = { kind = "group", slots = slots, length = 0, width = width }
  if self.touch then
    group.before, group.after = gaps.edges(slots)
    group.is_empty_rule = not gaps.any_solid(slots)
    group.slots, group.is_gap = gaps.close(slots, self.touch), #slots == 1 and slots[1].is_gap
  end
  for _, slot in ipairs(group.slots) do
    group.length = group.length + slot.length
  end
  return group
end

local function joined(front, back)
  return table.move(back, 1, #back, #front + 1, table.move(front, 1, #front, 1, {}))
end

--- Helpers are shared by name, so the name tells all that the spelling of their parts does not.
---@param self slr.Expander
---@param name string
---@param parts slr.Part[]
---@return string
local function helper_name(self, name, parts)
  for _, part in ipairs(parts) do
    if part.has_break then
      name = name .. " (optional break)"
      break
    end
  end
  if self.is_tight then name = name .. " %tight" end
  if self.rule.value then name = name .. " (text)" end -- its parts are mute
  return self.names and self.names:helper_name(name, parts, self.rule) or name
end

local ways = {}

---@param self slr.Expander
---@return slr.Variant[]
function ways.condense(self, variants, name, parts)
  self.has_drafts = true
  return condense.variants(self, variants, helper_name(self, name, parts))
end

--- The ways to write out what stands between two items.
---@param self slr.Expander
---@param separator? slr.Part
---@return slr.Variant[]
local function separators(self, separator)
  if not separator then return { { self.is_tight and gaps.TIGHT or nil } } end
  local variants = {}
  for i, slots in ipairs(ways.part(self, separator, false)) do
    local group = group_slot(self, slots, 0)
    if self.touch and group.length == 0 then
      group.before, group.after = slots[1].before, slots[1].after
    end
    variants[i] = self.is_tight and { gaps.TIGHT, group, gaps.TIGHT } or { group }
  end
  return variants
end

--- A list of just so many items is a helper that adds one to the helper for one fewer.
---@param self slr.Expander
---@return slr.Variant[] # the longest first
function ways.counted(self, part)
  local items, variants, shorter = ways.part(self, part.part, true), {}, nil
  local is_open = part.most == math.huge
  local longest = is_open and part.least or part.most
  for count = 1, longest do
    local goes_on = is_open and count == longest
    local exact = { kind = "list", part = part.part, least = count }
    exact.most = goes_on and part.most or count
    local helper = self:helper(unparse.part(exact), "list", function(list)
      local own, itself = {}, { kind = "symbol", symbol = list, length = 1, width = 1 }
      for _, item in ipairs(items) do
        own[#own + 1] = shorter and joined({ shorter }, item) or item
        own[#own + 1] = goes_on and joined({ itself }, item) or nil
      end
      return own
    end)
    shorter = { kind = "symbol", symbol = helper, length = 1, width = 1, part = part }
    if count >= part.least then
      variants[longest - count + 1] = { group_slot(self, { shorter }, 1) }
      variants[longest - count + 1][1].choice = longest - count + 1
    end
  end
  local empty = { kind = "empty_list", length = 0, width = 1, part = part }
  variants[#variants + 1] = part.may_be_empty and { empty } or nil
  return variants
end

---@param self slr.Expander
---@return slr.Variant[]
function ways.list(self, part)
  if part.least then return ways.counted(self, part) end
  local repeated = { kind = "list", at = part.at, part = part.part, lazy = part.lazy }
  repeated.separator = part.separator
  local name = helper_name(self, unparse.part(repeated), { part.part, part.separator })
  local items = self.touch and ways.part(self, part.part, true)
  local variants = {}
  for i, firsts in ipairs(items and gaps.by_first_edge(items, part.at) or { false }) do
    local filled = { kind = "symbol", length = 1, width = 1, part = part }
    if firsts then
      filled.before, filled.after = firsts[1][1].before, firsts[1][1].after
    end
    filled.symbol = self:helper(i == 1 and name or name .. " after ~", "list", function(list)
      list.lazy, list.is_break = part.lazy, part.part.has_break and not part.part.alternatives
      local itself = { kind = "symbol", symbol = list, length = 1, width = 1, after = filled.after }
      items = items or ways.part(self, part.part, true)
      local own = joined(firsts or items, {})
      for _, separator in ipairs(separators(self, part.separator)) do
        for _, item in ipairs(items) do
          own[#own + 1] = joined(joined({ itself }, separator), item)
        end
      end
      return own
    end)
    variants[i] = { filled }
  end
  if part.may_be_empty then
    local empty = { kind = "empty_list", length = 0, width = 1, part = part }
    variants[#variants + 1] = { self.touch and gaps.absent(empty, variants) or empty }
  end
  return variants
end

---@param self slr.Expander
---@return slr.Variant[]
function ways.group(self, part)
  local variants, was_tight = {}, self.is_tight
  if part.inlined then self.is_tight = part.is_tight end
  for choice, parts in ipairs(part.alternatives) do
    local mark = part.marks and part.marks[choice]
    local is_nil = self.model.definition.dropped and drop.covers(self, parts) or nil
    for _, slots in ipairs(ways.sequence(self, parts)) do
      local group = group_slot(self, slots, part.is_mute and 0 or 1)
      group.choice, group.weight, group.is_nil = choice, mark and mark.weight, is_nil
      group.group, group.rule = part, part.rules and part.rules[choice]
      variants[#variants + 1] = { group }
    end
  end
  self.is_tight = was_tight
  return variants
end

---@param self slr.Expander
---@param part slr.Part
---@param alone boolean a literal that stands alone passes its text
---@return slr.Variant[] # each of one slot
function ways.part(self, part, alone)
  local variants = {}
  if part.kind == "list" then
    variants = ways.list(self, part)
  elseif part.kind == "optional" then
    for _, slots in ipairs(ways.part(self, part.part, true)) do
      if slots[1].length > 0 and not slots[1].is_empty_rule then variants[#variants + 1] = slots end
    end
    local absent = { kind = "absent", length = 0, width = 1, part = part }
    variants[#variants + 1] = { self.touch and gaps.absent(absent, variants) or absent }
  elseif part.kind == "group" then
    variants = ways.group(self, part)
  elseif part.kind == "touch" then
    return { { gaps.TIGHT } }
  else
    local slot = self:symbol(part, alone or part.field ~= nil)
    variants = self.model.split_rules and empties.variants(slot) or { { slot } }
  end
  if self.names then variants = self.names:mark(part, variants) end
  if #variants <= MOST_OF_A_PART then return variants end
  return ways.condense(self, variants, unparse.part(part), { part })
end

--- The parts with a `~` in each gap.
---@param parts slr.Part[]
---@return slr.Part[]
local function tightened(parts)
  local all = {}
  for i, part in ipairs(parts) do
    all[#all + 1] = i > 1 and { kind = "touch", at = part.at } or nil
    all[#all + 1] = part
  end
  return all
end

--- Works from the right, so that whatever is condensed is the end of the sequence.
---@param self slr.Expander
---@param parts slr.Part[]
---@return slr.Variant[]
function ways.sequence(self, parts)
  local plain = self:plain(parts)
  if plain then return { plain } end
  if self.is_tight then parts = tightened(parts) end
  local choices, count = {}, 0
  for _, part in ipairs(parts) do
    count = count + (part.kind == "touch" and 0 or 1)
  end
  for i, part in ipairs(parts) do
    choices[i] = ways.part(self, part, count == 1)
    if self.model.definition.dropped and drop.covers(self, { part }) then
      choices[i] = drop.muted(choices[i])
    end
  end
  local endings, last, most = { {} }, #parts, self.model.definition.most_variants or MOST_VARIANTS
  while last > 0 do
    if #choices[last] > 1 and #endings > 3 and #choices[last] * #endings > most then
      local tail = table.move(parts, last + 1, #parts, 1, {})
      self:grow(#tail)
      endings = ways.condense(self, endings, unparse.parts(tail), tail)
    end
    -- Take a part that has a choice, or a whole run of parts that have none.
    local first, fronts = last, choices[last]
    if #fronts == 1 then
      while first > 1 and #choices[first - 1] == 1 do
        first = first - 1
      end
      fronts = { {} }
      for i = first, last do
        fronts[1][i - first + 1] = choices[i][1][1]
      end
    end
    local variants = {}
    for _, front in ipairs(fronts) do
      for _, ending in ipairs(endings) do
        variants[#variants + 1] = #ending == 0 and front or joined(front, ending)
      end
    end
    endings, last = variants, first - 1
  end
  return endings
end

return ways
