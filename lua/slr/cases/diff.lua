--- The lines that differ between two lists, by Myers's "An O(ND) Difference Algorithm" (1986).

---@class slr.DiffLine
---@field sign " "|"-"|"+"|"~" a line of both, of the old, of the new; or some of both left out
---@field text string

--- The search keeps a row for each edit. Lists that differ by more are shown one after the other.
local MOST_EDITS = 1000
local CONTEXT = 3

--- After each number of edits, how far into `old` each diagonal reaches.
---@param old string[]
---@param new string[]
---@return table<integer, integer>[]? rows from 0
local function search(old, new)
  local rows, above = {}, { [1] = 0 }
  for edits = 0, MOST_EDITS do
    local row = {}
    rows[edits] = row
    for diagonal = -edits, edits, 2 do
      local is_insertion = (above[diagonal - 1] or -1) < (above[diagonal + 1] or -1)
      local x = is_insertion and above[diagonal + 1] or above[diagonal - 1] + 1
      while old[x + 1] and old[x + 1] == new[x - diagonal + 1] do
        x = x + 1
      end
      row[diagonal] = x
      if x == #old and x - diagonal == #new then return rows end
    end
    above = row
  end
end

---@param old string[]
---@param new string[]
---@return slr.DiffLine[] # last line first
local function backwards(old, new)
  local rows, lines, x, y = search(old, new), {}, #old, #new
  local function take(sign)
    lines[#lines + 1] = { sign = sign, text = sign == "+" and new[y] or old[x] }
    x, y = sign == "+" and x or x - 1, sign == "-" and y or y - 1
  end
  for edits = rows and #rows or 0, 1, -1 do
    ---@cast rows -?
    local above, diagonal = rows[edits - 1], x - y
    local is_insertion = (above[diagonal - 1] or -1) < (above[diagonal + 1] or -1)
    while x > (is_insertion and above[diagonal + 1] or above[diagonal - 1] + 1) do
      take " "
    end
    take(is_insertion and "+" or "-")
  end
  while x > 0 or y > 0 do
    take(rows and " " or y > 0 and "+" or "-")
  end
  return lines
end

--- The changes, each with a few lines around it.
---@param old string[]
---@param new string[]
---@return slr.DiffLine[]
return function(old, new)
  local all, shown = backwards(old, new), {}
  for i = #all, 1, -1 do
    local is_near = false
    for j = math.max(1, i - CONTEXT), math.min(#all, i + CONTEXT) do
      is_near = is_near or all[j].sign ~= " "
    end
    if is_near or not (shown[1] and shown[#shown].sign == "~") then
      shown[#shown + 1] = is_near and all[i] or { sign = "~", text = "" }
    end
  end
  return shown
end
