--- Cuts the right sides into alternatives, and those into lexemes.
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local heads = require "slr.notation.textbook.heads"
local lexemes = require "slr.notation.textbook.lexemes"
local reading = require "slr.notation.textbook.reading"

--- `S -> a A A -> b` has lost a line break, while `T -> T -> T` has an arrow for a terminal.
---@param alternative slr.Alternative
---@param lexeme slr.Lexeme
local function refuse_run_on(alternative, lexeme, rules)
  local before, name = alternative.lexemes, alternative.name
  if lexeme.kind ~= "signs" or not lexeme.text:find "^%-+>" or #before == 0 then return end
  local head, last = before[#before], before[#before - 1]
  local follows_operand = last and head.gap > 0 and (last.kind == "word" or last.text:find "[])}]$")
  local is_new = not last and not rules[head.text] and lexemes.is_letter_name(name)
  if (follows_operand or is_new) and lexemes.is_letter_name(head.text) then
    local message = "another rule seems to begin here; put a line break or ; before it, or quote "
      .. "an arrow that is a terminal"
    fault.raise(head.at, message)
  end
end

--- Adds the alternatives in a stretch of a line.
---@param into slr.Alternative[]
---@param line slr.Line
---@param head slr.Head
---@param names slr.Names
local function right_side(into, line, head, names)
  local alternative, after_prec = { name = head.name, at = head.at, lexemes = {} }, false
  local function finish()
    local list = alternative.lexemes
    alternative.text = list[1] and line.text:sub(list[1].first, list[#list].last) or ""
    into[#into + 1] = alternative
  end
  for _, lexeme in ipairs(lexemes.split(line, head.from, head.to, names)) do
    if after_prec then
      alternative.prec, after_prec = lexeme, false
    elseif lexeme.kind == "prec" then
      after_prec = true
    elseif lexeme.kind == "bar" then
      finish()
      alternative = { name = head.name, at = lexeme.at, lexemes = {}, after_bar = true }
    else
      refuse_run_on(alternative, lexeme, names.rules)
      if alternative.after_bar and #alternative.lexemes == 0 then alternative.at = lexeme.at end
      table.insert(alternative.lexemes, lexeme)
    end
  end
  finish()
end

--- A line with no head goes on with the rule above, after a bar on either side of the break.
local function continuation(into, line, names)
  local above, from = into[#into], heads.continuation(line)
  local is_open = above.after_bar or line.in_block == "first"
  if not from and is_open and #above.lexemes == 0 then table.remove(into) end
  local head = { name = above.name, at = line.place(1), from = from or 1, to = #line.text }
  right_side(into, line, head, names)
end

--- Many slides write `S -> aS / b`. With no bar and one rule a name, a grammar that had `/` for a
--- terminal would derive a single sentence at most.
---@param read slr.Reading
---@return boolean
local function has_slash_for_bar(read)
  if read.options.bar then return read.options.bar == "/" end
  if read.options.tokens or compat.next(read.tokens) then return false end
  local seen = {}
  for _, line in ipairs(read.lines) do
    if #line.heads == 0 or line.text:find "|" then return false end
    for _, head in ipairs(line.heads) do
      local right = line.text:sub(head.from, head.to)
      if right:find "^ */" or right:find "/ *$" or right:find "/['\"]" then return false end
      if seen[head.name] or not lexemes.is_letter_name(head.name) then return false end
      seen[head.name] = true
    end
  end
  return true
end

--- In `T -> T*F / T/F / F` one slash divides, since nobody writes `T -> T`.
---@param line slr.Line
local function with_bars(line)
  local name, text = #line.heads == 1 and line.heads[1].name, line.text:gsub("/", "|")
  if not name or not name:find "^[A-Z]'*$" then return text end
  return (text:gsub("(| *" .. name .. " *)|", "%1/"):gsub("(> *" .. name .. " *)|(.*|)", "%1/%2"))
end

--- Makes a bar of the first blank of each gap within a right side.
---@param line slr.Line
local function with_bars_for_spaces(line)
  local text = line.text
  for _, head in ipairs(line.heads) do
    local right = text:sub(head.from, head.to):gsub("([^ |]) ( *)%f[^ |%z]", "%1|%2")
    text = text:sub(1, head.from - 1) .. right .. text:sub(head.to + 1)
  end
  return text
end

local RANGES = { "^[0-9][0-9]$", "^[a-z][a-z]$", "^[A-Z][A-Z]$" }

--- The characters that `0 | 1 | ... | 9` leaves out, in the place of the dots.
---@param list slr.Alternative[]
---@return slr.Alternative[]
local function with_ranges(list)
  local full = {}
  for i, alternative in ipairs(list) do
    local low, high = list[i - 1], list[i + 1]
    local is_between = alternative.text:find "^%.%.%.?$" and alternative.after_bar and high
    local ends = is_between and high.after_bar and #low.text == 1 and low.text .. high.text or ""
    if reading.match_any(ends, RANGES) and ends:byte(1) < ends:byte(2) then
      for byte = ends:byte(1) + 1, ends:byte(2) - 1 do
        local text, at = string.char(byte), alternative.at
        local lexeme = { kind = "word", text = text, at = at, gap = 0 }
        full[#full + 1] = { name = alternative.name, at = at, text = text, lexemes = { lexeme } }
      end
    else
      full[#full + 1] = alternative
    end
  end
  return full
end

local alternatives = {}

--- The step.
---@param read slr.Reading
function alternatives.split(read)
  local names, list = { rules = read.rules, manner = "plain", longest = 0 }, {}
  for name in compat.pairs(read.rules) do
    names.longest = math.max(names.longest, #name)
    if name:find "^<" then names.manner = "bracketed" end
  end
  if read.options.syntax == "spaced" then names.manner = "spaced" end
  local has_slashes = has_slash_for_bar(read)
  for _, line in ipairs(read.lines) do
    if has_slashes then line.text = with_bars(line) end
    if read.options.bar == "space" then line.text = with_bars_for_spaces(line) end
    if #line.heads == 0 then continuation(list, line, names) end
    for _, head in ipairs(line.heads) do
      right_side(list, line, head, names)
    end
  end
  read.alternatives = with_ranges(list)
end

return alternatives
