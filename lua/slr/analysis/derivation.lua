--- The parse tree and the rightmost derivation that a parser's moves spell out.
local derivation = {}

--- 0 for each shift, and the production's number for each reduction.
---@param steps slr.Trace of an accepted input
---@return integer[]
function derivation.moves(steps)
  local moves = {}
  for i = 1, #steps - 1 do
    moves[i] = steps[i].production or 0
  end
  return moves
end

--- Nodes are `{ tag, children... }` and leaves `{ tag, text }`. An empty production gets a leaf ε.
---@param grammar slr.Grammar
---@param moves integer[]
---@param read slr.Input
---@return table
function derivation.tree(grammar, moves, read)
  local stack, depth, position = {}, 0, 0
  for _, number in ipairs(moves) do
    local node
    if number == 0 then
      position = position + 1
      node = { tag = read.names[position], text = read.texts[position] }
    else
      local production = grammar.productions[number]
      node = table.move(stack, depth - #production.rhs + 1, depth, 1, { tag = production.lhs })
      node[1], depth = node[1] or { tag = "ε", text = "" }, depth - #production.rhs
    end
    depth = depth + 1
    stack[depth] = node
  end
  return stack[1]
end

--- The moves of a bottom-up parser, read backwards, are a rightmost derivation.
---@param grammar slr.Grammar
---@param moves integer[]
---@return { symbols: string[], production: integer? }[] # the start symbol, then each form
function derivation.rightmost(grammar, moves)
  local stack, derived = { grammar.start }, {}
  local forms = { { symbols = { grammar.start } } }
  for i = #moves, 1, -1 do
    local top = table.remove(stack)
    if moves[i] == 0 then
      table.insert(derived, 1, top)
    else
      local rhs = grammar.productions[moves[i]].rhs
      table.move(rhs, 1, #rhs, #stack + 1, stack)
      local symbols =
        table.move(derived, 1, #derived, #stack + 1, table.move(stack, 1, #stack, 1, {}))
      forms[#forms + 1] = { symbols = symbols, production = moves[i] }
    end
  end
  return forms
end

return derivation
