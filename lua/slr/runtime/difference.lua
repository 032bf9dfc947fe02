--- Finds where two families of one node first differ, in their marks or in their tokens, as in
--- src/glr/difference.c.
---
--- Both trees are opened from left to right in one queue, whose next item is its last. An item
--- counts +1 for the first family and -1 for the second, so a subtree that they share cancels.
local difference = {}

--- Of the items at one place, longer nodes and marks come first, and tokens last.
---@class slr.runtime.Item
---@field first integer
---@field order integer
---@field key integer
---@field weight integer
---@field tree? slr.runtime.Tree a mark has none
---@field parent? slr.runtime.Rule of a token

local function enqueue(queue, first, order, key, weight, tree, parent)
  local place = #queue
  while place > 0 do
    local item = queue[place]
    local lead = item.first ~= first and item.first - first
      or item.order ~= order and item.order - order
      or key - item.key
    if lead == 0 then
      item.weight = item.weight + weight
      return
    end
    if lead > 0 then break end
    place = place - 1
  end
  table.insert(
    queue,
    place + 1,
    { first = first, order = order, key = key, weight = weight, tree = tree, parent = parent }
  )
end

--- One reading may skip the blanks that another takes as text. A mark is on the same stretch in
--- both.
local function trimmed(text, first, last)
  while last > 0 and text:find("^[ \t\r\n]", last) do
    last = last - 1
  end
  return text:match("^[ \t\r\n]*()", first) or first, last
end

local function open_for_marks(queue, text, family, weight)
  local rule, children = family.rule, {}
  while family do
    local child = family.child
    if child.has_marks then
      local first, last = trimmed(text, child.first, child.last)
      enqueue(queue, first, -2 * last - 2, child.place, weight, child)
    end
    children[#children + 1], family = child, family.rest
  end
  local dot = math.max(0, rule.length - #children)
  for _, mark in ipairs(rule.production.marks or {}) do
    local start, stop = mark[1] - dot, mark[2] - dot -- how many of these children come before each
    if stop > 0 or dot == 0 then
      local first = children[start + 1] and children[start + 1].first
        or start > 0 and children[start].last + 1
        or 1
      local last
      first, last = trimmed(text, first, stop > 0 and children[stop].last or children[1].first - 1)
      -- Both families have the symbols before the dot, so a mark that begins there is outermost.
      enqueue(queue, start < 0 and 1 or first, -2 * last - 1, 0, weight * mark[3])
    end
  end
end

--- Above 0 if the leftmost-outermost marks that differ favour `a`, below 0 if `b`; or else 0.
---@param text string
---@param a slr.runtime.Tree
---@param b slr.runtime.Tree
---@return integer
function difference.of_marks(text, a, b)
  local queue = {}
  open_for_marks(queue, text, a, 1)
  open_for_marks(queue, text, b, -1)
  while queue[1] do
    local item = table.remove(queue)
    if item.weight ~= 0 and not item.tree then return item.weight end
    if item.weight ~= 0 then open_for_marks(queue, text, item.tree, item.weight) end
  end
  return 0
end

local function open_for_tokens(queue, family, weight, is_summed_up)
  while family do
    local child = family.child
    queue.unsure_from =
      math.min(queue.unsure_from, is_summed_up and family.cuts_differ or math.huge)
    if child.has_choice and child.child then
      enqueue(queue, child.first, -2 * child.last - 2, child.place, weight, child)
    elseif child.has_choice then
      local key = child.is_touch and family.rule.lhs or child.kind -- it matters which rule goes on
      enqueue(queue, child.first, child.after - child.first, key, weight, child, family.rule)
    end
    family, is_summed_up = family.rest, true
  end
end

--- A queue for `next_token`. From its `unsure_from` on, some node that was opened has other tokens
--- too.
---@param a slr.runtime.Tree
---@param b slr.runtime.Tree
---@return table
function difference.of_tokens(a, b)
  local queue = { unsure_from = math.huge }
  open_for_tokens(queue, a, 1)
  open_for_tokens(queue, b, -1)
  return queue
end

--- The next token that is a choice and that only one family has: `a` if its weight is above 0.
---@param queue table
---@return slr.runtime.Item?
function difference.next_token(queue)
  while queue[1] do
    local item = table.remove(queue)
    if item.weight ~= 0 and not item.tree.child then return item end
    if item.weight ~= 0 then open_for_tokens(queue, item.tree, item.weight, true) end
  end
end

return difference
