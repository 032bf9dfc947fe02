--- A short tour, which `make demo` runs: values, an error, and a textbook table.
local format = require "slr.format"
local slr = require "slr"

local calculator = require "examples.calculator"

print "The calculator of examples/calculator.lua:\n"
for _, input in ipairs { "2 * (3 + 4)", "1 - 2 - 3", "2 * (3 + )" } do
  local value, err = calculator:parse(input)
  print(("> %s\n%s\n"):format(input, value or err))
end

local rules = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n"
local automaton = slr.grammar(rules):automaton()

print("The SLR(1) table of\n\n" .. rules)
print(format.table(automaton))
print "Its moves on id * id:\n"
print(format.trace(automaton:trace "id * id"))
