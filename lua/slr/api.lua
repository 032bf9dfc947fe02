--- What `require "slr"` gives: the public API. `slr.format` prints what it builds.
local actions = require "slr.engine.actions"
local compat = require "slr.base.compat"
local core = require "slr.core"
local fault = require "slr.base.fault"
local grammar = require "slr.grammar"
local lazy = require "slr.base.lazy"
local notation = require "slr.notation"
local options = require "slr.base.options"

local code_page = lazy "slr.notation.code_page"
local file = lazy "slr.base.file"
local location = lazy "slr.base.location"
local lpeg = lazy "lpeg"
local nodes = lazy "slr.base.nodes"
local patterns = lazy "slr.model.patterns"
local show = lazy "slr.format.show"
local source = lazy "slr.syntax.source"
local visit = lazy "slr.syntax.visit"

local slr = { _VERSION = "0.3.0" }

--- A Grammar from text, or from a table of pieces and options.
---@type fun(text: string|table, options?: slr.Options): slr.Grammar
slr.grammar = grammar.new

--- A Parser, from the same arguments as `slr.grammar`.
---@param text string|table
---@param given? slr.Options
---@return slr.Parser
function slr.parser(text, given)
  return grammar.new(text, given):parser()
end

--- A Grammar from a file. Its extension may name the notation, as .y and .g4 do.
---@param path string
---@param given? slr.Options
---@return slr.Grammar
function slr.load(path, given)
  fault.check_type(path, "string", "the path")
  local defaults = { name = path, syntax = notation.of_path(path) }
  local settings = options.merge(defaults, options.check(given, options.LOAD))
  local text, problem, is_guess = file.read(path, settings.encoding)
  if not text then fault.raise(nil, "cannot read %s: %s", path, problem) end
  local function build()
    return grammar.from_file(text, settings, path)
  end
  return is_guess and code_page.grammar(build, text, settings) or build()
end

--- The line and the column, in characters, of a byte.
---@param text string
---@param offset integer from 1 to #text + 1
---@return integer line
---@return integer column
function slr.locate(text, offset)
  fault.check_type(text, "string", "the text")
  if
    type(offset) ~= "number"
    or not compat.tointeger(offset)
    or offset < 1
    or offset > #text + 1
  then
    fault.raise(nil, "the offset must be an integer from 1 to %d, not %s", #text + 1, offset)
  end
  return location.locate(text, offset)
end

--- A value as readable text, each node with its tag and its named parts.
---@param value any
---@return string
function slr.show(value)
  return show(value)
end

--- Steps through the nodes of a value in source order, parents first.
---@param value any
---@param tag? string gives only the nodes that have it
---@return fun(): table?
function slr.walk(value, tag)
  return nodes.walk(value, tag)
end

--- Walks a syntax tree, or a value of `parse`, without recursion.
---@param root any
---@param enter? slr.Visitor false from it skips the children
---@param leave? slr.Visitor
function slr.visit(root, enter, leave)
  return visit(root, enter, leave)
end

--- A text that finds its lines once, and reports on its places as a parse does.
---@param text string
---@param name? string
---@return slr.TextSource
function slr.source(text, name)
  return source.new(text, name)
end

--- The text between the quotes, with its backslash escapes decoded.
---@type fun(text: string): string
slr.string = core.string

--- The number that the text spells, as `tonumber` reads it. Other text is an error.
---@type fun(text: string): number
slr.number = core.number

--- A table from a list of pairs, each a key and its value.
---@type fun(entries: table[]): table
slr.map = actions.map

--- Marks an action that takes the context of the parse as its first argument.
---@type fun(action: fun(ctx: slr.Context, ...): any): slr.ContextAction
slr.context = actions.context

--- For the option `tokens`: an LPeg or function token that is tried only where the regex matches.
---@param regex string
---@param token any
---@return slr.Guard
function slr.guard(regex, token)
  fault.check_type(regex, "string", "the guard")
  if type(token) ~= "function" and lpeg.type(token) ~= "pattern" then
    fault.raise(nil, "a guarded token must be an LPeg pattern or a function, not %s", type(token))
  end
  return setmetatable({ regex = regex, token = token }, patterns.Guard)
end

--- For the option `tokens`: what a `base` token is instead, where the test holds for its text.
---@param base string
---@param test fun(text: string, data: any): any
---@return slr.Refinement
function slr.refine(base, test)
  fault.check_type(base, "string", "the name of the token to refine")
  fault.check_type(test, "function", "the test of a refinement")
  return setmetatable({ base = base, test = test }, patterns.Refinement)
end

--- Loads now all that would load on first use, for a host that is about to cut off its modules.
---@type fun()
slr.preload = lazy.load_all

return slr
