--- Exported parsers, which are plain Lua: their speed, their size, and how long they take to load.
local documents = require "bench.support.documents"
local forking = require "bench.support.forking"
local harness = require "bench.support.harness"
local shell = require "spec.support.shell"
local slr = require "slr"
local twins = require "spec.export.twins"

local SIZE = 1000000

--- As a program would load it, with the usual globals.
local function exported(parser)
  return twins.exported(parser, assert(load(parser:export()))())
end

local function parsing(parser, text)
  return harness.call(parser.parse, parser, text)
end

local function json()
  local parser, dkjson =
    exported(require "examples.json"), dofile(package.searchpath("dkjson", package.path))
  local null = parser:parse "null"
  for _, shape in ipairs(documents.SHAPES) do
    local text = documents.make(shape, SIZE)
    local function with_dkjson()
      return (dkjson.decode(text, 1, null, nil, nil))
    end
    harness.compare(
      shape,
      parsing(parser, text),
      { { name = "dkjson", run = with_dkjson, target = 1.3 } }
    )
  end
end

local function against_lpeg(label, ours, theirs)
  if harness.alone then return harness.compare(label, ours, {}) end
  harness.same(assert(ours()), theirs())
  local seconds = harness.race { ours, theirs }
  harness.cost(label, seconds[1], "LPeg", seconds[2], 2)
end

local function arithmetic()
  local text, peer = documents.arithmetic(SIZE), require "bench.peers.calculator"
  local parser = exported(require "bench.programs.calculator")
  against_lpeg("1 MB", parsing(parser, text), harness.call(peer.match, peer, text))
end

local function lua()
  local sources, peer = require "bench.support.sources", require "bench.peers.lua"
  local function over_sources(method, parser)
    return function()
      local trees = {}
      for i, text in ipairs(sources) do
        trees[i] = assert(method(parser, text))
      end
      return trees
    end
  end
  local parser = exported(require "examples.lua")
  against_lpeg(
    #sources .. " files",
    over_sources(parser.parse, parser),
    over_sources(peer.match, peer)
  )
end

local function forks()
  local draft = exported(slr.parser("all -> stmt*\n" .. forking.DRAFT))
  local factored = exported(slr.parser("all -> stmt*\n" .. forking.FACTORED, { method = "lalr" }))
  local text = forking.text(5000)
  assert(#draft:parse(text) == 5000 and #factored:parse(text) == 5000)
  local seconds =
    harness.race { parsing(draft, text), parsing(factored, text), parsing(draft, text:rep(4)) }
  harness.cost("5,000 statements", seconds[1], "LALR", seconds[2], 5)
  harness.cost("four times as many", seconds[3], "those", seconds[1], 5)
end

--- To load is to compile the file, run it, and make its parser.
local function loading(label, parser, most_kilobytes, most_seconds)
  local source = parser:export()
  local seconds = harness.race({
    function()
      twins.exported(parser, assert(load(source))())
    end,
  })[1]
  local size = ("%.1f KB"):format(#source / 1000)
  harness.row(
    label,
    size,
    most_kilobytes and most_kilobytes .. " KB",
    #source < 1000 * (most_kilobytes or 0)
  )
  harness.row(
    label,
    ("loads in %.2f ms"):format(seconds * 1000),
    harness.duration(most_seconds),
    seconds < most_seconds
  )
end

local function files()
  loading("the calculator", require "examples.calculator", 15, 0.001)
  for folder in (os.getenv "GRAMMARS" or ""):gmatch "%S+" do
    local command = "find " .. shell.quote(folder) .. " -name SQLiteParser.g4"
    for _, path in ipairs(shell.lines(command)) do
      loading("ANTLR's SQLite", slr.load(path):parser(), nil, 0.2)
    end
  end
end

return {
  { name = "export-json", about = "exported: decode 1 MB of JSON, against dkjson", run = json },
  { name = "export-arithmetic", about = "exported: arithmetic through closures", run = arithmetic },
  { name = "export-lua", about = "exported: real Lua source to an AST", run = lua },
  { name = "export-forks", about = "exported: a draft that forks in each statement", run = forks },
  { name = "export-file", about = "exported: the file's size, and its time to load", run = files },
}
