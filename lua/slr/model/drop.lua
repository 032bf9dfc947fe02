--- %drop: the parts that have no value because all that they name is dropped.
local fault = require "slr.base.fault"
local options = require "slr.base.options"

local drop = {}

--- Sets `is_dropped` on the symbols that the directive lists.
---@param known slr.SymbolTable
function drop.declare(known)
  local written = known.model.definition
  for _, part in ipairs(written.dropped) do
    local is_found = (written.inline_rules or {})[part.name] ~= nil
    for _, rule in ipairs(written.rules) do -- a template's name stands for all its uses
      if part.name and rule.tag == part.name then
        known.by_name[rule.name].is_dropped, is_found = true, true
      end
    end
    local symbol = not is_found and (known:find(part) or known:undefined(part))
    if symbol and symbol.skipped then
      fault.raise(part.at, "%s is skipped, so it has no value to drop", symbol.name)
    elseif symbol then
      symbol.is_dropped = true
    end
  end
end

--- Whether the parts name something, and only what is dropped. A name asks for the value anyway.
---@param expander slr.Expander
---@param parts slr.Part[]
---@return boolean
function drop.covers(expander, parts)
  local any = false
  for _, part in ipairs(parts) do
    if part.field then return false end
    local is_listed = false
    for _, listed in ipairs(part.inlined and expander.model.definition.dropped or {}) do
      is_listed = is_listed or listed.name == part.inlined
    end
    if is_listed then
      any = true
    elseif part.alternatives or part.part then
      for _, inner in ipairs(part.alternatives or { { part.part } }) do
        if not drop.covers(expander, inner) then return false end
      end
      any = true
    elseif part.kind ~= "touch" then
      if not expander.resolve(part).is_dropped then return false end
      any = true
    end
  end
  return any
end

--- Copies of a part's variants that pass no value.
---@param variants slr.Variant[] each of one slot
---@return slr.Variant[]
function drop.muted(variants)
  local muted = {}
  for i, slots in ipairs(variants) do
    muted[i] = { options.merge(slots[1], { width = 0 }) }
  end
  return muted
end

return drop
