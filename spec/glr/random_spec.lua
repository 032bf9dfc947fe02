-- GLR against brute force, on random grammars that are rich in ambiguity, empty rules and cycles.
-- SLR_GLR_ROUNDS multiplies their number.
local ebnf = require "spec.support.ebnf"
local random = require "spec.support.random"
local show = require "spec.support.show"
local slr = require "slr"
local trees = require "spec.support.trees"

local ROUNDS = tonumber(os.getenv "SLR_GLR_ROUNDS") or 1
local TEXTS = ebnf.texts(2, 4)

--- Makes some of the letters rules.
local function name_rules(draw, parts, count)
  for _, part in ipairs(parts) do
    if part.letter and draw(5) <= 2 then part.letter = string.char(64 + draw(count)) end
    name_rules(draw, { part.item }, count)
    for _, alternative in ipairs(part.group or {}) do
      name_rules(draw, alternative, count)
    end
  end
  return parts
end

--- Iterates over a Grammar, its rules and its text.
local function grammars(seed, count, depth)
  local draw = random.new(seed)
  count = count * ROUNDS
  return function()
    while count > 0 do
      local rules, lines, names = {}, {}, draw(3)
      for name = 1, names do
        for _ = 1, draw(3) do
          local parts = name_rules(draw, ebnf.sequence(draw, draw(4) - 1, depth, 2), names)
          local rule = { name = string.char(64 + name), label = "r" .. #rules, parts = parts }
          local spelled = ebnf.spell(parts):gsub("'([A-Z])'", "%1")
          rules[#rules + 1] = rule
          lines[#rules] = ("%s -> %s => %s"):format(rule.name, spelled, rule.label)
        end
      end
      local text = "%glr\n" .. table.concat(lines, "\n")
      local built, grammar = pcall(slr.grammar, text)
      assert(built or grammar:find "derives no sentence", grammar)
      count = count - (built and 1 or 0)
      if built then return grammar, rules, text, draw end
    end
  end
end

local function same(expected, got, ...)
  if show(expected) ~= show(got) then
    error(table.concat({ show(expected), show(got), ... }, "\n"), 2)
  end
end

local function listed(parser, text)
  local found = {}
  for tree in parser:trees(text) do
    found[#found + 1] = trees.spell(tree)
  end
  return found
end

local function keep_first(a)
  return a
end

local function compare_trees(parser, text, expected, written)
  same(#expected > 0, parser:check(text) == true, "check", written, text)
  same(expected, listed(parser, text), "trees", written, text)
  local first = parser:tree(text, { ambiguity = "first" })
  same(expected[1], first and trees.spell(first), "first", written, text)
  same(first, parser:trees(text)(), "the first of all", written, text)
  same(first, parser:tree(text, { ambiguity = keep_first }), "a function", written, text)
  local only, err = parser:tree(text)
  same(#expected == 1 and first or nil, only, "the only tree", written, text)
  same(#expected > 1, err ~= nil and err.kind == "ambiguity", "ambiguity", written, text)
  if #expected > 1 then
    for _, tree in ipairs(err.trees) do
      local leaves = trees.spell(tree):gsub("^.-%(", "", 1):gsub("[^ab]", "")
      if tree.tag:find "^r%d+$" then
        same(text:sub(tree.first, tree.last), leaves, written, text)
      end
      same(err.offset, tree.first, "the place", written, text)
    end
  end
end

local function streamed(parser, text, cut, options)
  local stream = parser:stream(options)
  for _, chunk in ipairs { text:sub(1, cut), text:sub(cut + 1) } do
    local fed, err = stream:feed(chunk)
    if not fed then return nil, err end
  end
  return stream:finish()
end

describe("GLR, on random grammars", function()
  for depth, notation in pairs { [0] = "plain rules", [2] = "groups, options and repetitions" } do
    it("finds all the trees of " .. notation .. ", in the order of their choices", function()
      local counts = { [0] = 0, 0, 0 }
      for grammar, rules, written in grammars(1 + depth, depth == 0 and 120 or 40, depth) do
        local parser = grammar:parser()
        for _, text in ipairs(TEXTS) do
          local expected = trees.all(rules, text)
          if not expected or #expected > 100 then break end
          compare_trees(parser, text, expected, written)
          counts[math.min(#expected, 2)] = counts[math.min(#expected, 2)] + 1
        end
      end
      assert.is_true(counts[0] > 20 and counts[1] > 20 and counts[2] > 20, show(counts))
    end)
  end

  it("picks the first tree of a list of lists, though it follows fewer", function()
    local draw, compared = random.new(9), 0
    local function pick(...)
      return (select(draw(select("#", ...)), ...))
    end
    local function edge()
      local many = "'c'? 'd'? 'e'? 'f'? 'g'? 'h'? 'i'? 'b'?" -- which needs inline helpers
      return pick("", "", "'a'?", "'b'?", "'b'*", "'a'", "('b' | )", "( | 'a')", "I?", many)
    end
    for _ = 1, 60 * ROUNDS do
      local inline = ("(%s I+ %s)+"):format(edge(), edge()) .. " R?"
      local lines =
        { "%glr", "S -> " .. pick("R+", "R+", "(R | 'b')+", "R+ R 'a'", "R ++ 'b'", inline) }
      for _ = 1, draw(3) do
        local list = pick("I+", "I+", "I+", "('b' | I+)", "I ++ 'b'", "'a'+", "R 'b'")
        lines[#lines + 1] = ("R -> %s %s %s"):format(edge(), list, edge())
      end
      lines[#lines + 1] = "R -> 'b' 'b' 'b'\nI -> " .. pick("'a'", "'a' 'b'?", "'a' | 'b' 'a'")
      local written = table.concat(lines, "\n")
      local parser = slr.parser(written)
      for _ = 1, 20 do
        local text = TEXTS[draw(#TEXTS)] .. pick("", "a", "aa", "aba")
        -- Readings are dropped only once they have multiplied.
        text = draw(8) == 1 and pick("a", "ab", "aab"):rep(70) .. text:rep(3) or text
        local first = parser:trees(text)()
        same(first, (parser:tree(text, { ambiguity = "first" })), written, text)
        same(first ~= nil, parser:check(text) == true, "check", written, text)
        compared = compared + (first and 1 or 0)
      end
    end
    assert.is_true(compared > 300)
  end)

  it("gives a long right-recursive list the trees that it has when nothing is settled", function()
    local LISTS = {
      "L -> 'x' L | A",
      "L -> 'x' L E | 'x' A\nE -> () => nothing",
      "L -> 'x' M | 'x' 'x' A\nM -> L => unit",
      "L -> ('x' | 'y' 'b'?) L | A A",
      "L -> 'x' L | 'x' L 'b' | A",
    }
    local ENDS = { "", "A", "'a'* 'b'", "(A | 'b' 'b')+", "L?" }
    local function outcome(parser, text)
      local found = { parser:check(text), (parser:tree(text, { ambiguity = "first" })) }
      found.asked = parser:tree(text, { ambiguity = keep_first })
      found.error = (select(2, parser:tree(text)) or {}).kind
      for tree in parser:trees(text) do
        if #found == 6 then break end
        found[#found + 1] = trees.spell(tree)
      end
      return found
    end
    local counts = { sure = 0, ambiguity = 0, syntax = 0 }
    for _, _, rules, draw in grammars(10, 30, 1) do
      local written = table.concat({
        "%start all",
        rules,
        "all -> L " .. ENDS[draw(#ENDS)] .. " | never",
        LISTS[draw(#LISTS)],
        "any -> 'a' | 'b' | 'x' | 'y'\n",
      }, "\n")
      -- The second keeps a reading alive to the end, so that its own stack stays empty.
      local settling = slr.parser(written .. "never -> '!' any*")
      local undecided = slr.parser(written .. "never -> any* '!'")
      for _ = 1, 4 do
        local text = ("x"):rep(15 + draw(draw(2) == 1 and 10 or 150)) .. TEXTS[draw(draw(#TEXTS))]
        local got = outcome(settling, text)
        same(outcome(undecided, text), got, written, text)
        counts[got.error or "sure"] = counts[got.error or "sure"] + 1
      end
    end
    assert.is_true(counts.sure > 5 and counts.ambiguity > 5 and counts.syntax > 5, show(counts))
  end)

  it("expects exactly the tokens with which a sentence can go on", function()
    local rejected = 0
    for grammar, _, written in grammars(5, 25, 1) do
      local parser = grammar:parser()
      for _, text in ipairs(ebnf.texts(2, 3)) do
        local prefix, expected = {}, {}
        for letter in text:gmatch "." do
          prefix[#prefix + 1] = "'" .. letter .. "'"
        end
        for _, terminal in ipairs(grammar.terminals) do
          local longer = table.move(prefix, 1, #prefix, 1, { [#prefix + 1] = terminal })
          local fits = trees.begins_sentence(grammar.productions, grammar.start, longer)
          expected[#expected + 1] = fits and terminal or nil
        end
        expected[#expected + 1] = parser:check(text) and "$" or nil
        same(expected, parser:complete(text) or {}, "complete", written, text)
        local stream = parser:stream { ambiguity = "first" }
        same(expected, stream:feed(text) and stream:expected() or {}, "a stream", written, text)
        local _, err = parser:parse(text .. "?")
        if #expected > 0 then
          same({ #text + 1, expected }, { err.offset, err.expected }, "the error", written, text)
          rejected = rejected + 1
        end
      end
    end
    assert.is_true(rejected > 50)
  end)

  it("gives a stream that is cut anywhere the value or the error of parse", function()
    for grammar, _, written, draw in grammars(6, 25, 1) do
      local parser = grammar:parser()
      for _ = 1, 10 do
        local text = (TEXTS[draw(#TEXTS)] .. TEXTS[draw(7)]):gsub(".", "%0 ")
        local options = { ambiguity = draw(2) == 1 and "first" or "error" }
        local whole = { parser:parse(text, options) }
        same(whole, { streamed(parser, text, draw(#text + 1) - 1, options) }, written, text)
      end
    end
  end)

  it("recovers to a sentence", function()
    for grammar, _, written, draw in grammars(7, 25, 1) do
      local parser = grammar:parser { ambiguity = "first" }
      for _ = 1, 5 do
        local text = TEXTS[draw(#TEXTS)] .. TEXTS[draw(#TEXTS)]
        local value, errors = parser:recover(text)
        local parsed, err = parser:parse(text)
        assert.is_table(value, written .. "\n" .. text)
        same(err and err.offset, errors[1] and errors[1].offset, written, text)
        if parsed then same(parsed, value, written, text) end
      end
    end
  end)

  it("runs a conflict-free grammar's actions as LALR does, though a dead end forks", function()
    local compared = 0
    for grammar, rules, written in grammars(8, 80, 1) do
      local log, actions = nil, {}
      for _, rule in ipairs(rules) do
        actions[rule.label] = slr.context(function(ctx, ...)
          log[#log + 1] = show { rule.label, { ctx:span() }, ... }
          return #log
        end)
      end
      local function run(parser, text)
        log = {}
        return { (parser:parse(text)), log }
      end
      local built, lalr = pcall(grammar.parser, grammar, { method = "lalr", actions = actions })
      -- This reading lives until the end of any text, so every move is made in the graph.
      local forked = "%start all\nall -> A | never\nnever -> any* '!'\nany -> 'a' | 'b'\n"
        .. written
      local general = built and grammar:parser { actions = actions }
      local undecided = built and slr.parser(forked, { actions = actions })
      for _, text in ipairs(built and TEXTS or {}) do
        same(run(lalr, text), run(general, text), written, text)
        if lalr:check(text) then
          same(run(lalr, text), run(undecided, text), forked, text)
          compared = compared + 1
        end
      end
    end
    assert.is_true(compared > 30)
  end)
end)
