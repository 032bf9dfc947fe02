--- Notes the habits of other notations in an alternative. The textbook notation has none of them,
--- and reads their signs as terminals.
local compat = require "slr.base.compat"
local empties = require "slr.notation.textbook.empties"

local CLOSERS = { ["("] = ")", ["["] = "]", ["{"] = "}" }

--- `term { addop term }` repeats what stands before it.
---@param alternative slr.Alternative
local function has_repetition(alternative)
  local symbols = alternative.symbols
  for i = 2, #symbols - 3 do
    local closer = symbols[i] ~= "(" and CLOSERS[symbols[i]]
    if closer and symbols[i + 2] == symbols[i - 1] and symbols[i + 3] == closer then return true end
  end
  return false
end

--- `( + | - )` is cut in two at its bar.
local function has_open_bracket(_, text, context)
  local unpaired = text:gsub("%b()", ""):gsub("%b[]", ""):gsub("%b{}", "")
  return context.has_more and #text > 1 and unpaired:find "[([{][^])}]*$"
end

--- What follows a wide gap in an alternative that has no other, if it reads like prose.
local function has_aside(alternative, _, context)
  local read, gaps, is_prose = context.read, 0, false
  for i, lexeme in ipairs(alternative.lexemes) do
    if i > 1 and lexeme.gap > 1 then
      gaps, is_prose = gaps + 1, lexeme.text:find "^[([{]"
    end
    if gaps > 0 and read.rules[lexeme.text] then return false end
    local is_new = (context.uses[lexeme.text] or 0) <= 1 and not read.words[lexeme.text]
    is_prose = is_prose or gaps > 0 and lexeme.kind == "word" and #lexeme.text > 1 and is_new
  end
  return gaps == 1 and is_prose
end

--- A `/` in a rule without bars, where no other alternative has an operator in its place.
local function has_lone_slash(alternative, text, context)
  local read, name = context.read, alternative.name
  if
    read.options.bar
    or read.options.tokens
    or compat.next(read.tokens)
    or context.has_bar[name]
  then
    return false
  end
  local spelled = name .. " " .. table.concat(alternative.symbols, " ")
  if not text:find "[^/]/" or text:find "//" then return false end
  for _, operator in ipairs { "*", "+", "-", "×" } do
    if context.spelled[spelled:gsub("/", operator)] then return false end
  end
  return true
end

--- `S -> a | S -> b`, but not `T -> int | T -> T`.
local function has_head(alternative, _, context)
  local symbols, rules = alternative.symbols, context.read.rules
  return alternative.after_bar
    and rules[symbols[1]]
    and symbols[2] == "->"
    and not rules[symbols[3]]
end

--- `R -> R | R` has a bar for a terminal.
local function is_idle(alternative)
  return alternative.after_bar and alternative.text == alternative.name
end

