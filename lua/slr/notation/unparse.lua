--- Spells parts and rules in the ebnf notation, for messages and for the names of helpers.
local definition = require "slr.notation.definition"

local unparse = {}

local MARKS = { [1] = " %prefer", [-1] = " %avoid" }

--- A sequence of parts, spelled as in the ebnf notation.
---@param parts slr.Part[]
---@return string
function unparse.parts(parts)
  local words = {}
  for i, part in ipairs(parts) do
    words[i] = unparse.part(part)
  end
  return #parts > 0 and table.concat(words, " ") or "ε"
end

local function spell_operand(part)
  local text = unparse.part(part)
  return part.part and "(" .. text .. ")" or text
end

---@param part slr.Part
---@return string
local function spell_unnamed(part)
  if part.kind == "name" then
    return part.is_action and definition.ACTION or part.name --[[@as string]]
  elseif part.kind == "touch" or part.inlined then
    return part.inlined or "~"
  elseif part.kind == "literal" then
    return definition.literal_name(part.text)
  elseif part.kind == "optional" then
    return spell_operand(part.part) .. (part.lazy and "??" or "?")
  elseif part.kind == "list" then
    local item, mark = spell_operand(part.part), part.may_be_empty and "*" or "+"
    if part.least then
      local most = part.most < math.huge and part.most or ""
      local counts = part.least == part.most and most or part.least .. "," .. most
      return ("%s{%s}"):format(item, part.may_be_empty and "0," .. most or counts)
    end
    if not part.separator then return item .. mark .. (part.lazy and "?" or "") end
    return ("%s %s%s %s"):format(item, mark, mark, spell_operand(part.separator))
  end
  local alternatives = {}
  for i, parts in ipairs(part.alternatives) do
    local mark = part.marks and part.marks[i]
    alternatives[i] = unparse.parts(parts) .. (mark and MARKS[mark.weight] or "")
  end
  return "(" .. table.concat(alternatives, " | ") .. ")"
end

---@param part slr.Part
---@return string
function unparse.part(part)
  local text = spell_unnamed(part)
  if not part.field then return text end
  local template = part.kind == "literal" and "%s%s(%s)" or "%s%s%s"
  return template:format(part.field, part.collects and "+=" or "=", text)
end

--- The name of the rule that a use of a template stands for.
---@param template string
---@param arguments slr.Part[]
---@return string
function unparse.instance(template, arguments)
  local spelled = {}
  for i, argument in ipairs(arguments) do
    spelled[i] = unparse.part(argument)
  end
  return ("%s<%s>"):format(template, table.concat(spelled, ", "))
end

---@param rule slr.Rule
---@return string
function unparse.rule(rule)
  if rule.within then return definition.ACTION .. " in " .. unparse.rule(rule.within) end
  return rule.name .. " -> " .. unparse.parts(rule.parts)
end

return unparse
