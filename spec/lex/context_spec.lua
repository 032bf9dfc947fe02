local check = require "spec.support.check"
local lpeg = require "lpeg"
local shell = require "spec.support.shell"
local slr = require "slr"

local function add_leaves(node, words)
  if node.text then
    words[#words + 1] = node.tag:find "^'" and node.text or ("%s<%s>"):format(node.tag, node.text)
  end
  for _, child in ipairs(node) do
    add_leaves(child, words)
  end
  return words
end

--- The tokens of a valid text, on which every way of reading it must agree.
local function read(parser, text, given)
  local tree, err = parser:tree(text, given)
  assert(tree, err and tostring(err))
  local leaves, listed = add_leaves(tree, {}), {}
  for name, spelling in parser:tokens(text, given) do
    add_leaves({ tag = name, text = spelling }, listed)
  end
  assert.same(leaves, listed)
  local value = parser:parse(text, given)
  assert.same({ value, {} }, { parser:recover(text, given) })
  local stream = parser:stream(given)
  for at = 1, #text do
    assert(stream:feed(text:sub(at, at)))
    assert.same(parser:complete(text:sub(1, at), given) or {}, stream:expected())
  end
  assert.same(value, (stream:finish()))
  return table.concat(leaves, " ")
end

local function refusal(parser, text)
  local _, err = parser:check(text)
  local stream, late = parser:stream(), nil
  for at = 1, #text do
    late = late or select(2, stream:feed(text:sub(at, at)))
  end
  assert.equal(err.message, (late or select(2, stream:finish())).message)
  return err.message
end

local function codes(rules, given)
  local found = {}
  for i, warning in ipairs(slr.grammar(rules, given):warnings()) do
    found[i] = warning.code
  end
  return table.concat(found, " ")
end

local LOOP = "%contextual *\ns -> 'for' NAME 'in' (NAME | '-' NAME | '[' s ']')\n"
local NAME = "NAME = /[a-z_]\\w*/\n"
local TEMPLATE = [[
  %contextual TEXT NAME '|' '}}'
  page -> (TEXT | '{{' NAME ('|' NAME)* '}}')*
  NAME = /\w+/
  TEXT = /[^{]+|\{/
]]

describe("%contextual *", function()
  it("makes a keyword a name wherever only a name can come", function()
    assert.equal("for NAME<in> in NAME<for>", read(slr.parser(LOOP .. NAME), "for in in for"))
  end)

  it("takes the longest of the tokens that can come", function()
    local parser = slr.parser [=[
      %contextual *
      line -> '[[' KEY ']]' | KEY ++ '.' '=' value
      value -> FLOAT | '[' value ** ',' ']'
      FLOAT = /\d+(\.\d+)?/
      KEY = /[\w-]+/
    ]=]
    assert.equal("KEY<3> . KEY<14> = [ [ FLOAT<3.14> ] ]", read(parser, "3.14 = [[3.14]]"))
    assert.equal("[[ KEY<1> ]]", read(parser, "[[1]]"))
  end)

  it("ends no keyword within a word that another token takes", function()
    local parser = slr.parser(LOOP .. NAME)
    assert.equal("unexpected NAME 'inxs', expected 'in'", refusal(parser, "for x inxs"))
    check.contains(refusal(parser, "forx in xs"), "unexpected NAME 'forx'")
    assert.equal("for NAME<x> in - NAME<y>", read(parser, "for x in-y"))
    local dashed = slr.parser(LOOP .. "NAME = /[a-zé$-]+(-[0-9])?/")
    for _, word in ipairs { "in-y", "in$", "iné" } do
      check.contains(refusal(dashed, "for x " .. word), ("unexpected NAME '%s'"):format(word))
    end
    local literals = slr.parser "%contextual *\ns -> 'in' 'to' | '!' 'into'"
    check.contains(refusal(literals, "into"), "unexpected 'into'")
  end)

  it("lets a keyword end where no other token takes the word", function()
    local parser = slr.parser "%contextual *\ns -> (N ('h' | 'm'))+\nN = /\\d+/"
    assert.equal("N<1> h N<30> m", read(parser, "1h30m"))
    local with_text = slr.parser(LOOP .. NAME .. "s -> '!' TEXT\nTEXT = /.+/")
    assert.equal("for NAME<x> in - NAME<y>", read(with_text, "for x in-y"))
  end)

  it("leaves a listed token free to cut a word", function()
    local parser = slr.parser("%contextual NAME\ns -> 'a' 'b' | '!' NAME\n" .. NAME)
    assert.equal("a b", read(parser, "ab"))
  end)

  it("serves the other methods and a trace", function()
    local rules = "%contextual *\ne -> e '+' t | t\nt -> NAME | '(' 'not' ')'\n" .. NAME
    local parser = slr.parser(rules, { method = "operator" })
    assert.equal(
      "NAME<not> + ( not )",
      table.concat(add_leaves(parser:tree "not + (not)", {}), " ")
    )
    local steps = slr.grammar(rules):automaton():trace "not"
    assert.equal("acc", steps[#steps].action)
  end)
end)

describe("under %glr, tokens that match the same text", function()
  local FIELDS = [[
    %glr
    field -> type NAME
    type -> 'map' '<' type '>' | 'int' | NAME ++ '.'
  ]] .. NAME

  it("are all followed, and the usual order decides between survivors", function()
    for _, directive in ipairs { "%contextual *", "%contextual 'map' 'int'" } do
      local parser = slr.parser(FIELDS .. directive)
      assert.equal("NAME<map> . NAME<tile> NAME<t>", read(parser, "map.tile t"))
      assert.equal("map < int > NAME<map>", read(parser, "map<int> map"))
    end
  end)

  it("may be LPeg tokens and refinements", function()
    local is_type = slr.refine("NAME", function(text)
      return text == "int"
    end)
    local tokens = { TYPE = is_type, WORD = lpeg.R "az" ^ 1 }
    local rules = "%glr\n%contextual *\ns -> 'int' '!' | TYPE '?' | NAME ';' | WORD '.'\n"
    local parser = slr.parser(rules .. NAME, { tokens = tokens })
    assert.equal("TYPE<int> ?", read(parser, "int?"))
    assert.equal("WORD<int> .", read(parser, "int."))
    assert.is_nil(parser:check "int;")
  end)

  it("may nest deeper than the lexer's states follow", function()
    local parser = slr.parser "%glr\n%contextual *\ns -> A 'a' | B 'b'\nA = /<{A}*>/\nB = /[<>]+/"
    local nest = ("<"):rep(40) .. (">"):rep(40)
    assert.equal(("B<%s> b"):format(nest), read(parser, nest .. "b"))
  end)

  it("leave out a literal that would end within a word", function()
    local parser = slr.parser("%glr\n%contextual *\ns -> 'in' NAME | W '!'\nW = /i./\n" .. NAME)
    assert.equal("in NAME<xs>", read(parser, "in xs"))
    assert.same({ "'!'" }, select(2, parser:check "inxs").expected)
  end)

  it("leave out one that would change the mode otherwise", function()
    local rules = "%glr\n%contextual *\ns -> 'k' ';' | K '!'\nK = /k/\n%mode b '!' ';'\n"
    local alike = slr.parser("%mode a * K => set b 'k' => set b\n" .. rules)
    assert.equal("K<k> !", read(alike, "k!"))
    local unlike = slr.parser("%mode a * K => set b '!' ';'\n" .. rules)
    assert.same({ "';'" }, select(2, unlike:check "k!").expected)
  end)

  it("leave out the other tokens for a reserved word", function()
    assert.is_nil(slr.parser(FIELDS .. "%contextual *\n%reserved 'map'"):check "map.tile t")
  end)
end)

describe("%reserved", function()
  it("keeps keywords everywhere, also those that no rule uses", function()
    local rules = LOOP .. NAME .. "%reserved 'in' 'goto'"
    local parser = slr.parser(rules)
    assert.equal("for NAME<for> in NAME<ink>", read(parser, "for for in ink"))
    check.contains(refusal(parser, "for in in x"), "'in' is a keyword here")
    check.contains(refusal(parser, "for goto in x"), "'goto' is a keyword here")
    check.contains(refusal(parser, "for x inxs"), "unexpected NAME 'inxs'")
    assert.equal("", codes(rules))
  end)

  it("keeps a token that catches mistakes", function()
    local rules = "%contextual *\ns -> (N | NAME)*\nN = /\\d+/\nBAD = /\\d\\w+/\n%name BAD 'bad'\n"
    assert.equal("unused-token", codes(rules .. NAME))
    check.contains(refusal(slr.parser(rules .. NAME .. "%reserved BAD"), "1a"), "'1a' (bad)")
  end)

  it("is refused beside a directive that says the opposite", function()
    check.raises(function()
      slr.grammar "%reserved 'a'\n%contextual 'a'\ns -> 'a'"
    end, "grammar:2:13: 'a' is both %reserved and %contextual")
  end)
end)

describe("free text", function()
  local COMMENTED = TEMPLATE .. "%skip /#.*/\n"

  it("beats skipped tokens if it is %verbatim, but only where it can come", function()
    local parser = slr.parser(COMMENTED .. "%verbatim TEXT")
    local tokens = "TEXT<no > {{ NAME<n> }} TEXT<#> {{ NAME<m> }} TEXT< end>"
    assert.equal(tokens, read(parser, "no {{n}}#{{m # a note\n}} end"))
  end)

  it("that is %verbatim also beats tokens that cannot come there", function()
    local parser = slr.parser [[
      %verbatim TEXT
      %skip /\{#.*?#\}/
      page -> (TEXT | '{' ('if' | NAME) '}')*
      NAME = /\w+/
      TEXT = /[^{]+/
    ]]
    assert.equal("TEXT<if> { if } TEXT<a> TEXT<}>", read(parser, "if{if}a{# gone #}}"))
  end)

  it("that is %verbatim may begin an indented line", function()
    local rules = [[
      %indent
      %contextual *
      %verbatim TEXT
      %skip /#.*/ /--/
      file -> (NAME ':' NEWLINE INDENT (TEXT NEWLINE)+ DEDENT | '-->' NEWLINE)*
      TEXT = /\S.*/
    ]] .. NAME
    local lines = { "NAME<a> :", "INDENT<> TEXT<# b>", "TEXT<# c>", "DEDENT<> -->", "" }
    for _, method in ipairs { "slr", "glr" } do
      local parser = slr.parser(rules, { method = method })
      assert.equal(
        table.concat(lines, " NEWLINE<> "),
        read(parser, "a:\n  # b\n  # c\n# d\n-->") .. " "
      )
    end
  end)

  it("may be written with lookahead", function()
    local parser =
      slr.parser(TEMPLATE:gsub("TEXT = [^\n]*", "TEXT = /((?!\\{\\{).)+/") .. "%skip /#.*/")
    assert.equal("TEXT<a { > {{ NAME<b> }} TEXT< c>", read(parser, "a { {{ b }} c"))
    assert.equal("unexpected '}}', expected NAME", refusal(parser, "a {{ x | }} b"))
    assert.equal("skipped-text", parser.grammar:warnings()[1].code)
  end)

  it("may be %verbatim as an LPeg token", function()
    local tokens = { TEXT = (1 - lpeg.P "<") ^ 1 }
    local parser =
      slr.parser("%verbatim TEXT\n%skip /#.*/\ns -> (TEXT | '<' '>')*", { tokens = tokens })
    assert.equal("TEXT<#> < > TEXT<a>", read(parser, "#< # b\n>a"))
  end)

  it("gets a warning if a skipped token can take it", function()
    local warning = slr.grammar(COMMENTED):warnings()[1]
    check.contains(warning, "grammar:4:3:", "/#.*/ can take text of TEXT", "%verbatim TEXT")
    assert.equal("skipped-text", codes(TEMPLATE .. "%skip /\\/\\*.*?\\*\\//"))
    assert.equal("", codes(COMMENTED .. "%verbatim TEXT"))
    assert.equal("", codes(TEMPLATE .. "%skip /\\{#.*?#\\}/"))
  end)

  it("is not what %contextual or %verbatim makes of a skipped token", function()
    local rules = "%skip NOTE\nNOTE = /#.*/\ns -> 'a'\n"
    local warning = slr.grammar(rules .. "%contextual NOTE"):warnings()[1]
    check.contains(warning, "grammar:4:13:", "%verbatim", "[contextual-skip]")
    check.raises(function()
      slr.grammar(rules .. "%verbatim NOTE")
    end, "NOTE is skipped")
  end)

  it("is never named where it cannot come", function()
    local parser = slr.parser(TEMPLATE)
    assert.equal("unexpected '}}', expected NAME", refusal(parser, "a {{ x | }} b"))
    check.contains(refusal(parser, "a {{ x y }} b"), "unexpected NAME 'y',")
    assert.equal("unexpected character '@', expected NAME", refusal(parser, "a {{ @ }} b"))
    local command = slr.parser "%contextual *\ns -> 'set' VALUE\nVALUE = /\\S.*/"
    assert.equal("unexpected 'settle', expected 'set'", refusal(command, "settle it"))
    local _, errors = parser:recover "a {{ x, and more"
    assert.equal(1, #errors)
    check.contains(errors[1].message, "unexpected character ','", "inserted '}}'")
  end)
end)

describe("an error that the wrong token caused", function()
  local WORD = "\nW = /\\w+/"

  it("says which token lost", function()
    local keyword = slr.parser("s -> 'set' W" .. WORD)
    assert.equal(
      "unexpected 'set', expected W ('set' is a keyword here)",
      refusal(keyword, "set set")
    )
    local earlier = slr.parser("s -> N '=' W\nN = /\\d+/" .. WORD)
    check.contains(refusal(earlier, "1 = 2"), "(W matches this text too, but N wins)")
    local longer = slr.parser "s -> '<' s '>' | 'x' | '>>'"
    check.contains(refusal(longer, "<<x>>"), "('>' matches here too, but the longer token wins)")
    assert.equal("unexpected W 'settle', expected 'set'", refusal(keyword, "settle"))
  end)

  local function command(name, rules, input)
    local line = "printf %%s %s | %s bin/slr %s -g %s"
    return shell.run(line:format(shell.quote(input), shell.lua, name, shell.quote(rules)))
  end

  it("gets its cure from the command, which has tried it", function()
    for _, name in ipairs { "parse", "repl" } do
      local output, status = command(name, "s -> 'set' W" .. WORD, "set set\n")
      check.contains(output, "is a keyword here", "add the line %contextual 'set' to the grammar")
      assert.equal(1, status)
    end
    local rules = "s -> W '=' V\nV = /\\S.*/" .. WORD
    check.contains(command("parse", rules, "a = b c"), "add the line %contextual ")
    local soft = "%contextual *\ns -> 'print' W | W '=' W" .. WORD
    check.contains(command("parse", soft, "print = a"), "add the line %glr to the grammar")
    assert.is_nil(command("parse", "s -> 'set' W" .. WORD, "set set a"):find "contextual")
    assert.is_nil(command("parse", "%reserved 'set'\ns -> 'set' W" .. WORD, "set set"):find "add")
  end)
end)

describe("a token that wins because the text is no refinement", function()
  it("changes the mode", function()
    local rules = "%contextual *\n%mode a * K => set b\n%mode b '1'\ns -> T | K '1'\n"
    local is_type = slr.refine("N", function(text)
      return text == "t"
    end)
    local parser = slr.parser(rules .. "N = /[a-z]/\nK = /k/", { tokens = { T = is_type } })
    assert.equal("K<k> 1", read(parser, "k1"))
  end)
end)

describe("slr.refine", function()
  local RULES = [[
    unit -> (typedef | TYPE '*' NAME ';' | NAME '*' NAME ';' | 'int' NAME ';')*
    typedef -> 'typedef' NAME ';'
  ]] .. NAME
  local function declare(ctx, name)
    ctx.data[name] = true
  end
  local function typed(extra, base)
    local is_type = slr.refine("NAME", function(text, data)
      return data[text]
    end)
    local rules = base and RULES:gsub("NAME = [^\n]*", "") or RULES
    local tokens = { TYPE = is_type, NAME = base }
    return slr.parser(
      rules .. extra,
      { tokens = tokens, actions = { typedef = slr.context(declare) } }
    )
  end

  it("changes the kind where the test holds for the text and the data", function()
    local tokens = "TYPE<t> * NAME<a> ; NAME<ta> * NAME<b> ;"
    assert.equal(tokens, read(typed "", "t * a; ta * b;", { data = { t = true } }))
    assert.equal(
      tokens,
      read(typed("", lpeg.R "az" ^ 1), "t * a; ta * b;", { data = { t = true } })
    )
  end)

  it("sees what the actions have done, in a stream as it is fed", function()
    local parser, text = typed "", "t * a; typedef t; int t;"
    check.contains(select(2, parser:parse(text, { data = {} })), "1:23: unexpected TYPE 't'")
    local stream = parser:stream { data = {} }
    assert.equal("TYPE", select(2, stream:feed(text)).found)
    assert(parser:parse("int t;", { data = {} }))
  end)

  it("applies only where the token can come, if that is contextual", function()
    local given = { data = { t = true } }
    assert.equal(
      "int NAME<t> ; TYPE<t> * NAME<t> ;",
      read(typed "%contextual *", "int t; t * t;", given)
    )
    local upper = slr.refine("NAME", function(text)
      return text == "t"
    end)
    local parser = slr.parser(
      "%contextual *\ns -> TYPE | ID '!'\n" .. NAME .. "ID = /\\w+/",
      { tokens = { TYPE = upper } }
    )
    assert.equal("TYPE<t>", read(parser, "t"))
    assert.equal("ID<u> !", read(parser, "u!"))
    assert.equal("", codes("s -> TYPE\n" .. NAME, { tokens = { TYPE = upper } }))
  end)

  it("refuses what it cannot refine", function()
    local reasons = { NAM = "did you mean 'NAME'", s = "is a rule", TYPE = "a refinement" }
    for base, why in pairs(reasons) do
      check.raises(function()
        slr.grammar("s -> TYPE | NAME\n" .. NAME, { tokens = { TYPE = slr.refine(base, print) } })
      end, "tokens.TYPE refines " .. base, why)
    end
    check.raises(function()
      slr.refine("NAME", "print")
    end, "must be a function")
  end)
end)

describe("a token that Lua matches", function()
  it("gets the data of its own parse", function()
    local function mark(text, position, data)
      return text:sub(position, position) == (data or "?") and position + 1
    end
    local parser = slr.parser("s -> MARK 'a'?", { tokens = { MARK = mark } })
    assert.equal("MARK<!>", read(parser, "!", { data = "!" }))
    assert.equal("MARK<?>", read(parser, "?"))
    assert.is_nil(parser:parse "!")
  end)

  it("is tried only at the bytes that an LPeg pattern can begin with", function()
    local calls = 0
    local counted = lpeg.Cmt(lpeg.S "<\255" + "é", function()
      calls = calls + 1
      return true
    end)
    local given = { tokens = { X = counted * lpeg.P "!" ^ -1 } }
    local parser = slr.parser("s -> (X | 'a')*", given)
    assert.equal(0, calls)
    assert.same({ "<!", "a", "\255", "é" }, parser:parse "<! a \255é")
    assert.equal("", codes("s -> (X | 'a')*", given))
  end)

  it("gets a warning if nothing says how it begins", function()
    local function anywhere(_, position)
      return position
    end
    for _, token in ipairs { lpeg.P(anywhere) * "x", anywhere } do
      local warning = slr.grammar("s -> X", { tokens = { X = token } }):warnings()[1]
      check.contains(warning, "the token X", "slr.guard", "[unguarded-token]")
      assert.equal("", codes("s -> X", { tokens = { X = slr.guard("x", token) } }))
    end
  end)

  it("matches all that its pattern does", function()
    local P, x = lpeg.P, lpeg.P "x"
    for text, token in pairs {
      ax = lpeg.B "a" * x,
      ["a x"] = P " " ^ -1 * x,
      ay = -x * 1,
      ayx = P { "y" * lpeg.V(1) + x },
      axx = #P "xx" * 2,
    } do
      assert.same(
        { text:sub(2) },
        { slr.parser("s -> 'a' X", { tokens = { X = token } }):parse(text) }
      )
    end
  end)
end)

describe("an error blames the token before it", function()
  local function message(rules, text)
    return select(2, slr.parser("%contextual *\n" .. rules):check(text)).message
  end

  for _, directive in ipairs { "", "%glr\n" } do
    it("for a literal that it has taken" .. (directive == "" and "" or ", under GLR"), function()
      local words = directive .. "s -> '(' WORD ')' ';'\nWORD = /\\S+/"
      check.contains(message(words, "(a)"), "WORD before it took the ')'")
      check.contains(message(words, "(a); b"), "WORD before it took the ')'")
      local numbers = directive .. "s -> (INT | REAL) '.'\nINT = /\\d+/  REAL = /\\d+\\.\\d*/"
      check.contains(message(numbers, "7."), "REAL before it took the '.'")
      assert.is_nil(message(numbers, "7.5"):find "took")
      assert.is_nil(message(words, "()"):find "took")
    end)
  end
end)

describe("the lexer lists the tokens that can match at one place", function()
  it("with a text for each pair, and no keyword within a longer word", function()
    local parser = slr.parser [[
      %contextual *  %use NAME NUMBER SLASH_COMMENT
      s -> ('if' | '/' | '<' | '<=' | NAME | NUMBER | PAIR)*
      PAIR = /[a-z]+ \d/
    ]]
    local built, found = require("slr.engine.lexer").of(parser.grammar._model), {}
    for i, pair in ipairs(built.core:overlaps()) do
      local one, other = built.symbols[pair.kind].name, built.symbols[pair.other].name
      found[i] = ("%s %s %s: %s"):format(one, pair.is_same and "=" or "<", other, pair.text)
    end
    assert.same({
      "'if' = NAME: if",
      "'if' < PAIR: if 1",
      "'/' < SLASH_COMMENT: //",
      "'<' < '<=': <=",
      "NAME < PAIR: x 1",
    }, found)
  end)
end)
