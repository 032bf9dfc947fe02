--- Runs one case, and compares what it gives with what is expected.
local excerpt = require "slr.messages.excerpt"
local lpeg = require "lpeg"
local match = require "slr.base.match"
local options = require "slr.base.options"
local saved = require "slr.engine.saved"

---@class slr.Verdict
---@field passed boolean
---@field actual string as an expectation would be written
---@field errors slr.Error[]
---@field tree? slr.SyntaxTree

local verdict = {}

local P, S, C, Ct = lpeg.P, lpeg.S, lpeg.C, lpeg.Ct
local blank = S " \t\r\n"
local function quoted(quote)
  return quote * ("\\" * P(1) + (1 - S("\r\n" .. quote))) ^ 0 * quote
end
local word = quoted "'" + quoted '"' + S "()" + (1 - blank - S "()") ^ 1
local words = Ct((blank ^ 0 * C(word)) ^ 0)

--- Blanks between the words of an expectation do not count.
---@param text string
---@return string
local function essence(text)
  return table.concat(match(words, text), "\n")
end

local DEEPEST = 100

--- An expectation laid out as `slr test` would write it, so that a diff shows no mere layout.
---@param text string
---@return string[]
function verdict.lines(text)
  local lines, depth, before = {}, 0, ""
  if not text:find "^%s*%(" then
    for line in text:gmatch "[^ \t\r\n][^\r\n]*" do
      lines[#lines + 1] = line
    end
    return lines
  end
  local list = match(words, text)
  for i, each in ipairs(list) do
    -- A token's text stays on the line of its name, as does the token that is missing.
    local is_text = list[i - 2] == "(" and list[i + 1] == ")" and before:find "^[^a-z]"
    if each == ")" or before == "(" then
      lines[#lines] = lines[#lines] .. each
    elseif is_text or before:find "^[^'\"].*:$" then
      lines[#lines] = lines[#lines] .. " " .. each
    else
      lines[#lines + 1] = ("  "):rep(math.min(depth, DEEPEST)) .. each
    end
    depth, before = depth + (each == "(" and 1 or each == ")" and -1 or 0), each
  end
  return lines
end

--- An expected error may leave out the end of its message, such as the repair.
---@param expected string[]
---@param actual string[]
---@return boolean
local function have_same_errors(expected, actual)
  for i, line in ipairs(expected) do
    local start = line:match "^.*[^ \t]"
    local given = actual[i] or ""
    if given:sub(1, #start) ~= start or given:find("^[^ ,;]", #start + 1) then return false end
  end
  return #expected == #actual
end

--- A case with errors expects them, each with its line within the input. If it has a tree all the
--- same, that is compared with the repaired one.
---@param parser slr.Parser
---@param case slr.Case
---@param given slr.ParseOptions
---@return slr.Verdict
function verdict.of(parser, case, given)
  given = options.merge(given, { start = case.start })
  local reading = options.merge(given, { encoding = "utf-8" })
  reading.max_errors = nil
  local text = saved.text(parser, case.input:gsub("\r\n?", "\n"), reading) --[[@as string]]
  local tree, limit = parser:syntax(text, given)
  local errors, lines = tree and tree.errors or { limit }, {}
  for i, err in ipairs(errors) do
    lines[i] = ("%d:%d: "):format(err.line or 1, err.column or 1)
      .. excerpt.printable(err.message:match "[^\n]*")
  end
  local wants_repair = case.expected:find "%(%s*MISSING%s" or case.expected:find "%(%s*ERROR%s"
  local is_tree = tree and (not errors[1] or wants_repair and case.expected:find "^%s*%(")
  local actual = is_tree and tostring(tree) or table.concat(lines, "\n")
  local passed = is_tree and essence(actual) == essence(case.expected)
    or not is_tree and have_same_errors(verdict.lines(case.expected), lines)
  if case.error then passed = errors[1] ~= nil and (passed or case.expected == "") end
  return { passed = passed, actual = actual, errors = errors, tree = tree }
end

return verdict
