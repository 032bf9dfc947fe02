local check = require "spec.support.check"
local shell = require "spec.support.shell"
local slr = require "slr"

local function accepts(rules, text, options)
  return slr.parser("grammar G;\n" .. rules, options):check(text) or false
end

local function names(rules, text)
  local found = {}
  for name in slr.parser("lexer grammar L;\n" .. rules):tokens(text) do
    found[#found + 1] = name
  end
  return table.concat(found, " ")
end

describe("the rarer forms of ANTLR", function()
  it("take options as a label, and a no-break space as a space", function()
    local parser = slr.parser "grammar G; s\u{A0}:\u{A0}'a' (options=I)? EOF; I\u{A0}: 'i';"
    assert.are.equal("i", parser:parse("ai").options)
  end)

  it("end the input at a token of the type EOF", function()
    local rules = "s : 'a'+ EOF; STOP : '#' -> type(EOF);"
    assert.is_true(accepts(rules, "aa#b\n?"))
    assert.is_false(accepts(rules, "#a"))
  end)

  it("hide a token whose first piece has a channel", function()
    local rules =
      "A : 'a'; O : '<' -> more, channel(HIDDEN), pushMode(M); mode M; C : '>' -> popMode;"
    assert.are.equal("A A", names(rules, "a<>a"))
  end)

  it("number the types and the modes", function()
    local rules = "A : 'a'; X : 'x' -> type(2), pushMode(1); B : 'b'; mode M; C : 'a' -> mode(0);"
    assert.are.equal("B C A", names(rules, "xaa"))
    assert.is_true(accepts("s : 'a' 'a' EOF; X : 'x' -> type(1);", "ax"))
  end)

  it("have the properties of POSIX", function()
    assert.are.equal("A B O", names([[A : [\p{Alnum}]+; B : [\p{Blank}]+; O : .;]], "é7 \t\n"))
  end)

  it("let a dot take a token that only `type` makes", function()
    assert.is_true(accepts("s : . EOF; A : 'x' -> more; B : 'y' -> type(A); C : 'z';", "xy"))
  end)

  it("fold the case of characters and of even ranges only", function()
    local head = "options { caseInsensitive = true; } s : A EOF; A : "
    assert.is_true(accepts(head .. [[~[\p{Ll}];]], "A"))
    assert.is_false(accepts(head .. "[ -Z];", "a"))
    assert.is_true(accepts(head .. "[a-f] 'X'..'Z' [α-γ] ~'q';", "FyΒr"))
    assert.is_false(accepts(head .. "~'q';", "Q"))
  end)

  it("take no literal in parentheses as an alias", function()
    assert.is_true(accepts("s : 'if' EOF; ID : [a-z]+; IF : ('if');", "if"))
  end)

  it("try an empty alternative in its turn", function()
    local parser = slr.parser "grammar G; s : (| a)? b? EOF; a : 'x'; b : 'x';"
    assert.are.equal("b", parser:tree("x")[1].tag)
  end)

  it("get a warning from the command where a lexer action is skipped", function()
    local grammar = shell.quote "grammar G; s : A; A : 'a' { more(); };"
    local command = ("printf a | %s bin/slr parse -g %s 2>&1"):format(shell.lua, grammar)
    local output, status = shell.run(command)
    assert.are.equal(0, status)
    check.contains(output, "1:27: warning", "lexer_actions")
  end)

  it("find an import, and %include a file, in the folders of lib", function()
    local folder = shell.lines("mktemp -d")[1]
    for name, text in pairs { ["L.g4"] = "lexer grammar L; A : 'a';", ["t.slr"] = "t -> 'a'" } do
      local handle = assert(io.open(folder .. "/" .. name, "w"))
      handle:write(text)
      handle:close()
    end
    local options = { lib = { folder .. "/none", folder } }
    assert.is_true(accepts("import L; s : A;", "a", options))
    assert.is_true(slr.parser('s -> t t\n%include "t.slr"', options):check "aa")
    check.raises(function()
      accepts("import K; s : A;", "a", options)
    end, "nor is it at " .. folder .. "/K.g4")
    shell.run("rm -r " .. shell.quote(folder))
  end)
end)

describe("the rarer forms of Bison", function()
  it("tell strings apart by their spelling", function()
    assert.are.equal(0, #slr
      .grammar([[%%
      s: "a" 'x' | "\141" 'x';]])
      :automaton().conflicts)
  end)

  it("end an action only at a real brace", function()
    assert.is_true(slr.parser("%%\ns: 'a' { x %>= 1; } 'b';"):check "ab")
  end)
end)

describe("the hooks for ANTLR's collection", function()
  it("indent Python", function()
    local hooks = dofile "examples/antlr/python3.lua"
    local parser = slr.parser(
      [[grammar P; tokens { INDENT, DEDENT }
        s : (X NEWLINE (INDENT s DEDENT)? | OPEN_PAREN X* CLOSE_PAREN NEWLINE)+;
        NEWLINE : '\n' ' '*; OPEN_PAREN : '('; CLOSE_PAREN : ')'; X : 'x'; C : '#' -> skip;]],
      { filter = hooks.filter }
    )
    assert(parser:check "x\n  x\n\n #\n    (x\nx)\nx")
    assert.is_falsy(parser:check "x\n    x\n  x\n")
  end)

  it("end Lua's comments", function()
    local options = { lexer_actions = dofile("examples/antlr/lua.lua").lexer_actions }
    local rules = [[s : 'x' 'x' EOF; C : '--' { this.HandleComment(); } -> skip; N : '\n' -> skip;]]
    assert.is_true(accepts(rules, "x--[=[]]x\n]=]--x\nx", options))
    assert.is_false(accepts(rules, "xx--[[", options))
  end)
end)
