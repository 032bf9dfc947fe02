--- Warns of what is valid in a regex or a literal here, but means something else elsewhere.
local charset = require "slr.notation.regex.charset"
local lazy = require "slr.base.lazy"

local faults = lazy "slr.messages.faults"
local stock = lazy "slr.notation.ebnf.stock"

local BYTE = charset.BYTE

local doubts = {}

---@param reader slr.RegexReader
---@param position integer
---@param code string
---@param template string
local function remark(reader, position, code, template, ...)
  local message = template:format(...)
  table.insert(
    reader.scope.remarks,
    { code = code, at = reader:place(position), message = message }
  )
end

--- A brace that is neither a count nor the use of a name.
---@param reader slr.RegexReader
---@param start integer
function doubts.brace(reader, start)
  local written = reader.text:match("^{[^{}]*}", start) or ""
  local tight = written:gsub("[ \t]", "")
  if tight:find "^{%d+,?%d*}$" or tight:find "^{,%d+}$" then
    remark(
      reader,
      start,
      "regex-text",
      "%s is plain text; a count has no spaces: %s",
      written,
      tight
    )
  elseif tight:find "^{%d+[-.:;]+%d+}$" then
    remark(reader, start, "regex-text", "%s is plain text; a count is written {m,n}", written)
  elseif written:find "^{[A-Za-z_\128-\255][0-9A-Za-z_\128-\255]*}$" then
    local name = written:sub(2, -2)
    local nearest = faults.suggestion(name, reader.scope.tokens):match "^; did.*"
    if stock.TOKENS[name] then nearest = ("; %%use %s defines it"):format(name) end
    local template = "%s is plain text, since no token or fragment is named %s%s"
    remark(
      reader,
      start,
      "regex-text",
      template,
      written,
      name,
      nearest or "; if so meant, write \\{"
    )
  end
end

---@param reader slr.RegexReader
---@param start integer of a `\<` that has a `\>` after it
function doubts.word_edges(reader, start)
  local message = "\\< and \\> are plain text, and need no backslash; the edge of a word is \\b"
  remark(reader, start, "regex-text", message)
end

---@param reader slr.RegexReader just after the class
---@param open integer
---@param inside string what stands between its brackets
function doubts.class(reader, open, inside)
  local bare = inside:gsub("^%^", ""):gsub("\\[dDwWsSpP]", "\\"):gsub("\\[^{]", "x")
  bare = bare:gsub("%[:%^?[A-Za-z]+:%]", "\\")
  local operator = bare:match ".(&&)." or bare:match ".([-|~][-|~])[\\[]"
  local is_nested = bare:find "%[."
    and (reader.text:find("^%]", reader.position) or reader.text:find("^%b[]%]", reader.position))
  if bare:find "^:[a-z]+:$" then
    remark(
      reader,
      open,
      "regex-text",
      "[%s] is a class of those letters; write [[%s]]",
      inside,
      inside
    )
  elseif is_nested or operator and operator:sub(1, 1) == operator:sub(2) then
    local template = "classes neither nest nor combine, so %s is plain text in this one; "
      .. "to leave characters out, write (?![x])[a-z]"
    remark(reader, open, "regex-text", template, operator or "[")
  end
end

---@param set slr.Charset normalised
---@return integer? # the least byte, if the set has some of the bytes beyond ASCII and not all
local function some_bytes(set)
  for _, range in ipairs(set) do
    if range[1] > BYTE then
      return (range[1] > BYTE + 0x80 or range[2] < BYTE + 0xFF) and range[1] - BYTE or nil
    end
  end
end

--- Looks at the sets of a regex that go beyond ASCII. Bytes pass if they are all the bytes, if the
--- regex spells UTF-8 with them, or if the grammar is for binary data.
---@param reader slr.RegexReader
---@param sets { set: slr.Charset, first: integer, after: integer, is_negated?: string }[]
function doubts.wide_sets(reader, sets)
  local byte, byte_at, previous
  local are_bytes_meant = reader.scope.options.bom == false
  for _, each in ipairs(sets) do
    local set = charset.normalised(each.set)
    local low, high = set[1][1], set[#set][2]
    local follows_lead = previous
      and not reader.text:sub(previous.after, each.first - 1):find "[^()?:]"
    are_bytes_meant = are_bytes_meant or follows_lead and low > BYTE and high < BYTE + 0xC0
    previous = low >= BYTE + 0xC0 and each or nil
    if not byte then
      byte, byte_at = some_bytes(set), each.first
    end
    for _, range in ipairs(each.is_negated and {} or set) do
      if range[1] >= 0xD800 and range[2] <= 0xDFFF then
        local template = "\\u%04X is half of a UTF-16 pair, which UTF-8 text does not hold; "
          .. "name whole characters, as in [\\u{1F600}-\\u{1F64F}]"
        return remark(reader, each.first, "regex-surrogate", template, range[1])
      end
    end
  end
  if byte and not are_bytes_meant then
    local template = "\\x%02X is a byte, so it can cut a UTF-8 character in two; "
      .. "the character is \\u{%X}"
    remark(reader, byte_at, "regex-byte", template, byte, byte)
  end
end

--- A literal's text with each numbered escape in hexadecimal. C reads the number as octal and Lua
--- as decimal. It is octal here too, by the rule of regexes, with a warning unless all agree.
---@param text string
---@param at slr.Place
---@param remarks slr.Remark[]
---@return string
function doubts.numbered_escapes(text, at, remarks)
  return (
    text:gsub("\\(.)(%d?%d?)", function(first, rest)
      local digits = first .. rest
      if not first:find "%d" then return nil end
      local in_c = digits:find "^[0-7]+$" and tonumber(digits, 8)
      local is_read = in_c and in_c <= 0xFF and (first == "0" or #digits == 3)
      if not is_read or in_c ~= tonumber(digits) then
        local meaning = is_read and ("the byte \\x%02X, as in C"):format(in_c) or "no byte's number"
        local message = "in a literal \\%s is %s, where Lua would read %d; write \\xHH or \\\\"
        message = message:format(digits, meaning, tonumber(digits))
        table.insert(remarks, { code = "literal-escape", at = at, message = message })
      end
      return is_read and ("\\x%02X"):format(in_c) or nil
    end)
  )
end

return doubts
