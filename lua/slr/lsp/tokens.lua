--- Semantic tokens: five integers for each coloured piece of a line.
local colours = require "slr.tools.colours"
local compat = require "slr.base.compat"
local meanings = require "slr.notation.ebnf.meanings"
local paths = require "slr.tools.paths"
local scopes = require "slr.tools.scopes"

local tokens = { LEGEND = { tokenTypes = meanings.COLOURS, tokenModifiers = { "declaration" } } }

local TYPES = {}
for i, colour in ipairs(meanings.COLOURS) do
  TYPES[colour] = i - 1
end

--- A function from bytes, which only grow, to how many UTF-16 units come before each.
---@param text string
---@return fun(byte: integer): integer
local function unit_counter(text)
  local saved, wide = 0, text:find "[\x80-\xFF]"
  return function(byte)
    while wide and wide < byte do
      local length = compat.utf8.len(text, wide, wide)
        and #text:match(compat.utf8.charpattern, wide)
      saved = saved + (not length and 0 or length == 4 and 2 or length - 1)
      wide = text:find("[\x80-\xFF]", wide + (length or 1))
    end
    return byte - 1 - saved
  end
end

--- A token that spans lines is cut at their ends, since not every client takes it whole.
---@param tree slr.SyntaxTree
---@param unit "byte"|"utf-16"
---@return integer[]
function tokens.encode(tree, unit)
  local text = tree.source.text
  if text:find("\r", 1, true) then text = text:gsub("\r\n", "\0\n"):gsub("\r", "\n") end
  local units = unit == "utf-16" and compat.utf8.len(text) ~= #text and unit_counter(text)
  local declared = scopes.bindings(paths.study(tree)).declared
  local data, count, lines_on, previous = {}, 0, 0, 0
  local line_end = text:find("\n", 1, true) or #text + 1
  for leaf, first, last, colour in colours.spans(tree) do
    local modifiers = declared[leaf] and declared[leaf].node == leaf and 1 or 0
    while first <= last do
      while line_end < first do
        lines_on, previous = lines_on + 1, units and units(line_end + 1) or line_end
        line_end = text:find("\n", line_end + 1, true) or #text + 1
      end
      local after = last < line_end and last + 1 or line_end
      if after == line_end and text:byte(after - 1) == 0 then after = after - 1 end
      if after > first then
        local start = units and units(first) or first - 1
        data[count + 1], data[count + 2] = lines_on, start - previous
        data[count + 3] = (units and units(after) or after - 1) - start
        data[count + 4], data[count + 5] = TYPES[colour], modifiers
        count, lines_on, previous = count + 5, 0, start
      end
      first = line_end + 1
    end
  end
  return data
end

return tokens
