--- Recovery on real Lua files in which one token is deleted, inserted or replaced.
local documents = require "bench.support.documents"
local harness = require "bench.support.harness"
local random = require "spec.support.random"
local slips = require "bench.support.slips"

local MUTANTS = 2000

--- Whether the search for a repair succeeded at every error. An error does not tell a repair from
--- the fallback that skips ahead, so this asks the engine.
local function is_repaired(parser, text)
  local run = parser:_engine("check"):new_run()
  run:parse(text, nil, 0, 500000, 100)
  for _, problem in ipairs(run:problems()) do
    if problem.way == "resume" or not problem.way then return false end
  end
  return true
end

local function seconds(parser, method, text)
  local best = math.huge
  for _ = 1, 3 do
    local start = os.clock()
    parser[method](parser, text)
    best = math.min(best, os.clock() - start)
  end
  return math.max(best, 1e-6)
end

local function invalid()
  local parser, sources = require "examples.lua", require "bench.support.sources"
  local draw, costs, repaired, reported = random.new(1), {}, 0, 0
  while #costs < MUTANTS do
    local original = sources[draw(#sources)]
    local mutant = slips.apply(original, slips.token(parser, original, draw))
    if not parser:check(mutant) then
      local ast, errors = parser:recover(mutant)
      reported = reported + #errors
      if ast and is_repaired(parser, mutant) then repaired = repaired + 1 end
      costs[#costs + 1] = seconds(parser, "recover", mutant) / seconds(parser, "parse", original)
    end
  end
  table.sort(costs)
  local share, mean, median =
    100 * repaired / MUTANTS, reported / MUTANTS, costs[math.floor(MUTANTS / 2)]
  harness.row("repaired to the end", ("%.2f%%"):format(share), "at least 99%", share >= 99)
  harness.row("errors reported", ("%.3f on average"):format(mean), "at most 1.15", mean <= 1.15)
  harness.row("median cost", ("%.2f clean parses"):format(median), "under 3", median < 3)
  harness.row(
    "99th percentile",
    ("%.1f clean parses"):format(costs[math.floor(MUTANTS * 99 / 100)])
  )
end

local function valid_cost(label, parser, sources)
  local function all(method)
    return function()
      for _, text in ipairs(sources) do
        assert(parser[method](parser, text))
      end
    end
  end
  local times = harness.race { all "recover", all "parse" }
  local cost = times[1] / times[2]
  harness.row(label, ("%.2f clean parses"):format(cost), "1, within 5%", cost <= 1.05)
end

--- Only the calculator has actions in Lua, and so has its text checked first.
local function valid()
  valid_cost("Lua files", require "examples.lua", require "bench.support.sources")
  valid_cost("arithmetic", require "bench.programs.calculator", { documents.arithmetic(4000000) })
end

return {
  { name = "recovery-invalid", about = MUTANTS .. " invalid mutants of Lua files", run = invalid },
  { name = "recovery-valid", about = "recover on valid text", run = valid },
}
