-- Recovery from errors.
local agree = require "spec.fuzz.agree"
local bytes = require "spec.fuzz.bytes"
local subject = require "spec.fuzz.subjects"

return function(input)
  local draw = bytes.open(input)
  local max_errors = draw(10)
  local parser, text = subject(draw)
  if parser then agree.recovering(parser, text, max_errors) end
end
