--- Runs the calculator on each argument, or on a few lines of its own.
---
---   lua5.4 examples/demo.lua "x = 3" "x ^ 2"
local calculator = require "examples.calculator"

local lines = { "2 * (3 + 4)", "r = 1.5", "pi * r ^ 2", "2 * (3 + )", "2 * radius" }
local variables = {}
for _, line in ipairs(... and { ... } or lines) do
  local value, err = calculator:parse(line, { data = variables })
  print("> " .. line)
  print(value or err)
end
