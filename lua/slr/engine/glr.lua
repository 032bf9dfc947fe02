--- The Lua side of GLR: what a run does about ambiguity, and parse trees from the steps it spells.
local derivation = require "slr.engine.derivation"
local engine = require "slr.engine"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"

local ambiguity = lazy "slr.explain.ambiguity"
local cures = lazy "slr.explain.cures"
local faults = lazy "slr.messages.faults"

--- The input so far: `text(first, last)` gives what is held of those bytes, and how many bytes come
--- before that.
---@alias slr.HeldText fun(first: integer, last: integer): string, integer

local glr = {}

--- The limit of a parse, which overrides the grammar's.
---@param model slr.Model
---@param settings slr.ParseOptions
---@return integer
function glr.max_forest(model, settings)
  return settings.max_forest or model.options.max_forest --[[@as integer]]
end

---@param text string
---@return slr.HeldText
function glr.whole(text)
  return function()
    return text, 0
  end
end

--- The parse tree of some steps. A group or a repetition gets a node of its own here.
---@param trees slr.Engine of the job "tree"
---@param model slr.Model
---@param steps slr.Steps
---@param held slr.HeldText
---@param first? integer where it stands, should it be empty
---@return table
function glr.tree(trees, model, steps, held, first)
  local from, last = derivation.extent(steps)
  if first and last == 0 then
    from, last = first, first - 1
  end
  local text, base = held(from, last)
  if base < from - 1 then
    text, base = text:sub(from - base, last - base), from - 1
  end
  local run = trees.spare or trees:new_run()
  trees.spare = nil
  run:rebuild(text, steps, base)
  local nodes = run:parked()
  trees.spare = #steps < 10000 and run or nil
  local root = derivation.production(model, steps[#steps - 2]) --[[@as slr.Production]]
  if nodes[1] and not root.lhs.helper then return nodes[1] end
  nodes.tag, nodes.first, nodes.last = root.lhs.name, from, last
  return nodes
end

--- Tells a run of a general parser what to do about ambiguity.
---@param parser slr.Parser
---@param run slr.core.Run
---@param settings slr.ParseOptions
---@param held slr.HeldText
function glr.prepare(parser, run, settings, held)
  local model = parser.grammar._model
  local given = settings.ambiguity or model.options.ambiguity or model.definition.ambiguity
  local function chooser(these, those)
    local trees = parser:_engine "tree"
    local a, b = glr.tree(trees, model, these, held), glr.tree(trees, model, those, held)
    ---@cast given function
    local kept = given(a, b)
    if kept and not rawequal(kept, a) and not rawequal(kept, b) then
      fault.raise(nil, "the function for ambiguity must return one of its two trees, or nil")
    end
    return kept and (rawequal(kept, a) and 1 or 2)
  end
  run:general(
    type(given) == "function" and chooser or given or "error",
    glr.max_forest(model, settings)
  )
end

--- A parse remembers the insides of recent rules alone, which keeps its memory bounded. So for an
--- ambiguity that takes in older ones, the text is parsed again with all of them remembered.
---@param parser slr.Parser
---@param text string
---@param settings slr.ParseOptions|{ start_index: integer, max_depth: integer }
---@param problems slr.Problem[] of that text
local function restore_forgotten(parser, text, settings, problems)
  local partial, count = {}, 0
  for i, problem in ipairs(problems) do
    local steps = problem.steps
    if steps and not (derivation.is_whole(steps[1]) and derivation.is_whole(steps[2])) then
      partial[problem.first .. " " .. problem.last], count = problem, i
    end
  end
  if count == 0 then return end
  local run = parser:_engine("tree"):new_run(settings)
  run:general("error", glr.max_forest(parser.grammar._model, settings), true)
  run:parse(text, nil, settings.start_index, settings.max_depth, count > 1 and count or nil)
  for _, again in ipairs(run:problems()) do
    local problem = again.steps and partial[again.first .. " " .. again.last]
    if problem then problem.steps = again.steps end
  end
end

--- Gives a problem what its error needs: its message, and the two trees of an ambiguity.
---@param parser slr.Parser
---@param problem slr.Problem
---@param settings slr.ParseOptions
---@param held slr.HeldText
function glr.complete_problem(parser, problem, settings, held)
  local model = parser.grammar._model
  if problem.cause == "forest" then
    problem.message = faults.limit("max_forest", glr.max_forest(model, settings))
  end
  if problem.expected and model.definition.dynamic then
    cures.offer(parser, problem, settings, held)
  end
  if not problem.steps then return end
  problem.trees = {}
  for i, steps in ipairs(problem.steps) do
    problem.trees[i] = glr.tree(parser:_engine "tree", model, steps, held, problem.first)
  end
  ambiguity.describe(parser, problem, settings, held)
end

--- The same for all the problems of a whole text.
---@param parser slr.Parser
---@param problems slr.Problem[]
---@param settings slr.ParseOptions|{ start_index: integer, max_depth: integer }
---@param text string
function glr.complete_problems(parser, problems, settings, text)
  restore_forgotten(parser, text, settings, problems)
  for _, problem in ipairs(problems) do
    glr.complete_problem(parser, problem, settings, glr.whole(text))
  end
end

--- Steps through the derivations of a text.
---@param parser slr.Parser
---@param text string
---@param settings slr.ParseOptions|{ start_index: integer, max_depth: integer }
---@param which "best"|"all" whether to leave out those that lose by a mark or by a token
---@return fun(): slr.Steps?
---@return slr.Error? err
local function derivations(parser, text, settings, which)
  local keeper = parser:_engine("tree"):new_run(settings)
  keeper:general(which, glr.max_forest(parser.grammar._model, settings))
  local _, is_clean = keeper:parse(text, nil, settings.start_index, settings.max_depth)
  local err = not (is_clean and keeper:trees()) and parser:_errors(text, settings, keeper)[1] or nil
  if err and err.kind == "limit" then error(err) end -- or it would pass for a text with no tree
  return function()
    return not err and keeper:next_tree() or nil
  end, err
end

--- `Parser:trees`, for a parser whose tables are general. The trees that lose come last.
---@param parser slr.Parser
---@param text string
---@param settings slr.ParseOptions|{ start_index: integer, max_depth: integer }
---@return fun(): table?, slr.Error?
---@return slr.Error? err
local function general_trees(parser, text, settings)
  local model, builder = parser.grammar._model, parser:_engine("tree"):new_run()
  local next_steps, err = derivations(parser, text, settings, "best")
  local may_lose = not err
    and (model.has_marks or model.definition.gives_roles or model.by_name["~"])
  local listed, is_best = {}, true
  return function()
    local steps, key
    repeat
      steps = next_steps()
      if not steps and is_best and may_lose then
        next_steps, is_best = derivations(parser, text, settings, "all"), false
        steps = next_steps()
      end
      key = steps and may_lose and table.concat(steps, " ")
    until is_best or not listed[key]
    if not steps then return nil, err end
    if key and is_best then listed[key] = true end
    builder:rebuild(text, steps, 0)
    return builder:parked()[1]
  end,
    err
end

--- `Parser:trees`. A parser that settles its conflicts hands on to one that follows them.
---@param parser slr.Parser
---@param text string
---@param settings slr.ParseOptions|{ start_index: integer, max_depth: integer }
---@param given? slr.ParseOptions
---@return fun(): table?, slr.Error?
---@return slr.Error? err
function glr.trees(parser, text, settings, given)
  local general = parser
  if parser._lr.method ~= "glr" and #parser.automaton.conflicts > 0 then
    general = parser._general or parser.grammar:parser { method = "glr" }
    parser._general = general
  end
  if general:_engine("tree").is_general then return general_trees(general, text, settings) end
  local tree, err = parser:tree(text, given)
  return function()
    local only = tree
    tree = nil
    return only, err
  end, err
end

--- What the core's `trace` gives, along the first tree. For a rejected input it is the way of one
--- stack that got furthest.
---@param automaton slr.Automaton
---@param trees slr.Engine of the job "tree"
---@param ids integer[] terminals
---@param is_whole boolean or else something that is no token follows them
---@return integer[] moves
---@return "accepted"|"rejected"
---@return integer[] expected
function glr.trace(automaton, trees, ids, is_whole)
  local model, keeper = automaton.grammar._model, trees:new_run()
  local limit = glr.max_forest(model, {})
  keeper:general("best", limit)
  keeper:open(0, limit)
  local is_clean = true
  for i = 1, #ids + (is_whole and 1 or 0) do
    is_clean = is_clean and select(2, keeper:push(nil, nil, ids[i] or model.end_of_input.id))
  end
  local problem = keeper:problems()[1]
  local expected = problem and problem.expected
    or not is_whole and keeper:expected(engine.new(automaton, "check").tables)
  if problem and problem.cause ~= "token" or not keeper:trees() then
    fault.raise(nil, "%s", faults.limit("max_forest", limit))
  end
  local steps, moves, states, position = keeper:next_tree() or {}, {}, { 0 }, 1
  for i = 1, #steps, 3 do
    local symbol, production = derivation.subject(steps[i]), derivation.production(model, steps[i])
    if production then
      for _ = 1, #production.rhs do
        table.remove(states)
      end
      symbol = production.lhs.id --[[@as integer]]
    elseif symbol == ids[position] then
      position = position + 1
    else
      break
    end
    states[#states + 1] = automaton._core:go_to(states[#states], symbol)
    moves[#moves + 1], moves[#moves + 2] = production and production.id or 0, states[#states]
  end
  return moves, is_clean and is_whole and "accepted" or "rejected", expected or {}
end

return glr
