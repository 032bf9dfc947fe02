--- Takes off what a page or a lab's input file puts around its rules: titles, counts, lists of the
--- symbols, the braces of a set, and a word to end on.
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local heads = require "slr.notation.textbook.heads"
local lines = require "slr.notation.textbook.lines"
local reading = require "slr.notation.textbook.reading"

local match_any, set = reading.match_any, reading.set

--- A line with one of these in it, in either case, is a title.
local TITLE_WORDS = {
  "gram+[aá\xC3]",
  "produ[ck]",
  "rules",
  "exerci",
  "example",
  "question",
  "problem",
  "consider",
  "homework",
  "assignment %d",
  "%f[a-z]lab%f[^a-z]",
  "%f[a-z]exam%f[^a-z]",
  "%f[a-z]quiz",
  "^begin$",
  "%f[a-z]cfg",
  "%f[a-z]bnf",
  "文法",
  "产生式",
  "рамматик",
}

--- What stands before the `:` or `=` of a line that declares something.
local DECLARATIONS = reading.forms {
  [ [[start startsymbol startingsymbol startvariable startnonterminal initial initialsymbol axiom
    axioma goal s s0 开始符号]] ] = "start",
  ["terminals terminal terminalsymbols tokens alphabet t vt σ Σ e 终结符"] = "terminals",
  [ [[nonterminals nonterminal nonterminalsymbols variables n v vn p r g productions rules grammar
    非终结符]] ] = "other",
}

--- Where the rules' set begins, before the first arrow; and where it ends.
local OPENINGS = { "^[A-Z] *[=:] *{", "^{", "^G[^=]*= *[(<].*{" }
local CLOSINGS = { "()}%.?$", "()} *, *[A-Z]'* *[)>]%.?$" }

--- The start symbol in `G[E]:`, `G = (V, T, P, E)` and `G = (V, T, E, P)`.
local STARTS = {
  "^G[0-9']*[[(]([A-Z]'*)[])]",
  "^G[^=]*= *[(<].*, *([A-Z]'*) *, *[PR] *[)>]",
  "^G[^=]*= *[(<].*, *([A-Z]'*) *[)>]",
}

--- A book numbers a whole grammar as it does an equation.
local EQUATION_NUMBER = "^%(%d[%d.-]*[a-z]?%)$"

local ENDS = set "end endgrammar eof done exit quit stop fin fim $ * . -1"

local function is_title(text)
  return match_any(compat.lower(text), TITLE_WORDS) ~= nil
end

--- Spaces take the place of what goes, so that columns stay true.
local function blank(line, length)
  line.text = (" "):rep(length) .. line.text:sub(length + 1)
end

