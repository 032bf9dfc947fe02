--- The conflicts that the report explains.
local drawn = require "slr.format.report.drawn"
local excerpt = require "slr.messages.excerpt"
local lazy = require "slr.base.lazy"
local rows = require "slr.format.report.rows"

local explain = lazy "slr.explain"
local explanation = lazy "slr.format.explanation"
local token_forks = lazy "slr.analysis.token_forks"

---@class slr.ReportConflict
---@field cells integer[][] the row and the column of each cell that it covers
---@field report string
---@field trees { caption: string, nodes: table[] }[]

local conflicts = {}

local MOST_EXPLAINED = 50
local FULL_SEARCHES = 10 -- for an ambiguity; later ones get a small budget

local function caption(action)
  local verb = action == "acc" and "accept" or action:find "^s" and "shift" or "reduce"
  return ("%s at • (%s)"):format(verb, action)
end

local function explained(built, finding)
  local cells, trees = {}, {}
  for i, conflict in ipairs(finding.conflicts) do
    cells[i] = { conflict.state, built.by_name[conflict.symbol].id }
  end
  for i, tree in ipairs(finding.derivations) do
    trees[i] = { caption = caption(tree.action), nodes = drawn.tree(tree) }
  end
  local report = explanation.report(finding, { trees = false })
  return { cells = cells, report = drawn.text(report), trees = trees }
end

--- Of two relations that clash, or of two productions in an LL(1) table.
local function cell_without_states(built, conflict)
  if conflict.left then
    return { built.by_name[conflict.left].id, built.by_name[conflict.right].id }
  end
  local row = rows.of_nonterminal(built, built.by_name[conflict.nonterminal].id)
  return { row, built.by_name[conflict.symbol].id }
end

---@param automaton slr.AnyTable
---@return slr.ReportConflict[]
function conflicts.collect(automaton)
  local built, list = automaton.grammar._model, {}
  if automaton.size == 0 then
    for i = 1, math.min(#automaton.conflicts, MOST_EXPLAINED) do
      local conflict = automaton.conflicts[i]
      local report = drawn.text(tostring(automaton:explain(conflict)))
      list[i] = { cells = { cell_without_states(built, conflict) }, report = report, trees = {} }
    end
  elseif #automaton.conflicts > 0 then
    ---@cast automaton slr.Automaton
    local limits = { most = MOST_EXPLAINED, total = FULL_SEARCHES * explain.BUDGET }
    for i, finding in ipairs((explain.findings(automaton, limits))) do
      list[i] = explained(built, finding)
    end
  end
  return list
end

--- Where a GLR parser follows two tokens. No cell has two moves for that, so each fork names the
--- cells of both tokens in the first state where they meet.
---@param automaton slr.AnyTable
---@return slr.ReportConflict[]
function conflicts.between_tokens(automaton)
  local list = {}
  if automaton.method ~= "glr" then return list end
  for i, fork in
    ipairs(token_forks(automaton --[[@as slr.Automaton]]))
  do
    local template = "fork between tokens: %s can begin where %s does, as in %s"
    local report = template:format(fork.token.name, fork.other.name, excerpt.quote(fork.text))
    local cells = { { fork.state, fork.token.id }, { fork.state, fork.other.id } }
    list[i] = { cells = cells, report = drawn.text(report), trees = {} }
  end
  return list
end

return conflicts
