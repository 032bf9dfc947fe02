local released = require "spec.released.support"
local slr = require "slr"

local covers, failure, joined, refuses, shape =
  released.covers, released.failure, released.joined, released.refuses, released.shape

local MINUS = "%use NUMBER\ne -> e '-' e | NUMBER"
local LEFT, RIGHT = "(e (e (e 8) - (e 4)) - (e 2))", "(e (e 8) - (e (e 4) - (e 2)))"

local function minus(options)
  return slr.parser(MINUS, options or { method = "glr" })
end

local function all_trees(parser, text)
  local shapes = {}
  for tree in parser:trees(text) do
    shapes[#shapes + 1] = shape(tree)
  end
  return shapes
end

describe("0.2.0's GLR", function()
  it("is chosen by a line, a method or the option ambiguity", function()
    for _, parser in ipairs {
      slr.parser("%glr\n" .. MINUS),
      minus { method = "glr" },
      minus { ambiguity = "error" },
    } do
      assert.equal("glr", parser.automaton.method)
      assert.equal("ambiguity", failure(parser:parse "8 - 4 - 2").kind)
    end
    refuses({ "glr" }, minus, { method = "auto" })
  end)

  it("runs the actions of the surviving reading alone, in order", function()
    local log = {}
    local function note(name)
      return function(text)
        log[#log + 1] = name .. ":" .. text
        return text
      end
    end
    local parser = slr.parser(
      "%glr  %use NAME\ns -> (label ':' 'go' | var ':' 'int')*\nlabel -> NAME\nvar -> NAME",
      { actions = { label = note "label", var = note "var" } }
    )
    assert.same({ "a", "b" }, parser:parse "a : int b : go")
    assert.equal("var:a label:b", joined(log))
  end)

  it("takes empty rules, hidden left recursion and cycles", function()
    assert.equal("(s (n) (s x) y)", shape(slr.parser("%glr\ns -> n s 'y' | 'x'\nn ->"):tree "xy"))
    assert.same({ "(s x)" }, all_trees(slr.parser "%glr\ns -> s | 'x'", "x"))
  end)

  it("reports the smallest ambiguous stretch, with two trees", function()
    local parser = slr.parser("%glr\ns -> 'x' '\\n' e ';'\n" .. MINUS)
    local err = failure(parser:parse "x\n8 - 4 - 2;")
    covers({ kind = "ambiguity", offset = 3, line = 2, column = 1, name = "input" }, err)
    assert.same({ LEFT, RIGHT }, { shape(err.trees[1]), shape(err.trees[2]) })
    covers({ first = 3, last = 11 }, err.trees[2])
    assert.equal("string", type(rawget(err, "message")))
    assert.truthy(tostring(err):find("input:2:1: " .. err.message, 1, true))
    assert.is_true(parser:check "x\n8 - 4 - 2;")
    assert.equal("syntax", failure(parser:parse "x\n8 - 4 - 2; x").kind)
  end)

  it("takes the first reading", function()
    assert.equal(LEFT, shape(slr.parser("%glr first\n" .. MINUS):tree "8 - 4 - 2"))
    assert.equal(LEFT, shape(minus():tree("8 - 4 - 2", { ambiguity = "first" })))
    local reversed = slr.parser "%glr first  %use NUMBER\ne -> NUMBER | e '-' e"
    assert.equal(RIGHT, shape(reversed:tree "8 - 4 - 2"))
    assert.equal("ambiguity", failure(reversed:tree("8 - 4 - 2", { ambiguity = "error" })).kind)
    local branches = slr.parser "%glr first\ns -> 'if' s ('else' s)? | 'go'"
    assert.equal("(s if (s if (s go) else (s go)))", shape(branches:tree "if if go else go"))
  end)

  it("asks a function, which may decline", function()
    local asked
    local parser = minus {
      ambiguity = function(a, b)
        asked = { shape(a), shape(b) }
        return b
      end,
    }
    assert.equal(RIGHT, shape(parser:tree "8 - 4 - 2"))
    assert.same({ LEFT, RIGHT }, asked)
    local declined = failure(parser:tree("8 - 4 - 2", { ambiguity = function() end }))
    assert.equal("ambiguity", declined.kind)
  end)

  it("lists every tree, for any parser", function()
    assert.same({ LEFT, RIGHT }, all_trees(minus(), "8 - 4 - 2"))
    assert.equal(14, #all_trees(minus(), "1 - 2 - 3 - 4 - 5"))
    assert.same({ LEFT }, all_trees(slr.parser("%left '-'\n" .. MINUS), "8 - 4 - 2"))
    assert.equal(2, #all_trees(slr.parser("%expect 1\n" .. MINUS), "8 - 4 - 2"))
    local next_tree, err = minus():trees "8 -"
    assert.is_nil((next_tree()))
    covers({ kind = "syntax", incomplete = true }, err)
  end)

  it("recovers from an ambiguity and from a syntax error", function()
    local value, errors = minus():recover "8 - 4 - 2"
    assert.equal("(e (e 8 4) 2)", shape(value))
    covers({ { kind = "ambiguity", offset = 1 } }, errors)
    value, errors = minus():recover "8 - - 4"
    assert.equal("e", value.tag)
    covers({ { kind = "syntax", offset = 5, expected = { "NUMBER" } } }, errors)
  end)

  it("completes and streams across a fork", function()
    local parser = slr.parser "%glr\ns -> a ':' 'go' | b ':' 'int'\na -> 'x' => a\nb -> 'x' => b"
    assert.same({ "'go'", "'int'" }, parser:complete "x :")
    local stream = parser:stream()
    for byte in ("x : int"):gmatch "." do
      assert(stream:feed(byte))
    end
    assert.equal("b", stream:finish().tag)
  end)

  it("stops at max_forest", function()
    local text = ("1 - "):rep(60) .. "1"
    assert.equal("limit", failure(minus():parse(text, { max_forest = 100 })).kind)
    assert.equal("limit", failure(minus({ ambiguity = "first", max_forest = 100 }):tree(text)).kind)
  end)

  it("follows contextual tokens of one text, and lets their order decide", function()
    local parser = slr.parser [[
      %glr  %contextual *  %use NAME
      s -> 'print' NAME => print | NAME NAME => pair | NAME '=' NAME => set
    ]]
    assert.equal("print", parser:parse("print x").tag)
    assert.equal("set", parser:parse("print = x").tag)
  end)
end)
