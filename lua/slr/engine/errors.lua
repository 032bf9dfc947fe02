--- Turns the core's problems into the errors that a parser returns.
local core = require "slr.core"
local excerpt = require "slr.messages.excerpt"
local lexer = require "slr.engine.lexer"
local lexing = require "slr.engine.lexing"
local location = require "slr.base.location"
local names = require("slr.model").names
local wording = require "slr.messages.errors"

--- One step of a repair.
---@class slr.Edit
---@field kind "insert"|"delete"|"shift"
---@field token? string a symbol name; nil for text that is no token
---@field text string
---@field offset integer

---@class slr.Error
---@field kind "syntax"|"lexical"|"action"|"limit"|"io"|"ambiguity"|"report"
---@field message string
---@field name string
---@field offset? integer
---@field last? integer the last byte of what it is about; before `offset` if that is empty
---@field line? integer
---@field column? integer
---@field found? string
---@field expected? string[]
---@field incomplete boolean
---@field repair? slr.Edit[]
---@field trees? table[] the two of an ambiguity
---@field readings? slr.ErrorReading[] the same in brief, each with an edit that picks it

--- The input from byte `base + 1` on, which is at `line` and `column`.
---@class slr.View
---@field text string
---@field base integer
---@field line integer
---@field column integer

local KINDS = {
  token = "syntax",
  character = "lexical",
  dedent = "lexical",
  tabs = "lexical",
  depth = "limit",
  tangled = "limit",
  forest = "limit",
  ambiguity = "ambiguity",
  number = "action",
  action = "action",
}

local function concatenate(left, right)
  return tostring(left) .. tostring(right)
end

--- The source stays out of the fields, and is drawn only when someone looks.
---@param err slr.Error
---@param nearby? string
---@param position? integer in `nearby`
---@param advice? fun(): slr.Advice
---@return slr.Error
local function printable(err, nearby, position, advice)
  local class = { __name = "slr.Error", __concat = concatenate }
  function class.__tostring()
    if not advice then return wording.report(err, nearby, position) end
    local found = advice()
    local brief = setmetatable({ message = found.headline }, { __index = err })
    return wording.report(brief, nearby, position) .. found.details
  end
  -- Advice builds parsers, so the fields that hold it are filled when they are first read.
  function class.__index(_, key)
    if not advice or key ~= "message" and key ~= "readings" then return nil end
    local found = advice()
    err.readings = found.readings
    if found.headline then err.message = found.headline .. found.details end
    return rawget(err, key)
  end
  return setmetatable(err, class)
end

---@param view? slr.View
local function slice(view, first, last)
  return view and view.text:sub(math.max(1, first - view.base), math.max(0, last - view.base)) or ""
end

---@return slr.Edit[]
local function repair_of(model, problem, view)
  local repair = {}
  if problem.way == "error" then
    repair[1] = { kind = "insert", token = "error", text = "", offset = problem.first }
  end
  for i, edit in ipairs(problem.edits) do
    local symbol = model.symbols[edit.kind]
    local text = edit.edit == "insert" and lexing.sample(model, symbol)
      or slice(view, edit.first, edit.last)
    if not (symbol and symbol.special == "touch") then
      repair[#repair + 1] =
        { kind = edit.edit, token = symbol and symbol.name, text = text, offset = edit.first }
    elseif edit.edit == "insert" and (problem.edits[i + 1] or {}).edit ~= "insert" then
      -- To make two tokens touch is to delete the gap between them.
      local gap = view.text:match("^[ \t\r\n]+", edit.first - view.base)
      repair[#repair + 1] = gap and { kind = "delete", text = gap, offset = edit.first }
    end
  end
  return repair
end

--- A character that could begin a valid regex token most likely did.
---@return slr.Symbol?
local function begun_token(model, character, expected)
  local built, is_valid = lexer.of(model), {}
  for _, name in ipairs(expected) do
    is_valid[name] = true
  end
  for _, kind in ipairs(built.core:begins(character:byte() or 0)) do
    local symbol = built.symbols[kind]
    local is_literal = symbol.pattern and symbol.pattern.literal
    if (symbol.skipped or is_valid[symbol.name]) and not is_literal then return symbol end
  end
end

local errors = {}

--- Without a view the input came as tokens, and the offset counts those. Lines are counted from
--- the known place, if there is one.
---@param model slr.Model
---@param problem slr.Problem
---@param settings slr.ParseOptions
---@param view? slr.View
---@param known? { offset: integer, line: integer, column: integer } an earlier error in the view
---@return slr.Error
function errors.new(model, problem, settings, view, known)
  local symbol, offset = problem.cause == "token" and model.symbols[problem.kind], problem.first
  local kind = KINDS[problem.cause]
  local err =
    { kind = kind, name = settings.name or "input", offset = offset, trees = problem.trees }
  err.last = math.max(problem.last, offset - 1)
  err.found, err.incomplete = symbol and symbol.name or nil, problem.incomplete or false
  if kind == "syntax" or kind == "lexical" then
    err.expected = names(model, problem.expected or {})
  end
  local text = slice(view, offset, math.min(problem.last, offset + excerpt.REACH))
  if problem.cause == "character" then problem.begun = begun_token(model, text, err.expected) end
  err.message = wording.message(model, problem, err, text, settings)
  if problem.way then
    err.repair = repair_of(model, problem, view)
    err.message = err.message and err.message .. wording.repair(model, err.repair)
    if problem.way == "earlier" and view and err.message then
      err.message = err.message
        .. wording.earlier(core.advance(view.text, 1, problem.edits[1].first, 1, 1))
    end
  end
  if not view then return printable(err, nil, nil, problem.advice) end
  -- A stream may have forgotten the place.
  if offset <= view.base then return printable(err, "", nil, problem.advice) end

  local position = math.max(1, math.min(offset - view.base, #view.text + 1))
  local from, line, column = 1, view.line, view.column
  if known and known.offset > 3 and known.offset <= offset then
    from, line, column = known.offset - view.base, known.line, known.column
  elseif view.base == 0 and view.text:sub(1, 3) == location.BYTE_ORDER_MARK then
    from = 4
  end
  err.line, err.column = core.advance(view.text, from, position, line, column)
  local start = math.max(1, position - excerpt.REACH)
  return printable(
    err,
    view.text:sub(start, position + excerpt.REACH),
    position - start + 1,
    problem.advice
  )
end

---@param model slr.Model
---@param text string
---@param problems slr.Problem[]
---@param settings? slr.ParseOptions
---@return slr.Error[]
function errors.in_text(model, text, problems, settings)
  local view, list = { text = text, base = 0, line = 1, column = 1 }, {}
  for i, problem in ipairs(problems) do
    list[i] = errors.new(model, problem, settings or {}, view, list[i - 1])
  end
  return list
end

---@param name string
---@param problem string
---@return slr.Error
function errors.unreadable(name, problem)
  local message = "cannot read it: " .. problem
  return printable { kind = "io", name = name, message = message, incomplete = false }
end

--- A limit that the whole input is past.
---@param name string
---@param message string
---@return slr.Error
function errors.beyond(name, message)
  return printable { kind = "limit", name = name, message = message, incomplete = false }
end

return errors
