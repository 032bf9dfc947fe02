--- Reports print their rules in two styles: with quoted terminals, or with bare terminals among
--- `<names>`. This brings the words of either to one form, in which a rule begins with a "head".
local lpeg = require "lpeg"
local match = require "slr.base.match"
local standard_words = require "slr.notation.standard.words"

local P, R, S, C, Cc, Cs = lpeg.P, lpeg.R, lpeg.S, lpeg.C, lpeg.Cc, lpeg.Cs
local IN_LINE, BLANK, SPACE = standard_words.IN_LINE, standard_words.BLANK, standard_words.SPACE
local HYPHEN = standard_words.HYPHEN

local letter, digit = standard_words.LETTER, R "09"
local name = Cs(letter * (letter + digit + HYPHEN * #(letter + digit)) ^ 0)
local in_angles = letter * (letter + digit + HYPHEN + SPACE ^ 1 * #(letter + digit) / " ") ^ 0
local angled = (P "<" + "⟨" + "〈") * Cs(in_angles) * (P ">" + "⟩" + "〉")
local quote = standard_words.quote '"'
local apostrophe = standard_words.quote "'"
-- Wirth writes a quote as `"""` or `""""`. In Pascal's standard, `''''` is two apostrophes.
local literal = quote * quote * quote * quote ^ -1 * Cc '"'
  + apostrophe * apostrophe * apostrophe * (apostrophe * Cc "''" + Cc "'")
  + standard_words.literal '"'
  + standard_words.literal "'"
local dots = C(P "..." + "…") * Cc "..."

local styles = {}

styles.COMMENT = standard_words.comment("(*", "*)") + standard_words.comment("/*", "*/")

--- The number of a page, alone on its line, or that of a rule or its section, before its name.
local number = digit ^ 1 * ("." * digit ^ 1) ^ 0
local definer = P "::=" + "=" + ">" * #SPACE -- ISO's `>` adds alternatives
styles.NUMBERING = number * #(BLANK ^ 0 * (S "\r\n\f" + -1))
  + (number * S ".)" ^ -1 + "(" * number * ")")
    * #(BLANK ^ 1 * (name + angled) * BLANK ^ 0 * definer)

styles.LITERAL = literal

styles.QUOTED = standard_words.pattern(
  SPACE + styles.COMMENT + "//" * IN_LINE ^ 0 + styles.NUMBERING,
  name * Cc "name"
    + angled * Cc "angled"
    + (literal + "`" * C((IN_LINE - "`") ^ 1) * "`" + "ε" * Cc "") * Cc "literal"
    + C(digit ^ 1) * Cc "number"
    + lpeg.B(S " \t\r\n\xA0=,|([{") * C("?" * (IN_LINE - "?") ^ 1 * "?") * Cc "prose"
    + C(definer) * Cc "="
    + dots
    + C ".." * Cc "..."
    + HYPHEN * Cc "-"
    + C(P "(/") * Cc "["
    + C(P "/)") * Cc "]"
    + C(P "(:") * Cc "{"
    + C(P ":)") * Cc "}"
    + C(C(S "|()[]{},.;*+?"))
)

local single = S "()[],;" + (P "‘" + "’") / "'"
local sign = (R "!/" + R ":@" + S "\\^`~" + R "\xC2\xF4" * R "\x80\xBF" ^ 1)
  - angled
  - single
  - dots
  - BLANK

styles.BARE = standard_words.pattern(
  SPACE,
  angled * (SPACE ^ 0 * "::=" * Cc "head" + Cc "angled")
    + C(C(S "{}|"))
    + dots
    + "ε" * Cc "" * Cc "literal"
    + Cs(single + (letter + digit) ^ 1 + sign ^ 1) * Cc "literal"
)

local begins_angled = (SPACE + styles.COMMENT) ^ 0 * angled * SPACE ^ 0 * "::="
local quoted_alone = SPACE
  * #(literal * (SPACE + S "|)]}.;" + -1))
  * -(P(1) * P(2) ^ -1 * angled + P(1) * (SPACE + angled))
local has_literal = (1 - quoted_alone) ^ 0 * quoted_alone

---@param sources slr.Source[]
---@return boolean
function styles.is_bare(sources)
  for _, source in ipairs(sources) do
    if not match(begins_angled, source.text) or match(has_literal, source.text) then
      return false
    end
  end
  return true
end

---@param before slr.StandardWord
---@param word slr.StandardWord
---@return boolean
local function share_line(before, word)
  return not word.source.text:sub(before.offset, word.offset):find "[\r\n]"
end

--- Where commas part the items, a name may be several words. It is, if a rule has that name.
---@param list slr.StandardWord[]
---@return slr.StandardWord[]
local function with_long_names(list)
  local runs, is_head, has_commas, joined = {}, {}, false, {}
  for i, word in ipairs(list) do
    local before = list[i - 1]
    local goes_on = word.kind == "name"
      and before
      and before.kind == "name"
      and share_line(before, word)
    if not goes_on then runs[#runs + 1] = { text = word.text } end
    local run = runs[#runs]
    run[#run + 1], run.text = word, goes_on and run.text .. " " .. word.text or run.text
    is_head[run.text] = is_head[run.text] or list[i + 1] and list[i + 1].kind == "="
    has_commas = has_commas or word.kind == ","
  end
  for _, run in ipairs(runs) do
    local is_one = has_commas and is_head[run.text]
    if is_one then run[1].text = run.text end
    table.move(run, 1, is_one and 1 or #run, #joined + 1, joined)
  end
  return joined
end

---@param list slr.StandardWord[]
---@return slr.StandardWord[]
function styles.from_quoted(list)
  local words = {}
  for _, word in ipairs(with_long_names(list)) do
    local before = words[#words]
    if word.kind == "=" and before and (before.kind == "name" or before.kind == "angled") then
      before.kind = "head"
    else
      words[#words + 1] = word
    end
  end
  return words
end

--- A `.` or a `;` ends the rules if it ends them all.
---@param list slr.StandardWord[]
local function mark_terminators(list)
  local lasts = {}
  for i = 2, #list do
    local last = list[i - 1]
    if list[i].kind == "head" or list[i].kind == "end" then
      if not last.text:find "^[.;]$" or last.text ~= (lasts[1] or last).text then return end
      lasts[#lasts + 1] = last
    end
  end
  for _, last in ipairs(lasts[2] and lasts or {}) do
    last.kind = last.text
  end
end

local CLOSING = { ["("] = ")", ["["] = "]" }

--- Parentheses group only if they hold a bar. Square brackets are options, unless the grammar has
--- `<empty>` for those, as the Pascal report has.
---@param list slr.StandardWord[]
---@param into slr.Standard
local function mark_brackets(list, into)
  local has_empty, open, square = false, {}, nil
  for _, word in ipairs(list) do
    has_empty = has_empty or word.kind == "angled" and word.text == "empty"
  end
  for i, word in ipairs(list) do
    local top, text = open[#open], word.kind == "literal" and word.text
    if word.kind == "head" then
      open = {}
    elseif (CLOSING[text] or word.kind == "{") and list[i + 1].kind ~= "|" then
      open[#open + 1] = { word = word }
    elseif top and word.kind == "|" then
      top.has_bar = true
    elseif top and (word.kind == "}" or text == CLOSING[top.word.text]) then
      open[#open], square = nil, square or text == "]" and top.word
      if top.has_bar and text == ")" or text == "]" and not has_empty then
        top.word.kind, word.kind = top.word.text, word.text
      end
    end
  end
  if square then
    local assumed = has_empty
        and "[ and ] are terminals, since the grammar has <empty> for options."
      or "[ ] encloses an option."
    into:note("brackets", square, assumed, "To tell the two uses apart, quote the terminals.")
  end
end

---@param list slr.StandardWord[]
---@param into slr.Standard
---@return slr.StandardWord[]
function styles.from_bare(list, into)
  mark_terminators(list)
  mark_brackets(list, into)
  return list
end

return styles
