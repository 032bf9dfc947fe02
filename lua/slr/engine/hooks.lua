--- The options `filter` and `lexer_actions`, as the functions that the core calls
--- (src/bind/hooks.c).
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local lazy = require "slr.base.lazy"

local conditional = lazy "slr.model.conditional"

---@alias slr.Emit fun(name: string, text?: string, first?: integer, last?: integer)
---@alias slr.TokenHandler fun(name: string, text: string, first: integer, last: integer)
---@alias slr.Filter fun(emit: slr.Emit, data: any): slr.TokenHandler
---@alias slr.LexerAction fun(lexer: slr.LexerView)

--- A grammar's hooks.
---@class slr.Hooks
---@field model slr.Model
---@field lexer slr.Lexer
---@field actions table<slr.Symbol, slr.LexerAction> of the tokens that have any
---@field by_pattern table<integer, slr.Symbol> those tokens, by the numbers of their patterns
---@field dropped integer the kind of what is skipped or not emitted
---@field kinds table<string, integer> by name; a literal's also without its quotes
---@field modes table<string|integer, string|integer> names by number, and numbers by name

--- What an action or a predicate sees of the lexer.
---@class slr.LexerView
---@field name? string
---@field text string
---@field first integer
---@field last integer
---@field input string
---@field mode? string
---@field previous? { name: string, text: string, first: integer, last: integer }
---@field state table
---@field data any
---@field package _hooks slr.Hooks
---@field package _kind? integer of the token, while its actions run
---@field package _last integer
---@field package _piece integer where the last piece begins, if `more` has joined several
---@field package _commands integer[]
local View = { __name = "slr.Lexer" }
View.__index = View

local PUSH, POP, VERB_COUNT = 0, 2, 3

---@param self slr.LexerView
---@param method string
local function check_acting(self, method)
  fault.check_self(self, View, method)
  if not self._kind then fault.raise(nil, "only a lexer action may call %s, as it runs", method) end
end

---@param hooks slr.Hooks
---@param name any
---@return integer
local function kind_named(hooks, name)
  local kind = hooks.kinds[name]
  if kind then return kind end
  fault.check_type(name, "string", "a token's name")
  return fault.unknown(nil, "no token is named '%s'", name, hooks.kinds)
end

---@param name string
function View:retype(name)
  check_acting(self, "retype")
  local kind = kind_named(self._hooks, name)
  if name == "$" then fault.raise(nil, "only a filter can end the input") end
  self._kind, self.name = kind, self._hooks.lexer.symbols[kind].name
end

function View:skip()
  check_acting(self, "skip")
  self._kind = self._hooks.dropped
end

---@param count integer of bytes
function View:lengthen(count)
  check_acting(self, "lengthen")
  local most = #self.input - self._last
  local bytes = type(count) == "number" and compat.tointeger(count)
  if not bytes or bytes < 0 or bytes > most then
    fault.raise(nil, "lengthen takes 0 to %d bytes here, not %s", most, tostring(count))
  end
  self._last = self._last + bytes
  self.last, self.text = self._last, self.input:sub(self.first, self._last)
end

---@param mode string
function View:push(mode)
  check_acting(self, "push")
  fault.check_type(mode, "string", "a mode")
  local modes = self._hooks.modes
  local number = modes[mode] or fault.raise(nil, "unknown mode '%s'", mode)
  table.insert(self._commands, PUSH + VERB_COUNT * number)
end

function View:pop()
  check_acting(self, "pop")
  table.insert(self._commands, POP)
end

--- The tokens that a filter has emitted since the core last asked: kind, first, last and text.
---@class slr.Emitted
---@field count integer
---@field [integer] any

--- A made-up token has no width, and the core puts one at byte 1 after the token before it.
---@param hooks slr.Hooks
---@param input string
---@param list slr.Emitted
---@return slr.Emit
local function emitter(hooks, input, list)
  local kinds, symbols, size = hooks.kinds, hooks.lexer.symbols, #input
  return function(name, text, first, last)
    local kind, at = kinds[name] or kind_named(hooks, name), 4 * list.count
    if first == nil and last == nil then
      first, last = 1, 0
      text = text or symbols[kind].pattern and symbols[kind].pattern.literal or ""
    elseif type(first) ~= "number" or type(last) ~= "number" or (first + last) % 1 ~= 0 then
      fault.raise(nil, "emit takes a token's first and last byte as two integers, or neither")
    elseif first % 1 ~= 0 or first < 1 or last > size or last < first - 1 then
      fault.raise(nil, "emit cannot place %s at bytes %s to %s of %d", name, first, last, size)
    end
    if type(text) ~= "string" and text ~= nil then fault.check_type(text, "string", "a text") end
    if text == "" and last >= first then
      first, last = 1, 0
    end
    local overlaps = at > 0 and last >= first and list[at - 1] >= first
    if overlaps and list[at] and list[at] ~= input:sub(list[at - 2], list[at - 1]) then
      list[at - 2], list[at - 1] = 1, 0 -- that token had only borrowed the span of this one
    end
    list[at + 1], list[at + 2], list[at + 3], list[at + 4] = kind, first, last, text or false
    list.count = list.count + 1
  end
end

local hooks = {}

