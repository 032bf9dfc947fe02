local check = require "spec.support.check"
local random = require "spec.support.random"
local slr = require "slr"

--- Characters, each with its columns as characters and as UTF-16. A line break has none.
local CHARACTERS = {
  { "a", 1, 1 },
  { "\t", 1, 1 },
  { "é", 1, 1 },
  { "€", 1, 1 },
  { "😀", 1, 2 },
  { "\xFF", 1, 1 },
  { "\n" },
  { "\r\n" },
  { "\rx", 1, 1 },
}

--- A text, and the place of each character as it was written down.
local function sample(draw, count, breaks)
  local pieces, places, at = {}, {}, { byte = 1, line = 1, 1, 1, 1 }
  for i = 1, count do
    local character = CHARACTERS[draw(breaks and draw(3) == 1 and #CHARACTERS or 6)]
    local text = character[1]
    pieces[i], places[i] = text, at
    local from = text:find "^[\r\n]" and { line = at.line + 1, 1, 0, 1 } or at
    at = { byte = at.byte + #text, line = from.line }
    at[1], at[3] = from[1] + (character[2] or 0), from[3] + (character[3] or 0)
    at[2] = character[2] and from[2] + #text or 1
  end
  places[count + 1] = at
  return table.concat(pieces), places
end

describe("a source", function()
  it("goes between bytes and places in each unit", function()
    local draw = random.new(1)
    for round = 1, 12 do
      local text, places = sample(draw, draw(700) - 1, round % 3 > 0)
      local source = slr.source(text)
      for _, place in ipairs(places) do
        for i, unit in ipairs { "character", "byte", "utf-16" } do
          local line, column = source:locate(place.byte, unit)
          assert(line == place.line and column == place[i], unit)
          assert(source:offset(line, column, unit) == place.byte, unit)
        end
      end
      for byte = 1, #text + 1 do
        local line, column = source:locate(byte, "byte")
        assert(source:offset(line, column, "byte") == byte)
        assert(select(2, source:locate(byte)) == select(2, slr.locate(text, byte)))
      end
    end
  end)

  it("takes a place past an end for that end, and half a pair for its character", function()
    local source = slr.source "\u{FEFF}a😀\r\nb"
    assert.same({ 1, 1 }, { source:locate(4) })
    assert.same({ 4, 9, 9, 5, 12, 12 }, {
      source:offset(1, 1),
      source:offset(1, 99),
      source:offset(1, 99, "byte"),
      source:offset(1, 3, "utf-16"),
      source:offset(2, 2 ^ 30),
      source:offset(3, 1),
    })
  end)

  it("underlines the whole place of a report and of its notes", function()
    local source = slr.source("let 名 = 1\n\tlet 名 = 2", "a.toy")
    local notes = { { { first = 5, last = 7 }, "first here" } }
    local given = { severity = "warning", code = "twice", notes = notes }
    local report = source:report({ first = 14, last = 20 }, "declared again", given)
    assert.equal(
      "a.toy:2:2: warning: declared again [twice]\n  2 |     let 名 = 2\n    |     ^~~~~~\n"
        .. "a.toy:1:5: note: first here\n  1 | let 名 = 1\n    |     ^~",
      "" .. report
    )
    assert.same({ "report", "a.toy", 14, 20, 2, 2, false, 5 }, {
      report.kind,
      report.name,
      report.offset,
      report.last,
      report.line,
      report.column,
      report.incomplete,
      report.notes[1].offset,
    })
  end)

  it("shows the ends of a long place, and a caret for an empty one", function()
    local source = slr.source(("ab\n"):rep(7) .. "do\n x\ny\nz\nend!")
    assert.equal(
      "input:8:1: long\n   8 | do\n     | ^~\n   9 |  x\n     |  ~\n"
        .. "     | …\n  12 | end!\n     | ~~~",
      tostring(source:report({ first = 22, last = 34 }, "long"))
    )
    local report = source:report({ first = 2, last = 1 }, "\27[2J")
    assert.equal("input:1:2: \\x1B[2J\n  1 | ab\n    |  ^", tostring(report))
  end)

  it("refuses what is no place", function()
    local source = slr.source "abc"
    for _, case in ipairs {
      { "from 1 to 4, not 5", "locate", 5 },
      { "did you mean 'utf-16'", "locate", 1, "utf16" },
      { "the column must be an integer from 1 on, not 0", "offset", 1, 0 },
      { "a place must be a node", "report", 1, "m" },
      { "a place's last must be an integer from 1 to 3, not nil", "report", { first = 2 }, "m" },
      { "the message must be a string", "report", { first = 1, last = 1 } },
      { "unknown severity", "report", { first = 1, last = 1 }, "m", { severity = "bad" } },
      { "each note must be", "report", { first = 1, last = 1 }, "m", { notes = { "n" } } },
    } do
      check.raises(function()
        source[case[2]](source, case[3], case[4], case[5])
      end, case[1])
    end
  end)
end)

describe("a parse's error", function()
  it("has the last byte of what it is about", function()
    local parser = slr.parser "%use NAME\ns -> NAME '=' NAME"
    for text, span in pairs { ["a long"] = { 3, 6 }, ["a = "] = { 4, 3 }, ["a €"] = { 3, 5 } } do
      local _, err = parser:parse(text)
      assert.same(span, { err.offset, err.last })
    end
  end)
end)
