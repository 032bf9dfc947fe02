--- Reads the ebnf notation.
local core = require "slr.core"
local definition = require "slr.notation.definition"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local words = require "slr.notation.ebnf.words"

local advice = lazy "slr.notation.ebnf.advice"
local angles = lazy "slr.notation.ebnf.angles"
local directives = lazy "slr.notation.ebnf.directives"
local doubts = lazy "slr.notation.regex.doubts"
local include = lazy "slr.notation.ebnf.include"
local marks = lazy "slr.notation.ebnf.marks"
local meanings = lazy "slr.notation.ebnf.meanings"
local stock = lazy "slr.notation.ebnf.stock"
local templates = lazy "slr.notation.ebnf.templates"

---@class slr.EbnfReader
---@field into slr.Definition
---@field options slr.Options
---@field words slr.Word[]
---@field index integer
---@field word slr.Word the one at `index`
---@field action? function of the piece in hand
---@field defined boolean the piece has defined something that its action can go to
---@field arrow? slr.Word of the last rule
---@field has_templates? boolean
---@field has_stock? boolean
---@field inline table<string, slr.TokenDefinition> regexes that stand in rules and directives
local Reader = {}
Reader.__index = Reader

---@return slr.Word
function Reader:take()
  local word = self.word
  self.index = math.min(self.index + 1, #self.words)
  self.word = self.words[self.index]
  return word
end

---@param kind string
---@return slr.Word?
function Reader:accept(kind)
  return self.word.kind == kind and self:take() or nil
end

---@param wanted string
---@return any # never
function Reader:unexpected(wanted)
  local word = self.word
  local found = word.kind == "end" and "the end of the text"
    or (word.kind == "regex" and "/%s/" or "'%s'"):format(word.text)
  fault.raise(word.at, "expected %s, found %s", wanted, found)
end

--- A name before an arrow or `=` begins a statement, so no terminator is needed.
---@return boolean
function Reader:at_symbol()
  local kind = self.word.kind
  if kind ~= "name" then return kind == "literal" or kind == "regex" end
  local following = self.words[self.index + 1]
  if following.closer then following = self.words[following.closer + 1] end
  return following.kind ~= "arrow" and following.kind ~= "="
end

local SUFFIXES = { ["?"] = true, ["*"] = true, ["+"] = true, ["**"] = true, ["++"] = true }

--- `X = 'a'` and `X = /a/` define tokens, but `x='a'?` cannot. A line that begins `x = y` is a rule
--- with a wrong arrow.
---@return boolean
function Reader:at_named_part()
  local sign, value = self.words[self.index + 1], self.words[self.index + 2]
  if self.word.kind ~= "name" or sign.kind ~= "=" and sign.kind ~= "+=" then return false end
  local is_token = (value.kind == "literal" or value.kind == "regex")
    and not (SUFFIXES[self.words[self.index + 3].kind] and not self.word.starts_line)
  return sign.kind == "+=" or not is_token and (sign.touches or not self.word.starts_line)
end

---@param word slr.Word a literal or a regex
---@param name? string
---@return slr.TokenDefinition
function Reader:token_of(word, name)
  if word.kind == "literal" then
    local text = word.text
    if text:find "\\%d" then text = doubts.numbered_escapes(text, word.at, self.into.remarks) end
    return {
      name = name,
      at = word.at,
      literal = core.unescape(text),
      blind = word.flags == "i",
    }
  end
  return {
    name = name or ("/%s/%s"):format(word.text, word.flags),
    at = word.at,
    regex = word.text,
    flags = word.flags,
    regex_at = { source = word.at.source, offset = word.at.offset + 1 },
  }
end

---@param depth? integer
---@return slr.Part
function Reader:symbol(depth)
  if not self:at_symbol() then self:unexpected "a name, a literal or a regex" end
  local word = self:take()
  if word.kind == "name" then
    local part = { kind = "name", name = word.text, at = word.at }
    if self.word.closer then
      part.template, part.arguments = word.text, angles.arguments(self, depth or 0)
    end
    return part
  end
  local token = self:token_of(word)
  if token.literal then
    return { kind = "literal", text = token.literal, blind = token.blind, at = word.at }
  end
  if word.text:find "^ +[A-Za-z_'\"][^\\[]* $" then advice.ordered_choice(word.at) end
  if not self.inline[token.name] then
    self.inline[token.name] = token
    table.insert(self.into.tokens, token)
  end
  return { kind = "name", name = token.name, at = word.at }
end

---@param depth integer
---@return slr.Part
function Reader:primary(depth)
  if self.word.kind == "~" then
    self.into.has_touch = true
    return { kind = "touch", at = self:take().at }
  end
  local open = self:accept "("
  if not open then return self:symbol(depth) end
  fault.check_limit(open.at, self.options, "max_nesting", depth + 1)
  local alternatives, marked = {}, nil
  repeat
    alternatives[#alternatives + 1] = self:sequence(depth + 1)
    while self.word.kind == "directive" do
      marked = marked or {}
      local mark = marks.read(self, marked[#alternatives])
      if not mark then break end
      marked[#alternatives] = mark
    end
  until not self:accept "|"
  if self.word.kind == "=>" or self.word.text == "%prec" then
    fault.raise(self.word.at, "'%s' belongs to a whole alternative, not a group", self.word.text)
  end
  if not self:accept ")" then advice.unclosed_group(open, self.words, self.index) end
  return { kind = "group", alternatives = alternatives, marks = marked, at = open.at }
end

---@param depth integer
---@return slr.Part
function Reader:part(depth)
  local part = self:primary(depth)
  if not SUFFIXES[self.word.kind] then return part end
  local mark = self:take().kind
  if mark == "?" then
    part = { kind = "optional", part = part, at = part.at }
  else
    local separator = #mark == 2 and self:primary(depth) or nil
    part = { kind = "list", part = part, separator = separator, at = part.at }
    part.may_be_empty = mark:sub(1, 1) == "*"
  end
  if SUFFIXES[self.word.kind] then
    fault.raise(self.word.at, "put parentheses around what '%s' applies to", self.word.text)
  end
  return part
end

local NODE_KEYS = { tag = true, first = true, last = true }

---@param depth integer
---@return slr.Part
function Reader:named_part(depth)
  local name, sign = self:take(), self:take()
  if NODE_KEYS[name.text] then
    fault.raise(name.at, "every node has its own %s; give this part another name", name.text)
  end
  if self:at_named_part() then fault.raise(self.word.at, "a part has one name") end
  self.into.has_names = true
  return definition.named(self:part(depth), name.text, sign.kind == "+=" or nil)
end

---@param depth integer
---@return slr.Part[]
function Reader:sequence(depth)
  local parts = {}
  while true do
    if self:at_named_part() then
      parts[#parts + 1] = self:named_part(depth)
    elseif self.word.kind == "(" or self.word.kind == "~" or self:at_symbol() then
      local part = self:part(depth)
      if part.text ~= "" then parts[#parts + 1] = part end
    elseif not self:accept "empty" then
      if self.into.has_touch then marks.check_touches(parts, depth > 0) end
      return parts
    end
  end
end

---@param name string
---@param at slr.Place of the rule's name or the first bar
---@param parameters? string[]
function Reader:alternatives(name, at, parameters)
  repeat
    local first, second = self.word, self.words[self.index + 1]
    local rule = { name = name, parts = self:sequence(0), action = self.action, at = at }
    rule.parameters = parameters
    if rule.parts[2] and first.text == name and (second.kind == "+" or second.kind == "*") then
      advice.bare_operator(first, second)
    end
    while true do
      if not rule.prec and self.word.kind == "directive" and self.word.text == "%prec" then
        self:take()
        rule.prec = self:symbol()
      elseif not rule.label and self:accept "=>" then
        if self.word.kind ~= "name" or not self:at_symbol() then self:unexpected "a label" end
        rule.label = self:take().text
      else
        local mark = self.word.kind == "directive" and marks.read(self, rule.mark)
        if not mark then break end
        rule.mark = mark
      end
    end
    if (rule.label or rule.prec) and (self.word.kind == "(" or self.word.kind == "literal") then
      self:unexpected "'|' or the next rule, since a label or %prec ends an alternative"
    end
    table.insert(self.into.rules, rule)
    local bar = self:accept "|"
    if bar then at = (self:at_symbol() or self:at_named_part()) and self.word.at or bar.at end
  until not bar
  self.defined = true
end

--- The symbols up to the end of a directive's line.
---@param list slr.Part[]
---@return slr.Part[] list
function Reader:symbols_into(list)
  repeat
    list[#list + 1] = self:symbol()
  until self.word.starts_line or not self:at_symbol()
  return list
end

---@param name slr.Word
function Reader:token(name)
  if self.index > 3 and not name.starts_line and self.words[self.index - 1].touches then
    advice.token_as_part(self.words, self.index - 2, self.into)
  end
  local pattern = self:accept "regex" or self:accept "literal" or advice.no_pattern(self, name)
  local token = self:token_of(pattern, name.text)
  token.at, token.action, self.defined = name.at, self.action, true
  table.insert(self.into.tokens, token)
  if
    self.word.kind == "|"
    or self.word.kind == "("
    or self:at_symbol() and not self.word.starts_line
  then
    fault.raise(self.word.at, "a token is one regex or literal; a rule is written with '->'")
  end
end

--- A name and what follows it.
---@param name slr.Word
function Reader:named_statement(name)
  if self:accept "=" then return self:token(name) end
  local parameters = self.word.closer and angles.parameters(self)
  local arrow = self:accept "arrow"
    or self:unexpected(parameters and "'->'" or ("'->' or '=' after '%s'"):format(name.text))
  if arrow.text == ":" and self.arrow then
    advice.rule_as_part(self.words, self.index - 1, self.arrow, self.into)
  end
  self.arrow = arrow.text == ":" and self.arrow or arrow
  self:alternatives(name.text, name.at, parameters)
end

local LEVELS = { ["%left"] = true, ["%right"] = true, ["%nonassoc"] = true, ["%precedence"] = true }

function Reader:statement()
  local rules = self.into.rules
  if self.word.kind == "directive" and LEVELS[self.word.text] then
    local line = { associativity = self:take().text:sub(2) }
    line.symbols = self:symbols_into {}
    table.insert(self.into.precedence, line)
  elseif self.word.kind == "directive" then
    directives.read(self, self:take(), LEVELS)
  elseif self.word.kind == "|" and #rules > 0 then
    self:alternatives(rules[#rules].name, self:take().at, rules[#rules].parameters)
  elseif not self:accept ";" then
    self:named_statement(self:accept "name" or self:unexpected "a rule, a token or a directive")
  end
end

---@param source slr.Source
function Reader:read(source)
  self.words, self.index = words.split(source), 1
  self.word, self.action, self.defined = self.words[1], source.action, false
  while self.word.kind ~= "end" do
    self:statement()
  end
  if source.action and not self.defined then
    fault.raise({ source = source, offset = 1 }, "this piece has an action but no rule or token")
  end
end

local ebnf = {}

---@param sources slr.Source[]
---@param options slr.Options
---@return slr.Definition
function ebnf.read(sources, options)
  local into = definition.new("ebnf", sources)
  local reader = setmetatable({ into = into, options = options, inline = {} }, Reader)
  local count = #sources
  for i = 1, count do
    reader:read(sources[i])
  end
  if reader.has_stock then stock.rank_name_last(into) end
  if reader.has_templates then templates.write_out(into, options) end
  if #into.sources > count then include.choose_start(into) end
  if into.meanings then meanings.check(into) end
  return into
end

return ebnf
