--- Puts the terminal `~` into the gaps of a written-out sequence whose two sides must touch.
---
--- An absent part merges the gaps on its two sides, and the result is tight only if both are. So no
--- variant has `~` first, last or twice in a row. A `~` at the edge of a group or of a repetition's
--- item is about the gap outside it, so the slot takes it there as `before` or `after`.
local fault = require "slr.base.fault"
local options = require "slr.base.options"

--- What a slot says of the gap on one side. "apart" is for a helper that begins with a loose gap.
---@alias slr.Edge "touch"|"apart"

local gaps = {}

--- Stands for a `~` until its sequence is closed.
---@type slr.Slot
gaps.TIGHT = { kind = "gap", length = 0, width = 0, is_gap = true }

--- Whether a slot covers some text. The empty case of a rule is a symbol, but covers none.
---@param slot slr.Slot
---@return boolean
function gaps.is_solid(slot)
  return slot.length > 0 and not slot.is_empty_rule
end

--- Whether some slot does.
---@param slots slr.Slot[]
---@return boolean
function gaps.any_solid(slots)
  for _, slot in ipairs(slots) do
    if gaps.is_solid(slot) then return true end
  end
  return false
end

--- Merges the gaps among `slots[from .. to]`, which are all empty, and on their two sides.
---@param slots slr.Slot[]
---@param from integer
---@param to integer
---@param skips_first? boolean the first gap is decided elsewhere
---@return slr.Edge? # nil if no gap counts
local function merge(slots, from, to, skips_first)
  local left, right = slots[from - 1] or {}, slots[to + 1] or {}
  local merged, is_tight, is_void = nil, left.after == "touch", skips_first
  if right.before == "apart" then return "apart" end
  local function end_gap()
    if is_tight then
      merged = merged or "touch"
    elseif not is_void then
      merged = "apart"
    end
  end
  for i = from, to do
    local slot = slots[i]
    if slot.is_gap then
      is_tight = true
    else -- in `a (~ b)? c` the first gap is there only if b is
      is_void = is_void or slot.before == "touch"
      end_gap()
      is_tight, is_void = false, slot.after == "touch"
    end
  end
  is_tight = is_tight or right.before == "touch"
  end_gap()
  return merged
end

---@param slots slr.Slot[]
---@param step 1|-1
---@return integer? # of the first or last solid slot
local function outermost(slots, step)
  for i = step == 1 and 1 or #slots, step == 1 and #slots or 1, step do
    if gaps.is_solid(slots[i]) then return i end
  end
end

--- Whether a solid slot begins or ends with a terminal that has no text, such as a layout token.
---@param slot slr.Slot
---@param step 1|-1
local function lacks_text_at(slot, step)
  while slot.slots do
    slot = slot.slots[outermost(slot.slots, step)]
  end
  return slot.symbol.special ~= nil
end

--- Replaces the stand-ins by a slot for `~` in each tight gap between two symbols.
---@param slots slr.Slot[]
---@param touch slr.Slot
---@return slr.Slot[]
function gaps.close(slots, touch)
  local closed, previous, after_previous = {}, nil, 1
  for i, slot in ipairs(slots) do
    if gaps.is_solid(slot) then
      local can_touch = previous
        and not lacks_text_at(slots[previous], -1)
        and not lacks_text_at(slot, 1)
      if can_touch and merge(slots, previous + 1, i - 1) == "touch" then
        table.insert(closed, after_previous, touch)
      end
      previous, after_previous = i, #closed + 2
    end
    if slot ~= gaps.TIGHT then closed[#closed + 1] = slot end
  end
  return closed
end

--- What a sequence that is not yet closed says of the gaps around it.
---@param slots slr.Slot[]
---@param is_tail? boolean it goes on from earlier parts, so a loose gap at its start counts too
---@return slr.Edge? before
---@return slr.Edge? after
function gaps.edges(slots, is_tail)
  local first, last = outermost(slots, 1), outermost(slots, -1)
  if not first then return end
  local before = merge(slots, 1, first - 1) == "touch" and "touch"
    or is_tail and merge(slots, 1, first - 1, true) == "apart" and "apart"
  return before or nil, merge(slots, last + 1, #slots) == "touch" and "touch" or nil
end

--- The empty slot of a part, with the edges that all its other variants have.
---@param empty slr.Slot
---@param variants slr.Variant[] each of one slot
---@return slr.Slot
function gaps.absent(empty, variants)
  local edges = { before = "touch", after = "touch" }
  for _, slots in ipairs(variants) do
    edges.before, edges.after = edges.before and slots[1].before, edges.after and slots[1].after
  end
  return options.merge(empty, variants[1] and edges or {})
end

--- Sorts the variants of a repetition's item by whether they begin with `~`, since the first item
--- decides the gap before the whole. They must all end alike.
---@param items slr.Variant[]
---@param at slr.Place
---@return slr.Variant[][]
function gaps.by_first_edge(items, at)
  local loose, tight = {}, {}
  for _, slots in ipairs(items) do
    if slots[1].after ~= items[1][1].after then
      fault.raise(at, "only some ways through this item end in ~; put the ~ before the next part")
    end
    table.insert(slots[1].before and tight or loose, slots)
  end
  return { loose[1] and loose or tight, loose[1] and tight[1] and tight or nil }
end

return gaps
