--- Usage: explain.lua GRAMMAR. Prints a report for each conflict, as Bison does, not each origin.
local automaton = require("slr").load(arg[1]):automaton()
for _, conflict in ipairs(automaton.conflicts) do
  print(automaton:explain(conflict))
end
