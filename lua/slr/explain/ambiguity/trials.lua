--- Tells whether a changed grammar reads an ambiguous stretch as one of its two trees.
local compat = require "slr.base.compat"
local examples = require "slr.explain.examples"
local options = require "slr.base.options"
local revised_parser = require "slr.explain.revised"
local sentences = require "slr.explain.sentences"
local wording = require "slr.messages.ambiguity"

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
local MOST_AMBIGUITIES, MOST_FOREST, MOST_SETTLED = 300, 300000, 200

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
---@param but_shared? boolean what both readings have need not be there
---@return boolean # it has all that is wanted, and nothing that only the other reading has
function trials.agrees(nodes, wanted, other, but_shared)
  for key in compat.pairs(wanted) do
    if not (nodes[key] or but_shared and other[key]) then return false end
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
  local revised = revised_parser(parser, insertions, trial.start)
  if not revised then return nil end
  local outcome, asked = { rivals = {}, elsewhere = 0 }, 0
  local function choose(a, b)
    asked = asked + 1
    if asked > MOST_AMBIGUITIES then return nil end
    local first = math.min(a.first, b.first) + trial.base
    local last = math.max(a.last, b.last) + trial.base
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

---@return table?
local function tree_of(parser, text)
  local is_done, tree = pcall(parser.tree, parser, text, sentences.OPTIONS)
  return is_done and tree or nil
end

--- Short texts of the grammar that have one tree. A mark outweighs the order of tokens, so it could
--- change those too: with `call %prefer`, `if (a) {}` would be a call of `if`.
---@param parser slr.Parser
---@return { text: string, tree: table, has_blanks: boolean }[]
function trials.settled_texts(parser)
  local model, list = parser.grammar._model, {}
  for _, sentence in
    ipairs(model.definition.gives_roles and sentences.of(model, MOST_SETTLED) or {})
  do
    for _, separator in ipairs { " ", "" } do
      local text = examples.spell(model, sentence.terminals, separator)
      local tree = tree_of(parser, text)
      list[#list + 1] = tree and { text = text, tree = tree, has_blanks = separator == " " }
    end
  end
  return list
end

---@param tree table
---@param into table<string, string>
---@return table<string, string> # the name of the token at each span
local function leaves(tree, into)
  if tree.text then into[tree.first .. " " .. tree.last] = tree.tag end
  for _, child in ipairs(tree) do
    leaves(child, into)
  end
  return into
end

--- One of those texts that the changed grammar reads otherwise.
---@param settled { text: string, tree: table, has_blanks: boolean }[]
---@param revised slr.Parser
---@param refuses_blanks? boolean the change is meant to
---@return string?
---@return slr.Symbol[] keywords that have become other tokens
function trials.changed_text(settled, revised, refuses_blanks)
  local changed, is_lost, keywords = nil, {}, {}
  for _, each in ipairs(settled) do
    local tree = refuses_blanks and each.has_blanks and each.tree or tree_of(revised, each.text)
    if not (tree and wording.are_equal(tree, each.tree)) then
      local now = tree and leaves(tree, {}) or {}
      for span, name in compat.pairs(leaves(each.tree, {})) do
        is_lost[name] = is_lost[name] or now[span] and now[span] ~= name
      end
      changed = changed or each.text
    end
  end
  for _, symbol in ipairs(revised.grammar._model.tokens) do
    keywords[#keywords + 1] = is_lost[symbol.name] and symbol.whole_word and symbol or nil
  end
  return changed, keywords
end

return trials
