--- Usage: figure.lua KIND INPUT [ARGUMENT]
--- One side of bench/race.lua. Prints the best time of some work on a file, and a digest of its
--- result. It uses only the public interface, so that it runs on any version of slr.
local slr = require "slr"

local ROUNDS, DIGEST_PRIME = 3, 2147483647

local kind, path, argument = arg[1], arg[2], arg[3]
local input = assert(io.open(path, "rb")):read "*a"

--- NUL bytes keep them apart.
local function texts_of(joined)
  local texts = {}
  for text in joined:gmatch "%Z+" do
    texts[#texts + 1] = text
  end
  return texts
end

--- Calls a method on each of the Lua files.
local function over_sources(method)
  local parser, sources = require "examples.lua", texts_of(input)
  return function()
    local results = {}
    for i, text in ipairs(sources) do
      results[i] = parser[method](parser, text) or false
    end
    return results
  end
end

local function call(parser, method)
  return function()
    return assert(parser[method](parser, input))
  end
end

--- Each prepares, and gives the work to be timed.
local KINDS = {}

function KINDS.json()
  return call(require "examples.json", argument)
end

function KINDS.arithmetic()
  return call(require "bench.programs.calculator", "parse")
end

function KINDS.short()
  local calculator = require "bench.programs.calculator"
  return function()
    local total = 0
    for _ = 1, 300000 do
      total = total + calculator:parse(input)
    end
    return total
  end
end

function KINDS.lua()
  return over_sources(argument)
end

--- A better repair gives another tree, so only whether there was one counts.
function KINDS.recovery()
  local recover = over_sources "recover"
  return function()
    local results = recover()
    for i, tree in ipairs(results) do
      results[i] = tree ~= false
    end
    return results
  end
end

function KINDS.check()
  return call(slr.parser(argument), "check")
end

--- Of several texts only the last value is kept, or the time would depend on when the heap doubles.
function KINDS.parse()
  local parser, texts = slr.parser(argument), texts_of(input)
  return function()
    local value
    for _, text in ipairs(texts) do
      value = assert(parser:parse(text))
    end
    return value
  end
end

function KINDS.stream()
  local json = require "examples.json"
  return function()
    local stream = json:stream()
    for first = 1, #input, 65521 do
      assert(stream:feed(input:sub(first, first + 65520)))
    end
    return assert(stream:finish())
  end
end

function KINDS.build()
  return function()
    local grammar = slr.grammar(input, { method = argument })
    local automaton, classes = grammar:automaton(), grammar:classify()
    return { automaton.size, #automaton.conflicts, #grammar:warnings() > 0, classes.lr1 }
  end
end

function KINDS.explain()
  return function()
    local automaton, causes = slr.grammar(input):automaton(), {}
    for i, conflict in ipairs(automaton.conflicts) do
      local explanation = automaton:explain(conflict)
      causes[i] = tostring(explanation) and explanation.cause
    end
    return causes
  end
end

--- The same whatever the order of a table's keys.
local function digest(value)
  local sum = 1
  if type(value) == "table" then
    for key, field in pairs(value) do
      sum = (sum + digest(key) % 1048573 * digest(field)) % DIGEST_PRIME
    end
    return sum
  end
  local text = type(value) == "number" and ("%.17g"):format(value) or tostring(value)
  for i = 1, #text do
    sum = (sum * 257 + text:byte(i)) % DIGEST_PRIME
  end
  return sum
end

local work, best = KINDS[kind](), math.huge
local expected = digest(work())
for _ = 1, ROUNDS do
  collectgarbage()
  local start = os.clock()
  work()
  best = math.min(best, os.clock() - start)
end
print(best, expected)
