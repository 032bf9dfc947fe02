local shell = require "spec.support.shell"

--- Runs the script in a new interpreter, and gives what it printed.
local function run(script, environment)
  local output, status =
    shell.run(("%s %s -e %s"):format(environment or "", shell.lua, shell.quote(script)))
  assert.equal(0, status, output)
  return output
end

local BEGIN = [[
  local slr, format = require "slr", require "slr.format"
  local parser = slr.parser "s -> 'a'+"
]]

-- Each line needs modules that no line before it has loaded.
local USE = [[
  local value, err = parser:parse "a ?"
  print(value, err.kind, err.column, tostring(err):match "unexpected %a+")
  print(#select(2, parser:recover "? a"), parser:stream():feed "a", #parser.grammar:warnings())
  print(select(2, pcall(slr.parser, "E -> E + E | a")):match "the grammar is ambiguous")
  print(format.tree({ 1, "x" }, "json"))
  local page = format.report(parser, "a")
  print(page:find "<style>.*font%-family.*</style>" ~= nil, page:find "</html>" ~= nil)
]]
local USED = "nil\tlexical\t3\tunexpected character\n1\ttrue\t0\nthe grammar is ambiguous\n"
  .. '[1, "x"]\n\ntrue\ttrue\n'

local BUNDLE = [[
  local rockspec = {}
  assert(loadfile("rockspec/slr-scm-1.rockspec", "t", rockspec))()
  for name, path in pairs(rockspec.build.modules) do
    if name ~= "slr.core" then
      package.preload[name] = assert(load(io.open(path):read "a", "=" .. name))
    end
  end
  package.preload.dkjson = assert(loadfile(package.searchpath("dkjson", package.path)))
  package.path = ""
]]

describe("slr works in a host that", function()
  it("removes require, and does not give it back", function()
    local watch = 'debug.sethook(function() assert(not rawget(_G, "require")) end, "c")\n'
    assert.equal(USED, run(BEGIN .. "require, package, load = nil\n" .. watch .. USE))
  end)

  it("puts its own function in the place of require", function()
    assert.equal(USED, run(BEGIN .. 'require = function() error "forbidden" end\n' .. USE))
  end)

  it("can load nothing after slr.preload", function()
    local cut = [[
      slr.preload()
      local searchers = package.searchers or package.loaders
      while table.remove(searchers) do end
    ]]
    local tools = [[
      local names = slr.parser "%dynamic %use NAME\n%refers s.n\ns -> n=NAME ~ '!' | /\\S+/ %avoid"
      local tree = names:syntax "a!"
      print(#tree:unbound(), tree:rewrite(names:pattern("s", "<n:NAME>!"), "<n>?"))
      print(tree.source:report(tree.root, "odd").column, slr.parser("a = 2%x41"):check "AA")
    ]]
    assert.equal(USED .. "1\ta?\n1\ttrue\n", run(BEGIN .. cut .. USE .. tools))
  end)

  it("bundles the rockspec's modules", function()
    assert.equal(USED, run(BUNDLE .. BEGIN .. "require = nil\n" .. USE))
  end)

  it("has no io, os or debug", function()
    local script = "require 'dkjson'\nio, os, debug = nil\n"
      .. BEGIN
      .. USE
      .. [[
      print(page:match "this host cannot run Graphviz", select(2, parser:parse_file "a").kind)
    ]]
    assert.equal(USED .. "this host cannot run Graphviz\tio\n", run(script))
  end)

  it("refuses a read of an undefined global", function()
    local strict = 'setmetatable(_G, { __index = function(_, name) error("no " .. name, 2) end })\n'
    assert.equal(USED, run(strict .. BEGIN .. USE))
  end)

  it("lacks dkjson and argparse, until JSON is asked for", function()
    local script = 'package.path = "lua/?.lua;lua/?/init.lua"\n'
      .. BEGIN
      .. [[
      slr.preload()
      print(parser:check "a", select(2, pcall(format.tree, {1}, "json")):match "'dkjson' not found")
    ]]
    assert.equal("true\t'dkjson' not found\n", run(script))
  end)
end)

describe("a host without the C part", function()
  it("is told in one sentence what to do", function()
    local output = run [[package.cpath = ""; print(select(2, pcall(require, "slr")))]]
    assert.matches("^[^\n]*build slr's C part[^\n]*`slr export`\n$", output)
  end)
end)

describe("a locale changes nothing:", function()
  local function agrees(locale, expected, script)
    it(locale, function()
      local set = ("assert(os.setlocale %q)\n"):format(locale)
      for _, environment in ipairs { "", "LOCPATH=.tools/locales" } do -- `make locales` fills it
        local probe = ("%s %s -e %s"):format(environment, shell.lua, shell.quote(set))
        if select(2, shell.run(probe)) == 0 then
          return assert.equal(expected, run(set .. BEGIN .. script, environment))
        end
      end
      pending("needs the locale " .. locale)
    end)
  end

  agrees(
    "de_DE.UTF-8",
    "[1.5, 2.25]\n\ntrue\ttrue\n",
    [[
    print(format.tree({ 1.5, 2.25 }, "json"))
    local drawing = format.tree({ tag = "a", "bc", "d" }, "latex")
    print(not drawing:find "%(%d+,%d+,", slr.number "1.5e300" == 1.5e300)
  ]]
  )

  agrees(
    "en_US.UTF-8",
    'Word\n{"Z": 1, "a": 2}\n\n',
    [[
    local tokens = { Word = "[a-z]+", name = "[a-z]+" }
    print((slr.parser("s -> Word | name 'x'", { tokens = tokens }):tokens "abc"()))
    print(format.tree({ a = 2, Z = 1 }, "json"))
  ]]
  )

  agrees(
    "en_US.ISO-8859-1",
    "a b\ttrue\n",
    [[
    local grammar = slr.grammar "S -> aSb | ε"
    print(table.concat(grammar.terminals, " "), grammar:parser():check "aabb")
  ]]
  )

  agrees(
    "tr_TR.ISO-8859-9",
    "'IF'\t'IF'\ttrue\n",
    [[
    local parser = slr.parser "s -> 'IF'i | NAME\nNAME = /[a-z]+/"
    local sets = format.sets(slr.grammar "S -> i")
    print((parser:tokens "if"()), (parser:tokens "If"()), sets:find "FIRST" ~= nil)
  ]]
  )
end)

describe("an action in a coroutine", function()
  local slr = require "slr"

  it("yields from any depth, and knows its coroutine", function()
    local thread
    local parser = slr.parser {
      "list -> '[' (list | word)* ']'",
      {
        "word -> WORD WORD?",
        slr.context(function(ctx, word)
          assert.equal(thread, (coroutine.running()))
          return coroutine.yield(word) .. ctx:text(2)
        end),
      },
      "WORD = /[a-z]/",
      "%expect 1",
    }
    local text = ("[a b "):rep(9000) .. ("]"):rep(9000)
    thread = coroutine.create(parser.parse)
    local _, value = assert(coroutine.resume(thread, parser, text))
    while coroutine.status(thread) == "suspended" do
      _, value = assert(coroutine.resume(thread, value:upper()))
    end
    local depth = 0
    while value do
      depth, value = depth + (value[1] == "Ab" and 1 or 0), value[2]
    end
    assert.equal(9000, depth)
  end)
end)
