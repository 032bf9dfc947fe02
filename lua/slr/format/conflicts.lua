--- Words the reasons why no parser is built.
local counting = require "slr.analysis.conflicts"
local explanation = require "slr.format.explanation"
local faults = require "slr.messages.faults"
local lazy = require "slr.base.lazy"
local spell = require "slr.messages.spell"
local unparse = require "slr.notation.unparse"

local explain = lazy "slr.explain"

local conflicts = {}

--- An error should come at once and fit a screen or two. `slr check` goes further.
local IN_AN_ERROR = { budget = 20000, most = 5, real_only = true }

--- The repetition in these parts for which `helper` stands.
local function find_repetition(parts, helper)
  for _, part in ipairs(parts) do
    local plain = { kind = "list", part = part.part, separator = part.separator }
    if part.kind == "list" and unparse.part(plain) == helper.name then return part end
    for _, inner in ipairs(part.alternatives or { { part.part, part.separator } }) do
      local found = find_repetition(inner, helper)
      if found then return found end
    end
  end
end

--- The way to a parser that needs no change to the rules.
---@param model slr.Model
---@return string
function conflicts.offer(model)
  local has_directive = model.definition.notation.has_directives and not model.options.method
  local switch = has_directive and "add the line %glr" or 'use method = "glr" (--method glr)'
  return ("to parse with the rules as they are, %s: the parser then tries each way"):format(switch)
end

--- One line for the conflicts that a stronger method lacks.
---@param automaton slr.Automaton
---@param curable slr.Curable
---@return string
function conflicts.curable(automaton, curable)
  return ('%s only from the lookaheads of %s; method = "%s" (--method %s) avoids that'):format(
    spell.count(curable.conflicts, "more conflict")
      .. (curable.conflicts > 1 and " come" or " comes"),
    spell.METHODS[automaton.method],
    curable.method,
    curable.method
  )
end

--- The arguments of `fault.raise` for a grammar in which a symbol derives itself.
---@param model slr.Model
---@param cyclic integer[] productions
---@return slr.Place, string, string
function conflicts.cycle(model, cyclic)
  local first = model.productions[cyclic[1]]
  for _, id in ipairs(cyclic) do
    if first.lhs.helper == "inline" then first = model.productions[id] end
  end
  local repetition = first.lhs.helper and find_repetition(first.rule.parts, first.lhs)
  local problem = repetition and unparse.part(repetition) .. " repeats something that can be empty"
    or ("'%s' can derive itself without reading any input"):format(first.rule.name)
  local lines, seen = { ("cycle: %s, so a parse could loop"):format(problem) }, {}
  for _, id in ipairs(cyclic) do
    local rule = model.productions[id].rule --[[@as slr.Rule]]
    if not seen[rule] then lines[#lines + 1] = "  " .. explanation.rule(rule) end
    seen[rule] = true
  end
  lines[#lines + 1] = "  " .. conflicts.offer(model)
  return (repetition or first.rule).at, "%s", table.concat(lines, "\n")
end

---@param automaton slr.Automaton
---@return string
function conflicts.tally(automaton)
  return spell.conflicts(counting.count(automaton))
end

--- Where the grammar says how many conflicts it expects, and how that is wrong; or nothing.
---@param automaton slr.Automaton
---@return slr.Place? at
---@return string? message
function conflicts.unmet(automaton)
  local written = automaton.grammar._model.definition
  if not (written.expect or written.expect_rr) or counting.accepted(automaton) then return end
  local declared = { written.expect and "%expect " .. written.expect }
  declared[#declared + 1] = written.expect_rr and "%expect-rr " .. written.expect_rr
  local message = ("%s, but the grammar has %s"):format(
    table.concat(declared, " and "),
    conflicts.tally(automaton)
  )
  return written.expect_at or written.rules[1].at, message
end

--- The error for conflicts that the grammar does not expect.
---@param automaton slr.Automaton
---@return string
function conflicts.refusal(automaton)
  local at, unmet = conflicts.unmet(automaton)
  local blocks = { unmet and faults.located(at, unmet) }
  local findings, omitted, curable = explain.findings(automaton, IN_AN_ERROR)
  local undecided = false
  for _, finding in ipairs(findings) do
    blocks[#blocks + 1] = tostring(finding)
    if finding.cause == "unknown" and finding._gave_up then undecided = true end
  end
  if omitted > 0 then
    blocks[#blocks + 1] = ("`slr check` explains these and %d more"):format(omitted)
  elseif undecided then
    blocks[#blocks + 1] = "`slr check` searches further for an ambiguity"
  end
  blocks[#blocks + 1] = curable and conflicts.curable(automaton, curable)
  blocks[#blocks + 1] = conflicts.offer(automaton.grammar._model)
  return table.concat(blocks, "\n\n")
end

return conflicts
