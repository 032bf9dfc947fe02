--- What a standard leaves to prose: the option `tokens` says what that matches, or its name does.
local charset = require "slr.notation.regex.charset"
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local nodes = require "slr.notation.standard.nodes"
local regex = require "slr.notation.regex"

local IDENTIFIER = "[A-Za-z_][A-Za-z0-9_]*"
local STRING = [["[^"\r\n]*"|'[^'\r\n]*']]

--- By the end of a name, in lower case and with only its letters.
local USUAL = {
  { "whitespace$", "[ \\t\\r\\n]+" },
  { "^newline$", "\\r?\\n" },
  { "letter$", "[A-Za-z]" },
  { "^digit$", "[0-9]" },
  { "unicodedigit$", "[0-9]" },
  { "^id$", IDENTIFIER },
  { "^name$", IDENTIFIER },
  { "^ident$", IDENTIFIER },
  { "^identifier$", IDENTIFIER },
  { "^integer$", "[0-9]+" },
  { "^number$", "[0-9]+" },
  { "^numeral$", "[0-9]+(\\.[0-9]+)?" },
  { "^string$", STRING },
  { "^literalstring$", STRING },
}

---@class slr.Prose
---@field written slr.Standard
---@field options slr.Options
---@field quotes string the quotes that open the grammar's strings
---@field keyword? string a pattern for the undefined names that are keywords
---@field keywords slr.StandardNode[] the first use of each
---@field is_keyword table<string, true>
---@field has_character? boolean
local Prose = {}
Prose.__index = Prose

--- A regex's tree as a rule's, unless it has what a rule cannot.
---@param tree slr.Regex
---@param at slr.Place
---@return slr.StandardNode?
local function as_node(tree, at)
  if tree.kind == "text" then return nodes.text(tree.text, at, tree.blind) end
  if tree.kind == "set" then
    local set = tree.blind and charset.folded(tree.set) or tree.set --[[@as slr.Charset]]
    set = tree.negated and nodes.complement(set) or charset.normalised(set)
    return set[1] and { kind = "set", set = set, at = at }
  end
  if tree.lazy or tree.kind ~= "repeat" and tree.kind ~= "sequence" and tree.kind ~= "choice" then
    return nil
  end
  local parts = {}
  for i, part in ipairs(tree) do
    parts[i] = as_node(part, at)
    if not parts[i] then return nil end
  end
  return tree.least and nodes.repeated(parts[1], tree.least, tree.most)
    or nodes.join(tree.kind --[[@as any]], parts, at)
end

---@param name string
---@param given any from the option tokens
---@return slr.StandardNode
function Prose:given(name, given)
  if type(given) ~= "string" then return { kind = "opaque" } end
  local at = { source = { text = given, name = "tokens." .. name }, offset = 1 }
  local token = { name = name, regex = given, flags = "", at = at, regex_at = at }
  local tree = regex.read(token, { options = self.options, tokens = {}, remarks = {} })
  return as_node(tree, at) or { kind = "opaque", tree = tree, at = at }
end

---@param node slr.StandardNode
---@param within slr.StandardRule
---@return any # never
function Prose.refuse(_, node, within)
  local cure = "give a regex for %s in the option tokens, or choose a start that does not reach it"
  fault.raise(
    node.at,
    "slr cannot read the prose %s; " .. cure,
    node.text:gsub("%s+", " "),
    within.name
  )
end

---@param name string
---@return string
local function letters_of(name)
  return (compat.lower(name):gsub("[^a-z]", ""))
end

--- The tree for a rule that is undefined or all prose, if its name is a usual one.
---@param rule slr.StandardRule
---@return slr.StandardNode?
function Prose:usual(rule)
  for _, usual in ipairs(self.written.has_no_tokens and {} or USUAL) do
    if letters_of(rule.name):find(usual[1]) then
      local assumed = ("%s is left to prose, and is taken as /%s/."):format(rule.name, usual[2])
      self.written:note("prose", rule.at, assumed, "The option tokens gives another regex.")
      return self:given(rule.name, usual[2])
    end
  end
  return rule.tree and self:refuse(rule.tree, rule)
end

--- What takes the place of one use of such a rule: a keyword, nothing, or any character.
---@param use slr.StandardNode
---@param opening? string the literal that begins the sequence around it
---@return slr.StandardNode?
function Prose:stand_in(use, opening)
  local name, written = use.name, self.written
  ---@cast name -?
  local letters = letters_of(name)
  if written.has_no_tokens then return nil end
  if letters == "empty" then return nodes.text("", use.at) end
  local is_bare = use.is_bare and not written:find(name)
  local is_capital = is_bare and self.keyword and name:find(self.keyword) and not name:find "[a-z]"
  if not is_capital and (letters:find "char$" or letters:find "characters?$") then
    if not self.has_character then
      local assumed =
        "%s is left to prose, and is taken as any character but a line end or the quote around it."
      written:note("prose", use.at, assumed:format(name), "The option tokens gives another regex.")
    end
    local taken = { { 10, 10 }, { 13, 13 } }
    for quote in ((opening or ""):match "^['\"`]$" or self.quotes):gmatch "." do
      taken[#taken + 1] = { quote:byte(), quote:byte() }
    end
    self.has_character = true
    return { kind = "set", set = nodes.complement(taken), at = use.at }
  end
  if not (is_bare and self.keyword and name:find(self.keyword)) then return nil end
  for _, usual in ipairs(is_capital and {} or USUAL) do
    if letters:find(usual[1]) then return nil end
  end
  self.keywords[#self.keywords + 1] = not self.is_keyword[name] and use or nil
  self.is_keyword[name] = true
  return nodes.text(name, use.at)
end

function Prose:finish()
  local names = {}
  for i, use in ipairs(self.keywords) do
    names[i] = use.name
  end
  if not names[1] then return end
  local assumed = ("These names have no rule, and are keywords: %s."):format(
    table.concat(names, ", ")
  )
  local cure = "If one is a token, give its regex in the option tokens."
  self.written:note("keywords", self.keywords[1].at, assumed, cure)
end

local prose = {}

--- Reports print keywords bare, in capitals or in bold. So undefined names are keywords in a
--- grammar that quotes none: those in capitals, or if there are none, those in lower case.
---@param written slr.Standard
---@param options slr.Options
---@return slr.Prose
function prose.new(written, options)
  local self = { written = written, options = options, quotes = "", keywords = {}, is_keyword = {} }
  local has_quoted, has_capitals = false, false
  local CAPITALS = "^[A-Z][A-Z0-9_]+$"
  for _, rule in ipairs(written.rules) do
    nodes.each(rule.tree, function(node)
      local text = node.kind == "text" and node.text or ""
      local quote = node.kind == "sequence" and node[3] and (node[1].text or ""):match "^['\"]$"
      self.quotes = self.quotes .. (quote and not self.quotes:find(quote) and quote or "")
      has_quoted = has_quoted or text:find "^[A-Za-z][A-Za-z]+$" ~= nil
      has_capitals = has_capitals
        or node.is_bare and node.name:find(CAPITALS) and not written:find(node.name)
        or false
    end)
  end
  self.keyword = not has_quoted and (has_capitals and CAPITALS or "^[a-z][a-z]+$") or nil
  return setmetatable(self, Prose)
end

return prose
