-- Counts the parse trees of a sentence, with no LR table: a top-down chart, grown to a fixed point.
local forest = {}

local MANY = 2

-- The counts of `name` from position `from`, by the position after it, as far as they are known.
local function entry(chart, name, from)
  local key = from .. " " .. name
  if not chart.by_key[key] then
    chart.by_key[key] = { name = name, from = from, counts = {} }
    table.insert(chart, chart.by_key[key])
    chart.changed = true
  end
  return chart.by_key[key].counts
end

local function add(counts, position, amount)
  counts[position] = math.min(MANY, (counts[position] or 0) + amount)
end

local function count_sequence(chart, rhs, from)
  local reached = { [from] = 1 }
  for _, symbol in ipairs(rhs) do
    local further = {}
    for position, ways in pairs(reached) do
      if chart.alternatives[symbol] then
        for after, count in pairs(entry(chart, symbol, position)) do
          add(further, after, ways * count)
        end
      elseif chart.sentence[position] == symbol then
        add(further, position + 1, ways)
      end
    end
    reached = further
    if not next(reached) then break end
  end
  return reached
end

local function recount(chart, known)
  local counts = {}
  for _, rhs in ipairs(chart.alternatives[known.name]) do
    for after, count in pairs(count_sequence(chart, rhs, known.from)) do
      add(counts, after, count)
    end
  end
  for after, count in pairs(counts) do
    chart.changed = chart.changed or known.counts[after] ~= count
    known.counts[after] = count
  end
end

--- 0, 1, or 2 for any more. The productions are { lhs, rhs }, and the sentence is terminal names.
function forest.count(productions, start, sentence)
  local chart = { by_key = {}, alternatives = {}, sentence = sentence }
  for _, production in ipairs(productions) do
    chart.alternatives[production.lhs] = chart.alternatives[production.lhs] or {}
    table.insert(chart.alternatives[production.lhs], production.rhs)
  end
  local whole = entry(chart, start, 1)
  while chart.changed do
    chart.changed = false
    for i = #chart, 1, -1 do
      recount(chart, chart[i])
    end
  end
  return whole[#sentence + 1] or 0
end

return forest
