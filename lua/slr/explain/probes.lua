--- Parses a short text for each alternative, to find trouble with tokens before an input does.
local examples = require "slr.explain.examples"
local lazy = require "slr.base.lazy"
local lexer = require "slr.engine.lexer"
local lexing = require "slr.engine.lexing"
local options = require "slr.base.options"
local sentences = require "slr.explain.sentences"

local line_breaks = lazy "slr.explain.line_breaks"

--- A sentence as text, and what the parser makes of that.
---@class slr.Probe
---@field sentence slr.Sentence
---@field text string
---@field meant { symbol: slr.Symbol, first: integer, last: integer, is_own: boolean }[]
---@field tree? table
---@field err? slr.Error

---@class slr.Misreading
---@field rule slr.Rule
---@field text string
---@field token slr.Symbol one of the rule's own, which is lost
---@field taker slr.Symbol
---@field taken string
---@field tag? string what the text is read as
---@field is_overrun boolean the taker began at an earlier token
---@field is_tie boolean both match the same text, and their order decides
---@field is_upset? boolean so it is, and that changes the reading of other tokens too
---@field is_always boolean with and without blanks

---@class slr.Probing
---@field misreadings slr.Misreading[]
---@field ambiguities { rule: slr.Rule, text: string, err: slr.Error }[] between tokens
---@field notes slr.BreakNote[]

local MOST_SENTENCES, MOST_AMBIGUITIES = 2000, 12

