--- Decides where one symbol ends and the next begins, when the author left out the spaces.
---
--- `aSb` and `ab` are several symbols, `id` and `then` are one. What tells them apart is the habit
--- of the whole grammar: whether its rules are named by single capitals, whether it glues those to
--- their neighbours, and which letters stand alone as terminals.
local compat = require "slr.base.compat"
local empties = require "slr.notation.textbook.empties"
local is_letter_name = require("slr.notation.textbook.lexemes").is_letter_name
local set = require("slr.notation.textbook.reading").set

local utf8 = compat.utf8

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

--- Each opening with its closing. They stay whole where both stand among spaces.
local BRACKETS = {}
for opening, closing in
  ("(* *) /* */ [[ ]] {{ }} {- -} <% %> <? ?> </ /> <: :> <!-- -->"):gmatch "(%S+) (%S+)"
do
  BRACKETS[opening], BRACKETS[closing] = closing, opening
end

local CHARACTER = "[^\x80-\xBF][\x80-\xBF]*'*"

local function characters(text, into)
  for character in text:gmatch(CHARACTER) do
    into[#into + 1] = character
  end
  return into
end

---@class slr.Speller
---@field rules table<string, true>
---@field tokens table<string, any> names that stay whole
---@field words table<string, true> names that stay whole unless each letter is a terminal too
---@field compact boolean every symbol is one character
---@field lettered boolean every rule is named by a capital
---@field short boolean or by one letter of either case, and the first by a capital
---@field glued boolean some word joins a nonterminal to other symbols
---@field solid boolean some alternative without spaces has such a word
---@field spaced boolean some alternative has spaces in it
---@field tight boolean some nonterminal has no space between it and a sign
---@field throughout boolean it is spaced, and neither glued nor tight
---@field signs table<string, true> the runs of signs in the grammar
---@field letters table<string, true> characters known to be terminals of their own
local Speller = {}
Speller.__index = Speller

local LONGEST_LETTER_NAME = 8

--- Cuts a word into capitals, each with what belongs to its name, and the runs between them.
---@param word string
---@return string[] pieces
---@return boolean resolved there are capitals, and each has a rule
function Speller:cut(word)
  local pieces, position, resolved = {}, 1, word:find "[A-Z]" ~= nil
  while position <= #word do
    local piece = word:match("^[^A-Z]+", position)
    if not piece then
      piece = word:match("^[A-Z]\xE2\x82.'*", position) or word:match("^[A-Z]'*", position)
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
---@return boolean?
function Speller:is_glued(word, among_spaces)
  local pieces, resolved = self:cut(word)
  if #pieces < 2 or self:is_name(word) then return false end
  if word:find "_[A-Za-z]" then return resolved and self.lettered and word:find "[A-Z]_" ~= nil end
  if not self.lettered then
    local is_mixed = word:find "[a-z]"
      and not WORDS[compat.lower(word)]
      and not word:find "[A-Z][A-Z][A-Z]"
    return (resolved or (self.glued or self.short) and is_mixed) and not word:find "[a-z][a-z]"
  end
  if resolved then
    local is_capitalised = word:find "^[A-Z][a-z][a-z]+$" and WORDS[compat.lower(word)]
    return not (is_capitalised or among_spaces and word:find "^[A-Z][a-z][a-z][a-z]+$")
  end
  if WORDS[compat.lower(word)] and not word:find "[a-z][A-Z]" then return false end
  return self.glued
    or not self.spaced
    or not (word:find "[A-Z][A-Z][A-Z]" or word:find "[a-z][a-z]")
end

--- Whether each character is a terminal of its own somewhere.
---@param run string
---@return boolean
function Speller:all_letters(run)
  for character in run:gmatch(CHARACTER) do
    if not self.letters[character] then return false end
  end
  return true
end

--- Whether a run of small letters and digits is several symbols.
---@param run string
---@param among_spaces boolean
---@return boolean
function Speller:is_letters(run, among_spaces)
  if self:is_name(run) or run:find "_" then return false end
  local all_known = self:all_letters(run)
  if self.words[run] or among_spaces then return all_known and self.glued end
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
    self.glued, self.solid = true, self.solid or not among_spaces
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
  if self.throughout and self.signs[BRACKETS[text]] then return { text } end
  if lexeme.kind == "signs" then return split_signs(text, names) end
  local is_glued = self:is_glued(text, among_spaces)
  for _, piece in ipairs(is_glued and self:cut(text) or { text }) do
    if not piece:find "[A-Z]" and self:is_letters(piece, among_spaces and not is_glued) then
      characters(piece, names)
    elseif
      is_glued
      and not piece:find "[A-Z]"
      and not self.words[piece]
      and not self:is_name(piece)
    then
      characters(piece, names)
    else
      names[#names + 1] = piece
    end
  end
  return names
end

--- Whether spaces stand between the lexemes of an alternative.
---@param lexemes slr.Lexeme[]
---@return boolean
local function has_spaces(lexemes)
  for i = 2, #lexemes do
    if lexemes[i].gap > 0 then return true end
  end
  return false
end

--- Notes the habits that one alternative shows.
---@param lexemes slr.Lexeme[]
function Speller:study_alternative(lexemes)
  local among_spaces = has_spaces(lexemes)
  self.spaced = self.spaced or among_spaces
  for i, lexeme in ipairs(lexemes) do
    if lexeme.kind == "word" then self:study(lexeme.text, among_spaces) end
    if lexeme.kind == "signs" then self.signs[lexeme.text] = true end
    local touches = i > 1 and lexeme.gap == 0
    self.tight = self.tight
      or touches and (self.rules[lexeme.text] or self.rules[lexemes[i - 1].text])
  end
end

---@param read slr.Reading
---@return slr.Speller
local function new_speller(read)
  local self = { rules = read.rules, tokens = read.declared, letters = {}, signs = {} }
  self.words, self.compact =
    setmetatable(read.words, { __index = WORDS }), read.into.syntax == "compact"
  self.lettered, self.short = true, is_letter_name(read.alternatives[1].name)
  for name in compat.pairs(read.rules) do
    self.lettered = self.lettered and is_letter_name(name)
    self.short = self.short and is_letter_name(compat.upper(name))
  end
  setmetatable(self, Speller)
  for _, alternative in ipairs(read.alternatives) do
    self:study_alternative(alternative.lexemes)
  end
  self.throughout = self.spaced and not self.glued and not self.tight
  return self
end

local SPACED = "If it is one symbol, add --syntax spaced, under which only spaces part symbols."
local COMPACT = "If it is several, put spaces between them, or add --syntax compact."

local function note_split(read, at, text, symbols)
  read:note("split", at, ("%s is read as %s."):format(text, table.concat(symbols, " ")), SPACED)
end

--- In a grammar that has spaces everywhere else, whatever has none may have been meant as one.
---@param read slr.Reading
---@param lexemes slr.Lexeme[]
local function note_tight_runs(read, lexemes)
  local at, symbols, is_quoted
  for i, lexeme in ipairs(lexemes) do
    if i == 1 or lexeme.gap > 0 then
      at, symbols, is_quoted = lexeme.at, {}, false
    end
    table.move(lexeme.symbols, 1, #lexeme.symbols, #symbols + 1, symbols)
    is_quoted = is_quoted or lexeme.kind == "quoted"
    local ends_run = i == #lexemes or lexemes[i + 1].gap > 0
    local text = ends_run and #symbols > 1 and not is_quoted and table.concat(symbols)
    if text and text ~= "$$" and not text:find "^[([{][])}]$" and not text:find "[,;]$" then
      note_split(read, at, text, symbols)
    end
  end
end

--- `id` that became `i d`, `foo` that became `f o o`, `E1` that became `E 1` among spaces, and `cd`
--- that stayed whole among letters.
---@param read slr.Reading
---@param lexeme slr.Lexeme
function Speller:note_word(read, lexeme)
  local text = lexeme.text
  if lexeme.kind ~= "word" or self:is_name(text) then return end
  if #lexeme.symbols > 1 then
    local is_alien = self.glued and not self.solid or not self.glued and text:find "^%d+$"
    if is_alien then return note_split(read, lexeme.at, text, lexeme.symbols) end
    for run in text:gmatch "[a-z][a-z]+" do
      local is_word = self.words[run]
        or #run > 2 and run:find "[aeiou]" and run:find "[^a-f]" and not self:all_letters(run)
      if
        is_word
        and table.concat(lexeme.symbols, " "):find(run:sub(1, 1) .. " " .. run:sub(2, 2), 1, true)
      then
        return note_split(read, lexeme.at, text, lexeme.symbols)
      end
    end
  elseif self.lettered and not self.words[text] and text:find "^[a-z01][a-z01][a-z01]?$" then
    read:note("joined", lexeme.at, ("%s is read as one terminal."):format(text), COMPACT)
  end
end

local spelling = {}

--- The step. It gives each lexeme its symbols.
---@param read slr.Reading
function spelling.split(read)
  if not read.alternatives[1] then return end
  local speller, syntax = new_speller(read), read.options.syntax
  read.lettered = speller.lettered
  for _, alternative in ipairs(read.alternatives) do
    local lexemes = alternative.lexemes
    local is_mark = alternative.text == read.options.epsilon or empties.is_form(alternative.text)
    local is_guess = syntax ~= "spaced" and syntax ~= "compact" and not is_mark
    local among_spaces = has_spaces(lexemes)
    for _, lexeme in ipairs(lexemes) do
      lexeme.symbols = syntax == "spaced" and { lexeme.text }
        or speller:symbols(lexeme, among_spaces)
      if is_guess then speller:note_word(read, lexeme) end
    end
    if is_guess and speller.throughout then note_tight_runs(read, lexemes) end
  end
end

return spelling
