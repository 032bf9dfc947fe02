local check = require "spec.support.check"
local dkjson = require "dkjson"
local shell = require "spec.support.shell"

local SLR = shell.lua .. " bin/slr "
local EXPRESSIONS = " examples/textbook/expressions.txt "
local ASSIGNMENTS = " examples/textbook/assignments.txt "

--- Runs a shell command in which `slr` is the command, and checks its status and its output.
local function run(command, status, ...)
  local output, actual = shell.run(command:gsub("%f[%w/.]slr ", function()
    return SLR
  end))
  assert.equal(status, actual, output)
  assert.is_nil(output:find "traceback", output)
  check.contains(output, ...)
  return output
end

local function write(path, text)
  shell.write(path, text)
  return shell.quote(path)
end

describe("a newcomer's slip", function()
  it("is answered with the way to do it", function()
    run("slr solve" .. EXPRESSIONS .. "id + id", 2, "goes in quotes")
    run("slr" .. " " .. EXPRESSIONS, 2, "The command comes first")
    run("slr table" .. EXPRESSIONS .. "--method CLR", 2, "canonical LR(1) is 'lr1'")
    run("slr graph" .. EXPRESSIONS .. "-o no/such/a.png", 2, "writes no .png file", "dot -Tpng")
    run("slr trace" .. EXPRESSIONS .. "a+b", 1, "rejected: no token matches a+b.")
  end)

  it("of an end marker or a slide's sign at the prompt is forgiven", function()
    run("echo 'id ∗ id $' | slr repl" .. EXPRESSIONS, 0, "├─ *")
  end)

  it("of \\n between rules is read as it was meant", function()
    run([=[slr sets -g 'S -> a\nS -> b']=], 0, "(1)  S -> a\n(2)  S -> b\n")
  end)
end)

describe("a yacc file's named tokens", function()
  it("match their names in parse and repl", function()
    local grammar = " -g '%token IF IFF a.b END 0\n%%\ns: IF IFF a.b \"+\" END | error;'"
    run("echo 'IF IFF a.b +' | slr parse --quiet" .. grammar, 0)
    run("echo 'IF IF' | slr repl" .. grammar, 1, "input:1:4: unexpected IF", "expected IFF")
  end)
end)

describe("slr solve", function()
  it("does not blame the input for a clash of relations", function()
    local command = "slr solve --method operator -g 'E -> E+E | id' id+id+id"
    run(command, 1, "error: the relations clash\n", "The parser cannot go on")
  end)

  it("prints the whole answer within 80 columns", function()
    local output = run(
      "slr solve" .. EXPRESSIONS .. "'id*id+id'",
      0,
      "(0)  E' -> E\n(1)  E -> E + T\n",
      "E            ( id   + ) $\n",
      "I11 = goto(I8, ))\n",
      "8     | s6          s11",
      "The grammar is SLR(1): 12 states, no conflicts.",
      "reduce by T -> T * F",
      "=>  T * id + id   by F -> id\n",
      "└─ T\n   └─ F\n      └─ id\n"
    )
    assert.is_nil(output:find(("[^\n]"):rep(81)))
    assert.is_nil(output:find "\27")
  end)

  it("gives the verdict on conflicts, and the reasons", function()
    run(
      "slr solve --explain" .. ASSIGNMENTS,
      1,
      "is not SLR(1)",
      "state 2 on =: s6/r5",
      "LALR(1)",
      "= is in FOLLOW(R):\n  L -> * R ends with R",
      "ACTION[2, =] = s6/r5\n  s6: "
    )
  end)

  it("solves by operator precedence", function()
    local command = "slr solve --method operator "
    run(command .. EXPRESSIONS .. "id+id", 0, "LEADING", "\nf  2  4  0  4  4   0\n", "=>  T + id ")
    run(command .. "-g 'E -> E+E | a'", 1, "</>", "clash", "E -> E + E")
    run(command .. "examples/textbook/pairs.txt", 2, "not an operator grammar", "S -> A A")
  end)

  it("gives JSON", function()
    local data = dkjson.decode(run("slr solve -g 'S -> aS | ε' a --format json", 0))
    assert.same({ "a", "S" }, data.productions[2].rhs)
    assert.equal("ε", data.tree.children[2].children[1].tag)
    assert.is_true(data.accepted)
  end)
end)

describe("the parts of an answer", function()
  it("come after the numbered productions", function()
    for _, command in ipairs { "sets", "items", "table" } do
      run(("slr %s -g 'S->aSb|ab'"):format(command), 0, "(1)  S -> a S b\n(2)  S -> a b\n")
    end
  end)

  it("stand alone in CSV", function()
    assert.equal("nonterminal,FIRST,FOLLOW\nS,a,$\n", run("echo 'S -> a' | slr sets - -f csv", 0))
  end)

  it("go to a file, whose name chooses the format", function()
    local folder = shell.folder()
    local path = shell.quote(folder.path .. "/table.tex")
    run(("slr table %s -o %s && cat %s"):format(EXPRESSIONS, path, path), 0, "\\begin{tabular}")
  end)

  it("never replace a file that is read, however its path is spelled", function()
    local folder = shell.folder().path
    local grammar, input = write(folder .. "/g", "s -> 'a'"), write(folder .. "/in", "a")
    local function onto(name)
      return " -o " .. shell.quote(folder .. "/./" .. name)
    end
    run("slr table " .. grammar .. onto "g", 2, "would overwrite the grammar")
    for _, command in ipairs { "parse %s %s", "highlight %s %s", "trace %s --file %s" } do
      run("slr " .. command:format(grammar, input) .. onto "in", 2, "would overwrite the input")
    end
    assert.same({ "s -> 'a'", "a" }, { shell.read(folder .. "/g"), shell.read(folder .. "/in") })
  end)

  it("have the status 1 for a conflict or a rejected input", function()
    run("slr table" .. ASSIGNMENTS, 1, "<- conflict")
    run("slr table --method lalr" .. ASSIGNMENTS, 0)
    run("slr graph" .. ASSIGNMENTS, 1, "digraph")
    run("slr trace" .. EXPRESSIONS .. "'id +'", 1, "error: expected ( or id")
    run("echo id+id | slr trace --interleaved" .. EXPRESSIONS, 0, "0 E 1 + 6")
  end)
end)

