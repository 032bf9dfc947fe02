-- What decides between the readings of a text, one rule at a time.
local slr = require "slr"

local function spell(node)
  if node.text then return ("%s<%s>"):format(node.tag:gsub("^'.*", ""), node.text) end
  local words = {}
  for i, child in ipairs(node) do
    words[i] = spell(child)
  end
  return ("%s(%s)"):format(node.tag, table.concat(words, " "))
end

--- The tree, or the kind of the error. A stream that gets a byte at a time must agree.
local function reading(rules, text, heading)
  local parser = slr.parser((heading or "%dynamic") .. "\n" .. rules)
  local tree, err = parser:tree(text)
  local stream, fed, streamed = parser:stream(), true, nil
  for i = 1, #text do
    fed, streamed = stream:feed(text:sub(i, i))
    if not fed then break end
  end
  if fed then
    fed, streamed = stream:finish()
  end
  assert.same({ (parser:parse(text)), err and err.kind }, { fed, streamed and streamed.kind })
  return tree and spell(tree) or err.kind
end

local function tree_count(rules, text)
  local count = 0
  for _ in slr.parser(rules):trees(text) do
    count = count + 1
  end
  return count
end

describe("a mark", function()
  local LINE = "line -> '# ' TEXT => heading %s | TEXT => plain %s\nTEXT = /.+/"

  it("picks between two cuts, which are an ambiguity without it", function()
    assert.equal("ambiguity", reading(LINE:format("", ""), "# T"))
    assert.equal("heading(<# > TEXT<T>)", reading(LINE:format("%prefer", ""), "# T"))
    assert.equal("heading(<# > TEXT<T>)", reading(LINE:format("", "%avoid"), "# T"))
    assert.equal("plain(TEXT<# T>)", reading(LINE:format("%avoid", ""), "# T"))
    assert.equal("ambiguity", reading(LINE:format("%prefer", "%prefer"), "# T"))
  end)

  it("never makes valid input invalid", function()
    assert.equal("plain(TEXT<T>)", reading(LINE:format("%prefer", "%avoid"), "T"))
  end)

  it("may end an alternative of a group", function()
    local job = "job -> NAME ('-' NAME %s)? REST\nNAME = /[A-Z]+/\nREST = /\\S.*/"
    assert.equal("ambiguity", reading(job:format "", "MON-FRI run"))
    assert.equal(
      "job(NAME<MON> <-> NAME<FRI> REST<run>)",
      reading(job:format "%prefer", "MON-FRI run")
    )
    assert.equal("job(NAME<MON> REST<-FRI run>)", reading(job:format "%avoid", "MON-FRI run"))
  end)

  it("counts from the left in a repetition", function()
    local rules = "s -> (two %prefer | one)+\ntwo -> 'a' 'a'\none -> 'a'"
    assert.equal("s(two(<a> <a>) one(<a>))", reading(rules, "a a a", "%glr"))
  end)

  it("counts from the outside in, and for the longer of two stretches", function()
    local rules = "s -> a '!' %avoid | b '!'\na -> 'v' %prefer\nb -> 'v' %avoid"
    assert.equal("s(b(<v>) <!>)", reading(rules, "v!", "%glr"))
    local minus = "e -> e '-' e %s | 'n'"
    local n = "e(<n>)"
    assert.equal(
      ("e(e(%s <-> %s) <-> %s)"):format(n, n, n),
      reading(minus:format "%prefer", "n-n-n", "%glr")
    )
    assert.equal(
      ("e(%s <-> e(%s <-> %s))"):format(n, n, n),
      reading(minus:format "%avoid", "n-n-n", "%glr")
    )
  end)

  it("outranks the order of tokens, and the policy first", function()
    assert.equal("s(W<if>)", reading("s -> 'if' | W %prefer\nW = /\\w+/", "if"))
    assert.equal("b(<v>)", reading("s -> 'v' => a | 'v' => b %prefer", "v", "%glr first"))
  end)
end)

