-- The options `filter` and `lexer_actions`.
local check = require "spec.support.check"
local compat = require "slr.base.compat"
local random = require "spec.support.random"
local slr = require "slr"

local function names(parser, text, options)
  local list = {}
  for name in parser:tokens(text, options) do
    list[#list + 1] = name
  end
  return table.concat(list, " ")
end

local function unchanged(emit)
  return emit
end

--- As in Go: a line that ends in a name or a number ends its statement.
local function semicolons(emit)
  local ends_statement = false
  return function(name, text, first, last)
    if name ~= "NL" and name ~= "$" then
      emit(name, text, first, last)
    elseif ends_statement then
      emit ";"
    end
    ends_statement = name == "NAME" or name == "NUMBER"
  end
end

local STATEMENTS = [[
  %use NAME NUMBER HASH_COMMENT
  file -> statement*
  statement -> NAME '=' NUMBER ++ '+' ';' => set
  NL = /\n/
]]

for _, method in ipairs { "lalr", "glr" } do
  describe("under " .. method .. ", a filter", function()
    local parser = slr.parser(STATEMENTS, { filter = semicolons, method = method })
    local TEXT = "a = 1 +\n 2 # two\n\nb = 3"

    it("inserts and drops tokens, anew for each parse", function()
      for _ = 1, 2 do
        local file = assert(parser:parse(TEXT))
        assert.same({ { 1, 2 }, { 3 } }, { file[1][2], file[2][2] })
        assert.same({ 1, 10 }, { file[1].first, file[1].last })
      end
    end)

    it("stands under every call", function()
      assert.is_true(parser:check(TEXT))
      assert.equal("NAME '=' NUMBER ';'", names(parser, "a = 1\n"))
      assert.same({ "'+'", "';'" }, parser:complete "a = 1")
      assert.same({ "NAME", "$" }, parser:complete "a = 1\n")
      assert.same(parser:tree(TEXT), parser:trees(TEXT)())
      local stream = parser:stream()
      for byte in TEXT:gmatch "." do
        assert(stream:feed(byte))
      end
      assert.same(parser:parse(TEXT), stream:finish())
    end)

    it("has no part in tokens that are pushed", function()
      local stream = parser:stream()
      assert(stream:push("NAME", "a"))
      assert.same({ "'='" }, stream:expected())
    end)

    it("leaves what it drops in the syntax tree, as skipped", function()
      local kinds = {}
      for node in parser:syntax("a = 1 +\n 2 # two\n").root:find "dropped" do
        kinds[#kinds + 1] = node.kind .. " " .. node.first
      end
      assert.same({ "skipped 8", "skipped 17" }, kinds)
    end)

    it("sees each token once, however repairs look ahead", function()
      local seen = {}
      local counting = slr.parser(STATEMENTS, {
        method = method,
        filter = function(emit, data)
          local pass = semicolons(emit)
          return function(name, text, first, last)
            seen[#seen + 1] = data .. first
            pass(name, text, first, last)
          end
        end,
      })
      local file, errors = counting:recover("a 1\nb=@2\nc=3", { data = "" })
      assert.same({ 3, 2 }, { #file, #errors })
      assert.equal("1 3 4 5 6 8 9 10 11 12 13", table.concat(seen, " "))
    end)
  end)
end

describe("a filter", function()
  local function filtered(rules, handle)
    return slr.parser(rules, {
      filter = function(emit)
        return function(...)
          handle(emit, ...)
        end
      end,
    })
  end

  it("gives a token another text, from which its value is made", function()
    local parser = filtered(
      "%use NAME NUMBER\ns -> (NAME | NUMBER)*",
      function(emit, name, text, ...)
        if text == "pi" then emit("NUMBER", "3.5", ...) end
        emit(name, compat.upper(text), ...)
      end
    )
    assert.same({ "A", 3.5, "PI", 2 }, parser:parse "a pi 2")
    local tree = parser:tree "a pi"
    assert.same({ "A", 1, 1 }, { tree[1].text, tree[1].first, tree[1].last })
    assert.same({ "PI", 3, 4 }, { tree[3].text, tree[3].first, tree[3].last })
  end)

  it("may split a token, and end the input early", function()
    local parser = filtered(
      "s -> '>'*\nSHIFT = '>>'  STOP = '.'",
      function(emit, name, _, first, last)
        if name == "STOP" then return emit "$" end
        for byte = first, last do
          emit(">", nil, byte, byte)
        end
      end
    )
    assert.equal("'>' '>' '>'", names(parser, ">> > . @ >"))
  end)

  it("may make tokens that match no text", function()
    local parser = slr.parser("%use NAME\nlist -> (START NAME)+", {
      tokens = { START = false },
      filter = function(emit)
        return function(name, ...)
          if name == "NAME" then emit("START", "^") end
          emit(name, ...)
        end
      end,
    })
    assert.same({ { "^", "a" }, { "^", "b" } }, parser:parse "a b")
  end)

  it("may hold tokens back, and they keep the values of their functions", function()
    local tokens = { DIGIT = require("lpeg").R "09" / tonumber }
    local function delayed(emit)
      local held = {}
      return function(...)
        held[#held + 1] = { ... }
        for _, token in ipairs(... == "$" and held or {}) do
          emit(token[1], token[2], token[3], token[4])
        end
      end
    end
    assert.same(
      { 1, 2, 3 },
      slr.parser("%start list\nlist -> DIGIT+", { tokens = tokens, filter = delayed }):parse "1 2 3"
    )
  end)

  it("changes nothing if it passes all on, with context, modes, layout and `~`", function()
    local rules = [[
      %indent  %contextual *  %use NAME HASH_COMMENT
      %mode code *  '"' => push text
      %mode text TEXT '"' => pop
      file -> (value+ NEWLINE | 'if' ':' NEWLINE INDENT file DEDENT)+
      value -> NAME | NAME ~ '(' value ')' => call | '"' TEXT '"'
      TEXT = /[^"]+/
    ]]
    local plain, passing = slr.parser(rules), slr.parser(rules, { filter = unchanged })
    local pieces =
      { "a", "a ", "f(if)", '"x y"', "\n", "\n", "if:\n  b", "\n  c", " # c\n", "(", "@" }
    local draw, valid = random.new(5), 0
    for _ = 1, 400 do
      local text = ""
      for _ = 1, draw(6) do
        text = text .. pieces[draw(#pieces)]
      end
      local tree, err = plain:tree(text)
      local other, other_err = passing:tree(text)
      assert.same({ tree, err and err.offset }, { other, other_err and other_err.offset }, text)
      assert.is_table(select(2, passing:recover(text)))
      valid = valid + (tree and 1 or 0)
    end
    assert.is_true(valid > 80)
  end)

  it("is told what is wrong with it", function()
    for _, case in ipairs {
      { "no token is named 'NAMES'; did you mean 'NAME'", "NAMES" },
      { "cannot place NAME at bytes 1 to 9 of 1", "NAME", "a", 1, 9 },
      { "two integers, or neither", "NAME", "a", 1 },
      { "a text must be a string", "NAME", 1 },
    } do
      local parser = filtered("%use NAME\ns -> NAME", function(emit)
        emit(case[2], case[3], case[4], case[5])
      end)
      check.raises(function()
        parser:parse "a"
      end, case[1])
    end
    check.raises(function()
      slr.parser("s -> 'a'", { filter = function() end }):parse "a"
    end, "what the option filter returns must be a function")
    check.raises(function()
      slr.parser("%dynamic\ns -> 'a'", { filter = unchanged })
    end, "cannot go with %dynamic")
  end)
end)

describe("a lexer action", function()
  it("may be a token's, in any notation, and lengthen, retype or skip it", function()
    local parser = slr.parser("%use NAME\ns -> (NAME | HERE | TYPE)*\nHERE = /<\\d/  TYPE = '?'", {
      lexer_actions = {
        HERE = function(lexer)
          lexer:lengthen(tonumber(lexer.text:sub(2)))
        end,
        NAME = function(lexer)
          if lexer.text == lexer.data then return lexer:skip() end
          if lexer.previous and lexer.previous.text == "new" then lexer:retype "TYPE" end
        end,
      },
    })
    assert.equal("HERE NAME TYPE", names(parser, "<3@ @ new um x", { data = "um" }))
    assert.same({ "<2 a", "b" }, parser:parse "<2 ab")
    check.raises(function()
      parser:parse "<5a"
    end, "lengthen takes 0 to 1 bytes here, not 5")
  end)

  it("of ANTLR runs on the branch that has matched, and not from a rule that is used", function()
    local log = {}
    local function note(word)
      return function(lexer)
        log[#log + 1] = word .. ":" .. lexer.text
      end
    end
    local parser = slr.parser(
      "grammar G; s : T* EOF; T : ('a' {a();} | 'b' {b();} | D)+ {end();}; D : 'd' {d();};",
      { lexer_actions = { ["a();"] = note "a", ["b();"] = note "b", ["d();"] = note "d" } }
    )
    assert.is_true(parser:check "bda")
    assert.same({ "b:bda", "a:bda" }, log)
  end)

  it("changes the mode, and shares a state with predicates", function()
    local parser = slr.parser(
      [[
        lexer grammar G;
        OPEN : '(' {open();};
        END : ')' {closes()}? {leave();};
        CLOSE : ')';
        QUOTE : '"' {enter();};
        mode IN;
        TEXT : ~[$]+;
        HOLE : '$' -> pushMode(DEFAULT_MODE);
      ]],
      {
        lexer_actions = {
          ["open();"] = function(lexer)
            lexer.state.depth = (lexer.state.depth or 0) + 1
          end,
          ["enter();"] = function(lexer)
            lexer:push "IN"
          end,
          ["leave();"] = function(lexer)
            lexer:pop()
          end,
          CLOSE = function(lexer)
            lexer.state.depth = lexer.state.depth - 1
          end,
        },
        predicates = {
          ["closes()"] = function(_, _, _, _, lexer)
            assert.same({ ")", "DEFAULT_MODE" }, { lexer.text, lexer.mode })
            return (lexer.state.depth or 0) == 0
          end,
        },
      }
    )
    assert.equal("QUOTE HOLE OPEN CLOSE END TEXT", names(parser, '"$()) ('))
  end)

  it("is refused if the grammar has no such thing", function()
    check.raises(function()
      slr.parser("%use NAME\ns -> NAME", { lexer_actions = { NAMES = print } })
    end, "no lexer action or token is 'NAMES'; did you mean 'NAME'")
  end)
end)

describe("as in ANTLR,", function()
  it("`more` with a channel hides the token that it begins", function()
    local lexer = [[
      lexer grammar G;
      A : 'a';
      O : '<' -> more, channel(HIDDEN), pushMode(M);
      mode M;
      C : '>' -> popMode;
      X : . -> more;
    ]]
    assert.equal("A A", names(slr.parser(lexer), "a<aa>a"))
    assert.equal("A O A", names(slr.parser(lexer), "a<aa>a", { skipped = true }))
  end)

  it("an empty rule gives an empty token where nothing else matches", function()
    local lexer =
      "lexer grammar G; H : '#' -> pushMode(M); A : 'a'; mode M; D : [0-9]; END : -> popMode;"
    assert.equal("H D D END A H END A", names(slr.parser(lexer), "#12a#a"))
    local circle = slr.parser "lexer grammar G; A : -> mode(M); mode M; B : -> mode(DEFAULT_MODE);"
    assert.equal("lexical", select(2, circle:check "x").kind)
    assert.is_table(select(2, circle:recover "xx"))
  end)

  it("a match that takes the end of input is the longer for it", function()
    local parser =
      slr.parser "grammar G; s : .*? EOF; ID : [a-z]+; END : 'end' ('\\n' | EOF); S : ' ';"
    assert.equal("ID S END", names(parser, "end end"))
  end)

  it("a match ends only the lazy repeats that have begun", function()
    local rules = [[grammar G; s : .*? EOF; S : '""' | '"""' .*? '"""' {p()}?; O : .;]]
    local function holds()
      return true
    end
    assert.equal("S", names(slr.parser(rules, { predicates = { ["p()"] = holds } }), '"""a"""'))
  end)
end)
