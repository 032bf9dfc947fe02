--- Decides whether a name may be changed, by changing it and reading the text again.
local paths = require "slr.tools.paths"
local scopes = require "slr.tools.scopes"

local rename = {}

--- Why no other name would do, if that is so.
---@param study slr.Study
---@param mention? integer
---@return string?
function rename.obstacle(study, mention)
  if not mention then return "there is no name here" end
  local declaration = scopes.bindings(study).declared[mention]
  local name = study.text:sub(study.columns.firsts[mention], study.columns.lasts[mention])
  if not declaration then return ("'%s' is not declared in this file"):format(name) end
  if declaration.meaning.alias then return ("the language itself declares '%s'"):format(name) end
  local columns = study.columns
  for node = 1, columns.count do
    local dropped = columns.kinds[node] == "error"
      and study.text:sub(columns.firsts[node], columns.lasts[node])
    if dropped and dropped:find(name, 1, true) then
      return ("'%s' may be used in text that has a syntax error; mend that first"):format(name)
    end
  end
end

---@param before slr.Columns
---@param after slr.Columns
local function have_one_shape(before, after)
  for node = 1, math.max(before.count, after.count) do
    local is_alike = before.tags[node] == after.tags[node]
      and before.kinds[node] == after.kinds[node]
    if not is_alike or before.ends[node] ~= after.ends[node] then return false end
  end
  return true
end

--- The nodes to give the new name; or nil, and why that would change what the text means.
---@param tree slr.SyntaxTree
---@param mention? integer
---@param name string
---@param reparse fun(text: string): slr.SyntaxTree?
---@return integer[]? nodes
---@return string? refusal
function rename.plan(tree, mention, name, reparse)
  local study = paths.study(tree)
  local obstacle = rename.obstacle(study, mention)
  if obstacle then return nil, obstacle end
  ---@cast mention -?
  local nodes, columns, pieces, position = scopes.namesakes(study, mention), study.columns, {}, 1
  for i, node in ipairs(nodes) do
    pieces[i], position =
      study.text:sub(position, columns.firsts[node] - 1), columns.lasts[node] + 1
  end
  pieces[#pieces + 1] = study.text:sub(position)
  local changed = reparse(table.concat(pieces, name))
  local after = changed and have_one_shape(columns, changed:_columns()) and paths.study(changed)
  if not after or after.columns.lasts[mention] - after.columns.firsts[mention] + 1 ~= #name then
    return nil, ("'%s' cannot be a %s here"):format(name, columns.tags[mention])
  end
  local old, new = scopes.bindings(study), scopes.bindings(after)
  for _, node in ipairs(old.mentions) do
    local was, is = old.declared[node], new.declared[node]
    if (was and was.node) ~= (is and is.node) then
      local line = tree.source:locate(columns.firsts[node])
      return nil, ("the '%s' on line %d would then name something else"):format(name, line)
    end
  end
  return nodes
end

return rename
