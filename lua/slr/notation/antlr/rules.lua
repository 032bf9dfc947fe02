--- Reads the right side of a parser rule into parts.
local characters = require "slr.notation.antlr.characters"
local fault = require "slr.base.fault"

--- A part that the reader leaves for `link` to settle has one of these.
---@class slr.AntlrPart: slr.Part
---@field excluded? slr.Part[] it is any token but these
---@field predicate? slr.Predicate

---@class slr.AntlrAlternative
---@field parts slr.AntlrPart[]
---@field at slr.Place
---@field label? string
---@field groups_right? boolean by <assoc=right>

--- A node has these fields already.
local RESERVED = { tag = "tag_", first = "first_", last = "last_" }

local read_sequence

---@param reader slr.AntlrReader
---@return slr.AntlrPart
local function terminal(reader)
  local words = reader.words
  local at, part = words:place(), nil
  if words.kind == "literal" then
    part = { kind = "literal", text = characters.literal(words:take(), at), at = at }
  elseif words.kind == "name" and characters.is_capital(words.text) then
    part = { kind = "name", name = words:take(), at = at }
  end
  reader:element_options()
  return part or words:unexpected "a token or a literal"
end

---@param reader slr.AntlrReader
---@return slr.Part[]
local function terminals(reader)
  local members = {}
  repeat
    members[#members + 1] = terminal(reader)
  until not reader.words:accept "|"
  return members
end

---@param reader slr.AntlrReader
---@return slr.Part[][]
local function choices(reader)
  local alternatives = {}
  repeat
    reader:element_options()
    alternatives[#alternatives + 1] = read_sequence(reader)
  until not reader.words:accept "|"
  return alternatives
end

---@param reader slr.AntlrReader
---@return slr.AntlrPart? # nil at the end of a sequence
local function atom(reader)
  local words = reader.words
  local kind = words.kind
  if kind == "name" then
    local part = { kind = "name", at = words:place(), name = words:take() }
    if words.kind == "[" then words:code "[" end
    if words.kind == "<" then reader:element_options() end
    return part
  elseif kind == "literal" then
    return terminal(reader)
  elseif kind == "(" then
    return { kind = "group", at = words:place(), alternatives = reader:group(choices) }
  elseif kind == "~" or kind == "." then
    local part = { kind = "name", at = words:place(), excluded = {} }
    words:take()
    if kind == "~" then
      part.excluded = words.kind == "(" and reader:group(terminals) or { terminal(reader) }
    end
    reader:element_options()
    return part
  elseif kind == "[" or kind == ".." then
    fault.raise(words:place(), "sets and ranges of characters belong in the rules of tokens")
  end
end

--- Whether one of the first `count` alternatives can be written out as nothing.
---@param alternatives slr.Part[][]
---@param count integer
---@return boolean
local function has_empty(alternatives, count)
  for i = 1, count do
    local is_empty = true
    for _, part in ipairs(alternatives[i]) do
      local inner = part.alternatives
      is_empty = is_empty
        and (
          part.kind == "optional"
          or part.may_be_empty
          or inner ~= nil and has_empty(inner, #inner)
        )
    end
    if is_empty then return true end
  end
  return false
end

---@param reader slr.AntlrReader
---@return slr.AntlrPart?
local function element(reader)
  local words, part = reader.words, atom(reader)
  if not part then return nil end
  if part.name and (words.kind == "=" or words.kind == "+=") then
    local field, collects = RESERVED[part.name] or part.name, words:take() == "+=" or nil
    part = atom(reader) or words:unexpected "what the label names"
    part.field, part.collects = field, collects
  end
  local quantifier, is_lazy = reader:quantifier()
  if not quantifier then return part end
  -- An option tries nothing last, but in `(| a)?` nothing comes first.
  local choice = quantifier == "?" and not is_lazy and part.alternatives
  if choice and has_empty(choice, #choice - 1) then return part end
  local repeated = { kind = quantifier == "?" and "optional" or "list", part = part, at = part.at }
  repeated.may_be_empty, repeated.lazy = quantifier == "*" or nil, is_lazy
  return repeated
end

---@param reader slr.AntlrReader
---@return slr.AntlrPart[]
function read_sequence(reader)
  local parts = {}
  while true do
    if reader.words.kind == "{" then
      local predicate = reader:code()
      parts[#parts + 1] = predicate and { kind = "name", at = predicate.at, predicate = predicate }
    else
      local part = element(reader)
      if not part then return parts end
      parts[#parts + 1] = part
    end
  end
end

local rules = {}

--- What stands between a rule's colon and its semicolon.
---@param reader slr.AntlrReader
---@param at slr.Place of the rule's name
---@return slr.AntlrAlternative[]
function rules.alternatives(reader, at)
  local words, alternatives = reader.words, {}
  repeat
    local alternative = { at = alternatives[1] and words:place() or at }
    local given = reader:element_options()
    alternative.groups_right = given and given.assoc == "right"
    alternative.parts = read_sequence(reader)
    alternative.label = words:accept "#" and words:expect "name"
    alternatives[#alternatives + 1] = alternative
  until not words:accept "|"
  return alternatives
end

return rules
