--- Between bytes and the protocol's positions, whose lines and characters count from 0.
local location = require "slr.base.location"

---@class lsp.Position
---@field line integer
---@field character integer

---@alias lsp.Range { start: lsp.Position, ["end"]: lsp.Position }

---@class slr.Positions
---@field source slr.TextSource
---@field unit "byte"|"utf-16"
---@field ending integer the byte after the client's text, to which a line end may have been added
---@field mark integer the units of a byte-order mark, which a source leaves out and a client counts
local Positions = {}
Positions.__index = Positions

--- A position past the end of its line, or of the text, stands for that end.
---@param position lsp.Position
---@return integer byte
function Positions:offset(position)
  local column = position.character + 1 - (position.line == 0 and self.mark or 0)
  if column < 1 then return 1 end
  return math.min(self.source:offset(position.line + 1, column, self.unit), self.ending)
end

---@param byte integer
---@return lsp.Position
function Positions:position(byte)
  local line, column = self.source:locate(math.min(byte, self.ending), self.unit)
  return { line = line - 1, character = column - 1 + (line == 1 and self.mark or 0) }
end

---@param first integer
---@param last? integer
---@return lsp.Range
function Positions:range(first, last)
  return { start = self:position(first), ["end"] = self:position(math.max(first, (last or 0) + 1)) }
end

---@param source slr.TextSource
---@param unit "byte"|"utf-16"
---@return slr.Positions
return function(source, unit)
  local is_marked = source.text:sub(1, 3) == location.BYTE_ORDER_MARK
  local mark = not is_marked and 0 or unit == "byte" and 3 or 1
  local ending = #source.text + 1
  return setmetatable({ source = source, unit = unit, mark = mark, ending = ending }, Positions)
end
