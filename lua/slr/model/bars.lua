--- Marks the productions that src/grammar/bars.h is about.
local NONE, END, GUARD, OPERATOR = 0, 1, 2, 3

--- The last argument of `core.grammar`. It also sets `loops` on each symbol that has operators.
---@param model slr.Model
---@return integer[]
return function(model)
  local productions, guards = model.productions, model.guards or {}
  local marks, numbers, count = {}, {}, 0
  for id = 0, #productions do
    local lhs = productions[id].lhs
    local rule = not lhs.helper and productions[id].rule or {}
    local operator = rule.operator
    if operator and not numbers[operator] then
      numbers[operator], count = OPERATOR + count, count + 1
    end
    if operator then lhs.loops = true end
    marks[id + 1] = operator and numbers[operator]
      or rule.ends_input and END
      or guards[id] and GUARD
      or NONE
  end
  return marks
end
