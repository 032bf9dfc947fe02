local format = require "slr.format"
local released = require "spec.released.support"
local slr = require "slr"

local covers, joined = released.covers, released.joined

local SUMS = "E -> E + id | id"

describe("0.2.0's analyses", function()
  it("give a predictive table and its trace", function()
    local predictive = slr.grammar("S -> a S b | ε"):automaton "ll1"
    assert.same({ { 1 }, { 2 } }, { predictive:predict("S", "a"), predictive:predict("S", "$") })
    assert.same({}, predictive.conflicts)
    local steps = predictive:trace "a b"
    assert.equal(5, #steps)
    covers({ matched = { "a" }, input = { "b", "$" } }, steps[3])
    assert.is_true(predictive.grammar:classify().ll1)
    assert.truthy(format.table(predictive):find("S -> a S b", 1, true))
  end)

  it("explain a conflict of LL(1)", function()
    local predictive = slr.grammar(SUMS):automaton "ll1"
    local conflict = { nonterminal = "E", symbol = "id", kind = "FIRST/FIRST" }
    covers({ conflict }, predictive.conflicts)
    assert.same({ 1, 2 }, predictive.conflicts[1].productions)
    assert.equal("left-recursion", predictive:explain(predictive.conflicts[1]).cause)
  end)

  it("know viable prefixes and merged states", function()
    local automaton = slr.grammar(SUMS):automaton()
    assert.same({ true, false }, { automaton:viable { "E", "+" }, automaton:viable "E E" })
    assert.equal("E -> E + . id", joined((automaton:valid_items "E +")))
    assert.is_nil((automaton:valid_items "+"))
    assert.truthy(format.viable(automaton, "E +"):find("E -> E + . id", 1, true))
    local names = {}
    for _, merge in ipairs(slr.grammar("S -> CC; C -> cC | d"):automaton("lalr"):merges()) do
      names[#names + 1] = #merge.members > 1 and merge.name or nil
    end
    assert.equal("36 47 89", joined(names))
  end)

  it("read a course's conventions", function()
    local options = { epsilon = "@", terminator = ".", bar = "/" }
    local grammar = slr.grammar("S -> a S / @.", options)
    covers({ { rhs = { "a", "S" } }, { rhs = {} } }, grammar.productions)
    local note = slr.grammar("S -> aS | e"):notes()[1]
    assert.same({ "string", "string", 1 }, { type(note.code), type(note.message), note.line })
    assert.equal("table", type(grammar:conventions()))
    assert.truthy(format.sets(grammar, { end_marker = "#" }):find("#", 1, true))
    assert.same({ "+", "$" }, slr.grammar(SUMS, { end_marker = "#" }):follow "E")
  end)
end)
