--- examples/lua.lua on real source, against LPeg and Lua's own compiler.
local harness = require "bench.support.harness"

local PASSES = 4

--- A function that gives `parse` every file, a few times over, and returns the last results.
local function over_sources(parse)
  local sources = require "bench.support.sources"
  return function()
    local results = {}
    for _ = 1, PASSES do
      for i, text in ipairs(sources) do
        results[i] = assert(parse(text))
      end
    end
    return results
  end
end

local function label()
  local sources = require "bench.support.sources"
  return ("%d files, %.1f MB"):format(#sources, PASSES * #table.concat(sources) / 1e6)
end

local function ast()
  local parser, peer = require "examples.lua", require "bench.peers.lua"
  local ours = over_sources(function(text)
    return parser:parse(text)
  end)
  local theirs = over_sources(function(text)
    return peer:match(text)
  end)
  harness.compare(label(), ours, { { name = "LPeg", run = theirs, target = 3 } })
end

local function check()
  local parser = require "examples.lua"
  local ours = over_sources(function(text)
    return parser:check(text)
  end)
  local theirs = over_sources(function(text)
    return load(text, "=source") ~= nil
  end)
  harness.compare(label(), ours, { { name = "load", run = theirs, target = 2 } })
end

return {
  { name = "lua-ast", about = "real Lua source to an AST with positions", run = ast },
  { name = "lua-check", about = "check real Lua source", run = check },
}
