-- Follows the advice of ambiguity errors, as the author of a draft would.
local slr = require "slr"

local advice = {}

--- The text with a fix's insertions in it.
function advice.apply(text, insertions)
  local at, offsets = {}, {}
  for _, each in ipairs(insertions) do
    offsets[#offsets + 1] = not at[each.offset] and each.offset or nil
    at[each.offset] = (at[each.offset] or "") .. each.text
  end
  table.sort(offsets)
  for i = #offsets, 1, -1 do
    text = text:sub(1, offsets[i] - 1) .. at[offsets[i]] .. text:sub(offsets[i])
  end
  return text
end

--- The set of a tree's nodes and leaves that are not empty, without the root.
function advice.nodes(tree, found)
  found = found or {}
  for _, child in ipairs(tree) do
    if child.first <= child.last then
      found[("%s %d %d"):format(child.tag, child.first, child.last)] = true
    end
    advice.nodes(child, found)
  end
  return found
end

--- Which of an error's readings has more in common with the tree that is meant.
local function meant_reading(err, meant)
  local wanted, scores = advice.nodes { meant }, {}
  for i, tree in ipairs(err.trees) do
    local other = advice.nodes { err.trees[3 - i] }
    scores[i] = 0
    for key in pairs(advice.nodes { tree }) do
      scores[i] = scores[i] + (other[key] and 0 or wanted[key] and 1 or -0.5)
    end
  end
  return scores[2] > scores[1] and 2 or 1
end

--- Edits the draft until no input is ambiguous. `meant(input)` gives an input's parse tree.
--- Gives the edited text and the fixes; or also the error for which there was none.
function advice.follow(draft, inputs, meant)
  local fixes = {}
  for _, input in ipairs(inputs) do
    local _, err = slr.parser(draft):tree(input)
    while err and err.kind == "ambiguity" do
      local fix = err.readings[meant_reading(err, meant(input))].fix
      if not fix or #fixes == 12 then return draft, fixes, err end
      draft, fixes[#fixes + 1] = advice.apply(draft, fix.insertions), fix
      _, err = slr.parser(draft):tree(input)
    end
  end
  return draft, fixes
end

return advice
