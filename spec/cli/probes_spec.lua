local check = require "spec.support.check"
local dkjson = require "dkjson"
local shell = require "spec.support.shell"
local slr = require "slr"

local function run(grammar, flags)
  local command = "printf %%s %s | %s bin/slr check - %s"
  local output, status = shell.run(command:format(shell.quote(grammar), shell.lua, flags or ""))
  assert.equal(0, status, output)
  return output
end

local function data(grammar)
  return (assert(dkjson.decode(run(grammar, "-f json"))))
end

local OLD, NEW = "%glr %contextual *\n", "%dynamic\n"
local HEADING = "line -> '# ' TEXT => heading | TEXT => paragraph\nTEXT = /.+/"
local JOB = "job -> day day REST\nday -> NAME ('-' NAME)?\nNAME = /[A-Z]+/ REST = /\\S.*/"

describe("slr check", function()
  it("warns where an alternative's text is read as something else", function()
    check.contains(run(OLD .. HEADING), '"# x" is read as paragraph, never as heading', "%dynamic")
    local warnings = data(OLD .. JOB).warnings
    assert.same({ 1, "misread", 3 }, { #warnings, warnings[1].code, warnings[1].line })
    check.contains(warnings[1].message, 'REST takes "- A x"')
  end)

  it("warns of what %dynamic cannot mend", function()
    check.contains(run(NEW .. "l -> T ':' T => pair | T\nT = /.+/"), "must stop before ':'")
    check.contains(run(NEW .. "l -> T (K '=' K)?\nT = /[^=]+/ K = /\\w+/"), "must stop before K")
    check.contains(run(NEW .. "v -> W | N\nW = /\\w+/ N = /\\d+/"), "define N first")
    assert.same({}, data(NEW .. "v -> W | N\nN = /\\d+/ W = /\\w+/").warnings)
  end)

  it(
    "warns where the order of tokens changes the reading of others, until a mark decides",
    function()
      local rules = "r -> v '-' v => span | v\nv -> N ('-' ID %s)?\nN = /\\d+/ ID = /\\w+/"
      check.contains(
        run(NEW .. rules:format ""),
        '"1 - 1" is read as span, not as v',
        "unless a mark"
      )
      assert.same({}, data(NEW .. rules:format "%prefer").warnings)
    end
  )

  it("warns where a mark turns keywords into names, until they are reserved", function()
    local rules = "%use NAME\n%precedence 'else'\n%left '-'\n%left APP\n"
      .. "e -> e e %prec APP | e '-' e %prefer | '-' e | 'if' e 'then' e 'else' e => if | NAME"
    check.contains(run(NEW .. rules), '"if x - x then x else x"', "add the line %reserved 'if'")
    assert.same({}, data(NEW .. rules .. "\n%reserved 'if' 'then' 'else'").warnings)
  end)

  it("does not say that a comment takes free text, where the parser follows both", function()
    local rules = "%use HASH_COMMENT\ns -> '<' TEXT? '>'\nTEXT = /[^<>]+/"
    assert.equal("skipped-text", data(OLD .. rules).warnings[1].code)
    assert.same({}, data(NEW .. rules).warnings)
    assert.equal("#a", slr.parser(NEW .. rules):tree("<#a>")[2].text)
    assert.equal("ambiguity", select(2, slr.parser(NEW .. rules):parse "<#a\n>").kind)
  end)

  it("does not blame a grammar for the blanks that it puts between tokens", function()
    local rules = "%whitespace none\np -> (W '_' | '*' W '*' | W | BLANK | OTHER)*\n"
    assert.same({}, data(NEW .. rules .. "W = /[a-z]+/ BLANK = / / OTHER = /[^a-z ]/").warnings)
  end)

  it("finds an ambiguity between tokens, with its edits, until a mark settles it", function()
    local found = data(NEW .. HEADING)
    assert.same(
      { "# x", "prefer" },
      { found.ambiguities[1].text, found.ambiguities[1].readings[1].fix.kind }
    )
    check.contains(
      run(NEW .. JOB),
      "can be read in two ways",
      "to pick the first",
      "1 proved ambiguous"
    )
    found = data(NEW .. HEADING:gsub("heading", "%0 %%prefer"))
    assert.same({ nil, {} }, { found.ambiguities, found.warnings })
  end)

  it("tells an ambiguous fork from one that marks settle", function()
    local rules = "s -> a %s | b\na -> 'x'\nb -> 'x'"
    check.contains(run(NEW .. rules:format ""), "add %prefer to s -> a", "1 proved ambiguous")
    check.contains(run(NEW .. rules:format "%prefer"), "says which wins", "none proved ambiguous")
  end)

  it("reports forks between tokens, where both can come", function()
    local rules = "%use NAME\nlist -> (cmd ';')*\ncmd -> NAME+ | 'do' list 'done' | '.' 'only'"
    check.contains(run(OLD .. rules), "NAME can begin where 'do' or 'done' does", "2 forks between")
    check.contains(run(NEW .. rules), "as in %reserved 'do'")
    check.contains(run(NEW .. "%use NAME\ns -> 'let' NAME"), "no forks")
    local numbers = "s -> (INT | FLOAT) '.'\nINT = /\\d+/ FLOAT = /\\d+\\.\\d*/"
    assert.same({ "FLOAT", "INT" }, data(NEW .. numbers).token_forks[1].tokens)
    assert.is_nil(data(OLD .. numbers).token_forks)
  end)

  it("lists each contested cell once", function()
    local grammar, cells = NEW .. "e -> e '+' e | e '*' e | a | b\na -> 'x'\nb -> 'x'", {}
    for _, origin in ipairs(data(grammar).conflicts) do
      for _, cell in ipairs(origin.cells) do
        assert.is_nil(cells[cell.state .. cell.symbol])
        cells[cell.state .. cell.symbol], cells[#cells + 1] = true, cell
      end
    end
    assert.equal(7, #cells)
    check.contains(run(grammar), "7 forks from 2 origins")
  end)

  it("notes a line break that is skipped, with a line that stops it", function()
    for _, case in ipairs {
      { "file -> ('set' W W NL)*\nW = /\\w+/ NL = /\\n/", "%whitespace" },
      { "s -> '\"' (CHARS | '${' s '}')* '\"'\nCHARS = /[^\"$\\n]+/", "%tight s" },
    } do
      local grammar = NEW .. case[1]
      local note = data(grammar).notes[1]
      local cured = grammar .. "\n" .. note.message:match "add the line (.*)$"
      check.contains(note.message, case[2])
      assert.is_true(slr.parser(grammar):check(note.text))
      assert.is_nil((slr.parser(cured):check(note.text)))
      assert.is_nil(data(cured).notes)
    end
  end)
end)

describe("slr parse", function()
  it("names %dynamic where the longest token was the wrong one", function()
    local rules = "s -> (INT | FLOAT) '.'\nINT = /\\d+/ FLOAT = /\\d+\\.\\d*/"
    local command = "printf 7. | %s bin/slr parse -g %s"
    local output = shell.run(command:format(shell.lua, shell.quote(OLD .. rules)))
    check.contains(output, "add the line %dynamic")
    assert.is_true(slr.parser(OLD .. rules .. "\n%dynamic"):check "7.")
  end)
end)

describe("a mark", function()
  local function useless(rules)
    local lines = {}
    for _, warning in ipairs(slr.grammar(rules):warnings()) do
      lines[#lines + 1] = warning.code == "useless-mark" and warning.line or nil
    end
    return lines
  end

  it("gets a warning if it can never matter", function()
    assert.same({ 2, 3 }, useless "%dynamic\ns -> 'a' %prefer\n| ('b' %avoid | 'c') 'd'")
    assert.same({ 2 }, useless "%glr\ns -> e ';' %prefer\ne -> e '+' e | 'n'")
    assert.same({ 3 }, useless "%glr\ne -> e '+' e %prefer | 'n'\n| '(' e ')' %avoid")
  end)

  it("gets none if it may", function()
    assert.same({}, useless(NEW .. HEADING:gsub("heading", "%0 %%prefer")))
    assert.same({}, useless "%glr\ns -> ('*' s '*' %avoid | 'x')+")
    assert.same({}, useless "%glr\ns -> e+\ne -> '*' s '*' %avoid | 'x'")
  end)
end)
