--- How a file of cases was saved: what a word processor did to it, and how to write it back.
local compat = require "slr.base.compat"
local file = require "slr.base.file"

local utf8 = compat.utf8

local saving = {}

-- stylua: ignore
local PLAIN = {
  ["‘"] = "'", ["’"] = "'", ["“"] = '"', ["”"] = '"', ["–"] = "-", ["—"] = "--", ["…"] = "...",
  ["\u{A0}"] = " ",
}
local TYPESET = "[\xC2\xE2][\x80\xA0][\x93\x94\x98\x99\x9C\x9D\xA6]?"

--- What `slr test` writes has a no-break space nowhere, and a curly quote only within straight
--- ones. So any other in an expectation shows that the inputs were changed as well.
---@param text string
---@param expectations string[]
---@return string? plain nil if nothing shows that
function saving.straightened(text, expectations)
  local has_spaces, has_quotes = false, false
  for _, expected in ipairs(expectations) do
    has_spaces = has_spaces or expected:find("\u{A0}", 1, true) ~= nil
    for line in expected:gmatch "[^\r\n]+" do
      local outside = line:match "^[^'\"]*"
      has_quotes = has_quotes or outside:find "\xE2\x80[\x98\x99\x9C\x9D]" ~= nil
    end
  end
  if has_quotes then return (text:gsub(TYPESET, PLAIN)) end
  return has_spaces and text:gsub("\u{A0}", " ") or nil
end

---@param is_little boolean
---@return fun(text: string): string?
local function utf16(is_little)
  local function unit(code)
    local low, high = code % 256, math.floor(code / 256)
    return is_little and string.char(low, high) or string.char(high, low)
  end
  return function(text)
    return utf8.len(text)
        and text:gsub(utf8.charpattern, function(character)
          local code = utf8.codepoint(character) - 0x10000
          if code < 0 then return unit(code + 0x10000) end
          return unit(0xD800 + math.floor(code / 0x400)) .. unit(0xDC00 + code % 0x400)
        end)
      or nil
  end
end

---@param text string
---@return string?
local function windows_1252(text)
  local bytes, is_whole = {}, true
  for byte = 0x80, 0xFF do
    bytes[file.decode(string.char(byte), "windows-1252")] = string.char(byte)
    bytes[utf8.char(byte)] = string.char(byte)
  end
  local encoded = text:gsub("[\xC2-\xF4][\x80-\xBF]*", function(character)
    is_whole = is_whole and bytes[character] ~= nil
    return bytes[character]
  end)
  return is_whole and encoded or nil
end

--- The function that made these bytes of this text, if there is one.
---@param text string
---@param bytes string
---@return (fun(text: string): string?)?
function saving.encoder(text, bytes)
  for _, encode in ipairs { tostring, utf16(true), utf16(false), windows_1252 } do
    for _, mark in ipairs { "", "\u{FEFF}" } do
      if encode(mark .. text) == bytes then
        return function(changed)
          return encode(mark .. changed)
        end
      end
    end
  end
end

--- The text with new expectations, whose lines end as the file's do.
---@param text string
---@param changes { case: slr.Case, actual: string }[]
---@return string
function saving.updated(text, changes)
  local pieces, position, newline = {}, 1, text:match "\r?\n" or "\r"
  for _, change in ipairs(changes) do
    local case = change.case
    pieces[#pieces + 1] = text:sub(position, case.from - 1)
    pieces[#pieces + 1] = ((case.expected == "" and "\n\n" or "") .. change.actual):gsub(
      "\n",
      newline
    )
    position = case.to + 1
  end
  return table.concat(pieces) .. text:sub(position)
end

return saving
