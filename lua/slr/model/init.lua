--- Turns a definition into numbered symbols and plain productions, and hands those to the core.
local core = require "slr.core"
local expand = require "slr.model.expand"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local symbols = require "slr.model.symbols"

local bars_of = lazy "slr.model.bars"
local empties = lazy "slr.model.empties"
local inline = lazy "slr.model.inline"
local juxtaposition = lazy "slr.model.juxtaposition"
local predicates = lazy "slr.model.predicates"

---@class slr.Production
---@field id integer
---@field lhs slr.Symbol
---@field rhs slr.Symbol[]
---@field level integer its precedence, or 0
---@field ranked_by? string the symbol whose precedence that is, or would be
---@field rule? slr.Rule the alternative it came from; a goal production has none
---@field slots slr.Slot[] how the right side becomes values
---@field marks? { from: integer, to: integer, weight: 1|-1 }[] stretches of `rhs`, outermost first
---@field is_nil? boolean all of its alternative is dropped
---@field is_tight? boolean it belongs to a %tight rule
---@field is_juxtaposition? boolean no operator comes right after its left operand. It then has:
---@field left_level? integer its precedence on that side
---@field associativity? string of that level
---@field left_ranked_by? string the symbol whose precedence that is
---@field heeds_tokens? boolean see src/grammar/juxtaposition.h
---@field optional_breaks? integer[] the places in `rhs` of line breaks that the parser may skip
---@field names? slr.Part[] a part for each name that its node may hold

--- The private side of a Grammar. Ids count from 0 and are the core's.
---@class slr.Model
---@field definition slr.Definition
---@field options slr.Options with the defaults filled in
---@field symbols slr.Symbol[] by id: terminals, `$`, the goal, nonterminals, helpers
---@field symbol_count integer
---@field terminal_count integer with `$`
---@field by_name table<string, slr.Symbol> skipped tokens too, which have no id
---@field tokens slr.Symbol[] terminals and skipped tokens, in the order of their definitions
---@field whitespace? integer[] a regex program
---@field regex_trees table<slr.TokenDefinition, slr.Regex> of the regexes that were written as text
---@field tree_of fun(name: string): slr.Regex? what a token or a fragment matches
---@field regex_library integer[] the sets and routines that the programs refer to
---@field modes? { count: integer, of_whitespace?: slr.Membership[] }
---@field precedence table<string, slr.Precedence> by symbol name
---@field remarks slr.Remark[]
---@field starts slr.Symbol[]
---@field goal slr.Symbol S'
---@field end_of_input slr.Symbol
---@field end_token? slr.Symbol yacc's token number 0, if rules use it; it can come just before `$`
---@field productions slr.Production[] by id
---@field has_names? boolean some part may be named
---@field has_marks? boolean some production may have marks
---@field has_juxtapositions? boolean
---@field split_rules? slr.SplitRules see model/empties.lua
---@field guards? table<integer, slr.Test> by the id of a production that a predicate may veto
---@field lexer_tests? table<string, slr.Test> by the text of a predicate
---@field asks_lexer? boolean a token has a predicate that is a function
---@field core slr.core.Grammar
---@field lexer? slr.Lexer built on first use

local model = {}

local ASSOCIATIVITY = { precedence = 0, left = 1, right = 2, nonassoc = 3 }

--- False where model/juxtaposition.lua is sure to find nothing.
---@param built slr.Model
local function may_juxtapose(built)
  local written = built.definition
  if not (written.precedence[1] and written.notation.has_directives) then return false end
  for _, production in ipairs(built.productions) do
    local rhs, rule = production.rhs, production.rule
    local lacks_operator = rhs[2] and not rhs[1].terminal and not rhs[2].terminal
    if rule and lacks_operator and (rule.prec or #production.slots > #rhs) then return true end
  end
  return written.has_touch or written.dynamic
end

---@param built slr.Model
---@return integer[]
local function left_sides(built)
  local words = {}
  for id = 0, #built.productions do
    local production = built.productions[id]
    words[3 * id + 1] = production.left_level or 0
    words[3 * id + 2] = ASSOCIATIVITY[production.associativity] or 0
    words[3 * id + 3] = production.heeds_tokens and 1 or 0
  end
  return words
end

---@param built slr.Model
---@param juxtapositions? integer[]
---@return slr.core.Grammar
local function build_core(built, juxtapositions)
  local productions, precedence, count = {}, {}, 0
  for id = 0, #built.productions do
    local production = built.productions[id]
    local rhs = production.rhs
    productions[count + 1], productions[count + 2] = production.lhs.id, production.level
    productions[count + 3], count = #rhs, count + 3
    for i = 1, #rhs do
      productions[count + i] = rhs[i].id
    end
    count = count + #rhs
  end
  for id = 0, built.terminal_count - 1 do
    local declared = built.precedence[built.symbols[id].name]
    precedence[2 * id + 1] = declared and declared.level or 0
    precedence[2 * id + 2] = declared and ASSOCIATIVITY[declared.associativity] or 0
  end
  local bars = built.definition.notation.has_bars and bars_of(built) or nil
  return core.grammar(
    built.terminal_count,
    built.symbol_count,
    productions,
    precedence,
    bars,
    juxtapositions
  )
end

---@param definition slr.Definition
---@param options slr.Options
---@param split_rules? slr.SplitRules those whose empty case gets a symbol of its own
---@return slr.Model
function model.build(definition, options, split_rules)
  if #definition.rules == 0 then
    fault.raise(nil, "%s is empty: it has no rules, such as S -> 'a' S | 'b'", options.name)
  end
  if definition.inlined or definition.tight then definition = inline(definition, options) end
  local built = { definition = definition, options = options, has_marks = definition.has_marks }
  local resolve = symbols.declare(built)
  if split_rules then empties.declare(built, split_rules) end
  expand.productions(built, resolve)
  if options.predicates then predicates.attach(built) end
  -- FIRST and FOLLOW each have a bit for every symbol and terminal, and a table's cell has 32.
  fault.check_limit(nil, options, "max_table", built.symbol_count * built.terminal_count / 16)
  built.core = build_core(built)
  if may_juxtapose(built) and juxtaposition(built) then
    built.core, built.has_juxtapositions = build_core(built, left_sides(built)), true
  end
  split_rules = definition.has_touch and empties.beside_touch(built) or nil
  if split_rules then return model.build(definition, options, split_rules) end
  for _, start in ipairs(built.starts) do
    local _, productive = built.core:symbol(start.id)
    if not productive then
      local why = "every alternative needs another rule that never ends"
      fault.raise(start.at, "the start symbol '%s' derives no sentence: %s", start.name, why)
    end
  end
  return built
end

--- The symbol that a caller of the public API names.
---@param built slr.Model
---@param name string
---@return slr.Symbol
function model.symbol(built, name)
  fault.check_type(name, "string", "a symbol's name")
  local symbol = built.by_name[name]
  if symbol and symbol.id then return symbol end
  if symbol then fault.raise(nil, "'%s' is skipped, so it is no symbol of the grammar", name) end
  return fault.unknown(nil, "the grammar has no symbol '%s'", name, built.by_name)
end

---@param built slr.Model
---@param ids integer[]
---@return string[]
function model.names(built, ids)
  local names = {}
  for i, id in ipairs(ids) do
    names[i] = built.symbols[id].name
  end
  return names
end

return model
