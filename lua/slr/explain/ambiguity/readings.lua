--- Compares the two derivations of an ambiguous stretch, in the parts that the author wrote.
local derivation = require "slr.engine.derivation"

--- A token, or a production with its children. Equal subtrees of both readings are one table.
---@class slr.ReadingNode
---@field id integer
---@field symbol slr.Symbol
---@field production? slr.Production
---@field first? integer an empty node has no span
---@field last? integer
---@field has_gap? boolean something is skipped between its own parts
---@field [integer] slr.ReadingNode

--- Where a mark can go: an alternative of a rule or a group, or an item that is a single symbol.
---@class slr.MarkSite
---@field rule slr.Rule the alternative that it is, or stands in
---@field group? slr.Part
---@field choice? integer
---@field item? slr.Part an option or a repetition
---@field is_absent? boolean the reading leaves that option out

---@class slr.Reading
---@field root slr.ReadingNode
---@field moves slr.ReadingNode[] in the order of a parse
---@field own slr.ReadingNode[] those that the other reading lacks, outermost first
---@field sites slr.MarkSite[] of those nodes
---@field uses table<table|string, true> the sites that it takes, by `readings.key`

local readings = {}

---@param node slr.ReadingNode
local function measure(node)
  for _, child in ipairs(node) do
    if child.first then
      local is_apart = node.last and child.first > node.last + 1
      node.has_gap = node.has_gap or is_apart or child.symbol.helper and child.has_gap
      node.first, node.last = node.first or child.first, child.last
    end
  end
end

