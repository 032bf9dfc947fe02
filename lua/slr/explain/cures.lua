--- Finds the directive that would let the right token win in a rejected input, by trying it.
local lazy = require "slr.base.lazy"

local revised_parser = lazy "slr.explain.revised"
local revisions = lazy "slr.explain.revisions"

local cures = {}

local MOST_TIGHT, LONGEST_TRIED = 6, 65536
local WORD_BYTE = "[0-9A-Za-z_$\128-\255-]"

--- The rules with a literal that stands at the error, or just before it, within a longer word.
---@param model slr.Model
---@param text string
---@param offset integer
---@return string[]
local function rules_within_word(model, text, offset)
  local from = offset - #text:sub(math.max(1, offset - 40), offset - 1):match "[^%s]*$"
  local word, names, seen = text:match("^[^%s]*", from):sub(1, 80), {}, {}
  for _, production in ipairs(model.productions) do
    for _, symbol in ipairs(production.rule and production.rhs or {}) do
      local literal, name = symbol.whole_word and symbol.pattern.literal, production.rule.name
      local _, last = word:find(literal or "", 1, true)
      if literal and last and word:find("^" .. WORD_BYTE, last + 1) and not seen[name] then
        local is_loose =
          revisions.loose_rules(model, { [production.rule] = true })[model.by_name[name]]
        seen[name], names[#names + 1] = true, not is_loose and name or nil
      end
    end
  end
  return table.move(names, 1, math.min(#names, MOST_TIGHT), 1, {})
end

--- The lines to try, the smallest change first.
---@param parser slr.Parser
---@param text string
---@param err slr.Error
---@return string[]
local function candidates(parser, text, err)
  local model = parser.grammar._model
  local written, found, lines = model.definition, model.by_name[err.found], {}
  -- These two are meant to be refused.
  if found and found.pattern and (found.reserved or not found.used and found.display) then
    return lines
  end
  if not written.all_contextual then
    lines[1] = found and found.pattern and not found.contextual and "%contextual " .. found.name
      or nil
    lines[#lines + 1] = "%contextual *"
  elseif parser._lr.method ~= "glr" then
    lines[1] = "%glr"
  end
  if not written.dynamic then lines[#lines + 1] = "%dynamic" end
  local tight = rules_within_word(model, text, err.offset)
  for _, name in ipairs(tight) do
    lines[#lines + 1] = "%tight " .. name
  end
  return lines
end

--- A cure must take the parse past the line of the error. To get a token or two further proves
--- little, as a misplaced keyword often passes for a name.
---@param parser? slr.Parser
---@param text string
---@param err slr.Error
---@param given? slr.ParseOptions
local function helps(parser, text, err, given)
  if not parser then return false end
  local is_done, is_valid, later = pcall(parser.check, parser, text, given)
  return is_done and (is_valid or later and later.line and later.line > err.line + 1)
end

--- A line of advice on the first error of a text, if there is any.
---@param parser slr.Parser
---@param text string
---@param given? slr.ParseOptions
---@param offset? integer where that error must be
---@return string?
function cures.find(parser, text, given, offset)
  local model = parser.grammar._model
  if not model.definition.notation.has_directives then return nil end
  local is_done, _, err = pcall(parser.check, parser, text, given)
  if not (is_done and err and err.expected) or offset and err.offset ~= offset then return nil end
  for _, line in ipairs(candidates(parser, text, err)) do
    local insertions = revisions.insertions(model, { kind = "line", line = line }) or {}
    if helps(revised_parser(parser, insertions), text, err, given) then
      local why = line:find "^%%tight"
          and "a literal ends within a word only between parts that touch"
        or "the wrong token won"
      return ("%s; to read this input, add the line %s to the grammar"):format(why, line)
    end
  end
end

--- Under %dynamic, gives a syntax error the advice that its report ends with.
---@param parser slr.Parser
---@param problem slr.Problem
---@param settings slr.ParseOptions
---@param held slr.HeldText
function cures.offer(parser, problem, settings, held)
  local text, base = held(1, problem.last)
  if base > 0 or #text > LONGEST_TRIED then return end
  function problem.advice()
    local given = { start = settings.start, data = settings.data, bom = settings.bom }
    local is_suspect = rules_within_word(parser.grammar._model, text, problem.first)[1]
    local cure = is_suspect and cures.find(parser, text, given, problem.first)
    return { details = cure and "\n  " .. cure or "" }
  end
end

return cures
