local check = require "spec.support.check"
local compat = require "slr.base.compat"
local random = require "spec.support.random"
local slr = require "slr"

local function spelled(production)
  local words = {}
  for i, symbol in ipairs(production.rhs) do
    words[i] = symbol.name
  end
  return table.concat(words, " ")
end

--- The right sides of a grammar, each followed by what `note` says of its production.
local function sides(text, note)
  local found = {}
  for i, production in ipairs(slr.grammar(text)._model.productions) do
    found[i] = spelled(production):gsub("'", "") .. (note and note(production) or "")
  end
  return found
end

local function shown(rules, text, options)
  local parser = slr.parser({ rules, "%use NAME NUMBER" }, options)
  return (slr.show(assert(parser:parse(text))):gsub("%s+", " "))
end

local function codes(text, method)
  local found = {}
  for i, warning in ipairs(slr.grammar(text):warnings(method)) do
    found[i] = warning.code .. ":" .. warning.column
  end
  return found
end

--- All the strings of at most `most` terminals other than `~` that a grammar derives, as a set.
local function language(grammar, most)
  local model, found, seen = grammar._model, {}, {}
  local function derive(done, count, rest)
    local key, solid = done .. "|" .. spelled { rhs = rest }, count
    for _, symbol in ipairs(rest) do
      solid = solid + (symbol.name == "~" and 0 or 1)
    end
    if seen[key] or solid > most then return end
    seen[key] = true
    local first, others = rest[1], { compat.unpack(rest, 2) }
    if not first then
      found[done] = true
    elseif first.terminal then
      derive(done .. first.name:gsub("'", ""), count + (first.name == "~" and 0 or 1), others)
    end
    for _, production in ipairs(model.productions) do
      if production.lhs == first then
        local rhs = { compat.unpack(production.rhs) }
        derive(done, count, table.move(others, 1, #others, #rhs + 1, rhs))
      end
    end
  end
  derive("", 0, { model.starts[1] })
  return found
end

describe("a gap", function()
  for rule, wanted in pairs {
    ["'a' ~ 'b'? 'c'"] = "a~bc ac",
    ["'a' ~ 'b'? ~ 'c'"] = "a~b~c a~c",
    ["'a'? ~ 'b' ~ 'c'?"] = "a~b~c a~b b~c b",
    ["'a' (~ 'b')? 'c'"] = "a~bc ac",
    ["'a' (~ 'b')? ~ 'c'"] = "a~b~c a~c",
    ["'a' (~ 'b' ~)? 'c'"] = "a~b~c ac",
    ["('a' 'b'?) ~ 'c'"] = "ab~c a~c",
    ["'a' (~ | 'b') 'c'"] = "a~c abc",
    ["'a' ++ ~"] = "a a~a a~a~a",
    ["'a' ++ (~ 'b' ~)"] = "a a~b~a",
    ["'a' ++ (~ | 'b')"] = "a a~a a~a~a aba",
    ["'a' ~ (~ 'b')*"] = "a a~b a~b~b",
    ["('a' ~)* 'b'"] = "b a~b a~a~b",
    ["'a' (~ 'b' | 'c')*"] = "a a~b ac a~b~b a~bc ac~b acc",
    ["'a' 'b'? 'c'* \n%tight s"] = "a a~b a~c a~b~c a~c~c",
    ["'a' ++ 'b' | ('c' 'd')+ \n%tight s"] = "a a~b~a c~d",
    ["'a' t \nt -> 'b' 'c' \n%tight s"] = "a~bc",
    ["'a' t \nt -> 'b' 'c' \n%tight s \n%inline t"] = "a~bc",
    ["'a' t \nt -> 'b' 'c' \n%tight t \n%inline t"] = "ab~c",
    ["t<'a'> 'b' \nt<x> -> x x \n%tight t"] = "a~ab",
  } do
    it("is tight as written in " .. rule, function()
      assert.same(check.set(check.words(wanted)), language(slr.grammar("s -> " .. rule), 3))
    end)
  end

  it("is tight only if all that merge into it are, also where helpers hide the options", function()
    local draw = random.new(22)
    for _ = 1, 40 do
      local words, is_tight, count = {}, {}, 8
      for i = 1, count do
        is_tight[i] = i > 1 and draw(4) > 1
        words[i] = (is_tight[i] and "~ " or "") .. ("'%s'?"):format(string.char(96 + i))
      end
      local wanted = {}
      local function choose(i, text, touches)
        wanted[text] = true
        for j = i, count do
          touches = touches and is_tight[j]
          choose(j + 1, text .. (touches and "~" or "") .. string.char(96 + j), true)
        end
      end
      choose(1, "", false)
      assert.same(wanted, language(slr.grammar("s -> " .. table.concat(words, " ")), count))
    end
  end)

  for _, method in ipairs { "slr", "lalr", "glr" } do
    it("merges across a rule that is empty, under " .. method, function()
      local parser = slr.parser(
        [[
        %tight quoted word
        line -> (quoted | word)*
        quoted -> '<' body '>' => quoted
        body -> items => body
        items -> /\d/*
        word -> /[a-z]/ body nothing => word
        nothing -> ε
      ]],
        { method = method }
      )
      assert.equal(method, parser.automaton.method)
      assert.same({}, parser.grammar:warnings(method))
      local value = assert(parser:parse "<> <1 2> a b3")
      assert.same({ "body", {}, { "1", "2" } }, { value[1][1].tag, value[1][1][1], value[2][1][1] })
      assert.same({ {}, { "3" } }, { value[3][2][1], value[4][2][1] })
      assert.equal("body", parser:tree("<>")[1][2].tag)
      for _, text in ipairs { "< >", "< 1>", "<1 >", "b 3" } do
        assert.is_nil(parser:parse(text), text)
      end
    end)
  end

  it("is never tight beside a layout token, which has no text", function()
    local parser = slr.parser "%indent\n%tight s\nf -> s*\ns -> 'a' ':' 'b' NEWLINE"
    assert.equal(2, #assert(parser:parse "a:b \na:b\n"))
    assert.is_nil(parser:parse "a: b\n")
  end)

  it("is in no value and no tree", function()
    local parser = slr.parser "%use NAME\n%tight path\npath -> '/' NAME ++ '/' ('.' NAME)?"
    assert.equal('path { { "a", "b" }, "c" }', (slr.show(parser:parse "/a/b.c"):gsub("%s+", " ")))
    assert.equal(6, #parser:tree "/a/b.c")
    assert.is_nil(parser:parse "/a/ b")
  end)

  for _, method in ipairs { "slr", "lalr", "lr1" } do
    it("waits for the token after it under " .. method, function()
      local rules = "%tight n whole\ns -> n+\nn -> whole ('.' whole)?\nwhole -> /\\d/+"
      local wanted = '{ n { { "1", "2" }, { "5" } }, n { { "3" }, false } }'
      assert.equal(
        wanted,
        (slr.show(slr.parser(rules, { method = method }):parse "12.5 3"):gsub("%s+", " "))
      )
    end)
  end

  it("gives no production its level", function()
    local text = "%left '+'\ne -> e '+' ~ e | 'x'"
    assert.equal(1, slr.grammar(text)._model.productions[1].level)
  end)

  it("of a %tight rule has helpers of its own", function()
    local found = sides("s -> t ',' 'a'+ \nt -> 'a'+ \n%tight t", function(production)
      return production.is_tight and "!" or ""
    end)
    assert.same({ "t , a+", "a+ %tight!", "a", "a+ a", "a!", "a+ %tight ~ a!" }, found)
  end)
end)

describe("a mark", function()
  local function marks(production)
    local text = ""
    for _, mark in ipairs(production.marks or {}) do
      text = ("%s [%d-%d %+d]"):format(text, mark.from, mark.to, mark.weight)
    end
    return text
  end

  it("covers its alternative, or its stretch of a group", function()
    assert.same(
      { "a b c [1-3 -1] [2-3 +1]", "a d [1-2 -1]", "a [1-1 -1] [2-1 -1]", "e [1-1 +1]" },
      sides("s -> 'a' ('b' 'c' %prefer | 'd' | %avoid) => x %avoid | 'e' %prefer => y", marks)
    )
  end)

  it("goes through repetitions, templates and %inline", function()
    local text = "%inline u\ns -> t<('a' %avoid)> u \nt<x> -> x+ %prefer \nu -> 'b' %prefer | 'c'"
    assert.same({
      "t<(a %avoid)> b [2-2 +1]",
      "t<(a %avoid)> c",
      "(a %avoid)+ [1-1 +1]",
      "a [1-1 -1]",
      "(a %avoid)+ a [2-2 -1]",
    }, sides(text, marks))
  end)

  it("gets a warning outside GLR", function()
    local text = "s -> 'a' | 'b' %prefer"
    assert.same({ "useless-mark:16" }, codes(text, "lalr"))
  end)
end)

describe("an optional line break", function()
  local function breaks(production)
    return production.optional_breaks and " @" .. table.concat(production.optional_breaks, ",")
      or ""
  end

  it("lies between other parts, and has a helper of its own", function()
    assert.same({
      "NL+ x NL+ (optional break) . NL+",
      "NL+ x . NL+",
      "NL",
      "NL+ NL",
      "NL @1",
      "NL+ (optional break) NL @2",
    }, sides("%dynamic\nNL = /\\r?\\n/\ns -> NL+ 'x' NL* '.' NL+", breaks))
    assert.same({ "x \\n . @2", "x .", "x" }, sides("%dynamic\ns -> 'x' ('\\n'? '.')?", breaks))
  end)

  it("is none at an edge, in free text or without %dynamic", function()
    for _, text in ipairs {
      "%dynamic\ns -> '\\n'? 'x' '\\n'? 'y'?",
      "%dynamic\ns -> '<' /[^>]+/? '>'",
      "%glr\ns -> 'x' '\\n'? 'y'",
    } do
      assert.is_nil(table.concat(sides(text, breaks)):find "@")
    end
  end)
end)

describe("%inline", function()
  local CALC = "%left '+' '-'\n%left '*'\n%inline add mul\ne -> e add e | e mul e | NUMBER\n"
    .. "add -> '+' | '-'\nmul -> '*'"

  for _, method in ipairs { "slr", "lalr", "ielr", "lr1", "glr" } do
    it("lets tokens keep their precedence under " .. method, function()
      local value = shown(CALC, "1+2*3-4", { method = method })
      assert.equal('e { e { 1, "+", e { 2, "*", 3 } }, "-", 4 }', value)
    end)
  end

  it("makes no node, and passes its names on", function()
    local rules = "%inline pair\ns -> '(' pair ')'\npair -> key=NAME ':' value=NUMBER"
    assert.equal('s { key = "a", value = 1 }', shown(rules, "(a: 1)"))
    assert.equal(5, #slr.parser({ rules, "%use NAME NUMBER" }):tree "(a: 1)")
  end)

  it("leaves nothing for the option start to name", function()
    check.raises(function()
      shown(CALC, "1", { start = "add" })
    end, "add is %inline")
  end)

  it("stops at the limit when rules double each other", function()
    local rules = { "s -> r1" }
    for i = 1, 40 do
      rules[#rules + 1] = ("%%inline r%d\nr%d -> r%d r%d"):format(i, i, i + 1, i + 1)
    end
    check.raises(function()
      slr.grammar(table.concat(rules, "\n") .. "\nr41 -> 'x'")
    end, "max_size")
  end)
end)

describe("%drop", function()
  local HEAD = "%drop NL sep\nNL = /\\n/\n"
  for rules, wanted in pairs {
    ["s -> NL* NAME sep NAME sep+"] = 's { "a", "b" }',
    ["s -> NL? (NAME sep)* (NL | NL NL)?"] = '{ "a", "b" }',
    ["s -> line*\nline -> NAME ';' | NL"] = '{ "a", "b" }',
    ["s -> (NAME | sep)*"] = '{ "a", "b" }',
    ["s -> NL x=NAME end=sep NAME sep sep"] = 's { end = ";", x = "a", "b" }',
    ["s -> NL NAME ++ sep sep sep\n%inline sep"] = '{ "a", "b" }',
  } do
    it("leaves no value in " .. rules, function()
      local value = shown(HEAD .. rules .. "\nsep -> ';' | NL", "\na;b;\n", { method = "glr" })
      assert.equal(wanted, (value:gsub('%["end"%]', "end")))
    end)
  end
end)

describe("a name", function()
  it("may go to an optional literal", function()
    assert.equal('s { data = "data", "x" }', shown("s -> data='data'? NAME", "data x"))
    assert.equal('s { "x" }', shown("s -> data='data'? NAME", "x"))
  end)

  it("collects from a repetition that has other names too", function()
    local rules = "sum -> terms+=NUMBER (op=('+' | '-') terms+=NUMBER)*"
    local parser = slr.parser { rules, "%use NUMBER" }
    local sum = parser:parse "1+2-3"
    assert.same({ 1, 2, 3 }, sum.terms)
    assert.same({ { op = "+", terms = { 2 } }, { op = "-", terms = { 3 } } }, sum[1])
    assert.equal("sum { terms = { 1 }, {} }", shown(rules, "1"))
  end)
end)

describe("a misplaced form", function()
  for rules, message in pairs {
    ["s -> 'a' %prefer 'b'"] = "1:10: %prefer marks one alternative",
    ["s -> ('a' %avoid 'b')"] = "1:11: %avoid marks one alternative",
    ["%prefer s\ns -> 'a'"] = "1:1: %prefer marks one alternative",
    ["s -> 'a' %prefer %avoid"] = "1:18: an alternative takes one mark",
    ["s -> ~ 'a'"] = "1:6: ~ stands between two parts",
    ["s -> 'a' ~ | 'b'"] = "1:10: ~ stands between two parts",
    ["s -> 'a' ~ ~ 'b'"] = "1:12: one ~ is enough",
    ["s -> 'a' ~? 'b'"] = "1:10: ~ cannot be optional",
    ["s -> 'a' x=~ 'b'"] = "1:12: ~ has no value",
    ["s -> ('a' ~ | 'b')+ 'c'"] = "1:6: only some ways",
    ["s -> 'a' ~ ('b'?) ++ ','"] = "1:1: ('b'?) ++ ',' may be empty, so nothing can touch it",
    ["s -> ('a' ~ s)?"] = "1:1: s may be empty",
    ["%tight A\ns -> A\nA = 'a'"] = "1:8: %tight takes rules, and A is a token",
    ["%inline tt\ns -> t\nt -> 'a'"] = "1:9: %inline takes rules, and none is named tt",
    ["%inline t\ns -> t\nt -> 'a' t?"] = "3:10: t uses itself",
    ["%inline t\ns -> t\nt -> 'a' => x"] = "3:1: t is %inline, so it makes no node",
    ["%inline s\ns -> 'a'"] = "2:1: s is the start",
    ["%drop X\ns -> 'a'"] = "1:7: undefined name 'X'",
    ["%dynamic first\ns -> 'a'"] = "%glr first may stand beside %dynamic",
  } do
    it("is refused in " .. rules, function()
      check.raises(function()
        slr.grammar(rules)
      end, message)
    end)
  end
end)
