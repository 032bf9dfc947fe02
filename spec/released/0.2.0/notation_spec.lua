local released = require "spec.released.support"
local slr = require "slr"

local covers, failure, joined, refuses, shape =
  released.covers, released.failure, released.joined, released.refuses, released.shape

local GRAMMARS = "spec/released/0.2.0/grammars/"

local function tokens(parser, text, options)
  local words = {}
  for name, spelling in parser:tokens(text, options) do
    words[#words + 1] = name .. "=" .. spelling
  end
  return joined(words)
end

describe("0.2.0's tokens", function()
  it("come from stock", function()
    local parser = slr.parser [[
      %use NAME INTEGER NUMBER STRING QUOTED
      %use HASH_COMMENT SLASH_COMMENT DASH_COMMENT BLOCK_COMMENT
      s -> (NAME | INTEGER | NUMBER | STRING | QUOTED)*
    ]]
    local text = "_a1 # x\n12 // x\n1.5e1 -- x\n\"a\\n\" /* x */ 'b'"
    assert.same({ "_a1", 12, 15, "a\n", "b" }, parser:parse(text))
    assert.equal("INTEGER=1 STRING=\"a\" QUOTED='b'", tokens(parser, "1 \"a\" 'b'"))
    assert.truthy(tokens(parser, "# x", { skipped = true }):find "^HASH_COMMENT=# x$")
  end)

  it("compete only where the parser can take them", function()
    local rules = "s -> KEY ++ '.' '=' (N | 'on')\nN = /\\d+(\\.\\d+)?/\nKEY = /\\w+/"
    local parser = slr.parser("%contextual *\n" .. rules)
    assert.equal("(s [on 3 14] 3.14)", shape(parser:parse "on.3.14 = 3.14"))
    assert.equal("KEY=on '='== 'on'=on", tokens(parser, "on = on"))
    assert.equal("(s [on] on)", shape(slr.parser("%contextual 'on'\n" .. rules):parse "on = on"))
    covers({ kind = "syntax", offset = 1 }, failure(slr.parser(rules):parse "on = on"))
    local reserved = slr.parser("%contextual *\n%reserved 'on'\n" .. rules)
    covers({ kind = "syntax", offset = 1 }, failure(reserved:parse "on = on"))
  end)

  it("end no literal within a word, and take the longest match", function()
    local parser = slr.parser "%contextual *  %use NAME\ns -> 'let' NAME"
    assert.equal("x", parser:parse "let x")
    covers({ kind = "syntax", offset = 1 }, failure(parser:parse "letx"))
    local longest = slr.parser "%glr  %contextual *\ns -> (/\\d+/ | /\\d+\\.\\d*/) '.'"
    assert.equal("syntax", failure(longest:parse "7.").kind)
  end)

  it("keep comments out of verbatim text", function()
    local rules = "%contextual *  %use HASH_COMMENT\ns -> '<' TEXT '>'\nTEXT = /[^>]+/"
    assert.equal("# a", slr.parser("%verbatim TEXT\n" .. rules):parse "<# a> # b")
    assert.equal("skipped-text", slr.grammar(rules):warnings()[1].code)
  end)

  it("have modes", function()
    local parser = slr.parser [[
      %mode code    *  '"' => push string  '}' => pop  '!' => set rest
      %mode string  TEXT  '${' => push code  '"' => pop
      %mode rest    REST
      value -> WORD | '"' (TEXT | '${' value '}')* '"' | '!' REST
      WORD = /\w+/
      TEXT = /[^"$]+/
      REST = /.+/
    ]]
    assert.same({ "a ", { " b", "c" }, " d" }, parser:parse '"a ${ " b${c}" } d"')
    assert.equal(' a "', parser:parse '! a "')
  end)

  it("are refined by what the actions have seen", function()
    local parser = slr.parser {
      "%use NAME\ns -> (definition | use)*\nuse -> TYPE => type | NAME => name",
      {
        "definition -> 'def' NAME",
        slr.context(function(ctx, name)
          ctx.data[name] = true
        end),
      },
      tokens = {
        TYPE = slr.refine("NAME", function(text, data)
          return data[text]
        end),
      },
    }
    assert.equal("[(name a) (type a) (name b)]", shape(parser:parse("a def a a b", { data = {} })))
  end)

  it("join lines under %indent", function()
    local parser = slr.parser [[
      %indent '<' '>'
      %continuation /_\n/
      s -> ((WORD | '<' WORD* '>')+ NEWLINE)*
      WORD = /[a-z]/
    ]]
    local lines = parser:parse "a _\n  b\n<c\n d>\n"
    assert.same({ 2, { "a", "b" }, { { "c", "d" } } }, { #lines, lines[1][1], lines[2][1] })
  end)

  it("have the regexes' newer forms", function()
    for _, case in ipairs {
      { [[\p{Greek}+]], "αβ", "a" },
      { "[[:alpha:]][[:^digit:]]", "a!", "a1" },
      { [[<.*?>]], "<a>", "<a>b>" },
      { [[a(?=b)\w(?!c).]], "abd", "abc" },
      { [[\w(?<=[a-z])!]], "a!", "1!" },
      { [[^a\b.$]], "a!", "ab" },
      { [[(?i:é)a{,2}]], "Éaa", "éA" },
      { [[{DIGIT}+]], "12", "a" },
      { [[\(([^()]|{T})*\)]], "(a(b))", "(a(b)" },
    } do
      local parser = slr.parser("%fragment DIGIT = /[0-9]/\ns -> T\nT = /" .. case[1] .. "/")
      assert.equal(case[2], parser:parse(case[2]))
      assert.is_nil((parser:parse(case[3])), case[1])
    end
  end)
end)

describe("0.2.0's rules", function()
  local function value(rules, text)
    return assert(slr.parser("%use NAME NUMBER\n" .. rules):parse(text))
  end

  it("have named parts", function()
    local let = "let -> 'let' name=NAME ('=' value=NUMBER)?"
    assert.same(
      { tag = "let", first = 1, last = 9, name = "a", value = 1 },
      value(let, "let a = 1")
    )
    assert.same({ tag = "let", first = 1, last = 5, name = "a" }, value(let, "let a"))
    covers({ "f", args = { 1, 2 } }, value("call -> NAME '(' args=NUMBER ** ',' ')'", "f(1, 2)"))
    local map = value("map -> pairs=(key=NAME ':' value=NUMBER)*", "a: 1")
    assert.same({ { key = "a", value = 1 } }, map.pairs)
    assert.same({ "a", "b", "c" }, value("p -> steps+=NAME ('.' steps+=NAME)*", "a.b.c").steps)
    assert.equal("+", value("e -> NAME op=('+' | '-') NAME", "a + b").op)
    refuses({ "tag" }, slr.grammar, "%use NAME\ns -> tag=NAME")
  end)

  it("give trees that can be shown and walked", function()
    local tree = value("e -> '(' left=e right=e ')' => pair | NAME => leaf", "(a (b c))")
    local tags, leaves = {}, {}
    for node in slr.walk(tree) do
      tags[#tags + 1] = node.tag
    end
    for node in slr.walk(tree, "leaf") do
      leaves[#leaves + 1] = node[1]
    end
    assert.same({ "pair leaf pair leaf leaf", "a b c" }, { joined(tags), joined(leaves) })
    assert.equal('let { name = "a" }', slr.show(value("let -> 'let' name=NAME", "let a")))
  end)

  it("have templates", function()
    local rules =
      "%use NAME NUMBER\ns -> b<NAME> b<(NUMBER '!')>\nb<x> -> '{' x ** ';' '}' => block"
    assert.equal("(s (block [a b]) (block [1]))", shape(slr.parser(rules):parse "{a; b} {1!}"))
    local actions = { b = table.concat, ["b<NAME>"] = joined }
    local parser = slr.parser((rules:gsub(" => block", "")), { actions = actions })
    assert.equal("(s a b 12)", shape(parser:parse "{a; b} {1!; 2!}"))
  end)

  it("include files, but not from a string", function()
    assert.same({ 1, 2 }, slr.load(GRAMMARS .. "including.slr"):parser():parse "[1, 2]")
    refuses({ "include" }, slr.grammar, released.read(GRAMMARS .. "including.slr"))
  end)

  it("may use the newer directives' names for themselves", function()
    local rules = "s -> prefer avoid tight inline drop dynamic\n"
    for name in rules:gmatch " (%a+)" do
      rules = rules .. name .. " -> NAME\n"
    end
    assert.equal("(s a b c d e f)", shape(value(rules, "a b c d e f")))
  end)
end)

describe("0.2.0's files", function()
  local parser = slr.parser "s -> /[^ ]+/"

  it("take an encoding", function()
    released.with_file("\233", function(path)
      assert.equal("é", parser:parse_file(path, { encoding = "latin-1" }))
      assert.equal("\233", parser:read(path, { encoding = "binary" }))
    end)
  end)

  it("may keep a byte-order mark", function()
    assert.equal("a", parser:parse "\239\187\191a")
    assert.equal("\239\187\191a", parser:parse("\239\187\191a", { bom = false }))
  end)
end)

describe("0.2.0's ANTLR grammars", function()
  it("give ANTLR's trees, labels and fields", function()
    local calc = slr.load(GRAMMARS .. "CalcParser.g4", { start = { "file", "e" } }):parser()
    assert.equal("glr", calc.automaton.method)
    assert.equal(
      "(file (e (e (e 1) - (e 2)) - (e (e 3) ^ (e (e 4) ^ (e 5)))))",
      shape(calc:tree "1 - 2 - 3 ^ 4 ^ 5")
    )
    covers(
      { tag = "Sum", op = "+", right = { tag = "Power" } },
      calc:parse("1+2^3", { start = "e" })
    )
    assert.equal("(file (e < (e 1) >))", shape(calc:tree "<1> # note"))
    assert.equal("(file (e [ a 1 ]))", shape(calc:tree "[a 1]"))
    assert.equal("NOTE=# a", tokens(calc, "# a", { skipped = true }))
    covers({ kind = "syntax", offset = 5, found = "POWER" }, failure(calc:check "1 + ^ 3"))
  end)

  it("come as pieces, and take the first reading", function()
    local parser = slr.parser {
      "lexer grammar L; X : 'x';",
      "parser grammar P; options { tokenVocab = L; } s : a | b; a : X; b : X;",
    }
    assert.equal("(s (a x))", shape(parser:tree "x"))
    assert.equal("(tokens x x)", shape(slr.parser("lexer grammar L; X : 'x';"):tree "xx"))
    local forced = slr.parser("grammar G; s : xs+=X+ {go();}; X : 'x';", { syntax = "antlr" })
    assert.same({ "x", "x" }, forced:parse("xx").xs)
    assert.equal("action", forced.grammar:warnings()[1].code)
  end)

  it("need an answer for each predicate", function()
    local text = "grammar D; s : {isType()}? N N # Declare | N N # Call ; N : [a-z];"
    refuses({ "isType()", "predicates" }, slr.parser, text)
    assert.equal("Declare", slr.parser(text, { predicates = "ignore" }):parse("tx").tag)
    assert.equal(
      "Call",
      slr.parser(text, { predicates = { ["isType()"] = false } }):parse("tx").tag
    )
    local function is_type(input, position, types)
      return types[input:sub(position, position)]
    end
    local parser = slr.parser(text, { predicates = { ["isType()"] = is_type } })
    assert.equal("Declare", parser:parse("tx", { data = { t = true } }).tag)
    assert.equal("Call", parser:parse("ax", { data = { t = true } }).tag)
  end)
end)
