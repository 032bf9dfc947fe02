--- %indent: NEWLINE, INDENT and DEDENT, as in src/lex/layout.c.

--- Two lines agree only if they do so both with tab stops of 8 and with tab stops of 1.
---@class slr.runtime.Level
---@field wide integer
---@field narrow integer
---@field outer? slr.runtime.Level
---@field [string] any the levels within it, its `number`, which is lower, and their `counter`

--- A cursor's share. Its own `wide` and `narrow` are of the line that the last break began.
---@class slr.runtime.Layout: slr.runtime.Level
---@field level slr.runtime.Level
---@field brackets integer
---@field stage "begins"|"dedents"|"has tokens"
---@field broke boolean a line has ended since the last token
---@field measuring boolean only blanks have followed that

local layout = {}

---@param line slr.runtime.Cursor
function layout.begin(line)
  line.wide, line.narrow, line.brackets = 0, 0, 0
  line.level = { wide = 0, narrow = 0, number = 0, counter = { 0 } }
  line.stage, line.broke, line.measuring = "begins", true, true
end

local function skip_blanks(line, text, first, last)
  for at = first, last do
    local byte = text:byte(at)
    if line.measuring and (byte == 32 or byte == 9) then
      line.wide, line.narrow = line.wide + (byte == 32 and 1 or 8 - line.wide % 8), line.narrow + 1
    elseif byte == 10 or byte == 13 then
      line.wide, line.narrow, line.broke, line.measuring = 0, 0, true, true
    elseif byte ~= 12 then
      line.measuring = false
    end
  end
end

--- Only the blanks at either end of a skipped token are indentation. A line break between those
--- ends a line, and what follows is as deep as the line where the token began.
---@param line slr.runtime.Layout
---@param text string of the token
---@param joins? boolean its line breaks do not count
function layout.skip(line, text, joins)
  local body, tail = text:match(joins and "^[ \t\f]*()" or "^[ \t\f\r\n]*()"), #text
  skip_blanks(line, text, 1, body - 1)
  if body > tail then return end
  line.measuring = false
  if joins or text:byte(body) == 92 then return end
  while text:find("^[ \t\f\r\n]", tail) do
    tail = tail - 1
  end
  if not line.broke and (text:find("[\r\n]", body) or tail) < tail then
    line.broke, line.wide, line.narrow = true, line.level.wide, line.level.narrow
  end
  skip_blanks(line, text, tail + 1, #text)
end

--- What comes before the next token of the text: a layout token's name, or a fault's.
---@param line slr.runtime.Layout
---@param is_at_end? boolean
---@return string?
function layout.due(line, is_at_end)
  if not (line.broke or is_at_end) or line.brackets > 0 then return nil end
  if line.stage == "has tokens" then return "NEWLINE" end
  local block, wide, narrow =
    line.level, is_at_end and 0 or line.wide, is_at_end and 0 or line.narrow
  if wide == block.wide then return narrow ~= block.narrow and "tabs" or nil end
  if wide < block.wide then return "DEDENT" end
  if line.stage == "dedents" then return "dedent" end
  return narrow > block.narrow and "INDENT" or "tabs"
end

--- Goes past a terminal.
---@param line slr.runtime.Layout
---@param symbol slr.runtime.Token
function layout.take(line, symbol)
  local name = symbol.name
  if name == "NEWLINE" then
    line.stage = "begins"
  elseif name == "DEDENT" then
    line.level, line.stage = line.level.outer, "dedents"
  elseif name == "INDENT" then
    local outer, key = line.level, line.wide .. " " .. line.narrow -- equal levels are one table
    local counter = outer.counter
    counter[1] = counter[1] + 1
    outer[key] = outer[key]
      or {
        wide = line.wide,
        narrow = line.narrow,
        outer = outer,
        counter = counter,
        number = counter[1],
      }
    line.level = outer[key]
  else
    line.stage, line.broke, line.measuring = "has tokens", false, false
    line.brackets = math.max(0, line.brackets + (symbol.opens and 1 or symbol.closes and -1 or 0))
  end
end

--- NEWLINE ends a line that has tokens. Then INDENT goes to a deeper level, or DEDENT to others.
---@param line slr.runtime.Layout
---@return number
function layout.progress(line)
  local depth = line.level.number / (line.level.number + 1)
  return line.stage == "dedents" and 3 - depth or line.stage == "begins" and 1 + depth or depth
end

--- 0 only if two lines that are as far on have the same future.
---@param a slr.runtime.Layout
---@param b slr.runtime.Layout
---@return number
function layout.compare(a, b)
  if a.brackets ~= b.brackets then return a.brackets - b.brackets end
  if a.broke ~= b.broke then return a.broke and 1 or -1 end
  if not a.broke then return 0 end -- indentation counts only after a line break
  if a.measuring ~= b.measuring then return a.measuring and 1 or -1 end
  return a.wide ~= b.wide and a.wide - b.wide or a.narrow - b.narrow
end

return layout
