--- The symbols of a yacc file. A declaration may come after a use, so the parts of the rules get
--- their names once the whole file is read.
local compat = require "slr.base.compat"
local definition = require "slr.notation.definition"
local fault = require "slr.base.fault"

local utf8 = compat.utf8

---@class slr.YaccSymbols
---@field into slr.Definition
---@field tokens table<string, slr.TokenDefinition> by name
---@field aliases table<string, string> the name that a string stands for, by its spelling
---@field has_alias table<slr.TokenDefinition, true>
---@field characters table<string, boolean> the texts of the character literals
---@field strings slr.Part[] those that were written as strings
---@field implied table<string, slr.TokenDefinition> these become tokens if a rule uses them
local Symbols = {}
Symbols.__index = Symbols

local function escape_byte(byte)
  return ("\\x%02X"):format(byte:byte())
end

---@param text string
---@return string
local function literal_name(text)
  local name = definition.literal_name(text)
  return utf8.len(name) and name or (name:gsub("[\x80-\xFF]", escape_byte))
end

---@param word slr.YaccWord a name, a character or a string
---@return slr.Part
function Symbols:part(word)
  local part = { kind = "name", name = word.text, at = word }
  if word.kind == "string" then
    table.insert(self.strings, part)
  elseif word.kind == "character" then
    if word.text == "" then fault.raise(word, "this character literal is empty") end
    part.name, self.characters[word.text] = literal_name(word.text), true
    self:imply(part, word.text)
  elseif word.text == "YYerror" then
    part.name = "error"
  end
  return part
end

---@param part slr.Part|{ name: string }
---@param literal? string
---@return slr.TokenDefinition
function Symbols:imply(part, literal)
  local token = self.implied[part.name] or { name = part.name, at = part.at, literal = literal }
  self.implied[part.name] = token
  return token
end

---@param token slr.TokenDefinition
function Symbols:add(token)
  if self.tokens[token.name] or token.name == "error" then return end
  self.tokens[token.name] = token
  table.insert(self.into.tokens, token)
end

--- One token of a %token line. It matches the text of its alias, unless that is for translation.
---@param word slr.YaccWord a name or a character
---@param number? integer
---@param alias? slr.YaccWord
function Symbols:declare(word, number, alias)
  local token = self:imply(self:part(word))
  token.ends_input = token.ends_input or number == 0 or token.name == "YYEOF" or nil
  if not token.ends_input then self:add(token) end
  if not alias or self.aliases[alias.spelling] == token.name then return end
  if self.aliases[alias.spelling] or self.has_alias[token] then
    local message = self.has_alias[token] and "%s has an alias already, so this one is ignored"
      or "this alias is another token's already, so %s does not get it"
    table.insert(
      self.into.remarks,
      { code = "ignored", at = alias, message = message:format(token.name) }
    )
    return
  end
  self.aliases[alias.spelling], self.has_alias[token] = token.name, true
  if alias.text == "" then return end
  local is_phrase = alias.kind == "translated" or alias.text:find "^[A-Za-z]" ~= nil
  token.display = is_phrase and alias.text or literal_name(alias.text)
  if alias.kind == "string" and not token.ends_input then
    token.literal = token.literal or alias.text
  end
end

--- In Bison '+', "+" and "\53" are three tokens. A string is named as it is spelled only where
--- another of them has taken the usual name.
function Symbols:name_strings()
  local spellings = {} -- the first of each text
  for _, part in ipairs(self.strings) do
    local word = part.at --[[@as slr.YaccWord]]
    local text, spelling = word.text, word.spelling
    part.name = self.aliases[spelling]
    if not part.name then
      part.name, spellings[text] = literal_name(text), spellings[text] or spelling
      if spellings[text] ~= spelling then
        part.name = '"' .. spelling .. '"'
      elseif self.characters[text] then
        part.name = '"' .. part.name:sub(2, -2) .. '"'
      end
      local token = self:imply(part, text ~= "" and text or nil)
      if part.at.offset < token.at.offset then token.at = part.at end
    end
  end
end

--- Names every part, and declares the tokens that are only implied.
function Symbols:finish()
  self:name_strings()
  self:imply({ name = "YYEOF" }).ends_input = true
  self:imply { name = "YYUNDEF" }
  for _, rule in ipairs(self.into.rules) do
    for i = 1, #rule.parts do
      local part = rule.parts[i]
      local token = self.implied[part.name]
      if token then
        token.at = token.at or part.at
        self:add(token)
      end
    end
  end
end

local yacc_symbols = {}

---@param into slr.Definition
---@return slr.YaccSymbols
function yacc_symbols.new(into)
  local self = { into = into, tokens = {}, aliases = {}, characters = {}, strings = {} }
  self.implied, self.has_alias = {}, {}
  return setmetatable(self, Symbols)
end

return yacc_symbols
