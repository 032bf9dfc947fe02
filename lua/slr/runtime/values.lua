--- Turns the recipes of the data into functions that make values.
---
--- The stack has one value for each symbol. A recipe is the place in the handle of a symbol whose
--- value it is, or 0 for nil, or a list of a verb and its operands.
local compat = require "slr.runtime.compat"
local context = require "slr.runtime.context"
local features = require "slr.runtime.features"
local texts = require "slr.runtime.text"
local wording = require "slr.messages.errors"

---@alias slr.runtime.Recipe integer|any[]

--- `base` is the entry under the handle, and `last` its last byte.
---@alias slr.runtime.Maker fun(stack: any[], base: integer, run: table, last: integer): any

local values = {}

local CALL, NODE, GROUP, OPEN, APPEND, PAIR, PART, RECORD, TEXT = 1, 2, 3, 4, 5, 6, 7, 8, 9
values.VERBS = {
  call = CALL, -- the rule's action, on the values of recipes
  node = NODE, -- a tag, and recipes
  group = GROUP, -- recipes
  open = OPEN, -- a list of one recipe's value, unless that is nil
  append = APPEND, -- the same, onto the list that is the first symbol
  pair = PAIR, -- a table for slr.map, a key and a value
  part = PART, -- a symbol that has several values, and which of them
  record = RECORD, -- a tag or false, then a place, a key and a recipe for each part
  text = TEXT, -- of the handle
}

local ITEM, FIELD, MEMBER, NO_MEMBERS, LIFT_ITEMS, LIFT_FIELD, LIFT_MEMBERS = 0, 1, 2, 3, 4, 5, 6
values.PLACES = {
  item = ITEM,
  field = FIELD,
  member = MEMBER,
  no_members = NO_MEMBERS,
  lift_items = LIFT_ITEMS,
  lift_field = LIFT_FIELD,
  lift_members = LIFT_MEMBERS,
}

---@param text string
---@return number
function values.number(text)
  return tonumber(text) or error("slr: malformed number", 0)
end

