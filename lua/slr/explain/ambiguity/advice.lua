--- Advice on an ambiguous input: for each reading, a change to the grammar that has been tried.
local candidates = require "slr.explain.ambiguity.candidates"
local compat = require "slr.base.compat"
local describe_fix = require "slr.explain.ambiguity.fixes"
local edits = require "slr.explain.edits"
local options = require "slr.base.options"
local readings = require "slr.explain.ambiguity.readings"
local revised_parser = require "slr.explain.revised"
local revisions = require "slr.explain.revisions"
local trials = require "slr.explain.ambiguity.trials"
local unparse = require "slr.notation.unparse"
local wording = require "slr.messages.ambiguity"

---@class slr.ReadingFix
---@field kind "prefer"|"avoid"|"tight"|"touch"|"inline"|"precedence"
---@field message string
---@field insertions slr.Insertion[]
---@field is_partial? boolean this reading beats the other, but a third is left or wins
---@field changes? string a text that has one tree now, and would get another
---@field decides? { text: string, reading: string }[] other ambiguities that a mark settles too

---@class slr.ErrorReading
---@field text string the tree, as the message shows it
---@field fix? slr.ReadingFix
---@field fix_by_spacing? slr.ReadingFix another, which holds only for text that is spaced alike

--- What is kept of an ambiguity until someone asks for advice.
---@class slr.Ambiguous
---@field parser slr.Parser
---@field steps slr.Steps[]
---@field trees table[]
---@field first integer where the trees begin, or the items in which two lists differ
---@field last integer
---@field stretch? string the text of those bytes
---@field input? string the whole text, if the changes are to be tried on that
---@field settings slr.ParseOptions

--- Each try builds a parser. So many productions may be built for one reading, in at least one try.
local MOST_PRODUCTIONS = 20000

--- Of so many marks that work, the one that leaves the fewest other ambiguities is offered.
local MOST_COMPARED = 4

--- Past so many bytes, changes are tried on the stretch alone, if that shows the ambiguity too.
local BRIEF_INPUT = 16384

--- A flaw weighs more than any number of ambiguities elsewhere.
local FLAW = 1000000

---@class slr.Advisor
---@field found slr.Ambiguous
---@field root slr.Symbol
---@field whole? slr.Trial
---@field alone? slr.Trial
---@field nodes table<string, true>[] of each tree
---@field has_third? boolean the stretch has more than two readings
local Advisor = {}
Advisor.__index = Advisor

--- Without the nodes of rules that %inline writes out.
---@param nodes table<string, true>
---@param revision slr.Revision
---@param model slr.Model
local function surviving(nodes, revision, model)
  if revision.kind ~= "inline" then return nodes end
  local gone, kept = {}, {}
  for _, rule in ipairs(model.definition.rules) do
    for _, name in ipairs(revision.names) do
      if rule.name == name then gone[rule.label or rule.tag or name] = true end
    end
  end
  for key in compat.pairs(nodes) do
    kept[key] = not gone[key:match "^%d+ %d+ (.*)$"] or nil
  end
  return kept
end

--- Nil unless the change picks the reading.
---@param revision slr.Revision
---@param insertions slr.Insertion[]
---@param index integer of the reading
---@return { is_partial: boolean, elsewhere: integer }?
function Advisor:try(revision, insertions, index)
  local parser = self.found.parser
  local wanted = surviving(self.nodes[index], revision, parser.grammar._model)
  local other = surviving(self.nodes[3 - index], revision, parser.grammar._model)
  -- Where the trees are alike, only the meaning of a mark says which reading is left.
  local are_alike = trials.agrees(other, wanted, other)
  if are_alike and not revision.is_exclusive then return nil end
  local trial = self.whole or self.alone --[[@as slr.Trial]]
  local outcome = trials.run(trial, parser, insertions, wanted)
  local elsewhere = outcome and outcome.elsewhere
  if outcome and self.whole and self.alone then
    -- What stands beside the stretch may take a part out of it, so that it is no node at all.
    local is_split = not (
      trials.agrees(outcome.nodes, wanted, other) or trials.agrees(outcome.nodes, other, wanted)
    )
    outcome = is_split and trials.run(self.alone, parser, insertions, wanted) or outcome
  end
  if not (outcome and trials.agrees(outcome.nodes, wanted, other, true)) then return nil end
  for _, nodes in ipairs(outcome.remaining) do
    if trials.agrees(nodes, other, wanted) then return nil end
  end
  local is_partial = outcome.remaining[1] ~= nil
    or are_alike and self.has_third
    or not trials.agrees(outcome.nodes, wanted, other)
  return { is_partial = is_partial or false, elsewhere = elsewhere }
