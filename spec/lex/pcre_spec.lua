-- Seeded regexes must split texts as PCRE2 does, in a parse, a listing and a stream.
local random = require "spec.support.random"
local shell = require "spec.support.shell"
local slr = require "slr"
local splits = require "spec.support.splits"

local ROUNDS = tonumber(os.getenv "SLR_ROUNDS") or 1

local function pick(draw, list)
  return list[draw(#list)]
end

local SETS = { "a", "a", "b", "b", "é", " ", "[ab]", "[^a]", ".", "\\w", "\\s", "\\n", "\\p{L}" }
local ANCHORS = { "^", "$", "\\b", "\\B", "\\z", "\\A", "(?<=a)", "(?<![b ])" }
for _, behind in ipairs { "(?<=\\S)", "(?<![^a])", "(?<=^|b)", "(?<!\\A|\\W)" } do
  ANCHORS[#ANCHORS + 1] = behind
end
local REPEATS = { "*", "+", "?", "{2}", "{1,3}", "{2,}" }
local LETTERS = { "a", "a", "a", "b", "b", "é", " ", "\n", "क" }

local function any_regex(draw, depth)
  local shape = depth == 0 and draw(4) or draw(12)
  if shape <= 3 then return pick(draw, SETS) end
  if shape == 4 then return pick(draw, ANCHORS) end
  local part = any_regex(draw, depth - 1)
  if shape <= 7 then return part .. any_regex(draw, depth - 1) end
  if shape == 8 then return ("(?:%s|%s)"):format(part, any_regex(draw, depth - 1)) end
  if shape <= 10 then return ("(?:%s%s)%s"):format(pick(draw, SETS), part, pick(draw, REPEATS)) end
  return ("(?%s%s)"):format(pick(draw, { "=", "!" }), part)
end

local function sets(draw, most)
  return pick(draw, SETS) .. (most > 1 and draw(2) == 1 and sets(draw, most - 1) or "")
end

--- A backtracking matcher finds the longest match too, where only lazy repeats leave a choice.
local function lazy_regex(draw)
  local regex = sets(draw, 2)
  for _ = 1, draw(2) do
    local body = draw(2) == 1 and pick(draw, SETS) or pick(draw, SETS) .. any_regex(draw, 2)
    if draw(3) == 1 then body = sets(draw, 2) .. "|" .. body end
    local after = pick(draw, { sets(draw, 3), sets(draw, 3), "(?=" .. any_regex(draw, 2) .. ")" })
    local repetition = pick(draw, { "*", "*", "+", "?", "{1,3}" })
    regex = ("%s(?:%s)%s?%s"):format(regex, body, repetition, after)
    if draw(4) == 1 then regex = regex .. pick(draw, ANCHORS) end
  end
  return regex .. pick(draw, { "", "", "b*" })
end

--- Lazy repeats within greedy repeats, options and choices.
local function enclosed_lazy_regex(draw)
  local function lazy()
    return ("%s%s?%s"):format(pick(draw, SETS), pick(draw, { "*", "+" }), sets(draw, 2))
  end
  local inside = draw(2) == 1 and lazy() or lazy() .. "|" .. sets(draw, 2)
  return ("%s(?:%s)%s"):format(lazy(), inside, draw(2) == 1 and pick(draw, REPEATS) or "")
end

local function recursive_regex(draw)
  return pick(draw, {
    "a(?:{X}|.)*?b",
    "a(?:{X}|[^ab])*b",
    "a{X}a|b.*?b",
    "a(?:{X}|(?!a).)*?b(?!é)",
    "a{X}?b\\b",
    "[aé]{X}[bé]| ",
  })
end

local CASED = {
  "k",
  "K",
  "\u{212A}",
  "s",
  "ſ",
  "ß",
  "ẞ",
  "σ",
  "ς",
  "Σ",
  "ǅ",
  "ǆ",
  "ա",
  "Ա",
  "𐐀",
  "𐐨",
}
local CLASSED = {
  "a",
  "Z",
  "1",
  "_",
  "-",
  " ",
  "é",
  "×",
  "٣",
  "Ω",
  "я",
  "日",
  "ー",
  "€",
  "😀",
  "\u{301}",
}
local CLASSES =
  { "\\p{L}", "\\P{L}", "\\p{Lu}", "\\pN", "\\p{^Ll}", "\\p{sc=Greek}", "\\p{Sc}", "\\p{M}" }
for name in ("alpha digit punct space upper xdigit alnum word graph"):gmatch "%S+" do
  CLASSES[#CLASSES + 1] = "[:" .. name .. ":]"
end
for name in
  ("XID_Start XID_Continue Emoji Alphabetic sc=Han scx=Kana scx=Common scx=Greek"):gmatch "%S+"
do
  CLASSES[#CLASSES + 1] = "\\p{" .. name .. "}"
end

local function class_of(members)
  return function(draw)
    local list = pick(draw, members) .. pick(draw, { "", pick(draw, members) })
    return ("[%s%s]+"):format(pick(draw, { "", "^" }), list)
  end
end

--- What PCRE2 matches at each character of each text, in one run of its test program.
local function ask_pcre(cases, family)
  local path = shell.folder().path .. "/input"
  local file = assert(io.open(path, "wb"))
  for _, case in ipairs(cases) do
    local options = "utf,anchored,multiline,alt_circumflex,newline=lf,no_auto_possess"
    file:write(
      ("/(%s)/%s%s\n"):format(case.regex:gsub("{X}", "(?1)"), family.flags and "i," or "", options)
    )
    for _, letters in ipairs(case.texts) do
      local subject, offset =
        table.concat(letters):gsub("[\n ]", { ["\n"] = "\\n", [" "] = "\\x20" }), 0
      for _, letter in ipairs(letters) do
        file:write(("%s\\=offset=%d%s\n"):format(subject, offset, family.longest and ",dfa" or ""))
        offset = offset + #letter
      end
    end
    file:write "\n"
  end
  file:close()
  local lengths = {} -- in characters
  for _, line in ipairs(shell.lines("pcre2test -q " .. shell.quote(path))) do
    assert(not line:find "^Failed" and not line:find "^%*%*", line)
    local match = line == "No match" and "" or line:match "^ 0: (.*)"
    lengths[#lengths + 1] = match and #match:gsub("\\x{%x+}", ".")
  end
  return lengths
end

local function draw_cases(family)
  local draw, cases = random.new(family.seed), {}
  while #cases < family.count * ROUNDS do
    local case = { regex = family.regex(draw), texts = {} }
    local rules = "%%whitespace none\ns -> (X | OTHER)*\nX = /%s/%s\nOTHER = /./s"
    rules = rules:format(case.regex, family.flags or "")
    local is_built, parser = pcall(slr.parser, rules, { max_lexer_states = 3000 })
    assert(
      is_built or parser:find "empty string" or parser:find "nothing" or parser:find "limit",
      parser
    )
    for i = 1, 5 do
      case.texts[i] = {}
      for j = 1, draw(family.length or 12) do
        case.texts[i][j] = pick(draw, family.letters or LETTERS)
      end
    end
    case.parser, cases[#cases + 1] = parser, is_built and case or nil
  end
  return cases
end

describe("the lexer agrees with PCRE2", function()
  for seed, family in ipairs {
    {
      "on the longest match, with lookaround and anchors",
      count = 150,
      longest = true,
      regex = function(draw)
        return any_regex(draw, 3) .. any_regex(draw, 2)
      end,
    },
    { "on lazy repeats", count = 120, regex = lazy_regex },
    {
      "on recursion",
      count = 40,
      length = 9,
      regex = recursive_regex,
      letters = { "a", "a", "b", "b", "é", " " },
    },
    { "on named classes", count = 25, regex = class_of(CLASSES), letters = CLASSED },
    { "on cases", count = 25, regex = class_of(CASED), letters = CASED, flags = "i" },
    { "on lazy repeats within greedy ones", count = 60, regex = enclosed_lazy_regex },
  } do
    it(family[1], function()
      if not shell.has "pcre2test" then return pending "pcre2test is not installed" end
      family.seed = seed
      local cases = draw_cases(family)
      local lengths, answered, long_matches = ask_pcre(cases, family), 0, 0
      for _, case in ipairs(cases) do
        for _, letters in ipairs(case.texts) do
          local expected, first, text = {}, 1, table.concat(letters)
          while first <= #letters do
            local last = first + math.max(lengths[answered + first], 1) - 1
            long_matches = long_matches + (last > first and 1 or 0)
            expected[#expected + 1], first = table.concat(letters, "", first, last), last + 1
          end
          answered = answered + #letters
          assert.same(expected, splits(case.parser, text), ("/%s/ on %q"):format(case.regex, text))
        end
      end
      assert.equal(#lengths, answered)
      assert(long_matches > #cases / 3, long_matches)
    end)
  end
end)
