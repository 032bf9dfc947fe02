--- Cures for an origin of conflicts. None is offered until a rebuilt automaton has shown that
--- those conflicts are gone and that no other has come.
local cells = require "slr.explain.cells"
local core = require "slr.core"
local inlining = require "slr.explain.inlining"
local model = require "slr.model"
local options = require "slr.base.options"
local proposals = require "slr.explain.proposals"
local wording = require "slr.explain.edits"

---@class slr.Fix
---@field kind "method"|"precedence"|"dangling-else"|"inline"
---@field message string all of it, in words; `tostring` gives this too
---@field remaining integer how many conflicts the grammar then has
---@field method? slr.Method
---@field lines? string[] precedence lines, loosest first
---@field edits? slr.GrammarEdit[] where those go, and the rules that need %prec
local Fix = { __name = "slr.Fix" }

---@return string
function Fix:__tostring()
  return self.message
end

local fixes = {}

local function name_part(symbol, at)
  return { kind = "name", name = symbol.name, at = at }
end

--- A copy of the definition with the proposal in it.
---@param written slr.Definition
---@param proposal slr.Proposal
---@return slr.Definition
local function amended(written, proposal)
  local at, precedence, rules, marks = written.rules[1].at, {}, {}, {}
  for level = 1, #written.precedence + 1 do
    local own = written.precedence[level]
    own = own and options.merge(own, { symbols = options.merge(own.symbols) })
    for _, line in ipairs(proposal.lines) do
      if line.before == level then
        local into = line.joins and own or { associativity = line.associativity, symbols = {} }
        for _, symbol in ipairs(line.symbols) do
          table.insert(into.symbols, name_part(symbol, at))
        end
        if into ~= own then precedence[#precedence + 1] = into end
      end
    end
    precedence[#precedence + 1] = own
  end
  for _, mark in ipairs(proposal.marks) do
    marks[mark.rule] = options.merge(mark.rule, { prec = name_part(mark.symbol, at) })
  end
  for i, rule in ipairs(written.rules) do
    rules[i] = marks[rule] or rule
  end
  return options.merge(written, { precedence = precedence, rules = rules })
end

--- The amended model and its number of conflicts, if the proposal does what it should.
local function prove(automaton, classification, origin, proposal)
  local built = automaton.grammar._model
  local rebuilt = model.build(amended(built.definition, proposal), built.options)
  -- A %prec can part two rules from a helper that they shared, and then items do not compare.
  if #rebuilt.productions ~= #built.productions then return nil end
  local limit, progress = built.options.max_states, built.options.progress
  local method = automaton.method == "glr" and "lalr" or automaton.method
  local handle = core.automaton(rebuilt.core, method, limit, progress)
  local open = handle and cells.open(handle)
  if not open or not cells.adds_none(classification.open, open) then return nil end
  for _, case in ipairs(origin.cases) do
    if cells.has(open, case.kernel, case.terminal.id) then return nil end
  end
  return rebuilt, open.count
end

--- The classification built the automaton of that method, which is the proof.
---@param origin slr.ConflictOrigin one that has a method
---@return slr.Fix
function fixes.method(origin)
  local fix = { kind = "method", method = origin.method, remaining = origin.remaining }
  fix.message = wording.method(fix)
  return setmetatable(fix, Fix)
end

--- %inline for the rules that hide the origin's operators, with any precedence that those lack.
---@param automaton slr.Automaton
---@param classification slr.Classification
---@param origin slr.ConflictOrigin
---@return slr.Fix?
function fixes.inline(automaton, classification, origin)
  local found = inlining(automaton, origin)
  if not found then return nil end
  local inlined, line = found.automaton, "%inline " .. table.concat(found.names, " ")
  local fix = { lines = {}, edits = {}, remaining = #inlined.conflicts } ---@type table?
  if found.origin then fix = fixes.precedence(inlined, found.classification, found.origin) end
  if not fix or fix.remaining >= classification.open.count then return nil end
  fix.kind, fix.message = "inline", wording.inline(line, fix.message)
  fix.lines[#fix.lines + 1], fix.edits[#fix.edits + 1] = line, { kind = "insert", text = line }
  return setmetatable(fix, Fix)
end

--- Only for an ambiguity: anywhere else, precedence would take sentences out of the language.
---@param automaton slr.Automaton
---@param classification slr.Classification
---@param origin slr.ConflictOrigin one that has a shape
---@return slr.Fix?
function fixes.precedence(automaton, classification, origin)
  local built = automaton.grammar._model
  local proposal = proposals[origin.shape](built, origin.cases)
  local rebuilt, remaining = prove(automaton, classification, origin, proposal)
  if not (rebuilt and remaining) then return nil end
  local fix = wording.precedence(built, rebuilt, origin, proposal) --[[@as slr.Fix]]
  fix.kind, fix.remaining =
    origin.shape == "dangling" and "dangling-else" or "precedence", remaining
  return setmetatable(fix, Fix)
end

return fixes
