-- The other features of a Parser, while readings stand at different places in the text.
local lpeg = require "lpeg"
local slr = require "slr"

local function streamed(parser, text, cut)
  local stream = parser:stream()
  assert(stream:feed(text:sub(1, cut)))
  assert(stream:feed(text:sub(cut + 1)))
  return stream:finish()
end

--- The value as text. A stream that is cut anywhere must give the same.
local function shown(parser, text)
  local value = assert(parser:parse(text))
  for cut = 0, #text do
    assert.same(value, (streamed(parser, text, cut)))
  end
  return (slr.show(value):gsub("%s+", " "))
end

describe("%dynamic", function()
  it("follows indentation", function()
    local parser = slr.parser [[
      %dynamic  %indent
      all   -> entry+
      entry -> KEY ':' NEWLINE INDENT all DEDENT => map
             | KEY ':' TEXT NEWLINE              => pair %prefer
             | TEXT NEWLINE                      => text
      KEY = /\w+/  TEXT = /\S[^\n]*/
    ]]
    local tags = shown(parser, "a:\n  b: 1: 2\n  c d\ne: f"):gsub('"[^"]*",? ', "")
    assert.equal("{ map { { pair { }, text { } }, }, pair { } }", tags)
  end)

  it("gives each reading its own lexer mode", function()
    local parser = slr.parser [[
      %dynamic
      s -> '<' TEXT '>' '!' => quoted | LESS W '>' '?' => compared
      LESS = /</  W = /\w+/  TEXT = /[^>]+/
      %mode code  *  '<' => push text  '>'
      %mode text  TEXT  '>' => pop
    ]]
    assert.equal('quoted { " a " }', shown(parser, "< a > !"))
    assert.equal('compared { "<", "a" }', shown(parser, "< a > ?"))
  end)

  it("keeps the value of each LPeg token, however long the others are", function()
    local function counted(pattern)
      return pattern / string.len
    end
    local tokens = { ONE = counted(lpeg.R "09"), ALL = counted(lpeg.R "09" ^ 1) }
    local parser = slr.parser("%dynamic\ns -> ONE ALL ALL '!' | ALL ALL '?'", { tokens = tokens })
    assert.equal("s { 1, 2, 4 }", shown(parser, "123 4567 !"))
    assert.equal("s { 3, 4 }", shown(parser, "123 4567 ?"))
  end)

  local RANGE = [[
    %dynamic  %use HASH_COMMENT
    all -> (job ';')*
    job -> NAME '-' NAME REST => range %prefer | NAME REST => single
    NAME = /[A-Z]+/  REST = /[^\s;#][^;]*/
  ]]

  it("runs the actions of the chosen reading alone, in order, with their spans", function()
    local log, actions = {}, {}
    for _, name in ipairs { "range", "single", "NAME", "REST" } do
      actions[name] = slr.context(function(ctx)
        log[#log + 1] = ("%s<%s>"):format(name, ctx:text())
      end)
    end
    function actions.HASH_COMMENT(text)
      log[#log + 1] = text
    end
    assert(slr.parser(RANGE, { actions = actions }):parse "A-B #c\n x; C-;")
    local expected = "NAME<A> NAME<B> #c REST<x> range<A-B #c\n x> NAME<C> REST<-> single<C->"
    assert.equal(expected, table.concat(log, " "))
  end)

  it(
    "expects what any reading can take, and reports the error of the one that got furthest",
    function()
      local parser = slr.parser(RANGE)
      assert.same({ "';'", "NAME" }, parser:complete "A -")
      local _, err = parser:parse "A-B x; C"
      assert.same({ "syntax", 9, true }, { err.kind, err.offset, err.incomplete })
    end
  )

  it("is repaired, and then follows every token again", function()
    local value, errors = slr.parser(RANGE):recover "A-B x; ; C-D y;"
    assert.same({ 1, "range", "range" }, { #errors, value[1].tag, value[#value].tag })
  end)

  it("takes pushed tokens, which touch where they have to", function()
    local stream = slr.parser("%dynamic\ns -> '$' ~ W => variable\nW = /\\w+/"):stream()
    assert(stream:push "'$'")
    assert(stream:push("W", "x"))
    assert.equal('variable { "x" }', slr.show(stream:finish()))
  end)
end)
