--- The calculator in LPeg: one fold a level of precedence, and one Lua call an operator.
local lpeg = require "lpeg"
local C, Cf, Cg, R, S, V = lpeg.C, lpeg.Cf, lpeg.Cg, lpeg.R, lpeg.S, lpeg.V

local function add(a, operator, b)
  if operator == "+" then return a + b end
  return a - b
end

local function multiply(a, operator, b)
  if operator == "*" then return a * b end
  return a / b
end

local space = S " \t\r\n" ^ 0
local factor = (R "09" ^ 1 / tonumber + "(" * space * V "sum" * ")") * space
local product = Cf(factor * Cg(C(S "*/") * space * factor) ^ 0, multiply)
local sum = Cf(product * Cg(C(S "+-") * space * product) ^ 0, add)

return space * lpeg.P { "sum", sum = sum } * -1
