local check = require "spec.support.check"
local lua = require "examples.lua"
local shell = require "spec.support.shell"

local SAMPLE = "examples/samples/untidy.txt"

local function run(command, path, more)
  return shell.run(
    ("%s examples/refactor.lua %s %s %s"):format(shell.lua, command, path, more or "")
  )
end

describe("the example that refactors", function()
  it("lints", function()
    local output, status = run("lint", SAMPLE)
    local places =
      output:gsub("[^\n]*untidy.txt:(%d+:%d+): warning: [^\n]*\n[^\n]*\n[^\n]*\n", "%1 ")
    assert.same({ "3:15 5:8 6:7 9:3 ", 1 }, { places, status })
    assert.same({ "", 0 }, { run("lint", "examples/refactor.lua") })
  end)

  it("mends, and keeps the rest", function()
    local expected = shell.read(SAMPLE):gsub("not (.-) ==", "%1 ~="):gsub("#kept%+1, ", "")
    assert.same({ expected, 0 }, { run("fix", SAMPLE) })
  end)

  it("renames a variable, but no field, string or comment", function()
    local expected = shell.read(SAMPLE):gsub("(%( ?)items", "%1numbers")
    assert.same({ expected, 0 }, { run("rename", SAMPLE, "2:23 numbers") })
    check.contains(run("rename", SAMPLE, "2:23 kept"), "2:23: to call it kept would change")
    check.contains(run("rename", SAMPLE, "2:23 end"), "would change")
    check.contains(run("rename", SAMPLE, "4:18 each"), "this is no local")
  end)

  it("leaves a real file's bytecode as it was", function()
    local path = "lua/slr/syntax/sketch.lua"
    local tree = lua:syntax(shell.read(path))
    local line, column = tree.source:locate(tree.root:find "Variable"().first)
    local output = run("rename", path, ("%d:%d renamed"):format(line, column))
    check.contains(output, "local renamed = ", "renamed.raise(")
    assert(string.dump(load(output), true) == string.dump(load(tree.source.text), true))
  end)
end)
