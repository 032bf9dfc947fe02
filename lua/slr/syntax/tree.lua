--- The syntax tree of a text, and how a parser makes it.
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local node = require "slr.syntax.node"
local options = require "slr.base.options"
local schema = require "slr.syntax.schema"
local source = require "slr.syntax.source"

local errors = lazy "slr.engine.errors"
local expected = lazy "slr.syntax.expected"
local foresight = require "slr.engine.foresight"
local glr = lazy "slr.engine.glr"
local operator = lazy "slr.engine.operator"
local rewrite = lazy "slr.syntax.rewrite"
local scopes = lazy "slr.tools.scopes"

--- A whole tree as lists, in preorder from the root at 1. A name that a node lacks is false.
---@class slr.Columns
---@field count integer
---@field kinds string[]
---@field tags string[]
---@field rules (string|false)[]
---@field alternatives (slr.Rule|false)[]
---@field roles (string|false)[]
---@field firsts integer[]
---@field lasts integer[]
---@field parents integer[] 0 for the root
---@field ends integer[] the last node of each subtree
---@field ids integer[] the core's number of each node
---@field places integer[] the reverse, by 1 + that number

---@class slr.SyntaxTree
---@field root slr.Node
---@field errors slr.Error[]
---@field source slr.TextSource
---@field _parser slr.Parser
---@field _schema slr.Schema
---@field _settings slr.ParseOptions|{ start_index: integer }
---@field _study? slr.Study what `slr.tools` has found
---@field package _listed? slr.Columns
local Tree = { __name = "slr.SyntaxTree" }
Tree.__index = Tree

local LONGEST_TEXT = 0x7FFFFFFE

--- The smallest node that holds the byte. Only the root holds the end of the text.
---@param byte integer from 1 to #text + 1
---@return slr.Node
function Tree:at(byte)
  fault.check_self(self, Tree, "at")
  return self.root:_at(source.check_integer(byte, "the byte", 1, #self.source.text + 1))
end

--- The text with each outermost match replaced, and every other byte kept.
---@param what string|slr.TreePattern
---@param with string|fun(node: slr.Node, holes: table<string, slr.Node>): string?
---@return string
function Tree:rewrite(what, with)
  fault.check_self(self, Tree, "rewrite")
  return rewrite(self, what, with)
end

--- What may come at a cursor, which stands before the byte.
---@param byte integer from 1 to #text + 1
---@return slr.Expectation[]
---@return integer first where the word under the cursor begins
function Tree:expected(byte)
  fault.check_self(self, Tree, "expected")
  return expected(self, source.check_integer(byte, "the byte", 1, #self.source.text + 1))
end

--- The declaration of the name that a node is, as the grammar's %binds and %refers say.
---@param at slr.Node
---@return slr.Node?
function Tree:definition(at)
  fault.check_self(self, Tree, "definition")
  return scopes.definition(self, at)
end

--- All the mentions of that name but its definition, in source order.
---@param at slr.Node
---@return slr.Node[]
function Tree:references(at)
  fault.check_self(self, Tree, "references")
  return scopes.references(self, at)
end

--- The uses of names that nothing declares, in source order.
---@return slr.Node[]
function Tree:unbound()
  fault.check_self(self, Tree, "unbound")
  return scopes.unbound(self)
end

function Tree:__tostring()
  return tostring(self.root)
end

---@return slr.Columns
function Tree:_columns()
  self._listed = self._listed or self.root:_columns()
  return self._listed
end

---@param index integer in the columns
---@return slr.Node
function Tree:_node(index)
  return self.root:_node(self:_columns().ids[index])
end

--- Where a node is in the columns.
---@param at slr.Node
---@return integer
function Tree:_index(at)
  if not node.is(at) then fault.raise(nil, "expected a node of the tree, not %s", type(at)) end
  if at._tree ~= self then fault.raise(nil, "the node belongs to another tree") end
  return self:_columns().places[at:_id() + 1]
end

local tree = {}

--- A run that swelled on one text should not stay with the parser.
local LONGEST_FOR_SPARE = 0x40000

--- One parse of the text.
---@param parser slr.Parser
---@param text string
---@param settings slr.ParseOptions|{ start_index: integer }
---@param first_error? integer of a first pass whose repairs may be bettered
---@return slr.SyntaxTree
local function build(parser, text, settings, first_error)
  local model, engine = parser.grammar._model, parser:_engine "record"
  local names = schema.of(model)
  local self = { source = source.new(text, settings.name), _parser = parser, _schema = names }
  local is_shared = settings.bom == nil and (settings.data == nil or not engine.lexer.hosted)
  local run = is_shared and engine.spare or engine:new_run(settings)
  engine.spare = nil
  if engine.is_general then glr.prepare(parser, run, settings, glr.whole(text)) end
  local is_operator = parser._lr ~= parser.automaton
  local steps = is_operator and operator.steps(parser, text, settings) or nil
  local is_first_pass = not first_error
    and not is_operator
    and foresight.is_possible(model, engine.lexer, settings.data)
  local root, is_clean = run:syntax(
    text,
    { names.core, names.tags, names.rules, names.alternatives, names.roles, self },
    settings.start_index,
    settings.max_depth,
    settings.max_errors,
    names.roots[model.starts[settings.start_index + 1]],
    steps,
    first_error or is_first_pass
  )
  first_error = is_first_pass and not is_clean and foresight.doubted(run) or nil
  if first_error then return build(parser, text, settings, first_error) end
  self.root, self._settings = root, settings
  self.errors = is_clean and {} or parser:_errors(text, settings, run)
  if is_clean and is_operator and not steps then -- the tables that make repairs accept more
    self.errors = select(2, operator.execute(parser, "check", text, settings))
  end
  local is_lean = is_clean and not engine.is_general and #text <= LONGEST_FOR_SPARE
  if is_lean and is_shared then engine.spare = run end
  return setmetatable(self, Tree)
end

--- `Parser:syntax`. An ambiguity may end the parse, so the text is read again for its first tree.
---@param parser slr.Parser
---@param text string
---@param settings slr.ParseOptions|{ start_index: integer }
---@return slr.SyntaxTree?
---@return slr.Error? err
function tree.new(parser, text, settings)
  if #text > LONGEST_TEXT then
    return nil, errors.beyond(settings.name, "a syntax tree takes less than 2 GB of text")
  end
  local self = build(parser, text, settings)
  local last = self.errors[#self.errors]
  if last and last.kind == "ambiguity" then
    local earlier, place = self.errors, 1
    self = build(parser, text, options.merge(settings, { ambiguity = "first" }))
    for _, err in ipairs(earlier) do
      while self.errors[place] and self.errors[place].offset <= err.offset do
        place = place + 1
      end
      if err.kind == "ambiguity" then table.insert(self.errors, place, err) end
    end
  end
  for _, err in ipairs(self.errors) do
    if err.kind == "limit" then return nil, err end
  end
  return self
end

--- The tree of another text, by the same parser and options.
---@param text string
---@return slr.SyntaxTree?
function Tree:_again(text)
  return (tree.new(self._parser, text, self._settings))
end

return tree
