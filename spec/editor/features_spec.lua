-- What the server answers about a language, and about grammar files.
local client = require "spec.support.client"
local grammars = require "slr.lsp.grammars"
local language = require "slr.lsp.language"
local lua = require "examples.lua"
local program = require "slr.cli.program"
local shell = require "spec.support.shell"
local slr = require "slr"
local uri = require "slr.lsp.uri"
local watch = require "slr.lsp.watch"

local function open(text, settings, capabilities)
  local editor = client.start(language(settings or { parser = lua }), capabilities or {})
  editor:open(text)
  return editor
end

local function spell(range)
  local from, to = range.start, range["end"]
  return ("%d:%d-%d:%d"):format(from.line, from.character, to.line, to.character)
end

local function each(list, describe_item)
  local words = {}
  for i, item in ipairs(list) do
    words[i] = describe_item(item)
  end
  return table.concat(words, " ")
end

local function places(list)
  return each(list, function(item)
    return spell(item.range)
  end)
end

describe("the server for a language", function()
  it("cuts semantic tokens at line ends, and counts them in UTF-16", function()
    local editor = open 'local s = "😀" .. [[é\r\n\r\nb]] --→\rreturn s'
    local data, types =
      editor:ask("semanticTokens/full").data, editor.server.semanticTokensProvider.legend.tokenTypes
    local line, column, words = 0, 0, {}
    for i = 1, #data, 5 do
      line, column = line + data[i], (data[i] == 0 and column or 0) + data[i + 1]
      words[#words + 1] = ("%d:%d+%d %s%s"):format(
        line,
        column,
        data[i + 2],
        types[data[i + 3] + 1],
        ("!"):rep(data[i + 4])
      )
    end
    assert.same({
      "0:0+5 keyword",
      "0:6+1 variable!",
      "0:8+1 operator",
      "0:10+4 string",
      "0:15+2 operator",
      "0:18+3 string",
      "2:0+3 string",
      "2:4+3 comment",
      "3:0+6 keyword",
      "3:7+1 variable",
    }, words)
  end)

  for text, names in pairs {
    ["local a, b = 1 local c = |"] = "a b",
    ["local a function f(p) local q = p; x = 1 + | end local z"] = "a p q",
    ["local abc if x then local d = 1 ab| end"] = "abc d",
    ["local a do local b end |"] = "a",
    ["local a for i = 1, 2 do\n|\nend"] = "a i",
    ["local a function t:m() return |"] = "a self",
    ["local a ) ) print(a, |) ) )"] = "a",
    ["local a ::top:: goto |"] = "top",
    ["local a local |"] = "",
    ["local a a.|"] = "",
    ["local a -- a|"] = "",
    ["local a = 'x|' return a"] = "",
  } do
    it("completes names at " .. text:gsub("\n", " "), function()
      local before = text:match "^[^|]*"
      local editor, found = open((text:gsub("|", ""))), {}
      for _, item in
        ipairs(editor:ask("completion", select(2, before:gsub("\n", "")), #before:match "[^\n]*$"))
      do
        found[#found + 1] = item.kind ~= 14 and item.label or nil
      end
      assert.equal(names, table.concat(found, " "))
    end)
  end

  it("completes the keywords that can come, in place of the word so far", function()
    local items = open("if x th"):ask("completion", 0, 7)
    assert.equal(
      "then 0:5-0:7 or 0:5-0:7 and 0:5-0:7",
      each(items, function(item)
        return item.textEdit.newText .. " " .. spell(item.textEdit.range)
      end)
    )
  end)

  it("finds definitions and references, also from just after a name", function()
    local editor = open "local x = 1\nlocal x = x\nreturn x+x, y"
    assert.equal("0:6-0:7", spell(editor:ask("definition", 1, 11).range))
    assert.equal("2:7-2:8 2:9-2:10", places(editor:ask("references", 2, 8)))
    local all = editor:ask("references", 1, 6, { context = { includeDeclaration = true } })
    assert.equal("1:6-1:7 2:7-2:8 2:9-2:10", places(all))
    assert.equal(places(all), places(editor:ask("documentHighlight", 2, 9)))
    assert.same({}, { editor:ask("definition", 2, 12) })
  end)

  it("renames only where the text keeps its meaning", function()
    local editor = open "local a, b = 1\nfunction t:m(c)\nreturn a, b, self, print end"
    local edits = editor:ask("rename", 2, 7, { newName = "sum" }).changes[editor.uri]
    assert.same({ "0:6-0:7 2:7-2:8", "sum" }, { places(edits), edits[2].newText })
    assert.equal("0:6-0:7", spell(editor:ask("prepareRename", 0, 6)))
    for _, name in ipairs { "end", "", "1x", "x y", " x", "x --[[]]", "x.y", "x\n" } do
      local _, err = editor:ask("rename", 0, 6, { newName = name })
      assert.same({ code = -32803, message = ("'%s' cannot be a NAME here"):format(name) }, err)
    end
    for _, name in ipairs { "b", "c", "self", "print" } do
      local _, err = editor:ask("rename", 0, 6, { newName = name })
      assert.equal(("the '%s' on line 3 would then name something else"):format(name), err.message)
    end
    assert.matches("itself declares 'self'", select(2, editor:ask("prepareRename", 2, 14)).message)
    assert.matches("'print' is not declared", select(2, editor:ask("prepareRename", 2, 20)).message)
  end)

  it("does not rename past a use that a repair dropped", function()
    local editor = open "local sum = 1 return 2sum"
    assert.matches(
      "mend that first",
      select(2, editor:ask("rename", 0, 6, { newName = "b" })).message
    )
  end)

  it("gives an outline, nested if the client takes that", function()
    local text = "function a.b:c()\n  local function d() end\nend\nlocal function e() end"
    local nests =
      { textDocument = { documentSymbol = { hierarchicalDocumentSymbolSupport = true } } }
    local function outline(list)
      return each(list, function(symbol)
        local inside = symbol.children and "(" .. outline(symbol.children) .. ")"
          or symbol.containerName
          or ""
        return ("%s=%d@%s%s"):format(
          symbol.name,
          symbol.kind,
          spell((symbol.location or symbol).range),
          inside
        )
      end)
    end
    assert.equal(
      "a.b:c=6@0:0-2:3(d=12@1:2-1:24()) e=12@3:0-3:22()",
      outline(open(text, nil, nests):ask "documentSymbol")
    )
    assert.equal(
      "a.b:c=6@0:0-2:3 d=12@1:2-1:24a.b:c e=12@3:0-3:22",
      outline(open(text):ask "documentSymbol")
    )
  end)

  it("folds blocks and comments, and leaves a closing word in view", function()
    local function folds(text, parser)
      return each(open(text, { parser = parser }):ask "foldingRange", function(fold)
        return fold.startLine .. "-" .. fold.endLine .. (fold.kind or "")
      end)
    end
    assert.equal(
      "0-1comment 2-5 3-4",
      folds("-- a\n-- b\nif x then\n  f {\n    1,\n  }\nend\nf()", lua)
    )
    assert.equal("0-2 1-2", folds("if a:\n  if b:\n    c\n\nd\ne\n", require "examples.indented"))
  end)

  it("takes a last line without its end, and keeps ranges within the text", function()
    local editor = open("a", { parser = slr.parser "s -> ('a' NL)+\nNL = /\\n/" })
    assert.same({}, editor.diagnostics[editor.uri])
    local positions = { { line = 0, character = 0 } }
    local selection = editor:ask("selectionRange", nil, nil, { positions = positions })[1]
    assert.equal("0:0-0:1", spell((selection.parent or selection).range))
  end)

  it("widens a selection node by node", function()
    local positions = { { line = 0, character = 8 } }
    local at, list =
      open("x = 1 + a * 2;"):ask("selectionRange", nil, nil, { positions = positions })[1], {}
    while at do
      list[#list + 1], at = at, at.parent
    end
    assert.equal("0:8-0:9 0:8-0:13 0:4-0:13 0:0-0:13 0:0-0:14", places(list))
  end)

  it("gives what its hooks give, and outlives their errors", function()
    local function check(tree)
      if tree.source.text == "boom()" then error("\xFF boom", 0) end
      local given = { severity = "hint", code = "global", notes = { { tree.root, "here" } } }
      return { tree.source:report(tree:unbound()[1], "a global", given) }
    end
    local function hover(node)
      return node.tag == "NAME" and "**" .. node:text() .. "**" or error("no name", 0)
    end
    local editor = open("x = 1", { parser = lua, check = check, hover = hover })
    local found = editor.diagnostics[editor.uri][1]
    assert.same(
      { 4, "global", "here" },
      { found.severity, found.code, found.relatedInformation[1].message }
    )
    assert.equal("**x**", editor:ask("hover", 0, 0).contents.value)
    assert.same({}, { editor:ask("hover", 0, 4) })
    assert.same({}, editor:change "boom()")
    editor:change "boom()"
    assert.equal(1, #editor:change "(")
    assert.same({ "hover: no name", "check: \u{FFFD} boom" }, editor.shown)
  end)
end)

describe("a server's grammar", function()
  local folder = shell.folder().path

  local function watching(name, load)
    local path = folder .. "/" .. name
    return open("a b", { watch = watch(path, function()
      return load(path)
    end) })
  end

  local function after_saving(editor, name, text)
    shell.write(folder .. "/" .. name, text)
    editor:feed ""
    return #editor.diagnostics[editor.uri]
  end

  it("is read again when it or an include changes, and the last good one is kept", function()
    shell.write(folder .. "/main.slr", "s -> word*\n%include 'words.slr'")
    shell.write(folder .. "/words.slr", "word -> 'a' | bee")
    local editor, words =
      watching("main.slr", function(path)
        return slr.load(path):parser()
      end), uri.of(folder .. "/words.slr")
    assert.is_nil(editor.diagnostics[editor.uri])
    assert.equal("0:14-0:17", places(editor.diagnostics[words]))
    assert.equal(1, after_saving(editor, "words.slr", "word -> 'a'"))
    assert.same({}, editor.diagnostics[words])
    assert.equal(0, after_saving(editor, "words.slr", "word -> 'a' | 'b'"))
    assert.equal(0, after_saving(editor, "main.slr", "s -> 'a' ("))
    assert.equal(1, #editor:change "c")
    assert.same({ 2, 1 }, { #editor.shown, #editor.diagnostics[uri.of(folder .. "/main.slr")] })
  end)

  it("is run again when a module that it requires changes", function()
    shell.write(folder .. "/main.lua", 'return require("slr").parser((require "watched_rules"))')
    shell.write(folder .. "/watched_rules.lua", "return (")
    local editor = watching("main.lua", function(path)
      return select(2, program.load(path, {}))
    end)
    assert.equal(1, after_saving(editor, "watched_rules.lua", [[return "s -> 'a'"]]))
    assert.equal(0, after_saving(editor, "watched_rules.lua", [[return "s -> 'a' 'b'"]]))
  end)
end)

describe("the server for grammar files", function()
  local function findings(text, name)
    return each(client.start(grammars(), {}):open(text, "file:///" .. name), function(found)
      return ("%s/%d/%s"):format(
        spell(found.range),
        found.severity,
        found.code or found.message:match "[^\n]*"
      )
    end)
  end

  it("underlines faults, conflicts and warnings in any notation", function()
    assert.equal(
      "0:10-0:13/1/undefined name 'tee' (known: '😀', s)",
      findings("s -> '😀' tee", "a.slr")
    )
    assert.equal(
      "0:0-0:1/1/conflict 1:0-1:4/2/unreachable",
      findings("e -> e '+' e | 'x'\nlost -> 'y'", "a.slr")
    )
    assert.equal("1:0-1:1/2/conflict", findings("%%\ne : e '+' e | 'x' ;", "a.y"))
    assert.equal("", findings("%expect 1\ne -> e '+' e | 'x'", "a.slr"))
    assert.equal("", findings("grammar a;\ns : X ;\nX : 'x' ;", "a.g4"))
  end)

  it("knows where rules and tokens are defined, also while the text has a fault", function()
    local editor = client.start(grammars(), {})
    editor:open "s -> item X\nitem -> 'a'\nX = /x/"
    assert.equal("1:0-1:4", spell(editor:ask("definition", 0, 7).range))
    assert.equal("FIRST: 'a'\nFOLLOW: X", editor:ask("hover", 0, 7).contents.value)
    assert.equal(3, #editor:ask "documentSymbol")
    editor:change("(\n", 0, 11, 0, 11)
    assert.equal("3:0-3:1", spell(editor:ask("definition", 0, 10).range))
    assert.equal("item", editor:ask("completion", 0, 12)[2].label)
    editor:open("uri = Host-Name\r\nhost-name = 1*ALPHA\r\n", "file:///a.abnf")
    assert.equal("1:0-1:9", spell(editor:ask("definition", 0, 13).range))
  end)
end)
