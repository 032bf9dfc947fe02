--- Keeps a rule with very many variants small, by moving some of them behind inline helpers.
---
--- A helper must not change any precedence or gap. So variants share one only if their last
--- terminals rank alike and their edges agree, and a helper that ends a production takes on that
--- production's precedence. That is known only with the whole production, so a draft stands in for
--- the helper until then.
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local options = require "slr.base.options"

local gaps = lazy "slr.model.gaps"

---@class slr.Draft
---@field name string
---@field variants slr.Variant[]
---@field before? slr.Edge
---@field after? slr.Edge
---@field is_tight? boolean
---@field last? slr.Symbol the last terminal of one variant; those of the others rank alike

local condense = {}

---@param slots slr.Slot[]
---@return slr.Symbol?
local function last_terminal(slots)
  for i = #slots, 1, -1 do
    local symbol = slots[i].symbol
    local last = symbol
        and (symbol.terminal and symbol.special ~= "touch" and symbol or symbol.last)
      or slots[i].slots and last_terminal(slots[i].slots)
    ---@cast last -slr.Draft
    if last then return last end
  end
end

local function measure(slots)
  local length, width = 0, 0
  for _, slot in ipairs(slots) do
    length, width = length + slot.length, width + slot.width
  end
  return length, width
end

--- Puts the variants that are not empty behind drafts, which pass their values through.
--- Two empty ones are enough to show that they conflict.
---@param expander slr.Expander
---@param variants slr.Variant[]
---@param name string
---@return slr.Variant[]
function condense.variants(expander, variants, name)
  local model, drafts, by_rank, empty = expander.model, {}, {}, {}
  for _, slots in ipairs(variants) do
    if measure(slots) > 0 and (not expander.touch or gaps.any_solid(slots)) then
      local last = last_terminal(slots)
      local rank = last and (model.precedence[last.name] or "unranked") or "none"
      local before, after
      if expander.touch then
        before, after = gaps.edges(slots, true)
      end
      by_rank[rank] = by_rank[rank] or {}
      local by_edges, edges = by_rank[rank], (before or "") .. " " .. (after or "")
      if not by_edges[edges] then
        local mark = #drafts > 0 and tostring(#drafts + 1) or ""
        local draft = { name = ("<%s>%s"):format(name, mark), variants = {}, last = last }
        draft.before, draft.after, draft.is_tight = before, after, expander.is_tight
        drafts[#drafts + 1], by_edges[edges] = draft, draft
      end
      table.insert(by_edges[edges].variants, slots)
    elseif #empty < 2 then
      empty[#empty + 1] = slots
    end
  end
  -- What is left may yet be paired with as many variants of the part before.
  fault.check_limit(expander.rule.at, model.options, "max_size", #drafts * #drafts)
  local result = {}
  for i, draft in ipairs(drafts) do
    local _, width = measure(draft.variants[1])
    local slot = { kind = "symbol", symbol = draft, length = 1, width = width }
    slot.before, slot.after = draft.before, draft.after
    result[i] = #draft.variants > 1 and { slot } or draft.variants[1]
  end
  return table.move(empty, 1, #empty, #result + 1, result)
end

--- A copy of a production's slots, with a helper for each draft.
---@param expander slr.Expander
---@param slots slr.Slot[]
---@param rank? string the symbol whose precedence the production has
---@param is_forced? boolean by %prec, so that it overrides the helper's own terminals
---@return slr.Slot[]
function condense.settle(expander, slots, rank, is_forced)
  local remaining = measure(slots)

  local function helper_of(draft)
    local inherits = remaining == 0 and (is_forced or not draft.last)
    local name = draft.name
    if inherits and expander.model.precedence[rank] then name = name .. " %prec " .. rank end
    local was_tight = expander.is_tight
    expander.is_tight = draft.is_tight
    local helper = expander:helper(name, "inline", function()
      return draft.variants, inherits and rank or nil, inherits and is_forced
    end)
    expander.is_tight = was_tight
    return helper
  end

  --- Slots without a draft stay shared.
  local function copy(from)
    local into = from
    for i = 1, #from do
      local slot, changes = from[i], nil
      if slot.slots then
        local inner = copy(slot.slots)
        changes = inner ~= slot.slots and { slots = inner }
      elseif slot.symbol then
        remaining = remaining - 1
        changes = slot.symbol.variants and { symbol = helper_of(slot.symbol) }
      end
      if changes then
        into = into == from and table.move(from, 1, #from, 1, {}) or into
        into[i] = options.merge(slot, changes)
      end
    end
    return into
  end

  return copy(slots)
end

return condense
