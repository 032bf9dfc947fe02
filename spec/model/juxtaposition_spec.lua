local random = require "spec.support.random"
local slr = require "slr"

local METHODS = { "slr", "lalr", "ielr", "lr1", "glr" }

--- A value with each node in parentheses.
local function grouped(value)
  if type(value) ~= "table" then return value or "" end
  local words = {}
  for _, item in ipairs(value) do
    words[#words + 1] = item and grouped(item) or nil
  end
  return "(" .. table.concat(words, " ") .. ")"
end

local function read(parser, text)
  return grouped(assert(parser:parse(text)))
end

local ML = [[
  %use NAME
  %right '->'
  %left '+'
  %left APP
  %right '!'
  e -> e ('+') e | e e %prec APP | ('!') e | 'fun' NAME '->' e | '(' e ')' | NAME
]]

local SEARCH = [[
  %use NAME
  %left 'OR'
  %left 'AND'
  %right 'NOT'
  q -> q ('OR') q | q 'AND'? q | ('NOT') q | NAME
]]

--- The independent reading of ML's operators: by precedence climbing.
local function climb(words)
  local at = 1
  local function operand()
    at = at + 1
    local word = words[at - 1]
    return word == "!" and ("(! %s)"):format(operand()) or word
  end
  local function application()
    local left = operand()
    while words[at] and words[at] ~= "+" do
      left = ("(%s %s)"):format(left, operand())
    end
    return left
  end
  local left = application()
  while words[at] do
    at = at + 1
    left = ("(%s + %s)"):format(left, application())
  end
  return left
end

describe("juxtaposition", function()
  for _, method in ipairs(METHODS) do
    it("has its level on both sides under " .. method, function()
      local grammar =
        slr.grammar((method == "glr" and "%dynamic\n" or "") .. ML, { method = method })
      assert.same({}, grammar:automaton().conflicts)
      assert.same({}, grammar:warnings())
      local parser, draw = grammar:parser(), random.new(7)
      assert.equal("(x ((f x) + y))", read(parser, "fun x -> f x + y"))
      for _ = 1, 50 do
        local words = {}
        for i = 1, draw(7) do
          words[#words + 1] = i > 1 and draw(3) == 1 and "+" or nil
          words[#words + 1] = draw(4) == 1 and "!" or nil
          words[#words + 1] = "v" .. i
        end
        assert.equal(climb(words), read(parser, table.concat(words, " ")))
      end
    end)

    it("has the level of an absent operator under " .. method, function()
      local parser = slr.parser(SEARCH, { method = method })
      assert.equal("((a b) OR c)", read(parser, "a b OR c"))
      assert.equal("(a OR (b c))", read(parser, "a OR b c"))
      assert.equal("((a AND b) c)", read(parser, "a AND b c"))
      assert.equal("((a b) (NOT c))", read(parser, "a b NOT c"))
    end)
  end

  it("goes before the level of a token that begins the operand", function()
    for _, head in ipairs { "", "%dynamic\n" } do
      assert.equal("((NOT a) (NOT b))", read(slr.parser(head .. SEARCH), "NOT a NOT b"))
    end
  end)

  it("keeps a reduction whose token can follow in another way", function()
    local parser = slr.parser [[
      %glr
      %use NAME
      %right 'in'
      %left '+'
      %left APP
      program -> ('let' NAME '=' e)*
      e -> e ('+') e | e e %prec APP | 'let' NAME '=' e 'in' e | NAME
    ]]
    assert.equal("((a (x + f)) (b y))", read(parser, "let a = x + f let b = y"))
  end)

  it("leaves alone what is settled already", function()
    local rules = "%use NAME\n%left APP\ne -> e e %prec APP | NAME\n"
    assert.equal("((a b) c)", read(slr.parser(rules), "a b c"))
    assert.equal("(a (b c))", read(slr.parser(rules .. "%expect 1"), "a b c"))
    assert.equal(1, #slr.grammar(rules .. "%glr first"):automaton().conflicts)
    assert.equal("(a (b c))", read(slr.parser(rules .. "%left NAME"), "a b c"))
    local yacc = slr.grammar "%token X\n%left APP\n%%\ne: e e %prec APP | X;"
    assert.equal(1, #yacc:automaton().conflicts)
  end)

  it("gives an alternative the level of the operator after its option, under %dynamic", function()
    local parser = slr.parser [[
      %dynamic
      %use NAME
      %left '<' '>'
      %left '+'
      %left '('
      e -> e ('<' | '>' | '+') e | e ('<' NAME '>')? '(' e ')' %prefer | '(' e ')' | NAME
    ]]
    assert.equal("(a + (f T x))", read(parser, "a + f<T>(x)"))
    assert.equal("((a + b) < c)", read(parser, "a + b < c"))
    assert.equal("((a < b) < (c + d))", read(parser, "a < b < c + d"))
  end)

  it("gives `e ~ '('` the level of the parenthesis", function()
    local grammar =
      slr.grammar "%use NAME\n%left '+'\n%left '('\ne -> e '+' e | e ~ '(' ')' => call | NAME"
    assert.same({}, grammar:automaton().conflicts)
    assert.equal("(a (b))", read(grammar:parser(), "a+b()"))
    assert.equal("((a b) c)", read(grammar:parser(), "a+b+c"))
  end)
end)
