--- Changes to a grammar in slr's own notation, as insertions into its text.
local edits = require "slr.explain.edits"
local location = require "slr.base.location"
local options = require "slr.base.options"
local words = require "slr.notation.ebnf.words"

---@class slr.Revision
---@field kind "prefer"|"avoid"|"tight"|"inline"|"precedence"|"touch"|"line"
---@field touch? { rule: slr.Rule, parts: slr.Part[] } `~` goes before each of those parts
---@field site? slr.MarkSite of a mark
---@field is_exclusive? boolean only one reading uses that site
---@field names? string[] the rules after %tight or %inline
---@field line? string any other directive
---@field proposal? slr.Proposal
---@field origin? slr.ConflictOrigin all the conflicts that the proposal is for

--- Text to put before a byte of the grammar.
---@class slr.Insertion
---@field text string
---@field name string of the grammar, or of an included file
---@field piece? integer
---@field offset integer
---@field line integer
---@field column integer

local revisions = {}

local SUFFIXES = { ["?"] = true, ["*"] = true, ["+"] = true, ["**"] = true, ["++"] = true }
local ENDINGS = { ["%prec"] = true, ["%prefer"] = true, ["%avoid"] = true }

--- The words of a place's source, and the index of the one that stands there.
---@param at slr.Place
---@return slr.Word[]
---@return integer
local function words_at(at)
  local list, index = words.split(at.source), 1
  while list[index + 1] and list[index].at.offset < at.offset do
    index = index + 1
  end
  return list, index
end

--- The index of a word, or of the `>` that ends the use of a template which begins there.
local function symbol_end(list, index)
  return list[index + 1] and list[index + 1].closer or index
end

--- Whether a rule or a token's definition begins at the word.
local function begins_statement(list, index)
  local word, sign = list[index], list[symbol_end(list, index) + 1]
  if word.kind ~= "name" or sign.kind ~= "=" then
    return word.kind == "name" and sign.kind == "arrow"
  end
  local value, suffix = list[index + 2], list[index + 3]
  return (value.kind == "literal" or value.kind == "regex") and not SUFFIXES[suffix.kind]
end

--- The index of the last word of the alternative that begins at `index`.
---@return integer? # nil if it has a mark already
local function alternative_end(list, index)
  local depth, is_marked = 0, false
  while true do
    local word = list[index]
    local ends = word.kind == "|" or word.kind == ")" or word.kind == ";" or word.kind == "end"
    ends = ends or word.kind == "directive" and not ENDINGS[word.text]
    if depth == 0 and (ends or begins_statement(list, index)) then
      return not is_marked and index - 1 or nil
    end
    is_marked = is_marked or depth == 0 and word.kind == "directive" and word.text ~= "%prec"
    depth = depth + (word.kind == "(" and 1 or word.kind == ")" and -1 or 0)
    index = symbol_end(list, index) + 1
  end
end

--- The index of the first word of an alternative of a rule, whose place is its head or its bar.
local function rule_start(list, index)
  if list[index].kind == "|" then return index + 1 end
  return begins_statement(list, index) and symbol_end(list, index) + 2 or index
end

local function group_start(list, index, choice)
  local depth = 0
  while choice > 1 do
    index = index + 1
    local kind = list[index].kind
    depth = depth + (kind == "(" and 1 or kind == ")" and -1 or 0)
    choice = choice - (kind == "|" and depth == 0 and 1 or 0)
  end
  return index + 1
end

---@param into slr.Insertion[]
---@param source slr.Source
local function insert(into, source, offset, text)
  local line, column = location.locate(source.text, offset)
  local place = { name = source.name, piece = source.piece, offset = offset, text = text }
  into[#into + 1] = options.merge(place, { line = line, column = column })
end

local function add_line(into, source, text)
  insert(into, source, #source.text + 1, (source.text:find "\n$" and "" or "\n") .. text .. "\n")
end

---@param site slr.MarkSite
---@return boolean is_possible
local function add_mark(into, site, mark)
  local at = site.item and site.item.part.at or site.group and site.group.at or site.rule.at
  local list, index = words_at(at)
  if site.item then
    insert(into, at.source, at.offset, "(")
    insert(into, at.source, list[symbol_end(list, index)].after, (" %s)"):format(mark))
    return not site.item.part.part
  end
  local first = site.group and group_start(list, index, site.choice) or rule_start(list, index)
  local last = alternative_end(list, first)
  if last then insert(into, at.source, list[last].after, " " .. mark) end
  return last ~= nil
end

---@param proposal slr.Proposal
---@return boolean is_possible
local function add_precedence(into, model, proposal)
  local own, sources = model.definition.precedence, model.definition.sources
  for _, line in ipairs(proposal.lines) do
    local text, before = edits.line(model, line), own[line.before]
    if before then
      local at = before.symbols[1].at
      local list, index = words_at(at)
      local offset = line.joins and at.offset or list[index - 1].at.offset
      insert(into, at.source, offset, text .. (line.joins and " " or "\n"))
    else
      add_line(into, own[1] and own[#own].symbols[1].at.source or sources[1], text)
    end
  end
  for _, mark in ipairs(proposal.marks) do
    local at, text = mark.rule.at, " %prec " .. edits.written(model, mark.symbol)
    local list, index = words_at(at)
    local last = alternative_end(list, rule_start(list, index))
    if not last then return false end
    insert(into, at.source, list[last].after, text)
  end
  return true
end

--- The line that the change adds, but for those of precedence.
---@param revision slr.Revision
---@return string?
function revisions.directive(revision)
  local names = revision.names
  return revision.line or names and ("%%%s %s"):format(revision.kind, table.concat(names, " "))
end

--- Nil if the change has no place, as for a second mark on one alternative.
---@param model slr.Model
---@param revision slr.Revision
---@return slr.Insertion[]? # those at one place stand in their order
function revisions.insertions(model, revision)
  local list, line = {}, revisions.directive(revision)
  if line then add_line(list, model.definition.sources[1], line) end
  for _, part in ipairs(revision.touch and revision.touch.parts or {}) do
    local at = part.at
    local around, index = words_at(at)
    local is_named = around[index - 1].kind == "=" or around[index - 1].kind == "+="
    insert(list, at.source, around[is_named and index - 2 or index].at.offset, "~ ")
  end
  if revision.site and not add_mark(list, revision.site, "%" .. revision.kind) then return nil end
  if revision.proposal and not add_precedence(list, model, revision.proposal) then return nil end
  return list[1] and list
end

--- The rules that %tight would spoil: the start, those with a part that is the rule itself, as
--- expressions have, and those with a keyword among the parts of an alternative not in hand.
---@param model slr.Model
---@param in_hand table with those alternatives as keys
---@return table<slr.Symbol, true>
function revisions.loose_rules(model, in_hand)
  local found = { [model.starts[1]] = true }
  for _, production in ipairs(model.productions) do
    local is_other = production.rhs[2] and not in_hand[production.rule]
    for _, symbol in ipairs(production.rhs) do
      local is_keyword = symbol.whole_word and #symbol.pattern.literal > 1
      if symbol == production.lhs or is_other and is_keyword then found[production.lhs] = true end
    end
  end
  return found
end

return revisions
