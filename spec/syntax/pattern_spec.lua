local check = require "spec.support.check"
local compat = require "slr.base.compat"
local lua = require "examples.lua"
local shell = require "spec.support.shell"
local slr = require "slr"

--- Each match as its text, and its holes in the order of their names.
local function matches(parser, rule, pattern, text)
  local list = {}
  for node, holes in parser:syntax(text).root:find(parser:pattern(rule, pattern)) do
    local words = {}
    for name, hole in pairs(holes) do
      words[#words + 1] = ("{%s=%s}"):format(name, hole:text())
    end
    table.sort(words, compat.before)
    list[#list + 1] = node:text() .. table.concat(words)
  end
  return list
end

describe("a pattern", function()
  it("matches by structure, whatever the blanks and comments", function()
    assert.same(
      { "a*b --[[c]]+0{x=a*b}", "f(1 + 0) + 0{x=f(1 + 0)}", "1 + 0{x=1}" },
      matches(
        lua,
        "exp",
        " <x:exp> + --\n 0",
        "t = { a*b --[[c]]+0, a + 0 * b, f(1 + 0) + 0, a + 1 }"
      )
    )
  end)

  it("has the grammar's precedence", function()
    local text = "t = { 1 + 2 * 3, 1 * 2 + 3, (1 + 2) * 3 }"
    assert.same({ "1 + 2 * 3" }, matches(lua, "exp", "<exp> + <exp> * <exp>", text))
  end)

  it("wants the same tokens for a name used twice", function()
    assert.same(
      { "a.b = a . b{v=a.b}" },
      matches(lua, "stat", "<v:var> = <v:exp>", "a.b = a . b  a.b = a.c  ab = a.b")
    )
  end)

  it(
    "has holes for tokens and for rules that may be empty, and takes other brackets as text",
    function()
      assert.same(
        { "local a <const> = 1{NAME=a}{v=1}" },
        matches(
          lua,
          "stat",
          "local <NAME> <const> = <v:exp>",
          "local a <const> = 1 local b <close> = 2"
        )
      )
      assert.same(
        { "do end{b=}", "do f() end{b=f()}" },
        matches(lua, "stat", "do<b:block>end", "do end do f() end")
      )
      assert.same({ "a{x=a}", "1{x=1}" }, matches(lua, "exp", "<x:exp>", "return a, 1"))
    end
  )

  it("matches no repair, but within a hole", function()
    assert.same({ "f(1 +){x=1 +}" }, matches(lua, "call", "f(<x:exp>)", "f(1 +) g() g() f(2"))
  end)

  it("serves layout, free text, modes, GLR and grammars without blanks", function()
    local blocks = slr.parser [[
      %indent
      %use NAME
      file  -> stmt+
      stmt  -> NAME NEWLINE | 'if' NAME ':' block | 'match' NEWLINE INDENT case+ DEDENT
      case  -> 'case' NAME ':' block
      block -> NEWLINE INDENT stmt+ DEDENT
    ]]
    local text = "if a:\n  match\n    case b:\n      c\n      d\n"
    assert.same(
      { "case b:\n      c\n      d{s=c}" },
      matches(blocks, "case", "case b:\n <s:stmt>\n d", text)
    )
    assert.equal(1, #matches(blocks, "stmt", "if <NAME>: <block>", text))
    local lines =
      slr.parser "%dynamic\nf -> l ** '\\n'\nl -> '#' TEXT %prefer | TEXT\nTEXT = /\\S.*/"
    assert.same({ "# b c{t=b c}" }, matches(lines, "l", "# <t:TEXT>", "a\n# b c"))
    local antlr = slr.parser [[
      grammar G; s : (e ';')* EOF; e : e '*' e | e '+' e | Q part* Z | N; part : T | H;
      N : [0-9]; W : ' ' -> skip; Q : '"' -> pushMode(IN);
      mode IN; Z : '"' -> popMode; H : '$' [a-z]; T : ~["$]+;
    ]]
    assert.same({ "1*2 + 3{a=1*2}" }, matches(antlr, "e", "<a:e> + 3", "1*2 + 3; 1 + 3*2;"))
    assert.same({ "$x" }, matches(antlr, "part", "$x", '"a$x$y";'))
    local abnf = slr.parser('pair = word "=" word\nword = 1*ALPHA', { syntax = "abnf" })
    assert.same({ "ab=ab{w=ab}" }, matches(abnf, "pair", "<w:word>=<w:word>", "ab=ab"))
  end)

  it("tries another sentence where the shortest is read as something else", function()
    local typed = slr.parser [[
      %glr first
      %use NAME NUMBER
      stmt -> NAME ';' => declaration | expr ';' => use
      expr -> NAME | NUMBER
    ]]
    assert.same({ "1;{e=1}" }, matches(typed, "stmt", "<e:expr>;", "1;"))
  end)

  it("is a located fault if it does not parse", function()
    for _, case in ipairs {
      { "exp", "1 + + 2", "pattern:1:5: unexpected '+'" },
      { "exp", "1 +", "pattern:1:4: the pattern ends too early" },
      { "exp", "1, 2", "pattern:1:1: the pattern is not one exp" },
      { "exp", "", "pattern:1:1: the pattern is not one exp" },
      { "stat", "x =\n <b:block>", "pattern:2:2: <b:block> cannot stand here" },
      {
        "exp",
        "1 + <a:expr>",
        "'expr' is no rule or token, so it makes no hole; did you mean 'exp'?",
      },
      { "exp", "#<LONG_STRING>", "pattern:1:2: LONG_STRING can be no hole" },
      { "expr", "1", "no rule 'expr'" },
      { "exp", 1, "the pattern must be a string" },
    } do
      check.raises(function()
        lua:pattern(case[1], case[2])
      end, case[3])
    end
  end)

  it("finds the node whose text it is, for every rule of real code", function()
    local tree, count = lua:syntax(shell.read "lua/slr/syntax/rewrite.lua"), 0
    slr.visit(tree, function(node)
      if node.kind ~= "rule" or node.last < node.first or node.last > node.first + 80 then
        return
      end
      count = count + 1
      if count % 3 == 0 then assert(node:find(lua:pattern(node.rule, node:text()))() == node) end
    end)
    assert.is_true(count > 100)
  end)
end)

describe("tree:rewrite", function()
  local tree = lua:syntax "x = f(a + 0) + 0 -- sum\r\ny = f(g(1)) ?"
  local plus_zero = lua:pattern("exp", "<a:exp> + 0")

  it("replaces the outermost matches by a template, and keeps every other byte", function()
    assert.equal("x = f(a + 0)<b>%1 -- sum\r\ny = f(g(1)) ?", tree:rewrite(plus_zero, "<a><b>%1"))
    assert.equal("x = C + 0 -- sum\r\ny = C ?", tree:rewrite("Call", "C"))
  end)

  it("calls a nameless hole by its symbol, also in BNF", function()
    local bnf = slr.parser "<e> ::= <e> + <t> | <t>\n<t> ::= x | y"
    assert.equal("y-x", bnf:syntax("x+y"):rewrite(bnf:pattern("e", "<a:e> + <t>"), "<t>-<a>"))
  end)

  it("looks within a match that the function keeps", function()
    local function inner(_, holes)
      return holes.a.tag ~= "exp" and "?" or holes.a:text() == "a" and "A" or nil
    end
    assert.equal("x = f(A) + 0 -- sum\r\ny = f(g(1)) ?", tree:rewrite(plus_zero, inner))
    check.raises(function()
      tree:rewrite("NAME", function()
        return {}
      end)
    end, "must return text")
  end)
end)

describe("tree:expected", function()
  --- At the bar, which is taken out of the text.
  local function expected(parser, text)
    local list, first = parser:syntax((text:gsub("|", ""))):expected(text:find "|")
    for i, each in ipairs(list) do
      list[i] = table.concat({ each.token, each.tag or "-", each.role }, " ")
    end
    table.sort(list, compat.before)
    return table.concat(list, ", "), first
  end

  it("names each token's node and role, and where the word begins", function()
    assert.same({ "NAME ForIn names", 8 }, { expected(lua, "for a, bc|d in") })
    assert.same({ "'...' Vararg, NAME Function names", 15 }, { expected(lua, "function f(a, |)") })
    assert.equal("var", lua:syntax("a."):expected(3)[1].rule)
  end)

  it("minds no error before or after", function()
    for _, text in ipairs {
      "x = = 1\nf(a.|",
      "f(1 1) a.b|",
      "x = a.|\nlocal y",
      "x = = a.|",
      "?a.|)",
    } do
      assert.equal("NAME Member name", (expected(lua, text)), text)
    end
  end)

  it("is empty within a comment, but not after its end", function()
    assert.same({ "", "" }, { expected(lua, "a. -- b|\nc"), (expected(lua, "a. --[[|]]")) })
    assert.equal("NAME Member name", (expected(lua, "a. --[[b]]|")))
  end)

  it("agrees with complete before every token", function()
    local text = shell.read("lua/slr/syntax/rewrite.lua"):sub(1, 1200)
    local tree = lua:syntax(text)
    slr.visit(tree, function(node)
      if node.kind ~= "token" or not text:find("^%s", node.first - 1) then return end
      local tokens = {}
      for _, each in ipairs(tree:expected(node.first)) do
        tokens[each.token] = true
      end
      assert.same(check.set(lua:complete(text:sub(1, node.first - 1))), tokens)
    end)
  end)

  it("follows every reading, closes blocks, and goes through what touches", function()
    local general = slr.parser [[
      %glr
      %use NAME
      s -> a ':' go=NAME+ '!' | b ':' to=NAME '?'  a -> 'x'  b -> 'x'
    ]]
    assert.equal("NAME s go, NAME s to", (expected(general, "x : |")))
    local blocks =
      slr.parser "%indent\ns -> ('x' NEWLINE | 'if' NEWLINE INDENT s DEDENT 'fi' NEWLINE)+"
    assert.equal("'fi' s", (expected(blocks, "if\n  x\nf|")))
    local tight = slr.parser "%use NAME\ns -> '$' ~ name=NAME | '$' '!'"
    assert.equal("'!' s, NAME s name", (expected(tight, "$|")))
    assert.equal("'!' s", (expected(tight, "$ |")))
  end)
end)
