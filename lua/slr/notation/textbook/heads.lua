--- Finds where each rule begins: its label, its name and its arrow.
local lexemes = require "slr.notation.textbook.lexemes"
local lpeg = require "lpeg"
local match = require "slr.base.match"

local P, R, S, C, Cc, Cp = lpeg.P, lpeg.R, lpeg.S, lpeg.C, lpeg.Cc, lpeg.Cp

---@class slr.Head
---@field name string
---@field arrow string
---@field rank integer of the arrow
---@field number? number that stands before it
---@field at slr.Place
---@field from integer where its right side begins in the line
---@field to integer where it ends

local space, digits, letter = P " " ^ 0, R "09" ^ 1, R("az", "AZ")

--- The arrows, by rank. Those that are also common terminals count only in a text that has no
--- better ones. ® and à are the arrows of the Symbol and Wingdings fonts, as a PDF gives them.
local plain_arrow = P ":" ^ -2 * P "-" ^ 1 * P " " ^ -1 * ">" + "::==" * #P " " + "::="
local BEST = 3
local arrow = C(plain_arrow + P "=" ^ 1 * ">" + "~>" + "®" + "à" + ":: = ") * Cc(BEST)
  + C(P "::" + ":=" + ":- " + ":" + "== " + "=") * Cc(2)
  + C(P "<-" + "←" + ">") * Cc(1)

local number = digits * ("." * digits) ^ 0
local bullet = P "•"
  + "·"
  + "▪"
  + "◦"
  + "‣"
  + "●"
  + "○"
  + "■"
  + "►"
  + "➢"
  + "\u{F0B7}"
  + "#."
  + S "-*+"
local in_brackets = S "([" * number * S ")]"
local numbering = (in_brackets + number * (S ".):," + "、" + "-" * -S "->") ^ -1 + bullet) * space

--- These could be the start of a rule themselves, unless one follows: (ii), a), r1:, Rule 2., G[S]:
local small, tag = R "az" * R "az" ^ -3, letter ^ 1 * P " " ^ -1 * number
local label = S "([" * (tag + small) * S ")]"
  + tag * (S ".):" + "  ")
  + (small + S "IVX" ^ 1 + R "AZ") * S ")."
  + S "GP" * P "'" ^ 0 * (S "[(" * R "AZ" * P "'" ^ 0 * S "])") ^ -1 * space * ":"

--- à is a letter too, so in `SàaS` the name would run on through it.
local capitalised = R "AZ" * (letter + R "09" + "_") ^ 0 * P "'" ^ 0
local before_wingding = #(R "AZ" * P "'" ^ 0 * "à" + capitalised * "à" * (1 - S " =:"))
  * C(capitalised)
local has_plain_arrow = #(lexemes.NAME * space * plain_arrow)

local head = Cp() * (-has_plain_arrow * before_wingding + lexemes.NAME) * space * arrow * Cp()
local sure_head = has_plain_arrow * head
local lettered_head = #(R "AZ" * P "'" ^ 0 * space * (P "=>" + "::" + ":=")) * head
local first_head = space * (label * space * (sure_head + lettered_head) + numbering ^ -1 * head)
local later_head = (S ",;" + ". ") * space * numbering ^ -1 * head
  + P " " ^ 1 * (in_brackets + digits * S ".)") * space * sure_head
  + "  " * space * (digits * " " * space * sure_head + head)
local continuation = numbering ^ -1 * ("|" + plain_arrow) * Cp() + plain_arrow * Cp()

local function head_at(line, offset, name, its_arrow, rank, from)
  if not offset then return nil end
  local found = { name = name, arrow = its_arrow, rank = rank, at = line.place(offset) }
  local before = " " .. line.text:sub(math.max(1, offset - 10), offset - 1)
  found.number = tonumber(before:match "[ ([](%d+)[]).:]? *$" or "")
  found.from, found.to = from, #line.text
  return found
end

--- In `S = a; A = b` a second rule begins, but not in `stmt = stmt ; id = expr`.
local function may_follow(first, later)
  if match(plain_arrow, later.arrow) then return true end
  return later.arrow == first.arrow and (later.rank == BEST or lexemes.is_letter_name(later.name))
end

--- One at the start of the line, and more after a comma, a semicolon, a number or a wide gap.
---@param line slr.Line
---@return slr.Head[]
local function heads_of(line)
  local text, found = line.text, { head_at(line, match(first_head, line.text)) }
  local position = found[1] and text:find("[,;. ]", found[1].from)
  while position do
    -- A gap that follows an arrow or a bar only aligns what comes next.
    local may_end = not text:find("^[|>=:] ", position - 1)
    local later = may_end and head_at(line, match(later_head, text, position))
    local after = text:match("^. *()", position)
    if later and may_follow(found[1], later) then
      found[#found].to, found[#found + 1], after = position - 1, later, later.from
    end
    position = text:find("[,;. ]", after)
  end
  return found
end

local heads = {}

--- Where the right side begins, if the line starts with a bar or an arrow.
---@param line slr.Line
---@return integer?
function heads.continuation(line)
  return match(continuation, line.text)
end

--- The arrow of the rule that the text begins with.
---@param text string
---@return string?
function heads.arrow(text)
  return (select(3, match(first_head, text)))
end

--- The step.
---@param read slr.Reading
function heads.find(read)
  local best = 0
  for _, line in ipairs(read.lines) do
    line.heads = heads_of(line)
    best = math.max(best, line.heads[1] and line.heads[1].rank or 0)
  end
  for _, line in ipairs(read.lines) do
    if line.heads[1] and line.heads[1].rank < best then line.heads = {} end
  end
end

return heads
