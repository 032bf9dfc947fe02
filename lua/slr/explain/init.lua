--- Explains conflicts: a cause, an input that shows it, and a cure that has been tried.
local examples = require "slr.explain.examples"
local fault = require "slr.base.fault"
local fixes = require "slr.explain.fixes"
local lazy = require "slr.base.lazy"
local options = require "slr.base.options"
local origins = require "slr.explain.origins"
local proposals = require "slr.explain.proposals"

local wording = lazy "slr.format.explanation"

---@class slr.Explanation
---@field cause "lookahead"|"merge"|"ambiguous"|"unknown"
---@field state integer
---@field symbol string
---@field kind "shift/reduce"|"reduce/reduce"
---@field conflicts slr.Conflict[] all that have this origin
---@field example string[] a sentence that reaches the conflict; empty if none is short enough
---@field point? integer where in `example` the conflict's token is
---@field text? string the example as input
---@field derivations slr.DerivationNode[] two of the example if it is ambiguous, else one an action
---@field choices slr.Choice[] one for each action
---@field fix? slr.Fix
---@field steps integer how many the search for an ambiguity took
---@field _gave_up? boolean that search ran out of steps
---@field _hiding? slr.Symbol a rule that keeps its operators from their precedence
---@field _is_settled? boolean `slr check` has seen marks or the order of tokens decide the example
---@field _readings? slr.ErrorReading[] or else has found these
---@field _automaton slr.Automaton
---@field _case slr.Case
local Explanation = { __name = "slr.Explanation" }

---@return string
function Explanation:__tostring()
  return wording.report(self)
end

local explain = {}

--- The steps that the search for one ambiguity may take, unless the caller says otherwise.
explain.BUDGET = 200000

--- How many conflicts of one origin share its budget.
local MOST_SEARCHED = 4

--- The automaton keeps what its explanations share, each once it is whole.
---@return slr.core.Atlas
local function atlas_of(automaton)
  local recovery = automaton.grammar._model.by_name.error
  local avoided = recovery and recovery.special and recovery.id
  automaton._atlas = automaton._atlas or automaton._core:atlas(avoided)
  return automaton._atlas
end

---@return slr.Classification
local function classification_of(automaton)
  automaton._classification = automaton._classification or origins.classify(automaton)
  return automaton._classification
end

---@class slr.SearchResult
---@field steps integer
---@field gave_up? boolean
---@field [integer] integer[] the moves of two derivations, if it found an ambiguity

---@return slr.SearchResult
local function search(automaton, case, budget)
  if case.origin.method or budget < 1 then return { steps = 0, gave_up = budget < 1 } end
  local atlas = atlas_of(automaton)
  local steps, first, second = atlas:ambiguity(case.conflict.state, case.terminal.id, budget)
  return { first, second, steps = steps, gave_up = steps == budget }
end

---@param production? slr.Production to reduce by; without one, the action is the shift
---@return slr.Choice
local function shortest_choice(automaton, case, action, production)
  local function find(closest)
    local state, terminal, id = case.conflict.state, case.terminal.id, production and production.id
    local moves, fit = atlas_of(automaton):example(state, terminal, id, closest)
    return moves and fit and examples.choice(automaton.grammar._model, action, moves, fit)
  end
  local choice = find "exact" or { action = action }
  choice._here = choice.fit == "elsewhere" and find "otherwise" or nil
  if choice._here then
    -- Rules share their repetitions, so a sentence from another state may be in another rule.
    choice._rule, choice._part = choice._here._rule, choice._here._part
  end
  return choice
end

