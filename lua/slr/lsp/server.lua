--- The part of the Language Server Protocol that no language changes: the life cycle, the open
--- documents, and the handing of requests to a service.
local compat = require "slr.base.compat"
local connections = require "slr.lsp.connection"
local positions = require "slr.lsp.positions"
local slr = require "slr"
local uri = require "slr.lsp.uri"

---@class slr.OpenDocument
---@field uri string as the client spells it
---@field path? string
---@field version? integer
---@field text string
---@field analysis? table what the service knows of this text; a change drops it
---@field last_good? slr.Grammar of a grammar file
---@field is_stale? boolean the client's diagnostics are of an older text

--- Gives a request's result, or nil and why it refuses.
---@alias slr.Answer fun(service: any, document: slr.OpenDocument, params: table): any, string?

--- What a server serves.
---@class slr.Service
---@field capabilities table
---@field requests table<string, slr.Answer> by method
---@field diagnose fun(self: any, document: slr.OpenDocument): table[]?
---@field poll? fun(self: any) looks at the disk, between messages
---@field server? slr.Server

---@class slr.Server
---@field connection slr.Connection
---@field service slr.Service
---@field documents table<string|integer, slr.OpenDocument> by URI, and in the order of opening
---@field state "new"|"running"|"shut down"
---@field unit "byte"|"utf-16"
---@field client table its capabilities
---@field shown? string the last trouble that the user saw
---@field asked integer how many requests the server has made
local Server = {}
Server.__index = Server

local PARSE_ERROR, INVALID_REQUEST, METHOD_NOT_FOUND = -32700, -32600, -32601
local INVALID_PARAMS, INTERNAL_ERROR, NOT_INITIALIZED = -32602, -32603, -32002
local REQUEST_FAILED = -32803
local ERROR_MESSAGE = 1

--- How long the server waits for a message before it looks at the disk again, in milliseconds.
local POLL_INTERVAL = 200

---@param method string
---@param params table
function Server:notify(method, params)
  self.connection:send { method = method, params = params }
end

--- Logs a trouble. It is also shown, unless it is slight or would be shown at each keystroke.
---@param problem any
---@param is_slight? boolean
function Server:report(problem, is_slight)
  local message = tostring(problem)
  self:notify("window/logMessage", { type = ERROR_MESSAGE, message = message })
  if is_slight or message == self.shown then return end
  self.shown = message
  self:notify("window/showMessage", { type = ERROR_MESSAGE, message = message:match "[^\n]*" })
end

--- Whether the client has the capability that these keys lead to.
---@param ... string
---@return any
function Server:client_has(...)
  local value = self.client ---@type any
  for _, key in ipairs { ... } do
    value = type(value) == "table" and value[key]
  end
  return value
end

--- The open document with that path.
---@param path string
---@return slr.OpenDocument?
function Server:document_at(path)
  for _, document in ipairs(self.documents) do
    if document.path == path then return document end
  end
end

--- Has every document analysed anew.
function Server:invalidate()
  for _, document in ipairs(self.documents) do
    document.analysis, document.is_stale = nil, true
  end
  if self.documents[1] and self:client_has("workspace", "semanticTokens", "refreshSupport") then
    self.asked = self.asked + 1
    self.connection:send { id = self.asked, method = "workspace/semanticTokens/refresh" }
  end
end

function Server:publish()
  for _, document in ipairs(self.state == "running" and self.documents or {}) do
    if document.is_stale then
      document.is_stale = nil
      local is_done, found = pcall(self.service.diagnose, self.service, document)
      if not is_done then self:report(found) end
      if found then
        local params = { uri = document.uri, version = document.version }
        params.diagnostics = is_done and found or {}
        self:notify("textDocument/publishDiagnostics", params)
      end
    end
  end
end

local function is_count(value)
  return compat.tointeger(value) and value >= 0 and value < 2 ^ 31
end

local function is_position(value)
  return type(value) == "table" and is_count(value.line) and is_count(value.character)
end

--- Half of a surrogate pair is no UTF-8, and U+FFFD is as wide in either encoding.
local function whole_characters(text)
  if not text:find("\xED", 1, true) then return text end
  return (text:gsub("\xED[\xA0-\xBF].", "\u{FFFD}"))
end

---@param text string
---@param change any
---@return string?
function Server:changed(text, change)
  if type(change) ~= "table" or type(change.text) ~= "string" then return nil end
  local range, new = change.range, whole_characters(change.text)
  if not range then return new end
  if type(range) ~= "table" or not is_position(range.start) or not is_position(range["end"]) then
    return nil
  end
  local places = positions(slr.source(text), self.unit)
  local from, to = places:offset(range.start), places:offset(range["end"])
  return from <= to and text:sub(1, from - 1) .. new .. text:sub(to) or nil
end

--- Clients spell one file's URI in several ways.
---@param params table
---@return slr.OpenDocument?
function Server:document(params)
  local name = type(params.textDocument) == "table" and params.textDocument.uri
  if type(name) ~= "string" then return nil end
  local path = not self.documents[name] and uri.path(name)
  return path and self:document_at(path) or self.documents[name]
end

--- Each gives what is wrong with the message, if anything is.
---@type table<string, fun(self: slr.Server, params: table, document?: slr.OpenDocument): string?>
local NOTIFICATIONS = {}

