--- Reads %prefer and %avoid, and checks where a `~` stands.
local fault = require "slr.base.fault"

local WEIGHTS = { ["%prefer"] = 1, ["%avoid"] = -1 }

local marks = {}

---@param word slr.Word
---@return any # never
function marks.misplaced(word)
  local template = "%s marks one alternative, and stands at its end, as in: rule -> a b %s | c"
  fault.raise(word.at, template, word.text, word.text)
end

--- The mark in hand, if the word is one.
---@param reader slr.EbnfReader
---@param earlier? slr.Mark of the same alternative
---@return slr.Mark?
function marks.read(reader, earlier)
  local word, into = reader.word, reader.into
  if not WEIGHTS[word.text] then return nil end
  if earlier then fault.raise(word.at, "an alternative takes one mark") end
  reader:take()
  local kind = reader.word.kind
  if kind == "(" or kind == "~" or reader:at_symbol() or reader:at_named_part() then
    marks.misplaced(word)
  end
  local message = word.text
    .. " can never matter here, since only GLR has readings to choose from"
    .. "; add the line %glr or %dynamic"
  table.insert(
    into.remarks,
    { code = "useless-mark", at = word.at, message = message, unless_glr = true }
  )
  into.has_marks = true
  return { weight = WEIGHTS[word.text], at = word.at }
end

--- In a group, a `~` may be first or last, where it is about the part next to the group.
---@param parts slr.Part[]
---@param is_group boolean
function marks.check_touches(parts, is_group)
  for i, part in ipairs(parts) do
    if part.kind == "touch" and (part.field or i > 1 and parts[i - 1].kind == "touch") then
      fault.raise(part.at, part.field and "~ has no value to name" or "one ~ is enough")
    elseif part.kind == "touch" and not is_group and (i == 1 or i == #parts) then
      fault.raise(part.at, "~ stands between two parts that touch; the character is written '~'")
    elseif part.part and part.part.kind == "touch" then
      fault.raise(part.at, "~ cannot be optional or repeated; a run that touches is written x ++ ~")
    end
  end
end

return marks
