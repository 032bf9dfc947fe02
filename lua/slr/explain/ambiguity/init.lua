--- Describes an ambiguous input. The advice builds parsers, so it waits until someone reads it.
local lazy = require "slr.base.lazy"
local wording = require "slr.messages.ambiguity"

local advise = lazy "slr.explain.ambiguity.advice"

--- What an error works out on demand.
---@class slr.Advice
---@field headline? string in place of a message that the error has not been given
---@field details string further lines, each after a line break
---@field readings? slr.ErrorReading[]

local ambiguity = {}

--- No change is tried on a text of more bytes.
local LONGEST_TRIED = 262144

--- Two readings of a long repetition mostly differ in its last items only.
---@param trees table[]
---@return integer # the first byte of the first item that differs
local function first_difference(trees)
  local one, other = trees[1], trees[2]
  for i, ours in ipairs(one) do
    local theirs = other[i]
    if not (theirs and wording.are_equal(ours, theirs)) then
      return math.min(ours.first, theirs and theirs.first or ours.first)
    end
  end
  return one.first
end

--- Gives a problem with two trees its `advice`, and its message unless that is to hold the advice.
---@param parser slr.Parser
---@param problem slr.Problem
---@param settings slr.ParseOptions
---@param held slr.HeldText
function ambiguity.describe(parser, problem, settings, held)
  local model, trees = parser.grammar._model, problem.trees
  ---@cast trees -?
  -- Free text may take blanks at either end that the other reading skips.
  local first, last =
    math.min(trees[1].first, trees[2].first), math.max(trees[1].last, trees[2].last)
  local root = model.by_name[trees[1].tag]
  first = root and root.helper == "list" and first_difference(trees) or first
  local text, base = held(first, last)
  ---@type slr.Ambiguous
  local found = {
    parser = parser,
    steps = problem.steps,
    trees = trees,
    first = first,
    last = last,
    settings = settings,
  }
  if base < first and last - base <= #text and last - first < LONGEST_TRIED then
    found.stretch = text:sub(first - base, last - base)
  end
  found.input = base == 0 and #text <= LONGEST_TRIED and text or nil
  local plain = not model.definition.dynamic and wording.message(trees) or nil
  problem.message, problem.first = plain, plain and problem.first or math.max(first, problem.first)
  local advice
  function problem.advice()
    if not advice then
      local readings, is_untried = advise(found)
      local details = wording.details(readings, not plain, is_untried)
      advice =
        { headline = not plain and wording.HEADLINE or nil, details = details, readings = readings }
    end
    return advice
  end
end

return ambiguity
