--- Reads the directives of the ebnf notation, but for the lines of precedence.
local compat = require "slr.base.compat"
local core = require "slr.core"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local options = require "slr.base.options"

local advice = lazy "slr.notation.ebnf.advice"
local include = lazy "slr.notation.ebnf.include"
local lexical = lazy "slr.notation.ebnf.lexical"
local marks = lazy "slr.notation.ebnf.marks"
local meanings = lazy "slr.notation.ebnf.meanings"
local stock = lazy "slr.notation.ebnf.stock"

---@type table<string, fun(reader: slr.EbnfReader, directive: slr.Word)>
local DIRECTIVES = {}

DIRECTIVES["%start"] = function(reader)
  reader:symbols_into(reader.into.starts)
end

for _, role in ipairs { "contextual", "reserved", "verbatim" } do
  DIRECTIVES["%" .. role] = function(reader)
    reader.into.gives_roles = true
    if role == "contextual" and reader:accept "*" then
      reader.into.all_contextual = true
    else
      reader:symbols_into(reader.into[role])
    end
  end
end

DIRECTIVES["%skip"] = function(reader)
  for _, symbol in ipairs(reader:symbols_into {}) do
    table.insert(reader.into.skips, symbol)
    local token = reader.inline[symbol.name]
    if token and reader.action then
      token.action, reader.defined = reader.action, true
    end
  end
end

DIRECTIVES["%continuation"] = function(reader, directive)
  local into = reader.into
  local first = #into.skips + 1
  DIRECTIVES["%skip"](reader, directive)
  for i = first, #into.skips do
    table.insert(into.continuations, into.skips[i])
  end
  into.gives_roles = true
end

DIRECTIVES["%expect"] = function(reader, directive)
  local count = reader.word.kind == "number" and compat.tointeger(tonumber(reader.word.text))
    or reader:unexpected "a number"
  reader:take()
  reader.into.expect, reader.into.expect_at = count, directive.at
end

DIRECTIVES["%glr"] = function(reader)
  reader.into.method = "glr"
  if reader.word.starts_line or not reader:at_symbol() then return end
  if reader.word.text ~= "first" then reader:unexpected "'first' or the end of the line" end
  reader:take()
  reader.into.ambiguity = "first"
end

DIRECTIVES["%dynamic"] = function(reader, directive)
  local into = reader.into
  into.dynamic, into.method, into.all_contextual, into.gives_roles = true, "glr", true, true
  local message = "%dynamic follows several tokens only under the method glr"
  table.insert(
    into.remarks,
    { code = "useless-mark", at = directive.at, message = message, unless_glr = true }
  )
  if not reader.word.starts_line and reader:at_symbol() then
    reader:unexpected "the end of the line (%glr first may stand beside %dynamic)"
  end
end

for name, list in compat.pairs { tight = "tight", inline = "inlined", drop = "dropped" } do
  DIRECTIVES["%" .. name] = function(reader)
    reader.into[list] = reader:symbols_into(reader.into[list] or {})
  end
end

for _, name in ipairs { "%prefer", "%avoid" } do
  DIRECTIVES[name] = function(_, directive)
    marks.misplaced(directive)
  end
end

DIRECTIVES["%whitespace"] = function(reader)
  local word = reader.word
  local is_none = word.kind == "name" and word.text == "none"
  if not is_none and word.kind ~= "regex" then reader:unexpected "a regex or 'none'" end
  reader.into.whitespace = not is_none and reader:token_of(word)
  reader:take()
end

DIRECTIVES["%indent"] = function(reader, directive)
  local into = reader.into
  into.indent, into.gives_roles = directive.at, true
  if reader.word.starts_line or not reader:at_symbol() then return end
  into.brackets = into.brackets or {}
  if reader.word.kind == "name" and reader.word.text == "none" then
    reader:take()
  elseif #reader:symbols_into(into.brackets) % 2 == 1 then
    fault.raise(directive.at, "%%indent takes brackets in pairs, as in %%indent '(' ')' '[' ']'")
  end
end

DIRECTIVES["%name"] = function(reader)
  local symbol = reader:symbol()
  local text = reader:accept "literal" or reader:unexpected "the name for messages, in quotes"
  table.insert(reader.into.displays, { symbol = symbol, text = core.unescape(text.text) })
end

for _, name in ipairs { "fragment", "mode" } do
  DIRECTIVES["%" .. name] = function(reader, directive)
    lexical[name](reader, directive)
  end
end

for _, name in ipairs { "scope", "binds", "refers", "outline", "highlight" } do
  DIRECTIVES["%" .. name] = function(reader, directive)
    meanings.read(reader, directive)
  end
end

DIRECTIVES["%use"] = function(reader)
  for _, part in ipairs(reader:symbols_into {}) do
    stock.use(reader.into, part, reader.action)
  end
  reader.defined, reader.has_stock = true, true
end

DIRECTIVES["%include"] = function(reader)
  local name = reader:accept "literal" or reader:unexpected "the name of a file, in quotes"
  local source = include.open(reader.into, name.text, name.at, reader.options)
  if not source then return end
  local list, index = reader.words, reader.index
  reader:read(source)
  reader.words, reader.index, reader.word = list, index, list[index]
end

local directives = {}

---@param reader slr.EbnfReader
---@param directive slr.Word which has been taken
---@param others table<string, any> the names of the other directives
function directives.read(reader, directive, others)
  local read = DIRECTIVES[directive.text]
    or advice.unknown_directive(directive, options.merge(DIRECTIVES, others))
  read(reader, directive)
end

return directives
