--- Finds the table that each named part belongs to, and marks the slots for the plan of `parse`.
---
--- A name belongs to its alternative, unless a named group or the item of a repetition comes
--- between. A repetition lets its names through if it is not named itself and they all collect.
--- If only some do, its items stay, and those that the alternative itself collects pass as well.
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local options = require "slr.base.options"

---@class slr.Names
---@field is_flat? boolean every repetition lets its names through, and a name may recur
---@field found table<slr.Part, slr.Part[]> what `within` has given
---@field mixed table<slr.Part, true> the repetitions that have names of both kinds
---@field outer table<string, slr.Part> the names of the alternative in hand, once they are known
---@field owners table<string, table> by helper: its owners, and by owner the name that it has
local Names = {}
Names.__index = Names

--- Two parts of one name may meet only if both collect, or in different alternatives of a group.
---@param known slr.Part
---@param part slr.Part
---@param is_alternative boolean
function Names:check_pair(known, part, is_alternative)
  if self.is_flat then return end
  if known.collects ~= part.collects then
    fault.raise(part.at, "%s is written both with = and with +=", part.field)
  elseif not part.collects and not is_alternative then
    local template = "two parts are named %s; to get a list of them, write %s+= for each"
    fault.raise(part.at, template, part.field, part.field)
  end
end

---@param list slr.Part[] which also has its parts by name
---@param more slr.Part[]
---@param is_alternative boolean
function Names:add(list, more, is_alternative)
  for _, part in ipairs(more) do
    if list[part.field] then
      self:check_pair(list[part.field], part, is_alternative)
    else
      list[#list + 1], list[part.field] = part, part
    end
  end
end

--- A part for each name that reaches the table of these parts.
---@param parts slr.Part[]
---@return slr.Part[]
function Names:among(parts)
  local list = {}
  for _, part in ipairs(parts) do
    self:add(list, part.field and { part } or self:within(part), false)
  end
  return list
end

--- The same for an alternative, which becomes the one in hand.
---@param parts slr.Part[]
---@return slr.Part[]
function Names:of_alternative(parts)
  self.found, self.mixed, self.outer = {}, {}, {}
  local outer = self:among(parts)
  if not compat.next(self.mixed) then return outer end
  self.found, self.outer = {}, outer
  return self:among(parts)
end

--- The same for the inside of one part.
---@param part slr.Part
---@return slr.Part[]
function Names:within(part)
  if self.found[part] then return self.found[part] end
  local list = self:among { part.part }
  for _, parts in ipairs(part.alternatives or {}) do
    self:add(list, self:among(parts), true)
  end
  if part.kind == "list" then
    local shared = {}
    for _, named in ipairs(list) do
      local outer = self.outer[named.field]
      if named.collects and outer and outer.collects then self:add(shared, { named }, false) end
      if not (named.collects or self.is_flat) then self.mixed[part] = true end
    end
    list = part.field and {} or self.mixed[part] and shared or list
    local unseen = self:among({ part.separator })[1]
    if unseen then fault.raise(unseen.at, "a separator passes no value, so it takes no name") end
  end
  self.found[part] = list
  return list
end

--- Copies of a part's variants, whose slots say how it is named. An option is named by its inside.
---@param part slr.Part
---@param variants slr.Variant[] each of one slot
---@return slr.Variant[]
function Names:mark(part, variants)
  local inside = part
  while inside.kind == "optional" do
    inside = inside.part --[[@as slr.Part]]
  end
  local names = self:within(inside)
  if not inside.field and not names[1] then return variants end
  local marks = { field = inside.field, collects = inside.collects, names = names[1] and names }
  marks.keeps_items = self.mixed[inside]
  local marked = {}
  for i, slots in ipairs(variants) do
    local is_own = inside == part or slots[1].kind == "absent"
    marked[i] = is_own and { options.merge(slots[1], marks) } or slots
  end
  return marked
end

--- Whether there is a name at any depth.
---@param parts slr.Part[]
---@return boolean
function Names:occur_in(parts)
  for i = 1, #parts do
    local part = parts[i]
    while part.part and not part.field do
      if part.separator and self:occur_in { part.separator } then return true end
      part = part.part --[[@as slr.Part]]
    end
    if part.field then return true end
    for j = 1, part.alternatives and #part.alternatives or 0 do
      if self:occur_in(part.alternatives[j]) then return true end
    end
  end
  return false
end

--- An action makes names void. So a helper with names in it is shared only by alternatives that are
--- sure to have the same action, and has another name for the others.
---@param name string
---@param parts slr.Part[] what the helper stands for
---@param rule slr.Rule
---@return string
function Names:helper_name(name, parts, rule)
  if not self:occur_in(parts) then return name end
  local owners, owner =
    self.owners[name] or {}, rule.action or rule.name .. " " .. (rule.label or "")
  if not owners[owner] then
    owners[#owners + 1] = owner
    owners[owner] = #owners == 1 and name or ("%s #%d"):format(name, #owners)
  end
  self.owners[name] = owners
  return owners[owner]
end

local names = {}

---@param written slr.Definition
---@return slr.Names
function names.new(written)
  return setmetatable({ is_flat = written.flat_names, owners = {} }, Names)
end

return names
