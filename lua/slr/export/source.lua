--- Reads one of slr's own modules for the linker: its top-level statements as words and variables,
--- without comments, and without the code that some known facts make dead.
local lpeg = require "lpeg"
local match = require "slr.base.match"
local writer = require "slr.export.writer"

--- A local of a function has a `slot`. One of a module has none, and `shared` marks a member.
---@class slr.export.Variable
---@field slot? integer how many locals of its statement are in scope before it
---@field shared? boolean

---@alias slr.export.Word string|slr.export.Variable

---@class slr.export.Statement
---@field [integer] slr.export.Word
---@field defines slr.export.Variable[] it is needed if one of these is

--- What a module is read in.
---@class slr.export.Surroundings
---@field module fun(name: string): string the module that stands for an imported one
---@field member fun(module: string, name: string): slr.export.Variable|boolean or its constant
---@field global fun(name: string): slr.export.Word? for a global, or for a field of one
---@field facts table<string, boolean> the truth of some expressions such as `a.b.c`

local function set_of(words)
  local set = {}
  for word in words:gmatch "%S+" do
    set[word] = true
  end
  return set
end

local KEYWORDS = set_of "and break do else elseif end false for function if in local nil not or \z
  repeat return then true until while"
local ENDS_BLOCK = set_of "else elseif end until"
local OPERATORS = set_of "+ - * / % ^ .. == ~= < <= > >="

--- The words of a module. Strings come out as Lua 5.1 reads them, and so begin with a double quote.
local WORDS
do
  local C, P, R, S = lpeg.C, lpeg.P, lpeg.R, lpeg.S
  local function quoted(mark)
    return mark * ("\\" * P(1) + (1 - P(mark))) ^ 0 * mark
  end
  local function respelled(literal)
    return writer.string(assert(load("return " .. literal))())
  end
  local function in_decimal(numeral)
    return ("%d"):format(tonumber(numeral))
  end
  local long = "[[" * (1 - P "]]") ^ 0 * "]]"
  local word = C(R("az", "AZ", "__") * R("az", "AZ", "__", "09") ^ 0)
    + "--" * (long + (1 - P "\n") ^ 0)
    + (quoted '"' + quoted "'" + long) / respelled
    + ("0x" * R("09", "af", "AF") ^ 1) / in_decimal
    + C(R "09" * R("09", "..") ^ 0 + "..." + ".." + S "=~<>" * "=" + 1)
  WORDS = lpeg.Ct((S " \t\r\n" ^ 1 + word) ^ 0)
end

local function is_name(word)
  return word ~= nil and word:find "^[A-Za-z_]" ~= nil and not KEYWORDS[word]
end

--- A recursive descent that copies words to `out`. Its expressions return their value if that is a
--- known boolean.
---@class slr.export.Reader
---@field words string[]
---@field at integer
---@field out slr.export.Statement
---@field scope table<string, slr.export.Word|{ module: string }>
---@field slots integer
---@field around slr.export.Surroundings
---@field table_name? string of the local whose constructor comes next
local Reader = {}
Reader.__index = Reader

---@param ahead? integer
---@return string
function Reader:peek(ahead)
  return self.words[self.at + (ahead or 0)]
end

---@return string
function Reader:skip()
  self.at = self.at + 1
  return self.words[self.at - 1]
end

