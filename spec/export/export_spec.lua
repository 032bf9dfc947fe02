local check = require "spec.support.check"
local lpeg = require "lpeg"
local sandbox = require "spec.export.sandbox"
local shell = require "spec.support.shell"
local slr = require "slr"
local twins = require "spec.export.twins"
local writer = require "slr.export.writer"

local function add(a, b)
  return a + b
end

local SUM =
  "%use NUMBER\n%start sum item\nsum -> sum '+' item => add | item\nitem -> NUMBER | '(' sum ')'"

local function agree(parser, texts, options, log)
  local exported = twins.exported(parser)
  for _, text in ipairs(texts) do
    twins.compare(parser, exported, text, options, log)
  end
  return exported
end

describe("an exported module", function()
  local module = twins.module(slr.parser(SUM))

  it("takes actions that the exported parser did not have", function()
    assert.equal(6, module.parser({ actions = { add = add } }):parse "1 + (2 + 3)")
    assert.equal(3, module.parser(SUM, { actions = { add = add } }):parse "1 + 2")
    assert.same({ 1, 2, tag = "add", first = 1, last = 5 }, module.parser():parse "1 + 2")
  end)

  it("binds the closures of pieces by position, and only to the exported text", function()
    local pieces = { "%use NUMBER", { "s -> s '+' NUMBER", add }, "s -> NUMBER" }
    local own = twins.module(slr.parser(pieces))
    assert.equal(
      -1,
      own
        .parser({
          pieces[1],
          {
            pieces[2][1],
            function(a, b)
              return a - b
            end,
          },
          pieces[3],
        })
        :parse "1 + 2"
    )
    for _, changed in ipairs {
      { pieces[1], { "s -> s '-' NUMBER", add }, pieces[3] },
      { pieces[1], pieces[2] },
      { pieces[1], pieces[2], pieces[3], "s -> '!'" },
      { pieces[1], pieces[2], { pieces[3], add } },
      { pieces[1], pieces[2], pieces[3], method = "lr1" },
      { pieces[1], pieces[2], pieces[3], tokens = { NUMBER = "\\d" } },
      {},
    } do
      check.raises(function()
        own.parser(changed)
      end, "export it again")
    end
  end)

  it("names what is wrong in a call", function()
    local parser = module.parser()
    for fault, call in pairs {
      ["the action 'sub' names no"] = { module.parser, { actions = { sub = add } } },
      ["must be a function, not number"] = { module.parser, { actions = { add = 1 } } },
      ["with a colon"] = { parser.parse, "1" },
      ["the input must be a string"] = { parser.check, parser },
      ["unknown option 'nam'"] = { parser.parse, parser, "1", { nam = "x" } },
      ["positive integer"] = { parser.parse, parser, "1", { max_depth = 0 } },
      ["'x' is no start symbol"] = { parser.parse, parser, "1", { start = "x" } },
    } do
      check.contains(select(2, pcall(call[1], call[2], call[3], call[4])), fault)
    end
  end)

  it("has the options of a parse", function()
    local texts = { "(1)", "1 + 2", "((((1))))", "\u{FEFF}1", "\u{FEFF}1 +\r\n\t?", "\xEF\xBB" }
    local parser = slr.parser(SUM)
    local exported = twins.exported(parser, module)
    local all = { { start = "item" }, { max_depth = 3, name = "f" }, { bom = false } }
    for _, options in ipairs(all) do
      for _, text in ipairs(texts) do
        twins.compare(parser, exported, text, options)
      end
    end
  end)

  it("has slr's string, number, map and locate", function()
    for _, text in
      ipairs(check.words [[
      "" " 'a\n\0\q\-\' "\x41\x4\u00e9\u{1F600}\u{110000}\uD83D\uDE00\uD83Dx" «é» «» é "\\\é"
    ]])
    do
      assert.equal(slr.string(text), module.string(text))
    end
    assert.equal(slr.number "0x1F", module.number "0x1F")
    assert.same({ a = 2 }, module.map { { "a", 1 }, { "a", 2 } })
    local text = "\u{FEFF}é\r\n\xFF日\r\rb\n"
    for offset = 1, #text + 1 do
      assert.same({ slr.locate(text, offset) }, { module.locate(text, offset) })
    end
  end)

  it("lets an action raise, yield or parse", function()
    local failure, inner = {}, module.parser { actions = { add = add } }
    local function with(action)
      return module.parser({ actions = { add = action } }):parse "1 + 2"
    end
    assert.equal(
      failure,
      select(
        2,
        pcall(
          with,
          module.context(function()
            error(failure)
          end)
        )
      )
    )
    assert.equal(
      7,
      with(function()
        return inner:parse "3 + 4"
      end)
    )
    local resume = coroutine.wrap(with)
    assert.same({ { 1, 2 }, 5 }, { { resume(coroutine.yield) }, resume(5) })
  end)
end)

