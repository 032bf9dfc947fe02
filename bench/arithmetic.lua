--- A calculator against LPeg: on a long input, on short ones, and from a cold start.
local harness = require "bench.support.harness"
local random = require "spec.support.random"
local shell = require "spec.support.shell"

local SHORT = "2 * (3 + 4) - 10 / 5"

--- Only literals divide, so the value stays finite.
local function expression(draw, depth)
  if depth == 0 or draw(4) == 1 then return tostring(draw(999)) end
  local operator = ({ " + ", " - ", " * ", " / " })[draw(4)]
  local right = expression(draw, operator == " / " and 0 or depth - 1)
  return (draw(2) == 1 and "(%s%s%s)" or "%s%s%s"):format(
    expression(draw, depth - 1),
    operator,
    right
  )
end

local function long()
  local calculator, peer = require "bench.programs.calculator", require "bench.peers.calculator"
  local draw, lines, size = random.new(1), {}, 0
  while size < 4000000 do
    lines[#lines + 1] = expression(draw, 4)
    size = size + #lines[#lines] + 3
  end
  local text = table.concat(lines, " +\n")
  harness.compare("4 MB", harness.call(calculator.parse, calculator, text), {
    { name = "LPeg", run = harness.call(peer.match, peer, text), target = 8 },
  })
end

local function million(parse, parser)
  local total = 0
  for _ = 1, 1000000 do
    total = total + parse(parser, SHORT)
  end
  return total
end

local function short()
  local calculator, peer = require "bench.programs.calculator", require "bench.peers.calculator"
  harness.compare(#SHORT .. " bytes", harness.call(million, calculator.parse, calculator), {
    { name = "LPeg", run = harness.call(million, peer.match, peer), target = 2 },
  })
end

local function startup()
  local REPEATS = 200
  local function seconds(module, method)
    local script = ("print(require(%q):%s %q)"):format(module, method, SHORT)
    local result = harness.process(shell.lua .. " -e " .. shell.quote(script), REPEATS)
    assert(result.output == ("12.0\n"):rep(REPEATS), result.output:sub(1, 500))
    return result.seconds
  end
  local ours, theirs = math.huge, math.huge
  for _ = 1, 3 do
    ours = math.min(ours, seconds("bench.programs.calculator", "parse"))
    theirs = math.min(theirs, seconds("bench.peers.re_calculator", "match"))
  end
  harness.ratio("whole process", ours, "re", theirs, 0.5)
end

return {
  { name = "arithmetic", about = "evaluate arithmetic through closures", run = long },
  { name = "short", about = "a million parses of one short expression", run = short },
  { name = "startup", about = "load the library, build the calculator, use it", run = startup },
}
