-- Inputs on which a parser is tempted to do the same work again for each token.
local effort = require "spec.support.effort"
local slr = require "slr"

--- Four times the input may take five times the steps, where quadratic work would take sixteen.
local function is_linear(description, work, size)
  it(description, function()
    local small, large = effort(work, size or 2000), effort(work, 4 * (size or 2000))
    assert(small > 0 and large <= 5 * small, ("%d steps, and then %d"):format(small, large))
  end)
end

local function error_count(parser, text)
  return #select(2, parser:recover(text))
end

describe("a long right-recursive list takes linear time", function()
  local LIST = "\nlist -> NAME list | NAME\nNAME = /[a-z]+/"

  is_linear("with a contextual token that only its bottom can refuse", function(n)
    local parser = slr.parser("%contextual 'end'\ns -> list | '(' list 'end'" .. LIST)
    assert.is_true(parser:check(("end "):rep(n)))
  end)

  is_linear("while recovery looks for a place for `error`", function(n)
    local parser = slr.parser("s -> list | '(' list error ')'" .. LIST)
    assert.equal(1, error_count(parser, ("end "):rep(n) .. ")"))
  end)

  is_linear("while recovery skips tokens that almost fit", function(n)
    local parser = slr.parser("s -> list ';' 'X' 'Y'" .. LIST)
    assert.equal(1, error_count(parser, ("end "):rep(n) .. ("Y ; "):rep(n)))
  end)

  for label, item in pairs { ["one token"] = "x", ["either of two tokens"] = "1" } do
    is_linear("under GLR, where it might end after each item, which is " .. label, function(n)
      local parser = slr.parser [[
        %glr  %contextual *
        array -> '[' items ';'* ']'
        items -> ';'* value ',' items => more | ';'* value ','? => last
        value -> NAME | INT | REAL
        NAME = /[a-z]+/  INT = /[0-9]+/  REAL = /[0-9.]+/
      ]]
      local text = "[" .. (item .. ",;"):rep(n) .. "]"
      assert.is_true(parser:check(text))
      local count = 0
      for _ in slr.walk(assert(parser:parse(text)), "more") do
        count = count + 1
      end
      assert.equal(n - 1, count)
    end)
  end

  it("and the next such list gets answers of its own", function()
    local rules = "%contextual 'end'\ns -> ('[' list ']')*\nlist -> '(' list 'end' ')'"
    local parser = slr.parser(rules .. LIST)
    local flat = "[" .. ("end "):rep(500) .. "]"
    local nested = "[" .. ("x "):rep(200) .. "(" .. ("x "):rep(299) .. "end )]"
    assert.is_true(parser:check(flat .. nested .. flat))
    assert.is_nil(parser:check(flat:sub(1, -2)))
    assert.is_true(parser:check(nested))
  end)
end)

describe("a token that is begun and never finished takes linear time", function()
  local TAG = "\nTAG = /<[^>]*>/"

  is_linear("when it is begun again and again", function(n)
    assert.is_true(slr.parser("s -> ('<' | 'é' | TAG)*" .. TAG):check(("<é"):rep(n)))
  end)

  is_linear("when its length is bounded", function(n)
    assert.is_true(slr.parser("s -> ('<' | TAG)*\nTAG = /<[^>]{1,50}>/"):check(("<"):rep(n)))
  end)

  is_linear("when it has a long period", function(n)
    assert.is_true(slr.parser("s -> ('a' | RUN)*\nRUN = /(a{30})+b/"):check(("a"):rep(n)))
  end, 5000)

  is_linear("beside a contextual token that is refused", function(n)
    local parser = slr.parser "%contextual '««'\ns -> ('«' | Q | '!' '««')*\nQ = /«[^»]*»/"
    assert.is_true(parser:check(("«"):rep(n)))
  end)

  is_linear("beside free text that goes on matching in vain", function(n)
    local rules = "%contextual *\ns -> ('<' | 'é' | TAG | '!' TEXT)*\nTEXT = /[^!]+/"
    assert.is_true(slr.parser(rules .. TAG):check(("<é"):rep(n)))
    assert.is_true(slr.parser(rules .. "\nTAG = /<.*>/"):check(("<é"):rep(n) .. "\n"))
  end)

  is_linear("beside a guarded token", function(n)
    local tokens = { NEVER = slr.guard("<", function() end) }
    local parser = slr.parser("s -> ('<' | 'é' | TAG | NEVER)*" .. TAG, { tokens = tokens })
    assert.is_true(parser:check(("<é"):rep(n)))
  end)

  is_linear("when it is whitespace", function(n)
    assert.is_true(slr.parser("%whitespace /(ab)+x|[ab]/\ns -> 'c'*"):check(("ab"):rep(n)))
  end)

  is_linear("when it is contextual and comes after a line that has yet to end", function(n)
    local rules = "%indent\n%contextual *\ns -> ('a' NEWLINE | '+' T)*\nT = /a[a\\n]*;/"
    local count = 0
    for _ in slr.parser(rules):tokens(("a\n"):rep(n)) do
      count = count + 1
    end
    assert.equal(2 * n, count)
  end)

  is_linear("while recovery skips and looks ahead", function(n)
    local parser = slr.parser("s -> ('é' '=' 'é' ';' | '!' '<' TAG)*" .. TAG)
    local noise = ("= "):rep(8)
    assert.equal(1, error_count(parser, noise:rep(3) .. ("é = < " .. noise):rep(n)))
  end)

  is_linear("in a stream, where it is contextual and out of place", function(n)
    local stream = slr.parser("%contextual TAG\ns -> 'x' TAG" .. TAG):stream()
    assert(stream:feed "<")
    for _ = 1, n do
      stream:feed "éééééééé"
    end
    assert.equal("TAG", select(2, stream:feed ">").found)
  end)
end)

describe("a long match that is looked at again and again takes linear time", function()
  is_linear("when it is a lookahead", function(n)
    assert.is_true(slr.parser("s -> (A | 'b')*\nA = /a(?=a*b)/"):check(("a"):rep(n) .. "b"))
  end)

  is_linear("when it is a token that %dynamic follows beside shorter ones", function(n)
    local parser =
      slr.parser "%dynamic\ns -> WORD+ ';' | WORD+ REST '!'\nWORD = /é/  REST = /[é ]+/"
    assert.is_true(parser:check(("é "):rep(n) .. ";"))
  end)

  is_linear("when the fused loop reads it for a token that cannot be shifted", function(n)
    local rules = "%contextual *\ns -> x* | '!' x TAG\nx -> '<' | 'b'\nTAG = /<[^>]*>/"
    assert.is_true(slr.parser(rules, { method = "slr" }):check(("<"):rep(n) .. "b"))
  end)

  is_linear("when it comes in many chunks", function(n)
    local stream = slr.parser("s -> TEXT\nTEXT = /<[^>]*>(?=x*$)x*/"):stream()
    for _, piece in ipairs { "<é", ">", "x" } do
      for _ = 1, piece == ">" and 1 or n do
        assert(stream:feed(piece))
      end
    end
    assert.equal(4 * n + 1, #stream:finish())
  end)
end)
