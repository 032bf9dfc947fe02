--- slr check
local lazy = require "slr.base.lazy"
local options = require "slr.base.options"
local session = require "slr.cli.session"

local checkup = lazy "slr.format.checkup"
local clashes = lazy "slr.format.clashes"
local explain = lazy "slr.explain"
local predictive = lazy "slr.format.sections.predictive"
local probes = lazy "slr.explain.probes"
local refusals = lazy "slr.format.conflicts"
local token_forks = lazy "slr.analysis.token_forks"
local warnings = lazy "slr.analysis.warnings"

--- A grammar with hundreds of undecided conflicts should still be checked in seconds.
local LIMITS = { budget = 300000, total = 5000000 }

--- A GLR parser may fork in thousands of places, and none of them needs mending.
local MOST_FORKS_IN_TEXT = 50

---@param automaton slr.PredictiveTable
---@return slr.Obstacle[]
local function predictive_obstacles(automaton)
  local found = {}
  for i, finding in ipairs(predictive.findings(automaton)) do
    local details = table.move(finding.lines, 2, #finding.lines, #finding.cells + 1, finding.cells)
    local message = ("not LL(1), because of %s\n  %s"):format(
      finding.lines[1],
      table.concat(details, "\n  ")
    )
    local rule = automaton.grammar._model.productions[finding.production].rule
    ---@cast rule -?
    found[i] = { code = "prediction", at = rule.at, message = message }
  end
  return found
end

---@return slr.Obstacle[]
local function find_obstacles(automaton, conflicts_accepted)
  if automaton.method == "ll1" then return predictive_obstacles(automaton) end
  if automaton.method == "glr" then return {} end
  local model, found = automaton.grammar._model, {}
  local cyclic = model.core:cycles()
  if #cyclic > 0 then
    local at, _, message = refusals.cycle(model, cyclic)
    found[1] = { code = "cycle", at = at, message = message }
  end
  if automaton.method == "operator" then
    for _, finding in ipairs(clashes.findings(automaton)) do
      found[#found + 1] = { code = "relation", at = finding.at, message = finding.message }
    end
  elseif not conflicts_accepted then
    local at, message = refusals.unmet(automaton)
    found[#found + 1] = at and { code = "expect", at = at, message = message }
  end
  return found
end

--- JSON lists every origin, where text has one line for those that a stronger method cures.
---@return slr.Explanation[]
---@return integer omitted
---@return slr.Curable?
local function find_explanations(args, automaton, conflicts_accepted)
  local written, is_glr = automaton.grammar._model.definition, automaton.method == "glr"
  local are_expected = conflicts_accepted and (written.expect or written.expect_rr) and not is_glr
  if automaton.size == 0 or #automaton.conflicts == 0 then return {}, 0 end
  if are_expected and not args.expected then return {}, 0 end
  local limits = options.merge(args.budget and { budget = args.budget } or LIMITS)
  if args.format == "text" then
    limits.real_only, limits.most = true, is_glr and MOST_FORKS_IN_TEXT or nil
  end
  return explain.findings(automaton, limits)
end

--- The number of a GLR parser's forks, if they are too many to list. The parser needs no list.
---@return integer?
local function unlisted_forks(automaton)
  local count = automaton.method == "glr" and math.floor(#automaton._core:contests(true) / 2) or 0
  return count > automaton.grammar._model.options.max_conflicts and count or nil
end

--- A parser to try short texts on, if slr's own notation can mend what they show.
---@param automaton slr.Automaton
---@return slr.Parser?
local function trial_parser(automaton)
  local grammar = automaton.grammar
  local written = grammar._model.definition
  local is_open = automaton.method == "glr" or written.all_contextual or written.contextual[1]
  if not (written.notation.has_directives and is_open) then return nil end
  local is_built, parser = pcall(grammar.parser, grammar, { method = automaton.method })
  return is_built and parser or nil
end

--- Parses the example of each proved ambiguity: marks may settle it, or else an edit would.
---@param parser slr.Parser
---@param findings slr.Explanation[]
local function try_examples(parser, findings)
  local written = parser.grammar._model.definition
  for _, finding in ipairs(findings) do
    if finding.cause == "ambiguous" and finding.text then
      local is_done, tree, err = pcall(parser.tree, parser, finding.text, { ambiguity = "error" })
      finding._is_settled = is_done and tree and (written.has_marks or written.dynamic) or nil
      finding._readings = is_done and err and not finding.fix and err.readings or nil
    end
  end
end

---@param args slr.CommandLine
---@return integer status
return function(args)
  local automaton = session.automaton(args)
  local conflicts_accepted = session.status(automaton) == 0
  local obstacles = find_obstacles(automaton, conflicts_accepted)
  local unlisted, findings, omitted, curable = unlisted_forks(automaton), {}, 0, nil
  if not unlisted then
    findings, omitted, curable = find_explanations(args, automaton, conflicts_accepted)
  end
  ---@cast automaton slr.Automaton
  local parser = conflicts_accepted and #obstacles == 0 and trial_parser(automaton)
  local probing = parser and automaton.grammar._model.definition.gives_roles and probes(parser)
  if parser and automaton.method == "glr" then try_examples(parser, findings) end
  ---@type slr.Checkup
  local found = {
    automaton = automaton,
    accepted = conflicts_accepted and #obstacles == 0,
    obstacles = obstacles,
    findings = findings,
    omitted = omitted,
    unlisted = unlisted,
    curable = curable,
    token_forks = automaton.method == "glr" and token_forks(automaton) or {},
    ambiguities = probing and probing.ambiguities or {},
    notes = probing and probing.notes or {},
    warnings = warnings.of(automaton, probing and probing.misreadings or nil),
    classes = automaton.grammar:classify(),
  }
  session.write(args, checkup[args.format](found, session.style(args)))
  return found.accepted and 0 or 1
end
