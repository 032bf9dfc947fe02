--- JSON-RPC messages over a channel, each after a header with its length.
local compat = require "slr.base.compat"
local core = require "slr.core"
local dkjson = require "dkjson"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"

local json = lazy "slr.format.json"

local utf8 = compat.utf8

---@class slr.Connection
---@field channel slr.core.Channel
---@field chunks string[] the input that has come but is not yet a message
---@field size integer of those together
---@field charset? string that the last header named
---@field length? integer of the content, once its header has been read
local Connection = {}
Connection.__index = Connection

local connection = { NULL = dkjson.null }

--- Bytes that hold no header's end within this many are no header.
local LONGEST_HEADER = 4096

---@param rest string
function Connection:keep(rest)
  self.chunks, self.size = { rest }, #rest
end

--- Takes a header off the input, if a whole one has come.
---@return string? problem
function Connection:read_header()
  local text = table.concat(self.chunks):gsub("^[\r\n]+", "")
  local header, rest = text:match "^(.-)\r?\n\r?\n()"
  if not header then
    self:keep(#text > LONGEST_HEADER and text:sub(-LONGEST_HEADER) or text)
    return nil
  end
  self:keep(text:sub(rest))
  self.charset = compat.lower(header):match 'charset="?([a-z0-9-]+)'
  -- What comes before the name is the rest of a message whose length was wrong.
  self.length =
    compat.tointeger(tonumber(compat.lower(header):match "content%-length: *(%d+)" or ""))
  return not self.length and "a header has no Content-Length" or nil
end

---@param content string
---@return any message
---@return string? problem
local function decode(content)
  local is_done, message, after, problem = pcall(dkjson.decode, content)
  if not is_done then return nil, "the JSON nests too deeply" end
  if not problem and content:find("%S", after) then problem = "text follows the JSON" end
  if problem then return nil, "a message is no JSON: " .. problem end
  return message or false
end

--- The next message; or nil and "idle" if none is whole in that time, "closed" at the end of the
--- input, or else what is wrong with it.
---@param milliseconds integer
---@return any message
---@return string? why
function Connection:receive(milliseconds)
  while true do
    local problem = not self.length and self.size > 0 and self:read_header()
    if problem then return nil, problem end
    local length = self.length
    if length and self.size >= length then
      local text = table.concat(self.chunks)
      self.length = nil
      self:keep(text:sub(length + 1))
      if self.charset and not self.charset:find "^utf%-?8$" then
        return nil, "a message must be in UTF-8, not " .. self.charset
      end
      return decode(text:sub(1, length))
    end
    local bytes = self.channel:receive(milliseconds)
    if not bytes or bytes == "" then return nil, bytes and "idle" or "closed" end
    self.chunks[#self.chunks + 1], self.size = bytes, self.size + #bytes
  end
end

--- JSON is Unicode, so a stray byte of a hook's or a grammar's becomes U+FFFD.
---@param message table
function Connection:send(message)
  message.jsonrpc = "2.0"
  local content = dkjson.encode(message)
  if not utf8.len(content) then content = json.valid_text(content) end
  self.channel:send(("Content-Length: %d\r\n\r\n"):format(#content) .. content)
end

--- A list of integers, which is sent much faster than dkjson would write it.
---@param list integer[]
---@return integer[]
function connection.integers(list)
  return setmetatable(list, {
    __tojson = function()
      local texts, known = {}, {}
      for i = 1, #list do
        local number = list[i]
        known[number] = known[number] or tostring(number)
        texts[i] = known[number]
      end
      return "[" .. table.concat(texts, ",") .. "]"
    end,
  })
end

--- Takes over standard input and output. What is printed afterwards goes to standard error.
---@return slr.core.Channel
function connection.standard_channel()
  return core.channel(io.stdin, io.stdout, io.stderr)
    or fault.raise(nil, "a language server needs standard input, output and error")
end

---@param channel slr.core.Channel
---@return slr.Connection
function connection.new(channel)
  return setmetatable({ channel = channel, chunks = {}, size = 0 }, Connection)
end

return connection
