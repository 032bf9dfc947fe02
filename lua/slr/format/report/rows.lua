--- The rows of the report's table, each cell with its reasons, and each state with its items.
local clashes = require "slr.format.clashes"
local excerpt = require "slr.messages.excerpt"
local reasons = require "slr.format.reasons"

--- A symbol, its text, its reasons as indices into the texts, and the state it leads to, if any.
---@alias slr.ReportCell { [1]: integer, [2]: string, [3]: integer[], [4]: integer? }

---@class slr.ReportRow
---@field cells slr.ReportCell[] those that are not empty, or were emptied by precedence
---@field items? integer[][] production, dot, and the index of the lookaheads' text, if any
---@field kernel? integer how many of the items are the kernel

local rows = {}

--- A large table says the same things over and over, so each text is kept once. Many differ
--- only in naming their own state, so a tab, which no printable text has, stands for that name.
---@return string[] texts
---@return fun(text: string, state?: integer): integer index_of counts from 0
local function text_pool()
  local texts, indices = {}, {}
  return texts,
    function(text, state)
      text = excerpt.printable(text)
      if state then text = text:gsub("I" .. state .. "%f[%D]", "\t") end
      if not indices[text] then
        indices[text], texts[#texts + 1] = #texts, text
      end
      return indices[text]
    end
end

--- The cells in which precedence chose; %nonassoc leaves such a cell empty.
local function settled_cells(automaton)
  local cells, settled = automaton._core:contests(false), {}
  for i = 1, #cells, 2 do
    settled[cells[i]] = settled[cells[i]] or {}
    settled[cells[i]][cells[i + 1]] = true
  end
  return settled
end

local function state_row(automaton, state, settled, index_of)
  local built, items = automaton.grammar._model, automaton:items(state)
  local row, after_dot = { cells = {}, items = {}, kernel = 0 }, {}
  for i, item in ipairs(items) do
    local lookahead = item.lookahead and index_of(table.concat(item.lookahead, " "))
    row.items[i] = { item.production, item.dot, lookahead }
    row.kernel = row.kernel + (item.kernel and 1 or 0)
    after_dot[item.rhs[item.dot + 1] or false] = true
  end
  for id = 0, built.symbol_count - 1 do
    local symbol = built.symbols[id]
    local target = after_dot[symbol.name] and automaton:go_to(state, symbol.name) or nil
    local text = target and tostring(target)
    if symbol.terminal then
      text = automaton:action(state, symbol.name) or settled[id] and ""
      target = text and text:find "^s" and target or nil
    end
    if text then
      local why = reasons.cell(automaton, state, symbol.name, items)
      for i, sentence in ipairs(why) do
        why[i] = index_of(sentence, state)
      end
      row.cells[#row.cells + 1] = { id, text, why, target }
    end
  end
  return row
end

local function relation_row(automaton, left, index_of)
  local built, cells = automaton.grammar._model, {}
  for id = 0, built.terminal_count - 1 do
    local right = built.symbols[id].name
    local text, why = automaton:relation(left, right), clashes.reasons(automaton, left, right)
    if left == "$" and right == "$" then
      text, why = "accept", { "the input is accepted if the stack holds just the start symbol" }
    end
    for i, sentence in ipairs(why) do
      why[i] = index_of(sentence)
    end
    if #why > 0 then cells[#cells + 1] = { id, text or "", why } end
  end
  return { cells = cells }
end

--- A cell has the numbers of its productions, which the page spells out.
---@param automaton slr.PredictiveTable
local function prediction_row(automaton, name, index_of)
  local grammar, cells = automaton.grammar, {}
  for id = 0, grammar._model.terminal_count - 1 do
    local terminal, why = grammar._model.symbols[id].name, {}
    local numbers = automaton:predict(name, terminal)
    for _, number in ipairs(numbers) do
      for _, sentence in ipairs(reasons.prediction(grammar, number, terminal)) do
        why[#why + 1] = index_of(sentence)
      end
    end
    if numbers[1] then cells[#cells + 1] = { id, table.concat(numbers, "/"), why } end
  end
  return { cells = cells }
end

--- The row of a nonterminal in an LL(1) table, which has none for S'.
---@param built slr.Model
---@param id integer
---@return integer
function rows.of_nonterminal(built, id)
  return id - built.terminal_count - 1
end

---@param automaton slr.AnyTable
---@return slr.ReportRow[] rows by state; by terminal for operators; by nonterminal for LL(1)
---@return string[] texts
function rows.collect(automaton)
  local built, list = automaton.grammar._model, {}
  local texts, index_of = text_pool()
  if automaton.method == "operator" then
    for id = 0, built.terminal_count - 1 do
      list[id + 1] = relation_row(automaton, built.symbols[id].name, index_of)
    end
  elseif automaton.method == "ll1" then
    for i, name in ipairs(automaton.grammar.nonterminals) do
      list[i] = prediction_row(automaton --[[@as slr.PredictiveTable]], name, index_of)
    end
  else
    local settled = settled_cells(automaton)
    for state = 0, automaton.size - 1 do
      list[state + 1] = state_row(automaton, state, settled[state] or {}, index_of)
    end
  end
  return list, texts
end

return rows
