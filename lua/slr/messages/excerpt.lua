--- A line of a user's text with a caret, safe to send to a terminal.
local compat = require "slr.base.compat"
local location = require "slr.base.location"
local width = require "slr.messages.width"

local utf8 = compat.utf8

local excerpt = {}

local CELLS = 68 -- with the margin, this fits 80 columns
local TAB = "    "

--- No more than this many bytes on either side of the caret can show.
excerpt.REACH = 4 * CELLS + 8

local function hex(bytes)
  return (bytes:gsub(".", function(byte)
    return ("\\x%02X"):format(byte:byte())
  end))
end

--- A no-break space, a soft hyphen, a zero-width space and a byte-order mark.
local INVISIBLE = { [0xA0] = true, [0xAD] = true, [0x200B] = true, [0xFEFF] = true }

local function is_control(code)
  local reorders = (code >= 0x202A and code <= 0x202E) or (code >= 0x2066 and code <= 0x2069)
  local is_barred = code == 0xFFFE or code == 0xFFFF -- from XML, and so from SVG
  return (code >= 0x80 and code < 0xA0) or reorders or is_barred or INVISIBLE[code]
end

--- The characters of a text, each as it is shown.
local function shown_characters(text)
  local list, position = {}, 1
  while position <= #text do
    local character, shown = text:sub(position, position)
    if character:byte() < 0x80 then
      shown = character == "\t" and TAB or character:gsub("[^ -~\x80-\xFF]", hex)
    elseif utf8.len(text, position, position) then
      local code = utf8.codepoint(text, position)
      character = utf8.char(code)
      shown = is_control(code) and ("\\u{%X}"):format(code) or character
    end
    list[#list + 1] = shown or hex(character)
    position = position + #character
  end
  return list
end

--- The text with control characters and stray bytes spelled as escapes.
---@param text string
---@return string
function excerpt.printable(text)
  return text:find "[^ -~]" and table.concat(shown_characters(text)) or text
end

local ESCAPES = { ["\n"] = "\\n", ["\r"] = "\\r", ["\t"] = "\\t", ['"'] = '\\"', ["\\"] = "\\\\" }

--- A string in double quotes, with escapes for whatever does not print.
---@param text string
---@return string
function excerpt.quote(text)
  return '"' .. excerpt.printable((text:gsub('[\n\r\t"\\]', ESCAPES))) .. '"'
end

--- How many of the characters fit in `room` cells, counted from the front or the back.
local function fitting(characters, room, from_back)
  for count = 1, #characters do
    room = room - math.max(1, width.of(characters[from_back and #characters + 1 - count or count]))
    if room < 0 then return count - 1 end
  end
  return #characters
end

--- The line that holds byte `offset`, cut to fit, and under it the caret.
---@param text string
---@param offset integer
---@param line integer the number to show
---@param span? { last: integer, digits: integer, goes_on: boolean } underlines up to that byte
---@return string
function excerpt.lines(text, offset, line, span)
  if offset == 1 and text:sub(1, 3) == location.BYTE_ORDER_MARK then offset = 4 end
  local head = text:sub(math.max(1, offset - excerpt.REACH), offset - 1):match "[^\r\n]*$"
  local before = shown_characters((head:gsub("^" .. location.BYTE_ORDER_MARK, "")))
  local tail = text:sub(offset, offset + excerpt.REACH):match "^[^\r\n]*"
  local after = shown_characters(tail)

  local reserved = math.min(math.floor(CELLS / 3), width.of(table.concat(after)))
  local kept = fitting(before, CELLS - reserved, true)
  local left = (kept < #before and "…" or "") .. table.concat(before, "", #before - kept + 1)
  kept = fitting(after, CELLS + 1 - width.of(left))
  local right = table.concat(after, "", 1, kept) .. (kept < #after and "…" or "")

  local marked = span and tail:sub(1, math.max(0, span.last - offset + 1)) or ""
  local cells = math.min(width.of(table.concat(shown_characters(marked))), width.of(right))
  local marks = span and span.goes_on and ("~"):rep(cells) or "^" .. ("~"):rep(cells - 1)

  local number = ("%d"):format(line)
  local margin = (" "):rep(span and span.digits or #number)
  local shown = ("  %s%s | %s%s"):format(margin:sub(#number + 1), number, left, right)
  shown = shown:gsub(" +$", "")
  if marks == "" then return shown end
  return ("%s\n  %s | %s%s"):format(shown, margin, (" "):rep(width.of(left)), marks)
end

return excerpt