---@param text string
---@return string
function values.string(text)
  return texts.unquote(text, 1, #text)
end

---@param entries table[] each a key and a value
---@return table
function values.map(entries)
  local map = {}
  for _, entry in ipairs(entries) do
    map[entry[1]] = entry[2]
  end
  return map
end

--- slr.number as the action of a rule, whose failure is an error in the input.
values.LOCATED_NUMBER = {
  action = function(ctx, value)
    return tonumber(value) or ctx:fail(wording.malformed_number(ctx:text()))
  end,
}

---@param tag string
---@param run { firsts: integer[], empties: table[] }
---@param base integer
---@param last integer
---@param is_large? any it is to have two more fields or more, so it is made with room for them
---@return table
function values.node(tag, run, base, last, is_large)
  local first = run.firsts[base + 1]
  local node = features.records
      and is_large
      and { tag = tag, first = first, last = last, a = nil, b = nil }
    or { tag = tag, first = first, last = last }
  if (features.empties or features.layout or features.general) and first > last + 1 then
    node.first = last + 1
    run.empties[#run.empties + 1] = { node = node, next_token = first }
  end
  return node
end

--- An empty node stands where the last token ended, unless that is before its parent begins.
---@param empties table[]
---@param first integer of the parent
function values.enclose(empties, first)
  while #empties > 0 and empties[#empties].next_token >= first do
    local empty = table.remove(empties)
    if empty.next_token == first then
      empty.node.first, empty.node.last = first, first - 1
    end
  end
end

local function add_items(list, items)
  for i = 1, type(items) == "table" and #items or 0 do
    list[#list + 1] = items[i] or false
  end
end

local function members(record, key)
  if type(record[key]) ~= "table" then record[key] = {} end
  return record[key]
end

--- Puts a value in its place. A lift takes from each record in a list what it holds.
local function put(record, place, key, value)
  if place == FIELD then
    record[key] = value
  elseif place == ITEM then
    record[#record + 1] = value or false
  elseif place <= NO_MEMBERS then
    local list = members(record, key)
    list[#list + 1] = value
  else
    for _, inner in ipairs(value or {}) do
      if place == LIFT_ITEMS then
        add_items(record, inner)
      elseif inner[key] ~= nil and place == LIFT_FIELD then
        record[key] = inner[key]
      elseif inner[key] ~= nil then
        add_items(members(record, key), inner[key])
      end
    end
  end
end

---@param recipe slr.runtime.Recipe
---@return any
local function evaluate(recipe, stack, base, run, last)
  if type(recipe) == "number" then
    if recipe > 0 then return stack[base + recipe] end
    return nil
  end
  local verb, tag = recipe[1], recipe[2]
  if features.records and verb == RECORD then
    local record = tag and values.node(tag, run, base, last) or {}
    for i = 3, #recipe, 3 do
      put(record, recipe[i], recipe[i + 1], evaluate(recipe[i + 2], stack, base, run, last))
    end
    return record
  elseif features.lists and (verb == OPEN or verb == APPEND) then
    local list = verb == APPEND and stack[base + 1] or {}
    list[#list + 1] = evaluate(tag, stack, base, run, last)
    return list
  elseif features.maps and verb == PAIR then
    local map = evaluate(tag, stack, base, run, last)
    map[evaluate(recipe[3], stack, base, run, last)] = evaluate(recipe[4], stack, base, run, last)
    return map
  elseif features.tails and verb == PART then
    return stack[base + tag][recipe[3]]
  elseif features.texts and verb == TEXT then
    return run.text:sub(run.firsts[base + 1], last)
  elseif features.nodes and verb == NODE then
    local node = values.node(tag, run, base, last)
    for i = 3, #recipe do
      node[i - 2] = evaluate(recipe[i], stack, base, run, last) or false
    end
    return node
  end
  local list = {}
  for i = 2, #recipe do
    list[i - 1] = evaluate(recipe[i], stack, base, run, last)
  end
  return list
end

--- The usual recipes, each in one step.
---@return slr.runtime.Maker?
local function short_maker(recipe, action)
  local verb, size, a, b, c = recipe[1], #recipe, recipe[2], recipe[3], recipe[4]
  for i = features.maps and verb == PAIR and 3 or 2, size do
    if type(recipe[i]) ~= "number" or recipe[i] == 0 then return nil end
  end
  if verb == CALL and size < 3 and type(action) == "function" then
    return function(stack, base)
      if a then return action(stack[base + a]) end
      return action()
    end
  elseif features.lists and verb == OPEN then
    return function(stack, base)
      return { stack[base + a] }
    end
  elseif features.lists and verb == APPEND then
    return function(stack, base)
      local list = stack[base + 1]
      list[#list + 1] = stack[base + a]
      return list
    end
  elseif features.maps and verb == PAIR then
    return function(stack, base)
      local map = a == 1 and stack[base + 1] or {}
      map[stack[base + b]] = stack[base + c]
      return map
    end
  end
end

--- Most parts of a node are fields that take a symbol's value as it is.
---@return slr.runtime.Maker
local function record_maker(recipe)
  local tag, keys, places, others = recipe[2], {}, {}, {}
  for i = 3, #recipe, 3 do
    local place = recipe[i + 2]
    if recipe[i] == FIELD and type(place) == "number" and place > 0 and not others[1] then
      keys[#keys + 1], places[#keys + 1] = recipe[i + 1], place
    else
      others[#others + 1] = i
    end
  end
  return function(stack, base, run, last)
    local record = tag and values.node(tag, run, base, last, keys[2]) or {}
    for i = 1, #keys do
      record[keys[i]] = stack[base + places[i]]
    end
    for i = 1, #others do
      local at = others[i]
      put(record, recipe[at], recipe[at + 1], evaluate(recipe[at + 2], stack, base, run, last))
    end
    return record
  end
end

---@return slr.runtime.Maker?
local function plain_maker(recipe, action, covered)
  if recipe == 1 then return nil end
  local is_list = type(recipe) == "table"
  local is_call = is_list and recipe[1] == CALL
  if features.records and is_list and recipe[1] == RECORD then return record_maker(recipe) end
  if not is_list and recipe > 0 then
    return function(stack, base)
      return stack[base + recipe]
    end
  end
  return is_list and short_maker(recipe, action)
    or function(stack, base, run, last)
      local value = evaluate(recipe, stack, base, run, last)
      if not is_call then return value end
      if type(action) == "function" then return action(compat.unpack(value, 1, #recipe - 1)) end
      return context.call(
        run,
        action.action,
        covered,
        base,
        last,
        compat.unpack(value, 1, #recipe - 1)
      )
    end
end

--- What a reduction does; nil if it passes on its first symbol's value.
---@param production slr.export.Production
---@param action? slr.Action of its rule
---@param has_context boolean some action of the parser takes a context
---@return function?
---@return integer? right the first result is just the action, for the first symbol and this one
function values.maker(production, action, has_context)
  local recipe = action and production[5] or production[4] or 1
  local is_call = type(recipe) == "table" and recipe[1] == CALL and type(action) == "function"
  if
    is_call
    and #recipe == 3
    and recipe[2] == 1
    and not (production.covered or production.encloses or action == values.number)
  then
    ---@cast action function
    return action, recipe[3]
  end
  local covered = production.covered or {}
  for i = 2, not production.covered and type(recipe) == "table" and #recipe or 0 do
    covered[2 * i - 3], covered[2 * i - 2] = recipe[i], recipe[i]
  end
  local make =
    plain_maker(recipe, action == values.number and values.LOCATED_NUMBER or action, covered)
  if features.empties or features.tails then
    local tail = has_context and production.tail
    if not (production.encloses or tail) then return make end
    return function(stack, base, run, last)
      if features.empties and run.empties[1] and run.firsts[base + 1] <= last then
        values.enclose(run.empties, run.firsts[base + 1])
      end
      if features.tails and tail then
        context.call(run, context.keep_tail, covered, base, last, tail)
      end
      if make then return make(stack, base, run, last) end
      return stack[base + 1]
    end
  end
  return make
end

local WHOLE_TOKEN = { 1, 1 }

--- What makes a token's value. It takes what `string.sub` does, then the run, the entry under the
--- token and what a function token gave. For a malformed number it sets the run's problem.
---@param symbol slr.runtime.Token
---@param action? slr.Action
---@return function?
function values.reader(symbol, action)
  local sub, tonumber = string.sub, tonumber
  local is_plain = not (features.foreign and symbol.foreign or features.skipped and symbol.skipped)
  if is_plain and not action then return symbol.is_read and sub end
  if is_plain and action == values.string then return texts.unquote end
  if is_plain and action == values.number then
    return function(text, first, last, run)
      local number = tonumber(sub(text, first, last))
      if not number then run.problem = { cause = "number", first = first, last = last } end
      return number
    end
  end
  if features.skipped and symbol.skipped then
    return action
      and function(text, first, last, run, base, value)
        if value == nil then value = sub(text, first, last) end
        if type(action) == "function" then return action(value, first, last) end
        return context.call(run, action.action, WHOLE_TOKEN, base, last, value, first, last)
      end
  end
  if features.foreign and action == values.number then action = values.LOCATED_NUMBER end
  return function(text, first, last, run, base, value)
    if value == nil then value = sub(text, first, last) end
    if features.foreign and not action then return value end
    if type(action) == "function" then return action(value) end
    ---@cast action slr.ContextAction
    return context.call(run, action.action, WHOLE_TOKEN, base, last, value)
  end
end

return values
