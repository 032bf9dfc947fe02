--- Chooses the notation and reads the sources with it.
local notation = {}

---@param sources slr.Source[]
---@param options slr.Options
---@return slr.Definition
function notation.read(sources, options)
  return require("slr.notation.ebnf").read(sources, options)
end

return notation
