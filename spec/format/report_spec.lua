-- What can be checked of the HTML report without a browser; spec/browser/ has the rest.
local check = require "spec.support.check"
local cjson = require "cjson"
local compat = require "slr.base.compat"
local format = require "slr.format"
local input = require "slr.analysis.input"
local outcome = require "slr.format.report.outcome"
local shell = require "spec.support.shell"
local slr = require "slr"
local steps = require "slr.format.report.steps"

local utf8 = compat.utf8

local SLR = shell.lua .. " bin/slr report "
local EXPRESSIONS = "examples/textbook/expressions.txt"

local function embedded(page, id)
  return cjson.decode(page:match('<script id="' .. id .. '"[^>]*>(.-)</script>'))
end

describe("the HTML report", function()
  it("holds the table and the core's steps, and refers to no other file", function()
    local automaton = slr.load(EXPRESSIONS):automaton()
    local page = format.report(automaton, "id * id + id")
    local rows, actions = embedded(page, "rows"), {}
    for i, step in ipairs(embedded(page, "data").trace.steps) do
      for _, cell in ipairs(rows[step.row + 1].cells) do
        if cell[1] == step.column then actions[i] = cell[2] end
      end
    end
    assert.equal("s5 r6 r4 s7 s5 r6 r3 r2 s6 s5 r6 r4 r1 acc", table.concat(actions, " "))
    for _, reference in ipairs { "src=", "<link", "url%(", "@import", "\nimport ", "\nexport " } do
      assert.is_nil(page:find(reference), reference)
    end
    assert.is_true(page == format.report(automaton, "id * id + id"))
  end)

  it("lets no text of the grammar or the input become markup", function()
    local grammar = slr.grammar("s -> '</script><!--' | '\\xFF'", { name = "<img>&" })
    local page = format.report(grammar:automaton(), "<img>\xFE")
    check.contains(page, "<title>&lt;img&gt;&amp;</title>")
    assert.equal(3, select(2, page:gsub("</script>", "")))
    assert.is_nil(page:find "<img" or page:find "<!%-%-")
    assert.is_number(utf8.len(page))
    assert.equal("'</script><!--'", embedded(page, "data").symbols[1])
  end)

  it("says what went wrong with Graphviz", function()
    local folder = shell.folder()
    local lua = shell.quote(shell.lines("command -v " .. shell.lua)[1])
    local command = ("PATH=%s %s bin/slr report %s"):format(
      shell.quote(folder.path),
      lua,
      EXPRESSIONS
    )
    check.contains(embedded(shell.run(command), "data").note, "install Graphviz")
    local mock = shell.quote(folder.path .. "/dot")
    shell.lines(("printf '#!/bin/sh\\nexit 3\\n' > %s && chmod +x %s"):format(mock, mock))
    check.contains(embedded(shell.run(command), "data").note, "status 3")
  end)

  it("has the status of `slr parse`, and says why it fails", function()
    local folder = shell.folder()
    local command, path = SLR .. "-o " .. folder.path .. "/report.html ", folder.path .. "/in.txt"
    shell.write(path, "id +\nid\n")
    for _, case in ipairs {
      { [[-g "e -> e '+' e | '1'" -m glr 1+1+1]], 1, "input:1:1: ambiguous" },
      { [[-g "e -> e '+' e | '1'" --ambiguity first 1+1+1]], 0, "" },
      { "-g 'S -> A a | b a c; A -> b' 'b a'", 1, "Step 2 settles" },
      { EXPRESSIONS .. " 'id +'", 1, "rejected: unexpected end of input" },
      { EXPRESSIONS .. " " .. path, 1, "write --file " .. path },
      { EXPRESSIONS .. " --file " .. path, 0, "" },
      { EXPRESSIONS .. " --file " .. path .. " id", 2, "not both" },
    } do
      local output, status = shell.run(command .. case[1])
      assert.equal(case[2], status, output)
      check.contains(output, case[3])
    end
  end)

  it(
    "steps through each draft's input by the table's own cells, to the parser's verdict",
    function()
      for _, path in ipairs(shell.lines "find spec/drafts -name '*.slr' | sort") do
        local parser, whole = slr.load(path):parser(), shell.read((path:gsub("slr$", "txt")))
        local automaton, built = parser.automaton, parser.grammar._model
        for _, text in ipairs { whole, whole:sub(1, math.floor(#whole / 2)) .. "\1" .. whole } do
          local read = input.read(built, text, automaton)
          local list, shifted = steps.collect(automaton, read, text).steps, 0
          for i = 1, #list - 1 do
            local step = list[i]
            local cell = automaton:action(step.row, built.symbols[step.column].name)
            local move = step.production and "r" .. step.production or "s" .. step.enters
            assert(("/" .. tostring(cell) .. "/"):find("/" .. move .. "/"), path .. ": step " .. i)
            shifted = shifted + (step.kind == "shift" and 1 or 0)
          end
          local is_valid = parser:tree(text) ~= nil
          assert.equal(is_valid, not outcome.of(automaton, read, list).fails, path)
          if is_valid then
            assert.same({ "accept", #read.ids }, { list[#list].kind, shifted }, path)
          end
        end
      end
    end
  )

  it("knows an ambiguity in a list of terminals, and keeps the $ of a text", function()
    local automaton = slr.grammar({ { "E -> E + E | id", error } }):automaton "glr"
    local page = format.report(automaton, { "id", "+", "id", "+", "id" })
    assert.equal(2, #embedded(page, "data").outcome.trees)
    local priced = slr.grammar("%use STRING\ns -> STRING", { end_marker = "#" })
    assert.equal('"a $ b"', embedded(format.report(priced, '"a $ b"'), "data").pieces[2])
  end)

  it("is written even when the command's status tells of conflicts or a rejected input", function()
    for arguments, wanted in pairs {
      [EXPRESSIONS .. " id"] = 0,
      [EXPRESSIONS .. " 'id +'"] = 1,
      ["examples/textbook/assignments.txt"] = 1,
    } do
      local page, status = shell.run(SLR .. arguments)
      check.contains(page, "</html>")
      assert.equal(wanted, status)
    end
  end)
end)
