-- For `make antlr`: whether a grammar's export accepts and rejects what slr does, at the same
-- place.
local twins = require "spec.export.twins"

--- Plain Lua takes its time over the largest examples, and they show nothing more.
local LONGEST = 20000

local function verdict(parser, text)
  local is_valid, err = parser:check(text)
  return is_valid and "accepted" or ("%s at byte %d"):format(err.kind, err.offset)
end

--- Gives how many inputs it compared and how many differed, and prints the first of those.
return function(parser, inputs)
  local exported, count, differing = twins.exported(parser), 0, 0
  for _, input in ipairs(inputs) do
    if #input.text <= LONGEST then
      local ours, theirs = verdict(parser, input.text), verdict(exported, input.text)
      count, differing = count + 1, differing + (ours == theirs and 0 or 1)
      if ours ~= theirs and differing == 1 then
        print(("  %s: slr: %s; exported: %s"):format(input.name, ours, theirs))
      end
    end
  end
  return count, differing
end
