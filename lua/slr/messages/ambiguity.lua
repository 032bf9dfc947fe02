--- Words an ambiguity of an input.
local excerpt = require "slr.messages.excerpt"

local ambiguity = {}

local MOST_WORDS, DEEPEST, LONGEST_PHRASE, LONGEST_TOKEN, CONTEXT = 24, 7, 6, 24, 3
local ORDINALS = { "first", "second" }
local UNTRIED = "for edits that pick each, parse a shorter text that has this part"
local OTHERWISE = "reword the rules, or use the option ambiguity"

local CURES = "settle it with precedence or by rewording the rules, "
  .. 'take the first reading with "%glr first", or choose with the option ambiguity'

---@param node table
---@return string
local function key_of(node)
  return ("%s %d %d"):format(node.tag, node.first, node.last)
end

--- Visits a tree's nodes in order, for as long as `visit` returns true.
---@param root table
---@param visit fun(node: table): boolean
local function each_node(root, visit)
  local pending = { root }
  while #pending > 0 do
    local node = table.remove(pending)
    if not visit(node) then return end
    for i = #node, 1, -1 do
      pending[#pending + 1] = node[i]
    end
  end
end

---@param one table
---@param other table
---@return boolean # whether two trees have the same nodes
function ambiguity.are_equal(one, other)
  local pending = { one, other }
  while pending[1] do
    local a, b = table.remove(pending), table.remove(pending)
    if a.tag ~= b.tag or a.first ~= b.first or a.last ~= b.last or #a ~= #b then return false end
    for i = 1, #a do
      pending[#pending + 1], pending[#pending + 2] = a[i], b[i]
    end
  end
  return true
end

---@param text string
---@return string
local function shortened(text)
  if #text <= LONGEST_TOKEN then return text end
  return text:sub(1, LONGEST_TOKEN):gsub("[\x80-\xFF]+$", "") .. "…"
end

--- The first few tokens of a node, in brackets if there are blanks between them.
---@param node table
---@return string
local function phrase(node)
  local text, count, last, has_blanks = "", 0, nil, false
  each_node(node, function(part)
    if not part.text then return true end
    local word =
      excerpt.printable(shortened(part.text:match "%S[^\r\n]*" or part.tag):match "^.*%S")
    local is_apart = last and (part.first > last + 1 or not part.text:find "^%S")
    count, last = count + 1, part.text:find "%S$" and part.last or -1
    text = text .. (is_apart and " " or "") .. (count == LONGEST_PHRASE and "…" or word)
    has_blanks = has_blanks or is_apart or false
    return count < LONGEST_PHRASE
  end)
  return has_blanks and "[" .. text .. "]" or text
end

--- A token that the other tree lacks: its name, and its text unless the name says that.
---@param leaf table
---@return string
local function token(leaf)
  if leaf.tag == "'" .. leaf.text .. "'" then return excerpt.printable(leaf.tag) end
  return excerpt.printable(leaf.tag) .. ":" .. excerpt.quote(shortened(leaf.text))
end

--- A tree's text, with a tag and brackets for each node that the other tree lacks. Long runs of
--- what both have are left out.
---@param root table
---@param other table
---@return string
local function sketch(root, other)
  local shared, budget = {}, MOST_WORDS
  each_node(other, function(node)
    shared[key_of(node)] = true
    return true
  end)
  local differs = {}
  local function is_own(node)
    if differs[node] == nil then
      differs[node] = false
      each_node(node, function(part)
        differs[node] = not shared[key_of(part)]
        return not differs[node]
      end)
    end
    return differs[node]
  end
  local function draw(node, depth)
    budget = budget - 1
    if depth > DEEPEST or depth > 0 and not is_own(node) then return phrase(node) end
    if node.text then return token(node) end
    local parts, first, last = {}, nil, nil
    for i, child in ipairs(node) do
      if is_own(child) then
        first, last = first or i, i
      end
    end
    first, last = math.max(1, (first or 1) - CONTEXT), math.min(#node, (last or #node) + CONTEXT)
    first, last = first == 2 and 1 or first, last == #node - 1 and #node or last
    parts[1] = first > 1 and "…" or nil
    for i = first, math.min(#node, last + 1) do
      local part = budget > 0 and i <= last and draw(node[i], depth + 1) or "…"
      parts[#parts + 1] = part ~= "" and part or nil
      if part == "…" then break end
    end
    return ("%s[%s]"):format(node.tag, table.concat(parts, " "))
  end
  return draw(root, 0)
end

---@param trees table[] two of one text
---@return string[]
function ambiguity.sketches(trees)
  return { sketch(trees[1], trees[2]), sketch(trees[2], trees[1]) }
end

--- All in one line, with the cures that any grammar has.
---@param trees table[] two of one text
---@return string
function ambiguity.message(trees)
  local texts = ambiguity.sketches(trees)
  if texts[1] == texts[2] then
    return ("ambiguous: the rules can read %s in two ways; %s"):format(texts[1], CURES)
  end
  return ("ambiguous: this is both %s and %s; %s"):format(texts[1], texts[2], CURES)
end

ambiguity.HEADLINE = "ambiguous: this can be read in two ways"

--- The lines that follow the headline, each after a line break.
---@param readings slr.ErrorReading[]
---@param has_trees boolean or else the headline has shown them
---@param is_untried? boolean
---@return string
function ambiguity.details(readings, has_trees, is_untried)
  local lines = { "" }
  if has_trees then
    lines[2], lines[3] = "first:  " .. readings[1].text, "second: " .. readings[2].text
  end
  for i, ordinal in ipairs(ORDINALS) do
    local fix = readings[i].fix
    if fix then
      local aim = (fix.is_partial and "favour the " or "pick the ") .. ordinal
      lines[#lines + 1] = ("to %s, %s"):format(aim, (fix.message:gsub("\n", "\n    ")))
      local changed = fix.changes and excerpt.quote(fix.changes)
      lines[#lines + 1] = changed and ("  but that also changes how %s is read"):format(changed)
      for _, each in ipairs(fix.decides or {}) do
        local template = "  that also decides %s, as %s"
        lines[#lines + 1] = template:format(excerpt.quote(each.text), each.reading)
      end
      local other = readings[i].fix_by_spacing
      lines[#lines + 1] = other
        and "  or, if spacing decides, " .. other.message:gsub("\n", "\n    ")
    elseif has_trees and not is_untried then
      lines[#lines + 1] = ("no one edit was found that picks the %s; %s"):format(ordinal, OTHERWISE)
    end
  end
  lines[#lines + 1] = has_trees and is_untried and UNTRIED or nil
  return (table.concat(lines, "\n  "):gsub("[^\n]+", excerpt.printable))
end

return ambiguity
