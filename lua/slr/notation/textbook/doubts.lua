--- Looks over the grammar as it was read for signs that its author meant something else. It changes
--- nothing, and notes each.
local compat = require "slr.base.compat"
local empties = require "slr.notation.textbook.empties"
local habits = require "slr.notation.textbook.habits"
local is_letter_name = require("slr.notation.textbook.lexemes").is_letter_name
local reading = require "slr.notation.textbook.reading"
local spell = require "slr.messages.spell"

---@class slr.Census
---@field rules slr.Alternative[] the first of each name
---@field uses table<string, integer> how often each symbol stands in a right side
---@field terminals { text: string, at: slr.Place }[] those neither quoted nor declared, once each
---@field users table<string, table<string, true>> the rules that use each symbol
---@field user_counts table<string, integer> how many those are, without its own

local NO_RULE = "%s has no rule, so it is read as a terminal."

local function folded(name)
  return (compat.lower(name):gsub("[<>_ -]", ""))
end

local function style_of(name)
  return name:find "^<." and "bracketed"
    or is_letter_name(name) and "letter"
    or name:find "^[A-Z][a-z]" and "capitalised"
end

--- `Term` with no rule where `Expr` has one, and `stmt_list` where the rule is `stmt-list`.
local function nonterminals_without_rules(read, census)
  local styles, by_folded, found = {}, {}, {}
  for name in compat.pairs(read.rules) do
    styles[style_of(name) or ""], by_folded[folded(name)] = true, name
  end
  for _, terminal in ipairs(census.terminals) do
    local name, lookalike = terminal.text, by_folded[folded(terminal.text)]
    local is_lookalike = lookalike and #lookalike > 2 and not census.users[name][lookalike]
    local is_like = style_of(name) and styles[style_of(name)]
    if (is_lookalike or is_like) and not empties.is_form(name) then found[#found + 1] = terminal end
  end
  local names = {}
  for i = 1, math.min(#found, 8) do
    names[i] = i == 8 and #found > 8 and (#found - 7) .. " more" or found[i].text
  end
  if not found[1] then return end
  local assumed = #found == 1 and NO_RULE or "%s have no rules, so they are read as terminals."
  local cure = "A nonterminal needs a rule; a line such as Terminals: %s says that none is missing."
  read:note("no-rule", found[1].at, assumed:format(spell.list(names, "and")), cure:format(names[1]))
end

local LONGEST_JOINED = 40

--- The symbols that a word is made of, longest first, if one of them has a rule.
local function pieces_of(read, census, word)
  local pieces, position, has_rule = {}, 1, false
  while position <= #word do
    local piece
    for last = position, #word - (position == 1 and 1 or 0) do
      local part = word:sub(position, last)
      piece = (read.rules[part] or census.uses[part] or read.words[part]) and part or piece
    end
    if not piece then return nil end
    pieces[#pieces + 1], position = piece, position + #piece
    has_rule = has_rule or read.rules[piece]
  end
  return has_rule and pieces
end

--- `ExprOpTerm`, which has lost its spaces.
local function joined_names(read, census)
  for _, terminal in ipairs(census.terminals) do
    local name = terminal.text
    local pieces = #name <= LONGEST_JOINED
      and not read.words[name]
      and pieces_of(read, census, name)
    if pieces then
      local cure = ("If it is %s, put spaces between them."):format(table.concat(pieces, " "))
      read:note("joined", terminal.at, name .. " is read as one terminal.", cure)
    end
  end
end

local MOST_COMPARED = 5000 -- pairs of names

--- Whether the names differ by one letter, or by two that have changed places.
local function is_slip(a, b)
  local first, a_last, b_last = 1, #a, #b
  while first <= a_last and a:byte(first) == b:byte(first) do
    first = first + 1
  end
  while math.min(a_last, b_last) >= first and a:byte(a_last) == b:byte(b_last) do
    a_last, b_last = a_last - 1, b_last - 1
  end
  a, b = a:sub(first, a_last), b:sub(first, b_last)
  return #a <= 1 and #b <= 1 or #a == 2 and a:reverse() == b
end

--- `iten` where the rule is `item`.
local function misspelt_names(read, census)
  if #census.terminals * #census.rules > MOST_COMPARED then return end
  for _, terminal in ipairs(census.terminals) do
    local name = terminal.text
    for _, rule in ipairs(#name > 3 and census.rules or {}) do
      local near = rule.name
      if is_slip(name, near) and folded(near) ~= folded(name) and not census.users[name][near] then
        local cure = ("If it means %s, spell the two alike."):format(near)
        read:note("no-rule", terminal.at, NO_RULE:format(name), cure)
      end
    end
  end
end

--- `aB -> ab` and `CB -> BC` are not context-free.
local function joined_left_sides(read, census)
  for _, rule in ipairs(census.rules) do
    local left, right = rule.name:match "^([A-Za-z])[a-z]?([A-Z])[A-Za-z]?$"
    local are_symbols = left and left ~= right and read.rules[right] and is_letter_name(right)
    if are_symbols and (read.rules[left] or left:find "[a-z]") then
      local cure = "A context-free rule has a single symbol before its arrow."
      read:note("joined", rule.at, rule.name .. " is read as one nonterminal.", cure)
    end
  end
end

--- Cyrillic and Greek letters that are printed like Latin ones, each before its lookalike.
local LOOKALIKES = {}
for foreign, latin in
  ([[А A В B С C Е E Н H К K М M О O Р P Т T Х X а a с c е e о o р p х x у y
  Α A Β B Ε E Ζ Z Η H Ι I Κ K Μ M Ν N Ο O Ρ P Τ T Χ X]]):gmatch "([^ \n]+) ([A-Za-z])"
do
  LOOKALIKES[foreign] = latin
end

--- A letter of another alphabet that looks like a symbol, or has a rule and lies within a word.
local function foreign_letters(read, census)
  for _, terminal in ipairs(census.terminals) do
    local name = terminal.text
    for letter in name:gmatch "[\xC3-\xDF]." do
      local lookalike = LOOKALIKES[letter]
      if read.rules[letter] then
        local cure = "If it is several, put spaces between them, or add --syntax compact."
        read:note("joined", terminal.at, name .. " is read as one terminal.", cure)
      elseif
        (read.rules[lookalike] or census.uses[lookalike]) and #name:gsub("[ -~]", "") == #letter
      then
        local assumed = ("%s is of another alphabet than %s, so they are two symbols."):format(
          letter,
          lookalike
        )
        read:note("no-rule", terminal.at, assumed, "If they are one, type both alike.")
      end
    end
  end
end

--- A rule that no other uses may be the real start, or have a name that the others misspell.
local function unused_rules(read, census)
  local first = census.rules[1].name
  local has_start = read.options.start or read.into.starts[1] or read.start
  for _, rule in ipairs(has_start and {} or census.rules) do
    local name = rule.name
    local is_unused = name ~= first and (census.user_counts[name] or 0) == 0
    if is_unused and (name:find "^S'?$" or (census.users[first] or {})[name]) then
      local word = name:find "[^A-Za-z0-9_]" and '"' .. name .. '"' or name
      local cure = "If it is %s, which no other rule uses, add --start %s (the option start)."
      local assumed = ("The start symbol is %s, whose rule comes first."):format(first)
      read:note("start", rule.at, assumed, cure:format(name, word))
    elseif is_unused and not is_letter_name(name) then
      local cure = "If one should, spell the name there as it is spelt here."
      read:note("unused", rule.at, ("No rule uses %s."):format(name), cure)
    end
  end
end

--- What is left of an arrow that was cut short, as in `S = > a`, or the dot of an item.
local LEFTOVERS = reading.set "> = : - . ·"

local function leftovers(read, census)
  local sign = census.rules[1].symbols[1]
  for _, alternative in ipairs(read.alternatives) do
    if not alternative.after_bar and alternative.symbols[1] ~= sign then return end
  end
  local is_half = read.lines[1].heads[1].arrow:find "^[:=]$" or sign == ">"
  if LEFTOVERS[sign] and (census.uses[sign] > 1 or is_half) then
    local assumed = ("The %s after each arrow is read as a terminal."):format(sign)
    read:note("arrow", census.rules[1].at, assumed, "If it is not one, type just -> there.")
  end
end

--- Some authors put a bar before every alternative, where yacc would see an empty one first.
local function leading_bars(read, census)
  for _, rule in ipairs(census.rules) do
    if rule.text ~= "" then return end
  end
  for _, line in ipairs(read.lines) do
    if line.heads[1] and line.heads[1].arrow == ":" then return end
  end
  if not (read.lines[2] and read.lines[2].text:find "^|") then return end
  local assumed = "Nothing stands before each rule's first bar, which is read as the empty string."
  read:note("bar", census.rules[1].at, assumed, "If that is not meant, delete the first bar.")
end

--- Some labs' programs read `S -> aB d` as two alternatives. With one alternative to each name, a
--- grammar derives one sentence at most.
local function spaces_for_bars(read, census)
  if not read.is_counted or read.options.bar or #read.alternatives > #census.rules then return end
  for _, rule in ipairs(census.rules) do
    if rule.text:find " " then
      local assumed = ("%s -> %s is read as one alternative."):format(rule.name, rule.text)
      local cure = "If spaces part alternatives, add --bar space (the option bar)."
      return read:note("bar", rule.at, assumed, cure)
    end
  end
end

local function empty_marks(read, census)
  empties.note(read, census.uses)
end

---@param census slr.Census
local function count_use(read, census, user, lexeme, name)
  local is_plain = lexeme.kind ~= "quoted" and not read.rules[name] and not read.declared[name]
  if is_plain and not census.uses[name] then
    table.insert(census.terminals, { text = name, at = lexeme.at })
  end
  local users = census.users[name] or {}
  if user ~= name and not users[user] then
    census.user_counts[name] = (census.user_counts[name] or 0) + 1
  end
  census.uses[name], census.users[name], users[user] = (census.uses[name] or 0) + 1, users, true
end

---@param read slr.Reading
---@return slr.Census
local function census_of(read)
  local census, seen = { rules = {}, terminals = {}, uses = {}, users = {}, user_counts = {} }, {}
  for _, alternative in ipairs(read.alternatives) do
    census.rules[#census.rules + 1] = not seen[alternative.name] and alternative or nil
    seen[alternative.name] = true
    for _, lexeme in ipairs(alternative.symbols[1] and alternative.lexemes or {}) do
      for _, name in ipairs(lexeme.symbols) do
        count_use(read, census, alternative.name, lexeme, name)
      end
    end
  end
  return census
end

---@type fun(read: slr.Reading, census: slr.Census)[]
local DOUBTS = {
  empty_marks,
  nonterminals_without_rules,
  misspelt_names,
  joined_names,
  joined_left_sides,
  foreign_letters,
  unused_rules,
  leftovers,
  leading_bars,
  spaces_for_bars,
  habits.note,
}

local doubts = {}

--- The step.
---@param read slr.Reading
function doubts.note(read)
  if not read.alternatives[1] then return end
  local census = census_of(read)
  for _, doubt in ipairs(DOUBTS) do
    doubt(read, census)
  end
end

return doubts
