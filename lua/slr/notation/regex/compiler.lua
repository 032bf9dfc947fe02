--- Turns the trees of a grammar's regexes into postfix programs for the core (src/regex/nfa.h).
local characters = require "slr.notation.regex.characters"
local charset = require "slr.notation.regex.charset"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local op = require "slr.notation.regex.instructions"

local compound = lazy "slr.notation.regex.compound"

--- All regexes together may be so many times as large as one.
local TOTAL_SIZE = 16

---@class slr.RegexProgram
---@field is_lazy? boolean
---@field calls? boolean
---@field [integer] integer

---@class slr.RegexCompiler
---@field options slr.Options
---@field is_ordered? boolean a match ends the lazy repeats of all later branches, as in ANTLR
---@field tree_of fun(use: slr.Regex): slr.Regex
---@field sets integer[][] the ends of their ranges, in order
---@field routines slr.Regex[] a use of each name that is recursive
---@field known table<any, integer> the instruction for a set, character or routine, by some key
---@field expanded table<string, table<string, slr.RegexProgram>> by order and name
---@field open table<string, boolean> the names that are being expanded
---@field empty table<string, boolean|"open"> by name, whether it can match the empty string
---@field classes table<string, slr.Charset|false> by name, what `members` gives
---@field depth integer of names within names
---@field size integer of all programs so far
local Compiler = {}
Compiler.__index = Compiler