---@param model slr.Model
---@param steps slr.Steps
---@param known table<string, slr.ReadingNode>|{ count: integer }
---@return slr.ReadingNode[] moves the last is the root
local function play(model, steps, known)
  local stack, moves = {}, {}
  for i = 1, #steps, 3 do
    local label, from, to = steps[i], steps[i + 1], steps[i + 2]
    local production = derivation.production(model, label)
    local symbol = production and production.lhs or model.symbols[derivation.subject(label)]
    if production or symbol and symbol.terminal then
      local node, key = { symbol = symbol, production = production }, { label }
      if production and derivation.is_whole { label, from, to } then
        for position = #production.rhs, 1, -1 do
          node[position] = table.remove(stack)
          key[#key + 1] = node[position].id
        end
        measure(node)
      else
        key[2], key[3] = from, to
        if to > from then
          node.first, node.last = from + 1, to
        end
      end
      local name = table.concat(key, " ")
      if not known[name] then
        known.count = known.count + 1
        known[name], node.id = node, known.count
      end
      stack[#stack + 1], moves[#moves + 1] = known[name], known[name]
    end
  end
  return moves
end

---@param site slr.MarkSite
---@return table|string
function readings.key(site)
  return site.group and site.group.alternatives[site.choice] or site.item or site.rule
end

--- Rules share a repetition's helper, so its item is taken from the rule that uses it here.
---@class slr.ReadingPlace
---@field node slr.ReadingNode
---@field rule? slr.Rule
---@field list? slr.Part

--- Adds the sites among the slots, and a place for each child.
---@param slots slr.Slot[]
---@param place slr.ReadingPlace
---@param sites slr.MarkSite[]
---@param children slr.ReadingPlace[]
---@param item? slr.Part what the last slot stands for
local function read_slots(slots, place, sites, children, item)
  for i, slot in ipairs(slots) do
    local rule = place.rule --[[@as slr.Rule]]
    local group = i == #slots and item or slot.group
    if slot.rule then
      sites[#sites + 1] = { rule = slot.rule }
    elseif slot.choice and group and group.alternatives then
      sites[#sites + 1] = { rule = rule, group = group, choice = slot.choice }
    elseif slot.part and slot.part.part and not slot.part.part.alternatives then
      sites[#sites + 1] = { rule = rule, item = slot.part, is_absent = slot.length == 0 or nil }
    end
    if slot.slots then
      read_slots(slot.slots, { node = place.node, rule = slot.rule or rule }, sites, children)
    elseif slot.symbol then
      local node = place.node[#children + 1]
      local list = node and node.symbol == place.node.symbol and place.list or slot.part
      children[#children + 1] = { node = node, rule = rule, list = list }
    end
  end
end

---@param reading slr.Reading
---@param is_shared table<slr.ReadingNode, true>
local function find_own(reading, is_shared)
  local queue = { { node = reading.root } } ---@type slr.ReadingPlace[]
  for _, place in ipairs(queue) do
    local node, production = place.node, place.node and place.node.production
    if node and not (is_shared[node] and node.first) then
      reading.own[#reading.own + 1] = node
      if production and (node[1] or not production.rhs[1]) then
        local children = {}
        if not node.symbol.helper then
          place.rule, place.list = production.rule, nil
          reading.sites[#reading.sites + 1] = { rule = production.rule }
        end
        place.rule = place.rule or production.rule
        read_slots(production.slots, place, reading.sites, children, place.list and place.list.part)
        table.move(children, 1, #children, #queue + 1, queue)
      end
    end
  end
  for _, site in ipairs(reading.sites) do
    if not site.is_absent then reading.uses[readings.key(site)] = true end
  end
end

---@param model slr.Model
---@param steps slr.Steps[] of two derivations
---@return slr.Reading[]
function readings.compare(model, steps)
  local known, pair, members = { count = 0 }, {}, { {}, {} }
  for i = 1, 2 do
    local moves = play(model, steps[i], known)
    pair[i] = { root = moves[#moves], moves = moves, own = {}, sites = {}, uses = {} }
    for _, node in ipairs(moves) do
      members[i][node] = true
    end
  end
  find_own(pair[1], members[2])
  find_own(pair[2], members[1])
  return pair
end

--- The part of a node's alternative that begins after a byte, and the optional ones just before it:
--- where those are absent, their gaps merge with its own. Nil if the byte lies within a part.
---@param node slr.ReadingNode
---@param byte integer
---@return slr.Part[]?
function readings.parts_after(node, byte)
  local used = 0
  ---@return slr.Part[]|false|nil # nil to look further
  local function search(slots, parts)
    local index, run = 0, {}
    for _, slot in ipairs(slots) do
      if not (slot.symbol and slot.symbol.special == "touch") then
        index = index + 1
        if not parts[index] or parts[index].kind == "touch" then return false end
        local child, start = slot.length > 0 and node[used + 1], used
        run[#run + 1] = index > 1 and parts[index] or nil
        if child and child.first and child.first > byte then
          return index > 1 and child.symbol.helper ~= "inline" and not slot.rule and run
        end
        local found = slot.group and search(slot.slots, slot.group.alternatives[slot.choice])
        if found ~= nil then return found end
        local may_vanish = parts[index].kind == "optional" or parts[index].may_be_empty
        used, run = start, may_vanish and run or {}
      end
      used = used + slot.length
    end
  end
  local production = node.production --[[@as slr.Production]]
  return node[1] and search(production.slots, production.rule.parts) or nil
end

--- A shift/reduce conflict, as an input meets it.
---@class slr.Divergence
---@field reduced slr.Production
---@field terminal slr.Symbol
---@field continuation slr.Production the one that goes on with that token
---@field reduces integer which of the readings

--- Nil unless the readings part where one reduces and the other shifts.
---@param pair slr.Reading[]
---@return slr.Divergence?
function readings.divergence(pair)
  local at = 1
  while pair[1].moves[at] and pair[1].moves[at] == pair[2].moves[at] do
    at = at + 1
  end
  for i = 1, 2 do
    local reduced, moves = pair[i].moves[at], pair[3 - i].moves
    local token = moves[at]
    if reduced and reduced.production and token and not token.production and token.first then
      for j = at + 1, #moves do
        if moves[j].first and moves[j].first < token.first and not moves[j].symbol.helper then
          local found = { reduced = reduced.production, terminal = token.symbol, reduces = i }
          found.continuation = moves[j].production
          return found
        end
      end
    end
  end
end

return readings
