--- What a general parser adds to the data: the order of trees, and what the filters ask.
local core = require "slr.core"
local descent = require "slr.runtime.descent"
local packer = require "slr.export.packer"

local WORDS =
  { [core.WORDS.late] = descent.WORDS.late, [core.WORDS.late + 1] = descent.WORDS.inline }
local LISTS =
  { [core.ROLES.list] = true, [core.ROLES.loop] = true, [core.ROLES.lazy_list] = "lazy" }

--- The tag of a production's node in a parse tree, if it makes one.
---@param model slr.Model
---@param production slr.Production
---@return string?
local function tag_of(model, production)
  local rule = not production.lhs.helper and production.rule
  if not rule or rule.is_hidden then return nil end
  return model.definition.notation.labels_name_nodes and rule.label or rule.tag or rule.name
end

---@param job slr.export.Job
---@param production slr.Production
---@param facts slr.core.OrderFacts
local function describe(job, production, facts)
  local entry, features, rhs = job.data.productions[production.id + 1], job.features, production.rhs
  for i, word in ipairs(facts.path) do
    facts.path[i] = WORDS[word] or word
  end
  entry.path, entry.tag, entry.list =
    packer.numbers(facts.path), tag_of(job.model, production), LISTS[facts.role]
  entry.name = not (entry.tag or production.lhs.helper) and production.lhs.name or nil
  entry.extends = entry.list and rhs[1] == production.lhs or nil
  entry.is_tight = facts.is_tight or nil
  entry.dprec, entry.marks = facts.dprec > 0 and facts.dprec or nil, facts.marks[1] and facts.marks
  features.dprec, features.marks = features.dprec or entry.dprec, features.marks or entry.marks
  for _, mark in ipairs(facts.marks) do
    local alone = mark[2] == mark[1] + 1 and rhs[mark[2]]
    if alone and alone.terminal then
      job.traits[alone.id + 1][mark[3] > 0 and "is_preferred" or "is_avoided"] = true
    end
  end
  for i, terminal in ipairs(facts.barred) do
    facts.barred[i], features.barred = terminal + 1, true
  end
  entry.barred = facts.barred[1] and job.packer:set(facts.barred)
  if facts.left_level then
    features.juxtapositions = true
    if production.level > 0 and rhs[1] then
      entry.level, entry.ends_in = production.level, rhs[#rhs].id
    end
    if facts.left_level > 0 then
      entry.juxtaposes = { level = facts.left_level, leaning = facts.leaning, symbol = rhs[1].id }
    end
  end
  if job.model.guards and job.model.guards[production.id] then
    entry.guard, entry.forks, features.guards = production.rule.predicate, true, true
  end
end

local order = {}

---@param job slr.export.Job
---@param tables slr.core.Tables
---@param contested integer[] the ids of the productions that share a cell with another action
function order.add(job, tables, contested)
  local model, data, features = job.model, job.data, job.features
  local facts = core.describe_order(tables, features.dynamic and {} or contested)
  for id = 0, #model.productions do
    describe(job, model.productions[id], facts[id])
  end
  data.helpers = {}
  for id = model.terminal_count, model.symbol_count - 1 do
    data.helpers[id + 1] = model.symbols[id].helper and model.symbols[id].name
  end
  for _, id in ipairs(model.core:cycles()) do
    data.cyclic, features.cycles, data.productions[id + 1].forks = data.cyclic or {}, true, true
    data.cyclic[model.productions[id].lhs.id + 1] = true
  end
  local policy = model.options.ambiguity or model.definition.ambiguity or "error"
  data.ambiguity = type(policy) == "function" and "function" or policy
  data.max_forest = math.min(model.options.max_forest, 2 ^ 27)
  features.choices = features.contextual or features.touch or features.dynamic
  features.filters = features.choices
    or features.cycles
    or features.dprec
    or features.marks
    or features.juxtapositions
end

return order
