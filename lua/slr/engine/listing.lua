--- Lists the tokens of a text as a parse takes them.
local lazy = require "slr.base.lazy"
local lexing = require "slr.engine.lexing"

local errors = lazy "slr.engine.errors"

local listing = {}

--- The job whose tables list tokens. Those that depend on the parser are read from its record.
---@param automaton slr.Automaton
---@return slr.Job
function listing.job(automaton)
  local written = automaton.grammar._model.definition
  local asks_parser = written.all_contextual or written.contextual[1] or written.verbatim[1]
  return (asks_parser or automaton.grammar._model.by_name["~"]) and "record" or "check"
end

--- `Parser:tokens`.
---@param parser slr.Parser
---@param text string
---@param settings slr.ParseOptions|{ start_index: integer }
---@return fun(): string?, string?, integer?, integer?
function listing.tokens(parser, text, settings)
  local model, tables = parser.grammar._model, parser:_engine(listing.job(parser._lr)).tables
  local next_token = lexing.each(model, text, tables, settings)
  return function()
    local symbol, first, last, problem = next_token()
    while symbol and symbol.skipped and not settings.skipped do
      symbol, first, last, problem = next_token()
    end
    if symbol then return symbol.name, text:sub(first, last), first, last end
    if problem then error(errors.in_text(model, text, { problem }, settings)[1]) end
  end
end

return listing
