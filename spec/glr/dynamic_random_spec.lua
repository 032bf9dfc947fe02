-- %dynamic and marks against a reference that tries every cut. SLR_GLR_ROUNDS multiplies the cases.
local cuts = require "spec.support.cuts"
local random = require "spec.support.random"
local show = require "spec.support.show"
local slr = require "slr"

local ROUNDS = tonumber(os.getenv "SLR_GLR_ROUNDS") or 1

local function same(expected, got, ...)
  if show(expected) ~= show(got) then
    error(table.concat({ show(expected), show(got), ... }, "\n"), 2)
  end
end

--- Calls `visit(parser, text, rules, written, draw)` for random texts of random grammars.
local function each_case(seed, count, visit)
  local draw = random.new(seed)
  for _ = 1, count * ROUNDS do
    local rules, written = cuts.grammar(draw)
    local built, parser = pcall(slr.parser, written)
    assert(built or parser:find "derives no sentence", parser)
    for _ = 1, built and 20 or 0 do
      local letters = {}
      for i = 1, draw(6) do
        letters[i] = ({ "a", "a", "+", "+", " " })[draw(5)]
      end
      visit(parser, table.concat(letters), rules, written, draw)
    end
  end
end

local function outcome(value, err)
  return value or { err.kind, err.offset }
end

describe("%dynamic, on random grammars whose tokens overlap", function()
  it("has the verdict, the trees and the choice of a reference that tries every cut", function()
    local counts = { rejected = 0, single = 0, chosen = 0, ambiguous = 0 }
    each_case(1, 120, function(parser, text, rules, written)
      local all, best, has_winner = cuts.trees(rules, text)
      if not all then return end
      same(#all > 0, parser:check(text) == true, "check", written, text)
      local listed = {}
      for tree in parser:trees(text) do
        listed[#listed + 1] = cuts.spell(tree)
      end
      local first = parser:tree(text, { ambiguity = "first" })
      if has_winner then
        same({ best[1], best[1] }, { listed[1], cuts.spell(first) }, written, text)
      end
      table.sort(listed)
      same(all, listed, "trees", written, text)
      local tree, err = parser:tree(text)
      -- A tree that beats only some others may be called ambiguous, though they beat the rest.
      if has_winner or #best ~= 1 or tree then
        same(#best == 1 and best[1] or nil, tree and cuts.spell(tree), "the choice", written, text)
      end
      same(#all > 0 and not tree, err ~= nil and err.kind == "ambiguity", "error", written, text)
      local case = #all == 0 and "rejected"
        or #all == 1 and "single"
        or #best == 1 and "chosen"
        or "ambiguous"
      counts[case] = counts[case] + 1
    end)
    for _, count in pairs(counts) do
      assert.is_true(count > 30, show(counts))
    end
  end)

  it(
    "gives a stream that is cut anywhere what parse gives, and expects as complete does",
    function()
      each_case(2, 40, function(parser, text, _, written, draw)
        local stream, cut = parser:stream(), draw(#text + 1) - 1
        local value, err = stream:feed(text:sub(1, cut))
        if value then
          same(parser:complete(text:sub(1, cut)) or {}, stream:expected(), written, text, cut)
          value, err = stream:feed(text:sub(cut + 1))
        end
        if value then
          value, err = stream:finish()
        end
        same(outcome(parser:parse(text)), outcome(value, err), written, text, cut)
      end)
    end
  )

  it("lists the tokens of the first tree, and recovers from any text", function()
    each_case(3, 40, function(parser, text, _, written)
      local tree, leaves, listed = parser:tree(text, { ambiguity = "first" }), {}, {}
      for node in slr.walk(tree or {}) do
        leaves[#leaves + 1] = node.text and node.tag .. node.first
      end
      for name, _, first in parser:tokens(tree and text or "") do
        listed[#listed + 1] = name .. first
      end
      same(leaves, listed, written, text)
      local value, errors = parser:recover(text, { ambiguity = "first" })
      same(tree ~= nil, #errors == 0, written, text)
      assert.is_table(value, written .. "\n" .. text)
    end)
  end)
end)
