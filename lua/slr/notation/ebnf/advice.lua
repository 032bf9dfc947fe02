--- Words the slips in the ebnf notation that have a likely cause, with what to write instead.
--- Most are habits from other notations. Loaded only when one is suspected.
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"

local faults = lazy "slr.messages.faults"
local stock = lazy "slr.notation.ebnf.stock"

local utf8 = compat.utf8

local advice = {}

local SLASH = "a slash inside a regex is written \\/"
local BAR = "alternatives are separated by |"
local END = "the end of the input is implied"
local LINE_END = "a line end is written \\n, which a quoted Lua string spells \\\\n"

--- Lua patterns for where no word begins. The first that fits wins.
local HABITS = {
  { "^/[/*]", "a comment begins with #" },
  { "^%-%-", "a comment begins with #" },
  { "^%[", "an optional part is written (...)?, and a class of characters /[...]/" },
  { "^{%d[%d,]*}", "only a regex takes a count; a rule has ?, * and +" },
  { "^{", "a repetition is written (...)*, and an action is a Lua function beside the text" },
  { "^<%-", "the arrow is ->" },
  { "^<%a", "a name is written without angle brackets" },
  { "^%.%.", "a range of characters is written /[a-z]/" },
  { "^%-%a", "a name is made of letters, digits and _" },
  { "^%$", END },
  { "^,", "a literal needs quotes, and only spaces stand between symbols" },
}

--- The same for where a literal or a regex begins that never ends.
local UNCLOSED = {
  { "^['\"]%S?[\r\n]+['\"]", LINE_END },
  { "^'\\'", "a backslash is written '\\\\'" },
  { "^/[^\r\n]*[\r\n]+%S*/", LINE_END },
  { "^/ ", BAR },
}

---@param habits string[][]
---@param at slr.Place
---@return string?
local function fitting(habits, at)
  for _, habit in ipairs(habits) do
    if at.source.text:find(habit[1], at.offset) then return habit[2] end
  end
end

---@param at slr.Place
---@param problem string
---@param cure? string
local function raise(at, problem, cure)
  fault.raise(at, "%s%s", problem, cure and "; " .. cure or "")
end

---@param at slr.Place where no word begins
---@param is_quote boolean
---@param before? slr.Word the word before, if it is on the same line
function advice.no_word(at, is_quote, before)
  local text, cure = at.source.text, fitting(HABITS, at)
  local character = text:match("^" .. utf8.charpattern, at.offset) or text:sub(at.offset, at.offset)
  if is_quote then raise(at, "this literal has no closing quote", fitting(UNCLOSED, at)) end
  if character == "/" then
    if not cure then raise(at, "this regex has no closing '/'", fitting(UNCLOSED, at)) end
    if before and (before.kind == "=" or before.text == "%skip") then cure = SLASH end
  end
  raise(at, ("unexpected character '%s'"):format(character), cure or "a literal needs quotes")
end

---@param at slr.Place of a closing slash, with more of the regex after it
function advice.early_slash(at)
  raise(at, "this '/' ends the regex", SLASH)
end

---@param at slr.Place of a regex that reads as the middle of `a / b / c`
function advice.ordered_choice(at)
  raise(at, BAR, "if this is a regex, write its first space as [ ]")
end

--- Raises if a space parts the two: `e -> e + t` as a repetition is ambiguous, and is never meant.
---@param name slr.Word a rule's own name, which begins one of its alternatives
---@param suffix slr.Word the `+` or `*` after it
function advice.bare_operator(name, suffix)
  if name.kind ~= "name" or suffix.at.offset == name.at.offset + #name.text then return end
  local sign = suffix.kind
  raise(suffix.at, ("a bare %s repeats %s"):format(sign, name.text), "a literal needs quotes")
end

local function as_part(list, index)
  local name, value = list[index].text, list[index + 2]
  local kind = list[index + 1].kind
  if kind == "arrow" then return ("to name a part, write %s="):format(name) end
  local spelled = value.kind == "regex" and "(/%s/)" or "('%s')"
  return ("to name a part, write %s=" .. spelled):format(name, value.text)
end

--- `x = y` at the start of a line, which may be meant to go on with the rule above.
---@param reader slr.EbnfReader
---@param name slr.Word
---@return any # never
function advice.no_pattern(reader, name)
  local cure = "a rule is written with '->'"
  if reader.arrow then cure = cure .. (", and a named part as %s=..."):format(name.text) end
  return reader:unexpected(("a /regex/ or a literal (%s)"):format(cure))
end

---@param open slr.Word
---@param list slr.Word[]
---@param index integer of the word at which the group's inside has ended
function advice.unclosed_group(open, list, index)
  local word, sign = list[index], list[index + 1]
  if word.kind == "name" and sign.touches and not word.starts_line then
    local problem = sign.kind == "=" and "this defines a token" or "this begins a rule"
    raise(word.at, problem, as_part(list, index))
  end
  raise(open.at, "this '(' has no closing ')'")
end

---@param list slr.Word[]
---@return table<string, true>
local function used_names(list)
  local used = {}
  for i, word in ipairs(list) do
    if word.kind == "name" and list[i + 1].kind ~= "=" then used[word.text] = true end
  end
  return used
end

