-- Grammars as labs, slides and exams type them. Each is read right, read with a note, or refused.
local check = require "spec.support.check"
local compat = require "slr.base.compat"
local random = require "spec.support.random"
local slr = require "slr"

--- The productions as "S -> a S | b; A ->", and the codes of the notes.
local function reading(text, options)
  local grammar, parts, codes = slr.grammar(text, options), {}, {}
  for i, production in ipairs(grammar.productions) do
    local goes_on = i > 1 and grammar.productions[i - 1].lhs == production.lhs
    local head = goes_on and " |" or (i > 1 and "; " or "") .. production.lhs .. " ->"
    parts[i] = table.concat({ head, compat.unpack(production.rhs) }, " ")
  end
  for i, note in ipairs(grammar:notes()) do
    codes[i] = note.code
  end
  return table.concat(parts), table.concat(codes, " ")
end

--- Each case is a text, its reading, and the codes of its notes if it has any.
local function cases(title, list)
  describe(title, function()
    for _, case in ipairs(list) do
      it(case[1]:gsub("%c", " ") .. "", function()
        assert.same({ case[2], case[3] or "" }, { reading(case[1], case.options) })
      end)
    end
  end)
end

local NESTED, LIST = "S -> a S b | c", "S -> a S |"

-- stylua: ignore start
cases("a book's or a lab's habits", {
  { [[$$\begin{array}{lll} S & \rightarrow & L = R \mid R \\ L & \rightarrow & *R \\
    R & \to & id \end{array} \quad (4.49)$$]], "S -> L = R | R; L -> * R; R -> id" },
  { "$$S \\to aSb \\mid c \\eqno(4.2)$$", NESTED },
  { "S -> aSb\n(3)\nS -> c", NESTED },
  { "2\nS -> aB d\nB -> b c", "S -> a B d; B -> b c", "bar split" },
  { "2\nS -> aB d\nB -> b  c", "S -> a B | d; B -> b | c", options = { bar = "space" } },
  { "S -> aSb | c d", NESTED .. " | d", options = { bar = "space" } },
  { "SàaSb|c", NESTED },
  { "SàL=R|R\nLà*R\nRà id", "S -> L = R | R; L -> * R; R -> id" },
  { "ExpràExpr + id | id", "Expr -> Expr + id | id" },
  { "Città -> Là x\nLà -> y", "Città -> Là x; Là -> y" },
  { "program -> list $$\nlist -> id list | id", "list -> id list | id" },
})

