--- What `slr check` found, as text for a person or as data for JSON.
local compat = require "slr.base.compat"
local excerpt = require "slr.messages.excerpt"
local faults = require "slr.messages.faults"
local lazy = require "slr.base.lazy"
local location = require "slr.base.location"
local options = require "slr.base.options"
local spell = require "slr.messages.spell"
local unparse = require "slr.notation.unparse"

local answer = lazy "slr.format.answer"
local conflicts = lazy "slr.format.conflicts"
local conventions = lazy "slr.analysis.conventions"
local counting = lazy "slr.analysis.conflicts"
local explanation = lazy "slr.format.explanation"
local forks = lazy "slr.format.forks"
local json = lazy "slr.format.json"
local wording = lazy "slr.messages.warnings"

--- Something besides a conflict that keeps a parser from being built.
---@class slr.Obstacle
---@field code "cycle"|"expect"|"relation"|"prediction"
---@field at slr.Place
---@field message string

---@class slr.Checkup
---@field automaton slr.AnyTable
---@field accepted boolean a parser can be built
---@field obstacles slr.Obstacle[]
---@field findings slr.Explanation[]
---@field omitted integer origins that were not examined
---@field unlisted? integer the number of forks, if that is past max_conflicts
---@field curable? slr.Curable conflicts that `findings` leaves out
---@field token_forks slr.TokenFork[]
---@field ambiguities { rule: slr.Rule, text: string, err: slr.Error }[] between tokens
---@field notes slr.BreakNote[]
---@field warnings slr.Warning[]
---@field classes slr.Classification

local checkup = {}

local CLASSES = { "lr0", "slr", "lalr", "lr1", "operator", "ll1" }
local RED, YELLOW = "1;31", "1;33"

--- Paints the first line.
local function painted(style, code, block)
  return style.colour and block:gsub("^[^\n]*", "\27[" .. code .. "m%0\27[0m") or block
end

