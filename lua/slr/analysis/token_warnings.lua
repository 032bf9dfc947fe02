--- Finds the tokens that will not be read as their author expects, or only slowly.
local compat = require "slr.base.compat"
local lazy = require "slr.base.lazy"

local lexer = lazy "slr.engine.lexer"
local pitfalls = lazy "slr.notation.regex.pitfalls"

--- Under %dynamic no text is lost, since one reading takes it and another skips it.
---@param model slr.Model
---@param warn slr.Warn
local function stolen_text(model, warn)
  if model.definition.dynamic then return end
  local built = lexer.of(model)
  for kind, thief in compat.pairs(built.core:thieves()) do
    local symbol = built.symbols[kind]
    if not symbol.verbatim then warn("skipped-text", symbol.at, symbol, built.symbols[thief]) end
  end
end

--- By symbol, a layout token that it is or may contain.
---@param model slr.Model
---@return table<slr.Symbol, slr.Symbol>
local function layout_within(model)
  local users, within, pending = {}, {}, {}
  for _, production in ipairs(model.productions) do
    for _, symbol in ipairs(production.rhs) do
      users[symbol] = users[symbol] or {}
      table.insert(users[symbol], production.lhs)
    end
  end
  for _, name in ipairs { "DEDENT", "INDENT", "NEWLINE" } do
    local symbol = model.by_name[name]
    within[symbol], pending[#pending + 1] = symbol, symbol
  end
  while pending[1] do
    local symbol = table.remove(pending)
    for _, user in ipairs(users[symbol] or {}) do
      if not within[user] then
        within[user], pending[#pending + 1] = within[symbol], user
      end
    end
  end
  return within
end

--- %indent joins the lines between brackets. One warning for each opening bracket.
---@param model slr.Model
---@param warn slr.Warn
local function layout_in_brackets(model, warn)
  local within, told = layout_within(model), {}
  for _, production in ipairs(model.productions) do
    local open = {}
    for _, symbol in ipairs(production.rhs) do
      local inner = open[#open]
      if symbol.nesting == 1 then
        open[#open + 1] = { symbol = symbol }
      elseif inner and symbol.nesting == -1 then
        open[#open] = nil
        if inner.layout and not told[inner.symbol] then
          local at = production.rule and production.rule.at or inner.symbol.at
          warn("layout-in-brackets", at, inner.layout, inner.symbol, symbol)
          told[inner.symbol] = true
        end
      elseif inner then
        inner.layout = inner.layout or within[symbol]
      end
    end
  end
end

---@param model slr.Model
---@param warn slr.Warn
return function(model, warn)
  for _, symbol in ipairs(model.tokens) do
    local pattern = symbol.pattern
    if pattern and pattern.matcher and not pattern.program then
      warn("unguarded-token", symbol.at, symbol)
    end
  end
  for token, tree in compat.pairs(model.regex_trees) do
    pitfalls.find(tree, function(code, at)
      warn(code, at, token)
    end)
  end
  if model.definition.gives_roles then stolen_text(model, warn) end
  if model.definition.indent then layout_in_brackets(model, warn) end
end
