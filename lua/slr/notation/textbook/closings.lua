--- Drops the `;`, `.` or `,` that closes each rule. Any of them could be a terminal, so the habit
--- of the whole grammar decides, and a note says so where that is not enough.
local lines = require "slr.notation.textbook.lines"

local MARKS = { ",", ";", "." }

--- How a grammar uses one mark.
---@class slr.Closing
---@field mark string
---@field closed slr.Line[] the last lines of rules that end in it
---@field all boolean every rule does
---@field is_list boolean every rule but the last does, as in a sentence that lists them
---@field is_final boolean just the last rule does
---@field alone boolean somewhere it has a line of its own
---@field doubled boolean somewhere it follows itself
---@field likely boolean it follows a nonterminal, nothing, quoted terminals or several alternatives
---@field attached boolean no space ever stands before it
---@field inside boolean it also ends an alternative that is not a rule's last
---@field elsewhere boolean it also stands somewhere other than at the end of a rule

--- The rules of one name may well end alike, but hardly in a full stop.
local function is_habit(use, grammar)
  local is_yacc = grammar.colons and use.mark == ";"
  return use.all and (grammar.varied or is_yacc or use.mark == "." and grammar.rules > 1)
end

--- What to do, by the first case that holds, and whether the other reading is likely too.
---@type { drop?: boolean, note?: boolean, holds: fun(use: slr.Closing, grammar: table): any }[]
-- stylua: ignore
local CASES = {
  { drop = true, holds = function(use, grammar)
    return use.alone or use.doubled and is_habit(use, grammar)
  end },
  { note = true, holds = function(use) return use.inside and use.all end },
  { holds = function(use) return use.inside end },
  { drop = true, holds = function(use, grammar)
    return is_habit(use, grammar) and use.likely
  end },
  { drop = true, note = true, holds = is_habit },
  { drop = true, holds = function(use, grammar)
    return use.is_list and grammar.varied and use.attached and #use.closed > 1
  end },
  { drop = true, note = true, holds = function(use, grammar)
    return use.is_list and grammar.varied
  end },
  { drop = true, note = true, holds = function(use)
    return use.is_final and use.mark == "." and use.attached and not use.elsewhere
  end },
  { note = true, holds = function(use, grammar)
    local is_common = 2 * #use.closed > grammar.rules or grammar.colons
    return use.all or not use.elsewhere and (use.mark ~= ";" or is_common)
  end },
}

local function ends_in(line, mark)
  return line.text:sub(-1) == mark
end

--- Whether the text of a rule, up to its mark, makes that mark unlikely as a terminal.
local function is_complete(read, line, body)
  local last = body:match "[^ ]*$"
  local is_empty = line.heads[1] and #body < line.heads[#line.heads].from
  local nonterminal = read.rules[last] or read.rules[last:match "[A-Z]'*$"]
  return is_empty or nonterminal or line.heads[2] or body:find '[|"]'
end

---@param read slr.Reading
---@return slr.Closing
local function study(read, grammar, mark)
  local use, pattern = { mark = mark, closed = {}, attached = true }, "%" .. mark
  for _, line in ipairs(read.lines) do
    local text, is_last = line.text, grammar.is_last[line]
    local is_closed = ends_in(line, mark) and not text:find "%.%.$"
    if is_closed and is_last then
      local body = text:sub(1, -2):match "^.*[^ ]" or ""
      table.insert(use.closed, line)
      use.alone, use.doubled = use.alone or body == "", use.doubled or body:sub(-1) == mark
      use.likely = use.likely or is_complete(read, line, body)
      use.attached = use.attached and #body == #text - 1
    end
    local is_closed_below = grammar.is_closed_below[line]
    use.inside = use.inside
      or text:find(pattern .. " *|")
      or is_closed and not (is_last or is_closed_below)
    use.elsewhere = use.elsewhere or not line.heads[2] and text:find(pattern .. ".")
  end
  local count, final = #use.closed, read.lines[#read.lines]
  use.all = count == grammar.rules
  use.is_final = count == 1 and use.closed[1] == final
  local is_sentence = mark == "," or use.attached and mark == ";" and ends_in(final, ".")
  use.is_list = is_sentence and count == grammar.rules - 1 and use.closed[count] ~= final
  return use
end

--- What the cases ask about the grammar as a whole.
---@param list slr.Line[]
local function outline(list)
  local first = list[1].heads[1]
  local grammar = { rules = 0, is_last = {}, is_closed_below = {}, colons = first.arrow == ":" }
  for i, line in ipairs(list) do
    local head, below = line.heads[1], list[i + 1]
    grammar.varied = grammar.varied or line.heads[2] or head and head.name ~= first.name
    grammar.is_last[line] = not below or below.heads[1] ~= nil
    grammar.is_closed_below[line] = below and #below.text == 1
    grammar.rules = grammar.rules + (grammar.is_last[line] and 1 or 0)
  end
  return grammar
end

---@param read slr.Reading
---@param use slr.Closing
local function note(read, use, is_dropped)
  local line, mark = use.closed[1], use.mark
  local assumed = is_dropped and "The %s that ends a rule is dropped as a closing mark."
    or "The %s that ends a rule is read as a terminal."
  local cure = is_dropped and "If it is a terminal, add --terminator none"
    or ("If it only closes the rule, add --terminator '%s'"):format(mark)
  read:note(
    "terminator",
    line.place(#line.text),
    assumed:format(mark),
    cure .. " (the option terminator)."
  )
end

local function decide(read, grammar, use)
  if read.options.terminator then return { drop = read.options.terminator == use.mark } end
  for _, case in ipairs(CASES) do
    if case.holds(use, grammar) then return case end
  end
  return {}
end

local closings = {}

--- The step. Only one mark closes the rules, so that the `;` of `D -> int id ; .` stays.
---@param read slr.Reading
function closings.drop(read)
  if not read.lines[1] then return end
  local grammar, final, doubtful = outline(read.lines), read.lines[#read.lines], {}
  for _, mark in ipairs(MARKS) do
    local use = study(read, grammar, mark)
    local case = use.closed[1] and decide(read, grammar, use) or {}
    if case.drop then
      if case.note then note(read, use, true) end
      if use.is_list and ends_in(final, ".") then table.insert(use.closed, final) end
      for _, line in ipairs(use.closed) do
        lines.cut(line, #line.text)
      end
      doubtful = {}
      break
    end
    doubtful[#doubtful + 1] = case.note and use or nil
  end
  for _, use in ipairs(doubtful) do
    note(read, use, false)
  end
  read:rewrite(function(line, into)
    if line.text:find "[^;.]" then into[#into + 1] = line end
  end)
end

return closings