NOTIFICATIONS["textDocument/didOpen"] = function(self, params, document)
  local item = params.textDocument
  if type(item) ~= "table" or type(item.uri) ~= "string" or type(item.text) ~= "string" then
    return "it needs a document with a URI and a text"
  end
  if not document then
    document = { uri = item.uri, path = uri.path(item.uri), text = "" }
    self.documents[item.uri], self.documents[#self.documents + 1] = document, document
  end
  document.text, document.version = whole_characters(item.text), compat.tointeger(item.version)
  document.analysis, document.is_stale = nil, true
end

NOTIFICATIONS["textDocument/didChange"] = function(self, params, document)
  if not document then return "the document is not open" end
  if type(params.contentChanges) ~= "table" then return "it needs a list of changes" end
  local text = document.text ---@type string?
  for _, change in ipairs(params.contentChanges) do
    text = text and self:changed(text, change)
  end
  if not text then return "a change has no text, or a wrong range" end
  document.text, document.version = text, compat.tointeger(params.textDocument.version)
  document.analysis, document.is_stale = nil, true
end

NOTIFICATIONS["textDocument/didClose"] = function(self, _, document)
  if not document then return "the document is not open" end
  for i = #self.documents, 1, -1 do
    if self.documents[i] == document then table.remove(self.documents, i) end
  end
  self.documents[document.uri] = nil
  self:notify("textDocument/publishDiagnostics", { uri = document.uri, diagnostics = {} })
end

---@param params table
function Server:initialize(params)
  self.state, self.client = "running", params.capabilities
  local offered = self:client_has("general", "positionEncodings")
  for _, encoding in ipairs(type(offered) == "table" and offered or {}) do
    if encoding == "utf-8" then self.unit = "byte" end
  end
  local capabilities = self.service.capabilities
  capabilities.positionEncoding = self.unit == "byte" and "utf-8" or "utf-16"
  if
    capabilities.renameProvider and self:client_has("textDocument", "rename", "prepareSupport")
  then
    capabilities.renameProvider = { prepareProvider = true }
  end
  capabilities.textDocumentSync = { openClose = true, change = 2, save = true }
  return { capabilities = capabilities, serverInfo = { name = "slr", version = slr._VERSION } }
end

--- What each kind of request needs besides a document.
local function are_valid(method, params)
  local verb = method:match "[^/]*$"
  if verb == "selectionRange" then
    local is_valid = type(params.positions) == "table"
    for _, position in ipairs(is_valid and params.positions or {}) do
      is_valid = is_valid and is_position(position)
    end
    return is_valid
  end
  if verb == "full" or verb == "foldingRange" or verb == "documentSymbol" then return true end
  return is_position(params.position) and (verb ~= "rename" or type(params.newName) == "string")
end

---@param method string
---@param params table
---@return any result
---@return integer? code of an error
---@return string? message
function Server:answer(method, params)
  if self.state == "shut down" then return nil, INVALID_REQUEST, "the server has been shut down" end
  if method == "initialize" then
    if self.state == "new" then return self:initialize(params) end
    return nil, INVALID_REQUEST, "the server has been initialized"
  end
  if self.state == "new" then return nil, NOT_INITIALIZED, "the first request is initialize" end
  self:publish()
  if method == "shutdown" then
    self.state = "shut down"
    return nil
  end
  local handle, document = self.service.requests[method], self:document(params)
  if not handle then return nil, METHOD_NOT_FOUND, "there is no method " .. method end
  if not document then return nil, INVALID_PARAMS, "the document is not open" end
  if not are_valid(method, params) then
    return nil, INVALID_PARAMS, "a position or a name is missing or malformed"
  end
  local is_done, result, refusal = pcall(handle, self.service, document, params)
  if not is_done then return nil, INTERNAL_ERROR, tostring(result) end
  return result, refusal and REQUEST_FAILED, refusal
end

---@param id any
---@param result any
---@param code? integer
---@param message? string
function Server:respond(id, result, code, message)
  local response = { id = id or connections.NULL }
  if code then
    response.error = { code = code, message = message }
  else
    response.result = result or connections.NULL
  end
  self.connection:send(response)
end

---@param message any
---@return integer? status if the server is to end
function Server:handle(message)
  if type(message) ~= "table" then message = {} end
  local id, method, params = message.id, message.method, message.params or {}
  -- No result of the client's matters, and one that is null decodes to nothing.
  local is_response = message.result
    or message.error
    or is_count(id) and id > 0 and id <= self.asked
  if method == nil and is_response then return nil end
  local has_id = type(id) == "string" or type(id) == "number"
  if type(method) ~= "string" or type(params) ~= "table" or id ~= nil and not has_id then
    self:respond(has_id and id, nil, INVALID_REQUEST, "this is no request or notification")
  elseif has_id then
    self:respond(id, self:answer(method, params))
  elseif method == "exit" then
    return self.state == "shut down" and 0 or 1
  elseif self.state == "running" and NOTIFICATIONS[method] then
    local problem = NOTIFICATIONS[method](self, params, self:document(params))
    if problem then self:report(("%s was ignored: %s"):format(method, problem)) end
  end
end

--- Diagnostics wait until no message does, so that a burst of keystrokes costs one parse.
---@return integer status
function Server:run()
  local wait = POLL_INTERVAL
  while true do
    local message, why = self.connection:receive(wait)
    if self.service.poll and self.state == "running" then self.service:poll() end
    wait = why == "idle" and POLL_INTERVAL or 0
    if why == "idle" or why == "closed" then
      self:publish()
      if why == "closed" then return self.state == "shut down" and 0 or 1 end
    elseif why then
      self:respond(nil, nil, PARSE_ERROR, why)
    else
      local status = self:handle(message)
      if status then return status end
    end
  end
end

--- Serves until the client says `exit` or goes away.
---@param service slr.Service
---@param channel slr.core.Channel
---@return integer status 0 if `shutdown` came first, and otherwise 1
return function(service, channel)
  local self = { service = service, connection = connections.new(channel), documents = {} }
  self.state, self.unit, self.asked = "new", "utf-16", 0
  service.server = setmetatable(self, Server)
  return service.server:run()
end
