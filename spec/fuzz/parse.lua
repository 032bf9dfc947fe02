-- The parse loop, by every way into it.
local agree = require "spec.fuzz.agree"
local bytes = require "spec.fuzz.bytes"
local subject = require "spec.fuzz.subjects"

return function(input)
  local draw = bytes.open(input)
  local chunk_size = draw(20)
  local parser, text = subject(draw)
  if parser then agree.parsing(parser, text, chunk_size) end
end
