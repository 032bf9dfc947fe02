--- What the readers of a file, of its rules and of its tokens share.
local fault = require "slr.base.fault"

--- A semantic predicate. Its text, without the spaces at its ends, is also its name.
---@class slr.Predicate
---@field text string
---@field at slr.Place
---@field is_class? boolean it is the name of a superClass, whose code may do anything

---@class slr.AntlrReader
---@field words slr.AntlrWords
---@field options slr.Options
---@field blind boolean the option caseInsensitive, as it stands here
---@field depth integer of the groups that are open
---@field sets table<string, slr.Regex> by their text, since a shared set is compiled once
---@field remarks slr.Remark[] of the rule in hand, which an importing grammar may override
---@field predicates slr.Predicate[] likewise
local Reader = {}
Reader.__index = Reader

---@return string
function Reader:value()
  local words = self.words
  local value = words:accept "literal" or words:accept "number" or words:accept "string"
  if value or words.kind == "{" then
    return value or words:code "{" --[[@as string]]
  end
  value = words:accept "name" or words:unexpected "a value"
  while words:accept "." do
    value = value .. "." .. words:expect "name"
  end
  return value
end

--- The braces after the word `options`.
---@return table<string, { value: string, at: slr.Place }>
function Reader:option_block()
  local words, found = self.words, {}
  words:expect "{"
  while not words:accept "}" do
    local at, name = words:place(), words:expect "name"
    words:expect "="
    found[name] = { value = self:value(), at = at }
    words:expect ";"
  end
  return found
end

--- `<name = value, ...>`, if that is in hand.
---@return table<string, string>?
function Reader:element_options()
  local words, found = self.words, nil
  if words:accept "<" then
    found = {}
    repeat
      local name = self:value()
      found[name] = words:accept "=" and self:value() or ""
    until not words:accept ","
    words:expect ">"
  end
  return found
end

---@param at slr.Place
---@param in_token? string the text of an action in a lexer rule
function Reader:remark_action(at, in_token)
  local message = "this action is code for another language, and is skipped"
    .. (in_token and "; if it changes the tokens, give it in the option lexer_actions" or "")
  local remark = { code = "action", at = at, message = message, lexer_action = in_token }
  table.insert(self.remarks, remark)
end

--- `@name {...}` or `@scope::name {...}`, and whatever else stands before a colon.
function Reader:named_actions()
  local words = self.words
  while words.kind == "@" do
    self:remark_action(words:place())
    repeat
      words:take()
      words:expect "name"
    until words.kind ~= "::"
    if not words:code "{" then words:unexpected "'{'" end
  end
end

--- Takes the action or the predicate that is in hand.
---@param is_in_token? boolean
---@return slr.Predicate?
---@return string? action its text, trimmed as a predicate's is
function Reader:code(is_in_token)
  local words = self.words
  local at, text = words:place(), words:code "{" --[[@as string]]
  text = text:match "^[ \t\r\n]*(.-)[ \t\r\n]*$"
  local predicate = words:accept "?" and { text = text, at = at }
  self:element_options()
  if not predicate then
    self:remark_action(at, is_in_token and text or nil)
    return nil, text
  end
  table.insert(self.predicates, predicate)
  return predicate
end

--- Reads the parentheses in hand, and what `read` finds between them.
---@generic T
---@param read fun(reader: slr.AntlrReader): T
---@return T
function Reader:group(read)
  local words = self.words
  self.depth = self.depth + 1
  fault.check_limit(words:place(), self.options, "max_nesting", self.depth)
  words:take()
  if words:block "options" then self:option_block() end
  self:named_actions()
  words:accept ":"
  local found = read(self)
  words:expect ")"
  self.depth = self.depth - 1
  return found
end

local QUANTIFIERS = { ["?"] = true, ["*"] = true, ["+"] = true }

---@return "?"|"*"|"+"|nil
---@return boolean? is_lazy
function Reader:quantifier()
  local words = self.words
  if not QUANTIFIERS[words.kind] then return nil end
  return words:take(), words:accept "?" and true
end

local reader = {}

---@param words slr.AntlrWords
---@param options slr.Options
---@return slr.AntlrReader
function reader.new(words, options)
  local self = { words = words, options = options, blind = false, depth = 0, sets = {} }
  return setmetatable(self, Reader)
end

return reader
