--- What Lua 5.1 lacks. In an exported file it also stands in for `slr.base.compat`.
-- luacheck: std max, globals next pairs
local compat = {}

compat.pairs = pairs

compat.next = next

---@type fun(list: table, first?: integer, last?: integer): ...
compat.unpack = table.unpack or unpack ---@diagnostic disable-line: deprecated

--- As `table.move`, between two lists or toward the front of one.
---@generic T: table
---@param from table
---@param first integer
---@param last integer
---@param at integer
---@param into? T
---@return T
function compat.move(from, first, last, at, into)
  into = into or from
  for i = first, last do
    into[at + i - first] = from[i]
  end
  return into
end

return compat