--- Adds `open`, `act` and `filter` to the functions of a run.
---@param self slr.Hooks
---@param data any the option of its parses
---@param bound table
---@return fun(): slr.LexerView
function hooks.bind(self, data, bound)
  local model, symbols, modes = self.model, self.lexer.symbols, self.modes
  local is_watched = model.asks_lexer or compat.next(self.actions) ~= nil
  local input, view, emitted, handle

  function bound.open(text)
    input, emitted = text, { count = 0 }
    view = { input = text, state = {}, data = data, mode = modes[0], _hooks = self }
    setmetatable(view, View)
    handle = emitter(self, text, emitted)
    if not model.options.filter then return end
    handle = model.options.filter(handle, data)
    fault.check_type(handle, "function", "what the option filter returns")
  end

  function bound.act(pattern, piece, kind, first, last, mode)
    view._piece = piece
    view.name, view.text, view.mode = symbols[kind].name, input:sub(first, last), modes[mode]
    view.first, view.last, view._kind, view._last, view._commands = first, last, kind, last, {}
    self.actions[self.by_pattern[pattern]](view)
    kind, view._kind = view._kind, nil
    return view._commands, kind, view._last
  end

  function bound.filter(kind, first, last, mode)
    local symbol, list = symbols[kind], emitted
    view.mode = modes[mode]
    if symbol.skipped then return list, 0 end
    local name, text = symbol == model.end_of_input and "$" or symbol.name, input:sub(first, last)
    if is_watched then view.previous = { name = name, text = text, first = first, last = last } end
    handle(name, text, first, last)
    local count = list.count
    list.count = 0
    return list, count
  end

  return function()
    return view
  end
end

--- The texts of the actions in a token's own rule, and whether every match runs just those.
---@param tree slr.Regex
---@param texts string[]
---@return boolean
local function list_actions(tree, texts)
  local is_fixed = true
  texts[#texts + 1] = tree.action
  for _, part in ipairs(tree) do
    local count = #texts
    is_fixed = list_actions(part, texts) and is_fixed
    if #texts > count and tree.kind ~= "sequence" and (tree.kind ~= "choice" or tree[2]) then
      is_fixed = false
    end
  end
  return is_fixed
end

--- All that the option has for a token as one function, if it has anything.
---@param model slr.Model
---@param symbol slr.Symbol
---@param known table<string, true> gains the keys that the token answers to
---@return slr.LexerAction?
local function action_of(model, symbol, known)
  local given, texts, tree = model.options.lexer_actions or {}, {}, symbol.token.tree
  local is_fixed, is_given = not tree or list_actions(tree, texts), false
  for _, text in ipairs(texts) do
    known[text], is_given = true, is_given or given[text] ~= nil
  end
  known[symbol.name] = true
  if not is_given then return given[symbol.name] end
  local passed = tree and not is_fixed and conditional.actions_passed(model, tree)
  return function(view)
    for _, text in ipairs(passed and passed(view, view._piece) or texts) do
      if given[text] then given[text](view) end
    end
    if given[symbol.name] then given[symbol.name](view) end
  end
end

--- Checks the options. The lexer is as yet without its tokens.
---@param model slr.Model
---@param lexer slr.Lexer
---@return slr.Hooks
function hooks.new(model, lexer)
  if model.definition.dynamic then
    fault.raise(nil, "a lexer with hooks gives one run of tokens, so it cannot go with %%dynamic")
  end
  local self, known = { model = model, lexer = lexer, actions = {}, by_pattern = {} }, {}
  for _, symbol in ipairs(model.tokens) do
    if symbol.pattern and not symbol.pattern.base then
      self.actions[symbol] = action_of(model, symbol, known)
    end
  end
  for key, action in compat.pairs(model.options.lexer_actions or {}) do
    fault.check_type(key, "string", "a key of the option lexer_actions")
    fault.check_type(action, "function", ("lexer_actions[%q]"):format(key))
    if not known[key] then fault.unknown(nil, "no lexer action or token is '%s'", key, known) end
  end
  local count = 0
  self.modes = {}
  for _, mode in ipairs(model.definition.modes or {}) do
    if not self.modes[mode.name] then
      self.modes[mode.name], self.modes[count], count = count, mode.name, count + 1
    end
  end
  return self
end

--- Adds the kind of what hooks drop, once the lexer has all others.
---@param self slr.Hooks
function hooks.finish(self)
  local lexer, kinds = self.lexer, { ["$"] = self.model.end_of_input.id }
  for kind = 0, lexer.kind_count - 1 do
    local symbol = lexer.symbols[kind]
    local literal = symbol.name:match "^'(.+)'$"
    if symbol.token and symbol.special ~= "touch" and symbol.special ~= "error" then
      kinds[symbol.name] = kind
    end
    if literal and not self.model.by_name[literal] then kinds[literal] = kind end
  end
  self.kinds, self.dropped = kinds, lexer.kind_count
  local token = { name = "dropped" }
  lexer.symbols[self.dropped] =
    { name = token.name, terminal = true, skipped = true, token = token }
  lexer.kind_count, lexer.hosted, lexer.needs_whole_text =
    self.dropped + 1, lexer.hosted or {}, true
end

return hooks
