--- Reads the grammar files of yacc and Bison.
local compat = require "slr.base.compat"
local definition = require "slr.notation.definition"
local directives = require "slr.notation.yacc.directives"
local fault = require "slr.base.fault"
local yacc_symbols = require "slr.notation.yacc.symbols"
local yacc_words = require "slr.notation.yacc.words"

---@class slr.YaccReader
---@field into slr.Definition
---@field symbols slr.YaccSymbols
---@field next_word fun(): slr.YaccWord
---@field word slr.YaccWord the one in hand
---@field head? string the name of the latest rule
---@field first_head? slr.YaccWord
---@field mid_rules integer how many actions have become rules
local Reader = {}
Reader.__index = Reader

---@return slr.YaccWord
function Reader:take()
  local word = self.word
  self.word = self.next_word()
  return word
end

---@param kind string
---@return slr.YaccWord?
function Reader:accept(kind)
  return self.word.kind == kind and self:take() or nil
end

---@param wanted string
---@return any # never
function Reader:unexpected(wanted)
  local word = self.word
  local found = word.kind == "end" and "the end of the text" or "'" .. word.text .. "'"
  if word.kind == "head" then found = "the rule for " .. found end
  fault.raise(word, "expected %s, found %s", wanted, found)
end

local SYMBOL_KINDS = { name = true, character = true, string = true }

---@return boolean
function Reader:at_symbol()
  return SYMBOL_KINDS[self.word.kind] or false
end

---@return slr.YaccWord
function Reader:symbol()
  if not self:at_symbol() then self:unexpected "a name or a literal" end
  return self:take()
end

---@return integer
function Reader:number()
  local word = self:accept "number" or self:unexpected "a number"
  return compat.tointeger(tonumber(word.text)) or fault.raise(word, "this number is too large")
end

--- A symbol in a place where only a token can stand, which is enough to declare it.
---@param word slr.YaccWord
---@return slr.Part
function Reader:token_part(word)
  local part = self.symbols:part(word)
  if word.kind == "name" then self.symbols:imply(part) end
  return part
end

---@param code string
---@param word slr.YaccWord
---@param template string with one %s, for the word
function Reader:remark(code, word, template)
  table.insert(self.into.remarks, { code = code, at = word, message = template:format(word.text) })
end

--- For what counts only under the method "glr", which drops the remark.
---@param word slr.YaccWord
function Reader:remark_glr(word)
  local cure = 'use method = "glr" (--method glr)'
  self:remark("glr", word, "%s is ignored, and the parser is deterministic, unless you " .. cure)
  self.into.remarks[#self.into.remarks].unless_glr = true
end

---@param word slr.YaccWord
---@return string
local function directive_name(word)
  return (word.text:gsub("_", "-"))
end

--- The directives that belong to an alternative.
---@type table<string, fun(reader: slr.YaccReader, directive: slr.YaccWord, rule: slr.Rule)>
local MODIFIERS = {
  ["%empty"] = function() end,
  ["%prec"] = function(reader, directive, rule)
    if rule.prec then fault.raise(directive, "this alternative has a %%prec already") end
    rule.prec = reader:token_part(reader:symbol())
  end,
  ["%dprec"] = function(reader, directive, rule)
    rule.dprec = reader:number()
    reader:remark_glr(directive)
  end,
  ["%merge"] = function(reader, directive)
    if not reader:accept "tag" then reader:unexpected "a <function>" end
    reader:remark("glr", directive, "%s is ignored: under GLR, the option ambiguity chooses a tree")
  end,
  ["%expect"] = function(reader, directive)
    reader:number()
    reader:remark("ignored", directive, "%s is ignored within a rule")
  end,
}
MODIFIERS["%="], MODIFIERS["%expect-rr"] = MODIFIERS["%prec"], MODIFIERS["%expect"]

--- An action with more after it is an empty rule, which Bison numbers before the rule it is in.
---@param action slr.YaccWord
---@param within slr.Rule
---@return slr.Part
function Reader:mid_rule(action, within)
  self.mid_rules = self.mid_rules + 1
  local name = "$@" .. self.mid_rules
  table.insert(self.into.rules, { name = name, parts = {}, at = action, within = within })
  return { kind = "name", name = name, at = action, is_action = true }
end

--- Types and names of values, and the `=` that once came before an action.
local DECORATIONS = { tag = true, reference = true, ["="] = true }

---@param at slr.Place of the rule's name, or of the bar
function Reader:alternative(at)
  local parts, action, empty = {}, nil, nil
  local rule = { name = self.head, parts = parts, at = at, action = at.source.action }
  while true do
    local word = self.word
    local kind = word.kind
    if SYMBOL_KINDS[kind] then
      if action then parts[#parts + 1] = self:mid_rule(action, rule) end
      parts[#parts + 1], action = self.symbols:part(word), nil
      self.word = self.next_word()
    elseif kind == "code" or kind == "predicate" then
      if action then parts[#parts + 1] = self:mid_rule(action, rule) end
      if kind == "predicate" then self:remark("glr", word, "%s is ignored: slr runs no C code") end
      action = self:take()
    elseif kind == "directive" and MODIFIERS[directive_name(word)] then
      if word.text == "%empty" then empty = word end
      MODIFIERS[directive_name(word)](self, self:take(), rule)
    elseif DECORATIONS[kind] then
      self:take()
    else
      break
    end
  end
  if empty and #parts > 0 then
    fault.raise(empty, "this alternative has %%empty, but is not empty")
  end
  table.insert(self.into.rules, rule)
end

function Reader:statement()
  local word = self.word
  if word.kind == "head" then
    self.head, self.first_head = self:take().text, self.first_head or word
    self:alternative(word)
  elseif word.kind == "|" and self.head then
    self:take()
    self:alternative(self:at_symbol() and self.word or word)
  elseif word.kind == "directive" then
    local name = directive_name(word)
    if MODIFIERS[name] and not directives[name] then
      fault.raise(word, "%s belongs in an alternative of a rule", word.text)
    end
    local read = directives[name] or fault.unknown(word, "unknown directive '%s'", name, directives)
    read(self, self:take())
  elseif word.kind == "name" then
    fault.raise(word, "expected ':' after '%s'", word.text)
  elseif not self:accept ";" and not self:accept "prologue" then
    self:unexpected "a rule or a declaration"
  end
end

--- The first `%%` may be left out, so one that follows a rule is the second.
---@param source slr.Source
function Reader:source(source)
  local rule_count, in_rules = #self.into.rules, false
  self.next_word = yacc_words.open(source)
  self:take()
  while self.word.kind ~= "end" do
    if self.word.kind ~= "%%" then
      self:statement()
    elseif in_rules or #self.into.rules > rule_count then
      break
    else
      in_rules = true
      self:take()
    end
  end
  if source.action and #self.into.rules == rule_count then
    fault.raise({ source = source, offset = 1 }, "this piece has an action but no rule")
  end
end

local yacc = {}

---@param sources slr.Source[]
---@return slr.Definition
function yacc.read(sources)
  local into = definition.new("yacc", sources)
  into.nonterminals = {}
  local reader = { into = into, symbols = yacc_symbols.new(into), mid_rules = 0 }
  setmetatable(reader, Reader)
  for _, source in ipairs(sources) do
    reader:source(source)
  end
  reader.symbols:finish()
  local first = reader.first_head
  if first and first.text ~= into.rules[1].name and #into.starts == 0 then
    into.starts[1] = { kind = "name", name = first.text, at = first }
  end
  return into
end

return yacc
