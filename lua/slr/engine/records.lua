--- The share of the plan for `parse` that makes tables with named parts.
---
--- A group whose names belong further out leaves its values loose. A helper cannot, since it must
--- pass the same number each time. It passes a list of records, whose owner lifts what they hold.

--- Where one value on the stack goes: under a name, among the items, or it is such a list.
---@alias slr.Role { field?: string, collects?: boolean, names?: slr.Part[], keeps_items?: boolean }

---@class slr.Records
---@field planner slr.Planner
---@field helpers table<slr.Symbol, slr.Slot[]> by inline helper: those of any one production
local Records = {}
Records.__index = Records

---@param role slr.Role
---@return boolean
local function is_lifted(role)
  return role.names ~= nil and not role.field
end

--- Adds the role of each value that a slot passes, from the last to the first.
---@param slot slr.Slot
---@param roles slr.Role[]
function Records:add_roles(slot, roles)
  if slot.width == 0 then return end
  local passed = self.helpers[slot.symbol]
  for i = passed and #passed or 0, 1, -1 do
    self:add_roles(passed[i], roles)
  end
  if not passed then roles[#roles + 1] = slot end
end

--- Settles the slots under the top `depth` values, and adds their roles.
---@param slots slr.Slot[]
---@param depth integer
---@param roles slr.Role[]
function Records:loosen(slots, depth, roles)
  for i = #slots, 1, -1 do
    local slot = slots[i]
    local is_void = slot.kind == "absent" and slot.field
      or slot.length == 0 and is_lifted(slot) and not slot.keeps_items
    if slot.slots and is_lifted(slot) then
      self:loosen(slot.slots, depth, roles)
    elseif not is_void then
      self.planner:settle({ slot }, depth + #roles)
      self:add_roles(slot, roles)
    end
  end
end

--- Makes one table of the slots' values.
---@param slots slr.Slot[]
---@param names slr.Part[] all that it may hold
---@param depth integer
---@param tag? string makes it a node
function Records:make(slots, names, depth, tag)
  local roles, places = {}, {}
  self:loosen(slots, depth, roles)
  local function place(kind, value, key)
    places[#places + 1] = { kind = kind, value = value, key = key }
  end
  for _, named in ipairs(names) do
    if named.collects then place("no_members", 0, named.field) end
  end
  for value = 0, #roles - 1 do
    local role = roles[#roles - value]
    if is_lifted(role) then
      place(role.keeps_items and "item" or "lift_items", value)
      for _, named in ipairs(role.names) do
        place(named.collects and "lift_members" or "lift_field", value, named.field)
      end
    else
      place(role.collects and "member" or role.field and "field" or "item", value, role.field)
    end
  end
  self.planner.plan:add_record(#roles, depth, tag, places)
end

--- Settles a group that has names inside. Only in a helper is one left that is not named itself.
---@param slot slr.Slot
---@param depth integer
function Records:group(slot, depth)
  self:make(slot.slots, slot.names, depth)
  if not slot.field then self.planner.plan:add("group", 1, depth) end
end

--- Settles the item of a repetition as a record, if it has names.
---@param slot slr.Slot
---@return boolean has_names
function Records:item(slot)
  local roles = {}
  self:add_roles(slot, roles)
  local role = roles[1]
  if not (role.field or role.names) then return false end
  local only = slot
  while only.slots and #only.slots == 1 do
    only = only.slots[1]
  end
  if only.kind == "absent" then
    self.planner.plan:add "constant" -- a nil, which the list leaves out
  else
    self:make({ slot }, role.field and { role } or role.names, 0)
  end
  return true
end

local records = {}

---@param planner slr.Planner
---@return slr.Records
function records.new(planner)
  local helpers = {}
  for _, production in ipairs(planner.model.productions) do
    if production.lhs.helper == "inline" then helpers[production.lhs] = production.slots end
  end
  return setmetatable({ planner = planner, helpers = helpers }, Records)
end

return records
