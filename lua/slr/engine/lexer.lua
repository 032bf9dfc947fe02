--- Hands a grammar's tokens to the core.
local compat = require "slr.base.compat"
local compiler = require "slr.notation.regex.compiler"
local core = require "slr.core"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"

local hooks = lazy "slr.engine.hooks"
local matchers = lazy "slr.engine.matchers"

--- A kind is a terminal's id, or a number after those for a skipped token.
---@class slr.Lexer
---@field core slr.core.Lexer
---@field symbols slr.Symbol[] by kind
---@field kind_count integer
---@field hosted? table<integer, slr.Symbol> by kind, the tokens that Lua matches, if there are any
---@field guards? table<integer, slr.Test> by production; with these, `hosted` is there too
---@field needs_whole_text? boolean some of those cannot signal a partial match
---@field hooks? slr.Hooks with these, `hosted` is there too
---@field samples? table<integer, { text: string, winner: integer }> by kind

local GUARD, FOREIGN, REFINES, MORE, LITERAL = 1, 4, 256, 512, 1024
local HIDES, ACTS, COUNTS_END = 2048, 4096, 8192
local ROLES = { contextual = 2, verbatim = 32, whole_word = 64, joins_lines = 128 }
local NESTING = { [1] = 8, [-1] = 16 }

---@param symbol slr.Symbol
---@return integer
local function flags_of(symbol)
  local pattern = symbol.pattern --[[@as slr.Pattern]]
  local flags = (symbol.token.more and MORE or 0) + (NESTING[symbol.nesting] or 0)
  if symbol.token.hides then flags = flags + HIDES end
  if pattern.literal then flags = flags + LITERAL end
  for role, flag in compat.pairs(ROLES) do
    if symbol[role] then flags = flags + flag end
  end
  return flags + (pattern.matcher and FOREIGN + GUARD or pattern.base and REFINES or 0)
end

--- Literals, then regexes as they were defined, then the others by name, refinements last. In an
--- ordered grammar, literals count as regexes, and so do tokens with predicates.
---@param model slr.Model
---@return slr.Symbol[]
local function by_rank(model)
  local ranked, regexes, foreign = {}, {}, {}
  for _, symbol in ipairs(model.tokens) do
    local pattern = symbol.pattern
    if pattern then
      local is_hosted = (pattern.matcher and not symbol.token.tree) or pattern.base
      local goes_first = pattern.literal and not model.definition.ordered
      table.insert(goes_first and ranked or is_hosted and foreign or regexes, symbol)
    end
  end
  table.sort(foreign, function(a, b)
    if (a.pattern.base == nil) ~= (b.pattern.base == nil) then return a.pattern.base == nil end
    return compat.before(a.name, b.name)
  end)
  table.move(regexes, 1, #regexes, #ranked + 1, ranked)
  return table.move(foreign, 1, #foreign, #ranked + 1, ranked)
end

---@type slr.Membership[]
local FIRST_MODE = { { mode = 0, commands = {} } }

--- Adds a pattern for each of its modes to the list for the core.
---@param list integer[]
---@param kind integer
---@param flags integer
---@param program integer[]
---@param modes? slr.Membership[]
local function add_patterns(list, kind, flags, program, modes)
  for _, membership in ipairs(modes or FIRST_MODE) do
    local size = #list
    list[size + 1], list[size + 2], list[size + 3] = kind, flags, membership.mode
    compiler.add_counted(list, membership.commands)
    compiler.add_counted(list, program)
  end
end

---@param model slr.Model
---@return slr.Lexer
local function build(model)
  local symbols = table.move(model.symbols, 0, model.terminal_count - 1, 0, {})
  local kind_count, built = model.terminal_count, { symbols = symbols }
  local modes, library = model.modes or { count = 1 }, model.regex_library
  local patterns = table.move(library, 1, #library, 2, { modes.count })
  local named, options, written = model.by_name, model.options, model.definition
  local has_hooks = options.filter or options.lexer_actions or model.asks_lexer
  local own_hooks = has_hooks and hooks.new(model, built) or nil
  for _, symbol in ipairs(by_rank(model)) do
    local target = symbol.becomes or symbol
    local kind, pattern = target.id or symbol.id or kind_count, symbol.pattern
    ---@cast pattern -?
    if symbol.token.hides then -- what it begins is skipped, under its name
      kind = kind_count
      symbols[kind] = setmetatable({ skipped = true, id = false }, { __index = symbol })
    end
    symbols[kind], kind_count = symbols[kind] or symbol, math.max(kind_count, kind + 1)
    if pattern.matcher or pattern.base then
      built.hosted = built.hosted or {}
      built.hosted[kind] = symbol
      if pattern.matcher then built.needs_whole_text = true end
    end
    local program = pattern.base and { pattern.base.id } or pattern.program or {}
    local flags = flags_of(symbol) + (written.ordered and COUNTS_END or 0)
    local acts = own_hooks and own_hooks.actions[symbol]
    if own_hooks then
      for _ in ipairs(symbol.modes or FIRST_MODE) do
        table.insert(own_hooks.by_pattern, symbol)
      end
    end
    add_patterns(patterns, kind, flags + (acts and ACTS or 0), program, symbol.modes)
  end
  built.kind_count, built.hooks = kind_count, own_hooks
  if own_hooks then hooks.finish(own_hooks) end
  if model.guards then
    built.guards, built.hosted, built.needs_whole_text = model.guards, built.hosted or {}, true
  end
  if model.whitespace then
    add_patterns(patterns, built.kind_count, 0, model.whitespace, modes.of_whitespace)
  end
  local layout = written.indent and { named.NEWLINE.id, named.INDENT.id, named.DEDENT.id } or {}
  local limit = options.max_lexer_states --[[@as integer]]
  local keeps_mark, touch = options.bom == false, named["~"]
  built.core = core.lexer(
    model.terminal_count,
    built.kind_count,
    patterns,
    layout,
    limit,
    nil,
    keeps_mark,
    written.dynamic,
    touch and touch.special == "touch" and touch.id or nil,
    own_hooks and own_hooks.dropped
  ) or fault.limit(nil, options, "max_lexer_states")
  return built
end

local lexer = {}

---@param model slr.Model
---@return slr.Lexer
function lexer.of(model)
  model.lexer = model.lexer or build(model)
  return model.lexer
end

--- A run for parses whose options `data` and `bom` are these.
---@param built slr.Lexer
---@param tables? slr.core.Tables
---@param constants any[]
---@param settings? slr.ParseOptions|{ start_index: integer }
---@return slr.core.Run
function lexer.new_run(built, tables, constants, settings)
  local bound = built.hosted and matchers.bind(built, settings and settings.data) or {}
  return core.run(built.core, tables, constants, bound, settings and settings.bom)
end

return lexer
