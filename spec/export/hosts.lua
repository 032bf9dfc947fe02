-- Usage: hosts.lua FOLDER COMMAND...
-- Writes one script with exported parsers, texts, and what slr makes of those. Each command is a
-- Lua that must then get the same, in a sandbox and with an empty package.path.
local describe = require "spec.export.describe"
local random = require "spec.support.random"
local samples = require "spec.export.samples"
local shell = require "spec.support.shell"
local trials = require "spec.export.trials"
local twins = require "spec.export.twins"
local writer = require "slr.export.writer"

--- These examples are programs that Lua 5.1 can run.
local PROGRAMS = { calculator = true, json = true }

local RUNNER = [[
package.path, package.cpath = "", ""
local count = 0
for _, case in ipairs(cases) do
  local module = sandbox(case.source, "=" .. case.name)
  local parser = case.program
      and sandbox(case.program, "=program", { require = function() return module end })
    or module.parser()
  for _, trial in ipairs(case.trials) do
    local value, err = parser:parse(trial[1])
    local shown = err and (err.trees or tostring(err))
    local got = describe { value, shown, parser:check(trial[1]) or false }
    assert(got == trial[2], table.concat({ case.name, describe(trial[1]), got, trial[2] }, "\n"))
    count = count + 1
  end
end
print(_VERSION .. ": " .. #cases .. " parsers agree with slr on " .. count .. " texts")
]]

local cases = {}

local function add(name, parser, texts, program)
  local case = { name = name, source = parser:export(), program = program, trials = {} }
  for _, text in ipairs(texts) do
    local value, err = parser:parse(text)
    local shown = err and (err.trees or twins.without_advice(tostring(err)))
    local expected = describe { value, shown, parser:check(text) or false }
    table.insert(case.trials, { text, expected })
  end
  cases[#cases + 1] = case
end

for number, sample in ipairs(samples.all()) do
  local texts, draw = { sample.texts[1] }, random.new(number)
  for i = 2, 8 do
    texts[i] = twins.mutated(draw, sample.texts[1])
  end
  if PROGRAMS[sample.name] or not sample.is_example then
    add(
      sample.name,
      sample.parser(),
      texts,
      sample.is_example and shell.read("examples/" .. sample.name .. ".lua")
    )
  end
end

for _, kind in ipairs { "rules", "tokens", "cuts", "marks", "operators" } do
  for seed = 1, 30 do
    local draw = random.new(seed)
    local parser, next_text = trials.KINDS[kind](draw)
    local options = parser and parser.grammar._model.options
    if
      parser
      and not (
        next(options.tokens or {})
        or next(parser._actions)
        or type(options.ambiguity) == "function"
      )
    then
      add(kind .. seed, parser, { next_text(), next_text(), twins.mutated(draw, next_text()) })
    end
  end
end

local function inlined(name)
  return ("local %s = (function() %s end)()\n"):format(
    name,
    shell.read("spec/export/" .. name .. ".lua")
  )
end

local script = arg[1] .. "/exported.lua"
shell.write(
  script,
  inlined "sandbox"
    .. inlined "describe"
    .. "local cases = "
    .. writer.value(cases)
    .. "\n"
    .. RUNNER
)
local has_failed = false
for i = 2, #arg do
  local output, status = shell.run(arg[i] .. " " .. shell.quote(script))
  io.write(arg[i], ": ", output)
  has_failed = has_failed or status ~= 0
end
os.exit(has_failed and 1 or 0)
