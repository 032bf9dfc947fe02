--- Binds each use of a name to its declaration, as %scope, %binds and %refers say.
--- Nodes are numbered in preorder, so a declaration is visible over one range of numbers.
local paths = require "slr.tools.paths"

---@class slr.Declaration
---@field node integer
---@field name string
---@field key string the name with its space
---@field meaning slr.Meaning
---@field scope integer of two visible declarations, that with the higher one hides the other
---@field from integer the first node that sees it
---@field to integer the last

---@class slr.Bindings
---@field declarations slr.Declaration[] in source order
---@field mentions integer[] every node that declares or uses a name, in source order
---@field meanings table<integer, slr.Meaning> the %binds or %refers of each mention
---@field declared table<integer, slr.Declaration> of each mention, unless it is unbound

local scopes = {}

---@param study slr.Study
---@param node integer
---@return string
local function text_of(study, node)
  return study.text:sub(study.columns.firsts[node], study.columns.lasts[node])
end

---@param meaning slr.Meaning
---@param name string
local function key_of(meaning, name)
  return meaning.space and meaning.space .. "\0" .. name or name
end

--- A function from a node to the innermost scope that it is or lies in. The root is a scope.
---@param study slr.Study
---@return fun(node: integer): integer
local function scope_finder(study)
  local known, parents = { [0] = 1, 1 }, study.columns.parents
  for _, pick in ipairs(study.picks.scope) do
    for _, node in ipairs(pick) do
      known[node] = node
    end
  end
  return function(node)
    local above = node
    while not known[above] do
      above = parents[above]
    end
    while node ~= above do
      known[node], node = known[above], parents[node]
    end
    return known[above]
  end
end

--- A name that a repair made up, or that is empty, means nothing.
---@param columns slr.Columns
---@param node integer
---@return integer?
local function name_node(columns, node)
  node = paths.innermost(columns, node)
  return columns.lasts[node] >= columns.firsts[node] and node or nil
end

