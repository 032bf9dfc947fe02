--- Finds the optional line breaks within an alternative, such as `NL*` in `e NL* '.' NAME`.
--- Under %dynamic the parser may also skip such a break, in case the rest does not follow.
local options = require "slr.base.options"

---@param set slr.Charset
---@param code integer
local function holds(set, code)
  for _, range in ipairs(set) do
    if range[1] <= code and code <= range[2] then return true end
  end
  return false
end

--- Whether a regex may match just this character, and whether it may match nothing.
---@param model slr.Model
---@param node slr.Regex
---@param character string
---@param open table<string, true> the names whose regexes are being looked at
---@return boolean matches
---@return boolean vanishes
local function match(model, node, character, open)
  local kind = node.kind
  if kind == "text" then return node.text == character, node.text == "" end
  if kind == "set" then
    return holds(node.set, character:byte()) ~= (node.negated == true), false
  end
  if kind == "use" then
    if open[node.name] then return false, false end
    return match(
      model,
      model.tree_of(node.name) --[[@as slr.Regex]],
      character,
      options.merge(open, { [node.name] = true })
    )
  elseif kind == "repeat" then
    local matches, vanishes = match(model, node[1], character, open)
    return matches and (node.least <= 1 or vanishes), vanishes or node.least == 0
  end
  local matches, vanishes = false, kind ~= "choice"
  for _, part in ipairs(kind == "ahead" and {} or node) do
    local does, is_empty = match(model, part, character, open)
    if kind == "choice" then
      matches, vanishes = matches or does, vanishes or is_empty
    else
      matches, vanishes = matches and is_empty or vanishes and does, vanishes and is_empty
    end
  end
  return matches, vanishes
end

---@class slr.BreakFinder
---@field tokens table<slr.Symbol, true> those that are line breaks
---@field resolve slr.Resolver
local Finder = {}
Finder.__index = Finder

--- Rules count as required, since they are taken as a whole.
---@param part slr.Part
local function is_required(part)
  if part.part then
    return part.kind == "list" and not part.may_be_empty and is_required(part.part)
  end
  for _, parts in ipairs(part.alternatives or {}) do
    local any = false
    for _, inner in ipairs(parts) do
      any = any or is_required(inner)
    end
    if not any then return false end
  end
  return part.kind ~= "touch"
end

---@param part slr.Part
---@param has_before boolean
---@param has_after boolean something required follows it
---@param is_optional? boolean it is all of something optional
---@return slr.Part # the same, or a copy that `has_break` if it is or holds such a break
function Finder:part(part, has_before, has_after, is_optional)
  is_optional = is_optional or not is_required(part)
  local changes = {}
  if part.part then
    changes.part = self:part(part.part, has_before, has_after, is_optional)
    changes.separator = part.separator and self:part(part.separator, true, is_required(part.part))
    changes.has_break = changes.part.has_break or part.separator and changes.separator.has_break
  elseif part.alternatives then
    changes.alternatives = {}
    for i, parts in ipairs(part.alternatives) do
      local inner, has_break = self:parts(parts, has_before, has_after, is_optional and #parts == 1)
      changes.alternatives[i], changes.has_break = inner, changes.has_break or has_break
    end
  elseif is_optional and has_before and has_after and part.kind ~= "touch" then
    changes.has_break = self.tokens[self.resolve(part)]
  end
  return changes.has_break and options.merge(part, changes) or part
end

---@param parts slr.Part[]
---@param has_before? boolean
---@param has_after? boolean
---@param is_optional? boolean
---@return slr.Part[]
---@return boolean? has_break
function Finder:parts(parts, has_before, has_after, is_optional)
  local found, has_break = {}, nil
  for i = #parts, 1, -1 do
    found[i] = self:part(parts[i], has_before or i > 1, has_after or false, is_optional)
    has_after, has_break = has_after or is_required(parts[i]), has_break or found[i].has_break
  end
  return found, has_break
end

local breaks = {}

--- Sets `is_line_break` on the tokens that match one. Free text matches a letter too, and is none.
---@param model slr.Model
---@param resolve slr.Resolver
---@return slr.BreakFinder
function breaks.finder(model, resolve)
  local tokens = {}
  for _, symbol in ipairs(model.tokens) do
    local tree = symbol.id and model.tree_of(symbol.name)
    if tree and match(model, tree, "\n", {}) and not match(model, tree, "a", {}) then
      tokens[symbol], symbol.is_line_break = true, true
    end
  end
  return setmetatable({ tokens = tokens, resolve = resolve }, Finder)
end

return breaks
