--- Short sentences of a grammar's symbols, and the places where a symbol can stand.
local lexing = require "slr.engine.lexing"

--- One symbol of a right side.
---@alias slr.Use { production: slr.Production, position: integer, cost: number }

--- A cost counts tokens. It is infinite where no text is known, as for a function token.
---@class slr.Samples
---@field model slr.Model
---@field package costs table<slr.Symbol, number> of the shortest sentence
---@field package shortest table<slr.Symbol, slr.Production>
---@field package fillers table<slr.Symbol, slr.Use> what keeps a sentence from being empty
---@field package reaches table<slr.Symbol, table<slr.Symbol, slr.Use>> by start symbol
local Samples = {}
Samples.__index = Samples

---@class slr.Model
---@field samples? slr.Samples built on first use

local LONGEST, PREDICATE_COST = 1000, 20

---@param production slr.Production
---@return number
function Samples:cost_of(production)
  local guards, costs = self.model.guards, self.costs
  local total = guards and guards[production.id] and PREDICATE_COST or 0
  for _, symbol in ipairs(production.rhs) do
    total = total + costs[symbol]
  end
  return total <= LONGEST and total or math.huge
end

--- Calls `improve` on all productions, backwards and forwards in turn, until nothing improves.
---@param improve fun(production: slr.Production): boolean?
function Samples:relax(improve)
  local productions = self.model.productions
  local from, to, step = #productions, 1, -1
  repeat
    local has_improved = false
    for id = from, to, step do
      has_improved = improve(productions[id]) or has_improved
    end
    from, to, step = to, from, -step
  until not has_improved
end

--- The cheapest way for a production to derive some text.
---@param production slr.Production
---@return slr.Use?
function Samples:filling(production)
  local total, best = self:cost_of(production), nil
  for position, symbol in ipairs(total < math.huge and production.rhs or {}) do
    local filler = self.fillers[symbol]
    local cost = filler and total - self.costs[symbol] + filler.cost or math.huge
    if cost < (best and best.cost or LONGEST) then
      best = { production = production, position = position, cost = cost }
    end
  end
  return best
end

