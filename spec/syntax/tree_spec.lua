local check = require "spec.support.check"
local laws = require "spec.syntax.laws"
local lua = require "examples.lua"
local random = require "spec.support.random"
local shell = require "spec.support.shell"
local slr = require "slr"
local subject = require "spec.fuzz.subjects"

local SETTINGS = [[
%skip /#.*/
%use NAME NUMBER
%left '+'
file  -> item*
item  -> doc name=NAME '=' value=expr ';' => set | '[' names=NAME ** ',' ']' => section
doc   -> '@'?
expr  -> left=expr '+' right=expr => sum | NUMBER | NAME
]]

local function flat(node)
  return (tostring(node):gsub("\n *", " "))
end

--- Of a list or an iterator.
local function texts(nodes)
  local list, is_list = {}, type(nodes) == "table"
  while true do
    local node = is_list and nodes[#list + 1] or not is_list and nodes()
    if not node then return list end
    list[#list + 1] = node:text()
  end
end

describe("a syntax tree", function()
  local parser = slr.parser(SETTINGS)

  it("has every token, with roles, and keeps comments outside the nodes beside them", function()
    assert.equal(
      '(file (/#.*/ "# a") (set (doc) name: (NAME "x") "=" value: (expr (NUMBER "1"))'
        .. ' (/#.*/ "# b") ";") (/#.*/ "# c") (section "[" names: (NAME "p") ","'
        .. ' names: (NAME "q") "]") (/#.*/ "# d"))',
      flat(laws.all(parser, "# a\nx = 1 # b\n; # c\n[p, q] # d").root)
    )
  end)

  it("gives each node its kind, names, span and place", function()
    local tree = parser:syntax " x = 1 + y; "
    local sum = tree.root:child(1):field "value"
    assert.same(
      { "rule", "sum", "expr", 6, 10, "value", "1 + y" },
      { sum.kind, sum.tag, sum.rule, sum.first, sum.last, sum.role, sum:text() }
    )
    local plus = sum:child(2)
    assert.same({ "token", "'+'" }, { plus.kind, plus.tag, plus.rule, plus.role })
    assert.same({ "1", "y" }, texts { plus:previous(), plus:next() })
    assert.same({ 1, 12 }, { tree.root.first, tree.root.last, tree.root.parent })
    assert.same({ plus, sum, tree.root }, { tree:at(8), tree:at(7), tree:at(13) })
    assert.same({}, { sum:child(0), sum:child(4), sum:child(-4), sum:field "none", sum.other })
  end)

  it("has one handle for a node, which keeps the tree alive", function()
    local leaf = slr.parser(SETTINGS):syntax(("x"):rep(50) .. " = 1;"):at(1)
    local seen = { [leaf] = true }
    collectgarbage()
    collectgarbage()
    assert.is_true(seen[leaf.parent:field "name"])
    assert.same({ ("x"):rep(50), "file" }, { leaf:text(), leaf.parent.parent.tag })
  end)

  it("gives a role to each item, to the innermost name, and never to a separator", function()
    local roles = slr.parser [[
      %use NAME NUMBER
      s -> pairs=(key=NAME '=' NUMBER) ++ sep op=('+' | '-') both=('a' 'b')
           (more+=NAME '!')* tail=NUMBER?
      sep -> ','
    ]]
    local list = {}
    for child in roles:syntax("k = 1, l = 2 - a b m! n! 3").root:children() do
      list[#list + 1] = child.role or "-"
    end
    local expected = "key - pairs - key - pairs op both both more - more - tail"
    assert.equal(expected, table.concat(list, " "))
    assert.same({ "p", "q" }, texts(parser:syntax("[p, q]").root:child(1):fields "names"))
  end)

  it("finds the comments before a node, at any depth", function()
    local tree = parser:syntax "a = 1; # one\n# two\nb = # three\n 2 + 3;"
    local item = tree:at(20).parent
    assert.same({ "# one", "# two" }, texts(item:comments()))
    assert.same({ "# one", "# two" }, texts(item:field("name"):comments()))
    assert.same({ "# three" }, texts(item:field("value"):field("left"):comments()))
    assert.same({ {}, {} }, { item:child(-1):comments(), tree.root:comments() })
  end)

  it("finds a tag in source order, parents first, within a node", function()
    local root = parser:syntax("a = 1 + 2 + 3; b = 4 + 5;").root
    assert.same({ "1 + 2 + 3", "1 + 2", "4 + 5" }, texts(root:find "sum"))
    assert.same({ "4", "5" }, texts(root:child(2):find "NUMBER"))
    assert.same({}, texts(root:find "absent"))
  end)

  it("shows what repairs inserted and dropped", function()
    local tree = laws.all(parser, "a = 1 ? ?; [b", { name = "f" })
    check.contains(flat(tree.root), '(ERROR "? ?") ";")', [[(NAME "b") (MISSING ']'))]])
    assert.same({ "error", "missing" }, { tree:at(7).kind, tree.root:child(-1):child(-1).kind })
    assert.same(select(2, parser:recover("a = 1 ? ?; [b", { name = "f" })), tree.errors)
    assert.equal("f", tree.source.name)
  end)

  it("has the text that yacc's error stands for within its rule", function()
    local yacc = slr.parser "%use NAME\n%skip /#.*/\ns -> t*\nt -> NAME '=' NAME ';' | error ';'"
    local tree = laws.all(yacc, "a = b; #c\nd #e\n= ? ; f = g;")
    assert.same({ "a = b;", "#c", "d #e\n= ? ;", "f = g;" }, texts(tree.root:children()))
  end)

  it("ends in one error leaf past max_errors", function()
    local tree = laws.all(parser, "a = ; b = 2; c = ; d = 4;\n", { max_errors = 1 })
    local rest = tree.root:child(-1)
    assert.same({ 1, "error", "; d = 4;\n" }, { #tree.errors, rest.kind, rest:text() })
    assert.same({ "a = ;", "b = 2;" }, texts(tree.root:find "set"))
  end)

  it("is refused only at a limit, and runs no action", function()
    local nested = slr.parser { { "s -> '(' s? ')'", error } }
    assert.equal("s", nested:syntax("(())").root.tag)
    local tree, err = nested:syntax("((((", { max_depth = 2 })
    assert.same({ nil, "limit" }, { tree, err.kind })
  end)

  it("has the first reading of an ambiguous text, and the error", function()
    local general = slr.parser "%glr\ns -> (e ';')*\ne -> e '-' e | 'n'"
    local tree = laws.all(general, "n-n-n; n-; n;")
    assert.same({ "ambiguity", "syntax" }, { tree.errors[1].kind, tree.errors[2].kind })
    assert.same({ "n-n-n", ";", "n-", ";", "n", ";" }, texts(tree.root:children()))
  end)

  it("lists every ambiguity, as recover does", function()
    local general = slr.parser "%glr\ns -> (e ';')*\ne -> e '-' e | 'n'"
    local errors = general:syntax("n-n-n;\nn;\nn-n-n;\nn-n-n;").errors
    assert.same({ 3, 1, 3, 4 }, { #errors, errors[1].line, errors[2].line, errors[3].line })
  end)

  it("serves every method", function()
    for _, method in ipairs(check.words "slr lalr ielr lr1 glr operator") do
      local sums = slr.parser("E -> E + T | T\nT -> ( E ) | id", { method = method })
      assert.same({ "(id)", "id", "id" }, texts(laws.all(sums, "(id) + id").root:find "T"))
      assert.equal(1, #laws.all(sums, "id + ( id").errors)
    end
  end)

  it("serves the other notations, layout and touching parts", function()
    local antlr = "grammar G; s : e EOF; e : l=e '*' r=e | e '+' e | N; N : [0-9]; W : ' ' -> skip;"
    local tree = laws.all(slr.parser(antlr), "1 * 2 + 3")
    assert.equal('(e l: (e (N "1")) "*" r: (e (N "2")))', flat(tree:at(3).parent))
    assert.same({ "skipped", {} }, { tree:at(2).kind, tree:at(3):comments() })
    local blocks = slr.parser "%indent\n%skip /#.*/\ns -> ('x' NEWLINE (INDENT s DEDENT)?)+"
    tree = laws.all(blocks, "x #a\n  #b\n  x\n#c\nx")
    check.contains(flat(tree.root), '"#b") (INDENT) (s "x" (NEWLINE)) (DEDENT) (/#.*/ "#c") "x"')
    local tight = slr.parser "%inline op\ns -> ('a' ~ o=op)+\nop -> '+' | '-'"
    assert.equal('(s "a" o: "+" "a" o: "-")', flat(laws.all(tight, "a+ a-").root))
    local forms = slr.parser "%dynamic\nl -> '#' TEXT => h %prefer | TEXT\nTEXT = /\\S.*/"
    assert.equal('(h "#" (TEXT "a b"))', flat(laws.all(forms, "# a b").root))
    laws.all(slr.parser('date = 2DIGIT "-" 1*ALPHA', { syntax = "abnf" }), "12-ab")
  end)

  it("keeps what a filter drops, and has what it makes up", function()
    local function filter(emit)
      return function(name, ...)
        if name == "$" then emit "';'" end
        if name ~= "AT" then emit(name, ...) end
      end
    end
    local filtered = slr.parser("%use NAME\ns -> NAME+ ';'\nAT = /@+/", { filter = filter })
    local tree = laws.all(filtered, "a @@ b ")
    assert.same({ "a", "@@", "b", "" }, texts(tree.root:children()))
    assert.same({ "skipped", "token" }, { tree:at(3).kind, tree.root:child(-1).kind })
  end)

  it("quotes a tag that is no single word", function()
    local spaced = slr.parser "%skip /(--) .*/\ns -> 'x'"
    assert.equal('(s "x" ("/(--) .*/" "-- y"))', flat(spaced:syntax("x -- y").root))
  end)

  it("obeys its laws on random grammars and damaged texts", function()
    local valid = 0
    for seed = 1, 250 do
      local draw = random.new(seed)
      local some, text = subject(draw)
      local tree = some and laws.all(some, text, { max_errors = draw(10) })
      valid = valid + (tree and not tree.errors[1] and 1 or 0)
    end
    assert.is_true(valid > 30)
  end)

  it("obeys them on real Lua, and on any bytes", function()
    local text, draw, bytes = shell.read "lua/slr/syntax/sketch.lua", random.new(1), {}
    assert.is_true(laws.all(lua, text):_columns().count > 2048) -- more than a page
    laws.all(lua, "\u{FEFF}" .. text:sub(1, 3000):gsub("\n", "\r\n"))
    for i = 1, 200 do
      bytes[i] = string.char(draw(256) - 1)
    end
    laws.all(lua, table.concat(bytes))
    assert.equal("(Block)", tostring(laws.all(lua, "").root))
  end)

  it("may be 500,000 deep, on either side", function()
    local depth = 500000
    for rules, top in pairs { ["s -> s 'x' | 'x'"] = depth, ["s -> 'x' s | 'x'"] = 1 } do
      local tree = slr.parser(rules):syntax(("x"):rep(depth), { max_depth = 2 * depth })
      assert.equal(tree.root, tree:at(top).parent)
      assert.equal("x", tree:at(depth + 1 - top).parent:text())
      assert.is_nil(tree.root:find "error"())
    end
    local printed = tostring(slr.parser("s -> s 'x' | 'x'"):syntax(("x"):rep(5000)).root)
    assert.is_true(#printed < 5000 * 500)
  end)

  it("numbers the children of a long list from either end, in any order", function()
    local root, draw = parser:syntax(("[a]"):rep(300)).root, random.new(1)
    for _ = 1, 500 do
      local number = draw(300)
      assert(root:child(draw(2) == 1 and number or number - 301).first == 3 * number - 2)
    end
  end)

  it("refuses misuse", function()
    local tree, other = parser:syntax "a = 1;", lua:syntax "b = 2"
    for _, case in ipairs {
      { "from 1 to 7, not 8", tree.at, tree, 8 },
      { "from 1 to 7, not 0", tree.expected, tree, 0 },
      { "from 1 to 7, not string", tree.at, tree, "1" },
      { "with a colon", tree.at, 1 },
      { "with a colon", tree.root.find, "set" },
      { "slr.Node expected", tree.root.text, tree },
      { "integer representation", tree.root.child, tree.root, 1.5 },
      { "string expected", tree.root.field, tree.root },
      { "a tag or a pattern", tree.root.find, tree.root, tree.root },
      { "a tag or a pattern", tree.rewrite, tree, nil, "" },
      { "another grammar", tree.root.find, tree.root, lua:pattern("exp", "1") },
      { "another tree", tree._index, tree, other.root },
      { "another text", tree.source.report, tree.source, other.root, "here" },
      { "elsewhere", tree.root._find, tree.root, 0, other.root },
      { "out of range", tree.root._node, tree.root, 1000 },
    } do
      check.raises(function()
        case[2](case[3], case[4], case[5])
      end, case[1])
    end
  end)
end)

describe("slr.visit", function()
  local parser = slr.parser(SETTINGS)

  it("enters and leaves the nodes of a tree or a value, by function or by tag", function()
    local text = "a = 1 + 2 + 3; [b] c = 4 + 5;"
    for _, root in ipairs { parser:syntax(text).root, parser:syntax(text), parser:parse(text) } do
      local log = {}
      local function note(mark)
        return function(node)
          log[#log + 1] = mark .. node.first
          return node.first ~= 20
        end
      end
      slr.visit(root, { set = note "<", sum = note "(" }, function(node)
        if node.tag == "set" or node.tag == "sum" then note ">"(node) end
      end)
      assert.equal("<1 (5 (5 >5 >5 >1 <20 >20", table.concat(log, " "))
    end
  end)

  it("agrees with slr.walk, which takes a node as slr.show does", function()
    local root, visited, walked = parser:syntax("a = 1 + 2; #c").root, {}, {}
    slr.visit(root, function(node)
      visited[#visited + 1] = node
    end)
    for node in slr.walk(root) do
      walked[#walked + 1] = node
    end
    assert.same(visited, walked)
    assert.same({ "1", "2" }, texts(slr.walk(root, "NUMBER")))
    assert.equal(tostring(root), slr.show(root))
  end)

  it("does not recurse, and stays within its root", function()
    local chain, count = slr.parser "s -> s 'x' => more | 'x' => one", 0
    local function tally()
      count = count + 1
    end
    slr.visit(chain:parse(("x"):rep(20000)), nil, tally)
    slr.visit(chain:syntax(("x"):rep(20000)).root:child(1), { more = tally })
    assert.equal(20000 + 19998, count)
    check.raises(function()
      slr.visit({}, "enter")
    end, "enter must be a function, or a table")
  end)
end)

describe("slr parse", function()
  local function run(arguments, input)
    local command = "printf %%s %s | %s bin/slr parse -g %s %s"
    return shell.run(
      command:format(shell.quote(input), shell.lua, shell.quote(SETTINGS), arguments)
    )
  end

  it("prints the syntax tree, also beside errors", function()
    local output, status = run("--syntax-tree", "[a] #b")
    assert.same(
      { tostring(slr.parser(SETTINGS):syntax("[a] #b").root) .. "\n", 0 },
      { output, status }
    )
    output, status = run("--syntax-tree", "[a")
    check.contains(output, "stdin:1:3: unexpected end of input", "(MISSING ']')")
    assert.equal(1, status)
    check.contains(run("--syntax-tree --value", ""), "takes no --all, --value or --format")
  end)

  it("draws from it what the parse tree gives", function()
    local format, text = require "slr.format", "a = 1 + b; #c\n[] @d = e;"
    for _, name in ipairs(check.words "text markdown latex csv dot") do
      local expected = format.tree(slr.parser(SETTINGS):tree(text), name)
      assert.same({ expected, 0 }, { run("--format " .. name, text) })
    end
  end)

  it("says when it stops at --max-errors, and only then", function()
    local text = ("a = ;\n"):rep(150)
    for _, flag in ipairs { "", "--value", "--syntax-tree" } do
      local output = run(flag, text)
      check.contains(output, "stdin: stopped after 100 errors", "--max-errors")
      assert.equal(100, select(2, output:gsub("unexpected", "")))
    end
    assert.is_nil(run("--max-errors 150", text):find "stopped")
  end)
end)
