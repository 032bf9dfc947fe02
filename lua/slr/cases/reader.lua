--- Reads a file of cases, laid out as in a tree-sitter corpus:
--- a title between lines of `=`, the input, a line of `-`, and what is expected.
local fault = require "slr.base.fault"

---@class slr.Case
---@field title string
---@field at slr.Place of the title
---@field line integer of the title
---@field input string without the blank lines around it
---@field input_line integer
---@field expected string likewise, and empty if there is nothing yet
---@field from integer the first byte of `expected`, or where it would go
---@field to integer its last
---@field skip? boolean
---@field error? boolean any error will do
---@field start? string the start symbol

---@class slr.CaseLine
---@field text string without its end, or the blanks before that
---@field first integer
---@field last integer with those blanks

local reader = {}

---@param text string
---@return slr.CaseLine[]
local function split(text)
  local lines, first = {}, text:find "^\u{FEFF}" and 4 or 1
  while first <= #text do
    local stop = text:find("[\r\n]", first) or #text + 1
    local line = text:sub(first, stop - 1):gsub("\u{A0}", " ")
    lines[#lines + 1] = { text = line:match "^.*[^ \t]" or "", first = first, last = stop - 1 }
    first = stop + (text:sub(stop, stop + 1) == "\r\n" and 2 or 1)
  end
  return lines
end

--- The lines that open and close each title. Whatever follows the file's first `===` must follow
--- each of its other rules too, which lets an input have plain ones.
---@param lines slr.CaseLine[]
---@return { open: integer, close: integer }[]
---@return string suffix
local function find_headers(lines)
  local headers, suffix, open = {}, nil, nil
  for i, line in ipairs(lines) do
    local rest = line.text:match "^===+(.*)"
    local is_rule = rest and rest == (suffix or rest)
    suffix = suffix or rest
    if is_rule and open and i > open + 1 then
      headers[#headers + 1], open = { open = open, close = i }, nil
    elseif is_rule or line.text == "" then
      open = is_rule and i or nil
    end
  end
  return headers, suffix or ""
end

---@class slr.CaseReader
---@field source slr.Source
---@field lines slr.CaseLine[]
---@field suffix string
local Reader = {}
Reader.__index = Reader

---@param line integer
---@return slr.Place
function Reader:place(line)
  return { source = self.source, offset = self.lines[line].first }
end

--- How long the line's rule of that sign is, or 0 if it is none.
---@param line integer
---@param sign string a pattern
---@return integer
function Reader:rule(line, sign)
  local signs, rest = self.lines[line].text:match("^(" .. sign:rep(3) .. "+)(.*)")
  return rest == self.suffix and #signs or 0
end

--- The lines within these that are not blank, and their bytes.
---@param first integer
---@param last integer
---@return integer first
---@return integer? from nil if all are blank
---@return integer? to
function Reader:trim(first, last)
  while first <= last and self.lines[first].text == "" do
    first = first + 1
  end
  while first <= last and self.lines[last].text == "" do
    last = last - 1
  end
  if first > last then return first end
  return first, self.lines[first].first, self.lines[last].last
end

---@param header { open: integer, close: integer }
---@return slr.Case
function Reader:title(header)
  local case, words = { at = self:place(header.open + 1), line = header.open + 1 }, {}
  for i = header.open + 1, header.close - 1 do
    local text = self.lines[i].text:match "^[ \t]*(.*)"
    local start = text:match "^:start%((.+)%)$"
    if start then
      case.start = start
    elseif text == ":skip" or text == ":error" then
      case[text:sub(2)] = true
    elseif text:find "^:[a-z]" then
      fault.unknown(
        self:place(i),
        "unknown attribute '%s'",
        text,
        { ":skip", ":error", ":start(rule)" }
      )
    else
      words[#words + 1] = text
    end
  end
  case.title = table.concat(words, " ")
  return case
end

local UNCLOSED = "a title needs a line of = above it and below it, with no blank line between"

--- The longest line of `-` ends the input, and of those the last. A line of `=` after another as
--- long is taken for a broken title, which would make two cases one.
---@param case slr.Case
---@param first integer
---@param last integer
---@return integer
function Reader:divider(case, first, last)
  local longest, divider = 0, nil
  for i = first, last do
    if self:rule(i, "%-") >= math.max(longest, 1) then
      longest, divider = self:rule(i, "%-"), i
    end
  end
  local has_ended = false
  for i = first, last do
    if has_ended and self:rule(i, "=") > 0 then fault.raise(self:place(i), UNCLOSED) end
    has_ended = has_ended or divider ~= nil and self:rule(i, "%-") == longest
  end
  return divider or fault.raise(case.at, "this case has no line of --- after its input")
end

---@param header { open: integer, close: integer }
---@param last integer its last line
---@return slr.Case
function Reader:case(header, last)
  local case, text = self:title(header), self.source.text
  local divider = self:divider(case, header.close + 1, last)
  local line, from, to = self:trim(header.close + 1, divider - 1)
  case.input, case.input_line = from and text:sub(from, to) or "", from and line or divider
  line, from, to = self:trim(divider + 1, last)
  case.from = from or self.lines[divider].last + 1
  case.to = to or case.from - 1
  case.expected = text:sub(case.from, case.to)
  local opening = from and self.lines[line].text
  if opening and not opening:find "^[ \t]*%(" and not opening:find "^[ \t]*%d+:%d+: " then
    fault.raise(self:place(line), "expected a tree in brackets, or errors such as '1:5: message'")
  end
  return case
end

--- Raises a located fault if the text is malformed. Text before the first title is a comment.
---@param text string
---@param name string
---@return slr.Case[]
function reader.read(text, name)
  local lines, cases = split(text), {}
  local headers, suffix = find_headers(lines)
  local source = { text = text, name = name }
  local self = setmetatable({ source = source, lines = lines, suffix = suffix }, Reader)
  for i = 1, headers[1] and headers[1].open - 1 or #lines do
    if self:rule(i, "=") > 0 then fault.raise(self:place(i), UNCLOSED) end
  end
  if not headers[1] then
    fault.raise(
      { source = source, offset = 1 },
      "there is no case here; each begins with a title between lines of ==="
    )
  end
  for i, header in ipairs(headers) do
    cases[i] = self:case(header, headers[i + 1] and headers[i + 1].open - 1 or #lines)
  end
  return cases
end

return reader
