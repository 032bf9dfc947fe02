--- Finds the tokens that have only one text, but for its case. ANTLR's grammars write even their
--- keywords as regexes, as in `SELECT: S E L E C T;`.
local compat = require "slr.base.compat"
local lexing = require "slr.engine.lexing"

---@class slr.Model
---@field fixed_texts? table<string, string> see `slr.tools.literals`

local literals = {}

--- A regex that nests deeper is no spelling of a word.
local DEEPEST = 6

--- The one text that a regex matches, in lower case.
---@param tree slr.Regex
---@param named table<string, slr.Regex>
---@param depth integer
---@return string?
local function only_text(tree, named, depth)
  local kind, texts = tree.kind, {}
  if kind == "text" then return compat.lower(tree.text) end
  if kind == "ahead" or kind == "behind" then return "" end
  if depth > DEEPEST or kind == "repeat" or tree.negated then return nil end
  if kind == "use" then
    return named[tree.name] and only_text(named[tree.name], named, depth + 1)
  end
  for i, range in ipairs(tree.set or {}) do
    if range[1] ~= range[2] or range[1] > 0x7F then return nil end
    texts[i] = compat.lower(string.char(range[1]))
  end
  for i, inner in ipairs(tree) do
    texts[i] = only_text(inner, named, depth + 1)
    if not texts[i] then return nil end
  end
  if kind == "sequence" then return table.concat(texts) end
  for _, text in ipairs(texts) do
    if text ~= texts[1] then return nil end
  end
  return texts[1]
end

--- The text of each such token, by its name.
---@param model slr.Model
---@return table<string, string>
function literals.of(model)
  if model.fixed_texts then return model.fixed_texts end
  local named, texts = {}, {}
  for _, list in ipairs { model.definition.tokens, model.definition.fragments } do
    for _, token in ipairs(list) do
      named[token.name] = token.tree or model.regex_trees[token]
    end
  end
  for _, symbol in ipairs(model.tokens) do
    local tree = symbol.token.tree or model.regex_trees[symbol.token]
    local is_fixed = tree and only_text(tree, named, 0)
    texts[symbol.name] = symbol.token.literal or is_fixed and lexing.sample(model, symbol) or nil
  end
  model.fixed_texts = texts
  return texts
end

--- Whether a literal is a word, perhaps with a sign before it as in `#include`.
---@param literal? string
---@return boolean
function literals.is_keyword(literal)
  return literal ~= nil and literal:find "[A-Za-z\xC3-\xDF\xE3-\xED]" ~= nil
end

return literals
