--- The notations, and all that the rest of slr may know of one. Code outside this folder asks
--- `definition.notation` for a property, and never compares a notation's name.
local lazy = require "slr.base.lazy"

local abnf = lazy "slr.notation.standard.abnf"
local antlr = lazy "slr.notation.antlr"
local antlr_words = lazy "slr.notation.antlr.words"
local ebnf = lazy "slr.notation.ebnf"
local standard_claims = lazy "slr.notation.standard.claims"
local textbook = lazy "slr.notation.textbook"
local w3c = lazy "slr.notation.standard.w3c"
local wirth = lazy "slr.notation.standard.wirth"
local yacc = lazy "slr.notation.yacc"

---@class slr.Notation
---@field name string the value of the option `syntax`
---@field reader { read: fun(sources: slr.Source[], options: slr.Options): slr.Definition }
---@field extensions? string[] of the files that are in it
---@field claims? fun(sources: slr.Source[]): boolean? a quick test, sure when it says yes
---@field defaults? table fields of a Definition, for those that the reader leaves unset
---@field has_directives? boolean advice may name slr's own directives, marks and quoted literals
---@field has_precedence? boolean it has lines such as %left, and %prec
---@field comment? string what begins a comment, if not `#`
---@field labels_name_nodes? boolean a tree's node has its alternative's label, not its rule's name
---@field has_bars? boolean its rules hold operators, EOF and predicates: see src/grammar/bars.h
---@field prec_takes_any_token? boolean %prec may name a token that has no precedence
---@field has_outside_lexer? boolean its named tokens are left to a scanner that slr does not have
---@field is_from_standard? boolean it takes the options lexical, skip and ignore_case
---@field is_from_course? boolean it and its input are typed as on a slide, with bare terminals

---@param sources slr.Source[]
local function has_antlr_header(sources)
  local first = sources[1] and sources[1].text or ""
  return first:find("grammar", 1, true) and antlr_words.has_header(first)
end

---@param sources slr.Source[]
local function has_yacc_sections(sources)
  for _, source in ipairs(sources) do
    local text = source.text
    if text:find("%%", 1, true) and ("\n" .. text):find "[\r\n][ \t]*%%%%" then return true end
  end
end

---@param sources slr.Source[]
local function has_quoted_literal(sources)
  for _, source in ipairs(sources) do
    for line in source.text:gmatch "[^\r\n]+" do
      if line:find "^%s*[A-Za-z_]" and line:match("^[^#/]*"):find "%s'[^'%s]+'" then return true end
    end
  end
end

---@param name string
---@return slr.Notation
local function from_course(name)
  return {
    name = name,
    reader = textbook,
    defaults = { every_symbol_passes = true },
    has_precedence = true,
    labels_name_nodes = true,
    is_from_course = true,
  }
end

--- Only a text that begins with a comment of theirs, or whose rules have `=`, gets a closer look.
---@param sources slr.Source[]
local function may_be_standard(sources)
  local text = sources[1] and sources[1].text or ""
  return text:find("::=", 1, true)
    or text:find "^[%s\128-\255]*[;(/]"
    or text:find "^[%s%d.\128-\255]*[<A-Za-z][ 0-9A-Za-z_\128-\255-]*>?%s*="
end

---@param name string
---@param reader table
---@param extension? string
---@return slr.Notation
local function from_standard(name, reader, extension)
  return {
    name = name,
    reader = reader,
    extensions = { extension },
    claims = function(sources)
      return may_be_standard(sources) and standard_claims[name](sources)
    end,
    defaults = { method = "glr", ambiguity = "first" },
    is_from_standard = true,
  }
end

--- In the order in which they may claim a text. One that none claims goes to `detect.lua`.
---@type slr.Notation[]
local NOTATIONS = {
  {
    name = "antlr",
    reader = antlr,
    extensions = { "g4" },
    claims = has_antlr_header,
    defaults = {
      method = "glr",
      ambiguity = "first",
      whitespace = false,
      ordered = true,
      flat_names = true,
      every_symbol_passes = true,
      most_variants = 8, -- these grammars are large and full of options, and are built at each run
    },
    comment = "//",
    has_bars = true,
  },
  {
    name = "yacc",
    reader = yacc,
    extensions = { "y", "yy" },
    claims = has_yacc_sections,
    defaults = { method = "lalr", every_symbol_passes = true, tolerates_conflicts = true },
    has_precedence = true,
    comment = "//",
    labels_name_nodes = true,
    prec_takes_any_token = true,
    has_outside_lexer = true,
  },
  from_standard("abnf", abnf, "abnf"),
  from_standard("w3c", w3c),
  from_standard("wirth", wirth),
  {
    name = "ebnf",
    reader = ebnf,
    claims = has_quoted_literal,
    has_directives = true,
    has_precedence = true,
    labels_name_nodes = true,
  },
  from_course "textbook",
  from_course "compact",
  from_course "spaced",
}

local registry = {
  ALL = NOTATIONS,
  ---@type string[]
  NAMES = {},
  ---@type table<string, slr.Notation>
  BY_NAME = {},
  ---@type table<string, string> the name for a file's extension, in lower case
  BY_EXTENSION = {},
}

for i, notation in ipairs(NOTATIONS) do
  registry.NAMES[i], registry.BY_NAME[notation.name] = notation.name, notation
  for _, extension in ipairs(notation.extensions or {}) do
    registry.BY_EXTENSION[extension] = notation.name
  end
end

return registry
