--- GLR where it never forks, where it forks briefly, on first drafts, and at its worst.
local documents = require "bench.support.documents"
local forking = require "bench.support.forking"
local harness = require "bench.support.harness"
local lark = require "bench.support.lark"
local shell = require "spec.support.shell"
local slr = require "slr"
local streaming = require "bench.support.streaming"

--- A function that gives each text to a method of the parser, and returns the results.
local function over(parser, method, texts)
  return function()
    local results = {}
    for i, text in ipairs(texts) do
      results[i] = assert(parser[method](parser, text))
    end
    return results
  end
end

---@param label string
---@param general slr.Parser
---@param plain slr.Parser
---@param method string
---@param texts string[]
---@param most? number the time of the first parser over that of the second
local function cost(label, general, plain, method, texts, most)
  local ours, base = over(general, method, texts), over(plain, method, texts)
  if harness.alone then return harness.compare(label, ours, {}) end
  harness.same(ours(), base())
  local seconds = harness.race { ours, base }
  harness.cost(label, seconds[1], "LALR", seconds[2], most)
end

local function deterministic()
  for _, case in ipairs {
    { "JSON", require "examples.json", { documents.make(documents.SHAPES[2], 4000000) } },
    { "Lua", require "examples.lua", require "bench.support.sources" },
  } do
    local grammar = case[2].grammar
    local general, plain = grammar:parser { method = "glr" }, grammar:parser { method = "lalr" }
    cost("check " .. case[1], general, plain, "check", case[3], 1.1)
    cost("parse " .. case[1], general, plain, "parse", case[3], 1.1)
  end
end

local function forks()
  local draft = slr.parser("all -> stmt*\n" .. forking.DRAFT)
  local factored = slr.parser("all -> stmt*\n" .. forking.FACTORED, { method = "lalr" })
  local text = forking.text(100000)
  cost("check", draft, factored, "check", { text }, 4)
  if harness.alone then return end
  local seconds = harness.race {
    over(draft, "check", { text }),
    over(draft, "check", { forking.text(1000000) }),
  }
  harness.cost("ten times the input", seconds[2], "3 MB", seconds[1], 11)
end

local function lists()
  local parser = slr.parser [[
    %glr
    array -> '[' items ';'* ']'
    items -> ';'* 'x' ',' items | ';'* 'x' ','?
  ]]
  for _, method in ipairs { "check", "parse" } do
    local seconds = harness.race {
      over(parser, method, { "[" .. ("x,;"):rep(10000) .. "]" }),
      over(parser, method, { "[" .. ("x,;"):rep(100000) .. "]" }),
    }
    harness.cost(method .. " ten times the items", seconds[2], "10,000", seconds[1])
  end
end

local function stream()
  streaming.weigh "statements"
end

--- The sample, and then over and over as many of its last lines as may come again.
local function lengthened(parser, sample, size)
  for first in sample:gmatch "()[^\n]*\n" do
    local rest = sample:sub(first)
    if parser:check(sample .. rest .. rest) then
      return sample .. rest:rep(math.ceil((size - #sample) / #rest))
    end
  end
end

local function drafts()
  for _, path in ipairs(shell.lines(("ls %s/*.slr"):format(os.getenv "DRAFTS" or "spec/drafts"))) do
    local parser, sample = slr.load(path):parser(), shell.read((path:gsub("slr$", "txt")))
    local text = lengthened(parser, sample, 100000)
    if text then lark.race(path:match "([^/]*)%.slr$", parser, text, 200) end
  end
end

local function ambiguous()
  for _, case in ipairs { { 300, "299\n", 1 }, { 100000, "limit\n", 10 } } do
    local command = "(ulimit -v 2097152; %s bench/programs/operands.lua %d)"
    local result = harness.process(command:format(shell.lua, case[1]))
    assert(result.output == case[2], result.output)
    local outcome = tonumber(result.output) and "the first tree" or "the limit"
    local figure = ("%s in %.2f s and %.0f MB"):format(outcome, result.seconds, result.megabytes)
    harness.row(
      case[1] .. " operands",
      figure,
      ("under %d s"):format(case[3]),
      result.seconds < case[3]
    )
  end
end

return {
  { name = "glr-deterministic", about = "grammars with no conflict, as GLR", run = deterministic },
  { name = "glr-forks", about = "a fork in every statement, against factored rules", run = forks },
  { name = "glr-lists", about = "a right-recursive list that may end anywhere", run = lists },
  { name = "glr-stream", about = "1 GB of those statements, parsed and dropped", run = stream },
  { name = "glr-drafts", about = "trees of 100 KB for first drafts, against Earley", run = drafts },
  { name = "glr-ambiguous", about = "e -> e '+' e | 'n'", run = ambiguous },
}
