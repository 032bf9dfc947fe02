--- The nested list of the parts that %outline names.
local colours = require "slr.tools.colours"
local paths = require "slr.tools.paths"

---@class slr.OutlineEntry
---@field name string
---@field head integer the node that the path began at
---@field colour? string the token type of the name
---@field first integer of the name
---@field last integer
---@field from integer the first byte of all that the entry stands for
---@field to integer
---@field children slr.OutlineEntry[]

--- An entry for each part, in source order. Parts of one node that a sign joins, as in `a.b:c`,
--- make one name.
---@param study slr.Study
---@return slr.OutlineEntry[]
local function entries_of(study)
  local columns, heads, parts, entries = study.columns, {}, {}, {}
  for _, pick in ipairs(study.picks.outline) do
    for _, part in ipairs(pick) do
      if not heads[part] and columns.lasts[part] >= columns.firsts[part] then
        heads[part], parts[#parts + 1] = pick.head, part
      end
    end
  end
  table.sort(parts)
  for _, part in ipairs(parts) do
    local entry, first = entries[#entries], columns.firsts[part]
    local is_beside = entry and entry.head == heads[part] and first - entry.last <= 3
    if not (is_beside and study.text:sub(entry.last + 1, first - 1):find "^[^%s,;]+$") then
      entry = { head = heads[part], first = first, children = {} }
      entries[#entries + 1] = entry
    end
    entry.last, entry.colour =
      columns.lasts[part], colours.of(study)[paths.innermost(columns, part)] or nil
  end
  return entries
end

--- Clients and JSON writers recurse over an outline, so what lies deeper stands at this depth.
local DEEPEST = 50

---@param tree slr.SyntaxTree
---@return slr.OutlineEntry[]
return function(tree)
  local study = paths.study(tree)
  local entries, counts, columns = entries_of(study), {}, study.columns
  for _, entry in ipairs(entries) do
    counts[entry.head] = (counts[entry.head] or 0) + 1
  end
  for _, entry in ipairs(entries) do
    local is_alone = counts[entry.head] == 1
    entry.name = study.text:sub(entry.first, entry.last):gsub("[ \t\r\n]+", " ")
    entry.from = is_alone and columns.firsts[entry.head] or entry.first
    entry.to = is_alone and columns.lasts[entry.head] or entry.last
  end
  table.sort(entries, function(a, b)
    if a.from ~= b.from then return a.from < b.from end
    return a.to > b.to or a.to == b.to and a.first < b.first
  end)
  local open = { { to = math.huge, children = {} } }
  for _, entry in ipairs(entries) do
    while open[#open].to < entry.to or #open > DEEPEST do
      open[#open] = nil
    end
    if entry.name ~= " " then
      table.insert(open[#open].children, entry)
      open[#open + 1] = entry
    end
  end
  return open[1].children
end
