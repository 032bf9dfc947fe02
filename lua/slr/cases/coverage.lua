--- Which of a grammar's alternatives the cases have used.
local schema = require "slr.syntax.schema"

local coverage = {}

--- A repaired tree has alternatives that its text never asked for, so only a valid one counts.
---@param used table<slr.Rule, true>
---@param tree? slr.SyntaxTree
function coverage.add(used, tree)
  if not tree or tree.errors[1] then return end
  for _, alternative in ipairs(tree:_columns().alternatives) do
    if alternative then used[alternative] = true end
  end
end

--- Of the alternatives that make nodes. Those of a template are used if any instance's is.
---@param used table<slr.Rule, true>
---@param model slr.Model
---@return slr.Rule[] unused
---@return integer total
function coverage.unused(used, model)
  local has_node, groups, unused = {}, {}, {}
  for _, production in ipairs(model.productions) do
    if schema.names(model, production) then has_node[production.rule] = true end
  end
  for _, rule in ipairs(model.definition.rules) do
    local key = rule.tag and rule.name:find("<", 1, true) and rule.at or rule
    if has_node[rule] and not groups[key] then
      groups[key] = { rule = rule }
      groups[#groups + 1] = groups[key]
    end
    if used[rule] then groups[key].is_used = true end
  end
  for _, group in ipairs(groups) do
    unused[#unused + 1] = not group.is_used and group.rule or nil
  end
  return unused, #groups
end

return coverage
