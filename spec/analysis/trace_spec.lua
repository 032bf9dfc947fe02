local check = require "spec.support.check"
local derivation = require "slr.analysis.derivation"
local random = require "spec.support.random"
local slr = require "slr"

local expressions = slr.load("examples/textbook/expressions.txt"):automaton()

local function last_step(automaton, input)
  local steps = automaton:trace(input)
  return steps[#steps]
end

--- The trace by the book, from the public table. Gives nil if it is still going after many steps.
local function naive_actions(automaton, input)
  local states, position, actions = { 0 }, 1, {}
  while #actions < 2000 do
    local action = automaton:action(states[#states], input[position] or "$") or "error"
    actions[#actions + 1] = action
    local kind, number = action:match "^(%a)(%d+)"
    if not kind then return actions end
    if kind == "s" then
      states[#states + 1], position = tonumber(number), position + 1
    else
      local production = automaton.grammar.productions[tonumber(number)]
      for _ = 1, #production.rhs do
        states[#states] = nil
      end
      states[#states + 1] = automaton:go_to(states[#states], production.lhs)
    end
  end
end

describe("a trace", function()
  it("ends in the error, with just the terminals that could have come", function()
    local step = last_step(expressions, "id id")
    assert.same({ "error", { "id", "$" } }, { step.action, step.input })
    assert.same({ "+", "*", "$" }, step.expected)
    assert.same({ "(", "id" }, last_step(expressions, "").expected)
  end)

  it("goes as far as text that is no token", function()
    local step = last_step(expressions, "id + x * id $")
    assert.same({ "E", "+" }, step.symbols)
    assert.same({ "x * id", "$" }, step.input)
    assert.equal("error", last_step(expressions, "id $ + id").action)
    assert.equal("error", last_step(expressions, "id $$$").action)
  end)

  it("takes the names of terminals, as a list or for a grammar without a lexer", function()
    assert.equal("acc", last_step(expressions, { "id", "+", "id" }).action)
    local yacc = slr.grammar "%token NUM\n%%\nsum: sum '+' NUM | NUM;"
    assert.equal("acc", last_step(yacc:automaton(), "NUM + NUM").action)
    check.raises(function()
      expressions:trace { "E'" }
    end, "E' cannot stand in an input")
    check.raises(function()
      expressions:trace(7)
    end, "must be a string")
  end)

  it("follows %contextual tokens", function()
    local grammar = slr.grammar "%contextual 'let'\ns -> 'let' NAME\nNAME = /[a-z]+/"
    assert.same({ "'let'", "NAME", "$" }, grammar:automaton():trace("let let")[1].input)
  end)

  it("shows a conflict's whole cell, and shifts", function()
    local steps = slr.load("examples/textbook/assignments.txt"):automaton():trace "id = id"
    assert.equal("s6/r5", steps[3].action)
    assert.equal("acc", steps[#steps].action)
  end)

  it("stops where a settled conflict would loop", function()
    local cyclic = slr.grammar("%start S\nB -> A\nA -> B | a\nS -> A", { syntax = "textbook" })
    assert.is_true(last_step(cyclic:automaton(), "a").loops)
    local growing = slr.grammar "S -> A S a | B\nA -> ε\nB -> ε"
    assert.is_true(last_step(growing:automaton "lr0", "a").loops)
  end)

  it("has a limit", function()
    local automaton = slr.grammar("S -> aS | b", { max_trace = 1000 }):automaton()
    check.raises(function()
      automaton:trace(("a"):rep(100) .. "b")
    end, "limit", "max_trace")
  end)

  it("agrees with a naive one on random grammars, conflicts and cycles included", function()
    local loops, accepted = 0, 0
    for grammar, _, text, draw in random.grammars(31, 200) do
      local automaton = grammar:automaton(draw(2) == 1 and "slr" or "lr0")
      for _ = 1, 4 do
        local input = {}
        for i = 1, #grammar.terminals > 0 and draw(4) - 1 or 0 do
          input[i] = grammar.terminals[draw(#grammar.terminals)]
        end
        local steps, actions = automaton:trace(input), {}
        for i, step in ipairs(steps) do
          actions[i] = step.action
        end
        loops = loops + (steps[#steps].loops and 1 or 0)
        assert.same(
          naive_actions(automaton, input),
          not steps[#steps].loops and actions or nil,
          text
        )
        if actions[#actions]:find "^acc" then
          local forms = derivation.rightmost(grammar, derivation.moves(steps))
          assert.same(input, forms[#forms].symbols, text)
          accepted = accepted + 1
        end
      end
    end
    assert(loops > 5 and accepted > 50, "the grammars are too tame")
  end)
end)
