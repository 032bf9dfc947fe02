--- The parser's share of the data: its productions and its table. Symbols, productions and states
--- count from 1 here.
local actions = require "slr.engine.actions"
local context = require "slr.engine.context"
local core = require "slr.core"
local engine = require "slr.engine"
local order = require "slr.export.order"
local packer = require "slr.export.packer"
local recipes = require "slr.export.recipes"
local values = require "slr.runtime.values"
local writer = require "slr.export.writer"

--- Its symbol, its length, its rule's number, and its recipe without and with an action. A recipe
--- that is false or absent passes on the first symbol's value, or is the same as the other.
---@class slr.export.Production
---@field [integer] any
---@field covered? table the first and last symbol of each argument, unless those are its recipe's
---@field tail? integer how many values this end of a long rule passes
---@field encloses? boolean it may hold empty nodes
---@field forks? boolean it is reduced only in the graph of stacks
---@field guard? string the text of its predicate
---@field [string] any what `slr.export.order` adds

local VERB_FEATURES = {
  [values.VERBS.node] = "nodes",
  [values.VERBS.open] = "lists",
  [values.VERBS.append] = "lists",
  [values.VERBS.pair] = "maps",
  [values.VERBS.record] = "records",
  [values.VERBS.text] = "texts",
}

--- The number of what tells the runtime a rule's action: its piece or 0, and the names for it.
---@param job slr.export.Job
---@param rule slr.Rule
---@param numbers table<string, integer>
---@param given table<string, slr.Action>
---@return integer
local function number_of(job, rule, numbers, given)
  local keys = { job.piece_of(rule) or 0, rule.label }
  keys[#keys + 1], keys[#keys + 2] = rule.name, rule.tag
  keys.is_map = actions.of_rule(rule, given) == actions.map or nil
  keys.has_action = job.features.fitted and actions.of_rule(rule, job.parser._actions) and true
    or nil
  local text = writer.value(keys)
  if not numbers[text] then
    table.insert(job.data.rules, keys)
    numbers[text] = #job.data.rules
  end
  return numbers[text]
end

--- What a context must know of a production's arguments, unless its recipe says it all.
---@param production slr.Production
---@param recipe slr.runtime.Recipe
local function covered_by(production, recipe)
  local arguments = context.arguments(production)
  local covered = table.move(arguments, 2, #arguments, 1, {})
  covered.has_tail = arguments.count > arguments.before_tail or nil
  local is_plain = not (covered.has_tail or production.lhs.helper) and #covered == 2 * #recipe - 2
  for i = 1, is_plain and #covered or 0 do
    is_plain = is_plain and covered[i] == recipe[math.floor((i + 3) / 2)]
  end
  return not is_plain and covered or nil, arguments.count
end

---@param job slr.export.Job
---@param all table<string, slr.Action>
---@param none table<string, slr.Action>
local function add_productions(job, all, none)
  local model, features, numbers = job.model, job.features, {}
  local plain, encloses = recipes.under(model, none)
  local acted = recipes.under(model, all)
  for _, rule in ipairs(model.definition.rules) do
    number_of(job, rule, numbers, all) -- so that its names are known even if it has no production
  end
  for id = 0, #model.productions do
    local production, with, without = model.productions[id], acted[id] or 1, plain[id] or 1
    local rule = production.rule
    local entry =
      { production.lhs.id + 1, #production.rhs, rule and number_of(job, rule, numbers, all) or 0 }
    local differs = writer.value(with) ~= writer.value(without)
    entry[4], entry[5] = differs and without ~= 1 and without, differs and with or nil
    if not differs then entry[4] = with ~= 1 and with or nil end
    entry.encloses, features.empties = encloses[id], features.empties or #production.rhs == 0
    if production.lhs.helper == "inline" then
      features.tails = true
      entry.covered, entry.tail = covered_by(production, with)
    elseif type(with) == "table" and with[1] == values.VERBS.call then
      entry.covered = covered_by(production, with)
    end
    for _, recipe in ipairs { with, without } do
      recipes.each(recipe, function(part)
        local symbol = production.rhs[part]
        if symbol and symbol.terminal then job.traits[symbol.id + 1].is_read = true end
        if type(part) == "table" then features[VERB_FEATURES[part[1]] or "groups"] = true end
      end)
    end
    job.data.productions[id + 1] = entry
  end
end

--- The state that most moves on each symbol lead to.
---@param rows slr.core.RowFacts[]
---@param symbol_count integer
---@return integer[] by symbol, from 1
local function usual_targets(rows, symbol_count)
  local usual, most, counts = {}, {}, {}
  for symbol = 1, symbol_count do
    usual[symbol], most[symbol], counts[symbol] = 0, 0, {}
  end
  for _, row in ipairs(rows) do
    for i = 1, #row, 2 do
      local symbol, target = row[i] + 1, row[i + 1] + 1
      local count = target > 0 and (counts[symbol][target] or 0) + 1 or 0
      counts[symbol][target] = count
      if count > most[symbol] then
        usual[symbol], most[symbol] = target, count
      end
    end
  end
  return usual
end

---@param job slr.export.Job
---@param tables slr.core.Tables
---@return integer[] # the ids of the productions that share a cell with another action
local function add_rows(job, tables)
  local data, rows, forced, contested, is_contested = job.data, {}, {}, {}, {}
  for state = 1, job.parser.automaton.size do
    rows[state] = core.describe_row(tables, state - 1)
    local row = rows[state]
    forced[state] = (row.forced or -1) + 1
    for i = 1, #row, 2 do
      local id = -1 - row[i + 1]
      if id >= 0 and not is_contested[id] and (row[i - 2] == row[i] or row[i + 2] == row[i]) then
        contested[#contested + 1], is_contested[id] = id, true
      end
    end
  end
  local usual, breaks = usual_targets(rows, job.model.symbol_count), {}
  for state, row in ipairs(rows) do
    local words = {}
    for i = 1, #row, 2 do
      local symbol, move = row[i] + 1, row[i + 1]
      row[i], row[i + 1] =
        symbol, move < 0 and -2 * move - 1 or move + 1 ~= usual[symbol] and 2 * move + 2 or 0
    end
    breaks[#breaks + 1] = row.is_optional_break and state or nil
    job.packer:add_cells(words, row)
    data.rows[state] = packer.numbers(words)
  end
  data.usual, data.forced = packer.numbers(usual), packer.numbers(forced)
  data.optional_breaks = job.features.dynamic and job.packer:set(breaks) or nil
  return contested
end

local rules = {}

---@param job slr.export.Job
function rules.add(job)
  local all, none = recipes.actions(job.parser)
  -- Under these actions the tables skip no step that some program might give an action to.
  local built = engine.new(job.parser._lr, "parse", all)
  add_productions(job, all, none)
  local contested = add_rows(job, built.tables)
  if job.features.general then order.add(job, built.tables, contested) end
end

return rules
