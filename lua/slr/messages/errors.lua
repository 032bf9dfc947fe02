--- Words the errors of an input.
local compat = require "slr.base.compat"
local excerpt = require "slr.messages.excerpt"
local faults = require "slr.messages.faults"
local lazy = require "slr.base.lazy"

local cover = lazy "slr.messages.phrases"

local utf8 = compat.utf8

local errors = {}

local MOST_EXPECTED, FEWEST_SHOWN, MOST_EDITS, LONGEST_QUOTE = 16, 6, 5, 24

local function quoted(text)
  local line = text:match "^[^\r\n]+" or text:sub(1, 1)
  local cut = utf8.len(line) and utf8.offset(line, LONGEST_QUOTE + 1) or LONGEST_QUOTE + 1
  local shown = line:sub(1, cut - 1)
  local mark = shown:find "'" and '"' or "'"
  local escaped =
    excerpt.printable((shown:gsub("[\t\r\n]", { ["\t"] = "\\t", ["\r"] = "\\r", ["\n"] = "\\n" })))
  return mark .. escaped .. (#shown < #text and "…" or "") .. mark
end

---@param symbol slr.Symbol
local function literal_of(symbol)
  return symbol.pattern and symbol.pattern.literal
end

--- A textbook's bare terminal gets quotes, or a comma would be lost among the commas.
---@param symbol slr.Symbol
---@return string
local function named(symbol)
  if symbol.display then return excerpt.printable(symbol.display) end
  return literal_of(symbol) == symbol.name and quoted(symbol.name) or excerpt.printable(symbol.name)
end

---@param symbol slr.Symbol
---@param text string
local function described(symbol, text)
  if literal_of(symbol) or not text:find "%S" then return named(symbol) end
  if named(symbol) == quoted(text) then return named(symbol) end
  if symbol.display then return ("%s (%s)"):format(quoted(text), named(symbol)) end
  return ("%s %s"):format(named(symbol), quoted(text))
end

local function listed(words, conjunction)
  if #words < 2 then return words[1] end
  return ("%s %s %s"):format(table.concat(words, ", ", 1, #words - 1), conjunction, words[#words])
end

--- ", expected a, b or c", where tokens that %name calls alike count once. A long list loses its
--- operators first: they could go on with an expression, but seldom are what is missing.
local function expecting(model, expected)
  local words, operators, seen = {}, {}, {}
  if model.definition.phrases then
    words, expected = cover(model.definition.phrases, expected)
  end
  for _, name in ipairs(expected) do
    local word = named(model.by_name[name])
    local goes_last = #expected > MOST_EXPECTED and model.precedence[name]
    if not seen[word] then table.insert(goes_last and operators or words, word) end
    seen[word] = true
  end
  local shown = math.min(MOST_EXPECTED - 1, math.max(#words, FEWEST_SHOWN))
  table.move(operators, 1, #operators, #words + 1, words)
  if #words > MOST_EXPECTED then
    local others = ("one of %d others"):format(#words - shown)
    words = table.move(words, 1, shown, 1, { [shown + 1] = others })
  end
  return #words > 0 and ", expected " .. listed(words, "or") or ""
end

--- Whether the tokens are characters and runs of them, which mean nothing to a reader.
---@param model slr.Model
local function has_characters(model)
  return model.definition.phrases and not model.definition.phrases.has_words
end

---@param model slr.Model
---@param found string a symbol name
---@param expected string[]
---@param text? string what the token matched
---@return string
function errors.unexpected(model, found, expected, text)
  if has_characters(model) and text and text ~= "" then
    return "unexpected " .. quoted(text:match "^.[\128-\191]*") .. expecting(model, expected)
  end
  return "unexpected " .. described(model.by_name[found], text or "") .. expecting(model, expected)
end

local WORD_BYTE = "[0-9A-Za-z_\128-\255]"

--- Why a valid token at or before the error did not win, unless it would have cut a word.
---@param model slr.Model
---@param problem slr.Problem
---@param text string that the winner took
local function contest(model, problem, text)
  local loser, winner = problem.loser, model.symbols[problem.kind]
  if not loser then return "" end
  local name, length = named(model.symbols[loser.kind]), loser.last - loser.first + 1
  ---@cast loser +{ previous_kind?: integer }
  local previous = loser.first < problem.first and model.symbols[loser.previous_kind]
  if previous then
    return (" (the %s before it took the %s)"):format(named(previous), name)
  elseif problem.cause ~= "token" then
    return ""
  end
  if loser.last < problem.last then
    if text:sub(length, length + 1):find(WORD_BYTE:rep(2)) then return "" end
    return (" (%s matches here too, but the longer token wins)"):format(name)
  elseif literal_of(winner) and text:find(WORD_BYTE .. "$") then
    return (" (%s is a keyword here)"):format(quoted(text))
  end
  return (" (%s matches this text too, but %s wins)"):format(name, named(winner))
end

---@param begun? slr.Symbol a token that the character most likely began
local function stray(model, character, expected, begun)
  local is_word = (utf8.len(character) or #character) > 1
  local message = (is_word and "unexpected " or "unexpected character ") .. quoted(character)
  if not begun or has_characters(model) then return message .. expecting(model, expected) end
  return ("%s: it begins %s, which is unfinished or malformed"):format(message, named(begun))
end

---@param text string
---@return string
function errors.malformed_number(text)
  return "malformed number " .. quoted(text)
end

local LEXER_FAULTS = {
  dedent = "this dedent matches no outer level of indentation",
  tabs = "this indentation mixes tabs and spaces unlike the lines before it",
  tangled = "the token that begins here nests past a limit: that of LPeg's stack, or of the "
    .. "work that a recursive or lazy regex may take",
}

---@param model slr.Model
---@param problem slr.Problem
---@param err slr.Error with its `found` and `expected`
---@param text string the offending text
---@param settings slr.ParseOptions
---@return string
function errors.message(model, problem, err, text, settings)
  local cause, loser = problem.cause, problem.loser
  if loser and model.symbols[loser.kind].special == "touch" then
    local found = err.found and described(model.by_name[err.found], text) or quoted(text)
    return ("unexpected gap before %s, which must touch the token before it"):format(found)
  end
  if cause == "token" then
    return errors.unexpected(model, err.found, err.expected, text) .. contest(model, problem, text)
  end
  if cause == "character" then
    return stray(model, text, err.expected, problem.begun) .. contest(model, problem, text)
  end
  if cause == "depth" then return faults.limit("max_depth", settings.max_depth) end
  if cause == "number" then return errors.malformed_number(text) end
  return LEXER_FAULTS[cause] or problem.message
end

--- Neighbouring edits of one kind, with stray characters joined.
---@param model slr.Model
---@param repair slr.Edit[]
local function edit_groups(model, repair)
  local groups = {}
  for _, edit in ipairs(repair) do
    if #groups == 0 or groups[#groups].kind ~= edit.kind then
      groups[#groups + 1] = { kind = edit.kind }
    end
    local group, symbol = groups[#groups], model.by_name[edit.token]
    local last = group[#group]
    if not symbol and last and not last.symbol and #last.text < 4 * LONGEST_QUOTE then
      last.text = last.text .. edit.text
    elseif symbol or edit.text ~= "" then
      group[#group + 1] = { symbol = symbol, text = edit.kind == "insert" and "" or edit.text }
    end
  end
  return groups
end

local VERBS = { insert = "inserted", delete = "deleted", shift = "kept" }

--- "; inserted ')'"
---@param model slr.Model
---@param repair slr.Edit[]
---@return string
function errors.repair(model, repair)
  local phrases = {}
  for _, group in ipairs(edit_groups(model, repair)) do
    local words = {}
    for i = 1, math.min(#group, MOST_EDITS) do
      local symbol, text = group[i].symbol, group[i].text
      words[i] = symbol and described(symbol, text:sub(1, excerpt.REACH)) or quoted(text)
    end
    if #group > MOST_EDITS then words[#words + 1] = ("and %d more"):format(#group - MOST_EDITS) end
    local phrase = VERBS[group.kind] .. " " .. table.concat(words, " ")
    if #group == 0 then phrase = "read on" end
    if #group == 1 and group[1].symbol and group[1].symbol.special == "error" then
      phrase = "went on at a rule with error"
    end
    phrases[#phrases + 1] = phrase
  end
  return #phrases > 0 and "; " .. table.concat(phrases, ", ") or ""
end

--- Where a repair stands that is made before its error.
---@param line integer
---@param column integer
---@return string
function errors.earlier(line, column)
  return (" at %d:%d"):format(line, column)
end

--- The place, the message, and the source line with a caret.
---@param err slr.Error
---@param nearby? string the text around the error
---@param position? integer of the error in `nearby`
---@return string
function errors.report(err, nearby, position)
  local name = excerpt.printable(err.name)
  local message = err.message:gsub("[^\n]+", excerpt.printable)
  if not err.offset then return ("%s: %s"):format(name, message) end
  if nearby and not position then return ("%s: byte %d: %s"):format(name, err.offset, message) end
  if not (nearby and position) then
    return ("%s: token %d: %s"):format(name, err.offset, message)
  end
  local shown = excerpt.lines(nearby, position, err.line)
  return ("%s:%d:%d: %s\n%s"):format(name, err.line, err.column, message, shown)
end

return errors
