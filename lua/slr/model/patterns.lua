--- Gives each token what it matches: from the grammar text, or from the option `tokens`.
local characters = require "slr.notation.regex.characters"
local compat = require "slr.base.compat"
local compiler = require "slr.notation.regex.compiler"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local regex = require "slr.notation.regex"

local advice = lazy "slr.notation.ebnf.advice"
local hosted = lazy "slr.model.hosted"
local modes = lazy "slr.model.modes"
local whitespace = lazy "slr.notation.regex.whitespace"

---@alias slr.Matcher fun(text: string, at: integer, data: any, lexer?: table): integer?, any

---@class slr.Pattern
---@field literal? string
---@field blind? boolean
---@field program? integer[] for the DFA; with a matcher, the guard that must match first
---@field matcher? slr.Matcher an LPeg or function token
---@field is_lpeg? boolean
---@field base? slr.Symbol the token that this one refines
---@field test? fun(text: string, data: any): any whether a text of the base is this token

--- What `slr.guard` makes.
---@class slr.Guard
---@field regex string
---@field token any
local Guard = {}

--- What `slr.refine` makes.
---@class slr.Refinement
---@field base string
---@field test fun(text: string, data: any): any
local Refinement = {}

local patterns = { Guard = Guard, Refinement = Refinement }

--- The names in the option `tokens`, in the order in which they compete.
---@param options slr.Options
---@return string[]
function patterns.given_names(options)
  local names = {}
  for name in compat.pairs(options.tokens or {}) do
    fault.check_type(name, "string", "a key of the option tokens")
    names[#names + 1] = name
  end
  table.sort(names, compat.before)
  return names
end

--- Compiles the patterns of one grammar.
---@class slr.PatternMaker: slr.RegexScope
---@field model slr.Model
---@field compiler slr.RegexCompiler
---@field trees table<slr.TokenDefinition, slr.Regex>
local Maker = {}
Maker.__index = Maker

---@param token slr.TokenDefinition
---@return slr.Regex?
function Maker:tree(token)
  local text = token.regex
  if text and not self.trees[token] then
    self.trees[token] = regex.read(token, self)
    if text:find "%%" or text:find "%.%-" then
      self.remarks[#self.remarks + 1] = advice.lua_pattern(token)
    end
  end
  local literal = token.literal and { kind = "text", text = token.literal, blind = token.blind }
  return literal or token.tree or self.trees[token]
end

---@param use slr.Regex
---@return slr.Regex
function Maker:used_tree(use)
  local token = self.tokens[use.name]
    or fault.unknown(use.at, "no token or fragment is named '%s'", use.name, self.tokens)
  return self:tree(token) or fault.raise(use.at, "the token %s has no regex to use", use.name)
end

---@param token slr.TokenDefinition
---@return slr.Regex?
function Maker:solid_tree(token)
  local tree = self:tree(token)
  if tree and self.compiler:matches_empty(tree) and not self.model.definition.ordered then
    fault.raise(token.at, "the token %s matches the empty string", token.name)
  end
  return tree
end

---@param token slr.TokenDefinition
---@return slr.Pattern?
function Maker:from_definition(token)
  local tree = self:solid_tree(token)
  local program = tree
    and self.compiler:program(tree, self.tokens[token.name] == token and token.name or nil)
  return program and { program = program, literal = token.literal, blind = token.blind }
end

--- The definition that a regex in the option `tokens` amounts to.
---@param name string
---@param text string
---@return slr.TokenDefinition
local function given_regex(name, text)
  local at = { source = { text = text, name = "tokens." .. name }, offset = 1 }
  -- A comment, as in C or C++, does begin with a slash.
  if text:find "^/.+/[is]*$" and not (text:find "^/[\\[]%*" or text:find "^//") then
    advice.slashes(at)
  end
  return { name = name, regex = text, flags = "", at = at, regex_at = at }
end

---@param name string
---@param given any what is no regex
---@return slr.Pattern
function Maker:from_option(name, given)
  if getmetatable(given) == Refinement then return hosted.refinement(self.model, name, given) end
  local is_guarded = getmetatable(given) == Guard
  local matcher, guard = hosted.matcher(name, is_guarded and given.token or given, not is_guarded)
  local pattern = { matcher = matcher, is_lpeg = matcher ~= (is_guarded and given.token or given) }
  -- Only what has a guard can keep to some modes.
  guard = is_guarded and given.regex or guard or self.model.definition.modes and "[\\x00-\\xFF]"
  if guard then
    local remark_count = #self.remarks
    pattern.program = self:from_definition(given_regex(name, guard)).program
    if not is_guarded then self.remarks[remark_count + 1] = nil end
  end
  return pattern
end

---@return integer[]?
function Maker:whitespace()
  local written, choice = self.model.definition, { kind = "choice" }
  local tree = written.whitespace and self:solid_tree(written.whitespace)
  choice[1] = tree and whitespace.one_step(tree, self.compiler)
    or written.whitespace == nil and { kind = "set", set = characters.CLASSES.s }
    or nil
  if written.indent then
    choice[#choice + 1] = { kind = "set", set = { { 10, 10 }, { 13, 13 } } }
  end
  return choice[1] and self.compiler:program(choice[2] and choice or choice[1])
end

---@param model slr.Model
---@return slr.PatternMaker
local function new_maker(model)
  local written, given, tokens = model.definition, model.options.tokens or {}, {}
  local self = { model = model, options = model.options, remarks = model.remarks, trees = {} }
  for _, symbol in ipairs(model.tokens) do
    local name = symbol.name
    tokens[name] = type(given[name]) == "string" and given_regex(name, given[name])
      or given[name] == nil and symbol.token
      or { name = name }
  end
  for _, fragment in ipairs(written.fragments or {}) do
    if tokens[fragment.name] or model.by_name[fragment.name] then
      fault.raise(fragment.at, "'%s' is defined twice", fragment.name)
    end
    tokens[fragment.name] = fragment
  end
  self.tokens = tokens
  self.compiler = compiler.new(model.options, written.ordered, function(use)
    return self:used_tree(use)
  end)
  return setmetatable(self, Maker)
end

--- Sets each token's `pattern`, and the model's `whitespace`, `regex_library` and `modes`.
---@param model slr.Model
---@param find slr.Resolver
function patterns.attach(model, find)
  local given, maker = model.options.tokens or {}, new_maker(model)
  local has_modes = model.definition.modes ~= nil
  for _, symbol in ipairs(model.tokens) do
    local name, token = symbol.name, symbol.token --[[@as slr.TokenDefinition]]
    if given[name] ~= nil and symbol.special then
      fault.raise(symbol.at, "%s matches no text", name)
    elseif given[name] ~= nil and type(given[name]) ~= "string" then
      -- `false` declares a token that only a filter or `push` gives.
      symbol.pattern = given[name] and maker:from_option(name, given[name]) or nil
    else
      symbol.pattern = maker:from_definition(maker.tokens[name])
    end
    has_modes = has_modes or (token.modes or token.becomes or token.more) ~= nil
  end
  for _, name in ipairs(patterns.given_names(model.options)) do
    if not model.by_name[name] then
      fault.unknown(nil, "the option tokens names %s, which no rule uses", name, model.by_name)
    end
  end
  for _, fragment in ipairs(model.definition.fragments or {}) do
    maker:tree(fragment) -- so that its faults show before it is used
  end
  model.whitespace = maker:whitespace()
  model.regex_library, model.regex_trees = maker.compiler:library(), maker.trees
  function model.tree_of(name)
    return maker:tree(maker.tokens[name])
  end
  if has_modes then modes.assign(model, find) end
end

return patterns