describe("the exported file", function()
  it("says what made it, and has the same bytes each time", function()
    local source = slr.parser(SUM, { name = "a/b/sum.slr\nos.exit()" }):export()
    check.contains(
      source:match "^%-%-[^\n]*\n%-%-[^\n]*",
      '"sum.slr\\nos.exit()"',
      "slr export",
      "MIT"
    )
    assert.equal(source, slr.parser(SUM, { name = "sum.slr\nos.exit()" }):export())
    assert.is_nil(source:find "[^\n -~]")
  end)

  it("holds only the parts that its grammar uses", function()
    local plain, general = slr.parser(SUM):export(), slr.parser("%glr\ns -> s s | 'x'"):export()
    assert.same({ false, false }, { plain:find "ambiguous" ~= nil, general:find "DEDENT" ~= nil })
    assert.is_truthy(general:find "ambiguous")
  end)

  it("keeps within Lua's limits on locals and upvalues with every part", function()
    local code = require("slr.export.linker").link(require "slr.runtime.features")
    assert.is_true(select(2, code:match("^[^\n]*"):gsub(",", "")) < 150)
    assert.is_function(load(code))
  end)

  it("keeps a user's text as data, whatever bytes it has", function()
    local parser = slr.parser [==[
      %name X "]] \" .. os.exit() .. \"\n--[["
      end -> '"' '\\' '\n1' '\0' ']]' 'é' nil=X => function
      X = /[\x01-\x08%\]^\-\xFF]+/
    ]==]
    local text = '"\\\n1\0]]é\1%]^-\255'
    assert.equal("\1%]^-\255", agree(parser, { text, text:sub(1, 9) }):parse(text)["nil"])
  end)

  it("writes a table with more constants than LuaJIT allows a function", function()
    local large = { [0] = "zero", name = "value" }
    for i = 1, 70000 do
      large[i] = { i }
    end
    local copy = sandbox("return " .. writer.value(large), "=large")
    assert.same({ "zero", "value", 70000, { 70000 } }, { copy[0], copy.name, #copy, copy[70000] })
  end)

  it("is refused by name for what needs slr itself", function()
    for name, options in pairs {
      ["the token N is an LPeg pattern"] = { tokens = { N = lpeg.R "09" } },
      ['the method "operator"'] = { tokens = { N = "\\d" }, method = "operator" },
      ["the option filter"] = {
        tokens = { N = "\\d" },
        filter = function(emit)
          return emit
        end,
      },
      ["the option lexer_actions"] = { tokens = { N = "\\d" }, lexer_actions = { N = add } },
    } do
      local parser = slr.parser("s -> s '+' N | N", options)
      check.contains(select(2, pcall(parser.export, parser)), "cannot export: " .. name)
    end
  end)
end)

describe("an exported parser", function()
  it("does not recurse over its input", function()
    local text = ("("):rep(10000) .. "x" .. (")"):rep(10000)
    local parser = slr.parser "%glr first\ns -> a | b\na -> '(' a ')' | 'x'\nb -> '(' b ')' | 'x'"
    assert.equal("x", twins.exported(parser):parse(text))
  end)

  it("gives an optional tail to the innermost rule in linear work", function()
    local parser = slr.parser "%glr first\nq -> 's' ('u' q)*"
    local text = ("s u "):rep(300) .. "s"
    assert.is_table(agree(parser, { "s u s u s", "s u s u" }):parse(text, { max_forest = 100 }))
  end)

  it("keeps to max_forest", function()
    local exported = twins.exported(slr.parser "%glr first\ns -> s s | 'x'")
    local _, err = exported:parse(("x"):rep(60), { max_forest = 1000 })
    check.contains(err.kind .. ": " .. err.message, "limit: ", "limit of 1000 items", "max_forest")
    assert.is_table(exported:parse(("x"):rep(8), { max_forest = 1000 }))
  end)

  it("follows yacc's error and end tokens, and %dprec", function()
    agree(
      slr.parser "%token END 0\n%%\ns: s 'a' | s error ';' | 'b' END | 'c';",
      { "b", "b a", "c a", "c ;" }
    )
    local ranked =
      "%glr-parser\n%expect-rr 1\n%%\ns: a %dprec 1 | b %dprec 2;\na: 'x' 'y';\nb: 'x' 'y';"
    assert.equal("b", agree(slr.parser(ranked, { method = "glr" }), { "xy", "x" }):parse("xy").tag)
  end)

  it("asks the predicates of ANTLR's rules", function()
    local grammar = "grammar g; s: ({on}? A | {off}? A A | B) EOF; A: 'a'; B: 'b';"
    local function on(_, _, data)
      return data
    end
    local parser = slr.parser(grammar, { predicates = { on = on, off = false } })
    agree(parser, { "a", "aa", "b" }, { data = true })
    assert.is_nil((agree(parser, { "a", "b" }):check "a"))
  end)

  it("has ANTLR's pieces, empty rules and matches of the end", function()
    local pieces = "A: 'a'; O: '<' -> more, channel(HIDDEN), pushMode(M); "
      .. "mode M; C: '>' -> popMode; X: . -> more;"
    for rules, texts in pairs {
      [pieces] = { "a<aa>a", "a<a", "<>" },
      ["H: '#' -> pushMode(M); A: 'a'; mode M; D: [0-9]; END: -> popMode;"] = { "#12a#a", "#b" },
      ["A: -> mode(M); mode M; B: -> mode(DEFAULT_MODE);"] = { "x" },
      ["ID: [a-z]+; END: 'end' ('!' | EOF); S: ' ';"] = { "end end", "end! end " },
    } do
      local log = {}
      local parser = slr.parser("lexer grammar G; " .. rules)
      local actions = twins.logging_actions(parser.grammar, function()
        return 1
      end, log)
      parser = parser.grammar:parser { actions = actions }
      agree(parser, texts, nil, log)
    end
  end)

  it("reads ABNF, and words its errors by rules", function()
    local grammar = 'pair = host ":" port\nhost = 1*( ALPHA / "-" )\nport = 1*DIGIT\n'
    local parser = slr.parser(grammar, { syntax = "abnf", actions = { port = slr.number } })
    agree(parser, { "a-b:80", "a:", ":", "a:8é" })
    check.raises(function()
      twins.module(parser).parser { actions = { port = add, host = add } }
    end, "export it again")
  end)

  it("places the ambiguity of a draft's list at the item that differs", function()
    local parser = slr.parser "%dynamic\ns -> b+\nb -> Q Q+ | N\nN = /a+/\nQ = /a!?/"
    local exported = twins.exported(parser)
    assert.equal(3, select(2, exported:parse "a aa").offset)
    twins.compare(parser, exported, "a aa")
  end)

  it("narrows readings that multiply, as slr does", function()
    for _, directives in ipairs { "%dynamic", "%glr %contextual *" } do
      local rules = "\n%use NAME\nlist -> (cmd ';')*\ncmd -> NAME+ | 'do' list 'done'"
      agree(slr.parser(directives .. rules), { ("do a; done; "):rep(25) })
    end
  end)
end)

describe("slr export", function()
  local folder = shell.folder()
  local command = ("%s bin/slr export %%s -o %s/parser.lua"):format(shell.lua, folder.path)

  it("writes a module that takes the place of slr, and leaves it whole after a fault", function()
    assert.same({ "", 0 }, { shell.run(command:format "examples/calculator.lua") })
    local output, status = shell.run(command:format "-g \"e -> e '+' e | 'x'\"")
    check.contains(output, "conflict")
    assert.is_true(status > 0)
    local module = dofile(folder.path .. "/parser.lua")
    local program = shell.read "examples/calculator.lua"
    local calculator = sandbox(program, "=calculator", {
      require = function()
        return module
      end,
    })
    assert.equal(14, calculator:parse "2 * (3 + 4)")
    assert.same({ "parser.lua" }, shell.lines("ls " .. folder.path))
  end)

  it("does not overwrite its grammar, however the path is spelled", function()
    local program = shell.read "examples/json.lua"
    shell.write(folder.path .. "/parser.lua", program)
    local output = shell.run(command:format(folder.path .. "/./parser.lua"))
    check.contains(output, "would overwrite the grammar")
    assert.equal(program, shell.read(folder.path .. "/parser.lua"))
  end)
end)
