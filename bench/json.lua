--- examples/json.lua against LPeg, flex with Bison, and cjson.
local documents = require "bench.support.documents"
local harness = require "bench.support.harness"

local SIZE = 4000000

local function check()
  local json, flex = require "examples.json", require "flex_json"
  local checker = require("bench.peers.json").checker
  for _, invalid in ipairs { "[1,]", "[01]", '"\\x"', '"\n"', '{"a" 1}', "[] []", "[tru]" } do
    assert(not (json:check(invalid) or checker:match(invalid) or flex(invalid)()), invalid)
  end
  for _, shape in ipairs(documents.SHAPES) do
    local text = documents.make(shape, SIZE)
    local function with_lpeg()
      return checker:match(text) ~= nil
    end
    harness.compare(shape, harness.call(json.check, json, text), {
      { name = "LPeg", run = with_lpeg, target = 3.5 },
      { name = "flex+Bison", run = flex(text), target = 3 },
    })
  end
end

local function decode()
  local json, peer, cjson = require "examples.json", require "bench.peers.json", require "cjson"
  local null = json:parse("[null]")[1]
  local nulls = { [peer.null] = null, [cjson.null] = null }
  for _, shape in ipairs(documents.SHAPES) do
    local text = documents.make(shape, SIZE)
    local with_lpeg = harness.call(peer.decoder.match, peer.decoder, text)
    harness.compare(shape, harness.call(json.parse, json, text), {
      { name = "LPeg", run = with_lpeg, target = 2.5, equivalent = nulls },
      { name = "cjson", run = harness.call(cjson.decode, text), target = 1, equivalent = nulls },
    })
  end
end

return {
  { name = "json-check", about = "check 4 MB of JSON", run = check },
  { name = "json-decode", about = "decode 4 MB of JSON to tables", run = decode },
}