---@param set slr.Charset
---@return integer instruction
function Compiler:set(set)
  set = charset.normalised(set)
  local ends = {}
  for i, range in ipairs(set) do
    ends[2 * i - 1], ends[2 * i] = range[1], range[2]
  end
  local key = table.concat(ends, " ")
  if not self.known[key] then
    self.known[key] = op.SET + op.OPERAND * #self.sets
    self.sets[#self.sets + 1] = ends
  end
  return self.known[key]
end

---@param program slr.RegexProgram
---@param part slr.RegexProgram
---@param at? slr.Place
function Compiler:append(program, part, at)
  self.size = self.size + #part
  local size = math.max(#program + #part, self.size / TOTAL_SIZE)
  fault.check_limit(at, self.options, "max_size", size)
  table.move(part, 1, #part, #program + 1, program)
  program.is_lazy, program.calls = program.is_lazy or part.is_lazy, program.calls or part.calls
end

--- By the kind of node. Each adds its instructions to `into`.
---@type table<string, fun(self: slr.RegexCompiler, node: any, into: table, order: slr.Order)>
local EMIT = {}

---@param node slr.Regex
---@param into slr.RegexProgram
---@param order slr.Order
function Compiler:emit(node, into, order)
  (EMIT[node.kind] or compound[node.kind])(self, node, into, order)
end

---@param node slr.Regex
---@param order slr.Order
---@return slr.RegexProgram
function Compiler:part(node, order)
  local program = {}
  self:emit(node, program, order)
  return program
end

---@param self slr.RegexCompiler
function EMIT.set(self, node, into)
  if not self.known[node] then
    local set = node.blind and charset.folded(node.set, self.is_ordered) or node.set
    self.known[node] = self:set(node.negated and charset.negated(set) or set)
  end
  into[#into + 1] = self.known[node]
end

---@param self slr.RegexCompiler
function EMIT.text(self, node, into)
  local text, known, start, position = node.text or "", self.known, #into, 1
  local size = start
  while position <= #text do
    local code, after = characters.decode(text, position)
    local key = node.blind and -1 - code or code
    if not known[key] then
      local set = { { code, code } }
      known[key] = self:set(node.blind and charset.folded(set, self.is_ordered) or set)
    end
    size, position = size + 1, after
    into[size] = known[key]
  end
  if size ~= start + 1 then into[size + 1] = op.SEQUENCE + op.OPERAND * (size - start) end
end

---@param self slr.RegexCompiler
function EMIT.sequence(self, node, into, order)
  local answers = node.predicate and self.options.predicates
  if type(answers) == "table" and answers[node.predicate] == false then
    into[#into + 1] = self:set {}
    return
  end
  for i = 1, #node do
    self:emit(node[i], into, order)
  end
  into[#into + 1] = op.SEQUENCE + op.OPERAND * #node
end

--- x{2,4} is x x (x x?)?. Within a lazy repeat the earlier branch wins, so that "(\\.|.)*?" takes
--- an escaped quote. Around one, another round wins, so that (.*?,)+ goes on past its first comma.
---@param self slr.RegexCompiler
EMIT["repeat"] = function(self, node, into, order)
  local least, most = node.least, node.most
  local is_lazy = node.lazy and least ~= most and order ~= "ignored"
  local body = self:part(node[1], is_lazy and "ranked" or order)
  local preference = is_lazy and op.PREFER_LESS
    or op.PREFERENCES[body.is_lazy and "ranked" or order]
  local copies = most == math.huge and math.max(least, 1) or most
  into.is_lazy = into.is_lazy or is_lazy
  if copies == 0 then into[#into + 1] = op.SEQUENCE end
  for _ = 1, copies do
    self:append(into, body, node.at)
  end
  for copy = copies, 1, -1 do
    if copy < copies then into[#into + 1] = op.SEQUENCE + op.OPERAND * 2 end
    if most == math.huge and copy == copies then
      into[#into + 1] = (least == 0 and op.STAR or op.PLUS) + preference
    elseif copy > least then
      into[#into + 1] = op.OPTIONAL + preference
    end
  end
end

--- Calls `work(self, tree, ...)` for the tree that is used.
---@param use slr.Regex
---@param work function
function Compiler:within(use, work, ...)
  self.depth = self.depth + 1
  fault.check_limit(use.at, self.options, "max_nesting", self.depth)
  local result = work(self, self.tree_of(use), ...)
  self.depth = self.depth - 1
  return result
end

--- It looks only at what can come first, so a name that it meets again is left-recursive.
---@param node slr.Regex
---@return boolean
function Compiler:matches_empty(node)
  local kind, name = node.kind, node.name
  if kind == "set" or kind == "text" then return node.text == "" end
  if name then
    if self.empty[name] == "open" then
      fault.raise(node.at, "the regex of %s must read something before it uses itself", name)
    elseif self.empty[name] == nil then
      self.empty[name] = "open"
      self.empty[name] = self:within(node, self.matches_empty)
    end
    return self.empty[name] == true
  end
  if kind == "repeat" then return self:matches_empty(node[1]) or node.least == 0 end
  local any = kind ~= "choice"
  for _, part in ipairs(kind == "ahead" and {} or node) do
    local is_empty = self:matches_empty(part)
    if kind == "sequence" and not is_empty then return false end
    any = any or is_empty
  end
  return any
end

---@param tree slr.Regex
---@param name? string by which the tree may use itself
---@return slr.RegexProgram
function Compiler:program(tree, name)
  self.open = { [name or ""] = true }
  local program = self:part(tree, "tied")
  if self.is_ordered and program.is_lazy then
    program = self:part(tree, "ranked")
    program[#program + 1] = op.RACE
  end
  return program
end

--- Adds a program to a list for the core.
---@param list integer[]
---@param program integer[]
local function add_counted(list, program)
  list[#list + 1] = #program
  table.move(program, 1, #program, #list + 1, list)
end

--- The sets and the routines that the programs so far refer to, as the core takes them.
---@return integer[]
function Compiler:library()
  local programs, list = {}, {}
  for i, use in ipairs(self.routines) do
    self.open = { [use.name] = true }
    programs[i] = self:within(use, self.part, "ranked")
  end
  list[1], list[2] = #programs, #self.sets
  for _, group in ipairs { self.sets, programs } do
    for _, member in ipairs(group) do
      add_counted(list, member)
    end
  end
  return list
end

local compiler = { add_counted = add_counted }

---@param options slr.Options
---@param is_ordered? boolean
---@param tree_of fun(use: slr.Regex): slr.Regex
---@return slr.RegexCompiler
function compiler.new(options, is_ordered, tree_of)
  local self =
    { options = options, is_ordered = is_ordered, tree_of = tree_of, depth = 0, size = 0 }
  self.sets, self.routines, self.known, self.open, self.empty = {}, {}, {}, {}, {}
  self.classes = {}
  self.expanded = { tied = {}, ranked = {}, ignored = {} }
  return setmetatable(self, Compiler)
end

return compiler
