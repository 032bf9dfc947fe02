--- Decides where one symbol ends and the next begins, when the author left out the spaces.
---
--- `aSb` and `ab` are several symbols, `id` and `then` are one. What tells them apart is the habit
--- of the whole grammar: whether its rules are named by single capitals, whether it glues those to
--- their neighbours, and which letters stand alone as terminals.
local function set(text)
  local members = {}
  for member in text:gmatch "%S+" do
    members[member] = true
  end
  return members
end

local WORDS = set [[
  and array assign begin bool boolean break call case char class cond const constant def digit div
  do double else empty end endif eof eps epsilon exp expr false fi float for fun func function goto
  id ident identifier if in int integer let letter list literal long mod name neg nil not null num
  number od of op or other plus print proc program read real record relop repeat return short stmt
  str string struct switch term then times to true type until var void while write xor
]]
local OPERATORS = set [[
  := == != <= >= <> && ** ++ -- -> => << >> :: .. // += -= *= /= ~= <- ... === !== <=> ::=
]]

local CHARACTER = "[^\x80-\xBF][\x80-\xBF]*'*"

local function characters(text, into)
  for character in text:gmatch(CHARACTER) do
    into[#into + 1] = character
  end
  return into
end

--- A capital with any primes or subscript: E, E', A1, S_0, A₁.
local function is_letter_name(name)
  return name:gsub("\xE2\x82.", ""):find "^%u_?%d*'*$" ~= nil
end

---@class slr.Speller
---@field rules table<string, true>
---@field tokens table<string, any> names that stay whole
---@field compact boolean every symbol is one character
---@field lettered boolean every rule is named by a capital
---@field glued boolean some word joins a nonterminal to other symbols
---@field spaced boolean some alternative has spaces in it
---@field letters table<string, true> characters known to be terminals of their own
local Speller = {}
Speller.__index = Speller

local LONGEST_LETTER_NAME = 8

--- Cuts a word into capitals, each with what belongs to its name, and the runs between them.
---@param word string
---@return string[] pieces
---@return boolean resolved there are capitals, and each has a rule
function Speller:cut(word)
  local pieces, position, resolved = {}, 1, word:find "%u" ~= nil
  while position <= #word do
    local piece = word:match("^%U+", position)
    if not piece then
      piece = word:match("^%u\xE2\x82.'*", position) or word:match("^%u'*", position)
      for last = position + #piece, math.min(#word, position + LONGEST_LETTER_NAME) do
        local longer = word:sub(position, last)
        if self.rules[longer] and word:byte(last + 1) ~= ("'"):byte() then piece = longer end
      end
      resolved = resolved and self.rules[piece] ~= nil
    end
    pieces[#pieces + 1], position = piece, position + #piece
  end
  return pieces, resolved
end

---@param word string
---@return boolean
function Speller:is_name(word)
  return self.rules[word] ~= nil or self.tokens[word] ~= nil
end

--- Whether a word with capitals in it is several symbols.
---@param word string
---@param among_spaces boolean
---@return boolean
function Speller:is_glued(word, among_spaces)
  local pieces, resolved = self:cut(word)
  if #pieces < 2 or self:is_name(word) or word:find "_%a" then return false end
  if not self.lettered then return resolved and not word:find "%l%l" end
  if resolved then
    local is_capitalised = word:find "^%u%l%l+$" and WORDS[word:lower()]
    return not (is_capitalised or among_spaces and word:find "^%u%l%l%l+$")
  end
  if WORDS[word:lower()] and not word:find "%l%u" then return false end
  return self.glued or not self.spaced or not (word:find "%u%u%u" or word:find "%l%l")
end

--- Whether a run of small letters and digits is several symbols.
---@param run string
---@param among_spaces boolean
---@return boolean
function Speller:is_letters(run, among_spaces)
  if self:is_name(run) or run:find "_" then return false end
  local all_known = true
  for character in run:gmatch(CHARACTER) do
    all_known = all_known and self.letters[character] ~= nil
  end
  if WORDS[run] or among_spaces then return all_known and self.glued end
  if not self.lettered then return all_known and self.glued end
  return self.glued or all_known or not self.spaced and run:find "^[a-e01]+$" ~= nil
end

--- Notes the habits that one word shows.
---@param word string
---@param among_spaces boolean
function Speller:study(word, among_spaces)
  local pieces, resolved = self:cut(word)
  if utf8.len(word) == 1 then
    self.letters[word] = true
  elseif resolved and self:is_glued(word, among_spaces) then
    self.glued = true
    for _, piece in ipairs(pieces) do
      if utf8.len(piece) == 1 then self.letters[piece] = true end
    end
  end
end

local function split_signs(text, into)
  local position = 1
  while position <= #text do
    local three, two = text:sub(position, position + 2), text:sub(position, position + 1)
    local sign = OPERATORS[three] and three
      or OPERATORS[two] and two
      or text:match("^.[\x80-\xBF]*", position)
    into[#into + 1], position = sign, position + #sign
  end
  return into
end

--- The names of the symbols in a lexeme.
---@param lexeme slr.Lexeme
---@param among_spaces boolean its alternative has spaces in it
---@return string[]
function Speller:symbols(lexeme, among_spaces)
  local text, names = lexeme.text, {}
  if lexeme.kind == "quoted" or self:is_name(text) then return { text } end
  if self.compact then return characters(text, names) end
  if lexeme.kind == "bracketed" then return { text } end
  if lexeme.kind == "signs" then return split_signs(text, names) end
  local is_glued = self:is_glued(text, among_spaces)
  for _, piece in ipairs(is_glued and self:cut(text) or { text }) do
    if not piece:find "%u" and self:is_letters(piece, among_spaces and not is_glued) then
      characters(piece, names)
    elseif is_glued and not piece:find "%u" and not WORDS[piece] and not self:is_name(piece) then
      characters(piece, names)
    else
      names[#names + 1] = piece
    end
  end
  return names
end

--- Whether a name without a rule must be a nonterminal whose rule was forgotten.
---@param name string
---@return boolean
function Speller:needs_rule(name)
  if self.tokens[name] then return false end
  return self.lettered and is_letter_name(name) or self.rules[name:match "^(.-)'+$"] ~= nil
end

local spelling = { is_letter_name = is_letter_name }

--- Whether spaces stand between the lexemes of an alternative.
---@param lexemes slr.Lexeme[]
---@return boolean
function spelling.has_spaces(lexemes)
  for i = 2, #lexemes do
    if lexemes[i].spaced then return true end
  end
  return false
end

---@param alternatives { lexemes: slr.Lexeme[] }[]
---@param rules table<string, true>
---@param tokens table<string, any>
---@param compact boolean
---@return slr.Speller
function spelling.new(alternatives, rules, tokens, compact)
  local self = { rules = rules, tokens = tokens, compact = compact, letters = {}, lettered = true }
  setmetatable(self, Speller)
  for name in pairs(rules) do
    self.lettered = self.lettered and is_letter_name(name)
  end
  for _, alternative in ipairs(alternatives) do
    local among_spaces = spelling.has_spaces(alternative.lexemes)
    self.spaced = self.spaced or among_spaces
    for _, lexeme in ipairs(alternative.lexemes) do
      if lexeme.kind == "word" then self:study(lexeme.text, among_spaces) end
    end
  end
  return self
end

return spelling
