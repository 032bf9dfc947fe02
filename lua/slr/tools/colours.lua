--- Gives each leaf of a syntax tree one of the protocol's token types, or none.
local compat = require "slr.base.compat"
local lexing = require "slr.engine.lexing"
local literals = require "slr.tools.literals"
local paths = require "slr.tools.paths"
local scopes = require "slr.tools.scopes"

local colours = {}

-- stylua: ignore
local BY_WORD = {
  comment = "comment", string = "string", str = "string", quoted = "string",
  number = "number", num = "number", int = "number", integer = "number", float = "number",
  real = "number", hex = "number", decimal = "number", regex = "regexp", regexp = "regexp",
  bool = "keyword", boolean = "keyword", keyword = "keyword",
  op = "operator", operator = "operator",
}

---@param text string
---@return string?
local function colour_of_signs(text)
  if text:find "^%.%.+$" then return "operator" end
  return text:find "^[!-/:-@[-`{-~\x80-\xFF]+$" and text:find "[^][(){},;.'\"]" and "operator"
    or nil
end

--- By a literal's text; by the words of a token's name; or by the shortest text that it matches.
---@param model slr.Model
---@param symbol slr.Symbol
---@return string?
local function infer(model, symbol)
  local literal = literals.of(model)[symbol.name]
  if symbol.skipped then return "comment" end
  if literal then return literals.is_keyword(literal) and "keyword" or colour_of_signs(literal) end
  local name = symbol.name:find "^/" and "" or symbol.name:gsub("([a-z])([A-Z])", "%1_%2")
  for word in compat.lower(name):gmatch "[a-z]+" do
    if BY_WORD[word] then return BY_WORD[word] end
  end
  local sample = lexing.sample(model, symbol) or ""
  if sample:find "^[A-Za-z]?(['\"`]).*%1$" then return "string" end
  return sample:find "^[-+.]?%d" and "number" or nil
end

--- The colours of the tokens that no directive names, by their names.
---@param model slr.Model
---@return table<string, string>
function colours.inferred(model)
  if not model.colours then
    local by_name = {}
    for _, symbol in ipairs(model.tokens) do
      by_name[symbol.name] = infer(model, symbol)
    end
    model.colours = by_name
  end
  return model.colours
end

--- What %highlight gives to nodes and all within them. Of two directives, that which picks the
--- smaller node wins; then that with the longer path.
---@param study slr.Study
---@return table<integer, string>
local function declared_colours(study)
  local ends, kinds = study.columns.ends, study.columns.kinds
  local lengths, by_node, rules = {}, {}, {}
  for _, pick in ipairs(study.picks.highlight) do
    local length = #pick.meaning.steps
    for i = 1, #pick do
      local node = pick[i]
      if not lengths[node] and ends[node] > node then rules[#rules + 1] = node end
      if length > (lengths[node] or -1) then
        lengths[node], by_node[node] = length, pick.meaning.colour
      end
    end
  end
  table.sort(rules)
  local reached = 0
  for _, rule in ipairs(rules) do
    for node = math.max(rule, reached) + 1, ends[rule] do
      local inherits = kinds[node] == "rule" or kinds[node] == "token"
      by_node[node] = by_node[node] or inherits and by_node[study.columns.parents[node]] or nil
    end
    reached = math.max(reached, ends[rule])
  end
  return by_node
end

--- Some grammars skip their whitespace as tokens.
---@param study slr.Study
---@param leaf integer
local function is_blank(study, leaf)
  return not study.text:sub(study.columns.firsts[leaf], study.columns.lasts[leaf]):find "[^ \t-\r]"
end

--- The token type of each leaf that has one. A use of a name looks like its declaration.
---@param study slr.Study
---@return (string|false)[] # by node
function colours.of(study)
  if study.colours then return study.colours end
  local by_leaf, names = declared_colours(study), scopes.bindings(study)
  local inferred, kinds, tags =
    colours.inferred(study.model), study.columns.kinds, study.columns.tags
  for _, node in ipairs(names.mentions) do
    local declaration = names.declared[node]
    local colour = declaration and not declaration.meaning.alias and by_leaf[declaration.node]
    by_leaf[node] = by_leaf[node] or colour or inferred[tags[node]] or "variable"
  end
  local all = {}
  for node = 1, study.columns.count do
    local kind = kinds[node]
    local is_shown = kind == "token" or kind == "skipped" and not is_blank(study, node)
    all[node] = is_shown and (by_leaf[node] or inferred[tags[node]]) or false
  end
  study.colours = all
  return all
end

--- Steps through the coloured leaves that have text, in source order.
---@param tree slr.SyntaxTree
---@return fun(): integer?, integer, integer, string # the leaf, its first and last byte, its type
function colours.spans(tree)
  local study = paths.study(tree)
  local by_leaf, columns, node = colours.of(study), study.columns, 0
  local firsts, lasts, count = columns.firsts, columns.lasts, columns.count
  return function()
    for leaf = node + 1, count do
      if by_leaf[leaf] and lasts[leaf] >= firsts[leaf] then
        node = leaf
        return leaf, firsts[leaf], lasts[leaf], by_leaf[leaf] --[[@as string]]
      end
    end
    return nil, 0, 0, ""
  end
end

return colours
