--- Reads the input of a trace: a sentence, or a sentential form with nonterminals in it.
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local lexing = require "slr.engine.lexing"
local listing = require "slr.engine.listing"
local model = require "slr.model"

local engine = lazy "slr.engine"
local lines = lazy "slr.notation.textbook.lines"

---@class slr.Input
---@field ids integer[] the symbols, without `$`
---@field names string[] their names, then any stray text, then `$`
---@field texts string[] the text of each
---@field tokens? { first: integer, last: integer }[] their places, if the lexer read them
---@field source? string the text that it read
---@field is_form? boolean some are nonterminals
---@field stray? boolean something that is no token follows the terminals

local input = {}

local LONGEST_TOKEN = 200 -- bytes, in a sentential form

---@param into slr.Input
local function add(into, symbol, text)
  local count = #into.ids + 1
  into.ids[count], into.names[count], into.texts[count] = symbol.id, symbol.name, text
  into.is_form = into.is_form or not symbol.terminal or nil
end

--- A literal may go without its quotes, and comes before a nonterminal of its name.
---@param built slr.Model
---@return slr.Symbol?
local function named(built, word)
  local symbol = built.by_name[word]
  symbol = symbol and symbol.terminal and symbol or built.by_name["'" .. word .. "'"] or symbol
  local can_stand = symbol and symbol.id and symbol ~= built.end_of_input and symbol ~= built.goal
  return can_stand and symbol or nil
end

local function add_named(into, symbol, word)
  add(into, symbol, symbol.pattern and symbol.pattern.literal or word)
end

--- The words as names of symbols.
---@return slr.Input? read
---@return any unknown the first word that names none
local function from_names(built, words)
  local read = { ids = {}, names = {}, texts = {} }
  for i, word in ipairs(words) do
    if word == "$" and i == #words then break end
    fault.check_type(word, "string", "a terminal's name")
    local symbol = named(built, word)
    if not symbol then return nil, word end
    add_named(read, symbol, word)
  end
  return read
end

--- Contextual tokens and `~` depend on the parser, so the lexer needs tables that are safe to run.
local function lexer_tables(built, automaton)
  if not automaton or not (built.definition.gives_roles or built.by_name["~"]) then return nil end
  if automaton.method ~= "glr" and #built.core:cycles() > 0 then return nil end
  if automaton.size == 0 then automaton = automaton.grammar:automaton "lalr" end
  return engine.new(automaton, listing.job(automaton), {}).tables
end

---@return slr.Input
local function from_text(built, text, tables)
  local read = { ids = {}, names = {}, texts = {} }
  local tokens, problem = lexing.split(built, text, tables)
  read.tokens, read.source = tokens, text
  for _, token in ipairs(tokens) do
    add(read, token.symbol, text:sub(token.first, token.last))
  end
  local rest = problem and text:sub(problem.first):match "^.*[^%s$]"
  if problem and (rest or not text:find("^%$%$?%s*$", problem.first)) then
    read.stray = true
    table.insert(read.names, rest or text:sub(problem.first, problem.first))
  end
  return read
end

---@param text string
---@return string[]
function input.words(text)
  local words = {}
  for word in text:gmatch "%S+" do
    words[#words + 1] = word
  end
  return words
end

--- Reads the longest name of a symbol at the start of a word, or else the lexer's first token.
---@return integer? length
local function add_first(into, built, word, longest)
  for length = math.min(#word, longest), 1, -1 do
    local symbol = named(built, word:sub(1, length))
    if symbol then
      add_named(into, symbol, word:sub(1, length))
      return length
    end
  end
  local token = lexing.split(built, word)[1]
  if token then add(into, token.symbol, word:sub(token.first, token.last)) end
  return token and token.last
end

--- A string of symbols of either kind, such as `E+T*id`.
---@param built slr.Model
---@param text string
---@return slr.Input? read
---@return string? rest of a word, from the first thing that is no symbol
function input.symbols(built, text)
  local read, longest = { ids = {}, names = {}, texts = {} }, 0
  for name in compat.pairs(built.by_name) do
    longest = math.max(longest, #name)
  end
  local words = input.words((lines.plain(text):gsub("%$%s*$", "")))
  for _, word in ipairs(words[1] == "ε" and #words == 1 and {} or words) do
    local position = 1
    while position <= #word do
      local length = add_first(read, built, word:sub(position, position + LONGEST_TOKEN), longest)
      if not length then return nil, word:sub(position) end
      position = position + length
    end
  end
  return read
end

--- The text without a course's own end marker, and nothing for its empty string.
---@param text string
---@param options slr.Options
---@return string
function input.in_usual_marks(text, options)
  local trimmed, marker = text:match "^.*%S" or "", options.end_marker
  if marker and trimmed:sub(-#marker) == marker then
    trimmed = trimmed:sub(trimmed:sub(1, #marker) == marker and #marker + 1 or 1, -#marker - 1)
  end
  return trimmed == options.epsilon and "" or trimmed
end

---@return slr.Input
local function read_text(built, text, automaton)
  local read = from_text(built, text, lexer_tables(built, automaton))
  if not read.stray then return read end
  local usual = input.in_usual_marks(text, built.options)
  if built.definition.notation.is_from_course then
    local plain = lines.plain(usual)
    read = from_text(built, plain:find "^%s*ε%s*%$?%s*$" and "" or plain)
  elseif built.options.end_marker then
    read = from_text(built, usual, lexer_tables(built, automaton))
  end
  if not read.stray then return read end
  local names = from_names(built, input.words(usual))
  if names and not names.is_form then return names end
  local form = (not automaton or automaton.method ~= "operator") and input.symbols(built, usual)
  return form and form.is_form and form or read
end

--- Text goes through the lexer. If that fails, or the grammar leaves tokens to a lexer of its own
--- as a yacc file does, words that all name symbols are taken as those.
--- The operator method reads no nonterminals.
---@param built slr.Model
---@param given string|string[] text, or the names of symbols
---@param automaton? slr.AnyTable for %contextual tokens
---@return slr.Input
function input.read(built, given, automaton)
  local read, unknown
  if type(given) == "table" then
    read, unknown = from_names(built, given)
    if not read then
      model.symbol(built, unknown)
      fault.raise(nil, "%s cannot stand in an input", unknown)
    elseif read.is_form and automaton and automaton.method == "operator" then
      fault.raise(nil, "a nonterminal cannot stand in an input of the operator method")
    end
  else
    fault.check_type(given, "string", "the input")
    read = read_text(built, given, automaton)
  end
  table.insert(read.names, "$")
  return read
end

return input
