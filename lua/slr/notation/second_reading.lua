--- Quotes make a text look like ebnf, but courses quote their terminals too. So what the ebnf
--- reader refuses is read once more as a textbook grammar, if it has the marks of one.
local is_letter_name = require("slr.notation.textbook.lexemes").is_letter_name
local latex = require "slr.notation.textbook.latex"
local lines = require "slr.notation.textbook.lines"
local textbook = require "slr.notation.textbook"

--- Notes of other kinds suggest that it was meant as ebnf after all.
local HARMLESS = { terminator = true, skipped = true, epsilon = true, label = true }

local HINT = '\n  this was read as ebnf; a grammar from a course needs syntax = "textbook" '
  .. "(--syntax textbook)"

--- Whether every rule has a capital for its name, or the text ends in a full stop, or it has
--- `' '` for the empty string.
---@param read slr.Definition
---@param all slr.Line[]
local function has_course_marks(read, all)
  local is_lettered = true
  for _, rule in ipairs(read.rules) do
    is_lettered = is_lettered and is_letter_name(rule.name)
  end
  for _, note in ipairs(read.notes) do
    if note.code == "epsilon" and note.at.source.text:find("^' '", note.at.offset) then
      return true
    end
  end
  return is_lettered or all[#all].text:find "%.$" ~= nil
end

---@param read slr.Definition
local function is_clean(read)
  for _, note in ipairs(read.notes) do
    if not HARMLESS[note.code] then return false end
  end
  for _, token in ipairs(read.tokens) do
    local text, at = token.name, token.at --[[@as slr.Place]]
    local is_quoted = at and at.source.text:find("^['\"\xE2]", at.offset)
    if token.regex or (text:find "^['\"]$" and not at.source.text:find("^.['\"].", at.offset)) then
      return false
    end
    if not is_quoted and text:find "^[/\\?;.{}]$" then return false end
  end
  return #read.precedence == 0
end

--- Raises the ebnf reader's fault, unless the text is plainly a textbook grammar.
---@param sources slr.Source[]
---@param options slr.Options
---@param problem any
---@return slr.Definition
return function(sources, options, problem)
  if type(problem) ~= "string" or not problem:find ":%d+:%d+: " then error(problem, 0) end
  local is_latex = false
  for _, source in ipairs(sources) do
    is_latex = is_latex or latex.is_latex(source.text) and not source.text:find "= */"
  end
  if is_latex then return textbook.read(sources, options) end
  if not options.tokens then
    local is_read, read = pcall(textbook.read, sources, options)
    if is_read and read.rules[1] and has_course_marks(read, lines.split(sources)) then
      if is_clean(read) then return read end
      problem = problem .. HINT
    end
  end
  error(problem, 0)
end