local function conflict_count(automaton)
  if #automaton.conflicts == 0 then return "no conflicts" end
  if automaton.method == "operator" then
    return spell.count(#automaton.conflicts, "clashing cell")
  elseif automaton.method == "ll1" then
    return spell.count(#automaton.conflicts, "conflict")
  end
  local is_expected = counting.as_declared(automaton)
  return conflicts.tally(automaton) .. (is_expected and " as expected" or "")
end

---@param found slr.Checkup
local function summary(found)
  local automaton, verdicts = found.automaton, {}
  local counts = { automaton.size > 0 and spell.count(automaton.size, "state") or nil }
  local origins = #found.findings + (found.curable and found.curable.origins or 0)
  counts[#counts + 1] = automaton.method == "glr" and forks.tally(found)
    or conflict_count(automaton)
      .. (origins > 0 and " from " .. spell.count(origins, "origin") or "")
  local first = found.obstacles[1]
  counts[#counts + 1] = first and first.code == "cycle" and "a cycle" or nil
  counts[#counts + 1] = #found.warnings > 0 and spell.count(#found.warnings, "warning") or nil
  for i, class in ipairs(CLASSES) do
    verdicts[i] = ("%s %s"):format(spell.METHODS[class], found.classes[class] and "yes" or "no")
  end
  local has_precedence = compat.next(automaton.grammar._model.precedence) ~= nil
  return ("%s: %s: %s\n%s%s"):format(
    excerpt.printable(automaton.grammar._model.options.name),
    spell.METHODS[automaton.method],
    table.concat(counts, ", "),
    has_precedence and "with precedence: " or "",
    table.concat(verdicts, ", ")
  )
end

---@param found slr.Checkup
---@param style slr.Style
---@return string
function checkup.text(found, style)
  local grammar, blocks = found.automaton.grammar, {}
  for i, note in ipairs(grammar:notes()) do
    blocks[i] = answer.note_text(note)
  end
  for _, obstacle in ipairs(found.obstacles) do
    local block = faults.located(obstacle.at, answer.marked(obstacle.message, grammar, style))
    blocks[#blocks + 1] = painted(style, RED, block)
  end
  local reports, remarks = found.findings, {}
  if found.automaton.method == "glr" then
    reports, remarks = forks.blocks(found)
  end
  for _, report in ipairs(reports) do
    blocks[#blocks + 1] = painted(style, found.accepted and YELLOW or RED, tostring(report))
  end
  table.move(remarks, 1, #remarks, #blocks + 1, blocks)
  if found.curable then
    blocks[#blocks + 1] = conflicts.curable(found.automaton --[[@as slr.Automaton]], found.curable)
  end
  if not found.accepted and #found.findings > 0 and #found.obstacles == 0 then
    blocks[#blocks + 1] = conflicts.offer(found.automaton.grammar._model)
  end
  for _, warning in ipairs(found.warnings) do
    blocks[#blocks + 1] = painted(style, YELLOW, tostring(warning))
  end
  for _, note in ipairs(found.notes) do
    blocks[#blocks + 1] = faults.located(note.rule.at, "note: " .. wording.line_break(note))
  end
  for _, line in ipairs(conventions.behind(grammar, found.classes)) do
    blocks[#blocks + 1] = excerpt.printable(answer.marked(line, grammar, style))
  end
  blocks[#blocks + 1] = summary(found)
  return table.concat(blocks, "\n\n") .. "\n"
end

--- Adds the place to a record.
local function placed(at, record)
  record.file, record.piece = at.source.name, at.source.piece
  record.line, record.column = location.locate(at.source.text, at.offset)
  return record
end

---@param finding slr.Explanation
local function conflict_record(finding)
  local choices = {}
  for i, choice in ipairs(finding.choices) do
    local rule = explanation.rule_of(finding, i)
    choices[i] = {
      action = choice.action,
      example = choice.example,
      point = choice.point,
      text = choice.text,
      fit = choice.fit,
      rule = rule and unparse.rule(rule),
    }
    if rule then placed(rule.at, choices[i]) end
  end
  return placed(explanation.place(finding), {
    code = "conflict",
    message = explanation.headline(finding),
    report = tostring(finding),
    cause = finding.cause,
    kind = finding.kind,
    state = finding.state,
    symbol = finding.symbol,
    cells = finding.conflicts,
    example = finding.example,
    point = finding.point,
    text = finding.text,
    derivations = finding.derivations,
    choices = choices,
    fix = finding.fix and options.merge(finding.fix),
    settled = finding._is_settled,
    readings = finding._readings,
  })
end

--- What only some grammars have.
---@param found slr.Checkup
---@param data table
local function add_token_records(found, data)
  local function add(list, record)
    data[list] = data[list] or {}
    table.insert(data[list], record)
  end
  for _, fork in ipairs(found.token_forks) do
    local names = { fork.token.name, fork.other.name }
    add("token_forks", { tokens = names, text = fork.text, state = fork.state })
  end
  for _, each in ipairs(found.ambiguities) do
    local record = { code = "ambiguity", message = forks.headline(each), text = each.text }
    record.readings = each.err.readings
    add("ambiguities", placed(each.rule.at, record))
  end
  for _, note in ipairs(found.notes) do
    local record = { code = "line-break", message = wording.line_break(note), text = note.text }
    add("notes", placed(note.rule.at, record))
  end
end

---@param found slr.Checkup
---@return string
function checkup.json(found)
  local automaton = found.automaton
  local data = {
    file = automaton.grammar._model.options.name,
    method = automaton.method,
    states = automaton.size,
    accepted = found.accepted,
    classes = found.classes,
    unlisted_forks = found.unlisted,
    errors = {},
    conflicts = {},
    warnings = {},
  }
  local lines = conventions.behind(automaton.grammar, found.classes)
  data.notes, data.conventions = answer.note_data(automaton.grammar), lines[1] and lines
  for i, obstacle in ipairs(found.obstacles) do
    data.errors[i] = placed(obstacle.at, { code = obstacle.code, message = obstacle.message })
  end
  for i, finding in ipairs(found.findings) do
    data.conflicts[i] = conflict_record(finding)
  end
  for i, warning in ipairs(found.warnings) do
    data.warnings[i] = placed(warning._at, { code = warning.code, message = warning.message })
  end
  add_token_records(found, data)
  return json.encode(answer.marked(data, automaton.grammar, {})) .. "\n"
end

return checkup
