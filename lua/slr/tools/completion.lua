--- What may be typed at a cursor: keywords, and the visible names where a %refers part can come.
local colours = require "slr.tools.colours"
local literals = require "slr.tools.literals"
local paths = require "slr.tools.paths"
local scopes = require "slr.tools.scopes"

---@class slr.Completion
---@field text string
---@field colour? string its token type

--- Whether the part that the parser expects is one that a %refers may pick.
---@param meaning slr.Meaning
---@param expected slr.Expectation
---@return boolean
local function may_pick(meaning, expected)
  local steps = meaning.steps
  if #steps == 0 then return meaning.head == expected.token end
  if #steps > 1 or steps[1] ~= expected.role and steps[1] ~= expected.token then return false end
  return meaning.head == expected.rule or meaning.head == expected.tag
end

--- The token before a leaf that a repair dropped. Such a leaf may stand outside the scope that
--- it was typed at the end of.
---@param study slr.Study
---@param leaf integer
---@return integer
local function token_before(study, leaf)
  local columns = study.columns
  while
    leaf > 1
    and not (columns.kinds[leaf] == "token" and columns.lasts[leaf] >= columns.firsts[leaf])
  do
    leaf = leaf - 1
  end
  return leaf
end

--- A text that the expected tokens can begin with and that is a name, if any is expected.
---@param study slr.Study
---@param expected slr.Expectation[]
---@return string?
local function some_name(study, expected)
  local is_expected, columns = {}, study.columns
  for _, entry in ipairs(expected) do
    is_expected[entry.token] = true
  end
  for _, node in ipairs(scopes.bindings(study).mentions) do
    local leaf = node
    while columns.ends[leaf] > leaf do
      leaf = leaf + 1
    end
    if is_expected[columns.tags[leaf]] then
      return study.text:sub(columns.firsts[node], columns.lasts[node])
    end
  end
end

--- Which scope a cursor is in depends on how a name there is parsed, so one is put there.
---@param tree slr.SyntaxTree
---@param expected slr.Expectation[]
---@param start integer of the word at the cursor
---@param byte integer
---@param reparse fun(text: string): slr.SyntaxTree?
---@param proposals slr.Completion[]
local function add_names(tree, expected, start, byte, reparse, proposals)
  local study = paths.study(tree)
  local name = some_name(study, expected)
  local trial = name and reparse(study.text:sub(1, start - 1) .. name .. study.text:sub(byte))
  if not trial then return end
  study = paths.study(trial)
  local leaf, names, uses = paths.leaf_from(study.columns, start), scopes.bindings(study), {}
  local mention = scopes.mention_at(study, leaf)
  uses[1] = mention and names.meanings[mention].directive == "refers" and names.meanings[mention]
    or nil
  for _, meaning in ipairs(study.model.definition.meanings) do
    for _, entry in ipairs(meaning.directive == "refers" and expected or {}) do
      if may_pick(meaning, entry) then uses[#uses + 1] = meaning end
    end
  end
  local before = study.columns.kinds[leaf] == "error" and token_before(study, leaf) or leaf
  local is_listed = {}
  for _, use in ipairs(uses) do
    for _, declaration in ipairs(scopes.visible(study, before, leaf, use.space)) do
      local is_alias = declaration.meaning.alias
      if not is_listed[declaration.name] and declaration.node ~= mention then
        local colour = not is_alias and colours.of(study)[declaration.node] or "variable"
        proposals[#proposals + 1] = { text = declaration.name, colour = colour }
        is_listed[declaration.name] = true
      end
    end
  end
end

---@param tree slr.SyntaxTree
---@param byte integer the cursor stands before it
---@param reparse fun(text: string): slr.SyntaxTree?
---@return slr.Completion[]
---@return integer start the first byte of what a proposal replaces
return function(tree, byte, reparse)
  local model, proposals, is_listed = tree._parser.grammar._model, {}, {}
  local expected, start = tree:expected(byte)
  if model.definition.meanings then add_names(tree, expected, start, byte, reparse, proposals) end
  for _, entry in ipairs(expected) do
    local text = literals.of(model)[entry.token]
    if literals.is_keyword(text) and not is_listed[text] then
      proposals[#proposals + 1], is_listed[text] = { text = text, colour = "keyword" }, true
    end
  end
  return proposals, start
end
