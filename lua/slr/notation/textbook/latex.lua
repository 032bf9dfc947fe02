--- Turns a grammar that was written in LaTeX into what LaTeX prints.
local compat = require "slr.base.compat"
local fault = require "slr.base.fault"
local lines = require "slr.notation.textbook.lines"
local reading = require "slr.notation.textbook.reading"

local forms, set = reading.forms, reading.set

--- Commands that print a sign. Any of the first table shows that a text is LaTeX.
local GRAMMAR_SIGNS = forms {
  [ [[to rightarrow longrightarrow Rightarrow Longrightarrow mapsto longmapsto implies rarr Rarr
    rArr ra textrightarrow rightarrowtail]] ] = " -> ",
  ["Coloneqq coloncolonequals"] = " ::= ",
  ["mid vert textbar lvert rvert shortmid alt"] = "|",
  ["epsilon varepsilon eps textepsilon"] = "ε",
  lambda = "λ",
}
local SIGNS = forms {
  ["|"] = "|",
  ["ast star textasteriskcentered"] = "*",
  ["ldots cdots dots dotsc dotsb textellipsis"] = "...",
  ["lt textless langle"] = "<",
  ["gt textgreater rangle"] = ">",
  ["{ lbrace textbraceleft"] = "{",
  ["} rbrace textbraceright"] = "}",
  ["^ textasciicircum hat"] = "^",
  ["~ sim textasciitilde"] = "~",
  ["_ textunderscore"] = "_",
  ["$ textdollar"] = "$",
  ["backslash textbackslash setminus"] = "\\",
  ["coloneqq coloneq"] = ":=",
  ["emptyset varnothing empty"] = "∅",
  ["land wedge"] = "∧",
  ["lor vee"] = "∨",
  ["neg lnot"] = "¬",
  ["le leq leqslant"] = "≤",
  ["ge geq geqslant"] = "≥",
  ["ne neq"] = "≠",
  ["leftarrow gets"] = "←",
  ["bot perp"] = "⊥",
  ["phi varphi"] = "φ",
  [", ; : > space thinspace enspace medspace thickspace"] = " ",
  ["quad qquad hfill eqno leqno"] = "   ",
}
SIGNS[" "], SIGNS[""] = " ", " "
for name, sign in
  ([[# # % % & & * * lbrack [ rbrack ] lparen ( rparen ) colon : prime ' times × div ÷ cdot · pm ±
  bullet • circ ∘ uparrow ↑ downarrow ↓ leftrightarrow ↔ equiv ≡ in ∈ cup ∪ cap ∩ oplus ⊕ otimes ⊗
  forall ∀ exists ∃ vdash ⊢ dashv ⊣ top ⊤ alpha α beta β gamma γ delta δ zeta ζ eta η theta θ iota ι
  kappa κ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ chi χ psi ψ omega ω Gamma Γ Delta Δ Lambda Λ
  Sigma Σ Phi Φ Omega Ω sin sin cos cos tan tan log log exp exp bmod mod]]):gmatch "(%S+) (%S+)"
do
  SIGNS[name] = sign
end
setmetatable(SIGNS, { __index = GRAMMAR_SIGNS })

--- These print their argument, apart from its neighbours.
local FONTS = set [[
  text textbf textit texttt textrm textsf textsc textsl textup textnormal emph mbox hbox underline
  mathbf mathit mathrm mathsf mathtt mathcal mathbb mathnormal mathop mathrel mathbin mathord bm
  boldsymbol bold pmb operatorname ensuremath boxed fbox
]]

--- These print nothing of the grammar, and take so many arguments with them.
local SILENT = forms {
  [ [[! / left right middle big Big bigg Bigg bigl bigr Bigl Bigr bigm bf it tt rm sf sc sl em
    bfseries itshape ttfamily displaystyle textstyle small footnotesize large Large normalsize
    nonumber notag hline toprule midrule bottomrule centering noindent indent maketitle medskip
    smallskip bigskip]] ] = 0,
  [ [[tag label textcircled ding hspace vspace phantom hphantom color textcolor documentclass
    usepackage title author date section subsection subsubsection paragraph caption
    intertext]] ] = 1,
  ["setlength setcounter newcommand renewcommand"] = 2,
}