function Reader:put(word)
  self.out[#self.out + 1] = word
end

function Reader:copy()
  self:put(self:skip())
end

function Reader:accept(word)
  return self:peek() == word and (self:copy() or true)
end

function Reader:expect(word)
  if not self:accept(word) then
    error(("the linker expected %s, not %s"):format(word, self:peek()))
  end
end

function Reader:cut(size)
  for i = #self.out, size + 1, -1 do
    self.out[i] = nil
  end
end

---@param size integer of `out` before the expression
---@param value boolean
---@return boolean
function Reader:constant(size, value)
  self:cut(size)
  self:put(tostring(value))
  return value
end

--- Copies a list of names. They come into scope when the result is called.
---@return fun()
function Reader:names()
  local names, variables, is_top = {}, {}, getmetatable(self.scope) == nil
  while is_name(self:peek()) do
    local variable = { slot = not is_top and self.slots + #names or nil }
    names[#names + 1], variables[#names + 1] = self:skip(), variable
    self:put(variable)
    if is_top then table.insert(self.out.defines, variable) end
    if not self:accept "," then break end
  end
  return function()
    for i, name in ipairs(names) do
      self.scope[name], self.slots = variables[i], self.slots + (is_top and 0 or 1)
    end
  end
end

--- Reads in a scope of its own.
---@param read fun(self: slr.export.Reader)
function Reader:scoped(read)
  local scope, slots = self.scope, self.slots
  self.scope = setmetatable({}, { __index = scope })
  read(self)
  self.scope, self.slots = scope, slots
end

function Reader:statements()
  while self:peek() and not ENDS_BLOCK[self:peek()] do
    self:statement()
  end
end

function Reader:body(is_method)
  self:scoped(function()
    if is_method then self.scope.self = "self" end
    self:expect "("
    self:names()()
    self:accept "..."
    self:expect ")"
    self:statements()
    self:expect "end"
  end)
end

function Reader:expressions()
  repeat
    self:expression()
  until not self:accept ","
end

--- A field that the facts call false is left out.
function Reader:constructor()
  local name = self.table_name
  self.table_name = nil
  self:expect "{"
  while self:peek() ~= "}" do
    local size, key = #self.out, self:peek(1) == "=" and self:peek()
    if self:accept "[" then
      self:expression()
      self:expect "]"
    elseif key then
      self:copy()
    end
    self:accept "="
    self:expression()
    self:accept ","
    if name and key and self.around.facts[name .. "." .. key] == false then self:cut(size) end
  end
  if self.out[#self.out] == "," then self:cut(#self.out - 1) end
  self:expect "}"
end

--- A name, and the field after it if the name is a module's.
---@return boolean?
function Reader:variable()
  local name = self:skip()
  local known, field = self.scope[name], self:peek() == "." and self:peek(1) or nil
  local word = known ---@type any
  if type(known) == "table" and known.module then
    word = self.around.member(known.module, field or "")
  elseif not known then
    word = field and self.around.global(name .. "." .. field)
    field, word = word and field, word or self.around.global(name)
  end
  if field and word ~= known then self.at = self.at + 2 end
  if type(word) == "boolean" then return self:constant(#self.out, word) end
  self:put(assert(word, "an exported parser cannot use the global " .. name))
end

---@return boolean?
function Reader:suffixed()
  local size, first = #self.out, self.at
  local value
  if self:accept "(" then
    value = self:expression()
    self:expect ")"
  else
    value = self:variable()
  end
  while true do
    local word = self:peek() or ""
    if word == "." or word == ":" then
      self:copy()
      self:copy()
    elseif word == "(" or word == "[" then
      self:copy()
      if self:peek() ~= ")" then self:expressions() end
      self:copy()
    elseif word == "{" then
      self:constructor()
    elseif word:find '^"' then
      self:copy()
    else
      break
    end
  end
  if value == nil and self.at - first > 2 and self.at - first < 8 then
    value = self.around.facts[table.concat(self.words, "", first, self.at - 1)]
  end
  if value ~= nil then return self:constant(size, value) end
end

---@return boolean?
function Reader:operand()
  local size, word = #self.out, self:peek()
  if word == "not" or word == "-" or word == "#" then
    self:copy()
    local value = self:operand()
    if value ~= nil then return self:constant(size, not value) end
  elseif word == "{" then
    self:constructor()
  elseif self:accept "function" then
    self:body()
  elseif word == "(" or is_name(word) then
    return self:suffixed()
  else
    self:copy()
  end
end

---@return boolean?
function Reader:comparison()
  local value = self:operand()
  while OPERATORS[self:peek()] do
    self:copy()
    self:operand()
    value = nil
  end
  return value
end

--- Operands with `and` or `or` between them. The first that is `decisive` ends them.
---@return boolean?
function Reader:chain(operator, decisive, read)
  local size, value = #self.out, read(self)
  while self:peek() == operator do
    if value == nil then
      self:copy()
      read(self)
    else
      self:skip()
      self:cut(size)
      local right = read(self)
      if value == decisive then
        self:constant(size, value)
      elseif self.out[#self.out] == ")" and self:peek() ~= operator then -- still one value
        table.insert(self.out, size + 1, "(")
        self:put ")"
      end
      if value ~= decisive then value = right end
    end
  end
  return value
end

function Reader:conjunction()
  return self:chain("and", false, Reader.comparison)
end

---@return boolean?
function Reader:expression()
  return self:chain("or", true, Reader.conjunction)
end

function Reader:conditional()
  local opening, is_decided = "if", false
  repeat
    local size = #self.out
    local value = true ---@type boolean?
    self:put(opening)
    if self:skip() ~= "else" then
      value = self:expression()
      self:expect "then"
    end
    if value then
      self:cut(size)
      self:put(opening == "if" and "do" or "else")
    end
    self:scoped(Reader.statements)
    if is_decided or value == false then
      self:cut(size)
    else
      opening, is_decided = "elseif", value == true
    end
  until self:peek() == "end"
  self:skip()
  if opening ~= "if" then self:put "end" end
end

function Reader:loop()
  local declare = self:names()
  self:copy()
  self:expressions()
  declare()
  self:expect "do"
  self:statements()
  self:expect "end"
end

function Reader:declaration()
  if self:accept "function" then
    self:names()()
    return self:body()
  end
  self.table_name = self:peek(2) == "{" and self:peek() or nil
  local declare = self:names()
  if self:accept "=" then self:expressions() end
  declare()
end

function Reader:statement()
  if self:peek() == "if" then
    self:conditional()
  elseif self:accept "local" then
    self:declaration()
  elseif self:accept "for" then
    self:scoped(Reader.loop)
  elseif self:accept "while" then
    self:expression()
    self:statement()
  elseif self:accept "do" then
    self:scoped(Reader.statements)
    self:expect "end"
  elseif self:accept "repeat" then
    self:scoped(function()
      self:statements()
      self:expect "until"
      self:expression()
    end)
  elseif self:accept "function" then
    self:variable()
    local is_method = self:peek() == ":"
    while self:peek() ~= "(" do
      self:copy()
    end
    self:body(is_method)
  elseif self:accept "return" then
    if self:peek() and not ENDS_BLOCK[self:peek()] then self:expressions() end
  elseif not (self:accept "break" or self:accept ";") then
    self:expressions()
    if self:accept "=" then self:expressions() end
  end
end

--- Takes a statement that only names a module: an import, a member that stands for one, or the
--- table of this module.
---@param own string
---@return boolean
function Reader:takes_import(own)
  if self:peek() ~= "local" or self:peek(2) ~= "=" then return false end
  local name, source, words = self:peek(1), self:peek(3), self.words
  local known, module, length = self.scope[source], nil, 5
  if source == "require" or source == "lazy" then
    module = self.around.module(self:peek(4):sub(2, -2))
  elseif type(known) == "table" and known.module and self:peek(4) == "." then
    local member = known.module .. "." .. self:peek(5)
    module, length = self.around.module(member) ~= member and self.around.module(member), 6
  elseif source == "{" and name == words[#words] then
    module = own
    while self:peek(length - 1) ~= "}" do
      length = length + 1
    end
  end
  if module then
    self.scope[name], self.at = { module = module }, self.at + length
  end
  return module and true or false
end

local source = {}

---@param name string of the module
---@param text string
---@param around slr.export.Surroundings
---@return slr.export.Statement[]
function source.read(name, text, around)
  local self = { words = match(WORDS, text), at = 1, scope = {}, slots = 0, around = around }
  local statements = {}
  setmetatable(self, Reader)
  while self:peek() and not (self:peek() == "return" and not self:peek(2)) do
    self.out = { defines = {} }
    if self:peek() == "return" then -- the module is one function
      self:skip()
      self:put(around.member(name, ""))
      self:put "="
      self:expression()
    elseif not self:takes_import(name) then
      self:statement()
    end
    -- What declares nothing belongs to the first variable of the module that it names.
    for _, word in ipairs(self.out) do
      if type(word) == "table" and not word.slot then
        self.out.defines[1] = self.out.defines[1] or word
      end
    end
    statements[#statements + 1] = self.out[1] and self.out
  end
  return statements
end

return source
