--- Seeded slips in a text, and how much of a tree outlives one.
local slips = {}

--- The bytes from `first` to `last` became `middle`.
---@class bench.Slip
---@field first integer
---@field last integer
---@field middle string

---@alias bench.Nodes { tag: string, first: integer, last: integer }[]

--- One token is deleted, inserted or replaced. The new token is one of the text's own, and spaces
--- keep it from joining its neighbours.
---@param parser slr.Parser
---@param text string
---@param draw fun(n: integer): integer
---@return bench.Slip
function slips.token(parser, text, draw)
  local tokens = {}
  for _, token, first, last in parser:tokens(text) do
    tokens[#tokens + 1] = { text = token, first = first, last = last }
  end
  if #tokens == 0 then return { first = 1, last = 0, middle = "" } end
  local place, other = tokens[draw(#tokens)], tokens[draw(#tokens)].text
  local middle = ({ "", other .. " " .. place.text, other })[draw(3)]
  return { first = place.first, last = place.last, middle = " " .. middle .. " " }
end

--- One whole line is deleted.
---@param text string
---@param draw fun(n: integer): integer
---@return bench.Slip
function slips.line(_, text, draw)
  local lines = {}
  for first, after in text:gmatch "()[^\n]+()" do
    lines[#lines + 1] = { first = first, last = after - 1, middle = "" }
  end
  return lines[draw(#lines)]
end

--- The text ends at any byte of its last three quarters.
---@param text string
---@param draw fun(n: integer): integer
---@return bench.Slip
function slips.cut(_, text, draw)
  return { first = #text + 1 - draw(math.ceil(#text * 3 / 4)), last = #text, middle = "" }
end

---@param text string
---@param slip bench.Slip
---@return string
function slips.apply(text, slip)
  return text:sub(1, slip.first - 1) .. slip.middle .. text:sub(slip.last + 1)
end

--- The nodes of rules that cover some text.
---@param tree slr.SyntaxTree
---@return bench.Nodes
function slips.nodes(tree)
  local all, nodes = tree:_columns(), {}
  for i = 1, all.count do
    if all.kinds[i] == "rule" and all.firsts[i] <= all.lasts[i] then
      nodes[#nodes + 1] = { tag = all.tags[i], first = all.firsts[i], last = all.lasts[i] }
    end
  end
  return nodes
end

--- Of the clean nodes that lie wholly before or after the slip, the share that the damaged tree has
--- too, with the same tag and text.
---@param clean bench.Nodes
---@param damaged bench.Nodes
---@param slip bench.Slip
---@return number
function slips.survival(clean, damaged, slip)
  local present, outside, survivors = {}, 0, 0
  for _, node in ipairs(damaged) do
    present[node.tag .. " " .. node.first .. " " .. node.last] = true
  end
  local growth = #slip.middle - (slip.last - slip.first + 1)
  for _, node in ipairs(clean) do
    local shift = node.last < slip.first and 0 or node.first > slip.last and growth
    if shift then
      local key = node.tag .. " " .. node.first + shift .. " " .. node.last + shift
      outside, survivors = outside + 1, survivors + (present[key] and 1 or 0)
    end
  end
  return outside > 0 and survivors / outside or 1
end

return slips