cases("LaTeX", {
  { "$$E \\rightarrow E + T \\mid T$$\n$$T \\to \\text{id} \\mid \\epsilon$$",
    "E -> E + T | T; T -> id |" },
  { [[\begin{array}{lcll} S & \to & a S & \textcircled{1} \\ & | & \varepsilon & \textcircled{2}
    \end{array}]], LIST },
  { "\\begin{align*}\n(1)\\quad S &\\to aSb \\\\\nS &\\to c \\tag{2}\n\\end{align*}", NESTED },
  { [[\begin{aligned} E &\to TE^{\prime} & E' &\to +E \mid \lambda \\
    T &\to \mathbf{id} \end{aligned}]],
    "E -> T E'; E' -> + E |; T -> id" },
  { [[\begin{tabular}{ll}\hline 1 & $S \to aSb$ \\ \hline 2 & $S \to c$ \end{tabular}]], NESTED },
  { [[\item $S \to aSb$ \item $S \to c$ % the end]], NESTED },
  { [[S $\rightarrow$ aSb $|$ c]], NESTED },
  { "S \\to \\begin{cases} aSb \\\\\n c \\\\ \\end{cases}", NESTED },
  { "\\newcommand{\\ra}{\\rightarrow}\nS \\ra aSb \\mid c", NESTED },
  { [[$S \to A_{1}A_2$, $A_1 \to d\#$, $A_{2} \to \{ S \} \mid b$]],
    "S -> A_1 A_2; A_1 -> d #; A_2 -> { S } | b" },
  { "\\begin{grammar}\n<e> ::= <e> `+' `n'\n\\alt `n'\n\\end{grammar}", "<e> -> <e> + n | n" },
  { [[\langle\text{s}\rangle \to \textbf{do}\ \langle s \rangle \mid x]], "<s> -> do <s> | x" },
  { "\\begin{verbatim}\nS -> { S } | a & b\n\\end{verbatim}", "S -> { S } | a & b" },
  { [[$S \to { a S } \mid x$]], "S -> a S | x", "markup" },
  { "\\begin{align}\nS &\\to c % base\n\\end{align}", "S -> c % base", "remark" },
})

cases("an arrow or a layout", {
  { "S :: a S b\nS :: c", NESTED },
  { "decl => type id\ntype => int | float", "decl -> type id; type -> int | float" },
  { "S\n  : a S b\n  | c\n  ;", NESTED },
  { "S ->\n    a S b\n  | c", NESTED },
  { "stmt:\n  id = expr\n  other\nexpr:\n  id", "stmt -> id = expr | other; expr -> id", "layout" },
  { "S ->\n | a S", "S -> | a S", "bar" },
  { "S =: a | b", "S -> : a | b", "arrow" },
  { "T -> T*F / T/F / F\nF -> id", "T -> T * F | T / F | F; F -> id" },
  { "S -> a S ε | b", "S -> a S | b", "bar" },
  { "S -> a | S -> b", "S -> a | S -> b", "run-on" },
  { "G1: S -> a\nG2: S -> b", "S -> a | b", "run-on" },
  { "<ol>\n<li>S &rarr; aSb</li>\n<li>**S** → c</li>\n</ol>", NESTED },
  { "| No | Production |\n|---|---|\n| 1 | S -> aSb |\n| 2 | S -> c |", NESTED },
  { "S â†’ aS | Îµ", LIST },
})

cases("a closing mark", {
  { "S -> a S .\nS -> .", LIST },
  { 'S -> "(" S ")" .\nS -> x .', "S -> ( S ) | x" },
  { "S -> aS\nS -> id.", "S -> a S | id", "terminator" },
  { "S -> aS\nS -> id.", "S -> a S | id .", options = { terminator = "none" } },
  { "S : D S\nS : D\nD : int id ;", "S -> D S | D; D -> int id ;", "terminator" },
  { "S -> a S b | c .", NESTED, options = { terminator = "." } },
})

cases("a label", {
  { "S -> a S b ①\nS -> c ②", NESTED },
  { "S -> a S b | c   (4.2)", NESTED },
  { "S -> aSb ... (i)\nS -> c ... (ii)", NESTED },
  { "S -> aSb | c [10 marks]", NESTED },
  { "I. S -> aSb\n2、S -> c", NESTED },
  { "S -> a S b 1\nS -> c 2", "S -> a S b 1 | c 2", "label" },
  { "1 S -> a A   3 A -> c\n2 S -> b", "S -> a A; A -> c; S -> b", "label" },
})

cases("what stands around the rules", {
  { "My first grammar\n2 3\nS -> a S b | c\nEND\naab", NESTED },
  { "Brackets\nS -> aSb | c\nInput: acb", NESTED, "skipped skipped" },
  { "N = S\nE = a b c\nP =\nS -> a S b | c", NESTED },
  { "N = {S}\nT = {a, b, c}\nS :: a S b | c", NESTED },
  { "Example:\n  S = aSb\n  S = c", NESTED },
  { "G = ({S}, {a, b, c}, {S -> aSb, S -> c}, S)", NESTED },
})

cases("a symbol", {
  { "S -> (* S *) | x", "S -> (* S *) | x" },
  { "S -> [a] S | b", "S -> [ a ] S | b", "split" },
  { "E -> E1 + n | n", "E -> E 1 + n | n", "split" },
  { "A -> A+A | 10", "A -> A + A | 1 0", "split" },
  { "S -> <a> S | i++", "S -> <a> S | i++", options = { syntax = "spaced" } },
  { "D -> 0 | 1 | ... | 3", "D -> 0 | 1 | 2 | 3" },
  { "Expr -> Expr + Term | n", "Expr -> Expr + Term | n", "no-rule" },
  { "list -> iten list | x\nitem -> x", "list -> iten list | x; item -> x", "no-rule unused" },
  { "decl -> type | true\ntype -> int", "decl -> type | true; type -> int" },
  { "S  ->  a  #  b", "S -> a", "skipped" },
  { "S -> a  # the only one", "S -> a" },
  { "S -> AB\nA -> a|0\nB -> b|0", "S -> A B; A -> a | 0; B -> b | 0", "epsilon" },
  { "S -> \u{430}S | a", "S -> \u{430} S | a", "no-rule" },
  { "<e> ::= <t> { + <t> }\n<t> ::= n", "<e> -> <t> { + <t> }; <t> -> n", "ebnf" },
  { "Z -> S #\nS -> a", "Z -> S #; S -> a", "end-marker" },
  { "Z -> S #\nS -> a", "S -> a", options = { end_marker = "#" } },
})
-- stylua: ignore end

describe("the empty string", function()
  it("is read in the spellings that are nothing else", function()
    for _, form in ipairs {
      "∈",
      "Є",
      "€",
      "Λ",
      "<ε>",
      "EPSILON",
      "\\epsilon",
      "/* nothing */",
    } do
      assert.same({ LIST, "" }, { reading("S -> aS | " .. form) })
    end
  end)

  it("is left a terminal in the others, with a note that names the flag", function()
    for form in ("# e @ ^ ~ ? null {e} NULL ∅ (ε) 0 -"):gmatch "[^ ]+" do
      local text = "S -> a S | " .. form
      local grammar = slr.grammar(text)
      local notes = grammar:notes()
      assert.same(
        { false, 1, 1, 12 },
        { grammar:nullable "S", #notes, notes[1].line, notes[1].column }
      )
      check.contains(notes[1], ("--epsilon '%s'"):format(form))
      assert.same({ LIST, "" }, { reading(text, { epsilon = form }) })
    end
  end)

  it("is not suspected of a terminal that has other uses", function()
    for _, text in ipairs { "S -> S # S | #", "S -> e S | e", "B -> 0 | 1", "O -> + | -" } do
      assert.same({}, slr.grammar(text):notes())
    end
  end)
end)

describe("a course's grammar", function()
  it("may name its start symbol", function()
    assert.equal("E", slr.grammar("3\n4\nstart: E\nT -> id\nE -> E + T | T\nEND").start)
  end)

  it("has the FIRST of the textbook's algorithm where a rule never ends", function()
    assert.same({ "b" }, slr.grammar("S -> a | B\nB -> b B"):first "B")
  end)

  for _, case in ipairs {
    { "S -> AaAb | BbBa\nA -> ε\nb -> ε", "grammar:1:13: B has no rule" },
    { "S -> a \\parallel b \\mid c", "grammar:1:8:", "the LaTeX command \\parallel" },
    { "S ? aS\nS ? b", "no line has an arrow" },
    { "S -> aA | A -> b", "grammar:1:11: another rule seems to begin here" },
    { "T = T * F\nE -> T", "the same kind of arrow" },
    { "S -> a S ! c", "read as S -> a S ! c", "only | parts alternatives" },
    { "S -> aSb\naA -> b\nA -> c", "aA is read as one nonterminal" },
    { 'S ---> b ("b" is a letter)', "--syntax textbook" },
  } do
    it("is refused for its real cause: " .. case[1]:gsub("%c", " "), function()
      check.raises(function()
        slr.grammar(case[1])
      end, compat.unpack(case, 2))
    end)
  end

  it("is read alike in any mixture of habits", function()
    local rules = { { "S", "a A B", "( S )" }, { "A", "A + b", "ε" }, { "B", "c B", "id" } }
    local habits = {
      arrow = {
        " -> ",
        "→",
        " ::= ",
        " => ",
        " :: ",
        " := ",
        " \\to ",
        " &\\rightarrow ",
        " –> ",
      },
      bar = { " | ", "|", " ∣ ", "\n   | ", "rule" },
      number = { "", "%d. ", "(%d) ", "%d\t", "R%d: ", "- " },
      closing = { "", "", " .", ";", "   (%d)" },
      above = { "", "Grammar:\n", "3\n", "Exercise 2\n", "G[S]:\n", "start: S\n", "```\n" },
      below = { "", "\r\n", "\nEND", "\n0" },
      empty = { "ε", "ϵ", "λ", "epsilon", "∈" },
      gap = { " ", "" },
    }
    local draw = random.new(23)
    local function pick(name)
      return habits[name][draw(#habits[name])]
    end
    for _ = 1, 300 do
      local arrow, bar, number, closing = pick "arrow", pick "bar", pick "number", pick "closing"
      local lines, gap, empty = {}, pick "gap", pick "empty"
      local function add(name, right)
        local index = #lines + 1
        lines[index] = number:format(index) .. name .. arrow .. right .. closing:format(index)
      end
      for _, rule in ipairs(rules) do
        local first, second = rule[2]:gsub(" ", gap), rule[3]:gsub(" ", gap):gsub("ε", empty)
        add(rule[1], bar == "rule" and first or first .. bar .. second)
        if bar == "rule" then add(rule[1], second) end
      end
      local text = pick "above" .. table.concat(lines, "\n") .. pick "below"
      local is_read, read = pcall(reading, text)
      assert.same(
        { true, "S -> a A B | ( S ); A -> A + b |; B -> c B | id" },
        { is_read, read },
        text
      )
    end
  end)
end)
