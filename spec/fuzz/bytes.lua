-- Turns a fuzzer's bytes into choices.
local bytes = {}

--- Returns draw(n), which gives 1 .. n from the next byte, and 1 after the last; and rest(), which
--- takes all the bytes that remain.
function bytes.open(text)
  local position = 0
  local function draw(n)
    position = position + 1
    return (text:byte(position) or 0) % n + 1
  end
  local function rest()
    return text:sub(position + 1)
  end
  return draw, rest
end

return bytes
