--- The grammars of standards, from the folders that $STANDARDS lists, as `make standards` has them.
local documents = require "bench.support.documents"
local harness = require "bench.support.harness"
local shell = require "spec.support.shell"
local slr = require "slr"
local suites = require "spec.standards.suites"

--- The suites whose grammars are at hand, each with its `path`.
local function at_hand()
  local roots, found = {}, {}
  for root in (os.getenv "STANDARDS" or ""):gmatch "%S+" do
    roots[#roots + 1] = root
  end
  for _, suite in ipairs(suites.ALL) do
    suite.path = suites.find(roots, suite.grammar)[1]
    found[#found + 1], found[suite.name] = suite.path and suite, suite.path and suite
  end
  if not found[1] then print '  not run: name the folders with STANDARDS="folder ..."' end
  return found
end

local function load(suite)
  local parser = slr.load(suite.path, suite.hooks and dofile(suite.hooks) or suite.options):parser()
  parser:check ""
  return parser
end

local function build()
  for _, suite in ipairs(at_hand()) do
    local best = math.huge
    for _ = 1, 3 do
      collectgarbage()
      local began = os.clock()
      load(suite)
      best = math.min(best, os.clock() - began)
    end
    harness.row(suite.name, harness.duration(best), "under 0.2 s", best < 0.2)
  end
end

--- By suite: the start of a text, what is repeated, and the end.
-- stylua: ignore
local TEXTS = {
  toml = { "", '[a.b]\nk = "text" # note\nn = [\n  1.5,\n  true, { d = 1979-05-27 },\n]\n', "" },
  json = { "[ ", '{ "key" : [ 1.5e3, true, "text" ] } ,\n', "{} ]" },
  uri = { "http://user@example.com:80", "/path%20a;b=1", "?query#end" },
  turtle = { "@prefix : <x> .\n", ':s :p "text"@en, ( 1 2.5 ) ; a [ :q <o> ] . # note\n', "" },
  pl0 = { "var x; begin ", "if x < 10 then x := (x + 1) * 2; ", "x := 0 end." },
  oberon = { "MODULE M; BEGIN ", "IF a.b[i] < 1.5 THEN P(x, 0FFH) END; (* note *) ", "END M." },
  pascal = { "program p; begin ", "if a.b[i] < 1.5 then writeln('x', y:2); { note } ", "end." },
  python3 = { "", "def f(a, b=1):\n    if a:\n        return [x for x in (a,\n  b)]\n", "" },
  javascript = { "", "function f(a) { return a / 2 + /x/.test(`${a}`) }\nlet x = f(1)\n", "" },
  typescript = { "", "function f(a: number): string { return `${a / 2}`; }\nlet x = f(1);\n", "" },
  lua = { "", "local function f(a) return a.b[1] + 2 end -- note\nf { x = 1 }\n", "" },
}

local function growth()
  for _, suite in ipairs(at_hand()) do
    local parts, contenders = TEXTS[suite.name], {}
    local parser = parts and load(suite)
    for i, size in ipairs(parts and { 20000, 200000 } or {}) do
      local text = parts[1] .. parts[2]:rep(math.floor(size / #parts[2])) .. parts[3]
      contenders[i] = function()
        assert(parser:check(text))
      end
    end
    if parts then
      local seconds = harness.race(contenders)
      harness.cost(suite.name, seconds[2], "a tenth", seconds[1], 11)
    end
  end
end

local function json()
  local suite = at_hand().json
  if not suite then return end
  local parser, path = load(suite), os.tmpname()
  local command = "NODE_PATH=$NODE_PATH:.tools/node_modules node bench/peers/apg.js %s %s"
  local function race(text)
    local handle = assert(io.open(path, "wb"))
    assert(handle:write(text))
    handle:close()
    local line = shell.lines(command:format(shell.quote(suite.path), shell.quote(path)))[1]
    local verdict, seconds = line:match "(%a+) (%S+)"
    harness.same(tostring(parser:check(text) or false), verdict)
    return tonumber(seconds)
  end
  race "[1, 2,]"
  for _, shape in ipairs(documents.SHAPES) do
    local text = documents.make(shape, 300000)
    local ours = harness.race { harness.call(parser.check, parser, text) }
    harness.ratio(shape, ours[1], "apg-js", race(text), 50)
  end
  os.remove(path)
end

return {
  {
    name = "standards-build",
    about = "load a standard's grammar and build its parser",
    run = build,
  },
  { name = "standards-growth", about = "check 20 KB by each, then 200 KB", run = growth },
  { name = "standards-json", about = "check 300 KB of JSON by the ABNF of RFC 8259", run = json },
}
