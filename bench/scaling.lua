--- Time and memory at ten times the input.
local documents = require "bench.support.documents"
local harness = require "bench.support.harness"
local slr = require "slr"

---@param parse fun(text: string): any
---@param is_peer? boolean a peer is only for comparison, and has no target
local function tenfold(label, parse, small, large, is_peer)
  local function contender(text)
    return function()
      assert(parse(text))
    end
  end
  local seconds = harness.race { contender(small), contender(large) }
  local growth = seconds[2] / seconds[1]
  local times = harness.duration(seconds[1]) .. ", then " .. harness.duration(seconds[2])
  local target = not is_peer and "at most 11 x" or nil
  harness.row(label, ("%6.2f x  %s"):format(growth, times), target, growth <= 11)
end

local function bound(parser, method)
  return function(text)
    return parser[method](parser, text)
  end
end

local function bytes_allocated(parser, text)
  collectgarbage()
  collectgarbage "stop"
  local before = collectgarbage "count"
  local valid = parser:check(text)
  local after = collectgarbage "count"
  collectgarbage "restart"
  assert(valid)
  return (after - before) * 1024
end

local function json()
  local parser = require "examples.json"
  local part = documents.make("minified", 2000000)
  local small, large = "[" .. part .. "]", "[" .. part:rep(10, ",") .. "]"
  tenfold("check", bound(parser, "check"), small, large)
  tenfold("decode", bound(parser, "parse"), small, large)
  tenfold("decode, by cjson", require("cjson").decode, small, large, true)
  local less, more = bytes_allocated(parser, small), bytes_allocated(parser, large)
  local figure = ("%d bytes allocated, then %d"):format(less, more)
  harness.row("memory of check", figure, "no growth", more <= less)
end

local function lexing()
  local letters = slr.parser "s -> ('a' | AB)*\nAB = /a*b/"
  tenfold("/a*b/ beside 'a'", bound(letters, "check"), ("a"):rep(1000000), ("a"):rep(10000000))
  local comments = slr.parser "s -> ('/' | '*' | 'x')*\n%skip /\\/\\*.*?\\*\\//s"
  tenfold("unclosed /*", bound(comments, "check"), ("/* x "):rep(200000), ("/* x "):rep(2000000))
end

return {
  { name = "scaling-json", about = "2 MB of JSON, then 20 MB", run = json },
  { name = "scaling-lexer", about = "1 MB, then 10 MB, of matches that fail late", run = lexing },
}
