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
---@field remaining table<string, true>[] the same, of each tree that the stretch still has
---@field elsewhere integer how many other ambiguities the text has

local trials = {}

--- These keep a trial short, however ambiguous the rest of the text is.
local MOST_AMBIGUITIES, MOST_FOREST, MOST_SETTLED = 300, 300000, 200
local MOST_NESTED, MOST_DECIDED = 100, 3
local FIRST_TREE = options.merge(sentences.OPTIONS, { ambiguity = "first" })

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
  local outcome, asked = { remaining = {}, elsewhere = 0 }, 0
  local function choose(a, b)
    asked = asked + 1
    if asked > MOST_AMBIGUITIES then return nil end
    local first = math.min(a.first, b.first) + trial.base
    local last = math.max(a.last, b.last) + trial.base
    local is_here = last == trial.last and (first == trial.first or trial.is_list)
    if not is_here then outcome.elsewhere = outcome.elsewhere + 1 end
    if first > trial.first or last < trial.last then return a end
    local ours, theirs = trials.nodes(trial, a, trial.base), trials.nodes(trial, b, trial.base)
    if is_here then
      table.move({ ours, theirs }, 1, 2, #outcome.remaining + 1, outcome.remaining)
    end
    return not trials.agrees(ours, wanted, {}) and trials.agrees(theirs, wanted, {}) and b or a
  end
  local given = options.merge(trial.settings, { ambiguity = choose, max_forest = MOST_FOREST })
  local is_done, tree = pcall(revised.tree, revised, trial.text, given)
  if not (is_done and tree) then return nil end
  outcome.nodes = trials.nodes(trial, tree, trial.base)
  return outcome
end

---@return table?
---@return slr.Error?
local function tree_of(parser, text, given)
  local is_done, tree, err = pcall(parser.tree, parser, text, given or sentences.OPTIONS)
  if is_done then return tree, err end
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

--- One of the texts with a mark between keywords in which a keyword is read as another token.
---@param revised slr.Parser
---@param is_lost table<string, boolean?> gets their names
---@return string?
local function text_losing_keywords(revised, is_lost)
  local model, found = revised.grammar._model, nil
  for _, sentence in ipairs(sentences.between_keywords(model, MOST_NESTED)) do
    local text, firsts, words = examples.spell(model, sentence.terminals, " ")
    local tree = tree_of(revised, text, FIRST_TREE)
    local now = tree and leaves(tree, {}) or {}
    for i, symbol in ipairs(sentence.terminals) do
      local is_keyword = sentence.is_own[i] and symbol.whole_word
      local name = is_keyword and now[firsts[i] .. " " .. firsts[i] + #words[i] - 1]
      if name and name ~= symbol.name then
        is_lost[symbol.name], found = true, found or text
      end
    end
  end
  return found
end

--- One of those texts that the changed grammar reads otherwise.
---@param settled { text: string, tree: table, has_blanks: boolean }[]
---@param revised slr.Parser
---@param refuses_blanks? boolean the change is meant to
---@return string?
---@return slr.Symbol[] keywords that have become other tokens
function trials.changed_text(settled, revised, refuses_blanks)
  local changed, is_lost, keywords = nil, {}, {}
  local losing = text_losing_keywords(revised, is_lost)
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
  return changed or losing, keywords
end

---@param trees table[]
---@return string
local function kind_of(trees)
  local a, b = trees[1].tag or "", trees[2].tag or ""
  return a < b and a .. " " .. b or b .. " " .. a
end

---@param tree table
---@param part table
---@return boolean
local function holds(tree, part)
  for _, child in ipairs(tree) do
    if holds(child, part) then return true end
  end
  return tree.first == part.first and tree.last == part.last and wording.are_equal(tree, part)
end

--- The other ambiguities that a mark would decide: one short text for each pair of alternatives.
---@param parser slr.Parser
---@param revised slr.Parser
---@param rule slr.Rule that gets the mark
---@param trees table[] of the ambiguity that it is meant for
---@return { text: string, reading: string }[]
function trials.also_decided(parser, revised, rule, trees)
  local model, list, told = parser.grammar._model, {}, { [kind_of(trees)] = true }
  for _, sentence in ipairs(sentences.beside(model, rule, MOST_NESTED)) do
    local text = examples.spell(model, sentence.terminals, " ")
    local _, err = tree_of(parser, text)
    local both = err and err.trees
    local tree = both and not told[kind_of(both)] and tree_of(revised, text)
    local winner = both and tree and (holds(tree, both[1]) and 1 or holds(tree, both[2]) and 2)
    if both and winner then
      told[kind_of(both)] = true
      list[#list + 1] = { text = text, reading = wording.sketches(both)[winner] }
      if #list == MOST_DECIDED then break end
    end
  end
  return list
end

return trials
