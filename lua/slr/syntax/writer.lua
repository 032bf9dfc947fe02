--- Writes terminals as text that the grammar's lexer reads back.
local lexing = require "slr.engine.lexing"

--- Under %indent a line is begun only once something stands on it.
---@class slr.TextWriter
---@field model slr.Model
---@field text string
---@field gap string goes between tokens
---@field margins string[] of the open blocks
---@field is_line_over? boolean
---@field touches? boolean no gap is due
local Writer = {}
Writer.__index = Writer

--- Appends text, and returns where it begins.
---@param text string
---@return integer first
function Writer:write(text)
  if self.is_line_over then
    self.text = self.text .. "\n" .. table.concat(self.margins)
  elseif not self.touches and self.text ~= "" then
    self.text = self.text .. self.gap
  end
  self.text, self.is_line_over, self.touches = self.text .. text, false, false
  return #self.text - #text + 1
end

--- Appends terminals, and returns the first byte of the first that has text.
---@param terminals slr.Symbol[]
---@return integer first
function Writer:spell(terminals)
  local first
  for _, terminal in ipairs(terminals) do
    local special = terminal.special and terminal.name
    if special == "~" then
      self.touches = true
    elseif special == "NEWLINE" then
      self.is_line_over = true
    elseif special == "INDENT" then
      table.insert(self.margins, " ")
    elseif special == "DEDENT" then
      table.remove(self.margins)
    elseif terminal ~= self.model.end_token then
      local start = self:write(lexing.sample(self.model, terminal) or "")
      first = first or start
    end
  end
  return first or #self.text + 1
end

local writer = {}

---@param model slr.Model
---@param gap string
---@param margin? string of the line that the text will stand on
---@return slr.TextWriter
function writer.new(model, gap, margin)
  return setmetatable({ model = model, text = "", gap = gap, margins = { margin } }, Writer)
end

return writer
