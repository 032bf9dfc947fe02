--- The Automaton class: a view of what the core built.
local compat = require "slr.base.compat"
local cores = require "slr.analysis.cores"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"

local classify = lazy "slr.analysis.classify"
local explain = lazy "slr.explain"
local merges = lazy "slr.analysis.merges"
local prefixes = lazy "slr.analysis.prefixes"
local states = lazy "slr.analysis.states"
local trace = lazy "slr.analysis.trace"

---@class slr.Conflict
---@field state integer
---@field symbol string
---@field kind "shift/reduce"|"reduce/reduce"
---@field actions string[]

---@class slr.Automaton
---@field grammar slr.Grammar
---@field method slr.Method the one that was used
---@field size integer states are 0 .. size - 1
---@field conflicts slr.Conflict[]
---@field items fun(self, state: integer): slr.Item[] kernel items first
---@field action fun(self, state: integer, terminal: string): string? as "s5", "acc" or "s6/r5"
---@field go_to fun(self, state: integer, symbol: string): integer?
---@field explain fun(self, conflict: slr.Conflict, options?: { budget?: integer }): slr.Explanation
---@field trace fun(self, text: string|string[]): slr.Trace
---@field viable fun(self, symbols: string|string[]): boolean
---@field valid_items fun(self, symbols: string|string[]): slr.Item[]?, integer?
---@field merges fun(self): slr.Merge[]
---@field _core slr.core.Automaton
local Automaton = { __name = "slr.Automaton" }

--- A GLR parser needs no list of its conflicts, which may be long, so that is made on first use.
function Automaton:__index(key)
  if key ~= "conflicts" then return Automaton[key] end
  self.conflicts = states.conflicts(self)
  return self.conflicts
end

--- Methods that live in other modules, which load on first use.
local BORROWED = {
  items = states,
  action = states,
  go_to = states,
  explain = explain,
  trace = trace,
  viable = prefixes,
  valid_items = prefixes,
  merges = merges,
}
for method, module in compat.pairs(BORROWED) do
  rawset(Automaton, method, function(self, ...)
    fault.check_self(self, Automaton, method)
    return module[method](self, ...)
  end)
end

local automaton = { Automaton = Automaton }

--- Whether all conflicts are on `~`. It takes the place of the lookahead, so the token after it may
--- yet decide them, and GLR waits for that token.
---@param model slr.Model
---@param conflicts slr.Conflict[]
local function waits_for_touch(model, conflicts)
  if not model.definition.has_touch or model.definition.expect then return false end
  for _, conflict in ipairs(conflicts) do
    if conflict.symbol ~= "~" then return false end
  end
  return #conflicts > 0
end

---@param grammar slr.Grammar
---@param method slr.core.Method|"auto"|"glr"
---@return slr.Automaton
function automaton.new(grammar, method)
  if method == "auto" then return grammar:automaton(classify.cheapest(grammar)) end
  ---@cast method slr.core.Method
  local handle = cores.of(grammar, method)
  local self = { grammar = grammar, method = method, size = handle:size(), _core = handle }
  if method ~= "glr" then
    self.conflicts = handle:has_conflict() and states.conflicts(self) or {}
    if waits_for_touch(grammar._model, self.conflicts) then return grammar:automaton "glr" end
  end
  return setmetatable(self, Automaton)
end

return automaton
