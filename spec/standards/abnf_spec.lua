local check = require "spec.support.check"
local slr = require "slr"

local function abnf(text, options)
  return slr.parser({ text, syntax = "abnf" }, options)
end

local function takes(parser, valid, invalid)
  for _, text in ipairs(valid) do
    assert(parser:check(text))
  end
  for _, text in ipairs(invalid) do
    assert.is_falsy(parser:check(text), text)
  end
end

local function message(parser, text)
  return select(2, parser:check(text)).message
end

local ADDRESS = [[
   address  = scheme ":" host [ ":" port ] *( "/" segment )
   scheme   = ALPHA *( ALPHA / DIGIT )
   host     = "[" 1*HEXDIG "]" / numeric / name
   numeric  = octet 3( "." octet )
   octet    = DIGIT / %x31-39 DIGIT
   name     = 1*( ALPHA / DIGIT / "." / escape )
   escape   = "%" 2HEXDIG
   port     = 1*DIGIT
   segment  = *( ALPHA / escape )
]]

describe("ABNF", function()
  it("has values, strings that ignore case, and those that mind it", function()
    takes(abnf 'a = "ab" %s"Cd" %i"e" %x46.47 %d72 %b1001001 %x4A-4B', { "aBCdEFGHIK" }, {
      "abcdeFGHIK",
      "abCdefGHIK",
      "ab CdeFGHIK",
    })
    takes(abnf "a = %x3B1-3C9 %x1F600", { "β😀" }, { "b😀", "β" })
    takes(abnf 'a = "k"', { "K" }, { "\u{212A}" })
  end)

  it("counts", function()
    takes(
      abnf 'a = 2*3"x" *1"y" 2"z" 0"w"',
      { "xxzz", "xxxyzz" },
      { "xzz", "xxxxzz", "xxyyzz", "xxzzw" }
    )
    takes(abnf 'a = 2*("x" / "yz")', { "xyz", "xxxyz" }, { "x", "yz" })
    takes(abnf "a = *998DIGIT", { "", ("1"):rep(998) }, { ("1"):rep(999) })
    takes(abnf 'a = 1#"x" ";" #"y"', { "x;", "x , x,x;y,y" }, { ";", "x x;" })
  end)

  it("has the core rules, names that ignore case, and =/", function()
    local parser = abnf('Line = 1*wsp Word crlf\nword = ALPHA\nWORD =/ "-"', { start = "LINE" })
    takes(parser, { " \ta\r\n", " -\r\n" }, { " a\n", "a\r\n" })
    takes(abnf 'a = DIGIT\ndigit = "x"', { "x" }, { "1" })
  end)

  it("skips the ends of an RFC's pages", function()
    local page =
      "\n\nAuthor      Standards Track      [Page 7]\n\f\nRFC 1      Title      May 2000\n"
    takes(abnf('   a = "x"' .. page .. '     / "y" ; why\n'), { "x", "y" }, { "xy" })
  end)

  it("gives the text of flat rules, and nodes for the others", function()
    local parser = abnf(ADDRESS)
    local value = parser:parse "http:a.b%20:80/x/"
    assert.are.same(
      { "http", "a.b%20", "80", { "x", "" } },
      { value[1], value[2], value[3], value[4] }
    )
    assert.are.equal("numeric", parser:tree("a:1.2.3.4")[3][1].tag)
    assert.are.equal("name", parser:tree("a:1.2.3.456")[3][1].tag)
    local counted = abnf 'a = 2*3b\nb = "(" *b ")"'
    assert.are.equal(3, #counted:parse "()()()")
  end)

  it("runs an action wherever its rule matches", function()
    local function decode(text)
      return string.char(tonumber(text:sub(2), 16))
    end
    local grammar = slr.grammar(ADDRESS)
    local parser =
      grammar:parser { actions = { escape = decode, segment = table.concat, port = tonumber } }
    local value = parser:parse "x:h:8/a%20b"
    assert.are.same({ 8, { "a b" } }, { value[3], value[4] })
    assert.are.equal(
      7,
      grammar:parser({ start = "port", actions = { port = tonumber, host = print } }):parse "7"
    )
  end)

  it("takes as text the rules that the option lexical lists", function()
    assert.are.equal("[a]", abnf(ADDRESS, { lexical = { "host" } }):parse("x:[a]")[2])
    assert.are.equal("numeric", abnf(ADDRESS, { lexical = {} }):parse("x:1.2.3.4")[2].tag)
  end)

  it("makes one leaf of a rule's text, in both kinds of tree", function()
    local parser = abnf(ADDRESS)
    assert.are.equal("a1.%20", parser:tree("x:a1.%20")[3][1].text)
    assert.are.equal(
      '(host (name "a1.%20"))',
      tostring(parser:syntax("x:a1.%20").root:child(3)):gsub("%s+", " ") .. ""
    )
  end)

  it("gives values to a repetition that some text has too", function()
    local parser = abnf 'a = b *("xy" / "zw") c\nb = *("xy" / "zw") "."\nc = "(" [c] ")"'
    assert.are.same({ "xy", "zw" }, parser:parse("zw.xyzw()")[2])
  end)

  it("keeps a rule's text in a stream", function()
    local stream = abnf(ADDRESS):stream()
    for character in ("http:" .. ("a"):rep(3000) .. ":80"):gmatch "." do
      assert(stream:feed(character))
    end
    assert.are.equal(("a"):rep(3000), stream:finish()[2])
  end)

  it("scans a run as one token only where that changes nothing", function()
    local function count(parser, text)
      local tokens = 0
      for _ in parser:tokens(text) do
        tokens = tokens + 1
      end
      return tokens
    end
    local spaced = abnf 'a = ws "(" ws ws *ALPHA ws ")"\nws = *SP'
    assert.are.equal(4, count(spaced, "(    abcdef)"))
    assert.are.equal(0, #spaced.automaton.conflicts)
    takes(abnf 'a = 1*DIGIT 1*DIGIT "x"', { "12x" }, { "1x" })
    takes(abnf 'a = *DIGIT "0"', { "0", "120" }, { "12" })
    local _, err = abnf('a = *(DIGIT / "%x") "0"', { ambiguity = "error" }):parse "12%x340"
    assert.is_nil(err)
  end)

  it("reads each character by itself where the rivals are too many to find", function()
    local parser = abnf 'a = *BIT "1" 8BIT 8BIT "-" b\nb = 1*ALPHA'
    takes(parser, { "001" .. ("0"):rep(16) .. "-xy" }, { "10" .. ("1"):rep(16) .. "-x" })
    check.contains(table.concat(parser.grammar.terminals, " "), " [A-Za-z]")
    assert.is_nil(table.concat(parser.grammar.terminals):find "1%*")
  end)

  it("speaks of rules in errors", function()
    local parser = abnf(ADDRESS)
    assert.are.equal("unexpected '/', expected a host", message(parser, "x:/"))
    assert.are.equal("unexpected '1', expected a scheme", message(parser, "12:a"))
    assert.are.equal("unexpected end of input, expected a HEXDIG", message(parser, "x:a%2"))
  end)

  it("refuses prose only where a start reaches it", function()
    local text = 'a = "x" 0<none>\nb = "y" c\nc = <see RFC 1>'
    takes(abnf(text, { start = "a" }), { "x" }, {})
    check.raises(function()
      abnf(text, { start = "b" })
    end, ":3:5", "<see RFC 1>", "option tokens")
    takes(abnf(text, { start = "b", tokens = { c = "[0-9]+" } }), { "y12" }, { "y" })
  end)

  it("takes bytes where the rules spell out UTF-8", function()
    local parser = abnf "a = %xC2-DF %x80-BF"
    takes(parser, { "é" }, { "e", "€" })
    assert.are.equal("bytes", parser.grammar:notes()[1].code)
  end)

  it("locates its faults", function()
    for text, parts in pairs {
      ['a = "x" | "y"'] = { "1:9", "'/'" },
      ['a = b\nbb = "x"'] = { "1:5", "'b' has no rule" },
      ['a = "x"\nA = "y"'] = { "2:1", "defined twice" },
      ['a =/ "x"'] = { "1:1", "has none before" },
      ["a = %x39-30"] = { "1:5", "lower character" },
      ["a = %x110000"] = { "1:5", "10FFFF" },
      ["a = %d4F"] = { "1:5", "base 10" },
      ['a = 3*2"x"'] = { "1:5", "least count" },
      ['a = 5000"x"'] = { "1:5", "max_repeat" },
      ['a = ("x"'] = { "1:5", "no closing ')'" },
      ['a = "x'] = { "1:5", "no closing quote" },
      ["a = " .. ("("):rep(300)] = { "max_nesting" },
      ["a = a a"] = { "1:1", "derives no sentence" },
      ["; nothing"] = { "is empty" },
    } do
      check.raises(function()
        abnf(text)
      end, parts[1], parts[2] or "")
    end
    check.raises(function()
      abnf(ADDRESS, { skip = { " " } })
    end, "works on characters")
    check.raises(function()
      abnf(ADDRESS, { lexical = { "hots" } })
    end, "did you mean 'host'")
  end)
end)
