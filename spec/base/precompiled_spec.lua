local shell = require "spec.support.shell"

-- LuaJIT's `require` does not tell a module its path, so there the sources are always used.
local describe = _VERSION ~= "Lua 5.1" and describe or pending

describe("precompiled modules", function()
  local folder, bytecode

  local function write(path, bytes, mode)
    local file = assert(io.open(path, mode or "wb"))
    file:write(bytes)
    file:close()
  end

  --- Runs Lua on a copy of slr.
  local function run(script)
    local paths = "package.path = %q .. package.path; package.cpath = %q .. package.cpath; "
    local lua = folder .. "/?.lua;" .. folder .. "/?/init.lua;"
    local whole = paths:format(lua, folder .. "/?.so;") .. script
    return shell.lines(shell.lua .. " -e " .. shell.quote(whole))[1]
  end

  --- What a parser gives, and whether slr.parser's module came from the bytecode.
  local function parse()
    return run [[
      local parser = require("slr").parser "s -> 'a'"
      local is_precompiled = debug.getinfo(parser.parse).source == "=?"
      print(tostring(parser:parse "a") .. " " .. tostring(is_precompiled))
    ]]
  end

  setup(function()
    folder = shell.lines("mktemp -d")[1]
    local core = shell.quote(package.searchpath("slr.core", package.cpath))
    shell.lines(("cp -R lua/slr %s && cp %s %s/slr"):format(folder, core, folder))
  end)

  before_each(function()
    bytecode = run([[require("slr.cli").main { "--precompile" }]]):match "/.*"
  end)

  teardown(function()
    shell.run("rm -rf " .. shell.quote(folder))
  end)

  it("are used once they are there", function()
    assert.equal(folder .. "/slr/modules.luac", bytecode)
    assert.equal("a true", parse())
    os.remove(bytecode)
    assert.equal("a false", parse())
  end)

  it("give way to a source that has changed", function()
    write(folder .. "/slr/parser.lua", " ", "ab")
    assert.equal("a false", parse())
  end)

  it("give way to a module that is earlier on the path", function()
    shell.lines(("mkdir -p %s/patched/slr"):format(folder))
    write(folder .. "/patched/slr/grammar.lua", "return { new = function() return 'patched' end }")
    local script = "package.path = %q .. package.path; print(require('slr').grammar())"
    assert.equal("patched", run(script:format(folder .. "/patched/?.lua;")))
  end)

  it("give way if they are cut short, or are for another Lua", function()
    local file = assert(io.open(bytecode, "rb"))
    local bytes = file:read "*a"
    file:close()
    local foreign = bytes:gsub("\27Lua.", "\27Lua?")
    for _, spoilt in ipairs { "", bytes:match "^[^\n]*\n...", foreign } do
      write(bytecode, spoilt)
      assert.equal("a false", parse())
    end
  end)
end)
