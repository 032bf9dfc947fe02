--- The plan for `tree`. Every symbol is a list of children, so that what a group or a repetition
--- matched goes straight into the node of its rule.
local program = require "slr.engine.program"

local tree = {}

---@param model slr.Model
---@return slr.Plan
function tree.plan(model)
  local plan = program.plan(model)
  for id = 0, model.symbol_count - 1 do
    local symbol = model.symbols[id]
    if symbol == model.end_of_input or symbol.special == "touch" then
      plan:declare(0)
    else
      plan:declare(nil)
    end
    if symbol.token and symbol.special ~= "touch" then
      plan:begin("scanned", id)
      plan:add("leaf", 0, 0, plan:constant(symbol.name))
      for _, occasion in ipairs { "inserted", "supplied" } do
        plan:begin(occasion, id)
        plan:add("join", 0)
      end
    end
  end
  for _, production in ipairs(model.productions) do
    local rule = not production.lhs.helper and production.rule
    plan:begin_reduced(production)
    local count = 0
    for _, symbol in ipairs(production.rhs) do
      count = count + (symbol.special == "touch" and 0 or 1)
    end
    if count ~= 1 then plan:add("join", count) end
    if rule and rule.is_leaf then
      plan:add "abandon"
      plan:add("leaf", 0, 0, plan:constant(rule.name))
    elseif rule and not rule.is_hidden then
      local label = model.definition.notation.labels_name_nodes and rule.label
      plan:add("branch", 0, 0, plan:constant(label or rule.tag or rule.name))
    end
  end
  return plan
end

return tree
