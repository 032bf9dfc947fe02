local dkjson = require "dkjson"
local released = require "spec.released.support"
local shell = require "spec.support.shell"

local covers = released.covers

local MINUS = "-g 'E -> E - E | n'"

--- Gives the output, with the errors of a failure, once the exit status has been checked.
local function slr(status, arguments, input)
  local command = "printf %%s %s | %s bin/slr %s 2>" .. (status == 0 and "/dev/null" or "&1")
  local output, actual = shell.run(command:format(shell.quote(input or ""), shell.lua, arguments))
  assert.equal(status, actual, arguments .. "\n" .. output)
  return output
end

local function json(status, arguments, input)
  return (assert(dkjson.decode(slr(status, arguments .. " -f json", input))))
end

describe("0.2.0's command", function()
  it("parses with GLR", function()
    assert.truthy(slr(1, "parse -m glr " .. MINUS, "n - n - n"):find "^stdin:1:1: ambiguous")
    local tree = json(0, "parse --ambiguity first " .. MINUS, "n - n - n")
    covers({ tag = "E", children = { { last = 5 }, { text = "-" }, { first = 9 } } }, tree)
    slr(2, "parse --ambiguity first -m lalr " .. MINUS, "n")
    slr(1, "parse --ambiguity first --max-forest 5 " .. MINUS, "n - n - n - n")
  end)

  it("prints all trees", function()
    local all = json(0, "parse --all " .. MINUS, "n - n - n")
    covers({ complete = true, trees = { { tag = "E" }, { tag = "E" } } }, all)
    all = json(0, "parse --all --max-trees 1 " .. MINUS, "n - n - n")
    covers({ complete = false, trees = { { tag = "E" } } }, all)
  end)

  it("accepts forks", function()
    covers({
      method = "glr",
      accepted = true,
      errors = {},
      warnings = {},
      classes = { slr = false, ll1 = false },
      conflicts = { { cause = "ambiguous", text = "n - n - n", line = 1, cells = { {} } } },
    }, json(0, "check -m glr " .. MINUS))
  end)

  it("reads ANTLR's files", function()
    local tree = json(0, "parse spec/released/0.2.0/grammars/CalcParser.g4 --start e", "1 + 2")
    covers({ tag = "e", last = 5 }, tree)
    local guarded = "parse --syntax antlr -g \"grammar G; s : {p()}? 'x';\""
    slr(2, guarded, "x")
    slr(0, guarded .. " --ignore-predicates", "x")
  end)

  it("takes an encoding", function()
    released.with_file("\233", function(path)
      local arguments = "parse -g \"s -> 'é'\" --value " .. path .. " --encoding "
      assert.equal("é\n", slr(0, arguments .. "latin-1"))
      slr(1, arguments .. "binary")
    end)
  end)

  it("answers a course's questions", function()
    slr(0, "viable " .. MINUS .. " 'E -'")
    slr(1, "viable " .. MINUS .. " 'E E'")
    slr(0, "solve -g 'S -> aSb | ε' ab --method ll1")
    slr(1, "table " .. MINUS .. " --method ll1")
    assert.truthy(slr(0, "items -g 'S -> CC; C -> cC | d' --merges"):find "I36")
    local typed = "-g 'S -> a S / @.' --epsilon @ --terminator . --bar / --end-marker '#'"
    local header = slr(0, "table " .. typed .. " --columns '# a S' --number-from 1 -f csv")
    assert.truthy(header:find("#,a,S", 1, true), header)
    assert.truthy(header:find("r3", 1, true), header)
    local plain = slr(0, "trace -g 'S -> a' a")
    assert.not_equal(plain, slr(0, "trace -g 'S -> a' a --handles"))
    assert.not_equal(plain, slr(0, "trace -g 'S -> a' a --show-goto"))
    slr(0, "trace -g 'E -> E + n | n' n+n --method operator --terminals-only")
    assert.truthy(slr(0, "--help"):find("--precompile", 1, true))
  end)
end)
