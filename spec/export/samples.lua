-- The project's examples and drafts, each with a parser and some valid texts.
local shell = require "spec.support.shell"
local slr = require "slr"

local samples = {}

local function sample(name)
  return shell.read("examples/samples/" .. name)
end

local TEXTS = {
  calculator = { "2 * (3 + 4) ^ -1", "sqrt(16) - e + f(1)", "x = 1.5e3" },
  json = { '{"a": [1, -2.5, null], "é\\u00e9\\uD83D\\uDE00\\n": {"": true}, "b": []}' },
  lua = { shell.read "examples/json.lua" .. "--[==[ ]] ]==]", "#!lua\nlocal s = [[é]] .. 0x1p4" },
  config = { sample "server.conf" },
  indented = { sample "collatz.ind" },
  language = { sample "primes.toy" },
  sql = { sample "query.sql" },
  formulas = { "net = 2 * (3 + 4) # a comment\ntotal = max(net - 1, 4) / -2" },
}

--- An example may keep its parser to itself, so this takes the last one that it builds.
local function parser_of(name)
  local parser = require "slr.parser"
  local new, built = parser.new, nil
  parser.new = function(...)
    built = new(...)
    return built
  end
  local has_run, problem = pcall(dofile, "examples/" .. name .. ".lua")
  parser.new = new
  assert(has_run, problem)
  return built
end

--- A list of { name, texts, parser }, where `parser` is a function that builds it.
function samples.all()
  local all = {}
  for _, name in ipairs {
    "calculator",
    "config",
    "formulas",
    "indented",
    "json",
    "language",
    "lua",
    "sql",
  } do
    all[#all + 1] = { name = name, texts = TEXTS[name], is_example = true }
    all[#all].parser = function()
      return parser_of(name)
    end
  end
  for _, path in ipairs(shell.lines "find spec/drafts -name '*.slr' | sort") do
    all[#all + 1] = { name = path, texts = { shell.read((path:gsub("slr$", "txt"))) } }
    all[#all].parser = function()
      return slr.load(path):parser()
    end
  end
  return all
end

return samples
