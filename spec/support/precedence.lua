-- Random yacc grammars with precedence, and the comparison of two methods' decisions.
local random = require "spec.support.random"
local slr = require "slr"

local precedence = {}

local ASSOCIATIVITIES = { "%left", "%right", "%nonassoc", "%precedence" }

local function yacc_text(draw)
  local lines, ranked = {}, {}
  for letter in ("abcd"):gmatch "." do
    if draw(4) > 1 then table.insert(ranked, draw(#ranked + 1), "'" .. letter .. "'") end
  end
  for i, terminal in ipairs(ranked) do
    if i == 1 or draw(3) > 1 then lines[#lines + 1] = ASSOCIATIVITIES[draw(4)] end
    lines[#lines] = lines[#lines] .. " " .. terminal
  end
  lines[#lines + 1] = "%%"
  for _, production in ipairs(random.productions(draw)) do
    local prec = #ranked > 0 and draw(4) == 1 and " %prec " .. ranked[draw(#ranked)] or ""
    lines[#lines + 1] = ("%s: %s%s ;"):format(
      production.lhs,
      table.concat(production.rhs, " "),
      prec
    )
  end
  return table.concat(lines, "\n") .. "\n"
end

--- Iterates over `count` grammars whose start symbol derives a sentence. Gives each with its text.
function precedence.grammars(seed, count)
  local draw = random.new(seed)
  return function()
    count = count - 1
    while count >= 0 do
      local text = yacc_text(draw)
      local built, grammar = pcall(slr.grammar, text, { syntax = "yacc" })
      if built then return grammar, text end
      assert(grammar:find "derives no sentence", grammar)
    end
  end
end

--- "shift", "error" by %nonassoc, the number of a production, or nil for an empty cell.
local function decision(automaton, state, terminal)
  local shifts, reductions, forbidden = automaton._core:cell(state, terminal)
  return shifts and "shift" or forbidden and "error" or reductions[1]
end

--- Walks an automaton and the canonical one in step. Gives a cell where the canonical one decides
--- something and the other does not decide the same, or nil if there is none.
function precedence.difference(automaton)
  local canonical = automaton.grammar:automaton "lr1"
  local model = automaton.grammar._model
  local pending, seen = { { 0, 0 } }, {}
  for _, pair in ipairs(pending) do -- sees the pairs that it appends
    local ours, theirs = pair[1], pair[2]
    for id = 0, model.symbol_count - 1 do
      local symbol = model.symbols[id]
      local wanted = symbol.terminal and decision(canonical, theirs, id)
      if wanted and wanted ~= decision(automaton, ours, id) then
        return ("state %d on %s"):format(ours, symbol.name)
      end
      local target = (wanted == "shift" or not symbol.terminal)
        and canonical:go_to(theirs, symbol.name)
      local next_pair = target and { automaton:go_to(ours, symbol.name), target }
      if next_pair and not seen[table.concat(next_pair, " ")] then
        pending[#pending + 1], seen[table.concat(next_pair, " ")] = next_pair, true
      end
    end
  end
  return nil
end

return precedence
