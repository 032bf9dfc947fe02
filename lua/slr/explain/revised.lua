--- Builds the parser of a changed grammar. The changed text is read anew, so what is tried is just
--- what the advice says.
local notation = require "slr.notation"
local options = require "slr.base.options"

local MOST_KEPT = 64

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
  if not part then return nil end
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
  local actions = parser._actions --[[@as table<string, function>]]
  return parser.grammar:_with(given, written):parser { actions = actions }
end

--- The parser of the changed grammar, unless that has a fault or a conflict. The last few are
--- kept, since an editor asks about the same trouble at each keystroke.
---@param parser slr.Parser
---@param insertions slr.Insertion[]
---@param start? slr.Symbol in place of the grammar's own
---@return slr.Parser?
return function(parser, insertions, start)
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
