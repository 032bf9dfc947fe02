--- Tells whether a changed grammar reads an ambiguous stretch as one of its two trees.
local compat = require "slr.base.compat"
local options = require "slr.base.options"
local revisions = require "slr.explain.revisions"

--- A text to try changes on: the input, or the stretch alone.
---@class slr.Trial
---@field text string
---@field base integer how many bytes of the input come before it
---@field first integer the stretch, in the input
---@field last integer
---@field settings slr.ParseOptions
---@field is_list? boolean the stretch is the end of a repetition
---@field start? slr.Symbol what the text is, if it is not the whole input

---@class slr.TrialOutcome
---@field nodes table<string, true> those of the tree that lie within the stretch
---@field rivals table<string, true>[] the same, of each tree that the stretch still has
---@field elsewhere integer how many other ambiguities the text has

local trials = {}

--- These keep a trial short, however ambiguous the rest of the text is.
local MOST_AMBIGUITIES, MOST_FOREST = 300, 300000

--- The nodes and leaves within a stretch, but for empty ones, whose place depends on their parent.
---@param trial slr.Trial
---@param root table
---@param base? integer
---@return table<string, true>
function trials.nodes(trial, root, base)
  local found, pending = {}, { root }
  while pending[1] do
    local node = table.remove(pending)
    local first, last = node.first + (base or 0), node.last + (base or 0)
    if first <= last and first >= trial.first and last <= trial.last and node.tag then
      found[("%d %d %s"):format(first, last, node.tag)] = true
    end
    if first <= trial.last and last >= trial.first then
      table.move(node, 1, #node, #pending + 1, pending)
    end
  end
  return found
end

---@param nodes table<string, true>
---@param wanted table<string, true>
---@param other table<string, true>
---@return boolean # it has all that is wanted, and nothing that only the other reading has
function trials.agrees(nodes, wanted, other)
  for key in compat.pairs(wanted) do
    if not nodes[key] then return false end
  end
  for key in compat.pairs(other) do
    if nodes[key] and not wanted[key] then return false end
  end
  return true
end

--- Parses the text, and takes the wanted reading's side in whatever is left open.
---@param trial slr.Trial
---@param parser slr.Parser
---@param insertions slr.Insertion[]
---@param wanted table<string, true>
---@return slr.TrialOutcome? # nil if the grammar does not build, or the text is rejected
function trials.run(trial, parser, insertions, wanted)
  local revised = revisions.parser(parser, insertions, trial.start)
  if not revised then return nil end
  local outcome, asked = { rivals = {}, elsewhere = 0 }, 0
  local function choose(a, b)
    asked = asked + 1
    if asked > MOST_AMBIGUITIES then return nil end
    local first, last = a.first + trial.base, a.last + trial.base
    local is_here = last == trial.last and (first == trial.first or trial.is_list)
    if not is_here then outcome.elsewhere = outcome.elsewhere + 1 end
    if first > trial.first or last < trial.last then return a end
    local ours, theirs = trials.nodes(trial, a, trial.base), trials.nodes(trial, b, trial.base)
    if is_here then table.move({ ours, theirs }, 1, 2, #outcome.rivals + 1, outcome.rivals) end
    return not trials.agrees(ours, wanted, {}) and trials.agrees(theirs, wanted, {}) and b or a
  end
  local given = options.merge(trial.settings, { ambiguity = choose, max_forest = MOST_FOREST })
  local is_done, tree = pcall(revised.tree, revised, trial.text, given)
  if not (is_done and tree) then return nil end
  outcome.nodes = trials.nodes(trial, tree, trial.base)
  return outcome
end

return trials
