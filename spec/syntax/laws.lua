-- What holds for the syntax tree of any text. The specs, the fuzzer and `make antlr` share these.
local laws = {}

local function demand(holds, what, node)
  if holds then return end
  error(node and ("%s: %s at %d"):format(what, node.tag, node.first) or what, 2)
end

local function is_extra(node)
  return node.kind == "skipped" or node.kind == "error"
end

--- Parents, siblings and numbers agree, and the children lie in order within their parent.
local function check_family(node)
  local count, previous = 0, nil
  for child in node:children() do
    count = count + 1
    demand(child.parent == node and child:previous() == previous, "a broken link", child)
    demand(node:child(count) == child, "a wrong number", child)
    demand(child.first > (previous and previous.last or node.first - 1), "an overlap", child)
    demand(child.last >= child.first - 1 and child.last <= node.last, "a wrong span", child)
    demand(not child.role or node:field(child.role).first <= child.first, "a lost role", child)
    previous = child
  end
  demand(node:child(-1) == previous and not node:child(count + 1), "a wrong last child", node)
  demand(count == 0 or node.kind == "rule", "a leaf with children", node)
  local is_inner = node.parent and previous
  demand(not is_inner or previous.kind ~= "skipped", "a comment at the end", node)
  demand(not is_inner or node:child(1).kind ~= "skipped", "a comment at the start", node)
end

--- The leaves and the whitespace between them are the text.
function laws.lossless(tree, text)
  local from = 1
  local function pass_gap(after)
    local gap = text:sub(from, after - 1)
    if from == 1 then gap = gap:gsub("^\u{FEFF}", "") end
    demand(not gap:find "[^ \t-\r]", "lost text: " .. gap)
    for byte = from, math.min(after - 1, from + 2) do
      local holder = tree:at(byte)
      demand(holder.kind == "rule" and holder.first <= byte and byte <= holder.last, "at", holder)
    end
  end
  demand(tree.root.first == 1 and tree.root.last == #text, "the root does not span the text")
  require("slr").visit(tree.root, function(node)
    check_family(node)
    demand(tree.errors[1] or node.kind ~= "error" and node.kind ~= "missing", "a repair", node)
    if node.kind == "rule" then return end
    demand(node.kind ~= "missing" or node.last < node.first, "a wide missing token", node)
    demand(node:text() == text:sub(node.first, node.last), "a wrong text", node)
    demand(node.last < node.first or tree:at(node.last) == node, "a wrong node at its byte", node)
    pass_gap(node.first)
    from = node.last + 1
  end)
  pass_gap(#text + 1)
end

--- An empty node may stand on either side of a gap between tokens.
local function has_span(tree, node, expected)
  if node.last >= node.first or expected.last >= expected.first then
    return node.first == expected.first and node.last == expected.last
  end
  for byte = math.min(node.first, expected.first), math.max(node.last, expected.last) do
    if tree:at(byte).kind == "token" then return false end
  end
  return true
end

--- Its nodes are those of `p:tree`, but that the root spans the text.
function laws.same_nodes(tree, tables)
  local pending = { tree.root, tables }
  while pending[1] do
    local expected, node = table.remove(pending), table.remove(pending)
    demand(expected and node.tag == expected.tag, "another node than p:tree's", node)
    demand(not node.parent or has_span(tree, node, expected), "another span than p:tree's", node)
    local count = 0
    for child in node:children() do
      if not is_extra(child) then
        count = count + 1
        pending[#pending + 1] = child
        pending[#pending + 1] = expected[count] or false
      end
    end
    demand(count == #expected, "fewer children than p:tree's", node)
  end
end

--- The laws of a valid text, given its `p:tree`.
function laws.agree(tree, text, tables)
  demand(not tree.errors[1], "an error in a valid text")
  laws.lossless(tree, text)
  laws.same_nodes(tree, tables)
end

--- All of the laws. Gives the tree, unless a limit was reached.
function laws.all(parser, text, given)
  local tree, err = parser:syntax(text, given)
  if not tree then return demand(err.kind == "limit", "no tree, and no limit") end
  local tables, problem = parser:tree(text)
  if tables then
    laws.agree(tree, text, tables)
  else
    laws.lossless(tree, text)
    demand(problem.kind == "limit" or tree.errors[1], "no error in an invalid text")
  end
  for _, tag in ipairs { tree.root.tag, tree:at(math.floor(#text / 2) + 1).tag } do
    demand(tree:rewrite(tag, tree.root.text) == text, "the identity changes the text")
  end
  local _, first = tree:expected(math.floor(#text / 2) + 1)
  demand(first >= 1 and first <= #text / 2 + 1, "a word after the cursor")
  return tree
end

return laws
