-- The fused loop, the plain path and a naive reference must choose the same tokens.
local effort = require "spec.support.effort"
local random = require "spec.support.random"
local slr = require "slr"

-- Tokens that overlap in every way, each with a Lua pattern for its longest match.
local TOKENS = {
  { "'a'", "a", literal = true },
  { "'ab'", "ab", literal = true },
  { "'>'", ">", literal = true },
  { "'>>'", ">>", literal = true },
  { "'('", "%(", literal = true },
  { "')'", "%)", literal = true },
  { "'#('", "#%(", literal = true },
  { "NAME", "[ab]+", "[ab]+" },
  { "DASHED", "a[ab-]*", "a[ab-]*" },
  { "NUMBER", "1+", "1+" },
  { "QUOTED", ">[^>]*>", ">[^>]*>" },
  { "LINE", "\n", "\\n" },
  { "TEXT", "[^(]+", "[^(]+" },
}
local COMMENT = { "COMMENT", "#[ab]*" }
local PIECES = { "a", "ab", "b", "a-b", "1", ">", ">>", "(", ")", "#", "#(", " ", " ", "\n", "é" }
local METHODS = { "slr", "lalr", "lr1" }

local function pick(draw, list)
  return list[draw(#list)]
end

--- A sentence of the productions, as far as the budget goes, with noise.
local function text_for(draw, productions, spellings)
  local pieces, stack, budget = {}, { "A" }, 40
  while stack[1] and budget > 0 do
    local symbol, choices = table.remove(stack), {}
    for _, production in ipairs(productions) do
      if production.lhs == symbol then choices[#choices + 1] = production.rhs end
    end
    local rhs = choices[1] and pick(draw, choices) or {}
    for i = #rhs, 1, -1 do
      stack[#stack + 1] = rhs[i]
    end
    pieces[#pieces + 1] = spellings[symbol] and spellings[symbol] .. pick(draw, { "", "", " " })
    if draw(25) == 1 then pieces[#pieces + 1] = pick(draw, PIECES) end
    budget = budget - 1
  end
  return table.concat(pieces)
end

local SPELLINGS = { NAME = "b", DASHED = "a-", NUMBER = "11", QUOTED = ">b>", LINE = "\n" }
SPELLINGS.TEXT = "# é"
for _, token in ipairs(TOKENS) do
  if token.literal then SPELLINGS[token[1]] = token[1]:sub(2, -2) end
end

--- A random grammar over some of the tokens, with random directives.
local function contextual_case(draw)
  local productions, chosen, case = random.productions(draw), {}, { tokens = {}, roles = {} }
  for _, production in ipairs(productions) do
    for i, symbol in ipairs(production.rhs) do
      if symbol:find "^'" then
        production.rhs[i] = pick(draw, TOKENS)[1]
        chosen[production.rhs[i]] = true
      end
    end
  end
  case.all = draw(3) > 1
  local lines = { random.text(productions), case.all and "%contextual *" or "" }
  for _, token in ipairs(TOKENS) do
    local name = token[1]
    if chosen[name] then
      local usual = name == "TEXT" and { "verbatim", "contextual" }
      local role = pick(draw, usual or { "contextual", "contextual", "reserved", "", "" })
      case.tokens[#case.tokens + 1], case.roles[name] = token, role
      if role ~= "" then lines[#lines + 1] = ("%%%s %s"):format(role, name) end
      if token[3] then lines[#lines + 1] = ("%s = /%s/"):format(name, token[3]) end
    end
  end
  lines[#lines + 1] = "%skip COMMENT\nCOMMENT = /#[ab]*/"
  case.tokens[#case.tokens + 1] = COMMENT
  case.rules, case.productions = table.concat(lines, "\n"), productions
  return case
end

local function length_of(token, text, at)
  return #(text:match("^" .. token[2], at) or "")
end

--- Whether some token takes the literal and more of the word that it begins.
local function cuts_word(case, literal, text, at)
  if not (case.all and literal.literal and literal[2]:find "^a") then return false end
  local word = text:match("^[ab1\128-\255-]+", at)
  for _, token in ipairs(case.tokens) do
    local is_free = token[1] == "TEXT"
    local whole = is_free and word:match "^[^-]+" or word
    if length_of(token, whole, 1) > #literal[2] then return true end
  end
  return false
end

--- The rules of the manual, with no automaton. The parser only says which tokens it can take.
local function naive_winner(case, expected, text, at)
  local is_verbatim = case.roles.TEXT == "verbatim" and expected.TEXT and text:find("^[^(]", at)
  local winner, longest = nil, 0
  for _, token in ipairs(case.tokens) do
    local role, length = case.roles[token[1]], length_of(token, text, at)
    local is_contextual = role and role ~= "reserved" and (case.all or role ~= "")
    local competes = expected[token[1]] or not (is_contextual or is_verbatim)
    if competes and length > longest and not cuts_word(case, token, text, at) then
      winner, longest = token[1], length
    end
  end
  return winner, longest
end

--- The tokens of a valid text, or the offset of the first that is wrong.
local function naive_tokens(case, parser, text)
  local stream, tokens, at = parser:stream(), {}, 1
  while at <= #text do
    local expected = {}
    for _, name in ipairs(stream:expected()) do
      expected[name] = true
    end
    local winner, length = naive_winner(case, expected, text, at)
    if expected[winner] then
      stream:push(winner)
      tokens[#tokens + 1] = winner .. text:sub(at, at + length - 1)
    elseif winner ~= "COMMENT" and (winner or not text:find("^[ \n]", at)) then
      return at
    end
    at = at + math.max(length, 1)
  end
  return select(2, stream:finish()) and "incomplete" or tokens
end

local function leaves(node, into)
  if node.text then into[#into + 1] = node.tag .. node.text end
  for _, child in ipairs(node) do
    leaves(child, into)
  end
  return into
end

local function fields(err)
  return err and { err.message, err.offset, err.expected, err.incomplete, err.repair }
end

local function outcome(parser, text)
  local tree, err = parser:tree(text)
  local value, errors = parser:recover(text, { max_errors = 3 })
  for i = 1, #errors do
    errors[i] = fields(errors[i])
  end
  return {
    tree,
    fields(err),
    fields(select(2, parser:check(text))),
    value,
    errors,
    parser:complete(text) or false,
  }
end

local function streamed(parser, text, size)
  local stream = parser:stream()
  for at = 1, #text, size do
    local _, err = stream:feed(text:sub(at, at + size - 1))
    if err then return { nil, err.offset, err.found } end
  end
  local value, err = stream:finish()
  return { value, err and err.offset, err and err.found }
end

--- Two parsers that differ only in that the second is kept to the plain path, by a token that has
--- no guard and so must be tried everywhere.
local function both_paths(rules, method)
  local function never() end
  return slr.parser(rules, { method = method, tokens = { NEVER = slr.guard("~", never) } }),
    slr.parser(rules, { method = method, tokens = { NEVER = never } })
end

local function check_paths(parser, pair, rules, text, draw)
  local about = ("%s\n%q"):format(rules, text)
  assert.same(outcome(pair[2], text), outcome(pair[1], text), about)
  local value, err = parser:parse(text)
  assert.same(
    { value, err and err.offset, err and err.found },
    streamed(parser, text, draw(3)),
    about
  )
end

local ROUNDS = tonumber(os.getenv "SLR_ROUNDS") or 1

describe("the fused loop", function()
  local WORDS = "%use NAME NUMBER\nlist -> ('let' NAME '=' NUMBER ';')*\n"
  local TEXT = ("let x = 1; "):rep(1000)
  for feature, rules in pairs {
    ["plain tokens"] = WORDS,
    ["contextual tokens"] = WORDS .. "%contextual *",
    ["%dynamic"] = WORDS .. "%dynamic",
    ["%indent"] = WORDS:gsub("%*", "* NEWLINE") .. "%indent",
    ["modes"] = WORDS .. "%mode a * '=' => push b\n%mode b * ';' => pop",
    ["`~` elsewhere"] = WORDS .. "list -> '-' ~ NUMBER",
  } do
    it(
      "takes nearly every token of the first parser and none of the second: " .. feature,
      function()
        local efforts = {}
        for i = 1, 2 do
          efforts[i] = effort(function()
            assert.is_true(select(i, both_paths(rules)):check(TEXT))
          end)
        end
        assert(efforts[1] < #TEXT / 50, efforts[1])
        assert(efforts[2] >= #TEXT, efforts[2])
      end
    )
  end
end)

describe("on random grammars the fused loop agrees with the plain path", function()
  it("and with a naive choice of contextual tokens", function()
    local draw, valid = random.new(13), 0
    for _ = 1, 400 * ROUNDS do
      local case = contextual_case(draw)
      local is_built, parser = pcall(slr.parser, case.rules, { method = pick(draw, METHODS) })
      local pair = is_built and { both_paths(case.rules, parser.automaton.method) }
      for _ = 1, is_built and 6 or 0 do
        local text = text_for(draw, case.productions, SPELLINGS)
        local tree, err = parser:tree(text)
        local found = tree and leaves(tree, {}) or err.found == "$" and "incomplete" or err.offset
        assert.same(naive_tokens(case, parser, text), found, ("%s\n%q"):format(case.rules, text))
        check_paths(parser, pair, case.rules, text, draw)
        valid = valid + (tree and #found > 1 and 1 or 0)
      end
    end
    assert.is_true(valid > 100)
  end)

  for about, directive in pairs {
    ["under GLR, where the tokens for one text are all followed"] = "%glr first\n",
    ["under %dynamic, where it may take only a token that is the sole way on"] = "%dynamic\n",
  } do
    it(about, function()
      local draw = random.new(31)
      for _ = 1, 80 * ROUNDS do
        local case = contextual_case(draw)
        local rules = directive .. case.rules
        local is_built, parser = pcall(slr.parser, rules)
        local pair = is_built and { both_paths(rules) }
        assert(is_built or parser:find "derives no sentence", parser)
        for _ = 1, is_built and 4 or 0 do
          check_paths(parser, pair, rules, text_for(draw, case.productions, SPELLINGS), draw)
        end
      end
    end)
  end

  it("where symbols touch", function()
    local draw, built = random.new(8), 0
    for _ = 1, 120 * ROUNDS do
      local case = contextual_case(draw)
      local rules = "%tight A\n" .. case.rules
      local method = pick(draw, { "lalr", "glr" })
      local is_built, parser = pcall(slr.parser, rules, { method = method })
      local pair = is_built and { both_paths(rules, method) }
      for _ = 1, is_built and 4 or 0 do
        check_paths(parser, pair, rules, text_for(draw, case.productions, SPELLINGS), draw)
      end
      built = built + (is_built and 1 or 0)
    end
    assert.is_true(built > 40)
  end)

  it("under %indent", function()
    local rules = [[
      %indent
      %skip /#.*/ /--.*\n/ /\/\*.*?\*\//s /[ ]*\\\n/
      file -> line*
      line -> item+ NEWLINE | item+ ':' NEWLINE INDENT line+ DEDENT | '!' TEXT NEWLINE
      item -> NAME | '-' | 'if' | '(' item* ')'
      NAME = /[a-z]+/
      %contextual TEXT
    ]]
    local variants = {
      "TEXT = /[^\\n]+/",
      "TEXT = /\\S.*/\n%contextual *\n%verbatim TEXT",
      "TEXT = /1+/\n%continuation /_\\n/\n%whitespace /[ \\t,]/",
    }
    local items =
      { "a", "if", "-", "(a\n b)", "(", ")", "/* */", "/*\n */", "\\\n", "_\n", ",", "\t" }
    local endings = { "\n", "\n", "\n", "\r\n", "\n\n", " # c\n", " -- c\n", "\n  # c\n", "\n \n" }
    local draw, valid = random.new(18), 0
    for i, variant in ipairs(variants) do
      local full = (i == 3 and rules:gsub("%%contextual TEXT", "") or rules) .. variant
      local parser = slr.parser(full)
      local pair = { both_paths(full) }
      for _ = 1, 60 * ROUNDS do
        local lines, depth, opens = {}, 0, false
        for line = 1, draw(20) == 1 and 150 or draw(8) do
          depth = opens and depth + 1 or math.max(0, depth - math.max(0, draw(6) - 4))
          opens = draw(3) == 1
          local body = "a " .. pick(draw, draw(4) == 1 and items or { "b", "(c)" })
          if draw(5) == 1 then
            body = pick(draw, { "- a", "/* */ a", "/*\n*/ a", opens and "if" or "!1" })
          end
          local indentation = ("  "):rep(depth)
            .. (draw(40) == 1 and pick(draw, { " ", "\t" }) or "")
          lines[line] = indentation .. body .. (opens and ":" or "") .. pick(draw, endings)
        end
        local text = table.concat(lines) .. ("  "):rep(opens and depth + 1 or 0) .. "z"
        check_paths(parser, pair, full, text, draw)
        valid = valid + (parser:check(text) and 1 or 0)
      end
    end
    assert.is_true(valid > 50)
  end)
end)
