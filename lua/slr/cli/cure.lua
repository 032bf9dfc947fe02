--- Advice on the first error of a rejected text. Under %dynamic the error has given it already.
local cures = require "slr.explain.cures"

---@param parser slr.Parser
---@param text string
---@param given? slr.ParseOptions
---@return string?
return function(parser, text, given)
  return not parser.grammar._model.definition.dynamic and cures.find(parser, text, given) or nil
end
