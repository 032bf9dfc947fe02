--- The rules by which one family of a node beats another, as in src/glr/filters.c. Each comparison
--- is above 0 if its first family wins, below 0 if the second does, and 0 if it does not decide.
local difference = require "slr.runtime.difference"
local features = require "slr.runtime.features"
local forest = require "slr.runtime.forest"

local filters = {}

--- Above 0 if `left` takes the operand between it and the juxtaposition, below 0 if that one does.
local function binding(left, juxtaposition)
  local own, other = left and left.production, juxtaposition and juxtaposition.production.juxtaposes
  if not (own and other and own.level and own.ends_in == other.symbol) then return 0 end
  return own.level ~= other.level and own.level - other.level or other.leaning
end

local function count_violations(node, family)
  local child, rest = family.child, family.rest
  local violates = not rest and binding(family.rule, child.rule) > 0
    or rest and node.is_symbol and binding(child.rule, family.rule) < 0
  return (child.violations or 0) + (rest and rest.violations or 0) + (violates and 1 or 0)
end

--- Steps down to the token that has a byte, through the families that have it in their first
--- symbol.
local function parts_at(tree, byte)
  return function()
    while tree and tree.child and tree.child.last < byte do
      tree = tree.rest
    end
    local part = tree and tree.child and tree or nil
    tree = part and part.child
    return part
  end
end

--- Whether the rule that goes on with this `~` is %tight, and stops there in the family.
local function stops_at(family, touch)
  local last = touch.first - 1
  family = touch.parent.production.is_tight and family
  while family do
    local child
    for part in parts_at(family, last) do
      child = part.child
      if child.rule and child.rule.lhs == touch.parent.lhs and child.last == last then
        return true
      end
    end
    family = child and child.is_past and forest.open(child)
  end
  return false
end

--- Whether `run` reads the text of the token as several items of a repetition that holds the token
--- in `single`.
local function is_run_for(run, single, token)
  local smallest, last = run, nil
  for part in parts_at(run, token.last) do
    last = part.child
    if last.child and last.first <= token.first then smallest = last end
  end
  local before = smallest.child -- the items before its last must reach into that text
  if not (last and last.last == token.last and smallest.rule.production.extends) then
    return false
  end
  if not before.rule or before.last < token.first then return false end
  for part in parts_at(single, token.last) do
    if part.rule.lhs == smallest.rule.lhs then return true end
  end
  return false
end

--- Whether the token is all blank, and the family has skipped its text.
local function skips_blanks(text, family, token)
  local next_first = math.huge
  for part in parts_at(family, token.first) do
    next_first = part.child.first
  end
  return next_first >= token.after and text:match("^[ \t\r\n]*()", token.first) >= token.after
end

--- `one` comes before `other`, and they are of different families.
local function compare_tokens(run, one, other, its, others)
  local machine = run.machine
  if not other or one.first ~= other.first then
    return skips_blanks(run.text, others, one.tree) and 1 or 0
  end
  if one.order == other.order then
    return machine.ranks[other.tree.kind] - machine.ranks[one.key]
  end
  local are_literals = machine.symbols[one.key].pattern and machine.symbols[other.tree.kind].pattern
  return (are_literals or is_run_for(its, others, other.tree)) and -1 or 0
end

--- By the first token in which they differ, whose place it gives too. `~` counts only where a
--- %tight rule goes on with it.
local function by_tokens(run, a, b)
  local queue = difference.of_tokens(a, b)
  for one in difference.next_token, queue do
    local side, verdict = one.weight > 0 and 1 or -1, nil
    local its, others = side > 0 and a or b, side > 0 and b or a
    if not one.tree.is_touch then
      local other = difference.next_token(queue)
      verdict = compare_tokens(run, one, other and other.weight * side < 0 and other, its, others)
    elseif features.touch and stops_at(others, one) then
      verdict = 1
    end
    if verdict then return one.first < queue.unsure_from and side * verdict or 0, one.first end
  end
  return 0
end

--- The first filter that decides has the say. As in Bison, %dprec counts only if both have one.
local function compare(run, node, a, b)
  local verdict, cuts_differ = 0, nil
  if features.juxtapositions then
    verdict = count_violations(node, b) - count_violations(node, a)
  end
  if features.marks and verdict == 0 then verdict = difference.of_marks(run.text, a, b) end
  if features.choices and verdict == 0 then
    verdict, cuts_differ = by_tokens(run, a, b)
  end
  if features.dprec and verdict == 0 and a.rule.production.dprec and b.rule.production.dprec then
    verdict = a.rule.production.dprec - b.rule.production.dprec
  end
  return verdict, cuts_differ
end

--- Drops the families of the node that are dead or beaten, and says whether there were any. The
--- nodes under it have been summed up.
---@param run slr.runtime.Run
---@param node slr.runtime.Tree
---@return boolean
function filters.apply(run, node)
  local families, count, family, best = {}, 0, node, nil
  while family do
    if not (features.cycles and (family.child.is_dead or family.rest and family.rest.is_dead)) then
      families[#families + 1] = family
      if not best or compare(run, node, family, best) > 0 then best = family end
    end
    family, count = family.other, count + 1
  end
  local kept, cuts_differ = {}, math.huge
  for _, each in ipairs(families) do
    local verdict, place = 0, nil
    if each ~= best then
      verdict, place = compare(run, node, each, best)
    end
    if verdict >= 0 then
      kept[#kept + 1], cuts_differ = each, math.min(cuts_differ, place or math.huge)
    end
  end
  for i, each in ipairs(kept) do
    each.other = kept[i + 1]
  end
  local first = kept[1] or node
  node.child, node.rest, node.rule, node.other = first.child, first.rest, first.rule, first.other
  node.is_dead, node.cuts_differ = not best, cuts_differ
  if features.juxtapositions and best then node.violations = count_violations(node, node) end
  return #kept < count
end

return filters
