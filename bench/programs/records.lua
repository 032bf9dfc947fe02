--- Usage: records.lua BYTES
--- Streams JSON records through actions that keep nothing, and prints how many went in and out.
local documents = require "bench.support.documents"
local random = require "spec.support.random"
local slr = require "slr"

local CHUNK, RECORDS_A_BLOCK = 65521, 5000

local parsed = 0
local parser = slr.parser {
  "records -> %empty",
  {
    "records -> records object",
    function()
      parsed = parsed + 1
      return true
    end,
  },
  { "object -> '{' (STRING ':' value) ** ',' '}'", slr.map },
  "value -> object | '[' value ** ',' ']' | STRING | NUMBER | 'true' | 'false' | 'null'",
  { [[STRING = /"([^"\\]|\\.)*"/]], slr.string },
  { [[NUMBER = /-?\d+(\.\d+)?/]], slr.number },
}

local draw, lines = random.new(1), {}
for i = 1, RECORDS_A_BLOCK do
  lines[i] = documents.record(draw) .. "\n"
end
local block = table.concat(lines)
local blocks = math.ceil(tonumber(arg[1]) / #block)

local stream = parser:stream()
for _ = 1, blocks do
  for first = 1, #block, CHUNK do
    assert(stream:feed(block:sub(first, first + CHUNK - 1)))
  end
end
assert(stream:finish())
print(blocks * RECORDS_A_BLOCK, parsed)
