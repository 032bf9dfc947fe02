--- What the readers of ABNF, W3C's EBNF and Wirth's have in common.
---
--- A standard prints all its rules alike, has many starts, and leaves some rules to prose. So a
--- reader only collects the rules, and `fit` makes a Definition of them for each set of options:
--- `reach` keeps what the starts need, `lexical` finds the tokens, and `tokens` writes out the
--- rest. Where there are no tokens, `characters` does that.
local compat = require "slr.base.compat"
local definition = require "slr.notation.definition"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local merge = require("slr.base.options").merge
local reach = require "slr.notation.standard.reach"

local characters = lazy "slr.notation.standard.characters"
local lexical = lazy "slr.notation.standard.lexical"
local tokens = lazy "slr.notation.standard.tokens"

---@class slr.StandardRule
---@field name string
---@field at slr.Place
---@field tree slr.StandardNode
---@field is_core? boolean one of ABNF's core rules
---@field is_listed? boolean it stands after `@terminals`
--- What `reach` adds to its copies:
---@field is_given? boolean its tree is that of a regex
---@field is_lexical? boolean the option lexical names it
---@field uses? slr.StandardRule[]
---@field depth? integer it is regular: it reaches no recursion, and uses rules so many deep
---@field singles? slr.Charset what it matches by alternatives of one character, if it has some
---@field longer? slr.StandardNode[] its other alternatives then
---@field set? slr.Charset the same, if there are no others
--- A rule that `characters` makes for the Definition has leaves of its own, and:
---@field value? "text"|"none"
---@field is_hidden? boolean
---@field text_count? integer of the hidden rules made for its parts
---@field is_start? boolean
---@field source? slr.StandardRule the written rule that it stands for

---@class slr.Standard
---@field syntax string
---@field sources slr.Source[]
---@field rules slr.StandardRule[]
---@field by_name table<string, slr.StandardRule>
---@field notes table[] as a Definition's
---@field folds_names? boolean names ignore case
---@field has_no_tokens? boolean
---@field lists_tokens? boolean it has `@terminals`
---@field reserves_keywords? boolean
---@field pass? slr.StandardRule what `@pass` says is skipped
local Standard = {}
Standard.__index = Standard

---@param name string
---@return string
function Standard:key(name)
  return self.folds_names and compat.lower(name) or name
end

---@param name string
---@return slr.StandardRule?
function Standard:find(name)
  return self.by_name[self:key(name)]
end

--- It takes the place of any earlier rule of that name.
---@param name string
---@param at slr.Place
---@param tree slr.StandardNode
---@return slr.StandardRule
function Standard:define(name, at, tree)
  local rule = { name = name, at = at, tree = tree }
  self.rules[#self.rules + 1], self.by_name[self:key(name)] = rule, rule
  return rule
end

--- Rules of one name add up.
---@param name string
---@param at slr.Place
---@param tree slr.StandardNode
---@return slr.StandardRule
function Standard:add(name, at, tree)
  local known = self:find(name)
  if not known then return self:define(name, at, tree) end
  if known.tree.kind ~= "choice" then known.tree = { kind = "choice", known.tree, at = at } end
  table.insert(known.tree, tree)
  return known
end

---@param code string
---@param at slr.Place
---@param assumed string
---@param cure string
function Standard:note(code, at, assumed, cure)
  table.insert(self.notes, { code = code, at = at, assumed = assumed, cure = cure })
end

---@param self slr.Standard
---@param base slr.Definition which has the notation's defaults
---@param options slr.Options
---@return slr.Definition
---@return slr.Options
local function fit(self, base, options)
  local into = merge(base, definition.new(self.syntax, self.sources))
  local view = setmetatable(merge(self, { notes = merge(self.notes) }), Standard)
  local reached, settings = reach(view, options), merge(options)
  local is_token = not self.has_no_tokens and lexical(view, reached, options)
  if is_token then
    tokens(into, view, reached, is_token, options)
  elseif options.skip then
    fault.raise(nil, "the option skip needs tokens, and this grammar works on characters")
  else
    characters(into, reached, options)
  end
  for i, rule in ipairs(reached.starts) do
    into.starts[i] = { kind = "name", name = rule.name, at = rule.at }
  end
  into.notes, into.unreached = view.notes, reached.unreached
  settings.start, settings.tokens = nil, reached.hosted
  -- The options that have gone into the rules still hold when others are added.
  into.fit = function(more)
    local all = merge({ start = options.start }, more)
    all.tokens = merge(options.tokens or {}, more.tokens or {})
    return fit(self, base, all)
  end
  return into, settings
end

--- One that has only `fit`.
---@return slr.Definition
function Standard:definition()
  local base = definition.new(self.syntax, self.sources)
  base.fit = function(options)
    return fit(self, base, options)
  end
  return base
end

local standard = {}

---@param syntax string
---@param sources slr.Source[]
---@return slr.Standard
function standard.new(syntax, sources)
  local self = { syntax = syntax, sources = sources, rules = {}, by_name = {}, notes = {} }
  return setmetatable(self, Standard)
end

return standard