local BREAKS = set "\\ newline linebreak cr par item begin end"

--- Environments with an argument after their name, such as a description of their columns.
local TABLES = set "array tabular alignat alignat* alignedat longtable minted"

--- Environments whose lines are printed as they stand.
local VERBATIM = set "verbatim Verbatim lstlisting minted"

---@class slr.LatexState
---@field read slr.Reading
---@field is_typeset boolean bare braces, `&` and `~` are LaTeX's, and not terminals
---@field has_mathematics boolean so is `$`
---@field groups ("font"|"group"|"sign")[] what each open brace began
---@field in_mathematics boolean
---@field in_verbatim? boolean
---@field in_cases? boolean that follow an arrow, so that each row is an alternative
---@field owes_bar? boolean such a row has ended, and another may follow
---@field text string of the line
---@field is_markdown boolean the line doubles the backslashes of `\(` and `\)`
---@field draft slr.Draft
---@field into slr.Line[]
---@field is_edge? boolean a word that comes next is not part of the one before
---@field brace? integer where one that may have lost its backslash stands in this row
---@field unknown? { name: string, offset: integer } a command in this row
local State = {}
State.__index = State

function State:print(text, offset)
  if self.owes_bar and text:find "[^ ]" then
    self.owes_bar = false
    self.draft:add(" | ", offset)
  end
  local last = self.draft.texts[#self.draft.texts] or " "
  local touches = last:find "[A-Za-z0-9'\x80-\xFF]$" and text:find "^[A-Za-z0-9\x80-\xFF]"
  if self.is_edge and touches then self.draft:add(" ", offset) end
  if text ~= " " or not last:find " $" then self.draft:add(text, offset) end
  self.is_edge = false
end

--- A title may have any command, but what one prints in a rule cannot be guessed.
function State:end_row()
  local count, unknown = #self.into, self.unknown
  self.draft:finish(self.into)
  local row = self.into[count + 1] and self.into[count + 1].text or ""
  local is_rule = row:find "%->" or row:find "::=" or row:find "^|" or row:find "^[A-Z]'* *\\"
  if unknown and is_rule then
    local template = "slr does not know the LaTeX command \\%s; type what it prints"
    fault.raise(self.draft.line.place(unknown.offset), template, unknown.name)
  end
  if self.brace and is_rule then
    local at, cure = self.draft.line.place(self.brace), "If they are terminals, write \\{ and \\}."
    self.read:note("markup", at, "Bare braces are dropped, as LaTeX drops them.", cure)
  end
  self.unknown, self.brace = nil, nil
end

local FARTHEST = 300 -- bytes; looking no further keeps a line of unclosed braces linear

function State:ahead(from)
  return self.text:sub(from, from + FARTHEST)
end

function State:skip(pattern, from)
  return from + (self:ahead(from):match("^" .. pattern .. "()") or 1) - 1
end

--- `\begin{array}[t]{lcl}`, `\\[2pt]` or `\item[(a)]`.
function State:row_break(name, after)
  local environment = (name == "begin" or name == "end") and self:ahead(after):match "^ *{(.-)}"
  if name == "end" then after = self:skip(" *%b{} *\\right *\\?[.}%]]", after) end
  if environment then after = self:skip(" *%b{}", after) end
  after = self:skip("%*?%b[]", after)
  if name == "begin" and TABLES[environment] then
    after = math.max(self:skip(" *%b{}", after), self:skip("[lcr]", after))
  end
  self.in_verbatim = name == "begin" and VERBATIM[environment]
  local opens_cases = name == "begin" and environment == "cases"
  local texts = self.draft.texts
  if opens_cases and table.concat(texts, "", math.max(1, #texts - 4)):find "[>=] *$" then
    self.in_cases = true
    return after
  end
  self.in_cases = self.in_cases and name ~= "end"
  self.owes_bar = self.in_cases
  if not self.in_cases then self:end_row() end
  return after
end

function State:open_font(after)
  local word = self.text:match("^ *{ *([a-z][a-z]+) *}", after)
  if word then self.read.words[word] = true end
  local inside = self.text:match("^%*? *{()", after)
  if inside then table.insert(self.groups, "font") end
  self.is_edge = true
  return inside or after
end

function State:verbatim(offset, after)
  local _, text = self:ahead(after):match "^(.)(.-)%1"
  self.is_edge = true
  self:print(text == "|" and " '|' " or text or "", offset)
  self.is_edge = true
  return text and after + #text + 2 or after
end

function State:sign(name, offset, after)
  local texts, sign = self.draft.texts, SIGNS[name]
  if (name == "prime" or name == "rangle") and texts[#texts] == " " then
    texts[#texts], self.draft.offsets[#texts] = nil, nil
  end
  self.is_edge = self.is_edge or sign:find "^[a-z]" ~= nil
  self:print(sign, offset)
  self.is_edge = sign:find "^[a-z]" ~= nil
  return name == "langle" and self:skip(" *", after) or self:skip("{}", after)
end

--- What each special character does. It gives the offset at which to go on.
---@type table<string, fun(self: slr.LatexState, offset: integer): integer?>
local SPECIAL = {}

SPECIAL["\\"] = function(self, offset)
  local name = self.text:match("^[A-Za-z]+", offset + 1) or self.text:sub(offset + 1, offset + 1)
  local after = offset + 1 + #name
  if SIGNS[name] then return self:sign(name, offset, after) end
  if FONTS[name] then return self:open_font(after) end
  if name == "\\" and self.text:find("^[()]", after) and self.is_markdown then
    return self:toggle_mathematics(offset, after + 1)
  end
  if BREAKS[name] then return self:row_break(name, after) end
  if name == "verb" then return self:verbatim(offset, after) end
  if name:find "^[][()]" then return self:toggle_mathematics(offset, after) end
  if not SILENT[name] then
    self.unknown = self.unknown or { name = name, offset = offset }
    self:print("\\" .. name, offset)
    return after
  end
  for _ = 1, SILENT[name] do
    after = self:skip(" *%b{}", self:skip("%*?%b[]", self:skip("%*", after)))
  end
  if name == "hspace" or name == "textcircled" then self:print("  ", offset) end
  if name == "left" then -- a tall brace before the rows is no terminal
    return self.text:match("^ *\\{ *()\\begin", after) or self:skip("%.", after)
  end
  self.is_edge = true
  return name == "right" and self:skip("%.", after) or after
end

--- A gap parts two formulas, which may each be a rule.
function State:toggle_mathematics(offset, after)
  self.in_mathematics = not self.in_mathematics
  if not self.in_mathematics and self:ahead(after):find "^ *[$\\][^A-Za-z]?[^$]-\\[rlt][io]" then
    self:print("  ", offset)
  end
  self.is_edge = true
  return after
end

SPECIAL["$"] = function(self, offset)
  return self.has_mathematics and self:toggle_mathematics(offset, self:skip("%$%$?", offset)) or nil
end

SPECIAL["{"] = function(self, offset)
  local is_script = self.text:find("^[_^]", offset - 1)
  local is_group = self.is_typeset or is_script or self.text:find("^{\\[a-z][a-z] ", offset)
  local is_font = self.text:find("^{ *\\", offset)
  if is_group and not (is_script or is_font) and self.text:find("^{[^}][^}]", offset) then
    self.brace = self.brace or offset
  end
  table.insert(self.groups, is_group and "group" or "sign")
  self.is_edge = not is_script
  return is_group and offset + 1 or nil
end

SPECIAL["}"] = function(self, offset)
  local group = table.remove(self.groups)
  if not group or group == "sign" then return nil end
  self.is_edge = group == "font" or not self.text:find("^[A-Z]", offset + 1)
  return offset + 1
end

--- A raised prime or star is written beside its symbol.
SPECIAL["^"] = function(self, offset)
  local raised = { "^{? *\\prime", "^{? *'", "^{?[*+]", "^{?\\ast" }
  return reading.match_any(self.text, raised, offset + 1) and offset + 1 or nil
end

for character, gap in compat.pairs { ["&"] = "  ", ["~"] = " " } do
  SPECIAL[character] = function(self, offset)
    if not self.is_typeset then return nil end
    self:print(gap, offset)
    return offset + 1
  end
end

SPECIAL["`"] = function(self, offset)
  local text, after = self.text:match("^``?\\?([^`'\" ]+)['\"`]'?()", offset)
  if text then self:print(" '" .. text .. "' ", offset) end
  return after
end

--- Within a row, `%` is more likely an operator whose author forgot the backslash.
SPECIAL["%"] = function(self, offset)
  local is_directive = self.text:find("^%%[a-z]+ ", offset) and not self.is_typeset
  local before = self.text:sub(math.max(1, offset - FARTHEST), offset - 1)
  local ends_row = #self.draft.texts == 0 or before:find "[\\$] *$"
  if not ends_row and self.is_typeset and self.text:find("^%% *[A-Za-z][a-z][a-z]", offset) then
    local cure = "If it begins a comment, delete that; a terminal is written \\%."
    self.read:note("remark", self.draft.line.place(offset), "% is read as a terminal.", cure)
  end
  return ends_row and not is_directive and #self.text + 1 or nil
end

SPECIAL[" "] = function(self, offset)
  local after = self:skip(" +", offset)
  self:print(self.is_typeset and " " or (" "):rep(after - offset), offset)
  return after
end

function State:convert(line, into)
  if self.in_verbatim and not line.text:find "\\end *{" then return table.insert(into, line) end
  self.text, self.draft, self.into = line.text, lines.draft(line), into
  self.is_markdown = line.text:find "\\\\%)" ~= nil
  local offset = 1
  while offset <= #self.text do
    local special = SPECIAL[self.text:sub(offset, offset)]
    local after = special and special(self, offset)
    if not after then
      after = self.text:match("^.[A-Za-z0-9\x80-\xBF]*()", offset)
      self:print(self.text:sub(offset, after - 1), offset)
    end
    offset = after
  end
  self:end_row()
end

local latex = {}

local TYPESET = { "\\begin *{", "\\[[(]", "\\\\ *[\r\n]", "& *\\[rlt]", "& *%->", "& *::=" }

local DOLLARS = { "\n[ 0-9.*-]*%$%$? *[A-Za-z<][^\n]*%$", "\n *%$%$ *[\r\n]" }

--- Whether it has a command that grammars use, or a rule between dollars.
---@param text string
---@return boolean
function latex.is_latex(text)
  for before, name, after in text:gmatch "(.?)\\([A-Za-z]+)(['{]?)" do
    local is_known = GRAMMAR_SIGNS[name] or after == "{" and (FONTS[name] or name == "begin")
    if is_known and before .. after ~= "''" then return true end
  end
  return reading.match_any("\n" .. text, DOLLARS) ~= nil
end

--- The step.
---@param read slr.Reading
function latex.undo(read)
  local texts, states = {}, {}
  for _, line in ipairs(read.lines) do
    texts[line.source] = texts[line.source] or {}
    table.insert(texts[line.source], line.text)
  end
  for source, list in compat.pairs(texts) do
    local text = table.concat(list, "\n")
    if latex.is_latex(text) then
      local has_mathematics = select(2, text:gsub("\\%$", ""):gsub("%$", "")) > 1
      states[source] = setmetatable({
        read = read,
        groups = {},
        has_mathematics = has_mathematics,
        is_typeset = has_mathematics or reading.match_any(text, TYPESET) ~= nil,
      }, State)
    end
  end
  read:rewrite(function(line, into)
    if states[line.source] then return states[line.source]:convert(line, into) end
    into[#into + 1] = line
  end)
end

return latex
