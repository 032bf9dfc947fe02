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
---@return slr.Sentence?
local function sentence(known, production, uses)
  local terminals, after = known:around(uses)
  local made = { production = production, terminals = terminals, is_own = {}, tags = {} }
  for i, symbol in ipairs(production.rhs) do
    made.is_own[#terminals + 1] = symbol.terminal
    known:derive(production.rhs, i, i, terminals)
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

--- One for each production in its shortest surroundings. Then one for each place where it stands
--- just before a token that could take one of its own.
---@param model slr.Model
---@param most integer
---@return slr.Sentence[]
function sentences.of(model, most)
  local known, list, usable, by_rule = samples.of(model), {}, {}, {}
  local reach, takers = known:reach(model.starts[1]), overlapping(model)
  for _, production in ipairs(model.productions) do
    local lhs = production.lhs
    if production.rule and reach[lhs] and known:cost_of(production) <= MOST_TOKENS then
      usable[#usable + 1], by_rule[lhs] = production, by_rule[lhs] or {}
      table.insert(by_rule[lhs], production)
      list[#list + 1] = #list < most and sentence(known, production, add_path(reach, lhs, {}))
        or nil
    end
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
