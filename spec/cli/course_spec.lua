local check = require "spec.support.check"
local dkjson = require "dkjson"
local shell = require "spec.support.shell"
local slr = require "slr"

local EXPRESSIONS = " examples/textbook/expressions.txt "
local FORMATS = { "text", "markdown", "latex", "csv", "json" }

local function run(status, arguments, input)
  local command = "printf %%s %s | %s bin/slr %s"
  local output, actual = shell.run(command:format(shell.quote(input or ""), shell.lua, arguments))
  assert.equal(status, actual, output)
  return output
end

describe("a course's end marker in the input", function()
  it("is named with its flag, under any method", function()
    for _, case in ipairs { "'id+id#' -m operator", "'#id+id#' -m operator", "'id+id#'" } do
      check.contains(run(1, "trace" .. EXPRESSIONS .. case), "add --end-marker '#'")
      check.contains(run(0, "trace --end-marker '#'" .. EXPRESSIONS .. case), "accept")
    end
    assert.is_nil(run(1, "trace" .. EXPRESSIONS .. "'id+id?'"):find "marker")
  end)

  it("may be $$", function()
    check.contains(run(0, "trace -g 'program -> list $$; list -> id' 'id $$'"), "accept")
  end)
end)

describe("a note", function()
  local doubtful = " -g 'S -> a S b | @' "

  it("comes before the answer, in every format", function()
    for _, name in ipairs { "text", "markdown", "latex", "csv" } do
      local output = run(0, "solve -f " .. name .. doubtful)
      assert.is_true(output:find "is read as a terminal" < output:find "Augmented", name)
    end
    assert.equal("epsilon", dkjson.decode(run(0, "solve -f json" .. doubtful)).notes[1].code)
    assert.equal("epsilon", dkjson.decode(run(0, "sets -f json" .. doubtful))[1].notes[1].code)
  end)

  it("comes from every command, and goes with the flag that it names", function()
    for command in ("sets items table graph trace viable parse check report repl"):gmatch "%S+" do
      local input = command == "viable" and "a" or "a@b"
      check.contains(run(0, command .. doubtful, input), "--epsilon '@'")
    end
    assert.is_nil(run(0, "solve --epsilon @" .. doubtful .. "ab"):find "@")
  end)
end)

describe("--method ll1", function()
  it("is checked, with the cause of each conflict", function()
    local report = run(1, "check -m ll1" .. EXPRESSIONS)
    check.contains(report, "left recursion", "M[E, id]", "E' -> + T E' | ε", "LL(1) no")
    local data = dkjson.decode(run(0, "check -m ll1 -f json -g 'S -> aS | b'"))
    assert.same({ true, true }, { data.accepted, data.classes.ll1 })
  end)

  it("is solved and explained in every format", function()
    for _, name in ipairs(FORMATS) do
      local output = run(0, "solve -m ll1 --explain -g 'S -> aS | ε' a -f " .. name)
      check.contains(output, "match a", "is in FOLLOW(S)")
    end
  end)

  it("parses no file, whether or not the table has conflicts", function()
    check.contains(run(2, "parse -m ll1" .. EXPRESSIONS), "builds no parser")
    check.contains(run(2, "repl -m ll1 -g 'S -> a'"), "builds no parser")
  end)
end)

describe("a course's conventions", function()
  it("number the productions from 1, order the columns and rename the end", function()
    local flags = "--number-from 1 --columns 'b # a' --end-marker '#' -g 'S -> aS | b'"
    local rows = "state,b,#,a,S\n0,s3,,s2,1\n1,,acc,,\n2,s3,,s2,4\n3,,r3,,\n4,,r2,,\n"
    assert.equal(rows, run(0, "table -f csv " .. flags))
    local answer = run(0, "solve --explain 'ab#' " .. flags)
    check.contains(answer, "(1)  S' -> S", "# is in FOLLOW(S)")
    assert.is_nil(answer:find "%$")
  end)

  it("keep the end marker in a check and at the prompt", function()
    local marked = " --end-marker '#' -g 'S -> A | ε; A -> ε'"
    check.contains(run(1, "check -m ll1" .. marked), "M[S, #]")
    assert.equal("#", dkjson.decode(run(1, "check -f json" .. marked)).conflicts[1].symbol)
    check.contains(run(0, "repl --end-marker '#'" .. EXPRESSIONS, "id#\n:trace\n"), "id #")
    check.contains(run(2, "table --end-marker + " .. EXPRESSIONS), "a symbol of the grammar")
  end)

  it("show the GOTO of each reduction", function()
    check.contains(run(0, "trace --show-goto" .. EXPRESSIONS .. "id+id"), "GOTO[6, F] = 3")
  end)

  it("stack only terminals, and pop them", function()
    local output = run(0, "trace -m operator --terminals-only -f json" .. EXPRESSIONS .. "id+id")
    local moves = {}
    for i, step in ipairs(dkjson.decode(output)) do
      moves[i] = table.concat(step.symbols) .. " " .. step.description
    end
    assert.same({ " shift", "id pop", " shift", "+ shift", "+id pop", "+ pop", " accept" }, moves)
    check.contains(run(2, "trace --terminals-only" .. EXPRESSIONS .. "id"), "operator method")
  end)

  it("merge states and find valid items in every format", function()
    for _, name in ipairs(FORMATS) do
      check.contains(run(0, "solve --merges -g 'S -> CC; C -> cC | d' -f " .. name), "s47")
      check.contains(run(1, "viable -f " .. name .. EXPRESSIONS .. "'E+id*'"), "viable")
    end
  end)
end)

describe("a verdict on which textbooks differ", function()
  it("comes with its convention", function()
    check.contains(run(0, "table -m lr0 -g 'A -> A b | c'"), "is LR(0)", "Convention: [A' -> A .]")
    check.contains(run(0, "check -g 'A -> A b | c'"), "Convention: [A' -> A .]")
    check.contains(slr.grammar("S -> A b; A -> ε"):conventions()[1], "[A -> .]")
    check.contains(slr.grammar("S -> a | B; B -> b B"):conventions()[1], "no sentence")
    assert.same({}, slr.grammar("S -> a S | b"):conventions())
  end)
end)
