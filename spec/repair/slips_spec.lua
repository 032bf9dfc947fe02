local check = require "spec.support.check"
local random = require "spec.support.random"
local slr = require "slr"

local json = require "examples.json"
local lua = require "examples.lua"

--- The text with every repair made.
local function repaired(text, errors)
  local pieces, position = {}, 1
  for _, err in ipairs(errors) do
    for _, edit in ipairs(err.repair) do
      pieces[#pieces + 1] = text:sub(position, edit.offset - 1)
      position = math.max(position, edit.offset + (edit.kind == "insert" and 0 or #edit.text))
      pieces[#pieces + 1] = edit.kind == "insert" and " " .. edit.text .. " "
        or edit.kind == "shift" and edit.text
        or ""
    end
  end
  return table.concat(pieces) .. text:sub(position)
end

local function count(iterator)
  local found = 0
  for _ in iterator do
    found = found + 1
  end
  return found
end

local BLOCKS = [[
  %use NAME BLOCK_COMMENT
  file -> definition*
  definition -> NAME NAME '(' ')' block
  block -> '{' (NAME NAME ('(' ')')? ';' | block)* '}'
]]

describe("a slip that is noticed late", function()
  it("is one error after Lua's return, and every function stays", function()
    local text = "return t\nend\nf(x, 2)\n"
      .. ("function f(a)\n  local x = a\n  return x\nend\n"):rep(200)
    local ast, errors = lua:recover(text)
    assert.equal(1, #errors)
    assert.same({ { kind = "insert", token = "'do'", text = "do", offset = 1 } }, errors[1].repair)
    assert.equal(200, count(slr.walk(ast, "Function")))
  end)

  for _, head in ipairs { "", "%glr\n", "%dynamic\n" } do
    it("is one error where a closing brace is lost, with " .. head, function()
      local parser, whole = slr.parser(head .. BLOCKS), "int f() {\n  int a;\n}\n"
      local text = whole:rep(3) .. "int g() {\n  int a;\n" .. whole:rep(20)
      local value, errors = parser:recover(text)
      assert.same({ 24, 1 }, { #value, #errors })
      check.contains(errors[1].message, "unexpected '{', expected ';'; inserted '}' at 11:9")
      assert.equal(select(2, parser:parse(text)).offset, errors[1].offset)
      local tree = parser:syntax(text)
      assert.same(
        { errors[1].message, 24 },
        { tree.errors[1].message, count(tree.root:find "definition") }
      )
    end)
  end

  it("is found anew for each error, and counts toward max_errors", function()
    local parser = slr.parser(BLOCKS)
    local text = ("int g() {\n  int a;\n" .. ("int f() {\n  int a;\n}\n"):rep(8)):rep(5)
    local value, errors = parser:recover(text)
    assert.same({ 45, 5 }, { #value, #errors })
    value, errors = parser:recover(text, { max_errors = 2 })
    assert.same({ nil, 2 }, { value, #errors })
  end)

  it("keeps a long array that has lost its first bracket", function()
    local value, errors = json:recover(('{"a b": 1}, '):rep(500) .. "2]")
    assert.same({ 501, 1 }, { #value, #errors })
  end)

  it("is one error where the indentation shows that a closing line is lost", function()
    local text = '{\n  "a": {\n    "b": 1\n  "c": [' .. ("1, "):rep(100) .. "2]\n}"
    local value, errors = json:recover(text)
    assert.same({ { b = 1 }, 101, 1 }, { value.a, #value.c, #errors })
  end)

  it("keeps a graph that has lost a subgraph's first line", function()
    local dot = slr.parser [[
      %use NAME
      graph -> 'graph' '{' item* '}'
      item  -> NAME '--' NAME => edge | 'subgraph' '{' item* '}'
    ]]
    local tree = dot:syntax("graph {\n a -- b\n }\n" .. (" c -- d\n"):rep(100) .. "}")
    assert.same({ 1, 101 }, { #tree.errors, count(tree.root:find "edge") })
  end)

  it("runs each action once", function()
    local calls = 0
    local function note()
      calls = calls + 1
    end
    slr.parser({ "s -> N | '[' N ++ ',' ']'", { "N = /\\d/", note } }):recover "1, 2, 3, 4]"
    assert.equal(4, calls)
  end)

  it("is the same whether or not a check comes before the parse", function()
    local lists = "s -> N | '[' s ++ ',' ']'\nN = /\\d\\w*/"
    local function pass(value)
      return value
    end
    local bare = slr.parser(lists, { actions = { N = slr.number } })
    local checked = slr.parser(lists .. "\ntop -> s\n%start top", {
      actions = { N = slr.number, top = pass },
    })
    assert.same({ 1, 2, 3, 4 }, (bare:recover "1, 2, 3, 4]"))
    local draw, parts = random.new(1), { "[", "]", ",", "1", "2x", "" }
    for _ = 1, 300 do
      local text = ("[1, [2, 3], [[4], 5]]"):gsub("%S", function()
        return draw(8) == 1 and parts[draw(#parts)] or nil
      end)
      local expected, errors = checked:recover(text)
      local value, found = bare:recover(text)
      assert.same({ expected, #errors }, { value, #found }, text)
      for i, err in ipairs(errors) do
        assert.same({ err.offset, err.repair }, { found[i].offset, found[i].repair }, text)
      end
    end
  end)

  it("costs valid text no second reading unless an action is in Lua", function()
    local lpeg, matches = require "lpeg", 0
    local X = lpeg.Cmt("x", function(_, position)
      matches = matches + 1
      return position
    end)
    local function readings(actions)
      matches = 0
      slr.parser("s -> X 'a'", { tokens = { X = X }, actions = actions }):recover "xa"
      return matches
    end
    assert.same({ 1, 2 }, { readings(), readings { s = tostring } })
  end)

  it("is not looked for where a token has state", function()
    local calls = 0
    local function once(_, position)
      calls = calls + 1
      return position + 1
    end
    local parser = slr.parser("s -> X 'a'", { tokens = { X = slr.guard("x", once) } })
    assert.same({ 0, 1 }, { #select(2, parser:recover "xa"), calls })
  end)
end)

describe("free text", function()
  local HOLES = [[
    %use NAME NUMBER
    file -> (NAME '=' v ';')*
    v -> '"' (CHARS | '${' v '}')* '"' | NUMBER
    CHARS = /[^"$]+/
  ]]
  local MODES = [[
    %mode code * '"' => push string '}' => pop
    %mode string CHARS '${' => push code '"' => pop
  ]]

  for _, head in ipairs { "%contextual *\n", "%dynamic\n", MODES } do
    it("does not take the file after a made-up quote, with " .. head, function()
      for _, line in ipairs { "b = 2;\n", 'b = "x ${1}";\n' } do
        local text = "a = ;\n" .. line:rep(200) .. "c = ;"
        local parser = slr.parser(head .. HOLES)
        local value, errors = parser:recover(text)
        assert.same({ 202, 2 }, { #value, #errors })
      end
    end)
  end

  it("is not what the tokens after an error are listed as", function()
    local names = {}
    for name in slr.parser("%contextual *\n" .. HOLES):tokens "a = ;\nb = 2;\nc = ;" do
      names[#names + 1] = name
    end
    assert.equal("NAME '=' ';' NAME '=' NUMBER ';' NAME '=' ';'", table.concat(names, " "))
  end)

  it("loses only its first character where it cannot come", function()
    local parser = slr.parser [[
      %contextual *
      %use NAME NUMBER
      file -> (NAME '=' (NUMBER | '`' TEXT '`') ';')*
      TEXT = /[^`]+/
    ]]
    local value, errors = parser:recover "a = -1;\nb = 2;\nc = 3;"
    assert.same({ { "a", 1 }, { "b", 2 }, { "c", 3 } }, value)
    assert.same({ { kind = "delete", text = "-", offset = 5 } }, errors[1].repair)
  end)
end)

describe("an unfinished token", function()
  local settings = slr.parser "%use NAME NUMBER STRING\nfile -> (NAME '=' (NUMBER | STRING) ';')*"

  it("ends with its line", function()
    local value, errors = settings:recover 'a = "one two, three = 4 five;\nb = 2;'
    assert.same({ { { "a", "" }, { "b", 2 } }, 1 }, { value, #errors })
  end)

  it("is only a stray quote if the rest of its line fits", function()
    assert.same({ { "a", 1 }, { "b", 2 } }, (settings:recover 'a = 1 "; b = 2;'))
  end)

  it("ends at its quote if an escape is bad", function()
    local value, errors = json:recover '["a\\qb c", 2]'
    assert.same({ { "", 2 }, 1 }, { value, #errors })
  end)

  it("ends, if it is a comment, where the text parses again", function()
    local text = "/* One line,\n * and another.\n" .. ("int f() { int a; }\n"):rep(60)
    local value, errors = slr.parser(BLOCKS):recover(text)
    assert.same({ 60, 1 }, { #value, #errors })
  end)

  it("leaves the error incomplete, though the repair comes before it", function()
    local parser = slr.parser "%use NAME BLOCK_COMMENT\nfile -> (NAME ++ ('/' '*'?) ';')*"
    local text = "a /* b c d e f g\n; h;"
    local _, errors = parser:recover(text)
    assert.same({ 1, true }, { #errors, errors[1].incomplete })
    assert.same({ kind = "delete", text = "/* b c d e f g", offset = 3 }, errors[1].repair[1])
  end)

  it("is one error, as is any other place where a text is cut off", function()
    local text = '{"a b": [1.5, true, {"c": "d, e: [f]"}], "g": [[[[[[null]]]]]]}'
    for length = 1, #text - 1 do
      local _, errors = json:recover(text:sub(1, length))
      assert.equal(1, #errors, text:sub(1, length))
    end
  end)
end)

describe("a repair", function()
  local PATHS = [[
    %use NAME
    %tight path
    file -> (path '=' '$' ~ NAME ';')*
    path -> NAME ++ '.'
  ]]

  for _, head in ipairs { "", "%dynamic\n" } do
    it("deletes a gap where none may be, and never names ~, with " .. head, function()
      local parser = slr.parser(head .. PATHS)
      local value, errors = parser:recover "a .b = $ x; c. = $y;"
      assert.same({ { { "a", "b" }, "x" }, { { "c", "x" }, "y" } }, value)
      local last = errors[#errors].repair
      assert.same({ kind = "delete", text = " ", offset = 2 }, errors[1].repair[1])
      assert.same({ { kind = "insert", token = "NAME", text = "x", offset = 15 } }, last)
    end)
  end

  it("follows a shorter token under %dynamic", function()
    local parser = slr.parser [[
      %dynamic
      file -> ('x' (INT | FLOAT) '.')*
      INT = /\d+/
      FLOAT = /\d+\.\d*/
    ]]
    local value, errors = parser:recover "x 1. 7. x 2. x 3."
    assert.same({ 4, 1 }, { #value, #errors })
    assert.same({ { kind = "insert", token = "'x'", text = "x", offset = 5 } }, errors[1].repair)
  end)

  it("gives a valid text, wherever its edits are", function()
    local draw, pieces = random.new(23), check.words "int f ( ) { } ; /* ?"
    for _, head in ipairs { "", "%dynamic\n" } do
      local parser = slr.parser(head .. BLOCKS)
      for _ = 1, 40 do
        local words = check.words(("int f ( ) { int a ; { int b ( ) ; } } "):rep(4))
        for _ = 1, draw(3) do
          words[draw(#words)] = draw(2) == 1 and "\n" or pieces[draw(#pieces)]
        end
        local text = table.concat(words, " ")
        local value, errors = parser:recover(text)
        assert.equal(#assert(parser:parse(repaired(text, errors))), #value, text)
      end
    end
  end)
end)
