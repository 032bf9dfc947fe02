--- A text with a name: its lines and columns, and reports on its places.
local compat = require "slr.base.compat"
local core = require "slr.core"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local options = require "slr.base.options"

local wording = lazy "slr.messages.reports"

---@alias slr.Unit "character"|"byte"|"utf-16"
---@alias slr.Span { first: integer, last: integer }|slr.Node

---@class slr.ReportOptions
---@field severity? "error"|"warning"|"information"|"hint"
---@field code? string|integer
---@field notes? { [1]: slr.Span?, [2]: string?, place: slr.Span?, message: string? }[]

--- A message about some bytes.
---@class slr.Mention
---@field message string
---@field offset integer
---@field last integer
---@field line integer
---@field column integer

---@class slr.Report: slr.Error, slr.Mention
---@field severity string
---@field code? string|integer
---@field notes slr.Mention[]

---@class slr.TextSource
---@field text string
---@field name string
---@field package _lines? slr.core.Lines found on first use
local Source = { __name = "slr.Source" }
Source.__index = Source

local UNITS = { character = 0, byte = 1, ["utf-16"] = 2 }
local SEVERITIES = { "error", "warning", "information", "hint" }
local REPORT = { severity = SEVERITIES, code = "string or number", notes = "table" }
local LARGEST = 0x7FFFFFFF

local source = {}

--- The value, which must be an integer in a range.
---@param value any
---@param what string
---@param least integer
---@param most? integer
---@return integer
function source.check_integer(value, what, least, most)
  local integer = compat.tointeger(value)
  if integer and integer >= least and integer <= (most or integer) then return integer end
  local range = most and ("from %d to %d"):format(least, most) or ("from %d on"):format(least)
  local given = type(value) == "number" and tostring(value) or type(value)
  return fault.raise(nil, "%s must be an integer %s, not %s", what, range, given)
end

---@param self slr.TextSource
---@param method string
---@param unit? slr.Unit
local function lines_of(self, method, unit)
  fault.check_self(self, Source, method)
  self._lines = self._lines or core.lines(self.text)
  return self._lines,
    UNITS[unit or "character"] or fault.unknown(nil, "unknown unit '%s'", tostring(unit), UNITS)
end

---@param byte integer from 1 to #text + 1
---@param unit? slr.Unit
---@return integer line
---@return integer column
function Source:locate(byte, unit)
  local lines, code = lines_of(self, "locate", unit)
  return lines:locate(source.check_integer(byte, "the byte", 1, #self.text + 1), code)
end

--- A column past the end of its line is at that end, and likewise a line past the last.
---@param line integer
---@param column integer
---@param unit? slr.Unit
---@return integer byte
function Source:offset(line, column, unit)
  local lines, code = lines_of(self, "offset", unit)
  line = math.min(source.check_integer(line, "the line", 1), LARGEST)
  return lines:offset(line, math.min(source.check_integer(column, "the column", 1), LARGEST), code)
end

---@param self slr.TextSource
---@return slr.Mention
local function mention(self, place, message)
  if type(place) ~= "table" and getmetatable(place) ~= "slr.Node" then
    fault.raise(nil, "a place must be a node, or a table with first and last, not %s", type(place))
  end
  if type(place) ~= "table" and place._tree.source.text ~= self.text then
    fault.raise(nil, "the node belongs to the tree of another text")
  end
  fault.check_type(message, "string", "the message")
  local first = source.check_integer(place.first, "a place's first", 1, #self.text + 1)
  local last = source.check_integer(place.last, "a place's last", first - 1, #self.text)
  local line, column = self:locate(first)
  return { message = message, offset = first, last = last, line = line, column = column }
end

local function concatenate(left, right)
  return tostring(left) .. tostring(right)
end

--- An error value like a parse's.
---@param place slr.Span
---@param message string
---@param given? slr.ReportOptions
---@return slr.Report
function Source:report(place, message, given)
  fault.check_self(self, Source, "report")
  given = options.check(given, REPORT)
  local report = mention(self, place, message) --[[@as slr.Report]]
  report.kind, report.name, report.incomplete = "report", self.name, false
  report.severity, report.code, report.notes = given.severity or "error", given.code, {}
  for i, note in ipairs(given.notes or {}) do
    if type(note) ~= "table" then fault.raise(nil, "each note must be { place, message }") end
    report.notes[i] = mention(self, note.place or note[1], note.message or note[2])
  end
  return setmetatable(report, {
    __name = "slr.Error",
    __concat = concatenate,
    __tostring = function()
      return wording.report(report, self)
    end,
  })
end

---@param text string
---@param name? string what messages call it
---@return slr.TextSource
function source.new(text, name)
  fault.check_type(text, "string", "the text")
  if name ~= nil then fault.check_type(name, "string", "the name") end
  return setmetatable({ text = text, name = name or "input" }, Source)
end

return source
