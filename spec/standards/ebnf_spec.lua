local check = require "spec.support.check"
local slr = require "slr"

local function takes(parser, valid, invalid)
  for _, text in ipairs(valid) do
    assert(parser:check(text))
  end
  for _, text in ipairs(invalid) do
    assert.is_falsy(parser:check(text), text)
  end
end

local function notes(parser)
  local texts = {}
  for i, note in ipairs(parser.grammar:notes()) do
    texts[i] = note.message
  end
  return table.concat(texts, "\n")
end

describe("W3C's EBNF", function()
  it("works on characters where it spells out its blanks", function()
    local parser = slr.parser "doc ::= 'a' S 'b'\nS ::= #x20 | #x9"
    takes(parser, { "a b", "a\tb" }, { "ab", "a  b" })
    check.contains(notes(parser), "doc spells out its blanks")
  end)

  it("has numbered rules, constraints, classes and differences", function()
    local parser = slr.parser [[
      [1]  element ::= '<' Name (S Name)* '>' content '</>'   [ WFC: Some Match ]
      [2]  content ::= (Text | element | Note)*  /* a comment */
      [3]  Text    ::= [^<&]+ - ([^<&]* '))' [^<&]*)
      [4a] Name    ::= [a-z_] [-a-z#x30-#x39]* - (('x' | 'X') 'ml')
      [5]  Note    ::= '<!' (Char - '!')* '!>'
      [6]  Char    ::= [#x20-#xD7FF]
      [7]  S       ::= (#x20 | #xA)+
    ]]
    takes(
      parser,
      { "<a b-1>x)<!é!><axm></></>" },
      { "<a>&</>", "<axml></>", "<a><!!!></>", "< a></>" }
    )
  end)

  it("works out a difference as a test of both sides does", function()
    local parser = slr.parser "w ::= '.' ([ab]* - (([ab]* 'aba' [ab]*) | 'b'+ | ('ab')*))"
    local words = { "" }
    for _, word in ipairs(words) do
      local is_taken = word:find "aba"
        or word:find "^b+$"
        or word:gsub("ab", "") == "" and not word:find "aa"
      assert.are.equal(not is_taken, parser:check("." .. word) or false, word)
      if #word < 7 then
        words[#words + 1], words[#words + 2] = word .. "a", word .. "b"
      end
    end
    check.raises(function()
      slr.parser "a ::= b - 'x'\nb ::= '(' b? ')' | [a-z]"
    end, "1:9", "between tokens or characters")
    check.raises(function()
      slr.parser "a ::= [^#x0-#x10FFFF]"
    end, "1:7", "has no character")
  end)

  it("takes its tokens from @terminals, and its comments from skip", function()
    local text = [[
      doc   ::= ("USE" NAME | term 'is' term '.')*
      term  ::= NAME | NUMBER | 'true' | '(' term* ')'
      @terminals
      NAME   ::= LETTER+ ':' LETTER*
      NUMBER ::= [+-]? [0-9]+
      LETTER ::= [a-z]
    ]]
    local parser = slr.parser(text, { skip = { "#.*" }, actions = { NUMBER = tonumber } })
    takes(parser, { "use a: # why\nis:a is (1 true)." }, { "a : is 1.", "a: IS 1.", "a: is - 1." })
    assert.are.equal(-2, parser:parse("1 is -2.")[1][2])
    assert.are.equal("unexpected '.', expected a term", select(2, parser:check "1 is .").message)
    check.contains(notes(parser), "double quotes ignore case")
  end)
end)

local REPORT = [[
  letter = "A" | "B" | … | "Z" | "a" ... "z".
  digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9".
  name = letter {letter | digit}.
  whole = digit {digit}.
  real = whole "." [whole] ["E" ["-"] whole].
  text = """ {character} """.
  path = [name "."] name.
  operand = path | whole | real | text | "(" sum ")" | "{" sum [".." sum] "}".
  sum = operand {("+" | "-") operand}.

                 12
  step = [path ":=" sum | WHILE sum DO steps END].
  steps = step {";" step}.
  unit = UNIT name steps ".".
]]

describe("the EBNF of a report", function()
  it("finds its start, tokens and keywords, and says so", function()
    local parser = slr.parser(REPORT)
    takes(parser, { 'UNIT u a . b := 1.5E-3-2; WHILE {1..2} DO x := "é\'" END.' }, {
      "UNIT u a b := 1.",
      "UNIT u x := 1 . 5.",
      "UNITu.",
      "UNIT END.",
      'UNIT u x := "a"b".',
    })
    check.contains(
      notes(parser),
      "The start is unit",
      "tokens: name, whole, real, text.",
      "UNIT, WHILE, DO, END"
    )
    check.contains(select(2, parser:check "UNIT u x := ;").message, "expected an operand")
  end)

  it("takes the options lexical, skip, tokens and ignore_case", function()
    local grammar = slr.grammar(REPORT, { start = "steps" })
    takes(
      grammar:parser { lexical = { "name", "whole", "real", "text", "path" } },
      { "a.b := 1" },
      { "a . b := 1" }
    )
    local nested = [[\[(?:[^][]|{COMMENT})*\]]
    takes(grammar:parser { skip = { nested .. "]" } }, { "a [x [y] z] := 1" }, { "a [[] := 1" })
    takes(grammar:parser { tokens = { letter = "[a-z_]" } }, { "_a := 1" }, { "A := 1" })
    takes(grammar:parser { ignore_case = true }, { "while 1.e2 Do end" }, { "end := 1" })
    check.raises(function()
      slr.parser("s -> 'a'", { skip = { "#.*" } })
    end, "the option skip is for")
  end)

  it("gives usual names the regexes that prose would, or else refuses them", function()
    local parser = slr.parser 'list = "let" ident "=" number { "," ident "=" number } .'
    takes(parser, { "let a1 = 2, b = 30" }, { "let let = 1", "leta = 1" })
    check.contains(notes(parser), "number is left to prose")
    check.raises(function()
      slr.parser 'list = "let" { colour } .'
    end, "1:16", "'colour' has no rule")
    check.raises(function()
      slr.parser 'list = "let" { ident } ^ .'
    end, "1:24", "unexpected character '^'")
    check.raises(function()
      slr.parser 'list = "let", { colour }; colour = ? any colour ?;'
    end, "1:36", "? any colour ?")
  end)

  it("may be ISO 14977's, or ISO 7185's", function()
    local iso = slr.parser [[
      (* a comment *)
      long list = short item, (/ "!" /), { ",", short item }- ;
      short item = 2 * (digit - "0") | "x" ;
      digit = "0" .. "9" ;
    ]]
    takes(iso, { "12!, x,99" }, { "12", "10,x", "1,x" })
    local numbered = slr.parser [[
      6.2   call = 'call' argument { ',' argument } .
      6.3.1 argument > ''' { '''' | letter } ''' .
      6.3.2 argument > 'nil' .
    ]]
    takes(numbered, { "call 'a''b', nil" }, { "call", "call 'a" })
  end)

  it("may have bare terminals among names in angle brackets", function()
    local parser = slr.parser(
      [[
        <call list> ::= <call> {; <call>}
        <call> ::= <identifier> <indices> | if <identifier> <> <identifier> then (<call list>)
        <indices> ::= [<identifier> {, <identifier>}] | <empty>
        <identifier> ::= <letter> {<letter>}
        <letter> ::= a | b | ... | z
      ]],
      { syntax = "wirth" }
    )
    takes(parser, { "ab[c, d]; if a <> b then (c; d)" }, { "ab c", "if a <> b then c" })
    check.contains(notes(parser), "[ and ] are terminals")
    local options = slr.parser("<s> ::= do x [else (y | z)]", { syntax = "wirth" })
    takes(options, { "do x", "do x else z" }, { "do x [else y]" })
  end)
end)

local SAMPLES = {
  abnf = '; note\npair = key-name "=" 1*%x30-39\nkey-name = "it\'s a" / "-"\n',
  w3c = "/* note */\n[1] pair ::= key '=' [0-9]+\n[2] key ::= \"it's a\" | '-'\n",
  wirth = '(* note *)\npair = key-name "=" digit {digit}.\nkey-name = "it\'s a" | "-".\n',
}

describe("a standard's notation", function()
  it("is detected, and a course's or slr's own text is left alone", function()
    for text, syntax in pairs {
      ["A = %x41"] = "abnf",
      ["a = 1*DIGIT"] = "abnf",
      ['word = 1*ALPHA [ "!" ]'] = "abnf",
      ['greeting = "hi" / "ho"'] = "abnf",
      ["S ::= #x20"] = "w3c",
      ["name ::= [a-z]+"] = "w3c",
      ['sum = "x" { "+" "x" }'] = "wirth",
      ['<sum> ::= "x" [ "+" <sum> ]'] = "wirth",
      ['Größe = "x" { Größe } .'] = "wirth",
      ["<a> ::= id { + id }"] = "textbook",
      ["E = E + T | T\nT = a"] = "textbook",
      ["S = a S / b"] = "textbook",
      ["s ::= 'a' N # [a-z] { }\nN = /[a-z]{2}/"] = "ebnf",
      ["s ::= 'a' s | 'b'"] = "ebnf",
      ["N = '%d1'\ns : N"] = "ebnf",
      ["N = /%x41/\ns -> N"] = "ebnf",
    } do
      assert.are.equal(syntax, slr.grammar(text)._model.definition.syntax, text)
    end
  end)

  it("reads the same however it was saved", function()
    local function curly(text)
      return (text:gsub("it's", "it’s"):gsub('"(.-)"', "“%1”"):gsub("'(.-)'", "‘%1’"))
    end
    local function utf16(text)
      return "\xFF\xFE" .. text:gsub(".", "%0\0")
    end
    local path = os.tmpname()
    for syntax, text in pairs(SAMPLES) do
      for _, saved in ipairs {
        text:gsub("\n", "\r\n"),
        text:gsub("\n", "\r"),
        "\u{FEFF}" .. text,
        utf16(text),
        text:gsub(" ", "\u{A0}"),
        curly(text),
        text:gsub("(%w)%-", "%1\u{2011}"),
        text:sub(1, -2),
      } do
        local handle = assert(io.open(path, "wb"))
        handle:write(saved)
        handle:close()
        local grammar = slr.load(path)
        assert.are.equal(syntax, grammar._model.definition.syntax, saved)
        takes(grammar:parser(), { "it's a=12", "-=3" }, { "it's a=" })
      end
    end
    os.remove(path)
  end)
end)