---@param study slr.Study
---@param around fun(node: integer): integer
---@param pick slr.Pick
---@param node integer
---@return slr.Declaration
local function declare(study, around, pick, node)
  local meaning, ends, parents = pick.meaning, study.columns.ends, study.columns.parents
  local scope, name = around(node), meaning.alias or text_of(study, node)
  if meaning.outer then scope = around(parents[pick.head]) end
  local from, to = scope, ends[scope]
  if meaning.within then
    local parts = paths.children(study, pick.head, meaning.within, {})
    scope = parts[1] or node
    from, to = scope, parts[1] and ends[parts[#parts]] or 0
  elseif meaning.from then
    from = meaning.from == "after" and ends[pick.head] + 1 or node
  end
  local key = key_of(meaning, name)
  return {
    node = node,
    name = name,
    key = key,
    meaning = meaning,
    scope = scope,
    from = from,
    to = to,
  }
end

--- Sets `declarations`, and marks their nodes. A name that is visible in its whole scope is one
--- name however often that scope declares it, and the first of those declarations stands for all.
---@param study slr.Study
---@param names slr.Bindings
local function collect_declarations(study, names)
  local around, nodes, by_node = scope_finder(study), {}, {}
  for _, pick in ipairs(study.picks.binds) do
    for _, part in ipairs(pick) do
      local node = name_node(study.columns, part)
      if node and not by_node[node] then
        nodes[#nodes + 1], by_node[node] = node, {}
      end
      if node then table.insert(by_node[node], declare(study, around, pick, node)) end
    end
  end
  table.sort(nodes)
  local firsts = {}
  for _, node in ipairs(nodes) do
    for _, declaration in ipairs(by_node[node]) do
      local meaning, first = declaration.meaning, declaration
      if not meaning.from and not meaning.within then
        local of_scope = firsts[declaration.scope] or {}
        first = of_scope[declaration.key] or declaration
        firsts[declaration.scope], of_scope[declaration.key] = of_scope, first
      end
      if first == declaration then table.insert(names.declarations, declaration) end
      if not meaning.alias then
        if not names.meanings[node] then table.insert(names.mentions, node) end
        names.meanings[node], names.declared[node] = meaning, first
      end
    end
  end
end

--- Drops from a stack of declarations those at its top that end before the node.
---@param stack slr.Declaration[]
---@param node integer
---@return integer height
local function expire(stack, node)
  local height = #stack
  while height > 0 and stack[height].to < node do
    stack[height], height = nil, height - 1
  end
  return height
end

--- Puts a declaration on the stack of its name, beneath those of inner scopes.
---@param stacks table<string, slr.Declaration[]>
---@param declaration slr.Declaration
local function push(stacks, declaration)
  local stack = stacks[declaration.key] or {}
  local height = expire(stack, declaration.from)
  while height > 0 and stack[height].scope > declaration.scope do
    height = height - 1
  end
  table.insert(stack, height + 1, declaration)
  stacks[declaration.key] = stack
end

--- One sweep over the mentions, with a stack of the visible declarations for each name.
---@param study slr.Study
---@param names slr.Bindings
local function bind_uses(study, names)
  local starts, starting, stacks = {}, {}, {}
  for _, declaration in ipairs(names.declarations) do
    if not starting[declaration.from] then
      starts[#starts + 1], starting[declaration.from] = declaration.from, {}
    end
    table.insert(starting[declaration.from], declaration)
  end
  table.sort(starts)
  local meanings, declared, upcoming = names.meanings, names.declared, 1
  for _, node in ipairs(names.mentions) do
    while (starts[upcoming] or math.huge) <= node do
      for _, declaration in ipairs(starting[starts[upcoming]]) do
        push(stacks, declaration)
      end
      upcoming = upcoming + 1
    end
    local stack = not declared[node] and stacks[key_of(meanings[node], text_of(study, node))]
    if stack then declared[node] = stack[expire(stack, node)] end
  end
end

---@param study slr.Study
---@return slr.Bindings
function scopes.bindings(study)
  if study.names then return study.names end
  local names = { declarations = {}, mentions = {}, meanings = {}, declared = {} }
  if study.picks.binds[1] or study.picks.refers[1] then
    collect_declarations(study, names)
    for _, pick in ipairs(study.picks.refers) do
      for i = 1, #pick do
        local node = name_node(study.columns, pick[i])
        if node and not names.meanings[node] then
          names.meanings[node], names.mentions[#names.mentions + 1] = pick.meaning, node
        end
      end
    end
    table.sort(names.mentions)
    bind_uses(study, names)
  end
  study.names = names
  return names
end

--- The declaration or use that a node is, wraps or lies in.
---@param study slr.Study
---@param node integer
---@return integer?
function scopes.mention_at(study, node)
  local meanings = scopes.bindings(study).meanings
  node = paths.innermost(study.columns, node)
  while node > 0 and not meanings[node] do
    node = study.columns.parents[node]
  end
  return node > 0 and node or nil
end

--- All the mentions of the same name, with its declaration. Unbound ones go by their text.
---@param study slr.Study
---@param mention integer
---@return integer[]
function scopes.namesakes(study, mention)
  local names, found = scopes.bindings(study), {}
  local function identity(node)
    return names.declared[node] or key_of(names.meanings[node], text_of(study, node))
  end
  local wanted = identity(mention)
  for _, node in ipairs(names.mentions) do
    if identity(node) == wanted then found[#found + 1] = node end
  end
  return found
end

--- The declarations that a use could name, one for each name.
---@param study slr.Study
---@param before integer scopes that reach this far count as reaching the use
---@param use integer
---@param space? string
---@return slr.Declaration[]
function scopes.visible(study, before, use, space)
  local found, places = {}, {}
  for _, declaration in ipairs(scopes.bindings(study).declarations) do
    if
      declaration.from <= use
      and before <= declaration.to
      and declaration.meaning.space == space
    then
      local place = places[declaration.name] or #found + 1
      if not found[place] or found[place].scope <= declaration.scope then
        places[declaration.name], found[place] = place, declaration
      end
    end
  end
  return found
end

---@param tree slr.SyntaxTree
---@param node slr.Node
---@return slr.Node?
function scopes.definition(tree, node)
  local study = paths.study(tree)
  local declaration = scopes.bindings(study).declared[scopes.mention_at(study, tree:_index(node))]
  return declaration and tree:_node(declaration.node)
end

---@param tree slr.SyntaxTree
---@param node slr.Node
---@return slr.Node[] # without the definition
function scopes.references(tree, node)
  local study, found = paths.study(tree), {}
  local mention = scopes.mention_at(study, tree:_index(node))
  local declaration = scopes.bindings(study).declared[mention]
  for _, other in ipairs(mention and scopes.namesakes(study, mention) or {}) do
    if not declaration or declaration.node ~= other then found[#found + 1] = tree:_node(other) end
  end
  return found
end

---@param tree slr.SyntaxTree
---@return slr.Node[]
function scopes.unbound(tree)
  local names, found = scopes.bindings(paths.study(tree)), {}
  for _, node in ipairs(names.mentions) do
    if not names.declared[node] then found[#found + 1] = tree:_node(node) end
  end
  return found
end

return scopes
