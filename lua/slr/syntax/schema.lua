--- Says what nodes a grammar's tokens and productions make, and with what roles.
local core = require "slr.core"
local fault = require "slr.base.fault"
local lexer = require "slr.engine.lexer"

--- A type is a token, or an alternative as it was written. Type 0 is that of errors.
---@class slr.Schema
---@field core slr.core.Schema
---@field tags string[] by type
---@field rules string[] by type, but for leaves
---@field alternatives slr.Rule[] likewise
---@field roles string[] by number; 0 is for none, and 1 for a part that takes none from outside
---@field tag_ids table<string, integer>
---@field is_literal table<string, true> by tag: such tokens are alike whatever their text
---@field roots table<slr.Symbol, integer> the type of a start symbol's root, should a parse stop

---@class slr.Model
---@field schema? slr.Schema built on first use

local MOST_TYPES, MOST_ROLES, BARRED = 0x20000, 0x1000, 1

local schema = {}

--- The name of the rule whose node a production makes, and that node's tag.
---@param model slr.Model
---@param production slr.Production
---@return string? rule
---@return string? tag
function schema.names(model, production)
  local rule = not production.lhs.helper and production.rule
  if not rule or rule.is_hidden then return nil end
  local name = rule.tag or rule.name
  return name, model.definition.notation.labels_name_nodes and rule.label or name
end

--- Whether any of the slots passes a value.
---@param slots slr.Slot[]
local function passes(slots)
  for _, slot in ipairs(slots) do
    if slot.width > 0 then return true end
  end
  return false
end

--- Appends the role of each symbol: a name, true to take one from outside, or false to take none.
--- The innermost name wins, and a group's goes to its parts that have a value.
---@param slots slr.Slot[]
---@param outer string|boolean
---@param roles (string|boolean)[]
local function add_roles(slots, outer, roles)
  local is_selective = passes(slots)
  for _, slot in ipairs(slots) do
    local role = slot.field or (slot.width > 0 or not is_selective) and outer
    if slot.slots then add_roles(slot.slots, role, roles) end
    if slot.symbol then roles[#roles + 1] = role end
  end
  return roles
end

--- The role of each symbol of a right side, as `add_roles` gives it.
---@param production slr.Production
---@return (string|boolean)[]
function schema.roles(production)
  return add_roles(production.slots, true, {})
end

--- A notation that reads its tokens into regexes tells its literals by the quotes in their names.
---@param symbol slr.Symbol
local function is_literal(symbol)
  local token = symbol.token or {}
  return (
    symbol.special
    or token.literal
    or token.tree and (token.display or symbol.name):find "^'"
  ) ~= nil
end

---@param model slr.Model
---@return slr.Schema
local function build(model)
  local self = { tags = { [0] = "error" }, rules = {}, alternatives = {}, roles = {} }
  self.tag_ids, self.is_literal, self.roots = { error = 0 }, {}, {}
  local tag_ids, types, role_ids, role_count = { 0 }, {}, {}, BARRED

  local function type_of(key, tag, rule, alternative)
    if types[key] then return types[key] end
    local id = #tag_ids
    if id == MOST_TYPES then
      fault.raise(nil, "a syntax tree takes at most %d tokens and alternatives", MOST_TYPES - 1)
    end
    types[key], self.tags[id], self.rules[id], self.alternatives[id] = id, tag, rule, alternative
    self.tag_ids[tag] = self.tag_ids[tag] or id
    tag_ids[id + 1] = self.tag_ids[tag]
    return id
  end

  local function role_of(name)
    if not role_ids[name] then
      role_count = role_count + 1
      if role_count == MOST_ROLES then
        fault.raise(nil, "a syntax tree takes at most %d names of parts", MOST_ROLES - 2)
      end
      role_ids[name], self.roles[role_count] = role_count, name
    end
    return role_ids[name]
  end

  local built, tokens, is_leafless = lexer.of(model), {}, {}
  for kind = 0, built.kind_count - 1 do
    local symbol = built.symbols[kind]
    local has_node = symbol ~= model.end_of_input and symbol.special ~= "touch"
    local id = has_node and type_of(symbol, symbol.name) or 0
    tokens[2 * kind + 1], tokens[2 * kind + 2] = id, symbol ~= model.end_token and id or 0
    is_leafless[symbol] = tokens[2 * kind + 2] == 0
    self.is_literal[symbol.name] = is_literal(symbol) or nil
  end
  for id = model.terminal_count, model.symbol_count - 1 do
    is_leafless[model.symbols[id]] = model.core:symbol(id)
  end

  local productions = {}
  for id = 0, #model.productions do
    local production, size = model.productions[id], #productions
    local rule, tag = schema.names(model, production)
    productions[size + 1] = rule and type_of(production.rule, tag, rule, production.rule) or 0
    local is_text = rule and production.rule.is_leaf
    productions[size + 2] = (is_leafless[production.rhs[1]] and 1 or 0) + (is_text and 2 or 0)
    productions[size + 3] = 0
    for i, role in ipairs(model.has_names and schema.roles(production) or {}) do
      if role ~= true and (role or not rule) then
        productions[size + 3] = productions[size + 3] + 1
        productions[#productions + 1] = i - 1
        productions[#productions + 1] = role and role_of(role) or BARRED
      end
    end
  end
  for _, start in ipairs(model.starts) do
    self.roots[start] = type_of(start, start.name, start.name)
  end
  self.core = core.schema(model.core, tag_ids, tokens, productions)
  return self
end

---@param model slr.Model
---@return slr.Schema
function schema.of(model)
  model.schema = model.schema or build(model)
  return model.schema
end

return schema
