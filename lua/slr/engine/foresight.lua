--- Finds a text's first error before the parse that repairs it. That parse can then stop short of
--- each error and edit what comes before, and still run every action only once.
local compat = require "slr.base.compat"
local lazy = require "slr.base.lazy"

local glr = lazy "slr.engine.glr"

local getupvalue = debug and debug.getupvalue

--- Whether a token's function has nowhere to keep state, or to learn what the actions have done.
---@param matcher slr.Matcher
local function is_self_contained(matcher)
  if not getupvalue then return false end
  local first, second = getupvalue(matcher, 1), getupvalue(matcher, 2)
  return not second and (not first or first == "_ENV")
end

local foresight = {}

--- Whether the text gives the same tokens when it is read twice, and ahead of the actions.
---@param model slr.Model
---@param lexer slr.Lexer
---@param data any the option of that name
---@return boolean
function foresight.is_possible(model, lexer, data)
  if not lexer.hosted then return true end
  local options = model.options
  if data ~= nil or model.guards or model.asks_lexer or options.filter or options.lexer_actions then
    return false
  end
  for _, symbol in compat.pairs(lexer.hosted) do
    local pattern = symbol.pattern --[[@as slr.Pattern]]
    if not (pattern.is_lpeg or pattern.matcher and is_self_contained(pattern.matcher)) then
      return false
    end
  end
  return true
end

--- After a first pass (src/repair/recover.h): the offset of the first error, if a repair that is
--- made before it may do better.
---@param run slr.core.Run
---@return integer?
function foresight.doubted(run)
  local problems = run:problems()
  for _, problem in ipairs(problems) do
    if problem.cause == "doubt" then return problems[1].first end
  end
  return nil
end

--- The same, by a first pass that runs no action. It is true where the parse can be that pass: with
--- no action of the user's and no ambiguity to report, nobody can tell that it starts again.
---@param parser slr.Parser
---@param text string
---@param settings slr.ParseOptions|{ start_index: integer }
---@return true|integer|nil
function foresight.first_error(parser, text, settings)
  local engine = parser:_engine "parse"
  if not foresight.is_possible(parser.grammar._model, engine.lexer, settings.data) then
    return nil
  end
  if not (engine.has_actions or engine.is_general) then return true end
  engine = parser:_engine "check"
  local is_shared = settings.bom == nil
  local run = is_shared and engine.spare or engine:new_run(settings)
  engine.spare = nil
  if engine.is_general then glr.prepare(parser, run, settings, glr.whole(text)) end
  local start = settings.start_index
  local _, is_clean, is_lean = run:parse(text, nil, start, settings.max_depth, 1, true)
  local offset = not is_clean and foresight.doubted(run) or nil
  if is_lean and is_shared then engine.spare = run end
  return offset
end

return foresight