--- `P = { S -> aA, A -> b }`, with either brace perhaps on a line of its own.
local function unbrace(list, first, last)
  local before = list[first].text:match "^(.-)%->"
  local opening, opener = match_any(before, OPENINGS), list[first]
  if not opening and first > 1 then
    opener = list[first - 1]
    opening = match_any(opener.text, OPENINGS) == opener.text and opener.text
  end
  for i = last, opening and #list or 0 do
    local closing = match_any(list[i].text, CLOSINGS)
    if closing and not (list[i + 1] and list[i + 1].text:find "^[|}]") then
      lines.cut(list[i], closing)
      return blank(opener, #opening)
    end
  end
end

local frame = {}

--- The step for what shares a line with a rule, and so hides its head.
---@param read slr.Reading
function frame.open(read)
  local list, first, last = read.lines, nil, nil
  for i, line in ipairs(list) do
    local start = not first and match_any(line.text, STARTS)
    if start then read.start = { kind = "name", name = start, at = line.place(1) } end
    if line.text:find "%->" then
      first, last = first or i, i
    end
  end
  if not first then return end
  unbrace(list, first, last)
  local title = list[first].text:match "^([^>=]-[: ])[A-Z]'* *%-+>"
  if title and is_title(title) then blank(list[first], #title) end
  read:rewrite(function(line, into)
    if line.text:find "[^ ]" then into[#into + 1] = line end
  end)
end

--- `start: E` or `T = {a, b}`.
---@return string? kind
---@return string? value
local function declaration(text)
  local key, value = text:match "^([^:=]+)[:=]+ *(.*)$"
  if not key then
    key, value = text:match "^(.- )is (.*)$"
  end
  if not key then
    key, value = text:match "^([Ss]tart .-)([^ ]+)$"
  end
  key = key and compat.lower(key):gsub("^the ", ""):gsub("[ _-]", "")
  return DECLARATIONS[key], value
end

--- The step for `Grammar:` and `Terminals: a b`, which pass for rules if `:` or `=` is an arrow.
---@param read slr.Reading
function frame.find_captions(read)
  local list, arrow = read.lines, nil
  for i = #list, 1, -1 do
    local line, head = list[i], list[i].heads[1]
    local is_wordy = head and (#head.name > 2 or line.text:find "= *{.*}$")
    local may_be_one = is_wordy and arrow and head.arrow:find "^[:=]$"
    local is_bare = may_be_one and head.from > #line.text and list[i + 1].heads[1]
    local is_heading = is_bare and is_title(head.name)
    local is_apart, declares = may_be_one and head.arrow ~= arrow, declaration(line.text)
    if is_apart and (declares or is_heading) or is_heading and declares then
      line.heads = {}
    elseif head then
      arrow = head.arrow
    end
  end
end

---@param read slr.Reading
---@param capitals table<string, true> those that stand in the rules
---@return boolean is_declaration
local function declare(read, line, capitals)
  local kind, value = declaration(line.text)
  -- `T = T * F` among rules with arrows that use T is a slip, and no list of terminals.
  local is_slip = capitals[line.text:match "^(.) *[:=]+ *[^ {(<:=]"] or line.text:find "^. *[:=].*|"
  if not (kind and value) or kind ~= "start" and is_slip then return false end
  if kind == "start" then
    local name = value:match "^{? *([^ {}]-) *}?[.;,]?$"
    read.start = read.rules[name] and { kind = "name", name = name, at = line.place(1) } or nil
    return read.start ~= nil
  end
  for word in (kind == "terminals" and value or ""):gmatch "[^ ,{}]+" do
    read.declared[word] = word:find "^<?[A-Za-z_]" and true or nil
  end
  return true
end

local function lists_rules(read, text)
  for word in text:gmatch "[^ ,{}]+" do
    if not read.rules[word] then return false end
  end
  return true
end

--- Lines above the rules that cannot be a rule gone wrong.
local HARMLESS = { "^[%d ,]+$", ":$", "^G[^=]*= *[(<].*[)>]", "^{[^|]*}$", "^|.*|$" }

local LONGEST_TITLE = 300 -- bytes; the patterns below are not linear

--- A line that has these is meant as a rule.
local RULE_LIKE = { "|", "%->", "::=", "^[A-Za-z<][^ ]* *[-=<>:~]+ ", "^[A-Z]'*[-=:]" }

local function refuse(read, line, is_above)
  local hint = is_above and "a comment starts with #"
    or "a line that goes on with the rule above starts with '|', and a comment with #"
  if line.text:find "[^ |] *%->" then
    hint = "a rule has one nonterminal before its arrow, named with letters, digits and primes"
  elseif not compat.next(read.rules) then
    hint = "no line has an arrow after a name, so type -> there"
  elseif line.text:find "^[A-Z]'* *[-=<>:~]" then
    hint = "every rule needs the same kind of arrow"
  end
  fault.raise(line.place(1), "expected a rule, such as E -> E + T; %s", hint)
end

---@param read slr.Reading
local function skip(read, line, what)
  local assumed = ('"%s" is skipped as %s.'):format(line.text, what)
  read:note("skipped", line.place(1), assumed, "If it is a rule, give it a name and an arrow.")
end

---@param read slr.Reading
local function above_rules(read, line)
  local text = line.text
  if read.rules[text] then
    read.start = { kind = "name", name = text, at = line.place(1) }
  elseif text:find "%->" then
    refuse(read, line, true)
  elseif
    not (
      match_any(text, HARMLESS)
      or is_title(text) and not text:find "|"
      or lists_rules(read, text)
    )
  then
    if match_any(text:sub(1, LONGEST_TITLE), RULE_LIKE) then refuse(read, line, true) end
    skip(read, line, "a title")
  end
end

--- Each captures a word, which must have no rule.
local SENTENCES = {
  "^[(%da-z]*[).]? *([A-Z][a-z]+) [a-z]+ [^ ]+",
  "^(where) ",
  "^([A-Z][a-z][a-z ]+):",
  "^[([]([A-Z]+) [A-Za-z ]*%d%d%d%d[])]$",
  "^[([]%d+ ?([Mm]arks)[])]$",
}

--- A question that follows the grammar, and not the rest of a long rule.
local function is_sentence(read, text)
  local word = match_any(text, SENTENCES)
  return word and not read.rules[word] and not text:find "%->" and not text:find "|"
end

local function note_second_grammar(read, line)
  local assumed = ("%s is read as more rules of the grammar above."):format(line.text:sub(1, 2))
  read:note("run-on", line.place(1), assumed, "If it is another grammar, give it on its own.")
end

--- The step for whole lines. It leaves the rules and the lines that go on with them, and finds the
--- names of the rules.
---@param read slr.Reading
function frame.drop(read)
  local last_rule, rule_count, counts, capitals = nil, 0, {}, {}
  for _, line in ipairs(read.lines) do
    for _, head in ipairs(line.heads) do
      read.rules[head.name], last_rule = true, line
    end
    for capital in (line.heads[1] and line.text or ""):gmatch "[A-Z]" do
      capitals[capital] = true
    end
    rule_count = rule_count + (line.heads[1] and 1 or 0)
  end
  local is_past_rules, is_over = false, false
  read:rewrite(function(line, into)
    local text, above = line.text, into[#into]
    local goes_on = above
      and (heads.continuation(line) or line.in_block or above.text:find "|$" or text:find "^[;.]$")
    if is_over and line.heads[1] then skip(read, line, "coming after the end") end
    if text:find(EQUATION_NUMBER) and not goes_on then return end
    if is_over or text:find "^[-=_*|: ]+$" and text:find "[-=_*][-=_*][-=_*]" then return end
    if line.heads[1] or goes_on or above and read.options.bar == "/" and text:find "^/" then
      if above and text:find "^G%d *:" then note_second_grammar(read, line) end
      into[#into + 1], is_past_rules = line, is_past_rules or line == last_rule
    elseif declare(read, line, capitals) then
      return
    elseif not above then
      counts[tonumber(text:match "^%d+" or "0")] = true
      if not last_rule and not match_any(text, HARMLESS) then refuse(read, line, true) end
      above_rules(read, line)
    elseif not is_past_rules then
      refuse(read, line)
    elseif ENDS[compat.lower(text)] then
      is_over = true
    elseif is_sentence(read, text) or counts[rule_count] then
      skip(read, line, "no part of the grammar")
    else
      refuse(read, line)
    end
  end)
  read.is_counted = counts[rule_count]
end

return frame
