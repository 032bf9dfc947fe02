--- Parsing by operator precedence: the relations decide the moves, and the core replays those to
--- make values as it does for any method.
local context = require "slr.engine.context"
local derivation = require "slr.engine.derivation"
local errors = require "slr.engine.errors"
local lexing = require "slr.engine.lexing"
local listing = require "slr.engine.listing"

local operator = {}

---@param parser slr.Parser
---@param text string
---@param settings slr.ParseOptions|{ start_index: integer }
local function read(parser, text, settings)
  local tokens, err = lexing.split(
    parser.grammar._model,
    text,
    parser:_engine(listing.job(parser._lr)).tables,
    settings
  )
  local ids = {}
  for i, token in ipairs(tokens) do
    ids[i] = token.symbol.id
  end
  return tokens, ids, err
end

---@param model slr.Model
---@param moves integer[] 0 to shift the next of the `ids`, or a production
---@param ids integer[]
---@return slr.Steps
local function steps_of(model, moves, ids)
  local steps, shifted = {}, 0
  for _, move in ipairs(moves) do
    if move == 0 then shifted = shifted + 1 end
    derivation.add(steps, move == 0 and "scanned" or "reduced", move == 0 and ids[shifted] or move)
  end
  derivation.add(steps, "scanned", model.end_of_input.id)
  return steps
end

--- The derivation of a text, unless it is rejected.
---@param parser slr.Parser
---@param text string
---@param settings slr.ParseOptions|{ start_index: integer }
---@return slr.Steps?
function operator.steps(parser, text, settings)
  local _, ids, err = read(parser, text, settings)
  local relations = parser.automaton --[[@as slr.OperatorTable]]
  local moves = not err and relations:_derive(ids, settings.start_index + 1)
  return moves and steps_of(parser.grammar._model, moves, ids) or nil
end

---@param parser slr.Parser
---@param job slr.Job
---@param text string
---@param settings slr.ParseOptions|{ start_index: integer }
---@return any value
---@return slr.Error[]? errors
function operator.execute(parser, job, text, settings)
  local model, start = parser.grammar._model, settings.start_index
  local tokens, ids, err = read(parser, text, settings)
  local relations = parser.automaton --[[@as slr.OperatorTable]]
  local moves, failing, expected = relations:_derive(ids, start + 1)
  if moves and not err then
    local chosen = parser:_engine(job)
    local run = chosen:new_run(settings)
    local ctx = chosen.has_context and context.new(run, text, settings.data) or nil
    local value, is_clean = context.guard(run.replay)(
      run,
      text,
      ctx,
      start,
      settings.max_depth,
      steps_of(model, moves, ids)
    )
    local found = not is_clean and parser:_errors(text, settings, run, ctx) or nil
    assert(not found or found[1], "slr: a function token gave two answers for one text")
    return value, found
  end
  -- The LR tables know all about stray characters and unfinished tokens.
  local token, run = tokens[failing], parser:_engine("check"):new_run(settings)
  run:parse(text, nil, start, settings.max_depth)
  local problem = run:problems()[1]
  if token or not (err and problem) then
    local after = #tokens > 0 and tokens[#tokens].last + 1 or 1
    token = token or { symbol = model.end_of_input, first = after, last = after - 1 }
    local incomplete = token.symbol == model.end_of_input or problem and problem.incomplete
    problem = { cause = "token", kind = token.symbol.id, first = token.first, last = token.last }
    problem.expected, problem.incomplete = expected, incomplete
  end
  return nil, errors.in_text(model, text, { problem }, settings)
end

--- Nil unless the prefix is whole tokens that can begin a sentence.
---@param parser slr.Parser
---@param prefix string
---@param settings slr.ParseOptions|{ start_index: integer }
---@return integer[]?
function operator.complete(parser, prefix, settings)
  local _, ids, err = read(parser, prefix, settings)
  local relations = parser.automaton --[[@as slr.OperatorTable]]
  local place, expected = relations:_expected(ids, settings.start_index + 1)
  return not err and place > #ids and expected or nil
end

return operator
