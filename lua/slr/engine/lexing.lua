--- Asks a lexer about texts, and about the texts of its tokens.
local lexer = require "slr.engine.lexer"

local lexing = {}

---@param model slr.Model
local function samples(model)
  local built = lexer.of(model)
  built.samples = built.samples or built.core:samples()
  return built.samples
end

--- A shortest text that is read as the terminal. Tokens outside the DFA have none.
---@param model slr.Model
---@param symbol slr.Symbol
---@return string?
function lexing.sample(model, symbol)
  if symbol.pattern and symbol.pattern.literal then return symbol.pattern.literal end
  local sample = samples(model)[symbol.id]
  return sample and sample.text
end

--- The tokens that lose every text they match, each with one such text and its winner.
---@param model slr.Model
---@return { token: slr.Symbol, winner: slr.Symbol, text: string }[]
function lexing.shadowed(model)
  local built, found = lexer.of(model), {}
  for kind = 0, built.kind_count - 1 do
    local sample = samples(model)[kind]
    if sample and sample.winner ~= kind then
      local winner = built.symbols[sample.winner]
      table.insert(found, { token = built.symbols[kind], winner = winner, text = sample.text })
    end
  end
  return found
end

--- Steps through a text's tokens, skipped ones included, until `$` or a fault. With tables,
--- contextual tokens compete as in a parse; without, they always do.
---@param model slr.Model
---@param text string
---@param tables? slr.core.Tables
---@param settings? slr.ParseOptions|{ start_index: integer }
---@return fun(): slr.Symbol?, integer, integer, slr.Problem? # the symbol is nil at the end
local function scan(model, text, tables, settings)
  local built = lexer.of(model)
  local run = lexer.new_run(built, tables, {}, settings)
  local is_over = false
  run:list(text, settings and settings.start_index or 0)
  return function()
    if is_over then return nil, #text + 1, #text end
    is_over = true -- for good, if a function token raises
    local kind, first, last, cause = run:token()
    if cause then return nil, first, last, { cause = cause, first = first, last = last } end
    if kind == model.end_of_input.id then return nil, first, last end
    is_over = false
    return built.symbols[kind], first, last
  end
end

--- The same without `~`, which is no token of the text.
---@param model slr.Model
---@param text string
---@param tables? slr.core.Tables
---@param settings? slr.ParseOptions|{ start_index: integer }
---@return fun(): slr.Symbol?, integer, integer, slr.Problem?
function lexing.each(model, text, tables, settings)
  local next_token = scan(model, text, tables, settings)
  if not model.by_name["~"] then return next_token end
  return function()
    while true do
      local symbol, first, last, problem = next_token()
      if not (symbol and symbol.special == "touch") then return symbol, first, last, problem end
    end
  end
end

--- The terminals that a parser is given, `~` included, up to the first fault.
---@param model slr.Model
---@param text string
---@param tables? slr.core.Tables
---@param settings? slr.ParseOptions|{ start_index: integer }
---@return { symbol: slr.Symbol, first: integer, last: integer }[]
---@return slr.Problem?
function lexing.split(model, text, tables, settings)
  local tokens, next_token = {}, scan(model, text, tables, settings)
  while true do
    local symbol, first, last, problem = next_token()
    if not symbol then return tokens, problem end
    if symbol.id then tokens[#tokens + 1] = { symbol = symbol, first = first, last = last } end
  end
end

return lexing
