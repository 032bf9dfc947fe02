--- `tree:rewrite`.
local fault = require "slr.base.fault"
local node = require "slr.syntax.node"

--- In a template `<a>` stands for the text of the hole of that name. Any other `<...>` is text.
---@param template string
---@return fun(match: slr.Node, holes: table<string, slr.Node>): string
local function filler(template)
  return function(_, holes)
    return (
      template:gsub("<([^<>]+)>", function(inside)
        local name = inside:match "^([^:]+):" or inside
        return holes[name] and holes[name]:text()
      end)
    )
  end
end

---@param tree slr.SyntaxTree
---@param what string|slr.TreePattern
---@param with string|fun(node: slr.Node, holes: table<string, slr.Node>): string?
---@return string
return function(tree, what, with)
  local search, text, pieces, from = node.search(tree.root, what), tree.source.text, {}, 1
  if type(with) ~= "string" and type(with) ~= "function" then
    fault.raise(nil, "the replacement must be a template or a function, not %s", type(with))
  end
  local replace = type(with) == "string" and filler(with) or with
  local match, holes = search(true)
  while match do
    local new = replace(match, holes or {})
    if new and type(new) ~= "string" then
      fault.raise(nil, "the function must return text, or nil to keep it, not %s", type(new))
    elseif new then
      pieces[#pieces + 1] = text:sub(from, match.first - 1)
      pieces[#pieces + 1], from = new, match.last + 1
    end
    match, holes = search(not new)
  end
  pieces[#pieces + 1] = text:sub(from)
  return table.concat(pieces)
end
