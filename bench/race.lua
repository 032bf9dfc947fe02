--- The working tree against 0.2.0, on the main figures. The variable COMMIT names another commit.
--- Both sides run that commit's examples, in processes that take turns.
local corpus = require "spec.support.corpus"
local documents = require "bench.support.documents"
local forking = require "bench.support.forking"
local harness = require "bench.support.harness"
local random = require "spec.support.random"
local shell = require "spec.support.shell"
local sql_grammar = require "bench.support.sql_grammar"

local COMMIT = os.getenv "COMMIT" or "721bec6"
local ROUNDS, STARTS, LEAST_RATIO = 11, 100, 0.9
local SIZE, SHORT = 4000000, "2 * (3 + 4) - 10 / 5"

--- Under "first", each statement may end a batch, and its `;` has three readings.
local SCRIPT = [[
  %glr first
  script -> batch*
  batch  -> clause+ 'go'*
  clause -> select ';'? | ';'
  select -> 'select' NAME ++ ',' 'from' NAME ';'?
  %use NAME
]]

--- Builds the commit, unless an earlier run has.
---@return string folder
local function check_out()
  local revision = shell.quote(COMMIT .. "^{commit}")
  local id = shell.lines("git rev-parse --verify --short " .. revision)[1]
  local folder = "build/race/" .. id
  local extract = "test -f %s/Makefile || { mkdir -p %s && git archive %s | tar -x -C %s; }"
  shell.lines(extract:format(folder, folder, id, folder))
  shell.lines(("MAKEFLAGS= make -C %s BUILD=build LUA=%s"):format(folder, shell.lua))
  return folder
end

--- The shell commands that start Lua with each side's slr: the working tree's, then the commit's.
---@return string[]
local function interpreters(folder)
  local function with(modules, libraries)
    local path = ("%s/?.lua;%s/?/init.lua;%s/?.lua;"):format(modules, modules, folder)
    local setup = ("package.path, package.cpath = %q, %q"):format(path .. package.path, libraries)
    return shell.lua .. " -e " .. shell.quote(setup)
  end
  return {
    with("lua", package.cpath),
    with(folder .. "/lua", folder .. "/build/?.so;" .. package.cpath),
  }
end

--- A machine's speed drifts for seconds at a time, so the round with the median ratio counts.
---@param measure fun(lua: string): number, string the seconds, and the result
local function race(label, sides, measure)
  local rounds = {}
  for round = 1, ROUNDS do
    local ours, result = measure(sides[1])
    local theirs, expected = measure(sides[2])
    harness.same(result, expected, nil, label)
    rounds[round] = { ours = ours, theirs = theirs }
  end
  table.sort(rounds, function(a, b)
    return a.ours / a.theirs < b.ours / b.theirs
  end)
  local median = rounds[math.ceil(ROUNDS / 2)]
  harness.ratio(label, median.ours, COMMIT, median.theirs, LEAST_RATIO)
end

--- Each file with one of its bytes made a stray bracket.
local function spoilt(sources)
  local draw, mutants = random.new(1), {}
  for i, text in ipairs(sources) do
    local place = draw(#text + 1)
    mutants[i] = text:sub(1, place - 1) .. ")" .. text:sub(place + 1)
  end
  return mutants
end

--- Each is a label, an input, and the kind and argument for bench/programs/figure.lua.
local function figures()
  local sources = require "bench.support.sources"
  local lua, draft = table.concat(sources, "\0"), "all -> stmt*\n" .. forking.DRAFT
  local list = {
    { "arithmetic", documents.arithmetic(SIZE), "arithmetic" },
    { "short parses", SHORT, "short" },
    { "Lua AST", lua, "lua", "parse" },
    { "Lua check", lua:rep(4, "\0"), "lua", "check" },
    { "recover, valid", lua, "lua", "recover" },
    { "recover, invalid", table.concat(spoilt(sources), "\0"), "recovery" },
    { "stream", documents.make("minified", SIZE), "stream" },
    { "/a*b/ beside 'a'", ("a"):rep(1000000), "check", "s -> ('a' | AB)*\nAB = /a*b/" },
    {
      "unclosed /*",
      ("/* x "):rep(200000),
      "check",
      "s -> ('/' | '*' | 'x')*\n%skip /\\/\\*.*?\\*\\//s",
    },
    { "GLR check, forks", forking.text(50000), "check", draft },
    { "GLR parse, forks", forking.text(1000):rep(50, "\0"), "parse", draft },
    { "GLR, list of lists", ("select a, b from t;\n"):rep(10000), "parse", SCRIPT },
    { "build, lalr", sql_grammar "large", "build", "lalr" },
    { "build, ielr", sql_grammar "large", "build", "ielr" },
    { "build, lr1", sql_grammar "small", "build", "lr1" },
  }
  for _, shape in ipairs(documents.SHAPES) do
    local text = documents.make(shape, SIZE)
    list[#list + 1] = { "check " .. shape, text, "json", "check" }
    list[#list + 1] = { "decode " .. shape, text, "json", "parse" }
  end
  for _, path in ipairs(corpus.gdb()) do
    if path:find "/c%-exp%.y$" then
      list[#list + 1] = { "explain c-exp.y", shell.read(path), "explain" }
    end
  end
  return list
end

local function in_process()
  local sides, path = interpreters(check_out()), shell.folder().path .. "/input"
  for _, figure in ipairs(figures()) do
    shell.write(path, figure[2])
    local arguments = ("%s %s %s"):format(
      figure[3],
      shell.quote(path),
      shell.quote(figure[4] or "")
    )
    race(figure[1], sides, function(lua)
      local line = shell.lines(lua .. " bench/programs/figure.lua " .. arguments)[1]
      local seconds, digest = line:match "^(%S+)\t(%S+)$"
      return assert(tonumber(seconds), line), digest
    end)
  end
end

--- Without `io`, slr cannot read its bytecode.
local function start_up()
  local sides = interpreters(check_out())
  for _, way in ipairs { { "precompiled", "" }, { "from source", "io = nil " } } do
    local script = ("%sprint(require('bench.programs.calculator'):parse %q)"):format(way[2], SHORT)
    race(way[1], sides, function(lua)
      local run = harness.process(lua .. " -e " .. shell.quote(script), STARTS)
      assert(run.status == 0, run.output)
      return run.seconds, run.output
    end)
  end
end

return {
  { name = "race-work", about = "parsing and building, against " .. COMMIT, run = in_process },
  { name = "race-startup", about = "the calculator's process, against " .. COMMIT, run = start_up },
}
