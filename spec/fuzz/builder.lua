-- Builds a grammar by every method, and asks each automaton everything.
local bytes = require "spec.fuzz.bytes"
local faults = require "spec.fuzz.faults"
local grammars = require "spec.fuzz.grammars"
local slr = require "slr"

local function exercise(automaton, draw)
  local grammar = automaton.grammar
  local state = draw(automaton.size) - 1
  assert(#automaton:items(state) > 0)
  assert(automaton:viable {})
  if #automaton.conflicts > 0 then
    local conflict = grammars.pick(draw, automaton.conflicts)
    assert(automaton:action(conflict.state, conflict.symbol) == table.concat(conflict.actions, "/"))
    if draw(16) == 16 then assert(tostring(automaton:explain(conflict))) end
  end
  local words = {}
  for i = 1, #grammar.terminals > 0 and draw(6) - 1 or 0 do
    words[i] = grammars.pick(draw, grammar.terminals):match "'(.)'" or "7"
  end
  faults.try(automaton.trace, automaton, table.concat(words, " "))
end

return function(input)
  local draw = bytes.open(input)
  local text, has_precedence = grammars.rules(draw)
  local grammar = faults.try(slr.grammar, text, { max_states = 2000 })
  if not grammar then return end
  local built, verdicts = {}, faults.try(grammar.classify, grammar)
  for _, method in ipairs { "lr0", "slr", "lalr", "ielr", "lr1", "auto" } do
    built[method] = faults.try(grammar.automaton, grammar, method)
    if not built[method] then return end
    exercise(built[method], draw)
  end
  assert((#built.ielr.conflicts == 0) == (#built.lr1.conflicts == 0), text)
  assert(built.ielr.size <= built.lr1.size, text)
  if not has_precedence then
    assert(built.lr0.size == built.lalr.size and built.lalr.size <= built.ielr.size, text)
    for _, method in ipairs { "lr0", "slr", "lalr", "lr1" } do
      assert(verdicts[method] == (#built[method].conflicts == 0), text)
    end
  end
  grammar:warnings()
  faults.try(grammar.automaton, grammar, "operator")
end
