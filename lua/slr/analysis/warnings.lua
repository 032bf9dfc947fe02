--- Finds what is probably a mistake in a grammar, though a parser can be built from it.
local compat = require "slr.base.compat"
local lazy = require "slr.base.lazy"
local lexing = require "slr.engine.lexing"
local location = require "slr.base.location"
local token_warnings = require "slr.analysis.token_warnings"
local unparse = require "slr.notation.unparse"
local wording = require "slr.messages.warnings"

local cells = lazy "slr.explain.cells"
local conflicts = lazy "slr.analysis.conflicts"
local explain = lazy "slr.explain"
local useless_marks = lazy "slr.analysis.useless_marks"

---@class slr.Warning
---@field code string
---@field message string
---@field name string of the grammar
---@field piece? integer
---@field line integer
---@field column integer
---@field _at slr.Place
local Warning = { __name = "slr.Warning", __tostring = wording.report }

---@alias slr.Warn fun(code: string, at: slr.Place?, ...: any) the rest goes to the code's wording

--- A helper or an action is useless only along with a rule of the author's, which is reported.
---@param warn slr.Warn
local function useless_rules(model, warn)
  local seen = {}
  for _, rule in ipairs(model.definition.rules) do
    if not seen[rule.name] and not rule.within then
      local symbol = model.by_name[rule.name]
      local _, productive, reachable = model.core:symbol(symbol.id)
      if not reachable then
        warn(productive and "unreachable" or "unproductive", rule.at, symbol, model)
      end
    end
    seen[rule.name] = true
  end
  for _, part in ipairs(model.definition.nonterminals or {}) do
    if not seen[part.name] then warn("unproductive", part.at, part) end
    seen[part.name] = true
  end
end

--- A token that matches nothing may be there just for %prec.
---@param warn slr.Warn
local function useless_tokens(model, warn)
  local has_named = false
  for _, symbol in ipairs(model.tokens) do
    -- A token that only has a %name is there to catch a mistake and say what it is.
    local is_trap = symbol.display and symbol.pattern and model.definition.notation.has_directives
    local has_purpose = symbol.used or symbol.skipped or symbol.special or symbol.refined
    has_purpose = has_purpose or symbol.reserved or is_trap and not symbol.contextual
    has_purpose = has_purpose or symbol.becomes or symbol.token.more
    local lends_precedence = model.precedence[symbol.name] and not symbol.pattern
    if not has_purpose and not lends_precedence then warn("unused-token", symbol.at, symbol) end
    local pattern = symbol.pattern
    has_named = has_named or pattern and not (pattern.literal and symbol.name:find "^'")
  end
  -- Plain literals cannot hide each other, so a lexer of nothing else need not be built.
  for _, loss in ipairs(has_named and lexing.shadowed(model) or {}) do
    warn("shadowed-token", loss.token.at, loss)
  end
end

---@param warn slr.Warn
local function useless_precedence(automaton, warn)
  local model = automaton.grammar._model
  if not compat.next(model.precedence) then return end
  local terminals, productions = automaton._core:precedence_use()
  local settles = {}
  for _, id in ipairs(terminals) do
    settles[model.symbols[id].name] = true
  end
  for _, id in ipairs(productions) do
    settles[model.productions[id].ranked_by] = true
  end
  for name, declared in compat.pairs(model.precedence) do
    if not settles[name] then warn("useless-precedence", declared.at, name) end
  end
end

--- yacc lets %prec name any token, so a misspelt one quietly takes the rule's precedence away.
---@param warn slr.Warn
local function unranked_rules(model, warn)
  if not model.definition.notation.prec_takes_any_token then return end
  for _, rule in ipairs(model.definition.rules) do
    if rule.prec and not model.precedence[rule.prec.name] then
      warn("useless-precedence", rule.prec.at, rule.prec.name, true)
    end
  end
end

--- An alternative becomes several productions, and is never reduced only if none of them is.
---@param warn slr.Warn
local function unreduced_rules(automaton, warn)
  local model, unreduced, suspects = automaton.grammar._model, {}, {}
  for _, id in ipairs(automaton._core:unreduced()) do
    local production = model.productions[id]
    unreduced[production] = true
    if production.rule and not production.lhs.helper then suspects[production.rule] = true end
  end
  for _, production in ipairs(compat.next(suspects) and model.productions or {}) do
    local is_reduced = not unreduced[production] and model.core:useful(production.id)
    if is_reduced and production.rule and not production.lhs.helper then
      suspects[production.rule] = nil
    end
  end
  for rule in compat.pairs(suspects) do
    warn("never-reduced", rule.at, unparse.rule(rule))
  end