---@param parser slr.Parser
---@param sentence slr.Sentence
---@param separator string
---@return slr.Probe
local function run(parser, sentence, separator)
  local text, firsts, words = examples.spell(parser.grammar._model, sentence.terminals, separator)
  local probe = { sentence = sentence, text = text, meant = {} }
  for i, symbol in ipairs(sentence.terminals) do
    if not symbol.special then
      local token = { symbol = symbol, first = firsts[i], last = firsts[i] + #words[i] - 1 }
      probe.meant[#probe.meant + 1], token.is_own = token, sentence.is_own[i]
    end
  end
  local is_done, tree, err = pcall(parser.tree, parser, text, sentences.OPTIONS)
  probe.tree, probe.err = is_done and tree or nil, is_done and err or nil
  return probe
end

--- The nodes from the root down to the leaf that holds a byte; none if it was skipped.
---@param tree table
---@param byte integer
---@return table[]
local function path_to(tree, byte)
  local path, node = {}, tree ---@type table[], table?
  while node and not node.text do
    path[#path + 1], node = node, nil
    for _, child in ipairs(path[#path]) do
      if child.first <= byte and byte <= child.last then node = child end
    end
  end
  path[#path + 1] = node
  return node and path or {}
end

--- Whether a blank that was put between two tokens is a token itself. The text then has other
--- tokens than the sentence, and says nothing about it.
---@param probe slr.Probe with a tree
local function has_blank_token(probe)
  for i = 2, #probe.meant do
    local byte = probe.meant[i].first - 1
    local leaf = probe.meant[i - 1].last < byte and table.remove(path_to(probe.tree, byte))
    if leaf and leaf.first == byte and leaf.last == byte then return true end
  end
  return false
end

--- The first token that another takes, if it is one of the production's own. Without blanks, tokens
--- that run together are no news, so there only free text that begins at a literal counts.
---@param model slr.Model
---@param probe slr.Probe with a tree
---@param has_blanks boolean
---@return slr.Misreading?
local function misreading(model, probe, has_blanks)
  if has_blanks and has_blank_token(probe) then return nil end
  for _, token in ipairs(probe.meant) do
    local path = path_to(probe.tree, token.first)
    local leaf = path[#path]
    local taker = leaf and model.by_name[leaf.tag]
    if taker and taker ~= token.symbol then
      local is_overrun = probe.text:sub(leaf.first, token.first - 1):find "%S" ~= nil
      local is_free = not (is_overrun or taker.pattern.literal or leaf.text:find "^[0-9A-Za-z_]+$")
      if not (token.is_own and (has_blanks or is_free and token.symbol.pattern.literal)) then
        return nil
      end
      local rule = probe.sentence.production.rule --[[@as slr.Rule]]
      local found = { rule = rule, text = probe.text, token = token.symbol, taker = taker }
      found.taken, found.is_overrun = leaf.text, is_overrun
      found.is_tie = leaf.first == token.first and leaf.last == token.last
      for depth = #path - 1, 1, -1 do
        local tag = path[depth].tag
        found.tag = tag and not probe.sentence.tags[tag] and tag ~= rule.name and tag or found.tag
      end
      return found
    end
  end
end

--- A text that is rejected, though the grammar derives it, because a token runs over the next.
---@param parser slr.Parser
---@param probe slr.Probe
---@return slr.Misreading?
local function overrun(parser, probe)
  local leaves = { first = 1, last = #probe.text }
  pcall(function()
    for name, text, first, last in parser:tokens(probe.text) do
      leaves[#leaves + 1] = { tag = name, text = text, first = first, last = last }
    end
  end)
  local found = misreading(parser.grammar._model, options.merge(probe, { tree = leaves }), true)
  return found and found.is_overrun and options.merge(found, { tag = false }) or nil
end

--- By regex, the texts that it loses to an earlier regex.
---@param model slr.Model
---@return table<slr.Symbol, string[]>
local function lost_texts(model)
  local built, texts = lexer.of(model), {}
  for _, overlap in ipairs(built.core:overlaps()) do
    local winner, loser = built.symbols[overlap.kind], built.symbols[overlap.other]
    if overlap.is_same and winner.id and not winner.pattern.literal then
      texts[loser] = texts[loser] or {}
      table.insert(texts[loser], overlap.text)
    end
  end
  return texts
end

--- The order of tokens may well choose between `NUMBER | WORD`. It is news if that moves the
--- tokens around too, as when `1.2-4` is a range and `1.2-x` one version.
---@param parser slr.Parser
---@param probe slr.Probe that is read as it is meant
---@param index integer of one of its tokens
---@param word string in place of that
---@return slr.Misreading?
local function upset_by(parser, probe, index, word)
  local token, rule = probe.meant[index], probe.sentence.production.rule
  local text = probe.text:sub(1, token.first - 1) .. word .. probe.text:sub(token.last + 1)
  local is_done, tree = pcall(parser.tree, parser, text, sentences.OPTIONS)
  if not (is_done and tree) then return nil end
  local leaf = table.remove(path_to(tree, token.first))
  if not leaf or leaf.text ~= word or leaf.tag == token.symbol.name then return nil end
  for i, other in ipairs(probe.meant) do
    local before = path_to(probe.tree, other.first)
    local after = path_to(tree, other.first + (i > index and #text - #probe.text or 0))
    if
      i ~= index
      and before[2]
      and after[2]
      and before[#before - 1].tag ~= after[#after - 1].tag
    then
      local found =
        { rule = rule, text = text, token = token.symbol, taken = word, is_upset = true }
      found.taker, found.tag = parser.grammar._model.by_name[leaf.tag], after[#after - 1].tag
      return found
    end
  end
end

---@param parser slr.Parser
---@param sound slr.Probe[]
---@param misreadings slr.Misreading[] gets at most one for each token of a rule
local function add_upsets(parser, sound, misreadings)
  local texts, told = lost_texts(parser.grammar._model), {}
  for _, probe in ipairs(sound) do
    for i, token in ipairs(probe.meant) do
      local key = token.symbol.name .. " " .. probe.sentence.production.rule.name
      for _, word in ipairs(token.is_own and texts[token.symbol] or {}) do
        local found = not told[key] and upset_by(parser, probe, i, word)
        if found then
          told[key], misreadings[#misreadings + 1] = true, found
        end
      end
    end
  end
end

--- The tokens that lose every text to others, where all compete.
---@param grammar slr.Grammar
---@return table<string, true>
local function always_losing(grammar)
  local plain, names =
    grammar:_with({}, { all_contextual = false, contextual = {}, verbatim = {}, dynamic = false }),
    {}
  for _, loss in ipairs(lexing.shadowed(plain._model)) do
    names[loss.token.name] = true
  end
  return names
end

--- The names of the first tokens in which two trees differ, if they do.
---@param trees table[]
---@return string?
local function differing_tokens(trees)
  for byte = trees[1].first, trees[1].last do
    local ours, theirs = path_to(trees[1], byte), path_to(trees[2], byte)
    local a, b = ours[#ours], theirs[#theirs]
    if a and b and (a.tag ~= b.tag or a.last ~= b.last) then return a.tag .. " " .. b.tag end
  end
end

---@param parser slr.Parser
---@return slr.Probing
return function(parser)
  local model, found = parser.grammar._model, { misreadings = {}, ambiguities = {} }
  local told, sound_spaced, sound_close, losing = {}, {}, {}, nil
  for _, loss in ipairs(lexing.shadowed(model)) do
    told[loss.token] = true
  end
  local function examine(probe, has_blanks)
    local rule, trees = probe.sentence.production.rule, probe.err and probe.err.trees
    local tokens = trees and differing_tokens(trees)
    if tokens and not told[tokens] and #found.ambiguities < MOST_AMBIGUITIES then
      told[tokens] = true
      table.insert(found.ambiguities, { rule = rule, text = probe.text, err = probe.err })
    end
    return probe.tree and misreading(model, probe, has_blanks)
  end
  local list, marked =
    sentences.of(model, MOST_SENTENCES), sentences.between_keywords(model, MOST_SENTENCES)
  for _, sentence in ipairs(table.move(marked, 1, #marked, #list + 1, list)) do
    local close, spaced = run(parser, sentence, ""), run(parser, sentence, " ")
    local is_rejected = spaced.err and spaced.err.expected and close.err
    local without = examine(close, false)
    local with = is_rejected and overrun(parser, spaced) or examine(spaced, true)
    local lost = with or without
    local key = lost and lost.token.name .. " " .. lost.taker.name .. " " .. lost.rule.name
    if lost and lost.is_tie and not lost.token.pattern.literal then
      -- A token that loses its shortest text may well win others.
      losing = losing or always_losing(parser.grammar)
      lost = losing[lost.token.name] and lost or nil
    end
    if lost and not told[key] and not told[lost.token] then
      lost.is_always = with ~= nil and not (close.tree and not misreading(model, close, true))
      told[key], found.misreadings[#found.misreadings + 1] = true, lost
    end
    sound_spaced[#sound_spaced + 1] = spaced.tree and not with and spaced or nil
    sound_close[#sound_close + 1] = close.tree and not without and close or nil
  end
  add_upsets(parser, sound_spaced, found.misreadings)
  found.notes = line_breaks(parser, sound_spaced, sound_close)
  return found
end