--- One for each action. Those that the ambiguity does not cover get their shortest sentence.
---@return slr.Choice[] choices
---@return slr.Choice[] ambiguous
local function find_choices(automaton, case, found)
  local model, conflict = automaton.grammar._model, case.conflict
  local choices, ambiguous, shifts = {}, {}, #conflict.actions - #case.reductions
  for i, action in ipairs(conflict.actions) do
    local production = case.reductions[i - shifts]
    local move = production and model.terminal_count + production.id or case.terminal.id
    for _, moves in ipairs(found) do
      if moves[moves.point + 1] == move then
        choices[i] = examples.choice(model, action, moves, "exact")
        ambiguous[#ambiguous + 1] = choices[i]
      end
    end
    choices[i] = choices[i] or shortest_choice(automaton, case, action, production)
  end
  return choices, ambiguous
end

local function find_cause(automaton, origin, found)
  if origin.method then return automaton.method == "lalr" and "merge" or "lookahead" end
  return found[1] and "ambiguous" or "unknown"
end

--- Whether the grammar's notation has a way to declare precedence.
local function can_rank(automaton)
  return automaton.grammar._model.definition.notation.has_precedence
end

---@param hiding? slr.Symbol with such a rule, precedence alone would group wrongly
local function find_fix(automaton, origin, cause, hiding)
  if origin.method then return fixes.method(origin) end
  if cause ~= "ambiguous" or not origin.shape or not can_rank(automaton) then return nil end
  if origin.fix == nil then
    local classification = classification_of(automaton)
    origin.fix = fixes.inline(automaton, classification, origin)
      or not hiding and fixes.precedence(automaton, classification, origin)
      or false
  end
  return origin.fix or nil
end

--- A sentence that reaches the conflict's state, and with its token next if there is one.
---@return slr.Choice
local function closest(choices)
  for _, choice in ipairs(choices) do
    if choice.fit == "exact" then return choice end
  end
  return choices[1]._here or choices[1]
end

---@param automaton slr.Automaton
---@param case slr.Case
---@param found slr.SearchResult
---@return slr.Explanation
local function explanation(automaton, case, found)
  local conflict, cause = case.conflict, find_cause(automaton, case.origin, found)
  local choices, ambiguous = find_choices(automaton, case, found)
  local shown, derivations, conflicts = #ambiguous > 0 and ambiguous or choices, {}, {}
  for _, choice in ipairs(shown) do
    derivations[#derivations + 1] = choice.derivation
  end
  for i, other in ipairs(case.origin.cases) do
    conflicts[i] = other.conflict
  end
  local sentence = closest(shown)
  local hiding = cause == "ambiguous"
      and case.origin.shape == "operators"
      and can_rank(automaton)
      and proposals.hiding_rule(automaton.grammar._model, case.origin.cases)
    or nil
  return setmetatable({
    cause = cause,
    state = conflict.state,
    symbol = conflict.symbol,
    kind = conflict.kind,
    conflicts = conflicts,
    example = sentence.example or {},
    point = sentence.point,
    text = sentence.text,
    derivations = derivations,
    choices = choices,
    fix = find_fix(automaton, case.origin, cause, hiding),
    steps = found.steps,
    _hiding = hiding,
    _gave_up = found.gave_up,
    _automaton = automaton,
    _case = case,
  }, Explanation)
end

--- Automaton:explain.
---@param automaton slr.Automaton
---@param conflict slr.Conflict one of `automaton.conflicts`, or a table with its state and symbol
---@param given? { budget?: integer }
---@return slr.Explanation
function explain.explain(automaton, conflict, given)
  local budget = options.check(given, { budget = "count" }).budget or explain.BUDGET
  for _, own in ipairs(type(conflict) == "table" and automaton.conflicts or {}) do
    if own.state == conflict.state and own.symbol == conflict.symbol then
      local case = classification_of(automaton).cases[own]
      if case then return explanation(automaton, case, search(automaton, case, budget)) end
    end
  end
  return fault.raise(nil, "explain takes one of this automaton's conflicts, as in a.conflicts[1]")
end

--- The first of an origin's conflicts that proves ambiguous, or else its first.
local function explain_origin(automaton, origin, budget)
  local count, steps, gave_up = math.min(#origin.cases, MOST_SEARCHED), 0, false
  for i = 1, count do
    local case = origin.cases[1 + math.floor((i - 1) * #origin.cases / count)]
    local found = search(automaton, case, math.floor((budget - steps) / (i < count and 2 or 1)))
    steps, gave_up = steps + found.steps, gave_up or found.gave_up or false
    if found[1] then return explanation(automaton, case, { found[1], found[2], steps = steps }) end
  end
  return explanation(automaton, origin.cases[1], { steps = steps, gave_up = gave_up })
end

---@class slr.SearchLimits
---@field budget? integer steps for each origin
---@field total? integer once the origins have taken this many, each gets a hundredth of `budget`
---@field most? integer how many origins to explain
---@field real_only? boolean pass over those that a stronger method cures, if there are others

--- The conflicts that `real_only` passed over.
---@class slr.Curable
---@field method slr.Method has none of them
---@field conflicts integer
---@field origins integer

local STRENGTH = { slr = 1, lalr = 2, ielr = 3 }

---@param all slr.ConflictOrigin[] those that no method cures first
---@return slr.Curable? # nil if there are none, or no others
local function sum_curable(all)
  if all[1].method or not all[#all].method then return nil end
  local sum = { method = all[#all].method, conflicts = 0, origins = 0 }
  for _, origin in ipairs(all) do
    if origin.method then
      sum.conflicts, sum.origins = sum.conflicts + #origin.cases, sum.origins + 1
      if STRENGTH[origin.method] > STRENGTH[sum.method] then sum.method = origin.method end
    end
  end
  return sum
end

--- One explanation for each origin of conflicts, those that no method cures first.
---@param automaton slr.Automaton
---@param limits? slr.SearchLimits
---@return slr.Explanation[] findings
---@return integer omitted how many origins are past `most`
---@return slr.Curable? curable
function explain.findings(automaton, limits)
  if #automaton.conflicts == 0 then return {}, 0 end
  limits = limits or {}
  local all, findings = classification_of(automaton).origins, {}
  local budget, remaining = limits.budget or explain.BUDGET, limits.total or math.huge
  local curable = limits.real_only and sum_curable(all) or nil
  local count = #all - (curable and curable.origins or 0)
  for i = 1, math.min(count, limits.most or count) do
    findings[i] =
      explain_origin(automaton, all[i], remaining > 0 and budget or math.floor(budget / 100))
    remaining = remaining - findings[i].steps
  end
  return findings, count - #findings, curable
end

--- The text of the shortest sentence in which a parser shifts the terminal in that state.
---@param automaton slr.Automaton
---@param state integer
---@param terminal slr.Symbol
---@return string?
function explain.shifting_input(automaton, state, terminal)
  local moves, fit = atlas_of(automaton):example(state, terminal.id)
  if not moves or fit ~= "exact" then return nil end
  return examples.choice(automaton.grammar._model, "shift", moves, "exact").text
end

return explain
