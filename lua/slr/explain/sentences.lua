--- Short sentences that show each production, to try a parser on.
local lexer = require "slr.engine.lexer"
local samples = require "slr.syntax.samples"

---@class slr.Sentence
---@field production slr.Production
---@field terminals slr.Symbol[]
---@field is_own table<integer, true> the places of the production's own tokens
---@field tags table<string, true> of the production's node and of those around it

local sentences = {}

--- For a parse of one. The limit ends that of a text with very many readings.
sentences.OPTIONS = { ambiguity = "error", max_forest = 5000 }

--- Longer sentences show nothing that a reader could follow.
local MOST_TOKENS = 40

--- Each search for the productions that can hold another goes over the whole grammar.
local MOST_SEARCHES = 60

--- Adds the uses that lead from a start down to the symbol, outermost first.
---@param reach table<slr.Symbol, slr.Use>
---@param symbol slr.Symbol
---@param uses slr.Use[]
---@return slr.Use[] uses
local function add_path(reach, symbol, uses)
  local at, use = #uses + 1, reach[symbol]
  while use.production do
    table.insert(uses, at, use)
    use = reach[use.production.lhs]
  end
  return uses
end

---@param known slr.Samples
---@param production slr.Production
---@param uses slr.Use[] the way from the start to it
---@param given? table<integer, slr.Symbol[]> by position, terminals in place of the shortest
---@return slr.Sentence?
local function sentence(known, production, uses, given)
  local terminals, after = known:around(uses)
  local made = { production = production, terminals = terminals, is_own = {}, tags = {} }
  for i, symbol in ipairs(production.rhs) do
    made.is_own[#terminals + 1] = symbol.terminal
    local part = given and given[i] or { symbol }
    known:derive(part, 1, #part, terminals)
  end
  table.move(after, 1, #after, #terminals + 1, terminals)
  for i = 0, #uses do
    local rule = (uses[i] and uses[i].production or production).rule --[[@as slr.Rule]]
    made.tags[rule.label or rule.tag or rule.name] = true
  end
  return #terminals <= MOST_TOKENS and made or nil
end

--- The rules that can end the symbol, each with a use on the way, and their productions.
---@param by_rule table<slr.Symbol, slr.Production[]>
---@param symbol slr.Symbol
---@return table<slr.Symbol, slr.Use>
---@return slr.Production[]
local function endings(by_rule, symbol)
  local reach, queue, productions = { [symbol] = {} }, { symbol }, {}
  for _, outer in ipairs(queue) do
    for _, production in ipairs(by_rule[outer] or {}) do
      local last = production.rhs[#production.rhs]
      productions[#productions + 1] = production
      if last and not reach[last] then
        reach[last], queue[#queue + 1] =
          { production = production, position = #production.rhs }, last
      end
    end
  end
  return reach, productions
end

--- By token, those whose place it can take.
---@param model slr.Model
---@return table<slr.Symbol, table<slr.Symbol, true>>
local function overlapping(model)
  local built, found = lexer.of(model), {}
  for _, overlap in ipairs(built.core:overlaps()) do
    local taker = built.symbols[overlap.other]
    found[taker] = found[taker] or {}
    found[taker][built.symbols[overlap.kind]] = true
  end
  return found
end

---@param model slr.Model
---@return slr.Production[] # those that a short text can show
local function usable_productions(model)
  local known, usable = samples.of(model), {}
  local reach = known:reach(model.starts[1])
  for _, production in ipairs(model.productions) do
    local is_usable = production.rule and reach[production.lhs]
    usable[#usable + 1] = is_usable and known:cost_of(production) <= MOST_TOKENS and production
      or nil
  end
  return usable
end

--- Calls `visit` on each use of a symbol that can hold the production, the nearest first, with the
--- terminals of such a text of that symbol. Stops when `visit` returns true.
---@param known slr.Samples
---@param usable slr.Production[]
---@param inner slr.Production
---@param visit fun(use: slr.Use, terminals: slr.Symbol[]): boolean
local function each_holder(known, usable, inner, visit)
  local uses_of, texts, queue = {}, { [inner.lhs] = {} }, { inner.lhs }
  for _, production in ipairs(usable) do
    for position, symbol in ipairs(production.rhs) do
      uses_of[symbol] = uses_of[symbol] or {}
      table.insert(uses_of[symbol], { production = production, position = position })
    end
  end
  known:derive(inner.rhs, 1, #inner.rhs, texts[inner.lhs])
  for _, symbol in ipairs(queue) do
    for _, use in ipairs(uses_of[symbol] or {}) do
      local outer, terminals = use.production, texts[symbol]
      if visit(use, terminals) then return end
      local made = not texts[outer.lhs]
        and sentence(known, outer, {}, { [use.position] = terminals })
      if made then
        texts[outer.lhs], queue[#queue + 1] = made.terminals, outer.lhs
      end
    end
  end
end

--- Sentences that have one production within another. Each shows the outer one.
---@param model slr.Model
---@param most integer
---@param is_inner fun(production: slr.Production): any
---@param is_outer fun(production: slr.Production, position: integer): any
---@return slr.Sentence[]
local function nested(model, most, is_inner, is_outer)
  local known, list, usable = samples.of(model), {}, usable_productions(model)
  local reach, searches = known:reach(model.starts[1]), 0
  local function add(use, terminals)
    local outer = use.production
    if is_outer(outer, use.position) then
      local uses = add_path(reach, outer.lhs, {})
      list[#list + 1] = sentence(known, outer, uses, { [use.position] = terminals })
    end
    return #list >= most
  end
  for _, inner in ipairs(usable) do
    if #list < most and searches < MOST_SEARCHES and is_inner(inner) then
      searches = searches + 1
      each_holder(known, usable, inner, add)
    end
  end
  return list
end

---@param production slr.Production
local function has_keyword(production)
  for _, symbol in ipairs(production.rhs) do
    if symbol.whole_word and symbol.contextual then return true end
  end
  return false
end

--- Each marked production between keywords. A mark outweighs the order of tokens, so it may pick a
--- reading in which those are names, as `(if a) - (b then c)` has the longer `-`.
---@param model slr.Model
---@param most integer
---@return slr.Sentence[]
function sentences.between_keywords(model, most)
  local function is_marked(production)
    return production.marks
  end
  return model.has_marks and nested(model, most, is_marked, has_keyword) or {}
end

--- An alternative at either end of each production, and each production at either end of it: where
--- its mark may decide which of the two takes an operand.
---@param model slr.Model
---@param rule slr.Rule
---@param most integer of each kind
---@return slr.Sentence[]
function sentences.beside(model, rule, most)
  local function is_own(production)
    return production.rule == rule
  end
  local function is_open(production)
    local rhs = production.rhs
    return #rhs > 1 and not (rhs[1].terminal and rhs[#rhs].terminal)
  end
  local function is_end(production, position)
    return #production.rhs > 1 and (position == 1 or position == #production.rhs)
  end
  local list = nested(model, most, is_own, is_end)
  local within = nested(model, most, is_open, function(production, position)
    return is_own(production) and is_end(production, position)
  end)
  return table.move(within, 1, #within, #list + 1, list)
end

--- One for each production in its shortest surroundings. Then one for each place where it stands
--- just before a token that could take one of its own.
---@param model slr.Model
---@param most integer
---@return slr.Sentence[]
function sentences.of(model, most)
  local known, list, usable, by_rule = samples.of(model), {}, usable_productions(model), {}
  local reach, takers = known:reach(model.starts[1]), overlapping(model)
  for _, production in ipairs(usable) do
    local lhs = production.lhs
    by_rule[lhs] = by_rule[lhs] or {}
    table.insert(by_rule[lhs], production)
    list[#list + 1] = #list < most and sentence(known, production, add_path(reach, lhs, {})) or nil
  end
  local function add_before(outer, position, taken)
    local ends, productions = endings(by_rule, outer.rhs[position])
    for _, production in ipairs(productions) do
      local is_exposed = false
      for _, symbol in ipairs(production.rhs) do
        is_exposed = is_exposed or taken[symbol]
      end
      if is_exposed and #list < most then
        local uses = add_path(reach, outer.lhs, {})
        uses[#uses + 1] = { production = outer, position = position }
        list[#list + 1] = sentence(known, production, add_path(ends, production.lhs, uses))
      end
    end
  end
  for _, outer in ipairs(usable) do
    for position = 1, #outer.rhs - 1 do
      local following = {}
      known:derive(outer.rhs, position + 1, #outer.rhs, following)
      if #list < most and takers[following[1]] then
        add_before(outer, position, takers[following[1]])
      end
    end
  end
  return list
end

return sentences
