-- Random right sides with groups, options and repetitions, and what they mean, by brute force.
local ebnf = {}

local MARKS = { "?", "?", "*", "+", "**", "++" }

local function random_part(draw, depth, letters)
  local kind = depth > 0 and draw(4) or 1
  if kind <= 2 then return { letter = string.char(96 + draw(letters)) } end
  if kind == 3 then
    local group = {}
    for i = 1, draw(3) do
      group[i] = ebnf.sequence(draw, draw(3), depth - 1, letters)
    end
    return { group = group }
  end
  local mark = MARKS[draw(#MARKS)]
  local separator = #mark == 2 and random_part(draw, 0, letters) or nil
  return { mark = mark, item = random_part(draw, depth - 1, letters), separator = separator }
end

--- A list of parts: { letter }, { group } or { mark, item, separator }.
function ebnf.sequence(draw, length, depth, letters)
  local parts = {}
  for i = 1, length do
    parts[i] = random_part(draw, depth, letters)
  end
  return parts
end

--- These letters are spelled as names. The others are literals.
ebnf.NAMES = { e = "E", f = "inner" }

local function spell_part(part)
  if part.letter then return ebnf.NAMES[part.letter] or "'" .. part.letter .. "'" end
  if part.group then
    local alternatives = {}
    for i, parts in ipairs(part.group) do
      alternatives[i] = ebnf.spell(parts)
    end
    return "(" .. table.concat(alternatives, " | ") .. ")"
  end
  local item = (part.item.mark and "(%s)" or "%s"):format(spell_part(part.item))
  return item .. part.mark .. (part.separator and " " .. spell_part(part.separator) or "")
end

function ebnf.spell(parts)
  local words = {}
  for i, part in ipairs(parts) do
    words[i] = spell_part(part)
  end
  return table.concat(words, " ")
end

local function union(into, set)
  local grew = false
  for member in pairs(set) do
    grew, into[member] = grew or not into[member], true
  end
  return grew
end

local function part_ends(part, text, starts)
  local ends = {}
  if part.letter then
    for start in pairs(starts) do
      ends[start + 1] = text:sub(start, start) == part.letter or nil
    end
  elseif part.group then
    for _, parts in ipairs(part.group) do
      union(ends, ebnf.ends(parts, text, starts))
    end
  else
    ends = part_ends(part.item, text, starts)
    local again = part.separator and { part.separator, part.item } or { part.item }
    repeat
    until part.mark == "?" or not union(ends, ebnf.ends(again, text, ends))
    if not part.mark:find "+" then union(ends, starts) end
  end
  return ends
end

--- The set of positions at which the parts can end, if they begin at one of `starts`.
function ebnf.ends(parts, text, starts)
  for _, part in ipairs(parts) do
    starts = part_ends(part, text, starts)
  end
  return starts
end

--- A random text that the parts match.
function ebnf.sample(draw, parts)
  local pieces = {}
  for i, part in ipairs(parts) do
    if part.letter then
      pieces[i] = part.letter
    elseif part.group then
      pieces[i] = ebnf.sample(draw, part.group[draw(#part.group)])
    else
      local items = {}
      for n = 1, draw(part.mark == "?" and 2 or 3) - (part.mark:find "+" and 0 or 1) do
        items[n] = ebnf.sample(draw, { part.item })
      end
      pieces[i] = table.concat(items, part.separator and part.separator.letter)
    end
  end
  return table.concat(pieces)
end

--- Every text of up to `length` of the first `letters` letters.
function ebnf.texts(letters, length)
  local texts = { "" }
  for _, text in ipairs(texts) do -- sees the texts that it appends
    for letter = 1, #text < length and letters or 0 do
      texts[#texts + 1] = text .. string.char(96 + letter)
    end
  end
  return texts
end

return ebnf