end

--- A change that works, and how well.
---@class slr.Verdict
---@field revision slr.Revision
---@field insertions slr.Insertion[]
---@field is_partial boolean
---@field changes? string
---@field cost number

--- Tries a change. A mark that would turn keywords into names is tried with %reserved for them too.
---@param revision slr.Revision
---@param index integer of the reading
---@return slr.Verdict?
function Advisor:judge(revision, index)
  local parser = self.found.parser
  local model = parser.grammar._model
  local insertions = revisions.insertions(model, revision)
  local result = insertions and self:try(revision, insertions, index)
  if not (insertions and result) then return nil end
  local verdict = { revision = revision, insertions = insertions, is_partial = result.is_partial }
  local keywords = {}
  if revision.site then
    local revised = revised_parser(parser, insertions) --[[@as slr.Parser]]
    parser._revised.settled = parser._revised.settled or trials.settled_texts(parser)
    verdict.changes, keywords =
      trials.changed_text(parser._revised.settled, revised, revision.touch ~= nil)
  end
  local flaws = (revision.line and 1 or 0) + (result.is_partial and 2 or 0)
  verdict.cost = (flaws + (verdict.changes and 4 or 0)) * FLAW + result.elsewhere
  if not keywords[1] or revision.line then return verdict end
  local line = "%reserved"
  for _, symbol in ipairs(keywords) do
    line = line .. " " .. edits.written(model, symbol)
  end
  local guarded = self:judge(options.merge(revision, { line = line }), index)
  return guarded and guarded.cost < verdict.cost and guarded or verdict
end

