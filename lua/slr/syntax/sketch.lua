--- Parses a pattern. A parser takes only whole texts, so each hole is filled with a short sentence
--- of its symbol, and the result is set in a short text that has room for the pattern's rule. The
--- parser itself then reads it, with its precedence, its modes and its hooks. If the tree lacks a
--- node for the pattern or for a hole, other sentences and settings are tried.
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"
local samples = require "slr.syntax.samples"
local writer = require "slr.syntax.writer"

local faults = lazy "slr.messages.faults"

--- Text, or a hole.
---@class slr.Piece
---@field text string as it was written
---@field offset integer in the pattern
---@field symbol? slr.Symbol of a hole
---@field symbol_name? string as it was written, without the brackets that BNF may keep in a name
---@field name? string
---@field sentences? slr.Symbol[][]

--- A pattern within a whole text.
---@class slr.Sketch
---@field text string
---@field first integer of the pattern
---@field last integer
---@field places { first: integer, last: integer }[] of each piece

local MOST_CONTEXTS, MOST_SENTENCES = 6, 5

local BRACKETS = "()<([^<>\r\n]+)>()"

local sketch = {}

--- The rule or token of a name, if it makes nodes.
---@param model slr.Model
---@param name string
---@return slr.Symbol?
function sketch.symbol(model, name)
  local symbol = model.by_name[name] or model.by_name["<" .. name .. ">"]
  local has_node = symbol and symbol.id and not (symbol.helper or symbol.special)
  return has_node and symbol ~= model.goal and symbol ~= model.end_of_input and symbol or nil
end

--- A hole is `<symbol>` or `<name:symbol>`.
---@param inside string
---@return string? name
---@return string symbol
local function split_hole(inside)
  local name, symbol = inside:match "^([0-9A-Z_a-z\128-\255]+):(.+)$"
  return name, symbol or inside
end

