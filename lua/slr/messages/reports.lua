--- Prints what `source:report` makes.
local excerpt = require "slr.messages.excerpt"

local reports = {}

local MOST_LINES = 4

--- The lines of a place, underlined. Of many, the first few and the last are shown.
---@param mention slr.Mention
---@param source slr.TextSource
local function underlined(mention, source)
  local text, shown = source.text, {}
  local last_line = source:locate(math.max(mention.offset, mention.last))
  local digits = #tostring(last_line)
  local function show(line)
    local is_first = line == mention.line
    local from = is_first and mention.offset or text:match("^[ \t]*()", source:offset(line, 1))
    local style = { last = mention.last, digits = digits, goes_on = not is_first }
    shown[#shown + 1] = excerpt.lines(text, from, line, style)
  end
  local is_long = last_line - mention.line >= MOST_LINES
  for line = mention.line, is_long and mention.line + 1 or last_line do
    show(line)
  end
  if is_long then
    shown[#shown + 1] = ("  %s | …"):format((" "):rep(digits))
    show(last_line)
  end
  return table.concat(shown, "\n")
end

---@param mention slr.Mention
---@param source slr.TextSource
---@param severity string
---@param code? string|integer
local function paragraph(mention, source, severity, code)
  local message = mention.message .. (code and (" [%s]"):format(code) or "")
  return ("%s:%d:%d: %s%s\n%s"):format(
    excerpt.printable(source.name),
    mention.line,
    mention.column,
    severity == "error" and "" or severity .. ": ",
    message:gsub("[^\n]+", excerpt.printable),
    underlined(mention, source)
  )
end

---@param report slr.Report
---@param source slr.TextSource
---@return string
function reports.report(report, source)
  local paragraphs = { paragraph(report, source, report.severity, report.code) }
  for i, note in ipairs(report.notes) do
    paragraphs[i + 1] = paragraph(note, source, "note")
  end
  return table.concat(paragraphs, "\n")
end

return reports
