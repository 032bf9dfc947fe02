-- For the host: every scenario, with the collector at its most eager in the given mode.
local mode = ...
local scenarios = require "spec.embedding.scenarios"
local show = require "spec.support.show"

local expected = {}
for name, scenario in pairs(scenarios) do
  expected[name] = show(scenario()())
end

if mode == "incremental" then
  collectgarbage("incremental", 1, 1000, 10)
else
  collectgarbage("generational", 1, 1)
end
for name, scenario in pairs(scenarios) do
  local work = scenario()
  collectgarbage()
  assert(show(work()) == expected[name], name)
end
