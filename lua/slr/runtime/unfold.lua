--- Takes the cycles out of a forest, as in src/glr/unfold.c: no tree derives a symbol from itself
--- over the same text. A node is copied once for each set of symbols above it that have its text,
--- and a family that would repeat one of them gets a dead child.
local unfold = {}

--- A set is a list of symbols in rising order. Gives nil if it has the symbol already.
local function with_symbol(set, symbol)
  local larger = table.move(set, 1, #set, 2, { symbol })
  for _, member in ipairs(set) do
    if member == symbol then return nil end
  end
  table.sort(larger)
  return larger
end

--- The copy of the root; or false, once the run is too large.
---@param run slr.runtime.Run
---@param root slr.runtime.Tree
---@return slr.runtime.Tree|false
function unfold.cycles(run, root)
  local none, dead, copies, wanted, size = {}, { is_dead = true }, {}, {}, 0
  local function copy_of(node, above)
    local key = table.concat(above, " ")
    copies[node] = copies[node] or {}
    if not copies[node][key] then
      copies[node][key] = {}
      wanted[#wanted + 1] = { node, above, copies[node][key] }
    end
    return copies[node][key]
  end
  --- A helper is no symbol of the author's, and may come twice.
  local function copy_child(child, above)
    if not child.child then return child end
    local lhs = child.rule.lhs
    if not run.machine.data.cyclic[lhs] then return copy_of(child, none) end
    above = run.machine.data.helpers[lhs] and above or with_symbol(above, lhs)
    return above and copy_of(child, above) or dead
  end
  root = copy_of(root, none)
  for _, job in ipairs(wanted) do
    local node, above, copy = job[1], job[2], job[3]
    local family = node
    while family do
      local child, rest, target = family.child, family.rest, family == node and copy or {}
      -- Only a repetition that takes an empty item has itself for a child and no rule between.
      target.child = child == node and dead
        or copy_child(child, (not rest or rest.is_empty) and above or none)
      target.rest, target.rule =
        rest and copy_of(rest, child.is_empty and above or none), family.rule
      if target ~= copy then
        target.other, copy.other = copy.other, target
      end
      family, size = family.other, size + 1
    end
    run.is_too_large = size > run.max_forest
    if run.is_too_large then return false end
  end
  return root
end

return unfold
