--- Turns the plan for `parse` into the recipes of `slr.runtime.values`, by running each program on
--- a stack of recipes in place of values.
---
--- The plan depends on which rules have actions, and a program gives those only to the exported
--- file. So there are two plans, one in which every rule has an action and one in which none has.
local actions = require "slr.engine.actions"
local core = require "slr.core"
local compat = require "slr.base.compat"
local runtime_values = require "slr.runtime.values"
local values = require "slr.engine.values"

local VERBS = runtime_values.VERBS

local function inverse(codes)
  local names = {}
  for name, code in compat.pairs(codes) do
    names[code] = name
  end
  return names
end

local OPS, PLACES = inverse(core.OPCODES), inverse(core.PLACES)

local function some_action() end

--- Reads the ops of every reduction, by production.
---@param plan slr.Plan
---@return table<integer, table[]>
local function programs_of(plan)
  local programs, at = {}, 0
  local function word()
    at = at + 1
    return plan.programs[at]
  end
  while at < #plan.programs do
    local occasion, index, ops = word(), word(), {}
    for i = 1, word() do
      ops[i] =
        { name = OPS[word()], depth = word(), count = word(), constant = plan.constants[word()] }
      for place = 1, ops[i].name == "record" and word() or 0 do
        ops[i][place] = { kind = PLACES[word()], value = word(), key = plan.constants[word()] }
      end
    end
    if occasion == core.OCCASIONS.reduced then programs[index] = ops end
  end
  return programs
end

local function listed(list, items)
  return table.move(items, 1, #items, #list + 1, list)
end

--- What each op makes of the recipes that it takes. An open list counts as one value.
local RESULTS = {
  drop = function() end,
  constant = function(_, op)
    return assert(op.constant == nil) and 0
  end,
  text = function()
    return { VERBS.text }
  end,
  group = function(taken)
    return listed({ VERBS.group }, taken)
  end,
  node = function(taken, op)
    return listed({ VERBS.node, op.constant }, taken)
  end,
  call = function(taken)
    return listed({ VERBS.call }, taken)
  end,
  open = function(taken)
    if #taken == 2 then return listed({ VERBS.pair, { VERBS.group } }, taken) end
    return { VERBS.open, taken[1] or 0 }
  end,
  append = function(taken)
    return #taken == 3 and listed({ VERBS.pair }, taken) or { VERBS.append, taken[2] or 0 }
  end,
  record = function(taken, op)
    local record = { VERBS.record, op.constant or false }
    for _, place in ipairs(op) do
      local value = place.kind == "no_members" and 0 or taken[place.value + 1]
      listed(record, { runtime_values.PLACES[place.kind], place.key or false, value })
    end
    return record
  end,
}
RESULTS.context = RESULTS.call

---@param plan slr.Plan
---@param ops table[]
---@param production slr.Production
---@return slr.runtime.Recipe
local function recipe_of(plan, ops, production)
  local stack = {}
  for place, symbol in ipairs(production.rhs) do
    local width = plan.shapes[2 * symbol.id + 1] - 1
    for part = 1, math.abs(width) do
      stack[#stack + 1] = width > 1 and { VERBS.part, place, part } or place
    end
  end
  for i, op in ipairs(ops) do
    local keeps_tail = production.lhs.helper and op.name == "context"
    if keeps_tail then
      stack[#stack + 1] = 0
    elseif op.name ~= "enclose" and op.name ~= "close" and op.name ~= "close_map" then
      local count, taken = op.count + (op.name == "append" and 1 or 0), {}
      local first = #stack - op.depth - count + 1
      for index = 1, count do
        taken[index] = table.remove(stack, first)
      end
      local result = assert(RESULTS[op.name], op.name)(taken, ops[i])
      if result then table.insert(stack, first, result) end
    end
  end
  return #stack > 1 and listed({ VERBS.group }, stack) or stack[1] or 1
end

local recipes = {}

--- Actions by name under which every rule has one, or none. Only slr.map stays as the parser has
--- it, since the lists that it takes are made in another way.
---@param parser slr.Parser
---@return table<string, slr.Action> all
---@return table<string, slr.Action> none
function recipes.actions(parser)
  local rules, all, none = parser.grammar._model.definition.rules, {}, {}
  for name, action in compat.pairs(parser._actions) do
    none[name] = action == actions.map and action or nil
  end
  for _, rule in ipairs(rules) do
    for _, name in ipairs { rule.name, rule.label or rule.name } do
      all[name] = none[name] or some_action
    end
  end
  for _, rule in ipairs(rules) do
    local is_map = actions.of_rule(rule, parser._actions) == actions.map
    if
      is_map ~= (actions.of_rule(rule, all) == actions.map)
      or is_map ~= (actions.of_rule(rule, none) == actions.map)
    then
      for name in compat.pairs(all) do
        all[name] = some_action
      end
      return all, {}
    end
  end
  return all, none
end

--- Each production's recipe under these actions, and whether it may hold empty nodes.
---@param model slr.Model
---@param given table<string, slr.Action>
---@return table<integer, slr.runtime.Recipe> by id
---@return table<integer, true>
function recipes.under(model, given)
  -- A token that has an action is always on the stack, and any token may be given one.
  local defaults = {}
  for _, symbol in ipairs(model.tokens) do
    defaults[symbol], symbol.token.default_action = symbol.token.default_action, some_action
  end
  local has_planned, plan = pcall(values.plan, model, given)
  for _, symbol in ipairs(model.tokens) do
    symbol.token.default_action = defaults[symbol]
  end
  if not has_planned then error(plan, 0) end
  local programs, found, encloses = programs_of(plan), {}, {}
  for id, production in ipairs(model.productions) do
    local ops = programs[id] or {}
    found[id], encloses[id] =
      recipe_of(plan, ops, production), ops[1] and ops[1].name == "enclose" or nil
  end
  return found, encloses
end

--- Calls `visit` with the recipe and with each one inside it.
---@param recipe slr.runtime.Recipe
---@param visit fun(recipe: slr.runtime.Recipe)
function recipes.each(recipe, visit)
  visit(recipe)
  if type(recipe) ~= "table" or recipe[1] == VERBS.part then return end
  local is_record = recipe[1] == VERBS.record
  for i = is_record and 5 or recipe[1] == VERBS.node and 3 or 2, #recipe, is_record and 3 or 1 do
    recipes.each(recipe[i], visit)
  end
end

return recipes
