-- A client for a language server that runs in a coroutine of this process.
local dkjson = require "dkjson"
local serve = require "slr.lsp.server"

local Client = {}
Client.__index = Client

local client = {}

function client.frame(message)
  local content = type(message) == "string" and message or dkjson.encode(message)
  return ("Content-Length: %d\r\n\r\n%s"):format(#content, content)
end

--- The messages in a server's output, which must hold nothing else.
function client.unframe(output)
  local messages, position = {}, 1
  while position <= #output do
    local length, first = output:match("^Content%-Length: (%d+)\r\n\r\n()", position)
    position = assert(first, output:sub(position)) + tonumber(length)
    messages[#messages + 1] = assert(dkjson.decode(output:sub(first, position - 1)))
  end
  return messages
end

--- Gives the server some bytes, and lets it run until it would wait. Gives what it wrote.
function Client:exchange(bytes)
  self.input, self.output = bytes, {}
  local _, status = assert(coroutine.resume(self.thread))
  self.status = status
  return table.concat(self.output)
end

--- The same, with the messages decoded. Notifications are kept as an editor would keep them.
function Client:feed(bytes)
  local messages = client.unframe(self:exchange(bytes))
  for _, message in ipairs(messages) do
    if message.method == "textDocument/publishDiagnostics" then
      self.diagnostics[message.params.uri] = message.params.diagnostics
    elseif message.method == "window/showMessage" then
      table.insert(self.shown, message.params.message)
    end
  end
  return messages
end

function Client:notify(method, params)
  return self:feed(client.frame { jsonrpc = "2.0", method = method, params = params })
end

--- Gives the result and the error.
function Client:request(method, params)
  self.id = self.id + 1
  local request = { jsonrpc = "2.0", id = self.id, method = method, params = params }
  for _, message in ipairs(self:feed(client.frame(request))) do
    if message.id == self.id and not message.method then return message.result, message.error end
  end
  error("no response to " .. method)
end

function Client:open(text, uri)
  self.uri = uri or "file:///sample"
  self:notify(
    "textDocument/didOpen",
    { textDocument = { uri = self.uri, version = 1, text = text } }
  )
  return self.diagnostics[self.uri]
end

function client.range(line, character, last_line, last_character)
  local start = { line = line, character = character }
  return { start = start, ["end"] = { line = last_line, character = last_character } }
end

--- Replaces a range of the last opened document.
function Client:change(text, ...)
  self:notify("textDocument/didChange", {
    textDocument = { uri = self.uri, version = 2 },
    contentChanges = { { text = text, range = ... and client.range(...) } },
  })
  return self.diagnostics[self.uri]
end

--- A request about the last opened document.
function Client:ask(verb, line, character, params)
  params = params or {}
  params.textDocument = { uri = self.uri }
  params.position = line and { line = line, character = character }
  return self:request("textDocument/" .. verb, params)
end

--- With capabilities, the server is also initialized.
function client.start(service, capabilities)
  local self = setmetatable({ id = 0, diagnostics = {}, shown = {} }, Client)
  local channel = {}
  function channel.receive(_, milliseconds)
    if self.input == "" and milliseconds > 0 then coroutine.yield() end
    local bytes = self.input
    self.input = ""
    return bytes
  end
  function channel.send(_, bytes)
    table.insert(self.output, bytes)
  end
  self.thread = coroutine.create(function()
    return serve(service, channel)
  end)
  if capabilities then
    self.server = self:request("initialize", { capabilities = capabilities }).capabilities
    self:notify("initialized", {})
  end
  return self
end

return client
