--- Syntax trees, against tree-sitter and against `p:tree`.
local antlr_folder = require "bench.support.antlr_folder"
local documents = require "bench.support.documents"
local harness = require "bench.support.harness"
local reference = require "spec.antlr.reference"
local shell = require "spec.support.shell"
local slr = require "slr"

local SIZE, KEYSTROKE_SIZE, LARGE_SIZE = 1000000, 100000, 3000000

--- tree-sitter's tags for some of slr's, whose spans must agree.
local TAGS = {
  json = { object = "object", array = "array", STRING = "string", NUMBER = "number" },
  lua = { Table = "table_constructor", If = "if_statement", NUMBER = "number" },
}

--- Real Lua files that both parsers accept, each in a block of its own.
local function lua_text(size)
  local tree_sitter, blocks = require "tree_sitter", {}
  while true do
    for _, text in ipairs(require "bench.support.sources") do
      local block = "do\n" .. text .. "\nend\n"
      if load(block) and not select(2, tree_sitter.parse("lua", block)) then
        blocks[#blocks + 1], size = block, size - #block
        if size <= 0 then return table.concat(blocks) end
      end
    end
  end
end

local function check_alike(language, ours, theirs)
  assert(not ours.errors[1], ours.errors[1])
  local nodes = require("tree_sitter").nodes(theirs)
  for tag, their_tag in pairs(TAGS[language]) do
    local spans, their_spans = {}, {}
    for node in ours.root:find(tag) do
      spans[#spans + 1] = node.first .. "-" .. node.last
    end
    for _, node in ipairs(nodes) do
      if node.tag == their_tag then
        their_spans[#their_spans + 1] = node.first .. "-" .. node.last
      end
    end
    harness.same(spans, their_spans, nil, tag)
  end
end

--- All the bytes that a call allocates, garbage included, and its result.
local function allocated(work)
  collectgarbage()
  collectgarbage "stop"
  local before = collectgarbage "count"
  local result = work()
  local bytes = (collectgarbage "count" - before) * 1024
  collectgarbage "restart"
  return bytes, result
end

local function memory_row(ours, peer, theirs, target)
  local sizes = ("slr %.1f MB, %s %.1f MB"):format(ours / 1e6, peer, theirs / 1e6)
  local figure = ("%6.2f x  %s"):format(theirs / ours, sizes)
  harness.row("  less memory", figure, target .. " x", theirs / ours >= target)
end

local function race(label, language, text)
  local tree_sitter, parser = require "tree_sitter", require("examples." .. language)
  local ours = harness.call(parser.syntax, parser, text)
  if harness.alone then return harness.compare(label, ours, {}) end
  local theirs = harness.call(tree_sitter.parse, language, text)
  check_alike(language, ours(), (theirs()))
  local seconds = harness.race { ours, theirs }
  harness.ratio(label, seconds[1], "tree-sitter", seconds[2], 10)
  memory_row(allocated(ours), "tree-sitter", tree_sitter.memory(language, text), 3)
end

local function whole_texts()
  race("JSON, iso-codes", "json", documents.make("iso-codes", SIZE))
  race("JSON, minified", "json", documents.make("minified", SIZE))
  race("Lua", "lua", lua_text(SIZE))
end

local FIGURE = "%.2f ms for a new tree; tree-sitter's edit %.2f ms"

--- A letter is typed after a name in the middle of the file, or else a bracket.
local function keystroke()
  local tree_sitter, parser = require "tree_sitter", require "examples.lua"
  local text, byte = lua_text(KEYSTROKE_SIZE), nil
  local tree = parser:syntax(text)
  for name in tree.root:find "NAME" do
    byte = byte or name.first > #text / 2 and name.last + 1 or nil
  end
  local line, column = tree.source:locate(byte, "byte")
  local old, new = tree_sitter.parse("lua", text), text:sub(1, byte - 1) .. "x" .. text:sub(byte)
  local edit = harness.call(tree_sitter.insert, "lua", new, old, byte, line, column)
  check_alike("lua", parser:syntax(new), (edit()))
  local seconds = harness.race { harness.call(parser.syntax, parser, new), edit }
  local scaled = seconds[1] * KEYSTROKE_SIZE / #new
  local figure = FIGURE:format(seconds[1] * 1000, seconds[2] * 1000)
  harness.row(("%d KB"):format(math.floor(#new / 1000)), figure, "2 ms for 100 KB", scaled < 0.002)

  local slip = text:sub(1, byte - 1) .. "(" .. text:sub(byte)
  edit = harness.call(tree_sitter.insert, "lua", slip, old, byte, line, column)
  assert(parser:syntax(slip).errors[1] and select(2, edit()))
  seconds = harness.race { harness.call(parser.syntax, parser, slip), edit }
  harness.row("  with an open bracket", FIGURE:format(seconds[1] * 1000, seconds[2] * 1000))
end

local function queries()
  local parser, text = require "examples.lua", lua_text(SIZE)
  local tree, ast, places = parser:syntax(text), parser:parse(text), 10000
  local function counter(find, root)
    return function()
      local count = 0
      for _ in find(root, "While") do
        count = count + 1
      end
      return count
    end
  end
  local walk = { name = "slr.walk", run = counter(slr.walk, ast) }
  harness.compare("find a tag", counter(tree.root.find, tree.root), { walk })
  local seconds = harness.race {
    function()
      for i = 1, places do
        tree:at(i * 7919 % #text + 1)
      end
    end,
  }
  harness.row("at", ("%.2f µs"):format(seconds[1] / places * 1e6))
end

--- As many of a grammar's examples as can follow each other, repeated to the size.
local function large_text(parser, folder)
  local texts, size = {}, 0
  for _, path in ipairs(antlr_folder.examples(folder, LARGE_SIZE)) do
    local text, first, last = shell.read(path) .. "\n", texts[1] or "", texts[#texts] or ""
    local fits = size + #text <= LARGE_SIZE / 3
    if fits and parser:check(last .. text .. text .. first) then
      texts[#texts + 1], size = text, size + #text
    end
  end
  return size > 0 and table.concat(texts):rep(math.ceil(LARGE_SIZE / size)) or nil
end

--- `p:tree` takes seconds here, so it runs once.
local function race_tables(folder)
  local parser = assert(antlr_folder.parser(folder))
  local text, label = large_text(parser, folder), folder:match "[^/]*$"
  if not text then return harness.row(label, "no example can follow itself") end
  local ours = harness.call(parser.syntax, parser, text)
  local seconds, bytes, tree = harness.race({ ours })[1], allocated(ours)
  parser:tree ""
  collectgarbage()
  local began, before = os.clock(), collectgarbage "count"
  local tables = assert(parser:tree(text))
  harness.ratio(label, seconds, "p:tree", os.clock() - began, 8)
  collectgarbage()
  memory_row(bytes, "p:tree", (collectgarbage "count" - before) * 1024, 8)
  harness.same({ tree.root.tag, #tree.errors }, { tables.tag, 0 })
end

local function large_grammars()
  local roots = {}
  for root in (os.getenv "GRAMMARS" or ""):gmatch "%S+" do
    roots[#roots + 1] = root
  end
  if #roots == 0 then return harness.row("skipped", 'name folders with GRAMMARS="..."') end
  for _, folder in ipairs(reference.folders(roots)) do
    race_tables(folder)
  end
end

return {
  { name = "syntax-trees", about = "syntax trees of 1 MB of JSON and Lua", run = whole_texts },
  { name = "syntax-keystroke", about = "a Lua file's tree after one letter", run = keystroke },
  { name = "syntax-queries", about = "searches in the tree of 1 MB of Lua", run = queries },
  { name = "syntax-antlr", about = "3 MB by ANTLR grammars, against p:tree", run = large_grammars },
}
