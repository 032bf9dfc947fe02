local advice = require "spec.support.advice"
local check = require "spec.support.check"
local random = require "spec.support.random"
local shell = require "spec.support.shell"
local slr = require "slr"

local HEADING = "%dynamic\nline -> '# ' TEXT => heading\n | TEXT => plain\nTEXT = /.+/"

local function bracketed(node)
  if node.text then return node.tag .. ":" .. node.text end
  local words = {}
  for i, child in ipairs(node) do
    words[i] = bracketed(child)
  end
  return ("%s[%s]"):format(node.tag, table.concat(words, " "))
end

local function ambiguity(parser, text, options)
  local _, err = parser:parse(text, options)
  assert.equal("ambiguity", err and err.kind)
  return err
end

local function edited(grammar, fix)
  return slr.parser(advice.apply(grammar, fix.insertions))
end

describe("an ambiguity error", function()
  it("shows both readings with their tokens, and an edit for each", function()
    local err = ambiguity(slr.parser(HEADING), "# Title")
    local details = [[

  first:  heading['# ' TEXT:"Title"]
  second: plain[TEXT:"# Title"]
  to pick the first, add %prefer to line -> '# ' TEXT => heading  (grammar:2:1)
  to pick the second, add %prefer to line -> TEXT => plain  (grammar:3:4)]]
    local headline = "ambiguous: this can be read in two ways"
    assert.equal("input:1:1: " .. headline .. "\n  1 | # Title\n    | ^" .. details, tostring(err))
    assert.equal(headline .. details, err.message)
    local place = { name = "grammar", offset = 38, line = 2, column = 29, text = " %prefer" }
    assert.same({ place }, err.readings[1].fix.insertions)
  end)

  it("keeps a plain message without %dynamic, and prints the edits after it", function()
    local err = ambiguity(slr.parser "%glr\ne -> e '-' e | 'n'", "n - n - n")
    assert.falsy(rawget(err, "message"):find "\n")
    check.contains(tostring(err), err.message, "%left '-'", "%right '-'")
  end)

  it("builds nothing until it is read", function()
    local parser = slr.parser(HEADING)
    local err = ambiguity(parser, "# a")
    assert.is_nil(parser._revised)
    assert.truthy(err.readings[1].fix)
    local kept = parser._revised.count
    assert.truthy(ambiguity(parser, "# b").readings[2].fix)
    assert.equal(kept, parser._revised.count)
  end)

  local NAMES = "%dynamic %use NAME\n"
  -- stylua: ignore
  for _, case in ipairs {
    { "a mark in a group", "job -> NAME ('-' NAME)? REST\nREST = /\\S.*/", "MON - FRI run",
      "prefer", "avoid" },
    { "precedence", "e -> e '+' e | e '*' e | NAME", "a + b * c", "precedence", "precedence" },
    { "precedence among other lines", "%left '+'  %left '^'\ne -> e ('+' | '*' | '^') e | NAME",
      "a * b + c", "precedence", "precedence" },
    { "juxtaposition", "%left '+'\ne -> e e | e '+' e | NAME", "f x + y",
      "precedence", "precedence" },
    { "a dangling else", "s -> 'if' s ('else' s)? | '.'", "if if . else .", "precedence", "avoid" },
    { "%tight", "s -> word+\nword -> (NAME | '$')+", "a b", "prefer", "tight" },
    { "~", "s -> v+\nv -> /\\d/ unit=NAME? | NAME | '(' v ')'", "1 px", "avoid", "touch" },
    { "a template", "s -> w<a> | w<b>\nw<x> -> x ';'\na -> NAME b -> NAME", "x;",
      "prefer", "prefer" },
    { "a comment after the rule", "s -> a # one\n | b # two\na -> NAME b -> NAME", "x",
      "prefer", "prefer" },
    { "an empty alternative", "s -> a NAME | NAME\na -> | '!'", "x", "prefer", "prefer" },
  } do
    it("has an edit that picks each reading: " .. case[1], function()
      local grammar = NAMES .. case[2]
      local parser, kinds, trees = slr.parser(grammar), {}, {}
      for tree in parser:trees(case[3]) do
        trees[#trees + 1] = bracketed(tree)
      end
      for i, reading in ipairs(ambiguity(parser, case[3]).readings) do
        kinds[i] = reading.fix.kind
        assert.equal(trees[i], bracketed(assert(edited(grammar, reading.fix):tree(case[3]))))
      end
      local expected = { case[4], case[5] }
      table.sort(kinds)
      table.sort(expected)
      assert.same(expected, kinds)
    end)
  end

  it("names the rules that hide operators", function()
    local grammar = "%glr %use NUMBER\n%left '+'\n%left '*'\ne -> e add e | e mul e | NUMBER\n"
      .. "add -> '+'\nmul -> '*'"
    local err = ambiguity(slr.parser(grammar), "1+2*3")
    check.contains(tostring(err), "to pick the first, add the line %inline add mul")
    assert.equal("*", edited(grammar, err.readings[1].fix):parse("1+2*3")[3][2])
  end)

  it("tells apart readings that have one tree", function()
    local grammar = NAMES .. "s -> a=NAME? b=NAME?"
    local readings = ambiguity(slr.parser(grammar), "x").readings
    assert.not_equal(readings[1].text, readings[2].text)
    assert.equal("x", edited(grammar, readings[1].fix):parse("x").a)
    assert.equal("x", edited(grammar, readings[2].fix):parse("x").b)
  end)

  it("avoids a mark that would turn a keyword into a name", function()
    local grammar = NAMES
      .. "%left '<' '>'\n%left '('\ns -> 'if' '(' e ')' => if | e\n"
      .. "e -> e ('<' NAME '>')? '(' e ')' => call | e ('<' | '>') e | '(' e ')' | NAME"
    for _, reading in ipairs(ambiguity(slr.parser(grammar), "f<T>(x)").readings) do
      assert.equal("if", edited(grammar, reading.fix):parse("if (x)").tag)
    end
  end)

  it("avoids a mark that would do so where its alternative stands between keywords", function()
    local grammar = NAMES
      .. "%precedence 'else'\n%left '-'\n%left APP\n"
      .. "e -> e e %prec APP | e '-' e | '-' e | 'if' e 'then' e 'else' e => if | NAME"
    for _, reading in ipairs(ambiguity(slr.parser(grammar), "x - y").readings) do
      assert.equal("if", edited(grammar, reading.fix):parse("if a - b then c else d").tag)
    end
  end)

  it("says which other ambiguities a mark decides", function()
    local grammar = NAMES
      .. "%left '-'\n%left APP\n"
      .. "e -> e e %prec APP => app | e '-' e => sub | '-' e => neg | '@' e => at | NAME"
    local err = ambiguity(slr.parser(grammar), "a - b")
    check.contains(tostring(err), 'that also decides "@ x')
    for _, reading in ipairs(err.readings) do
      for _, each in ipairs(reading.fix.decides or {}) do
        ambiguity(slr.parser(grammar), each.text)
        assert.equal(each.reading:match "%a+", edited(grammar, reading.fix):parse(each.text).tag)
      end
    end
  end)

  it("reserves a keyword that no mark would spare", function()
    local grammar = "%dynamic\ns -> p*\np -> '@do' g '@od' => loop | C g* => call | g | W\n"
      .. "g -> '{' '}'\nC = /@[a-z]+/ W = /[^@{}]+/"
    local fix = ambiguity(slr.parser(grammar), "@a{}").readings[1].fix
    check.contains(fix.message, "%reserved '@do'")
    local value = edited(grammar, fix):parse "@a{}@do{}@od"
    assert.same({ 2, "call", "loop" }, { #value, value[1].tag, value[2].tag })
  end)

  it("also offers to go by spacing, where some languages do", function()
    local grammar = NAMES .. "e -> NAME e => command | e '[' e ']' => index | '[' e ']' | NAME"
    for _, text in ipairs { "a[b]", "a [b]" } do
      local meant = text == "a[b]" and "index" or "command"
      for _, reading in ipairs(ambiguity(slr.parser(grammar), text).readings) do
        assert.equal(reading.text:match "%a+" == meant, reading.fix_by_spacing ~= nil)
        local parser = reading.fix_by_spacing and edited(grammar, reading.fix_by_spacing)
        if parser then
          assert.same({ meant, "command" }, { parser:parse(text).tag, parser:parse("a [b]").tag })
        end
      end
    end
  end)

  it("points at the items that differ, and tries a long input's on their own", function()
    local grammar = NAMES .. "file -> (a | b | '.')*\na -> NAME => a\nb -> NAME => b"
    local text = (".\n"):rep(20000) .. "x"
    local stream = slr.parser(grammar):stream()
    for _, err in ipairs {
      ambiguity(slr.parser(grammar), text),
      select(2, stream:feed(text)) or select(2, stream:finish()),
    } do
      assert.equal(20001, err.line)
      assert.equal("b", edited(grammar, err.readings[2].fix):parse(text)[20001].tag)
    end
  end)

  it("tries a stretch with the blanks that only one reading takes", function()
    local grammar = "%dynamic\nfile -> ('=' v ';')*\nv -> 'on' => on | /[^;]+/ => text"
    local text = "= on;" .. ("=a;"):rep(100000)
    local fix = ambiguity(slr.parser(grammar), text).readings[1].fix
    assert.equal("on", edited(grammar, fix):parse("= on;")[1].tag)
  end)

  it("says so if it had no text to try edits on", function()
    local stream = slr.parser("%dynamic\ns -> a | b\na -> 'x'\nb -> 'x'"):stream()
    assert(stream:push "'x'")
    local _, err = stream:finish()
    assert.is_nil(err.readings[1].fix)
    check.contains(tostring(err), "first:", "parse a shorter text")
  end)

  it("advises within recover, in spite of other errors", function()
    local grammar = "%dynamic\nfile -> (e ';')*\ne -> e '-' e | 'n'"
    local _, errors = slr.parser(grammar):recover "n n; n; n; n - n - n; n;"
    assert.same({ "syntax", "ambiguity" }, { errors[1].kind, errors[2].kind })
    check.contains(errors[2].message, "%left '-'")
  end)

  it("edits the piece or the included file that has the rule", function()
    local pieces = slr.parser { "%dynamic s -> t", "t -> a | b", "a -> 'x' b -> 'x'" }
    assert.equal(2, ambiguity(pieces, "x").readings[2].fix.insertions[1].piece)
    local folder = shell.folder().path
    shell.write(folder .. "/main.slr", '%dynamic\ns -> t\n%include "t.slr"')
    shell.write(folder .. "/t.slr", "t -> a | b\na -> 'x' => a\nb -> 'x' => b")
    local fix = ambiguity(slr.load(folder .. "/main.slr"):parser(), "x").readings[2].fix
    local path = fix.insertions[1].name
    shell.write(path, advice.apply(shell.read(path), fix.insertions))
    assert.equal("b", slr.load(folder .. "/main.slr"):parser():parse("x").tag)
  end)

  it("offers no mark in a notation that has none", function()
    local err = ambiguity(slr.parser("E -> E + E | n", { method = "glr" }), "n + n + n")
    assert.same({ { text = "E[E[n + n] + n]" }, { text = "E[n + E[n + n]]" } }, err.readings)
  end)

  it("on random grammars proposes only edits that work", function()
    local draw, found, sought = random.new(22), 0, 0
    local atoms = { "'a'", "'b'", "'+'", "A", "ANY", "s", "t", "t", "u", "u" }
    local function sequence(depth)
      local parts = {}
      for i = 1, draw(3) do
        local is_group = depth > 0 and draw(5) == 1
        parts[i] = is_group and ("(%s | %s)"):format(sequence(0), sequence(0))
          or atoms[draw(#atoms)]
        parts[i] = parts[i] .. (({ "?", "+", "*" })[draw(9)] or "")
      end
      return table.concat(parts, " ")
    end
    for _ = 1, 50 do
      local grammar = "%dynamic\n"
      for _, name in ipairs { "s", "t", "u" } do
        grammar = ("%s%s -> %s => %s1 | %s\n"):format(grammar, name, sequence(1), name, sequence(1))
      end
      grammar = grammar .. "A = /a+/ ANY = /[ab+]+/"
      local is_built, parser = pcall(slr.parser, grammar)
      for _ = 1, is_built and 12 or 0 do
        local text, trees = "", {}
        for _ = 1, draw(4) do
          text = text .. ({ "a", "b", "+", " a", " b" })[draw(5)]
        end
        local next_tree, _, err = parser:trees(text), parser:tree(text)
        for i = 1, err and err.kind == "ambiguity" and 3 or 0 do
          trees[i] = next_tree()
        end
        for i, reading in ipairs(#trees == 2 and err.readings or {}) do
          sought, found = sought + 1, found + (reading.fix and 1 or 0)
          local tree = reading.fix and edited(grammar, reading.fix):tree(text)
          if reading.fix then
            assert.equal(bracketed(trees[i]), bracketed(assert(tree)), grammar .. text)
          end
        end
      end
    end
    assert.is_true(sought > 40 and found > 0.9 * sought, found .. " of " .. sought)
  end)
end)

describe("a syntax error under %dynamic", function()
  local MOVES =
    "%dynamic %use NAME\ngame -> (move | '[' NAME ']')*\nmove -> /[B-R]/ 'x'? /[a-h][1-8]/"

  it("names the rule whose parts must touch", function()
    local _, err = slr.parser(MOVES):parse "Bb5 Bxc6"
    check.contains(tostring(err), "add the line %tight move")
    assert.falsy(err.message:find "\n")
    assert.is_true(slr.parser(MOVES .. "\n%tight move"):check "Bb5 Bxc6")
  end)

  it("does not advise it for a rule whose other alternatives need their blanks", function()
    local grammar = "%dynamic %use NAME\np -> s*\ns -> 'go' NAME | 'print' NAME"
    assert.falsy(tostring(select(2, slr.parser(grammar):parse "gox")):find("%tight", 1, true))
  end)

  it("says nothing where that would not help", function()
    local _, err = slr.parser("%dynamic %use NAME\ns -> 'let' NAME '=' NAME"):parse "letx = y"
    assert.falsy(tostring(err):find("%tight", 1, true))
  end)
end)
