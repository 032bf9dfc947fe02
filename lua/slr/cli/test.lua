--- slr test
local excerpt = require "slr.messages.excerpt"
local fault = require "slr.base.fault"
local faults = require "slr.messages.faults"
local file = require "slr.base.file"
local files = require "slr.cases.files"
local lazy = require "slr.base.lazy"
local options = require "slr.base.options"
local parser_of = require "slr.cli.parser"
local reader = require "slr.cases.reader"
local saving = require "slr.cases.saving"
local session = require "slr.cli.session"
local slr = require "slr"
local spell = require "slr.messages.spell"
local verdict = require "slr.cases.verdict"

local coverage = lazy "slr.cases.coverage"
local diff = lazy "slr.cases.diff"
local unparse = lazy "slr.notation.unparse"

local FAILED, MALFORMED = 1, 2
local COLOURS = { ["-"] = "31", ["+"] = "32" }

---@class slr.TestRun
---@field args slr.CommandLine
---@field parser slr.Parser
---@field counts table<string, integer> of the cases, by how they ended
---@field used table<slr.Rule, true>
local Run = {}
Run.__index = Run

---@param case slr.Case
---@param result slr.Verdict
---@return string
function Run:failure(case, result)
  local has_colour = session.style(self.args).colour
  local lines =
    { excerpt.printable(("%s:%d: failed: %s"):format(case.at.source.name, case.line, case.title)) }
  if case.error and not result.errors[1] then
    lines[2] = "  an error was expected, but the input is valid"
  elseif result.errors[1] and not case.expected:find "^%s*%d" and not result.actual:find "^%(" then
    for _, err in ipairs(result.errors) do
      local source = { text = case.at.source.text, name = case.at.source.name }
      local offset =
        slr.source(source.text):offset(case.input_line + (err.line or 1) - 1, err.column or 1)
      lines[#lines + 1] = faults.located({ source = source, offset = offset }, err.message)
    end
  else
    for _, line in ipairs(diff(verdict.lines(case.expected), verdict.lines(result.actual))) do
      local text = line.sign == "~" and "  ..." or line.sign .. " " .. excerpt.printable(line.text)
      local code = has_colour and COLOURS[line.sign]
      lines[#lines + 1] = code and "\27[" .. code .. "m" .. text .. "\27[0m" or text
    end
  end
  if case.expected == "" and not case.error then
    lines[#lines + 1] = "  nothing is expected yet; if this is right, run again with --update"
  end
  return table.concat(lines, "\n") .. "\n\n"
end

--- A file's text and cases, with what a word processor did to them undone.
---@param path string
---@param text string
---@return slr.Case[]
---@return string text
local function read_cases(path, text)
  local cases, expectations = reader.read(text, path), {}
  for i, case in ipairs(cases) do
    expectations[i] = case.expected
  end
  local plain = saving.straightened(text, expectations)
  if not plain then return cases, text end
  session.complain(
    ("%s: its no-break spaces and any curly quotes are read as plain ones"):format(path)
  )
  return reader.read(plain, path), plain
end

---@param case slr.Case
---@param changes table[]
---@return string outcome
function Run:case(case, changes)
  if case.skip then return "skipped" end
  local args = self.args
  local is_known, problem = pcall(self.parser.check, self.parser, "", { start = case.start })
  if case.start and not is_known then
    fault.raise(case.at, "%s", (tostring(problem):gsub("^slr: ", "")))
  end
  local result =
    verdict.of(self.parser, case, { max_depth = args.max_depth, max_errors = args.max_errors })
  if args.coverage then coverage.add(self.used, result.tree) end
  if result.passed then return "passed" end
  -- An input that has turned invalid or valid is more than a change of shape.
  local was_valid = case.expected:find "^%s*%(" and not result.actual:find "^%("
  if args.update and not was_valid and not (case.error and not result.errors[1]) then
    changes[#changes + 1] = { case = case, actual = result.actual }
    return "updated"
  end
  session.write(args, self:failure(case, result))
  if args.update and was_valid then
    session.write(
      args,
      "  --update keeps a tree whose input has errors; empty it to record them\n\n"
    )
  end
  return "failed"
end

---@param path string
function Run:file(path)
  local bytes, problem = file.bytes(path)
  local original
  if bytes then
    original, problem = file.decode(bytes, self.args.encoding)
  end
  if not bytes or not original then return fault.raise(nil, "cannot read %s: %s", path, problem) end
  local changes, cases, text = {}, read_cases(path, original)
  local outcomes = {}
  for i, case in ipairs(cases) do
    outcomes[i] = self:case(case, changes)
  end
  if changes[1] then
    local encode = saving.encoder(original, bytes)
    local encoded = encode and encode(saving.updated(text, changes))
    files.save(
      path,
      encoded or fault.raise(nil, "cannot update %s in its encoding; save it as UTF-8", path)
    )
  end
  for _, change in ipairs(changes) do
    local line = ("%s:%d: updated: %s"):format(path, change.case.line, change.case.title)
    session.write(self.args, excerpt.printable(line) .. "\n")
  end
  for _, outcome in ipairs(outcomes) do
    self.counts[outcome] = (self.counts[outcome] or 0) + 1
  end
end

---@return string
function Run:summary()
  local lines, parts, total = {}, {}, 0
  if self.args.coverage then
    local unused, count = coverage.unused(self.used, self.parser.grammar._model)
    for i, rule in ipairs(unused) do
      lines[i] =
        excerpt.printable(("%s: no case uses %s"):format(faults.place(rule.at), unparse.rule(rule)))
    end
    lines[#lines + 1] = ("%d of %s used"):format(count - #unused, spell.count(count, "alternative"))
  end
  for _, outcome in ipairs { "passed", "failed", "updated", "skipped" } do
    local count = self.counts[outcome]
    parts[#parts + 1], total = count and count .. " " .. outcome, total + (count or 0)
  end
  lines[#lines + 1] = spell.count(total, "case")
    .. (total > 0 and ": " or "")
    .. table.concat(parts, ", ")
  return table.concat(lines, "\n") .. "\n"
end

---@param args slr.CommandLine
---@return integer status
return function(args)
  if not args.files[1] then fault.raise(nil, "test needs a file or a folder of cases") end
  if args.encoding then options.check_value("encoding", args.encoding, options.ENCODINGS) end
  local parser, status = parser_of(args), 0
  if not parser then return FAILED end
  local run = setmetatable({ args = args, parser = parser, counts = {}, used = {} }, Run)
  for _, given in ipairs(args.files) do
    for _, path in ipairs(files.list(given, args.grammar)) do
      local is_read, problem = pcall(run.file, run, path)
      if not is_read and tostring(problem):find "interrupted!$" then error(problem, 0) end
      if not is_read then
        session.complain(problem)
        status = MALFORMED
      end
    end
  end
  session.write(args, run:summary())
  return math.max(status, run.counts.failed and FAILED or 0)
end
