-- Syntax trees.
local bytes = require "spec.fuzz.bytes"
local laws = require "spec.syntax.laws"
local subject = require "spec.fuzz.subjects"

return function(input)
  local draw = bytes.open(input)
  local max_errors = draw(10)
  local parser, text = subject(draw)
  if parser then laws.all(parser, text, { max_errors = max_errors }) end
end
