-- The export is a second implementation of the whole parse, so each checks the other.
-- `make export` runs many more rounds, and every draft.
local random = require "spec.support.random"
local samples = require "spec.export.samples"
local trials = require "spec.export.trials"
local twins = require "spec.export.twins"

local ROUNDS = tonumber(os.getenv "SLR_EXPORT_ROUNDS") or 1

describe("an exported parser gives slr's values, actions and errors", function()
  local chosen = {}
  for number, sample in ipairs(samples.all()) do
    if sample.is_example or ROUNDS > 1 or number % 4 == 0 then chosen[#chosen + 1] = sample end
  end
  for number, sample in ipairs(chosen) do
    it("for " .. sample.name, function()
      local parser, draw = sample.parser(), random.new(number)
      local exported = twins.exported(parser)
      for _, text in ipairs(sample.texts) do
        assert.is_true(exported:check(text))
        twins.compare(parser, exported, text)
        for _ = 1, 2 * ROUNDS do
          twins.compare(parser, exported, twins.mutated(draw, text))
        end
      end
    end)
  end

  for kind in pairs(trials.KINDS) do
    it("for random grammars of " .. kind, function()
      local accepted = 0
      for seed = 1, 3 * ROUNDS do
        accepted = accepted + (trials.run(kind, seed) or 0)
      end
      assert.is_true(accepted > ROUNDS)
    end)
  end
end)
