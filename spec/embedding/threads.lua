-- For the host: builds and parses with a word of its own, while other states do the same.
local word = ...
local scenarios = require "spec.embedding.scenarios"
local show = require "spec.support.show"
local slr = require "slr"

local first_results = {}
for round = 1, 5 do
  local parser = slr.parser(("s -> W+\nW = /%s[0-9]+/"):format(word))
  local words = assert(parser:parse((word .. round):rep(5000, " ")))
  assert(#words == 5000 and words[5000] == word .. round)
  for name, scenario in pairs(scenarios) do
    local result = show(scenario()())
    first_results[name] = first_results[name] or result
    assert(result == first_results[name], name)
  end
end
