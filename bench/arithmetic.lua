--- A calculator against LPeg: on a long input, and on short ones.
local harness = require "bench.support.harness"
local random = require "spec.support.random"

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

return {
  { name = "arithmetic", about = "evaluate arithmetic through closures", run = long },
  { name = "short", about = "a million parses of one short expression", run = short },
}