end

--- The states of the LALR automaton, by their kernels.
local function lalr_states(lalr)
  local states = {}
  for state = 0, lalr.size - 1 do
    states[cells.kernel(lalr._core, state)] = state
  end
  return states
end

--- Cells that SLR contests and precedence settles, where LALR has no reduction beside the shift.
--- One warning for each rule and terminal.
---@param warn slr.Warn
local function needless_settlements(automaton, warn)
  local handle, model = automaton._core, automaton.grammar._model
  local settled = automaton.method == "slr" and handle:contests(false) or {}
  if #settled == 0 then return end
  local lalr = automaton.grammar:automaton "lalr"
  local states, lalr_state, told = lalr_states(lalr), {}, {}
  for i = 1, #settled, 2 do
    local state, terminal = settled[i], settled[i + 1]
    lalr_state[state] = lalr_state[state] or states[cells.kernel(handle, state)]
    if
      lalr_state[state] and #select(2, lalr._core:cell(lalr_state[state], terminal, true)) == 0
    then
      local rule = model.productions[select(2, handle:cell(state, terminal, true))[1]].rule
      told[rule] = told[rule] or {}
      if not told[rule][terminal] then
        local rejects, symbol = not handle:cell(state, terminal), model.symbols[terminal]
        local input = rejects and explain.shifting_input(lalr, lalr_state[state], symbol)
        warn("slr-precedence", rule.at, unparse.rule(rule), symbol, state, rejects, input)
      end
      told[rule][terminal] = true
    end
  end
end

---@param warn slr.Warn
local function defaulted_conflicts(automaton, warn)
  local written = automaton.grammar._model.definition
  local is_silent = written.tolerates_conflicts
    and not written.expect
    and not (written.expect_rr and (written.asks_for_glr or conflicts.as_declared(automaton)))
  if is_silent and #automaton.conflicts > 0 then
    local model, first = automaton.grammar._model, automaton.conflicts[1]
    local _, reductions = automaton._core:cell(first.state, model.by_name[first.symbol].id)
    warn(
      "conflicts",
      model.productions[reductions[#reductions]].rule.at,
      conflicts.count(automaton)
    )
  end
end

local function comes_before(a, b)
  for _, field in ipairs { "name", "piece", "line", "column", "code", "message" } do
    local ours, theirs = a[field] or 0, b[field] or 0 ---@type any, any
    if type(ours) == "string" and ours ~= theirs then return compat.before(ours, theirs) end
    if ours ~= theirs then return ours < theirs end
  end
  return false
end

local warnings = {}

--- The warnings for a grammar with this table, in the order of their places.
---@param automaton slr.Automaton|slr.OperatorTable
---@param misreadings? slr.Misreading[] which take a parser to find
---@return slr.Warning[]
function warnings.of(automaton, misreadings)
  local model, found = automaton.grammar._model, {}
  local function add(code, at, message)
    -- A token that only the option `tokens` defines has no place of its own.
    at = at or { source = model.definition.sources[1], offset = 1 }
    local warning = { code = code, message = message, name = at.source.name, _at = at }
    warning.piece, warning.line, warning.column =
      at.source.piece, location.locate(at.source.text, at.offset)
    found[#found + 1] = setmetatable(warning, Warning)
  end
  local function warn(code, at, ...)
    add(code, at, wording.MESSAGES[code](...))
  end
  local is_glr = automaton.method == "glr"
  for _, remark in ipairs(model.remarks) do
    local is_moot = is_glr and remark.unless_glr
      or (model.options.lexer_actions or {})[remark.lexer_action]
    if not is_moot then add(remark.code, remark.at, remark.message) end
  end
  useless_rules(model, warn)
  useless_tokens(model, warn)
  token_warnings(model, warn)
  unranked_rules(model, warn)
  for _, misreading in ipairs(misreadings or {}) do
    warn("misread", misreading.rule.at, misreading, model.definition.dynamic)
  end
  if is_glr and model.has_marks then
    useless_marks(automaton --[[@as slr.Automaton]], warn)
  end
  if automaton.size > 0 then useless_precedence(automaton, warn) end
  -- These are about the one action that a deterministic parser takes in a cell.
  if automaton.size > 0 and not is_glr then
    unreduced_rules(automaton, warn)
    needless_settlements(automaton, warn)
    defaulted_conflicts(automaton, warn)
  end
  table.sort(found, comes_before)
  return found
end

--- Grammar:warnings.
---@param grammar slr.Grammar
---@param method? slr.Method
---@return slr.Warning[]
function warnings.warnings(grammar, method)
  return warnings.of(grammar:automaton(method))
end

return warnings
