-- The protocol itself: framing, the life cycle, documents, and the command's streams.
local client = require "spec.support.client"
local language = require "slr.lsp.language"
local random = require "spec.support.random"
local shell = require "spec.support.shell"
local slr = require "slr"
local uri = require "slr.lsp.uri"

local words = slr.parser "%use NAME\ntext -> (NAME | /[^\\x00-\\x7F]/)*"

local function start(capabilities)
  local service = language { parser = words }
  return client.start(service, capabilities), service
end

local function code_of(_, err)
  return err and err.code
end

describe("a language server", function()
  it("follows the life cycle", function()
    local editor = start()
    assert.equal(-32002, code_of(editor:request "shutdown"))
    assert.is_nil(editor:open "?")
    local result = editor:request("initialize", { capabilities = {} })
    assert.equal("utf-16", result.capabilities.positionEncoding)
    assert.equal(-32600, code_of(editor:request("initialize", {})))
    assert.equal(-32601, code_of(editor:request "$/unknown"))
    assert.same({}, editor:notify("$/cancelRequest", { id = 1 }))
    assert.equal(-32602, code_of(editor:ask "foldingRange"))
    assert.matches('"result":null', editor:exchange(client.frame { id = "a", method = "shutdown" }))
    assert.equal(-32600, code_of(editor:ask "foldingRange"))
    editor:notify "exit"
    assert.equal(0, editor.status)
    editor = start {}
    editor:notify "exit"
    assert.equal(1, editor.status)
  end)

  it("answers what is malformed, and goes on", function()
    local editor = start {}
    editor:open "a"
    for bytes, code in pairs {
      [client.frame "{"] = -32700,
      [client.frame ""] = -32700,
      [client.frame "{} 1"] = -32700,
      [client.frame(("["):rep(300000))] = -32700,
      ["Content-Type: x\r\n\r\n"] = -32700,
      ["Content-Type: a; charset=utf-16\r\n" .. client.frame "{}"] = -32700,
      [client.frame "[]"] = -32600,
      [client.frame "null"] = -32600,
      [client.frame '{"id": 7, "method": 3}'] = -32600,
      [client.frame '{"id": {}, "method": "shutdown"}'] = -32600,
    } do
      local answers = editor:feed(bytes)
      assert.same({ 1, code }, { #answers, answers[1].error.code }, bytes:sub(1, 60))
    end
    for _, position in ipairs { { -1, 0 }, { 0.5, 0 }, { 0, "x" }, {} } do
      assert.equal(-32602, code_of(editor:ask("definition", position[1], position[2])))
    end
    assert.same({}, editor:change("?", 0, 1, 0, 0))
    assert.matches("didChange was ignored", editor.shown[1])
    assert.equal(1, #editor:change("?", 0, 0, 0, 1))
  end)

  it("reads messages however they are cut, and finds the next after a wrong length", function()
    local editor, output = start {}, ""
    local header = "content-length: 24\r\nContent-Type: application/vscode-jsonrpc; charset=utf-8"
    for byte in (header .. '\r\n\r\n{"id":1,"method":"é"}  '):gmatch "." do
      output = output .. editor:exchange(byte)
    end
    assert.equal("there is no method é", client.unframe(output)[1].error.message)
    local answers =
      editor:feed('Content-Length: 3\r\n\r\n{"id":2}' .. client.frame { id = 3, method = "x" })
    assert.same({ -32700, 3 }, { answers[1].error.code, answers[2].id })
  end)

  it("parses once for a burst of changes", function()
    local editor = start {}
    editor:open "a"
    local params =
      { textDocument = { uri = editor.uri, version = 9 }, contentChanges = { { text = "?" } } }
    local answers =
      editor:feed(client.frame({ method = "textDocument/didChange", params = params }):rep(5))
    assert.same({ 1, 9 }, { #answers, answers[1].params.version })
  end)

  it("keeps several files apart, and knows a URI however it is encoded", function()
    local editor = start {}
    assert.equal(1, #editor:open("?", "file:///a%20b/%C3%A9"))
    assert.same({}, editor:open("a", "untitled:1"))
    editor:notify("textDocument/didClose", { textDocument = { uri = "file:///a b/%c3%a9" } })
    assert.same({}, editor.diagnostics["file:///a%20b/%C3%A9"])
    assert.equal(1, #editor:change "a ?")
    assert.equal("/a b/é#", uri.path(uri.of "/a b/é#"))
    assert.equal("c:/a/b", uri.path "file:///c%3A/a/x/../b")
  end)

  for encoding, widths in pairs { ["utf-16"] = { 1, 1, 1, 2 }, ["utf-8"] = { 1, 2, 3, 4 } } do
    it("applies changes in " .. encoding .. " as a list of characters does", function()
      local editor, service = start { general = { positionEncodings = { "utf-32", encoding } } }
      local draw, characters, list = random.new(16), { "a", "é", "→", "😀", "\n", "\r" }, {}
      local function position(index)
        local line, column = 0, 0
        for i = 1, index - 1 do
          local ends_line = list[i] == "\n" or list[i] == "\r" and list[i + 1] ~= "\n"
          line, column = line + (ends_line and 1 or 0), ends_line and 0 or column + widths[#list[i]]
        end
        return line, column
      end
      local function boundary()
        local index = draw(#list + 1)
        return list[index] == "\n" and list[index - 1] == "\r" and index + 1 or index
      end
      assert.equal(encoding, editor.server.positionEncoding)
      editor:open ""
      for _ = 1, 300 do
        local from, to, typed = boundary(), boundary(), {}
        from, to = math.min(from, to), draw(3) == 1 and math.max(from, to) or math.min(from, to)
        for i = 1, draw(4) do
          typed[i] = characters[draw(#characters)]
        end
        local line, column = position(from)
        editor:change(table.concat(typed), line, column, position(to))
        table.move(list, 1, from - 1, 1, table.move(typed, 1, #typed, from, typed))
        list = table.move(list, to, #list, #typed + 1, typed)
        assert.equal(table.concat(list), service.server.documents[1].text)
      end
      local line, column = position(#list + 1)
      local found = editor:change("?", line, column + 99, line + 99, 0)
      assert.same(client.range(line, column, line, column + 1), found[1].range)
    end)
  end

  it("counts a byte-order mark and half of a surrogate pair as the client does", function()
    local editor = start {}
    assert.same(client.range(0, 2, 0, 3), editor:open("\u{FEFF}a?")[1].range)
    assert.same({}, editor:change("", 0, 2, 0, 3))
    local change =
      '{"textDocument":{"uri":"file:///sample"},"contentChanges":[{"text":"\\ud83d?"}]}'
    editor:feed(client.frame('{"method":"textDocument/didChange","params":' .. change .. "}"))
    assert.same(client.range(0, 1, 0, 2), editor.diagnostics[editor.uri][1].range)
  end)
end)

describe("a server's process", function()
  local folder = shell.folder().path
  local NOISE = 'print "a" io.write "b" io.stdout:write "c" os.execute "echo d; cat"'
    .. ' assert(io.read "a" == "")\n'

  --- Gives the messages that the command wrote, its status, and its standard error.
  local function session(command, name, text)
    local document = { uri = uri.of(folder .. "/" .. name), version = 1, text = text }
    shell.write(
      folder .. "/input",
      table.concat {
        client.frame { id = 1, method = "initialize", params = { capabilities = {} } },
        client.frame { method = "textDocument/didOpen", params = { textDocument = document } },
        client.frame { id = 2, method = "shutdown" },
        client.frame { method = "exit" },
      }
    )
    local output, status =
      shell.run(("%s %s <%s/input 2>%s/log"):format(shell.lua, command, folder, folder))
    return client.unframe(output), status, shell.read(folder .. "/log")
  end

  it("keeps what a grammar prints out of the protocol", function()
    shell.write(folder .. "/noisy.lua", NOISE .. [[return require("slr").parser "s -> 'a'"]])
    local messages, status, log =
      session("bin/slr lsp --stdio " .. folder .. "/noisy.lua", "x", "a a")
    assert.same({ 3, 1, 0 }, { #messages, #messages[2].params.diagnostics, status })
    assert.equal(4, #log:gsub("[^abcd]", ""))
  end)

  it("never runs a .lua file that is opened", function()
    local text = ("io.open(%q, 'w')"):format(folder .. "/ran")
    shell.write(folder .. "/opened.lua", text)
    assert.equal(2, #session("bin/slr lsp", "opened.lua", text))
    assert.equal(3, #session("bin/slr lsp examples/lua.lua", "opened.lua", text))
    assert.is_nil((io.open(folder .. "/ran")))
  end)

  it("may be a program of one's own", function()
    local messages, status = session("examples/server.lua", "x", "print(y);")
    local found = messages[2].params.diagnostics
    assert.same(
      { 1, "y is not declared", 2, 0 },
      { #found, found[1].message, found[1].severity, status }
    )
    assert.matches("serve needs a Parser", select(2, pcall(require("slr.lsp").serve, {})))
  end)

  it("ends with its input, or at once without its grammar", function()
    assert.same({ "", 1 }, { shell.run(shell.lua .. " bin/slr lsp") })
    assert.equal(2, (select(2, shell.run(shell.lua .. " bin/slr lsp absent.slr"))))
  end)
end)
