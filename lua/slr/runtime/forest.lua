--- The shared packed parse forest, as in src/glr/forest.h: every tree of the text on which the
--- parser has not yet decided. A node goes by its first family, which leads to the others.
local features = require "slr.runtime.features"
local values = require "slr.runtime.values"

--- With a `child` it is a family. Otherwise it is a leaf: a token, the child of an empty rule, or a
--- symbol that is on the parser's own stack already, whose children it lists.
---@class slr.runtime.Tree
---@field child? slr.runtime.Tree the tree of its first symbol
---@field rest? slr.runtime.Tree|false the node for the symbols after that
---@field other? slr.runtime.Tree the next family of the node
---@field rule? slr.runtime.Rule
---@field kind? integer of a token
---@field first integer a family has these two once it is summed up
---@field last integer
---@field is_past? boolean
---@field [any] any what `slr.runtime.decide` notes

local forest = {}

---@param run slr.runtime.Run
---@param child slr.runtime.Tree
---@param rest slr.runtime.Tree|false
---@param rule? slr.runtime.Rule
---@return slr.runtime.Tree
function forest.add(run, child, rest, rule)
  local family = { child = child, rest = rest, rule = rule, other = nil }
  if features.cycles then family.is_empty = child.is_empty and (not rest or rest.is_empty) end
  run.family_count = run.family_count + 1
  return family
end

---@param run slr.runtime.Run
---@param node slr.runtime.Tree
---@param family slr.runtime.Tree
function forest.pack(run, node, family)
  family.other, node.other, run.is_packed = node.other, family, true
end

--- The child of an empty rule that stands before the token.
---@param token slr.runtime.Tree
---@return slr.runtime.Tree
function forest.nothing(token)
  return { first = token.first, last = token.before, is_empty = true }
end

--- The leaf for an entry of the parser's own stack. `recall` says what it holds.
---@param run slr.runtime.Run
---@param entry integer
---@return slr.runtime.Tree
function forest.past(run, entry)
  local leaves = run.past_leaves
  leaves[entry] = leaves[entry] or { is_past = true }
  return leaves[entry]
end

--- Makes trees of the steps that the driver has recorded. Only a choice between trees needs them.
---@param run slr.runtime.Run
function forest.recall(run)
  local record, pasts, at = run.record, run.pasts, 1
  while record[at] do
    local step, past = record[at], { is_past = true }
    if type(step) == "number" then
      past.kind, past.first, past.last, at = step, record[at + 1], record[at + 2], at + 3
      run.past_last = past.last
    else
      for i = step.length, 1, -1 do
        past[i] = table.remove(pasts)
      end
      past[1] = past[1] or { is_past = true, first = record[at + 1], last = run.past_last or 0 }
      past.rule, past.first, past.last = step, past[1].first, past[#past].last
      at = at + (step.length == 0 and 2 or 1)
    end
    pasts[#pasts + 1] = past
  end
  for i = #record, 1, -1 do
    record[i] = nil
  end
  for entry = run.top, 2, -1 do
    local leaf, past = run.past_leaves[entry], pasts[entry - 1]
    if not leaf then break end
    table.move(past, 1, #past, 1, leaf)
    leaf.kind, leaf.rule, leaf.first, leaf.last = past.kind, past.rule, past.first, past.last
  end
end

--- A node itself, or a new one for the children of a past rule; or nil for a token.
---@param tree slr.runtime.Tree
---@return slr.runtime.Tree?
function forest.open(tree)
  if tree.child then return tree end
  local family
  for i = #tree, 1, -1 do
    family = { child = tree[i], rest = family, rule = tree.rule }
  end
  return family
end

--- Appends a tree's leaves and rules in the order of an LR parser's moves. Of each node it takes
--- the first family.
---@param tree slr.runtime.Tree
---@param steps any[]
---@param with_past? boolean or else what is on the parser's own stack is left out
---@return any[] steps
function forest.spell(tree, steps, with_past)
  local pending, count = { tree }, 1
  while count > 0 do
    local item = pending[count]
    local family = not item.lhs and (item.child or with_past) and forest.open(item)
    if family then
      pending[count] = family.rule
      count = count + math.max(1, family.rule.length)
      local place = count
      while family do
        pending[place], family, place = family.child, family.rest, place - 1
      end
    else
      if with_past or not item.is_past then steps[#steps + 1] = item end
      count = count - 1
    end
  end
  return steps
end

--- The parse tree, as `p:tree` makes it. A group or a repetition gets a node of its own here.
---@param run slr.runtime.Run
---@param tree slr.runtime.Tree with one family in each node
---@param empty_at integer where it stands, should it have no token
---@return table
function forest.parse_tree(run, tree, empty_at)
  local steps, symbols = forest.spell(tree, {}, true), run.machine.symbols
  local nodes, starts, spans, top = {}, {}, { firsts = {}, empties = {} }, 0
  local first
  for _, step in ipairs(steps) do
    first = first or not step.lhs and step.kind and step.first
  end
  local last = (first or empty_at) - 1
  for _, step in ipairs(steps) do
    if not step.lhs then
      top, last = top + 1, step.kind and step.last or last
      starts[top], spans.firsts[top] = #nodes + 1, step.first
      local symbol = symbols[step.kind]
      if symbol and not symbol.special then
        nodes[#nodes + 1] = {
          tag = symbol.name,
          text = run.text:sub(step.first, last),
          first = step.first,
          last = last,
        }
      end
    else
      top = top + 1 - math.max(1, step.length)
      if step.production.encloses and spans.firsts[top] <= last then
        values.enclose(spans.empties, spans.firsts[top])
      end
      if step.production.tag then
        local node = table.move(
          nodes,
          starts[top],
          #nodes,
          1,
          values.node(step.production.tag, spans, top - 1, last)
        )
        for i = #nodes, starts[top], -1 do
          nodes[i] = nil
        end
        nodes[starts[top]] = node
      end
    end
  end
  local name = run.machine.data.helpers[tree.rule.lhs]
  if nodes[1] and not name then return nodes[1] end
  nodes.tag, nodes.first, nodes.last = name or tree.rule.production.name, first or empty_at, last
  return nodes
end

return forest