--- Appends the terminals of a shortest sentence of some symbols of a list.
---@param symbols slr.Symbol[]
---@param from integer
---@param to integer
---@param terminals slr.Symbol[]
function Samples:derive(symbols, from, to, terminals)
  local pending = {}
  for i = to, from, -1 do
    pending[#pending + 1] = symbols[i]
  end
  while pending[1] do
    local symbol = table.remove(pending)
    local rhs = self.costs[symbol] > 0 and self.shortest[symbol] and self.shortest[symbol].rhs or {}
    terminals[#terminals + 1] = symbol.terminal and symbol or nil
    for i = #rhs, 1, -1 do
      pending[#pending + 1] = rhs[i]
    end
  end
end

--- The terminals on either side of the innermost of some nested uses, which come outermost first.
---@param uses slr.Use[]
---@return slr.Symbol[] before
---@return slr.Symbol[] after
function Samples:around(uses)
  local before, after = {}, {}
  for i, use in ipairs(uses) do
    local inner = uses[#uses + 1 - i]
    self:derive(use.production.rhs, 1, use.position - 1, before)
    self:derive(inner.production.rhs, inner.position + 1, #inner.production.rhs, after)
  end
  return before, after
end

---@param uses slr.Use[]
---@param most integer
---@return slr.Use[]
local function cheapest(uses, most)
  table.sort(uses, function(a, b)
    if a.cost ~= b.cost then return a.cost < b.cost end
    if a.production ~= b.production then return a.production.id < b.production.id end
    return a.position < b.position
  end)
  return table.move(uses, 1, math.min(most, #uses), 1, {})
end

--- Different short sentences of a symbol, none of them empty.
---@param symbol slr.Symbol
---@param most integer
---@return slr.Symbol[][]
function Samples:sentences(symbol, most)
  if symbol.terminal then return { self.costs[symbol] < math.huge and { symbol } or nil } end
  local chain, links, choices, sentences = {}, {}, {}, {}
  while self.fillers[symbol] and not chain[symbol] do -- unit rules offer no variety
    local production = self.fillers[symbol].production
    chain[symbol], links[production] = true, #production.rhs == 1 and not production.rhs[1].terminal
    if links[production] then symbol = production.rhs[1] end
  end
  for _, production in ipairs(self.model.productions) do
    if chain[production.lhs] and not links[production] then
      choices[#choices + 1] = self:filling(production)
    end
  end
  for i, use in ipairs(cheapest(choices, most)) do
    local uses, inner = { use }, use.production.rhs[use.position]
    while not inner.terminal do
      local filler = self.fillers[inner]
      uses[#uses + 1], inner = filler, filler.production.rhs[filler.position]
    end
    local before, after = self:around(uses)
    before[#before + 1] = inner
    sentences[i] = table.move(after, 1, #after, #before + 1, before)
  end
  return sentences
end

--- Calls `visit` on each use in a production that the start symbol is known to reach.
---@param reach table<slr.Symbol, slr.Use>
---@param production slr.Production
---@param visit fun(symbol: slr.Symbol, position: integer, cost: number)
function Samples:each_use(reach, production, visit)
  local outer = reach[production.lhs]
  local total = outer and outer.cost + self:cost_of(production) or math.huge
  for position, symbol in ipairs(total < math.huge and production.rhs or {}) do
    visit(symbol, position, total - self.costs[symbol])
  end
end

--- For each symbol, its use in the shortest text that has one.
---@param start slr.Symbol
---@return table<slr.Symbol, slr.Use>
function Samples:reach(start)
  if self.reaches[start] then return self.reaches[start] end
  local reach = { [start] = { cost = 0 } }
  self:relax(function(production)
    local has_improved = false
    self:each_use(reach, production, function(symbol, position, cost)
      if reach[symbol] and reach[symbol].cost <= cost then return end
      reach[symbol] = { production = production, position = position, cost = cost }
      has_improved = true
    end)
    return has_improved
  end)
  self.reaches[start] = reach
  return reach
end

--- Different short sentences of a start symbol, with a gap where the symbol stands.
---@param symbol slr.Symbol
---@param start slr.Symbol
---@param most integer
---@return { before: slr.Symbol[], after: slr.Symbol[] }[]
function Samples:contexts(symbol, start, most)
  local reach, uses = self:reach(start), {}
  for _, production in ipairs(self.model.productions) do
    self:each_use(reach, production, function(used, position, cost)
      if used ~= symbol then return end
      uses[#uses + 1] = { production = production, position = position, cost = cost }
    end)
  end
  local contexts = { symbol == start and { before = {}, after = {} } or nil }
  for _, use in ipairs(cheapest(uses, most)) do
    local path = {}
    while use.production do
      table.insert(path, 1, use)
      use = reach[use.production.lhs]
    end
    local before, after = self:around(path)
    contexts[#contexts + 1] = { before = before, after = after }
  end
  return contexts
end

local samples = {}

---@param model slr.Model
---@return slr.Samples
function samples.of(model)
  if model.samples then return model.samples end
  local costs, shortest, fillers = {}, {}, {}
  local self =
    { model = model, costs = costs, shortest = shortest, fillers = fillers, reaches = {} }
  setmetatable(self, Samples)
  for id = 0, model.symbol_count - 1 do
    local symbol = model.symbols[id]
    local has_text = symbol.terminal and not symbol.special and lexing.sample(model, symbol)
    local is_bare = symbol == model.end_token or symbol.special and symbol.special ~= "error"
    costs[symbol] = (has_text or is_bare) and 1 or math.huge
    fillers[symbol] = has_text and not is_bare and { cost = 1 } or nil
  end
  self:relax(function(production)
    local cost, lhs = self:cost_of(production), production.lhs
    if cost >= costs[lhs] then return false end
    costs[lhs], shortest[lhs] = cost, production
    return true
  end)
  self:relax(function(production)
    local known = fillers[production.lhs]
    if known and known.cost <= self:cost_of(production) then return false end
    local filler = self:filling(production)
    if not filler or known and known.cost <= filler.cost then return false end
    fillers[production.lhs] = filler
    return true
  end)
  model.samples = self
  return self
end

return samples
