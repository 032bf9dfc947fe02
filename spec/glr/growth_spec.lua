-- Inputs on which the readings of a GLR parse could multiply. Work is counted in moves and bytes.
local slr = require "slr"

--- The result of a method, and the work of the runs that it made.
local function measure(parser, method, text)
  local engine, runs = parser:_engine(method), {}
  local new_run = engine.new_run
  engine.spare = nil
  function engine.new_run(...)
    runs[#runs + 1] = new_run(...)
    return runs[#runs]
  end
  local result, err = parser[method](parser, text)
  engine.new_run = nil
  assert(result, err)
  return result, runs[1]:effort()
end

--- Checks that four times the items take about four times the work. Returns the longer's result.
local function linear(parser, method, make, count)
  local _, short = measure(parser, method, make(count))
  local result, long = measure(parser, method, make(4 * count))
  assert.is_true(short > 0 and long < 5 * short, ("%d, then %d"):format(short, long))
  return result
end

local function count(root, tag)
  local found = 0
  for _ in slr.walk(root, tag) do
    found = found + 1
  end
  return found
end

describe("the work of GLR is linear", function()
  local BLOCKS =
    "\n%use NAME\nlist -> (cmd ';')*\ncmd -> NAME+ => words | 'do' list 'done' => block"
  local function blocks(n)
    return ("do a; done; "):rep(n)
  end

  for _, heading in ipairs { "%glr %contextual *", "%dynamic" } do
    it("where keywords may be names, under " .. heading, function()
      local parser = slr.parser(heading .. BLOCKS)
      linear(parser, "check", blocks, 200)
      assert.equal(800, count(linear(parser, "parse", blocks, 200), "block"))
      local mixed = parser:parse(blocks(100) .. "done it; do; " .. blocks(100))
      assert.same({ 200, 202 }, { count(mixed, "block"), count(mixed, "words") })
    end)
  end

  it("but a grammar without %dynamic loses no reading for it", function()
    local value = slr.parser("%glr %contextual *" .. BLOCKS):parse(blocks(25) .. "do a; b; c;")
    assert.same({ 25, 28 }, { count(value, "block"), count(value, "words") })
  end)

  it("and a mark on a token still counts", function()
    local parser =
      slr.parser("%dynamic" .. BLOCKS .. " | 'nop' => keyword | NOP => name %prefer\nNOP = /nop/")
    local value = parser:parse(blocks(100) .. "nop;")
    assert.same({ 100, "name" }, { count(value, "block"), value[#value].tag })
  end)

  it("and a stream's forest stays small", function()
    local stream = slr.parser("%dynamic" .. BLOCKS):stream { max_forest = 50000 }
    for _ = 1, 3000 do
      assert(stream:feed "do a; do")
      assert(stream:feed "ne; ")
    end
    assert.equal(3000, count(stream:finish(), "block"))
  end)

  it("where each open rule could take the next item", function()
    local parser = slr.parser "%glr first\nq -> 's' ('u' q)*"
    local tree = linear(parser, "tree", function(n)
      return ("s u "):rep(n) .. "s"
    end, 400)
    local depth = 0
    while tree[3] do
      assert.equal(3, #tree)
      tree, depth = tree[3], depth + 1
    end
    assert.equal(1600, depth)
  end)

  it("where a list of lists could be cut after any item", function()
    local parser = slr.parser "%glr first\ns -> part+\npart -> 'm'? group+\ngroup -> 'x'+ 'y'?"
    local tree = linear(parser, "tree", function(n)
      return ("x"):rep(n) .. "yxm" .. ("x"):rep(n)
    end, 1000)
    assert.same({ 2, 2, 4001, 4000 }, { #tree, #tree[1], #tree[1][1], #tree[2][2] })
  end)

  it("where a check has no tree to tell those cuts apart", function()
    linear(slr.parser "%glr\ns -> part+\npart -> 'x'+ | 'x' 'y'", "check", function(n)
      return ("x"):rep(n)
    end, 2000)
  end)

  it("in three lists, one within the other", function()
    local parser = slr.parser "%glr first\ns -> a*\na -> b+\nb -> c+\nc -> 'x'+"
    local tree = linear(parser, "tree", function(n)
      return ("x"):rep(n)
    end, 1000)
    assert.same({ 1, 1, 1, 4000 }, { #tree, #tree[1], #tree[1][1], #tree[1][1][1] })
  end)

  it("and a stream of a list of lists decides as it goes", function()
    local stream =
      slr.parser("%glr first\ns -> b*\nb -> ('x' ';'?)+ '.'?"):stream { max_forest = 100 }
    for _ = 1, 1000 do
      assert(stream:feed "x; x ")
    end
    assert.equal(1, count(stream:finish(), "b"))
  end)

  -- So many options put some variants of `select` behind inline helpers.
  local SCRIPT = [[
    %glr first
    script -> batch*
    batch  -> call? clause+ 'go'* | 'select' 'go'
    call   -> 'n' ';'?
    clause -> select ';'? | ';'
    select -> query 'a'? 'b'? 'c'? 'd'? 'e'? 'f'? 'g'? 'h'? ';'?
    query  -> 'select' 'n' ('from' ('n' | '(' query ')') 'n'?)? | '(' query ')'
  ]]
  for _, statement in ipairs { "select n a;", "select n from (select n) n h;" } do
    it("where a script could be cut into batches after each " .. statement, function()
      local tree = linear(slr.parser(SCRIPT), "tree", function(n)
        return statement:rep(n)
      end, 300)
      assert.same({ 1, 1200 }, { #tree, #tree[1] })
      assert.same({ 1, ";" }, { #tree[1][600], tree[1][600][1][3].text })
    end)
  end

  it("where the first item of a list of lists is a long right recursion", function()
    local parser =
      slr.parser "%glr first\ns -> part+\npart -> item+ | 'x' 'r'\nitem -> 'r' item | 'x' 'x'?"
    local tree = linear(parser, "tree", function(n)
      return ("r "):rep(200) .. ("x "):rep(2 * n)
    end, 500)
    assert.same({ 1, 2000 }, { #tree, #tree[1] })
    assert.equal(2200, count(tree, "item"))
  end)

  it("where each open rule could take the separator", function()
    linear(slr.parser "%glr\nl -> 'x' ';' l ';'? | 'x'", "check", function(n)
      return ("x;"):rep(n) .. "x;;"
    end, 800)
  end)

  it("where a stream is asked what it expects after each token", function()
    local parser = slr.parser "l -> 'x' l | 'x'"
    local function work(n)
      local stream = parser:stream()
      for _ = 1, n do
        stream:feed "x "
        assert.equal(2, #stream:expected())
      end
      return stream._run:effort()
    end
    assert.is_true(work(2000) < 5 * work(500))
  end)
end)

describe("a reading that is dropped to save time", function()
  for name, rules in pairs {
    ["a repetition"] = "q -> 's' ('u' q)*",
    ["an option"] = "q -> 's' 'u' q 'e'? | 's'",
    ["a lazy choice"] = "q -> 's' 'u' q ( | 'e') | 's'",
    ["a dangling else"] = "q -> 's' 'u' q ('e' 'e')? | 's'",
    ["a tail that also follows the whole"] = "a -> q 'e' 'e'\nq -> 's' 'u' q 'e'? | 's'",
    ["a tail that an outer rule wants"] = "a -> q 'u' 's' 'e'* | q 'e'*\nq -> 's' ('u' q)*",
  } do
    it("never gives the first tree, with " .. name, function()
      local parser, accepted = slr.parser("%glr first\n" .. rules), 0
      for _, ending in ipairs { "", "e", "e e", "e e e e" } do
        local text = ("s u "):rep(70) .. "s " .. ending
        local first = parser:trees(text)()
        assert.same(first, (parser:tree(text)))
        assert.equal(first and true, (parser:check(text)))
        accepted = accepted + (first and 1 or 0)
      end
      assert.is_true(accepted > 0)
    end)
  end
end)

describe("two lists that touch stay apart", function()
  it("where a predicate stands between them", function()
    local function after_line_break(text, position)
      return text:sub(position - 1, position - 1) == "\n"
    end
    local grammar = [[
      grammar Lines;
      file : stat+ EOF ;
      stat : ret {newLine()}? | WORD+ ;
      ret : 'return' WORD+ ;
      WORD : [a-z]+ ;
      WS : [ \n]+ -> skip ;
    ]]
    local parser = slr.parser(grammar, { predicates = { ["newLine()"] = after_line_break } })
    for _, text in ipairs { "return a\nb", ("return a\nb "):rep(100) } do
      assert.is_true(parser:check(text))
      assert.same(parser:trees(text)(), parser:tree(text))
    end
  end)

  it("where a %tight rule wins over the first tree", function()
    for rules, text in pairs {
      ["p -> q+\nq -> 'a' | p+ 'a'\n%tight q"] = "aaa",
      ["p -> 'a'+ ~ 'b'? s+ | 'a'\n%tight s"] = "aaba a ab " .. ("a"):rep(20),
    } do
      local parser = slr.parser("%glr first\ns -> p+\n" .. rules)
      assert.same(parser:trees(text)(), assert(parser:tree(text)))
    end
  end)
end)

describe("a stream whose stack is deep", function()
  it("expects what complete does, as the stack shrinks and grows", function()
    local parser = slr.parser "s -> ('(' s ')' | '[' s ']' | 'x')*"
    local stream, text = parser:stream(), ""
    for _, chunk in ipairs {
      ("("):rep(200),
      "x",
      (")"):rep(90),
      ("["):rep(90),
      "x",
      "] ",
      ("]"):rep(89),
    } do
      text = text .. chunk
      assert(stream:feed(chunk))
      assert.same(parser:complete(text), stream:expected())
    end
  end)
end)