---@param pair slr.Reading[]
---@param index integer
---@return slr.ReadingFix?
function Advisor:fix(pair, index)
  local parser, best, flawless = self.found.parser, nil, 0
  local trial = self.whole or self.alone --[[@as slr.Trial]]
  local function has_blank(first, last)
    return trial.text:sub(first - trial.base, last - trial.base):find "%s" ~= nil
  end
  local most = math.ceil(MOST_PRODUCTIONS / #parser.grammar._model.productions)
  for i, revision in ipairs(candidates.list(parser._lr, pair, index, has_blank)) do
    if i > most or flawless > 0 and not revision.is_exclusive then break end
    local verdict = self:judge(revision, index)
    if verdict and (not best or verdict.cost < best.cost) then best = verdict end
    if verdict and verdict.cost < FLAW then
      flawless = flawless + 1
      local is_bare_mark = revision.site and not revision.touch
      if verdict.cost == 0 or flawless == MOST_COMPARED or not is_bare_mark then break end
    end
  end
  if not best then return nil end
  local fix = describe_fix(parser, best.revision, best.insertions)
  fix.is_partial, fix.changes = best.is_partial or nil, best.changes
  if best.revision.site then
    local revised = revised_parser(parser, best.insertions) --[[@as slr.Parser]]
    local decided = trials.also_decided(parser, revised, best.revision.site.rule, self.found.trees)
    fix.decides = decided[1] and decided
  end
  return fix
end

---@param pair slr.Reading[]
---@param index integer
---@return slr.ReadingFix?
function Advisor:fix_by_spacing(pair, index)
  for _, revision in ipairs(candidates.by_spacing(pair, index)) do
    local verdict = self:judge(revision, index)
    if verdict and verdict.cost < FLAW then
      return describe_fix(self.found.parser, revision, verdict.insertions)
    end
  end
end

--- Whether a parse stops at this error. `recover` may list many more, whose tries must be brief.
---@param found slr.Ambiguous
local function is_first(found)
  local given = { start = found.settings.start, data = found.settings.data, ambiguity = "error" }
  local is_done, _, err = pcall(found.parser.tree, found.parser, found.input, given)
  return is_done and err and err.trees and wording.are_equal(err.trees[1], found.trees[1])
end

--- Keeps the trials in which the grammar as it is meets the ambiguity.
function Advisor:prepare()
  local found, root = self.found, self.root
  local span = { first = found.first, last = found.last, is_list = root.helper == "list" }
  local function trial(text, base, start)
    local settings = { data = found.settings.data, bom = found.settings.bom }
    settings.start = not start and found.settings.start or nil
    local made = { text = text, base = base, start = start, settings = settings }
    made.first, made.last, made.is_list = span.first, span.last, span.is_list
    local outcome = text and trials.run(made, found.parser, {}, self.nodes[1])
    if not (outcome and outcome.remaining[1]) then return nil end
    self.has_third = self.has_third or #outcome.remaining > 2
    return made
  end
  for i, tree in ipairs(found.trees) do
    local tag = not root.helper and tree.tag or nil
    local copy = table.move(tree, 1, #tree, 1, { tag = tag, first = tree.first, last = tree.last })
    self.nodes[i] = trials.nodes(span --[[@as slr.Trial]], copy)
  end
  self.alone = trial(found.stretch, found.first - 1, root)
  local is_worth_it = found.input
    and (not self.alone or #found.input <= BRIEF_INPUT and is_first(found))
  self.whole = is_worth_it and trial(found.input, 0) or nil
end

--- For readings whose trees are alike: which part of the rule takes which text.
---@param found slr.Ambiguous
---@param reading slr.Reading
---@return table tree
local function by_parts(found, reading)
  local function add(into, slots, node, used)
    for _, slot in ipairs(slots) do
      if slot.slots then
        used = add(into, slot.slots, node, used)
      elseif slot.symbol and slot.symbol.special == "touch" then
        used = used + 1
      elseif slot.symbol or slot.part then
        local child = slot.symbol and node[used + 1] or {}
        local first, last = child.first or 1, child.last or 0
        local text = (found.stretch or ""):sub(first - found.first + 1, last - found.first + 1)
        local tag = slot.part and unparse.part(slot.part) or slot.symbol.name
        tag = slot.field and not slot.part and slot.field .. "=" .. tag or tag
        into[#into + 1] =
          { tag = tag, first = first, last = last, text = child.first and text or "" }
        used = used + (slot.symbol and 1 or 0)
      end
    end
    return used
  end
  local root = reading.root
  local tree = { tag = root.symbol.name, first = 1, last = 0 }
  add(tree, root.production.slots, root, 0)
  return tree
end

---@param found slr.Ambiguous
---@return slr.ErrorReading[]
---@return boolean? is_untried the text is too long, or not at hand
return function(found)
  local model = found.parser.grammar._model
  local pair = readings.compare(model, found.steps)
  local texts = wording.sketches(found.trees)
  if texts[1] == texts[2] then
    texts = wording.sketches { by_parts(found, pair[1]), by_parts(found, pair[2]) }
  end
  local advice = { { text = texts[1] }, { text = texts[2] } }
  if not model.definition.notation.has_directives then return advice end
  local self = setmetatable({ found = found, root = pair[1].root.symbol, nodes = {} }, Advisor)
  self:prepare()
  if not (self.whole or self.alone) then return advice, true end
  for i = 1, 2 do
    local fix = self:fix(pair, i)
    local goes_by_spacing = fix and (fix.kind == "tight" or fix.insertions[1].text == "~ ")
    advice[i].fix = fix
    advice[i].fix_by_spacing = fix and not goes_by_spacing and self:fix_by_spacing(pair, i) or nil
  end
  return advice
end
