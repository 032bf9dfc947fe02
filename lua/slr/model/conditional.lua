--- Matches the tokens that have predicates in them, which the DFA cannot ask. The DFA still
--- guards such a token, with its regex as if every predicate held.
local charset = require "slr.notation.regex.charset"
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"

local utf8 = compat.utf8

local NO_WAYS = {}

--- What is left to match: a node, then the rest. Equal ones are one table.
---@class slr.Continuation
---@field node? slr.Regex nil when the token is over
---@field rest? slr.Continuation
---@field is_again? boolean the node is a repeat that has been round once
---@field before table<slr.Regex, slr.Continuation> those that go on with this one
---@field ways? slr.Continuation[] what `ways_on` gives
---@field set? slr.Charset what `members` gives

---@return slr.Continuation
local function before(rest, node)
  rest.before[node] = rest.before[node] or { node = node, rest = rest, before = {} }
  return rest.before[node]
end

---@param node slr.Regex a set
---@return slr.Charset
local function members(node)
  local set = node.set --[[@as slr.Charset]]
  if node.blind then set = charset.folded(set, true) end
  return node.negated and charset.negated(set) or set
end

--- A literal, as a sequence of sets.
---@param node slr.Regex
---@return slr.Regex
local function spelled_out(node)
  local sequence = { kind = "sequence" }
  for _, code in utf8.codes(node.text, true) do
    sequence[#sequence + 1] = { kind = "set", set = { { code, code } }, blind = node.blind }
  end
  return sequence
end

--- The position after the character there, if that is in the set.
local function after_member(set, text, position)
  if position > #text then return nil end
  local is_valid = utf8.len(text, position, position)
  local code = is_valid and utf8.codepoint(text, position) or charset.BYTE + text:byte(position)
  for _, range in ipairs(set) do
    if range[1] <= code and code <= range[2] then
      return position + (is_valid and #utf8.char(code) or 1)
    end
  end
end

--- What may follow once a node that takes no text has been opened, the preferred way last.
---@param at slr.Continuation
---@param trees table<string, slr.Regex>
---@return slr.Continuation[]
local function ways_on(at, trees)
  local node, rest =
    at.node, --[[@as slr.Regex]]
    at.rest
  if node.kind == "choice" then
    local ways = {}
    for i = #node, 1, -1 do
      ways[#ways + 1] = before(rest, node[i])
    end
    return ways
  elseif node.kind == "repeat" then
    local again = at.is_again and at or { node = node, rest = rest, is_again = true, before = {} }
    local more = before(node.most == 1 and rest or again, node[1])
    if node.least == 1 and not at.is_again then return { more } end
    return node.lazy and { more, rest } or { rest, more }
  end
  if node.kind == "use" then return { before(rest, trees[node.name]) } end
  ---@cast node -?
  local parts = node.text and spelled_out(node) or node
  for i = #parts, 1, -1 do
    rest = before(rest, parts[i])
  end
  return { rest }
end

--- The actions on a way, the last first.
---@alias slr.Passed false|{ node: slr.Regex, before: slr.Passed }

--- Tries every way in ANTLR's order, and gives the longest with the actions on it. Where a way has
--- matched, the later ones that are in or past a lazy repeat there go no further.
---@param tree slr.Regex
---@param trees table<string, slr.Regex>
---@param tests table<string, slr.Test>
---@return fun(text: string, first: integer, data: any, lexer?: table): integer?, slr.Passed
local function searcher_of(tree, trees, tests)
  local start = before({ before = {} }, tree)
  return function(text, first, data, lexer)
    local stack, height, seen, matched = { start, first, false, false }, 4, {}, {}
    local longest, passed_by_longest = first, false
    while height > 0 do
      local at, position, is_lazy, passed = compat.unpack(stack, height - 3, height)
      local node, key, ways = at.node, is_lazy and -position or position, NO_WAYS
      height, seen[at] = height - 4, seen[at] or {}
      local is_open = not seen[at][key] and not (is_lazy and matched[position])
      seen[at][key] = true
      if is_open and not node then
        matched[position] = true
        if position > longest then
          longest, passed_by_longest = position, passed
        end
      elseif is_open and node.kind == "set" then
        at.set, at.ways = at.set or members(node), at.ways or { at.rest }
        position = after_member(at.set, text, position)
        ways = position and at.ways or ways
      elseif is_open and (node.kind ~= "end" or position > #text) then
        local test = tests[node.predicate]
        at.ways = at.ways or ways_on(at, trees)
        if test and lexer then
          lexer.text, lexer.first, lexer.last = text:sub(first, position - 1), first, position - 1
        end
        ways = (not test or test(text, position, data, first, lexer)) and at.ways or ways
        is_lazy, passed =
          is_lazy or node.lazy or false, node.action and { node = node, before = passed } or passed
      end
      for _, way in ipairs(ways) do
        stack[height + 1], stack[height + 2], stack[height + 3] = way, position, is_lazy
        stack[height + 4], height = passed, height + 4
      end
    end
    return longest > first and longest or nil, passed_by_longest
  end
end

--- Whether a tree, or one that it uses, has a predicate to ask.
local function asks(tree, trees, tests)
  local pending, seen = { tree }, {}
  while pending[1] do
    local node = table.remove(pending)
    if tests[node.predicate] then return true end
    if not seen[node] then
      table.move(node, 1, #node, #pending + 1, pending)
      pending[#pending + 1] = node.kind == "use" and trees[node.name] or nil
    end
    seen[node] = true
  end
  return false
end

--- The regexes by name, and the names of the tokens that `type` joins.
---@param written slr.Definition
---@return table<string, slr.Regex>
---@return table<string, boolean>
local function trees_of(written)
  local trees, is_retyped = {}, {}
  for _, list in ipairs { written.tokens, written.fragments } do
    for _, token in ipairs(list) do
      trees[token.name] = token.tree
      if token.becomes then
        is_retyped[token.name], is_retyped[token.becomes] = true, true
      end
    end
  end
  return trees, is_retyped
end

local conditional = {}

--- Lists the actions on the way by which a token has matched. As in ANTLR, those of the rules
--- that it uses do not count.
---@param model slr.Model
---@param tree slr.Regex
---@return fun(lexer: slr.LexerView, start: integer): string[] # where the rule began to match
function conditional.actions_passed(model, tree)
  local search = searcher_of(tree, trees_of(model.definition), model.lexer_tests or {})
  local is_own, pending = {}, { tree }
  while pending[1] do
    local node = table.remove(pending)
    is_own[node] = true
    table.move(node, 1, #node, #pending + 1, pending)
  end
  return function(lexer, start)
    local text, first, last, texts = lexer.text, lexer.first, lexer.last, {}
    local _, passed = search(lexer.input, start, lexer.data, lexer)
    lexer.text, lexer.first, lexer.last = text, first, last
    while passed do
      if is_own[passed.node] then table.insert(texts, 1, passed.node.action) end
      passed = passed.before
    end
    return texts
  end
end

--- Sets `model.lexer_tests`, and `model.asks_lexer` if the user's functions are among those asked.
---@param model slr.Model
---@param tests table<string, slr.Test> by the text of a predicate
function conditional.attach(model, tests)
  local given, trees, is_retyped = model.options.tokens or {}, trees_of(model.definition)
  local functions = {}
  for text, test in compat.pairs(tests) do
    functions[text] = model.options.predicates[text] == test and test or nil
  end
  model.lexer_tests = tests
  for _, symbol in ipairs(model.tokens) do
    local tree = not given[symbol.name] and symbol.token.tree
    if tree and asks(tree, trees, functions) then
      if is_retyped[symbol.name] then
        local problem = "slr cannot ask a predicate in %s, which `type` joins with another token"
        fault.raise(symbol.at, problem, symbol.name)
      end
      local search = searcher_of(tree, trees, tests)
      function symbol.pattern.matcher(text, first, data, lexer)
        return (search(text, first, data, lexer))
      end
      model.asks_lexer = true
    end
  end
end

return conditional
