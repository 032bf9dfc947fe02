--- Why a cell of the LL(1) table has several productions, and the rewriting that cures it.
local predictive_trace = require "slr.analysis.predictive_trace"
local wording = require "slr.messages.predictive"

---@alias slr.PlainProduction { lhs: string, rhs: string[] }

---@class slr.PredictiveCause
---@field cause "left-recursion"|"common-prefix"|"common-first"|"follow"|"empty"
---@field symbol string the cell's terminal
---@field productions slr.PlainProduction[] those to blame; of left recursion, the circle in order
---@field prefix? string[] the common one
---@field fix? slr.PlainProduction[] to write in place of the nonterminal's productions
local Cause = { __name = "slr.PredictiveCause", __tostring = wording.report }

---@param built slr.Model
---@return table<slr.Symbol, slr.Production[]>
local function alternatives_of(built)
  local by_lhs = {}
  for _, production in ipairs(built.productions) do
    by_lhs[production.lhs] = by_lhs[production.lhs] or {}
    if built.core:useful(production.id) then table.insert(by_lhs[production.lhs], production) end
  end
  return by_lhs
end

--- The shortest chain of productions, from one of these, by which their nonterminal begins with
--- itself.
---@param grammar slr.Grammar
---@param numbers integer[]
---@return slr.PlainProduction[]?
local function left_circle(grammar, alternatives, numbers)
  local built, queue, seen = grammar._model, {}, {}
  for i, number in ipairs(numbers) do
    queue[i] = { production = built.productions[number] }
  end
  local goal = queue[1].production.lhs
  for _, link in ipairs(queue) do
    for _, symbol in ipairs(link.production.rhs) do
      if symbol == goal then
        local circle, back = {}, link
        while back do
          table.insert(circle, 1, grammar.productions[back.production.id])
          back = back.before
        end
        return circle
      end
      for _, production in ipairs(not seen[symbol] and alternatives[symbol] or {}) do
        queue[#queue + 1] = { production = production, before = link }
      end
      seen[symbol] = true
      if not built.core:symbol(symbol.id) then break end
    end
  end
end

local function shared_length(a, b)
  local length = 0
  while a[length + 1] and a[length + 1] == b[length + 1] do
    length = length + 1
  end
  return length
end

--- Two of the productions that begin with the same symbol, and all that they share.
local function common_prefix(productions)
  local by_first = {}
  for _, production in ipairs(productions) do
    local first = production.rhs[1]
    local other = by_first[first]
    if other then
      local length = shared_length(other.rhs, production.rhs)
      return { other, production }, table.move(other.rhs, 1, length, 1, {})
    end
    if first then by_first[first] = production end
  end
end

--- `lhs -> symbols[from..] last`.
local function production_of(lhs, symbols, from, last)
  local rhs = table.move(symbols, from, #symbols, 1, {})
  rhs[#rhs + 1] = last
  return { lhs = lhs, rhs = rhs }
end

local function joined(a, b)
  return table.move(b, 1, #b, #a + 1, a)
end

--- A -> A α | β becomes A -> β A' and A' -> α A' | ε.
local function without_left_recursion(own, fresh)
  local starts, tails = {}, {}
  for _, production in ipairs(own) do
    if production.rhs[1] ~= production.lhs then
      starts[#starts + 1] = production_of(production.lhs, production.rhs, 1, fresh)
    elseif production.rhs[2] then
      tails[#tails + 1] = production_of(fresh, production.rhs, 2, fresh)
    end
  end
  return joined(joined(starts, tails), { { lhs = fresh, rhs = {} } })
end

--- A -> α β | α γ becomes A -> α A' and A' -> β | γ.
local function left_factored(own, prefix, fresh)
  local kept, tails = { production_of(own[1].lhs, prefix, 1, fresh) }, {}
  for _, production in ipairs(own) do
    if shared_length(prefix, production.rhs) == #prefix then
      tails[#tails + 1] = production_of(fresh, production.rhs, #prefix + 1)
    else
      kept[#kept + 1] = production
    end
  end
  return joined(kept, tails)
end

local function plain(grammar, list)
  local productions = {}
  for i, each in ipairs(list) do
    productions[i] = grammar.productions[type(each) == "table" and each.id or each]
  end
  return productions
end

local causes = {}

---@param grammar slr.Grammar
---@param numbers integer[] the productions in the cell
---@param terminal string
---@return slr.PredictiveCause
function causes.of(grammar, numbers, terminal)
  local built = grammar._model
  grammar._alternatives = grammar._alternatives or alternatives_of(built)
  local lhs, found = built.productions[numbers[1]].lhs, setmetatable({ symbol = terminal }, Cause)
  local own, fresh = plain(grammar, grammar._alternatives[lhs]), lhs.name
  while built.by_name[fresh] and (fresh == lhs.name or built.by_name[fresh] ~= built.goal) do
    fresh = fresh .. "'"
  end
  local circle = left_circle(grammar, grammar._alternatives, numbers)
  local alike, prefix = common_prefix(plain(grammar, numbers))
  local beginning = predictive_trace.beginning(built, numbers, built.by_name[terminal])
  if circle then
    found.cause, found.productions = "left-recursion", circle
    found.fix = circle[1].rhs[1] == lhs.name and without_left_recursion(own, fresh) or nil
  elseif alike then
    found.cause, found.productions, found.prefix = "common-prefix", alike, prefix
    found.fix = left_factored(own, prefix, fresh)
  elseif #beginning > 1 then
    found.cause, found.productions = "common-first", plain(grammar, beginning)
  elseif beginning[1] then
    local other = numbers[numbers[1] == beginning[1] and 2 or 1]
    found.cause, found.productions = "follow", plain(grammar, { beginning[1], other })
  else
    found.cause, found.productions = "empty", plain(grammar, numbers)
  end
  return found
end

return causes
