--- The calculator in LPeg's `re` notation, which like slr reads a grammar from text.
local function apply(a, operator, b)
  if operator == "+" then return a + b end
  if operator == "-" then return a - b end
  if operator == "*" then return a * b end
  return a / b
end

local GRAMMAR = [[
  input   <- %s* sum !.
  sum     <- (product {: {[-+]} %s* product :}*) ~> apply
  product <- (factor {: {[*/]} %s* factor :}*) ~> apply
  factor  <- ([0-9]+ -> tonumber / '(' %s* sum ')') %s*
]]

return require("re").compile(GRAMMAR, { apply = apply, tonumber = tonumber })
