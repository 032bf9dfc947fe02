-- `a ~ b` as the lexer sees it: a token without text, between two that touch.
local check = require "spec.support.check"
local random = require "spec.support.random"
local slr = require "slr"

local function names(parser, text)
  local list = {}
  for name, spelling in parser:tokens(text) do
    list[#list + 1] = name:find "^'" and spelling or name
  end
  return table.concat(list, " ")
end

local function error_of(parser, text)
  return select(2, parser:check(text))
end

for _, method in ipairs { "lalr", "glr" } do
  local function build(rules)
    return slr.parser(rules, { method = method })
  end

  describe("under " .. method .. ", touching", function()
    local calls = build [[
      %use NAME HASH_COMMENT
      list -> item*
      item -> NAME => name | NAME ~ '(' NAME ')' => call | '[' NAME ']' => group
    ]]

    it("is asked for only where the next token needs it", function()
      assert.is_true(calls:check "f(x) g[y]h")
      assert.equal("NAME ( NAME ) NAME", names(calls, "f(x)g"))
    end)

    it("is broken by whitespace and by a comment, which the error blames", function()
      for _, text in ipairs { "f (x)", "f# c\n(x)" } do
        local err = error_of(calls, text)
        assert.same({ "'('", #text - 2 }, { err.found, err.offset })
        check.contains(err.message, "gap")
        assert.equal(1, #select(2, calls:recover(text)))
      end
    end)

    it("is never named among the expected tokens", function()
      assert.same({ "NAME", "'('", "'['", "$" }, error_of(calls, "f)").expected)
      assert.same({ "NAME", "'('", "'['", "$" }, calls:complete "f")
      assert.same({ "NAME", "'['", "$" }, calls:complete "f ")
    end)

    it("keeps whitespace and comments out of the competition", function()
      local quote = build [[
        %contextual *  %use HASH_COMMENT
        s -> '"' ~ CHARS ~ '"'
        CHARS = /[^"\n]+/
      ]]
      assert.equal("# x ", quote:parse '"# x " # y')
      assert.is_nil(quote:check '"x\n"')
      assert.is_true(error_of(quote, '"x').incomplete)
      assert.is_false(error_of(quote, '"x\n').incomplete)
    end)

    it("lets a literal end within a word, but only if the next part touches it", function()
      local moves = build [[
        %contextual *
        s -> 'x' ~ SQUARE | 'x' NUMBER | '!' NAME
        SQUARE = /[a-h][1-8]/  NUMBER = /\d+/  NAME = /\w+/
      ]]
      assert.equal("c6", moves:parse "xc6")
      assert.equal("6", moves:parse "x 6")
      assert.is_nil(moves:check "x6")
    end)

    it("works across lexer modes and under %indent", function()
      local blocks = build [[
        %indent  %use NAME
        %mode code *  '"' => push text
        %mode text TEXT '"' => pop
        file -> (value NEWLINE | NAME ~ ':' NEWLINE INDENT file DEDENT)+
        value -> NAME | NAME ~ '"' TEXT '"'
        TEXT = /[^"]+/
      ]]
      assert.is_true(blocks:check 'a:\n  r"x y"\nb')
      assert.is_nil(blocks:check "a :\n  b")
      assert.is_nil(blocks:check 'r "x"')
    end)

    it("agrees with a pattern on random texts, whole and byte by byte", function()
      local parser = build "s -> (N ~ '.' ~ N | N | '.' ';')*\nN = /1+/\n%skip /#/"
      local draw, pieces, valid = random.new(7), { "1", "1", ".", ".1", ".;", " ", "#" }, 0
      for _ = 1, 300 do
        local text = ""
        for _ = 1, draw(6) do
          text = text .. pieces[draw(#pieces)]
        end
        -- A deterministic parser takes `~` before any stop that touches a number.
        local rest = text:gsub("1+%.1+", "|"):gsub("1%.", method == "glr" and "%0" or "!")
        local is_valid = not rest:gsub("%.[ #]*;", ""):find "[.;!]"
        assert.equal(is_valid, parser:check(text) or false, text)
        local stream, is_fed = parser:stream(), true
        for byte in text:gmatch "." do
          is_fed = is_fed and stream:feed(byte)
        end
        assert.equal(is_valid, is_fed and stream:finish() ~= nil or false, text)
        valid = valid + (is_valid and 1 or 0)
      end
      assert.is_true(valid > 50 and valid < 250)
    end)
  end)
end

describe("a deterministic parser", function()
  it("passes over `~` for a longer token that is valid without it", function()
    local range = slr.parser "%contextual *\ns -> N ~ '.' N | N '..' N\nN = /\\d+/"
    assert.equal("N .. N", names(range, "1..2"))
    assert.equal("N . N", names(range, "1.2"))
    check.contains(error_of(range, "1.").message, "expected N")
  end)
end)
