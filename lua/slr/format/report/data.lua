--- All that the report shows, as plain data for its script. Symbols, productions and states go by
--- the core's numbers, which count from 0, as the lists do once they are JavaScript's.
local compat = require "slr.base.compat"
local conflicts = require "slr.format.report.conflicts"
local graphviz = require "slr.format.report.graphviz"
local lazy = require "slr.base.lazy"
local printable = require("slr.messages.excerpt").printable
local table_rows = require "slr.format.report.rows"
local rules = require "slr.format.report.rules"
local spell = require "slr.messages.spell"

local clashes = lazy "slr.format.clashes"
local dot = lazy "slr.format.dot"

local data = {}

--- Past these, a whole drawing is a tangle, and Graphviz takes long over it.
local MOST_DRAWN_STATES, MOST_DRAWN_EDGES = 60, 300

local function add_grammar(page, built)
  page.symbols, page.columns, page.productions = {}, {}, {}
  for id = 0, built.symbol_count - 1 do
    local symbol = built.symbols[id]
    page.symbols[id + 1] = printable(symbol.name)
    if symbol.terminal or page.hasStates and symbol ~= built.goal then
      page.columns[#page.columns + 1] = id
    end
  end
  for id = 0, #built.productions do
    local production, rhs = built.productions[id], {}
    for i, symbol in ipairs(production.rhs) do
      rhs[i] = symbol.id
    end
    page.productions[id + 1] = { lhs = production.lhs.id, rhs = rhs }
  end
end

local function sets_of(grammar, kinds)
  local rows = {}
  for i, name in ipairs(grammar.nonterminals) do
    rows[i] = { grammar._model.by_name[name].id }
    for _, kind in ipairs(kinds) do
      local members = grammar[kind](grammar, name)
      if kind == "first" and grammar:nullable(name) then members[#members + 1] = "ε" end
      table.insert(rows[i], printable(table.concat(members, " ")))
    end
  end
  return { headings = { compat.upper(kinds[1]), compat.upper(kinds[2]) }, rows = rows }
end

local function functions_of(automaton)
  local built, f, g = automaton.grammar._model, {}, {}
  local functions, cycle = automaton:functions()
  if cycle then return { cycle = printable(clashes.cycle(cycle)) } end
  for id = 0, built.terminal_count - 1 do
    local name = built.symbols[id].name
    f[id + 1], g[id + 1] = functions.f[name], functions.g[name]
  end
  return { f = f, g = g }
end

local function add_graph(page, automaton)
  local edges = 0
  for _, row in ipairs(page.rows) do
    for _, cell in ipairs(row.cells) do
      edges = edges + (cell[4] and 1 or 0)
    end
  end
  page.large = automaton.size > MOST_DRAWN_STATES or edges > MOST_DRAWN_EDGES
  if page.large then
    page.note = "Too large to draw whole: this is the chosen state with its neighbours."
  else
    local source = dot.automaton(automaton)
    page.graph, page.note = graphviz.svg(source)
  end
end

local function verdict(automaton, token_fork_count)
  local count, facts = #automaton.conflicts, { spell.METHODS[automaton.method] }
  if automaton.size > 0 then facts[2] = spell.count(automaton.size, "state") end
  local noun = automaton.method == "glr" and "fork" or "conflict"
  facts[#facts + 1] = count > 0 and spell.count(count, noun) or nil
  if token_fork_count > 0 then
    facts[#facts + 1] = spell.count(token_fork_count, noun) .. " between tokens"
  elseif count == 0 then
    facts[#facts + 1] = ("no %ss"):format(noun)
  end
  return table.concat(facts, " · ")
end

---@param automaton slr.AnyTable
---@return table page
function data.collect(automaton)
  local grammar = automaton.grammar
  local built, token_forks = grammar._model, conflicts.between_tokens(automaton)
  local page = {
    title = printable(built.options.name:match "[^/\\]+$" or "grammar"),
    method = automaton.method,
    hasStates = automaton.size > 0,
    start = built.starts[1].id,
    verdict = verdict(automaton, #token_forks),
    terminalCount = built.terminal_count,
    conflictCount = #automaton.conflicts,
    rules = rules.collect(built),
    tokenForks = token_forks,
    conflicts = conflicts.collect(automaton),
  }
  add_grammar(page, built)
  page.rows, page.texts = table_rows.collect(automaton)
  if automaton.method == "operator" then
    page.sets, page.functions = sets_of(grammar, { "leading", "trailing" }), functions_of(automaton)
  else
    page.sets = sets_of(grammar, { "first", "follow" })
  end
  if page.hasStates then add_graph(page, automaton) end
  return page
end

return data
