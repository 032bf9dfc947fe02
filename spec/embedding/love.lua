-- A game's main.lua: the manual's recipe for a grammar that is packed into the game.
-- luacheck: read globals love
local slr = require "slr"

local text = assert(love.filesystem.read "sums.slr")
local sums = slr.parser(text, { name = "sums.slr" })
assert(sums:check "1 + 2")
assert(select(2, sums:check "1 +").column == 4)
local _, problem = pcall(slr.parser, love.filesystem.read "sums.slr")
assert(problem:find "in parentheses", problem)
print("works: LÖVE " .. table.concat({ love.getVersion() }, ".", 1, 2))
os.exit(0)
