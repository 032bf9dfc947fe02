-- A regex means what it does in other engines, or brings a warning.
local check = require "spec.support.check"
local compat = require "slr.base.compat"
local lpeg = require "lpeg"
local slr = require "slr"
local splits = require "spec.support.splits"

local function lexer(regex, more)
  return slr.parser(("s -> X*\nX = %s\n%s"):format(regex, more or ""))
end

describe("the text is split, without a warning,", function()
  for _, case in ipairs {
    { [[/".*?"|\w+/]], 'abc "d" "e"', "abc", '"d"', '"e"' },
    { [[/\/.+?\/[gi]*/]], "/a/gi /b/", "/a/gi", "/b/" },
    { [[/(\w*?,)+/]], "a,b, c,", "a,b,", "c," },
    { [[/a.*?b(.*?d|c)/]], "abcd", "abcd" },
    { [[/"(\\.|[^"])*?"/]], [["a\\" "b\""]], [["a\\"]], [["b\""]] },
    { [[/"(\\"|[^"])*"/]], [["a\"" "b"]], [["a\""]], [["b"]] },
    { [[/[\x80-\uD7FF]/]], "é日", "é", "日" },
    { [[/\033\101/]], "\27A", "\27A" },
    { [[/[^\0-\177]/]], "é", "é" },
    { [[/\uD83D\uDE00/]], "😀", "😀" },
    { [[/\xC3[\x80-\xBF]|[\x80-\xFF]+!/]], "é", "é" },
    { "/[[:alpha:]/]+/", "a/b c", "a/b", "c" },
    { "/(?is)a.b/", "A\nB", "A\nB" },
    { "/(?i:a)b|[aA]|B/", "AbAB", "Ab", "A", "B" },
    { "/(?-i:a)b|a|b/i", "aBAB", "aB", "A", "B" },
    { "/(?P<one>a)(?<two>b)/", "abab", "ab", "ab" },
    { [[/\p{Lu}+/i]], "aÉé", "aÉé" },
    { [[/\p{XID_Start}\p{XID_Continue}*/]], "né1 日本", "né1", "日本" },
    { [[/\p{scx=Katakana}+/]], "コーヒー", "コーヒー" },
    { [[/(?<=\S)a+|./]], "aaaéaa", "a", "aa", "é", "aa" },
    { [[/^#.*$|\w+\b|#/]], "# a\r\nb # c", "# a", "b", "#", "c" },
    { [[/\d+\.(?!\.)|\d+|\.\./]], "1. 2..3", "1.", "2", "..", "3" },
  } do
    it("by " .. case[1], function()
      local parser = lexer(case[1])
      assert.same({ compat.unpack(case, 3) }, splits(parser, case[2]))
      assert.same({}, parser.grammar:warnings())
    end)
  end

  it("by whitespace and skipped tokens that have several branches", function()
    assert.same({ "a", "b" }, splits(lexer([[/\w+/]], [[%whitespace /\s|#.*/]]), "a # c\nb"))
    assert.same({ "a", "b" }, splits(lexer([[/\w+/]], [[%whitespace /(\s|#.*)+/]]), "a # c\nb"))
    local comments = lexer([[/\w+/]], [[%skip /\/\*.*?\*\/|\/\/.*/]])
    assert.same({ "a", "c" }, splits(comments, "a /* b */ c /**/ // d"))
  end)
end)

describe("a warning comes", function()
  for _, case in ipairs {
    { [[/[^\s\xA0]+/]], "regex-byte", [[\u{A0}]] },
    { [[/caf\xE9/]], "regex-byte", [[\u{E9}]] },
    { [[/[\uD800-\uDBFF]./]], "regex-surrogate", "half of a UTF-16 pair" },
    { "/\\<a\\>/", "regex-text", "the edge of a word is \\b" },
    { "/a{1, 3}/", "regex-text", "{1,3}" },
    { "/a{1-3}/", "regex-text", "{m,n}" },
    { "/[a-z&&[^x]]/", "regex-text", "(?![x])[a-z]" },
    { "/[:alpha:]/", "regex-text", "[[:alpha:]]" },
    { "/{DIGT}/ %fragment DIGIT = /[0-9]/", "regex-text", "did you mean 'DIGIT'?" },
    { "/{NUMBER}px/", "regex-text", "%use NUMBER" },
    { [[/"(\\.|[^"])*"/]], "regex-overlap", [=[[^"\\]]=] },
    { [[/'([^']+|\\\\|\\')*'/]], "regex-overlap", "backslash" },
    { [[/<(.|\n)*?>/]], "regex-line-end", "the flag s" },
    { [['\033']], "literal-escape", "Lua would read 33" },
  } do
    it("with " .. case[1], function()
      local warnings = lexer(case[1]).grammar:warnings()
      assert.same({ 1, case[2], 2 }, { #warnings, warnings[1].code, warnings[1].line })
      check.contains(warnings[1].message, case[3])
    end)
  end
end)

describe("a name in braces", function()
  it("stands for a token's or a fragment's regex, with its own flags", function()
    local parser = slr.parser [[
      s -> (CALL | ID | RANGE)*
      CALL = /{ID}\(/
      ID = /[a-z]+/i
      RANGE = /{INT}{2}{DOTS}{INT}/
      %fragment INT = /0|[1-9]\d*/
      %fragment DOTS = '..'
    ]]
    assert.same({ "Ab(", "c", "10..7" }, splits(parser, "Ab( c 10..7"))
    assert.is_nil(check.set(parser.grammar.terminals).INT)
  end)

  for _, inside in ipairs { [[({C}|.)*?]], [[({C}|(?!\(\*|\*\)).)*]] } do
    it("lets a comment nest deep by " .. inside, function()
      local parser = lexer([[/\w+/]], ([[C = /\(\*%s\*\)/s %%skip C]]):format(inside))
      for _, depth in ipairs { 1, 134, 1500 } do
        local comment = ("(* x "):rep(depth) .. (" *)"):rep(depth)
        assert.same({ "a", "b", "c" }, splits(parser, "a " .. comment .. " b (* y *) c"))
      end
      assert.is_true(select(2, parser:parse(("(* "):rep(500))).incomplete)
    end)
  end

  it("gives a limit, not a guess, where the match needs a way that was given up", function()
    local parser = lexer("/{GROUP}!/", [[%fragment GROUP = /\(({GROUP}|.)*?\)/]])
    local group = ("("):rep(600) .. (")"):rep(600)
    assert.same({ group .. "))!" }, parser:parse(group .. "))!"))
    assert.equal("limit", select(2, parser:parse(group)).kind)
  end)
end)

describe("an LPeg token that overflows its stack", function()
  it("gives an error of kind limit", function()
    local nested = lpeg.P { "(" * lpeg.V(1) ^ 0 * ")" }
    local parser = slr.parser("s -> 'x' N", { tokens = { N = nested } })
    local value, err = parser:parse("x " .. ("("):rep(100000) .. (")"):rep(100000))
    assert.same({ nil, "limit", 3 }, { value, err.kind, err.column })
  end)
end)

describe("bom = false", function()
  local RECORDS =
    "%whitespace none\ns -> (HEAD | BYTES)*\nHEAD = /\\A\\xEF/\nBYTES = /\\xBB\\xBF|^a|b/"

  it("keeps the bytes of a byte-order mark", function()
    local parser = slr.grammar(RECORDS):parser { bom = false }
    assert.same({ "\xEF", "\xBB\xBF", "b" }, splits(parser, "\u{FEFF}b"))
    assert.equal(4, select(2, parser:parse "\u{FEFF}a").offset)
    assert.same({}, parser.grammar:warnings())
    assert.same({ "a", "b" }, splits(slr.parser(RECORDS), "\u{FEFF}ab"))
  end)

  it("may be the option of one parse", function()
    local parser, text, keeping = slr.parser(RECORDS), "\u{FEFF}b", { bom = false }
    local stream = parser:stream(keeping)
    stream:feed(text)
    assert.same({ "b" }, parser:parse(text))
    assert.same({ "\xEF", "\xBB\xBF", "b" }, parser:parse(text, keeping))
    assert.same({ "\xEF", "\xBB\xBF", "b" }, stream:finish())
    assert.equal("HEAD", (parser:tokens(text, keeping)()))
    assert.same({ "b" }, parser:parse(text))
    assert.same({ "b" }, slr.parser(RECORDS, keeping):parse(text, { bom = true }))
  end)
end)

describe("%mode", function()
  local parser = slr.parser [[
    %mode code   *  '"' => push string  '}' => pop
    %mode string TEXT  '${' => push code  '"' => pop
    value -> NAME | '"' (TEXT | '${' value '}')* '"'
    NAME = /\w+/
    TEXT = /[^"$]+/
  ]]

  it("lets only the tokens of the current mode compete", function()
    local text = '" a ${ "b${ c }" } }"'
    assert.same({ " a ", { "b", "c" }, " }" }, parser:parse(text))
    local stream = parser:stream()
    for byte in text:gmatch "." do
      assert(stream:feed(byte))
    end
    assert.same(parser:parse(text), stream:finish())
  end)

  it("refuses an unknown mode, and a token in none", function()
    for text, message in pairs {
      ["%mode a 'x' => push b\ns -> 'x'"] = "1:21: unknown mode 'b'",
      ["%mode a 'x'\ns -> 'x' 'y'"] = "'y' is in no mode",
    } do
      check.raises(function()
        slr.parser(text)
      end, message)
    end
  end)
end)

describe("a lookbehind for letters", function()
  it("takes either case under the flag i", function()
    local parser = slr.parser "s -> (X | O)*\nX = /(?<![a-z])x/i\nO = /\\w/"
    local names = {}
    for name in parser:tokens "Kx1X" do
      names[#names + 1] = name
    end
    assert.same({ "O", "O", "O", "X" }, names)
  end)
end)
