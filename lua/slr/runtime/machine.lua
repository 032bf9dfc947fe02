--- Joins the data of a grammar with the functions that a program gives for it.
local compat = require "slr.runtime.compat"
local dfa = require "slr.runtime.dfa"
local features = require "slr.runtime.features"
local nesting = require "slr.runtime.nesting"
local packed = require "slr.runtime.packed"
local values = require "slr.runtime.values"

--- Besides these it has the traits of `slr.export.Data`, and what `slr.messages.errors` reads.
---@class slr.runtime.Token
---@field kind integer
---@field name string
---@field refinements? integer[] kinds, in the order in which they are tried
---@field matcher? slr.Matcher
---@field test? function of a refinement
---@field [string] any

--- It also serves `slr.messages.errors` as a model.
---@class slr.runtime.Machine
---@field data slr.export.Data
---@field symbols slr.runtime.Token[] by kind; whitespace is the last
---@field by_name table<string, slr.runtime.Token>
---@field actions table<integer, slr.Action> by the number of a rule
---@field readers table<integer, function> by kind
---@field converters table<integer, function> by kind: what the reader does with the text, but fail
---@field states table<integer, slr.runtime.State>
---@field has_context? boolean
---@field [string] any

local machine = {}

---@param template string
---@return any # never
function machine.raise(template, ...)
  error("slr: " .. template:format(...), 0)
end

--- Raises unless the grammar is as it was when it was exported.
---@param is_same any
---@param what string
---@param name any
function machine.expect(is_same, what, name)
  if not is_same then
    machine.raise("%s %s is not as it was exported; export it again", what, tostring(name))
  end
end

local function read_symbols(self, data)
  local symbols, by_name, precedence = {}, {}, {}
  for kind, name in ipairs(data.names) do
    symbols[kind] = { kind = kind, name = name, skipped = kind > data.terminal_count }
    by_name[name] = symbols[kind]
  end
  for trait, set in compat.pairs(data.traits) do
    for _, kind in ipairs(packed.set(data, set)) do
      symbols[kind][trait] = true
    end
  end
  for kind, symbol in ipairs(symbols) do
    symbol.display, precedence[symbol.name] = data.displays[kind], symbol.has_precedence
    symbol.pattern = symbol.is_literal and { literal = symbol.is_bare and symbol.name or true }
  end
  if features.touch then symbols[data.touch].special = "touch" end
  self.symbols, self.by_name, self.precedence = symbols, by_name, precedence
end

--- Takes the functions of the option `tokens`. All else that it says is in the data already.
local function bind_tokens(self, given)
  local tokens = self.data.tokens
  for name, token in compat.pairs(given) do
    local is_hosted = features.hosted and type(tokens[name]) == "table"
    machine.expect(is_hosted or tokens[name] == token, "the token", name)
  end
  if features.hosted then
    for _, symbol in ipairs(self.symbols) do
      local form, token = tokens[symbol.name], given[symbol.name]
      if type(form) == "table" then
        if token == nil then machine.raise("the option tokens must give %s", symbol.name) end
        token = type(token) == "table" and token or { token = token }
        symbol.matcher, symbol.test = token.token, token.test
        local is_same = form.regex == token.regex and form.base == token.base
        machine.expect(
          is_same and type(token.token or token.test) == "function",
          "the token",
          symbol.name
        )
      end
    end
    for _, kind in ipairs(self.data.refinements) do
      local base = self.by_name[tokens[self.symbols[kind].name].base]
      base.refinements = base.refinements or {}
      table.insert(base.refinements, kind)
    end
  end
end

local function never()
  return false
end

--- Takes the functions of the option `predicates`.
local function bind_predicates(self, given)
  self.guards = {}
  for text, test in compat.pairs(type(given) == "table" and given or {}) do
    local known = self.data.predicates[text]
    machine.expect(
      known == test or known == "function" and type(test) == known,
      "the predicate",
      text
    )
    self.guards[text] = test
  end
  for text, known in compat.pairs(self.data.predicates) do
    self.guards[text] = self.guards[text] or not known and never
    if known == "function" and not self.guards[text] then
      machine.raise("the option predicates must give %s", text)
    end
  end
end

local function checked(self, action)
  local is_context = type(action) == "table" and action.action
  if type(is_context or action) ~= "function" then
    machine.raise("an action must be a function, not %s", type(action))
  end
  self.has_context = self.has_context or is_context
  return action
end

--- The most specific action wins: the piece's, the label's, the rule's, its template's.
local function bind_actions(self, pieces, given)
  local data, unused = self.data, {}
  for name, action in compat.pairs(given) do
    unused[name] = checked(self, action) and not self.by_name[name] or nil
  end
  self.actions, self.readers, self.converters = {}, {}, {}
  for number, rule in ipairs(data.rules) do
    local action = pieces[rule[1]]
    for _, name in ipairs(rule) do
      action, unused[name] = action or given[name], nil
    end
    if features.maps and rule.is_map then
      machine.expect(action == values.map, "the action of", rule[#rule])
    end
    if features.fitted then
      machine.expect(not action or rule.has_action, "the action of", rule[#rule])
    end
    self.actions[number], self.has_context = action, self.has_context or action == values.number
  end
  for kind, symbol in ipairs(self.symbols) do
    local action = pieces[data.token_pieces[kind]]
      or given[symbol.name]
      or symbol.is_number and values.number
      or symbol.is_string and values.string
    self.readers[kind] = values.reader(symbol, action) or nil
    if
      type(action) == "function"
      and action ~= values.string
      and not (features.foreign and symbol.foreign)
    then
      self.converters[kind] = action == values.number and tonumber or action
    end
    if features.foreign and action == values.number then
      self.has_context = self.has_context or symbol.foreign
    end
    if features.skipped and action and symbol.skipped then self.reads_skipped = true end
  end
  local unknown = compat.next(unused)
  if unknown then
    machine.raise("the action '%s' names no label, rule or token", tostring(unknown))
  end
end

--- The actions of the pieces, by their positions.
local function read_pieces(self, pieces)
  local data, actions = self.data, {}
  for i = 1, (pieces[1] or data.has_actions) and math.max(#pieces, #data.pieces) or 0 do
    local piece = pieces[i]
    local has_action = type(piece) == "table"
    -- A piece that has an action is in the data as a list of its text.
    local is_same = has_action and type(data.pieces[i]) == "table" and piece[1] == data.pieces[i][1]
    machine.expect(is_same or piece == data.pieces[i], "the grammar's piece", i)
    actions[i] = has_action and checked(self, piece[2]) or nil
  end
  return actions
end

---@param data slr.export.Data
---@param options table with the pieces among them
---@return slr.runtime.Machine
function machine.new(data, options)
  local self = { data = data }
  read_symbols(self, data)
  if features.phrases then self.definition = { phrases = data.phrases } end
  bind_tokens(self, options.tokens or {})
  if features.predicates then bind_predicates(self, options.predicates) end
  bind_actions(self, read_pieces(self, options), options.actions or {})
  self.states = dfa.states(data, self.symbols)
  if features.behind then self.settings = packed.numbers(data.settings) end
  if features.foreign or features.general or features.deep then
    self.ranks = packed.numbers(data.ranks)
  end
  if features.deep then self.nodes = nesting.nodes(data) end
  if features.dynamic then
    self.optional_breaks = {}
    for _, state in ipairs(packed.set(data, data.optional_breaks)) do
      self.optional_breaks[state] = true
    end
  end
  if features.quick then
    self.opening, self.blanks = dfa.opening(self)
  end
  return self
end

return machine
