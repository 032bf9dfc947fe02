--- The calculator that the arithmetic and start-up jobs measure.
local slr = require "slr"

-- stylua: ignore
return slr.parser {
  "%left '+' '-'",
  "%left '*' '/'",
  { "expr -> expr '+' expr", function(a, b) return a + b end },
  { "expr -> expr '-' expr", function(a, b) return a - b end },
  { "expr -> expr '*' expr", function(a, b) return a * b end },
  { "expr -> expr '/' expr", function(a, b) return a / b end },
  "expr -> '(' expr ')' | NUMBER",
  { "NUMBER = /[0-9]+/", tonumber },
}
