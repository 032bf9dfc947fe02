--- `tree:expected`. It reads only the text before the cursor, so later errors cannot matter.
local lazy = require "slr.base.lazy"
local options = require "slr.base.options"
local schema = require "slr.syntax.schema"

local glr = lazy "slr.engine.glr"

--- A token that may come, with the node that it would be a child of.
---@class slr.Expectation
---@field token string
---@field rule? string
---@field tag? string
---@field role? string

local WORD_BYTE = "[0-9A-Z_a-z\128-\255]"

--- Where the word at a cursor begins, and whether that is within a comment.
---@param tree slr.SyntaxTree
---@param byte integer
---@return integer first
---@return boolean is_in_comment
local function word_at(tree, byte)
  local text, leaf = tree.source.text, byte > 1 and tree:at(byte - 1)
  if not leaf or leaf.kind == "rule" then return byte, false end
  local first = byte
  while first > leaf.first and text:find("^" .. WORD_BYTE, first - 1) do
    first = first - 1
  end
  local is_inside = byte <= leaf.last
  if not leaf:text():find "[^ \t-\r]" then return byte, false end
  if leaf.kind == "token" then return (is_inside or first < byte) and leaf.first or byte, false end
  if leaf.kind ~= "skipped" or is_inside then return first, leaf.kind == "skipped" end
  local grown = tree:_again(text:sub(1, byte - 1) .. "x") -- the comment may be over, or not
  return first, grown ~= nil and grown:at(byte).kind == "skipped"
end

--- The items of each symbol's uses, for a helper whose stack is not known.
---@param model slr.Model
---@return table<slr.Symbol, integer[]>
local function uses_of_helpers(model)
  local uses = {}
  for _, production in ipairs(model.productions) do
    for dot, symbol in ipairs(production.rhs) do
      uses[symbol] = uses[symbol] or {}
      table.insert(uses[symbol], model.core:first_item(production.id) + dot)
    end
  end
  return uses
end

--- Calls `add` with each node that a token may go into. A helper is followed down the stack.
---@param parser slr.Parser
---@param states integer[] from the top down, after the token
---@param add fun(rule?: string, tag?: string, role?: string)
local function each_parent(parser, states, add)
  local model, automaton = parser.grammar._model, parser._lr._core
  local tasks, seen = { { items = automaton:kernel(states[1]), depth = 1, role = true } }, {}
  for _, task in ipairs(tasks) do
    for _, item in ipairs(task.items) do
      local id, dot = model.core:item(item)
      local production = model.productions[id]
      local role = task.role == true and schema.roles(production)[dot]
        or task.role ~= true and task.role
      local rule, tag = schema.names(model, production)
      local depth = math.min(task.depth + dot, #states + 1)
      local key = ("%d %d %s"):format(production.lhs.id, depth, tostring(role))
      if rule or production.lhs == model.goal then
        add(rule, tag, type(role) == "string" and role or nil)
      elseif not seen[key] then
        local state = states[depth] and automaton:go_to(states[depth], production.lhs.id)
        if not state then model.uses = model.uses or uses_of_helpers(model) end
        local items = state and automaton:kernel(state) or model.uses[production.lhs] or {}
        local next_depth = state and depth - 1 or #states
        seen[key], tasks[#tasks + 1] = true, { items = items, depth = next_depth, role = role }
      end
    end
  end
end

---@class slr.Model
---@field uses? table<slr.Symbol, integer[]> built on first use

---@param tree slr.SyntaxTree
---@param byte integer
---@return slr.Expectation[]
---@return integer first
return function(tree, byte)
  local parser, settings = tree._parser, options.merge(tree._settings, { ambiguity = "first" })
  local first, is_in_comment = word_at(tree, byte)
  if is_in_comment then return {}, first end
  local model, engine = parser.grammar._model, parser:_engine "record"
  local prefix, run = tree.source.text:sub(1, first - 1), engine:new_run(settings)
  if engine.is_general then glr.prepare(parser, run, settings, glr.whole(prefix)) end
  local touch = first > 1 and tree:at(first - 1).kind == "token" and model.by_name["~"]
  local shifts = run:continuations(
    prefix,
    settings.start_index,
    settings.max_depth,
    settings.max_errors,
    touch and touch.id or nil
  )
  local list, seen = {}, {}
  for i = 1, #shifts, 2 do
    local terminal = model.symbols[shifts[i]]
    local function add(rule, tag, role)
      local key = table.concat({ terminal.name, rule or "", tag or "", role or "" }, "\0")
      list[#list + 1] = not seen[key]
          and { token = terminal.name, rule = rule, tag = tag, role = role }
        or nil
      seen[key] = true
    end
    if terminal == model.end_of_input then
      add()
    elseif terminal.special ~= "error" and terminal.special ~= "touch" then
      each_parent(parser, shifts[i + 1], add)
    end
  end
  return list, first
end