describe("under %dynamic", function()
  it("a shorter token is followed too", function()
    local rules = "s -> (INT | FLOAT) '.'\nINT = /\\d+/\nFLOAT = /\\d+\\.\\d*/"
    assert.equal("s(INT<7> <.>)", reading(rules, "7."))
    assert.equal("s(FLOAT<7.> <.>)", reading(rules, "7.."))
  end)

  it("a blank that one reading takes is skipped by another", function()
    local rules = "s -> 'for' W | W ++ GAP\nW = /\\w+/\nGAP = / +/"
    assert.equal("s(<for> W<x>)", reading(rules, "for x"))
    assert.equal("s(W<for> GAP< > W<x> GAP< > W<y>)", reading(rules, "for x y"))
  end)

  it("free text keeps its blanks, though it has nothing else", function()
    local rules = "s -> '{' (W | C)* '}'\nC = /@\\w+/\nW = /[^@{}]+/"
    assert.equal("s(<{> W< > C<@a> W< b > <}>)", reading(rules, "{ @a b }"))
  end)

  it("a literal beats a shorter one, and never ends within a word", function()
    assert.equal("s(<**>)", reading("s -> '*' '*' | '**'", "**"))
    assert.equal("syntax", reading("%use NAME\ns -> 'let' NAME '=' NAME", "letx = y"))
  end)

  it("one token beats several items of a repetition, but not the parts of one", function()
    local tokens = "\nN = /\\d+(\\.\\d+)?/\nDOT = /\\.\\d+/\nIP = /\\d+(\\.\\d+){3}/"
    assert.equal("s(IP<10.0.0.1>)", reading("s -> (N | DOT | IP)*" .. tokens, "10.0.0.1"))
    assert.equal("ambiguity", reading("s -> (N DOT DOT | IP)*" .. tokens, "10.0.0.1"))
  end)

  it("an optional line break is taken only if the rest of its alternative follows", function()
    local rules =
      "%use NAME\nfile -> e ** '\\n'\ne -> e '\\n'? '.' NAME | '(' e ')' | e '(' e ')' | NAME"
    assert.equal("file(e(<(> e(NAME<a>) <)>))", reading(rules, "(a\n)"))
    assert.equal("file(e(NAME<a>) <\n> e(<(> e(NAME<b>) <)>))", reading(rules, "a\n(b)"))
    assert.equal("file(e(<(> e(e(NAME<a>) <\n> <.> NAME<b>) <)>))", reading(rules, "(a\n.b)"))
  end)

  it("a %tight rule goes on, though the other reading stopped it before the fork", function()
    local grammar = "%glr first\ns -> p+\np -> q 'b' | 'a'+ 'b'?\nq -> q 'b' | p+\n%tight p"
    local parser = slr.parser(grammar)
    local value = parser:parse "abbb"
    assert.same(parser:trees "abbb"(), parser:tree "abbb")
    assert.same(value, load(parser:export())().parser(grammar):parse "abbb")
  end)

  it("a %tight rule takes all that it can, and ~ alone does not choose", function()
    local rules = "s -> word+\nword -> (A | B)%s\nA = /a+/\nB = /b+/"
    assert.equal("s(word(A<a> B<b>) word(A<a>))", reading(rules:format "+\n%tight word", "ab a"))
    assert.equal("ambiguity", reading(rules:format " ++ ~", "ab a"))
    assert.equal("b(a(<+> <+> <+>))", reading("%tight a b\nb -> a+\na -> '+'+", "+++"))
  end)

  it("the first ambiguity of a text is reported, though a later one is smaller", function()
    local parser = slr.parser "%dynamic\ns -> (e ';')*\ne -> e '-' e | N\nN = /\\d+/"
    assert.equal(1, select(2, parser:parse "100-200-300; 1-2-3;").offset)
  end)

  it("each reading has its own comments", function()
    local parser = slr.parser [[
      %dynamic  %use HASH_COMMENT
      s -> W W '!' | REST '\n' '?'
      W = /\w+/  REST = /\w[^\n]*/
    ]]
    local function names(text)
      local list = {}
      for name in parser:tokens(text, { skipped = true }) do
        list[#list + 1] = name
      end
      return table.concat(list, " ")
    end
    assert.equal("W W HASH_COMMENT '!'", names "a b # c\n!")
    assert.equal("REST '\\n' '?'", names "a b # c\n?")
  end)
end)

describe("p:trees", function()
  it("lists readings that differ only in their tokens", function()
    local rules = "s -> NOUN VERB | ADJ NOUN\nNOUN = /light|work/\nVERB = /work/\nADJ = /light/"
    assert.equal(2, tree_count("%dynamic\n" .. rules, "light work"))
    assert.equal(2, tree_count("%glr %contextual *\n" .. rules, "light work"))
  end)

  it("lists readings that differ only in where a token stands", function()
    local firsts = {}
    for tree in slr.parser("%dynamic\ns -> T 'x'?\nT = /[a ]+/\n%whitespace /\\s/"):trees " \n " do
      firsts[#firsts + 1] = tree[1].first
    end
    assert.same({ 1, 3 }, firsts)
  end)

  it("begins with the tree that wins", function()
    local next_tree = slr.parser("%glr\ns -> 'v' => a | 'v' => b %prefer"):trees "v"
    assert.same({ "b", "a" }, { next_tree().tag, next_tree().tag, (next_tree()) })
  end)
end)

describe("the two trees of an ambiguity", function()
  it("are located after a function has chosen within them", function()
    local asked = 0
    local function once(a)
      asked = asked + 1
      return asked <= 2 and a or nil
    end
    local _, err = slr.parser("%glr\ne -> e '-' e | 'n'"):parse(" n-n-n-n", { ambiguity = once })
    assert.same({ 2, 2, 8 }, { err.offset, err.trees[1].first, err.trees[1].last })
  end)

  it("are whole, however long ago their parts were reduced", function()
    local parser =
      slr.parser "%glr\n%use NAME\ne -> e '-' e | NAME | '(' item* ')'\nitem -> '[' NAME ']'"
    local text = "(" .. ("[name] "):rep(6000) .. ") - b - c"
    for _, err in ipairs { select(2, parser:parse(text)), select(2, parser:recover(text))[1] } do
      local names = 0
      for _ in slr.walk(err.trees[2], "NAME") do
        names = names + 1
      end
      assert.equal(6002, names)
    end
  end)
end)