describe("slr parse", function()
  it("prints the tree, or the value", function()
    assert.equal(
      "E\n└─ T\n   └─ F\n      └─ id\n",
      run("echo id | slr parse" .. EXPRESSIONS, 0)
    )
    assert.equal("14\n", run("echo '2 * (3 + 4)' | slr parse examples/calculator.lua --value", 0))
  end)

  it("keeps a .lua file's actions under another method", function()
    assert.equal("3\n", run("echo 1+2 | slr parse examples/calculator.lua --value -m lr1", 0))
  end)

  it("reports every error of every file", function()
    local folder = shell.folder()
    local bad = write(folder.path .. "/bad", "id + + id * id + id\n* id * id id")
    local good = write(folder.path .. "/good", "\xFF\xFEi\0d\0\r\0\n\0")
    run(
      "slr parse" .. EXPRESSIONS .. bad .. " " .. good,
      1,
      "bad:1:6: ",
      "bad:2:11: ",
      "good:\nE\n"
    )
    assert.equal("", run("slr parse --quiet" .. EXPRESSIONS .. good, 0))
    run("slr parse" .. EXPRESSIONS .. "absent " .. good, 2, "No such file", "good:\nE\n")
  end)

  it("refuses a grammar with conflicts", function()
    run("echo id | slr parse" .. ASSIGNMENTS, 1, "conflict")
  end)
end)

describe("a mistake", function()
  for command, message in pairs {
    ["slr "] = "To build a language:",
    ["slr tabel x"] = "Did you mean 'table'?",
    ["slr trace -g 'S -> -a' -a"] = "goes after --",
    ["slr table "] = "table needs a grammar",
    ["slr table absent.txt"] = "cannot read absent.txt: No such file",
    ["slr table absent.lua"] = "cannot read absent.lua: No such file",
    ["slr table examples"] = "cannot read examples: Is a directory",
    ["slr table -"] = "stdin is empty",
    ["slr table 'S -> a'"] = "after -g",
    ["slr table -g 'S -> aA'"] = "A has no rule",
    ["slr table -g 'S -> a' --method lalr1"] = "did you mean 'lalr'?",
    ["slr table -g 'S -> a' --format pdf"] = "unknown format 'pdf'",
    ["slr table -g 'S -> a' --start T"] = "'T' has no rule",
    ["slr table -g 'S -> a' -o examples"] = "cannot write examples: Is a directory",
    ["slr table -g 'S -> abc' --max-states 2"] = "raise it with --max-states",
    ["slr table -g 'S -> a' --max-states many"] = "not a positive integer",
    ["slr items -g 'S -> a' --method operator"] = "no item sets",
    ["slr table spec/support/check.lua"] = "must return a Grammar or a Parser",
    ["echo 'S -> a' | slr parse -"] = "standard input held the grammar",
  } do
    it("gets a message: " .. command, function()
      run(command, 2, message)
    end)
  end
end)

describe("the command", function()
  -- Millions of states, since a state must remember which of twenty terminals it has seen.
  local function huge_grammar()
    local lines = {}
    for i = 1, 20 do
      lines[#lines + 1] = ("s -> n%d\nn%d -> end%d"):format(i, i, i)
      for j = 1, 20 do
        if i ~= j then lines[#lines + 1] = ("n%d -> t%d n%d"):format(i, j, i) end
      end
    end
    return table.concat(lines, "\n")
  end

  it("has help with examples, and a version", function()
    run("slr --help", 0, "Examples:", "slr solve -g")
    run("slr trace --help", 0, "--interleaved", "Example:")
    assert.equal("slr 0.3.0\n", run("slr --version", 0))
  end)

  it("ends quietly when its pipe closes", function()
    local long = "slr trace -g 'S -> aS | b' " .. ("a"):rep(300) .. "b | head -1"
    assert.equal("(0)  S' -> S\n", run(long, 0))
    assert.equal("(0)  S' -> S\n", run("trap '' PIPE; " .. long, 0))
  end)

  it("stops a long build at Ctrl-C", function()
    local folder = shell.folder()
    -- The grammar's file sends the signal itself, once the core is at work.
    local path = write(
      folder.path .. "/huge.lua",
      ([[local sent
      return require("slr").grammar(%q, { max_states = 10000000, progress = function()
        sent = sent or io.popen("kill -INT $PPID"):close()
      end })]]):format(huge_grammar())
    )
    assert.equal("slr: interrupted\n", run("slr table " .. path, 130))
  end)

  it("uses colour on a terminal, unless NO_COLOR is set", function()
    if select(2, shell.run "script -qec true /dev/null") ~= 0 then return pending "no script" end
    local function on_terminal(environment)
      local command = ("env TERM=xterm %s %s table %s"):format(environment, SLR, ASSIGNMENTS)
      return (shell.run(("script -qec %s /dev/null"):format(shell.quote(command))))
    end
    check.contains(on_terminal "NO_COLOR=", "\27[1;31ms6/r5\27[0m")
    assert.matches("^[^\27]*s6/r5[^\27]*$", on_terminal "NO_COLOR=1")
  end)
end)
