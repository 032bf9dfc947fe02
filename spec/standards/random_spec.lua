local random = require "spec.support.random"
local slr = require "slr"

local NAMES, LETTERS = { "s", "t", "u", "v" }, { "a", "b", "c" }

--- A node is its text in ABNF, and a function that adds the ends of its matches from a position.
local function leaf(text, matches)
  return {
    text = text,
    ends = function(input, from, into)
      local length = matches(input:sub(from))
      if length then into[from + length] = true end
    end,
  }
end

local function after(node, input, starts, spans)
  local ends = {}
  for from in pairs(starts) do
    node.ends(input, from, ends, spans)
  end
  return ends
end

local function repeated(item, least, most)
  local function ends(input, from, into, spans)
    local reached = { [from] = true }
    for count = 0, most or least + #input do
      for position in pairs(count >= least and reached or {}) do
        into[position] = true
      end
      reached = after(item, input, reached, spans)
    end
  end
  return { text = ("%d*%s(%s)"):format(least, most or "", item.text), ends = ends }
end

local function random_node(pick, depth, lowest)
  local kind = pick(depth == 0 and 4 or 9)
  if kind <= 2 then
    local first = pick(3)
    local last = first + pick(4 - first) - 1
    return leaf(("%%x6%d-6%d"):format(first, last), function(rest)
      return rest:find(("^[%s-%s]"):format(LETTERS[first], LETTERS[last]))
    end)
  elseif kind == 3 or kind == 4 and lowest > #NAMES then
    local word = LETTERS[pick(3)] .. (pick(2) == 1 and LETTERS[pick(3)] or "")
    return leaf('%s"' .. word .. '"', function(rest)
      return rest:sub(1, #word) == word and #word
    end)
  elseif kind == 4 then
    local name = NAMES[lowest + pick(#NAMES + 1 - lowest) - 1]
    local function ends(_, from, into, spans)
      for position in pairs(spans[name][from]) do
        into[position] = true
      end
    end
    return { text = name, ends = ends }
  end
  local one, other = random_node(pick, depth - 1, lowest), random_node(pick, depth - 1, lowest)
  if kind <= 6 then return repeated(one, pick(3) - 1, pick(4) == 1 and 1 + pick(2) or nil) end
  local function ends(input, from, into, spans)
    local starts = { [from] = true }
    if kind == 7 then one.ends(input, from, into, spans) end
    starts = kind == 7 and starts or after(one, input, starts, spans)
    for position in pairs(after(other, input, starts, spans)) do
      into[position] = true
    end
  end
  local sign = kind == 7 and " / " or " "
  return { text = "(" .. one.text .. sign .. other.text .. ")", ends = ends }
end

--- The least fixed point of where each rule can end.
local function derives(rules, input)
  local spans = {}
  for _, name in ipairs(NAMES) do
    spans[name] = {}
    for from = 1, #input + 1 do
      spans[name][from] = {}
    end
  end
  for from = #input + 1, 1, -1 do
    repeat
      local has_grown = false
      for i = #NAMES, 1, -1 do
        local known = spans[NAMES[i]][from]
        for position in pairs(after(rules[i], input, { [from] = true }, spans)) do
          has_grown, known[position] = has_grown or not known[position], true
        end
      end
    until not has_grown
  end
  return spans.s[1][#input + 1] or false
end

local function leaves(tree)
  local texts = { tree.text }
  for i, child in ipairs(tree) do
    texts[i] = leaves(child)
  end
  return table.concat(texts)
end

describe("a random grammar in ABNF", function()
  it("takes just its language, however its characters are scanned", function()
    local with_runs, accepted = 0, 0
    for seed = 1, 60 * (tonumber(os.getenv "SLR_ROUNDS") or 1) do
      local pick, rules, lines = random.new(seed), {}, {}
      for i, name in ipairs(NAMES) do
        rules[i] = random_node(pick, i == 1 and 3 or 2, seed % 3 == 0 and 1 or i + 1)
        lines[i] = name .. " = " .. rules[i].text
      end
      local text = table.concat(lines, "\n")
      local lexical = seed % 2 == 0 and { "s" } or nil
      local is_built, parser =
        pcall(slr.parser, text, { syntax = "abnf", start = "s", lexical = lexical })
      assert(is_built or parser:find "derives no sentence", parser)
      if is_built and table.concat(parser.grammar.terminals):find "1%*" then
        with_runs = with_runs + 1
      end
      for _ = 1, is_built and 25 or 0 do
        local input = ("."):rep(pick(7) - 1):gsub(".", function()
          return LETTERS[pick(3)]
        end)
        local is_valid = derives(rules, input)
        assert.are.equal(is_valid, parser:check(input) or false, text .. "\non " .. input)
        if is_valid then
          accepted = accepted + 1
          assert.are.equal(
            input,
            lexical and parser:parse(input) or leaves(parser:tree(input)),
            text
          )
        end
      end
    end
    assert.is_true(with_runs >= 5 and accepted >= 50)
  end)
end)