--- `op='+'` in the middle of a rule's line is a token's definition, and that is seldom meant.
---@param list slr.Word[]|{ used: table<string, true> }
---@param index integer of the token's name
---@param into slr.Definition
function advice.token_as_part(list, index, into)
  local name = list[index]
  list.used = list.used or used_names(list)
  if list.used[name.text] or not list[index + 2].touches or list[index - 1].kind == ";" then
    return
  end
  local problem, after = ("this defines the token %s"):format(name.text), list[index + 3]
  local is_statement = after.kind == "name" and list[index + 4].kind == "arrow"
    or after.kind == "name" and list[index + 4].kind == "=" and list[index + 5].kind ~= "name"
  local has_ended = after.kind == "end"
    or after.kind == ";"
    or is_statement
    or after.starts_line and (after.kind == "name" or after.kind == "directive")
  if into.has_names or not has_ended then raise(name.at, problem, as_part(list, index)) end
  local message = problem .. "; " .. as_part(list, index)
  table.insert(into.remarks, { code = "named-part", at = name.at, message = message })
end

--- `name:W` begins a rule, which is seldom meant where the rule before it has a line or an arrow
--- of another kind.
---@param list slr.Word[]
---@param index integer of the colon
---@param earlier slr.Word the arrow of an earlier rule
---@param into slr.Definition
function advice.rule_as_part(list, index, earlier, into)
  local name, before = list[index - 1], list[index - 2]
  if not before or before.kind == ";" or name.kind ~= "name" then return end
  local is_tight = list[index].touches and list[index + 1].touches
  local signs = (is_tight and 1 or 0)
    + (name.starts_line and 0 or 1)
    + (earlier.text == ":" and 0 or 1)
  if signs < 2 then return end
  local message = ("'%s:' begins a new rule; %s%s"):format(
    name.text,
    as_part(list, index - 1),
    list[index + 1].kind == "name" and list[index + 1].text or "(...)"
  )
  table.insert(into.remarks, { code = "named-part", at = name.at, message = message })
end

---@param at slr.Place of a string in the option `tokens`
function advice.slashes(at)
  local cure = "to match a slash write \\/, and for flags define the token in the grammar's text"
  raise(at, "a regex in the option tokens has no slashes around it", cure)
end

---@param token slr.TokenDefinition
---@return slr.Remark? # if the regex has what only a Lua pattern would
function advice.lua_pattern(token)
  local class = token.regex:match "%%[adlpsuwxADSW]"
  local outside_classes = token.regex:gsub("\\.", "x"):gsub("%[.-%]", "x")
  outside_classes = outside_classes:gsub("^%^?%%+%.[*+]", "") -- a comment, as in TeX
  local why = class
      and class .. " matches a percent sign and a letter; classes are \\d, \\w, \\s or [a-z]"
    or outside_classes:find "%%%." and "%. matches a percent sign and any character; a dot is \\."
    or outside_classes:find "%.%-"
      and ".- matches any character and a dash; the lazy repeat is .*?"
  if not why then return nil end
  local message = ("%s looks like a Lua pattern: in a regex, %s"):format(token.name, why)
  return { code = "lua-pattern", at = token.at, message = message }
end

local DIRECTIVES = {
  ["%token"] = 'define a token as NAME = /regex/, or set syntax = "yacc" for a yacc grammar',
  ["%import"] = '%use defines stock tokens, and %include "file" reads the rules of another file',
  ["%ignore"] = "%skip drops tokens, and whitespace is skipped already",
}

---@param word slr.Word
---@param known table<string, any>
function advice.unknown_directive(word, known)
  local cure = DIRECTIVES[word.text]
  if cure then raise(word.at, "this notation has no " .. word.text, cure) end
  fault.unknown(word.at, "unknown directive '%s'", word.text, known)
end

local TEXTBOOK = 'with syntax = "textbook" (--syntax textbook), a name without a rule is a terminal'
local LAYOUT = "%indent defines NEWLINE, INDENT and DEDENT"
local NAMES = {
  EOF = END,
  EOI = END,
  fragment = "write %fragment NAME = /regex/",
  NEWLINE = "write NEWLINE = /\\n/, or %indent for Python's layout",
  INDENT = LAYOUT,
  DEDENT = LAYOUT,
}

---@param part slr.Part a name without a rule or a token
---@param model slr.Model
function advice.undefined(part, model)
  local text, name = part.at.source.text, part.name --[[@as string]]
  if model.definition.notation.has_directives then
    local problem = ("undefined name '%s'"):format(name)
    -- Without its `=`, a token's definition reads as more of the rule before it.
    local offset = text:match("[\r\n][ \t]*()" .. name .. "[ \t]+/")
    if offset then
      raise({ source = part.at.source, offset = offset }, problem, "is an '=' missing after it?")
    end
    for _, fragment in ipairs(model.definition.fragments or {}) do
      if fragment.name == name then
        raise(part.at, name .. " is a fragment, which only regexes use", "drop its %fragment")
      end
    end
    if stock.TOKENS[name] then raise(part.at, problem, "%use " .. name .. " defines it") end
    if NAMES[name] then raise(part.at, problem, NAMES[name]) end
    if not (model.options.syntax or model.options.tokens or model.definition.tokens[1]) then
      local nearest = faults.suggestion(name, model.by_name)
      fault.raise(part.at, "%s%s\n  %s", problem, nearest, TEXTBOOK)
    end
  end
  fault.unknown(part.at, "undefined name '%s'", name, model.by_name)
end

return advice