--- Each lists its signs: Lua patterns for an alternative whose quoted terminals have become `'q'`,
--- and functions of the alternative, that text and its context.
local HABITS = {
  {
    code = "ebnf",
    cure = "If it is EBNF, write it out as plain rules, or quote the terminals and add "
      .. "--syntax ebnf. For { } and [ ] as a language report has them, add --syntax wirth.",
    "[{[] *[-+*/,;] *[^]} ].-[]}]",
    "[{[] *else .-[]}]",
    "[{[][^]{}[]*'q'.-[]}]",
    "[{[] *[a-z<]*op>? .-[]}]",
    "[]})>][*+?]$",
    "[]})>][*+?] ",
    "'q'[*+?]",
    "[A-Z]%?$",
    "[A-Z]%? ",
    "^%[[a-z][a-z]+%]$",
    has_repetition,
    has_open_bracket,
  },
  {
    code = "range",
    cure = "If it is a range, write it as a | b | ... | z.",
    "^%[?[0-9] ?%- ?[0-9]%]?$",
    "^%[?a%-z",
    "^%[?A%-Z",
    "^[A-Za-z0-9] ?%.%.%.? ?[A-Za-z0-9]$",
    "^%.%.%.$",
  },
  {
    code = "remark",
    cure = "If part of it is a remark, put two spaces, a # and a space before that.",
    " # *[A-Za-z][a-z][a-z]",
    "// *[A-Za-z][a-z][a-z]",
    " %-%- +[A-Za-z][a-z][a-z]",
    " %% +[A-Za-z][a-z]+ [a-z]",
    "/%* *[A-Za-z][a-z][a-z].*%*/",
    " %([A-Za-z][a-z][a-z][a-z][A-Za-z -]*%)$",
    " %([ivx]+%)$",
    "{[^}]*[A-Za-z0-9]%.[a-z]+ *:?=",
    "{ *%$%$",
    "{ *print",
    has_aside,
  },
  {
    code = "markup",
    cure = "If a sign is left over from a page's markup, delete it.",
    "</[a-z]+>",
    "[`\\]",
    "^•.",
    ".•$",
    "\xC2[\xB2\xB3\xB9]", -- ¹, ² and ³
    "\xEF\xBF\xBD", -- what stands for a character that was lost
    "[\xEE\xEF][\x80-\xA3][\x80-\xBF]", -- a font's private characters
  },
  {
    code = "run-on",
    cure = "If another rule begins in it, put a line break or ; before that.",
    "[^ ] [A-Za-z<][^ ]* ?%->",
    "[^ ] [A-Za-z<][^ ]* ?::=",
    has_head,
  },
  {
    code = "bar",
    assumed = "/ is read as a terminal.",
    cure = "If it parts alternatives, add --bar / (the option bar).",
    has_lone_slash,
  },
  {
    code = "bar",
    assumed = "An ε among other symbols is dropped.",
    cure = "If it is an alternative of its own, put a | beside it.",
    "^ε ",
    " ε$",
    " ε ",
  },
  {
    code = "bar",
    assumed = "Every | is read as parting two alternatives.",
    cure = "If one is a terminal, write it as '|' and add --syntax textbook.",
    is_idle,
  },
}

local LONGEST = 200 -- bytes; nobody types a longer alternative, and the patterns are not linear

local function unquoted(alternative)
  local parts = {}
  for i, lexeme in ipairs(alternative.lexemes) do
    local gap = i > 1 and lexeme.gap > 0 and " " or ""
    parts[i] = gap .. (lexeme.kind == "quoted" and "'q'" or lexeme.text)
  end
  return table.concat(parts)
end

local function shows(habit, alternative, text, context)
  for _, sign in ipairs(habit) do
    local is_pattern = type(sign) == "string"
    if is_pattern and text:find(sign) or not is_pattern and sign(alternative, text, context) then
      return true
    end
  end
  return false
end

local habits = {}

---@param read slr.Reading
---@param census slr.Census
function habits.note(read, census)
  local list, context = read.alternatives, { read = read, uses = census.uses }
  context.spelled, context.has_bar = {}, {}
  for _, alternative in ipairs(list) do
    local name = alternative.name
    context.spelled[name .. " " .. table.concat(alternative.symbols, " ")] = true
    context.has_bar[name] = context.has_bar[name] or alternative.after_bar
  end
  for i, alternative in ipairs(list) do
    local is_plain = not alternative.symbols[1]
      or #alternative.text > LONGEST
      or empties.is_form(alternative.text)
    local text = not is_plain and unquoted(alternative)
    context.has_more = list[i + 1] and list[i + 1].after_bar
    for _, habit in ipairs(text and HABITS or {}) do
      if shows(habit, alternative, text, context) then
        local assumed = "In %s -> %s, every sign and word is read as a symbol."
        assumed = habit.assumed or assumed:format(alternative.name, alternative.text)
        read:note(habit.code, alternative.lexemes[1].at, assumed, habit.cure)
      end
    end
  end
end

return habits
