--- Changes to the text of a grammar in slr's own notation. What is tried is the changed text, read
--- anew, so the advice works as it is worded.
local edits = require "slr.explain.edits"
local faults = require "slr.messages.faults"
local location = require "slr.base.location"
local notation = require "slr.notation"
local options = require "slr.base.options"
local spell = require "slr.messages.spell"
local unparse = require "slr.notation.unparse"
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

local MOST_KEPT, LONGEST_PARTS = 64, 44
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

---@param revision slr.Revision
---@return string?
local function directive(revision)
  local names = revision.names
  return revision.line or names and ("%%%s %s"):format(revision.kind, table.concat(names, " "))
end

--- Nil if the change has no place, as for a second mark on one alternative.
---@param model slr.Model
---@param revision slr.Revision
---@return slr.Insertion[]? # those at one place stand in their order
function revisions.insertions(model, revision)
  local list, line = {}, directive(revision)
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

---@param place slr.Insertion|slr.Source
---@param source slr.Source
local function lies_in(place, source)
  return place.name == source.name and place.piece == source.piece
end

---@param source slr.Source
---@param insertions slr.Insertion[]
---@return string
local function revised_text(source, insertions)
  local at_offset, offsets, pieces, from = {}, {}, {}, 1
  for _, each in ipairs(insertions) do
    if lies_in(each, source) then
      offsets[#offsets + 1] = not at_offset[each.offset] and each.offset or nil
      at_offset[each.offset] = (at_offset[each.offset] or "") .. each.text
    end
  end
  table.sort(offsets)
  for i, offset in ipairs(offsets) do
    pieces[i], from = source.text:sub(from, offset - 1) .. at_offset[offset], offset
  end
  return table.concat(pieces) .. source.text:sub(from)
end

--- The first repetition among the parts, or within them, of which `is_wanted` holds.
---@param parts slr.Part[]
---@param is_wanted fun(part: slr.Part): boolean
---@return slr.Part?
local function find_list(parts, is_wanted)
  for _, part in ipairs(parts) do
    local found = part.kind == "list" and is_wanted(part) and part
      or part.part and find_list({ part.part, part.separator }, is_wanted)
    for _, inner in ipairs(part.alternatives or {}) do
      found = found or find_list(inner, is_wanted)
    end
    if found then return found end
  end
end

---@param slots slr.Slot[]
---@param helper slr.Symbol
---@return slr.Part?
local function written_as(slots, helper)
  for _, slot in ipairs(slots) do
    local part = slot.slots and written_as(slot.slots, helper)
      or slot.symbol == helper and slot.part
    if part then return part end
  end
end

--- A repetition can be a start only as the one part of a new rule.
---@param model slr.Model
---@param written slr.Definition with the insertions in it
---@param insertions slr.Insertion[]
---@param helper slr.Symbol
---@return string? name of that rule
local function add_start(model, written, insertions, helper)
  local part
  for _, production in ipairs(model.productions) do
    part = part or written_as(production.slots, helper)
  end
  local source, offset = part.at.source, part.at.offset
  for _, each in ipairs(insertions) do
    local is_before = each.offset < part.at.offset and lies_in(each, source)
    offset = offset + (is_before and #each.text or 0)
  end
  for _, rule in ipairs(written.rules) do
    local list = find_list(rule.parts, function(candidate)
      return candidate.at.offset == offset and lies_in(candidate.at.source, source)
    end)
    if list then
      local start = { name = "(stretch)", parts = { list }, at = rule.at }
      for _, tight in ipairs(written.tight or {}) do
        if tight.name == rule.name then start.is_tight = true end
      end
      table.insert(written.rules, start)
      return start.name
    end
  end
end

---@param parser slr.Parser
---@param insertions slr.Insertion[]
---@param start? slr.Symbol
---@return slr.Parser
local function build(parser, insertions, start)
  local model, sources, texts = parser.grammar._model, {}, {}
  for _, source in ipairs(model.definition.sources) do
    local text = revised_text(source, insertions)
    if source.includer then
      texts[source.path] = text
    else
      sources[#sources + 1] = options.merge(source, { text = text, texts = texts })
    end
  end
  local given = { syntax = model.definition.syntax, start = start and start.name }
  local written = notation.read(sources, options.merge(model.options, given))
  if start and start.helper then
    given.start = add_start(model, written, insertions, start) or given.start
  end
  given.method = written.method == "glr" and "glr" or parser._lr.method
  return parser.grammar:_with(given, written):parser { actions = parser._actions }
end

--- The parser of the changed grammar, unless that has a fault or a conflict. The last few are
--- kept, since an editor asks about the same trouble at each keystroke.
---@param parser slr.Parser
---@param insertions slr.Insertion[]
---@param start? slr.Symbol in place of the grammar's own
---@return slr.Parser?
function revisions.parser(parser, insertions, start)
  if not (insertions[1] or start) then return parser end
  if start and start.helper == "inline" then return nil end
  local key = { start and start.name or "" }
  for i, each in ipairs(insertions) do
    key[i + 1] = ("%s %d %d %s"):format(each.name, each.piece or 0, each.offset, each.text)
  end
  local kept, name = parser._revised, table.concat(key, "\n")
  if not kept or kept.count == MOST_KEPT and kept.parsers[name] == nil then
    kept = { count = 0, parsers = {} }
    parser._revised = kept
  end
  if kept.parsers[name] == nil then
    local is_built, result = pcall(build, parser, insertions, start)
    kept.parsers[name], kept.count = is_built and result, kept.count + 1
  end
  return kept.parsers[name] or nil
end

---@param parts slr.Part[]
---@return string
local function abridged(parts)
  local count = #parts
  while count > 1 and #unparse.parts(table.move(parts, 1, count, 1, {})) > LONGEST_PARTS do
    count = math.min(count - 1, LONGEST_PARTS)
  end
  return unparse.parts(table.move(parts, 1, count, 1, {})) .. (count < #parts and " …" or "")
end

---@param rule slr.Rule
---@return string
local function spelled(rule)
  local label = rule.label and " => " .. rule.label or ""
  return ("%s -> %s%s"):format(rule.name, abridged(rule.parts), label)
end

---@param revision slr.Revision
---@param at slr.Place
---@return string
local function describe_mark(revision, at)
  local site, mark = revision.site, "%" .. revision.kind
  ---@cast site -?
  local rule, place = site.rule, faults.place(at)
  if site.item then
    local inner = options.merge(site.item.part, { field = false })
    local item, whole =
      unparse.part(inner), unparse.part(options.merge(site.item, { field = false, part = inner }))
    local marked = ("(%s %s)%s"):format(item, mark, whole:sub(#item + 1))
    return ("write %s for %s in %s  (%s)"):format(marked, whole, rule.name, place)
  elseif site.group then
    local parts = abridged(site.group.alternatives[site.choice])
    return ("add %s after %s, within its group in %s  (%s)"):format(mark, parts, rule.name, place)
  end
  return ("add %s to %s  (%s)"):format(mark, spelled(rule), place)
end

--- The change as advice. Its parser has been built.
---@param parser slr.Parser
---@param revision slr.Revision
---@param insertions slr.Insertion[]
---@return slr.ReadingFix
function revisions.fix(parser, revision, insertions)
  local model, phrases, site = parser.grammar._model, {}, revision.site
  if site then
    local at = site.item and site.item.part.at or site.group and site.group.at or site.rule.at
    phrases[1] = describe_mark(revision, at)
  end
  if revision.touch then
    local parts, names = revision.touch.parts, {}
    for i, part in ipairs(parts) do
      names[i] = abridged { part }
    end
    local where = spell.list(names, "and before")
    local template = "forbid blanks with a ~ before %s in %s  (%s)"
    table.insert(
      phrases,
      1,
      template:format(where, spelled(revision.touch.rule), faults.place(parts[1].at))
    )
  end
  phrases[#phrases + 1] = directive(revision) and "add the line " .. directive(revision)
  if revision.kind == "tight" then phrases[1] = phrases[1] .. ", so that its parts must touch" end
  if revision.proposal then
    local revised = revision.origin and revisions.parser(parser, insertions)
    local origin = revised and revision.origin or { shape = "operators", cases = {} }
    local rebuilt = revised and revised.grammar._model or nil
    local message = edits.precedence(model, rebuilt, origin, revision.proposal).message
    phrases[#phrases + 1] = message:match "\n(.*)" -- past the line that states the purpose
  end
  local message = table.concat(phrases, "\nand ")
  return { kind = revision.kind, message = message, insertions = insertions }
end

return revisions