---@param model slr.Model
---@param text string
---@return slr.Piece[]
local function cut(model, text)
  local pieces, from = {}, 1
  for _, inside, after in text:gmatch(BRACKETS) do
    local name, symbol_name = split_hole(inside)
    local symbol = sketch.symbol(model, symbol_name)
    if symbol then
      local first = after - #inside - 2
      pieces[#pieces + 1] = { text = text:sub(from, first - 1), offset = from }
      pieces[#pieces + 1] =
        { text = text:sub(first, after - 1), offset = first, symbol = symbol, name = name }
      pieces[#pieces].symbol_name, from = symbol_name, after
    end
  end
  pieces[#pieces + 1] = { text = text:sub(from), offset = from }
  return pieces
end

---@param model slr.Model
---@param pieces slr.Piece[]
---@param choices integer[] which sentence fills each hole
---@param context { before: slr.Symbol[], after: slr.Symbol[] }
---@param style { gap: string, padding: string }
---@return slr.Sketch
local function compose(model, pieces, choices, context, style)
  local whole, places = writer.new(model, style.gap), {}
  whole:spell(context.before)
  local first = whole:write ""
  local margin = table.concat(whole.margins)
  for i, piece in ipairs(pieces) do
    local text, start = (piece.text:gsub("\n", "\n" .. margin)), 1
    if piece.symbol then
      local own = writer.new(model, style.gap, ("\n" .. whole.text):match ".*[\r\n]([ \t]*)")
      whole.text = whole.text .. style.padding
      start = own:spell(piece.sentences[choices[i]])
      text = own.text
    end
    places[i] = { first = #whole.text + start, last = #whole.text + #text }
    whole.text = whole.text .. text .. (piece.symbol and style.padding or "")
  end
  local last = #whole.text
  whole:spell(context.after)
  return { text = whole.text, first = first, last = last, places = places }
end

--- The outermost node of the symbol whose tokens are just those within some bytes.
---@param tree slr.SyntaxTree
---@param symbol slr.Symbol
---@param place { first: integer, last: integer }
---@return slr.Node?
local function node_of(tree, symbol, place)
  local columns, counts, inside = tree:_columns(), { [0] = 0 }, {}
  for i = 1, columns.count do
    local first, last = columns.firsts[i], columns.lasts[i]
    local counts_here = columns.kinds[i] == "token" and first <= last
    counts[i] = counts[i - 1] + (counts_here and 1 or 0)
    if counts_here and first <= place.last and last >= place.first then
      if first < place.first or last > place.last then return nil end
      inside[#inside + 1] = i
    end
  end
  local found, i = nil, inside[1] or 0
  while i > 0 and counts[columns.ends[i]] - counts[i - 1] <= #inside do
    local name = symbol.terminal and columns.tags[i] or columns.rules[i]
    local is_whole = counts[columns.ends[i]] - counts[i - 1] == #inside
    if is_whole and columns.ends[i] >= inside[#inside] and name == symbol.name then found = i end
    i = columns.parents[i]
  end
  return found and tree:_node(found)
end

--- What went wrong, and where in the pattern. It is doubtful if it lies in text that slr wrote.
---@alias slr.Failure { offset: integer, message?: string, err?: slr.Error, is_doubtful?: boolean }

---@param model slr.Model
---@param pieces slr.Piece[]
---@param draft slr.Sketch
---@param err slr.Error
---@return slr.Failure
local function failure_of(model, pieces, draft, err)
  local last = pieces[#pieces]
  if err.found == model.end_of_input.name or err.offset > draft.last then
    return { offset = last.offset + #last.text, message = "the pattern ends too early" }
  end
  local i = #pieces
  while i > 1 and draft.places[i].first > err.offset do
    i = i - 1
  end
  local piece = pieces[i]
  if err.offset < draft.first and err.kind ~= "ambiguity" then
    return { offset = 0, message = "slr cannot write a text around this rule", is_doubtful = true }
  elseif piece.symbol and err.kind ~= "ambiguity" then
    local message = piece.text .. " cannot stand here"
    return { offset = piece.offset, message = message, is_doubtful = true }
  end
  local within = piece.symbol and 0 or math.max(0, err.offset - draft.places[i].first)
  return { offset = piece.offset + math.min(within, #piece.text), err = err }
end

--- An error within brackets that make no hole most likely comes of a misspelled name.
---@param model slr.Model
---@param text string
---@param failure slr.Failure
---@return string
local function wording(model, text, failure)
  local message = failure.message or failure.err.message:match "^[^\n]*"
  for first, inside, after in text:gmatch(BRACKETS) do
    local _, name = split_hole(inside)
    local is_near = failure.offset >= first and failure.offset < after and not inside:find " "
    if failure.err and is_near and not sketch.symbol(model, name) then
      local hint = faults.suggestion(name, model.by_name)
      return ("%s\n'%s' is no rule or token, so it makes no hole%s"):format(message, name, hint)
    end
  end
  return message
end

--- The node of a sketch's pattern.
---@param parser slr.Parser
---@param symbol slr.Symbol
---@param pieces slr.Piece[]
---@param draft slr.Sketch
---@param start slr.Symbol
---@return slr.Node?
---@return slr.Failure?
local function read(parser, symbol, pieces, draft, start)
  local given, tree = { start = start.name }, nil
  local _, err = parser:check(draft.text, given)
  if not err then
    tree, err = parser:syntax(draft.text, given)
  end
  if not tree or tree.errors[1] then
    return nil, failure_of(parser.grammar._model, pieces, draft, err or assert(tree).errors[1])
  end
  local root = node_of(tree, symbol, draft)
  if root then return root end
  return nil, { offset = 1, message = ("the pattern is not one %s"):format(symbol.name) }
end

--- The node of a pattern, and those of its holes.
---@alias slr.Parsed { root: slr.Node, holes: table<slr.Node, slr.Piece> }

--- Reads the pattern in one setting, with one choice of sentences after another.
---@param parser slr.Parser
---@param symbol slr.Symbol
---@param pieces slr.Piece[]
---@param start slr.Symbol
---@return slr.Parsed?
---@return slr.Failure?
local function try(parser, symbol, pieces, start, context, style)
  local choices, failure = {}, nil
  for i = 1, #pieces do
    choices[i] = 1
  end
  repeat
    local draft = compose(parser.grammar._model, pieces, choices, context, style)
    local root, problem = read(parser, symbol, pieces, draft, start)
    local holes, has_more = {}, false
    for i, piece in ipairs(pieces) do
      local hole = piece.symbol and root and node_of(root._tree, piece.symbol, draft.places[i])
      if hole then
        holes[hole] = piece
      elseif piece.symbol then
        problem = problem or { offset = piece.offset, message = piece.text .. " cannot stand here" }
        has_more = has_more or choices[i] < #piece.sentences
        choices[i] = math.min(choices[i] + 1, #piece.sentences)
      end
    end
    if not problem then return { root = root, holes = holes } end
    failure = failure or problem
  until not has_more
  return nil, failure
end

--- Blanks go between the tokens of sentences, and if need be around the holes too.
local STYLES =
  { { gap = " ", padding = "" }, { gap = "", padding = "" }, { gap = " ", padding = " " } }

--- Raises if the pattern does not parse.
---@param parser slr.Parser
---@param symbol slr.Symbol
---@param text string
---@return slr.Parsed
function sketch.parse(parser, symbol, text)
  local model, source = parser.grammar._model, { name = "pattern", text = text }
  local known, pieces, failure = samples.of(model), cut(model, text), nil
  for _, piece in ipairs(pieces) do
    piece.sentences = piece.symbol and known:sentences(piece.symbol, MOST_SENTENCES)
    if piece.sentences and not piece.sentences[1] then
      local template = "%s can be no hole: slr knows no text for it, as for a function token"
      fault.raise({ source = source, offset = piece.offset }, template, piece.symbol.name)
    end
  end
  for _, start in ipairs(model.starts) do
    for _, context in ipairs(known:contexts(symbol, start, MOST_CONTEXTS)) do
      for _, style in ipairs(STYLES) do
        local parsed, result = try(parser, symbol, pieces, start, context, style)
        if parsed then return parsed end
        ---@cast result -?
        if not failure or failure.is_doubtful and result.offset > failure.offset then
          failure = result
        end
      end
    end
  end
  if not failure then return fault.raise(nil, "slr knows no text with a %s in it", symbol.name) end
  local at = { source = source, offset = math.max(1, failure.offset) }
  return fault.raise(at, "%s", wording(model, text, failure))
end

return sketch
