--- How much of a syntax tree outlives one slip, beside tree-sitter's.
local file = require "slr.base.file"
local harness = require "bench.support.harness"
local random = require "spec.support.random"
local shell = require "spec.support.shell"
local slips = require "bench.support.slips"
local slr = require "slr"

local CASES, SHORTEST, LONGEST = 100, 1000, 30000
local KINDS = { { "token", "a token changed" }, { "line", "a line deleted" }, { "cut", "cut off" } }

--- Within ANTLR's collection: a grammar, the files that it reads, and tree-sitter's name for it.
local ANTLR = {
  { name = "C", grammar = "c/CParser.g4", files = "c/examples -name '*.c'", peer = "c" },
  { name = "JSON", grammar = "json/JSON.g4", files = ". -name '*.json'", peer = "json" },
  { name = "Java", grammar = "java/java/JavaParser.g4", files = "java/java/examples -type f" },
  { name = "DOT", grammar = "dot/DOT.g4", files = "dot/examples -type f" },
}

---@return bench.Nodes nodes those that have children
---@return boolean has_error
local function their_nodes(language, text)
  local tree_sitter, nodes = require "tree_sitter", {}
  local tree, has_error = tree_sitter.parse(language, text)
  for _, node in ipairs(tree_sitter.nodes(tree)) do
    if not node.is_leaf then nodes[#nodes + 1] = node end
  end
  return nodes, has_error
end

--- At most 100 texts of a middling size that both sides accept.
local function usable(parser, peer, texts)
  local chosen = {}
  for _, text in ipairs(texts) do
    local fits = #chosen < 100 and #text >= SHORTEST and #text <= LONGEST and parser:check(text)
    if fits and not (peer and select(2, their_nodes(peer, text))) then
      chosen[#chosen + 1] = text
    end
  end
  return assert(chosen[1] and chosen, "no text to damage")
end

--- Each side is measured against its own tree of the clean text.
local function measure(parser, peer, texts, kind)
  local draw, count, ours, theirs, several = random.new(5), 0, 0, 0, 0
  while count < CASES do
    local text = texts[draw(#texts)]
    local slip = slips[kind](parser, text, draw)
    local damaged = slips.apply(text, slip)
    if not parser:check(damaged) then
      local tree = assert(parser:syntax(damaged))
      ours = ours + slips.survival(slips.nodes(parser:syntax(text)), slips.nodes(tree), slip)
      if peer then
        theirs = theirs + slips.survival(their_nodes(peer, text), their_nodes(peer, damaged), slip)
      end
      count, several = count + 1, several + (#tree.errors > 1 and 1 or 0)
    end
  end
  return 100 * ours / CASES, 100 * theirs / CASES, several
end

local function compare(name, parser, peer, texts)
  peer = not harness.alone and peer or nil
  texts = usable(parser, peer, texts)
  for _, kind in ipairs(KINDS) do
    local ours, theirs, several = measure(parser, peer, texts, kind[1])
    local figure = ("%.2f%% survive; several errors in %d of %d"):format(ours, several, CASES)
    local target = peer and ("95%%, and tree-sitter's %.2f%%"):format(theirs) or "95%"
    harness.row(name .. ", " .. kind[2], figure, target, ours >= math.max(95, theirs))
  end
end

local function lua()
  compare("Lua", require "examples.lua", "lua", require "bench.support.sources")
end

local function antlr()
  local root = os.getenv "COLLECTION"
  if not root then
    return harness.row("skipped", "name antlr/grammars-v4 with COLLECTION=folder")
  end
  for _, each in ipairs(ANTLR) do
    local texts, command = {}, "cd %s && find %s -size +2 -size -60 | LC_ALL=C sort | head -400"
    for i, path in ipairs(shell.lines(command:format(shell.quote(root), each.files))) do
      texts[i] = assert(file.bytes(root .. "/" .. path))
    end
    local grammar = slr.load(root .. "/" .. each.grammar, { predicates = "ignore" })
    compare(each.name, grammar:parser(), each.peer, texts)
  end
end

return {
  { name = "survival-lua", about = "nodes that outlive a slip in real Lua files", run = lua },
  { name = "survival-antlr", about = "the same, by grammars of ANTLR's collection", run = antlr },
}
