--- Writes numbers and sets of them into strings, as `slr.runtime.packed` reads them.

---@class slr.export.Packer
---@field sets string[]
---@field package codes table<string, integer>
local Packer = {}
Packer.__index = Packer

local packer = {}

---@param numbers integer[] none negative
---@return string
function packer.numbers(numbers)
  local words = {}
  for i, number in ipairs(numbers) do
    local word, high = string.char(35 + number % 57), math.floor(number / 57)
    while high > 0 do
      word, high = string.char(93 + high % 34) .. word, math.floor(high / 34)
    end
    words[i] = word
  end
  return table.concat(words)
end

--- The code of a set. Equal sets are written once.
---@param members integer[] in rising order
---@return integer
function Packer:set(members)
  if #members == 1 then return 2 * members[1] end
  local runs, after = {}, 0
  for i, member in ipairs(members) do
    if i > 1 and member == after then
      runs[#runs] = runs[#runs] + 1
    else
      runs[#runs + 1], runs[#runs + 2] = member - after, 1
    end
    after = member + 1
  end
  local text = packer.numbers(runs)
  if not self.codes[text] then
    self.sets[#self.sets + 1] = text
    self.codes[text] = 2 * #self.sets - 1
  end
  return self.codes[text]
end

--- Adds a set of keys and their value to the words, for each value in turn.
---@param words integer[]
---@param cells integer[] a key, then its value; the keys do not fall
function Packer:add_cells(words, cells)
  local keys_of, values = {}, {}
  for i = 1, #cells, 2 do
    local value = cells[i + 1]
    if not keys_of[value] then
      keys_of[value], values[#values + 1] = {}, value
    end
    table.insert(keys_of[value], cells[i])
  end
  for _, value in ipairs(values) do
    words[#words + 1], words[#words + 2] = self:set(keys_of[value]), value
  end
end

---@return slr.export.Packer
function packer.new()
  return setmetatable({ sets = {}, codes = {} }, Packer)
end

return packer
