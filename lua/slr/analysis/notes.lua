--- What the reader of a textbook grammar assumed where its text could be read in two ways.
local location = require "slr.base.location"
local printable = require("slr.messages.excerpt").printable
local spell = require "slr.messages.spell"

---@class slr.Note
---@field code string
---@field message string what was assumed, and how to say otherwise
---@field line integer
---@field column integer
---@field piece? integer
---@field _sentences string[] the two halves of the message, the first with its line
local Note = { __name = "slr.Note" }

function Note:__tostring()
  return table.concat(self._sentences, " ")
end

--- In the order of their places.
---@param definition slr.Definition
---@return slr.Note[]
local function notes_of(definition)
  local found, order = {}, {}
  for i, written in ipairs(definition.notes or {}) do
    local source = written.at.source
    local note = { code = written.code, piece = source.piece }
    note.message = written.assumed .. " " .. written.cure
    note.line, note.column = location.locate(source.text, written.at.offset)
    local piece = note.piece and ("piece %d, "):format(note.piece) or ""
    note._sentences =
      { ("Note (%sline %d): %s"):format(piece, note.line, written.assumed), written.cure }
    found[i], order[note] = setmetatable(note, Note), { note.piece or 0, note.line, note.column, i }
  end
  table.sort(found, function(a, b)
    for i, key in ipairs(order[a]) do
      if key ~= order[b][i] then return key < order[b][i] end
    end
    return false
  end)
  return found
end

local MOST_SHOWN = 6 -- productions

local function reading_of(definition)
  local texts = {}
  for i = 1, math.min(#definition.rules, MOST_SHOWN) do
    local rule, rhs = definition.rules[i], {}
    for j, part in ipairs(rule.parts) do
      rhs[j] = part.name
    end
    texts[i] = spell.production { lhs = rule.name, rhs = rhs }
  end
  texts[#texts + 1] = #definition.rules > MOST_SHOWN and "..." or nil
  return ("the productions were read as %s; only | parts alternatives"):format(
    table.concat(texts, ",  ")
  )
end

local notes = {}

--- Grammar:notes.
---@param grammar slr.Grammar
---@return slr.Note[]
function notes.notes(grammar)
  return notes_of(grammar._model.definition)
end

--- A located fault with the notes below it, and the reading too if that has no sentence.
---@param definition slr.Definition
---@param problem any
---@return any
function notes.after_fault(definition, problem)
  if type(problem) ~= "string" or not problem:find "^[^\n]-:%d+:%d+: " then return problem end
  local is_misread = definition.notation.is_from_course and problem:find "derives no sentence"
  local lines = { problem, is_misread and printable(reading_of(definition)) or nil }
  for _, note in ipairs(notes_of(definition)) do
    lines[#lines + 1] = printable(tostring(note))
  end
  return table.concat(lines, "\n  ")
end

return notes
