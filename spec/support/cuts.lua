-- %dynamic by brute force: every tree over every cut of a text into tokens, and the choice among
-- them by the manual's rules. It has no table, and compares whole trees.
-- A rule is { name, label, weight, parts }. A part is { symbol, suffix, touches }: `touches` says
-- that `~` stands before it. Every alternative takes some text.
local cuts = {}

--- In the order in which they compete. Only T can take a blank.
cuts.TOKENS = {
  { name = "'+'", pattern = "%+", is_literal = true },
  { name = "'++'", pattern = "%+%+", is_literal = true },
  { name = "N", pattern = "a+", regex = "a+" },
  { name = "O", pattern = "a", regex = "a" },
  { name = "P", pattern = "%+a*", regex = "\\+a*" },
  { name = "Q", pattern = "a%+?", regex = "a\\+?" },
  { name = "T", pattern = "[a ]+", regex = "[a ]+" },
}
local BY_NAME = {}
for rank, token in ipairs(cuts.TOKENS) do
  BY_NAME[token.name], token.rank = token, rank
end

local MOST_STEPS = 5000

-- A way is { words, tokens, marks, lists }, and ends at its last token.
local function joined(a, b)
  local way = {}
  for _, key in ipairs { "words", "tokens", "marks", "lists" } do
    local x, y = a[key] or {}, b[key] or {}
    way[key] = table.move(y, 1, #y, #x + 1, table.move(x, 1, #x, 1, {}))
  end
  return way
end

local function after(way, from)
  return way.tokens[1] and way.tokens[#way.tokens].after or from
end

local ways_of

local function ways_of_list(reader, part, from, to)
  local ways, pending = {}, { joined({}, {}) }
  for _, front in ipairs(pending) do
    for _, item in ipairs(ways_of(reader, part.symbol, after(front, from), to)) do
      local way = joined(front, item)
      way.ends = joined({ words = front.ends }, { words = { after(way) } }).words
      pending[#pending + 1] = way
      local list = { symbol = part.symbol, first = way.tokens[1].first, ends = way.ends }
      ways[#ways + 1] = joined(way, { lists = { list } })
    end
  end
  return ways
end

local function ways_of_alternative(reader, rule, from, to)
  local fronts = { joined({ words = { rule.label, "(" } }, {}) }
  for i, part in ipairs(rule.parts) do
    local longer, limit = {}, to
    for later = i + 1, #rule.parts do
      limit = limit - (rule.parts[later].suffix == "?" and 0 or 1)
    end
    for _, front in ipairs(fronts) do
      local start = after(front, from)
      local ways = part.suffix == "+" and ways_of_list(reader, part, start, limit)
        or ways_of(reader, part.symbol, start, limit)
      for _, way in ipairs(ways) do
        local fits = not part.touches or way.tokens[1].first == start
        longer[#longer + 1] = fits and joined(front, way) or nil
      end
      longer[#longer + 1] = part.suffix == "?" and front or nil
      reader.steps = reader.steps + #ways
      if reader.steps > MOST_STEPS then error(reader) end
    end
    fronts = longer
  end
  for i, way in ipairs(fronts) do
    local first = reader.text:match("^ *()", way.tokens[1].first) -- without the blanks at its ends
    local beyond = reader.text:sub(1, after(way) - 1):match "() *$"
    local mark = rule.weight and { first = first, after = beyond, rule.weight }
    fronts[i] = joined(way, { words = { ")" }, marks = { mark } })
  end
  return fronts
end

--- The ways to read the symbol from `from`, ending no later than `to`.
function ways_of(reader, symbol, from, to)
  local token, key = BY_NAME[symbol], ("%s %d %d"):format(symbol, from, to)
  if from >= to then return {} end
  if token then
    local first = symbol == "T" and from or reader.text:match("^ *()", from)
    local beyond = reader.text:match("^" .. token.pattern .. "()", first)
    if not beyond or beyond > to then return {} end
    local word = ("%s%d-%d"):format(symbol, first, beyond - 1)
    return {
      joined({ words = { word }, tokens = { { token, first = first, after = beyond } } }, {}),
    }
  end
  local ways = reader.known[key] or {}
  for _, rule in ipairs(reader.known[key] and {} or reader.rules) do
    local own = rule.name == symbol and ways_of_alternative(reader, rule, from, to) or {}
    table.move(own, 1, #own, #ways + 1, ways)
  end
  reader.known[key] = ways
  return ways
end

--- Above 0 if the leftmost-outermost stretch on which the marks differ favours `a`.
local function by_marks(a, b)
  local sums, best = {}, nil
  for side, way in pairs { [1] = a, [-1] = b } do
    for _, mark in ipairs(way.marks) do
      local key = mark.first * 100 - mark.after
      sums[key] = (sums[key] or 0) + side * mark[1]
    end
  end
  for key, sum in pairs(sums) do
    if sum ~= 0 and (not best or key < best) then best = key end
  end
  return best and sums[best] or 0
end

--- Whether `way` reads the token's text as several items of a list that `single` has it in.
local function is_run(way, single, token)
  local is_aligned, holders = false, {}
  for _, other in ipairs(way.tokens) do
    is_aligned = is_aligned or other.after == token.after
  end
  for _, list in ipairs(single.lists) do
    local holds = list.first <= token.first and list.ends[#list.ends] >= token.after
    holders[list.symbol] = holders[list.symbol] or holds
  end
  for _, list in ipairs(is_aligned and way.lists or {}) do
    local holds = list.first <= token.first and list.ends[#list.ends] >= token.after
    for _, ending in ipairs(holds and holders[list.symbol] and list.ends or {}) do
      if ending > token.first and ending < token.after then return true end
    end
  end
  return false
end

local function beats(a, b, text)
  if by_marks(a, b) ~= 0 then return by_marks(a, b) > 0 end
  for i, x in ipairs(a.tokens) do
    local y = b.tokens[i]
    if not y or x.first ~= y.first then -- a token of blanks beats skipping them
      return (not y or y.first >= x.after) and not text:sub(x.first, x.after - 1):find "%S"
    end
    if x.after ~= y.after then
      return x.after > y.after and (x[1].is_literal and y[1].is_literal or is_run(b, a, x))
    end
    if x[1] ~= y[1] then return x[1].rank < y[1].rank end
  end
  return false
end

--- All the trees as text, sorted, those that no other beats, and whether one beats
--- all the others; nil if they are too many.
function cuts.trees(rules, text)
  local reader = { rules = rules, text = text, steps = 0, known = {} }
  local finished, ways = pcall(ways_of, reader, rules[1].name, 1, #text + 1)
  if not finished then return ways ~= reader and error(ways, 0) or nil end
  local whole, all, best, has_winner = {}, {}, {}, false
  for _, way in ipairs(ways) do
    whole[#whole + 1] = text:find("^ *$", after(way)) and way or nil
  end
  if #whole > 40 then return nil end
  for i, way in ipairs(whole) do
    local is_beaten, beats_all = false, true
    for _, other in ipairs(whole) do
      is_beaten = is_beaten or beats(other, way, text)
      beats_all = beats_all and (other == way or beats(way, other, text))
    end
    has_winner = has_winner or beats_all
    all[i] = table.concat(way.words)
    best[#best + 1] = not is_beaten and all[i] or nil
  end
  table.sort(all)
  return all, best, has_winner
end

--- A parse tree, spelled in the same way.
function cuts.spell(node)
  if node.text then return ("%s%d-%d"):format(node.tag, node.first, node.last) end
  local words = {}
  for i, child in ipairs(node) do
    words[i] = cuts.spell(child)
  end
  return node.tag .. "(" .. table.concat(words) .. ")"
end

local function random_parts(draw, name, names)
  local parts = {}
  for i = 1, draw(3) do
    local symbol = draw(3) == 1 and string.char(64 + draw(names))
      or cuts.TOKENS[draw(#cuts.TOKENS)].name
    parts[i] = { symbol = symbol, suffix = ({ "?", "+", "+" })[draw(8)] or "" }
  end
  -- One part must be there, and be a token or a later rule. So there is no cycle.
  local anchor = parts[draw(#parts)]
  anchor.suffix = anchor.suffix == "?" and "" or anchor.suffix
  if not BY_NAME[anchor.symbol] and anchor.symbol <= name then
    anchor.symbol = cuts.TOKENS[draw(#cuts.TOKENS)].name
  end
  for i = 2, #parts do
    parts[i].touches = draw(6) == 1 and parts[i].suffix ~= "?" and parts[i - 1].suffix ~= "?"
  end
  return parts
end

--- Random rules, and their text.
function cuts.grammar(draw)
  local rules, lines, names = {}, { "%dynamic" }, draw(3)
  for number = 1, names do
    for _ = 1, 1 + draw(2) do
      local name, words = string.char(64 + number), {}
      local rule = { name = name, label = "r" .. #rules, weight = ({ 1, -1 })[draw(7)] }
      rule.parts = random_parts(draw, name, names)
      for i, part in ipairs(rule.parts) do
        words[i] = (part.touches and "~ " or "") .. part.symbol .. part.suffix
      end
      local mark = ({ [1] = "%prefer", [-1] = "%avoid" })[rule.weight] or ""
      rules[#rules + 1] = rule
      lines[#lines + 1] = ("%s -> %s => %s %s"):format(
        name,
        table.concat(words, " "),
        rule.label,
        mark
      )
    end
  end
  -- The literals are written first, so that they have their ranks.
  lines[#lines + 1] = "unused -> '+' '++'"
  for _, token in ipairs(cuts.TOKENS) do
    lines[#lines + 1] = token.regex and ("%s = /%s/"):format(token.name, token.regex)
  end
  return rules, table.concat(lines, "\n")
end

return cuts
